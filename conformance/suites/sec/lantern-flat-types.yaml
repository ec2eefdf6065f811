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
abstraction: "flat"
semantics: "interval"
cases:
- id: "subtype-04f4091727dd"
  op: "subtype"
  args: ["Bool@?", "Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-a3a6ea0bc3ca"
  op: "subtype"
  args: ["Bool@H ->@? Bool@N", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-6b209d370ce1"
  op: "subtype"
  args: ["Bool@?", "Bool@H ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7cba3eeab6de"
  op: "subtype"
  args: ["Bool@H ->@L Bool@U", "Bool@? ->@Y Bool@U"]
  result: true
  tags: ["types"]
- id: "subtype-75233450d912"
  op: "subtype"
  args: ["Bool@X ->@? Bool@?", "Bool@? ->@N Bool@Z"]
  result: true
  tags: ["types"]
- id: "subtype-50ab2c7cbb4f"
  op: "subtype"
  args: ["Bool@N ->@X Bool@?", "Bool@N ->@Y Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-cfcebf84202e"
  op: "subtype"
  args: ["Bool@Z ->@U Bool@N", "Bool@Y ->@U Bool@N"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-829ec6144384"
  op: "subtype"
  args: ["Bool@L ->@? Bool@U", "Bool@? ->@N Bool@Y"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-687049a0dd82"
  op: "subtype"
  args: ["Bool@Y ->@? Bool@Y", "Bool@? ->@Y Bool@Y"]
  result: true
  tags: ["types"]
- id: "subtype-05b804ff74b7"
  op: "subtype"
  args: ["Bool@? ->@Y Bool@?", "Bool@? ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-556b90a8e3c4"
  op: "subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@Z ->@X Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-ec97d4618a39"
  op: "subtype"
  args: ["(Bool@N ->@H Bool@Z) ->@N Bool@?", "Bool@? ->@? Bool@N"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-194de31ddbe4"
  op: "subtype"
  args: ["(Bool@L ->@Y Bool@X) ->@? Bool@H", "(Bool@H ->@Y Bool@L) ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-b8696a7239ef"
  op: "subtype"
  args: ["Bool@? ->@? Bool@? ->@H Bool@H", "Bool@Y ->@L Bool@Y ->@H Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-71831a91d8e7"
  op: "subtype"
  args: ["(Bool@U ->@? Bool@X) ->@? Bool@Z ->@U Bool@?", "(Bool@? ->@Z Bool@?) ->@U Bool@? ->@U Bool@Y"]
  result: true
  tags: ["types"]
- id: "subtype_join-2081f426700b"
  op: "subtype_join"
  args: ["Bool@L", "Bool@?"]
  result: "Bool@?"
  tags: ["types"]
- id: "subtype_join-1b621e127516"
  op: "subtype_join"
  args: ["Bool@U", "Bool@U ->@U Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c1d475b04a1d"
  op: "subtype_join"
  args: ["Bool@Z ->@N Bool@Z", "Bool@Z ->@? Bool@N"]
  result: "Bool@Z ->@? Bool@Z"
  tags: ["types"]
- id: "subtype_join-b0e0bba13c8a"
  op: "subtype_join"
  args: ["Bool@Y ->@X Bool@Y", "Bool@U ->@? Bool@Y"]
  result: "Bool@Y ->@? Bool@Y"
  tags: ["types"]
- id: "subtype_join-ca12f613e726"
  op: "subtype_join"
  args: ["Bool@? ->@H Bool@U", "Bool@N ->@H Bool@?"]
  result: "Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-10a6980ab8e1"
  op: "subtype_join"
  args: ["Bool@? ->@N Bool@L", "Bool@Z ->@U Bool@U"]
  result: "Bool@? ->@U Bool@U"
  tags: ["types"]
- id: "subtype_join-d49cd2f50a92"
  op: "subtype_join"
  args: ["Bool@? ->@U Bool@Z ->@Z Bool@X", "Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-125e8f652210"
  op: "subtype_join"
  args: ["(Bool@H ->@H Bool@H) ->@X Bool@X", "Bool@U ->@X Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-fac1338e983b"
  op: "subtype_join"
  args: ["(Bool@U ->@U Bool@U) ->@? Bool@?", "Bool@? ->@Y Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-5f7a3fd005d6"
  op: "subtype_join"
  args: ["Bool@? ->@U Bool@L", "(Bool@L ->@L Bool@L) ->@U Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-5cf67f76854d"
  op: "subtype_join"
  args: ["(Bool@N ->@? Bool@H) ->@? Bool@?", "(Bool@? ->@N Bool@?) ->@Y Bool@?"]
  result: "(Bool@? ->@? Bool@?) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-a5ac606c4262"
  op: "subtype_join"
  args: ["(Bool@Y ->@? Bool@?) ->@H Bool@X ->@? Bool@?", "(Bool@H ->@X Bool@N) ->@H Bool@X ->@? Bool@Z"]
  result: "(Bool@H ->@? Bool@?) ->@H Bool@X ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-6843286fa47f"
  op: "subtype_join"
  args: ["(Bool@? ->@Z Bool@N) ->@? Bool@N ->@? Bool@?", "(Bool@U ->@N Bool@?) ->@U Bool@N ->@U Bool@Y"]
  result: "(Bool@? ->@N Bool@?) ->@? Bool@N ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-d5fcc1a65236"
  op: "subtype_join"
  args: ["(Bool@? ->@L Bool@?) ->@X Bool@L ->@X Bool@?", "(Bool@? ->@? Bool@H) ->@X Bool@? ->@? Bool@Z"]
  result: "(Bool@? ->@L Bool@?) ->@X Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-3ef850a13cb3"
  op: "subtype_join"
  args: ["(Bool@U ->@X Bool@U) ->@N Bool@? ->@X Bool@?", "(Bool@U ->@N Bool@? ->@? Bool@?) ->@U Bool@? ->@X Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-278584846469"
  op: "subtype_meet"
  args: ["Bool@Z", "Bool@Y"]
  result: "Bool@N"
  tags: ["types"]
- id: "subtype_meet-2940a58ee759"
  op: "subtype_meet"
  args: ["Bool@? ->@H Bool@H", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c26faff4658a"
  op: "subtype_meet"
  args: ["Bool@N ->@X Bool@?", "Bool@L ->@Y Bool@U"]
  result: "Bool@N ->@N Bool@?"
  tags: ["types"]
- id: "subtype_meet-4b078f65ad59"
  op: "subtype_meet"
  args: ["Bool@N ->@X Bool@?", "Bool@L ->@? Bool@H"]
  result: "Bool@N ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-3035aea84ce8"
  op: "subtype_meet"
  args: ["Bool@L ->@N Bool@L", "Bool@? ->@? Bool@L"]
  result: "Bool@? ->@? Bool@L"
  tags: ["types"]
- id: "subtype_meet-c5668b52b0e1"
  op: "subtype_meet"
  args: ["Bool@? ->@L Bool@U", "Bool@? ->@U Bool@?"]
  result: "Bool@? ->@L Bool@?"
  tags: ["types"]
- id: "subtype_meet-fe8d9ba760ec"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@H", "Bool@N ->@U Bool@N"]
  result: "Bool@? ->@? Bool@N"
  tags: ["types"]
- id: "subtype_meet-cad0922d35b7"
  op: "subtype_meet"
  args: ["(Bool@Z ->@Z Bool@Z) ->@N Bool@L", "Bool@Z ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d9acb51e83e9"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@L) ->@H Bool@Z", "Bool@L ->@H Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-86a48e664ad4"
  op: "subtype_meet"
  args: ["(Bool@L ->@? Bool@?) ->@Z Bool@Y", "(Bool@L ->@? Bool@Z) ->@? Bool@?"]
  result: "(Bool@L ->@? Bool@?) ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-c522bb7b5518"
  op: "subtype_meet"
  args: ["Bool@Y ->@Y Bool@Z ->@H Bool@X", "Bool@L ->@U Bool@? ->@? Bool@N"]
  result: "Bool@Y ->@Y Bool@? ->@? Bool@N"
  tags: ["types"]
- id: "subtype_meet-89b2ad577537"
  op: "subtype_meet"
  args: ["Bool@U ->@X Bool@N ->@? Bool@?", "Bool@U ->@? Bool@? ->@Z Bool@?"]
  result: "Bool@U ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-453481172d62"
  op: "subtype_meet"
  args: ["Bool@U ->@U Bool@? ->@Y Bool@?", "(Bool@N ->@N Bool@N) ->@U Bool@? ->@U Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-fb09ac5c3e17"
  op: "subtype_meet"
  args: ["(Bool@? ->@X Bool@?) ->@? Bool@Z ->@Z Bool@Z", "(Bool@? ->@? Bool@?) ->@L Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-76548b05c855"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@?) ->@X Bool@Y ->@Z Bool@?", "Bool@U ->@X Bool@? ->@H Bool@N"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-6639466d729a"
  op: "stamp"
  args: ["Bool@Z", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-7e6b51886f72"
  op: "stamp"
  args: ["Bool@L", "Z"]
  result: "Bool@Z"
  tags: ["types"]
- id: "stamp-ff56a58334cf"
  op: "stamp"
  args: ["Bool@U", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-036fd03f457a"
  op: "stamp"
  args: ["Bool@N ->@U Bool@L", "?"]
  result: "Bool@N ->@? Bool@L"
  tags: ["types"]
- id: "stamp-0a26d12af4b9"
  op: "stamp"
  args: ["Bool@Z ->@L Bool@H", "N"]
  result: "Bool@Z ->@N Bool@H"
  tags: ["types"]
- id: "stamp-1a8cc9d0dec3"
  op: "stamp"
  args: ["Bool@L ->@H Bool@?", "?"]
  result: "Bool@L ->@H Bool@?"
  tags: ["types"]
- id: "stamp-3b0a4fdbc412"
  op: "stamp"
  args: ["Bool@Y ->@N Bool@Z", "?"]
  result: "Bool@Y ->@? Bool@Z"
  tags: ["types"]
- id: "stamp-b24244bffd5c"
  op: "stamp"
  args: ["Bool@Y ->@Z Bool@Y", "?"]
  result: "Bool@Y ->@? Bool@Y"
  tags: ["types"]
- id: "stamp-4d97a744536d"
  op: "stamp"
  args: ["Bool@U ->@N Bool@?", "U"]
  result: "Bool@U ->@U Bool@?"
  tags: ["types"]
- id: "stamp-e84c1d4b37a2"
  op: "stamp"
  args: ["Bool@? ->@X Bool@N", "?"]
  result: "Bool@? ->@? Bool@N"
  tags: ["types"]
- id: "stamp-dae943286700"
  op: "stamp"
  args: ["Bool@? ->@Y Bool@U", "X"]
  result: "Bool@? ->@U Bool@U"
  tags: ["types"]
- id: "stamp-9aeab5b89c63"
  op: "stamp"
  args: ["(Bool@H ->@H Bool@N) ->@U Bool@Z", "?"]
  result: "(Bool@H ->@H Bool@N) ->@? Bool@Z"
  tags: ["types"]
- id: "stamp-21b686a2770c"
  op: "stamp"
  args: ["(Bool@H ->@H Bool@U) ->@N Bool@H", "?"]
  result: "(Bool@H ->@H Bool@U) ->@? Bool@H"
  tags: ["types"]
- id: "stamp-8727b22f73b9"
  op: "stamp"
  args: ["(Bool@? ->@H Bool@X) ->@Z Bool@?", "?"]
  result: "(Bool@? ->@H Bool@X) ->@? Bool@?"
  tags: ["types"]
- id: "stamp-56be1502ba96"
  op: "stamp"
  args: ["(Bool@H ->@? Bool@?) ->@X Bool@? ->@Z Bool@N", "?"]
  result: "(Bool@H ->@? Bool@?) ->@? Bool@? ->@Z Bool@N"
  tags: ["types"]
- id: "precise-24679bcabb74"
  op: "precise"
  args: ["Bool@?", "Bool@? ->@? Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e1904a480807"
  op: "precise"
  args: ["Bool@H ->@Z Bool@H", "Bool@H ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-c106b06532b0"
  op: "precise"
  args: ["Bool@X ->@X Bool@N", "Bool@? ->@X Bool@N"]
  result: true
  tags: ["types"]
- id: "precise-c831098ba30f"
  op: "precise"
  args: ["Bool@N ->@H Bool@U", "Bool@N ->@L Bool@U"]
  result: false
  tags: ["types", "negative"]
- id: "precise-61b0285b1bf4"
  op: "precise"
  args: ["Bool@N ->@U Bool@N", "Bool@? ->@U Bool@Z"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e05682ce3149"
  op: "precise"
  args: ["Bool@L ->@X Bool@Z", "Bool@? ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-83424b43ba0f"
  op: "precise"
  args: ["Bool@Y ->@U Bool@N", "Bool@Y ->@? Bool@N"]
  result: true
  tags: ["types"]
- id: "precise-49f328e39e8a"
  op: "precise"
  args: ["Bool@Z ->@Z Bool@Z", "(Bool@? ->@? Bool@?) ->@? Bool@Z"]
  result: false
  tags: ["types", "negative"]
- id: "precise-482692b137a1"
  op: "precise"
  args: ["Bool@X ->@X Bool@L ->@Z Bool@Z", "Bool@? ->@X Bool@L ->@Z Bool@Z"]
  result: true
  tags: ["types"]
- id: "precise-a164487f9efe"
  op: "precise"
  args: ["Bool@X ->@L Bool@Y ->@X Bool@?", "Bool@X ->@L Bool@? ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-ab61aa06cbed"
  op: "precise"
  args: ["Bool@Z ->@? Bool@? ->@Z Bool@Y", "Bool@Z ->@? Bool@X ->@? Bool@Y"]
  result: false
  tags: ["types", "negative"]
- id: "precise-482e49dbc1fd"
  op: "precise"
  args: ["Bool@Y ->@Z Bool@Z ->@Z Bool@N", "Bool@Y ->@Z Bool@Z ->@? Bool@N"]
  result: true
  tags: ["types"]
- id: "precise-73d500f387e1"
  op: "precise"
  args: ["Bool@U ->@U Bool@? ->@Z Bool@H", "Bool@U ->@U Bool@? ->@Z Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-b7513fefb3d9"
  op: "precise"
  args: ["(Bool@X ->@N Bool@Y) ->@L Bool@? ->@X Bool@H", "(Bool@X ->@N Bool@Y) ->@L Bool@? ->@X Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-d12b89ded213"
  op: "precise"
  args: ["(Bool@? ->@Z Bool@Z) ->@X Bool@Y ->@Z Bool@L", "(Bool@? ->@? Bool@Z ->@Z Bool@Z) ->@X Bool@? ->@Z Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "refine-75f580ac7348"
  op: "refine"
  args: ["Bool@X ->@Y Bool@Z", "Bool@? ->@L Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "refine-62a43315d8e4"
  op: "refine"
  args: ["Bool@N ->@H Bool@X", "Bool@? ->@Z Bool@X"]
  result: null
  tags: ["types", "negative"]
- id: "refine-202b6c9b5f4b"
  op: "refine"
  args: ["Bool@L ->@U Bool@?", "Bool@L ->@? Bool@X"]
  result: "Bool@L ->@U Bool@X"
  tags: ["types"]
- id: "refine-e7ffc24ba040"
  op: "refine"
  args: ["Bool@L ->@? Bool@H", "Bool@X ->@X Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0cb799a772b3"
  op: "refine"
  args: ["Bool@Y ->@L Bool@H", "Bool@Y ->@L Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "refine-922416404470"
  op: "refine"
  args: ["Bool@Y ->@? Bool@X", "Bool@? ->@Z Bool@X"]
  result: "Bool@Y ->@Z Bool@X"
  tags: ["types"]
- id: "refine-4f8082ca6b3e"
  op: "refine"
  args: ["Bool@? ->@H Bool@N", "Bool@H ->@H Bool@?"]
  result: "Bool@H ->@H Bool@N"
  tags: ["types"]
- id: "refine-ccb202a12682"
  op: "refine"
  args: ["Bool@? ->@L Bool@Z", "Bool@Y ->@? Bool@?"]
  result: "Bool@Y ->@L Bool@Z"
  tags: ["types"]
- id: "refine-1d490d32145e"
  op: "refine"
  args: ["Bool@? ->@? Bool@X", "Bool@X ->@? Bool@X"]
  result: "Bool@X ->@? Bool@X"
  tags: ["types"]
- id: "refine-0f1d40e4e6c6"
  op: "refine"
  args: ["Bool@? ->@? Bool@N", "Bool@X ->@L Bool@?"]
  result: "Bool@X ->@L Bool@N"
  tags: ["types"]
- id: "refine-dde88d7fe06a"
  op: "refine"
  args: ["(Bool@Z ->@? Bool@Z) ->@Z Bool@N", "(Bool@Z ->@N Bool@?) ->@Z Bool@?"]
  result: "(Bool@Z ->@N Bool@Z) ->@Z Bool@N"
  tags: ["types"]
- id: "refine-2309b29aa8e3"
  op: "refine"
  args: ["(Bool@? ->@N Bool@Z) ->@? Bool@Y", "(Bool@H ->@N Bool@X) ->@? Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f93d740669ce"
  op: "refine"
  args: ["Bool@? ->@N Bool@? ->@? Bool@X", "Bool@L ->@? Bool@H ->@N Bool@X"]
  result: "Bool@L ->@N Bool@H ->@N Bool@X"
  tags: ["types"]
- id: "refine-5e347f844da9"
  op: "refine"
  args: ["(Bool@N ->@N Bool@?) ->@U Bool@Z ->@? Bool@?", "(Bool@Z ->@N Bool@?) ->@U Bool@Z ->@U Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "refine-7d4a8b480218"
  op: "refine"
  args: ["(Bool@N ->@Z Bool@Z) ->@Z Bool@H ->@N Bool@?", "(Bool@? ->@Z Bool@Z) ->@Z Bool@H ->@N Bool@U"]
  result: "(Bool@N ->@Z Bool@Z) ->@Z Bool@H ->@N Bool@U"
  tags: ["types"]
- id: "interior.subtype-4c42539bd3a5"
  op: "interior.subtype"
  args: ["Bool@Y", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-b10b1e682850"
  op: "interior.subtype"
  args: ["Bool@? ->@X Bool@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-37c012cf6d89"
  op: "interior.subtype"
  args: ["Bool@Y ->@Y Bool@?", "Bool@? ->@Y Bool@N"]
  result: "<Bool@Y ->@Y Bool@?,Bool@? ->@Y Bool@N>"
  tags: ["types"]
- id: "interior.subtype-39bd6c2ea6ca"
  op: "interior.subtype"
  args: ["Bool@? ->@H Bool@?", "Bool@Z ->@? Bool@X"]
  result: "<Bool@? ->@H Bool@?,Bool@Z ->@H Bool@X>"
  tags: ["types"]
- id: "interior.subtype-902dd84f36d8"
  op: "interior.subtype"
  args: ["Bool@Z ->@Y Bool@Z", "(Bool@N ->@N Bool@N) ->@? Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f89bf02378ad"
  op: "interior.subtype"
  args: ["Bool@Z ->@? Bool@Z", "Bool@Z ->@Y Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-aa5352451884"
  op: "interior.subtype"
  args: ["(Bool@H ->@L Bool@H) ->@? Bool@L", "(Bool@? ->@L Bool@N) ->@L Bool@?"]
  result: "<(Bool@H ->@L Bool@H) ->@L Bool@L,(Bool@H ->@L Bool@N) ->@L Bool@?>"
  tags: ["types"]
- id: "interior.subtype-acac20c2395d"
  op: "interior.subtype"
  args: ["(Bool@N ->@Z Bool@H) ->@? Bool@H", "(Bool@Y ->@Z Bool@?) ->@L Bool@?"]
  result: "<(Bool@N ->@Z Bool@H) ->@L Bool@H,(Bool@Y ->@Z Bool@?) ->@L Bool@H>"
  tags: ["types"]
- id: "interior.subtype-5446900d40d6"
  op: "interior.subtype"
  args: ["(Bool@Z ->@X Bool@N) ->@? Bool@?", "(Bool@H ->@N Bool@X) ->@U Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6214f5c9017a"
  op: "interior.subtype"
  args: ["Bool@Z ->@Z Bool@L ->@? Bool@?", "Bool@N ->@U Bool@? ->@X Bool@?"]
  result: "<Bool@Z ->@Z Bool@L ->@? Bool@?,Bool@N ->@U Bool@L ->@X Bool@?>"
  tags: ["types"]
- id: "interior.subtype-6abc6d3750aa"
  op: "interior.subtype"
  args: ["(Bool@Z ->@? Bool@X) ->@Z Bool@?", "(Bool@H ->@? Bool@X) ->@? Bool@L"]
  result: "<(Bool@Z ->@? Bool@X) ->@Z Bool@L,(Bool@H ->@? Bool@X) ->@? Bool@L>"
  tags: ["types"]
- id: "interior.subtype-0b71359f0883"
  op: "interior.subtype"
  args: ["Bool@Y ->@? Bool@? ->@? Bool@H", "Bool@Y ->@H Bool@L ->@N Bool@?"]
  result: "<Bool@Y ->@? Bool@? ->@? Bool@H,Bool@Y ->@H Bool@L ->@N Bool@H>"
  tags: ["types"]
- id: "interior.subtype-68560655f9a1"
  op: "interior.subtype"
  args: ["Bool@? ->@U Bool@? ->@? Bool@H", "Bool@H ->@U Bool@Y ->@X Bool@?"]
  result: "<Bool@H ->@U Bool@? ->@? Bool@H,Bool@H ->@U Bool@Y ->@X Bool@H>"
  tags: ["types"]
- id: "interior.subtype-091b0047600d"
  op: "interior.subtype"
  args: ["(Bool@X ->@? Bool@?) ->@H Bool@N ->@N Bool@X", "(Bool@U ->@Y Bool@Z) ->@? Bool@X ->@X Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-af27379a143f"
  op: "interior.subtype"
  args: ["(Bool@? ->@? Bool@?) ->@X Bool@L ->@? Bool@X", "(Bool@? ->@N Bool@N) ->@X Bool@? ->@H Bool@U"]
  result: "<(Bool@? ->@? Bool@?) ->@X Bool@L ->@? Bool@X,(Bool@? ->@N Bool@N) ->@X Bool@L ->@H Bool@U>"
  tags: ["types"]
- id: "merge.subtype-48cbd5e39f25"
  op: "merge.subtype"
  args: ["Bool@N ->@X Bool@?", "Bool@N ->@X Bool@?", "Bool@N ->@? Bool@L"]
  result: "<Bool@N ->@X Bool@L,Bool@N ->@? Bool@L>"
  tags: ["types"]
- id: "merge.subtype-dcef14fca7f1"
  op: "merge.subtype"
  args: ["Bool@L ->@Y Bool@Y", "Bool@? ->@H Bool@Y", "Bool@? ->@? Bool@Y"]
  result: "<Bool@L ->@Y Bool@Y,Bool@L ->@H Bool@Y>"
  tags: ["types"]
- id: "merge.subtype-47f69194e25f"
  op: "merge.subtype"
  args: ["Bool@Y ->@N Bool@H", "Bool@Y ->@? Bool@Z", "Bool@? ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b057bb9f4453"
  op: "merge.subtype"
  args: ["Bool@? ->@Z Bool@N", "Bool@L ->@? Bool@Y", "Bool@X ->@H Bool@Y"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-cfaf08e72088"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@H", "Bool@L ->@? Bool@H", "Bool@N ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-59f7898f66cf"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@L", "Bool@L ->@U Bool@X", "Bool@? ->@? Bool@X"]
  result: "<Bool@? ->@? Bool@L,Bool@L ->@? Bool@X>"
  tags: ["types"]
- id: "merge.subtype-17cf8990e782"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@U", "Bool@? ->@? Bool@U", "Bool@L ->@H Bool@U"]
  result: "<Bool@? ->@? Bool@U,Bool@L ->@H Bool@U>"
  tags: ["types"]
- id: "merge.subtype-abe4af38c264"
  op: "merge.subtype"
  args: ["Bool@H ->@? Bool@N", "Bool@L ->@N Bool@? ->@? Bool@?", "Bool@L ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-15dc27747725"
  op: "merge.subtype"
  args: ["(Bool@H ->@? Bool@L) ->@N Bool@N", "(Bool@H ->@? Bool@L) ->@Y Bool@H", "(Bool@H ->@X Bool@L) ->@? Bool@?"]
  result: "<(Bool@H ->@? Bool@L) ->@N Bool@N,(Bool@H ->@X Bool@L) ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-7ed280c81ea0"
  op: "merge.subtype"
  args: ["Bool@Z ->@Y Bool@L ->@N Bool@H", "Bool@Z ->@Y Bool@L ->@U Bool@?", "Bool@L ->@U Bool@? ->@H Bool@H"]
  result: "<Bool@Z ->@Y Bool@L ->@N Bool@H,Bool@L ->@U Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-bb2f6d54f618"
  op: "merge.subtype"
  args: ["Bool@? ->@N Bool@? ->@X Bool@H", "Bool@N ->@Z Bool@X ->@X Bool@H", "Bool@? ->@H Bool@? ->@X Bool@?"]
  result: "<Bool@? ->@N Bool@? ->@X Bool@H,Bool@? ->@H Bool@? ->@X Bool@H>"
  tags: ["types"]
- id: "merge.subtype-50e332f85f60"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@N ->@? Bool@L", "Bool@L ->@Z Bool@N ->@? Bool@?", "Bool@? ->@? Bool@N ->@? Bool@Z"]
  result: "<Bool@? ->@? Bool@N ->@? Bool@L,Bool@L ->@? Bool@N ->@? Bool@Z>"
  tags: ["types"]
- id: "merge.subtype-ad09981f2725"
  op: "merge.subtype"
  args: ["(Bool@? ->@? Bool@Z) ->@U Bool@?", "(Bool@? ->@? Bool@Z) ->@U Bool@U", "(Bool@? ->@U Bool@?) ->@U Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-4d2dc8d4ca33"
  op: "merge.subtype"
  args: ["(Bool@N ->@Z Bool@N) ->@L Bool@L ->@U Bool@U", "(Bool@? ->@Z Bool@N) ->@Z Bool@Z ->@? Bool@U", "(Bool@Y ->@? Bool@L) ->@Z Bool@? ->@? Bool@U"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b19702cb0a5a"
  op: "merge.subtype"
  args: ["(Bool@Z ->@U Bool@?) ->@? Bool@L ->@? Bool@Z", "(Bool@H ->@X Bool@?) ->@H Bool@? ->@U Bool@Z", "(Bool@? ->@X Bool@L) ->@H Bool@L ->@? Bool@Z"]
  result: "<(Bool@Z ->@U Bool@?) ->@? Bool@L ->@? Bool@Z,(Bool@H ->@X Bool@L) ->@H Bool@L ->@? Bool@Z>"
  tags: ["types"]
- id: "compose.subtype-f9115a4c1f78"
  op: "compose.subtype"
  args: ["<Bool@X,Bool@?>", "<Bool@X,Bool@U>"]
  result: "<Bool@X,Bool@U>"
  tags: ["types"]
- id: "compose.subtype-90e8eda48a3a"
  op: "compose.subtype"
  args: ["<Bool@U,Bool@U>", "<Bool@L,Bool@Y>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-81c191c858ef"
  op: "compose.subtype"
  args: ["<Bool@Z,Bool@?>", "<Bool@L ->@? Bool@U,Bool@L ->@U Bool@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0e19483878fb"
  op: "compose.subtype"
  args: ["<Bool@L ->@U Bool@?,Bool@L ->@? Bool@?>", "<Bool@L ->@U Bool@X,Bool@L ->@U Bool@X>"]
  result: "<Bool@L ->@U Bool@?,Bool@L ->@U Bool@X>"
  tags: ["types"]
- id: "compose.subtype-8c403ac9c418"
  op: "compose.subtype"
  args: ["<Bool@Y ->@H Bool@?,Bool@Y ->@H Bool@U>", "<Bool@? ->@L Bool@U,Bool@? ->@Z Bool@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-62a708861531"
  op: "compose.subtype"
  args: ["<Bool@Y ->@Y Bool@N,Bool@? ->@U Bool@N>", "<Bool@N ->@U Bool@?,Bool@L ->@U Bool@?>"]
  result: "<Bool@Y ->@Y Bool@N,Bool@L ->@U Bool@?>"
  tags: ["types"]
- id: "compose.subtype-53366b77ee5b"
  op: "compose.subtype"
  args: ["<Bool@? ->@L Bool@?,Bool@L ->@L Bool@U>", "<Bool@L ->@N Bool@U,Bool@L ->@Y Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d49154442df9"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@Z,Bool@Z ->@? Bool@?>", "<Bool@Z ->@Y Bool@Z,Bool@Z ->@Y Bool@Z>"]
  result: "<Bool@? ->@? Bool@Z,Bool@Z ->@Y Bool@Z>"
  tags: ["types"]
- id: "compose.subtype-9bd79f390308"
  op: "compose.subtype"
  args: ["<(Bool@H ->@U Bool@?) ->@X Bool@X,(Bool@H ->@U Bool@U) ->@U Bool@H>", "<(Bool@? ->@U Bool@?) ->@? Bool@N,(Bool@? ->@U Bool@U) ->@? Bool@N>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f469314f7a34"
  op: "compose.subtype"
  args: ["<(Bool@N ->@? Bool@L) ->@? Bool@L,(Bool@? ->@N Bool@L) ->@? Bool@L>", "<(Bool@U ->@N Bool@?) ->@? Bool@L,(Bool@U ->@? Bool@?) ->@? Bool@L>"]
  result: "<(Bool@N ->@? Bool@L) ->@? Bool@L,(Bool@U ->@? Bool@L) ->@? Bool@L>"
  tags: ["types"]
- id: "compose.subtype-23432703e615"
  op: "compose.subtype"
  args: ["<(Bool@Z ->@? Bool@H) ->@Y Bool@L,(Bool@? ->@? Bool@?) ->@? Bool@L>", "<(Bool@U ->@N Bool@?) ->@L Bool@?,(Bool@? ->@? Bool@N) ->@L Bool@N>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f9025f779474"
  op: "compose.subtype"
  args: ["<(Bool@? ->@? Bool@U) ->@? Bool@Y,(Bool@Y ->@? Bool@?) ->@U Bool@Y>", "<(Bool@? ->@H Bool@L) ->@U Bool@Y,(Bool@Y ->@H Bool@L) ->@U Bool@Y>"]
  result: "<(Bool@? ->@H Bool@U) ->@? Bool@Y,(Bool@Y ->@H Bool@L) ->@U Bool@Y>"
  tags: ["types"]
- id: "compose.subtype-e04f9981122d"
  op: "compose.subtype"
  args: ["<(Bool@X ->@? Bool@U) ->@N Bool@X ->@N Bool@U,(Bool@X ->@Z Bool@X) ->@? Bool@L ->@X Bool@U>", "<(Bool@X ->@Z Bool@X) ->@? Bool@? ->@X Bool@?,(Bool@? ->@N Bool@X) ->@N Bool@? ->@H Bool@?>"]
  result: "<(Bool@X ->@? Bool@U) ->@N Bool@X ->@N Bool@U,(Bool@? ->@N Bool@X) ->@N Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-a5843c27009a"
  op: "compose.subtype"
  args: ["<(Bool@Y ->@N Bool@?) ->@H Bool@H ->@U Bool@H,(Bool@? ->@N Bool@?) ->@H Bool@N ->@U Bool@H>", "<(Bool@Y ->@N Bool@?) ->@H Bool@? ->@U Bool@H,(Bool@H ->@? Bool@N) ->@H Bool@N ->@U Bool@H>"]
  result: "<(Bool@Y ->@N Bool@?) ->@H Bool@H ->@U Bool@H,(Bool@H ->@? Bool@N) ->@H Bool@N ->@U Bool@H>"
  tags: ["types"]
- id: "compose.subtype-b2b079052d9b"
  op: "compose.subtype"
  args: ["<(Bool@? ->@? Bool@?) ->@Y Bool@X ->@H Bool@N,(Bool@H ->@L Bool@L) ->@? Bool@X ->@H Bool@U>", "<(Bool@? ->@L Bool@L) ->@U Bool@X ->@H Bool@U,(Bool@? ->@L Bool@L) ->@? Bool@? ->@H Bool@U>"]
  result: "<(Bool@? ->@? Bool@?) ->@Y Bool@X ->@H Bool@N,(Bool@H ->@L Bool@L) ->@? Bool@? ->@H Bool@U>"
  tags: ["types"]
