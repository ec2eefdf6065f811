format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "subtype-b6ff727c760e"
  op: "subtype"
  args: ["Bool@L", "Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-d0fc79e6d4ce"
  op: "subtype"
  args: ["Bool@H", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-78db541bf784"
  op: "subtype"
  args: ["Bool@H", "Bool@L ->@H Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-307163ea5a17"
  op: "subtype"
  args: ["Bool@H ->@L Bool@?", "Bool@L ->@L Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-d230f1d531a9"
  op: "subtype"
  args: ["Bool@H ->@H Bool@L", "Bool@? ->@H Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-00fbe5f68ab3"
  op: "subtype"
  args: ["Bool@? ->@L Bool@H", "Bool@H ->@L Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-add56d5b4405"
  op: "subtype"
  args: ["Bool@L ->@H Bool@H", "Bool@L ->@H Bool@H ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c457012372d9"
  op: "subtype"
  args: ["(Bool@? ->@? Bool@H) ->@H Bool@?", "(Bool@H ->@L Bool@?) ->@H Bool@L ->@L Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-59583579f181"
  op: "subtype"
  args: ["(Bool@L ->@L Bool@?) ->@? Bool@H ->@H Bool@L", "(Bool@H ->@L Bool@L) ->@H Bool@H ->@? Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-48a3b8a27967"
  op: "subtype"
  args: ["(Bool@L ->@? Bool@L) ->@? Bool@L ->@? Bool@?", "(Bool@H ->@L Bool@L) ->@? Bool@L ->@H Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype_join-cfcc1e5daaa4"
  op: "subtype_join"
  args: ["(Bool@H ->@L Bool@H) ->@L Bool@L", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-84c23de5bd20"
  op: "subtype_join"
  args: ["Bool@H ->@L Bool@H", "Bool@? ->@? Bool@?"]
  result: "Bool@? ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-746e324dd0b0"
  op: "subtype_join"
  args: ["Bool@H ->@H Bool@L", "Bool@H ->@? Bool@?"]
  result: "Bool@H ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-5bfd653122b6"
  op: "subtype_join"
  args: ["Bool@? ->@H Bool@H", "Bool@L ->@H Bool@H"]
  result: "Bool@L ->@H Bool@H"
  tags: ["types"]
- id: "subtype_join-9f7e8dfa2ea7"
  op: "subtype_join"
  args: ["Bool@L ->@H Bool@L ->@L Bool@L", "Bool@L ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-666bd8925f6e"
  op: "subtype_join"
  args: ["(Bool@H ->@H Bool@H) ->@H Bool@L", "Bool@H ->@H Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-a7f12ec2825d"
  op: "subtype_join"
  args: ["(Bool@? ->@? Bool@?) ->@H Bool@?", "Bool@? ->@H Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-f1e52f44d264"
  op: "subtype_join"
  args: ["(Bool@L ->@L Bool@H) ->@L Bool@H", "(Bool@H ->@L Bool@?) ->@L Bool@?"]
  result: "(Bool@H ->@L Bool@?) ->@L Bool@H"
  tags: ["types"]
- id: "subtype_join-5eb7200de272"
  op: "subtype_join"
  args: ["Bool@H ->@? Bool@L ->@L Bool@H", "Bool@? ->@H Bool@L ->@? Bool@?"]
  result: "Bool@? ->@H Bool@L ->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-3453496d4c1b"
  op: "subtype_join"
  args: ["(Bool@H ->@L Bool@H) ->@H Bool@H ->@L Bool@H", "(Bool@H ->@? Bool@?) ->@H Bool@H ->@L Bool@H"]
  result: "(Bool@H ->@L Bool@?) ->@H Bool@H ->@L Bool@H"
  tags: ["types"]
- id: "subtype_meet-3e9ebf96641c"
  op: "subtype_meet"
  args: ["Bool@L", "Bool@? ->@L Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-fe5325d28acb"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L", "Bool@? ->@? Bool@H"]
  result: "Bool@? ->@L Bool@L"
  tags: ["types"]
- id: "subtype_meet-052f2108bd7b"
  op: "subtype_meet"
  args: ["Bool@? ->@H Bool@L", "Bool@L ->@? Bool@H"]
  result: "Bool@? ->@? Bool@L"
  tags: ["types"]
- id: "subtype_meet-8f388248dd78"
  op: "subtype_meet"
  args: ["Bool@? ->@H Bool@?", "Bool@L ->@H Bool@L"]
  result: "Bool@? ->@H Bool@L"
  tags: ["types"]
- id: "subtype_meet-8eef409205ec"
  op: "subtype_meet"
  args: ["Bool@H ->@H Bool@?", "(Bool@H ->@H Bool@H) ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-a22974b3e59b"
  op: "subtype_meet"
  args: ["Bool@? ->@L Bool@L ->@H Bool@?", "Bool@L ->@L Bool@L ->@? Bool@H"]
  result: "Bool@? ->@L Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-ec46b9d37b8c"
  op: "subtype_meet"
  args: ["(Bool@? ->@H Bool@H) ->@L Bool@L", "(Bool@? ->@? Bool@H) ->@H Bool@H"]
  result: "(Bool@? ->@H Bool@H) ->@L Bool@L"
  tags: ["types"]
- id: "subtype_meet-945a154b8280"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@H) ->@? Bool@L", "(Bool@H ->@L Bool@H) ->@L Bool@L ->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-1b7256f77df6"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@H) ->@H Bool@? ->@H Bool@?", "(Bool@? ->@L Bool@H) ->@? Bool@? ->@H Bool@H"]
  result: "(Bool@L ->@L Bool@H) ->@? Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "subtype_meet-73163fe3e5c0"
  op: "subtype_meet"
  args: ["(Bool@H ->@L Bool@H) ->@L Bool@L ->@? Bool@L", "(Bool@H ->@L Bool@?) ->@L Bool@L ->@L Bool@H"]
  result: "(Bool@H ->@L Bool@H) ->@L Bool@L ->@L Bool@L"
  tags: ["types"]
- id: "stamp-8d78451dc4b3"
  op: "stamp"
  args: ["Bool@?", "H"]
  result: "Bool@H"
  tags: ["types"]
- id: "stamp-0fdc89fc3000"
  op: "stamp"
  args: ["Bool@L ->@L Bool@L", "?"]
  result: "Bool@L ->@? Bool@L"
  tags: ["types"]
- id: "stamp-ab62f1e5555e"
  op: "stamp"
  args: ["Bool@L ->@L Bool@?", "L"]
  result: "Bool@L ->@L Bool@?"
  tags: ["types"]
- id: "stamp-c7007aa10fa2"
  op: "stamp"
  args: ["Bool@L ->@L Bool@?", "?"]
  result: "Bool@L ->@? Bool@?"
  tags: ["types"]
- id: "stamp-a8aeeca828cb"
  op: "stamp"
  args: ["Bool@H ->@? Bool@L", "H"]
  result: "Bool@H ->@H Bool@L"
  tags: ["types"]
- id: "stamp-2e9107c6d00a"
  op: "stamp"
  args: ["Bool@? ->@? Bool@H", "H"]
  result: "Bool@? ->@H Bool@H"
  tags: ["types"]
- id: "stamp-bbe32945bddd"
  op: "stamp"
  args: ["Bool@? ->@? Bool@?", "H"]
  result: "Bool@? ->@H Bool@?"
  tags: ["types"]
- id: "stamp-a2cab38080e1"
  op: "stamp"
  args: ["(Bool@L ->@H Bool@L) ->@L Bool@?", "?"]
  result: "(Bool@L ->@H Bool@L) ->@? Bool@?"
  tags: ["types"]
- id: "stamp-f128f6e23feb"
  op: "stamp"
  args: ["(Bool@? ->@? Bool@?) ->@L Bool@?", "H"]
  result: "(Bool@? ->@? Bool@?) ->@H Bool@?"
  tags: ["types"]
- id: "stamp-c634b623a5fe"
  op: "stamp"
  args: ["(Bool@H ->@? Bool@?) ->@L Bool@? ->@? Bool@?", "H"]
  result: "(Bool@H ->@? Bool@?) ->@H Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "precise-096bb3db33fd"
  op: "precise"
  args: ["Bool@?", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-b1bf5cc0239b"
  op: "precise"
  args: ["Bool@L ->@L Bool@?", "Bool@L ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-be13479a1ad4"
  op: "precise"
  args: ["Bool@L ->@H Bool@L", "Bool@L ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-270cb627815e"
  op: "precise"
  args: ["Bool@L ->@H Bool@H", "Bool@L ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-70be00dd535f"
  op: "precise"
  args: ["Bool@L ->@? Bool@H", "Bool@? ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-86fb36955c77"
  op: "precise"
  args: ["Bool@H ->@L Bool@H", "Bool@H ->@H Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7a4be64c7b02"
  op: "precise"
  args: ["Bool@H ->@? Bool@?", "Bool@? ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-7654bf4a9516"
  op: "precise"
  args: ["(Bool@L ->@H Bool@H) ->@H Bool@H", "(Bool@L ->@? Bool@?) ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-7ef361c3f62e"
  op: "precise"
  args: ["Bool@? ->@? Bool@H ->@L Bool@H", "Bool@H ->@? (Bool@H ->@H Bool@L) ->@L Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-bd3cb36b7127"
  op: "precise"
  args: ["(Bool@H ->@L Bool@L) ->@L Bool@H ->@H Bool@H", "(Bool@H ->@L Bool@L) ->@? Bool@H ->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "refine-3ee7f21c1c0b"
  op: "refine"
  args: ["Bool@L", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0a8afc841ed0"
  op: "refine"
  args: ["Bool@H", "Bool@? ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-00c94e9a718b"
  op: "refine"
  args: ["Bool@L ->@? Bool@L", "Bool@? ->@L Bool@?"]
  result: "Bool@L ->@L Bool@L"
  tags: ["types"]
- id: "refine-803474b0cab3"
  op: "refine"
  args: ["Bool@L ->@? Bool@H", "Bool@L ->@L Bool@?"]
  result: "Bool@L ->@L Bool@H"
  tags: ["types"]
- id: "refine-209aac6213cb"
  op: "refine"
  args: ["Bool@? ->@? Bool@H", "Bool@H ->@L Bool@?"]
  result: "Bool@H ->@L Bool@H"
  tags: ["types"]
- id: "refine-33799b8a4974"
  op: "refine"
  args: ["Bool@? ->@? Bool@H", "Bool@? ->@L Bool@H"]
  result: "Bool@? ->@L Bool@H"
  tags: ["types"]
- id: "refine-7dbc125d7be7"
  op: "refine"
  args: ["Bool@? ->@? Bool@H", "(Bool@L ->@L Bool@L) ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-aca2a2f50dc5"
  op: "refine"
  args: ["(Bool@L ->@? Bool@?) ->@H Bool@L", "(Bool@L ->@L Bool@?) ->@? Bool@L"]
  result: "(Bool@L ->@L Bool@?) ->@H Bool@L"
  tags: ["types"]
- id: "refine-569e67973969"
  op: "refine"
  args: ["(Bool@? ->@H Bool@L) ->@H Bool@L", "(Bool@L ->@? Bool@?) ->@? Bool@?"]
  result: "(Bool@L ->@H Bool@L) ->@H Bool@L"
  tags: ["types"]
- id: "refine-6e326b8f16d1"
  op: "refine"
  args: ["(Bool@? ->@H Bool@H) ->@L Bool@?", "(Bool@L ->@? Bool@H) ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-64bcb99ea555"
  op: "interior.subtype"
  args: ["Bool@H", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d979519ab319"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@H", "Bool@L ->@? Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-986b93ce2328"
  op: "interior.subtype"
  args: ["Bool@H ->@? Bool@L", "Bool@H ->@L Bool@H"]
  result: "<Bool@H ->@L Bool@L,Bool@H ->@L Bool@H>"
  tags: ["types"]
- id: "interior.subtype-178b79e443a1"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@L", "Bool@H ->@H Bool@L"]
  result: "<Bool@H ->@? Bool@L,Bool@H ->@H Bool@L>"
  tags: ["types"]
- id: "interior.subtype-dedf15178d4c"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@H", "Bool@H ->@? Bool@H"]
  result: "<Bool@H ->@? Bool@H,Bool@H ->@? Bool@H>"
  tags: ["types"]
- id: "interior.subtype-03e49b9f6365"
  op: "interior.subtype"
  args: ["(Bool@L ->@L Bool@L) ->@L Bool@?", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d7678cec7eaa"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@?", "Bool@L ->@? Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-80a67f7331f1"
  op: "interior.subtype"
  args: ["(Bool@L ->@L Bool@H) ->@L Bool@H", "(Bool@L ->@L Bool@L) ->@L Bool@?"]
  result: "<(Bool@L ->@L Bool@H) ->@L Bool@H,(Bool@L ->@L Bool@L) ->@L Bool@H>"
  tags: ["types"]
- id: "interior.subtype-cb0b0585ef58"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@L ->@? Bool@?", "Bool@? ->@H Bool@L ->@H Bool@H"]
  result: "<Bool@L ->@? Bool@L ->@? Bool@?,Bool@L ->@H Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "interior.subtype-fd63c2d9deff"
  op: "interior.subtype"
  args: ["Bool@L ->@? Bool@H ->@H Bool@L", "Bool@? ->@H Bool@? ->@? Bool@H"]
  result: "<Bool@L ->@? Bool@H ->@H Bool@L,Bool@L ->@H Bool@? ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-728070eed909"
  op: "merge.subtype"
  args: ["Bool@?", "Bool@? ->@H Bool@H", "Bool@H ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-30d7b7e4c025"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L", "Bool@H ->@H Bool@?", "Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d5acea3daa03"
  op: "merge.subtype"
  args: ["Bool@L ->@? Bool@H", "Bool@? ->@? Bool@H", "Bool@? ->@H Bool@H"]
  result: "<Bool@L ->@? Bool@H,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-d3f6f2859f03"
  op: "merge.subtype"
  args: ["Bool@H ->@H Bool@?", "Bool@H ->@L Bool@H", "Bool@? ->@? Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-59295d9dabdb"
  op: "merge.subtype"
  args: ["Bool@H ->@? Bool@H", "Bool@H ->@? Bool@H", "Bool@? ->@? Bool@?"]
  result: "<Bool@H ->@? Bool@H,Bool@? ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-f8af15a10059"
  op: "merge.subtype"
  args: ["Bool@? ->@L Bool@H", "Bool@H ->@? Bool@H", "Bool@H ->@? Bool@?"]
  result: "<Bool@H ->@L Bool@H,Bool@H ->@? Bool@H>"
  tags: ["types"]
- id: "merge.subtype-8da26925a999"
  op: "merge.subtype"
  args: ["(Bool@L ->@L Bool@H) ->@? Bool@L", "(Bool@L ->@L Bool@H) ->@H Bool@L", "(Bool@L ->@? Bool@L) ->@H Bool@L"]
  result: "<(Bool@L ->@L Bool@H) ->@? Bool@L,(Bool@L ->@L Bool@L) ->@H Bool@L>"
  tags: ["types"]
- id: "merge.subtype-23c8f83e745e"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@H ->@? Bool@L", "Bool@L ->@? Bool@H ->@H Bool@L", "Bool@L ->@L Bool@H ->@H Bool@?"]
  result: "<Bool@L ->@L Bool@H ->@? Bool@L,Bool@L ->@L Bool@H ->@H Bool@?>"
  tags: ["types"]
- id: "merge.subtype-4f0b079e235e"
  op: "merge.subtype"
  args: ["Bool@H ->@L Bool@L ->@H Bool@H", "Bool@? ->@L Bool@L ->@? Bool@?", "Bool@? ->@L Bool@? ->@H Bool@H"]
  result: "<Bool@H ->@L Bool@L ->@H Bool@H,Bool@? ->@L Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-1a1d9a45bc8a"
  op: "merge.subtype"
  args: ["Bool@H ->@? Bool@L ->@H Bool@?", "Bool@H ->@H Bool@L ->@H Bool@H", "(Bool@L ->@L Bool@L) ->@? Bool@L ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-259e2d45f842"
  op: "compose.subtype"
  args: ["<Bool@?,Bool@H>", "<Bool@L,Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-febdfd830885"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L,Bool@L ->@L Bool@L>", "<Bool@L ->@L Bool@?,Bool@L ->@L Bool@H>"]
  result: "<Bool@L ->@L Bool@L,Bool@L ->@L Bool@H>"
  tags: ["types"]
- id: "compose.subtype-2763e0f33691"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L,Bool@L ->@L Bool@?>", "<Bool@? ->@L Bool@L,Bool@? ->@? Bool@L>"]
  result: "<Bool@L ->@L Bool@L,Bool@L ->@? Bool@L>"
  tags: ["types"]
- id: "compose.subtype-01879026aad7"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L,Bool@L ->@H Bool@L>", "<Bool@H ->@? Bool@L,Bool@H ->@H Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b1c2f03d8dc7"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@H,Bool@L ->@? Bool@H>", "<Bool@? ->@H Bool@H,Bool@? ->@H Bool@H>"]
  result: "<Bool@L ->@L Bool@H,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-115b57e7acdd"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@?,Bool@L ->@? Bool@H>", "<Bool@? ->@? Bool@L,Bool@L ->@H Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-106455393f3b"
  op: "compose.subtype"
  args: ["<Bool@H ->@L Bool@L ->@L Bool@?,Bool@L ->@L Bool@L ->@L Bool@?>", "<Bool@? ->@L Bool@? ->@? Bool@L,Bool@? ->@? Bool@L ->@? Bool@?>"]
  result: "<Bool@H ->@L Bool@L ->@L Bool@L,Bool@L ->@? Bool@L ->@? Bool@?>"
  tags: ["types"]
- id: "compose.subtype-ad24ed50a22c"
  op: "compose.subtype"
  args: ["<Bool@H ->@L Bool@H ->@L Bool@?,Bool@L ->@L Bool@H ->@? Bool@?>", "<Bool@? ->@? Bool@H ->@L Bool@H,Bool@? ->@H Bool@? ->@? Bool@H>"]
  result: "<Bool@H ->@L Bool@H ->@L Bool@?,Bool@L ->@H Bool@? ->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-8092f071a7a6"
  op: "compose.subtype"
  args: ["<Bool@H ->@? Bool@L ->@? Bool@L,Bool@? ->@? Bool@L ->@? Bool@H>", "<Bool@? ->@H Bool@? ->@L Bool@H,Bool@? ->@H Bool@? ->@L Bool@H>"]
  result: "<Bool@H ->@? Bool@L ->@L Bool@L,Bool@? ->@H Bool@L ->@L Bool@H>"
  tags: ["types"]
- id: "compose.subtype-11793e8789c9"
  op: "compose.subtype"
  args: ["<(Bool@L ->@? Bool@?) ->@L Bool@? ->@L Bool@?,(Bool@L ->@L Bool@L) ->@? Bool@L ->@? Bool@H>", "<(Bool@L ->@H Bool@L) ->@H Bool@? ->@L Bool@?,(Bool@L ->@H Bool@L) ->@H Bool@L ->@? Bool@H>"]
  result: null
  tags: ["types", "negative"]
