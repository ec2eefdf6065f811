format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-b4dd48fa329a"
  op: "subtype"
  args: ["Bool@C", "Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-173434ff8a07"
  op: "subtype"
  args: ["Unit@H", "Unit@C"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-345964bec04d"
  op: "subtype"
  args: ["Unit@H", "Unit@H"]
  result: true
  tags: ["types"]
- id: "subtype-60fee3fb2d7c"
  op: "subtype"
  args: ["Unit@?", "Unit@Q"]
  result: true
  tags: ["types"]
- id: "subtype-15491a88a446"
  op: "subtype"
  args: ["Ref@L(Bool@Q)", "Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-bddca4033e39"
  op: "subtype"
  args: ["Bool@P", "Ref@?(Unit@P)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-3c684b8b6c85"
  op: "subtype"
  args: ["Ref@B(Bool@L)", "Ref@P(Bool@L)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a879923bc523"
  op: "subtype"
  args: ["Ref@C(Unit@L)", "Ref@?(Unit@L)"]
  result: true
  tags: ["types"]
- id: "subtype-d1674254b383"
  op: "subtype"
  args: ["Ref@A(Unit@?)", "Ref@?(Unit@L)"]
  result: true
  tags: ["types"]
- id: "subtype-c6befc29a98e"
  op: "subtype"
  args: ["Ref@P(Unit@A)", "Ref@P(Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype-7ac66c796911"
  op: "subtype"
  args: ["Ref@?(Unit@B)", "Ref@Q(Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype-f086bcbdffa4"
  op: "subtype"
  args: ["Ref@?(Unit@L)", "Ref@?(Unit@L)"]
  result: true
  tags: ["types"]
- id: "subtype-22d20cdd2501"
  op: "subtype"
  args: ["Ref@?(Bool@C)", "Ref@P(Bool@C)"]
  result: true
  tags: ["types"]
- id: "subtype-85c4afc78940"
  op: "subtype"
  args: ["Ref@?(Unit@?)", "Ref@C(Unit@A)"]
  result: true
  tags: ["types"]
- id: "subtype-30989c36f69c"
  op: "subtype"
  args: ["Ref@?(Bool@?)", "Ref@A(Bool@?)"]
  result: true
  tags: ["types"]
- id: "subtype-a47261552a49"
  op: "subtype"
  args: ["Ref@?(Unit@?)", "Ref@?(Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype-3d7179143ecb"
  op: "subtype"
  args: ["Unit@A -[A]->@Q Bool@L", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a5074e78b859"
  op: "subtype"
  args: ["Unit@? -[?]->@? Unit@?", "Unit@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d0f76846e5ac"
  op: "subtype"
  args: ["Ref@?(Ref@L(Bool@C))", "Ref@H(Ref@?(Bool@C))"]
  result: true
  tags: ["types"]
- id: "subtype-f53791c28bc2"
  op: "subtype"
  args: ["Ref@?(Ref@?(Unit@H))", "Ref@B(Ref@C(Unit@H))"]
  result: true
  tags: ["types"]
- id: "subtype-81969e0025e9"
  op: "subtype"
  args: ["Ref@?(Bool@? -[A]->@B Unit@A)", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4a75989abe4b"
  op: "subtype"
  args: ["Unit@L -[P]->@? Bool@P", "Unit@L -[P]->@Q Bool@P"]
  result: true
  tags: ["types"]
- id: "subtype-272e86bdc73f"
  op: "subtype"
  args: ["Bool@? -[C]->@A Unit@?", "Bool@? -[C]->@A Unit@C"]
  result: true
  tags: ["types"]
- id: "subtype-f23675d69bf7"
  op: "subtype"
  args: ["Bool@? -[A]->@? Bool@C", "Bool@H -[H]->@C Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a6259ab12d7c"
  op: "subtype"
  args: ["Ref@Q(Unit@B -[Q]->@C Bool@L)", "Ref@?(Unit@C -[Q]->@? Bool@L)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e95f79bd90bd"
  op: "subtype"
  args: ["Ref@H(Unit@? -[?]->@B Unit@?)", "Ref@H(Unit@? -[L]->@H Unit@C)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-04c780656a4a"
  op: "subtype"
  args: ["Ref@?(Bool@H -[H]->@C Unit@P)", "Ref@?(Bool@? -[H]->@C Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype-4b6578ea88c8"
  op: "subtype"
  args: ["Ref@?(Unit@?) -[L]->@? Bool@C", "Ref@A(Unit@P) -[L]->@? Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-85e248fadb07"
  op: "subtype"
  args: ["Bool@Q -[Q]->@? Bool@?", "(Unit@? -[A]->@L Unit@?) -[Q]->@L Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-441ec1c1c680"
  op: "subtype"
  args: ["Ref@C(Unit@H) -[?]->@B Ref@H(Unit@C)", "Ref@?(Unit@H) -[B]->@B Ref@?(Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype_join-6760e15381b3"
  op: "subtype_join"
  args: ["Bool@B", "Bool@C"]
  result: "Bool@Q"
  tags: ["types"]
- id: "subtype_join-aa6491151bc3"
  op: "subtype_join"
  args: ["Unit@P", "Unit@P"]
  result: "Unit@P"
  tags: ["types"]
- id: "subtype_join-bd34a3ba392a"
  op: "subtype_join"
  args: ["Bool@A", "Ref@A(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-80d3fa727644"
  op: "subtype_join"
  args: ["Ref@Q(Unit@H)", "Ref@?(Unit@?)"]
  result: "Ref@?(Unit@H)"
  tags: ["types"]
- id: "subtype_join-a9038366d39f"
  op: "subtype_join"
  args: ["Ref@L(Unit@H)", "Ref@P(Unit@?)"]
  result: "Ref@P(Unit@H)"
  tags: ["types"]
- id: "subtype_join-26c4ae76405b"
  op: "subtype_join"
  args: ["Ref@P(Bool@L)", "Ref@B(Bool@?)"]
  result: "Ref@B(Bool@L)"
  tags: ["types"]
- id: "subtype_join-3a6284713e48"
  op: "subtype_join"
  args: ["Ref@P(Bool@L)", "Ref@?(Bool@?)"]
  result: "Ref@?(Bool@L)"
  tags: ["types"]
- id: "subtype_join-7b644422fc53"
  op: "subtype_join"
  args: ["Ref@P(Unit@H)", "Ref@?(Unit@P)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-82d896229a7a"
  op: "subtype_join"
  args: ["Ref@P(Unit@P)", "Ref@L(Unit@P)"]
  result: "Ref@P(Unit@P)"
  tags: ["types"]
- id: "subtype_join-197a363578e2"
  op: "subtype_join"
  args: ["Bool@A -[P]->@? Bool@A", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-54a151fdce04"
  op: "subtype_join"
  args: ["Bool@? -[H]->@P Unit@?", "Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-62caa3e90cb2"
  op: "subtype_join"
  args: ["Ref@A(Ref@P(Bool@?))", "Ref@A(Ref@L(Bool@C))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-901dfcba557b"
  op: "subtype_join"
  args: ["Bool@P -[Q]->@P Ref@L(Bool@B)", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-6c5c21e5825c"
  op: "subtype_join"
  args: ["Bool@Q -[H]->@? Bool@Q", "Bool@? -[H]->@C Bool@Q"]
  result: "Bool@? -[H]->@? Bool@Q"
  tags: ["types"]
- id: "subtype_join-926d4104bb30"
  op: "subtype_join"
  args: ["Unit@Q -[?]->@A Bool@?", "Unit@L -[L]->@? Bool@C"]
  result: "Unit@L -[L]->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-a4e0532ac073"
  op: "subtype_join"
  args: ["Bool@A -[B]->@? Unit@?", "Bool@? -[B]->@C Unit@B"]
  result: "Bool@? -[B]->@? Unit@?"
  tags: ["types"]
- id: "subtype_join-7ef854fdf3e7"
  op: "subtype_join"
  args: ["Unit@A -[?]->@? Unit@P", "Unit@? -[A]->@? Unit@?"]
  result: "Unit@? -[?]->@? Unit@?"
  tags: ["types"]
- id: "subtype_join-d88ad0fdc63c"
  op: "subtype_join"
  args: ["Unit@? -[L]->@P Unit@?", "Unit@P -[?]->@B Unit@H"]
  result: "Unit@? -[L]->@B Unit@H"
  tags: ["types"]
- id: "subtype_join-4bc757fb3a53"
  op: "subtype_join"
  args: ["Bool@? -[?]->@B Unit@? -[L]->@? Unit@?", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-80451b22865d"
  op: "subtype_join"
  args: ["Unit@? -[?]->@L Bool@B", "Unit@C -[P]->@? Bool@A"]
  result: "Unit@? -[?]->@? Bool@B"
  tags: ["types"]
- id: "subtype_join-cd24006de0d8"
  op: "subtype_join"
  args: ["Ref@B(Unit@L -[?]->@B Unit@B)", "Ref@H(Unit@? -[H]->@H Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-df0242619363"
  op: "subtype_join"
  args: ["Ref@P(Bool@?) -[B]->@A Bool@?", "Ref@Q(Bool@?) -[B]->@? Bool@H"]
  result: "Ref@P(Bool@?) -[B]->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-1c0c9c0c6e78"
  op: "subtype_join"
  args: ["Ref@?(Unit@Q) -[P]->@B Unit@Q", "Ref@?(Unit@Q) -[?]->@? Unit@Q"]
  result: "Ref@?(Unit@Q) -[?]->@? Unit@Q"
  tags: ["types"]
- id: "subtype_join-8713f7b6f519"
  op: "subtype_join"
  args: ["Ref@?(Unit@L -[Q]->@B Unit@C)", "Ref@C(Unit@L -[Q]->@B Unit@P)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0b9a2f553188"
  op: "subtype_join"
  args: ["Unit@Q -[P]->@Q Bool@? -[?]->@? Bool@?", "Unit@L -[P]->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-e4a3a8fef4f0"
  op: "subtype_join"
  args: ["(Bool@L -[?]->@? Unit@?) -[?]->@H Bool@H -[C]->@B Unit@L", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-8d6d077931a9"
  op: "subtype_join"
  args: ["Ref@?(Unit@P) -[B]->@L Ref@L(Unit@?)", "Ref@A(Unit@P) -[B]->@A Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-972628e6ad8e"
  op: "subtype_join"
  args: ["Ref@?(Unit@B) -[Q]->@A Ref@H(Bool@P)", "Ref@P(Unit@B) -[P]->@Q Ref@H(Bool@P)"]
  result: "Ref@?(Unit@B) -[P]->@Q Ref@H(Bool@P)"
  tags: ["types"]
- id: "subtype_join-a6765dd417b0"
  op: "subtype_join"
  args: ["(Unit@B -[?]->@? Bool@P) -[L]->@? Unit@A", "(Unit@? -[B]->@? Bool@P) -[L]->@? Unit@A"]
  result: "(Unit@? -[?]->@? Bool@P) -[L]->@? Unit@A"
  tags: ["types"]
- id: "subtype_join-0f339e7805c1"
  op: "subtype_join"
  args: ["(Unit@H -[?]->@Q Unit@?) -[A]->@A Unit@?", "(Unit@H -[Q]->@B Unit@L) -[P]->@A Unit@P"]
  result: "(Unit@H -[?]->@B Unit@L) -[P]->@A Unit@?"
  tags: ["types"]
- id: "subtype_meet-f9b8150a9e0e"
  op: "subtype_meet"
  args: ["Bool@B", "Ref@?(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-46cd2a600349"
  op: "subtype_meet"
  args: ["Ref@?(Bool@B)", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-799e0b2913d2"
  op: "subtype_meet"
  args: ["Ref@?(Bool@B)", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-29c86b1f94b1"
  op: "subtype_meet"
  args: ["Ref@C(Ref@C(Unit@?))", "Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-cf4fa05fb478"
  op: "subtype_meet"
  args: ["Ref@H(Unit@B)", "Ref@H(Unit@B)"]
  result: "Ref@H(Unit@B)"
  tags: ["types"]
- id: "subtype_meet-af4bdcf48ebd"
  op: "subtype_meet"
  args: ["Ref@P(Unit@L)", "Ref@Q(Unit@A)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-304b665b1c77"
  op: "subtype_meet"
  args: ["Ref@?(Unit@H)", "Ref@Q(Unit@A)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e2cabd294e67"
  op: "subtype_meet"
  args: ["Bool@?", "Unit@? -[?]->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-b3c40b3f4116"
  op: "subtype_meet"
  args: ["Ref@C(Ref@?(Unit@B))", "Ref@?(Ref@?(Unit@?))"]
  result: "Ref@?(Ref@?(Unit@B))"
  tags: ["types"]
- id: "subtype_meet-54bc36756631"
  op: "subtype_meet"
  args: ["Ref@H(Ref@?(Unit@?))", "Ref@H(Ref@?(Unit@A))"]
  result: "Ref@H(Ref@?(Unit@A))"
  tags: ["types"]
- id: "subtype_meet-14457e9c66b1"
  op: "subtype_meet"
  args: ["Ref@P(Unit@C)", "Ref@C(Bool@A -[?]->@? Unit@A)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-aecd969cb18d"
  op: "subtype_meet"
  args: ["Unit@Q -[H]->@P Unit@B", "Unit@? -[?]->@? Unit@L"]
  result: "Unit@? -[H]->@? Unit@L"
  tags: ["types"]
- id: "subtype_meet-cf5794ccba7c"
  op: "subtype_meet"
  args: ["Unit@L -[?]->@? Unit@L", "Unit@? -[A]->@Q Unit@A"]
  result: "Unit@? -[?]->@? Unit@L"
  tags: ["types"]
- id: "subtype_meet-7ef71278d850"
  op: "subtype_meet"
  args: ["Unit@C -[Q]->@H Unit@A", "Unit@C -[Q]->@? Unit@Q"]
  result: "Unit@C -[Q]->@? Unit@A"
  tags: ["types"]
- id: "subtype_meet-1a2b590bc262"
  op: "subtype_meet"
  args: ["Unit@C -[P]->@? Bool@P", "Unit@P -[?]->@? Bool@H"]
  result: "Unit@C -[?]->@? Bool@P"
  tags: ["types"]
- id: "subtype_meet-1a411c22afc3"
  op: "subtype_meet"
  args: ["Bool@H -[H]->@H Bool@Q", "Bool@? -[A]->@H Bool@?"]
  result: "Bool@H -[H]->@H Bool@?"
  tags: ["types"]
- id: "subtype_meet-76c2247a2fdb"
  op: "subtype_meet"
  args: ["Bool@H -[H]->@? Unit@C", "Unit@B -[B]->@P Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-3e05d0aa025c"
  op: "subtype_meet"
  args: ["Bool@A -[B]->@A Unit@Q", "Bool@A -[L]->@? Unit@Q"]
  result: "Bool@A -[B]->@? Unit@Q"
  tags: ["types"]
- id: "subtype_meet-2097c4ea370d"
  op: "subtype_meet"
  args: ["Bool@A -[C]->@A Unit@Q", "Bool@A -[C]->@Q Unit@?"]
  result: "Bool@A -[C]->@A Unit@?"
  tags: ["types"]
- id: "subtype_meet-b5b16fbb15a1"
  op: "subtype_meet"
  args: ["Unit@A -[H]->@P Bool@?", "Unit@? -[P]->@? Bool@?"]
  result: "Unit@? -[H]->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-ccb41588e412"
  op: "subtype_meet"
  args: ["Bool@P -[H]->@A Unit@?", "Bool@P -[?]->@Q Unit@?"]
  result: "Bool@P -[H]->@A Unit@?"
  tags: ["types"]
- id: "subtype_meet-adc7e2efd730"
  op: "subtype_meet"
  args: ["Bool@P -[C]->@? Unit@?", "Bool@P -[P]->@? Ref@P(Unit@P)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-6b87197849a7"
  op: "subtype_meet"
  args: ["Ref@?(Unit@B -[L]->@? Bool@B)", "Ref@?(Unit@B -[L]->@L Bool@?)"]
  result: "Ref@?(Unit@B -[L]->@L Bool@B)"
  tags: ["types"]
- id: "subtype_meet-6ae5a171e1a4"
  op: "subtype_meet"
  args: ["Ref@?(Bool@? -[H]->@C Bool@?)", "Ref@L(Bool@H -[?]->@? Bool@?)"]
  result: "Ref@L(Bool@H -[H]->@C Bool@?)"
  tags: ["types"]
- id: "subtype_meet-fc14fe37ff12"
  op: "subtype_meet"
  args: ["Bool@A -[C]->@B Bool@P -[B]->@Q Unit@?", "Bool@L -[?]->@B Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-da9653cc08e0"
  op: "subtype_meet"
  args: ["(Bool@? -[?]->@? Bool@?) -[H]->@L Unit@C", "Bool@? -[C]->@C Unit@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-298bb9220da6"
  op: "subtype_meet"
  args: ["Ref@A(Unit@L) -[B]->@? Ref@A(Bool@?)", "Ref@?(Unit@?) -[?]->@C Ref@Q(Bool@B)"]
  result: "Ref@?(Unit@L) -[?]->@? Ref@A(Bool@B)"
  tags: ["types"]
- id: "subtype_meet-2539efd7811b"
  op: "subtype_meet"
  args: ["(Bool@C -[?]->@B Unit@C) -[L]->@B Unit@P", "(Bool@C -[C]->@B Unit@?) -[L]->@H Unit@C"]
  result: "(Bool@C -[?]->@B Unit@?) -[L]->@B Unit@P"
  tags: ["types"]
- id: "subtype_meet-659cb226c7b6"
  op: "subtype_meet"
  args: ["Unit@P -[?]->@L Unit@L -[?]->@A Bool@Q", "Unit@P -[P]->@L Unit@? -[L]->@A Bool@Q"]
  result: "Unit@P -[?]->@L Unit@? -[?]->@A Bool@Q"
  tags: ["types"]
- id: "subtype_meet-4ea28f5d594c"
  op: "subtype_meet"
  args: ["Bool@? -[L]->@P Unit@? -[C]->@? Bool@A", "Bool@B -[L]->@? Unit@? -[?]->@? Bool@?"]
  result: "Bool@? -[L]->@? Unit@? -[?]->@? Bool@?"
  tags: ["types"]
- id: "stamp-67f57faf1267"
  op: "stamp"
  args: ["Bool@B", "Q"]
  result: "Bool@Q"
  tags: ["types"]
- id: "stamp-cb31e2dfe338"
  op: "stamp"
  args: ["Bool@B", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-68aa841487a8"
  op: "stamp"
  args: ["Bool@L", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-b5a81b9437c2"
  op: "stamp"
  args: ["Unit@C", "Q"]
  result: "Unit@Q"
  tags: ["types"]
- id: "stamp-6aedecb50f62"
  op: "stamp"
  args: ["Bool@A", "Q"]
  result: "Bool@Q"
  tags: ["types"]
- id: "stamp-7859adafe29b"
  op: "stamp"
  args: ["Bool@P", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-71d304188093"
  op: "stamp"
  args: ["Ref@L(Unit@?)", "H"]
  result: "Ref@H(Unit@?)"
  tags: ["types"]
- id: "stamp-e0ff90c8f983"
  op: "stamp"
  args: ["Ref@L(Unit@?)", "A"]
  result: "Ref@A(Unit@?)"
  tags: ["types"]
- id: "stamp-7ef82f24504b"
  op: "stamp"
  args: ["Ref@L(Unit@?)", "?"]
  result: "Ref@?(Unit@?)"
  tags: ["types"]
- id: "stamp-f581fe0a2588"
  op: "stamp"
  args: ["Ref@A(Bool@Q)", "?"]
  result: "Ref@?(Bool@Q)"
  tags: ["types"]
- id: "stamp-4ff41e4925b3"
  op: "stamp"
  args: ["Ref@P(Unit@B)", "Q"]
  result: "Ref@Q(Unit@B)"
  tags: ["types"]
- id: "stamp-2a7bd65ee420"
  op: "stamp"
  args: ["Ref@?(Bool@B)", "?"]
  result: "Ref@?(Bool@B)"
  tags: ["types"]
- id: "stamp-a7f7f1df6ff4"
  op: "stamp"
  args: ["Ref@?(Bool@?)", "H"]
  result: "Ref@H(Bool@?)"
  tags: ["types"]
- id: "stamp-23a6a4061ab4"
  op: "stamp"
  args: ["Ref@Q(Ref@?(Bool@H))", "?"]
  result: "Ref@?(Ref@?(Bool@H))"
  tags: ["types"]
- id: "stamp-6f1d4820a863"
  op: "stamp"
  args: ["Bool@B -[L]->@B Unit@?", "Q"]
  result: "Bool@B -[L]->@Q Unit@?"
  tags: ["types"]
- id: "stamp-1d53c0951e73"
  op: "stamp"
  args: ["Bool@Q -[L]->@P Unit@?", "?"]
  result: "Bool@Q -[L]->@? Unit@?"
  tags: ["types"]
- id: "stamp-8d10c5d85c29"
  op: "stamp"
  args: ["Bool@L -[?]->@B Bool@P", "?"]
  result: "Bool@L -[?]->@? Bool@P"
  tags: ["types"]
- id: "stamp-d801b7815d3a"
  op: "stamp"
  args: ["Unit@C -[?]->@L Bool@P", "C"]
  result: "Unit@C -[?]->@C Bool@P"
  tags: ["types"]
- id: "stamp-3f66be733222"
  op: "stamp"
  args: ["Unit@C -[?]->@C Bool@?", "A"]
  result: "Unit@C -[?]->@Q Bool@?"
  tags: ["types"]
- id: "stamp-05501ee84dad"
  op: "stamp"
  args: ["Unit@H -[H]->@B Unit@C", "C"]
  result: "Unit@H -[H]->@Q Unit@C"
  tags: ["types"]
- id: "stamp-23cd51bd8d7f"
  op: "stamp"
  args: ["Unit@A -[?]->@P Unit@?", "?"]
  result: "Unit@A -[?]->@? Unit@?"
  tags: ["types"]
- id: "stamp-b0ffee74bcdf"
  op: "stamp"
  args: ["Unit@P -[P]->@H Unit@A", "P"]
  result: "Unit@P -[P]->@H Unit@A"
  tags: ["types"]
- id: "stamp-a8df8b9e9b9b"
  op: "stamp"
  args: ["Bool@? -[?]->@C Bool@?", "A"]
  result: "Bool@? -[?]->@Q Bool@?"
  tags: ["types"]
- id: "stamp-f44f86e4077e"
  op: "stamp"
  args: ["Bool@? -[?]->@A Bool@?", "C"]
  result: "Bool@? -[?]->@Q Bool@?"
  tags: ["types"]
- id: "stamp-efa9b11dde68"
  op: "stamp"
  args: ["Ref@B(Unit@C -[A]->@? Unit@A)", "Q"]
  result: "Ref@Q(Unit@C -[A]->@? Unit@A)"
  tags: ["types"]
- id: "stamp-e01c969f58f9"
  op: "stamp"
  args: ["Ref@L(Unit@Q -[L]->@A Unit@?)", "B"]
  result: "Ref@B(Unit@Q -[L]->@A Unit@?)"
  tags: ["types"]
- id: "stamp-09faac1233ea"
  op: "stamp"
  args: ["Ref@C(Bool@H -[C]->@? Bool@Q)", "?"]
  result: "Ref@?(Bool@H -[C]->@? Bool@Q)"
  tags: ["types"]
- id: "stamp-c7c520e51802"
  op: "stamp"
  args: ["Ref@?(Unit@? -[?]->@B Bool@?)", "B"]
  result: "Ref@?(Unit@? -[?]->@B Bool@?)"
  tags: ["types"]
- id: "stamp-dc24447b2a8d"
  op: "stamp"
  args: ["Bool@C -[Q]->@P Unit@L -[?]->@C Bool@Q", "A"]
  result: "Bool@C -[Q]->@A Unit@L -[?]->@C Bool@Q"
  tags: ["types"]
- id: "stamp-6364588691c3"
  op: "stamp"
  args: ["(Bool@? -[?]->@? Unit@?) -[?]->@C Unit@A", "Q"]
  result: "(Bool@? -[?]->@? Unit@?) -[?]->@Q Unit@A"
  tags: ["types"]
- id: "precise-0f1c336ef3a1"
  op: "precise"
  args: ["Bool@B", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-4dcc3c254244"
  op: "precise"
  args: ["Unit@C", "Unit@Q"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c1ca0095ab85"
  op: "precise"
  args: ["Unit@C", "Unit@?"]
  result: true
  tags: ["types"]
- id: "precise-c34e626fd0d1"
  op: "precise"
  args: ["Bool@?", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-df6ee506258c"
  op: "precise"
  args: ["Ref@B(Unit@A)", "Ref@C(Unit@A)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a520636136a9"
  op: "precise"
  args: ["Ref@B(Bool@?)", "Ref@B(Bool@C)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a4a19cb5a7f1"
  op: "precise"
  args: ["Ref@C(Unit@A)", "Ref@C(Unit@?)"]
  result: true
  tags: ["types"]
- id: "precise-d99a2a3a6c32"
  op: "precise"
  args: ["Ref@H(Bool@?)", "Ref@H(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-d7ebe9340001"
  op: "precise"
  args: ["Ref@?(Bool@Q)", "Ref@H(Bool@?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-59e986e23ff3"
  op: "precise"
  args: ["Ref@H(Ref@H(Unit@B))", "Ref@P(Ref@H(Unit@B))"]
  result: false
  tags: ["types", "negative"]
- id: "precise-5e90c10c5687"
  op: "precise"
  args: ["Ref@A(Ref@P(Unit@B))", "Ref@A(Ref@?(Unit@B))"]
  result: true
  tags: ["types"]
- id: "precise-99949a849b59"
  op: "precise"
  args: ["Unit@B -[P]->@A Bool@B", "Unit@B -[P]->@A Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-51b48527020f"
  op: "precise"
  args: ["Bool@B -[?]->@H Unit@A", "Bool@? -[B]->@? Unit@A"]
  result: false
  tags: ["types", "negative"]
- id: "precise-a889d8764595"
  op: "precise"
  args: ["Bool@B -[?]->@A Unit@L", "Bool@? -[A]->@? Unit@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e12b56563184"
  op: "precise"
  args: ["Bool@Q -[A]->@? Unit@P", "Bool@Q -[?]->@? Unit@P"]
  result: true
  tags: ["types"]
- id: "precise-7f4bbd4f07a2"
  op: "precise"
  args: ["Unit@Q -[P]->@C Bool@Q", "Unit@Q -[P]->@C Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-182f8a7320b4"
  op: "precise"
  args: ["Bool@L -[H]->@A Unit@H", "Bool@L -[?]->@A Unit@H"]
  result: true
  tags: ["types"]
- id: "precise-9afee4be3c72"
  op: "precise"
  args: ["Bool@H -[Q]->@B Bool@P", "Bool@? -[?]->@B Bool@P"]
  result: true
  tags: ["types"]
- id: "precise-89613b47403d"
  op: "precise"
  args: ["Unit@H -[H]->@? Bool@P", "Unit@H -[H]->@C Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "precise-880895f8100b"
  op: "precise"
  args: ["Unit@H -[P]->@B Bool@B", "Unit@? -[P]->@B Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-d1e8a096ff0f"
  op: "precise"
  args: ["Unit@A -[A]->@Q Bool@Q", "Unit@Q -[?]->@Q Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "precise-bdb1cd8d6a15"
  op: "precise"
  args: ["Bool@A -[A]->@Q Unit@?", "Bool@A -[?]->@Q Unit@?"]
  result: true
  tags: ["types"]
- id: "precise-ac9794a1a5d2"
  op: "precise"
  args: ["Ref@L(Bool@H -[A]->@B Unit@P)", "Ref@?(Bool@H -[A]->@B Unit@?)"]
  result: true
  tags: ["types"]
- id: "precise-0477997ec0ec"
  op: "precise"
  args: ["Ref@C(Bool@H -[P]->@Q Bool@L)", "Ref@?(Bool@H -[P]->@Q Bool@L)"]
  result: true
  tags: ["types"]
- id: "precise-bdeb77bdf85e"
  op: "precise"
  args: ["Ref@H(Bool@A -[?]->@C Unit@P)", "Ref@?(Bool@A -[?]->@C Unit@P)"]
  result: true
  tags: ["types"]
- id: "precise-fb528c8b87fb"
  op: "precise"
  args: ["Ref@P(Bool@L -[P]->@? Bool@A)", "Ref@P(Bool@L -[P]->@? Bool@A)"]
  result: true
  tags: ["types"]
- id: "precise-d0c41ac4c9a2"
  op: "precise"
  args: ["Ref@P(Unit@A -[P]->@Q Unit@Q)", "Ref@P(Unit@A -[?]->@? Unit@?)"]
  result: true
  tags: ["types"]
- id: "precise-34598784c999"
  op: "precise"
  args: ["Ref@?(Unit@C -[H]->@H Unit@?)", "Ref@L(Unit@? -[P]->@? Unit@C)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-25fcf2e1d1fc"
  op: "precise"
  args: ["Ref@?((Unit@L -[P]->@Q Bool@Q) -[Q]->@B Bool@P)", "Ref@?(Bool@? -[Q]->@B Bool@?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b2e4ae54bea2"
  op: "precise"
  args: ["Unit@B -[?]->@P Bool@L -[L]->@H Bool@C", "Unit@B -[?]->@P Bool@L -[?]->@? Bool@C"]
  result: true
  tags: ["types"]
- id: "refine-85e69cf310f1"
  op: "refine"
  args: ["Bool@B", "Bool@?"]
  result: "Bool@B"
  tags: ["types"]
- id: "refine-e1aebed91008"
  op: "refine"
  args: ["Bool@L", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0a1bcf79ccbc"
  op: "refine"
  args: ["Bool@P", "Ref@P(Unit@C)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a8c7ec1c3daf"
  op: "refine"
  args: ["Ref@P(Unit@?)", "Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0855777cb79d"
  op: "refine"
  args: ["Ref@P(Bool@P)", "Ref@H(Bool@?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-1ae99829614b"
  op: "refine"
  args: ["Ref@?(Bool@Q)", "Ref@B(Bool@?)"]
  result: "Ref@B(Bool@Q)"
  tags: ["types"]
- id: "refine-c464873deae9"
  op: "refine"
  args: ["Bool@H", "Bool@? -[?]->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-c7c31c006c7d"
  op: "refine"
  args: ["Bool@? -[P]->@C Unit@A", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a7263712f4b0"
  op: "refine"
  args: ["Ref@Q(Ref@H(Bool@Q))", "Ref@A(Ref@H(Bool@Q))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-43c02194e6a7"
  op: "refine"
  args: ["Bool@B -[?]->@B Bool@P", "Bool@B -[H]->@? Bool@P"]
  result: "Bool@B -[H]->@B Bool@P"
  tags: ["types"]
- id: "refine-0e64ed3e0e37"
  op: "refine"
  args: ["Bool@Q -[B]->@? Bool@C", "Bool@Q -[B]->@L Bool@C"]
  result: "Bool@Q -[B]->@L Bool@C"
  tags: ["types"]
- id: "refine-80b280738c10"
  op: "refine"
  args: ["Unit@H -[?]->@? Bool@A", "Unit@? -[P]->@B Bool@A"]
  result: "Unit@H -[P]->@B Bool@A"
  tags: ["types"]
- id: "refine-48c5a4cfc90e"
  op: "refine"
  args: ["Bool@? -[B]->@C Bool@L", "Bool@H -[B]->@? Bool@L"]
  result: "Bool@H -[B]->@C Bool@L"
  tags: ["types"]
- id: "refine-db6fbf852631"
  op: "refine"
  args: ["Unit@? -[Q]->@L Unit@?", "Unit@C -[H]->@? Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ae117208f2dc"
  op: "refine"
  args: ["Bool@? -[C]->@? Bool@?", "Bool@C -[?]->@? Bool@Q"]
  result: "Bool@C -[C]->@? Bool@Q"
  tags: ["types"]
- id: "refine-936ab8f22727"
  op: "refine"
  args: ["Bool@? -[H]->@? Bool@C", "Bool@L -[H]->@Q Bool@?"]
  result: "Bool@L -[H]->@Q Bool@C"
  tags: ["types"]
- id: "refine-26660f806017"
  op: "refine"
  args: ["Unit@? -[P]->@L Unit@H", "Unit@A -[?]->@L Unit@?"]
  result: "Unit@A -[P]->@L Unit@H"
  tags: ["types"]
- id: "refine-087a942b9207"
  op: "refine"
  args: ["Unit@? -[P]->@P Unit@?", "Unit@P -[P]->@? Unit@Q"]
  result: "Unit@P -[P]->@P Unit@Q"
  tags: ["types"]
- id: "refine-70296f1c9928"
  op: "refine"
  args: ["Unit@? -[?]->@C Bool@L", "Unit@Q -[Q]->@? Bool@?"]
  result: "Unit@Q -[Q]->@C Bool@L"
  tags: ["types"]
- id: "refine-80b232577e2e"
  op: "refine"
  args: ["Bool@? -[?]->@H Unit@B", "Bool@? -[P]->@L Unit@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-cd95aa8ee3a8"
  op: "refine"
  args: ["Ref@Q(Bool@? -[?]->@? Bool@H)", "Ref@?(Bool@B -[?]->@L Bool@?)"]
  result: "Ref@Q(Bool@B -[?]->@L Bool@H)"
  tags: ["types"]
- id: "refine-64b53362f599"
  op: "refine"
  args: ["Ref@C(Unit@L -[?]->@? Bool@L)", "Ref@C(Unit@L -[?]->@? Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-8e9e3daa98d0"
  op: "refine"
  args: ["Ref@H(Bool@C -[?]->@? Bool@L)", "Ref@H(Bool@? -[A]->@B Bool@L)"]
  result: "Ref@H(Bool@C -[A]->@B Bool@L)"
  tags: ["types"]
- id: "refine-4ae13d7a3134"
  op: "refine"
  args: ["Ref@?(Unit@B -[Q]->@? Bool@H)", "Ref@L(Unit@B -[Q]->@? Bool@H)"]
  result: "Ref@L(Unit@B -[Q]->@? Bool@H)"
  tags: ["types"]
- id: "refine-896632f8db5b"
  op: "refine"
  args: ["(Bool@C -[C]->@B Bool@Q) -[L]->@? Bool@?", "(Bool@B -[?]->@B Bool@?) -[?]->@P Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-2995c9916417"
  op: "refine"
  args: ["Unit@H -[H]->@? Unit@? -[B]->@Q Unit@P", "Unit@H -[H]->@P Unit@? -[B]->@? Unit@?"]
  result: "Unit@H -[H]->@P Unit@? -[B]->@Q Unit@P"
  tags: ["types"]
- id: "refine-9dcafb436682"
  op: "refine"
  args: ["(Bool@P -[Q]->@P Bool@P) -[Q]->@? Bool@C", "(Bool@? -[?]->@P Bool@?) -[Q]->@H Bool@C"]
  result: "(Bool@P -[Q]->@P Bool@P) -[Q]->@H Bool@C"
  tags: ["types"]
- id: "refine-5bbf10ee44b4"
  op: "refine"
  args: ["Bool@P -[C]->@C Bool@L -[?]->@H Bool@?", "Bool@? -[C]->@C Bool@L -[A]->@? Bool@L"]
  result: "Bool@P -[C]->@C Bool@L -[A]->@H Bool@L"
  tags: ["types"]
- id: "refine-95a7cdeec4d0"
  op: "refine"
  args: ["Unit@? -[H]->@Q Bool@C -[B]->@? Unit@A", "Unit@A -[H]->@? Bool@C -[P]->@B Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-6054085db8f1"
  op: "refine"
  args: ["Unit@? -[H]->@A Unit@? -[?]->@? Unit@?", "Unit@H -[?]->@A Unit@? -[?]->@A Unit@Q"]
  result: "Unit@H -[H]->@A Unit@? -[?]->@A Unit@Q"
  tags: ["types"]
- id: "interior.subtype-a889243ad9fb"
  op: "interior.subtype"
  args: ["Unit@C", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-36c231c7ed79"
  op: "interior.subtype"
  args: ["Unit@H", "Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-900dd22b1919"
  op: "interior.subtype"
  args: ["Bool@?", "Bool@?"]
  result: "<Bool@?,Bool@?>"
  tags: ["types"]
- id: "interior.subtype-7e27c975e1d4"
  op: "interior.subtype"
  args: ["Ref@B(Unit@L)", "Ref@A(Unit@L)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-1d76395a546a"
  op: "interior.subtype"
  args: ["Ref@Q(Bool@Q)", "Ref@Q(Bool@Q)"]
  result: "<Ref@Q(Bool@Q),Ref@Q(Bool@Q)>"
  tags: ["types"]
- id: "interior.subtype-c2065338f8a1"
  op: "interior.subtype"
  args: ["Ref@L(Bool@Q)", "Ref@H(Bool@?)"]
  result: "<Ref@L(Bool@Q),Ref@H(Bool@Q)>"
  tags: ["types"]
- id: "interior.subtype-1b0c96b4e473"
  op: "interior.subtype"
  args: ["Ref@H(Unit@?)", "Ref@?(Unit@C)"]
  result: "<Ref@H(Unit@C),Ref@H(Unit@C)>"
  tags: ["types"]
- id: "interior.subtype-b21241b4ba05"
  op: "interior.subtype"
  args: ["Ref@?(Unit@A)", "Ref@?(Unit@A)"]
  result: "<Ref@?(Unit@A),Ref@?(Unit@A)>"
  tags: ["types"]
- id: "interior.subtype-648251a1ac2a"
  op: "interior.subtype"
  args: ["Ref@?(Unit@?)", "Ref@Q(Unit@B)"]
  result: "<Ref@?(Unit@B),Ref@Q(Unit@B)>"
  tags: ["types"]
- id: "interior.subtype-df0848d15cb6"
  op: "interior.subtype"
  args: ["Unit@P -[?]->@? Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-739e99f10c5f"
  op: "interior.subtype"
  args: ["Ref@H(Ref@?(Bool@?))", "Ref@?(Ref@Q(Bool@?))"]
  result: "<Ref@H(Ref@Q(Bool@?)),Ref@H(Ref@Q(Bool@?))>"
  tags: ["types"]
- id: "interior.subtype-df99a8882aeb"
  op: "interior.subtype"
  args: ["Ref@Q(Unit@A)", "Ref@Q(Unit@A -[A]->@A Unit@A)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-96e685f96420"
  op: "interior.subtype"
  args: ["Bool@B -[A]->@C Unit@H", "Bool@? -[P]->@L Unit@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ea0e532fa271"
  op: "interior.subtype"
  args: ["Unit@Q -[B]->@C Unit@L", "Unit@? -[?]->@L Unit@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-712d334504fa"
  op: "interior.subtype"
  args: ["Unit@C -[Q]->@B Unit@H", "Unit@P -[?]->@B Unit@?"]
  result: "<Unit@C -[Q]->@B Unit@H,Unit@P -[?]->@B Unit@H>"
  tags: ["types"]
- id: "interior.subtype-2b9fdcf201f0"
  op: "interior.subtype"
  args: ["Bool@C -[L]->@L Bool@A", "Bool@? -[?]->@? Bool@?"]
  result: "<Bool@C -[L]->@L Bool@A,Bool@? -[L]->@? Bool@?>"
  tags: ["types"]
- id: "interior.subtype-528481b66073"
  op: "interior.subtype"
  args: ["Bool@A -[L]->@? Unit@L", "Bool@? -[?]->@? Unit@L"]
  result: "<Bool@A -[L]->@? Unit@L,Bool@? -[L]->@? Unit@L>"
  tags: ["types"]
- id: "interior.subtype-85441e84fbe8"
  op: "interior.subtype"
  args: ["Bool@? -[L]->@P Bool@?", "Bool@C -[L]->@L Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f1ec79cceba5"
  op: "interior.subtype"
  args: ["Unit@L -[P]->@L Ref@B(Bool@?)", "Unit@L -[P]->@? Ref@?(Bool@L)"]
  result: "<Unit@L -[P]->@L Ref@B(Bool@L),Unit@L -[P]->@? Ref@?(Bool@L)>"
  tags: ["types"]
- id: "interior.subtype-c50a63fd51ae"
  op: "interior.subtype"
  args: ["Ref@L(Unit@? -[L]->@P Unit@H)", "Ref@Q(Unit@H -[L]->@? Unit@?)"]
  result: "<Ref@L(Unit@H -[L]->@P Unit@H),Ref@Q(Unit@H -[L]->@P Unit@H)>"
  tags: ["types"]
- id: "interior.subtype-b9248a5d4604"
  op: "interior.subtype"
  args: ["Ref@C(Bool@B -[L]->@H Unit@?)", "Ref@C(Bool@Q -[L]->@H Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f27eba89be9f"
  op: "interior.subtype"
  args: ["Ref@C(Unit@? -[?]->@Q Unit@H)", "Ref@Q(Unit@L -[?]->@Q Unit@?)"]
  result: "<Ref@C(Unit@L -[?]->@Q Unit@H),Ref@Q(Unit@L -[?]->@Q Unit@H)>"
  tags: ["types"]
- id: "interior.subtype-16a2603adf99"
  op: "interior.subtype"
  args: ["Ref@C(Unit@? -[?]->@? Unit@L)", "Ref@C(Unit@P -[?]->@C Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-bb717ce926bb"
  op: "interior.subtype"
  args: ["Ref@P(Unit@Q -[L]->@L Unit@C)", "Ref@H(Unit@Q -[L]->@L Unit@?)"]
  result: "<Ref@P(Unit@Q -[L]->@L Unit@C),Ref@H(Unit@Q -[L]->@L Unit@C)>"
  tags: ["types"]
- id: "interior.subtype-48144a6e34ab"
  op: "interior.subtype"
  args: ["Unit@P -[?]->@? Ref@?(Unit@?)", "Unit@? -[B]->@? Ref@H(Unit@B)"]
  result: "<Unit@P -[?]->@? Ref@?(Unit@B),Unit@? -[B]->@? Ref@H(Unit@B)>"
  tags: ["types"]
- id: "interior.subtype-905ad04213ad"
  op: "interior.subtype"
  args: ["Ref@L(Bool@H) -[?]->@? Ref@?(Unit@L)", "Ref@L(Bool@H) -[P]->@? Ref@P(Unit@A)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-2081b1c1a43e"
  op: "interior.subtype"
  args: ["Bool@L -[L]->@Q Bool@? -[Q]->@P Bool@C", "Bool@L -[?]->@Q Bool@B -[Q]->@? Bool@?"]
  result: "<Bool@L -[L]->@Q Bool@? -[Q]->@P Bool@C,Bool@L -[L]->@Q Bool@B -[Q]->@? Bool@?>"
  tags: ["types"]
- id: "interior.subtype-fedece03a41d"
  op: "interior.subtype"
  args: ["(Unit@H -[?]->@A Bool@H) -[A]->@L Unit@?", "(Unit@? -[?]->@? Bool@?) -[?]->@? Unit@A"]
  result: "<(Unit@H -[?]->@A Bool@H) -[A]->@L Unit@?,(Unit@H -[?]->@? Bool@?) -[?]->@? Unit@A>"
  tags: ["types"]
- id: "interior.subtype-65e62dd13e01"
  op: "interior.subtype"
  args: ["Unit@? -[A]->@Q Unit@H -[Q]->@H Unit@Q", "Unit@B -[?]->@? Unit@? -[P]->@? Unit@Q"]
  result: "<Unit@? -[A]->@Q Unit@H -[Q]->@H Unit@Q,Unit@B -[?]->@? Unit@? -[P]->@H Unit@Q>"
  tags: ["types"]
- id: "interior.subtype-19ff2adbbd88"
  op: "interior.subtype"
  args: ["Ref@?(Bool@?) -[C]->@L Ref@P(Bool@C -[C]->@C Bool@C)", "Ref@?(Bool@L) -[C]->@H Ref@?(Bool@C)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-210e68a786c4"
  op: "merge.subtype"
  args: ["Bool@?", "Ref@H(Bool@?)", "Ref@H(Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-d711b4c74fcf"
  op: "merge.subtype"
  args: ["Bool@?", "Ref@A(Unit@A)", "Ref@?(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-c1fc39afc262"
  op: "merge.subtype"
  args: ["Ref@C(Bool@B)", "Ref@?(Bool@B)", "Ref@Q(Bool@?)"]
  result: "<Ref@C(Bool@B),Ref@Q(Bool@B)>"
  tags: ["types"]
- id: "merge.subtype-465bd60f569b"
  op: "merge.subtype"
  args: ["Ref@C(Unit@?)", "Ref@Q(Unit@Q)", "Ref@?(Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ded26acdfa04"
  op: "merge.subtype"
  args: ["Ref@A(Unit@B)", "Ref@A(Unit@B)", "Ref@Q(Unit@B)"]
  result: "<Ref@A(Unit@B),Ref@Q(Unit@B)>"
  tags: ["types"]
- id: "merge.subtype-d276a6bf2ecb"
  op: "merge.subtype"
  args: ["Ref@A(Bool@A)", "Ref@Q(Bool@A)", "Ref@?(Bool@?)"]
  result: "<Ref@A(Bool@A),Ref@?(Bool@A)>"
  tags: ["types"]
- id: "merge.subtype-542e7f18c156"
  op: "merge.subtype"
  args: ["Ref@P(Unit@A)", "Ref@P(Unit@B)", "Ref@?(Unit@H)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a9f0be13a2dc"
  op: "merge.subtype"
  args: ["Ref@?(Unit@?)", "Ref@B(Unit@?)", "Ref@H(Unit@C)"]
  result: "<Ref@?(Unit@C),Ref@H(Unit@C)>"
  tags: ["types"]
- id: "merge.subtype-df633532f201"
  op: "merge.subtype"
  args: ["Ref@?(Unit@?)", "Ref@C(Unit@?)", "Ref@B(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-770b88b608fe"
  op: "merge.subtype"
  args: ["Ref@Q(Ref@L(Unit@L))", "Ref@?(Ref@?(Unit@?))", "Ref@Q(Bool@L)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-274113274528"
  op: "merge.subtype"
  args: ["Ref@C(Bool@Q)", "Ref@C(Bool@?)", "Ref@?(Bool@Q -[Q]->@Q Bool@Q)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-1a3050c50e03"
  op: "merge.subtype"
  args: ["Ref@P(Ref@A(Bool@A))", "Ref@P(Ref@?(Bool@?))", "Ref@?(Ref@A(Bool@A))"]
  result: "<Ref@P(Ref@A(Bool@A)),Ref@?(Ref@A(Bool@A))>"
  tags: ["types"]
- id: "merge.subtype-c0a3afc5f957"
  op: "merge.subtype"
  args: ["Ref@?(Ref@B(Unit@?))", "Ref@P(Ref@B(Unit@Q))", "Ref@P(Ref@?(Unit@Q))"]
  result: "<Ref@?(Ref@B(Unit@Q)),Ref@P(Ref@B(Unit@Q))>"
  tags: ["types"]
- id: "merge.subtype-1d24b43d26e6"
  op: "merge.subtype"
  args: ["Ref@?(Ref@P(Bool@?))", "Ref@Q(Ref@P(Bool@?))", "Ref@Q(Ref@?(Bool@A))"]
  result: "<Ref@?(Ref@P(Bool@A)),Ref@Q(Ref@P(Bool@A))>"
  tags: ["types"]
- id: "merge.subtype-1b076e5f6faf"
  op: "merge.subtype"
  args: ["Unit@B -[B]->@B Unit@?", "Unit@P -[?]->@A Unit@B", "Unit@P -[B]->@? Unit@B"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-7b61b983884c"
  op: "merge.subtype"
  args: ["Bool@A -[C]->@Q Unit@P", "Bool@A -[?]->@? Unit@P", "Bool@? -[A]->@Q Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-262e339c93d7"
  op: "merge.subtype"
  args: ["Unit@A -[?]->@H Bool@H", "Unit@A -[P]->@H Bool@H", "Unit@P -[H]->@H Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b1ce1bbe36b0"
  op: "merge.subtype"
  args: ["Bool@? -[Q]->@C Unit@B", "Bool@L -[?]->@C Unit@Q", "Bool@? -[?]->@? Unit@Q"]
  result: "<Bool@? -[Q]->@C Unit@B,Bool@L -[?]->@? Unit@Q>"
  tags: ["types"]
- id: "merge.subtype-2b1b0b6b71ca"
  op: "merge.subtype"
  args: ["Unit@? -[?]->@? Unit@Q", "Unit@? -[P]->@L Unit@Q", "Unit@B -[P]->@L Unit@?"]
  result: "<Unit@? -[?]->@L Unit@Q,Unit@B -[P]->@L Unit@?>"
  tags: ["types"]
- id: "merge.subtype-5870695d2ccf"
  op: "merge.subtype"
  args: ["Unit@? -[?]->@? Bool@C", "Unit@C -[C]->@C Bool@L", "Unit@? -[P]->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-6cfd8f6adb54"
  op: "merge.subtype"
  args: ["Unit@? -[?]->@? Unit@?", "Unit@C -[?]->@Q Unit@H", "Unit@? -[P]->@? Unit@H"]
  result: "<Unit@? -[?]->@? Unit@?,Unit@? -[P]->@? Unit@H>"
  tags: ["types"]
- id: "merge.subtype-5a07eb6c0588"
  op: "merge.subtype"
  args: ["Ref@H(Bool@Q -[A]->@? Bool@B)", "Ref@?(Bool@Q -[A]->@? Bool@?)", "Ref@?(Bool@Q -[A]->@B Bool@B)"]
  result: "<Ref@H(Bool@Q -[A]->@B Bool@B),Ref@H(Bool@Q -[A]->@B Bool@B)>"
  tags: ["types"]
- id: "merge.subtype-fde87f7adcb9"
  op: "merge.subtype"
  args: ["Ref@?(Unit@C -[P]->@? Unit@?)", "Ref@C(Unit@C -[P]->@? Unit@Q)", "Ref@Q(Unit@? -[P]->@Q Unit@Q)"]
  result: "<Ref@?(Unit@C -[P]->@Q Unit@Q),Ref@Q(Unit@C -[P]->@Q Unit@Q)>"
  tags: ["types"]
- id: "merge.subtype-d3d0b5b2e20b"
  op: "merge.subtype"
  args: ["Ref@?(Bool@A -[Q]->@Q Unit@Q)", "Ref@H(Bool@A -[?]->@Q Unit@Q)", "Ref@?(Bool@? -[?]->@Q Unit@?)"]
  result: "<Ref@?(Bool@A -[Q]->@Q Unit@Q),Ref@H(Bool@A -[Q]->@Q Unit@Q)>"
  tags: ["types"]
- id: "merge.subtype-e9e051e2132f"
  op: "merge.subtype"
  args: ["Ref@?(Unit@? -[?]->@C Bool@?)", "Ref@Q(Unit@? -[A]->@C Bool@C)", "Ref@H(Unit@A -[A]->@C Bool@?)"]
  result: "<Ref@?(Unit@A -[A]->@C Bool@C),Ref@H(Unit@A -[A]->@C Bool@C)>"
  tags: ["types"]
- id: "merge.subtype-34c374c039dc"
  op: "merge.subtype"
  args: ["Ref@?(Bool@?) -[?]->@A Ref@P(Bool@C)", "Ref@?(Bool@L) -[P]->@A Ref@C(Bool@C)", "Ref@A(Bool@L) -[P]->@H Ref@?(Bool@?)"]
  result: "<Ref@?(Bool@L) -[?]->@A Ref@P(Bool@C),Ref@A(Bool@L) -[P]->@H Ref@?(Bool@C)>"
  tags: ["types"]
- id: "merge.subtype-83b94fdeb0ac"
  op: "merge.subtype"
  args: ["(Bool@C -[C]->@P Bool@B) -[?]->@? Unit@B", "(Bool@C -[?]->@P Bool@B) -[L]->@C Unit@B", "(Bool@C -[Q]->@? Bool@L) -[?]->@? Unit@B"]
  result: "<(Bool@C -[C]->@P Bool@B) -[?]->@? Unit@B,(Bool@C -[Q]->@? Bool@L) -[L]->@? Unit@B>"
  tags: ["types"]
- id: "merge.subtype-8ea1a6c46246"
  op: "merge.subtype"
  args: ["(Bool@C -[A]->@Q Bool@?) -[B]->@H Unit@?", "(Bool@C -[H]->@? Bool@Q) -[?]->@H Unit@B", "(Bool@? -[H]->@L Bool@P) -[A]->@? Unit@?"]
  result: "<(Bool@C -[A]->@Q Bool@?) -[B]->@H Unit@?,(Bool@? -[H]->@L Bool@P) -[A]->@H Unit@?>"
  tags: ["types"]
- id: "merge.subtype-b8cc0441f1c4"
  op: "merge.subtype"
  args: ["(Bool@? -[H]->@A Unit@?) -[H]->@A Ref@A(Unit@?)", "(Bool@L -[H]->@P Unit@Q) -[C]->@Q Ref@?(Unit@?)", "(Bool@B -[?]->@? Unit@?) -[B]->@? Ref@B(Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-eb3eaa753980"
  op: "merge.subtype"
  args: ["(Unit@L -[P]->@B Unit@?) -[C]->@? Unit@L -[H]->@Q Bool@?", "(Unit@L -[?]->@B Unit@?) -[P]->@? Unit@? -[A]->@Q Bool@Q", "(Unit@L -[?]->@P Unit@P) -[?]->@? Unit@? -[?]->@Q Bool@Q"]
  result: "<(Unit@L -[P]->@B Unit@?) -[C]->@? Unit@L -[H]->@Q Bool@?,(Unit@L -[?]->@P Unit@P) -[?]->@? Unit@L -[?]->@Q Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-249fe86c852c"
  op: "compose.subtype"
  args: ["<Bool@C,Bool@?>", "<Bool@A,Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-886faff24701"
  op: "compose.subtype"
  args: ["<Unit@?,Unit@H>", "<Unit@H,Unit@H>"]
  result: "<Unit@?,Unit@H>"
  tags: ["types"]
- id: "compose.subtype-1e6f2bfa7dfc"
  op: "compose.subtype"
  args: ["<Bool@Q,Bool@Q>", "<Ref@B(Bool@Q),Ref@B(Bool@Q)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-48345cd40d74"
  op: "compose.subtype"
  args: ["<Ref@L(Bool@?),Ref@A(Bool@?)>", "<Ref@?(Bool@Q),Ref@Q(Bool@Q)>"]
  result: "<Ref@L(Bool@Q),Ref@Q(Bool@Q)>"
  tags: ["types"]
- id: "compose.subtype-d0d977cb13da"
  op: "compose.subtype"
  args: ["<Ref@C(Unit@?),Ref@C(Unit@?)>", "<Ref@C(Unit@Q),Ref@C(Unit@Q)>"]
  result: "<Ref@C(Unit@Q),Ref@C(Unit@Q)>"
  tags: ["types"]
- id: "compose.subtype-fd08f2a186ef"
  op: "compose.subtype"
  args: ["<Ref@P(Unit@?),Ref@?(Unit@?)>", "<Ref@Q(Unit@A),Ref@H(Unit@A)>"]
  result: "<Ref@P(Unit@A),Ref@H(Unit@A)>"
  tags: ["types"]
- id: "compose.subtype-29acd68ef3f0"
  op: "compose.subtype"
  args: ["<Ref@?(Bool@H),Ref@?(Bool@H)>", "<Ref@B(Bool@?),Ref@B(Bool@?)>"]
  result: "<Ref@?(Bool@H),Ref@B(Bool@H)>"
  tags: ["types"]
- id: "compose.subtype-2f5f813f9dac"
  op: "compose.subtype"
  args: ["<Unit@Q,Unit@Q>", "<Bool@? -[Q]->@B Bool@?,Bool@L -[Q]->@Q Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b8ffbca18a04"
  op: "compose.subtype"
  args: ["<Unit@?,Unit@H>", "<Unit@? -[?]->@? Bool@Q,Unit@? -[?]->@? Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9beeaa9a684f"
  op: "compose.subtype"
  args: ["<Ref@L(Ref@H(Unit@A)),Ref@Q(Ref@H(Unit@A))>", "<Ref@?(Ref@H(Unit@?)),Ref@?(Ref@H(Unit@?))>"]
  result: "<Ref@L(Ref@H(Unit@A)),Ref@?(Ref@H(Unit@A))>"
  tags: ["types"]
- id: "compose.subtype-5e4805b8d4f9"
  op: "compose.subtype"
  args: ["<Unit@L -[?]->@H Unit@?,Unit@L -[?]->@H Unit@Q>", "<Unit@? -[?]->@? Unit@Q,Unit@? -[A]->@? Unit@Q>"]
  result: "<Unit@L -[?]->@H Unit@?,Unit@L -[A]->@H Unit@Q>"
  tags: ["types"]
- id: "compose.subtype-319f66e58ab7"
  op: "compose.subtype"
  args: ["<Bool@C -[?]->@Q Bool@C,Bool@? -[A]->@Q Bool@C>", "<Bool@? -[H]->@Q Bool@C,Bool@L -[?]->@Q Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-40ca5194b530"
  op: "compose.subtype"
  args: ["<Bool@H -[Q]->@L Bool@?,Bool@? -[Q]->@L Bool@A>", "<Bool@C -[Q]->@? Bool@?,Bool@P -[Q]->@A Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-b967fee6f362"
  op: "compose.subtype"
  args: ["<Bool@H -[L]->@H Bool@B,Bool@H -[L]->@H Bool@B>", "<Bool@? -[L]->@? Bool@B,Bool@? -[L]->@? Bool@B>"]
  result: "<Bool@H -[L]->@H Bool@B,Bool@? -[L]->@H Bool@B>"
  tags: ["types"]
- id: "compose.subtype-cf9d1e7dd1e3"
  op: "compose.subtype"
  args: ["<Unit@H -[A]->@A Bool@B,Unit@Q -[?]->@A Bool@B>", "<Unit@? -[A]->@A Bool@B,Unit@P -[?]->@A Bool@B>"]
  result: "<Unit@H -[A]->@A Bool@B,Unit@P -[?]->@A Bool@B>"
  tags: ["types"]
- id: "compose.subtype-417b344d5897"
  op: "compose.subtype"
  args: ["<Unit@H -[A]->@A Unit@H,Unit@H -[A]->@Q Unit@H>", "<Unit@? -[?]->@Q Unit@L,Unit@Q -[?]->@Q Unit@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-cb72de676666"
  op: "compose.subtype"
  args: ["<Bool@A -[H]->@H Bool@A,Bool@A -[P]->@H Bool@A>", "<Bool@? -[B]->@H Bool@?,Bool@? -[P]->@H Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d8065cc974e6"
  op: "compose.subtype"
  args: ["<Unit@A -[H]->@A Bool@?,Unit@P -[?]->@Q Bool@?>", "<Unit@? -[Q]->@Q Bool@L,Unit@L -[?]->@Q Bool@L>"]
  result: "<Unit@A -[H]->@A Bool@L,Unit@L -[?]->@Q Bool@L>"
  tags: ["types"]
- id: "compose.subtype-5502825f6f3f"
  op: "compose.subtype"
  args: ["<Bool@P -[P]->@P Unit@L,Bool@P -[?]->@P Unit@Q>", "<Bool@P -[L]->@P Unit@A,Bool@P -[L]->@? Unit@A>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6f54871021ea"
  op: "compose.subtype"
  args: ["<Unit@? -[C]->@C Bool@B,Unit@C -[C]->@? Bool@B>", "<Unit@H -[C]->@C Bool@?,Unit@H -[?]->@Q Bool@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-98613923218d"
  op: "compose.subtype"
  args: ["<Ref@L(Unit@C -[?]->@A Bool@L),Ref@L(Unit@C -[?]->@A Bool@L)>", "<Ref@?(Unit@C -[L]->@A Bool@L),Ref@H(Unit@C -[L]->@A Bool@L)>"]
  result: "<Ref@L(Unit@C -[L]->@A Bool@L),Ref@H(Unit@C -[L]->@A Bool@L)>"
  tags: ["types"]
- id: "compose.subtype-557eb955a42a"
  op: "compose.subtype"
  args: ["<Ref@L(Unit@A -[?]->@? Unit@P),Ref@L(Unit@A -[?]->@? Unit@P)>", "<Ref@P(Unit@A -[P]->@Q Unit@?),Ref@C(Unit@A -[P]->@Q Unit@?)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-9f32ef12443a"
  op: "compose.subtype"
  args: ["<Ref@?(Unit@Q) -[?]->@B Unit@?,Ref@?(Unit@Q) -[C]->@H Unit@?>", "<Ref@P(Unit@Q) -[?]->@? Unit@Q,Ref@L(Unit@Q) -[P]->@? Unit@Q>"]
  result: "<Ref@?(Unit@Q) -[?]->@B Unit@?,Ref@L(Unit@Q) -[P]->@H Unit@Q>"
  tags: ["types"]
- id: "compose.subtype-1bd607ae9586"
  op: "compose.subtype"
  args: ["<Ref@?(Unit@C -[Q]->@L Unit@A),Ref@?(Unit@C -[Q]->@L Unit@A)>", "<Ref@A(Unit@C -[?]->@? Unit@P),Ref@A(Unit@C -[?]->@? Unit@P)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-443fc3ea6669"
  op: "compose.subtype"
  args: ["<Ref@?(Bool@C -[P]->@L Unit@Q),Ref@?(Bool@C -[P]->@L Unit@Q)>", "<Ref@B(Bool@C -[?]->@L Unit@Q),Ref@Q(Bool@C -[?]->@L Unit@Q)>"]
  result: "<Ref@?(Bool@C -[P]->@L Unit@Q),Ref@Q(Bool@C -[P]->@L Unit@Q)>"
  tags: ["types"]
- id: "compose.subtype-e64b28acb8a2"
  op: "compose.subtype"
  args: ["<Ref@?(Unit@P) -[?]->@B Unit@B,Ref@P(Unit@P) -[P]->@Q Unit@Q>", "<Ref@P(Unit@?) -[?]->@? Unit@Q,Ref@P(Unit@?) -[P]->@Q Unit@?>"]
  result: "<Ref@?(Unit@P) -[?]->@B Unit@B,Ref@P(Unit@P) -[P]->@Q Unit@?>"
  tags: ["types"]
- id: "compose.subtype-ed4e75a4c849"
  op: "compose.subtype"
  args: ["<Unit@L -[B]->@? Bool@C -[?]->@? Bool@C,Unit@L -[L]->@A Bool@C -[A]->@? Bool@C>", "<Unit@? -[L]->@A Bool@C -[?]->@? Bool@C,Unit@? -[L]->@? Bool@P -[?]->@H Bool@?>"]
  result: "<Unit@L -[B]->@? Bool@C -[?]->@? Bool@C,Unit@L -[L]->@? Bool@P -[?]->@H Bool@?>"
  tags: ["types"]
- id: "compose.subtype-619ef7a9324f"
  op: "compose.subtype"
  args: ["<Bool@A -[?]->@A Bool@P -[?]->@P Bool@?,Bool@A -[A]->@A Bool@P -[L]->@? Bool@?>", "<Bool@A -[A]->@A Bool@? -[?]->@? Bool@B,Bool@? -[?]->@? Bool@P -[?]->@C Bool@B>"]
  result: "<Bool@A -[?]->@A Bool@P -[?]->@P Bool@?,Bool@? -[?]->@? Bool@P -[L]->@C Bool@B>"
  tags: ["types"]
- id: "compose.subtype-5f0bd40692fc"
  op: "compose.subtype"
  args: ["<Unit@P -[Q]->@C Unit@A -[?]->@A Bool@B,Unit@L -[?]->@C Unit@P -[L]->@? Bool@?>", "<Unit@? -[?]->@C Unit@P -[?]->@? Bool@?,Unit@? -[?]->@? Unit@P -[L]->@? Bool@Q>"]
  result: "<Unit@P -[Q]->@C Unit@A -[?]->@A Bool@B,Unit@L -[?]->@? Unit@P -[L]->@? Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-b763d909c5d9"
  op: "compose.subtype"
  args: ["<(Unit@Q -[L]->@Q Unit@L) -[?]->@A Ref@Q(Unit@Q),(Unit@? -[B]->@L Unit@L) -[?]->@H Ref@Q(Unit@Q)>", "<(Unit@Q -[B]->@L Unit@L) -[L]->@? Ref@Q(Unit@Q),(Unit@? -[?]->@L Unit@L) -[L]->@? Ref@Q(Unit@Q)>"]
  result: "<(Unit@Q -[L]->@Q Unit@L) -[?]->@A Ref@Q(Unit@Q),(Unit@? -[?]->@L Unit@L) -[L]->@H Ref@Q(Unit@Q)>"
  tags: ["types"]
