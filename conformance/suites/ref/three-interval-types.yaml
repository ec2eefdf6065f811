format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "interval"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-d226f46992e3"
  op: "subtype"
  args: ["Bool@L", "Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-dfe42fc4932b"
  op: "subtype"
  args: ["Bool@[L,M]", "Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-a4d8feee236c"
  op: "subtype"
  args: ["Ref@L(Bool@[L,M])", "Bool@[L,M]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-9fb06c8f0866"
  op: "subtype"
  args: ["Ref@?(Bool@H)", "Ref@?(Bool@[M,H])"]
  result: true
  tags: ["types"]
- id: "subtype-4e1ac5c56b3d"
  op: "subtype"
  args: ["Ref@?(Bool@?)", "Ref@[L,M](Bool@[L,M])"]
  result: true
  tags: ["types"]
- id: "subtype-d9e7460c0965"
  op: "subtype"
  args: ["Ref@H(Ref@H(Unit@M))", "Ref@H(Ref@H(Unit@H))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-6e7d165307f8"
  op: "subtype"
  args: ["Bool@[M,H]", "Ref@[M,H](Bool@[L,M]) -[?]->@M Bool@M"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e4db88532e8e"
  op: "subtype"
  args: ["Bool@L -[[M,H]]->@[L,M] Bool@H", "Bool@? -[M]->@[L,M] Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-a090e939332c"
  op: "subtype"
  args: ["Unit@H -[L]->@? Unit@H", "Unit@H -[L]->@H Ref@?(Bool@L)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-8625236f7bd4"
  op: "subtype"
  args: ["Bool@L -[H]->@? Ref@L(Unit@M)", "Bool@L -[?]->@H Ref@[L,M](Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype_join-8fefaf321021"
  op: "subtype_join"
  args: ["Ref@H(Unit@?)", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-282e670bff44"
  op: "subtype_join"
  args: ["Ref@[M,H](Unit@?)", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-da15913c04e8"
  op: "subtype_join"
  args: ["Ref@[L,M](Bool@[L,M])", "Ref@?(Bool@L)"]
  result: "Ref@?(Bool@L)"
  tags: ["types"]
- id: "subtype_join-db19ac2c327f"
  op: "subtype_join"
  args: ["Bool@[L,M]", "Bool@[M,H] -[[M,H]]->@[M,H] Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-5c78a9609887"
  op: "subtype_join"
  args: ["Ref@H(Ref@[L,M](Bool@L))", "Ref@[M,H](Ref@L(Bool@L))"]
  result: "Ref@H(Ref@L(Bool@L))"
  tags: ["types"]
- id: "subtype_join-73c909668193"
  op: "subtype_join"
  args: ["Unit@L -[M]->@L Bool@H", "Unit@[L,M] -[[L,M]]->@M Bool@[M,H]"]
  result: "Unit@L -[[L,M]]->@M Bool@H"
  tags: ["types"]
- id: "subtype_join-a2d5db4d0237"
  op: "subtype_join"
  args: ["Bool@[M,H] -[?]->@[L,M] Unit@H", "Bool@[L,M] -[M]->@L Unit@H"]
  result: "Bool@[L,M] -[[L,M]]->@[L,M] Unit@H"
  tags: ["types"]
- id: "subtype_join-7296c0bcfc76"
  op: "subtype_join"
  args: ["Unit@[M,H] -[?]->@[L,M] Unit@?", "Unit@H -[?]->@M Unit@?"]
  result: "Unit@[M,H] -[?]->@M Unit@?"
  tags: ["types"]
- id: "subtype_join-de72f07a2d6d"
  op: "subtype_join"
  args: ["Bool@[M,H] -[H]->@H Ref@[M,H](Unit@L)", "Bool@[M,H] -[M]->@[M,H] Unit@M"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-32013c331623"
  op: "subtype_join"
  args: ["Bool@H -[?]->@? Bool@[M,H] -[L]->@H Unit@?", "Bool@[M,H] -[[L,M]]->@? Bool@L -[[L,M]]->@[M,H] Unit@[M,H]"]
  result: "Bool@[M,H] -[[L,M]]->@? Bool@L -[L]->@H Unit@[M,H]"
  tags: ["types"]
- id: "subtype_meet-9b92431dd42a"
  op: "subtype_meet"
  args: ["Bool@L", "Bool@L"]
  result: "Bool@L"
  tags: ["types"]
- id: "subtype_meet-933cc5aedc33"
  op: "subtype_meet"
  args: ["Ref@L(Bool@?)", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-ee8a458cddee"
  op: "subtype_meet"
  args: ["Ref@H(Ref@L(Unit@L))", "Ref@H(Ref@L(Unit@[M,H]))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-8d57d76e51f7"
  op: "subtype_meet"
  args: ["Unit@H -[L]->@H Unit@H", "Unit@[M,H] -[L]->@? Unit@H"]
  result: "Unit@H -[L]->@? Unit@H"
  tags: ["types"]
- id: "subtype_meet-a3332a32371b"
  op: "subtype_meet"
  args: ["Bool@[M,H] -[[L,M]]->@H Bool@M", "Bool@L -[L]->@? Bool@[L,M]"]
  result: "Bool@[M,H] -[[L,M]]->@? Bool@[L,M]"
  tags: ["types"]
- id: "subtype_meet-3bc9ce6b4a3a"
  op: "subtype_meet"
  args: ["Unit@? -[?]->@[L,M] Unit@M", "Unit@M -[L]->@? Unit@M"]
  result: "Unit@[M,H] -[?]->@[L,M] Unit@M"
  tags: ["types"]
- id: "subtype_meet-9e1d6bfd31bb"
  op: "subtype_meet"
  args: ["Ref@?(Unit@? -[H]->@[L,M] Bool@M)", "Ref@H(Unit@H -[M]->@L Bool@M)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-ad340d78ef48"
  op: "subtype_meet"
  args: ["Unit@H -[L]->@? Bool@? -[H]->@[L,M] Bool@H", "Unit@H -[[L,M]]->@? Bool@L -[[M,H]]->@[L,M] Bool@H"]
  result: "Unit@H -[[L,M]]->@? Bool@? -[H]->@[L,M] Bool@H"
  tags: ["types"]
- id: "subtype_meet-87335e293e35"
  op: "subtype_meet"
  args: ["Unit@[M,H] -[?]->@? Unit@? -[[M,H]]->@L Unit@M", "Unit@M -[?]->@[L,M] Unit@L -[M]->@M Unit@[L,M]"]
  result: "Unit@[M,H] -[?]->@[L,M] Unit@? -[[M,H]]->@L Unit@[L,M]"
  tags: ["types"]
- id: "subtype_meet-deb042946a5f"
  op: "subtype_meet"
  args: ["(Unit@[L,M] -[L]->@H Bool@?) -[?]->@? Unit@L -[L]->@L Unit@L", "(Unit@M -[[L,M]]->@M Bool@M) -[L]->@[M,H] Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-0dc136a59ef6"
  op: "stamp"
  args: ["Unit@M", "H"]
  result: "Unit@H"
  tags: ["types"]
- id: "stamp-548c636794f4"
  op: "stamp"
  args: ["Unit@M", "[M,H]"]
  result: "Unit@[M,H]"
  tags: ["types"]
- id: "stamp-4d45b4449e88"
  op: "stamp"
  args: ["Ref@L(Unit@H)", "M"]
  result: "Ref@M(Unit@H)"
  tags: ["types"]
- id: "stamp-6a7a9b0da0f2"
  op: "stamp"
  args: ["Ref@M(Unit@[L,M])", "H"]
  result: "Ref@H(Unit@[L,M])"
  tags: ["types"]
- id: "stamp-49cc3be07d15"
  op: "stamp"
  args: ["Ref@?(Bool@?)", "H"]
  result: "Ref@H(Bool@?)"
  tags: ["types"]
- id: "stamp-a03d824a2d7f"
  op: "stamp"
  args: ["Ref@[L,M](Ref@H(Unit@[M,H]))", "[M,H]"]
  result: "Ref@[M,H](Ref@H(Unit@[M,H]))"
  tags: ["types"]
- id: "stamp-dbe7402a222e"
  op: "stamp"
  args: ["Unit@[L,M] -[L]->@M Unit@[M,H]", "H"]
  result: "Unit@[L,M] -[L]->@H Unit@[M,H]"
  tags: ["types"]
- id: "stamp-8f961b8f80b9"
  op: "stamp"
  args: ["Bool@[M,H] -[M]->@M Bool@H", "L"]
  result: "Bool@[M,H] -[M]->@M Bool@H"
  tags: ["types"]
- id: "stamp-9e5a0bd81b0e"
  op: "stamp"
  args: ["Unit@[M,H] -[[L,M]]->@? Unit@L", "M"]
  result: "Unit@[M,H] -[[L,M]]->@[M,H] Unit@L"
  tags: ["types"]
- id: "stamp-448f85d8fbf0"
  op: "stamp"
  args: ["Ref@[L,M](Bool@[M,H] -[H]->@L Bool@[L,M])", "M"]
  result: "Ref@M(Bool@[M,H] -[H]->@L Bool@[L,M])"
  tags: ["types"]
- id: "precise-9d933999bdd2"
  op: "precise"
  args: ["Bool@M", "Bool@[L,M]"]
  result: true
  tags: ["types"]
- id: "precise-8f8f6de81494"
  op: "precise"
  args: ["Ref@L(Bool@[M,H])", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-736456681c3a"
  op: "precise"
  args: ["Ref@M(Bool@L)", "Ref@M(Bool@L)"]
  result: true
  tags: ["types"]
- id: "precise-2a07c47bad41"
  op: "precise"
  args: ["Ref@H(Bool@L)", "Ref@?(Bool@L)"]
  result: true
  tags: ["types"]
- id: "precise-43e70112d541"
  op: "precise"
  args: ["Ref@?(Unit@L)", "Ref@M(Unit@?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a93aa26470ab"
  op: "precise"
  args: ["Ref@?(Unit@[M,H])", "Ref@?(Unit@M)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-4a6880f61d7e"
  op: "precise"
  args: ["Ref@[L,M](Bool@M -[M]->@L Unit@?)", "Ref@?(Bool@L)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-15a54f8eaeb2"
  op: "precise"
  args: ["Bool@H -[H]->@M Bool@[M,H]", "Bool@H -[?]->@M Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-b747effb4579"
  op: "precise"
  args: ["Ref@[M,H](Unit@[M,H]) -[L]->@? Unit@M", "Ref@[M,H](Unit@[M,H]) -[[L,M]]->@? Unit@[M,H]"]
  result: true
  tags: ["types"]
- id: "precise-bf20240886df"
  op: "precise"
  args: ["(Bool@L -[M]->@H Bool@M) -[M]->@L Ref@M(Bool@H)", "(Bool@[L,M] -[M]->@[M,H] Bool@?) -[[M,H]]->@L Ref@[L,M](Bool@?)"]
  result: true
  tags: ["types"]
- id: "refine-d77cdd1a6282"
  op: "refine"
  args: ["Unit@H", "Unit@[M,H]"]
  result: "Unit@H"
  tags: ["types"]
- id: "refine-8922d4cfbf6c"
  op: "refine"
  args: ["Bool@L -[H]->@H Bool@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-3135174852c6"
  op: "refine"
  args: ["Unit@M -[M]->@[L,M] Unit@[M,H]", "Bool@[M,H]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-31abff6c2105"
  op: "refine"
  args: ["Ref@[M,H](Unit@H) -[L]->@H Bool@[L,M]", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a2c1cf172a16"
  op: "refine"
  args: ["Ref@?(Ref@H(Bool@[M,H]))", "Ref@?(Ref@[M,H](Bool@M))"]
  result: "Ref@?(Ref@H(Bool@M))"
  tags: ["types"]
- id: "refine-926833329d0f"
  op: "refine"
  args: ["Bool@[L,M] -[L]->@[L,M] Unit@L", "Unit@? -[L]->@L Unit@L"]
  result: null
  tags: ["types", "negative"]
- id: "refine-fcfaa78fe65c"
  op: "refine"
  args: ["Bool@? -[[L,M]]->@L Bool@L", "Bool@M -[[M,H]]->@? Bool@L"]
  result: "Bool@M -[M]->@L Bool@L"
  tags: ["types"]
- id: "refine-ff502ff3d8c1"
  op: "refine"
  args: ["Ref@[M,H](Unit@?) -[?]->@M Ref@L(Unit@?)", "Ref@?(Unit@H) -[L]->@[L,M] Ref@[L,M](Unit@M)"]
  result: "Ref@[M,H](Unit@H) -[L]->@M Ref@L(Unit@M)"
  tags: ["types"]
- id: "refine-e786a1f4b6c7"
  op: "refine"
  args: ["(Unit@[M,H] -[L]->@H Unit@H) -[[M,H]]->@[M,H] Bool@[L,M]", "(Unit@M -[L]->@[M,H] Unit@H) -[?]->@[M,H] Bool@L"]
  result: "(Unit@M -[L]->@H Unit@H) -[[M,H]]->@[M,H] Bool@L"
  tags: ["types"]
- id: "refine-b1df8d7e4d1c"
  op: "refine"
  args: ["(Bool@? -[?]->@? Unit@?) -[[L,M]]->@H Unit@[L,M]", "(Bool@L -[[L,M]]->@L Unit@?) -[[M,H]]->@[M,H] Unit@M"]
  result: "(Bool@L -[[L,M]]->@L Unit@?) -[M]->@H Unit@M"
  tags: ["types"]
- id: "interior.subtype-927b04dce815"
  op: "interior.subtype"
  args: ["Bool@M", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-0bcf0fedc752"
  op: "interior.subtype"
  args: ["Bool@?", "Ref@[M,H](Ref@[M,H](Bool@H))"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-a766e50c2a34"
  op: "interior.subtype"
  args: ["Ref@?(Ref@?(Unit@?))", "Ref@M(Ref@[M,H](Unit@L))"]
  result: "<Ref@[L,M](Ref@[M,H](Unit@L)),Ref@M(Ref@[M,H](Unit@L))>"
  tags: ["types"]
- id: "interior.subtype-c6e12f42f98b"
  op: "interior.subtype"
  args: ["Bool@L -[H]->@? Bool@?", "Bool@L -[?]->@[L,M] Bool@?"]
  result: "<Bool@L -[H]->@[L,M] Bool@?,Bool@L -[?]->@[L,M] Bool@?>"
  tags: ["types"]
- id: "interior.subtype-c0d779b45236"
  op: "interior.subtype"
  args: ["Bool@L -[?]->@H Unit@?", "Bool@L -[H]->@[M,H] Unit@H"]
  result: "<Bool@L -[H]->@H Unit@?,Bool@L -[H]->@H Unit@H>"
  tags: ["types"]
- id: "interior.subtype-8ad4569c4ee4"
  op: "interior.subtype"
  args: ["Unit@M -[L]->@M Unit@?", "Unit@? -[?]->@H Unit@[L,M]"]
  result: "<Unit@M -[L]->@M Unit@[L,M],Unit@[L,M] -[L]->@H Unit@[L,M]>"
  tags: ["types"]
- id: "interior.subtype-ed6bc6bd3652"
  op: "interior.subtype"
  args: ["Unit@M -[H]->@L Bool@H", "Unit@M -[L]->@L Bool@H"]
  result: "<Unit@M -[H]->@L Bool@H,Unit@M -[L]->@L Bool@H>"
  tags: ["types"]
- id: "interior.subtype-2620ac3b615f"
  op: "interior.subtype"
  args: ["Ref@L(Unit@M) -[[M,H]]->@M Bool@H", "Ref@H(Unit@[M,H]) -[[L,M]]->@[L,M] Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-a94deeaac65b"
  op: "interior.subtype"
  args: ["Unit@? -[H]->@H Bool@L", "(Unit@[M,H] -[[M,H]]->@[M,H] Unit@[M,H]) -[[M,H]]->@H Bool@[L,M]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-d6844dfbc331"
  op: "interior.subtype"
  args: ["Bool@M -[H]->@H Bool@M -[?]->@M Bool@[M,H]", "Bool@L -[?]->@[M,H] Bool@[M,H] -[M]->@M Bool@M"]
  result: "<Bool@M -[H]->@H Bool@M -[[M,H]]->@M Bool@M,Bool@L -[?]->@H Bool@M -[M]->@M Bool@M>"
  tags: ["types"]
- id: "merge.subtype-132b60e0546d"
  op: "merge.subtype"
  args: ["Unit@?", "Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2bd046a3a2eb"
  op: "merge.subtype"
  args: ["Bool@H", "Ref@H(Bool@?)", "Ref@?(Bool@[L,M])"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-4bb5bfdf4911"
  op: "merge.subtype"
  args: ["Ref@L(Bool@H)", "Ref@[M,H](Bool@[L,M])", "Ref@[M,H](Bool@L)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-7b1185058c48"
  op: "merge.subtype"
  args: ["Ref@H(Unit@M)", "Ref@H(Unit@L)", "Ref@H(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-f91bf7031344"
  op: "merge.subtype"
  args: ["Ref@H(Unit@[M,H])", "Ref@[M,H](Unit@[M,H])", "Ref@H(Unit@[L,M])"]
  result: "<Ref@H(Unit@M),Ref@H(Unit@M)>"
  tags: ["types"]
- id: "merge.subtype-be45494dc621"
  op: "merge.subtype"
  args: ["Ref@L(Ref@L(Bool@L))", "Ref@L(Ref@L(Bool@L))", "Ref@L(Ref@?(Bool@L))"]
  result: "<Ref@L(Ref@L(Bool@L)),Ref@L(Ref@L(Bool@L))>"
  tags: ["types"]
- id: "merge.subtype-b1ac194e60c4"
  op: "merge.subtype"
  args: ["Ref@L(Ref@?(Bool@M))", "Ref@H(Ref@[L,M](Bool@M))", "Ref@?(Ref@L(Bool@M))"]
  result: "<Ref@L(Ref@L(Bool@M)),Ref@H(Ref@L(Bool@M))>"
  tags: ["types"]
- id: "merge.subtype-481df19cba93"
  op: "merge.subtype"
  args: ["Bool@L -[M]->@L Unit@?", "Bool@L -[M]->@M Unit@M", "Bool@L -[[M,H]]->@M Unit@M"]
  result: "<Bool@L -[M]->@L Unit@[L,M],Bool@L -[M]->@M Unit@M>"
  tags: ["types"]
- id: "merge.subtype-563675deefc1"
  op: "merge.subtype"
  args: ["Ref@L(Bool@H -[H]->@H Unit@?)", "Ref@[L,M](Bool@H -[H]->@H Unit@H)", "Ref@M(Bool@H -[[M,H]]->@[M,H] Unit@?)"]
  result: "<Ref@L(Bool@H -[H]->@H Unit@H),Ref@M(Bool@H -[H]->@H Unit@H)>"
  tags: ["types"]
- id: "merge.subtype-660317f9513c"
  op: "merge.subtype"
  args: ["Bool@M -[?]->@? Ref@M(Unit@[M,H])", "Bool@M -[[L,M]]->@? Ref@H(Unit@M)", "Bool@[M,H] -[?]->@H Ref@[M,H](Unit@[L,M])"]
  result: "<Bool@M -[?]->@? Ref@M(Unit@M),Bool@M -[[L,M]]->@H Ref@H(Unit@M)>"
  tags: ["types"]
- id: "compose.subtype-96f7525ae52c"
  op: "compose.subtype"
  args: ["<Bool@M,Bool@M>", "<Bool@H,Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d28b963b05d0"
  op: "compose.subtype"
  args: ["<Unit@[M,H],Unit@[M,H]>", "<Ref@H(Bool@H),Ref@H(Bool@H)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b33d6d2a8cbf"
  op: "compose.subtype"
  args: ["<Ref@M(Unit@M),Ref@[M,H](Unit@M)>", "<Ref@H(Unit@[M,H]),Ref@H(Unit@[M,H])>"]
  result: "<Ref@M(Unit@M),Ref@H(Unit@M)>"
  tags: ["types"]
- id: "compose.subtype-8e14ed7b160b"
  op: "compose.subtype"
  args: ["<Bool@[M,H] -[H]->@L Bool@[L,M],Bool@[M,H] -[L]->@L Bool@H>", "<Bool@[L,M] -[[L,M]]->@[L,M] Bool@[M,H],Bool@[L,M] -[L]->@? Bool@H>"]
  result: "<Bool@[M,H] -[H]->@L Bool@[L,M],Bool@[L,M] -[L]->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-c8bfd0038ae1"
  op: "compose.subtype"
  args: ["<Unit@[M,H] -[H]->@? Unit@M,Unit@? -[H]->@H Unit@M>", "<Unit@H -[H]->@H Unit@?,Unit@[M,H] -[H]->@H Unit@?>"]
  result: "<Unit@H -[H]->@? Unit@M,Unit@[M,H] -[H]->@H Unit@[M,H]>"
  tags: ["types"]
- id: "compose.subtype-d6c05f6da02e"
  op: "compose.subtype"
  args: ["<Ref@L(Bool@L -[M]->@H Unit@[L,M]),Ref@L(Bool@L -[M]->@H Unit@[L,M])>", "<Ref@[L,M](Bool@[L,M] -[M]->@H Unit@M),Ref@H(Bool@[L,M] -[M]->@H Unit@M)>"]
  result: "<Ref@L(Bool@L -[M]->@H Unit@M),Ref@H(Bool@L -[M]->@H Unit@M)>"
  tags: ["types"]
- id: "compose.subtype-dd2eb7410715"
  op: "compose.subtype"
  args: ["<Ref@M(Bool@H -[?]->@[L,M] Unit@M),Ref@M(Bool@H -[?]->@[L,M] Unit@M)>", "<Ref@[L,M](Bool@[M,H] -[L]->@L Unit@[M,H]),Ref@M(Bool@[M,H] -[L]->@L Unit@[M,H])>"]
  result: "<Ref@M(Bool@H -[L]->@L Unit@M),Ref@M(Bool@H -[L]->@L Unit@M)>"
  tags: ["types"]
- id: "compose.subtype-6ce5572dc397"
  op: "compose.subtype"
  args: ["<Bool@[M,H] -[H]->@L Ref@L(Unit@H),Bool@L -[H]->@L Ref@L(Unit@H)>", "<Bool@H -[H]->@[L,M] Ref@[L,M](Unit@H),Bool@H -[M]->@? Ref@M(Unit@H)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c53d7a7e2495"
  op: "compose.subtype"
  args: ["<(Unit@? -[M]->@H Unit@?) -[?]->@[M,H] Bool@L,(Unit@H -[M]->@L Unit@L) -[?]->@H Bool@?>", "<(Unit@? -[[L,M]]->@[L,M] Unit@L) -[L]->@H Bool@L,(Unit@H -[M]->@[L,M] Unit@L) -[L]->@H Bool@[M,H]>"]
  result: "<(Unit@? -[M]->@H Unit@?) -[?]->@[M,H] Bool@L,(Unit@H -[M]->@L Unit@L) -[L]->@H Bool@[M,H]>"
  tags: ["types"]
- id: "compose.subtype-b6d65d18fd46"
  op: "compose.subtype"
  args: ["<(Bool@M -[H]->@H Bool@[M,H]) -[H]->@L Bool@H -[H]->@? Bool@H,(Bool@M -[H]->@H Bool@L) -[H]->@L Bool@[L,M] -[H]->@? Bool@H>", "<(Bool@[L,M] -[H]->@H Bool@[L,M]) -[[M,H]]->@L Bool@M -[M]->@H Bool@[M,H],(Bool@[L,M] -[H]->@[L,M] Bool@L) -[[M,H]]->@L Bool@M -[[L,M]]->@H Bool@[M,H]>"]
  result: null
  tags: ["types", "negative"]
