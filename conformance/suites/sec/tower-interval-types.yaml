format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "interval"
semantics: "interval"
cases:
- id: "subtype-02f7f61c6a64"
  op: "subtype"
  args: ["Bool@B", "Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-fd2688aae506"
  op: "subtype"
  args: ["Bool@Q", "Bool@Q"]
  result: true
  tags: ["types"]
- id: "subtype-7f1475bb165b"
  op: "subtype"
  args: ["Bool@H", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-ed6b63e4d172"
  op: "subtype"
  args: ["Bool@P", "Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-a523dfe47f7f"
  op: "subtype"
  args: ["Bool@P", "Bool@P"]
  result: true
  tags: ["types"]
- id: "subtype-739138267c30"
  op: "subtype"
  args: ["Bool@[L,Q]", "Bool@[L,C]"]
  result: true
  tags: ["types"]
- id: "subtype-ef3920b671a7"
  op: "subtype"
  args: ["Bool@[A,Q]", "Bool@[A,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-c643c42d97b3"
  op: "subtype"
  args: ["Bool@[P,Q]", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-6990e353155b"
  op: "subtype"
  args: ["Bool@[P,H]", "Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-40b2ef7c22f0"
  op: "subtype"
  args: ["Bool@H", "Bool@H ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-514e66f3e311"
  op: "subtype"
  args: ["Bool@[L,Q]", "Bool@? ->@Q Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ac50e636b9d1"
  op: "subtype"
  args: ["Bool@B ->@B Bool@[L,Q]", "Bool@B ->@P Bool@[B,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4e670c5fdd7c"
  op: "subtype"
  args: ["Bool@B ->@Q Bool@L", "Bool@[B,H] ->@[L,B] Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-81f17f4fd413"
  op: "subtype"
  args: ["Bool@Q ->@[C,H] Bool@H", "Bool@[C,H] ->@[P,H] Bool@[L,P]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-3ec0b636062f"
  op: "subtype"
  args: ["Bool@L ->@? Bool@[Q,H]", "Bool@L ->@L Bool@[B,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-4d514bb9d025"
  op: "subtype"
  args: ["Bool@C ->@[L,B] Bool@H", "Bool@[A,B] ->@P Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ba568bfd3936"
  op: "subtype"
  args: ["Bool@H ->@[L,B] Bool@P", "Bool@[P,H] ->@P Bool@[C,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-7358d4bd481d"
  op: "subtype"
  args: ["Bool@H ->@[L,A] Bool@B", "Bool@? ->@[C,Q] Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-249c56ab81f8"
  op: "subtype"
  args: ["Bool@A ->@A Bool@[P,C]", "Bool@A ->@A Bool@[A,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-a7390a09f448"
  op: "subtype"
  args: ["Bool@P ->@[P,Q] Bool@H", "Bool@P ->@[P,B] Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-5e3e967e8d25"
  op: "subtype"
  args: ["Bool@P ->@? Bool@[P,Q]", "Bool@[L,A] ->@[Q,H] Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "subtype-279355337d4d"
  op: "subtype"
  args: ["Bool@P ->@? Bool@[P,H]", "Bool@P ->@B Bool@Q"]
  result: true
  tags: ["types"]
- id: "subtype-a26531f0639e"
  op: "subtype"
  args: ["Bool@[B,H] ->@Q Bool@H", "Bool@? ->@[P,Q] Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-35db7c81d721"
  op: "subtype"
  args: ["Bool@[L,B] ->@C Bool@H", "Bool@L ->@[C,H] Bool@[Q,H]"]
  result: true
  tags: ["types"]
- id: "subtype-4a656e93a75d"
  op: "subtype"
  args: ["Bool@[L,Q] ->@L Bool@L", "Bool@L ->@[P,Q] Bool@[P,C]"]
  result: true
  tags: ["types"]
- id: "subtype-f064f7ebcce9"
  op: "subtype"
  args: ["Bool@[L,Q] ->@P Bool@L", "Bool@[L,Q] ->@P Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-94f457b043f2"
  op: "subtype"
  args: ["Bool@[L,A] ->@[P,H] Bool@[B,Q]", "Bool@[B,H] ->@[P,H] Bool@[Q,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-c4be7a59cf4a"
  op: "subtype"
  args: ["Bool@[L,P] ->@L Bool@P", "Bool@[L,A] ->@P Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "subtype-9d3be11f6d1c"
  op: "subtype"
  args: ["Bool@[A,B] ->@L Bool@P", "Bool@[A,Q] ->@[P,C] Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-29c61e795765"
  op: "subtype"
  args: ["Bool@[A,H] ->@L Bool@[L,C]", "Bool@C ->@L Bool@[L,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-79375f0da6e7"
  op: "subtype"
  args: ["Bool@[A,H] ->@[P,B] Bool@?", "Bool@[Q,H] ->@[A,H] Bool@[P,Q]"]
  result: true
  tags: ["types"]
- id: "subtype-dffe421c4e50"
  op: "subtype"
  args: ["Bool@[P,B] ->@H Bool@A", "Bool@[L,Q] ->@[A,Q] Bool@[P,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-61155ba4bad2"
  op: "subtype"
  args: ["Bool@[P,Q] ->@Q Bool@A", "Bool@[L,C] ->@? Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-6d01f1c3c9c8"
  op: "subtype"
  args: ["Bool@[P,Q] ->@[P,H] Bool@L", "Bool@P ->@C Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-f3df17fe6a03"
  op: "subtype"
  args: ["Bool@[P,A] ->@[A,H] Bool@H", "Bool@A ->@L Bool@[P,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ef84456fe32d"
  op: "subtype"
  args: ["Bool@B ->@[L,Q] Bool@[C,Q]", "Bool@[L,A] ->@[P,C] Bool@[P,H] ->@[P,H] Bool@[P,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-55f2196d309a"
  op: "subtype"
  args: ["(Bool@H ->@H Bool@H) ->@[L,B] Bool@[C,Q]", "Bool@[L,C] ->@[A,H] Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-188cf78e05db"
  op: "subtype"
  args: ["Bool@H ->@[L,B] Bool@[P,H] ->@[P,H] Bool@[P,H]", "Bool@[L,C] ->@[A,Q] Bool@[P,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-2a854b444a54"
  op: "subtype"
  args: ["Bool@H ->@[A,B] Bool@[P,A]", "Bool@Q ->@? Bool@[L,Q] ->@[L,Q] Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-f35bc4a9b543"
  op: "subtype"
  args: ["Bool@A ->@[L,C] Bool@[P,Q] ->@[P,Q] Bool@[P,Q]", "Bool@A ->@[P,H] Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4a40dca1120c"
  op: "subtype"
  args: ["Bool@[L,Q] ->@P Bool@[A,Q] ->@[A,Q] Bool@[A,Q]", "Bool@[P,B] ->@? Bool@[B,H]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-d60d6ea6704e"
  op: "subtype"
  args: ["Bool@[A,H] ->@[P,Q] Bool@[P,H]", "Bool@[B,H] ->@[A,Q] Bool@H ->@H Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-7d16d26a8794"
  op: "subtype"
  args: ["(Bool@H ->@? Bool@[P,C]) ->@Q Bool@A", "(Bool@H ->@[L,P] Bool@[P,C]) ->@[A,H] Bool@[L,A]"]
  result: true
  tags: ["types"]
- id: "subtype-e97b67dda33e"
  op: "subtype"
  args: ["(Bool@[L,A] ->@[B,H] Bool@C) ->@H Bool@L", "(Bool@? ->@[C,H] Bool@[P,A]) ->@H Bool@[L,P]"]
  result: true
  tags: ["types"]
- id: "subtype-bced1b3b3eba"
  op: "subtype"
  args: ["(Bool@[C,H] ->@H Bool@[P,C]) ->@H Bool@L", "(Bool@[L,C] ->@[P,H] Bool@[L,A]) ->@Q Bool@[L,C]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-a3b6e7d28ca9"
  op: "subtype"
  args: ["Bool@[P,A] ->@[P,Q] Bool@A ->@[C,H] Bool@[P,B]", "Bool@[L,Q] ->@A Bool@A ->@? Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "subtype-63656ff84eeb"
  op: "subtype"
  args: ["Bool@? ->@[A,B] Bool@H ->@[L,C] Bool@[A,H]", "Bool@[C,Q] ->@[P,Q] Bool@[P,H] ->@[A,H] Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-0402730b0cf9"
  op: "subtype"
  args: ["(Bool@B ->@L Bool@[P,Q]) ->@C Bool@[P,Q] ->@[B,H] Bool@C", "(Bool@[A,Q] ->@[L,C] Bool@[L,Q]) ->@[C,H] Bool@[P,H] ->@[B,H] Bool@[C,H]"]
  result: true
  tags: ["types"]
- id: "subtype-78fd7421f245"
  op: "subtype"
  args: ["(Bool@L ->@Q Bool@[L,P]) ->@? Bool@B ->@[C,Q] Bool@L", "(Bool@[L,Q] ->@C Bool@[P,Q]) ->@P Bool@[L,B] ->@P Bool@[P,C]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-dabe85a25a08"
  op: "subtype"
  args: ["(Bool@[A,Q] ->@[C,Q] Bool@L) ->@L Bool@H ->@A Bool@[A,Q]", "(Bool@Q ->@[C,H] Bool@?) ->@[C,H] Bool@[A,H] ->@[A,H] Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "subtype-57b1b26d1807"
  op: "subtype"
  args: ["((((Bool@H ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@? ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-b2e969cb6ea2"
  op: "subtype"
  args: ["((((Bool@B ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[Q,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-92afac679912"
  op: "subtype"
  args: ["((((Bool@L ->@[L,A] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@? Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-1c381ce29d13"
  op: "subtype"
  args: ["((((Bool@L ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@C Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-228096176281"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[P,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-bed595a2f7a2"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@H) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[L,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-0830ee85b554"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@[L,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[L,C] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-cda4b32529f2"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@[P,C] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-9531ffdc30c1"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[P,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[L,A]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-7df09dc24cee"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-0d568cc0b329"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[C,H] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-163f6bcc12f9"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-2261e6dbea79"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,A]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-73db1d8741aa"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,H]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@C) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-033893b08874"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,C] Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-fe4c250683ca"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@B Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@C Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-f9a2d8622495"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@?) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-2585e033b5b1"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@A) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-0215dcb86b47"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@C Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,C] Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-0ae0c9394c20"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-1a51b39e9666"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[B,Q]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-ee199c486d3a"
  op: "subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@H", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@P"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-fa377aad58e1"
  op: "subtype"
  args: ["Bool@? ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[P,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-5ec2ce01e0bc"
  op: "subtype"
  args: ["Bool@[L,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@H ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-ba7b63ba71e5"
  op: "subtype"
  args: ["Bool@L ->@? Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[L,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-cdc44d1da373"
  op: "subtype"
  args: ["Bool@L ->@Q Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@P Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-053f5f7a92a8"
  op: "subtype"
  args: ["Bool@L ->@L Bool@[P,Q] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[L,Q] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-c30e4739e97e"
  op: "subtype"
  args: ["Bool@L ->@L Bool@C ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@A ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-7c63560f39a0"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@Q (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[L,A] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-afd713937569"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@[L,P] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[L,C] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-5f2e09386e77"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@[C,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[B,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-c9011b2d4aad"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@[C,Q] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[L,B] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-08aab70125f0"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@B Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-b528de1d2a40"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@H Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-a9441107eaa3"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@B ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[A,Q] ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-b2a1052200cc"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@H Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@P Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-c1ec0f2db3fd"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@C Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@A Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-cacc9b094092"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@B) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[B,Q]) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-3ef347e91b38"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[L,C]) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,H]) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-d031ca0a116f"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,A] Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,B] Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-e5b18e91d680"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@Q Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@A Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype-5e7e9c11057d"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,C]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,H]"]
  result: true
  tags: ["types", "deep"]
- id: "subtype-06b2242b1f1f"
  op: "subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[A,Q]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "subtype_join-ca343ca02c4b"
  op: "subtype_join"
  args: ["Bool@B", "Bool@[L,C]"]
  result: "Bool@[B,Q]"
  tags: ["types"]
- id: "subtype_join-7da42a64dfc2"
  op: "subtype_join"
  args: ["Bool@[B,H]", "Bool@[L,P]"]
  result: "Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-2c4f82c4f13a"
  op: "subtype_join"
  args: ["Bool@[L,A]", "Bool@[L,A]"]
  result: "Bool@[L,A]"
  tags: ["types"]
- id: "subtype_join-5774e86dc163"
  op: "subtype_join"
  args: ["Bool@[P,Q]", "Bool@[A,H]"]
  result: "Bool@[A,H]"
  tags: ["types"]
- id: "subtype_join-9e99c87b1b7a"
  op: "subtype_join"
  args: ["Bool@?", "Bool@H"]
  result: "Bool@H"
  tags: ["types"]
- id: "subtype_join-46f601712f12"
  op: "subtype_join"
  args: ["Bool@B ->@B Bool@B", "Bool@[P,B]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-31604287703f"
  op: "subtype_join"
  args: ["Bool@B", "Bool@[P,H] ->@[P,H] Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-08304358c845"
  op: "subtype_join"
  args: ["Bool@P ->@[L,P] Bool@P", "Bool@[L,C]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-09299f995a4f"
  op: "subtype_join"
  args: ["Bool@[B,Q]", "Bool@[P,A] ->@[A,Q] Bool@[A,B]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-d05ae2263f01"
  op: "subtype_join"
  args: ["Bool@B ->@H Bool@[L,B]", "Bool@[L,B] ->@[P,H] Bool@[A,Q]"]
  result: "Bool@[L,B] ->@H Bool@[A,Q]"
  tags: ["types"]
- id: "subtype_join-3e57384e2a1f"
  op: "subtype_join"
  args: ["Bool@B ->@A Bool@[L,P]", "Bool@[L,B] ->@? Bool@[P,A]"]
  result: "Bool@[L,B] ->@[A,H] Bool@[P,A]"
  tags: ["types"]
- id: "subtype_join-f7cee1bebacb"
  op: "subtype_join"
  args: ["Bool@B ->@[A,H] Bool@H", "Bool@[L,B] ->@? Bool@[B,H]"]
  result: "Bool@[L,B] ->@[A,H] Bool@H"
  tags: ["types"]
- id: "subtype_join-d1333eb6e979"
  op: "subtype_join"
  args: ["Bool@L ->@A Bool@[B,H]", "Bool@[L,B] ->@A Bool@[A,H]"]
  result: "Bool@L ->@A Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-d1435e482b89"
  op: "subtype_join"
  args: ["Bool@H ->@[B,H] Bool@[L,B]", "Bool@[A,H] ->@[L,C] Bool@P"]
  result: "Bool@[A,H] ->@[B,H] Bool@[P,B]"
  tags: ["types"]
- id: "subtype_join-cf52311226c9"
  op: "subtype_join"
  args: ["Bool@H ->@[L,B] Bool@[C,H]", "Bool@A ->@[L,P] Bool@H"]
  result: "Bool@A ->@[L,B] Bool@H"
  tags: ["types"]
- id: "subtype_join-67a97128becd"
  op: "subtype_join"
  args: ["Bool@P ->@[Q,H] Bool@[P,A]", "Bool@? ->@[C,H] Bool@[P,A]"]
  result: "Bool@[L,P] ->@[Q,H] Bool@[P,A]"
  tags: ["types"]
- id: "subtype_join-e9a489ba3fa0"
  op: "subtype_join"
  args: ["Bool@[B,Q] ->@[C,H] Bool@[L,Q]", "Bool@[B,H] ->@[Q,H] Bool@[L,C]"]
  result: "Bool@[B,Q] ->@[Q,H] Bool@[L,Q]"
  tags: ["types"]
- id: "subtype_join-b2ed5a19e455"
  op: "subtype_join"
  args: ["Bool@[L,B] ->@C Bool@[B,Q]", "Bool@[L,Q] ->@L Bool@[B,H]"]
  result: "Bool@[L,B] ->@C Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-f9452309c4ba"
  op: "subtype_join"
  args: ["Bool@[L,B] ->@A Bool@[A,H]", "Bool@[L,B] ->@[L,B] Bool@A"]
  result: "Bool@[L,B] ->@[A,B] Bool@[A,H]"
  tags: ["types"]
- id: "subtype_join-6fdc699ba473"
  op: "subtype_join"
  args: ["Bool@[L,C] ->@[A,H] Bool@Q", "Bool@P ->@[P,H] Bool@[B,H]"]
  result: "Bool@[L,P] ->@[A,H] Bool@[Q,H]"
  tags: ["types"]
- id: "subtype_join-17a4029e4ca9"
  op: "subtype_join"
  args: ["Bool@[C,Q] ->@H Bool@A", "Bool@[P,A] ->@[C,H] Bool@?"]
  result: "Bool@[P,A] ->@H Bool@[A,H]"
  tags: ["types"]
- id: "subtype_join-c6cdd3de07cd"
  op: "subtype_join"
  args: ["Bool@[C,Q] ->@[L,P] Bool@C", "Bool@[L,A] ->@[L,P] Bool@H"]
  result: "Bool@[L,A] ->@[L,P] Bool@H"
  tags: ["types"]
- id: "subtype_join-6d8e07a97b9c"
  op: "subtype_join"
  args: ["Bool@[A,H] ->@Q Bool@C", "Bool@A ->@[A,H] Bool@[P,H]"]
  result: "Bool@A ->@[Q,H] Bool@[C,H]"
  tags: ["types"]
- id: "subtype_join-3675c9e382a2"
  op: "subtype_join"
  args: ["Bool@[P,H] ->@? Bool@[B,H]", "Bool@A ->@B Bool@?"]
  result: "Bool@[P,A] ->@[B,H] Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-4d750d114dbf"
  op: "subtype_join"
  args: ["Bool@[P,A] ->@[Q,H] Bool@[L,Q]", "Bool@P ->@Q Bool@[B,H]"]
  result: "Bool@P ->@[Q,H] Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-43227a92ea3a"
  op: "subtype_join"
  args: ["(Bool@B ->@B Bool@B) ->@[A,H] Bool@P", "Bool@L ->@[Q,H] Bool@[P,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0011a84cf357"
  op: "subtype_join"
  args: ["(Bool@Q ->@Q Bool@Q) ->@L Bool@L", "Bool@Q ->@L Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-d75d41e7986b"
  op: "subtype_join"
  args: ["(Bool@P ->@P Bool@P) ->@C Bool@Q", "Bool@P ->@C Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c37426c94bf1"
  op: "subtype_join"
  args: ["Bool@P ->@? Bool@[L,B]", "(Bool@[L,Q] ->@[L,Q] Bool@[L,Q]) ->@C Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0030807d9e6f"
  op: "subtype_join"
  args: ["Bool@[B,Q] ->@H Bool@L ->@L Bool@L", "Bool@B ->@[C,H] Bool@[L,C]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-b67a62fda66d"
  op: "subtype_join"
  args: ["Bool@[L,B] ->@[C,H] Bool@[L,P]", "Bool@[L,B] ->@H Bool@[Q,H] ->@[Q,H] Bool@[Q,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-123610cb775f"
  op: "subtype_join"
  args: ["(Bool@[L,Q] ->@[L,Q] Bool@[L,Q]) ->@H Bool@H", "Bool@? ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-9d4e02fb7019"
  op: "subtype_join"
  args: ["Bool@[L,A] ->@H Bool@Q", "Bool@[P,B] ->@? Bool@[P,H] ->@[P,H] Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-2a25d60e93c3"
  op: "subtype_join"
  args: ["Bool@[L,A] ->@[L,A] Bool@[A,Q]", "(Bool@[A,B] ->@[A,B] Bool@[A,B]) ->@[L,P] Bool@[L,A]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-fe34fdbb0c27"
  op: "subtype_join"
  args: ["Bool@[C,Q] ->@Q Bool@[L,P] ->@[L,P] Bool@[L,P]", "Bool@[P,A] ->@H Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c71dfd26bf29"
  op: "subtype_join"
  args: ["Bool@[C,H] ->@H Bool@[C,H]", "Bool@[P,C] ->@H Bool@[P,H] ->@[P,H] Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-6d85fce9ec3c"
  op: "subtype_join"
  args: ["Bool@[P,Q] ->@A Bool@[C,H] ->@[P,Q] Bool@[L,Q]", "Bool@A ->@[A,B] Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3f7b5cc76c7a"
  op: "subtype_join"
  args: ["Bool@[P,H] ->@B Bool@[P,B] ->@[P,B] Bool@[P,B]", "Bool@[P,Q] ->@[A,B] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-6a4e41897971"
  op: "subtype_join"
  args: ["Bool@? ->@Q Bool@P ->@P Bool@P", "Bool@A ->@Q Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-b4c9a572d555"
  op: "subtype_join"
  args: ["(Bool@Q ->@B Bool@[A,B]) ->@[Q,H] Bool@?", "(Bool@[A,H] ->@[L,C] Bool@[P,B]) ->@Q Bool@[A,H]"]
  result: "(Bool@[Q,H] ->@[L,P] Bool@[P,B]) ->@[Q,H] Bool@[A,H]"
  tags: ["types"]
- id: "subtype_join-a6e26299b383"
  op: "subtype_join"
  args: ["(Bool@P ->@? Bool@[L,A]) ->@[P,H] Bool@H", "(Bool@[L,P] ->@? Bool@A) ->@A Bool@[P,H]"]
  result: "(Bool@P ->@? Bool@[L,A]) ->@[A,H] Bool@H"
  tags: ["types"]
- id: "subtype_join-4f4f6ba9799a"
  op: "subtype_join"
  args: ["Bool@[L,A] ->@B Bool@[P,Q] ->@L Bool@H", "Bool@L ->@[P,H] Bool@C ->@[L,P] Bool@[P,Q]"]
  result: "Bool@L ->@[B,H] Bool@[P,C] ->@[L,P] Bool@H"
  tags: ["types"]
- id: "subtype_join-4262ab5de75e"
  op: "subtype_join"
  args: ["(Bool@[L,P] ->@Q Bool@C) ->@Q Bool@[B,H]", "(Bool@B ->@Q Bool@[L,C]) ->@[B,Q] Bool@[L,Q]"]
  result: "(Bool@B ->@Q Bool@[L,C]) ->@Q Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-23a8c0760152"
  op: "subtype_join"
  args: ["Bool@[A,B] ->@[C,H] Bool@L ->@? Bool@[A,H]", "Bool@[L,A] ->@? Bool@L ->@C Bool@[A,H]"]
  result: "Bool@[L,A] ->@[C,H] Bool@L ->@[C,H] Bool@[A,H]"
  tags: ["types"]
- id: "subtype_join-033e0a8ae0c9"
  op: "subtype_join"
  args: ["(Bool@[P,H] ->@P Bool@[C,H]) ->@[A,H] Bool@B", "(Bool@[A,Q] ->@P Bool@[L,Q]) ->@[A,H] Bool@B"]
  result: "(Bool@[A,H] ->@P Bool@[L,Q]) ->@[A,H] Bool@B"
  tags: ["types"]
- id: "subtype_join-77959f6d8637"
  op: "subtype_join"
  args: ["(Bool@? ->@Q Bool@[B,H]) ->@[B,H] Bool@[B,H]", "(Bool@[A,H] ->@[P,Q] Bool@[L,A]) ->@Q Bool@[B,Q]"]
  result: "(Bool@[A,H] ->@[P,Q] Bool@[L,A]) ->@[Q,H] Bool@[B,H]"
  tags: ["types"]
- id: "subtype_join-ae2bdd039edc"
  op: "subtype_join"
  args: ["(Bool@[L,A] ->@C Bool@[B,H]) ->@[C,H] Bool@[P,H]", "(Bool@L ->@[P,C] Bool@C) ->@[A,H] Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-215e1e096a65"
  op: "subtype_join"
  args: ["(Bool@[P,H] ->@C Bool@[P,B]) ->@[L,A] Bool@[L,Q]", "(Bool@[P,H] ->@[P,C] Bool@[L,P]) ->@[L,Q] Bool@L ->@[A,H] Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-fc97ea005ac6"
  op: "subtype_join"
  args: ["(Bool@[L,C] ->@[A,H] Bool@[L,C]) ->@Q Bool@[P,H] ->@[A,B] Bool@[L,C]", "(Bool@[L,A] ->@? Bool@[A,Q]) ->@[L,Q] Bool@Q ->@[Q,H] Bool@L"]
  result: "(Bool@[L,Q] ->@? Bool@[L,C]) ->@Q Bool@[P,Q] ->@[Q,H] Bool@[L,C]"
  tags: ["types"]
- id: "subtype_join-a6f3e5f534bc"
  op: "subtype_join"
  args: ["(Bool@[A,H] ->@C Bool@A) ->@[B,Q] Bool@B ->@[P,H] Bool@[L,Q]", "(Bool@[A,Q] ->@C Bool@[P,H]) ->@[B,H] Bool@[B,Q] ->@C Bool@?"]
  result: "(Bool@[A,H] ->@C Bool@[P,A]) ->@[B,H] Bool@B ->@[C,H] Bool@?"
  tags: ["types"]
- id: "subtype_join-2e215c85969b"
  op: "subtype_join"
  args: ["((((Bool@Q ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[P,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@[P,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-c328ac724397"
  op: "subtype_join"
  args: ["((((Bool@L ->@[L,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@P Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@[P,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-94cc8bc0b7bf"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@P) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@[P,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-0436fd53f181"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@[P,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-30a71905b700"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[A,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-16703c3c08ea"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-d9eb6d6b6aa7"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,Q]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-5e38d4db08da"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@B Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,Q] Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,B] Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-69302519da99"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[B,Q]) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,Q]) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-41104c44ba12"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@C Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-2d7743f598d7"
  op: "subtype_join"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,A]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]"
  tags: ["types", "deep"]
- id: "subtype_join-e64c92acfa19"
  op: "subtype_join"
  args: ["Bool@[L,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@A ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@[L,A] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-aa3f95b9282c"
  op: "subtype_join"
  args: ["Bool@L ->@[L,C] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@B Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@[B,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-c792cec64d93"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@[L,A] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@P ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@[L,P] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-62f1c209af4e"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@[A,H] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@Q (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@[Q,H] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-1ba2d53356b8"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@[P,A] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@? ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@[P,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-829f166eb1f8"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@? Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,B] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@[L,B] Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-5029b842ad49"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@C ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,Q] ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[C,Q] ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-e53dc46ddeb1"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,Q] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[P,H] Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[P,Q] Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-0d1a77d547eb"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@C) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@?) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[L,C]) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-713431237bea"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[L,B] Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@P Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,B] Bool@L"
  tags: ["types", "deep"]
- id: "subtype_join-2a2c13dfe52b"
  op: "subtype_join"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@?"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,H]"
  tags: ["types", "deep"]
- id: "subtype_meet-9abc96c79c5d"
  op: "subtype_meet"
  args: ["Bool@B", "Bool@[L,Q]"]
  result: "Bool@[L,B]"
  tags: ["types"]
- id: "subtype_meet-8fb6940d675b"
  op: "subtype_meet"
  args: ["Bool@B", "Bool@[P,H]"]
  result: "Bool@[P,B]"
  tags: ["types"]
- id: "subtype_meet-ea86e8b6a4d8"
  op: "subtype_meet"
  args: ["Bool@H", "Bool@[L,Q]"]
  result: "Bool@[L,Q]"
  tags: ["types"]
- id: "subtype_meet-5979d2c9b0ed"
  op: "subtype_meet"
  args: ["Bool@P", "Bool@[A,Q]"]
  result: "Bool@P"
  tags: ["types"]
- id: "subtype_meet-daf4068687f9"
  op: "subtype_meet"
  args: ["Bool@[L,Q]", "Bool@P"]
  result: "Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-5ccb0fe67304"
  op: "subtype_meet"
  args: ["Bool@[L,P]", "Bool@B"]
  result: "Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-698c28600d08"
  op: "subtype_meet"
  args: ["Bool@L ->@[L,B] Bool@[P,B]", "Bool@[A,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-ddbf15744d9b"
  op: "subtype_meet"
  args: ["Bool@[L,Q] ->@[L,Q] Bool@[L,Q]", "Bool@[A,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d15e0377270c"
  op: "subtype_meet"
  args: ["Bool@[C,H] ->@P Bool@H", "Bool@[L,B]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e33d3cc95237"
  op: "subtype_meet"
  args: ["Bool@[P,C] ->@[C,Q] Bool@[L,B]", "Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-44a5263fdb4e"
  op: "subtype_meet"
  args: ["Bool@? ->@? Bool@?", "Bool@[L,P]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-f8ae73f68ab8"
  op: "subtype_meet"
  args: ["Bool@B ->@[P,C] Bool@[L,A]", "Bool@[A,B] ->@[P,B] Bool@[P,Q]"]
  result: "Bool@B ->@P Bool@[L,A]"
  tags: ["types"]
- id: "subtype_meet-37101a03d4e1"
  op: "subtype_meet"
  args: ["Bool@C ->@[L,C] Bool@[Q,H]", "Bool@C ->@L Bool@[L,Q]"]
  result: "Bool@C ->@L Bool@[L,Q]"
  tags: ["types"]
- id: "subtype_meet-be7b80d46dff"
  op: "subtype_meet"
  args: ["Bool@H ->@H Bool@C", "Bool@[L,A] ->@[P,H] Bool@C"]
  result: "Bool@H ->@[P,H] Bool@C"
  tags: ["types"]
- id: "subtype_meet-06b79de309f4"
  op: "subtype_meet"
  args: ["Bool@H ->@[L,A] Bool@Q", "Bool@[A,B] ->@[C,H] Bool@[P,H]"]
  result: "Bool@H ->@[L,A] Bool@[P,Q]"
  tags: ["types"]
- id: "subtype_meet-011630e21b35"
  op: "subtype_meet"
  args: ["Bool@[B,H] ->@[C,H] Bool@P", "Bool@[C,H] ->@[A,H] Bool@?"]
  result: "Bool@[Q,H] ->@[P,H] Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-9b7a2f2caca2"
  op: "subtype_meet"
  args: ["Bool@[L,B] ->@H Bool@[L,P]", "Bool@[B,Q] ->@H Bool@[Q,H]"]
  result: "Bool@[B,Q] ->@H Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-f8b09402a0ba"
  op: "subtype_meet"
  args: ["Bool@[L,Q] ->@[L,B] Bool@Q", "Bool@[L,P] ->@A Bool@[P,Q]"]
  result: "Bool@[L,Q] ->@[L,A] Bool@[P,Q]"
  tags: ["types"]
- id: "subtype_meet-6d9d31fd6ac9"
  op: "subtype_meet"
  args: ["Bool@[L,Q] ->@[P,H] Bool@[A,H]", "Bool@A ->@[A,H] Bool@[C,H]"]
  result: "Bool@[A,Q] ->@[P,H] Bool@[P,H]"
  tags: ["types"]
- id: "subtype_meet-104d8db87367"
  op: "subtype_meet"
  args: ["Bool@[L,P] ->@[P,B] Bool@Q", "Bool@[P,Q] ->@A Bool@[P,Q]"]
  result: "Bool@[P,Q] ->@[P,A] Bool@[P,Q]"
  tags: ["types"]
- id: "subtype_meet-c01ad4313d29"
  op: "subtype_meet"
  args: ["Bool@[C,Q] ->@[A,Q] Bool@C", "Bool@P ->@[L,Q] Bool@H"]
  result: "Bool@[C,Q] ->@[L,Q] Bool@C"
  tags: ["types"]
- id: "subtype_meet-235dd3318a24"
  op: "subtype_meet"
  args: ["Bool@[C,H] ->@[B,H] Bool@A", "Bool@? ->@[Q,H] Bool@Q"]
  result: "Bool@[C,H] ->@[B,H] Bool@A"
  tags: ["types"]
- id: "subtype_meet-c66d9d8a5e21"
  op: "subtype_meet"
  args: ["Bool@[A,B] ->@[Q,H] Bool@[L,B]", "Bool@L ->@[P,Q] Bool@[L,P]"]
  result: "Bool@[A,B] ->@[P,Q] Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-dd22c965bddd"
  op: "subtype_meet"
  args: ["Bool@[A,H] ->@[Q,H] Bool@[P,C]", "Bool@[L,Q] ->@Q Bool@[A,Q]"]
  result: "Bool@[A,H] ->@Q Bool@[P,C]"
  tags: ["types"]
- id: "subtype_meet-0cb97c8b194d"
  op: "subtype_meet"
  args: ["Bool@[P,H] ->@[B,H] Bool@[B,H]", "Bool@[B,H] ->@[B,H] Bool@[B,H]"]
  result: "Bool@[B,H] ->@[B,H] Bool@[B,H]"
  tags: ["types"]
- id: "subtype_meet-7d87ce2f5cee"
  op: "subtype_meet"
  args: ["Bool@[P,H] ->@[C,H] Bool@[P,B]", "Bool@? ->@Q Bool@B"]
  result: "Bool@[P,H] ->@[C,Q] Bool@[P,B]"
  tags: ["types"]
- id: "subtype_meet-206d1ca28389"
  op: "subtype_meet"
  args: ["Bool@? ->@H Bool@?", "Bool@? ->@P Bool@[P,H]"]
  result: "Bool@? ->@P Bool@?"
  tags: ["types"]
- id: "subtype_meet-bf03222cf237"
  op: "subtype_meet"
  args: ["Bool@? ->@[L,A] Bool@[P,B]", "Bool@L ->@Q Bool@[P,C]"]
  result: "Bool@? ->@[L,A] Bool@P"
  tags: ["types"]
- id: "subtype_meet-7bc1f9c873e8"
  op: "subtype_meet"
  args: ["Bool@Q ->@[L,Q] Bool@[L,B]", "Bool@Q ->@H Bool@P ->@P Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-58a4186474fd"
  op: "subtype_meet"
  args: ["Bool@L ->@B Bool@[P,Q] ->@[P,Q] Bool@[P,Q]", "Bool@L ->@H Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-22fc0fe1a866"
  op: "subtype_meet"
  args: ["Bool@L ->@[L,B] Bool@[A,B]", "Bool@L ->@[A,Q] Bool@[A,B] ->@[A,B] Bool@[A,B]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-43f3da5ad89c"
  op: "subtype_meet"
  args: ["Bool@A ->@L Bool@[A,H]", "(Bool@[L,B] ->@[L,B] Bool@[L,B]) ->@L Bool@[A,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-dc8441174af9"
  op: "subtype_meet"
  args: ["Bool@[L,Q] ->@[P,Q] Bool@[P,A] ->@[P,A] Bool@[P,A]", "Bool@L ->@B Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-7ecad545c913"
  op: "subtype_meet"
  args: ["Bool@[L,C] ->@A Bool@[P,Q]", "(Bool@[L,P] ->@[L,P] Bool@[L,P]) ->@[L,A] Bool@[A,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e460767b8530"
  op: "subtype_meet"
  args: ["(Bool@[L,C] ->@[L,C] Bool@[L,C]) ->@A Bool@B", "Bool@L ->@? Bool@[C,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-caff82291c4c"
  op: "subtype_meet"
  args: ["(Bool@[L,A] ->@[L,A] Bool@[L,A]) ->@[L,C] Bool@[P,H]", "Bool@L ->@L Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-85179e02d89b"
  op: "subtype_meet"
  args: ["Bool@[C,H] ->@[A,B] Bool@[P,Q]", "(Bool@[A,Q] ->@[A,Q] Bool@[A,Q]) ->@[A,Q] Bool@[B,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e4bec87ea409"
  op: "subtype_meet"
  args: ["Bool@[P,A] ->@B Bool@?", "Bool@[P,Q] ->@B Bool@[L,Q] ->@[L,Q] Bool@[L,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-5d2382d4bb18"
  op: "subtype_meet"
  args: ["Bool@Q ->@[P,H] Bool@[C,H] ->@[A,Q] Bool@C", "Bool@[P,H] ->@[B,H] Bool@H ->@B Bool@[L,A]"]
  result: "Bool@[Q,H] ->@[P,H] Bool@H ->@[A,B] Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-3376e4dff6f3"
  op: "subtype_meet"
  args: ["Bool@P ->@P Bool@C ->@H Bool@P", "Bool@L ->@? Bool@[L,B] ->@H Bool@[L,P]"]
  result: "Bool@P ->@[L,P] Bool@[C,Q] ->@H Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-d250b7d97673"
  op: "subtype_meet"
  args: ["(Bool@P ->@[C,Q] Bool@[L,C]) ->@[P,A] Bool@Q", "(Bool@[C,Q] ->@C Bool@[L,Q]) ->@P Bool@Q"]
  result: "(Bool@P ->@[C,Q] Bool@[L,Q]) ->@P Bool@Q"
  tags: ["types"]
- id: "subtype_meet-b1377e1380e1"
  op: "subtype_meet"
  args: ["(Bool@[L,B] ->@? Bool@[P,Q]) ->@B Bool@A", "(Bool@[L,Q] ->@[L,A] Bool@A) ->@[C,H] Bool@Q"]
  result: "(Bool@[L,B] ->@? Bool@[A,Q]) ->@[P,B] Bool@A"
  tags: ["types"]
- id: "subtype_meet-0af3ca65510c"
  op: "subtype_meet"
  args: ["(Bool@[L,Q] ->@Q Bool@Q) ->@[C,Q] Bool@C", "(Bool@[B,H] ->@[A,H] Bool@[L,Q]) ->@[P,H] Bool@C"]
  result: "(Bool@[L,Q] ->@[Q,H] Bool@Q) ->@[P,Q] Bool@C"
  tags: ["types"]
- id: "subtype_meet-015f2029017c"
  op: "subtype_meet"
  args: ["Bool@[L,C] ->@A Bool@[L,P] ->@P Bool@[P,B]", "Bool@[L,A] ->@Q Bool@P ->@[P,H] Bool@A"]
  result: "Bool@[L,Q] ->@A Bool@P ->@P Bool@[P,A]"
  tags: ["types"]
- id: "subtype_meet-a5d50abee079"
  op: "subtype_meet"
  args: ["(Bool@[A,H] ->@[L,Q] Bool@C) ->@? Bool@P", "(Bool@Q ->@[A,H] Bool@C) ->@L Bool@[L,Q]"]
  result: "(Bool@[A,Q] ->@[A,H] Bool@C) ->@L Bool@[L,P]"
  tags: ["types"]
- id: "subtype_meet-84824ed1e110"
  op: "subtype_meet"
  args: ["(Bool@Q ->@[P,B] Bool@L) ->@H Bool@[P,Q]", "((Bool@[L,Q] ->@[L,Q] Bool@[L,Q]) ->@[P,C] Bool@[L,A]) ->@[P,H] Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-83504ac4c90c"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@L) ->@[L,C] Bool@[L,C] ->@[P,H] Bool@Q", "Bool@[L,Q] ->@C Bool@[C,Q] ->@[L,C] Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-bf013f9be63d"
  op: "subtype_meet"
  args: ["(Bool@A ->@A Bool@A) ->@? Bool@B ->@H Bool@[L,B]", "Bool@? ->@B Bool@B ->@H Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d1cf532b605f"
  op: "subtype_meet"
  args: ["(Bool@[C,H] ->@B Bool@[P,Q]) ->@[C,Q] Bool@[L,Q] ->@C Bool@[C,H]", "(Bool@Q ->@B Bool@?) ->@[L,C] Bool@[C,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-fe43869b7404"
  op: "subtype_meet"
  args: ["(Bool@L ->@L Bool@A) ->@[A,Q] Bool@? ->@Q Bool@[L,Q] ->@[L,Q] Bool@[L,Q]", "(Bool@? ->@? Bool@[L,P]) ->@[L,B] Bool@[L,A] ->@[P,Q] Bool@[C,H]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-351cbfdce46c"
  op: "subtype_meet"
  args: ["((((Bool@B ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@? ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@[B,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-f7968f8cf75e"
  op: "subtype_meet"
  args: ["((((Bool@L ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@[P,A] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-8df7e4ee409f"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@[B,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@[B,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-4f36d28e7945"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@C Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@[C,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-5d1b3d5ca64a"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@C) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-27786e3d080d"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@? Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,A] Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-fda9fc5f392a"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@?) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-e38c28b75e04"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-c7f177443c04"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,H]) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[Q,H]) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-50fd101e28a3"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,Q] Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-53c5e13296aa"
  op: "subtype_meet"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@?", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,C]"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]"
  tags: ["types", "deep"]
- id: "subtype_meet-dd38c4a3d28f"
  op: "subtype_meet"
  args: ["Bool@[P,A] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[L,B] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@[P,B] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-c103314903e6"
  op: "subtype_meet"
  args: ["Bool@L ->@A Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[P,B] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@[P,A] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-39c605ce5cd0"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@P ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@? ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@[P,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-b87c2000063b"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@A (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[P,H] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@[P,A] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-ccf63950fe37"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@A ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[P,Q] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@[P,A] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-039233024af8"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[L,A] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,Q] Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-11b85641aa23"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@P ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@? ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,P] ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-08347a5218c8"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[B,Q] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[P,H] Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[B,H] Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-739ee3efd89c"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[C,H]) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[B,H]) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[Q,H]) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-42d968d84844"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@? Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,C] Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[L,C] Bool@L"
  tags: ["types", "deep"]
- id: "subtype_meet-802508699261"
  op: "subtype_meet"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[A,B]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,H]"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,B]"
  tags: ["types", "deep"]
- id: "stamp-ee15b43cd0d5"
  op: "stamp"
  args: ["Bool@L", "Q"]
  result: "Bool@Q"
  tags: ["types"]
- id: "stamp-00c5a6211a29"
  op: "stamp"
  args: ["Bool@[L,A]", "Q"]
  result: "Bool@Q"
  tags: ["types"]
- id: "stamp-6a252f957013"
  op: "stamp"
  args: ["Bool@[L,A]", "[L,Q]"]
  result: "Bool@[L,Q]"
  tags: ["types"]
- id: "stamp-0afe0b6770a1"
  op: "stamp"
  args: ["Bool@[L,P]", "[L,B]"]
  result: "Bool@[L,B]"
  tags: ["types"]
- id: "stamp-51572b239066"
  op: "stamp"
  args: ["Bool@[P,H]", "H"]
  result: "Bool@H"
  tags: ["types"]
- id: "stamp-75cb5d40bae9"
  op: "stamp"
  args: ["Bool@[P,H]", "[B,H]"]
  result: "Bool@[B,H]"
  tags: ["types"]
- id: "stamp-0c0fa85cffcf"
  op: "stamp"
  args: ["Bool@B ->@[P,C] Bool@C", "[P,A]"]
  result: "Bool@B ->@[P,Q] Bool@C"
  tags: ["types"]
- id: "stamp-1d07290d5f88"
  op: "stamp"
  args: ["Bool@B ->@[P,H] Bool@H", "P"]
  result: "Bool@B ->@[P,H] Bool@H"
  tags: ["types"]
- id: "stamp-6cba61b549c0"
  op: "stamp"
  args: ["Bool@C ->@C Bool@[P,Q]", "[L,B]"]
  result: "Bool@C ->@[C,Q] Bool@[P,Q]"
  tags: ["types"]
- id: "stamp-e3c3fd780342"
  op: "stamp"
  args: ["Bool@H ->@[L,C] Bool@[L,Q]", "[P,H]"]
  result: "Bool@H ->@[P,H] Bool@[L,Q]"
  tags: ["types"]
- id: "stamp-324f95907062"
  op: "stamp"
  args: ["Bool@H ->@[P,H] Bool@[L,P]", "H"]
  result: "Bool@H ->@H Bool@[L,P]"
  tags: ["types"]
- id: "stamp-88cb7a1504ff"
  op: "stamp"
  args: ["Bool@A ->@P Bool@[C,Q]", "[A,B]"]
  result: "Bool@A ->@[A,B] Bool@[C,Q]"
  tags: ["types"]
- id: "stamp-7f14d1bb5f09"
  op: "stamp"
  args: ["Bool@A ->@[L,Q] Bool@L", "[P,H]"]
  result: "Bool@A ->@[P,H] Bool@L"
  tags: ["types"]
- id: "stamp-74ec8d81eb35"
  op: "stamp"
  args: ["Bool@A ->@[L,P] Bool@?", "[L,B]"]
  result: "Bool@A ->@[L,B] Bool@?"
  tags: ["types"]
- id: "stamp-e9c2b3f73aed"
  op: "stamp"
  args: ["Bool@P ->@B Bool@L", "[B,H]"]
  result: "Bool@P ->@[B,H] Bool@L"
  tags: ["types"]
- id: "stamp-f28bfaf92a54"
  op: "stamp"
  args: ["Bool@[B,H] ->@P Bool@[P,Q]", "[P,Q]"]
  result: "Bool@[B,H] ->@[P,Q] Bool@[P,Q]"
  tags: ["types"]
- id: "stamp-8f7e97e02a30"
  op: "stamp"
  args: ["Bool@[B,H] ->@[A,B] Bool@H", "[L,P]"]
  result: "Bool@[B,H] ->@[A,B] Bool@H"
  tags: ["types"]
- id: "stamp-b6f31012b26e"
  op: "stamp"
  args: ["Bool@[Q,H] ->@L Bool@[L,Q]", "[P,B]"]
  result: "Bool@[Q,H] ->@[P,B] Bool@[L,Q]"
  tags: ["types"]
- id: "stamp-43f304a25871"
  op: "stamp"
  args: ["Bool@[L,Q] ->@B Bool@C", "[A,Q]"]
  result: "Bool@[L,Q] ->@[B,Q] Bool@C"
  tags: ["types"]
- id: "stamp-717637c70895"
  op: "stamp"
  args: ["Bool@[L,Q] ->@C Bool@L", "[P,A]"]
  result: "Bool@[L,Q] ->@[C,Q] Bool@L"
  tags: ["types"]
- id: "stamp-6dbe4134ae17"
  op: "stamp"
  args: ["Bool@[L,Q] ->@[L,B] Bool@[L,A]", "[P,C]"]
  result: "Bool@[L,Q] ->@[P,Q] Bool@[L,A]"
  tags: ["types"]
- id: "stamp-342d857111ee"
  op: "stamp"
  args: ["Bool@[L,P] ->@[P,B] Bool@[P,Q]", "[L,Q]"]
  result: "Bool@[L,P] ->@[P,Q] Bool@[P,Q]"
  tags: ["types"]
- id: "stamp-34875afed77c"
  op: "stamp"
  args: ["Bool@[C,H] ->@Q Bool@[L,B]", "B"]
  result: "Bool@[C,H] ->@Q Bool@[L,B]"
  tags: ["types"]
- id: "stamp-92103de349a5"
  op: "stamp"
  args: ["Bool@[P,B] ->@[L,Q] Bool@[P,Q]", "[P,H]"]
  result: "Bool@[P,B] ->@[P,H] Bool@[P,Q]"
  tags: ["types"]
- id: "stamp-df212fa867aa"
  op: "stamp"
  args: ["Bool@[P,Q] ->@L Bool@[L,C]", "B"]
  result: "Bool@[P,Q] ->@B Bool@[L,C]"
  tags: ["types"]
- id: "stamp-d09f8c998065"
  op: "stamp"
  args: ["Bool@[P,Q] ->@C Bool@[L,B]", "[P,Q]"]
  result: "Bool@[P,Q] ->@[C,Q] Bool@[L,B]"
  tags: ["types"]
- id: "stamp-e3c27158c93b"
  op: "stamp"
  args: ["Bool@[P,H] ->@L Bool@A", "A"]
  result: "Bool@[P,H] ->@A Bool@A"
  tags: ["types"]
- id: "stamp-52cbafe88d8d"
  op: "stamp"
  args: ["Bool@[P,H] ->@[P,C] Bool@[L,P]", "H"]
  result: "Bool@[P,H] ->@H Bool@[L,P]"
  tags: ["types"]
- id: "stamp-210edd259bd0"
  op: "stamp"
  args: ["Bool@? ->@Q Bool@[L,Q]", "P"]
  result: "Bool@? ->@Q Bool@[L,Q]"
  tags: ["types"]
- id: "stamp-3c7bcb090cff"
  op: "stamp"
  args: ["Bool@? ->@[P,A] Bool@[L,B]", "[P,H]"]
  result: "Bool@? ->@[P,H] Bool@[L,B]"
  tags: ["types"]
- id: "stamp-c44a32f39cb0"
  op: "stamp"
  args: ["Bool@? ->@? Bool@[P,H]", "[P,C]"]
  result: "Bool@? ->@[P,H] Bool@[P,H]"
  tags: ["types"]
- id: "stamp-5bf8fce75b68"
  op: "stamp"
  args: ["(Bool@Q ->@Q Bool@Q) ->@[B,H] Bool@[L,Q]", "[Q,H]"]
  result: "(Bool@Q ->@Q Bool@Q) ->@[Q,H] Bool@[L,Q]"
  tags: ["types"]
- id: "stamp-e7e78b87e698"
  op: "stamp"
  args: ["(Bool@C ->@B Bool@[Q,H]) ->@B Bool@P", "[B,H]"]
  result: "(Bool@C ->@B Bool@[Q,H]) ->@[B,H] Bool@P"
  tags: ["types"]
- id: "stamp-9da2ab6e6805"
  op: "stamp"
  args: ["(Bool@A ->@? Bool@L) ->@B Bool@[L,B]", "H"]
  result: "(Bool@A ->@? Bool@L) ->@H Bool@[L,B]"
  tags: ["types"]
- id: "stamp-2a20165bfd88"
  op: "stamp"
  args: ["(Bool@P ->@[P,H] Bool@[L,Q]) ->@B Bool@[P,A]", "[P,H]"]
  result: "(Bool@P ->@[P,H] Bool@[L,Q]) ->@[B,H] Bool@[P,A]"
  tags: ["types"]
- id: "stamp-aaa9c42c3af2"
  op: "stamp"
  args: ["(Bool@[Q,H] ->@[P,H] Bool@B) ->@[A,H] Bool@[P,Q]", "H"]
  result: "(Bool@[Q,H] ->@[P,H] Bool@B) ->@H Bool@[P,Q]"
  tags: ["types"]
- id: "stamp-d3a6f004ea55"
  op: "stamp"
  args: ["Bool@[L,C] ->@P Bool@H ->@[C,Q] Bool@B", "?"]
  result: "Bool@[L,C] ->@[P,H] Bool@H ->@[C,Q] Bool@B"
  tags: ["types"]
- id: "stamp-9ae257d37bb3"
  op: "stamp"
  args: ["Bool@[L,C] ->@? Bool@[L,A] ->@[P,H] Bool@[L,P]", "B"]
  result: "Bool@[L,C] ->@[B,H] Bool@[L,A] ->@[P,H] Bool@[L,P]"
  tags: ["types"]
- id: "stamp-14f2e9caa8cd"
  op: "stamp"
  args: ["Bool@[L,A] ->@L Bool@[B,H] ->@? Bool@[P,H]", "[L,A]"]
  result: "Bool@[L,A] ->@[L,A] Bool@[B,H] ->@? Bool@[P,H]"
  tags: ["types"]
- id: "stamp-717655ce4ea5"
  op: "stamp"
  args: ["Bool@[C,Q] ->@H Bool@[L,C] ->@C Bool@[L,A]", "B"]
  result: "Bool@[C,Q] ->@H Bool@[L,C] ->@C Bool@[L,A]"
  tags: ["types"]
- id: "stamp-ab5013245e81"
  op: "stamp"
  args: ["Bool@[C,Q] ->@[A,H] Bool@C ->@[P,C] Bool@[C,H]", "[C,Q]"]
  result: "Bool@[C,Q] ->@[Q,H] Bool@C ->@[P,C] Bool@[C,H]"
  tags: ["types"]
- id: "stamp-9a1fa4ab2b9d"
  op: "stamp"
  args: ["Bool@[A,Q] ->@[L,Q] Bool@H ->@[P,H] Bool@[L,A]", "B"]
  result: "Bool@[A,Q] ->@[B,Q] Bool@H ->@[P,H] Bool@[L,A]"
  tags: ["types"]
- id: "stamp-877d756ab565"
  op: "stamp"
  args: ["Bool@[P,Q] ->@[A,B] Bool@[L,P] ->@C Bool@[A,H]", "[P,C]"]
  result: "Bool@[P,Q] ->@[A,Q] Bool@[L,P] ->@C Bool@[A,H]"
  tags: ["types"]
- id: "stamp-df88ba453b74"
  op: "stamp"
  args: ["Bool@[P,Q] ->@[P,H] Bool@B ->@[Q,H] Bool@[L,C]", "[P,H]"]
  result: "Bool@[P,Q] ->@[P,H] Bool@B ->@[Q,H] Bool@[L,C]"
  tags: ["types"]
- id: "stamp-8233421bb78f"
  op: "stamp"
  args: ["Bool@[P,H] ->@[P,B] Bool@C ->@C Bool@[A,H]", "?"]
  result: "Bool@[P,H] ->@[P,H] Bool@C ->@C Bool@[A,H]"
  tags: ["types"]
- id: "stamp-97d3e0cd4700"
  op: "stamp"
  args: ["Bool@[P,A] ->@L Bool@? ->@[L,Q] Bool@H", "[P,C]"]
  result: "Bool@[P,A] ->@[P,C] Bool@? ->@[L,Q] Bool@H"
  tags: ["types"]
- id: "stamp-81850466b0a9"
  op: "stamp"
  args: ["(Bool@A ->@[C,H] Bool@Q) ->@L Bool@C ->@Q Bool@[P,A]", "[P,A]"]
  result: "(Bool@A ->@[C,H] Bool@Q) ->@[P,A] Bool@C ->@Q Bool@[P,A]"
  tags: ["types"]
- id: "stamp-363f1015169a"
  op: "stamp"
  args: ["(Bool@[A,H] ->@P Bool@[B,H]) ->@? Bool@Q ->@L Bool@L", "[A,Q]"]
  result: "(Bool@[A,H] ->@P Bool@[B,H]) ->@[A,H] Bool@Q ->@L Bool@L"
  tags: ["types"]
- id: "stamp-a1fb8e1b146a"
  op: "stamp"
  args: ["(Bool@? ->@C Bool@H) ->@[A,Q] Bool@L ->@[L,Q] Bool@P", "[A,H]"]
  result: "(Bool@? ->@C Bool@H) ->@[A,H] Bool@L ->@[L,Q] Bool@P"
  tags: ["types"]
- id: "stamp-efe456bbb236"
  op: "stamp"
  args: ["(Bool@? ->@[L,C] Bool@[L,C]) ->@P Bool@[P,B] ->@A Bool@C", "[P,Q]"]
  result: "(Bool@? ->@[L,C] Bool@[L,C]) ->@[P,Q] Bool@[P,B] ->@A Bool@C"
  tags: ["types"]
- id: "precise-bf3fdfc7d1c0"
  op: "precise"
  args: ["Bool@C", "Bool@[P,Q]"]
  result: true
  tags: ["types"]
- id: "precise-fc5910f2e8c9"
  op: "precise"
  args: ["Bool@H", "Bool@[C,H]"]
  result: true
  tags: ["types"]
- id: "precise-05b7ac535246"
  op: "precise"
  args: ["Bool@H", "Bool@[P,B]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-2e3dffcfc388"
  op: "precise"
  args: ["Bool@[L,P]", "Bool@[L,P]"]
  result: true
  tags: ["types"]
- id: "precise-06aff10fbbaa"
  op: "precise"
  args: ["Bool@[P,A]", "Bool@[L,A]"]
  result: true
  tags: ["types"]
- id: "precise-00e6813d8a34"
  op: "precise"
  args: ["Bool@H ->@H Bool@H", "Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-790e6b688b73"
  op: "precise"
  args: ["Bool@[P,H]", "Bool@H ->@H Bool@[L,C]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-d1127716be2a"
  op: "precise"
  args: ["Bool@B ->@L Bool@B", "Bool@B ->@L Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-0c29f92591da"
  op: "precise"
  args: ["Bool@B ->@L Bool@H", "Bool@[B,Q] ->@[A,B] Bool@[A,H]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1d6c323d216c"
  op: "precise"
  args: ["Bool@B ->@[L,Q] Bool@C", "Bool@B ->@B Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-bfc64d55a67a"
  op: "precise"
  args: ["Bool@Q ->@[P,Q] Bool@H", "Bool@[C,Q] ->@Q Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-422c6e89953b"
  op: "precise"
  args: ["Bool@Q ->@[P,Q] Bool@[B,H]", "Bool@[C,H] ->@[L,Q] Bool@[A,H]"]
  result: true
  tags: ["types"]
- id: "precise-7de3d541a082"
  op: "precise"
  args: ["Bool@C ->@B Bool@P", "Bool@[P,H] ->@[P,Q] Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "precise-38d1d96481d0"
  op: "precise"
  args: ["Bool@C ->@C Bool@[A,B]", "Bool@[C,H] ->@[P,Q] Bool@[A,B]"]
  result: true
  tags: ["types"]
- id: "precise-5ad30c430786"
  op: "precise"
  args: ["Bool@C ->@C Bool@[P,A]", "Bool@C ->@[L,C] Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "precise-65b03c626286"
  op: "precise"
  args: ["Bool@C ->@H Bool@[A,Q]", "Bool@[P,C] ->@[Q,H] Bool@[A,Q]"]
  result: true
  tags: ["types"]
- id: "precise-d0fc64478405"
  op: "precise"
  args: ["Bool@C ->@A Bool@P", "Bool@C ->@[P,A] Bool@[L,B]"]
  result: true
  tags: ["types"]
- id: "precise-c63c42fc5523"
  op: "precise"
  args: ["Bool@C ->@[P,B] Bool@P", "Bool@C ->@[P,B] Bool@[L,P]"]
  result: true
  tags: ["types"]
- id: "precise-e0aba46468a7"
  op: "precise"
  args: ["Bool@H ->@[A,H] Bool@C", "Bool@H ->@[A,H] Bool@C"]
  result: true
  tags: ["types"]
- id: "precise-61f6af2f133b"
  op: "precise"
  args: ["Bool@H ->@[P,H] Bool@Q", "Bool@H ->@[P,H] Bool@[B,Q]"]
  result: true
  tags: ["types"]
- id: "precise-975e083f0c61"
  op: "precise"
  args: ["Bool@A ->@L Bool@[Q,H]", "Bool@A ->@L Bool@[Q,H]"]
  result: true
  tags: ["types"]
- id: "precise-61beccedc101"
  op: "precise"
  args: ["Bool@P ->@B Bool@A", "Bool@P ->@[P,B] Bool@A"]
  result: true
  tags: ["types"]
- id: "precise-bc0b7c547b20"
  op: "precise"
  args: ["Bool@P ->@Q Bool@C", "Bool@[P,A] ->@[P,H] Bool@[C,Q]"]
  result: true
  tags: ["types"]
- id: "precise-2a0589153667"
  op: "precise"
  args: ["Bool@P ->@Q Bool@[L,Q]", "Bool@[L,P] ->@[C,Q] Bool@[L,Q]"]
  result: true
  tags: ["types"]
- id: "precise-dca7cf7f9273"
  op: "precise"
  args: ["Bool@P ->@[P,H] Bool@B", "Bool@[L,Q] ->@? Bool@B"]
  result: true
  tags: ["types"]
- id: "precise-999c84472db1"
  op: "precise"
  args: ["Bool@P ->@[P,H] Bool@B", "Bool@[L,A] ->@? Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-54970ede6b6e"
  op: "precise"
  args: ["Bool@[B,Q] ->@[C,Q] Bool@L", "Bool@[L,Q] ->@[P,Q] Bool@[L,B]"]
  result: true
  tags: ["types"]
- id: "precise-4b0bd944e6f3"
  op: "precise"
  args: ["Bool@[L,A] ->@C Bool@[C,H]", "Bool@P ->@B Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "precise-3f47b1d011a7"
  op: "precise"
  args: ["Bool@[C,Q] ->@A Bool@L", "Bool@[C,Q] ->@A Bool@L"]
  result: true
  tags: ["types"]
- id: "precise-82faf27b3c1a"
  op: "precise"
  args: ["Bool@[C,H] ->@Q Bool@Q", "Bool@[C,H] ->@Q Bool@Q"]
  result: true
  tags: ["types"]
- id: "precise-1ab90227eb5e"
  op: "precise"
  args: ["Bool@[C,H] ->@[B,H] Bool@[P,B]", "Bool@[C,H] ->@? Bool@[P,B]"]
  result: true
  tags: ["types"]
- id: "precise-620d20696e14"
  op: "precise"
  args: ["Bool@[C,H] ->@[P,Q] Bool@P", "Bool@[L,Q] ->@[P,Q] Bool@P"]
  result: false
  tags: ["types", "negative"]
- id: "precise-eb7698552c9c"
  op: "precise"
  args: ["Bool@[A,B] ->@Q Bool@[L,B]", "Bool@[P,B] ->@[L,C] Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-c0eca73051bc"
  op: "precise"
  args: ["Bool@[A,B] ->@P Bool@[B,Q]", "Bool@[P,H] ->@P Bool@[B,Q]"]
  result: true
  tags: ["types"]
- id: "precise-2b0077abc3a5"
  op: "precise"
  args: ["Bool@[P,H] ->@H Bool@[P,B]", "Bool@? ->@H Bool@[L,Q]"]
  result: true
  tags: ["types"]
- id: "precise-1210ace39c7d"
  op: "precise"
  args: ["Bool@A ->@? Bool@[A,H] ->@[A,H] Bool@[A,H]", "Bool@A ->@[Q,H] Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-cbea3e28985c"
  op: "precise"
  args: ["Bool@[P,Q] ->@B Bool@[P,Q]", "(Bool@[P,B] ->@[P,B] Bool@[P,B]) ->@? Bool@Q"]
  result: false
  tags: ["types", "negative"]
- id: "precise-de531d8b2469"
  op: "precise"
  args: ["(Bool@B ->@Q Bool@B) ->@H Bool@B", "(Bool@? ->@Q Bool@[A,H]) ->@[B,H] Bool@[A,Q]"]
  result: true
  tags: ["types"]
- id: "precise-f6b4bdb735c7"
  op: "precise"
  args: ["Bool@B ->@Q Bool@[Q,H] ->@C Bool@[L,C]", "Bool@[P,Q] ->@Q Bool@[Q,H] ->@C Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-de307217948f"
  op: "precise"
  args: ["Bool@Q ->@[P,A] Bool@C ->@[Q,H] Bool@A", "Bool@Q ->@[P,H] Bool@? ->@[P,H] Bool@[A,B]"]
  result: true
  tags: ["types"]
- id: "precise-200345140c6d"
  op: "precise"
  args: ["(Bool@C ->@C Bool@C ->@C Bool@C) ->@[C,H] Bool@P", "Bool@[P,C] ->@[Q,H] Bool@[L,C]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-58e63d71bfa3"
  op: "precise"
  args: ["(Bool@H ->@[A,H] Bool@H) ->@P Bool@C", "(Bool@[A,H] ->@[A,H] Bool@H) ->@P Bool@C"]
  result: true
  tags: ["types"]
- id: "precise-3d1176b3ccee"
  op: "precise"
  args: ["Bool@[B,H] ->@A Bool@B ->@[L,B] Bool@B", "Bool@P ->@[A,H] Bool@[B,H] ->@L Bool@[C,H]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7319555d5ca8"
  op: "precise"
  args: ["Bool@[C,H] ->@B Bool@A ->@C Bool@[P,H]", "Bool@Q ->@B Bool@A ->@[A,Q] Bool@[C,H]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-93d6274813c9"
  op: "precise"
  args: ["Bool@[A,H] ->@? Bool@[P,H] ->@H Bool@B", "Bool@P ->@L Bool@C ->@H Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1301855108e0"
  op: "precise"
  args: ["Bool@[P,Q] ->@Q Bool@[L,P] ->@A Bool@?", "Bool@[A,Q] ->@[L,Q] Bool@P ->@[A,Q] Bool@[A,H]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-66045ac3432b"
  op: "precise"
  args: ["Bool@H ->@[B,Q] (Bool@[P,H] ->@[P,H] Bool@[P,H]) ->@[L,C] Bool@[C,Q]", "Bool@[C,H] ->@[A,B] Bool@[C,H] ->@? Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7d70fb556168"
  op: "precise"
  args: ["Bool@H ->@[L,C] Bool@[P,C] ->@[L,P] Bool@[P,B]", "Bool@[B,H] ->@[L,Q] Bool@P ->@L Bool@[L,Q] ->@[L,Q] Bool@[L,Q]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-306a946b2a55"
  op: "precise"
  args: ["(Bool@P ->@C Bool@A) ->@[C,Q] Bool@A ->@B Bool@P", "(Bool@[P,Q] ->@[C,Q] Bool@A) ->@[C,Q] Bool@A ->@B Bool@[L,A]"]
  result: true
  tags: ["types"]
- id: "precise-dc19eb8cc998"
  op: "precise"
  args: ["(Bool@[P,C] ->@[B,H] Bool@H) ->@Q Bool@C ->@[L,Q] Bool@A", "(Bool@[L,C] ->@Q Bool@?) ->@[C,H] Bool@? ->@[L,C] Bool@[L,B]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-fdef75256a26"
  op: "precise"
  args: ["((((Bool@C ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[C,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-a9d91f07340d"
  op: "precise"
  args: ["((((Bool@A ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[B,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-acdbca9c25e8"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@[C,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-44a1b89f1077"
  op: "precise"
  args: ["((((Bool@L ->@P Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@[L,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-367ae387c65a"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@?) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ac82b4b1a093"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[P,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-4c70030b780a"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[L,C] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-46c67c77c483"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-af0139e7814a"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[B,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ed329e9fd7ac"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[P,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[L,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-850cd32e2973"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[A,H] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-f5daaaf9076d"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[A,B] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,B] Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-c3688811460b"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-6743352a5266"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@C) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-77185408a12a"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@H Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@? Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-bedf28918976"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@P Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-7009a65b25de"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@C) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-b11ef455842d"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,B]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-5f13ce7cf5a6"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@P Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ff0686e3632d"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@B Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,B] Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-baa13a970bbc"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,H]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@A"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-913e98829676"
  op: "precise"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,P]"]
  result: true
  tags: ["types", "deep"]
- id: "precise-08741555a0b6"
  op: "precise"
  args: ["Bool@A ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-fbac6201801e"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[L,A] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-414cb866216d"
  op: "precise"
  args: ["Bool@L ->@H Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[Q,H] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-2a769d3e9125"
  op: "precise"
  args: ["Bool@L ->@[L,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[Q,H] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-459fb977296e"
  op: "precise"
  args: ["Bool@L ->@L Bool@[P,C] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[L,C] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-5e8b5ff92217"
  op: "precise"
  args: ["Bool@L ->@L Bool@H ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@C ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-1ff23efad80a"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@[L,P] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@? (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-12ad9eb38678"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@[A,B] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@P (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-e80e1612873a"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@[A,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@B ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-26085ba8ae2c"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@Q ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[P,Q] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-70d34b05e352"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@? Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-ae0c4ce371a7"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,Q] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-ef56b7827b5a"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@Q ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,C] ->@L Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-6fd25db70b61"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,A] ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,Q] ->@L Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-8eb0942fb31a"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@H Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,B] Bool@L) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-492953a5aee5"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,Q] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@? Bool@L) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-a1afdc75e509"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@P) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[L,Q]) ->@L Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-3f93ca28ac81"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@?) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@H) ->@L Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-443fe7dd806d"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[C,Q] Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@? Bool@L"]
  result: true
  tags: ["types", "deep"]
- id: "precise-1371a352fcc7"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@? Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@A Bool@L"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-c0eb02fb67f5"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@B", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,H]"]
  result: false
  tags: ["types", "negative", "deep"]
- id: "precise-f8c6c791e23d"
  op: "precise"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@A", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[A,B]"]
  result: true
  tags: ["types", "deep"]
- id: "refine-e98a20235119"
  op: "refine"
  args: ["Bool@P", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ed72c84c739d"
  op: "refine"
  args: ["Bool@[L,B]", "Bool@B"]
  result: "Bool@B"
  tags: ["types"]
- id: "refine-a5edb1905c0a"
  op: "refine"
  args: ["Bool@[L,A]", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-42cd2fa25d6a"
  op: "refine"
  args: ["Bool@[L,P]", "Bool@[A,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ae6d33646b9e"
  op: "refine"
  args: ["Bool@[C,Q]", "Bool@[C,Q]"]
  result: "Bool@[C,Q]"
  tags: ["types"]
- id: "refine-a51317ff558e"
  op: "refine"
  args: ["Bool@B ->@C Bool@[C,H]", "Bool@[B,Q] ->@C Bool@C"]
  result: "Bool@B ->@C Bool@C"
  tags: ["types"]
- id: "refine-8efbf4bc200c"
  op: "refine"
  args: ["Bool@Q ->@C Bool@A", "Bool@Q ->@[L,Q] Bool@[L,A]"]
  result: "Bool@Q ->@C Bool@A"
  tags: ["types"]
- id: "refine-859e1b8ef060"
  op: "refine"
  args: ["Bool@L ->@B Bool@B", "Bool@[L,A] ->@[B,Q] Bool@[B,H]"]
  result: "Bool@L ->@B Bool@B"
  tags: ["types"]
- id: "refine-e90ed9cc1dbd"
  op: "refine"
  args: ["Bool@L ->@[P,B] Bool@[L,B]", "Bool@L ->@[B,Q] Bool@A"]
  result: "Bool@L ->@B Bool@A"
  tags: ["types"]
- id: "refine-14c8dcde198c"
  op: "refine"
  args: ["Bool@C ->@H Bool@L ->@B Bool@[P,B]", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-eae6e78a2adc"
  op: "refine"
  args: ["Bool@H ->@[P,Q] Bool@C", "Bool@H ->@[P,Q] Bool@[L,P]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-9b129e9919ba"
  op: "refine"
  args: ["Bool@P ->@H Bool@[A,H]", "Bool@P ->@[B,H] Bool@[P,A]"]
  result: "Bool@P ->@H Bool@A"
  tags: ["types"]
- id: "refine-af3a8c3ce61a"
  op: "refine"
  args: ["Bool@[B,H]", "Bool@B ->@[P,B] Bool@? ->@[B,H] Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-389fa3e4a647"
  op: "refine"
  args: ["Bool@[L,B] ->@A Bool@?", "Bool@[B,Q] ->@[P,A] Bool@[B,H]"]
  result: "Bool@B ->@A Bool@[B,H]"
  tags: ["types"]
- id: "refine-b26e966d2d7e"
  op: "refine"
  args: ["Bool@[L,Q] ->@A Bool@[A,Q]", "Bool@C ->@[A,H] Bool@Q"]
  result: "Bool@C ->@A Bool@Q"
  tags: ["types"]
- id: "refine-7326fc0da746"
  op: "refine"
  args: ["Bool@[L,Q] ->@P Bool@A", "Bool@A ->@[P,B] Bool@[P,H]"]
  result: "Bool@A ->@P Bool@A"
  tags: ["types"]
- id: "refine-d3784282e47d"
  op: "refine"
  args: ["Bool@[L,C] ->@A Bool@A", "Bool@[L,Q] ->@[L,C] Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "refine-84437275da88"
  op: "refine"
  args: ["Bool@[L,A] ->@H Bool@[P,C]", "Bool@Q ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f8f76e2f1c3b"
  op: "refine"
  args: ["Bool@[L,A] ->@[P,Q] Bool@[B,H]", "Bool@[L,A] ->@[B,H] Bool@B"]
  result: "Bool@[L,A] ->@[B,Q] Bool@B"
  tags: ["types"]
- id: "refine-e336fbcad72f"
  op: "refine"
  args: ["(Bool@[C,Q] ->@A Bool@[L,P]) ->@H Bool@P", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b5667754d4d7"
  op: "refine"
  args: ["Bool@[C,Q] ->@[C,Q] Bool@[L,Q]", "Bool@[P,H] ->@Q Bool@[L,Q]"]
  result: "Bool@[C,Q] ->@Q Bool@[L,Q]"
  tags: ["types"]
- id: "refine-c82dc17a8a4c"
  op: "refine"
  args: ["Bool@[C,H] ->@P Bool@P", "Bool@[Q,H] ->@P Bool@[A,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-33ad5cb10e17"
  op: "refine"
  args: ["Bool@[C,H] ->@[L,C] Bool@[C,Q]", "Bool@H ->@C Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-8d441a7123c0"
  op: "refine"
  args: ["Bool@[A,Q] ->@H Bool@[P,Q]", "Bool@[B,H] ->@[C,H] Bool@C"]
  result: "Bool@[B,Q] ->@H Bool@C"
  tags: ["types"]
- id: "refine-7de67f62c114"
  op: "refine"
  args: ["Bool@[A,H] ->@H Bool@[L,B]", "Bool@[A,H] ->@L Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ffaf7b1040ef"
  op: "refine"
  args: ["Bool@[P,B] ->@Q Bool@B", "Bool@[P,B] ->@[B,H] Bool@[L,A]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-e129383eecd7"
  op: "refine"
  args: ["Bool@[P,Q] ->@C Bool@C", "Bool@[B,Q] ->@[L,C] Bool@[P,C]"]
  result: "Bool@[B,Q] ->@C Bool@C"
  tags: ["types"]
- id: "refine-4f3cdc6e9846"
  op: "refine"
  args: ["Bool@[P,Q] ->@P Bool@B", "Bool@[C,Q] ->@[B,H] Bool@[L,B]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-957a9744b832"
  op: "refine"
  args: ["Bool@[P,C] ->@? Bool@A", "Bool@[L,Q] ->@[C,H] Bool@A"]
  result: "Bool@[P,C] ->@[C,H] Bool@A"
  tags: ["types"]
- id: "refine-75c047794dab"
  op: "refine"
  args: ["Bool@[P,H] ->@[P,H] Bool@L", "Bool@[C,H] ->@[L,B] Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b90b7ef1a8d2"
  op: "refine"
  args: ["Bool@[P,H] ->@? Bool@[A,H]", "Bool@[P,Q] ->@[L,A] Bool@[B,H]"]
  result: "Bool@[P,Q] ->@[L,A] Bool@[B,H]"
  tags: ["types"]
- id: "refine-d93e437b69af"
  op: "refine"
  args: ["Bool@[P,A] ->@[A,Q] Bool@[C,H]", "Bool@[P,Q] ->@[Q,H] Bool@H"]
  result: "Bool@[P,A] ->@Q Bool@H"
  tags: ["types"]
- id: "refine-6fbbb7325099"
  op: "refine"
  args: ["Bool@? ->@L Bool@[P,H]", "Bool@[P,B] ->@[L,A] Bool@[A,H]"]
  result: "Bool@[P,B] ->@L Bool@[A,H]"
  tags: ["types"]
- id: "refine-a172656675f8"
  op: "refine"
  args: ["Bool@? ->@[B,H] Bool@[C,H]", "Bool@P ->@[A,H] Bool@[A,H]"]
  result: "Bool@P ->@[B,H] Bool@[Q,H]"
  tags: ["types"]
- id: "refine-1368f206d126"
  op: "refine"
  args: ["Bool@? ->@[L,Q] Bool@[A,H]", "Bool@[P,H] ->@[P,H] Bool@H"]
  result: "Bool@[P,H] ->@[P,Q] Bool@H"
  tags: ["types"]
- id: "refine-7705600e187b"
  op: "refine"
  args: ["Bool@? ->@[L,A] Bool@[P,B]", "Bool@H ->@P Bool@A"]
  result: "Bool@H ->@P Bool@A"
  tags: ["types"]
- id: "refine-ca81dd2b81e8"
  op: "refine"
  args: ["Bool@P", "(Bool@[L,B] ->@A Bool@A) ->@[L,B] Bool@[C,H] ->@A Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-5be59e637e1d"
  op: "refine"
  args: ["Bool@[A,H] ->@[C,H] Bool@Q", "Bool@[P,B] ->@[L,C] Bool@[L,Q] ->@[L,Q] Bool@[L,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b03d98b5ad44"
  op: "refine"
  args: ["Bool@?", "(Bool@A ->@[C,Q] Bool@?) ->@H Bool@[A,Q] ->@A Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "refine-d358d64b9568"
  op: "refine"
  args: ["Bool@C ->@[L,B] Bool@[L,A] ->@[B,Q] Bool@P", "Bool@[L,C] ->@B Bool@[L,P] ->@[P,C] Bool@[L,B]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-90be2c808774"
  op: "refine"
  args: ["(Bool@H ->@[L,C] Bool@[P,H]) ->@[P,Q] Bool@[C,Q]", "(Bool@H ->@[L,B] Bool@P) ->@[B,Q] Bool@[L,Q]"]
  result: "(Bool@H ->@[L,P] Bool@P) ->@[B,Q] Bool@[C,Q]"
  tags: ["types"]
- id: "refine-fa3d48f8fdd0"
  op: "refine"
  args: ["(Bool@H ->@[C,H] Bool@C) ->@[P,H] Bool@[L,A]", "(Bool@? ->@[P,Q] Bool@[C,Q]) ->@H Bool@A"]
  result: "(Bool@H ->@[C,Q] Bool@C) ->@H Bool@A"
  tags: ["types"]
- id: "refine-8b978a17a683"
  op: "refine"
  args: ["Bool@[B,H] ->@? Bool@[P,B] ->@[P,B] Bool@Q", "Bool@[A,H] ->@H Bool@B ->@[B,Q] Bool@[P,Q]"]
  result: "Bool@[B,H] ->@H Bool@B ->@B Bool@Q"
  tags: ["types"]
- id: "refine-1340dc50953a"
  op: "refine"
  args: ["Bool@? ->@B Bool@P ->@B Bool@A", "Bool@H ->@[L,B] Bool@[L,C] ->@B Bool@[P,A]"]
  result: "Bool@H ->@B Bool@P ->@B Bool@A"
  tags: ["types"]
- id: "refine-3edb8400f49e"
  op: "refine"
  args: ["(Bool@A ->@L Bool@[A,Q]) ->@[P,Q] Bool@C ->@H Bool@[P,Q]", "(Bool@[Q,H] ->@L Bool@[C,Q]) ->@[A,Q] Bool@[C,Q] ->@H Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-ef53fc74cb56"
  op: "refine"
  args: ["(Bool@P ->@H Bool@[P,A]) ->@C Bool@[A,H] ->@Q Bool@[P,B]", "(Bool@[L,A] ->@H Bool@P) ->@[P,Q] Bool@[Q,H] ->@? Bool@[B,Q]"]
  result: "(Bool@P ->@H Bool@P) ->@C Bool@[Q,H] ->@Q Bool@B"
  tags: ["types"]
- id: "refine-f3d0c0d72113"
  op: "refine"
  args: ["(Bool@[L,Q] ->@[A,H] Bool@[A,Q]) ->@B Bool@[L,Q] ->@B Bool@L", "(Bool@Q ->@[L,B] Bool@?) ->@[B,Q] Bool@[A,Q] ->@B Bool@L"]
  result: "(Bool@Q ->@[A,B] Bool@[A,Q]) ->@B Bool@[A,Q] ->@B Bool@L"
  tags: ["types"]
- id: "refine-ab165395828e"
  op: "refine"
  args: ["(Bool@[A,B] ->@[Q,H] Bool@[P,B]) ->@C Bool@H ->@[L,Q] Bool@H", "(Bool@? ->@[P,Q] Bool@B) ->@[L,C] Bool@? ->@Q Bool@[P,H]"]
  result: "(Bool@[A,B] ->@Q Bool@B) ->@C Bool@H ->@Q Bool@H"
  tags: ["types"]
- id: "refine-4ae9524f4379"
  op: "refine"
  args: ["(Bool@? ->@B Bool@[P,A]) ->@Q Bool@H ->@[L,Q] Bool@[L,Q]", "(Bool@L ->@[A,Q] Bool@P) ->@[A,Q] Bool@H ->@P Bool@C"]
  result: "(Bool@L ->@B Bool@P) ->@Q Bool@H ->@P Bool@C"
  tags: ["types"]
- id: "refine-141329d9842a"
  op: "refine"
  args: ["(Bool@? ->@L Bool@[A,Q]) ->@A Bool@[L,B] ->@A Bool@A", "(Bool@[C,H] ->@L Bool@[A,H]) ->@A Bool@[L,C] ->@[L,B] Bool@[L,Q]"]
  result: "(Bool@[C,H] ->@L Bool@[A,Q]) ->@A Bool@[L,P] ->@A Bool@A"
  tags: ["types"]
- id: "refine-bc7180a4758f"
  op: "refine"
  args: ["((((Bool@C ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[A,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-a5b18c03d31c"
  op: "refine"
  args: ["((((Bool@[L,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[P,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@[P,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-3cb8b3c0e4be"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@[P,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-fda9d99a534f"
  op: "refine"
  args: ["((((Bool@L ->@[P,C] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@[C,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@C Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-f739355de0e4"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@[C,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-b4b35169c1d1"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-37af41adb7bd"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-708d0e24fac8"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[L,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-e48a0456db30"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[L,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[L,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@[L,P]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-b45207c8bb7e"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[L,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-e07e2d11737e"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-1b7d6e0962ab"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[P,B] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[B,H] Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-37aa27e22a30"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,C]) ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-cab4ed41dab0"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-97548eea2d72"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@P Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-c25177f46dcd"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,A] Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[C,Q] Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-f5a6754cf4de"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,A]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-eb6fd9088df0"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,B]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,Q]) ->@L Bool@L"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-e9e938789ae9"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@B Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[C,H] Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-39ff2657032b"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@A", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-edc373e7632c"
  op: "refine"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,H]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]"]
  result: "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,Q]"
  tags: ["types", "deep"]
- id: "refine-84faadc88f84"
  op: "refine"
  args: ["Bool@H ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[P,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-c8c40a1bef9d"
  op: "refine"
  args: ["Bool@L ->@[C,H] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[L,C] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@C Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-881652755286"
  op: "refine"
  args: ["Bool@L ->@C Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[Q,H] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-db0c116c4f27"
  op: "refine"
  args: ["Bool@L ->@L Bool@[A,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[L,P] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-571d2e62a0cc"
  op: "refine"
  args: ["Bool@L ->@L Bool@[B,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[C,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@[Q,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-3eb4d1ad1a07"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@P (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-aa43a20ad463"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@[P,C] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[L,P] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@P (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-fa05842a5118"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@[C,Q] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[Q,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@Q ->@L Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-41d43966a626"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@C ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[B,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-5dd89b308124"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[C,H] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[A,H] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@[Q,H] Bool@L ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-b387b377223a"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[Q,H] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@A Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-d46b2e34f8a3"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@C ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[Q,H] ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-61e967dd90e0"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[B,H] ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[C,H] ->@L Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[Q,H] ->@L Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-0343deb82007"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@C Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@B Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-d1442f2be26c"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,Q] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[L,B] Bool@L) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,B] Bool@L) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-46481a37f8de"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[B,H]) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[P,Q]) ->@L Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[B,Q]) ->@L Bool@L"
  tags: ["types", "deep"]
- id: "refine-50e749043c12"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,B]) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-d86f1f4288ce"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@A Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-9b47a69c6514"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[C,Q] Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[L,C] Bool@L"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L"
  tags: ["types", "deep"]
- id: "refine-51ea8d5217d3"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[A,H]"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "refine-bb470d600bd3"
  op: "refine"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,H]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[L,C]"]
  result: "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C"
  tags: ["types", "deep"]
- id: "interior.subtype-ca7cecb9c4d3"
  op: "interior.subtype"
  args: ["Bool@H", "Bool@[P,A]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-7acc420c60d0"
  op: "interior.subtype"
  args: ["Bool@[B,Q]", "Bool@[L,B]"]
  result: "<Bool@B,Bool@B>"
  tags: ["types"]
- id: "interior.subtype-cf0957dfaf43"
  op: "interior.subtype"
  args: ["Bool@[L,C]", "Bool@C"]
  result: "<Bool@[L,C],Bool@C>"
  tags: ["types"]
- id: "interior.subtype-5fe63c8dd6f3"
  op: "interior.subtype"
  args: ["Bool@[L,C]", "Bool@[P,Q]"]
  result: "<Bool@[L,C],Bool@[P,Q]>"
  tags: ["types"]
- id: "interior.subtype-0d912f9eb227"
  op: "interior.subtype"
  args: ["Bool@[C,Q]", "Bool@[P,C]"]
  result: "<Bool@C,Bool@C>"
  tags: ["types"]
- id: "interior.subtype-18cb055fd436"
  op: "interior.subtype"
  args: ["Bool@[L,B]", "Bool@P ->@C Bool@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6038ea9a643b"
  op: "interior.subtype"
  args: ["Bool@[L,Q]", "Bool@? ->@? Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-0e5d694eb833"
  op: "interior.subtype"
  args: ["Bool@[A,Q]", "Bool@P ->@[C,H] Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-594b705a70d0"
  op: "interior.subtype"
  args: ["Bool@B ->@B Bool@B", "Bool@A ->@A Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-7fbf44abc9a8"
  op: "interior.subtype"
  args: ["Bool@B ->@H Bool@[L,B]", "Bool@[C,H] ->@H Bool@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-33824f2b83b1"
  op: "interior.subtype"
  args: ["Bool@B ->@A Bool@[B,H]", "Bool@[L,Q] ->@L Bool@[A,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-dc7ca22e16bd"
  op: "interior.subtype"
  args: ["Bool@B ->@? Bool@?", "Bool@[P,B] ->@[C,H] Bool@[B,H]"]
  result: "<Bool@B ->@? Bool@?,Bool@[P,B] ->@[C,H] Bool@[B,H]>"
  tags: ["types"]
- id: "interior.subtype-9fbe60821270"
  op: "interior.subtype"
  args: ["Bool@Q ->@B Bool@[L,P]", "Bool@[A,Q] ->@[A,H] Bool@L"]
  result: "<Bool@Q ->@B Bool@L,Bool@[A,Q] ->@[B,H] Bool@L>"
  tags: ["types"]
- id: "interior.subtype-de0cd2a95635"
  op: "interior.subtype"
  args: ["Bool@L ->@B Bool@[B,H]", "Bool@[L,C] ->@H Bool@[B,Q]"]
  result: "<Bool@L ->@B Bool@[B,Q],Bool@L ->@H Bool@[B,Q]>"
  tags: ["types"]
- id: "interior.subtype-63d72ecdbe47"
  op: "interior.subtype"
  args: ["Bool@H ->@? Bool@P", "Bool@H ->@P Bool@[L,B]"]
  result: "<Bool@H ->@[L,P] Bool@P,Bool@H ->@P Bool@[P,B]>"
  tags: ["types"]
- id: "interior.subtype-0816cfa0682b"
  op: "interior.subtype"
  args: ["Bool@A ->@P Bool@H", "Bool@[P,A] ->@[A,B] Bool@H"]
  result: "<Bool@A ->@P Bool@H,Bool@[P,A] ->@[A,B] Bool@H>"
  tags: ["types"]
- id: "interior.subtype-1675b2883ffc"
  op: "interior.subtype"
  args: ["Bool@A ->@[L,P] Bool@[L,Q]", "Bool@[P,B] ->@P Bool@B"]
  result: "<Bool@A ->@[L,P] Bool@[L,B],Bool@[P,A] ->@P Bool@B>"
  tags: ["types"]
- id: "interior.subtype-016256c716b9"
  op: "interior.subtype"
  args: ["Bool@[B,Q] ->@B Bool@[C,H]", "Bool@[L,Q] ->@H Bool@[L,B]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-3f85c8ab61c4"
  op: "interior.subtype"
  args: ["Bool@[Q,H]", "Bool@C ->@H Bool@L ->@[P,H] Bool@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-0f775b956112"
  op: "interior.subtype"
  args: ["Bool@[L,B] ->@L Bool@[P,B]", "Bool@[L,B] ->@? Bool@[P,A]"]
  result: "<Bool@[L,B] ->@L Bool@[P,A],Bool@[L,B] ->@? Bool@[P,A]>"
  tags: ["types"]
- id: "interior.subtype-c341f98360b4"
  op: "interior.subtype"
  args: ["Bool@[L,Q] ->@H Bool@C", "Bool@? ->@H Bool@[P,C]"]
  result: "<Bool@[L,Q] ->@H Bool@C,Bool@[L,Q] ->@H Bool@C>"
  tags: ["types"]
- id: "interior.subtype-2c74787447be"
  op: "interior.subtype"
  args: ["Bool@[L,Q] ->@[B,H] Bool@Q", "Bool@[L,B] ->@H Bool@[C,Q]"]
  result: "<Bool@[L,Q] ->@[B,H] Bool@Q,Bool@[L,B] ->@H Bool@Q>"
  tags: ["types"]
- id: "interior.subtype-0c863bdbd968"
  op: "interior.subtype"
  args: ["Bool@[L,A] ->@[B,H] Bool@[P,B]", "Bool@[L,P] ->@[P,H] Bool@?"]
  result: "<Bool@[L,A] ->@[B,H] Bool@[P,B],Bool@[L,P] ->@[B,H] Bool@[P,H]>"
  tags: ["types"]
- id: "interior.subtype-bfb06f54f4d4"
  op: "interior.subtype"
  args: ["Bool@[L,P] ->@B Bool@?", "Bool@C ->@[B,H] Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-a744f3162a83"
  op: "interior.subtype"
  args: ["Bool@[L,P] ->@P Bool@P", "Bool@[P,Q] ->@[P,A] Bool@[L,C]"]
  result: "<Bool@P ->@P Bool@P,Bool@P ->@[P,A] Bool@[P,C]>"
  tags: ["types"]
- id: "interior.subtype-e66d80821aba"
  op: "interior.subtype"
  args: ["Bool@[C,Q] ->@H Bool@[P,H]", "Bool@[L,C] ->@[A,H] Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-94eb5f4bafdf"
  op: "interior.subtype"
  args: ["Bool@[A,Q] ->@C Bool@?", "Bool@[P,Q] ->@[C,H] Bool@[B,H]"]
  result: "<Bool@[A,Q] ->@C Bool@?,Bool@[P,Q] ->@[C,H] Bool@[B,H]>"
  tags: ["types"]
- id: "interior.subtype-db328b3e65dc"
  op: "interior.subtype"
  args: ["Bool@[P,H] ->@Q Bool@[C,H]", "Bool@[A,H] ->@[C,H] Bool@[P,Q]"]
  result: "<Bool@[A,H] ->@Q Bool@[C,Q],Bool@[A,H] ->@[Q,H] Bool@[C,Q]>"
  tags: ["types"]
- id: "interior.subtype-ebe546c6e15a"
  op: "interior.subtype"
  args: ["Bool@? ->@C Bool@L", "Bool@[P,A] ->@[P,Q] Bool@[L,A]"]
  result: "<Bool@[P,H] ->@C Bool@L,Bool@[P,A] ->@[C,Q] Bool@[L,A]>"
  tags: ["types"]
- id: "interior.subtype-40ae04db6e4c"
  op: "interior.subtype"
  args: ["Bool@? ->@[B,H] Bool@[C,H]", "Bool@P ->@[A,H] Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-ef0f863d7355"
  op: "interior.subtype"
  args: ["Bool@? ->@[A,Q] Bool@H", "Bool@[P,H] ->@[A,H] Bool@H"]
  result: "<Bool@[P,H] ->@[A,Q] Bool@H,Bool@[P,H] ->@[A,H] Bool@H>"
  tags: ["types"]
- id: "interior.subtype-c274a430685e"
  op: "interior.subtype"
  args: ["Bool@? ->@? Bool@C", "Bool@Q ->@A Bool@H"]
  result: "<Bool@[Q,H] ->@[L,A] Bool@C,Bool@Q ->@A Bool@H>"
  tags: ["types"]
- id: "interior.subtype-f11a30d847b5"
  op: "interior.subtype"
  args: ["(Bool@B ->@B Bool@B) ->@? Bool@[P,H]", "Bool@B ->@[L,Q] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e8dc4dada3b4"
  op: "interior.subtype"
  args: ["Bool@[C,Q] ->@H Bool@P", "Bool@[L,A] ->@[B,H] Bool@[P,B] ->@[P,B] Bool@[P,B]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f0a5fcc7ca92"
  op: "interior.subtype"
  args: ["Bool@[P,H] ->@A Bool@[L,C]", "Bool@? ->@H Bool@[A,B] ->@[A,B] Bool@[A,B]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-da311704231f"
  op: "interior.subtype"
  args: ["(Bool@[P,H] ->@[P,H] Bool@[P,H]) ->@C Bool@[A,Q]", "Bool@[P,H] ->@[P,Q] Bool@[A,B]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-08e0b41a4435"
  op: "interior.subtype"
  args: ["(Bool@Q ->@[P,Q] Bool@[P,H]) ->@[L,C] Bool@[L,Q]", "(Bool@[P,H] ->@[P,Q] Bool@P) ->@[A,B] Bool@L"]
  result: "<(Bool@Q ->@[P,Q] Bool@[P,H]) ->@[L,P] Bool@L,(Bool@[Q,H] ->@[P,Q] Bool@P) ->@[A,B] Bool@L>"
  tags: ["types"]
- id: "interior.subtype-e46c8ecd48b6"
  op: "interior.subtype"
  args: ["Bool@C ->@[P,C] Bool@? ->@[C,H] Bool@[C,H]", "Bool@C ->@[L,C] Bool@[B,H] ->@[C,H] Bool@H"]
  result: "<Bool@C ->@[P,C] Bool@[B,H] ->@[C,H] Bool@[C,H],Bool@C ->@[P,C] Bool@[B,H] ->@[C,H] Bool@H>"
  tags: ["types"]
- id: "interior.subtype-5a8001b0bea3"
  op: "interior.subtype"
  args: ["Bool@C ->@? Bool@C ->@[P,H] Bool@[P,H]", "Bool@B ->@? Bool@P ->@[C,H] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-5422728507c9"
  op: "interior.subtype"
  args: ["Bool@P ->@[Q,H] Bool@L ->@L Bool@?", "Bool@[P,H] ->@[B,H] Bool@? ->@L Bool@[L,Q]"]
  result: "<Bool@P ->@[Q,H] Bool@L ->@L Bool@[L,Q],Bool@P ->@[Q,H] Bool@L ->@L Bool@[L,Q]>"
  tags: ["types"]
- id: "interior.subtype-89a005b3e2d1"
  op: "interior.subtype"
  args: ["(Bool@[L,A] ->@[P,A] Bool@[L,Q]) ->@[L,Q] Bool@A", "(Bool@[P,H] ->@P Bool@C) ->@H Bool@[P,B]"]
  result: "<(Bool@[L,A] ->@[P,A] Bool@[C,Q]) ->@[L,Q] Bool@A,(Bool@[P,H] ->@P Bool@C) ->@H Bool@[A,B]>"
  tags: ["types"]
- id: "interior.subtype-1cb885c9a173"
  op: "interior.subtype"
  args: ["Bool@[C,Q] ->@B Bool@[L,B] ->@[A,Q] Bool@[L,A]", "Bool@[A,Q] ->@Q Bool@P ->@[A,H] Bool@?"]
  result: "<Bool@Q ->@B Bool@[P,B] ->@[A,Q] Bool@[L,A],Bool@[A,Q] ->@Q Bool@P ->@[A,H] Bool@?>"
  tags: ["types"]
- id: "interior.subtype-3dbbf90e05a1"
  op: "interior.subtype"
  args: ["(Bool@[C,Q] ->@[L,B] Bool@A) ->@[A,Q] Bool@[Q,H]", "(Bool@[L,A] ->@A Bool@[L,B]) ->@Q Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-167886b5dbd0"
  op: "interior.subtype"
  args: ["(Bool@[P,B] ->@[P,A] Bool@B) ->@Q Bool@[P,B]", "(Bool@[A,Q] ->@[L,A] Bool@[L,P]) ->@? Bool@[P,H]"]
  result: "<(Bool@[P,B] ->@[P,A] Bool@B) ->@Q Bool@[P,B],(Bool@[A,Q] ->@[L,A] Bool@[L,P]) ->@[Q,H] Bool@[P,H]>"
  tags: ["types"]
- id: "interior.subtype-f8bf86ea1769"
  op: "interior.subtype"
  args: ["Bool@[P,Q] ->@Q Bool@C ->@[C,H] Bool@?", "Bool@B ->@Q Bool@[C,H] ->@[A,H] Bool@[Q,H]"]
  result: "<Bool@[B,Q] ->@Q Bool@C ->@[C,H] Bool@?,Bool@B ->@Q Bool@C ->@[Q,H] Bool@[Q,H]>"
  tags: ["types"]
- id: "interior.subtype-15d9e6067914"
  op: "interior.subtype"
  args: ["Bool@? ->@P Bool@[B,H] ->@[A,H] Bool@L", "Bool@P ->@P Bool@L ->@Q Bool@A"]
  result: "<Bool@[P,H] ->@P Bool@[B,H] ->@[A,Q] Bool@L,Bool@P ->@P Bool@L ->@Q Bool@A>"
  tags: ["types"]
- id: "interior.subtype-3b24b4922ea8"
  op: "interior.subtype"
  args: ["Bool@B ->@H Bool@[L,C] ->@B Bool@P", "Bool@B ->@H Bool@[L,A] ->@B Bool@[L,P] ->@[L,P] Bool@[L,P]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-25ca1c8e2d2c"
  op: "interior.subtype"
  args: ["(Bool@H ->@[L,C] Bool@P) ->@B Bool@P ->@P Bool@B", "Bool@L ->@B Bool@[P,H] ->@[L,P] Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-3651e2174cff"
  op: "interior.subtype"
  args: ["(Bool@[L,C] ->@B Bool@?) ->@C Bool@? ->@L Bool@L", "(Bool@[L,Q] ->@[A,Q] Bool@[C,Q]) ->@[C,Q] Bool@[P,B] ->@[L,C] Bool@[L,P]"]
  result: "<(Bool@[L,C] ->@B Bool@[C,H]) ->@C Bool@[P,H] ->@L Bool@L,(Bool@[L,Q] ->@[A,B] Bool@[C,Q]) ->@[C,Q] Bool@[P,B] ->@[L,C] Bool@[L,P]>"
  tags: ["types"]
- id: "interior.subtype-c10521f25cd3"
  op: "interior.subtype"
  args: ["(Bool@? ->@L Bool@[L,Q]) ->@[P,Q] Bool@H ->@C Bool@L", "(Bool@[B,H] ->@[L,A] Bool@[L,C]) ->@P Bool@[A,H] ->@Q Bool@[P,H]"]
  result: "<(Bool@? ->@L Bool@[L,Q]) ->@P Bool@H ->@C Bool@L,(Bool@[B,H] ->@L Bool@[L,C]) ->@P Bool@[A,H] ->@Q Bool@[P,H]>"
  tags: ["types"]
- id: "interior.subtype-a628a672a820"
  op: "interior.subtype"
  args: ["((((Bool@[P,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[A,B] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@[A,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@[A,B] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-9d956f4fd566"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@H ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-def22b09d9ed"
  op: "interior.subtype"
  args: ["((((Bool@L ->@? Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@[L,A] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-973f73c16ec6"
  op: "interior.subtype"
  args: ["((((Bool@L ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@[L,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-53e6a4ee0ca2"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@?) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-4de40d3d31dc"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@P) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-5bb6be4bf6df"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@[A,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[B,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@[B,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@[B,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-e6f7117ecaa1"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[B,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-9f14bffd10b4"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[P,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-9ed2610021b8"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,Q] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@P Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@P Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-4bab77509179"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@C Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-5e5fdabad2ec"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,B]) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-a2dd44b55704"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,H]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,P]) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-e7dfe16d4be0"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-3a3588edcf0b"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@B Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-2d78ad2c6ac4"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,H]) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-a2acf3eeaa52"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,Q]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[B,Q]) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-cfb483bb9b34"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[C,H] Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[Q,H] Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-a0932c4cb192"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@B Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-9c80182df740"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@C", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,B]"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-142848637f1b"
  op: "interior.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,B]"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,P],((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,B]>"
  tags: ["types", "deep"]
- id: "interior.subtype-0a2b873faa5a"
  op: "interior.subtype"
  args: ["Bool@[L,P] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@Q ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-e02b7bc87843"
  op: "interior.subtype"
  args: ["Bool@[A,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@C ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@[Q,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@C ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-a3baf924a396"
  op: "interior.subtype"
  args: ["Bool@L ->@[L,C] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@B Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@[L,P] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@B Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-42b90d93a6ce"
  op: "interior.subtype"
  args: ["Bool@L ->@H Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@C Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-17ab8d1dc5c8"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@C ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[P,Q] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@C ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@[P,C] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-adcf4c785688"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@B ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[C,Q] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-1e7af33132f4"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@C (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[L,B] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-d28235ed31dd"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@[P,H] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[L,C] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@[P,C] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@[P,C] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-acde3111fd72"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@[L,B] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@P ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@[L,P] ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@P ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-0241f1100303"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@C ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[L,P] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-c51113d23cd6"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[L,C] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,Q] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-c0db8a7b842b"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@Q Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-7291765a790e"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,Q] ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@B ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,B] ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@B ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-649da24f545a"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@B ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,C] ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-5fe1b84b2e40"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@C Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,Q] Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-f4cfc901adb7"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,B] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[B,H] Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@B Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@B Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-38ace0111872"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[P,Q]) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@A) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,Q]) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@A) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-aa57a04d378d"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[L,B]) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-86c993e39796"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@P Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@? Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@P Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,H] Bool@L>"
  tags: ["types", "deep"]
- id: "interior.subtype-a8d3d132c209"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@H Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-d7a6c841662d"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,C]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "interior.subtype-bcc64828f723"
  op: "interior.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,Q]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[A,B]"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,B],Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[A,B]>"
  tags: ["types", "deep"]
- id: "merge.subtype-8cfe62f0fd0f"
  op: "merge.subtype"
  args: ["Bool@B", "Bool@[L,B]", "Bool@[A,Q]"]
  result: "<Bool@B,Bool@[B,Q]>"
  tags: ["types"]
- id: "merge.subtype-2fd331459caf"
  op: "merge.subtype"
  args: ["Bool@L", "Bool@?", "Bool@L"]
  result: "<Bool@L,Bool@L>"
  tags: ["types"]
- id: "merge.subtype-fdc90d8d9eb1"
  op: "merge.subtype"
  args: ["Bool@H", "Bool@[L,Q]", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-f9c7b623e809"
  op: "merge.subtype"
  args: ["Bool@P", "Bool@[L,A]", "Bool@[B,Q]"]
  result: "<Bool@P,Bool@[B,Q]>"
  tags: ["types"]
- id: "merge.subtype-0f59db8c4c4e"
  op: "merge.subtype"
  args: ["Bool@P", "Bool@[P,A]", "Bool@[P,Q]"]
  result: "<Bool@P,Bool@[P,Q]>"
  tags: ["types"]
- id: "merge.subtype-5b5d6d1fd655"
  op: "merge.subtype"
  args: ["Bool@[L,A]", "Bool@?", "Bool@[L,A]"]
  result: "<Bool@[L,A],Bool@[L,A]>"
  tags: ["types"]
- id: "merge.subtype-7895ded23c34"
  op: "merge.subtype"
  args: ["Bool@[A,H]", "Bool@[L,Q]", "Bool@P"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-a2d1981a7683"
  op: "merge.subtype"
  args: ["Bool@L", "Bool@[L,P] ->@[L,P] Bool@[L,P]", "Bool@[P,C]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-41b3130d9ef5"
  op: "merge.subtype"
  args: ["Bool@H ->@A Bool@B", "Bool@H ->@[C,H] Bool@B", "Bool@[Q,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-87b0540cdb21"
  op: "merge.subtype"
  args: ["Bool@[A,Q]", "Bool@L ->@[Q,H] Bool@Q", "Bool@[L,B] ->@[L,Q] Bool@[P,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e1b5e6ed2aef"
  op: "merge.subtype"
  args: ["Bool@[A,H]", "Bool@L ->@[B,Q] Bool@[C,Q]", "Bool@L ->@Q Bool@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-815d69b1530a"
  op: "merge.subtype"
  args: ["Bool@B ->@Q Bool@[L,Q]", "Bool@B ->@? Bool@Q", "Bool@[L,Q] ->@[L,A] Bool@[B,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-18da087edadd"
  op: "merge.subtype"
  args: ["Bool@B ->@[A,Q] Bool@[Q,H]", "Bool@[L,A] ->@A Bool@?", "Bool@P ->@[L,B] Bool@[Q,H]"]
  result: "<Bool@B ->@A Bool@[Q,H],Bool@P ->@[A,B] Bool@[Q,H]>"
  tags: ["types"]
- id: "merge.subtype-53b1e8707c53"
  op: "merge.subtype"
  args: ["Bool@Q ->@[A,Q] Bool@A", "Bool@L ->@B Bool@L", "Bool@L ->@Q Bool@[L,A]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-10f254323d9f"
  op: "merge.subtype"
  args: ["Bool@L ->@[A,H] Bool@[A,H]", "Bool@L ->@H Bool@[P,B]", "Bool@L ->@H Bool@B"]
  result: "<Bool@L ->@[A,H] Bool@[A,B],Bool@L ->@H Bool@B>"
  tags: ["types"]
- id: "merge.subtype-6865442f6c74"
  op: "merge.subtype"
  args: ["Bool@L ->@[P,Q] Bool@[P,Q]", "Bool@[L,A] ->@H Bool@[P,Q]", "Bool@L ->@[Q,H] Bool@H"]
  result: "<Bool@L ->@[P,Q] Bool@[P,Q],Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-7e8a4e571fe8"
  op: "merge.subtype"
  args: ["Bool@C ->@L Bool@[C,H]", "Bool@C ->@H Bool@[A,Q]", "Bool@[P,C] ->@[P,B] Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-62f85d7f5026"
  op: "merge.subtype"
  args: ["Bool@H ->@B Bool@[C,H]", "Bool@[C,H] ->@Q Bool@[P,Q]", "Bool@[B,H] ->@B Bool@[P,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b34b7bbb8636"
  op: "merge.subtype"
  args: ["Bool@H ->@A Bool@L", "Bool@[C,H] ->@[Q,H] Bool@[P,B]", "Bool@C ->@H Bool@[P,H]"]
  result: "<Bool@H ->@A Bool@L,Bool@C ->@H Bool@[P,H]>"
  tags: ["types"]
- id: "merge.subtype-4c3d731ec67a"
  op: "merge.subtype"
  args: ["Bool@H ->@[L,B] Bool@[L,B]", "Bool@[P,A] ->@[P,H] Bool@L", "Bool@[P,A] ->@H Bool@B"]
  result: "<Bool@H ->@[L,B] Bool@L,Bool@[P,A] ->@H Bool@B>"
  tags: ["types"]
- id: "merge.subtype-2c5c4dfe0d4f"
  op: "merge.subtype"
  args: ["Bool@H ->@[C,H] Bool@[P,A]", "Bool@[A,H] ->@[C,H] Bool@[B,H]", "Bool@P ->@[P,Q] Bool@[B,H]"]
  result: "<Bool@H ->@[C,Q] Bool@[P,A],Bool@P ->@[C,Q] Bool@[B,H]>"
  tags: ["types"]
- id: "merge.subtype-34814e24783b"
  op: "merge.subtype"
  args: ["Bool@[B,Q] ->@[L,B] Bool@?", "Bool@B ->@H Bool@?", "Bool@B ->@[Q,H] Bool@L"]
  result: "<Bool@[B,Q] ->@[L,B] Bool@L,Bool@B ->@H Bool@L>"
  tags: ["types"]
- id: "merge.subtype-0a6ef2a730fe"
  op: "merge.subtype"
  args: ["Bool@[Q,H] ->@[L,B] Bool@A", "Bool@[B,H] ->@[L,C] Bool@A", "Bool@H ->@A Bool@H"]
  result: "<Bool@H ->@[L,P] Bool@A,Bool@H ->@A Bool@H>"
  tags: ["types"]
- id: "merge.subtype-bb8b73a6dd25"
  op: "merge.subtype"
  args: ["Bool@[L,B] ->@L Bool@H", "Bool@[L,A] ->@[L,Q] Bool@H", "Bool@L ->@C Bool@[A,H]"]
  result: "<Bool@[L,B] ->@L Bool@H,Bool@L ->@C Bool@H>"
  tags: ["types"]
- id: "merge.subtype-8c8d7af61dee"
  op: "merge.subtype"
  args: ["Bool@[L,Q] ->@[P,Q] Bool@?", "Bool@A ->@B Bool@[C,H]", "Bool@? ->@? Bool@Q"]
  result: "<Bool@[A,Q] ->@[P,B] Bool@[L,Q],Bool@[L,A] ->@[B,H] Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-141a0215f074"
  op: "merge.subtype"
  args: ["Bool@[L,A] ->@[P,C] Bool@[L,A]", "Bool@P ->@[C,Q] Bool@[A,H]", "Bool@[P,C] ->@[A,H] Bool@[B,Q]"]
  result: "<Bool@[P,A] ->@[P,C] Bool@[L,A],Bool@P ->@[Q,H] Bool@[B,Q]>"
  tags: ["types"]
- id: "merge.subtype-0023ef3e670a"
  op: "merge.subtype"
  args: ["Bool@[L,P] ->@P Bool@H", "Bool@P ->@[L,P] Bool@Q", "Bool@P ->@[L,C] Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-9db832d8a383"
  op: "merge.subtype"
  args: ["Bool@[A,B] ->@[Q,H] Bool@[A,H]", "Bool@[P,H] ->@[P,Q] Bool@[A,H]", "Bool@[L,B] ->@[P,H] Bool@[L,Q]"]
  result: "<Bool@[A,B] ->@Q Bool@[A,Q],Bool@[L,B] ->@[Q,H] Bool@[A,Q]>"
  tags: ["types"]
- id: "merge.subtype-b94ef9be15f1"
  op: "merge.subtype"
  args: ["Bool@[A,Q] ->@L Bool@[P,A]", "Bool@L ->@L Bool@Q", "Bool@L ->@[P,B] Bool@[A,H]"]
  result: "<Bool@[A,Q] ->@L Bool@[P,A],Bool@L ->@[P,B] Bool@[Q,H]>"
  tags: ["types"]
- id: "merge.subtype-3532996a23ba"
  op: "merge.subtype"
  args: ["Bool@[A,H] ->@C Bool@A", "Bool@[P,B] ->@[C,H] Bool@[A,Q]", "Bool@[P,Q] ->@[P,Q] Bool@[L,C]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e9ba4f60a147"
  op: "merge.subtype"
  args: ["Bool@[A,H] ->@[L,Q] Bool@[A,Q]", "Bool@[L,A] ->@[P,Q] Bool@[C,H]", "Bool@A ->@[C,Q] Bool@H"]
  result: "<Bool@[A,H] ->@[L,Q] Bool@[A,Q],Bool@A ->@[C,Q] Bool@H>"
  tags: ["types"]
- id: "merge.subtype-004f05eb8142"
  op: "merge.subtype"
  args: ["Bool@[P,C] ->@L Bool@[C,H]", "Bool@? ->@? Bool@C", "Bool@[L,A] ->@B Bool@[A,H]"]
  result: "<Bool@[P,C] ->@L Bool@C,Bool@[L,P] ->@B Bool@[Q,H]>"
  tags: ["types"]
- id: "merge.subtype-823977a0f48d"
  op: "merge.subtype"
  args: ["Bool@[P,H] ->@[L,B] Bool@B", "Bool@[L,Q] ->@[A,B] Bool@[L,B]", "Bool@[L,B] ->@A Bool@Q"]
  result: "<Bool@[P,H] ->@[L,A] Bool@B,Bool@[L,B] ->@A Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-2de5037c17ce"
  op: "merge.subtype"
  args: ["Bool@[P,H] ->@[L,B] Bool@C", "Bool@C ->@B Bool@[Q,H]", "Bool@? ->@B Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-dc5419e093e0"
  op: "merge.subtype"
  args: ["Bool@? ->@[P,H] Bool@H", "Bool@[L,B] ->@[P,H] Bool@[A,H]", "Bool@L ->@H Bool@[L,C]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-39482f2f3755"
  op: "merge.subtype"
  args: ["Bool@? ->@[P,A] Bool@[C,H]", "Bool@L ->@[A,B] Bool@Q", "Bool@L ->@[P,H] Bool@[C,Q]"]
  result: "<Bool@? ->@[P,A] Bool@[C,Q],Bool@L ->@[A,H] Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-4bbc7fa6aafd"
  op: "merge.subtype"
  args: ["Bool@Q ->@B Bool@C", "Bool@L ->@[L,Q] Bool@Q", "Bool@L ->@[Q,H] Bool@[C,H] ->@[C,H] Bool@[C,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-9747ac9b4b07"
  op: "merge.subtype"
  args: ["(Bool@[P,H] ->@[P,H] Bool@[P,H]) ->@P Bool@P", "Bool@[L,B] ->@[L,B] Bool@[P,B]", "Bool@[L,A] ->@[L,A] Bool@[P,Q]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-1d2de6f4ac36"
  op: "merge.subtype"
  args: ["Bool@? ->@B Bool@[L,Q] ->@[C,Q] Bool@[P,B]", "Bool@[L,P] ->@? Bool@[L,A] ->@[P,H] Bool@B", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-5625b7850ea8"
  op: "merge.subtype"
  args: ["Bool@Q ->@P Bool@[C,H] ->@[P,H] Bool@P", "Bool@[P,A] ->@A Bool@L ->@Q Bool@[L,C]", "Bool@P ->@[A,H] Bool@[L,P] ->@Q Bool@[C,Q]"]
  result: "<Bool@Q ->@P Bool@[C,H] ->@[P,Q] Bool@P,Bool@P ->@[A,H] Bool@L ->@Q Bool@[C,Q]>"
  tags: ["types"]
- id: "merge.subtype-4eba26429317"
  op: "merge.subtype"
  args: ["(Bool@Q ->@[L,Q] Bool@C) ->@Q Bool@B", "(Bool@C ->@[P,A] Bool@[L,A]) ->@[C,Q] Bool@[L,B]", "(Bool@H ->@[L,C] Bool@?) ->@Q Bool@Q"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-baa339f8207d"
  op: "merge.subtype"
  args: ["Bool@H ->@[C,H] Bool@[L,B] ->@? Bool@[A,H]", "Bool@C ->@[P,H] Bool@H ->@[P,Q] Bool@H", "Bool@[C,Q] ->@[P,Q] Bool@[P,H] ->@C Bool@[B,H]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-be701ebb9d49"
  op: "merge.subtype"
  args: ["(Bool@P ->@A Bool@[C,H]) ->@H Bool@?", "(Bool@P ->@A Bool@H) ->@[Q,H] Bool@B", "(Bool@? ->@A Bool@[P,C]) ->@H Bool@B"]
  result: "<(Bool@P ->@A Bool@H) ->@H Bool@[L,B],(Bool@[P,H] ->@A Bool@[P,C]) ->@H Bool@B>"
  tags: ["types"]
- id: "merge.subtype-54a7720e41d4"
  op: "merge.subtype"
  args: ["(Bool@[L,Q] ->@[A,B] Bool@[L,A]) ->@C Bool@H", "(Bool@[L,B] ->@[L,A] Bool@[L,B]) ->@? Bool@H", "(Bool@[A,Q] ->@P Bool@[L,B]) ->@? Bool@H"]
  result: "<(Bool@[L,B] ->@[A,B] Bool@[L,A]) ->@C Bool@H,(Bool@[A,Q] ->@P Bool@[L,A]) ->@[C,H] Bool@H>"
  tags: ["types"]
- id: "merge.subtype-fc40266509a8"
  op: "merge.subtype"
  args: ["(Bool@[A,H] ->@C Bool@[L,Q]) ->@B Bool@[C,H]", "(Bool@[Q,H] ->@C Bool@A) ->@B Bool@[Q,H]", "(Bool@[P,H] ->@[L,P] Bool@A) ->@[C,H] Bool@?"]
  result: "<(Bool@[A,H] ->@C Bool@[A,Q]) ->@B Bool@[C,H],(Bool@[Q,H] ->@[L,P] Bool@A) ->@[Q,H] Bool@[Q,H]>"
  tags: ["types"]
- id: "merge.subtype-eabd8ee92dd2"
  op: "merge.subtype"
  args: ["(Bool@[A,H] ->@[A,B] Bool@A) ->@[C,H] Bool@[C,H]", "(Bool@[Q,H] ->@A Bool@[L,B]) ->@[A,Q] Bool@[L,Q]", "(Bool@[Q,H] ->@A Bool@[L,B]) ->@[C,H] Bool@[A,Q]"]
  result: "<(Bool@[A,H] ->@[A,B] Bool@A) ->@[C,Q] Bool@[C,Q],(Bool@[Q,H] ->@A Bool@[L,A]) ->@[Q,H] Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-e9d3ca75fc58"
  op: "merge.subtype"
  args: ["(Bool@? ->@A Bool@[A,Q]) ->@Q Bool@[A,Q]", "(Bool@Q ->@A Bool@[P,B]) ->@Q Bool@?", "(Bool@[P,H] ->@[L,A] Bool@[L,B]) ->@Q Bool@B"]
  result: "<(Bool@[L,Q] ->@A Bool@[A,Q]) ->@Q Bool@[A,B],(Bool@[Q,H] ->@[L,A] Bool@[L,B]) ->@Q Bool@B>"
  tags: ["types"]
- id: "merge.subtype-1e1bf369ba25"
  op: "merge.subtype"
  args: ["(Bool@L ->@H Bool@[L,Q]) ->@H Bool@[B,Q] ->@? Bool@[L,A]", "(Bool@[L,B] ->@[Q,H] Bool@[L,C]) ->@[B,H] Bool@[A,Q] ->@P Bool@B", "(Bool@[L,A] ->@[B,H] Bool@?) ->@? Bool@[L,Q] ->@[P,H] Bool@Q"]
  result: "<(Bool@L ->@H Bool@[L,Q]) ->@H Bool@[B,Q] ->@[L,P] Bool@[L,A],(Bool@[L,A] ->@[B,H] Bool@[L,C]) ->@H Bool@[L,Q] ->@[P,H] Bool@Q>"
  tags: ["types"]
- id: "merge.subtype-1637e9e7951d"
  op: "merge.subtype"
  args: ["(Bool@? ->@[A,H] Bool@C) ->@[L,Q] Bool@? ->@? Bool@C", "(Bool@[P,Q] ->@B Bool@[P,Q]) ->@[L,C] Bool@[L,B] ->@P Bool@L", "(Bool@A ->@P Bool@[L,P]) ->@[P,H] Bool@P ->@P Bool@[L,B]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-6eb18197be14"
  op: "merge.subtype"
  args: ["(Bool@? ->@? Bool@[C,Q]) ->@[P,H] Bool@? ->@[P,H] Bool@[L,P]", "(Bool@H ->@[P,H] Bool@[P,Q]) ->@[C,H] Bool@P ->@[P,H] Bool@[P,B]", "(Bool@[C,H] ->@[P,C] Bool@Q) ->@H Bool@[P,B] ->@[C,H] Bool@?"]
  result: "<(Bool@? ->@[P,H] Bool@Q) ->@[P,H] Bool@[P,H] ->@[P,H] Bool@[L,P],(Bool@H ->@[P,C] Bool@Q) ->@H Bool@P ->@[C,H] Bool@[P,H]>"
  tags: ["types"]
- id: "merge.subtype-fb16564a11fd"
  op: "merge.subtype"
  args: ["((((Bool@[P,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[C,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[L,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@[C,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@[L,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-5802ead00783"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[L,B] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@[P,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-d685b161eae8"
  op: "merge.subtype"
  args: ["((((Bool@L ->@H Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@C Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-ea8d9522f2be"
  op: "merge.subtype"
  args: ["((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@[P,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@[A,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-25c423640304"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@C) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[L,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@A) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-c64907d01a6e"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@P) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@P) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-a4f0b597b933"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[A,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@B Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@[A,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-95b6b34e044f"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@[A,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@H Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-a6bd4a0fe6ac"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[P,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@C) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@[P,C]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-027c3a3743b3"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@[B,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@A) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-88643963df6c"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@H Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8e09bafceaa9"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,C] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[P,B] Bool@L) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[A,H] Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[A,H] Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-c7e524f933db"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,H]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@P) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-75adcc3be8b8"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,A]) ->@L Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,A]) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,P]) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,A]) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-9db3fd58109a"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@? Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,A] Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-8be0f8093ef8"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,B] Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-df11373e777f"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,Q]) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-9b77f977308d"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@C) ->@L Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@P) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8579ffd86202"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@C Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@A Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-f31e437b27f2"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,Q] Bool@L"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@P Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,Q] Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-0ce3a92af814"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,A]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,H]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,C]"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@P,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@C>"
  tags: ["types", "deep"]
- id: "merge.subtype-27b766fba12b"
  op: "merge.subtype"
  args: ["((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@C", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,A]", "((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@?"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8c4fbe617577"
  op: "merge.subtype"
  args: ["Bool@[C,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[C,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[P,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@[C,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@[P,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-1a5e87a31651"
  op: "merge.subtype"
  args: ["Bool@[A,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@[P,A] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@H ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-af1ece3d015a"
  op: "merge.subtype"
  args: ["Bool@L ->@[P,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@? Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@B Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@[P,B] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@B Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-27ba0d2b6d84"
  op: "merge.subtype"
  args: ["Bool@L ->@B Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@[B,H] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-77ca02948292"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@P ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@C ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[C,Q] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-aea3d35bf112"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@[A,Q] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@? ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@[Q,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@Q ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@Q ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-94f535904d39"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@? (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@? (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@B (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@[L,B] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@B (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-79cec2f1b3ed"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@H (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[C,Q] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@[P,Q] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-0b8071fe860c"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[B,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[C,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@[Q,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-61bf6e23ef2f"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@B ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@[L,A] ->@L Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-22789e0ee6b5"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[C,H] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,H] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@[A,H] Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@[Q,H] Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@[A,H] Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-f1a61ad0be2f"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,C] Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@H Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@? Bool@L ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-8fbdee04412b"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[A,H] ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,H] ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@Q ->@L Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[A,Q] ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@Q ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-9d72964c5b8b"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,P] ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@H ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[A,B] ->@L Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-acdf4cbf73aa"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[L,Q] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[L,P] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@Q Bool@L) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-0c0368356eb6"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@B Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[B,H] Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[P,Q] Bool@L) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@B Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[P,B] Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-29886a83ea5e"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,H]) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[Q,H]) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-2602e5d99e11"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@B) ->@L Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,H]) ->@L Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-748d867c1fc0"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@H Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[L,A] Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-9bb8a6c9ac23"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@? Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[A,H] Bool@L", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,Q] Bool@L"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[L,Q] Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[A,Q] Bool@L>"
  tags: ["types", "deep"]
- id: "merge.subtype-36c4e76a62c5"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[Q,H]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[L,P]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,H]"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "merge.subtype-165246782f97"
  op: "merge.subtype"
  args: ["Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,A]", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C", "Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[L,Q]"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@P,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,Q]>"
  tags: ["types", "deep"]
- id: "compose.subtype-0ea9ab7c5cfa"
  op: "compose.subtype"
  args: ["<Bool@L,Bool@[C,Q]>", "<Bool@[L,A],Bool@[Q,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f586d3d05e3d"
  op: "compose.subtype"
  args: ["<Bool@A,Bool@[A,H]>", "<Bool@[A,Q],Bool@[A,Q]>"]
  result: "<Bool@A,Bool@[A,Q]>"
  tags: ["types"]
- id: "compose.subtype-0cf297b572fc"
  op: "compose.subtype"
  args: ["<Bool@[L,C],Bool@C>", "<Bool@[P,B],Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f2a4edee10a8"
  op: "compose.subtype"
  args: ["<Bool@[L,A],Bool@Q>", "<Bool@B,Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-72e7747541c9"
  op: "compose.subtype"
  args: ["<Bool@B,Bool@Q>", "<Bool@[L,B] ->@B Bool@Q,Bool@[L,P] ->@[B,Q] Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7885e9736584"
  op: "compose.subtype"
  args: ["<Bool@L,Bool@[C,H]>", "<Bool@[L,Q] ->@A Bool@[A,H],Bool@[L,Q] ->@A Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a9b74688724e"
  op: "compose.subtype"
  args: ["<Bool@C,Bool@[C,Q]>", "<Bool@L ->@[L,B] Bool@[C,Q],Bool@L ->@? Bool@[C,Q]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3fc5f09968f5"
  op: "compose.subtype"
  args: ["<Bool@H,Bool@H>", "<Bool@[C,H] ->@[L,Q] Bool@A,Bool@[P,C] ->@Q Bool@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-0f537ee0458c"
  op: "compose.subtype"
  args: ["<Bool@B ->@[P,A] Bool@L,Bool@B ->@A Bool@[L,Q]>", "<Bool@[A,H] ->@A Bool@[L,C],Bool@[A,B] ->@[A,H] Bool@[P,H]>"]
  result: "<Bool@B ->@[P,A] Bool@L,Bool@[A,B] ->@[A,H] Bool@[P,H]>"
  tags: ["types"]
- id: "compose.subtype-029e02145417"
  op: "compose.subtype"
  args: ["<Bool@Q ->@[L,C] Bool@P,Bool@C ->@C Bool@P>", "<Bool@[L,Q] ->@[C,H] Bool@[L,A],Bool@[L,C] ->@[C,H] Bool@[L,Q]>"]
  result: "<Bool@Q ->@[L,C] Bool@P,Bool@[L,C] ->@[C,H] Bool@[P,Q]>"
  tags: ["types"]
- id: "compose.subtype-c9d112eb3370"
  op: "compose.subtype"
  args: ["<Bool@C ->@L Bool@[A,H],Bool@[P,C] ->@H Bool@[Q,H]>", "<Bool@[P,Q] ->@[A,H] Bool@[B,H],Bool@[P,B] ->@[Q,H] Bool@[B,H]>"]
  result: "<Bool@C ->@L Bool@[A,H],Bool@P ->@H Bool@[Q,H]>"
  tags: ["types"]
- id: "compose.subtype-6b1b99dba4d6"
  op: "compose.subtype"
  args: ["<Bool@C ->@[P,A] Bool@A,Bool@P ->@[P,A] Bool@Q>", "<Bool@[L,P] ->@[L,Q] Bool@Q,Bool@L ->@[L,Q] Bool@Q>"]
  result: "<Bool@C ->@[P,A] Bool@A,Bool@L ->@[P,Q] Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-6a03d52a09eb"
  op: "compose.subtype"
  args: ["<Bool@H ->@H Bool@Q,Bool@H ->@H Bool@Q>", "<Bool@[P,H] ->@H Bool@[B,Q],Bool@L ->@H Bool@[B,H]>"]
  result: "<Bool@H ->@H Bool@Q,Bool@L ->@H Bool@[Q,H]>"
  tags: ["types"]
- id: "compose.subtype-4c4081e69900"
  op: "compose.subtype"
  args: ["<Bool@H ->@[L,Q] Bool@[B,Q],Bool@[A,B] ->@[B,Q] Bool@[B,Q]>", "<Bool@[P,H] ->@[P,Q] Bool@[B,Q],Bool@[P,B] ->@[P,Q] Bool@[B,Q]>"]
  result: "<Bool@H ->@[L,Q] Bool@[B,Q],Bool@[P,B] ->@[B,Q] Bool@[B,Q]>"
  tags: ["types"]
- id: "compose.subtype-70c0cb310b9f"
  op: "compose.subtype"
  args: ["<Bool@H ->@[A,H] Bool@A,Bool@Q ->@H Bool@[A,H]>", "<Bool@Q ->@[B,H] Bool@C,Bool@Q ->@H Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-10bd646e17c0"
  op: "compose.subtype"
  args: ["<Bool@[B,Q] ->@P Bool@P,Bool@[L,C] ->@[P,H] Bool@P>", "<Bool@P ->@C Bool@[L,A],Bool@P ->@Q Bool@A>"]
  result: "<Bool@[B,Q] ->@P Bool@P,Bool@P ->@Q Bool@A>"
  tags: ["types"]
- id: "compose.subtype-4e4dd7ffe34a"
  op: "compose.subtype"
  args: ["<Bool@[B,H] ->@A Bool@[A,Q],Bool@B ->@[Q,H] Bool@[Q,H]>", "<Bool@[A,Q] ->@[C,Q] Bool@[B,Q],Bool@[A,B] ->@[Q,H] Bool@[B,Q]>"]
  result: "<Bool@[B,H] ->@A Bool@[A,Q],Bool@[A,B] ->@[Q,H] Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-17c2f66e65ce"
  op: "compose.subtype"
  args: ["<Bool@[L,Q] ->@P Bool@C,Bool@L ->@[A,H] Bool@[C,H]>", "<Bool@L ->@B Bool@P,Bool@L ->@[B,Q] Bool@[P,A]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d754bb918c8b"
  op: "compose.subtype"
  args: ["<Bool@[L,C] ->@[P,A] Bool@P,Bool@[L,C] ->@[P,B] Bool@[P,H]>", "<Bool@[P,H] ->@P Bool@[P,A],Bool@[P,H] ->@[P,H] Bool@[P,H]>"]
  result: "<Bool@[P,C] ->@P Bool@P,Bool@[P,C] ->@[P,H] Bool@[P,H]>"
  tags: ["types"]
- id: "compose.subtype-758be3439534"
  op: "compose.subtype"
  args: ["<Bool@[C,Q] ->@A Bool@[P,H],Bool@[C,Q] ->@Q Bool@H>", "<Bool@[C,Q] ->@[B,Q] Bool@?,Bool@[P,A] ->@[B,H] Bool@[A,H]>"]
  result: "<Bool@[C,Q] ->@A Bool@[P,H],Bool@[P,A] ->@[Q,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-858c8f25d772"
  op: "compose.subtype"
  args: ["<Bool@[C,Q] ->@[Q,H] Bool@C,Bool@[P,Q] ->@[Q,H] Bool@[C,H]>", "<Bool@[P,A] ->@L Bool@[L,Q],Bool@P ->@H Bool@[C,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-1ac7ae0b74ec"
  op: "compose.subtype"
  args: ["<Bool@[C,Q] ->@[L,A] Bool@[P,H],Bool@[C,Q] ->@[L,A] Bool@[P,H]>", "<Bool@C ->@L Bool@[Q,H],Bool@C ->@[P,H] Bool@H>"]
  result: "<Bool@[C,Q] ->@L Bool@[P,H],Bool@C ->@[P,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-c09b9bf12ce3"
  op: "compose.subtype"
  args: ["<Bool@[C,Q] ->@[P,Q] Bool@[L,Q],Bool@[P,Q] ->@[P,Q] Bool@?>", "<Bool@C ->@[P,Q] Bool@B,Bool@C ->@[C,Q] Bool@B>"]
  result: "<Bool@[C,Q] ->@[P,Q] Bool@[L,B],Bool@C ->@[C,Q] Bool@B>"
  tags: ["types"]
- id: "compose.subtype-4eb54ed10b90"
  op: "compose.subtype"
  args: ["<Bool@[C,H] ->@L Bool@C,Bool@[C,H] ->@[P,Q] Bool@C>", "<Bool@C ->@[Q,H] Bool@[P,C],Bool@P ->@[Q,H] Bool@[P,C]>"]
  result: "<Bool@[C,H] ->@L Bool@C,Bool@P ->@[Q,H] Bool@C>"
  tags: ["types"]
- id: "compose.subtype-263b5bb79b6e"
  op: "compose.subtype"
  args: ["<Bool@[A,B] ->@[P,C] Bool@[L,P],Bool@[A,B] ->@C Bool@[B,H]>", "<Bool@[P,H] ->@C Bool@Q,Bool@P ->@[C,Q] Bool@Q>"]
  result: "<Bool@[A,B] ->@[P,C] Bool@[L,P],Bool@P ->@[C,Q] Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-d6c5fd1601fd"
  op: "compose.subtype"
  args: ["<Bool@[A,Q] ->@L Bool@L,Bool@[P,Q] ->@[L,B] Bool@C>", "<Bool@[C,Q] ->@L Bool@[B,H],Bool@[C,Q] ->@L Bool@[B,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-f77642e33566"
  op: "compose.subtype"
  args: ["<Bool@[P,Q] ->@? Bool@[P,A],Bool@P ->@[P,H] Bool@[P,A]>", "<Bool@[L,Q] ->@[B,H] Bool@L,Bool@[L,Q] ->@[B,H] Bool@[L,Q]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6f2a1261d129"
  op: "compose.subtype"
  args: ["<Bool@[P,Q] ->@? Bool@[P,A],Bool@[P,Q] ->@[A,H] Bool@[B,Q]>", "<Bool@[A,Q] ->@[C,H] Bool@B,Bool@[L,B] ->@H Bool@Q>"]
  result: "<Bool@[A,Q] ->@? Bool@[P,A],Bool@[L,B] ->@H Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-8a2e72ce2789"
  op: "compose.subtype"
  args: ["<Bool@[P,H] ->@H Bool@[L,A],Bool@[P,B] ->@H Bool@[Q,H]>", "<Bool@[A,B] ->@[B,H] Bool@[L,Q],Bool@[A,B] ->@H Bool@Q>"]
  result: "<Bool@[A,H] ->@H Bool@[L,A],Bool@[A,B] ->@H Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-092a0f4e7718"
  op: "compose.subtype"
  args: ["<Bool@[P,H] ->@P Bool@[C,H],Bool@[L,Q] ->@[P,C] Bool@[Q,H]>", "<Bool@? ->@[P,Q] Bool@[B,H],Bool@[L,C] ->@[P,H] Bool@[Q,H]>"]
  result: "<Bool@[P,H] ->@P Bool@[C,H],Bool@[L,C] ->@[P,H] Bool@[Q,H]>"
  tags: ["types"]
- id: "compose.subtype-472cbac3f30d"
  op: "compose.subtype"
  args: ["<Bool@[P,H] ->@[A,H] Bool@Q,Bool@? ->@[Q,H] Bool@[Q,H]>", "<Bool@C ->@[A,H] Bool@[P,Q],Bool@C ->@[Q,H] Bool@Q>"]
  result: "<Bool@[C,H] ->@[A,H] Bool@Q,Bool@C ->@[Q,H] Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-259a90ffbb79"
  op: "compose.subtype"
  args: ["<Bool@[P,A] ->@[L,P] Bool@[C,Q],Bool@[L,P] ->@A Bool@Q>", "<Bool@[L,A] ->@A Bool@[C,H],Bool@L ->@A Bool@[C,H]>"]
  result: "<Bool@[P,A] ->@[L,P] Bool@[C,Q],Bool@L ->@A Bool@[Q,H]>"
  tags: ["types"]
- id: "compose.subtype-4e823f18b27f"
  op: "compose.subtype"
  args: ["<Bool@? ->@[B,Q] Bool@C,Bool@[L,A] ->@[B,H] Bool@C>", "<Bool@L ->@[A,H] Bool@[L,C],Bool@L ->@[Q,H] Bool@C>"]
  result: "<Bool@? ->@[B,Q] Bool@C,Bool@L ->@[Q,H] Bool@C>"
  tags: ["types"]
- id: "compose.subtype-93c89fef7ea3"
  op: "compose.subtype"
  args: ["<Bool@Q ->@C Bool@P,Bool@Q ->@H Bool@[P,C]>", "<(Bool@[L,P] ->@[P,H] Bool@L) ->@[L,Q] Bool@[C,H],(Bool@P ->@[L,Q] Bool@L) ->@Q Bool@[Q,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-92aec1f15e33"
  op: "compose.subtype"
  args: ["<Bool@B ->@Q Bool@[C,Q] ->@[C,Q] Bool@[B,H],Bool@B ->@[Q,H] Bool@[L,C] ->@[C,Q] Bool@H>", "<Bool@B ->@[C,Q] Bool@C ->@C Bool@H,Bool@[L,A] ->@Q Bool@[L,P] ->@[Q,H] Bool@H>"]
  result: "<Bool@B ->@Q Bool@[C,Q] ->@C Bool@[B,H],Bool@[L,A] ->@Q Bool@[L,P] ->@[Q,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-1a8f885615f3"
  op: "compose.subtype"
  args: ["<(Bool@L ->@[Q,H] Bool@[A,Q]) ->@Q Bool@P,(Bool@L ->@P Bool@A) ->@[Q,H] Bool@[P,C]>", "<(Bool@L ->@P Bool@H) ->@[Q,H] Bool@[P,B],(Bool@P ->@[L,P] Bool@B) ->@H Bool@[P,B]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-131dc6f1d157"
  op: "compose.subtype"
  args: ["<Bool@C ->@[L,P] Bool@[A,Q] ->@H Bool@C,Bool@P ->@? Bool@[L,B] ->@H Bool@[C,Q]>", "<Bool@[P,B] ->@[A,H] Bool@[B,Q] ->@Q Bool@C,Bool@[P,A] ->@H Bool@B ->@Q Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7c2dff45bbbd"
  op: "compose.subtype"
  args: ["<(Bool@P ->@? Bool@[Q,H]) ->@[L,C] Bool@A,(Bool@H ->@[L,B] Bool@[C,H]) ->@[Q,H] Bool@A>", "<(Bool@H ->@[L,Q] Bool@[B,Q]) ->@[L,Q] Bool@A,(Bool@H ->@[L,B] Bool@[B,Q]) ->@[L,Q] Bool@A>"]
  result: "<(Bool@P ->@? Bool@[Q,H]) ->@[L,C] Bool@A,(Bool@H ->@[L,B] Bool@[B,Q]) ->@Q Bool@A>"
  tags: ["types"]
- id: "compose.subtype-af294a85f125"
  op: "compose.subtype"
  args: ["<(Bool@[B,H] ->@[Q,H] Bool@B) ->@B Bool@Q,(Bool@H ->@[L,Q] Bool@B) ->@Q Bool@[Q,H]>", "<(Bool@[Q,H] ->@[P,A] Bool@[B,Q]) ->@[L,P] Bool@[L,Q],(Bool@H ->@P Bool@[L,Q]) ->@P Bool@Q>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ed5980dde294"
  op: "compose.subtype"
  args: ["<(Bool@[L,B] ->@B Bool@[P,B]) ->@[B,Q] Bool@P,(Bool@[A,B] ->@[P,B] Bool@[P,B]) ->@[B,H] Bool@P>", "<(Bool@[P,H] ->@Q Bool@A) ->@[L,Q] Bool@[L,A],(Bool@H ->@[L,B] Bool@[P,A]) ->@H Bool@[P,H]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-102262c1264a"
  op: "compose.subtype"
  args: ["<(Bool@[P,B] ->@Q Bool@[L,Q]) ->@A Bool@P,(Bool@B ->@[A,Q] Bool@[L,A]) ->@[A,Q] Bool@H>", "<(Bool@B ->@[P,H] Bool@L) ->@[P,Q] Bool@?,(Bool@[B,H] ->@P Bool@L) ->@Q Bool@[Q,H]>"]
  result: "<(Bool@[P,B] ->@Q Bool@[L,Q]) ->@A Bool@P,(Bool@[B,H] ->@P Bool@L) ->@Q Bool@H>"
  tags: ["types"]
- id: "compose.subtype-633c18e679df"
  op: "compose.subtype"
  args: ["<(Bool@[P,B] ->@[Q,H] Bool@H) ->@[C,Q] Bool@A,(Bool@B ->@[B,H] Bool@H) ->@Q Bool@A>", "<(Bool@B ->@[B,H] Bool@H) ->@[A,Q] Bool@[L,A],(Bool@[B,Q] ->@L Bool@[L,P]) ->@[A,H] Bool@[C,H]>"]
  result: "<(Bool@[P,B] ->@[Q,H] Bool@H) ->@[C,Q] Bool@A,(Bool@[B,Q] ->@L Bool@[L,P]) ->@[Q,H] Bool@[Q,H]>"
  tags: ["types"]
- id: "compose.subtype-be97ce131dd2"
  op: "compose.subtype"
  args: ["<Bool@[P,H] ->@B Bool@[P,H] ->@[L,P] Bool@[L,C],Bool@[P,B] ->@[B,H] Bool@P ->@P Bool@[P,C]>", "<Bool@B ->@[A,B] Bool@P ->@[L,A] Bool@[L,C],Bool@[P,B] ->@B Bool@L ->@A Bool@[P,H]>"]
  result: "<Bool@[B,H] ->@B Bool@[P,H] ->@[L,P] Bool@[L,C],Bool@[P,B] ->@B Bool@L ->@A Bool@[P,H]>"
  tags: ["types"]
- id: "compose.subtype-453532a76d0b"
  op: "compose.subtype"
  args: ["<Bool@[P,H] ->@L Bool@B ->@[A,B] Bool@B,Bool@P ->@? Bool@B ->@[A,Q] Bool@Q>", "<Bool@[P,C] ->@[B,Q] Bool@[A,Q] ->@[A,B] Bool@[L,C],Bool@P ->@Q Bool@[A,Q] ->@Q Bool@[P,C]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7f2be05a21e4"
  op: "compose.subtype"
  args: ["<(Bool@B ->@[P,C] Bool@[L,Q]) ->@[B,H] Bool@P ->@C Bool@[L,C],(Bool@B ->@P Bool@L) ->@H Bool@P ->@Q Bool@[P,C]>", "<(Bool@[L,B] ->@[L,B] Bool@[A,H]) ->@[P,H] Bool@[P,Q] ->@[L,Q] Bool@C,(Bool@B ->@[L,P] Bool@[L,Q]) ->@H Bool@[P,Q] ->@Q Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7f228ab4dd15"
  op: "compose.subtype"
  args: ["<(Bool@Q ->@[Q,H] Bool@[P,B]) ->@[L,A] Bool@[A,H] ->@[A,B] Bool@[P,Q],(Bool@Q ->@[C,H] Bool@P) ->@A Bool@[L,B] ->@B Bool@[P,H]>", "<(Bool@[L,A] ->@H Bool@P) ->@[L,Q] Bool@P ->@B Bool@C,(Bool@[A,H] ->@B Bool@P) ->@[B,Q] Bool@P ->@[B,H] Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-4ca3d95d9bd5"
  op: "compose.subtype"
  args: ["<(Bool@C ->@[A,H] Bool@[L,C]) ->@[L,P] Bool@L ->@C Bool@L,(Bool@[C,Q] ->@A Bool@[L,P]) ->@[L,P] Bool@L ->@[Q,H] Bool@[B,H]>", "<(Bool@? ->@A Bool@[L,P]) ->@P Bool@[L,P] ->@[L,Q] Bool@Q,(Bool@[P,H] ->@[L,A] Bool@L) ->@[Q,H] Bool@[L,P] ->@H Bool@Q>"]
  result: "<(Bool@C ->@[A,H] Bool@[L,C]) ->@[L,P] Bool@L ->@C Bool@L,(Bool@[C,H] ->@[L,A] Bool@L) ->@[Q,H] Bool@L ->@H Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-27f69d915615"
  op: "compose.subtype"
  args: ["<(Bool@P ->@H Bool@[Q,H]) ->@L Bool@H ->@? Bool@B,(Bool@[P,Q] ->@L Bool@[Q,H]) ->@L Bool@H ->@H Bool@[Q,H]>", "<(Bool@P ->@L Bool@H) ->@L Bool@H ->@? Bool@[C,Q],(Bool@P ->@L Bool@L) ->@[P,A] Bool@H ->@[Q,H] Bool@[C,Q]>"]
  result: "<(Bool@P ->@H Bool@H) ->@L Bool@H ->@? Bool@B,(Bool@P ->@L Bool@L) ->@[P,A] Bool@H ->@H Bool@Q>"
  tags: ["types"]
- id: "compose.subtype-f98e7dbcafde"
  op: "compose.subtype"
  args: ["<(Bool@[P,C] ->@P Bool@B) ->@[A,Q] Bool@[L,B] ->@A Bool@[P,C],(Bool@[B,H] ->@P Bool@P) ->@[A,H] Bool@[L,B] ->@A Bool@[P,H]>", "<(Bool@[B,H] ->@[P,Q] Bool@[P,B]) ->@[P,B] Bool@[L,B] ->@[P,A] Bool@P,(Bool@[Q,H] ->@P Bool@[P,B]) ->@B Bool@L ->@A Bool@[P,H]>"]
  result: "<(Bool@[P,C] ->@P Bool@B) ->@[A,B] Bool@[L,B] ->@A Bool@P,(Bool@[Q,H] ->@P Bool@P) ->@B Bool@L ->@A Bool@[P,H]>"
  tags: ["types"]
- id: "compose.subtype-eef8701144b5"
  op: "compose.subtype"
  args: ["<(Bool@[P,A] ->@Q Bool@[P,C]) ->@[L,B] Bool@[P,H] ->@L Bool@Q,(Bool@A ->@[L,Q] Bool@P) ->@[L,B] Bool@[P,A] ->@[P,C] Bool@H>", "<(Bool@A ->@[L,Q] Bool@P) ->@A Bool@[A,Q] ->@C Bool@H,(Bool@[A,Q] ->@[L,Q] Bool@P) ->@Q Bool@[L,A] ->@[C,H] Bool@H>"]
  result: "<(Bool@[P,A] ->@Q Bool@[P,C]) ->@[L,A] Bool@[A,H] ->@L Bool@Q,(Bool@[A,Q] ->@[L,Q] Bool@P) ->@Q Bool@[L,A] ->@[C,H] Bool@H>"
  tags: ["types"]
- id: "compose.subtype-b27dc957dcfb"
  op: "compose.subtype"
  args: ["<((((Bool@[L,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@[Q,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@[A,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-539846328d0a"
  op: "compose.subtype"
  args: ["<((((Bool@[B,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@B ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@? ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@[L,Q] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@[B,H] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@[L,B] ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-06d2ace69dd1"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@[P,A] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@[L,Q] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@[C,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@[P,A] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@[Q,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-043d030ee4e0"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@[B,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-313d7e53375f"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-924987c130e1"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@[L,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@B) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@[P,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@[A,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@[L,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@[B,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-892b80b6b040"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@[P,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@[L,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@P Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@[A,B] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@P Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-2763824f8272"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@A Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@[A,H] Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-c6858847796e"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@[P,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-d6a40eaf1e36"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@[Q,H]) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@Q) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-bb638a399a80"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,Q] Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[P,Q] Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[P,H] Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,Q] Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-3d8e007c3d1f"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@C Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@[L,C] Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@C Bool@L) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-558d3ee97808"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,B]) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,Q]) ->@L Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,Q]) ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-bc35020acc58"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@H) ->@L Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[B,Q]) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@[B,Q]) ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-463ebc427b1e"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@C Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@C Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@P Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[L,P] Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-873325732d5c"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[C,H] Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[C,H] Bool@L) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[Q,H] Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-1ff65c0c62fd"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@P) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@P) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[C,Q]) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,Q]) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-23ca3484b915"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[L,B]) ->@L Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[B,Q]) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,Q]) ->@L Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@B) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,B]) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-9bcdab918c05"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[B,H] Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[B,H] Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[P,B] Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-73cd4dfe00fa"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[A,H] Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[B,H] Bool@L>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@[A,Q] Bool@L,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@Q Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-129f41c223bf"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@A,((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@H>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,C],((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@C>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-a812f32076e3"
  op: "compose.subtype"
  args: ["<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,C],((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@Q>", "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,H],((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[A,H]>"]
  result: "<((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[P,C],((((Bool@L ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@L) ->@L Bool@[Q,H]>"
  tags: ["types", "deep"]
- id: "compose.subtype-8991ec49566d"
  op: "compose.subtype"
  args: ["<Bool@Q ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@B ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@[B,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@? ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@Q ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@[L,B] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-14171b47bb71"
  op: "compose.subtype"
  args: ["<Bool@[B,H] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@B ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@Q ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@[L,Q] ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-526e6e07af7e"
  op: "compose.subtype"
  args: ["<Bool@L ->@[Q,H] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@H Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@Q Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@Q Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-3811d17a3ca6"
  op: "compose.subtype"
  args: ["<Bool@L ->@C Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@C Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@[P,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@[P,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@C Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@[C,Q] Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-5060476a1099"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@P ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@P ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@[C,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@? ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-c35f7dbd7bfc"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@[A,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@A ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@[A,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@[P,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@[A,H] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@[P,A] ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-24cefaa77498"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@[L,P] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@C (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-6b55e73412e1"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@[P,Q] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@[C,Q] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@C (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@C (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@[P,C] (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@C (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-d8dffa1007a1"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@[A,Q] ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@[A,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@[P,C] ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@C ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-a54096854df4"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@[L,Q] ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@[P,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@C ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@[Q,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@[L,C] ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@[Q,H] ->@L Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-60c0f3a8f666"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,H] Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@[P,H] Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@C Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@C Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@[C,H] Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@C Bool@L ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-bc2ab878afcf"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@Q Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@Q Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@H Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@H Bool@L ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-1ddfc0ba80fd"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,A] ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[B,Q] ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,B] ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[P,H] ->@L Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[L,A] ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@[B,H] ->@L Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-ba414459ec55"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@P ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@P ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@B ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@B ->@L Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-2a85ac861212"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[P,B] Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[L,B] Bool@L) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-ba4f57655018"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@? Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[L,B] Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@A Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@A Bool@L) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@[A,H] Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@A Bool@L) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-ac719de05eec"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,Q]) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@A) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@A) ->@L Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-1e252c1e0752"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,H]) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,H]) ->@L Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@Q) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@[A,Q]) ->@L Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-9ac66bf64324"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[Q,H] Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[Q,H] Bool@L>"]
  result: null
  tags: ["types", "negative", "deep"]
- id: "compose.subtype-1cc422a06015"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,H] Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[C,H] Bool@L>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@[P,C] Bool@L,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@C Bool@L>"
  tags: ["types", "deep"]
- id: "compose.subtype-a6a01a1b7e4c"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,C],Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,Q]>"]
  result: "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,Q]>"
  tags: ["types", "deep"]
- id: "compose.subtype-3b232a40e699"
  op: "compose.subtype"
  args: ["<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[L,P],Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[P,A]>", "<Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@C,Bool@L ->@L Bool@L ->@L (Bool@L ->@L Bool@L ->@L Bool@L) ->@L Bool@[C,H]>"]
  result: null
  tags: ["types", "negative", "deep"]
