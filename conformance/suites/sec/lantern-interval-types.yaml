format: 1
lattice:
  name: "lantern"
  labels: ["H", "X", "N", "Z", "L", "Y", "U"]
  covers:
    - ["X", "U"]
    - ["N", "X"]
    - ["N", "Z"]
    - ["N", "Y"]
    - ["Z", "U"]
    - ["L", "N"]
    - ["Y", "U"]
    - ["U", "H"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "subtype-673120a88483"
  op: "subtype"
  args: ["Bool@N", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-8ac4bfc063ad"
  op: "subtype"
  args: ["Bool@L", "Bool@[X,H]"]
  result: true
  tags: ["types"]
- id: "subtype-49abc779acce"
  op: "subtype"
  args: ["Bool@[L,X]", "Bool@[L,X]"]
  result: true
  tags: ["types"]
- id: "subtype-cae9e1f248e7"
  op: "subtype"
  args: ["Bool@H ->@H Bool@H", "Bool@[U,H] ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-9ac5aab931b4"
  op: "subtype"
  args: ["Bool@X ->@[Y,U] Bool@U", "Bool@X ->@Y Bool@[X,U]"]
  result: true
  tags: ["types"]
- id: "subtype-f469f2050975"
  op: "subtype"
  args: ["Bool@L ->@N Bool@[L,Y]", "Bool@[Z,H] ->@[L,Y] Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-28737c46e9f8"
  op: "subtype"
  args: ["Bool@U ->@[Z,U] Bool@H", "Bool@[Z,U] ->@[Z,H] Bool@U"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-82400a3661bf"
  op: "subtype"
  args: ["Bool@[X,H] ->@[N,H] Bool@X", "Bool@[N,H] ->@U Bool@[L,X]"]
  result: true
  tags: ["types"]
- id: "subtype-c9d7d0a917db"
  op: "subtype"
  args: ["Bool@[N,X] ->@? Bool@Z", "Bool@[L,Y] ->@U Bool@[N,H]"]
  result: true
  tags: ["types"]
- id: "subtype-e591e1c83977"
  op: "subtype"
  args: ["Bool@[N,U] ->@[L,U] Bool@U", "Bool@Z ->@[Z,H] Bool@[U,H]"]
  result: true
  tags: ["types"]
- id: "subtype-4b3bc2ce6305"
  op: "subtype"
  args: ["Bool@[Y,H] ->@H Bool@H", "Bool@Z ->@[U,H] Bool@[Y,H]"]
  result: true
  tags: ["types"]
- id: "subtype-a652e9ede3f3"
  op: "subtype"
  args: ["(Bool@N ->@N Bool@N) ->@Z Bool@[Y,U]", "Bool@[N,U] ->@[N,H] Bool@[N,Y]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-9ee7f9e8e82f"
  op: "subtype"
  args: ["Bool@Z ->@[L,Y] Bool@Y ->@Y Bool@Y", "Bool@Z ->@[L,U] Bool@[U,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b6401e0dfb5d"
  op: "subtype"
  args: ["Bool@U ->@[L,U] Bool@X ->@X Bool@X", "Bool@[X,H] ->@[X,U] Bool@X"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-274e5cd7fa15"
  op: "subtype"
  args: ["Bool@[Z,H] ->@[L,Y] Bool@H", "(Bool@? ->@? Bool@?) ->@[N,H] Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-65a45a509317"
  op: "subtype"
  args: ["Bool@[U,H] ->@[L,X] Bool@U ->@U Bool@U", "Bool@Y ->@X Bool@[Z,U]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-1feb382bc8e8"
  op: "subtype"
  args: ["(Bool@[L,N] ->@[N,U] Bool@N) ->@[N,Z] Bool@?", "(Bool@Z ->@N Bool@[N,X]) ->@[N,H] Bool@[X,U]"]
  result: true
  tags: ["types"]
- id: "subtype-b9c7962ffcde"
  op: "subtype"
  args: ["(Bool@[Y,H] ->@X Bool@[N,H]) ->@[Z,H] Bool@[N,H]", "(Bool@[N,Y] ->@[N,U] Bool@[X,U]) ->@Z Bool@[N,Z]"]
  result: true
  tags: ["types"]
- id: "subtype-737e0c51bc48"
  op: "subtype"
  args: ["(Bool@[Y,U] ->@[N,H] Bool@Z) ->@[N,U] Bool@X", "(Bool@Y ->@X Bool@N) ->@[L,X] Bool@[X,U]"]
  result: true
  tags: ["types"]
- id: "subtype-8848dcc1fb59"
  op: "subtype"
  args: ["(Bool@Z ->@? Bool@L) ->@U Bool@[L,X] ->@[L,X] Bool@[L,X]", "(Bool@Z ->@X Bool@[L,Z]) ->@U Bool@X"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-4f3057455464"
  op: "subtype_join"
  args: ["Bool@H", "Bool@[X,H]"]
  result: "Bool@H"
  tags: ["types"]
- id: "subtype_join-4f3eb807ec46"
  op: "subtype_join"
  args: ["Bool@[L,Z]", "Bool@X"]
  result: "Bool@[X,U]"
  tags: ["types"]
- id: "subtype_join-a37348e839e1"
  op: "subtype_join"
  args: ["Bool@[N,Y]", "Bool@[L,U] ->@[L,U] Bool@[L,U]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-9b48fbb38459"
  op: "subtype_join"
  args: ["Bool@[L,Z] ->@[L,Z] Bool@[L,Z]", "Bool@[N,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-028fa7be0d66"
  op: "subtype_join"
  args: ["Bool@? ->@N Bool@L", "Bool@[N,Y]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c533b4a2922e"
  op: "subtype_join"
  args: ["Bool@X ->@[L,U] Bool@[X,H]", "Bool@[L,Y] ->@[Z,H] Bool@?"]
  result: "Bool@[L,N] ->@[Z,H] Bool@[X,H]"
  tags: ["types"]
- id: "subtype_join-8779f5156f7f"
  op: "subtype_join"
  args: ["Bool@Y ->@Z Bool@U", "Bool@[L,U] ->@U Bool@U"]
  result: "Bool@[L,Y] ->@U Bool@U"
  tags: ["types"]
- id: "subtype_join-328091333dd5"
  op: "subtype_join"
  args: ["Bool@[X,H] ->@[L,X] Bool@H", "Bool@[N,U] ->@[N,Y] Bool@[Z,H]"]
  result: "Bool@[N,U] ->@[N,U] Bool@H"
  tags: ["types"]
- id: "subtype_join-79da2f36bcfe"
  op: "subtype_join"
  args: ["Bool@[N,H] ->@[Z,U] Bool@U", "Bool@[N,U] ->@U Bool@[L,U]"]
  result: "Bool@[N,U] ->@U Bool@U"
  tags: ["types"]
- id: "subtype_join-0c95753adc92"
  op: "subtype_join"
  args: ["Bool@[N,Z] ->@[X,H] Bool@[Z,H]", "Bool@N ->@H Bool@U"]
  result: "Bool@N ->@H Bool@[U,H]"
  tags: ["types"]
- id: "subtype_join-0f40adbaf619"
  op: "subtype_join"
  args: ["Bool@[N,U] ->@? Bool@U", "Bool@N ->@[N,H] Bool@?"]
  result: "Bool@N ->@[N,H] Bool@[U,H]"
  tags: ["types"]
- id: "subtype_join-ae110c83a96d"
  op: "subtype_join"
  args: ["Bool@? ->@N Bool@N", "Bool@[L,N] ->@N Bool@Z"]
  result: "Bool@[L,N] ->@N Bool@Z"
  tags: ["types"]
- id: "subtype_join-111c6a82e0a3"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@Y", "Bool@[L,X] ->@[Z,H] Bool@[N,U]"]
  result: "Bool@[L,X] ->@[Z,H] Bool@[Y,U]"
  tags: ["types"]
- id: "subtype_join-50837a3bf047"
  op: "subtype_join"
  args: ["Bool@Z ->@[U,H] Bool@H ->@H Bool@H", "Bool@Z ->@[L,U] Bool@[Y,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3ff5c9bbced7"
  op: "subtype_join"
  args: ["Bool@Y ->@[N,Z] Bool@Z", "Bool@N ->@Z Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-8b6315fb51f6"
  op: "subtype_join"
  args: ["Bool@U ->@[N,X] Bool@H", "Bool@[L,U] ->@[L,U] Bool@[Y,H] ->@[Y,H] Bool@[Y,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-83a71efeaf0b"
  op: "subtype_join"
  args: ["(Bool@[L,Z] ->@[L,Z] Bool@[L,Z]) ->@[N,Z] Bool@U", "Bool@N ->@[L,U] Bool@[N,U]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-336816f759dc"
  op: "subtype_join"
  args: ["Bool@[L,Y] ->@[Y,H] Bool@L ->@? Bool@[N,U]", "Bool@[L,Z] ->@U Bool@[L,Z] ->@[X,U] Bool@[N,Y]"]
  result: "Bool@[L,N] ->@[U,H] Bool@L ->@[X,H] Bool@[N,U]"
  tags: ["types"]
- id: "subtype_join-43012982648e"
  op: "subtype_join"
  args: ["Bool@Z ->@Z (Bool@[X,H] ->@[X,H] Bool@[X,H]) ->@N Bool@X", "Bool@Z ->@[L,U] Bool@H ->@? Bool@[Z,U]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-bac909a80961"
  op: "subtype_join"
  args: ["(Bool@[Z,U] ->@X Bool@?) ->@[L,Z] Bool@[N,U] ->@[L,Z] Bool@[U,H]", "(Bool@Z ->@[N,X] Bool@H) ->@? Bool@L ->@N Bool@[Y,H]"]
  result: "(Bool@[Z,U] ->@[N,X] Bool@?) ->@? Bool@L ->@[N,Z] Bool@[U,H]"
  tags: ["types"]
- id: "subtype_meet-d854954a4fc8"
  op: "subtype_meet"
  args: ["Bool@[N,H]", "Bool@N"]
  result: "Bool@N"
  tags: ["types"]
- id: "subtype_meet-48020dc83a34"
  op: "subtype_meet"
  args: ["Bool@X", "Bool@[N,H] ->@X Bool@[L,Y]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e08d769c50ca"
  op: "subtype_meet"
  args: ["Bool@U ->@U Bool@U", "Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-f8f7eb2a1f63"
  op: "subtype_meet"
  args: ["Bool@[N,Y] ->@[X,H] Bool@[U,H]", "Bool@[N,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-762f77eecf08"
  op: "subtype_meet"
  args: ["Bool@[Z,H]", "Bool@N ->@[N,H] Bool@[N,U]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-2e3e48ce9d58"
  op: "subtype_meet"
  args: ["Bool@[L,Y]", "Bool@X ->@X Bool@X"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-0905020ebf31"
  op: "subtype_meet"
  args: ["Bool@Y ->@X Bool@[X,U]", "Bool@? ->@[Z,U] Bool@[Y,H]"]
  result: "Bool@[Y,H] ->@[N,X] Bool@[N,U]"
  tags: ["types"]
- id: "subtype_meet-44c2958a3831"
  op: "subtype_meet"
  args: ["Bool@[N,H] ->@U Bool@[N,H]", "Bool@[X,H] ->@U Bool@U"]
  result: "Bool@[X,H] ->@U Bool@[N,U]"
  tags: ["types"]
- id: "subtype_meet-68aeba9b97d5"
  op: "subtype_meet"
  args: ["Bool@[N,H] ->@[L,U] Bool@Y", "Bool@[L,X] ->@? Bool@[N,U]"]
  result: "Bool@[N,H] ->@[L,U] Bool@[N,Y]"
  tags: ["types"]
- id: "subtype_meet-04e5be6ce785"
  op: "subtype_meet"
  args: ["Bool@[N,H] ->@[Y,U] Bool@X", "Bool@[X,H] ->@? Bool@U"]
  result: "Bool@[X,H] ->@[L,U] Bool@X"
  tags: ["types"]
- id: "subtype_meet-988c2453773c"
  op: "subtype_meet"
  args: ["Bool@[N,X] ->@[N,Y] Bool@[X,H]", "Bool@N ->@[N,H] Bool@H"]
  result: "Bool@[N,X] ->@[N,Y] Bool@[X,H]"
  tags: ["types"]
- id: "subtype_meet-b4492b992ace"
  op: "subtype_meet"
  args: ["Bool@[N,Z] ->@[N,Y] Bool@Y", "Bool@Z ->@[L,Z] Bool@[L,U]"]
  result: "Bool@Z ->@[L,N] Bool@[L,Y]"
  tags: ["types"]
- id: "subtype_meet-0d1a361fba01"
  op: "subtype_meet"
  args: ["Bool@[L,X] ->@L Bool@[N,U]", "Bool@[L,Z] ->@[X,U] Bool@[Y,U]"]
  result: "Bool@[L,U] ->@L Bool@[N,U]"
  tags: ["types"]
- id: "subtype_meet-90490beed80c"
  op: "subtype_meet"
  args: ["(Bool@Y ->@Y Bool@Y) ->@[L,Z] Bool@?", "Bool@[L,N] ->@[L,X] Bool@[X,U]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-64404f1e5fa8"
  op: "subtype_meet"
  args: ["Bool@[N,Y] ->@[N,X] Bool@U", "(Bool@[N,Y] ->@[N,Y] Bool@[N,Y]) ->@U Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c5952f5b800f"
  op: "subtype_meet"
  args: ["Bool@[L,N] ->@[L,U] Bool@[L,X] ->@[L,X] Bool@[L,X]", "Bool@L ->@H Bool@[L,X]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-06b574307fd6"
  op: "subtype_meet"
  args: ["(Bool@[N,U] ->@L Bool@[L,U]) ->@[L,U] Bool@Y", "(Bool@X ->@L Bool@L) ->@U Bool@[N,H]"]
  result: "(Bool@[N,X] ->@L Bool@[L,U]) ->@[L,U] Bool@[N,Y]"
  tags: ["types"]
- id: "subtype_meet-abb5fda5bd92"
  op: "subtype_meet"
  args: ["(Bool@[L,U] ->@[Z,H] Bool@U) ->@X Bool@Z", "(Bool@N ->@[Z,H] Bool@?) ->@[N,U] Bool@Z"]
  result: "(Bool@[L,N] ->@[Z,H] Bool@[U,H]) ->@[N,X] Bool@Z"
  tags: ["types"]
- id: "subtype_meet-244a547d0bf4"
  op: "subtype_meet"
  args: ["Bool@? ->@N Bool@N ->@? Bool@[X,H]", "Bool@[N,H] ->@[L,X] Bool@[N,Z] ->@H Bool@H"]
  result: "Bool@[N,H] ->@[L,N] Bool@[N,Z] ->@? Bool@[X,H]"
  tags: ["types"]
- id: "subtype_meet-712369341a7a"
  op: "subtype_meet"
  args: ["(Bool@[L,U] ->@L Bool@L) ->@H Bool@? ->@L Bool@L", "(Bool@X ->@L Bool@[L,U]) ->@[U,H] Bool@N ->@[Y,H] Bool@?"]
  result: "(Bool@[L,X] ->@L Bool@[L,U]) ->@[U,H] Bool@[N,H] ->@L Bool@L"
  tags: ["types"]
- id: "stamp-4e3509fa42c6"
  op: "stamp"
  args: ["Bool@Z", "[Z,U]"]
  result: "Bool@[Z,U]"
  tags: ["types"]
- id: "stamp-a5915e452d25"
  op: "stamp"
  args: ["Bool@?", "N"]
  result: "Bool@[N,H]"
  tags: ["types"]
- id: "stamp-35c0477557f3"
  op: "stamp"
  args: ["Bool@N ->@[N,Y] Bool@N", "[L,X]"]
  result: "Bool@N ->@[N,U] Bool@N"
  tags: ["types"]
- id: "stamp-2cdaa31c706c"
  op: "stamp"
  args: ["Bool@L ->@N Bool@[N,U]", "U"]
  result: "Bool@L ->@U Bool@[N,U]"
  tags: ["types"]
- id: "stamp-66a04876eec4"
  op: "stamp"
  args: ["Bool@L ->@[Z,H] Bool@[N,X]", "[N,U]"]
  result: "Bool@L ->@[Z,H] Bool@[N,X]"
  tags: ["types"]
- id: "stamp-8c241463b642"
  op: "stamp"
  args: ["Bool@Y ->@[L,X] Bool@[X,H]", "[Y,U]"]
  result: "Bool@Y ->@[Y,U] Bool@[X,H]"
  tags: ["types"]
- id: "stamp-9fd633776c62"
  op: "stamp"
  args: ["Bool@U ->@L Bool@H", "[Y,U]"]
  result: "Bool@U ->@[Y,U] Bool@H"
  tags: ["types"]
- id: "stamp-be28b0f5d93e"
  op: "stamp"
  args: ["Bool@[X,U] ->@[L,Y] Bool@[X,U]", "[N,H]"]
  result: "Bool@[X,U] ->@[N,H] Bool@[X,U]"
  tags: ["types"]
- id: "stamp-c102a1ca598f"
  op: "stamp"
  args: ["Bool@[N,U] ->@X Bool@[L,N]", "Y"]
  result: "Bool@[N,U] ->@U Bool@[L,N]"
  tags: ["types"]
- id: "stamp-dc96a24070ea"
  op: "stamp"
  args: ["Bool@[L,X] ->@Z Bool@Y", "[Y,U]"]
  result: "Bool@[L,X] ->@U Bool@Y"
  tags: ["types"]
- id: "stamp-f294aa14461c"
  op: "stamp"
  args: ["Bool@[L,N] ->@Y Bool@[N,Z]", "L"]
  result: "Bool@[L,N] ->@Y Bool@[N,Z]"
  tags: ["types"]
- id: "stamp-f87faa4a5bcd"
  op: "stamp"
  args: ["Bool@? ->@[L,X] Bool@L", "U"]
  result: "Bool@? ->@U Bool@L"
  tags: ["types"]
- id: "stamp-6cd0e947c581"
  op: "stamp"
  args: ["(Bool@H ->@X Bool@[L,U]) ->@[U,H] Bool@N", "H"]
  result: "(Bool@H ->@X Bool@[L,U]) ->@H Bool@N"
  tags: ["types"]
- id: "stamp-b6ab0c54bc6e"
  op: "stamp"
  args: ["(Bool@H ->@U Bool@[Y,U]) ->@[N,U] Bool@[N,H]", "[X,H]"]
  result: "(Bool@H ->@U Bool@[Y,U]) ->@[X,H] Bool@[N,H]"
  tags: ["types"]
- id: "stamp-cf559d32f4b3"
  op: "stamp"
  args: ["(Bool@Z ->@? Bool@Y) ->@[Y,U] Bool@[L,U]", "?"]
  result: "(Bool@Z ->@? Bool@Y) ->@[Y,H] Bool@[L,U]"
  tags: ["types"]
- id: "stamp-797454a932a3"
  op: "stamp"
  args: ["Bool@[X,U] ->@[L,U] Bool@[L,X] ->@[L,U] Bool@U", "U"]
  result: "Bool@[X,U] ->@U Bool@[L,X] ->@[L,U] Bool@U"
  tags: ["types"]
- id: "stamp-772bdc2c3f60"
  op: "stamp"
  args: ["Bool@[Y,H] ->@[N,Z] Bool@[Z,H] ->@[Y,H] Bool@Y", "[N,H]"]
  result: "Bool@[Y,H] ->@[N,H] Bool@[Z,H] ->@[Y,H] Bool@Y"
  tags: ["types"]
- id: "stamp-3d8dce49ea4e"
  op: "stamp"
  args: ["Bool@? ->@[L,X] Bool@X ->@Z Bool@N", "[N,U]"]
  result: "Bool@? ->@[N,U] Bool@X ->@Z Bool@N"
  tags: ["types"]
- id: "stamp-e170d7e1e008"
  op: "stamp"
  args: ["Bool@? ->@[L,Y] Bool@[N,H] ->@L Bool@[L,Y]", "[N,Z]"]
  result: "Bool@? ->@[N,U] Bool@[N,H] ->@L Bool@[L,Y]"
  tags: ["types"]
- id: "stamp-4ceb5640dfc3"
  op: "stamp"
  args: ["(Bool@[L,Z] ->@U Bool@[L,N]) ->@[L,N] Bool@[N,Y] ->@Y Bool@[N,H]", "N"]
  result: "(Bool@[L,Z] ->@U Bool@[L,N]) ->@N Bool@[N,Y] ->@Y Bool@[N,H]"
  tags: ["types"]
- id: "precise-169b97ca41dd"
  op: "precise"
  args: ["Bool@H", "Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-3a5eb20db49d"
  op: "precise"
  args: ["Bool@Y", "Bool@[L,U]"]
  result: true
  tags: ["types"]
- id: "precise-43e0acaeb272"
  op: "precise"
  args: ["Bool@[N,U]", "Bool@[N,U]"]
  result: true
  tags: ["types"]
- id: "precise-1db4db640432"
  op: "precise"
  args: ["Bool@[Y,H]", "Bool@[N,H]"]
  result: true
  tags: ["types"]
- id: "precise-7c099c466705"
  op: "precise"
  args: ["Bool@N ->@[N,Z] Bool@[X,H]", "Bool@X ->@[N,Z] Bool@[X,H]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9ccb53f85b24"
  op: "precise"
  args: ["Bool@Z ->@U Bool@X", "Bool@Z ->@[X,U] Bool@[X,U]"]
  result: true
  tags: ["types"]
- id: "precise-c81e3bf804cc"
  op: "precise"
  args: ["Bool@Y ->@X Bool@Z", "Bool@? ->@X Bool@Z"]
  result: true
  tags: ["types"]
- id: "precise-5adb622b1467"
  op: "precise"
  args: ["Bool@Y ->@Z Bool@Y", "Bool@Y ->@Z Bool@[L,U]"]
  result: true
  tags: ["types"]
- id: "precise-d34a85a65ce8"
  op: "precise"
  args: ["Bool@[X,H] ->@L Bool@U", "Bool@[X,H] ->@L Bool@[X,H]"]
  result: true
  tags: ["types"]
- id: "precise-fdb37aca3cbe"
  op: "precise"
  args: ["Bool@[X,H] ->@[N,Z] Bool@[L,Z]", "Bool@[Z,U] ->@[Y,U] Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ea505104bf53"
  op: "precise"
  args: ["Bool@[Z,H] ->@Z Bool@?", "Bool@Z ->@Z Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a65e3c0b54d3"
  op: "precise"
  args: ["Bool@[L,N] ->@[N,H] Bool@Z", "Bool@[L,X] ->@U Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-17284ad136ba"
  op: "precise"
  args: ["Bool@[Y,H] ->@Z Bool@X", "Bool@[Y,H] ->@[L,N] Bool@X"]
  result: false
  tags: ["types", "negative"]
- id: "precise-3556071a706f"
  op: "precise"
  args: ["Bool@? ->@Y Bool@Y", "Bool@X ->@[N,X] Bool@[N,U]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ade11d2852b8"
  op: "precise"
  args: ["Bool@L ->@N Bool@[N,X]", "(Bool@[L,Z] ->@[L,Z] Bool@[L,Z]) ->@[N,X] Bool@[N,U]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b1b4d47f1bd1"
  op: "precise"
  args: ["Bool@X ->@Z Bool@[X,U] ->@[L,N] Bool@[L,Y]", "Bool@[X,H] ->@Z Bool@[L,U] ->@[L,Y] Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-2d904f561d0e"
  op: "precise"
  args: ["(Bool@Y ->@X Bool@[N,X]) ->@U Bool@N", "(Bool@[Y,U] ->@X Bool@[N,U]) ->@U Bool@[L,U]"]
  result: true
  tags: ["types"]
- id: "precise-e7eb2b05a71d"
  op: "precise"
  args: ["(Bool@[L,N] ->@[X,U] Bool@[Y,U]) ->@Y Bool@Z", "(Bool@[L,Y] ->@[X,U] Bool@[N,H]) ->@Y Bool@Z"]
  result: true
  tags: ["types"]
- id: "precise-3a16990ef777"
  op: "precise"
  args: ["Bool@[L,U] ->@Z Bool@X ->@H Bool@[N,Y]", "Bool@? ->@[Z,U] Bool@X ->@H Bool@[N,Y]"]
  result: true
  tags: ["types"]
- id: "precise-c13268f14777"
  op: "precise"
  args: ["(Bool@[Y,U] ->@L Bool@[L,Z]) ->@Y Bool@[L,U]", "(Bool@Y ->@[L,X] Bool@[Z,U]) ->@[N,H] Bool@Z"]
  result: false
  tags: ["types", "negative"]
- id: "refine-0b2705dee8ad"
  op: "refine"
  args: ["Bool@[Y,U]", "Bool@[N,Y]"]
  result: "Bool@Y"
  tags: ["types"]
- id: "refine-3437271f6359"
  op: "refine"
  args: ["Bool@Y ->@Y Bool@Y", "Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "refine-558c8b2123ae"
  op: "refine"
  args: ["Bool@?", "Bool@[L,Y] ->@[L,Y] Bool@[L,Y]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0b9baa9537ef"
  op: "refine"
  args: ["Bool@H ->@? Bool@N", "Bool@H ->@[N,H] Bool@N"]
  result: "Bool@H ->@[N,H] Bool@N"
  tags: ["types"]
- id: "refine-0bd76c89c3f8"
  op: "refine"
  args: ["Bool@L ->@[X,U] Bool@N", "Bool@[N,U] ->@U Bool@[L,U]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-5122e4647e6f"
  op: "refine"
  args: ["Bool@[X,U] ->@[Y,U] Bool@N", "Bool@X ->@? Bool@X"]
  result: null
  tags: ["types", "negative"]
- id: "refine-7b3dd09db15e"
  op: "refine"
  args: ["Bool@[N,H] ->@U Bool@[U,H]", "Bool@[N,H] ->@[N,H] Bool@H"]
  result: "Bool@[N,H] ->@U Bool@H"
  tags: ["types"]
- id: "refine-5627c496a650"
  op: "refine"
  args: ["Bool@[N,Y] ->@X Bool@[L,X]", "Bool@H ->@[L,X] Bool@[L,N]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-29f8defb891b"
  op: "refine"
  args: ["Bool@[Z,H] ->@U Bool@Y", "Bool@[X,U] ->@[Y,H] Bool@Y"]
  result: "Bool@U ->@U Bool@Y"
  tags: ["types"]
- id: "refine-b434c697c303"
  op: "refine"
  args: ["Bool@[Z,U] ->@L Bool@[N,Z]", "Bool@Z ->@[L,U] Bool@N"]
  result: "Bool@Z ->@L Bool@N"
  tags: ["types"]
- id: "refine-f444a35803e6"
  op: "refine"
  args: ["Bool@[L,X] ->@? Bool@[Z,U]", "Bool@L ->@[N,Y] Bool@[Z,H]"]
  result: "Bool@L ->@[N,Y] Bool@[Z,U]"
  tags: ["types"]
- id: "refine-42eb49b22a2b"
  op: "refine"
  args: ["Bool@[Y,U] ->@L Bool@[N,H]", "Bool@U ->@[L,N] Bool@[Y,H]"]
  result: "Bool@U ->@L Bool@[Y,H]"
  tags: ["types"]
- id: "refine-6f53f69d6597"
  op: "refine"
  args: ["Bool@[U,H] ->@[Z,H] Bool@L", "Bool@[L,U] ->@[L,U] Bool@L"]
  result: "Bool@U ->@[Z,U] Bool@L"
  tags: ["types"]
- id: "refine-46b5a6356604"
  op: "refine"
  args: ["Bool@X ->@X Bool@[X,H] ->@[X,H] Bool@[X,H]", "Bool@[X,U] ->@[X,H] Bool@[N,H]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b336d8346f04"
  op: "refine"
  args: ["(Bool@[L,N] ->@[L,N] Bool@[L,N]) ->@[L,Y] Bool@[L,U]", "Bool@[L,U] ->@[L,U] Bool@[Y,U]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-80722a16a95c"
  op: "refine"
  args: ["(Bool@[Z,H] ->@H Bool@[Z,H]) ->@Y Bool@Z", "(Bool@? ->@H Bool@[Y,H]) ->@[N,H] Bool@[Z,H]"]
  result: "(Bool@[Z,H] ->@H Bool@[U,H]) ->@Y Bool@Z"
  tags: ["types"]
- id: "refine-b4df2e803aa9"
  op: "refine"
  args: ["(Bool@[L,X] ->@[X,H] Bool@H) ->@X Bool@[U,H]", "(Bool@L ->@[L,U] Bool@[U,H]) ->@[L,U] Bool@[N,H]"]
  result: "(Bool@L ->@[X,U] Bool@H) ->@X Bool@[U,H]"
  tags: ["types"]
- id: "refine-c74863e9993f"
  op: "refine"
  args: ["Bool@? ->@[N,U] Bool@? ->@[L,Z] Bool@H", "Bool@N ->@X Bool@[Y,H] ->@L Bool@H"]
  result: "Bool@N ->@X Bool@[Y,H] ->@L Bool@H"
  tags: ["types"]
- id: "refine-117dcbad0183"
  op: "refine"
  args: ["(Bool@? ->@H Bool@[N,H]) ->@[N,H] Bool@[L,U]", "(Bool@[Z,H] ->@[U,H] Bool@Z) ->@? Bool@[N,H] ->@[N,H] Bool@[N,H]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-c260c3144f4b"
  op: "refine"
  args: ["(Bool@Z ->@[N,U] Bool@[Z,H]) ->@? Bool@U ->@Z Bool@[L,U]", "(Bool@Z ->@X Bool@[X,U]) ->@L Bool@U ->@[L,U] Bool@[X,H]"]
  result: "(Bool@Z ->@X Bool@U) ->@L Bool@U ->@Z Bool@[X,U]"
  tags: ["types"]
- id: "interior.subtype-9ad2626358ed"
  op: "interior.subtype"
  args: ["Bool@H", "Bool@[L,U]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-74f051a987e0"
  op: "interior.subtype"
  args: ["Bool@Z", "Bool@[L,N]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-7f7ec6f90747"
  op: "interior.subtype"
  args: ["Bool@[L,X]", "Bool@[N,U]"]
  result: "<Bool@[L,X],Bool@[N,U]>"
  tags: ["types"]
- id: "interior.subtype-133cff331c06"
  op: "interior.subtype"
  args: ["Bool@X ->@Y Bool@L", "Bool@X ->@[L,Y] Bool@U"]
  result: "<Bool@X ->@Y Bool@L,Bool@X ->@Y Bool@U>"
  tags: ["types"]
- id: "interior.subtype-2daaefa54210"
  op: "interior.subtype"
  args: ["Bool@N ->@[N,Y] Bool@Z", "Bool@[N,U] ->@Y Bool@Z"]
  result: "<Bool@N ->@[N,Y] Bool@Z,Bool@N ->@Y Bool@Z>"
  tags: ["types"]
- id: "interior.subtype-ce68bac39bd9"
  op: "interior.subtype"
  args: ["Bool@L ->@H Bool@[Z,H]", "Bool@L ->@[Z,H] Bool@[U,H]"]
  result: "<Bool@L ->@H Bool@[Z,H],Bool@L ->@H Bool@[U,H]>"
  tags: ["types"]
- id: "interior.subtype-483288e56a07"
  op: "interior.subtype"
  args: ["Bool@L ->@X Bool@U", "Bool@[L,X] ->@[X,U] Bool@[Y,U]"]
  result: "<Bool@L ->@X Bool@U,Bool@L ->@[X,U] Bool@U>"
  tags: ["types"]
- id: "interior.subtype-1c93ecfd5ca2"
  op: "interior.subtype"
  args: ["Bool@Y ->@[N,Y] Bool@[L,Y]", "Bool@N ->@H Bool@[L,U]"]
  result: "<Bool@Y ->@[N,Y] Bool@[L,Y],Bool@N ->@H Bool@[L,U]>"
  tags: ["types"]
- id: "interior.subtype-d5a6e3c6bdcf"
  op: "interior.subtype"
  args: ["Bool@U ->@[N,U] Bool@[N,U]", "Bool@[Y,H] ->@Y Bool@X"]
  result: "<Bool@U ->@[N,Y] Bool@[N,X],Bool@[Y,U] ->@Y Bool@X>"
  tags: ["types"]
- id: "interior.subtype-f59242ea5167"
  op: "interior.subtype"
  args: ["Bool@[X,H] ->@[Y,U] Bool@[Y,U]", "Bool@[N,Y] ->@[Z,H] Bool@[L,Y]"]
  result: "<Bool@[X,H] ->@[Y,U] Bool@Y,Bool@[N,Y] ->@[U,H] Bool@Y>"
  tags: ["types"]
- id: "interior.subtype-49ee1a0d8b04"
  op: "interior.subtype"
  args: ["Bool@[N,H] ->@[Z,U] Bool@N", "Bool@N ->@[L,Y] Bool@[L,N]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e7e09e6e997b"
  op: "interior.subtype"
  args: ["Bool@[L,Z] ->@[L,U] Bool@?", "Bool@Z ->@[L,N] Bool@Y"]
  result: "<Bool@Z ->@[L,N] Bool@[L,Y],Bool@Z ->@[L,N] Bool@Y>"
  tags: ["types"]
- id: "interior.subtype-cc1055d8b4e7"
  op: "interior.subtype"
  args: ["(Bool@H ->@N Bool@[Y,U]) ->@[L,N] Bool@X", "(Bool@H ->@? Bool@L) ->@L Bool@[X,U]"]
  result: "<(Bool@H ->@N Bool@[Y,U]) ->@L Bool@X,(Bool@H ->@[L,N] Bool@L) ->@L Bool@[X,U]>"
  tags: ["types"]
- id: "interior.subtype-6a4d3a674e03"
  op: "interior.subtype"
  args: ["(Bool@H ->@L Bool@N) ->@H Bool@[L,Y]", "(Bool@[N,H] ->@L Bool@[N,Z]) ->@[U,H] Bool@Y"]
  result: "<(Bool@H ->@L Bool@N) ->@H Bool@[L,Y],(Bool@H ->@L Bool@N) ->@H Bool@Y>"
  tags: ["types"]
- id: "interior.subtype-61b9b2195678"
  op: "interior.subtype"
  args: ["Bool@N ->@H Bool@[N,Y] ->@? Bool@[N,Y]", "Bool@[N,Z] ->@Y Bool@Y ->@[Z,U] Bool@N"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-517570e68f0b"
  op: "interior.subtype"
  args: ["Bool@L ->@[Y,U] Bool@L ->@[Y,H] Bool@L", "Bool@L ->@X Bool@[L,N] ->@U Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-5fb1ff9625ea"
  op: "interior.subtype"
  args: ["Bool@U ->@[Z,U] Bool@Y ->@[Z,U] Bool@H", "Bool@U ->@Z Bool@[Z,U] ->@[Z,H] Bool@[N,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d5c963e5b5bb"
  op: "interior.subtype"
  args: ["Bool@[X,H] ->@[Z,H] Bool@[L,U] ->@H Bool@X", "Bool@N ->@[Z,H] Bool@[Z,U] ->@H Bool@X"]
  result: "<Bool@[X,H] ->@[Z,H] Bool@[Z,U] ->@H Bool@X,Bool@N ->@[Z,H] Bool@[Z,U] ->@H Bool@X>"
  tags: ["types"]
- id: "interior.subtype-cdd68a8edfb6"
  op: "interior.subtype"
  args: ["(Bool@[N,U] ->@[Z,U] Bool@[L,X]) ->@? Bool@[Y,U] ->@[Y,U] Bool@[Y,U]", "(Bool@Z ->@[L,Z] Bool@N) ->@H Bool@[U,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d38d80a9e056"
  op: "interior.subtype"
  args: ["(Bool@[U,H] ->@[N,H] Bool@[L,Z]) ->@[Y,H] Bool@[N,X] ->@N Bool@[L,Y]", "(Bool@[X,H] ->@[L,U] Bool@H) ->@H Bool@N ->@[N,Y] Bool@[L,U]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-33a9a38a1e85"
  op: "merge.subtype"
  args: ["Bool@H", "Bool@?", "Bool@[Y,H]"]
  result: "<Bool@H,Bool@H>"
  tags: ["types"]
- id: "merge.subtype-3e08b2facdf5"
  op: "merge.subtype"
  args: ["Bool@L", "Bool@[L,N]", "Bool@[L,Y]"]
  result: "<Bool@L,Bool@[L,Y]>"
  tags: ["types"]
- id: "merge.subtype-6ffa064e85d1"
  op: "merge.subtype"
  args: ["Bool@[X,U]", "Bool@[N,Y]", "Bool@[L,Z]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-7d886007f0b4"
  op: "merge.subtype"
  args: ["Bool@N ->@? Bool@Y", "Bool@N ->@? Bool@[N,U]", "Bool@N ->@? Bool@?"]
  result: "<Bool@N ->@? Bool@Y,Bool@N ->@? Bool@[Y,H]>"
  tags: ["types"]
- id: "merge.subtype-b367c3e8a9a3"
  op: "merge.subtype"
  args: ["Bool@Z ->@Y Bool@Y", "Bool@[L,N] ->@? Bool@Y", "Bool@H ->@Y Bool@[Y,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2066b33064db"
  op: "merge.subtype"
  args: ["Bool@Z ->@[Z,H] Bool@Z", "Bool@[L,Y] ->@H Bool@[Z,U]", "Bool@? ->@[U,H] Bool@[Z,U]"]
  result: "<Bool@Z ->@[Z,H] Bool@Z,Bool@[L,N] ->@H Bool@[Z,U]>"
  tags: ["types"]
- id: "merge.subtype-304d3abc4826"
  op: "merge.subtype"
  args: ["Bool@U ->@[X,U] Bool@Z", "Bool@U ->@[L,U] Bool@[L,Y]", "Bool@? ->@? Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-64680a48a083"
  op: "merge.subtype"
  args: ["Bool@[N,H] ->@L Bool@X", "Bool@[L,U] ->@[L,Z] Bool@[N,X]", "Bool@L ->@U Bool@[N,X]"]
  result: "<Bool@[N,H] ->@L Bool@X,Bool@L ->@U Bool@X>"
  tags: ["types"]
- id: "merge.subtype-7548580aa904"
  op: "merge.subtype"
  args: ["Bool@[N,Z] ->@[N,Y] Bool@X", "Bool@[N,Z] ->@L Bool@[Z,H]", "Bool@[N,U] ->@X Bool@[Z,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fd55acfb16d9"
  op: "merge.subtype"
  args: ["Bool@[N,Z] ->@[L,U] Bool@[N,H]", "Bool@[Z,H] ->@[N,Z] Bool@N", "Bool@[N,Z] ->@[L,U] Bool@Z"]
  result: "<Bool@Z ->@[L,Z] Bool@N,Bool@[N,Z] ->@[N,U] Bool@Z>"
  tags: ["types"]
- id: "merge.subtype-428ee6a73125"
  op: "merge.subtype"
  args: ["Bool@[Z,H] ->@[L,U] Bool@Z", "Bool@[Y,H] ->@[Y,H] Bool@Z", "Bool@Y ->@U Bool@[L,Z]"]
  result: "<Bool@[U,H] ->@[L,U] Bool@Z,Bool@Y ->@U Bool@Z>"
  tags: ["types"]
- id: "merge.subtype-5189fbaf20ad"
  op: "merge.subtype"
  args: ["Bool@[L,U] ->@H Bool@[N,Z]", "Bool@[L,X] ->@? Bool@U", "Bool@L ->@[Y,H] Bool@[U,H]"]
  result: "<Bool@[L,U] ->@H Bool@[N,Z],Bool@L ->@H Bool@[U,H]>"
  tags: ["types"]
- id: "merge.subtype-6e8da55403cc"
  op: "merge.subtype"
  args: ["Bool@? ->@H Bool@U", "Bool@L ->@[X,H] Bool@[U,H]", "Bool@[L,Z] ->@[U,H] Bool@[Z,U]"]
  result: "<Bool@? ->@H Bool@U,Bool@L ->@H Bool@U>"
  tags: ["types"]
- id: "merge.subtype-7609e3b401dc"
  op: "merge.subtype"
  args: ["(Bool@L ->@L Bool@L) ->@X Bool@?", "Bool@L ->@U Bool@[U,H]", "Bool@L ->@[X,H] Bool@[Y,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-baf92c6b6074"
  op: "merge.subtype"
  args: ["Bool@[Z,H] ->@U Bool@[L,U] ->@[L,U] Bool@[L,U]", "Bool@[N,U] ->@[Y,U] Bool@[L,X]", "Bool@X ->@[Y,H] Bool@X"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-61637319dcdb"
  op: "merge.subtype"
  args: ["Bool@[Z,H] ->@[L,X] Bool@[X,H]", "Bool@Z ->@Y Bool@[X,H] ->@[X,H] Bool@[X,H]", "Bool@[N,Z] ->@U Bool@[U,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-dd2dcfa9b10b"
  op: "merge.subtype"
  args: ["Bool@U ->@[N,H] Bool@[L,Y]", "Bool@[Y,U] ->@[N,H] Bool@[L,Y] ->@L Bool@?", "Bool@[Y,H] ->@[N,U] Bool@[N,Y] ->@U Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-aa491f4d14be"
  op: "merge.subtype"
  args: ["(Bool@Z ->@H Bool@Z) ->@X Bool@[L,U]", "(Bool@Z ->@Z Bool@[N,Y]) ->@U Bool@[N,H]", "(Bool@[L,U] ->@? Bool@[L,N]) ->@[Y,H] Bool@[U,H]"]
  result: "<(Bool@Z ->@H Bool@Z) ->@X Bool@[L,U],(Bool@[Z,U] ->@[L,Z] Bool@[L,N]) ->@[U,H] Bool@[U,H]>"
  tags: ["types"]
- id: "merge.subtype-f95dfb9aae14"
  op: "merge.subtype"
  args: ["Bool@[N,H] ->@[Z,H] Bool@[L,Z] ->@[N,Y] Bool@[L,N]", "Bool@[N,H] ->@[X,U] Bool@[L,Z] ->@[L,U] Bool@[L,Z]", "Bool@[N,Z] ->@[Y,U] Bool@L ->@Y Bool@U"]
  result: "<Bool@[N,H] ->@[Z,U] Bool@[L,Z] ->@[N,Y] Bool@[L,N],Bool@[N,Z] ->@U Bool@L ->@Y Bool@U>"
  tags: ["types"]
- id: "merge.subtype-62f452d4d020"
  op: "merge.subtype"
  args: ["(Bool@[L,Z] ->@U Bool@[X,H]) ->@[N,Z] Bool@?", "(Bool@[Z,U] ->@[N,H] Bool@U) ->@[L,U] Bool@[X,H]", "(Bool@[U,H] ->@[N,H] Bool@[X,U]) ->@Z Bool@U"]
  result: "<(Bool@[L,Z] ->@U Bool@[U,H]) ->@[N,Z] Bool@[L,U],(Bool@[U,H] ->@[N,U] Bool@[X,U]) ->@Z Bool@U>"
  tags: ["types"]
- id: "compose.subtype-f9591ac0264c"
  op: "compose.subtype"
  args: ["<Bool@[L,U],Bool@H>", "<Bool@Z,Bool@[Z,U]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e6c063cd9035"
  op: "compose.subtype"
  args: ["<Bool@[L,U],Bool@U>", "<Bool@U,Bool@U>"]
  result: "<Bool@[L,U],Bool@U>"
  tags: ["types"]
- id: "compose.subtype-0178514f7c42"
  op: "compose.subtype"
  args: ["<Bool@H ->@[Y,U] Bool@[Z,U],Bool@H ->@[Y,U] Bool@[Z,U]>", "<Bool@H ->@[X,U] Bool@Z,Bool@X ->@U Bool@[U,H]>"]
  result: "<Bool@H ->@[Y,U] Bool@Z,Bool@X ->@U Bool@[U,H]>"
  tags: ["types"]
- id: "compose.subtype-aebf615ebc00"
  op: "compose.subtype"
  args: ["<Bool@Z ->@[Z,H] Bool@[L,N],Bool@[N,Z] ->@[U,H] Bool@?>", "<Bool@[Z,U] ->@H Bool@L,Bool@Z ->@H Bool@X>"]
  result: "<Bool@Z ->@[Z,H] Bool@L,Bool@Z ->@H Bool@X>"
  tags: ["types"]
- id: "compose.subtype-4573cbeabbec"
  op: "compose.subtype"
  args: ["<Bool@Z ->@[L,X] Bool@X,Bool@L ->@? Bool@[X,H]>", "<Bool@[L,X] ->@L Bool@[Y,U],Bool@[L,X] ->@[L,U] Bool@U>"]
  result: "<Bool@Z ->@L Bool@X,Bool@L ->@[L,U] Bool@U>"
  tags: ["types"]
- id: "compose.subtype-78dc2972c203"
  op: "compose.subtype"
  args: ["<Bool@[X,H] ->@N Bool@Z,Bool@[X,H] ->@[N,Y] Bool@[Z,H]>", "<Bool@X ->@N Bool@H,Bool@[N,X] ->@[N,Z] Bool@H>"]
  result: "<Bool@[X,H] ->@N Bool@Z,Bool@[N,X] ->@[N,Z] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-f63ad6afb503"
  op: "compose.subtype"
  args: ["<Bool@[X,U] ->@X Bool@[L,U],Bool@X ->@[X,U] Bool@[Z,H]>", "<Bool@X ->@[U,H] Bool@[L,X],Bool@X ->@[U,H] Bool@[Z,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-995faf101441"
  op: "compose.subtype"
  args: ["<Bool@[N,U] ->@Y Bool@[N,Z],Bool@[N,U] ->@[Y,H] Bool@[N,Z]>", "<Bool@N ->@Y Bool@[N,X],Bool@N ->@Y Bool@[N,X]>"]
  result: "<Bool@[N,U] ->@Y Bool@N,Bool@N ->@Y Bool@[N,X]>"
  tags: ["types"]
- id: "compose.subtype-41d0c3d52789"
  op: "compose.subtype"
  args: ["<Bool@[N,U] ->@[N,U] Bool@N,Bool@N ->@[N,U] Bool@[N,X]>", "<Bool@[N,Y] ->@L Bool@X,Bool@[L,N] ->@[N,X] Bool@[X,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f527fdbc8a53"
  op: "compose.subtype"
  args: ["<Bool@[N,U] ->@[L,X] Bool@[L,U],Bool@N ->@X Bool@[L,U]>", "<Bool@[N,H] ->@[L,Y] Bool@X,Bool@[L,N] ->@[L,Y] Bool@X>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c624d28ef0b9"
  op: "compose.subtype"
  args: ["<Bool@[L,X] ->@U Bool@[N,U],Bool@L ->@U Bool@[Y,U]>", "<Bool@L ->@U Bool@[X,U],Bool@L ->@[U,H] Bool@[X,U]>"]
  result: "<Bool@[L,X] ->@U Bool@[N,U],Bool@L ->@[U,H] Bool@U>"
  tags: ["types"]
- id: "compose.subtype-51487483b1c4"
  op: "compose.subtype"
  args: ["<Bool@[L,Y] ->@[Y,U] Bool@H,Bool@L ->@[Y,H] Bool@H>", "<Bool@L ->@[N,U] Bool@[Z,H],Bool@L ->@U Bool@[U,H]>"]
  result: "<Bool@[L,Y] ->@[Y,U] Bool@H,Bool@L ->@U Bool@H>"
  tags: ["types"]
- id: "compose.subtype-69fe4da7e891"
  op: "compose.subtype"
  args: ["<Bool@[L,U] ->@X Bool@X,Bool@[L,U] ->@X Bool@[X,H]>", "<Bool@Z ->@[L,U] Bool@?,Bool@[L,Z] ->@? Bool@H>"]
  result: "<Bool@[Z,U] ->@X Bool@X,Bool@[L,Z] ->@[X,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-a37727ed9abf"
  op: "compose.subtype"
  args: ["<Bool@[U,H] ->@? Bool@[L,X],Bool@X ->@[Y,H] Bool@?>", "<Bool@X ->@[N,Y] Bool@N,Bool@X ->@Y Bool@N>"]
  result: "<Bool@[U,H] ->@[L,Y] Bool@[L,N],Bool@X ->@Y Bool@N>"
  tags: ["types"]
- id: "compose.subtype-305bb534b487"
  op: "compose.subtype"
  args: ["<Bool@[L,N] ->@Y Bool@[N,X],Bool@[L,N] ->@[Y,H] Bool@X>", "<(Bool@L ->@[N,X] Bool@[N,Z]) ->@U Bool@Y,(Bool@L ->@L Bool@[L,Z]) ->@U Bool@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6eb326d32cda"
  op: "compose.subtype"
  args: ["<Bool@[N,X] ->@Y Bool@L ->@[L,Z] Bool@H,Bool@[N,X] ->@Y Bool@L ->@H Bool@H>", "<Bool@[X,U] ->@Y Bool@L ->@[N,H] Bool@U,Bool@X ->@Y Bool@L ->@[Z,H] Bool@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-95bf2555cf2d"
  op: "compose.subtype"
  args: ["<Bool@[N,Y] ->@[L,Z] Bool@U ->@[N,Z] Bool@[Y,U],Bool@[L,Y] ->@[Z,U] Bool@U ->@[N,Z] Bool@[Y,U]>", "<Bool@[N,X] ->@[Z,U] Bool@U ->@N Bool@[L,U],Bool@[L,X] ->@U Bool@[Y,U] ->@[N,H] Bool@[N,U]>"]
  result: "<Bool@[N,Y] ->@[L,Z] Bool@U ->@N Bool@[Y,U],Bool@[L,N] ->@U Bool@[Y,U] ->@[N,H] Bool@[Y,U]>"
  tags: ["types"]
- id: "compose.subtype-dbda6f3c63a4"
  op: "compose.subtype"
  args: ["<(Bool@[N,Y] ->@[Y,H] Bool@[L,Z]) ->@Z Bool@H,(Bool@[N,H] ->@Y Bool@L) ->@Z Bool@H>", "<(Bool@L ->@[N,U] Bool@[L,Y]) ->@[N,U] Bool@H,(Bool@[U,H] ->@[L,U] Bool@L) ->@[Z,U] Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-902eeccbb027"
  op: "compose.subtype"
  args: ["<(Bool@[L,Y] ->@[L,Z] Bool@[Y,H]) ->@N Bool@H ->@[L,X] Bool@[L,Y],(Bool@Y ->@[L,N] Bool@Y) ->@N Bool@? ->@X Bool@[N,H]>", "<(Bool@Y ->@[L,X] Bool@[N,Y]) ->@[L,U] Bool@[U,H] ->@X Bool@[L,N],(Bool@[Y,H] ->@L Bool@[N,Y]) ->@[N,H] Bool@U ->@X Bool@Z>"]
  result: "<(Bool@[L,Y] ->@[L,Z] Bool@[Y,H]) ->@N Bool@H ->@[L,X] Bool@[L,N],(Bool@[Y,H] ->@L Bool@[N,Y]) ->@[N,H] Bool@U ->@X Bool@Z>"
  tags: ["types"]
- id: "compose.subtype-72e6516cbd6f"
  op: "compose.subtype"
  args: ["<(Bool@? ->@[X,U] Bool@H) ->@[L,U] Bool@X ->@[Z,H] Bool@[L,U],(Bool@H ->@[L,U] Bool@[L,Z]) ->@[Y,U] Bool@X ->@H Bool@?>", "<(Bool@H ->@U Bool@[Y,U]) ->@U Bool@[N,U] ->@? Bool@Y,(Bool@H ->@[L,Y] Bool@Y) ->@[U,H] Bool@[N,Y] ->@H Bool@Y>"]
  result: null
  tags: ["types", "negative"]
