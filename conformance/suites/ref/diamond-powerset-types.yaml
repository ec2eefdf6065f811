format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "powerset"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-25258b02458c"
  op: "subtype"
  args: ["Ref@?(Bool@{L,B})", "Ref@H(Bool@{L,A,B})"]
  result: true
  tags: ["types"]
- id: "subtype-988f83f95caa"
  op: "subtype"
  args: ["Ref@?(Bool@{L,H})", "Ref@{L,A}(Bool@{L,H})"]
  result: true
  tags: ["types"]
- id: "subtype-d0e21efc5198"
  op: "subtype"
  args: ["Ref@L(Ref@{L,A}(Unit@?))", "Ref@{L,A}(Ref@?(Unit@H))"]
  result: true
  tags: ["types"]
- id: "subtype-0ce39992a1bf"
  op: "subtype"
  args: ["Bool@{L,A,H}", "(Unit@{B,H} -[{L,B}]->@{A,B} Bool@L) -[?]->@L Ref@H(Unit@A)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a618dd70c8ef"
  op: "subtype"
  args: ["((Unit@{A,B,H} -[{A,B,H}]->@{A,B,H} Unit@{A,B,H}) -[{L,H}]->@{L,H} Bool@{A,B,H}) -[L]->@{L,H} Ref@L(Unit@{L,A})", "(Unit@{L,A,H} -[{A,H}]->@{B,H} Bool@{L,A,H}) -[{L,B,H}]->@{A,H} Ref@{A,B,H}(Unit@A)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-5cf894952e5f"
  op: "subtype_join"
  args: ["Ref@{L,A,B}(Bool@{L,A,H})", "Ref@{L,B}(Bool@B)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-efc639b06299"
  op: "subtype_join"
  args: ["Unit@H -[{L,A,B}]->@{L,A,B} Bool@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-aa05a6af2263"
  op: "subtype_join"
  args: ["Bool@{L,B} -[{A,B,H}]->@? Unit@A", "Bool@{L,A,H} -[A]->@{A,H} Unit@{L,B,H}"]
  result: "Bool@{L,B} -[{L,A}]->@{A,H} Unit@{A,H}"
  tags: ["types"]
- id: "subtype_join-3f3d23edb366"
  op: "subtype_join"
  args: ["(Bool@{L,A} -[{L,A}]->@{A,B,H} Unit@B) -[A]->@{A,H} Ref@{A,B,H}(Bool@{A,H})", "(Bool@{L,B} -[{L,A}]->@{L,A} Unit@{B,H}) -[{L,A,B}]->@H Ref@{A,B,H}(Bool@{A,B,H})"]
  result: "(Bool@? -[{L,A}]->@{L,A} Unit@B) -[{L,A}]->@H Ref@{A,B,H}(Bool@{A,H})"
  tags: ["types"]
- id: "subtype_join-02d053a76b68"
  op: "subtype_join"
  args: ["Ref@{L,H}(Unit@{L,B,H}) -[{L,A,H}]->@? Bool@{L,B} -[{L,A}]->@{L,B} Bool@A", "Ref@?(Unit@{L,H}) -[{L,B}]->@B Bool@? -[{L,B,H}]->@{L,A,B} Bool@{L,A,H}"]
  result: "Ref@?(Unit@{L,H}) -[{L,B}]->@{B,H} Bool@{L,B} -[{L,A}]->@? Bool@{A,H}"
  tags: ["types"]
- id: "subtype_meet-157ea1221646"
  op: "subtype_meet"
  args: ["Bool@{L,A,B}", "Unit@? -[{L,H}]->@A Bool@{B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-a8dcb5ed9b2a"
  op: "subtype_meet"
  args: ["Bool@A -[{L,A,B}]->@A Bool@B", "Bool@A -[{L,A}]->@A Bool@H"]
  result: "Bool@A -[?]->@A Bool@B"
  tags: ["types"]
- id: "subtype_meet-18b77e0d4d9e"
  op: "subtype_meet"
  args: ["Ref@A(Bool@H -[{A,B,H}]->@{L,A,H} Unit@{L,A,B})", "Ref@{L,A,B}(Bool@H -[{L,B}]->@H Unit@{L,A,B})"]
  result: "Ref@{L,A}(Bool@H -[B]->@H Unit@{L,A,B})"
  tags: ["types"]
- id: "subtype_meet-9cfbdf7c4658"
  op: "subtype_meet"
  args: ["Ref@{A,H}(Unit@H) -[B]->@{L,B} Bool@L", "Ref@L(Unit@{L,B,H}) -[A]->@? Bool@{L,A}"]
  result: "Ref@{A,H}(Unit@H) -[H]->@{L,B} Bool@L"
  tags: ["types"]
- id: "subtype_meet-f93efddb923a"
  op: "subtype_meet"
  args: ["Bool@B -[H]->@? Unit@{A,B,H}", "Bool@B -[{B,H}]->@A Bool@H -[A]->@{L,B} Bool@{L,A,B}"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-376010ba766c"
  op: "stamp"
  args: ["Unit@?", "A"]
  result: "Unit@{A,H}"
  tags: ["types"]
- id: "stamp-c85036bc1f2c"
  op: "stamp"
  args: ["Ref@{L,A,B}(Bool@{L,A,B})", "{L,A}"]
  result: "Ref@?(Bool@{L,A,B})"
  tags: ["types"]
- id: "stamp-b541f1adbed6"
  op: "stamp"
  args: ["Ref@{L,B,H}(Unit@{B,H})", "A"]
  result: "Ref@{A,H}(Unit@{B,H})"
  tags: ["types"]
- id: "stamp-cd9a73486b9c"
  op: "stamp"
  args: ["Ref@L(Ref@H(Unit@{L,A,H}))", "{L,B,H}"]
  result: "Ref@{L,B,H}(Ref@H(Unit@{L,A,H}))"
  tags: ["types"]
- id: "stamp-6e824e487946"
  op: "stamp"
  args: ["Unit@? -[{L,A}]->@? Unit@{L,A,B}", "{A,H}"]
  result: "Unit@? -[{L,A}]->@{A,H} Unit@{L,A,B}"
  tags: ["types"]
- id: "precise-8e48dc85f80c"
  op: "precise"
  args: ["Bool@B", "Bool@{L,B}"]
  result: true
  tags: ["types"]
- id: "precise-e1c5739af5b3"
  op: "precise"
  args: ["Ref@A(Bool@L)", "Ref@{L,A,B}(Bool@L)"]
  result: true
  tags: ["types"]
- id: "precise-829dd862783b"
  op: "precise"
  args: ["Ref@?(Bool@? -[?]->@{L,A,B} Bool@B)", "Bool@{L,A,B}"]
  result: false
  tags: ["types", "negative"]
- id: "precise-424eed5df041"
  op: "precise"
  args: ["Unit@L -[{A,H}]->@L Unit@H", "Unit@L -[{L,A,H}]->@L Unit@H"]
  result: true
  tags: ["types"]
- id: "precise-ce5ead35a432"
  op: "precise"
  args: ["Bool@H -[{A,B}]->@B Unit@B", "Bool@{A,H} -[L]->@{A,B} Unit@B"]
  result: false
  tags: ["types", "negative"]
- id: "refine-e11364593603"
  op: "refine"
  args: ["Ref@{A,B,H}(Bool@B)", "Bool@{L,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "refine-d1b3e783d3f3"
  op: "refine"
  args: ["Ref@{L,A}(Bool@{A,B,H})", "Ref@L(Bool@{L,A})"]
  result: "Ref@L(Bool@A)"
  tags: ["types"]
- id: "refine-8a91a63abb04"
  op: "refine"
  args: ["Ref@{L,B,H}(Bool@H)", "Ref@L(Bool@{L,H})"]
  result: "Ref@L(Bool@H)"
  tags: ["types"]
- id: "refine-9cf3cb0ab919"
  op: "refine"
  args: ["Ref@{A,B}(Unit@{L,A,B} -[H]->@L Unit@{L,B,H})", "Ref@?(Unit@{L,B} -[?]->@L Unit@?)"]
  result: "Ref@{A,B}(Unit@{L,B} -[H]->@L Unit@{L,B,H})"
  tags: ["types"]
- id: "refine-773804a3db54"
  op: "refine"
  args: ["Bool@L -[{L,B}]->@{L,B,H} Bool@B -[{A,H}]->@H Unit@{L,A,B}", "Bool@{L,A,H} -[{L,A}]->@H Bool@B -[L]->@{L,B,H} Unit@{A,B}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-90dac19f7301"
  op: "interior.subtype"
  args: ["Ref@{L,A,B}(Unit@{L,A})", "Ref@A(Unit@{L,H})"]
  result: "<Ref@{L,A}(Unit@L),Ref@A(Unit@L)>"
  tags: ["types"]
- id: "interior.subtype-acfc5fc2c194"
  op: "interior.subtype"
  args: ["Bool@B -[L]->@B Bool@A", "Bool@{L,A,B} -[{L,A,B}]->@H Bool@{A,B}"]
  result: "<Bool@B -[L]->@B Bool@A,Bool@{L,B} -[L]->@H Bool@A>"
  tags: ["types"]
- id: "interior.subtype-6824c1c1440e"
  op: "interior.subtype"
  args: ["Unit@{B,H} -[{B,H}]->@{L,B} Unit@A", "Unit@? -[?]->@L Bool@{L,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-41a7e12fa46a"
  op: "interior.subtype"
  args: ["Ref@B(Unit@B -[?]->@{A,B,H} Unit@{L,B,H})", "Ref@{L,A,B}(Unit@{A,B} -[{L,A,H}]->@? Unit@?)"]
  result: "<Ref@B(Unit@B -[{L,A,H}]->@{A,B,H} Unit@{L,B,H}),Ref@B(Unit@B -[{L,A,H}]->@{A,B,H} Unit@{L,B,H})>"
  tags: ["types"]
- id: "interior.subtype-b8aa6dd80d7a"
  op: "interior.subtype"
  args: ["(Bool@{L,B,H} -[{A,H}]->@{L,H} Bool@H) -[B]->@B Bool@{A,H}", "(Bool@H -[{L,B}]->@{L,A,B} Bool@H) -[{A,B}]->@B Bool@{L,H}"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-8258f1973e89"
  op: "merge.subtype"
  args: ["Bool@{L,B}", "Bool@B", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-6fb622195e2a"
  op: "merge.subtype"
  args: ["Ref@?(Bool@L)", "Bool@H", "Bool@{L,H}"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c9e9bd5af2c1"
  op: "merge.subtype"
  args: ["Ref@H(Unit@{L,A,B})", "Ref@?(Unit@A)", "Ref@{L,B,H}(Unit@{A,B})"]
  result: "<Ref@H(Unit@A),Ref@H(Unit@A)>"
  tags: ["types"]
- id: "merge.subtype-aa8804a261a0"
  op: "merge.subtype"
  args: ["Bool@{L,A,B} -[H]->@B Bool@L", "Bool@{A,H} -[{A,B}]->@? Bool@L", "Bool@{L,A,H} -[{L,H}]->@{A,B,H} Bool@?"]
  result: "<Bool@A -[H]->@B Bool@L,Bool@{L,A} -[L]->@{B,H} Bool@?>"
  tags: ["types"]
- id: "merge.subtype-58ff278fc4c3"
  op: "merge.subtype"
  args: ["Unit@H -[H]->@{A,B,H} Unit@H -[{A,B,H}]->@{A,B,H} Unit@A", "Unit@? -[{A,H}]->@H Unit@H -[{L,A,H}]->@{L,H} Unit@{B,H}", "Unit@{L,B,H} -[{A,B,H}]->@H Unit@H -[{L,A,B}]->@H Unit@{A,B,H}"]
  result: "<Unit@H -[H]->@{A,B,H} Unit@H -[{A,B,H}]->@{A,B,H} Unit@A,Unit@{L,B,H} -[{A,B,H}]->@H Unit@H -[{L,A,B}]->@H Unit@H>"
  tags: ["types"]
- id: "compose.subtype-2e0265882a8f"
  op: "compose.subtype"
  args: ["<Bool@B,Bool@B>", "<Bool@?,Bool@{L,B,H}>"]
  result: "<Bool@B,Bool@{B,H}>"
  tags: ["types"]
- id: "compose.subtype-ea1e2eef672f"
  op: "compose.subtype"
  args: ["<Unit@L,Unit@L>", "<Ref@H(Bool@{L,A}),Ref@H(Bool@{L,A})>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-20afd8e40d4b"
  op: "compose.subtype"
  args: ["<Ref@L(Bool@A),Ref@{L,A}(Bool@A)>", "<Ref@{L,B}(Bool@{B,H}),Ref@B(Bool@{B,H})>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-af8a0550805f"
  op: "compose.subtype"
  args: ["<Ref@{L,B}(Unit@A),Ref@B(Unit@A)>", "<Ref@B(Unit@{A,B}),Ref@{B,H}(Unit@{A,B})>"]
  result: "<Ref@{L,B}(Unit@A),Ref@{B,H}(Unit@A)>"
  tags: ["types"]
- id: "compose.subtype-77c84aa41017"
  op: "compose.subtype"
  args: ["<Bool@{L,A,B} -[H]->@H Ref@{L,B}(Unit@{A,H}),Bool@{L,A} -[{A,H}]->@H Ref@?(Unit@{A,H})>", "<Bool@L -[{A,H}]->@{A,H} Ref@B(Unit@A),Bool@L -[A]->@H Ref@{B,H}(Unit@A)>"]
  result: "<Bool@{L,A,B} -[H]->@H Ref@{L,B}(Unit@A),Bool@L -[A]->@H Ref@{B,H}(Unit@A)>"
  tags: ["types"]
