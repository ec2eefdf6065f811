format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "powerset"
semantics: "interval"
cases:
- id: "subtype-6679fce31e4b"
  op: "subtype"
  args: ["Bool@{L,A,B}", "Bool@{L,A,B}"]
  result: true
  tags: ["types"]
- id: "subtype-d5f4087cb43c"
  op: "subtype"
  args: ["Bool@{B,H}", "Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-4e1738f9fdf1"
  op: "subtype"
  args: ["Bool@{L,A,H} ->@{B,H} Bool@{L,H}", "Bool@{A,B,H}"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-8aef2c4b4728"
  op: "subtype"
  args: ["Bool@L ->@B Bool@{L,A}", "Bool@B ->@H Bool@{L,H}"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ba55a9154765"
  op: "subtype"
  args: ["Bool@{A,B} ->@{L,A,B} Bool@{L,A,B}", "Bool@{A,B,H} ->@H Bool@{A,B,H}"]
  result: true
  tags: ["types"]
- id: "subtype-c8e8ee09f1d2"
  op: "subtype"
  args: ["Bool@{A,B} ->@{A,B,H} Bool@?", "Bool@{L,B,H} ->@{L,B,H} Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-3a903003240d"
  op: "subtype"
  args: ["Bool@{L,A,B} ->@? Bool@{L,H}", "Bool@L ->@H Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-31060199278b"
  op: "subtype"
  args: ["Bool@{L,A,H} ->@A Bool@{A,H}", "Bool@A ->@H Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-83aed01c5b49"
  op: "subtype"
  args: ["Bool@? ->@{L,B} Bool@{L,A}", "Bool@H ->@{A,B,H} Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype-7240f94ffc97"
  op: "subtype"
  args: ["Bool@L ->@{L,A} Bool@? ->@? Bool@?", "Bool@{L,B,H} ->@A Bool@{L,A,H}"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-3098ffa8c22d"
  op: "subtype"
  args: ["Bool@A ->@L Bool@{L,A,B} ->@{L,A,B} Bool@{L,A,B}", "Bool@{L,A} ->@L Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-1e66e51be796"
  op: "subtype"
  args: ["Bool@{L,B,H} ->@? Bool@B", "(Bool@{L,B} ->@{L,B} Bool@{L,B}) ->@{A,H} Bool@{L,B}"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-ca811e66b68a"
  op: "subtype"
  args: ["Bool@L ->@{L,A} Bool@L ->@L Bool@?", "Bool@{L,B,H} ->@A Bool@{L,A,B} ->@{L,B,H} Bool@{L,A,H}"]
  result: true
  tags: ["types"]
- id: "subtype-f4d8141cdb5d"
  op: "subtype"
  args: ["(Bool@L ->@{L,B,H} Bool@B) ->@H Bool@H ->@L Bool@{L,H}", "(Bool@{L,B} ->@H Bool@{A,B,H}) ->@{A,H} Bool@{L,H} ->@{A,B} Bool@{A,H}"]
  result: true
  tags: ["types"]
- id: "subtype-4a68e28996d6"
  op: "subtype"
  args: ["(Bool@H ->@{L,B} Bool@{A,H}) ->@{L,B} Bool@{A,B} ->@{B,H} Bool@{L,B,H}", "(Bool@{L,B,H} ->@L Bool@A) ->@B Bool@B ->@H Bool@{L,A,B}"]
  result: true
  tags: ["types"]
- id: "subtype_join-d291f430bca2"
  op: "subtype_join"
  args: ["Bool@{L,B}", "Bool@{A,H}"]
  result: "Bool@{A,H}"
  tags: ["types"]
- id: "subtype_join-a6788c4f4656"
  op: "subtype_join"
  args: ["Bool@?", "Bool@L ->@A Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-27023c6a821e"
  op: "subtype_join"
  args: ["Bool@B ->@{L,A} Bool@{A,B}", "Bool@{B,H} ->@? Bool@{L,A,H}"]
  result: "Bool@B ->@? Bool@{A,B,H}"
  tags: ["types"]
- id: "subtype_join-6a1360bc6555"
  op: "subtype_join"
  args: ["Bool@B ->@? Bool@{L,A,B}", "Bool@L ->@H Bool@{L,H}"]
  result: "Bool@L ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-3c236be4a96e"
  op: "subtype_join"
  args: ["Bool@{L,A} ->@L Bool@B", "Bool@{L,A,H} ->@{L,H} Bool@{A,B,H}"]
  result: "Bool@{L,A} ->@{L,H} Bool@{B,H}"
  tags: ["types"]
- id: "subtype_join-920d4fb65ff3"
  op: "subtype_join"
  args: ["Bool@{B,H} ->@{L,A,H} Bool@A", "Bool@{L,B,H} ->@{L,A,H} Bool@{A,B,H}"]
  result: "Bool@{L,B,H} ->@{L,A,H} Bool@{A,H}"
  tags: ["types"]
- id: "subtype_join-550065eb473a"
  op: "subtype_join"
  args: ["Bool@{L,B,H} ->@H Bool@{L,A,B}", "Bool@{L,B} ->@{L,A,H} Bool@?"]
  result: "Bool@{L,B} ->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-5ca3301a322a"
  op: "subtype_join"
  args: ["Bool@{A,B,H} ->@L Bool@{A,B}", "Bool@{L,A,H} ->@{L,B,H} Bool@{L,A,B}"]
  result: "Bool@? ->@{L,B,H} Bool@{A,B,H}"
  tags: ["types"]
- id: "subtype_join-89fb399f85ce"
  op: "subtype_join"
  args: ["Bool@? ->@{L,B,H} Bool@{A,H}", "Bool@{L,A,B} ->@{A,B} Bool@H"]
  result: "Bool@{L,A,B} ->@{A,B,H} Bool@H"
  tags: ["types"]
- id: "subtype_join-f7f05c4a4b18"
  op: "subtype_join"
  args: ["Bool@A ->@H Bool@?", "Bool@L ->@H Bool@{L,B,H} ->@{L,B,H} Bool@{L,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-7afc6d25442d"
  op: "subtype_join"
  args: ["Bool@{A,H} ->@L Bool@?", "(Bool@A ->@A Bool@A) ->@H Bool@{A,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-79fb9c26abb1"
  op: "subtype_join"
  args: ["Bool@A ->@{L,A,B} Bool@H ->@H Bool@{A,B,H}", "Bool@A ->@{A,H} Bool@{A,H} ->@{L,A,H} Bool@A"]
  result: "Bool@A ->@{A,H} Bool@{A,H} ->@H Bool@{A,H}"
  tags: ["types"]
- id: "subtype_join-c9632f5c9850"
  op: "subtype_join"
  args: ["(Bool@{L,A,B} ->@L Bool@L) ->@{L,H} Bool@H", "(Bool@{L,A,H} ->@{L,A} Bool@{L,A,H}) ->@A Bool@{B,H}"]
  result: "(Bool@? ->@L Bool@L) ->@{A,H} Bool@H"
  tags: ["types"]
- id: "subtype_join-8db98ce63dfd"
  op: "subtype_join"
  args: ["(Bool@L ->@? Bool@{L,B,H}) ->@A Bool@{L,A,B}", "(Bool@{L,A} ->@{L,A} Bool@{L,A,H}) ->@{L,H} Bool@L ->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0114ea2047ca"
  op: "subtype_join"
  args: ["(Bool@? ->@{L,A,H} Bool@{A,H}) ->@{L,H} Bool@H ->@B Bool@?", "(Bool@A ->@{L,H} Bool@A) ->@{B,H} Bool@{B,H} ->@{A,B} Bool@{L,A}"]
  result: "(Bool@{A,H} ->@{L,A,H} Bool@A) ->@{B,H} Bool@{B,H} ->@{B,H} Bool@?"
  tags: ["types"]
- id: "subtype_meet-7dee1ae30fe2"
  op: "subtype_meet"
  args: ["Bool@{L,A,H}", "Bool@A ->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-d1aebe87e8f7"
  op: "subtype_meet"
  args: ["Bool@L ->@A Bool@B", "Bool@{L,A,B} ->@{L,H} Bool@{L,A,B}"]
  result: "Bool@{L,A,B} ->@{L,A} Bool@{L,B}"
  tags: ["types"]
- id: "subtype_meet-d6370a1cf67a"
  op: "subtype_meet"
  args: ["Bool@L ->@B Bool@?", "Bool@? ->@B Bool@L"]
  result: "Bool@? ->@B Bool@L"
  tags: ["types"]
- id: "subtype_meet-3a7579b334da"
  op: "subtype_meet"
  args: ["Bool@B ->@{A,B,H} Bool@{B,H}", "Bool@{L,A,B} ->@{L,B,H} Bool@{A,B,H}"]
  result: "Bool@{B,H} ->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-1d59a4fe29a1"
  op: "subtype_meet"
  args: ["Bool@H ->@{L,H} Bool@{B,H}", "Bool@? ->@H Bool@{L,A,B}"]
  result: "Bool@H ->@{L,H} Bool@{L,A,B}"
  tags: ["types"]
- id: "subtype_meet-247b1fdda3f4"
  op: "subtype_meet"
  args: ["(Bool@{L,A,B} ->@A Bool@{A,B,H}) ->@{L,A,H} Bool@?", "Bool@{L,H}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-a91d3a23e76c"
  op: "subtype_meet"
  args: ["Bool@{A,B,H} ->@{B,H} Bool@L", "Bool@A ->@H Bool@A"]
  result: "Bool@{A,H} ->@{B,H} Bool@L"
  tags: ["types"]
- id: "subtype_meet-cc753154ab8c"
  op: "subtype_meet"
  args: ["Bool@{A,B,H} ->@{L,B,H} Bool@A", "Bool@B ->@{A,B,H} Bool@{L,A,B}"]
  result: "Bool@{B,H} ->@? Bool@{L,A}"
  tags: ["types"]
- id: "subtype_meet-b4dc2c9360d9"
  op: "subtype_meet"
  args: ["Bool@L ->@{L,A} Bool@{L,A,H}", "(Bool@{L,A} ->@{L,A} Bool@{L,A}) ->@{L,A,B} Bool@{L,A,B}"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-b8e3fc342107"
  op: "subtype_meet"
  args: ["Bool@A ->@{L,B,H} Bool@?", "Bool@{A,B} ->@? Bool@A ->@A Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-f99107e4d0d9"
  op: "subtype_meet"
  args: ["Bool@{L,A,H} ->@{L,B} Bool@L", "(Bool@L ->@L Bool@L) ->@{A,B,H} Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-a286e857c656"
  op: "subtype_meet"
  args: ["Bool@A ->@{A,B,H} Bool@A ->@L Bool@{B,H}", "Bool@{L,A,H} ->@H Bool@{L,H} ->@{L,A} Bool@B"]
  result: "Bool@{A,H} ->@{A,B,H} Bool@{A,H} ->@L Bool@B"
  tags: ["types"]
- id: "subtype_meet-84874fe52c06"
  op: "subtype_meet"
  args: ["Bool@H ->@? Bool@{A,B,H} ->@B Bool@{B,H}", "Bool@{B,H} ->@A Bool@{L,B,H} ->@{A,B,H} Bool@H"]
  result: "Bool@H ->@{L,A} Bool@{A,B,H} ->@{L,B} Bool@{B,H}"
  tags: ["types"]
- id: "subtype_meet-3011f3a2c44a"
  op: "subtype_meet"
  args: ["(Bool@{A,H} ->@? Bool@{L,B,H}) ->@? Bool@L ->@? Bool@{B,H}", "(Bool@? ->@B Bool@?) ->@{L,B,H} Bool@L ->@{L,B} Bool@H"]
  result: "(Bool@? ->@{B,H} Bool@?) ->@? Bool@L ->@{L,B} Bool@{B,H}"
  tags: ["types"]
- id: "subtype_meet-526eb0002281"
  op: "subtype_meet"
  args: ["(Bool@? ->@B Bool@{L,A,H}) ->@{L,B} Bool@A ->@{L,A} Bool@A", "(Bool@H ->@B Bool@{L,B,H}) ->@{L,A,B} Bool@{L,H} ->@H Bool@{L,B,H} ->@{L,B,H} Bool@{L,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-24a236e1d777"
  op: "stamp"
  args: ["Bool@{L,A}", "B"]
  result: "Bool@{B,H}"
  tags: ["types"]
- id: "stamp-d36e8ea66d3a"
  op: "stamp"
  args: ["Bool@{L,B}", "{A,B,H}"]
  result: "Bool@{A,B,H}"
  tags: ["types"]
- id: "stamp-dc1fabf3994d"
  op: "stamp"
  args: ["Bool@B ->@A Bool@{L,B,H}", "{A,B,H}"]
  result: "Bool@B ->@{A,H} Bool@{L,B,H}"
  tags: ["types"]
- id: "stamp-08703732f41c"
  op: "stamp"
  args: ["Bool@B ->@? Bool@{A,H}", "B"]
  result: "Bool@B ->@{B,H} Bool@{A,H}"
  tags: ["types"]
- id: "stamp-52a13aa2639f"
  op: "stamp"
  args: ["Bool@H ->@B Bool@{A,B,H}", "A"]
  result: "Bool@H ->@H Bool@{A,B,H}"
  tags: ["types"]
- id: "stamp-c08b486c845e"
  op: "stamp"
  args: ["Bool@{L,A} ->@{L,H} Bool@{L,B}", "A"]
  result: "Bool@{L,A} ->@{A,H} Bool@{L,B}"
  tags: ["types"]
- id: "stamp-4ef385f738cb"
  op: "stamp"
  args: ["Bool@{L,A,B} ->@{L,A,H} Bool@{A,B,H}", "L"]
  result: "Bool@{L,A,B} ->@{L,A,H} Bool@{A,B,H}"
  tags: ["types"]
- id: "stamp-10d92e35fe33"
  op: "stamp"
  args: ["Bool@{L,H} ->@L Bool@B", "{L,A,H}"]
  result: "Bool@{L,H} ->@{L,A,H} Bool@B"
  tags: ["types"]
- id: "stamp-1cc052ca4ecb"
  op: "stamp"
  args: ["Bool@{L,H} ->@{L,A} Bool@A", "{L,H}"]
  result: "Bool@{L,H} ->@{L,A,H} Bool@A"
  tags: ["types"]
- id: "stamp-18658721550c"
  op: "stamp"
  args: ["Bool@{L,A,H} ->@{L,A,B} Bool@{A,B}", "{L,B}"]
  result: "Bool@{L,A,H} ->@? Bool@{A,B}"
  tags: ["types"]
- id: "stamp-51523e1cb9c8"
  op: "stamp"
  args: ["Bool@{A,B,H} ->@B Bool@H", "H"]
  result: "Bool@{A,B,H} ->@H Bool@H"
  tags: ["types"]
- id: "stamp-8fcaf456b48c"
  op: "stamp"
  args: ["Bool@? ->@{L,B,H} Bool@{L,A,H}", "{B,H}"]
  result: "Bool@? ->@{B,H} Bool@{L,A,H}"
  tags: ["types"]
- id: "stamp-03830f4df49d"
  op: "stamp"
  args: ["Bool@{A,B} ->@L Bool@L ->@{A,H} Bool@L", "?"]
  result: "Bool@{A,B} ->@? Bool@L ->@{A,H} Bool@L"
  tags: ["types"]
- id: "stamp-d1cbb051f532"
  op: "stamp"
  args: ["Bool@? ->@L Bool@L ->@L Bool@{L,A,B}", "H"]
  result: "Bool@? ->@H Bool@L ->@L Bool@{L,A,B}"
  tags: ["types"]
- id: "stamp-877837c208b7"
  op: "stamp"
  args: ["(Bool@B ->@{A,H} Bool@H) ->@{A,B,H} Bool@B ->@H Bool@{L,A,H}", "{B,H}"]
  result: "(Bool@B ->@{A,H} Bool@H) ->@{B,H} Bool@B ->@H Bool@{L,A,H}"
  tags: ["types"]
- id: "precise-edef65fb2eb9"
  op: "precise"
  args: ["Bool@B", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-b1ee75e87284"
  op: "precise"
  args: ["Bool@L ->@A Bool@H", "Bool@{L,A,B} ->@A Bool@{L,A,H}"]
  result: true
  tags: ["types"]
- id: "precise-993b2c03f477"
  op: "precise"
  args: ["Bool@L ->@A Bool@{A,B,H}", "Bool@L ->@A Bool@{A,B,H}"]
  result: true
  tags: ["types"]
- id: "precise-d3223277663c"
  op: "precise"
  args: ["Bool@L ->@{L,A} Bool@{A,B}", "Bool@{L,B,H} ->@{L,A} Bool@{L,A,B}"]
  result: true
  tags: ["types"]
- id: "precise-ec023ef91a2d"
  op: "precise"
  args: ["Bool@A ->@B Bool@{L,A,H}", "Bool@A ->@{A,B} Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-25c78b64268d"
  op: "precise"
  args: ["Bool@A ->@{A,B,H} Bool@L", "Bool@A ->@{L,A} Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-22ade074b6b6"
  op: "precise"
  args: ["Bool@B ->@H Bool@H", "Bool@B ->@{L,H} Bool@H"]
  result: true
  tags: ["types"]
- id: "precise-4f61e5a2b601"
  op: "precise"
  args: ["Bool@{L,A,B} ->@A Bool@?", "Bool@L ->@A Bool@{A,B}"]
  result: false
  tags: ["types", "negative"]
- id: "precise-55d323f9de0f"
  op: "precise"
  args: ["Bool@{L,A,H} ->@{A,B} Bool@H", "Bool@H ->@A Bool@H"]
  result: false
  tags: ["types", "negative"]
- id: "precise-7ead460ca024"
  op: "precise"
  args: ["Bool@{B,H} ->@{A,B,H} Bool@{A,B}", "Bool@{L,B} ->@{B,H} Bool@B"]
  result: false
  tags: ["types", "negative"]
- id: "precise-685fae4bd07c"
  op: "precise"
  args: ["(Bool@H ->@B Bool@A) ->@B Bool@L", "(Bool@H ->@B Bool@A) ->@{A,B,H} Bool@L"]
  result: true
  tags: ["types"]
- id: "precise-faff54f3d409"
  op: "precise"
  args: ["Bool@{L,B,H} ->@L Bool@{L,B,H} ->@? Bool@{L,A,H}", "Bool@L ->@{B,H} Bool@{A,B} ->@{L,A,H} Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-364afe9fe51f"
  op: "precise"
  args: ["(Bool@A ->@B Bool@?) ->@B Bool@{L,B} ->@B Bool@{A,H}", "(Bool@A ->@B Bool@?) ->@B Bool@{L,B} ->@{L,B} Bool@{A,H}"]
  result: true
  tags: ["types"]
- id: "precise-747d6caa8e71"
  op: "precise"
  args: ["(Bool@A ->@{L,A} Bool@L) ->@A Bool@{A,H} ->@L Bool@A", "(Bool@A ->@{L,A,H} Bool@L) ->@? Bool@{A,B,H} ->@{L,B} Bool@A"]
  result: true
  tags: ["types"]
- id: "precise-b8d4c93682d9"
  op: "precise"
  args: ["(Bool@{A,B,H} ->@{L,B,H} Bool@B) ->@B Bool@L ->@A Bool@A", "(Bool@{L,B,H} ->@H Bool@{L,B}) ->@B Bool@{L,B,H} ->@A Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "refine-3b2dd741d7ff"
  op: "refine"
  args: ["Bool@{L,B}", "Bool@{L,B,H}"]
  result: "Bool@{L,B}"
  tags: ["types"]
- id: "refine-ba1e80d9ed87"
  op: "refine"
  args: ["Bool@{A,B,H} ->@{L,A,B} Bool@A", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f0bc1108b63a"
  op: "refine"
  args: ["Bool@L ->@{L,A,H} Bool@{L,B,H}", "Bool@{L,A,B} ->@{L,A,B} Bool@B"]
  result: "Bool@L ->@{L,A} Bool@B"
  tags: ["types"]
- id: "refine-54785abdf3aa"
  op: "refine"
  args: ["Bool@{L,B} ->@{A,B} Bool@{L,H}", "Bool@{L,B} ->@{L,A,H} Bool@{L,A,B}"]
  result: "Bool@{L,B} ->@A Bool@L"
  tags: ["types"]
- id: "refine-b058ec62498b"
  op: "refine"
  args: ["Bool@{L,H} ->@H Bool@L", "Bool@L ->@H Bool@{A,H}"]
  result: null
  tags: ["types", "negative"]
- id: "refine-6f797c821aff"
  op: "refine"
  args: ["Bool@{A,H} ->@{A,B} Bool@H", "Bool@A ->@A Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-6195f599ccc4"
  op: "refine"
  args: ["Bool@{L,B,H} ->@{L,A,B} Bool@L", "Bool@{A,H} ->@{L,B} Bool@{L,A,H}"]
  result: "Bool@H ->@{L,B} Bool@L"
  tags: ["types"]
- id: "refine-b6d44b135aa4"
  op: "refine"
  args: ["Bool@{L,B,H} ->@{L,A,H} Bool@A", "Bool@{L,B} ->@H Bool@{A,B}"]
  result: "Bool@{L,B} ->@H Bool@A"
  tags: ["types"]
- id: "refine-3cc2e5f00490"
  op: "refine"
  args: ["Bool@{L,A} ->@{A,B,H} Bool@?", "Bool@L ->@{L,A} Bool@H ->@H Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0898e3627796"
  op: "refine"
  args: ["(Bool@A ->@? Bool@{L,A,B}) ->@{B,H} Bool@{L,A,B}", "(Bool@B ->@{L,A} Bool@L) ->@B Bool@{L,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "refine-c8820ad48ae6"
  op: "refine"
  args: ["(Bool@B ->@{A,B,H} Bool@L) ->@{L,B} Bool@{L,B,H}", "(Bool@B ->@{A,B,H} Bool@{L,A,H}) ->@{L,A} Bool@H"]
  result: "(Bool@B ->@{A,B,H} Bool@L) ->@L Bool@H"
  tags: ["types"]
- id: "refine-74184f4a9079"
  op: "refine"
  args: ["(Bool@{L,A} ->@H Bool@L) ->@{L,A,H} Bool@{L,A,H}", "(Bool@{L,A,H} ->@{L,B,H} Bool@{L,A}) ->@{L,B,H} Bool@A"]
  result: "(Bool@{L,A} ->@H Bool@L) ->@{L,H} Bool@A"
  tags: ["types"]
- id: "refine-9fab346a1b02"
  op: "refine"
  args: ["(Bool@{L,A,B} ->@H Bool@L) ->@{L,B,H} Bool@{L,A,H}", "(Bool@{L,B} ->@? Bool@L) ->@? Bool@H"]
  result: "(Bool@{L,B} ->@H Bool@L) ->@{L,B,H} Bool@H"
  tags: ["types"]
- id: "refine-2b97379c9dd9"
  op: "refine"
  args: ["Bool@{B,H} ->@{L,A,H} Bool@{A,H} ->@{L,A,B} Bool@{L,A,B}", "Bool@{L,H} ->@? Bool@H ->@B Bool@{L,B}"]
  result: "Bool@H ->@{L,A,H} Bool@H ->@B Bool@{L,B}"
  tags: ["types"]
- id: "refine-a7f184e73d9b"
  op: "refine"
  args: ["(Bool@{L,B} ->@{L,B} Bool@{L,B}) ->@L Bool@{L,A,B} ->@{L,B,H} Bool@{A,B,H}", "Bool@{A,B,H} ->@{L,A} Bool@B ->@? Bool@{L,B}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-9f6f6666415e"
  op: "interior.subtype"
  args: ["Bool@A", "Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-edc78e67d71d"
  op: "interior.subtype"
  args: ["Bool@B", "Bool@?"]
  result: "<Bool@B,Bool@{B,H}>"
  tags: ["types"]
- id: "interior.subtype-2d104e99e055"
  op: "interior.subtype"
  args: ["Bool@{L,B}", "Bool@{L,A,H}"]
  result: "<Bool@{L,B},Bool@{L,A,H}>"
  tags: ["types"]
- id: "interior.subtype-dcebbaa25757"
  op: "interior.subtype"
  args: ["Bool@{L,A,B} ->@{L,A} Bool@{L,A,B}", "Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-3cd38d8c787b"
  op: "interior.subtype"
  args: ["Bool@A ->@H Bool@?", "Bool@A ->@{A,H} Bool@{B,H}"]
  result: "<Bool@A ->@H Bool@?,Bool@A ->@H Bool@{B,H}>"
  tags: ["types"]
- id: "interior.subtype-fc5b06eef1b2"
  op: "interior.subtype"
  args: ["Bool@A ->@? Bool@{L,A,H}", "Bool@L ->@{B,H} Bool@{L,B}"]
  result: "<Bool@A ->@? Bool@L,Bool@L ->@{B,H} Bool@{L,B}>"
  tags: ["types"]
- id: "interior.subtype-0b8803d6cfa2"
  op: "interior.subtype"
  args: ["Bool@B ->@H Bool@{A,B,H}", "Bool@{L,A,B} ->@B Bool@{A,H}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-018aa7663a83"
  op: "interior.subtype"
  args: ["Bool@B ->@{A,B,H} Bool@{L,A,B}", "Bool@B ->@{A,B} Bool@{A,B}"]
  result: "<Bool@B ->@{A,B} Bool@{L,A,B},Bool@B ->@{A,B} Bool@{A,B}>"
  tags: ["types"]
- id: "interior.subtype-bd4bffdc02c6"
  op: "interior.subtype"
  args: ["Bool@{A,H} ->@H Bool@L", "Bool@A ->@{A,B} Bool@{L,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-61fa28451dd0"
  op: "interior.subtype"
  args: ["Bool@{A,B,H} ->@? Bool@{L,B,H}", "Bool@L ->@A Bool@B"]
  result: "<Bool@{A,B,H} ->@{L,A} Bool@{L,B},Bool@L ->@A Bool@B>"
  tags: ["types"]
- id: "interior.subtype-4b055eb1b424"
  op: "interior.subtype"
  args: ["Bool@L ->@{L,A,B} Bool@{L,A,B}", "(Bool@L ->@L Bool@L) ->@L Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-fb0f21c43ec4"
  op: "interior.subtype"
  args: ["Bool@{L,B,H} ->@{A,B,H} Bool@L ->@L Bool@L", "Bool@{B,H} ->@{L,A,B} Bool@{B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-97884650b0d9"
  op: "interior.subtype"
  args: ["(Bool@B ->@B Bool@B) ->@{A,B} Bool@{A,B,H}", "(Bool@{L,A,B} ->@? Bool@?) ->@H Bool@{L,H}"]
  result: "<(Bool@B ->@B Bool@B) ->@{A,B} Bool@{A,B,H},(Bool@B ->@{L,B} Bool@{L,B}) ->@H Bool@H>"
  tags: ["types"]
- id: "interior.subtype-4377891be0e9"
  op: "interior.subtype"
  args: ["(Bool@{L,A,H} ->@{L,A,B} Bool@{L,A,B}) ->@? Bool@L", "(Bool@{L,A,H} ->@A Bool@L) ->@{A,B,H} Bool@{A,B}"]
  result: "<(Bool@{L,A,H} ->@A Bool@{L,A,B}) ->@? Bool@L,(Bool@{L,A,H} ->@A Bool@L) ->@{A,B,H} Bool@{A,B}>"
  tags: ["types"]
- id: "interior.subtype-c548a8f38ea5"
  op: "interior.subtype"
  args: ["Bool@? ->@A Bool@H ->@A Bool@{A,H}", "Bool@{A,B} ->@{L,A,H} Bool@H ->@{A,H} Bool@H"]
  result: "<Bool@{A,B,H} ->@A Bool@H ->@A Bool@{A,H},Bool@{A,B} ->@{A,H} Bool@H ->@{A,H} Bool@H>"
  tags: ["types"]
- id: "merge.subtype-9851fb351c63"
  op: "merge.subtype"
  args: ["Bool@{L,A,H}", "Bool@{L,B,H}", "Bool@?"]
  result: "<Bool@{L,A,H},Bool@?>"
  tags: ["types"]
- id: "merge.subtype-6578919b4219"
  op: "merge.subtype"
  args: ["Bool@?", "Bool@B", "Bool@{A,H} ->@{A,H} Bool@{A,H}"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-6f7d6984f0a4"
  op: "merge.subtype"
  args: ["Bool@L ->@{L,B} Bool@L", "Bool@{L,B,H} ->@B Bool@{L,H}", "Bool@{L,A,B} ->@B Bool@?"]
  result: "<Bool@L ->@{L,B} Bool@L,Bool@L ->@B Bool@?>"
  tags: ["types"]
- id: "merge.subtype-c6640f8e4aea"
  op: "merge.subtype"
  args: ["Bool@L ->@{L,B} Bool@?", "Bool@{L,A,H} ->@{L,A,B} Bool@?", "Bool@{L,B,H} ->@H Bool@{L,B,H}"]
  result: "<Bool@L ->@{L,B} Bool@?,Bool@L ->@H Bool@{L,B,H}>"
  tags: ["types"]
- id: "merge.subtype-d3923970c815"
  op: "merge.subtype"
  args: ["Bool@L ->@{A,H} Bool@{L,A}", "Bool@? ->@? Bool@?", "Bool@A ->@H Bool@{A,B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-768b542678aa"
  op: "merge.subtype"
  args: ["Bool@B ->@A Bool@B", "Bool@L ->@{L,A,H} Bool@{A,H}", "Bool@{L,B,H} ->@{B,H} Bool@{B,H}"]
  result: "<Bool@B ->@A Bool@B,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-1dd7da594c3c"
  op: "merge.subtype"
  args: ["Bool@{L,A,B} ->@A Bool@{B,H}", "Bool@L ->@L Bool@?", "Bool@{L,B,H} ->@{A,B} Bool@B"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-cfd5a3a1a968"
  op: "merge.subtype"
  args: ["Bool@{L,A,B} ->@{L,A,B} Bool@B", "Bool@{L,B,H} ->@{A,B} Bool@{L,A,H}", "Bool@H ->@{A,B,H} Bool@{B,H}"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-809c15d31d55"
  op: "merge.subtype"
  args: ["Bool@{L,A,B} ->@{B,H} Bool@{L,B,H}", "Bool@? ->@{L,B,H} Bool@{A,B,H}", "Bool@L ->@{L,A,H} Bool@?"]
  result: "<Bool@{L,A,B} ->@{B,H} Bool@{L,B,H},Bool@L ->@H Bool@{A,B,H}>"
  tags: ["types"]
- id: "merge.subtype-79c6d54e9722"
  op: "merge.subtype"
  args: ["Bool@{L,A,H} ->@? Bool@{L,A,H}", "Bool@? ->@{A,H} Bool@H", "Bool@{L,H} ->@H Bool@{A,B,H}"]
  result: "<Bool@{L,A,H} ->@? Bool@{L,A,H},Bool@{L,H} ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-105a3481187d"
  op: "merge.subtype"
  args: ["Bool@? ->@{L,A,B} Bool@{L,A,B} ->@{L,A,B} Bool@{L,A,B}", "Bool@{L,B} ->@{L,A} Bool@L", "Bool@? ->@A Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ce2509ee8087"
  op: "merge.subtype"
  args: ["(Bool@L ->@{L,A,H} Bool@B) ->@? Bool@A", "(Bool@B ->@{L,B,H} Bool@L) ->@{A,B,H} Bool@{B,H}", "(Bool@{A,H} ->@{A,B,H} Bool@{L,A}) ->@{L,B,H} Bool@?"]
  result: "<(Bool@L ->@H Bool@B) ->@? Bool@A,(Bool@H ->@{A,B,H} Bool@L) ->@{B,H} Bool@H>"
  tags: ["types"]
- id: "merge.subtype-3010004afa56"
  op: "merge.subtype"
  args: ["Bool@A ->@L Bool@{L,H} ->@? Bool@L", "Bool@A ->@A Bool@H ->@{L,H} Bool@B", "Bool@? ->@{A,B,H} Bool@{L,B} ->@H Bool@B"]
  result: "<Bool@A ->@L Bool@H ->@? Bool@L,Bool@{L,A} ->@{A,H} Bool@{L,B} ->@H Bool@B>"
  tags: ["types"]
- id: "merge.subtype-e81a357b688a"
  op: "merge.subtype"
  args: ["Bool@{L,A,B} ->@{L,A} Bool@{A,B,H} ->@{A,B,H} Bool@A", "Bool@{B,H} ->@H Bool@{L,A,H} ->@{L,H} Bool@{B,H}", "Bool@{L,A,B} ->@H Bool@{L,A,B} ->@H Bool@{A,B,H}"]
  result: "<Bool@B ->@{L,A} Bool@{A,B,H} ->@{A,B,H} Bool@A,Bool@{L,B} ->@H Bool@{L,A,B} ->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-f5bfcb813ca9"
  op: "merge.subtype"
  args: ["(Bool@{A,H} ->@L Bool@{A,B,H}) ->@A Bool@A ->@L Bool@{B,H}", "(Bool@{A,B,H} ->@{L,B,H} Bool@L) ->@{L,A,B} Bool@{L,H} ->@{A,B,H} Bool@H", "(Bool@{L,B,H} ->@L Bool@{L,A,H}) ->@A Bool@{A,B,H} ->@{L,H} Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-48ba4a13fcfe"
  op: "compose.subtype"
  args: ["<Bool@B,Bool@{B,H}>", "<Bool@L ->@{L,B,H} Bool@{L,H},Bool@L ->@{L,H} Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-06c6788d43ff"
  op: "compose.subtype"
  args: ["<Bool@L ->@B Bool@B,Bool@L ->@{B,H} Bool@B>", "<Bool@{L,A} ->@H Bool@{L,B},Bool@L ->@H Bool@{L,B,H}>"]
  result: "<Bool@L ->@B Bool@B,Bool@L ->@H Bool@{B,H}>"
  tags: ["types"]
- id: "compose.subtype-a24a648a4d84"
  op: "compose.subtype"
  args: ["<Bool@A ->@{L,A,H} Bool@A,Bool@L ->@{L,H} Bool@{A,H}>", "<Bool@B ->@? Bool@H,Bool@L ->@{A,B,H} Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e1745bcc9fdd"
  op: "compose.subtype"
  args: ["<Bool@B ->@A Bool@?,Bool@B ->@A Bool@{B,H}>", "<Bool@B ->@{A,B,H} Bool@H,Bool@B ->@{A,H} Bool@H>"]
  result: "<Bool@B ->@A Bool@?,Bool@B ->@{A,H} Bool@H>"
  tags: ["types"]
- id: "compose.subtype-867e15411e80"
  op: "compose.subtype"
  args: ["<Bool@{L,H} ->@{L,A} Bool@{A,B,H},Bool@? ->@{L,A,H} Bool@{A,H}>", "<Bool@{L,A,H} ->@A Bool@A,Bool@{L,H} ->@{A,H} Bool@H>"]
  result: "<Bool@{L,H} ->@{L,A} Bool@A,Bool@{L,H} ->@{A,H} Bool@H>"
  tags: ["types"]
- id: "compose.subtype-28fa5252c960"
  op: "compose.subtype"
  args: ["<Bool@{A,H} ->@H Bool@L,Bool@A ->@H Bool@{L,A,B}>", "<Bool@{A,B,H} ->@{B,H} Bool@{L,A,B},Bool@{L,B} ->@H Bool@{L,H}>"]
  result: "<Bool@{A,H} ->@H Bool@L,Bool@L ->@H Bool@{L,H}>"
  tags: ["types"]
- id: "compose.subtype-89a552ea0d81"
  op: "compose.subtype"
  args: ["<Bool@{A,H} ->@{A,B,H} Bool@B,Bool@{A,H} ->@{A,B,H} Bool@B>", "<Bool@{A,H} ->@{A,B,H} Bool@A,Bool@{A,H} ->@H Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-ecb311127aef"
  op: "compose.subtype"
  args: ["<Bool@{L,A,H} ->@{A,B,H} Bool@B,Bool@L ->@H Bool@{B,H}>", "<Bool@{L,H} ->@{A,H} Bool@{B,H},Bool@{L,A,B} ->@H Bool@H>"]
  result: "<Bool@{L,A,H} ->@{A,B,H} Bool@B,Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-57e9d6f5cee5"
  op: "compose.subtype"
  args: ["<Bool@{B,H} ->@{L,H} Bool@A,Bool@B ->@H Bool@A>", "<Bool@B ->@H Bool@B,Bool@L ->@H Bool@{B,H}>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-e898a4c48a15"
  op: "compose.subtype"
  args: ["<(Bool@B ->@B Bool@H) ->@? Bool@?,(Bool@B ->@L Bool@{L,A}) ->@{A,B,H} Bool@{L,H}>", "<(Bool@B ->@? Bool@H) ->@{B,H} Bool@H,(Bool@B ->@{L,B} Bool@H) ->@{B,H} Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-25edcb0fe072"
  op: "compose.subtype"
  args: ["<Bool@H ->@{L,A,H} Bool@A ->@B Bool@L,Bool@{B,H} ->@H Bool@A ->@B Bool@{L,A,H}>", "<Bool@{A,H} ->@H Bool@{L,A,H} ->@H Bool@L,Bool@{A,B,H} ->@H Bool@{L,A,H} ->@H Bool@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7d14a16ddafb"
  op: "compose.subtype"
  args: ["<(Bool@{A,H} ->@L Bool@B) ->@B Bool@{B,H},(Bool@{A,H} ->@L Bool@{L,B}) ->@B Bool@H>", "<(Bool@A ->@{L,A,B} Bool@{A,B,H}) ->@B Bool@{L,H},(Bool@A ->@{L,A} Bool@{A,B,H}) ->@{B,H} Bool@{A,B,H}>"]
  result: "<(Bool@A ->@L Bool@B) ->@B Bool@{B,H},(Bool@A ->@L Bool@B) ->@{B,H} Bool@H>"
  tags: ["types"]
- id: "compose.subtype-a95f42da5e2e"
  op: "compose.subtype"
  args: ["<(Bool@A ->@B Bool@H) ->@{L,A,B} Bool@L ->@H Bool@{A,B,H},(Bool@{A,H} ->@B Bool@H) ->@{L,A,B} Bool@L ->@H Bool@H>", "<(Bool@A ->@B Bool@{B,H}) ->@L Bool@? ->@H Bool@{L,B,H},(Bool@A ->@L Bool@{B,H}) ->@{L,A} Bool@L ->@H Bool@?>"]
  result: "<(Bool@A ->@B Bool@H) ->@L Bool@L ->@H Bool@{A,B,H},(Bool@A ->@L Bool@{B,H}) ->@{L,A} Bool@L ->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-c69ed1f387eb"
  op: "compose.subtype"
  args: ["<(Bool@H ->@L Bool@{L,B,H}) ->@{L,B,H} Bool@{L,A,B} ->@L Bool@H,(Bool@H ->@L Bool@{L,A,B}) ->@H Bool@{L,A} ->@L Bool@H>", "<(Bool@H ->@L Bool@B) ->@{L,A,H} Bool@L ->@? Bool@H,(Bool@H ->@L Bool@B) ->@{L,H} Bool@L ->@{L,B,H} Bool@H>"]
  result: "<(Bool@H ->@L Bool@{B,H}) ->@{L,B,H} Bool@{L,A,B} ->@L Bool@H,(Bool@H ->@L Bool@B) ->@H Bool@L ->@{L,B,H} Bool@H>"
  tags: ["types"]
- id: "compose.subtype-4e5e4053afda"
  op: "compose.subtype"
  args: ["<(Bool@{L,H} ->@{L,A,B} Bool@{L,A,B}) ->@{L,A} Bool@{A,B} ->@L Bool@{L,B,H},(Bool@{A,H} ->@L Bool@L) ->@{L,B,H} Bool@{A,B} ->@B Bool@{A,H}>", "<(Bool@{B,H} ->@L Bool@{L,H}) ->@H Bool@{A,B,H} ->@{L,B} Bool@{L,A},(Bool@H ->@L Bool@{L,A,B}) ->@H Bool@{A,B} ->@{A,B} Bool@A>"]
  result: "<(Bool@{L,H} ->@{L,A,B} Bool@{L,A,B}) ->@{L,A} Bool@{A,B} ->@L Bool@L,(Bool@H ->@L Bool@L) ->@H Bool@{A,B} ->@B Bool@A>"
  tags: ["types"]
