format: 1
lattice:
  name: "ladder"
  labels: ["D", "A", "F", "C", "G", "B", "E"]
  covers:
    - ["D", "E"]
    - ["A", "D"]
    - ["F", "B"]
    - ["G", "A"]
    - ["B", "G"]
    - ["E", "C"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-b3a287ff6d57"
  op: "subtype"
  args: ["Bool@D", "Bool@C"]
  result: true
  tags: ["types"]
- id: "subtype-447dcaeba7f0"
  op: "subtype"
  args: ["Ref@A(Unit@? -[?]->@? Unit@?)", "Ref@?(Unit@E)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-1b284862f004"
  op: "subtype"
  args: ["Bool@D -[F]->@? Bool@?", "Bool@? -[F]->@D Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-f4d8ff9fe842"
  op: "subtype"
  args: ["(Bool@E -[E]->@E Bool@E) -[D]->@A Bool@A", "Bool@? -[D]->@A Bool@E"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-751b4d55b83e"
  op: "subtype"
  args: ["Unit@? -[?]->@A Unit@? -[A]->@A Unit@?", "Unit@C -[B]->@? Unit@? -[?]->@? Unit@?"]
  result: true
  tags: ["types"]
- id: "subtype_join-562e53ca81ef"
  op: "subtype_join"
  args: ["Ref@?(Unit@?)", "Ref@G(Unit@? -[?]->@? Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-58e441eaff10"
  op: "subtype_join"
  args: ["Unit@G -[?]->@D Unit@?", "Unit@F -[A]->@? Unit@?"]
  result: "Unit@F -[?]->@? Unit@?"
  tags: ["types"]
- id: "subtype_join-c2d7a452bcc5"
  op: "subtype_join"
  args: ["Unit@? -[C]->@? Bool@C", "(Unit@F -[F]->@F Unit@F) -[?]->@A Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-29c357a6a54c"
  op: "subtype_join"
  args: ["Bool@A -[F]->@E Unit@? -[D]->@D Bool@?", "Bool@A -[F]->@? Unit@F -[?]->@D Bool@A"]
  result: "Bool@A -[F]->@? Unit@F -[?]->@D Bool@?"
  tags: ["types"]
- id: "subtype_join-f965ec9822e4"
  op: "subtype_join"
  args: ["(Bool@F -[E]->@D Bool@B) -[B]->@? Ref@?(Bool@A)", "(Bool@E -[?]->@A Bool@F) -[?]->@E Ref@?(Bool@?)"]
  result: "(Bool@E -[?]->@A Bool@F) -[?]->@? Ref@?(Bool@A)"
  tags: ["types"]
- id: "subtype_meet-0664bc2cc9d9"
  op: "subtype_meet"
  args: ["Ref@?(Bool@F)", "Ref@C(Unit@G -[A]->@F Bool@F)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-5c1fda19c57c"
  op: "subtype_meet"
  args: ["Ref@?(Ref@?(Unit@F))", "Ref@C(Ref@B(Ref@?(Bool@E)))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-52287668b249"
  op: "subtype_meet"
  args: ["Unit@B -[B]->@D Bool@F", "Unit@? -[B]->@D Bool@?"]
  result: "Unit@? -[B]->@D Bool@F"
  tags: ["types"]
- id: "subtype_meet-82fd03e5e1a3"
  op: "subtype_meet"
  args: ["Ref@D(Bool@C -[D]->@B Bool@?)", "Ref@D(Bool@C -[D]->@? Bool@A)"]
  result: "Ref@D(Bool@C -[D]->@B Bool@A)"
  tags: ["types"]
- id: "subtype_meet-4b9604d6c494"
  op: "subtype_meet"
  args: ["Unit@? -[?]->@G Unit@E -[?]->@F Bool@A", "Unit@? -[?]->@G Unit@? -[A]->@C Bool@?"]
  result: "Unit@? -[?]->@G Unit@? -[?]->@F Bool@?"
  tags: ["types"]
- id: "stamp-9620d6384790"
  op: "stamp"
  args: ["Ref@B(Bool@?)", "C"]
  result: "Ref@C(Bool@?)"
  tags: ["types"]
- id: "stamp-1d79fb6d2bd3"
  op: "stamp"
  args: ["Unit@E -[A]->@G Unit@B", "?"]
  result: "Unit@E -[A]->@? Unit@B"
  tags: ["types"]
- id: "stamp-8a2c0618f8cc"
  op: "stamp"
  args: ["Bool@? -[D]->@B Unit@G", "D"]
  result: "Bool@? -[D]->@D Unit@G"
  tags: ["types"]
- id: "stamp-c91e8b3cc090"
  op: "stamp"
  args: ["Bool@? -[B]->@G Unit@F", "?"]
  result: "Bool@? -[B]->@? Unit@F"
  tags: ["types"]
- id: "stamp-524e2f5ad5c4"
  op: "stamp"
  args: ["Ref@G(Unit@? -[B]->@C Bool@?)", "?"]
  result: "Ref@?(Unit@? -[B]->@C Bool@?)"
  tags: ["types"]
- id: "precise-964df077e1f5"
  op: "precise"
  args: ["Bool@E", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-4eb2336d2809"
  op: "precise"
  args: ["Ref@?(Bool@C)", "Ref@?(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-78bf0ffc2457"
  op: "precise"
  args: ["Bool@D -[F]->@? Ref@A(Unit@C)", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-bb611a0e079f"
  op: "precise"
  args: ["Bool@D -[A]->@D Bool@G", "Bool@D -[A]->@C Bool@G"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c5f7e5086676"
  op: "precise"
  args: ["Ref@A(Bool@A -[G]->@E Bool@G)", "Ref@A(Bool@A -[G]->@E Bool@?)"]
  result: true
  tags: ["types"]
- id: "refine-bc8f095a9a21"
  op: "refine"
  args: ["Ref@D(Unit@?)", "Ref@?(Unit@G)"]
  result: "Ref@D(Unit@G)"
  tags: ["types"]
- id: "refine-7bc88d8328a1"
  op: "refine"
  args: ["Ref@C(Bool@C)", "Ref@G(Bool@?)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-841a0553f524"
  op: "refine"
  args: ["Unit@F -[?]->@? Unit@?", "Unit@? -[F]->@C Unit@E"]
  result: "Unit@F -[F]->@C Unit@E"
  tags: ["types"]
- id: "refine-33cc98f154b2"
  op: "refine"
  args: ["Ref@?(Bool@G -[F]->@G Unit@F)", "Ref@B(Bool@G -[F]->@? Unit@?)"]
  result: "Ref@B(Bool@G -[F]->@G Unit@F)"
  tags: ["types"]
- id: "refine-26d486d375f1"
  op: "refine"
  args: ["Ref@?(Unit@? -[F]->@E Bool@G)", "Ref@A(Unit@? -[?]->@E Bool@F)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-841ccaaa113e"
  op: "interior.subtype"
  args: ["Ref@E(Bool@E)", "Ref@C(Bool@?)"]
  result: "<Ref@E(Bool@E),Ref@C(Bool@E)>"
  tags: ["types"]
- id: "interior.subtype-2c69a0688868"
  op: "interior.subtype"
  args: ["Ref@?(Bool@?)", "Ref@D(Unit@D)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-9d6585618b80"
  op: "interior.subtype"
  args: ["Bool@G", "Bool@? -[?]->@C Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6eddfcb7c3ac"
  op: "interior.subtype"
  args: ["Ref@?(Unit@D -[?]->@? Bool@?)", "Ref@E(Unit@D -[?]->@B Bool@D)"]
  result: "<Ref@?(Unit@D -[?]->@B Bool@D),Ref@E(Unit@D -[?]->@B Bool@D)>"
  tags: ["types"]
- id: "interior.subtype-80b1e2d528e0"
  op: "interior.subtype"
  args: ["(Unit@? -[?]->@D Unit@F) -[?]->@? Bool@B -[F]->@F Unit@G", "(Unit@G -[B]->@? Unit@F) -[F]->@C Bool@B -[?]->@F Unit@G"]
  result: "<(Unit@? -[?]->@D Unit@F) -[?]->@? Bool@B -[F]->@F Unit@G,(Unit@G -[B]->@? Unit@F) -[F]->@C Bool@B -[F]->@F Unit@G>"
  tags: ["types"]
- id: "merge.subtype-8ee4720d478d"
  op: "merge.subtype"
  args: ["Ref@A(Unit@G)", "Ref@?(Unit@B)", "Ref@A(Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ab090f242b20"
  op: "merge.subtype"
  args: ["Ref@?(Unit@B)", "Ref@?(Unit@?)", "Ref@B(Unit@?)"]
  result: "<Ref@?(Unit@B),Ref@B(Unit@B)>"
  tags: ["types"]
- id: "merge.subtype-28501f02cac1"
  op: "merge.subtype"
  args: ["Bool@A -[C]->@? Bool@G", "Bool@F -[C]->@? Bool@G", "Bool@? -[?]->@D Bool@A"]
  result: "<Bool@A -[C]->@? Bool@G,Bool@F -[?]->@D Bool@A>"
  tags: ["types"]
- id: "merge.subtype-1a67efea4120"
  op: "merge.subtype"
  args: ["Ref@B(Unit@C) -[E]->@B Unit@? -[A]->@A Bool@E", "Ref@B(Unit@C) -[?]->@B Unit@F -[B]->@A Bool@E", "Ref@?(Unit@C) -[A]->@? Unit@? -[B]->@? Bool@?"]
  result: "<Ref@B(Unit@C) -[E]->@B Unit@? -[A]->@A Bool@E,Ref@?(Unit@C) -[A]->@? Unit@F -[B]->@? Bool@?>"
  tags: ["types"]
- id: "merge.subtype-ef5e0e998538"
  op: "merge.subtype"
  args: ["Bool@? -[D]->@D Bool@? -[B]->@B Unit@A", "(Bool@F -[F]->@F Bool@F) -[A]->@? Bool@G -[B]->@? Unit@A", "Bool@? -[?]->@D Bool@? -[B]->@B Unit@A"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3442a2b7d872"
  op: "compose.subtype"
  args: ["<Bool@F,Bool@E>", "<Bool@D,Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-2d856f89c359"
  op: "compose.subtype"
  args: ["<Ref@?(Bool@?),Ref@?(Bool@?)>", "<Ref@D(Bool@C),Ref@D(Bool@C)>"]
  result: "<Ref@?(Bool@C),Ref@D(Bool@C)>"
  tags: ["types"]
- id: "compose.subtype-9a01e811a92b"
  op: "compose.subtype"
  args: ["<Bool@F -[A]->@? Bool@F,Bool@F -[F]->@B Bool@F>", "<Bool@? -[F]->@B Bool@?,Bool@F -[F]->@? Bool@?>"]
  result: "<Bool@F -[A]->@? Bool@F,Bool@F -[F]->@? Bool@?>"
  tags: ["types"]
- id: "compose.subtype-5c0c9367d1ea"
  op: "compose.subtype"
  args: ["<Unit@E -[?]->@C Unit@?,Unit@? -[F]->@C Unit@?>", "<Unit@E -[F]->@? Unit@A,Unit@? -[F]->@? Unit@A>"]
  result: "<Unit@E -[?]->@C Unit@?,Unit@? -[F]->@C Unit@A>"
  tags: ["types"]
- id: "compose.subtype-89d282f6fd6f"
  op: "compose.subtype"
  args: ["<Ref@G(Bool@? -[A]->@E Bool@B),Ref@D(Bool@? -[A]->@E Bool@B)>", "<Ref@F(Bool@E -[?]->@E Bool@B),Ref@F(Bool@E -[?]->@E Bool@B)>"]
  result: null
  tags: ["types", "negative"]
