format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "powerset"
semantics: "interval"
cases:
- id: "subtype-59b606978110"
  op: "subtype"
  args: ["Bool@{M,H} ->@{M,H} Bool@{M,H}", "Bool@{L,H}"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-39f0e796bc25"
  op: "subtype"
  args: ["Bool@M ->@L Bool@L", "Bool@M ->@L Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-d5c14fc8aab1"
  op: "subtype"
  args: ["Bool@M ->@M Bool@{L,H}", "Bool@{L,M} ->@M Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-f3725dfd7e0d"
  op: "subtype"
  args: ["Bool@M ->@{M,H} Bool@H", "Bool@M ->@H Bool@{M,H}"]
  result: true
  tags: ["types"]
- id: "subtype-07c488683992"
  op: "subtype"
  args: ["Bool@? ->@{L,M} Bool@M", "Bool@M ->@{L,H} Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-c3766dcd1877"
  op: "subtype"
  args: ["Bool@L ->@{L,M} Bool@L", "(Bool@? ->@? Bool@?) ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d058d472e9a4"
  op: "subtype"
  args: ["Bool@{L,H} ->@M Bool@?", "Bool@H ->@M Bool@H ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-f6e3cdbf9ff9"
  op: "subtype"
  args: ["Bool@?", "(Bool@L ->@L Bool@L) ->@L Bool@? ->@L Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-dabcabafd107"
  op: "subtype"
  args: ["(Bool@{L,M} ->@{L,H} Bool@?) ->@? Bool@{M,H} ->@L Bool@L", "(Bool@{L,M} ->@? Bool@?) ->@{M,H} Bool@H ->@L Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-dfd19ce889cd"
  op: "subtype"
  args: ["(Bool@{L,H} ->@H Bool@{L,H}) ->@L Bool@{L,M} ->@L Bool@{M,H}", "(Bool@? ->@? Bool@{M,H}) ->@M Bool@L ->@{M,H} Bool@{M,H}"]
  result: true
  tags: ["types"]
- id: "subtype_join-ea0903abd8c0"
  op: "subtype_join"
  args: ["Bool@M", "Bool@{M,H} ->@{M,H} Bool@{M,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-143cef9e21b1"
  op: "subtype_join"
  args: ["Bool@L ->@{L,M} Bool@{M,H}", "Bool@? ->@H Bool@{L,H}"]
  result: "Bool@L ->@H Bool@{M,H}"
  tags: ["types"]
- id: "subtype_join-6af27ca0379d"
  op: "subtype_join"
  args: ["Bool@L ->@? Bool@H", "Bool@L ->@? Bool@?"]
  result: "Bool@L ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-9c03f6454200"
  op: "subtype_join"
  args: ["Bool@{M,H} ->@{M,H} Bool@{L,M}", "Bool@{L,H} ->@? Bool@M"]
  result: "Bool@? ->@{M,H} Bool@M"
  tags: ["types"]
- id: "subtype_join-35a646b806ce"
  op: "subtype_join"
  args: ["Bool@? ->@M Bool@M", "Bool@M ->@{L,H} Bool@{M,H}"]
  result: "Bool@{L,M} ->@{M,H} Bool@{M,H}"
  tags: ["types"]
- id: "subtype_join-fce47e103d71"
  op: "subtype_join"
  args: ["Bool@L ->@? Bool@H", "(Bool@L ->@L Bool@L) ->@{L,M} Bool@{L,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-74fa832d7c1d"
  op: "subtype_join"
  args: ["Bool@H ->@{L,H} Bool@{L,H} ->@{L,H} Bool@{L,H}", "Bool@{L,H} ->@{L,H} Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-1b5bc1a3a472"
  op: "subtype_join"
  args: ["(Bool@H ->@{L,M} Bool@L) ->@{L,M} Bool@M", "(Bool@H ->@{L,M} Bool@{L,M}) ->@? Bool@M"]
  result: "(Bool@H ->@{L,M} Bool@L) ->@? Bool@M"
  tags: ["types"]
- id: "subtype_join-172cd0f7a090"
  op: "subtype_join"
  args: ["Bool@? ->@{L,M} Bool@H ->@? Bool@M", "Bool@H ->@L Bool@H ->@M Bool@{L,M}"]
  result: "Bool@? ->@{L,M} Bool@H ->@{M,H} Bool@M"
  tags: ["types"]
- id: "subtype_join-6a618a2b0cd1"
  op: "subtype_join"
  args: ["Bool@? ->@{L,H} Bool@H ->@{L,M} Bool@H", "Bool@M ->@? (Bool@L ->@L Bool@L) ->@{L,H} Bool@{M,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-4c3e8feaf15a"
  op: "subtype_meet"
  args: ["Bool@L ->@M Bool@{M,H}", "Bool@? ->@? Bool@{M,H}"]
  result: "Bool@? ->@{L,M} Bool@{M,H}"
  tags: ["types"]
- id: "subtype_meet-0d868b5ba7c4"
  op: "subtype_meet"
  args: ["Bool@M ->@? Bool@M", "Bool@{L,M} ->@L Bool@M"]
  result: "Bool@M ->@L Bool@M"
  tags: ["types"]
- id: "subtype_meet-d3e925f87c14"
  op: "subtype_meet"
  args: ["Bool@H ->@M Bool@L", "Bool@{M,H} ->@M Bool@{L,H}"]
  result: "Bool@H ->@M Bool@L"
  tags: ["types"]
- id: "subtype_meet-b835d6856de0"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@L) ->@L Bool@H", "Bool@{L,H} ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-b52bbe4adfdb"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@L) ->@{M,H} Bool@{M,H}", "Bool@{L,M} ->@M Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e874b807e526"
  op: "subtype_meet"
  args: ["Bool@{L,H}", "(Bool@{L,M} ->@{M,H} Bool@L) ->@{L,H} Bool@L ->@L Bool@{L,M}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-ed77c705c2ca"
  op: "subtype_meet"
  args: ["Bool@? ->@{L,M} Bool@H", "Bool@{L,M} ->@H Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-8cf703a4a500"
  op: "subtype_meet"
  args: ["Bool@{L,H} ->@H Bool@{L,H} ->@{L,H} Bool@{M,H}", "Bool@L ->@{M,H} Bool@{L,H} ->@H Bool@H"]
  result: "Bool@{L,H} ->@{M,H} Bool@{L,H} ->@{L,H} Bool@{M,H}"
  tags: ["types"]
- id: "subtype_meet-31dd186524f9"
  op: "subtype_meet"
  args: ["Bool@{L,H} ->@{L,M} Bool@M ->@M Bool@L", "Bool@H ->@{M,H} Bool@M ->@? Bool@H"]
  result: "Bool@H ->@{L,M} Bool@M ->@{L,M} Bool@L"
  tags: ["types"]
- id: "subtype_meet-460c2c8461f0"
  op: "subtype_meet"
  args: ["(Bool@{M,H} ->@{L,H} Bool@?) ->@M Bool@M", "(Bool@M ->@H Bool@?) ->@? Bool@H"]
  result: "(Bool@M ->@H Bool@?) ->@{L,M} Bool@M"
  tags: ["types"]
- id: "stamp-80cad680db7c"
  op: "stamp"
  args: ["Bool@{L,M}", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-42d046fca4bd"
  op: "stamp"
  args: ["Bool@{L,H}", "M"]
  result: "Bool@{M,H}"
  tags: ["types"]
- id: "stamp-f391f786f521"
  op: "stamp"
  args: ["Bool@L ->@M Bool@?", "?"]
  result: "Bool@L ->@{M,H} Bool@?"
  tags: ["types"]
- id: "stamp-6b7e5e52e54b"
  op: "stamp"
  args: ["Bool@L ->@H Bool@?", "L"]
  result: "Bool@L ->@H Bool@?"
  tags: ["types"]
- id: "stamp-d4e78d52bc5c"
  op: "stamp"
  args: ["Bool@H ->@? Bool@L", "M"]
  result: "Bool@H ->@{M,H} Bool@L"
  tags: ["types"]
- id: "stamp-d3d55641707b"
  op: "stamp"
  args: ["Bool@? ->@M Bool@{M,H}", "H"]
  result: "Bool@? ->@H Bool@{M,H}"
  tags: ["types"]
- id: "stamp-54d3a13c64f5"
  op: "stamp"
  args: ["(Bool@M ->@{L,M} Bool@M) ->@? Bool@{L,H}", "H"]
  result: "(Bool@M ->@{L,M} Bool@M) ->@H Bool@{L,H}"
  tags: ["types"]
- id: "stamp-7ccd14227f2c"
  op: "stamp"
  args: ["Bool@{L,H} ->@M Bool@H ->@M Bool@?", "{L,H}"]
  result: "Bool@{L,H} ->@{M,H} Bool@H ->@M Bool@?"
  tags: ["types"]
- id: "stamp-8f3de9e98411"
  op: "stamp"
  args: ["Bool@{M,H} ->@{L,M} Bool@? ->@? Bool@?", "?"]
  result: "Bool@{M,H} ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "stamp-cc281ddf9b63"
  op: "stamp"
  args: ["(Bool@{L,M} ->@H Bool@L) ->@{L,M} Bool@M ->@L Bool@L", "?"]
  result: "(Bool@{L,M} ->@H Bool@L) ->@? Bool@M ->@L Bool@L"
  tags: ["types"]
- id: "precise-4105ce8ab5ef"
  op: "precise"
  args: ["Bool@M", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-ae85d1e569cf"
  op: "precise"
  args: ["Bool@L ->@M Bool@{L,M}", "Bool@L ->@M Bool@{L,M}"]
  result: true
  tags: ["types"]
- id: "precise-f8b56086812d"
  op: "precise"
  args: ["Bool@L ->@H Bool@L", "Bool@L ->@H Bool@{L,H}"]
  result: true
  tags: ["types"]
- id: "precise-6ad6cade10d1"
  op: "precise"
  args: ["Bool@H ->@L Bool@M", "Bool@H ->@? Bool@{M,H}"]
  result: true
  tags: ["types"]
- id: "precise-298a04c6ce4b"
  op: "precise"
  args: ["Bool@H ->@{L,H} Bool@M", "Bool@H ->@? Bool@M"]
  result: true
  tags: ["types"]
- id: "precise-3a07b7c4ea80"
  op: "precise"
  args: ["Bool@{M,H} ->@{L,H} Bool@H", "Bool@H ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-ccb2911825e1"
  op: "precise"
  args: ["Bool@{M,H} ->@? Bool@{L,H}", "Bool@{L,H} ->@{M,H} Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d41a31eaa4ed"
  op: "precise"
  args: ["Bool@M ->@{L,M} Bool@{L,H} ->@H Bool@{L,M}", "Bool@{M,H} ->@{M,H} Bool@L ->@H Bool@M"]
  result: false
  tags: ["types", "negative"]
- id: "precise-601e86d1e487"
  op: "precise"
  args: ["Bool@{M,H} ->@M Bool@{M,H} ->@? Bool@M", "Bool@H ->@? Bool@H ->@? Bool@M"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f5acff5f3e28"
  op: "precise"
  args: ["(Bool@H ->@L Bool@H) ->@H Bool@H ->@H Bool@H", "(Bool@H ->@L Bool@?) ->@{M,H} Bool@{M,H} ->@{M,H} Bool@H"]
  result: true
  tags: ["types"]
- id: "refine-eed987699fed"
  op: "refine"
  args: ["Bool@M ->@M Bool@M", "Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ba42c10e6e2d"
  op: "refine"
  args: ["Bool@H ->@L Bool@H", "Bool@H ->@{L,M} Bool@{L,H}"]
  result: "Bool@H ->@L Bool@H"
  tags: ["types"]
- id: "refine-d5b4b087e05a"
  op: "refine"
  args: ["Bool@{L,M} ->@H Bool@{M,H}", "Bool@M ->@{M,H} Bool@{M,H}"]
  result: "Bool@M ->@H Bool@{M,H}"
  tags: ["types"]
- id: "refine-ad4b5f0c6837"
  op: "refine"
  args: ["Bool@{L,M} ->@{L,H} Bool@M", "Bool@{L,M} ->@{M,H} Bool@?"]
  result: "Bool@{L,M} ->@H Bool@M"
  tags: ["types"]
- id: "refine-282ee4fa13e6"
  op: "refine"
  args: ["Bool@? ->@L Bool@M", "Bool@L ->@{L,H} Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ed58e06b9ab7"
  op: "refine"
  args: ["Bool@? ->@L Bool@{M,H}", "Bool@H ->@{L,H} Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-674b284c7c96"
  op: "refine"
  args: ["Bool@H ->@{L,M} Bool@{L,M} ->@H Bool@L", "Bool@H ->@{L,H} Bool@{M,H} ->@{L,H} Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "refine-9b69f8040a44"
  op: "refine"
  args: ["Bool@{L,M} ->@M Bool@{L,H} ->@M Bool@?", "Bool@L ->@M Bool@? ->@{L,M} Bool@?"]
  result: "Bool@L ->@M Bool@{L,H} ->@M Bool@?"
  tags: ["types"]
- id: "refine-afddeaba1c3e"
  op: "refine"
  args: ["(Bool@L ->@? Bool@L) ->@? Bool@M ->@{L,M} Bool@M", "(Bool@{L,M} ->@H Bool@{L,H}) ->@H Bool@? ->@? Bool@M"]
  result: "(Bool@L ->@H Bool@L) ->@H Bool@M ->@{L,M} Bool@M"
  tags: ["types"]
- id: "refine-0980b40216f5"
  op: "refine"
  args: ["(Bool@{L,H} ->@M Bool@{L,M}) ->@L Bool@M ->@L Bool@L", "(Bool@H ->@M Bool@{L,M}) ->@L Bool@M ->@{L,M} Bool@L"]
  result: "(Bool@H ->@M Bool@{L,M}) ->@L Bool@M ->@L Bool@L"
  tags: ["types"]
- id: "interior.subtype-dbd23d6e1e09"
  op: "interior.subtype"
  args: ["Bool@H ->@{M,H} Bool@{L,H}", "Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-0f98e0d4a2c4"
  op: "interior.subtype"
  args: ["Bool@{L,H} ->@{L,H} Bool@{L,M}", "Bool@H ->@{M,H} Bool@?"]
  result: "<Bool@H ->@{L,H} Bool@{L,M},Bool@H ->@{M,H} Bool@?>"
  tags: ["types"]
- id: "interior.subtype-bb536d40864d"
  op: "interior.subtype"
  args: ["Bool@{L,H} ->@? Bool@{L,H}", "Bool@H ->@{L,H} Bool@L"]
  result: "<Bool@H ->@? Bool@L,Bool@H ->@{L,H} Bool@L>"
  tags: ["types"]
- id: "interior.subtype-45c2e5eb2ca6"
  op: "interior.subtype"
  args: ["Bool@{M,H} ->@{M,H} Bool@M", "Bool@M ->@{L,M} Bool@{M,H}"]
  result: "<Bool@{M,H} ->@M Bool@M,Bool@M ->@M Bool@{M,H}>"
  tags: ["types"]
- id: "interior.subtype-efb348687261"
  op: "interior.subtype"
  args: ["Bool@{M,H} ->@? Bool@M", "Bool@M ->@{M,H} Bool@M"]
  result: "<Bool@{M,H} ->@? Bool@M,Bool@M ->@{M,H} Bool@M>"
  tags: ["types"]
- id: "interior.subtype-ec45c35d26f1"
  op: "interior.subtype"
  args: ["Bool@{M,H} ->@? Bool@{M,H}", "Bool@{M,H} ->@{L,H} Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-949c3487d4c6"
  op: "interior.subtype"
  args: ["(Bool@H ->@L Bool@?) ->@{L,H} Bool@{L,M}", "(Bool@? ->@L Bool@M) ->@H Bool@H"]
  result: "<(Bool@H ->@L Bool@{M,H}) ->@{L,H} Bool@{L,M},(Bool@H ->@L Bool@M) ->@H Bool@H>"
  tags: ["types"]
- id: "interior.subtype-e4bab51df45f"
  op: "interior.subtype"
  args: ["Bool@? ->@H Bool@{M,H} ->@L Bool@L", "Bool@{M,H} ->@H Bool@{L,H} ->@L Bool@L"]
  result: "<Bool@{M,H} ->@H Bool@{M,H} ->@L Bool@L,Bool@{M,H} ->@H Bool@{L,H} ->@L Bool@L>"
  tags: ["types"]
- id: "interior.subtype-1c7b8f730803"
  op: "interior.subtype"
  args: ["(Bool@{L,M} ->@H Bool@H) ->@M Bool@H", "((Bool@? ->@? Bool@?) ->@? Bool@{M,H}) ->@{L,M} Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-7de33e46caac"
  op: "interior.subtype"
  args: ["Bool@{L,H} ->@M (Bool@? ->@? Bool@?) ->@L Bool@{L,M}", "Bool@M ->@{L,M} Bool@? ->@? Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-bf474842caf9"
  op: "merge.subtype"
  args: ["Bool@{L,M}", "Bool@H", "Bool@?"]
  result: "<Bool@{L,M},Bool@H>"
  tags: ["types"]
- id: "merge.subtype-2a2720f6d5b4"
  op: "merge.subtype"
  args: ["Bool@? ->@{M,H} Bool@{L,M}", "Bool@?", "Bool@M ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-9570ac771abb"
  op: "merge.subtype"
  args: ["Bool@L ->@? Bool@?", "Bool@L ->@{M,H} Bool@L", "Bool@L ->@H Bool@L"]
  result: "<Bool@L ->@? Bool@L,Bool@L ->@H Bool@L>"
  tags: ["types"]
- id: "merge.subtype-d18fb3f18118"
  op: "merge.subtype"
  args: ["Bool@{L,H} ->@L Bool@L", "Bool@L ->@L Bool@{L,M}", "Bool@? ->@H Bool@?"]
  result: "<Bool@{L,H} ->@L Bool@L,Bool@L ->@H Bool@?>"
  tags: ["types"]
- id: "merge.subtype-51af1c2fa659"
  op: "merge.subtype"
  args: ["Bool@? ->@H Bool@H", "Bool@? ->@{L,M} Bool@{L,H}", "Bool@L ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-40dd7e51add0"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@{L,H}", "Bool@{L,H} ->@M Bool@{L,M}", "Bool@L ->@{L,M} Bool@{M,H}"]
  result: "<Bool@? ->@{L,M} Bool@L,Bool@L ->@M Bool@{M,H}>"
  tags: ["types"]
- id: "merge.subtype-929b2b8ca7c0"
  op: "merge.subtype"
  args: ["Bool@M", "Bool@L ->@M Bool@L ->@? Bool@{M,H}", "Bool@L ->@M Bool@L ->@L Bool@{L,H}"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-dfb891a483ed"
  op: "merge.subtype"
  args: ["(Bool@L ->@H Bool@M) ->@? Bool@L", "(Bool@{L,H} ->@{M,H} Bool@{L,M}) ->@{M,H} Bool@H", "(Bool@{M,H} ->@{L,M} Bool@{M,H}) ->@H Bool@H"]
  result: "<(Bool@L ->@H Bool@M) ->@? Bool@L,(Bool@{M,H} ->@{L,M} Bool@M) ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-473623fdab03"
  op: "merge.subtype"
  args: ["(Bool@{M,H} ->@{L,M} Bool@M) ->@{L,M} Bool@?", "(Bool@{L,H} ->@? Bool@{L,M}) ->@? Bool@?", "(Bool@{M,H} ->@? Bool@?) ->@M Bool@H"]
  result: "<(Bool@{M,H} ->@{L,M} Bool@M) ->@{L,M} Bool@?,(Bool@H ->@{L,M} Bool@{L,M}) ->@M Bool@H>"
  tags: ["types"]
- id: "merge.subtype-d37d6631eaba"
  op: "merge.subtype"
  args: ["(Bool@? ->@{M,H} Bool@H) ->@L Bool@?", "(Bool@L ->@L Bool@H) ->@L Bool@{M,H}", "(Bool@M ->@M Bool@{M,H}) ->@{L,M} Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-dd754e39708e"
  op: "compose.subtype"
  args: ["<Bool@H,Bool@H>", "<Bool@?,Bool@?>"]
  result: "<Bool@H,Bool@H>"
  tags: ["types"]
- id: "compose.subtype-f544b525a95c"
  op: "compose.subtype"
  args: ["<Bool@L,Bool@L>", "<Bool@H ->@M Bool@{L,M},Bool@? ->@H Bool@{L,M}>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-571b18dec9d3"
  op: "compose.subtype"
  args: ["<Bool@?,Bool@{L,H}>", "<Bool@M ->@M Bool@L,Bool@M ->@{M,H} Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-17b5c6cf2648"
  op: "compose.subtype"
  args: ["<Bool@H ->@L Bool@L,Bool@H ->@L Bool@L>", "<Bool@M ->@L Bool@L,Bool@M ->@? Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d3f11c5868bb"
  op: "compose.subtype"
  args: ["<Bool@{L,M} ->@M Bool@L,Bool@{L,M} ->@M Bool@M>", "<Bool@M ->@{L,M} Bool@M,Bool@M ->@M Bool@{M,H}>"]
  result: "<Bool@M ->@M Bool@L,Bool@M ->@M Bool@{M,H}>"
  tags: ["types"]
- id: "compose.subtype-556c5dd8788b"
  op: "compose.subtype"
  args: ["<Bool@{L,H} ->@{L,M} Bool@{L,H},Bool@L ->@M Bool@{M,H}>", "<Bool@L ->@? Bool@M,Bool@L ->@? Bool@{M,H}>"]
  result: "<Bool@{L,H} ->@{L,M} Bool@L,Bool@L ->@{M,H} Bool@{M,H}>"
  tags: ["types"]
- id: "compose.subtype-4eea30e7c65f"
  op: "compose.subtype"
  args: ["<Bool@{L,H} ->@? Bool@H,Bool@? ->@{M,H} Bool@H>", "<Bool@M ->@{L,M} Bool@?,Bool@{L,M} ->@{M,H} Bool@{L,H}>"]
  result: "<Bool@H ->@{L,M} Bool@H,Bool@{L,M} ->@{M,H} Bool@H>"
  tags: ["types"]
- id: "compose.subtype-d0296ac64db6"
  op: "compose.subtype"
  args: ["<Bool@H ->@L Bool@H,Bool@M ->@{L,H} Bool@H>", "<(Bool@{L,M} ->@H Bool@?) ->@H Bool@{M,H},(Bool@M ->@M Bool@?) ->@H Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3d3a93799547"
  op: "compose.subtype"
  args: ["<(Bool@M ->@{L,M} Bool@{L,M}) ->@H Bool@{L,H},(Bool@{M,H} ->@{L,M} Bool@{L,M}) ->@H Bool@{M,H}>", "<(Bool@H ->@? Bool@L) ->@H Bool@{L,H},(Bool@H ->@L Bool@L) ->@H Bool@{L,H}>"]
  result: "<(Bool@M ->@{L,M} Bool@{L,M}) ->@H Bool@{L,H},(Bool@H ->@L Bool@L) ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-ea33b98d0172"
  op: "compose.subtype"
  args: ["<(Bool@{L,M} ->@M Bool@M) ->@M Bool@H ->@M Bool@H,(Bool@? ->@{L,M} Bool@M) ->@H Bool@{L,M} ->@M Bool@H>", "<(Bool@L ->@M Bool@M) ->@H Bool@{L,M} ->@{L,M} Bool@{L,H},(Bool@M ->@M Bool@{L,M}) ->@H Bool@L ->@? Bool@H>"]
  result: "<(Bool@L ->@M Bool@M) ->@M Bool@H ->@M Bool@H,(Bool@M ->@M Bool@{L,M}) ->@H Bool@L ->@{M,H} Bool@H>"
  tags: ["types"]
