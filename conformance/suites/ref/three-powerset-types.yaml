format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "powerset"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-d1f3b0fee8a7"
  op: "subtype"
  args: ["Bool@H", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-eaff26639492"
  op: "subtype"
  args: ["Ref@L(Unit@{M,H})", "Ref@?(Unit@M)"]
  result: true
  tags: ["types"]
- id: "subtype-2a26a074dae1"
  op: "subtype"
  args: ["Ref@H(Unit@M)", "Ref@{L,M}(Unit@?)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-683d1042fb56"
  op: "subtype"
  args: ["Unit@H -[M]->@L Unit@M", "Unit@{L,M} -[M]->@{L,M} Unit@M"]
  result: true
  tags: ["types"]
- id: "subtype-6b2b154baabc"
  op: "subtype"
  args: ["Ref@?(Bool@? -[?]->@{L,M} Unit@L)", "Ref@?(Bool@? -[{M,H}]->@M Unit@L)"]
  result: true
  tags: ["types"]
- id: "subtype_join-17f8ed9cd6fe"
  op: "subtype_join"
  args: ["Unit@L -[{M,H}]->@{M,H} Bool@?", "Unit@{L,M} -[M]->@H Bool@?"]
  result: "Unit@L -[M]->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-6c21c5740aba"
  op: "subtype_join"
  args: ["Unit@? -[M]->@{L,M} Bool@?", "Unit@{L,M} -[{L,M}]->@M Bool@M"]
  result: "Unit@{L,M} -[{L,M}]->@M Bool@{M,H}"
  tags: ["types"]
- id: "subtype_join-f54b46689621"
  op: "subtype_join"
  args: ["Ref@H(Bool@M -[{M,H}]->@L Unit@{M,H})", "Ref@H(Bool@{M,H} -[?]->@{L,M} Unit@L)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-d749e87563de"
  op: "subtype_join"
  args: ["(Unit@M -[{L,H}]->@H Bool@M) -[{M,H}]->@{L,M} Bool@? -[{L,M}]->@{M,H} Bool@M", "Bool@M"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c4ddf4f2730b"
  op: "subtype_join"
  args: ["Unit@{L,H} -[H]->@{M,H} Bool@{L,M} -[M]->@{L,H} Bool@M", "Unit@H -[?]->@M Bool@L -[M]->@{L,M} Bool@?"]
  result: "Unit@{L,H} -[?]->@{M,H} Bool@L -[M]->@? Bool@{M,H}"
  tags: ["types"]
- id: "subtype_meet-a36d04e6c51b"
  op: "subtype_meet"
  args: ["Ref@M(Bool@{L,M})", "Ref@M(Bool@H)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-602eb83baaa1"
  op: "subtype_meet"
  args: ["Ref@{L,M}(Ref@L(Bool@{M,H}))", "Ref@L(Ref@L(Bool@L))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-6ea5209cbf1f"
  op: "subtype_meet"
  args: ["Unit@H -[{L,H}]->@{L,M} Bool@M", "Unit@{M,H} -[{L,H}]->@M Bool@{L,M}"]
  result: "Unit@H -[{L,H}]->@{L,M} Bool@{L,M}"
  tags: ["types"]
- id: "subtype_meet-286341e03c27"
  op: "subtype_meet"
  args: ["Bool@{M,H} -[M]->@H Ref@L(Unit@H)", "Bool@M -[{M,H}]->@{M,H} Ref@L(Unit@H)"]
  result: "Bool@{M,H} -[{M,H}]->@{M,H} Ref@L(Unit@H)"
  tags: ["types"]
- id: "subtype_meet-3781fbc09a6f"
  op: "subtype_meet"
  args: ["Bool@? -[{M,H}]->@M Bool@L -[L]->@? Unit@M", "Bool@L -[{L,H}]->@? Bool@L -[L]->@? Unit@{L,M}"]
  result: "Bool@? -[{M,H}]->@{L,M} Bool@L -[L]->@? Unit@{L,M}"
  tags: ["types"]
- id: "stamp-db7bbb369729"
  op: "stamp"
  args: ["Ref@{L,H}(Bool@L)", "H"]
  result: "Ref@H(Bool@L)"
  tags: ["types"]
- id: "stamp-660d73a0e7d0"
  op: "stamp"
  args: ["Ref@?(Bool@{L,M})", "{M,H}"]
  result: "Ref@{M,H}(Bool@{L,M})"
  tags: ["types"]
- id: "stamp-10d3b4bc3cc1"
  op: "stamp"
  args: ["Ref@?(Ref@{L,M}(Bool@L))", "{M,H}"]
  result: "Ref@{M,H}(Ref@{L,M}(Bool@L))"
  tags: ["types"]
- id: "stamp-9cf461b36f3a"
  op: "stamp"
  args: ["Unit@{M,H} -[{L,M}]->@{L,M} Bool@{M,H} -[L]->@M Bool@{L,H}", "H"]
  result: "Unit@{M,H} -[{L,M}]->@H Bool@{M,H} -[L]->@M Bool@{L,H}"
  tags: ["types"]
- id: "stamp-2cbdc7f5d091"
  op: "stamp"
  args: ["(Unit@? -[{L,M}]->@{M,H} Unit@L) -[{L,M}]->@L Ref@{M,H}(Bool@H)", "{M,H}"]
  result: "(Unit@? -[{L,M}]->@{M,H} Unit@L) -[{L,M}]->@{M,H} Ref@{M,H}(Bool@H)"
  tags: ["types"]
- id: "precise-b60f4bff5ed2"
  op: "precise"
  args: ["Ref@M(Bool@H)", "Ref@{L,M}(Bool@{L,H})"]
  result: true
  tags: ["types"]
- id: "precise-c3000b41ad2d"
  op: "precise"
  args: ["Ref@{L,M}(Ref@{L,H}(Bool@?))", "Ref@{L,M}(Ref@{L,M}(Bool@?))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2273e3510a1e"
  op: "precise"
  args: ["Unit@H -[M]->@L Unit@M", "Unit@H -[{L,M}]->@L Unit@{M,H}"]
  result: true
  tags: ["types"]
- id: "precise-256f1ce429e0"
  op: "precise"
  args: ["Bool@? -[M]->@H Unit@L", "Bool@M -[{L,M}]->@H Unit@{L,H}"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d0ba3faf2486"
  op: "precise"
  args: ["(Unit@L -[L]->@H Unit@H) -[{M,H}]->@L Bool@L", "(Unit@{L,H} -[L]->@? Unit@{L,H}) -[{M,H}]->@L Bool@L"]
  result: true
  tags: ["types"]
- id: "refine-aadf0ff9a9f6"
  op: "refine"
  args: ["Ref@L(Unit@M)", "Ref@{L,M}(Bool@{L,H})"]
  result: null
  tags: ["types", "negative"]
- id: "refine-025ea9da7fc0"
  op: "refine"
  args: ["Bool@M", "Ref@M(Ref@L(Unit@?))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-80f684e0776e"
  op: "refine"
  args: ["Unit@L -[H]->@{L,H} Bool@H", "Unit@L -[H]->@{M,H} Bool@H"]
  result: "Unit@L -[H]->@H Bool@H"
  tags: ["types"]
- id: "refine-614be55c1256"
  op: "refine"
  args: ["Bool@M -[M]->@? Unit@M", "Bool@M -[M]->@{M,H} Unit@?"]
  result: "Bool@M -[M]->@{M,H} Unit@M"
  tags: ["types"]
- id: "refine-e3d877babed6"
  op: "refine"
  args: ["Ref@{L,H}(Bool@{M,H} -[M]->@M Bool@H)", "Ref@{L,H}(Bool@M -[M]->@? Bool@H)"]
  result: "Ref@{L,H}(Bool@M -[M]->@M Bool@H)"
  tags: ["types"]
- id: "interior.subtype-d9bbe0809d20"
  op: "interior.subtype"
  args: ["Ref@{L,H}(Bool@M)", "Ref@H(Bool@?)"]
  result: "<Ref@{L,H}(Bool@M),Ref@H(Bool@M)>"
  tags: ["types"]
- id: "interior.subtype-6081a0fc3a78"
  op: "interior.subtype"
  args: ["Ref@L(Bool@? -[?]->@L Bool@H)", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-1ede41398f71"
  op: "interior.subtype"
  args: ["Bool@L -[{M,H}]->@{L,H} Bool@{L,H}", "Bool@? -[H]->@{L,H} Unit@{M,H}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-db7e18450781"
  op: "interior.subtype"
  args: ["Unit@{M,H} -[{L,H}]->@L Bool@L", "Unit@? -[H]->@L Bool@{L,M}"]
  result: "<Unit@{M,H} -[H]->@L Bool@L,Unit@? -[H]->@L Bool@{L,M}>"
  tags: ["types"]
- id: "interior.subtype-ed6cf06dd11c"
  op: "interior.subtype"
  args: ["(Unit@H -[L]->@L Bool@{M,H}) -[?]->@{M,H} Unit@M", "(Unit@H -[L]->@{L,H} Bool@M) -[M]->@? Unit@{M,H}"]
  result: "<(Unit@H -[L]->@L Bool@{M,H}) -[{M,H}]->@{M,H} Unit@M,(Unit@H -[L]->@L Bool@M) -[M]->@{M,H} Unit@{M,H}>"
  tags: ["types"]
- id: "merge.subtype-94f239972233"
  op: "merge.subtype"
  args: ["Unit@{M,H}", "Unit@H", "Unit@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-772f711444aa"
  op: "merge.subtype"
  args: ["Ref@?(Unit@{L,H})", "Ref@{L,H}(Unit@H)", "Ref@H(Unit@{L,M})"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-388582fa85ea"
  op: "merge.subtype"
  args: ["Unit@L -[M]->@? Bool@{M,H}", "Unit@L -[?]->@M Bool@H", "Unit@L -[M]->@{M,H} Bool@{M,H}"]
  result: "<Unit@L -[M]->@{L,M} Bool@{M,H},Unit@L -[M]->@{M,H} Bool@H>"
  tags: ["types"]
- id: "merge.subtype-f31d0f721e87"
  op: "merge.subtype"
  args: ["Bool@H -[{M,H}]->@{L,H} Unit@{L,H}", "Bool@M -[L]->@L Unit@{L,H}", "Bool@? -[L]->@{L,M} Unit@?"]
  result: "<Bool@H -[{M,H}]->@L Unit@{L,H},Bool@{L,M} -[L]->@{L,M} Unit@?>"
  tags: ["types"]
- id: "merge.subtype-1d3c362e9271"
  op: "merge.subtype"
  args: ["(Bool@{L,M} -[{M,H}]->@{L,M} Bool@?) -[H]->@{M,H} Ref@L(Unit@L)", "(Bool@? -[?]->@? Bool@?) -[L]->@H Ref@?(Unit@{L,H})", "(Bool@? -[{M,H}]->@L Bool@L) -[L]->@{L,H} Ref@?(Unit@L)"]
  result: "<(Bool@{L,M} -[{M,H}]->@{L,M} Bool@?) -[H]->@{M,H} Ref@L(Unit@L),(Bool@? -[{M,H}]->@L Bool@L) -[L]->@H Ref@?(Unit@L)>"
  tags: ["types"]
- id: "compose.subtype-d96a49dca02c"
  op: "compose.subtype"
  args: ["<Unit@{M,H},Unit@H>", "<Unit@L,Unit@{L,H}>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-1e02b181cac9"
  op: "compose.subtype"
  args: ["<Ref@L(Unit@M),Ref@M(Unit@M)>", "<Ref@L(Unit@M),Ref@L(Unit@M)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-4d48553d5f35"
  op: "compose.subtype"
  args: ["<Ref@{L,H}(Unit@{M,H}),Ref@?(Unit@{M,H})>", "<Ref@H(Unit@M),Ref@H(Unit@M)>"]
  result: "<Ref@{L,H}(Unit@M),Ref@H(Unit@M)>"
  tags: ["types"]
- id: "compose.subtype-bf1efcf86e38"
  op: "compose.subtype"
  args: ["<Bool@H -[H]->@H Bool@?,Bool@{L,H} -[?]->@H Bool@{M,H}>", "<Bool@L -[M]->@{M,H} Bool@{M,H},Bool@L -[{L,M}]->@{M,H} Bool@H>"]
  result: "<Bool@H -[H]->@H Bool@?,Bool@L -[{L,M}]->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-f1f077aa5beb"
  op: "compose.subtype"
  args: ["<Ref@{M,H}(Unit@L) -[L]->@M Bool@L,Ref@M(Unit@L) -[L]->@M Bool@{L,H}>", "<Ref@{M,H}(Unit@{L,H}) -[?]->@M Bool@{L,H},Ref@M(Unit@{L,H}) -[{L,M}]->@{M,H} Bool@{M,H}>"]
  result: "<Ref@{M,H}(Unit@L) -[L]->@M Bool@L,Ref@M(Unit@L) -[L]->@{M,H} Bool@{M,H}>"
  tags: ["types"]
