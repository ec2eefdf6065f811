format: 1
lattice:
  name: "twins"
  labels: ["a", "A", "b", "B"]
  covers:
    - ["a", "A"]
    - ["a", "b"]
    - ["A", "B"]
    - ["b", "B"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "subtype-a46eb3c21497"
  op: "subtype"
  args: ["Bool@B ->@B Bool@[a,A]", "Bool@? ->@[A,B] Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-eb72c0538e7f"
  op: "subtype"
  args: ["(Bool@? ->@? Bool@?) ->@a Bool@?", "Bool@a ->@b Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-5aa7a231c9ff"
  op: "subtype"
  args: ["Bool@B ->@A Bool@B ->@b Bool@[b,B]", "Bool@B ->@B Bool@? ->@? Bool@[b,B]"]
  result: true
  tags: ["types"]
- id: "subtype_join-fe9eb0c0561e"
  op: "subtype_join"
  args: ["Bool@a ->@a Bool@b", "Bool@A ->@? Bool@b"]
  result: "Bool@a ->@? Bool@b"
  tags: ["types"]
- id: "subtype_join-316f8d52bac3"
  op: "subtype_join"
  args: ["Bool@[A,B] ->@? Bool@B", "Bool@B ->@[b,B] Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-82d31c85787b"
  op: "subtype_join"
  args: ["Bool@A ->@a Bool@b ->@? Bool@B", "Bool@? ->@b Bool@b ->@[b,B] Bool@[A,B]"]
  result: "Bool@[a,A] ->@b Bool@b ->@[b,B] Bool@B"
  tags: ["types"]
- id: "subtype_meet-e63181f8a23f"
  op: "subtype_meet"
  args: ["Bool@[b,B] ->@b Bool@[a,b]", "Bool@a ->@[b,B] Bool@a"]
  result: "Bool@[b,B] ->@b Bool@a"
  tags: ["types"]
- id: "subtype_meet-db59983f4b9b"
  op: "subtype_meet"
  args: ["Bool@? ->@A Bool@[b,B] ->@[b,B] Bool@?", "Bool@A ->@[a,A] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e9f1fd290490"
  op: "subtype_meet"
  args: ["(Bool@? ->@[a,b] Bool@a) ->@A Bool@[b,B]", "(Bool@[A,B] ->@? Bool@[a,b]) ->@? Bool@?"]
  result: "(Bool@? ->@? Bool@[a,b]) ->@[a,A] Bool@?"
  tags: ["types"]
- id: "stamp-529968205143"
  op: "stamp"
  args: ["Bool@a ->@a Bool@[b,B]", "[a,A]"]
  result: "Bool@a ->@[a,A] Bool@[b,B]"
  tags: ["types"]
- id: "stamp-e7859e8673f9"
  op: "stamp"
  args: ["Bool@[A,B] ->@[b,B] Bool@A", "B"]
  result: "Bool@[A,B] ->@B Bool@A"
  tags: ["types"]
- id: "stamp-12c39944a811"
  op: "stamp"
  args: ["(Bool@A ->@A Bool@[A,B]) ->@b Bool@A ->@b Bool@B", "?"]
  result: "(Bool@A ->@A Bool@[A,B]) ->@[b,B] Bool@A ->@b Bool@B"
  tags: ["types"]
- id: "precise-da4301f52a62"
  op: "precise"
  args: ["Bool@[a,b]", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-a9b2ede1af36"
  op: "precise"
  args: ["Bool@A ->@B Bool@a", "Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e7f1dfde635e"
  op: "precise"
  args: ["Bool@b ->@a Bool@b", "Bool@[b,B] ->@? Bool@b"]
  result: true
  tags: ["types"]
- id: "refine-7420f1f6aa87"
  op: "refine"
  args: ["Bool@[a,A] ->@b Bool@b", "Bool@a ->@[b,B] Bool@b"]
  result: "Bool@a ->@b Bool@b"
  tags: ["types"]
- id: "refine-8f3b0c5fa889"
  op: "refine"
  args: ["Bool@? ->@a Bool@[a,b]", "(Bool@[a,A] ->@[a,A] Bool@[a,A]) ->@a Bool@a"]
  result: null
  tags: ["types", "negative"]
- id: "refine-18cdea4c34b5"
  op: "refine"
  args: ["(Bool@b ->@? Bool@[b,B]) ->@[b,B] Bool@a ->@[a,b] Bool@?", "(Bool@? ->@? Bool@?) ->@? Bool@a ->@b Bool@[a,A]"]
  result: "(Bool@b ->@? Bool@[b,B]) ->@[b,B] Bool@a ->@b Bool@[a,A]"
  tags: ["types"]
- id: "interior.subtype-c03cffc0c48e"
  op: "interior.subtype"
  args: ["Bool@? ->@a Bool@[A,B]", "Bool@a"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e4d6468c71f8"
  op: "interior.subtype"
  args: ["Bool@b ->@? Bool@A", "Bool@[a,A] ->@b Bool@?"]
  result: "<Bool@b ->@[a,b] Bool@A,Bool@a ->@b Bool@[A,B]>"
  tags: ["types"]
- id: "interior.subtype-346981568828"
  op: "interior.subtype"
  args: ["(Bool@B ->@[a,b] Bool@b) ->@[a,b] Bool@[A,B]", "(Bool@[A,B] ->@[a,b] Bool@b) ->@[a,A] Bool@[A,B]"]
  result: "<(Bool@B ->@[a,b] Bool@b) ->@a Bool@[A,B],(Bool@B ->@[a,b] Bool@b) ->@[a,A] Bool@[A,B]>"
  tags: ["types"]
- id: "merge.subtype-54d5e0b300c4"
  op: "merge.subtype"
  args: ["Bool@b ->@? Bool@A", "Bool@[b,B] ->@B Bool@[A,B]", "Bool@a ->@B Bool@[b,B]"]
  result: "<Bool@b ->@? Bool@A,Bool@a ->@B Bool@B>"
  tags: ["types"]
- id: "merge.subtype-53092a03bbcb"
  op: "merge.subtype"
  args: ["Bool@[a,A] ->@b Bool@B", "Bool@[A,B] ->@[a,b] Bool@b", "Bool@[a,b] ->@[b,B] Bool@[b,B]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e2ea36dfac70"
  op: "merge.subtype"
  args: ["Bool@B ->@[a,A] Bool@a ->@B Bool@a", "Bool@[b,B] ->@B Bool@a ->@B Bool@[a,b]", "Bool@B ->@? Bool@a ->@B Bool@?"]
  result: "<Bool@B ->@[a,A] Bool@a ->@B Bool@a,Bool@B ->@B Bool@a ->@B Bool@?>"
  tags: ["types"]
- id: "compose.subtype-411568a13256"
  op: "compose.subtype"
  args: ["<Bool@a,Bool@?>", "<Bool@a ->@[a,A] Bool@?,Bool@a ->@A Bool@[b,B]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-bb2db9200a2a"
  op: "compose.subtype"
  args: ["<Bool@a ->@A Bool@A,Bool@a ->@A Bool@A>", "<Bool@a ->@[a,A] Bool@A,Bool@a ->@[a,A] Bool@[A,B]>"]
  result: "<Bool@a ->@A Bool@A,Bool@a ->@A Bool@[A,B]>"
  tags: ["types"]
- id: "compose.subtype-2e864dc240e9"
  op: "compose.subtype"
  args: ["<Bool@B ->@a Bool@[a,A],Bool@B ->@? Bool@B>", "<Bool@[b,B] ->@a Bool@[A,B],Bool@a ->@[b,B] Bool@[A,B]>"]
  result: "<Bool@B ->@a Bool@[a,A],Bool@a ->@[b,B] Bool@B>"
  tags: ["types"]
