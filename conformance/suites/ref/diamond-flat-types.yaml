format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-18d0e956d2c0"
  op: "subtype"
  args: ["Bool@A", "Bool@A"]
  result: true
  tags: ["types"]
- id: "subtype-e29a1abc1182"
  op: "subtype"
  args: ["Unit@B", "Unit@A"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-fc016983a253"
  op: "subtype"
  args: ["Ref@A(Unit@A)", "Ref@A(Unit@?)"]
  result: true
  tags: ["types"]
- id: "subtype-06d81771b2b4"
  op: "subtype"
  args: ["Ref@A(Unit@?)", "Ref@H(Unit@A)"]
  result: true
  tags: ["types"]
- id: "subtype-ddada8214cc7"
  op: "subtype"
  args: ["Ref@B(Unit@L)", "Ref@B(Unit@H)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-04a4f291cdb8"
  op: "subtype"
  args: ["Ref@?(Unit@L)", "Ref@H(Unit@A)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-6127e06ad549"
  op: "subtype"
  args: ["Ref@?(Ref@H(Unit@H))", "Ref@H(Ref@H(Unit@H))"]
  result: true
  tags: ["types"]
- id: "subtype-23d2f829cbb6"
  op: "subtype"
  args: ["Unit@A -[B]->@? Bool@A", "Unit@H -[B]->@B Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e57c23de184e"
  op: "subtype"
  args: ["Bool@? -[H]->@H Unit@B", "Bool@H -[?]->@? Unit@?"]
  result: true
  tags: ["types"]
- id: "subtype-28ec6e9ca052"
  op: "subtype"
  args: ["Unit@H -[H]->@? Ref@A(Bool@A)", "Unit@B -[H]->@H Ref@?(Bool@A)"]
  result: true
  tags: ["types"]
- id: "subtype_join-d0611a40a16a"
  op: "subtype_join"
  args: ["Bool@?", "Ref@H(Unit@A)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-4b8d877993be"
  op: "subtype_join"
  args: ["Ref@H(Bool@L)", "Ref@H(Bool@?)"]
  result: "Ref@H(Bool@L)"
  tags: ["types"]
- id: "subtype_join-b97aa961f0fa"
  op: "subtype_join"
  args: ["Ref@H(Bool@H)", "Ref@H(Bool@L)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-0348fad32330"
  op: "subtype_join"
  args: ["Ref@H(Unit@?)", "Ref@?(Unit@B)"]
  result: "Ref@H(Unit@B)"
  tags: ["types"]
- id: "subtype_join-823ec6fc010b"
  op: "subtype_join"
  args: ["Ref@?(Unit@L)", "Ref@B(Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-799272a57e2b"
  op: "subtype_join"
  args: ["Bool@L -[?]->@H Unit@B", "Bool@H -[B]->@H Unit@?"]
  result: "Bool@L -[?]->@H Unit@?"
  tags: ["types"]
- id: "subtype_join-9b543e441f13"
  op: "subtype_join"
  args: ["Bool@? -[A]->@B Bool@H", "Bool@B -[A]->@H Bool@H"]
  result: "Bool@? -[A]->@H Bool@H"
  tags: ["types"]
- id: "subtype_join-02ceb757da99"
  op: "subtype_join"
  args: ["Ref@L(Bool@? -[B]->@? Unit@L)", "Ref@H(Unit@L -[?]->@L Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-70f396adc93d"
  op: "subtype_join"
  args: ["Bool@? -[B]->@H Ref@L(Unit@H)", "Bool@A -[?]->@? Ref@B(Unit@H)"]
  result: "Bool@? -[?]->@H Ref@B(Unit@H)"
  tags: ["types"]
- id: "subtype_join-4d32dd94e922"
  op: "subtype_join"
  args: ["(Bool@A -[?]->@? Bool@L) -[H]->@? Bool@?", "(Bool@? -[H]->@A Bool@L) -[H]->@B Bool@L"]
  result: "(Bool@? -[H]->@? Bool@L) -[H]->@? Bool@?"
  tags: ["types"]
- id: "subtype_meet-647154b4b5d0"
  op: "subtype_meet"
  args: ["Ref@?(Bool@L)", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-b91962a410aa"
  op: "subtype_meet"
  args: ["Bool@?", "Ref@A(Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-6cbd4ec4a728"
  op: "subtype_meet"
  args: ["Ref@B(Unit@B)", "Ref@B(Unit@?)"]
  result: "Ref@B(Unit@B)"
  tags: ["types"]
- id: "subtype_meet-7c08b027fd40"
  op: "subtype_meet"
  args: ["Bool@H", "Ref@H(Ref@H(Bool@A))"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-f18d8e50e09b"
  op: "subtype_meet"
  args: ["Ref@?(Bool@?)", "Ref@H(Bool@L)"]
  result: "Ref@?(Bool@L)"
  tags: ["types"]
- id: "subtype_meet-de6a23597327"
  op: "subtype_meet"
  args: ["Bool@H -[A]->@H Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-f30cd9401b3e"
  op: "subtype_meet"
  args: ["Unit@A -[?]->@? Bool@A", "Unit@? -[?]->@H Bool@A"]
  result: "Unit@? -[?]->@? Bool@A"
  tags: ["types"]
- id: "subtype_meet-d3a84efd46d6"
  op: "subtype_meet"
  args: ["Bool@B -[A]->@? Bool@A", "Bool@B -[?]->@H Bool@A"]
  result: "Bool@B -[?]->@? Bool@A"
  tags: ["types"]
- id: "subtype_meet-4fb7ca5e3edb"
  op: "subtype_meet"
  args: ["Ref@B(Unit@L) -[L]->@H Unit@?", "Ref@B(Unit@L) -[?]->@H Unit@B"]
  result: "Ref@B(Unit@L) -[?]->@H Unit@?"
  tags: ["types"]
- id: "subtype_meet-0b2c93a592f9"
  op: "subtype_meet"
  args: ["Unit@H -[?]->@B Unit@? -[L]->@? Bool@B", "Unit@H -[?]->@H Unit@? -[L]->@L Bool@B"]
  result: "Unit@H -[?]->@B Unit@? -[L]->@L Bool@B"
  tags: ["types"]
- id: "stamp-7356a480defd"
  op: "stamp"
  args: ["Bool@A", "?"]
  result: "Bool@?"
  tags: ["types"]
- id: "stamp-44250ca220ae"
  op: "stamp"
  args: ["Ref@L(Unit@L)", "?"]
  result: "Ref@?(Unit@L)"
  tags: ["types"]
- id: "stamp-aaaa4cea067c"
  op: "stamp"
  args: ["Ref@L(Unit@B)", "A"]
  result: "Ref@A(Unit@B)"
  tags: ["types"]
- id: "stamp-91e9d71676eb"
  op: "stamp"
  args: ["Ref@A(Bool@B)", "H"]
  result: "Ref@H(Bool@B)"
  tags: ["types"]
- id: "stamp-15f201016a7e"
  op: "stamp"
  args: ["Ref@B(Bool@H)", "?"]
  result: "Ref@?(Bool@H)"
  tags: ["types"]
- id: "stamp-f1f1c0dbb476"
  op: "stamp"
  args: ["Ref@H(Unit@?)", "H"]
  result: "Ref@H(Unit@?)"
  tags: ["types"]
- id: "stamp-572434ea573f"
  op: "stamp"
  args: ["Bool@B -[?]->@L Unit@B", "?"]
  result: "Bool@B -[?]->@? Unit@B"
  tags: ["types"]
- id: "stamp-6c8d091c4d09"
  op: "stamp"
  args: ["Ref@A(Bool@L -[H]->@A Unit@B)", "?"]
  result: "Ref@?(Bool@L -[H]->@A Unit@B)"
  tags: ["types"]
- id: "stamp-93da6bced78b"
  op: "stamp"
  args: ["(Bool@B -[?]->@? Unit@B) -[?]->@A Unit@?", "B"]
  result: "(Bool@B -[?]->@? Unit@B) -[?]->@H Unit@?"
  tags: ["types"]
- id: "stamp-15ab15907909"
  op: "stamp"
  args: ["(Bool@? -[H]->@H Bool@H) -[?]->@L Unit@?", "B"]
  result: "(Bool@? -[H]->@H Bool@H) -[?]->@B Unit@?"
  tags: ["types"]
- id: "precise-51e251c18cba"
  op: "precise"
  args: ["Bool@H", "Ref@L(Bool@?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8a79bb38619e"
  op: "precise"
  args: ["Ref@A(Unit@?)", "Ref@A(Unit@?)"]
  result: true
  tags: ["types"]
- id: "precise-bd27f7da0385"
  op: "precise"
  args: ["Ref@H(Unit@L)", "Ref@B(Unit@L)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-76ee5d082e77"
  op: "precise"
  args: ["Ref@H(Bool@H)", "Ref@?(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-740d40dffc5a"
  op: "precise"
  args: ["Ref@B(Ref@B(Unit@H))", "Ref@?(Ref@B(Unit@H))"]
  result: true
  tags: ["types"]
- id: "precise-84884799fb1d"
  op: "precise"
  args: ["Bool@L -[H]->@H Bool@B", "Bool@L -[L]->@H Bool@A"]
  result: false
  tags: ["types", "negative"]
- id: "precise-aaa81c217d50"
  op: "precise"
  args: ["Ref@H(Unit@L -[A]->@L Unit@A)", "Ref@?(Unit@L -[A]->@L Unit@A)"]
  result: true
  tags: ["types"]
- id: "precise-921ec97e0a61"
  op: "precise"
  args: ["Bool@H -[B]->@H Ref@B(Bool@H)", "Bool@? -[?]->@H Ref@B(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-0c3410048ec5"
  op: "precise"
  args: ["Ref@?(Bool@A) -[A]->@A Bool@A", "Ref@L(Bool@A) -[A]->@A Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "precise-8bbb48adcd5e"
  op: "precise"
  args: ["Unit@? -[H]->@L Ref@L(Bool@B)", "Unit@? -[?]->@? Ref@?(Bool@?)"]
  result: true
  tags: ["types"]
- id: "refine-32092d432a13"
  op: "refine"
  args: ["Unit@L", "Unit@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-8c8ebb969ed6"
  op: "refine"
  args: ["Ref@L(Unit@B)", "Ref@?(Unit@?)"]
  result: "Ref@L(Unit@B)"
  tags: ["types"]
- id: "refine-30df4f18e65f"
  op: "refine"
  args: ["Bool@L -[?]->@B Bool@?", "Bool@A -[?]->@B Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "refine-205d0ad46790"
  op: "refine"
  args: ["Unit@B -[?]->@L Bool@L", "Unit@? -[B]->@L Bool@?"]
  result: "Unit@B -[B]->@L Bool@L"
  tags: ["types"]
- id: "refine-187e50bb2869"
  op: "refine"
  args: ["Bool@? -[B]->@? Unit@H", "Bool@B -[?]->@H Unit@?"]
  result: "Bool@B -[B]->@H Unit@H"
  tags: ["types"]
- id: "refine-cb101beb1efd"
  op: "refine"
  args: ["Bool@? -[H]->@? Unit@L", "Bool@? -[?]->@L Unit@L"]
  result: "Bool@? -[H]->@L Unit@L"
  tags: ["types"]
- id: "refine-61dfc17fd08f"
  op: "refine"
  args: ["Unit@? -[H]->@? Unit@B", "Unit@H -[L]->@L Unit@B"]
  result: null
  tags: ["types", "negative"]
- id: "refine-0c3b2c0115ec"
  op: "refine"
  args: ["Unit@? -[B]->@H Ref@L(Unit@H)", "Unit@H -[?]->@? Ref@L(Unit@H)"]
  result: "Unit@H -[B]->@H Ref@L(Unit@H)"
  tags: ["types"]
- id: "refine-d5a4019ff3ff"
  op: "refine"
  args: ["Ref@H(Bool@A -[?]->@L Bool@?)", "Ref@H((Unit@H -[A]->@H Bool@B) -[B]->@L Bool@B)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-4e7dcc6ffe0c"
  op: "refine"
  args: ["(Bool@? -[L]->@A Unit@A) -[?]->@? Unit@B", "(Bool@B -[L]->@A Unit@?) -[H]->@? Unit@?"]
  result: "(Bool@B -[L]->@A Unit@A) -[H]->@? Unit@B"
  tags: ["types"]
- id: "interior.subtype-c7e749a90890"
  op: "interior.subtype"
  args: ["Ref@H(Unit@?)", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-e56d7e5267e3"
  op: "interior.subtype"
  args: ["Ref@L(Bool@L)", "Ref@A(Bool@A)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-bf7fc779a834"
  op: "interior.subtype"
  args: ["Ref@L(Unit@?)", "Ref@A(Unit@A)"]
  result: "<Ref@L(Unit@A),Ref@A(Unit@A)>"
  tags: ["types"]
- id: "interior.subtype-52325c120764"
  op: "interior.subtype"
  args: ["Ref@B(Ref@B(Bool@?))", "Ref@B(Ref@?(Bool@L))"]
  result: "<Ref@B(Ref@B(Bool@L)),Ref@B(Ref@B(Bool@L))>"
  tags: ["types"]
- id: "interior.subtype-8c7eb230dad0"
  op: "interior.subtype"
  args: ["Ref@B(Ref@?(Bool@?))", "Ref@?(Ref@?(Bool@A))"]
  result: "<Ref@B(Ref@?(Bool@A)),Ref@?(Ref@?(Bool@A))>"
  tags: ["types"]
- id: "interior.subtype-3eb7e46db3da"
  op: "interior.subtype"
  args: ["Ref@?(Ref@A(Bool@L))", "Ref@H(Ref@A(Bool@L))"]
  result: "<Ref@?(Ref@A(Bool@L)),Ref@H(Ref@A(Bool@L))>"
  tags: ["types"]
- id: "interior.subtype-b96fb025188c"
  op: "interior.subtype"
  args: ["Ref@A(Bool@H -[H]->@H Bool@H)", "Ref@H(Bool@?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-aaaa8dd12561"
  op: "interior.subtype"
  args: ["Unit@L -[H]->@L Unit@?", "Unit@? -[H]->@H Unit@?"]
  result: "<Unit@L -[H]->@L Unit@?,Unit@L -[H]->@H Unit@?>"
  tags: ["types"]
- id: "interior.subtype-6b91008df04f"
  op: "interior.subtype"
  args: ["(Bool@A -[?]->@? Unit@A) -[A]->@? Bool@?", "Unit@L -[A]->@H Bool@A"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-5ff6b17d56dd"
  op: "interior.subtype"
  args: ["Unit@? -[B]->@H Bool@B -[?]->@? Bool@?", "Unit@H -[?]->@? Bool@B -[L]->@? Bool@B"]
  result: "<Unit@H -[B]->@H Bool@B -[?]->@? Bool@?,Unit@H -[?]->@H Bool@B -[L]->@? Bool@B>"
  tags: ["types"]
- id: "merge.subtype-8c4c8ab619f3"
  op: "merge.subtype"
  args: ["Bool@B -[B]->@B Bool@B", "Bool@?", "Bool@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-2f99219aec56"
  op: "merge.subtype"
  args: ["Ref@?(Unit@B)", "Ref@A(Unit@?)", "Ref@A(Unit@L)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-64936d75713c"
  op: "merge.subtype"
  args: ["Ref@?(Unit@H)", "Ref@H(Unit@B)", "Ref@H(Unit@B)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-17cc82ade98b"
  op: "merge.subtype"
  args: ["Ref@?(Unit@?)", "Ref@?(Unit@A)", "Ref@B(Unit@H)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-054e5700a4a8"
  op: "merge.subtype"
  args: ["Ref@A(Ref@H(Bool@L))", "Ref@?(Ref@H(Bool@L))", "Ref@H(Ref@H(Bool@L))"]
  result: "<Ref@A(Ref@H(Bool@L)),Ref@H(Ref@H(Bool@L))>"
  tags: ["types"]
- id: "merge.subtype-7f1a6381bdc1"
  op: "merge.subtype"
  args: ["Bool@H -[B]->@? Unit@?", "Bool@H -[?]->@H Unit@?", "Bool@? -[L]->@? Unit@H"]
  result: "<Bool@H -[B]->@? Unit@?,Bool@? -[L]->@H Unit@H>"
  tags: ["types"]
- id: "merge.subtype-6a7db7496dfd"
  op: "merge.subtype"
  args: ["Unit@? -[H]->@A Unit@?", "Unit@? -[?]->@? Unit@L", "Unit@H -[L]->@A Unit@A"]
  result: "<Unit@H -[H]->@A Unit@L,Unit@H -[L]->@A Unit@A>"
  tags: ["types"]
- id: "merge.subtype-cfa3215ed47d"
  op: "merge.subtype"
  args: ["Bool@? -[?]->@? Unit@?", "Bool@B -[?]->@B Unit@H", "Bool@B -[L]->@? Unit@?"]
  result: "<Bool@? -[?]->@? Unit@?,Bool@B -[L]->@? Unit@H>"
  tags: ["types"]
- id: "merge.subtype-a7fd5d70a43c"
  op: "merge.subtype"
  args: ["Ref@L(Bool@L -[B]->@H Unit@H)", "Ref@?(Bool@? -[B]->@H Unit@H)", "Ref@B(Bool@L -[B]->@H Unit@?)"]
  result: "<Ref@L(Bool@L -[B]->@H Unit@H),Ref@B(Bool@L -[B]->@H Unit@H)>"
  tags: ["types"]
- id: "merge.subtype-3edb243096a1"
  op: "merge.subtype"
  args: ["Ref@?(Unit@B) -[B]->@L Bool@B", "Ref@?(Unit@B) -[B]->@? Bool@B", "Ref@A(Unit@?) -[?]->@B Bool@H"]
  result: "<Ref@?(Unit@B) -[B]->@L Bool@B,Ref@A(Unit@B) -[?]->@B Bool@H>"
  tags: ["types"]
- id: "compose.subtype-b0ce0761898b"
  op: "compose.subtype"
  args: ["<Unit@B,Unit@?>", "<Unit@H,Unit@H>"]
  result: "<Unit@B,Unit@H>"
  tags: ["types"]
- id: "compose.subtype-4ded1d9d3080"
  op: "compose.subtype"
  args: ["<Ref@A(Bool@B),Ref@H(Bool@B)>", "<Ref@?(Bool@H),Ref@H(Bool@H)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-7acdc87c3221"
  op: "compose.subtype"
  args: ["<Ref@?(Bool@L),Ref@?(Bool@L)>", "<Ref@H(Bool@?),Ref@H(Bool@?)>"]
  result: "<Ref@?(Bool@L),Ref@H(Bool@L)>"
  tags: ["types"]
- id: "compose.subtype-fe733fa38ec6"
  op: "compose.subtype"
  args: ["<Ref@?(Ref@B(Bool@B)),Ref@?(Ref@B(Bool@B))>", "<Ref@H(Ref@?(Bool@B)),Ref@H(Ref@?(Bool@B))>"]
  result: "<Ref@?(Ref@B(Bool@B)),Ref@H(Ref@B(Bool@B))>"
  tags: ["types"]
- id: "compose.subtype-243839ed9416"
  op: "compose.subtype"
  args: ["<Unit@L -[L]->@B Unit@B,Unit@L -[L]->@H Unit@B>", "<Unit@L -[L]->@? Unit@?,Unit@L -[L]->@? Unit@?>"]
  result: "<Unit@L -[L]->@B Unit@B,Unit@L -[L]->@H Unit@?>"
  tags: ["types"]
- id: "compose.subtype-15c228247e59"
  op: "compose.subtype"
  args: ["<Bool@L -[?]->@H Unit@?,Bool@L -[B]->@H Unit@?>", "<Bool@L -[H]->@H Unit@H,Bool@L -[B]->@H Unit@H>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-6f936d974009"
  op: "compose.subtype"
  args: ["<Unit@H -[A]->@L Unit@B,Unit@A -[A]->@L Unit@?>", "<Unit@H -[A]->@L Unit@B,Unit@? -[?]->@H Unit@B>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-3a4da2b9aefd"
  op: "compose.subtype"
  args: ["<Bool@? -[?]->@L Unit@L,Bool@? -[?]->@L Unit@?>", "<Bool@? -[?]->@H Ref@L(Unit@B),Bool@B -[?]->@H Ref@H(Unit@B)>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-c9723113c578"
  op: "compose.subtype"
  args: ["<Bool@B -[?]->@H Ref@H(Bool@A),Bool@B -[B]->@H Ref@H(Bool@A)>", "<Bool@B -[?]->@H Ref@H(Bool@?),Bool@? -[B]->@H Ref@H(Bool@?)>"]
  result: "<Bool@B -[?]->@H Ref@H(Bool@A),Bool@? -[B]->@H Ref@H(Bool@A)>"
  tags: ["types"]
- id: "compose.subtype-6d59a1808a34"
  op: "compose.subtype"
  args: ["<(Bool@B -[L]->@L Bool@?) -[?]->@? Bool@?,(Bool@B -[L]->@L Bool@?) -[?]->@A Bool@H>", "<(Bool@B -[L]->@L Bool@H) -[?]->@A Bool@H,(Bool@H -[A]->@L Bool@H) -[L]->@? Bool@H>"]
  result: "<(Bool@B -[L]->@L Bool@H) -[?]->@? Bool@?,(Bool@H -[A]->@L Bool@H) -[L]->@? Bool@H>"
  tags: ["types"]
