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
cases:
- id: "subtype-3535e32fa5e3"
  op: "subtype"
  args: ["Bool@no ->@top Bool@\"a \\\"b\\\"\"", "Bool@no ->@\"é\" Bool@\"a \\\"b\\\"\""]
  result: false
  tags: ["types", "negative"]
- id: "subtype-5dc94dff6e0d"
  op: "subtype"
  args: ["Bool@? ->@no Bool@\"é\"", "Bool@no ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-bb4584dabea9"
  op: "subtype"
  args: ["(Bool@? ->@\"a \\\"b\\\"\" Bool@?) ->@no Bool@\"é\"", "(Bool@? ->@? Bool@\"if\") ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype_join-dff70cb7b6d9"
  op: "subtype_join"
  args: ["Bool@\"a \\\"b\\\"\" ->@? Bool@?", "Bool@? ->@\"a \\\"b\\\"\" Bool@\"é\""]
  result: "Bool@? ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["types"]
- id: "subtype_join-25e84115601c"
  op: "subtype_join"
  args: ["(Bool@no ->@top Bool@\"é\") ->@top Bool@\"if\"", "Bool@\"a \\\"b\\\"\""]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-ce455aa1519d"
  op: "subtype_join"
  args: ["Bool@? ->@no Bool@?", "Bool@\"if\" ->@? Bool@\"a \\\"b\\\"\""]
  result: "Bool@? ->@? Bool@\"a \\\"b\\\"\""
  tags: ["types"]
- id: "subtype_meet-0a1981453e31"
  op: "subtype_meet"
  args: ["Bool@\"if\" ->@? Bool@\"a \\\"b\\\"\"", "Bool@? ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\""]
  result: "Bool@? ->@? Bool@\"a \\\"b\\\"\""
  tags: ["types"]
- id: "subtype_meet-845976968b8d"
  op: "subtype_meet"
  args: ["Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@\"é\"", "Bool@top ->@\"a \\\"b\\\"\" Bool@?"]
  result: "Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["types"]
- id: "subtype_meet-bafa51785c85"
  op: "subtype_meet"
  args: ["Bool@? ->@\"if\" Bool@\"é\"", "Bool@? ->@? Bool@\"a \\\"b\\\"\""]
  result: "Bool@? ->@? Bool@\"é\""
  tags: ["types"]
- id: "stamp-f6323b26df63"
  op: "stamp"
  args: ["Bool@top ->@no Bool@no", "?"]
  result: "Bool@top ->@? Bool@no"
  tags: ["types"]
- id: "stamp-d1d3069cfb1a"
  op: "stamp"
  args: ["Bool@no ->@\"é\" Bool@\"if\"", "?"]
  result: "Bool@no ->@? Bool@\"if\""
  tags: ["types"]
- id: "stamp-708f944a2ac8"
  op: "stamp"
  args: ["(Bool@top ->@? Bool@?) ->@top (Bool@\"é\" ->@\"é\" Bool@\"é\") ->@\"é\" Bool@?", "\"a \\\"b\\\"\""]
  result: "(Bool@top ->@? Bool@?) ->@\"a \\\"b\\\"\" (Bool@\"é\" ->@\"é\" Bool@\"é\") ->@\"é\" Bool@?"
  tags: ["types"]
- id: "precise-0d5b5feb84c5"
  op: "precise"
  args: ["Bool@\"if\"", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-9d810877d924"
  op: "precise"
  args: ["Bool@no ->@\"é\" Bool@\"if\" ->@\"if\" Bool@\"if\"", "Bool@no ->@\"é\" Bool@\"if\""]
  result: false
  tags: ["types", "negative"]
- id: "precise-c9c3063e4855"
  op: "precise"
  args: ["(Bool@no ->@\"é\" Bool@top) ->@\"a \\\"b\\\"\" Bool@no", "(Bool@no ->@\"é\" Bool@top) ->@? Bool@no"]
  result: true
  tags: ["types"]
- id: "refine-d1208395a020"
  op: "refine"
  args: ["Bool@? ->@top Bool@\"é\"", "Bool@top ->@top Bool@?"]
  result: "Bool@top ->@top Bool@\"é\""
  tags: ["types"]
- id: "refine-a1ce6bc37f84"
  op: "refine"
  args: ["(Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@?) ->@\"é\" Bool@\"if\"", "(Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@no ->@no Bool@no) ->@\"é\" Bool@\"if\""]
  result: null
  tags: ["types", "negative"]
- id: "refine-40ce82f9789d"
  op: "refine"
  args: ["(Bool@\"a \\\"b\\\"\" ->@? Bool@?) ->@? Bool@? ->@? Bool@?", "(Bool@? ->@no Bool@?) ->@top Bool@\"é\" ->@\"if\" Bool@?"]
  result: "(Bool@\"a \\\"b\\\"\" ->@no Bool@?) ->@top Bool@\"é\" ->@\"if\" Bool@?"
  tags: ["types"]
- id: "interior.subtype-40c748238368"
  op: "interior.subtype"
  args: ["Bool@top ->@? Bool@\"a \\\"b\\\"\"", "Bool@? ->@no Bool@?"]
  result: "<Bool@top ->@no Bool@\"a \\\"b\\\"\",Bool@? ->@no Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "interior.subtype-f2be763d8dca"
  op: "interior.subtype"
  args: ["(Bool@top ->@? Bool@\"é\") ->@\"if\" Bool@\"a \\\"b\\\"\"", "(Bool@top ->@\"é\" Bool@no) ->@no Bool@\"a \\\"b\\\"\""]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-95c230d52309"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@no ->@\"a \\\"b\\\"\" Bool@top", "Bool@\"if\" ->@\"if\" Bool@? ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\""]
  result: "<Bool@? ->@? Bool@no ->@\"a \\\"b\\\"\" Bool@top,Bool@\"if\" ->@\"if\" Bool@no ->@\"a \\\"b\\\"\" Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "merge.subtype-9dcb31f2e6f5"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@?", "Bool@\"a \\\"b\\\"\""]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-44a4aa0347f9"
  op: "merge.subtype"
  args: ["Bool@no ->@\"a \\\"b\\\"\" Bool@\"if\"", "Bool@? ->@\"a \\\"b\\\"\" Bool@?", "Bool@? ->@\"a \\\"b\\\"\" Bool@?"]
  result: "<Bool@no ->@\"a \\\"b\\\"\" Bool@\"if\",Bool@no ->@\"a \\\"b\\\"\" Bool@?>"
  tags: ["types"]
- id: "merge.subtype-3a341649bd41"
  op: "merge.subtype"
  args: ["Bool@no ->@? Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@no", "Bool@no ->@\"é\" Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@top", "Bool@no ->@\"é\" Bool@\"é\" ->@? Bool@top"]
  result: "<Bool@no ->@? Bool@\"a \\\"b\\\"\" ->@\"a \\\"b\\\"\" Bool@no,Bool@no ->@\"é\" Bool@\"é\" ->@\"a \\\"b\\\"\" Bool@top>"
  tags: ["types"]
- id: "compose.subtype-f35452f966a9"
  op: "compose.subtype"
  args: ["<Bool@? ->@\"é\" Bool@\"if\",Bool@? ->@? Bool@?>", "<Bool@no ->@\"é\" Bool@top,Bool@no ->@\"a \\\"b\\\"\" Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-872c847906ed"
  op: "compose.subtype"
  args: ["<Bool@? ->@no Bool@? ->@? Bool@?,Bool@? ->@\"a \\\"b\\\"\" Bool@top ->@? Bool@?>", "<Bool@\"if\" ->@? Bool@top ->@no Bool@\"a \\\"b\\\"\",Bool@? ->@\"a \\\"b\\\"\" Bool@top ->@top Bool@\"a \\\"b\\\"\">"]
  result: "<Bool@? ->@no Bool@? ->@no Bool@?,Bool@? ->@\"a \\\"b\\\"\" Bool@top ->@top Bool@\"a \\\"b\\\"\">"
  tags: ["types"]
- id: "compose.subtype-8bebe6ced5bb"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@\"if\" ->@\"if\" Bool@no,Bool@? ->@? Bool@no ->@? Bool@\"é\">", "<Bool@\"a \\\"b\\\"\" ->@? Bool@no ->@? Bool@\"é\",Bool@? ->@\"a \\\"b\\\"\" Bool@no ->@? Bool@\"é\">"]
  result: "<Bool@\"a \\\"b\\\"\" ->@? Bool@\"if\" ->@\"if\" Bool@no,Bool@? ->@\"a \\\"b\\\"\" Bool@no ->@? Bool@\"é\">"
  tags: ["types"]
