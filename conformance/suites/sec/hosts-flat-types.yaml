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
cases:
- id: "subtype-5cd425694bd1"
  op: "subtype"
  args: ["Bool@\"0\" ->@\"0\" Bool@?", "Bool@\"0\" ->@? Bool@\"00\""]
  result: true
  tags: ["types"]
- id: "subtype-34319120bdcc"
  op: "subtype"
  args: ["(Bool@\"0\" ->@\"a,b\" Bool@?) ->@\"0\" Bool@?", "(Bool@\"😀\" ->@\"a,b\" Bool@\"😀\") ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype_join-c66b0a661549"
  op: "subtype_join"
  args: ["(Bool@\"😀\" ->@? Bool@?) ->@constructor Bool@constructor ->@? Bool@\"00\"", "(Bool@? ->@\"00\" Bool@null) ->@Unit Bool@? ->@Unit Bool@?"]
  result: "(Bool@\"😀\" ->@? Bool@null) ->@Unit Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-a43c893a9ef3"
  op: "subtype_join"
  args: ["(Bool@\"😀\" ->@? Bool@?) ->@? Bool@? ->@? Bool@?", "(Bool@\"😀\" ->@? Bool@null) ->@__proto__ Bool@__proto__ ->@\"00\" Bool@__proto__"]
  result: "(Bool@\"😀\" ->@? Bool@null) ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-4eaa86186258"
  op: "subtype_meet"
  args: ["Bool@\"0\" ->@? Bool@\"a,b\"", "Bool@\"a,b\" ->@\"😀\" Bool@?"]
  result: "Bool@\"😀\" ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-48aeebc744ec"
  op: "subtype_meet"
  args: ["(Bool@constructor ->@? Bool@?) ->@null Bool@\"a,b\"", "(Bool@constructor ->@? Bool@__proto__) ->@null Bool@\"00\""]
  result: "(Bool@constructor ->@? Bool@?) ->@null Bool@constructor"
  tags: ["types"]
- id: "stamp-d55d07ec4369"
  op: "stamp"
  args: ["Bool@Unit ->@Unit Bool@\"00\"", "\"a,b\""]
  result: "Bool@Unit ->@\"😀\" Bool@\"00\""
  tags: ["types"]
- id: "stamp-c452ef929b0c"
  op: "stamp"
  args: ["Bool@Unit ->@null Bool@\"a,b\" ->@? Bool@\"0\"", "?"]
  result: "Bool@Unit ->@? Bool@\"a,b\" ->@? Bool@\"0\""
  tags: ["types"]
- id: "precise-4eece56070e9"
  op: "precise"
  args: ["(Bool@null ->@__proto__ Bool@\"a,b\") ->@constructor Bool@\"😀\"", "(Bool@? ->@__proto__ Bool@\"a,b\") ->@constructor Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-528bec431237"
  op: "precise"
  args: ["(Bool@? ->@\"0\" Bool@null) ->@\"0\" Bool@__proto__", "(Bool@? ->@\"0\" Bool@null) ->@\"0\" Bool@?"]
  result: true
  tags: ["types"]
- id: "refine-a3fa07927ae7"
  op: "refine"
  args: ["Bool@? ->@\"00\" Bool@\"00\"", "Bool@Unit ->@\"00\" Bool@?"]
  result: "Bool@Unit ->@\"00\" Bool@\"00\""
  tags: ["types"]
- id: "refine-5078820d1ae1"
  op: "refine"
  args: ["Bool@? ->@? Bool@\"00\" ->@? Bool@\"00\"", "Bool@\"a,b\" ->@Unit Bool@? ->@\"😀\" Bool@\"00\""]
  result: "Bool@\"a,b\" ->@Unit Bool@\"00\" ->@\"😀\" Bool@\"00\""
  tags: ["types"]
- id: "interior.subtype-a8d0a6104b9b"
  op: "interior.subtype"
  args: ["Bool@null ->@constructor Bool@?", "Bool@? ->@constructor Bool@\"00\""]
  result: "<Bool@null ->@constructor Bool@?,Bool@null ->@constructor Bool@\"00\">"
  tags: ["types"]
- id: "interior.subtype-dedf6152043b"
  op: "interior.subtype"
  args: ["Bool@null ->@? Bool@constructor", "Bool@null ->@\"😀\" Bool@Unit"]
  result: "<Bool@null ->@? Bool@constructor,Bool@null ->@\"😀\" Bool@Unit>"
  tags: ["types"]
- id: "merge.subtype-72b520446a52"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@constructor ->@\"😀\" Bool@?", "Bool@? ->@? Bool@\"😀\""]
  result: "<Bool@? ->@? Bool@?,Bool@? ->@\"😀\" Bool@\"😀\">"
  tags: ["types"]
- id: "merge.subtype-97b265430ddd"
  op: "merge.subtype"
  args: ["(Bool@constructor ->@null Bool@?) ->@\"a,b\" Bool@__proto__", "(Bool@constructor ->@? Bool@\"0\") ->@? Bool@\"😀\"", "(Bool@constructor ->@? Bool@?) ->@? Bool@\"😀\""]
  result: "<(Bool@constructor ->@null Bool@?) ->@\"a,b\" Bool@__proto__,(Bool@constructor ->@null Bool@?) ->@? Bool@\"😀\">"
  tags: ["types"]
- id: "compose.subtype-71de18d11d04"
  op: "compose.subtype"
  args: ["<Bool@__proto__ ->@\"😀\" Bool@?,Bool@? ->@\"😀\" Bool@\"a,b\">", "<Bool@__proto__ ->@\"😀\" Bool@?,Bool@__proto__ ->@\"😀\" Bool@\"a,b\">"]
  result: "<Bool@__proto__ ->@\"😀\" Bool@?,Bool@__proto__ ->@\"😀\" Bool@\"a,b\">"
  tags: ["types"]
- id: "compose.subtype-401a98c7ded4"
  op: "compose.subtype"
  args: ["<(Bool@? ->@Unit Bool@?) ->@null Bool@__proto__ ->@\"a,b\" Bool@__proto__,(Bool@? ->@? Bool@?) ->@\"😀\" Bool@__proto__ ->@? Bool@__proto__>", "<(Bool@Unit ->@constructor Bool@?) ->@\"😀\" Bool@__proto__ ->@? Bool@?,(Bool@Unit ->@constructor Bool@null) ->@\"😀\" Bool@__proto__ ->@\"😀\" Bool@__proto__>"]
  result: "<(Bool@? ->@Unit Bool@?) ->@null Bool@__proto__ ->@\"a,b\" Bool@__proto__,(Bool@Unit ->@constructor Bool@null) ->@\"😀\" Bool@__proto__ ->@\"😀\" Bool@__proto__>"
  tags: ["types"]
