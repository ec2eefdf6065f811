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
cases:
- id: "subtype-6a340e79bc84"
  op: "subtype"
  args: ["Bool@? ->@a Bool@B", "Bool@b ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-90383945bc79"
  op: "subtype"
  args: ["(Bool@b ->@? Bool@b) ->@? Bool@A", "(Bool@b ->@? Bool@a) ->@a Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-d3af38174518"
  op: "subtype"
  args: ["(Bool@? ->@b Bool@A) ->@? Bool@?", "(Bool@? ->@b Bool@A) ->@? Bool@? ->@? Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-5f0e0c88170a"
  op: "subtype_join"
  args: ["Bool@B ->@b Bool@B", "Bool@b"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-dbbd1c8c0048"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@B", "Bool@a ->@b Bool@?"]
  result: "Bool@a ->@? Bool@B"
  tags: ["types"]
- id: "subtype_join-80ca606f0617"
  op: "subtype_join"
  args: ["Bool@? ->@a Bool@B", "Bool@B ->@B Bool@?"]
  result: "Bool@? ->@B Bool@B"
  tags: ["types"]
- id: "subtype_meet-94a3d9172555"
  op: "subtype_meet"
  args: ["Bool@a ->@a Bool@a", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-58e93e8bcf64"
  op: "subtype_meet"
  args: ["Bool@? ->@a Bool@B", "Bool@b ->@A Bool@?"]
  result: "Bool@? ->@a Bool@?"
  tags: ["types"]
- id: "subtype_meet-e284af67302e"
  op: "subtype_meet"
  args: ["(Bool@? ->@A Bool@a) ->@B Bool@?", "(Bool@? ->@A Bool@?) ->@B Bool@b"]
  result: "(Bool@? ->@A Bool@?) ->@B Bool@?"
  tags: ["types"]
- id: "stamp-7311ce778356"
  op: "stamp"
  args: ["Bool@?", "B"]
  result: "Bool@B"
  tags: ["types"]
- id: "stamp-f1aed828a32c"
  op: "stamp"
  args: ["Bool@a ->@b Bool@A", "?"]
  result: "Bool@a ->@? Bool@A"
  tags: ["types"]
- id: "stamp-b0acc9967c9d"
  op: "stamp"
  args: ["Bool@? ->@a Bool@?", "?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "precise-dfecd4c7eafa"
  op: "precise"
  args: ["Bool@A ->@B Bool@B", "Bool@A ->@? Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-e08670aa104b"
  op: "precise"
  args: ["Bool@b ->@a Bool@B", "Bool@b ->@a Bool@a"]
  result: false
  tags: ["types", "negative"]
- id: "precise-76e82193da04"
  op: "precise"
  args: ["(Bool@a ->@B Bool@A) ->@A Bool@a", "(Bool@? ->@B Bool@A) ->@? Bool@a"]
  result: true
  tags: ["types"]
- id: "refine-11c8e13d1a5d"
  op: "refine"
  args: ["Bool@A ->@b Bool@?", "Bool@? ->@B Bool@b"]
  result: null
  tags: ["types", "negative"]
- id: "refine-32150415daad"
  op: "refine"
  args: ["Bool@b ->@b Bool@?", "Bool@? ->@b Bool@B"]
  result: "Bool@b ->@b Bool@B"
  tags: ["types"]
- id: "refine-f1c1a5aafef4"
  op: "refine"
  args: ["Bool@a ->@B Bool@B ->@? Bool@B", "Bool@? ->@B Bool@B ->@b Bool@B"]
  result: "Bool@a ->@B Bool@B ->@b Bool@B"
  tags: ["types"]
- id: "interior.subtype-cdac322cc9bf"
  op: "interior.subtype"
  args: ["Bool@a ->@a Bool@A", "Bool@? ->@B Bool@?"]
  result: "<Bool@a ->@a Bool@A,Bool@a ->@B Bool@?>"
  tags: ["types"]
- id: "interior.subtype-c6577d5c2b98"
  op: "interior.subtype"
  args: ["Bool@a ->@? Bool@A", "Bool@? ->@B Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4127dd211490"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@A ->@B Bool@a", "Bool@a ->@a Bool@a ->@? Bool@a"]
  result: "<Bool@? ->@a Bool@A ->@B Bool@a,Bool@a ->@a Bool@a ->@B Bool@a>"
  tags: ["types"]
- id: "merge.subtype-18cfc722c0fc"
  op: "merge.subtype"
  args: ["Bool@? ->@A Bool@B", "Bool@? ->@A Bool@B", "Bool@b ->@A Bool@?"]
  result: "<Bool@? ->@A Bool@B,Bool@b ->@A Bool@B>"
  tags: ["types"]
- id: "merge.subtype-8dea19a8c422"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@B", "Bool@a ->@b Bool@?", "Bool@? ->@b Bool@?"]
  result: "<Bool@? ->@? Bool@B,Bool@a ->@b Bool@B>"
  tags: ["types"]
- id: "merge.subtype-a31af08bcd79"
  op: "merge.subtype"
  args: ["Bool@a ->@b Bool@A ->@? Bool@a", "Bool@a ->@? Bool@a ->@B Bool@?", "Bool@a ->@b Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-74aab7e51f0f"
  op: "compose.subtype"
  args: ["<Bool@? ->@a Bool@a,Bool@? ->@? Bool@?>", "<Bool@b ->@b Bool@a,Bool@b ->@b Bool@a>"]
  result: "<Bool@? ->@a Bool@a,Bool@b ->@b Bool@a>"
  tags: ["types"]
- id: "compose.subtype-5ba3bab85b56"
  op: "compose.subtype"
  args: ["<Bool@B ->@b Bool@b ->@a Bool@?,Bool@B ->@? Bool@? ->@? Bool@?>", "<Bool@b ->@? Bool@? ->@a Bool@b,Bool@a ->@b Bool@a ->@B Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-bbc127d28d27"
  op: "compose.subtype"
  args: ["<(Bool@? ->@? Bool@a) ->@B Bool@b,(Bool@B ->@a Bool@a) ->@B Bool@b>", "<(Bool@B ->@? Bool@a) ->@B Bool@?,(Bool@B ->@a Bool@a) ->@B Bool@?>"]
  result: "<(Bool@? ->@? Bool@a) ->@B Bool@b,(Bool@B ->@a Bool@a) ->@B Bool@?>"
  tags: ["types"]
