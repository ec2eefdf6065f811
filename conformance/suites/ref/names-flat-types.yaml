format: 1
lattice:
  name: "names"
  labels: ["if", "a \"b\"", "top", "no", "é"]
  covers:
    - ["if", "é"]
    - ["top", "a \"b\""]
    - ["no", "if"]
    - ["no", "top"]
    - ["é", "a \"b\""]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-cae648a7bf71"
  op: "subtype"
  args: ["Unit@\"if\" -[?]->@? Bool@?", "Unit@? -[?]->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-c4019c913711"
  op: "subtype"
  args: ["Unit@? -[no]->@\"é\" Unit@? -[\"é\"]->@? Unit@\"a \\\"b\\\"\"", "Unit@top -[?]->@? Unit@no -[\"é\"]->@\"é\" Unit@\"a \\\"b\\\"\""]
  result: true
  tags: ["types"]
- id: "subtype_join-0272dde242e0"
  op: "subtype_join"
  args: ["Bool@no -[\"é\"]->@? Bool@\"é\"", "Bool@no -[no]->@no Bool@\"é\""]
  result: "Bool@no -[no]->@? Bool@\"é\""
  tags: ["types"]
- id: "subtype_join-9194043281d4"
  op: "subtype_join"
  args: ["Bool@? -[\"a \\\"b\\\"\"]->@\"if\" Bool@no", "Bool@top -[\"a \\\"b\\\"\"]->@\"if\" Bool@?"]
  result: "Bool@? -[\"a \\\"b\\\"\"]->@\"if\" Bool@?"
  tags: ["types"]
- id: "subtype_meet-ae39aeefa18b"
  op: "subtype_meet"
  args: ["Ref@?(Ref@\"if\"(Bool@?))", "Ref@no(Ref@?(Bool@?))"]
  result: "Ref@no(Ref@\"if\"(Bool@?))"
  tags: ["types"]
- id: "subtype_meet-9520898c8826"
  op: "subtype_meet"
  args: ["Bool@? -[\"é\"]->@\"é\" Unit@\"é\"", "Bool@\"if\" -[\"é\"]->@? Unit@?"]
  result: "Bool@? -[\"é\"]->@? Unit@?"
  tags: ["types"]
- id: "stamp-b25600992b70"
  op: "stamp"
  args: ["Ref@top(Unit@no)", "\"a \\\"b\\\"\""]
  result: "Ref@\"a \\\"b\\\"\"(Unit@no)"
  tags: ["types"]
- id: "stamp-90e6e43f2cb4"
  op: "stamp"
  args: ["Ref@top(Unit@\"é\")", "?"]
  result: "Ref@?(Unit@\"é\")"
  tags: ["types"]
- id: "precise-95206f1af52b"
  op: "precise"
  args: ["Bool@\"a \\\"b\\\"\" -[no]->@\"if\" Bool@no", "Bool@\"a \\\"b\\\"\" -[no]->@\"if\" Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-6763bb5470a9"
  op: "precise"
  args: ["Bool@\"é\" -[\"é\"]->@\"a \\\"b\\\"\" Unit@?", "Bool@? -[\"é\"]->@\"a \\\"b\\\"\" Unit@?"]
  result: true
  tags: ["types"]
- id: "refine-7860d114be52"
  op: "refine"
  args: ["Bool@\"é\"", "Bool@\"é\""]
  result: "Bool@\"é\""
  tags: ["types"]
- id: "refine-73d4d7ffe616"
  op: "refine"
  args: ["Ref@?(Bool@top) -[\"a \\\"b\\\"\"]->@? Ref@?(Unit@\"if\")", "Ref@top(Bool@top) -[\"a \\\"b\\\"\"]->@? Ref@\"é\"(Unit@\"if\")"]
  result: "Ref@top(Bool@top) -[\"a \\\"b\\\"\"]->@? Ref@\"é\"(Unit@\"if\")"
  tags: ["types"]
- id: "interior.subtype-5370991e575b"
  op: "interior.subtype"
  args: ["Bool@? -[?]->@\"if\" Bool@?", "Bool@top -[?]->@? Bool@no"]
  result: "<Bool@? -[?]->@\"if\" Bool@no,Bool@top -[?]->@? Bool@no>"
  tags: ["types"]
- id: "interior.subtype-8fd78c967489"
  op: "interior.subtype"
  args: ["Ref@no(Unit@? -[no]->@? Unit@\"a \\\"b\\\"\")", "Ref@\"if\"(Unit@\"a \\\"b\\\"\" -[no]->@? Unit@\"a \\\"b\\\"\")"]
  result: "<Ref@no(Unit@\"a \\\"b\\\"\" -[no]->@? Unit@\"a \\\"b\\\"\"),Ref@\"if\"(Unit@\"a \\\"b\\\"\" -[no]->@? Unit@\"a \\\"b\\\"\")>"
  tags: ["types"]
- id: "merge.subtype-df88646231c5"
  op: "merge.subtype"
  args: ["Ref@\"é\"(Ref@\"é\"(Unit@?))", "Ref@?(Ref@?(Unit@?))", "Ref@?(Ref@?(Unit@\"if\"))"]
  result: "<Ref@\"é\"(Ref@\"é\"(Unit@\"if\")),Ref@?(Ref@\"é\"(Unit@\"if\"))>"
  tags: ["types"]
- id: "merge.subtype-814795cf33f7"
  op: "merge.subtype"
  args: ["Unit@no -[?]->@\"é\" Bool@\"a \\\"b\\\"\"", "Unit@? -[top]->@? Bool@\"a \\\"b\\\"\"", "Unit@? -[no]->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\""]
  result: "<Unit@no -[?]->@\"é\" Bool@\"a \\\"b\\\"\",Unit@no -[no]->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "compose.subtype-4d8924568f62"
  op: "compose.subtype"
  args: ["<Unit@\"if\" -[no]->@? Unit@\"a \\\"b\\\"\",Unit@\"if\" -[no]->@? Unit@\"a \\\"b\\\"\">", "<Unit@\"if\" -[no]->@\"if\" Unit@\"a \\\"b\\\"\",Unit@? -[no]->@? Unit@\"a \\\"b\\\"\">"]
  result: "<Unit@\"if\" -[no]->@? Unit@\"a \\\"b\\\"\",Unit@? -[no]->@? Unit@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "compose.subtype-b235c72f351a"
  op: "compose.subtype"
  args: ["<Ref@\"é\"(Bool@\"é\") -[\"é\"]->@\"é\" Ref@?(Unit@\"é\"),Ref@?(Bool@\"é\") -[\"é\"]->@\"a \\\"b\\\"\" Ref@?(Unit@\"é\")>", "<Ref@no(Bool@\"é\") -[\"é\"]->@\"a \\\"b\\\"\" Ref@?(Unit@\"é\"),Ref@no(Bool@\"é\") -[?]->@\"a \\\"b\\\"\" Ref@top(Unit@\"é\")>"]
  result: "<Ref@\"é\"(Bool@\"é\") -[\"é\"]->@\"é\" Ref@?(Unit@\"é\"),Ref@no(Bool@\"é\") -[?]->@\"a \\\"b\\\"\" Ref@top(Unit@\"é\")>"
  tags: ["types"]
