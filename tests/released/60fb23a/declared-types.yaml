format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
types: ["Pair@a(S, T)", "Sum@a(S, T)", "Int", "Real"]
cases:
- id: "subtype-6f11c4518a0b"
  op: "subtype"
  args: ["Real", "Int"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-2b5663897ca8"
  op: "subtype"
  args: ["Real", "Pair@H(Int, Bool@?)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-40090fe8fbb1"
  op: "subtype"
  args: ["Bool@?", "Sum@H(Int, Bool@H)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-b6eb12942aeb"
  op: "subtype"
  args: ["Sum@H(Real, Bool@H)", "Sum@H(Real, Bool@H)"]
  result: true
  tags: ["types"]
- id: "subtype-05081f709909"
  op: "subtype"
  args: ["Sum@L(Real, Int ->@? Int)", "Sum@L(Pair@?(Int, Int), Int ->@H Int)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4f39894478ce"
  op: "subtype"
  args: ["Pair@?(Bool@L, Bool@?)", "Pair@?(Bool@?, Bool@H)"]
  result: true
  tags: ["types"]
- id: "subtype_join-80f107640217"
  op: "subtype_join"
  args: ["Real", "Real"]
  result: "Real"
  tags: ["types"]
- id: "subtype_join-7766123b91a6"
  op: "subtype_join"
  args: ["Sum@L(Sum@L(Real, Real), Int)", "Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-1b8ec0ca1bb1"
  op: "subtype_join"
  args: ["Pair@H(Int, Bool@L)", "Pair@L(Int, Bool@?)"]
  result: "Pair@H(Int, Bool@?)"
  tags: ["types"]
- id: "subtype_join-1ca1c1b3dd12"
  op: "subtype_join"
  args: ["Real ->@L Bool@L", "Real ->@L Pair@H(Bool@?, Real)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-5fe3bb3cac6d"
  op: "subtype_join"
  args: ["Sum@?(Sum@L(Int, Real), Bool@L)", "Sum@L(Sum@?(Int, Real), Bool@H)"]
  result: "Sum@?(Sum@?(Int, Real), Bool@H)"
  tags: ["types"]
- id: "subtype_join-39db855403cc"
  op: "subtype_join"
  args: ["Pair@L(Bool@?, Bool@H) ->@H Int", "Pair@?(Bool@?, Bool@L) ->@H Int"]
  result: "Pair@L(Bool@?, Bool@L) ->@H Int"
  tags: ["types"]
- id: "subtype_meet-81510bbbbc74"
  op: "subtype_meet"
  args: ["Int", "Int"]
  result: "Int"
  tags: ["types"]
- id: "subtype_meet-1a82574e996e"
  op: "subtype_meet"
  args: ["Bool@L", "Pair@L(Bool@?, Int)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-25f8cd820479"
  op: "subtype_meet"
  args: ["Int ->@L Pair@?(Real, Int)", "Real ->@H Pair@?(Real, Int)"]
  result: "Real ->@L Pair@?(Real, Int)"
  tags: ["types"]
- id: "subtype_meet-923668063a03"
  op: "subtype_meet"
  args: ["Int ->@? Int", "Pair@H(Int, Bool@?) ->@H Int"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-db101705bacd"
  op: "subtype_meet"
  args: ["Sum@H(Sum@L(Bool@?, Int), Real)", "Sum@H(Pair@?(Bool@L, Int), Real)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-45ea54bc21d4"
  op: "subtype_meet"
  args: ["Pair@L(Int ->@H Int, Int ->@? Bool@L)", "Pair@L(Int ->@? Int, Int ->@H Bool@H)"]
  result: "Pair@L(Int ->@? Int, Int ->@? Bool@L)"
  tags: ["types"]
- id: "stamp-d800e16f7bf1"
  op: "stamp"
  args: ["Real", "L"]
  result: null
  tags: ["types", "negative"]
- id: "stamp-9198e1d77e8f"
  op: "stamp"
  args: ["Int ->@L Bool@L", "L"]
  result: "Int ->@L Bool@L"
  tags: ["types"]
- id: "stamp-337aa316bce9"
  op: "stamp"
  args: ["Sum@L(Sum@?(Real, Int), Int)", "?"]
  result: "Sum@?(Sum@?(Real, Int), Int)"
  tags: ["types"]
- id: "stamp-751f8be33235"
  op: "stamp"
  args: ["Int ->@? Bool@?", "H"]
  result: "Int ->@H Bool@?"
  tags: ["types"]
- id: "stamp-5f9270f53a30"
  op: "stamp"
  args: ["Pair@L(Real, Sum@?(Bool@?, Real))", "?"]
  result: "Pair@?(Real, Sum@?(Bool@?, Real))"
  tags: ["types"]
- id: "stamp-34772f14b900"
  op: "stamp"
  args: ["Sum@L(Pair@H(Real, Int), Sum@?(Real, Bool@H))", "H"]
  result: "Sum@H(Pair@H(Real, Int), Sum@?(Real, Bool@H))"
  tags: ["types"]
- id: "precise-985eb66c5415"
  op: "precise"
  args: ["Real", "Real"]
  result: true
  tags: ["types"]
- id: "precise-44b00a01439a"
  op: "precise"
  args: ["Pair@?(Real, Real)", "Pair@L(Real, Real)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-b885c370ee33"
  op: "precise"
  args: ["Sum@L(Bool@H, Real)", "Sum@L(Bool@?, Real)"]
  result: true
  tags: ["types"]
- id: "precise-ee8b529daac6"
  op: "precise"
  args: ["Pair@H(Int, Bool@?)", "Pair@L(Int, Bool@?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-21df43304cfe"
  op: "precise"
  args: ["Sum@L(Int, Pair@H(Int, Bool@H))", "Sum@?(Int, Pair@H(Int, Bool@?))"]
  result: true
  tags: ["types"]
