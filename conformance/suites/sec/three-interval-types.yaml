format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "subtype-6c395d052764"
  op: "subtype"
  args: ["Bool@?", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-f94b0901cda5"
  op: "subtype"
  args: ["Bool@M ->@[L,M] Bool@L", "Bool@L ->@[M,H] Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-3b397c702078"
  op: "subtype"
  args: ["Bool@H ->@[M,H] Bool@?", "Bool@H ->@L Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a3ba51c7ba68"
  op: "subtype"
  args: ["Bool@[L,M] ->@H Bool@H", "Bool@[L,M] ->@H Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-6c4009cd9ddc"
  op: "subtype"
  args: ["Bool@[M,H] ->@? Bool@L", "Bool@M ->@[L,M] Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-8da0bb7fbabf"
  op: "subtype"
  args: ["Bool@? ->@H Bool@M", "Bool@H ->@H Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-08b5ba5326d2"
  op: "subtype"
  args: ["Bool@? ->@H Bool@[M,H]", "Bool@M ->@L Bool@M"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-89913e38bf25"
  op: "subtype"
  args: ["(Bool@? ->@L Bool@[M,H]) ->@[L,M] Bool@[M,H]", "Bool@L ->@[L,M] Bool@M"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a08abd335f15"
  op: "subtype"
  args: ["(Bool@[M,H] ->@L Bool@H) ->@[L,M] Bool@L", "(Bool@[M,H] ->@L Bool@[L,M]) ->@? Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-49e7a1d69ddf"
  op: "subtype"
  args: ["(Bool@[M,H] ->@[M,H] Bool@[M,H]) ->@H Bool@L ->@L Bool@[L,M]", "Bool@M ->@[M,H] Bool@L ->@L Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-e36e7eeba274"
  op: "subtype_join"
  args: ["Bool@M ->@[M,H] Bool@L", "Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-e4fb195fcd77"
  op: "subtype_join"
  args: ["Bool@[L,M]", "Bool@L ->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-30d5c69f09f2"
  op: "subtype_join"
  args: ["Bool@L ->@[L,M] Bool@M", "Bool@[L,M] ->@[M,H] Bool@[M,H]"]
  result: "Bool@L ->@[M,H] Bool@[M,H]"
  tags: ["types"]
- id: "subtype_join-a7f91a1e3318"
  op: "subtype_join"
  args: ["Bool@M ->@L Bool@?", "Bool@H ->@[M,H] Bool@?"]
  result: "Bool@M ->@[M,H] Bool@?"
  tags: ["types"]
- id: "subtype_join-386e11fbebbb"
  op: "subtype_join"
  args: ["Bool@[L,M] ->@[L,M] Bool@H", "Bool@? ->@L Bool@H"]
  result: "Bool@[L,M] ->@[L,M] Bool@H"
  tags: ["types"]
- id: "subtype_join-5bafe5f7e46a"
  op: "subtype_join"
  args: ["Bool@? ->@H Bool@M", "Bool@[L,M] ->@? Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-ddf3e7969404"
  op: "subtype_join"
  args: ["(Bool@H ->@H Bool@[L,M]) ->@L Bool@?", "(Bool@H ->@? Bool@[L,M]) ->@M Bool@M"]
  result: "(Bool@H ->@? Bool@[L,M]) ->@M Bool@[M,H]"
  tags: ["types"]
- id: "subtype_join-b199c6b64d8f"
  op: "subtype_join"
  args: ["Bool@? ->@[L,M] Bool@H ->@? Bool@M", "Bool@[M,H] ->@L Bool@H ->@? Bool@?"]
  result: "Bool@? ->@[L,M] Bool@H ->@? Bool@[M,H]"
  tags: ["types"]
- id: "subtype_join-35cf3a4187d9"
  op: "subtype_join"
  args: ["(Bool@[L,M] ->@[M,H] Bool@H) ->@? Bool@M ->@? Bool@[L,M]", "Bool@M ->@M Bool@? ->@M Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-41aca8be89cd"
  op: "subtype_join"
  args: ["(Bool@M ->@H Bool@L) ->@[L,M] Bool@M ->@H Bool@M", "(Bool@M ->@[L,M] Bool@?) ->@H Bool@M ->@H Bool@M"]
  result: "(Bool@M ->@[L,M] Bool@L) ->@H Bool@M ->@H Bool@M"
  tags: ["types"]
- id: "subtype_meet-af18cf516811"
  op: "subtype_meet"
  args: ["Bool@?", "Bool@[M,H]"]
  result: "Bool@?"
  tags: ["types"]
- id: "subtype_meet-383b78a69d0c"
  op: "subtype_meet"
  args: ["Bool@[L,M] ->@M Bool@?", "Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-85270666a105"
  op: "subtype_meet"
  args: ["Bool@? ->@[L,M] Bool@L", "Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c818d26b952a"
  op: "subtype_meet"
  args: ["Bool@M ->@L Bool@L", "Bool@[M,H] ->@[M,H] Bool@[L,M]"]
  result: "Bool@[M,H] ->@L Bool@L"
  tags: ["types"]
- id: "subtype_meet-611ef4cfe56c"
  op: "subtype_meet"
  args: ["Bool@[L,M] ->@? Bool@?", "Bool@M ->@[M,H] Bool@H"]
  result: "Bool@M ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-1205e89b3022"
  op: "subtype_meet"
  args: ["Bool@? ->@M Bool@[M,H]", "Bool@M ->@[L,M] Bool@H"]
  result: "Bool@[M,H] ->@[L,M] Bool@[M,H]"
  tags: ["types"]
- id: "subtype_meet-e9a166e9fe6f"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@L) ->@M Bool@L", "Bool@L ->@H Bool@[L,M]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-8635716afda2"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@M ->@[L,M] Bool@?", "Bool@L ->@? Bool@L ->@L Bool@M"]
  result: "Bool@L ->@L Bool@M ->@L Bool@[L,M]"
  tags: ["types"]
- id: "subtype_meet-bad541ab76e1"
  op: "subtype_meet"
  args: ["Bool@M ->@? Bool@H ->@[M,H] Bool@M", "(Bool@[L,M] ->@[L,M] Bool@[L,M]) ->@[L,M] Bool@? ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-3d9760a80214"
  op: "subtype_meet"
  args: ["(Bool@[L,M] ->@H Bool@[M,H]) ->@? Bool@[M,H] ->@? Bool@?", "(Bool@M ->@H Bool@[L,M]) ->@M Bool@M ->@[L,M] Bool@L"]
  result: "(Bool@[L,M] ->@H Bool@[M,H]) ->@[L,M] Bool@[M,H] ->@[L,M] Bool@L"
  tags: ["types"]
- id: "stamp-33c256f23875"
  op: "stamp"
  args: ["Bool@?", "H"]
  result: "Bool@H"
  tags: ["types"]
- id: "stamp-cf9d4a8f1c6a"
  op: "stamp"
  args: ["Bool@L ->@L Bool@[L,M]", "H"]
  result: "Bool@L ->@H Bool@[L,M]"
  tags: ["types"]
- id: "stamp-009afbe055df"
  op: "stamp"
  args: ["Bool@L ->@[M,H] Bool@L", "H"]
  result: "Bool@L ->@H Bool@L"
  tags: ["types"]
- id: "stamp-3fe0ab75a7a8"
  op: "stamp"
  args: ["Bool@M ->@M Bool@L", "?"]
  result: "Bool@M ->@[M,H] Bool@L"
  tags: ["types"]
- id: "stamp-14fdd304a4c4"
  op: "stamp"
  args: ["Bool@H ->@? Bool@[M,H]", "[M,H]"]
  result: "Bool@H ->@[M,H] Bool@[M,H]"
  tags: ["types"]
- id: "stamp-f9afd8ccbd31"
  op: "stamp"
  args: ["Bool@[L,M] ->@[L,M] Bool@H", "L"]
  result: "Bool@[L,M] ->@[L,M] Bool@H"
  tags: ["types"]
- id: "stamp-a9b98a5c63ce"
  op: "stamp"
  args: ["Bool@? ->@M Bool@?", "[M,H]"]
  result: "Bool@? ->@[M,H] Bool@?"
  tags: ["types"]
- id: "stamp-d44d0ec6f56f"
  op: "stamp"
  args: ["Bool@L ->@L Bool@? ->@[L,M] Bool@?", "?"]
  result: "Bool@L ->@? Bool@? ->@[L,M] Bool@?"
  tags: ["types"]
- id: "stamp-fe120159dd4d"
  op: "stamp"
  args: ["Bool@M ->@[L,M] Bool@H ->@M Bool@?", "[M,H]"]
  result: "Bool@M ->@[M,H] Bool@H ->@M Bool@?"
  tags: ["types"]
- id: "stamp-4f4f7c92722f"
  op: "stamp"
  args: ["Bool@H ->@L Bool@[L,M] ->@L Bool@[L,M]", "M"]
  result: "Bool@H ->@M Bool@[L,M] ->@L Bool@[L,M]"
  tags: ["types"]
- id: "precise-8890a90ed861"
  op: "precise"
  args: ["Bool@L", "Bool@[L,M]"]
  result: true
  tags: ["types"]
- id: "precise-02b64e1d08df"
  op: "precise"
  args: ["Bool@M", "Bool@[M,H]"]
  result: true
  tags: ["types"]
- id: "precise-8b4952d4ce08"
  op: "precise"
  args: ["Bool@[L,M] ->@L Bool@[M,H]", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-f2ef57267d8b"
  op: "precise"
  args: ["Bool@L ->@L Bool@?", "Bool@L ->@L Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-99d99a74216a"
  op: "precise"
  args: ["Bool@L ->@M Bool@[M,H]", "Bool@? ->@M Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-9aec4ed00e2f"
  op: "precise"
  args: ["Bool@M ->@L Bool@?", "Bool@[M,H] ->@[L,M] Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-68ae4da33891"
  op: "precise"
  args: ["Bool@H ->@L Bool@[L,M]", "Bool@H ->@[L,M] Bool@[L,M]"]
  result: true
  tags: ["types"]
- id: "precise-6aee4c7f9118"
  op: "precise"
  args: ["Bool@[M,H] ->@L Bool@L", "Bool@H ->@[L,M] Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-822a6bfc9ae1"
  op: "precise"
  args: ["Bool@? ->@[M,H] Bool@M", "Bool@L ->@[M,H] Bool@[L,M]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-265257de494f"
  op: "precise"
  args: ["(Bool@[M,H] ->@M Bool@[L,M]) ->@H Bool@M ->@H Bool@L", "(Bool@[M,H] ->@M Bool@?) ->@H Bool@M ->@H Bool@[M,H]"]
  result: false
  tags: ["types", "negative"]
- id: "refine-3a7aba7f18d1"
  op: "refine"
  args: ["Bool@H ->@H Bool@H", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ce77022cd053"
  op: "refine"
  args: ["Bool@L ->@H Bool@L", "Bool@[L,M] ->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "refine-5ef5911d0b3d"
  op: "refine"
  args: ["Bool@[L,M] ->@[M,H] Bool@H", "Bool@L ->@H Bool@H"]
  result: "Bool@L ->@H Bool@H"
  tags: ["types"]
- id: "refine-a005baf2e7bf"
  op: "refine"
  args: ["Bool@[L,M] ->@[M,H] Bool@[L,M]", "Bool@? ->@? Bool@M"]
  result: "Bool@[L,M] ->@[M,H] Bool@M"
  tags: ["types"]
- id: "refine-7dc66e7731b5"
  op: "refine"
  args: ["Bool@[L,M] ->@? Bool@[M,H]", "Bool@M ->@H Bool@?"]
  result: "Bool@M ->@H Bool@[M,H]"
  tags: ["types"]
- id: "refine-0d211cfe850a"
  op: "refine"
  args: ["Bool@? ->@L Bool@?", "Bool@[L,M] ->@[L,M] Bool@?"]
  result: "Bool@[L,M] ->@L Bool@?"
  tags: ["types"]
- id: "refine-724df7cd0a35"
  op: "refine"
  args: ["Bool@?", "(Bool@[M,H] ->@L Bool@L) ->@L Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-bb084a823293"
  op: "refine"
  args: ["Bool@H ->@M Bool@M", "Bool@H ->@M Bool@L ->@M Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-dff9bfc87e5c"
  op: "refine"
  args: ["(Bool@L ->@[M,H] Bool@?) ->@? Bool@[L,M]", "(Bool@L ->@? Bool@H) ->@L Bool@M"]
  result: "(Bool@L ->@[M,H] Bool@H) ->@L Bool@M"
  tags: ["types"]
- id: "refine-61a7013ec079"
  op: "refine"
  args: ["(Bool@H ->@[L,M] Bool@L) ->@M Bool@H ->@[L,M] Bool@H", "(Bool@? ->@[M,H] Bool@?) ->@M Bool@H ->@[L,M] Bool@[M,H]"]
  result: "(Bool@H ->@M Bool@L) ->@M Bool@H ->@[L,M] Bool@H"
  tags: ["types"]
- id: "interior.subtype-d99e19b25083"
  op: "interior.subtype"
  args: ["Bool@[L,M]", "Bool@[L,M]"]
  result: "<Bool@[L,M],Bool@[L,M]>"
  tags: ["types"]
- id: "interior.subtype-f8abb720d304"
  op: "interior.subtype"
  args: ["Bool@M ->@H Bool@[L,M]", "Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-8a2696d057da"
  op: "interior.subtype"
  args: ["Bool@M", "Bool@[L,M] ->@[L,M] Bool@[L,M]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-2b4ff42f62d7"
  op: "interior.subtype"
  args: ["Bool@H ->@H Bool@[L,M]", "Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ca658ef563f1"
  op: "interior.subtype"
  args: ["Bool@?", "Bool@[L,M] ->@H Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-01d41ae392d6"
  op: "interior.subtype"
  args: ["Bool@M ->@M Bool@M", "Bool@M ->@? Bool@M"]
  result: "<Bool@M ->@M Bool@M,Bool@M ->@[M,H] Bool@M>"
  tags: ["types"]
- id: "interior.subtype-24bb1363edf6"
  op: "interior.subtype"
  args: ["Bool@[L,M] ->@L Bool@?", "Bool@L ->@[L,M] Bool@M"]
  result: "<Bool@[L,M] ->@L Bool@[L,M],Bool@L ->@[L,M] Bool@M>"
  tags: ["types"]
- id: "interior.subtype-bfc1d90a2c99"
  op: "interior.subtype"
  args: ["Bool@[L,M] ->@H Bool@M", "Bool@[L,M] ->@H Bool@?"]
  result: "<Bool@[L,M] ->@H Bool@M,Bool@[L,M] ->@H Bool@[M,H]>"
  tags: ["types"]
- id: "interior.subtype-f99160e106fc"
  op: "interior.subtype"
  args: ["Bool@H ->@H Bool@M ->@? Bool@M", "Bool@? ->@[M,H] Bool@[M,H] ->@H Bool@M"]
  result: "<Bool@H ->@H Bool@M ->@? Bool@M,Bool@? ->@H Bool@M ->@H Bool@M>"
  tags: ["types"]
- id: "interior.subtype-d57cd4853fad"
  op: "interior.subtype"
  args: ["(Bool@M ->@L Bool@[L,M]) ->@M Bool@M ->@? Bool@[L,M]", "(Bool@M ->@L Bool@L) ->@? Bool@M ->@[L,M] Bool@M"]
  result: "<(Bool@M ->@L Bool@[L,M]) ->@M Bool@M ->@[L,M] Bool@[L,M],(Bool@M ->@L Bool@L) ->@[M,H] Bool@M ->@[L,M] Bool@M>"
  tags: ["types"]
- id: "merge.subtype-77a8b1356b21"
  op: "merge.subtype"
  args: ["Bool@?", "Bool@[L,M] ->@[L,M] Bool@[L,M]", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b489a401c331"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@[L,M]", "Bool@L ->@H Bool@[L,M]", "Bool@? ->@H Bool@M"]
  result: "<Bool@L ->@L Bool@[L,M],Bool@L ->@H Bool@M>"
  tags: ["types"]
- id: "merge.subtype-6dc799013cbf"
  op: "merge.subtype"
  args: ["Bool@L ->@[L,M] Bool@?", "Bool@? ->@[M,H] Bool@M", "Bool@[L,M] ->@M Bool@M"]
  result: "<Bool@L ->@[L,M] Bool@[L,M],Bool@L ->@M Bool@M>"
  tags: ["types"]
- id: "merge.subtype-05b7aadbba04"
  op: "merge.subtype"
  args: ["Bool@H ->@L Bool@L", "Bool@H ->@[M,H] Bool@L", "Bool@? ->@H Bool@?"]
  result: "<Bool@H ->@L Bool@L,Bool@? ->@H Bool@?>"
  tags: ["types"]
- id: "merge.subtype-9f0228441d70"
  op: "merge.subtype"
  args: ["Bool@[L,M] ->@M Bool@[M,H]", "Bool@[L,M] ->@[L,M] Bool@[M,H]", "Bool@[L,M] ->@? Bool@[M,H]"]
  result: "<Bool@[L,M] ->@M Bool@[M,H],Bool@[L,M] ->@[M,H] Bool@[M,H]>"
  tags: ["types"]
- id: "merge.subtype-bd5c53ad6f0d"
  op: "merge.subtype"
  args: ["Bool@[L,M] ->@[M,H] Bool@H", "Bool@? ->@H Bool@H", "Bool@L ->@? Bool@[M,H]"]
  result: "<Bool@[L,M] ->@[M,H] Bool@H,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-9c5b01d35dc8"
  op: "merge.subtype"
  args: ["Bool@? ->@M Bool@L", "Bool@M ->@M Bool@L", "Bool@[M,H] ->@M Bool@M"]
  result: "<Bool@[M,H] ->@M Bool@L,Bool@M ->@M Bool@M>"
  tags: ["types"]
- id: "merge.subtype-0ba730910262"
  op: "merge.subtype"
  args: ["Bool@? ->@[M,H] Bool@L", "Bool@M ->@[M,H] Bool@L", "Bool@H ->@M Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-89921d99a2bd"
  op: "merge.subtype"
  args: ["Bool@[L,M] ->@[L,M] Bool@H ->@? Bool@H", "Bool@L ->@L Bool@L ->@H Bool@[L,M]", "Bool@L ->@[L,M] Bool@[L,M] ->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2891ea377397"
  op: "merge.subtype"
  args: ["Bool@L ->@? Bool@M ->@[L,M] Bool@[M,H] ->@[M,H] Bool@[M,H]", "Bool@L ->@H Bool@? ->@L Bool@[M,H]", "Bool@L ->@H Bool@M ->@L Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-8837388186c1"
  op: "compose.subtype"
  args: ["<Bool@[L,M],Bool@H>", "<Bool@L,Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-eea6ddd6276d"
  op: "compose.subtype"
  args: ["<Bool@M,Bool@[M,H]>", "<Bool@L ->@[M,H] Bool@L,Bool@L ->@H Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-8d7234c0307b"
  op: "compose.subtype"
  args: ["<Bool@L ->@[L,M] Bool@M,Bool@L ->@? Bool@[M,H]>", "<Bool@? ->@H Bool@M,Bool@[L,M] ->@H Bool@H>"]
  result: "<Bool@L ->@[L,M] Bool@M,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-2ab7bd89df4f"
  op: "compose.subtype"
  args: ["<Bool@M ->@M Bool@?,Bool@M ->@M Bool@H>", "<Bool@M ->@M Bool@L,Bool@[L,M] ->@M Bool@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-16180d2a1a4a"
  op: "compose.subtype"
  args: ["<Bool@H ->@H Bool@H,Bool@H ->@H Bool@H>", "<Bool@M ->@[M,H] Bool@H,Bool@M ->@[M,H] Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-558442faa0a6"
  op: "compose.subtype"
  args: ["<Bool@[L,M] ->@M Bool@H,Bool@L ->@M Bool@H>", "<Bool@[L,M] ->@M Bool@H,Bool@L ->@[M,H] Bool@H>"]
  result: "<Bool@[L,M] ->@M Bool@H,Bool@L ->@[M,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-8fff9e276197"
  op: "compose.subtype"
  args: ["<Bool@? ->@L Bool@[L,M],Bool@[L,M] ->@M Bool@H>", "<Bool@? ->@M Bool@H,Bool@? ->@[M,H] Bool@H>"]
  result: "<Bool@? ->@L Bool@[L,M],Bool@[L,M] ->@[M,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-14f99d41b2d2"
  op: "compose.subtype"
  args: ["<(Bool@L ->@? Bool@H) ->@[L,M] Bool@[L,M],(Bool@H ->@[L,M] Bool@H) ->@[M,H] Bool@M>", "<(Bool@? ->@M Bool@H) ->@[M,H] Bool@M,(Bool@H ->@M Bool@H) ->@H Bool@M>"]
  result: "<(Bool@L ->@[M,H] Bool@H) ->@[L,M] Bool@[L,M],(Bool@H ->@M Bool@H) ->@H Bool@M>"
  tags: ["types"]
- id: "compose.subtype-536eae2994de"
  op: "compose.subtype"
  args: ["<Bool@? ->@H Bool@L ->@? Bool@M,Bool@? ->@H Bool@L ->@? Bool@[M,H]>", "<Bool@H ->@H Bool@L ->@H Bool@M,Bool@[L,M] ->@H Bool@L ->@H Bool@M>"]
  result: "<Bool@H ->@H Bool@L ->@? Bool@M,Bool@[L,M] ->@H Bool@L ->@H Bool@M>"
  tags: ["types"]
- id: "compose.subtype-ca5102f7be51"
  op: "compose.subtype"
  args: ["<(Bool@? ->@M Bool@L) ->@M Bool@[M,H] ->@H Bool@L,(Bool@? ->@M Bool@L) ->@[M,H] Bool@M ->@H Bool@L>", "<(Bool@M ->@[M,H] Bool@[L,M]) ->@H Bool@M ->@[M,H] Bool@L,(Bool@[M,H] ->@M Bool@L) ->@H Bool@L ->@[M,H] Bool@L>"]
  result: "<(Bool@[L,M] ->@M Bool@L) ->@M Bool@[M,H] ->@H Bool@L,(Bool@[M,H] ->@M Bool@L) ->@H Bool@L ->@H Bool@L>"
  tags: ["types"]
