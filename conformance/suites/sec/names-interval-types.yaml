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
abstraction: "interval"
semantics: "interval"
cases:
- id: "subtype-b1984453e189"
  op: "subtype"
  args: ["Bool@[top,\"a \\\"b\\\"\"] ->@[\"é\",\"a \\\"b\\\"\"] Bool@top", "Bool@top ->@? Bool@[\"é\",\"a \\\"b\\\"\"]"]
  result: true
  tags: ["types"]
- id: "subtype-907aae37981c"
  op: "subtype"
  args: ["Bool@? ->@[\"if\",\"é\"] Bool@\"if\" ->@top Bool@\"if\"", "Bool@no ->@[no,\"if\"] Bool@\"if\" ->@top Bool@\"é\""]
  result: true
  tags: ["types"]
- id: "subtype-70496e634d2f"
  op: "subtype"
  args: ["(Bool@\"é\" ->@? Bool@\"é\") ->@[top,\"a \\\"b\\\"\"] Bool@\"a \\\"b\\\"\" ->@[no,top] Bool@\"if\"", "(Bool@\"é\" ->@\"if\" Bool@\"é\") ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\" ->@[top,\"a \\\"b\\\"\"] Bool@[\"if\",\"a \\\"b\\\"\"] ->@[\"if\",\"a \\\"b\\\"\"] Bool@[\"if\",\"a \\\"b\\\"\"]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-1545eab6cbb8"
  op: "subtype_join"
  args: ["Bool@top ->@top Bool@no", "Bool@\"a \\\"b\\\"\""]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0eb4eb05b74b"
  op: "subtype_join"
  args: ["Bool@[\"if\",\"a \\\"b\\\"\"] ->@\"é\" Bool@[\"if\",\"a \\\"b\\\"\"]", "Bool@[no,\"if\"] ->@[top,\"a \\\"b\\\"\"] Bool@\"a \\\"b\\\"\""]
  result: "Bool@[no,\"if\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\""
  tags: ["types"]
- id: "subtype_join-726fbce9a362"
  op: "subtype_join"
  args: ["(Bool@top ->@\"if\" Bool@[no,\"é\"]) ->@? Bool@\"é\"", "(Bool@? ->@\"if\" Bool@\"if\") ->@\"a \\\"b\\\"\" Bool@?"]
  result: "(Bool@[top,\"a \\\"b\\\"\"] ->@\"if\" Bool@[no,\"if\"]) ->@\"a \\\"b\\\"\" Bool@[\"é\",\"a \\\"b\\\"\"]"
  tags: ["types"]
- id: "subtype_meet-429b71ab27c0"
  op: "subtype_meet"
  args: ["Bool@no ->@no Bool@\"if\"", "Bool@\"if\" ->@no Bool@?"]
  result: "Bool@\"if\" ->@no Bool@[no,\"if\"]"
  tags: ["types"]
- id: "subtype_meet-d335829b7961"
  op: "subtype_meet"
  args: ["Bool@[no,\"é\"] ->@top Bool@no", "Bool@[no,\"é\"] ->@[\"é\",\"a \\\"b\\\"\"] Bool@[no,\"é\"] ->@[no,\"é\"] Bool@[no,\"é\"]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-687e68b7b677"
  op: "subtype_meet"
  args: ["(Bool@\"a \\\"b\\\"\" ->@[\"é\",\"a \\\"b\\\"\"] Bool@\"a \\\"b\\\"\") ->@\"if\" Bool@\"a \\\"b\\\"\" ->@[no,\"if\"] Bool@[\"é\",\"a \\\"b\\\"\"]", "(Bool@[top,\"a \\\"b\\\"\"] ->@[top,\"a \\\"b\\\"\"] Bool@?) ->@\"if\" Bool@[no,\"if\"] ->@top Bool@[\"if\",\"a \\\"b\\\"\"]"]
  result: "(Bool@[top,\"a \\\"b\\\"\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\") ->@\"if\" Bool@\"a \\\"b\\\"\" ->@no Bool@[\"if\",\"a \\\"b\\\"\"]"
  tags: ["types"]
- id: "stamp-21fdfd1fae0e"
  op: "stamp"
  args: ["Bool@\"if\" ->@[no,\"é\"] Bool@?", "\"if\""]
  result: "Bool@\"if\" ->@[\"if\",\"é\"] Bool@?"
  tags: ["types"]
- id: "stamp-d8932f6b321c"
  op: "stamp"
  args: ["Bool@? ->@\"é\" Bool@\"if\"", "top"]
  result: "Bool@? ->@\"a \\\"b\\\"\" Bool@\"if\""
  tags: ["types"]
- id: "stamp-b0f8a7675230"
  op: "stamp"
  args: ["(Bool@no ->@top Bool@[no,\"é\"]) ->@[no,\"if\"] Bool@[no,\"é\"] ->@? Bool@top", "[no,top]"]
  result: "(Bool@no ->@top Bool@[no,\"é\"]) ->@? Bool@[no,\"é\"] ->@? Bool@top"
  tags: ["types"]
- id: "precise-821323f32fe9"
  op: "precise"
  args: ["Bool@top ->@top Bool@top", "Bool@top ->@top Bool@top"]
  result: true
  tags: ["types"]
- id: "precise-23741b25f308"
  op: "precise"
  args: ["Bool@? ->@\"é\" Bool@top", "Bool@? ->@[\"if\",\"a \\\"b\\\"\"] Bool@top"]
  result: true
  tags: ["types"]
- id: "precise-159487d8a34e"
  op: "precise"
  args: ["Bool@[\"if\",\"é\"] ->@[\"if\",\"é\"] Bool@no ->@? Bool@no", "Bool@\"é\" ->@[\"if\",\"é\"] Bool@[no,top] ->@[no,\"é\"] Bool@no"]
  result: false
  tags: ["types", "negative"]
- id: "refine-e46e0fe1335d"
  op: "refine"
  args: ["Bool@\"é\" ->@[\"if\",\"é\"] Bool@[top,\"a \\\"b\\\"\"]", "Bool@? ->@\"if\" Bool@[top,\"a \\\"b\\\"\"]"]
  result: "Bool@\"é\" ->@\"if\" Bool@[top,\"a \\\"b\\\"\"]"
  tags: ["types"]
- id: "refine-710545903807"
  op: "refine"
  args: ["Bool@? ->@no Bool@\"if\"", "Bool@? ->@[top,\"a \\\"b\\\"\"] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-900f1f919e3d"
  op: "refine"
  args: ["Bool@top ->@\"a \\\"b\\\"\" Bool@? ->@[\"if\",\"a \\\"b\\\"\"] Bool@[\"if\",\"a \\\"b\\\"\"]", "Bool@[top,\"a \\\"b\\\"\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\" ->@[top,\"a \\\"b\\\"\"] Bool@[no,\"é\"]"]
  result: "Bool@top ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@[\"if\",\"é\"]"
  tags: ["types"]
- id: "interior.subtype-8038d94e8858"
  op: "interior.subtype"
  args: ["Bool@top", "Bool@[\"if\",\"é\"]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-31c0aaacdfed"
  op: "interior.subtype"
  args: ["Bool@? ->@top Bool@?", "Bool@\"é\" ->@\"a \\\"b\\\"\" Bool@\"é\""]
  result: "<Bool@[\"é\",\"a \\\"b\\\"\"] ->@top Bool@[no,\"é\"],Bool@\"é\" ->@\"a \\\"b\\\"\" Bool@\"é\">"
  tags: ["types"]
- id: "interior.subtype-fcc686a5aaa8"
  op: "interior.subtype"
  args: ["Bool@[no,top] ->@[\"if\",\"é\"] Bool@? ->@? Bool@no", "Bool@[no,top] ->@\"if\" Bool@[\"if\",\"é\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\""]
  result: "<Bool@[no,top] ->@\"if\" Bool@[\"if\",\"a \\\"b\\\"\"] ->@? Bool@no,Bool@[no,top] ->@\"if\" Bool@[\"if\",\"é\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "merge.subtype-bab701147929"
  op: "merge.subtype"
  args: ["Bool@[no,top] ->@? Bool@[top,\"a \\\"b\\\"\"]", "Bool@[no,\"if\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\"", "Bool@[no,top] ->@\"a \\\"b\\\"\" Bool@\"if\""]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-caf8bd575dc6"
  op: "merge.subtype"
  args: ["Bool@[\"é\",\"a \\\"b\\\"\"] ->@\"é\" Bool@\"if\"", "Bool@\"if\" ->@[\"if\",\"a \\\"b\\\"\"] Bool@\"if\"", "Bool@[\"if\",\"a \\\"b\\\"\"] ->@[\"é\",\"a \\\"b\\\"\"] Bool@[no,\"é\"]"]
  result: "<Bool@[\"é\",\"a \\\"b\\\"\"] ->@\"é\" Bool@\"if\",Bool@\"if\" ->@[\"é\",\"a \\\"b\\\"\"] Bool@[\"if\",\"é\"]>"
  tags: ["types"]
- id: "merge.subtype-615cd7cf307b"
  op: "merge.subtype"
  args: ["Bool@[\"é\",\"a \\\"b\\\"\"] ->@[top,\"a \\\"b\\\"\"] Bool@\"é\"", "Bool@[\"if\",\"a \\\"b\\\"\"] ->@\"a \\\"b\\\"\" Bool@[\"if\",\"é\"]", "Bool@[no,\"é\"] ->@[\"if\",\"a \\\"b\\\"\"] Bool@\"a \\\"b\\\"\""]
  result: "<Bool@[\"é\",\"a \\\"b\\\"\"] ->@[top,\"a \\\"b\\\"\"] Bool@\"é\",Bool@[no,\"é\"] ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "compose.subtype-73500b5a9128"
  op: "compose.subtype"
  args: ["<Bool@top ->@[\"if\",\"a \\\"b\\\"\"] Bool@\"a \\\"b\\\"\",Bool@no ->@[\"if\",\"a \\\"b\\\"\"] Bool@\"a \\\"b\\\"\">", "<Bool@no ->@\"é\" Bool@[\"if\",\"a \\\"b\\\"\"],Bool@no ->@\"é\" Bool@\"a \\\"b\\\"\">"]
  result: "<Bool@top ->@[\"if\",\"é\"] Bool@\"a \\\"b\\\"\",Bool@no ->@\"é\" Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "compose.subtype-f8fb61b478cb"
  op: "compose.subtype"
  args: ["<Bool@[no,\"if\"] ->@no Bool@[\"if\",\"a \\\"b\\\"\"],Bool@[no,\"if\"] ->@\"if\" Bool@\"a \\\"b\\\"\">", "<Bool@[no,\"é\"] ->@[\"if\",\"é\"] Bool@?,Bool@[no,\"é\"] ->@[\"if\",\"é\"] Bool@?>"]
  result: "<Bool@[no,\"if\"] ->@no Bool@[\"if\",\"a \\\"b\\\"\"],Bool@[no,\"if\"] ->@[\"if\",\"é\"] Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "compose.subtype-325af180af12"
  op: "compose.subtype"
  args: ["<Bool@[\"é\",\"a \\\"b\\\"\"] ->@[no,top] Bool@\"a \\\"b\\\"\",Bool@[no,\"é\"] ->@top Bool@\"a \\\"b\\\"\">", "<Bool@[no,\"é\"] ->@top Bool@no,Bool@no ->@[top,\"a \\\"b\\\"\"] Bool@[top,\"a \\\"b\\\"\"]>"]
  result: null
  tags: ["types", "negative"]
