format: 1
lattice:
  name: "hosts"
  labels: ["__proto__", "null", "constructor", "0", "Unit", "00", "a,b", "😀"]
  covers:
    - ["__proto__", "0"]
    - ["null", "__proto__"]
    - ["null", "constructor"]
    - ["constructor", "00"]
    - ["constructor", "a,b"]
    - ["0", "Unit"]
    - ["Unit", "😀"]
    - ["00", "Unit"]
    - ["a,b", "😀"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-46640e9e3505"
  op: "subtype"
  args: ["Ref@\"0\"(Unit@?)", "Ref@\"😀\"(Unit@\"00\")"]
  result: true
  tags: ["types"]
- id: "subtype-361300d42260"
  op: "subtype"
  args: ["Ref@?(Unit@\"Unit\") -[\"Unit\"]->@\"0\" Ref@?(Bool@__proto__)", "Ref@__proto__(Unit@\"Unit\") -[\"Unit\"]->@? Ref@?(Bool@__proto__)"]
  result: true
  tags: ["types"]
- id: "subtype_join-09087b9a7f65"
  op: "subtype_join"
  args: ["Bool@\"Unit\" -[null]->@\"Unit\" Bool@?", "Bool@\"Unit\" -[null]->@\"😀\" Bool@null"]
  result: "Bool@\"Unit\" -[null]->@\"😀\" Bool@?"
  tags: ["types"]
- id: "subtype_join-e364c5407a98"
  op: "subtype_join"
  args: ["Ref@null(Unit@\"0\") -[null]->@? Bool@__proto__ -[?]->@? Unit@\"0\"", "Ref@null(Unit@\"0\") -[?]->@\"😀\" Bool@? -[\"00\"]->@? Unit@\"0\""]
  result: "Ref@null(Unit@\"0\") -[null]->@\"😀\" Bool@? -[?]->@? Unit@\"0\""
  tags: ["types"]
- id: "subtype_meet-96cccdbef216"
  op: "subtype_meet"
  args: ["Ref@__proto__(Bool@?)", "Ref@\"0\"(Bool@\"00\")"]
  result: "Ref@__proto__(Bool@\"00\")"
  tags: ["types"]
- id: "subtype_meet-923a9a9ef549"
  op: "subtype_meet"
  args: ["(Bool@? -[\"0\"]->@\"00\" Bool@?) -[?]->@? Unit@\"a,b\"", "(Bool@constructor -[\"0\"]->@\"00\" Bool@constructor) -[constructor]->@? Unit@?"]
  result: "(Bool@? -[\"0\"]->@\"00\" Bool@?) -[?]->@? Unit@?"
  tags: ["types"]
- id: "stamp-cea49b8408a0"
  op: "stamp"
  args: ["Bool@__proto__ -[\"😀\"]->@null Bool@\"😀\"", "?"]
  result: "Bool@__proto__ -[\"😀\"]->@? Bool@\"😀\""
  tags: ["types"]
- id: "stamp-aca45dc19f82"
  op: "stamp"
  args: ["Ref@?(Unit@\"a,b\") -[\"a,b\"]->@\"00\" Ref@\"😀\"(Bool@\"😀\")", "\"0\""]
  result: "Ref@?(Unit@\"a,b\") -[\"a,b\"]->@\"Unit\" Ref@\"😀\"(Bool@\"😀\")"
  tags: ["types"]
- id: "precise-91562f75a355"
  op: "precise"
  args: ["Ref@\"😀\"(Bool@\"😀\")", "Ref@?(Bool@\"😀\")"]
  result: true
  tags: ["types"]
- id: "precise-5ed750733518"
  op: "precise"
  args: ["Bool@constructor -[?]->@__proto__ Unit@\"00\"", "Bool@? -[?]->@? Unit@\"00\""]
  result: true
  tags: ["types"]
- id: "refine-b97564e2b7f6"
  op: "refine"
  args: ["Unit@? -[?]->@\"Unit\" Ref@__proto__(Unit@?)", "Unit@\"a,b\" -[\"00\"]->@? Ref@?(Unit@constructor)"]
  result: "Unit@\"a,b\" -[\"00\"]->@\"Unit\" Ref@__proto__(Unit@constructor)"
  tags: ["types"]
- id: "refine-ca0fc5f7a6b6"
  op: "refine"
  args: ["Bool@? -[\"0\"]->@null Unit@null -[?]->@constructor Unit@\"😀\"", "Bool@\"0\" -[\"0\"]->@? Unit@null -[\"00\"]->@constructor Unit@\"😀\""]
  result: "Bool@\"0\" -[\"0\"]->@null Unit@null -[\"00\"]->@constructor Unit@\"😀\""
  tags: ["types"]
- id: "interior.subtype-cbe3f4dcac8f"
  op: "interior.subtype"
  args: ["Unit@\"Unit\" -[null]->@? Bool@\"0\"", "Unit@? -[?]->@\"😀\" Bool@\"Unit\""]
  result: "<Unit@\"Unit\" -[null]->@? Bool@\"0\",Unit@? -[null]->@\"😀\" Bool@\"Unit\">"
  tags: ["types"]
- id: "interior.subtype-c9a2db78d594"
  op: "interior.subtype"
  args: ["Bool@\"0\" -[constructor]->@__proto__ Ref@__proto__(Unit@?)", "Bool@? -[constructor]->@__proto__ Ref@__proto__(Unit@\"a,b\")"]
  result: "<Bool@\"0\" -[constructor]->@__proto__ Ref@__proto__(Unit@\"a,b\"),Bool@? -[constructor]->@__proto__ Ref@__proto__(Unit@\"a,b\")>"
  tags: ["types"]
- id: "merge.subtype-bcf10fb9cf6d"
  op: "merge.subtype"
  args: ["Ref@constructor(Unit@\"a,b\")", "Ref@constructor(Unit@\"a,b\")", "Ref@\"Unit\"(Unit@\"a,b\")"]
  result: "<Ref@constructor(Unit@\"a,b\"),Ref@\"Unit\"(Unit@\"a,b\")>"
  tags: ["types"]
- id: "merge.subtype-30c114788d68"
  op: "merge.subtype"
  args: ["(Bool@constructor -[?]->@\"Unit\" Unit@null) -[\"Unit\"]->@__proto__ Unit@\"a,b\"", "(Bool@? -[?]->@\"Unit\" Unit@?) -[\"0\"]->@? Unit@\"a,b\"", "(Bool@constructor -[\"00\"]->@null Unit@?) -[\"0\"]->@\"😀\" Unit@\"a,b\""]
  result: "<(Bool@constructor -[?]->@\"Unit\" Unit@null) -[\"Unit\"]->@__proto__ Unit@\"a,b\",(Bool@constructor -[\"00\"]->@null Unit@null) -[\"0\"]->@\"😀\" Unit@\"a,b\">"
  tags: ["types"]
- id: "compose.subtype-65dcc718ecf7"
  op: "compose.subtype"
  args: ["<Ref@\"0\"(Ref@constructor(Bool@__proto__)),Ref@?(Ref@constructor(Bool@__proto__))>", "<Ref@?(Ref@?(Bool@__proto__)),Ref@?(Ref@?(Bool@__proto__))>"]
  result: "<Ref@\"0\"(Ref@constructor(Bool@__proto__)),Ref@?(Ref@constructor(Bool@__proto__))>"
  tags: ["types"]
- id: "compose.subtype-37f74ca4cf8c"
  op: "compose.subtype"
  args: ["<Bool@? -[\"a,b\"]->@? Unit@?,Bool@null -[constructor]->@\"00\" Unit@\"Unit\">", "<Bool@? -[constructor]->@\"00\" Unit@\"Unit\",Bool@null -[?]->@\"00\" Unit@\"Unit\">"]
  result: "<Bool@? -[\"a,b\"]->@? Unit@?,Bool@null -[?]->@\"00\" Unit@\"Unit\">"
  tags: ["types"]
