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
abstraction: "interval"
semantics: "interval"
cases:
- id: "subtype-f279dabdda6b"
  op: "subtype"
  args: ["Bool@F", "Bool@[G,D]"]
  result: true
  tags: ["types"]
- id: "subtype-6cc7377594be"
  op: "subtype"
  args: ["Bool@G", "Bool@[B,A]"]
  result: true
  tags: ["types"]
- id: "subtype-0fe3dec4f88e"
  op: "subtype"
  args: ["Bool@[A,C]", "Bool@[A,C]"]
  result: true
  tags: ["types"]
- id: "subtype-72e9c106c903"
  op: "subtype"
  args: ["Bool@[E,C]", "Bool@G"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-80ab29afe1d7"
  op: "subtype"
  args: ["Bool@E ->@[E,C] Bool@[B,C]", "Bool@[B,C]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-01a5f3cfc24d"
  op: "subtype"
  args: ["Bool@[A,C] ->@[A,C] Bool@F", "Bool@[A,E]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-07da20583adb"
  op: "subtype"
  args: ["Bool@[G,A]", "Bool@[F,E] ->@[F,E] Bool@[B,A]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b7a3ff60e3d1"
  op: "subtype"
  args: ["Bool@D ->@[F,E] Bool@[B,A]", "Bool@D ->@C Bool@[F,A]"]
  result: true
  tags: ["types"]
- id: "subtype-881a6bc65df7"
  op: "subtype"
  args: ["Bool@C ->@[F,A] Bool@F", "Bool@[G,D] ->@[A,E] Bool@[F,A]"]
  result: true
  tags: ["types"]
- id: "subtype-ad47697a2677"
  op: "subtype"
  args: ["Bool@C ->@[E,C] Bool@D", "Bool@C ->@[E,C] Bool@D"]
  result: true
  tags: ["types"]
- id: "subtype-44d0f262db22"
  op: "subtype"
  args: ["Bool@B ->@[B,C] Bool@C", "Bool@E ->@[B,C] Bool@[B,C]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-777b302392b8"
  op: "subtype"
  args: ["Bool@E ->@D Bool@?", "Bool@[G,C] ->@F Bool@[F,D]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-af20940dd7ac"
  op: "subtype"
  args: ["Bool@[F,G] ->@[A,E] Bool@[B,C]", "Bool@[B,G] ->@[G,D] Bool@C"]
  result: true
  tags: ["types"]
- id: "subtype-f17385dbb51b"
  op: "subtype"
  args: ["Bool@[F,B] ->@[D,C] Bool@[B,C]", "Bool@[G,E] ->@[G,D] Bool@[D,C]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e975abdfdfc4"
  op: "subtype"
  args: ["Bool@[F,E] ->@E Bool@B", "Bool@F ->@[D,C] Bool@B"]
  result: true
  tags: ["types"]
- id: "subtype-dbb5e6a2e609"
  op: "subtype"
  args: ["Bool@[B,D] ->@C Bool@[B,C]", "Bool@D ->@C Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-bdd7b77b995b"
  op: "subtype"
  args: ["(Bool@B ->@D Bool@[F,B]) ->@A Bool@F ->@[B,C] Bool@G", "Bool@[F,A]"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-9ded6c6709d1"
  op: "subtype"
  args: ["Bool@B ->@[B,E] Bool@[D,E] ->@[A,E] Bool@[B,E]", "Bool@[F,D] ->@? Bool@A ->@[G,C] Bool@[G,C]"]
  result: true
  tags: ["types"]
- id: "subtype-3155b1c6d1fc"
  op: "subtype"
  args: ["(Bool@[A,D] ->@[A,C] Bool@G) ->@A Bool@?", "(Bool@[B,D] ->@[A,E] Bool@[F,A]) ->@A Bool@[E,C]"]
  result: true
  tags: ["types"]
- id: "subtype-9fbca1d28f5d"
  op: "subtype"
  args: ["(Bool@[G,D] ->@[G,C] Bool@[B,E]) ->@A Bool@[B,C]", "(Bool@[B,C] ->@[E,C] Bool@A) ->@[G,D] Bool@[B,C]"]
  result: true
  tags: ["types"]
- id: "subtype_join-125c4df1749a"
  op: "subtype_join"
  args: ["Bool@[A,C]", "Bool@E"]
  result: "Bool@[E,C]"
  tags: ["types"]
- id: "subtype_join-2ff3100950d0"
  op: "subtype_join"
  args: ["Bool@[F,D]", "Bool@B"]
  result: "Bool@[B,D]"
  tags: ["types"]
- id: "subtype_join-a5331facad30"
  op: "subtype_join"
  args: ["Bool@[F,A]", "Bool@D ->@F Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-51d843b886bf"
  op: "subtype_join"
  args: ["Bool@F ->@F Bool@[G,D]", "Bool@F ->@[B,G] Bool@[A,C]"]
  result: "Bool@F ->@[B,G] Bool@[A,C]"
  tags: ["types"]
- id: "subtype_join-34363c9beee3"
  op: "subtype_join"
  args: ["Bool@F ->@E Bool@E", "Bool@[D,E] ->@[E,C] Bool@?"]
  result: "Bool@F ->@[E,C] Bool@[E,C]"
  tags: ["types"]
- id: "subtype_join-9463646caff7"
  op: "subtype_join"
  args: ["Bool@[A,E] ->@E Bool@[F,D]", "Bool@D ->@[F,G] Bool@D"]
  result: "Bool@[A,D] ->@E Bool@D"
  tags: ["types"]
- id: "subtype_join-55ec41607395"
  op: "subtype_join"
  args: ["Bool@[G,D] ->@D Bool@[F,G]", "Bool@[G,E] ->@? Bool@G"]
  result: "Bool@[G,D] ->@[D,C] Bool@G"
  tags: ["types"]
- id: "subtype_join-cc7344095e15"
  op: "subtype_join"
  args: ["Bool@[G,D] ->@[B,D] Bool@[A,E]", "Bool@[B,G] ->@[G,C] Bool@[B,C]"]
  result: "Bool@[B,G] ->@[G,C] Bool@[A,C]"
  tags: ["types"]
- id: "subtype_join-ed9172d4f83c"
  op: "subtype_join"
  args: ["Bool@[B,D] ->@[F,D] Bool@[B,C]", "Bool@[F,D] ->@? Bool@C"]
  result: "Bool@[F,D] ->@? Bool@C"
  tags: ["types"]
- id: "subtype_join-b67f797b5f60"
  op: "subtype_join"
  args: ["Bool@? ->@[B,A] Bool@F", "Bool@[B,D] ->@E Bool@[B,E]"]
  result: "Bool@[F,D] ->@E Bool@[B,E]"
  tags: ["types"]
- id: "subtype_join-20f99f0300ed"
  op: "subtype_join"
  args: ["Bool@F ->@E Bool@B ->@B Bool@B", "Bool@F ->@E Bool@[F,D]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-120974c4362e"
  op: "subtype_join"
  args: ["Bool@G ->@G Bool@A", "Bool@[G,E] ->@[B,G] Bool@[G,E] ->@[G,E] Bool@[G,E]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-c09354d82321"
  op: "subtype_join"
  args: ["Bool@[A,D] ->@C Bool@[A,E] ->@[A,E] Bool@[A,E]", "Bool@D ->@C Bool@[A,E]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0d9ac7752bda"
  op: "subtype_join"
  args: ["Bool@[A,C] ->@D Bool@? ->@? Bool@?", "Bool@[G,C] ->@[A,C] Bool@G"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-533410eba2fb"
  op: "subtype_join"
  args: ["(Bool@[G,E] ->@[G,E] Bool@[G,E]) ->@[B,C] Bool@[F,D]", "Bool@[B,E] ->@? Bool@D"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-61b159fa6aeb"
  op: "subtype_join"
  args: ["Bool@[B,C] ->@E Bool@[E,C]", "Bool@[B,C] ->@E Bool@C ->@C Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-185a0fa90297"
  op: "subtype_join"
  args: ["Bool@[B,C] ->@[A,C] Bool@A", "Bool@[B,A] ->@E Bool@[G,C] ->@[G,C] Bool@[G,C]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-259fd982e60c"
  op: "subtype_join"
  args: ["Bool@F ->@D Bool@[B,G] ->@[B,C] Bool@?", "Bool@? ->@[A,E] Bool@B ->@D Bool@[A,C]"]
  result: "Bool@F ->@[D,E] Bool@B ->@[D,C] Bool@[A,C]"
  tags: ["types"]
- id: "subtype_join-4c4cd5bca081"
  op: "subtype_join"
  args: ["(Bool@[D,C] ->@B Bool@[F,G]) ->@[A,C] Bool@[B,A]", "(Bool@C ->@[B,E] Bool@G) ->@[G,C] Bool@A"]
  result: "(Bool@C ->@B Bool@[F,G]) ->@[A,C] Bool@A"
  tags: ["types"]
- id: "subtype_join-03d3befa5415"
  op: "subtype_join"
  args: ["Bool@[G,C] ->@[F,E] Bool@G ->@[A,C] Bool@[F,E]", "Bool@[F,E] ->@[F,A] Bool@[G,C] ->@E Bool@[B,A]"]
  result: "Bool@[F,E] ->@[F,E] Bool@G ->@[E,C] Bool@[B,E]"
  tags: ["types"]
- id: "subtype_meet-b12977f158b2"
  op: "subtype_meet"
  args: ["Bool@A", "Bool@[A,C]"]
  result: "Bool@A"
  tags: ["types"]
- id: "subtype_meet-97f6e69838ad"
  op: "subtype_meet"
  args: ["Bool@G", "Bool@[B,D]"]
  result: "Bool@[B,G]"
  tags: ["types"]
- id: "subtype_meet-a2f48e8ead11"
  op: "subtype_meet"
  args: ["Bool@B ->@E Bool@A", "Bool@[G,C]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-7411b33a2efa"
  op: "subtype_meet"
  args: ["Bool@[F,D]", "Bool@[F,D] ->@[A,C] Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-31c1d0d3aa8f"
  op: "subtype_meet"
  args: ["Bool@[F,E] ->@[F,E] Bool@[F,E]", "Bool@[B,C]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-22ccdf2828ee"
  op: "subtype_meet"
  args: ["Bool@[G,C] ->@C Bool@G", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-bdd2d74e4313"
  op: "subtype_meet"
  args: ["Bool@A ->@F Bool@[F,E]", "Bool@A ->@[F,G] Bool@G"]
  result: "Bool@A ->@F Bool@[F,G]"
  tags: ["types"]
- id: "subtype_meet-ab5ac0f002d3"
  op: "subtype_meet"
  args: ["Bool@G ->@[F,E] Bool@B", "Bool@G ->@A Bool@[F,G]"]
  result: "Bool@G ->@[F,A] Bool@[F,B]"
  tags: ["types"]
- id: "subtype_meet-e0aa071de888"
  op: "subtype_meet"
  args: ["Bool@E ->@[F,E] Bool@C", "Bool@A ->@F Bool@C"]
  result: "Bool@E ->@F Bool@C"
  tags: ["types"]
- id: "subtype_meet-4928f3b1b272"
  op: "subtype_meet"
  args: ["Bool@[F,E] ->@[A,E] Bool@[G,D]", "Bool@[B,D] ->@[A,C] Bool@A"]
  result: "Bool@[B,E] ->@[A,E] Bool@[G,A]"
  tags: ["types"]
- id: "subtype_meet-9525f67578f9"
  op: "subtype_meet"
  args: ["Bool@[B,E] ->@F Bool@[B,A]", "Bool@[F,E] ->@[G,E] Bool@[B,E]"]
  result: "Bool@[B,E] ->@F Bool@[B,A]"
  tags: ["types"]
- id: "subtype_meet-d6b6ba68fbdf"
  op: "subtype_meet"
  args: ["Bool@? ->@B Bool@[A,C]", "Bool@[B,D] ->@[E,C] Bool@C"]
  result: "Bool@[B,C] ->@B Bool@[A,C]"
  tags: ["types"]
- id: "subtype_meet-311234d8ce76"
  op: "subtype_meet"
  args: ["Bool@D ->@[F,E] Bool@G ->@G Bool@G", "Bool@[B,C] ->@[G,A] Bool@G"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-6dd1feb1900f"
  op: "subtype_meet"
  args: ["Bool@A ->@[D,C] Bool@[B,C] ->@[B,C] Bool@[B,C]", "Bool@A ->@[E,C] Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-3c6d8002e63b"
  op: "subtype_meet"
  args: ["(Bool@D ->@A Bool@[G,D]) ->@F Bool@A", "(Bool@[F,D] ->@? Bool@[F,G]) ->@A Bool@[F,D]"]
  result: "(Bool@[F,D] ->@[A,C] Bool@[G,D]) ->@F Bool@[F,A]"
  tags: ["types"]
- id: "subtype_meet-bc8d72777d51"
  op: "subtype_meet"
  args: ["Bool@F ->@[G,A] Bool@E ->@? Bool@?", "Bool@[F,D] ->@[F,A] Bool@[A,C] ->@E Bool@[F,G]"]
  result: "Bool@[F,D] ->@[F,A] Bool@[E,C] ->@[F,E] Bool@[F,G]"
  tags: ["types"]
- id: "subtype_meet-135e026fc7dd"
  op: "subtype_meet"
  args: ["(Bool@[B,C] ->@[F,G] Bool@[B,E]) ->@[F,E] Bool@?", "(Bool@D ->@[F,E] Bool@[E,C]) ->@[G,A] Bool@B"]
  result: "(Bool@[B,D] ->@[F,E] Bool@[E,C]) ->@[F,A] Bool@[F,B]"
  tags: ["types"]
- id: "subtype_meet-634c7c2093b7"
  op: "subtype_meet"
  args: ["(Bool@A ->@A Bool@A) ->@[F,B] Bool@G ->@[D,C] Bool@[B,D]", "Bool@A ->@B Bool@[F,A] ->@C Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-e9b88278963b"
  op: "subtype_meet"
  args: ["Bool@A ->@[B,E] Bool@[A,D] ->@D Bool@[A,E]", "(Bool@[A,E] ->@[A,E] Bool@[A,E]) ->@[G,C] Bool@[G,C] ->@[A,D] Bool@[B,E]"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-402daa84f284"
  op: "subtype_meet"
  args: ["(Bool@? ->@G Bool@C) ->@[B,C] Bool@[B,G] ->@[B,C] Bool@A", "(Bool@B ->@[G,D] Bool@[B,A]) ->@[F,E] Bool@[B,G] ->@[B,E] Bool@[A,C]"]
  result: "(Bool@[F,B] ->@[G,D] Bool@C) ->@[F,E] Bool@[B,G] ->@[B,E] Bool@A"
  tags: ["types"]
- id: "stamp-ffec7b5c5771"
  op: "stamp"
  args: ["Bool@G", "?"]
  result: "Bool@[G,C]"
  tags: ["types"]
- id: "stamp-e1cfe3275a63"
  op: "stamp"
  args: ["Bool@[B,C]", "[G,C]"]
  result: "Bool@[G,C]"
  tags: ["types"]
- id: "stamp-6bd9e012803a"
  op: "stamp"
  args: ["Bool@D ->@B Bool@D", "[B,D]"]
  result: "Bool@D ->@[B,D] Bool@D"
  tags: ["types"]
- id: "stamp-1197790aa0de"
  op: "stamp"
  args: ["Bool@F ->@[B,D] Bool@B", "C"]
  result: "Bool@F ->@C Bool@B"
  tags: ["types"]
- id: "stamp-9842e4dafb36"
  op: "stamp"
  args: ["Bool@C ->@[F,E] Bool@[B,C]", "C"]
  result: "Bool@C ->@C Bool@[B,C]"
  tags: ["types"]
- id: "stamp-4bbbdd90abf5"
  op: "stamp"
  args: ["Bool@G ->@A Bool@[F,D]", "[B,D]"]
  result: "Bool@G ->@[A,D] Bool@[F,D]"
  tags: ["types"]
- id: "stamp-166374458197"
  op: "stamp"
  args: ["Bool@G ->@? Bool@F", "G"]
  result: "Bool@G ->@[G,C] Bool@F"
  tags: ["types"]
- id: "stamp-309f6f8327f1"
  op: "stamp"
  args: ["Bool@[D,E] ->@[F,E] Bool@[B,A]", "C"]
  result: "Bool@[D,E] ->@C Bool@[B,A]"
  tags: ["types"]
- id: "stamp-450efe694ca3"
  op: "stamp"
  args: ["Bool@[A,C] ->@D Bool@G", "[B,E]"]
  result: "Bool@[A,C] ->@[D,E] Bool@G"
  tags: ["types"]
- id: "stamp-da31b9390e00"
  op: "stamp"
  args: ["Bool@[A,C] ->@[A,D] Bool@[A,C]", "D"]
  result: "Bool@[A,C] ->@D Bool@[A,C]"
  tags: ["types"]
- id: "stamp-e6a6ce117fec"
  op: "stamp"
  args: ["Bool@[F,E] ->@F Bool@[B,C]", "D"]
  result: "Bool@[F,E] ->@D Bool@[B,C]"
  tags: ["types"]
- id: "stamp-7454713753ea"
  op: "stamp"
  args: ["Bool@[B,D] ->@[B,D] Bool@[B,E]", "G"]
  result: "Bool@[B,D] ->@[G,D] Bool@[B,E]"
  tags: ["types"]
- id: "stamp-15fcff27a73d"
  op: "stamp"
  args: ["Bool@[B,G] ->@B Bool@[G,D]", "G"]
  result: "Bool@[B,G] ->@G Bool@[G,D]"
  tags: ["types"]
- id: "stamp-f856ffc54186"
  op: "stamp"
  args: ["Bool@[E,C] ->@F Bool@?", "C"]
  result: "Bool@[E,C] ->@C Bool@?"
  tags: ["types"]
- id: "stamp-6af9710438bb"
  op: "stamp"
  args: ["Bool@? ->@C Bool@D", "[B,C]"]
  result: "Bool@? ->@C Bool@D"
  tags: ["types"]
- id: "stamp-b456e6b04270"
  op: "stamp"
  args: ["Bool@C ->@[A,D] Bool@[B,G] ->@[B,D] Bool@[A,E]", "?"]
  result: "Bool@C ->@[A,C] Bool@[B,G] ->@[B,D] Bool@[A,E]"
  tags: ["types"]
- id: "stamp-0a848a0bf864"
  op: "stamp"
  args: ["(Bool@B ->@F Bool@E) ->@[A,D] Bool@B", "[B,D]"]
  result: "(Bool@B ->@F Bool@E) ->@[A,D] Bool@B"
  tags: ["types"]
- id: "stamp-693b67e307e1"
  op: "stamp"
  args: ["(Bool@[F,A] ->@[A,D] Bool@B) ->@? Bool@[B,C]", "[G,C]"]
  result: "(Bool@[F,A] ->@[A,D] Bool@B) ->@[G,C] Bool@[B,C]"
  tags: ["types"]
- id: "stamp-547063ff3d97"
  op: "stamp"
  args: ["(Bool@[E,C] ->@E Bool@[G,C]) ->@[F,E] Bool@G", "[E,C]"]
  result: "(Bool@[E,C] ->@E Bool@[G,C]) ->@[E,C] Bool@G"
  tags: ["types"]
- id: "stamp-e65d51d61560"
  op: "stamp"
  args: ["(Bool@F ->@C Bool@G) ->@G Bool@[G,D] ->@B Bool@F", "[F,E]"]
  result: "(Bool@F ->@C Bool@G) ->@[G,E] Bool@[G,D] ->@B Bool@F"
  tags: ["types"]
- id: "precise-e7d405ec5afa"
  op: "precise"
  args: ["Bool@D", "Bool@[D,C]"]
  result: true
  tags: ["types"]
- id: "precise-8f50ad960362"
  op: "precise"
  args: ["Bool@A", "Bool@[B,C]"]
  result: true
  tags: ["types"]
- id: "precise-eab8b1fbdbef"
  op: "precise"
  args: ["Bool@C", "Bool@[A,D]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8071452a3690"
  op: "precise"
  args: ["Bool@[F,B]", "Bool@[F,G]"]
  result: true
  tags: ["types"]
- id: "precise-323e9ad593da"
  op: "precise"
  args: ["Bool@A ->@[A,C] Bool@A", "Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-72d62f03dfd9"
  op: "precise"
  args: ["Bool@B ->@D Bool@[E,C]", "Bool@D"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b2e9803a7f06"
  op: "precise"
  args: ["Bool@D ->@A Bool@G", "Bool@D ->@A Bool@G"]
  result: true
  tags: ["types"]
- id: "precise-67712b122632"
  op: "precise"
  args: ["Bool@C ->@[G,D] Bool@[F,A]", "Bool@[G,C] ->@[F,E] Bool@[F,A]"]
  result: true
  tags: ["types"]
- id: "precise-54ed6fb074a5"
  op: "precise"
  args: ["Bool@G ->@A Bool@[F,D]", "Bool@G ->@[F,A] Bool@[F,D]"]
  result: true
  tags: ["types"]
- id: "precise-e59d4f1d8a70"
  op: "precise"
  args: ["Bool@B ->@D Bool@F", "Bool@B ->@[A,E] Bool@[F,A]"]
  result: true
  tags: ["types"]
- id: "precise-af2da4724b3d"
  op: "precise"
  args: ["Bool@E ->@[F,E] Bool@[F,A]", "Bool@E ->@[G,E] Bool@[F,A]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-169bc126154f"
  op: "precise"
  args: ["Bool@[D,E] ->@D Bool@B", "Bool@[F,E] ->@D Bool@[B,D]"]
  result: true
  tags: ["types"]
- id: "precise-f9e35879f847"
  op: "precise"
  args: ["Bool@[F,E] ->@[D,C] Bool@[F,A]", "Bool@[F,E] ->@[D,C] Bool@[F,A]"]
  result: true
  tags: ["types"]
- id: "precise-7aebafaea9d1"
  op: "precise"
  args: ["Bool@[B,D] ->@[F,A] Bool@C", "Bool@A ->@B Bool@C"]
  result: false
  tags: ["types", "negative"]
- id: "precise-1c6871304d47"
  op: "precise"
  args: ["Bool@? ->@D Bool@E", "Bool@F ->@A Bool@E"]
  result: false
  tags: ["types", "negative"]
- id: "precise-19fd136f5ecd"
  op: "precise"
  args: ["(Bool@D ->@A Bool@[F,G]) ->@G Bool@[G,D]", "(Bool@[B,D] ->@A Bool@[F,G]) ->@G Bool@[F,D]"]
  result: true
  tags: ["types"]
- id: "precise-01dc380fbe6d"
  op: "precise"
  args: ["(Bool@G ->@E Bool@[A,C]) ->@B Bool@F", "(Bool@G ->@E Bool@[G,C]) ->@[B,E] Bool@F"]
  result: true
  tags: ["types"]
- id: "precise-b7f9802c8913"
  op: "precise"
  args: ["(Bool@B ->@[F,A] Bool@C) ->@[B,G] Bool@E", "(Bool@[B,G] ->@[F,B] Bool@F) ->@[B,A] Bool@E"]
  result: false
  tags: ["types", "negative"]
- id: "precise-11dce8eed012"
  op: "precise"
  args: ["(Bool@[F,G] ->@A Bool@[F,G]) ->@D Bool@E", "(Bool@[E,C] ->@E Bool@[G,C]) ->@D Bool@[G,E]"]
  result: false
  tags: ["types", "negative"]
- id: "precise-84a9622fcb86"
  op: "precise"
  args: ["(Bool@E ->@E Bool@G) ->@[B,A] Bool@[D,E] ->@F Bool@[F,D]", "(Bool@[A,C] ->@E Bool@[G,C]) ->@[F,D] Bool@[A,C] ->@F Bool@[F,D]"]
  result: true
  tags: ["types"]
- id: "refine-835722832368"
  op: "refine"
  args: ["Bool@D", "Bool@[F,G]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-a6d763c6ece9"
  op: "refine"
  args: ["Bool@[A,E]", "Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f63b78e78ca6"
  op: "refine"
  args: ["Bool@[B,E]", "Bool@?"]
  result: "Bool@[B,E]"
  tags: ["types"]
- id: "refine-6c815c021f0c"
  op: "refine"
  args: ["Bool@[E,C]", "Bool@C ->@C Bool@G"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0ed9e489af30"
  op: "refine"
  args: ["Bool@D ->@[F,G] Bool@D", "Bool@D ->@B Bool@[D,C]"]
  result: "Bool@D ->@B Bool@D"
  tags: ["types"]
- id: "refine-8b7a085934ae"
  op: "refine"
  args: ["Bool@D ->@[B,G] Bool@[G,C]", "Bool@D ->@[F,A] Bool@C"]
  result: "Bool@D ->@[B,G] Bool@C"
  tags: ["types"]
- id: "refine-c4bd2153eee9"
  op: "refine"
  args: ["Bool@A ->@[F,B] Bool@E", "Bool@A ->@[F,E] Bool@[F,D]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-9d6933c35007"
  op: "refine"
  args: ["Bool@G ->@[D,C] Bool@[F,E]", "Bool@E ->@C Bool@F"]
  result: null
  tags: ["types", "negative"]
- id: "refine-69fa73ff3237"
  op: "refine"
  args: ["Bool@[A,C] ->@[B,G] Bool@[F,G]", "Bool@[D,C] ->@[B,E] Bool@[F,D]"]
  result: "Bool@[D,C] ->@[B,G] Bool@[F,G]"
  tags: ["types"]
- id: "refine-8cf8f6dc0859"
  op: "refine"
  args: ["Bool@[F,A] ->@B Bool@[F,G]", "Bool@[F,D] ->@[B,G] Bool@[F,D]"]
  result: "Bool@[F,A] ->@B Bool@[F,G]"
  tags: ["types"]
- id: "refine-85f527a42517"
  op: "refine"
  args: ["Bool@[F,G] ->@E Bool@[G,C]", "Bool@[B,A] ->@[F,A] Bool@[G,C]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-c063ef3f795e"
  op: "refine"
  args: ["Bool@[F,E] ->@[A,C] Bool@B", "Bool@[B,E] ->@[F,E] Bool@[F,D]"]
  result: "Bool@[B,E] ->@[A,E] Bool@B"
  tags: ["types"]
- id: "refine-ae86ea07bd2b"
  op: "refine"
  args: ["Bool@[G,C] ->@[B,E] Bool@[F,E]", "Bool@[F,A] ->@B Bool@?"]
  result: "Bool@[G,A] ->@B Bool@[F,E]"
  tags: ["types"]
- id: "refine-5c3006fe7081"
  op: "refine"
  args: ["Bool@[B,E] ->@[F,E] Bool@[F,E]", "Bool@[F,E] ->@[B,E] Bool@[B,D]"]
  result: "Bool@[B,E] ->@[B,E] Bool@[B,D]"
  tags: ["types"]
- id: "refine-bf094a173c87"
  op: "refine"
  args: ["Bool@F ->@[A,C] Bool@D", "Bool@[F,B] ->@C Bool@[A,E] ->@[A,E] Bool@[A,E]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-f1313b88565f"
  op: "refine"
  args: ["(Bool@F ->@D Bool@A) ->@[F,D] Bool@C", "(Bool@[F,G] ->@D Bool@A) ->@D Bool@C"]
  result: "(Bool@F ->@D Bool@A) ->@D Bool@C"
  tags: ["types"]
- id: "refine-3142237e8f6b"
  op: "refine"
  args: ["(Bool@[A,C] ->@[A,C] Bool@[B,E]) ->@[F,A] Bool@[F,G]", "(Bool@[D,E] ->@E Bool@G) ->@F Bool@[G,A]"]
  result: "(Bool@[D,E] ->@E Bool@G) ->@F Bool@G"
  tags: ["types"]
- id: "refine-8abfd5361152"
  op: "refine"
  args: ["(Bool@[B,C] ->@[F,A] Bool@F) ->@[F,D] Bool@[G,C]", "(Bool@[B,C] ->@[F,G] Bool@[F,G]) ->@C Bool@[G,D]"]
  result: null
  tags: ["types", "negative"]
- id: "refine-089dd41326ed"
  op: "refine"
  args: ["(Bool@E ->@[B,C] Bool@[D,C]) ->@[A,E] Bool@[G,A] ->@[E,C] Bool@D", "(Bool@[G,E] ->@[F,E] Bool@D) ->@[G,C] Bool@G ->@E Bool@D"]
  result: "(Bool@E ->@[B,E] Bool@D) ->@[A,E] Bool@G ->@E Bool@D"
  tags: ["types"]
- id: "refine-e4925150979c"
  op: "refine"
  args: ["(Bool@[F,B] ->@D Bool@[F,A]) ->@[A,E] Bool@[D,C] ->@[F,D] Bool@B", "(Bool@F ->@[F,E] Bool@[B,A]) ->@E Bool@[B,C] ->@[F,E] Bool@B"]
  result: "(Bool@F ->@D Bool@[B,A]) ->@E Bool@[D,C] ->@[F,D] Bool@B"
  tags: ["types"]
- id: "interior.subtype-5915de586084"
  op: "interior.subtype"
  args: ["Bool@C", "Bool@[B,A]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-6a4e09fc5c6f"
  op: "interior.subtype"
  args: ["Bool@[A,C]", "Bool@D"]
  result: "<Bool@[A,D],Bool@D>"
  tags: ["types"]
- id: "interior.subtype-25dc8c2fc7d5"
  op: "interior.subtype"
  args: ["Bool@[B,E]", "Bool@E"]
  result: "<Bool@[B,E],Bool@E>"
  tags: ["types"]
- id: "interior.subtype-d89d80c1eb5d"
  op: "interior.subtype"
  args: ["Bool@[A,C] ->@[E,C] Bool@[G,E]", "Bool@[G,C]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-1ca1208f40a1"
  op: "interior.subtype"
  args: ["Bool@D ->@A Bool@F", "Bool@[A,D] ->@F Bool@[A,E]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4cde3f16ae5f"
  op: "interior.subtype"
  args: ["Bool@C ->@[G,C] Bool@[B,E]", "Bool@C ->@[D,E] Bool@E"]
  result: "<Bool@C ->@[G,E] Bool@[B,E],Bool@C ->@[D,E] Bool@E>"
  tags: ["types"]
- id: "interior.subtype-17bd2d17e742"
  op: "interior.subtype"
  args: ["Bool@B ->@[A,E] Bool@C", "Bool@? ->@D Bool@[F,E]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-1db04b1cdf61"
  op: "interior.subtype"
  args: ["Bool@B ->@[F,E] Bool@[B,C]", "Bool@B ->@G Bool@[D,C]"]
  result: "<Bool@B ->@[F,G] Bool@[B,C],Bool@B ->@G Bool@[D,C]>"
  tags: ["types"]
- id: "interior.subtype-a22e43ca1117"
  op: "interior.subtype"
  args: ["Bool@E ->@[A,D] Bool@B", "Bool@A ->@[F,D] Bool@G"]
  result: "<Bool@E ->@[A,D] Bool@B,Bool@A ->@[A,D] Bool@G>"
  tags: ["types"]
- id: "interior.subtype-a5a43a29b9f7"
  op: "interior.subtype"
  args: ["Bool@[A,C] ->@D Bool@G", "Bool@G ->@[A,C] Bool@[G,C]"]
  result: "<Bool@[A,C] ->@D Bool@G,Bool@G ->@[D,C] Bool@[G,C]>"
  tags: ["types"]
- id: "interior.subtype-013341c6a940"
  op: "interior.subtype"
  args: ["Bool@[A,E] ->@[G,D] Bool@[G,C]", "Bool@D ->@[G,D] Bool@[B,C]"]
  result: "<Bool@[D,E] ->@[G,D] Bool@[G,C],Bool@D ->@[G,D] Bool@[G,C]>"
  tags: ["types"]
- id: "interior.subtype-77bc5cedc8c7"
  op: "interior.subtype"
  args: ["Bool@[B,C] ->@G Bool@[B,E]", "Bool@B ->@[B,G] Bool@A"]
  result: "<Bool@[B,C] ->@G Bool@[B,A],Bool@B ->@G Bool@A>"
  tags: ["types"]
- id: "interior.subtype-a7b4603963c9"
  op: "interior.subtype"
  args: ["Bool@[B,G] ->@[F,G] Bool@[B,C]", "Bool@B ->@[D,C] Bool@[G,C]"]
  result: "<Bool@[B,G] ->@[F,G] Bool@[B,C],Bool@B ->@[D,C] Bool@[G,C]>"
  tags: ["types"]
- id: "interior.subtype-f6e5a5bad55d"
  op: "interior.subtype"
  args: ["(Bool@D ->@D Bool@D) ->@[B,C] Bool@[G,C]", "Bool@[G,E] ->@[G,A] Bool@E"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-9dc4dc87c59b"
  op: "interior.subtype"
  args: ["Bool@C ->@[G,E] Bool@?", "(Bool@C ->@C Bool@C) ->@[G,D] Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-1d9e5eccfb9c"
  op: "interior.subtype"
  args: ["(Bool@D ->@F Bool@[B,A]) ->@A Bool@?", "(Bool@[A,E] ->@B Bool@[G,A]) ->@[E,C] Bool@[B,C]"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-cbfb0fe934a3"
  op: "interior.subtype"
  args: ["(Bool@B ->@[F,D] Bool@F) ->@[E,C] Bool@[A,C]", "(Bool@[F,B] ->@A Bool@[F,A]) ->@[G,C] Bool@[D,C]"]
  result: "<(Bool@B ->@[A,D] Bool@F) ->@[E,C] Bool@[A,C],(Bool@B ->@A Bool@F) ->@[E,C] Bool@[D,C]>"
  tags: ["types"]
- id: "interior.subtype-880d61a1ffeb"
  op: "interior.subtype"
  args: ["(Bool@[F,A] ->@[F,G] Bool@[F,A]) ->@B Bool@G", "(Bool@G ->@F Bool@?) ->@E Bool@[B,C]"]
  result: "<(Bool@[F,G] ->@[F,G] Bool@[F,A]) ->@B Bool@G,(Bool@G ->@F Bool@[F,A]) ->@E Bool@[G,C]>"
  tags: ["types"]
- id: "interior.subtype-2da24ca6dd54"
  op: "interior.subtype"
  args: ["Bool@[G,D] ->@[B,A] Bool@[A,C] ->@[G,E] Bool@[F,D]", "Bool@[F,G] ->@E Bool@E ->@[D,C] Bool@D"]
  result: "<Bool@[G,D] ->@[B,A] Bool@[E,C] ->@[G,E] Bool@[F,D],Bool@[F,G] ->@E Bool@E ->@[D,C] Bool@D>"
  tags: ["types"]
- id: "interior.subtype-7a0a5b72070a"
  op: "interior.subtype"
  args: ["(Bool@[F,D] ->@B Bool@[B,G]) ->@[B,E] Bool@E ->@E Bool@C", "(Bool@A ->@[F,B] Bool@B) ->@[F,E] Bool@[A,E] ->@[F,B] Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-457cd562cd9c"
  op: "merge.subtype"
  args: ["Bool@[A,C]", "Bool@C", "Bool@[G,C]"]
  result: "<Bool@[A,C],Bool@C>"
  tags: ["types"]
- id: "merge.subtype-be6b4a300a0c"
  op: "merge.subtype"
  args: ["Bool@[G,C]", "Bool@[B,G]", "Bool@[F,D]"]
  result: "<Bool@G,Bool@[G,D]>"
  tags: ["types"]
- id: "merge.subtype-66515a3b6bc0"
  op: "merge.subtype"
  args: ["Bool@[B,D] ->@[B,D] Bool@[B,D]", "Bool@G", "Bool@G"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-9bc9fce9eabe"
  op: "merge.subtype"
  args: ["Bool@[B,E]", "Bool@[F,E]", "Bool@[B,E] ->@[B,E] Bool@[B,E]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2504fdd5c7f6"
  op: "merge.subtype"
  args: ["Bool@A ->@[F,A] Bool@[G,E]", "Bool@[B,G] ->@[F,G] Bool@D", "Bool@F ->@? Bool@[F,E]"]
  result: "<Bool@A ->@[F,G] Bool@[G,D],Bool@F ->@? Bool@[D,E]>"
  tags: ["types"]
- id: "merge.subtype-05a0b8630c5f"
  op: "merge.subtype"
  args: ["Bool@A ->@[G,C] Bool@[B,G]", "Bool@[F,G] ->@C Bool@[B,G]", "Bool@D ->@[E,C] Bool@[B,A]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-b1d1a5bd6c4c"
  op: "merge.subtype"
  args: ["Bool@B ->@D Bool@F", "Bool@? ->@D Bool@[F,E]", "Bool@[F,A] ->@[F,D] Bool@F"]
  result: "<Bool@B ->@D Bool@F,Bool@[F,B] ->@D Bool@F>"
  tags: ["types"]
- id: "merge.subtype-fb9f7a5964fe"
  op: "merge.subtype"
  args: ["Bool@B ->@A Bool@D", "Bool@[F,D] ->@[B,C] Bool@[F,A]", "Bool@B ->@[B,C] Bool@E"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2b66b43ddc43"
  op: "merge.subtype"
  args: ["Bool@E ->@[F,E] Bool@C", "Bool@[G,C] ->@[B,G] Bool@[G,D]", "Bool@E ->@[G,C] Bool@[F,D]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-23bfc18df1af"
  op: "merge.subtype"
  args: ["Bool@[A,C] ->@D Bool@B", "Bool@A ->@C Bool@B", "Bool@[F,A] ->@C Bool@[G,D]"]
  result: "<Bool@[A,C] ->@D Bool@B,Bool@[F,A] ->@C Bool@[G,D]>"
  tags: ["types"]
- id: "merge.subtype-b570201c4828"
  op: "merge.subtype"
  args: ["Bool@[F,D] ->@[F,A] Bool@[B,A]", "Bool@[G,A] ->@[G,E] Bool@A", "Bool@[G,D] ->@[E,C] Bool@A"]
  result: "<Bool@[G,D] ->@[F,A] Bool@[B,A],Bool@[G,A] ->@[E,C] Bool@A>"
  tags: ["types"]
- id: "merge.subtype-bd50ca2325c5"
  op: "merge.subtype"
  args: ["Bool@[F,A] ->@D Bool@[B,G]", "Bool@[F,G] ->@[F,E] Bool@[F,B]", "Bool@F ->@D Bool@B"]
  result: "<Bool@[F,A] ->@D Bool@B,Bool@F ->@D Bool@B>"
  tags: ["types"]
- id: "merge.subtype-9acfb0304f69"
  op: "merge.subtype"
  args: ["Bool@[F,E] ->@[F,A] Bool@B", "Bool@[B,C] ->@A Bool@[F,E]", "Bool@G ->@[B,E] Bool@[F,A]"]
  result: "<Bool@[G,E] ->@[F,A] Bool@B,Bool@G ->@[A,E] Bool@[B,A]>"
  tags: ["types"]
- id: "merge.subtype-3a5b84fc7450"
  op: "merge.subtype"
  args: ["Bool@[G,D] ->@[B,D] Bool@D", "Bool@B ->@[E,C] Bool@D", "Bool@[F,G] ->@C Bool@D"]
  result: "<Bool@[G,D] ->@[B,D] Bool@D,Bool@[F,B] ->@C Bool@D>"
  tags: ["types"]
- id: "merge.subtype-458396bba423"
  op: "merge.subtype"
  args: ["(Bool@C ->@[B,E] Bool@B) ->@D Bool@C", "(Bool@[G,C] ->@[F,B] Bool@[F,B]) ->@? Bool@[D,C]", "Bool@F ->@[G,E] Bool@C"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-86c549d10873"
  op: "merge.subtype"
  args: ["Bool@F ->@[B,E] Bool@[G,A] ->@C Bool@[B,E]", "Bool@[F,B] ->@? Bool@[A,D] ->@[A,D] Bool@[G,C]", "Bool@F ->@C Bool@A ->@[B,E] Bool@E"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-ef7a550aafc1"
  op: "merge.subtype"
  args: ["(Bool@E ->@G Bool@A) ->@[G,C] Bool@?", "(Bool@C ->@[D,E] Bool@A) ->@C Bool@[F,E]", "(Bool@C ->@F Bool@[B,C]) ->@? Bool@[G,C]"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-997aba7aac2c"
  op: "merge.subtype"
  args: ["Bool@E ->@[G,C] Bool@F ->@[B,C] Bool@A", "Bool@E ->@[B,A] Bool@[F,G] ->@[A,C] Bool@?", "Bool@E ->@[G,D] Bool@[F,E] ->@C Bool@C"]
  result: "<Bool@E ->@[G,A] Bool@F ->@[B,C] Bool@A,Bool@E ->@[G,D] Bool@F ->@C Bool@C>"
  tags: ["types"]
- id: "merge.subtype-9670e3f25b20"
  op: "merge.subtype"
  args: ["Bool@[F,E] ->@[G,C] Bool@[B,A] ->@[F,E] Bool@[F,E]", "Bool@F ->@[D,C] Bool@[F,D] ->@[F,A] Bool@[B,G]", "Bool@[F,E] ->@? Bool@G ->@[B,A] Bool@[B,E]"]
  result: "<Bool@[F,E] ->@[G,C] Bool@[G,A] ->@[F,A] Bool@[F,G],Bool@F ->@[D,C] Bool@G ->@[B,A] Bool@[B,E]>"
  tags: ["types"]
- id: "merge.subtype-f5a66c2c2ee5"
  op: "merge.subtype"
  args: ["(Bool@E ->@[D,C] Bool@G) ->@[G,C] Bool@[D,C] ->@E Bool@E", "(Bool@[D,C] ->@[A,E] Bool@[B,D]) ->@[G,C] Bool@[E,C] ->@[D,E] Bool@[A,E]", "(Bool@[E,C] ->@[E,C] Bool@B) ->@[B,E] Bool@[F,G] ->@[G,C] Bool@E"]
  result: "<(Bool@E ->@[E,C] Bool@G) ->@[G,E] Bool@[E,C] ->@E Bool@E,(Bool@[E,C] ->@E Bool@B) ->@[G,E] Bool@[F,G] ->@[E,C] Bool@E>"
  tags: ["types"]
- id: "compose.subtype-067262c284a0"
  op: "compose.subtype"
  args: ["<Bool@D,Bool@E>", "<Bool@[F,E],Bool@[G,E]>"]
  result: "<Bool@D,Bool@E>"
  tags: ["types"]
- id: "compose.subtype-ec074267a6be"
  op: "compose.subtype"
  args: ["<Bool@A,Bool@[A,C]>", "<Bool@F,Bool@[F,D]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-69082bef38ed"
  op: "compose.subtype"
  args: ["<Bool@F,Bool@D>", "<Bool@[B,G],Bool@A>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-06fa4c9d096b"
  op: "compose.subtype"
  args: ["<Bool@[F,A],Bool@C>", "<Bool@B ->@[B,C] Bool@[B,C],Bool@[F,B] ->@C Bool@C>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-52939c2ebe14"
  op: "compose.subtype"
  args: ["<Bool@D ->@F Bool@[A,C],Bool@[G,D] ->@[B,A] Bool@[D,C]>", "<Bool@D ->@[B,D] Bool@C,Bool@[A,D] ->@D Bool@C>"]
  result: "<Bool@D ->@F Bool@[A,C],Bool@[A,D] ->@D Bool@C>"
  tags: ["types"]
- id: "compose.subtype-32a7e8b1ce18"
  op: "compose.subtype"
  args: ["<Bool@D ->@F Bool@[F,G],Bool@F ->@[B,D] Bool@G>", "<Bool@F ->@D Bool@D,Bool@F ->@[D,C] Bool@D>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-db94ced2e2c7"
  op: "compose.subtype"
  args: ["<Bool@F ->@[F,A] Bool@[G,C],Bool@F ->@A Bool@C>", "<Bool@F ->@[B,D] Bool@F,Bool@F ->@[G,E] Bool@[E,C]>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-696aa7e67403"
  op: "compose.subtype"
  args: ["<Bool@F ->@[G,E] Bool@?,Bool@F ->@E Bool@[A,C]>", "<Bool@[F,E] ->@E Bool@[A,C],Bool@[F,G] ->@E Bool@C>"]
  result: "<Bool@F ->@[G,E] Bool@?,Bool@F ->@E Bool@C>"
  tags: ["types"]
- id: "compose.subtype-e7f7f7a1a111"
  op: "compose.subtype"
  args: ["<Bool@C ->@[G,A] Bool@[F,E],Bool@? ->@[G,C] Bool@[F,E]>", "<Bool@[D,E] ->@G Bool@[B,G],Bool@[G,E] ->@G Bool@[B,G]>"]
  result: "<Bool@C ->@G Bool@[F,G],Bool@[G,E] ->@G Bool@[B,G]>"
  tags: ["types"]
- id: "compose.subtype-715edb2566e7"
  op: "compose.subtype"
  args: ["<Bool@[G,D] ->@A Bool@[F,B],Bool@[B,D] ->@[D,C] Bool@[F,B]>", "<Bool@[G,E] ->@D Bool@F,Bool@G ->@D Bool@[A,E]>"]
  result: "<Bool@[G,D] ->@A Bool@F,Bool@G ->@D Bool@[A,E]>"
  tags: ["types"]
- id: "compose.subtype-58d616507d92"
  op: "compose.subtype"
  args: ["<Bool@[G,C] ->@C Bool@?,Bool@G ->@C Bool@C>", "<Bool@[G,E] ->@C Bool@[G,C],Bool@[F,E] ->@C Bool@[G,C]>"]
  result: "<Bool@[G,C] ->@C Bool@?,Bool@[F,G] ->@C Bool@C>"
  tags: ["types"]
- id: "compose.subtype-4efa1c8e0159"
  op: "compose.subtype"
  args: ["<Bool@[B,G] ->@G Bool@B,Bool@[F,G] ->@G Bool@B>", "<Bool@F ->@[B,G] Bool@[B,E],Bool@F ->@[B,G] Bool@E>"]
  result: "<Bool@[B,G] ->@G Bool@B,Bool@F ->@G Bool@E>"
  tags: ["types"]
- id: "compose.subtype-7acb18eba1d2"
  op: "compose.subtype"
  args: ["<(Bool@A ->@[A,C] Bool@[B,G]) ->@[F,D] Bool@?,(Bool@A ->@A Bool@[F,B]) ->@D Bool@C>", "<(Bool@[F,A] ->@A Bool@[F,A]) ->@D Bool@C,(Bool@[G,A] ->@[G,A] Bool@[F,G]) ->@D Bool@C>"]
  result: "<(Bool@A ->@[A,C] Bool@[B,G]) ->@[F,D] Bool@?,(Bool@A ->@[G,A] Bool@[F,B]) ->@D Bool@C>"
  tags: ["types"]
- id: "compose.subtype-c2c5bc9f2716"
  op: "compose.subtype"
  args: ["<(Bool@C ->@B Bool@C) ->@B Bool@[D,E],(Bool@C ->@[F,B] Bool@[F,A]) ->@A Bool@[D,C]>", "<(Bool@[B,C] ->@A Bool@F) ->@[G,D] Bool@[G,D],(Bool@[B,C] ->@G Bool@F) ->@D Bool@D>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-28d2410acaae"
  op: "compose.subtype"
  args: ["<(Bool@B ->@[G,D] Bool@[B,G]) ->@[B,E] Bool@[G,D],(Bool@[B,A] ->@[G,A] Bool@[F,G]) ->@[D,C] Bool@D>", "<(Bool@B ->@[G,C] Bool@B) ->@[B,E] Bool@D,(Bool@B ->@G Bool@[F,B]) ->@[B,E] Bool@D>"]
  result: "<(Bool@B ->@[G,D] Bool@[B,G]) ->@[B,E] Bool@[G,D],(Bool@B ->@G Bool@[F,B]) ->@[D,E] Bool@D>"
  tags: ["types"]
- id: "compose.subtype-6e06c76be607"
  op: "compose.subtype"
  args: ["<Bool@[F,G] ->@[F,G] Bool@A ->@[D,E] Bool@E,Bool@[F,G] ->@G Bool@A ->@[D,C] Bool@[E,C]>", "<Bool@[F,D] ->@G Bool@? ->@[B,G] Bool@E,Bool@[F,D] ->@[G,C] Bool@[F,B] ->@[G,D] Bool@E>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-d375fc3b7f34"
  op: "compose.subtype"
  args: ["<Bool@[F,E] ->@[A,E] Bool@[B,C] ->@[F,B] Bool@[G,E],Bool@[F,E] ->@[A,C] Bool@[B,A] ->@B Bool@E>", "<Bool@[F,G] ->@E Bool@D ->@[B,G] Bool@[D,E],Bool@F ->@E Bool@[B,D] ->@G Bool@E>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-a9938a26b7de"
  op: "compose.subtype"
  args: ["<(Bool@[G,C] ->@[B,E] Bool@C) ->@D Bool@A,(Bool@[G,C] ->@[B,G] Bool@E) ->@[D,C] Bool@A>", "<(Bool@[B,D] ->@[G,E] Bool@[E,C]) ->@[G,E] Bool@[B,D],(Bool@[B,D] ->@B Bool@?) ->@[G,E] Bool@[A,E]>"]
  result: "<(Bool@[G,D] ->@[G,E] Bool@C) ->@D Bool@A,(Bool@[G,D] ->@B Bool@[F,E]) ->@[D,E] Bool@[A,E]>"
  tags: ["types"]
- id: "compose.subtype-56740f764822"
  op: "compose.subtype"
  args: ["<(Bool@D ->@G Bool@A) ->@[G,A] Bool@[G,A] ->@[B,A] Bool@[D,E],(Bool@D ->@[F,G] Bool@[B,A]) ->@[G,E] Bool@G ->@A Bool@E>", "<(Bool@D ->@G Bool@[A,C]) ->@[G,E] Bool@[F,A] ->@[B,A] Bool@E,(Bool@[D,E] ->@[B,G] Bool@A) ->@[G,E] Bool@[F,A] ->@[A,C] Bool@[E,C]>"]
  result: "<(Bool@D ->@G Bool@A) ->@[G,A] Bool@[G,A] ->@[B,A] Bool@[D,E],(Bool@[D,E] ->@[B,G] Bool@A) ->@[G,E] Bool@[F,G] ->@[A,C] Bool@[E,C]>"
  tags: ["types"]
- id: "compose.subtype-f6db0a34c587"
  op: "compose.subtype"
  args: ["<(Bool@F ->@[E,C] Bool@F) ->@[F,A] Bool@[B,G] ->@[B,D] Bool@[F,D],(Bool@B ->@E Bool@F) ->@[G,A] Bool@[B,G] ->@[B,C] Bool@[E,C]>", "<(Bool@B ->@E Bool@F) ->@A Bool@G ->@[F,G] Bool@[A,C],(Bool@B ->@E Bool@F) ->@[A,C] Bool@G ->@G Bool@[A,C]>"]
  result: "<(Bool@F ->@[E,C] Bool@F) ->@[F,A] Bool@G ->@[B,G] Bool@[F,D],(Bool@B ->@E Bool@F) ->@[A,C] Bool@G ->@G Bool@[E,C]>"
  tags: ["types"]
