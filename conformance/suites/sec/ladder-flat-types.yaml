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
cases:
- id: "subtype-9c834ffe17d6"
  op: "subtype"
  args: ["Bool@G", "Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-f9adef677530"
  op: "subtype"
  args: ["Bool@?", "Bool@E"]
  result: true
  tags: ["types"]
- id: "subtype-7cb9085dc7c9"
  op: "subtype"
  args: ["Bool@? ->@? Bool@?", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-130b97371d7d"
  op: "subtype"
  args: ["Bool@A ->@F Bool@G", "Bool@A ->@C Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-d5cbfe8d66dc"
  op: "subtype"
  args: ["Bool@A ->@G Bool@G", "Bool@G ->@C Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-bce935971ef8"
  op: "subtype"
  args: ["Bool@F ->@F Bool@?", "Bool@G ->@F Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-532c59ce4704"
  op: "subtype"
  args: ["Bool@G ->@B Bool@G", "Bool@G ->@? Bool@E"]
  result: true
  tags: ["types"]
- id: "subtype-50322d4a9f04"
  op: "subtype"
  args: ["Bool@? ->@G Bool@?", "Bool@? ->@G Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-352a9dddbc1f"
  op: "subtype"
  args: ["(Bool@A ->@G Bool@E) ->@? Bool@A", "(Bool@? ->@B Bool@G) ->@C Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-5526aad00b0a"
  op: "subtype"
  args: ["Bool@C ->@D Bool@F ->@B Bool@C", "Bool@? ->@D Bool@E ->@B Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "subtype_join-39e424a9192d"
  op: "subtype_join"
  args: ["Bool@C ->@A Bool@?", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-83b6825dea3a"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@A", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-167da64d08da"
  op: "subtype_join"
  args: ["Bool@?", "Bool@G ->@? Bool@D"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3ef3da748e75"
  op: "subtype_join"
  args: ["Bool@D", "(Bool@C ->@E Bool@E) ->@D Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-e13a2ce21551"
  op: "subtype_join"
  args: ["Bool@G ->@G Bool@?", "Bool@? ->@? Bool@E"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-9a4ed920f4e7"
  op: "subtype_join"
  args: ["Bool@? ->@A Bool@F", "Bool@G ->@D Bool@G"]
  result: "Bool@? ->@D Bool@G"
  tags: ["types"]
- id: "subtype_join-1ed49072c8e7"
  op: "subtype_join"
  args: ["Bool@? ->@E Bool@A", "Bool@F ->@? Bool@A"]
  result: "Bool@F ->@? Bool@A"
  tags: ["types"]
- id: "subtype_join-2fc7ab6c9c16"
  op: "subtype_join"
  args: ["Bool@F ->@F Bool@E ->@? Bool@D", "Bool@F ->@? Bool@? ->@E Bool@?"]
  result: "Bool@F ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_join-0334dd5ed7a6"
  op: "subtype_join"
  args: ["Bool@? ->@? Bool@F ->@G Bool@C", "Bool@F ->@A Bool@F ->@G Bool@C"]
  result: "Bool@F ->@? Bool@F ->@G Bool@C"
  tags: ["types"]
- id: "subtype_join-5c06f2935016"
  op: "subtype_join"
  args: ["(Bool@E ->@F Bool@C) ->@? Bool@? ->@D Bool@B", "(Bool@E ->@F Bool@C) ->@D Bool@G ->@E Bool@B"]
  result: "(Bool@E ->@F Bool@C) ->@? Bool@? ->@E Bool@B"
  tags: ["types"]
- id: "subtype_meet-6d05a6f3a336"
  op: "subtype_meet"
  args: ["Bool@?", "Bool@F"]
  result: "Bool@F"
  tags: ["types"]
- id: "subtype_meet-7ecc28074829"
  op: "subtype_meet"
  args: ["Bool@A", "Bool@F ->@? Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-13a058daff66"
  op: "subtype_meet"
  args: ["Bool@A", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d68af85502a5"
  op: "subtype_meet"
  args: ["Bool@D ->@? Bool@?", "Bool@? ->@D Bool@D"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-d24a9c42a8ec"
  op: "subtype_meet"
  args: ["Bool@? ->@F Bool@D", "Bool@F ->@? Bool@?"]
  result: "Bool@? ->@F Bool@?"
  tags: ["types"]
- id: "subtype_meet-d84dfb2b03c6"
  op: "subtype_meet"
  args: ["Bool@? ->@C Bool@?", "Bool@B ->@? Bool@F"]
  result: "Bool@? ->@? Bool@F"
  tags: ["types"]
- id: "subtype_meet-0d405a8d59d2"
  op: "subtype_meet"
  args: ["(Bool@? ->@D Bool@?) ->@D Bool@? ->@? Bool@?", "(Bool@G ->@D Bool@A) ->@D Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c8ea041468e6"
  op: "subtype_meet"
  args: ["(Bool@? ->@? Bool@?) ->@C Bool@? ->@G Bool@F", "Bool@A ->@? Bool@? ->@G Bool@F"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-0212ff7db648"
  op: "subtype_meet"
  args: ["(Bool@G ->@C Bool@G) ->@C Bool@B ->@D Bool@?", "(Bool@? ->@F Bool@G) ->@? Bool@B ->@? Bool@?"]
  result: "(Bool@? ->@C Bool@G) ->@? Bool@B ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-c0b26967b9e9"
  op: "subtype_meet"
  args: ["(Bool@G ->@? Bool@?) ->@? Bool@? ->@E Bool@?", "(Bool@G ->@G Bool@?) ->@? Bool@F ->@? Bool@A"]
  result: "(Bool@G ->@? Bool@?) ->@? Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "stamp-7d303d6cf14e"
  op: "stamp"
  args: ["Bool@A", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-912cdea8e89e"
  op: "stamp"
  args: ["Bool@B", "G"]
  result: "Bool@G"
  tags: ["types"]
- id: "stamp-e87233faac5a"
  op: "stamp"
  args: ["Bool@D ->@B Bool@E", "D"]
  result: "Bool@D ->@D Bool@E"
  tags: ["types"]
- id: "stamp-dbea1c709e05"
  op: "stamp"
  args: ["Bool@A ->@F Bool@C", "D"]
  result: "Bool@A ->@D Bool@C"
  tags: ["types"]
- id: "stamp-eb4e580f81fb"
  op: "stamp"
  args: ["Bool@F ->@B Bool@F", "G"]
  result: "Bool@F ->@G Bool@F"
  tags: ["types"]
- id: "stamp-c3ee6712f15c"
  op: "stamp"
  args: ["Bool@? ->@G Bool@G", "?"]
  result: "Bool@? ->@? Bool@G"
  tags: ["types"]
- id: "stamp-9ccf7fc874fb"
  op: "stamp"
  args: ["Bool@? ->@? Bool@?", "?"]
  result: "Bool@? ->@? Bool@?"
  tags: ["types"]
- id: "stamp-25eff0502a84"
  op: "stamp"
  args: ["(Bool@D ->@? Bool@?) ->@B Bool@D", "A"]
  result: "(Bool@D ->@? Bool@?) ->@A Bool@D"
  tags: ["types"]
- id: "stamp-f81853503292"
  op: "stamp"
  args: ["(Bool@A ->@? Bool@D) ->@D Bool@F", "C"]
  result: "(Bool@A ->@? Bool@D) ->@C Bool@F"
  tags: ["types"]
- id: "stamp-4ec6373e7717"
  op: "stamp"
  args: ["(Bool@E ->@C Bool@?) ->@E Bool@A", "?"]
  result: "(Bool@E ->@C Bool@?) ->@? Bool@A"
  tags: ["types"]
- id: "precise-a704d6274cf7"
  op: "precise"
  args: ["Bool@F", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-cef3cf3f006c"
  op: "precise"
  args: ["Bool@B", "Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-4cb08921603a"
  op: "precise"
  args: ["Bool@B ->@C Bool@?", "Bool@B ->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-b9d2af1cb800"
  op: "precise"
  args: ["Bool@? ->@D Bool@A", "Bool@G ->@D Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-e56a7ce874a0"
  op: "precise"
  args: ["Bool@? ->@A Bool@F", "Bool@G ->@A Bool@F"]
  result: false
  tags: ["types", "negative"]
- id: "precise-9276dd661afd"
  op: "precise"
  args: ["Bool@F ->@E Bool@G ->@G Bool@B", "Bool@F ->@E Bool@? ->@G Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-71d185922532"
  op: "precise"
  args: ["Bool@C ->@F Bool@? ->@B Bool@D", "Bool@C ->@F Bool@A ->@? Bool@D"]
  result: false
  tags: ["types", "negative"]
- id: "precise-eab567b5a66f"
  op: "precise"
  args: ["Bool@G ->@? Bool@A ->@B Bool@?", "Bool@? ->@A Bool@A ->@B Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8ce4fbb4da05"
  op: "precise"
  args: ["(Bool@G ->@? Bool@G) ->@B Bool@C ->@F Bool@A", "(Bool@G ->@? Bool@G) ->@? Bool@C ->@? Bool@A"]
  result: true
  tags: ["types"]
- id: "precise-9047100251ae"
  op: "precise"
  args: ["(Bool@E ->@E Bool@E) ->@G Bool@E ->@D Bool@G", "(Bool@E ->@E Bool@E) ->@G Bool@E ->@D Bool@?"]
  result: true
  tags: ["types"]
- id: "refine-b448099ff144"
  op: "refine"
  args: ["Bool@A", "Bool@A ->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f8abeb4151bf"
  op: "refine"
  args: ["Bool@F ->@C Bool@?", "Bool@B ->@C Bool@F"]
  result: null
  tags: ["types", "negative"]
- id: "refine-66bb2d61b73b"
  op: "refine"
  args: ["Bool@C ->@C Bool@C", "Bool@? ->@? Bool@C"]
  result: "Bool@C ->@C Bool@C"
  tags: ["types"]
- id: "refine-93ae4ee3cf11"
  op: "refine"
  args: ["Bool@E ->@F Bool@?", "Bool@? ->@? Bool@E"]
  result: "Bool@E ->@F Bool@E"
  tags: ["types"]
- id: "refine-29d3c9b50b58"
  op: "refine"
  args: ["Bool@? ->@D Bool@B", "Bool@E ->@? Bool@?"]
  result: "Bool@E ->@D Bool@B"
  tags: ["types"]
- id: "refine-deab1d02df6f"
  op: "refine"
  args: ["Bool@? ->@E Bool@?", "Bool@B ->@D Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f6180f46260a"
  op: "refine"
  args: ["Bool@? ->@? Bool@G", "Bool@E ->@? Bool@?"]
  result: "Bool@E ->@? Bool@G"
  tags: ["types"]
- id: "refine-bb5a31976118"
  op: "refine"
  args: ["Bool@D ->@? Bool@C ->@? Bool@?", "Bool@? ->@F Bool@C ->@F Bool@?"]
  result: "Bool@D ->@F Bool@C ->@F Bool@?"
  tags: ["types"]
- id: "refine-21b3b011925f"
  op: "refine"
  args: ["(Bool@? ->@? Bool@F) ->@? Bool@?", "(Bool@? ->@? Bool@?) ->@F Bool@C ->@E Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "refine-18ec3d90f9e5"
  op: "refine"
  args: ["(Bool@C ->@? Bool@G) ->@E Bool@? ->@G Bool@C", "(Bool@C ->@G Bool@G) ->@E Bool@? ->@? Bool@?"]
  result: "(Bool@C ->@G Bool@G) ->@E Bool@? ->@G Bool@C"
  tags: ["types"]
- id: "interior.subtype-46a741080960"
  op: "interior.subtype"
  args: ["Bool@E", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6f8abc554297"
  op: "interior.subtype"
  args: ["Bool@D", "Bool@B ->@D Bool@D"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-657ecd04a1d8"
  op: "interior.subtype"
  args: ["Bool@F ->@? Bool@G", "Bool@? ->@D Bool@G"]
  result: "<Bool@F ->@? Bool@G,Bool@F ->@D Bool@G>"
  tags: ["types"]
- id: "interior.subtype-4a94de40c34a"
  op: "interior.subtype"
  args: ["Bool@C ->@? Bool@F", "Bool@F ->@E Bool@?"]
  result: "<Bool@C ->@? Bool@F,Bool@F ->@E Bool@?>"
  tags: ["types"]
- id: "interior.subtype-d52e49db9414"
  op: "interior.subtype"
  args: ["Bool@C ->@? Bool@C", "Bool@? ->@? Bool@?"]
  result: "<Bool@C ->@? Bool@C,Bool@? ->@? Bool@C>"
  tags: ["types"]
- id: "interior.subtype-c181c24c724a"
  op: "interior.subtype"
  args: ["Bool@? ->@C Bool@C", "Bool@F ->@A Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-673f4ca0d1ea"
  op: "interior.subtype"
  args: ["Bool@? ->@G Bool@C", "Bool@G ->@G Bool@?"]
  result: "<Bool@? ->@G Bool@C,Bool@G ->@G Bool@C>"
  tags: ["types"]
- id: "interior.subtype-0c90fb37305c"
  op: "interior.subtype"
  args: ["Bool@? ->@D Bool@F ->@B Bool@?", "Bool@A ->@? Bool@F ->@F Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-fee0095b5782"
  op: "interior.subtype"
  args: ["(Bool@A ->@C Bool@?) ->@A Bool@? ->@E Bool@C", "(Bool@E ->@C Bool@?) ->@A Bool@C ->@? Bool@?"]
  result: "<(Bool@A ->@C Bool@?) ->@A Bool@C ->@E Bool@C,(Bool@E ->@C Bool@?) ->@A Bool@C ->@? Bool@C>"
  tags: ["types"]
- id: "interior.subtype-bd8b33fea583"
  op: "interior.subtype"
  args: ["(Bool@F ->@? Bool@F) ->@D Bool@D ->@? Bool@?", "(Bool@G ->@? Bool@?) ->@D Bool@? ->@E Bool@A"]
  result: "<(Bool@F ->@? Bool@F) ->@D Bool@D ->@? Bool@?,(Bool@G ->@? Bool@F) ->@D Bool@? ->@E Bool@A>"
  tags: ["types"]
- id: "merge.subtype-85420d86ccbe"
  op: "merge.subtype"
  args: ["Bool@C ->@G Bool@G", "Bool@? ->@? Bool@G", "Bool@F ->@C Bool@?"]
  result: "<Bool@C ->@G Bool@G,Bool@F ->@C Bool@?>"
  tags: ["types"]
- id: "merge.subtype-defee2431491"
  op: "merge.subtype"
  args: ["Bool@G ->@? Bool@E", "Bool@? ->@? Bool@A", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a26b59a97750"
  op: "merge.subtype"
  args: ["Bool@B ->@? Bool@A", "Bool@? ->@C Bool@A", "Bool@? ->@? Bool@?"]
  result: "<Bool@B ->@? Bool@A,Bool@? ->@C Bool@?>"
  tags: ["types"]
- id: "merge.subtype-1c156a8e7a72"
  op: "merge.subtype"
  args: ["Bool@? ->@A Bool@E", "Bool@A ->@? Bool@F", "Bool@A ->@C Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-040ad55e1a82"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@C", "Bool@B ->@A Bool@C", "Bool@? ->@A Bool@?"]
  result: "<Bool@? ->@? Bool@C,Bool@? ->@A Bool@C>"
  tags: ["types"]
- id: "merge.subtype-a5e6dc37d895"
  op: "merge.subtype"
  args: ["Bool@? ->@? Bool@B", "Bool@D ->@C Bool@B", "Bool@A ->@? Bool@B"]
  result: "<Bool@? ->@? Bool@B,Bool@A ->@C Bool@B>"
  tags: ["types"]
- id: "merge.subtype-0acb23a7e1db"
  op: "merge.subtype"
  args: ["Bool@A ->@B Bool@D ->@? Bool@?", "Bool@D ->@? Bool@? ->@? Bool@B", "Bool@C ->@E Bool@D ->@? Bool@E"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-5cc200fd8762"
  op: "merge.subtype"
  args: ["(Bool@C ->@? Bool@?) ->@? Bool@A", "(Bool@? ->@? Bool@B) ->@C Bool@?", "(Bool@C ->@B Bool@?) ->@C Bool@F"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-fcf1e2d436c8"
  op: "merge.subtype"
  args: ["Bool@? ->@C Bool@F ->@? Bool@B", "Bool@F ->@? Bool@? ->@F Bool@B", "Bool@F ->@? Bool@? ->@F Bool@?"]
  result: "<Bool@? ->@C Bool@F ->@F Bool@B,Bool@F ->@C Bool@F ->@F Bool@?>"
  tags: ["types"]
- id: "merge.subtype-21431e816856"
  op: "merge.subtype"
  args: ["(Bool@G ->@C Bool@?) ->@B Bool@C ->@E Bool@D", "(Bool@E ->@C Bool@F) ->@? Bool@? ->@E Bool@?", "(Bool@? ->@D Bool@F) ->@? Bool@B ->@E Bool@?"]
  result: "<(Bool@G ->@C Bool@?) ->@B Bool@C ->@E Bool@D,(Bool@? ->@D Bool@F) ->@? Bool@B ->@E Bool@?>"
  tags: ["types"]
- id: "compose.subtype-4739570b6cc0"
  op: "compose.subtype"
  args: ["<Bool@D ->@B Bool@F,Bool@D ->@B Bool@F>", "<Bool@? ->@B Bool@?,Bool@D ->@D Bool@G>"]
  result: "<Bool@D ->@B Bool@F,Bool@D ->@D Bool@G>"
  tags: ["types"]
- id: "compose.subtype-eaf88fe67b9c"
  op: "compose.subtype"
  args: ["<Bool@A ->@? Bool@B,Bool@F ->@? Bool@B>", "<Bool@A ->@C Bool@?,Bool@? ->@C Bool@A>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-af15abdaae3e"
  op: "compose.subtype"
  args: ["<Bool@F ->@E Bool@?,Bool@F ->@? Bool@E>", "<Bool@? ->@C Bool@E,Bool@? ->@C Bool@E>"]
  result: "<Bool@F ->@E Bool@?,Bool@F ->@C Bool@E>"
  tags: ["types"]
- id: "compose.subtype-48cd02cac5ec"
  op: "compose.subtype"
  args: ["<Bool@C ->@D Bool@E,Bool@A ->@D Bool@?>", "<Bool@A ->@D Bool@?,Bool@? ->@? Bool@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3160008186e0"
  op: "compose.subtype"
  args: ["<Bool@B ->@F Bool@?,Bool@? ->@? Bool@E>", "<Bool@B ->@C Bool@G,Bool@? ->@C Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c1a2c8eef54b"
  op: "compose.subtype"
  args: ["<Bool@? ->@? Bool@?,Bool@F ->@C Bool@D>", "<Bool@F ->@? Bool@D,Bool@F ->@? Bool@?>"]
  result: "<Bool@? ->@? Bool@?,Bool@F ->@C Bool@?>"
  tags: ["types"]
- id: "compose.subtype-ecd292bcb61b"
  op: "compose.subtype"
  args: ["<(Bool@B ->@A Bool@D) ->@E Bool@A,(Bool@? ->@? Bool@D) ->@E Bool@C>", "<(Bool@D ->@? Bool@D) ->@? Bool@C,(Bool@? ->@? Bool@G) ->@E Bool@C>"]
  result: "<(Bool@B ->@A Bool@D) ->@E Bool@A,(Bool@? ->@? Bool@G) ->@E Bool@C>"
  tags: ["types"]
- id: "compose.subtype-719e8d973af9"
  op: "compose.subtype"
  args: ["<Bool@? ->@D Bool@? ->@? Bool@A,Bool@G ->@? Bool@? ->@? Bool@A>", "<Bool@? ->@D Bool@? ->@F Bool@?,Bool@B ->@D Bool@F ->@E Bool@?>"]
  result: "<Bool@? ->@D Bool@? ->@F Bool@A,Bool@B ->@D Bool@F ->@E Bool@?>"
  tags: ["types"]
- id: "compose.subtype-f573e1db323c"
  op: "compose.subtype"
  args: ["<(Bool@A ->@F Bool@C) ->@F Bool@B ->@? Bool@?,(Bool@? ->@F Bool@C) ->@A Bool@B ->@C Bool@E>", "<(Bool@A ->@F Bool@E) ->@? Bool@B ->@? Bool@E,(Bool@A ->@F Bool@E) ->@C Bool@? ->@C Bool@E>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-2d9f338dc297"
  op: "compose.subtype"
  args: ["<(Bool@? ->@C Bool@?) ->@C Bool@A ->@B Bool@?,(Bool@A ->@G Bool@A) ->@C Bool@? ->@C Bool@?>", "<(Bool@A ->@G Bool@?) ->@? Bool@F ->@C Bool@?,(Bool@A ->@F Bool@?) ->@? Bool@F ->@C Bool@?>"]
  result: "<(Bool@? ->@C Bool@?) ->@C Bool@A ->@B Bool@?,(Bool@A ->@F Bool@?) ->@C Bool@F ->@C Bool@?>"
  tags: ["types"]
