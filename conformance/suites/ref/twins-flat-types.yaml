format: 1
lattice:
  name: "twins"
  labels: ["a", "A", "b", "B"]
  covers:
    - ["a", "A"]
    - ["a", "b"]
    - ["A", "B"]
    - ["b", "B"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-8a89fe1739ff"
  op: "subtype"
  args: ["Bool@? -[B]->@B Unit@b", "Bool@B -[?]->@? Unit@?"]
  result: true
  tags: ["types"]
- id: "subtype-7e8a64bcaab5"
  op: "subtype"
  args: ["Unit@B -[B]->@? Ref@A(Bool@A)", "Unit@b -[B]->@B Ref@?(Bool@A)"]
  result: true
  tags: ["types"]
- id: "subtype_join-c03861964504"
  op: "subtype_join"
  args: ["Bool@a -[?]->@B Unit@b", "Bool@B -[b]->@B Unit@?"]
  result: "Bool@a -[?]->@B Unit@?"
  tags: ["types"]
- id: "subtype_join-a43ac0c45972"
  op: "subtype_join"
  args: ["Bool@? -[b]->@B Ref@a(Unit@B)", "Bool@A -[?]->@? Ref@b(Unit@B)"]
  result: "Bool@? -[?]->@B Ref@b(Unit@B)"
  tags: ["types"]
- id: "subtype_meet-ad611342df75"
  op: "subtype_meet"
  args: ["Unit@A -[?]->@? Bool@A", "Unit@? -[?]->@B Bool@A"]
  result: "Unit@? -[?]->@? Bool@A"
  tags: ["types"]
- id: "subtype_meet-6dd508800c17"
  op: "subtype_meet"
  args: ["Ref@b(Unit@a) -[a]->@B Unit@?", "Ref@b(Unit@a) -[?]->@B Unit@b"]
  result: "Ref@b(Unit@a) -[?]->@B Unit@?"
  tags: ["types"]
- id: "stamp-ab07ff3da810"
  op: "stamp"
  args: ["Ref@a(Unit@a)", "?"]
  result: "Ref@?(Unit@a)"
  tags: ["types"]
- id: "stamp-345f3e9e5c90"
  op: "stamp"
  args: ["(Bool@? -[B]->@B Bool@B) -[?]->@a Unit@?", "b"]
  result: "(Bool@? -[B]->@B Bool@B) -[?]->@b Unit@?"
  tags: ["types"]
- id: "precise-568b387dfaff"
  op: "precise"
  args: ["Ref@B(Unit@a -[A]->@a Unit@A)", "Ref@?(Unit@a -[A]->@a Unit@A)"]
  result: true
  tags: ["types"]
- id: "precise-38ea6087b76e"
  op: "precise"
  args: ["Unit@? -[B]->@a Ref@a(Bool@b)", "Unit@? -[?]->@? Ref@?(Bool@?)"]
  result: true
  tags: ["types"]
- id: "refine-c49c82a76111"
  op: "refine"
  args: ["Ref@a(Unit@b)", "Ref@?(Unit@?)"]
  result: "Ref@a(Unit@b)"
  tags: ["types"]
- id: "refine-fc0d86f5c07a"
  op: "refine"
  args: ["Bool@? -[B]->@? Unit@a", "Bool@? -[?]->@a Unit@a"]
  result: "Bool@? -[B]->@a Unit@a"
  tags: ["types"]
- id: "interior.subtype-ed21ae7f32a9"
  op: "interior.subtype"
  args: ["Ref@a(Unit@?)", "Ref@A(Unit@A)"]
  result: "<Ref@a(Unit@A),Ref@A(Unit@A)>"
  tags: ["types"]
- id: "interior.subtype-52b1da63f502"
  op: "interior.subtype"
  args: ["Ref@b(Ref@b(Bool@?))", "Ref@b(Ref@?(Bool@a))"]
  result: "<Ref@b(Ref@b(Bool@a)),Ref@b(Ref@b(Bool@a))>"
  tags: ["types"]
- id: "merge.subtype-0c34be8e18ce"
  op: "merge.subtype"
  args: ["Bool@B -[b]->@? Unit@?", "Bool@B -[?]->@B Unit@?", "Bool@? -[a]->@? Unit@B"]
  result: "<Bool@B -[b]->@? Unit@?,Bool@? -[a]->@B Unit@B>"
  tags: ["types"]
- id: "merge.subtype-0a5465e79a84"
  op: "merge.subtype"
  args: ["Ref@a(Bool@a -[b]->@B Unit@B)", "Ref@?(Bool@? -[b]->@B Unit@B)", "Ref@b(Bool@a -[b]->@B Unit@?)"]
  result: "<Ref@a(Bool@a -[b]->@B Unit@B),Ref@b(Bool@a -[b]->@B Unit@B)>"
  tags: ["types"]
- id: "compose.subtype-c1bf634df628"
  op: "compose.subtype"
  args: ["<Unit@a -[a]->@b Unit@b,Unit@a -[a]->@B Unit@b>", "<Unit@a -[a]->@? Unit@?,Unit@a -[a]->@? Unit@?>"]
  result: "<Unit@a -[a]->@b Unit@b,Unit@a -[a]->@B Unit@?>"
  tags: ["types"]
- id: "compose.subtype-d79b7347fe56"
  op: "compose.subtype"
  args: ["<(Bool@b -[a]->@a Bool@?) -[?]->@? Bool@?,(Bool@b -[a]->@a Bool@?) -[?]->@A Bool@B>", "<(Bool@b -[a]->@a Bool@B) -[?]->@A Bool@B,(Bool@B -[A]->@a Bool@B) -[a]->@? Bool@B>"]
  result: "<(Bool@b -[a]->@a Bool@B) -[?]->@? Bool@?,(Bool@B -[A]->@a Bool@B) -[a]->@? Bool@B>"
  tags: ["types"]
