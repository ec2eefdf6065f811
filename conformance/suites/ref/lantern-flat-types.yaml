format: 1
lattice:
  name: "lantern"
  labels: ["H", "X", "N", "Z", "L", "Y", "U"]
  covers:
    - ["X", "U"]
    - ["N", "X"]
    - ["N", "Z"]
    - ["N", "Y"]
    - ["Z", "U"]
    - ["L", "N"]
    - ["Y", "U"]
    - ["U", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-25b3d4c2b04c"
  op: "subtype"
  args: ["Bool@Z", "Bool@Y"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-6bca07e2ec3c"
  op: "subtype"
  args: ["Bool@?", "Unit@Y"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-1d9244803819"
  op: "subtype"
  args: ["Unit@? -[H]->@? Unit@?", "Unit@Z -[Y]->@Z Unit@U"]
  result: true
  tags: ["types"]
- id: "subtype-2566c378b218"
  op: "subtype"
  args: ["Unit@? -[X]->@L Bool@?", "Unit@? -[?]->@L Bool@Z"]
  result: true
  tags: ["types"]
- id: "subtype-bdaecd9b9ce4"
  op: "subtype"
  args: ["Ref@H(Bool@H) -[L]->@H Bool@? -[X]->@Y Bool@?", "Ref@?(Bool@?) -[L]->@H Bool@X -[?]->@U Bool@?"]
  result: true
  tags: ["types"]
- id: "subtype_join-d433acf4168d"
  op: "subtype_join"
  args: ["Unit@? -[H]->@H Unit@Y", "Unit@? -[?]->@X Unit@U"]
  result: "Unit@? -[?]->@H Unit@U"
  tags: ["types"]
- id: "subtype_join-9407cbb5b5ba"
  op: "subtype_join"
  args: ["Bool@? -[N]->@? Unit@X", "Bool@? -[?]->@Y Unit@?"]
  result: "Bool@? -[?]->@? Unit@?"
  tags: ["types"]
- id: "subtype_join-df658509ce3f"
  op: "subtype_join"
  args: ["Unit@? -[?]->@N Bool@?", "(Unit@? -[U]->@? Bool@L) -[N]->@? Bool@Z"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-3342f084ec51"
  op: "subtype_join"
  args: ["Ref@?(Unit@?) -[?]->@N Ref@U(Bool@?)", "Ref@X(Unit@Z) -[?]->@U Ref@?(Bool@Y)"]
  result: "Ref@?(Unit@Z) -[?]->@U Ref@?(Bool@Y)"
  tags: ["types"]
- id: "subtype_join-2ea544eaea9f"
  op: "subtype_join"
  args: ["(Bool@N -[?]->@X Bool@Z) -[H]->@Z Ref@U(Unit@N)", "(Bool@? -[U]->@X Bool@Z) -[?]->@? Ref@?(Unit@N)"]
  result: "(Bool@? -[?]->@X Bool@Z) -[?]->@? Ref@?(Unit@N)"
  tags: ["types"]
- id: "subtype_meet-b4d681b2ccec"
  op: "subtype_meet"
  args: ["Ref@U(Bool@X)", "Ref@?(Bool@Y)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-2e0481fc8333"
  op: "subtype_meet"
  args: ["Unit@H -[N]->@Z Unit@H", "Unit@? -[N]->@? Unit@H"]
  result: "Unit@H -[N]->@? Unit@H"
  tags: ["types"]
- id: "subtype_meet-6339caaf55b3"
  op: "subtype_meet"
  args: ["Ref@H(Unit@N -[?]->@H Unit@?)", "Ref@H(Unit@L -[Y]->@H Unit@N)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-c805836a7de5"
  op: "subtype_meet"
  args: ["Ref@X(Unit@U -[?]->@X Bool@L)", "Ref@?(Unit@U -[Z]->@? Bool@?)"]
  result: "Ref@?(Unit@U -[Z]->@X Bool@L)"
  tags: ["types"]
- id: "subtype_meet-0d708c4df898"
  op: "subtype_meet"
  args: ["Ref@?(Bool@H -[?]->@? Unit@?)", "Ref@?(Bool@? -[N]->@N Unit@X)"]
  result: "Ref@?(Bool@H -[N]->@N Unit@X)"
  tags: ["types"]
- id: "stamp-b98c34be1e28"
  op: "stamp"
  args: ["Ref@L(Bool@H)", "X"]
  result: "Ref@X(Bool@H)"
  tags: ["types"]
- id: "stamp-71419a0785ad"
  op: "stamp"
  args: ["Ref@Y(Unit@L)", "?"]
  result: "Ref@?(Unit@L)"
  tags: ["types"]
- id: "stamp-38733b833ffd"
  op: "stamp"
  args: ["Ref@U(Unit@Z)", "?"]
  result: "Ref@?(Unit@Z)"
  tags: ["types"]
- id: "stamp-1fff4f727e3a"
  op: "stamp"
  args: ["Unit@U -[X]->@X Unit@L", "?"]
  result: "Unit@U -[X]->@? Unit@L"
  tags: ["types"]
- id: "stamp-adb5927a9a6d"
  op: "stamp"
  args: ["(Unit@N -[?]->@Z Bool@H) -[L]->@Z Unit@Z -[?]->@U Bool@?", "?"]
  result: "(Unit@N -[?]->@Z Bool@H) -[L]->@? Unit@Z -[?]->@U Bool@?"
  tags: ["types"]
- id: "precise-434ae82f55d1"
  op: "precise"
  args: ["Bool@Y", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-551c029e9fdd"
  op: "precise"
  args: ["Ref@Z(Bool@L)", "Ref@Z(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-2ac9fe48dff0"
  op: "precise"
  args: ["Unit@X -[Y]->@Z Unit@H", "Unit@X -[Y]->@Z Unit@?"]
  result: true
  tags: ["types"]
- id: "precise-071bda7ca733"
  op: "precise"
  args: ["Unit@N -[?]->@U Bool@X", "Ref@U(Bool@?) -[Z]->@U Bool@?"]
  result: false
  tags: ["types", "negative"]
- id: "precise-935faf1c31c1"
  op: "precise"
  args: ["Bool@L -[H]->@U Bool@Z -[Y]->@H Unit@?", "Bool@L -[?]->@? Bool@Z -[Y]->@H Unit@Y"]
  result: false
  tags: ["types", "negative"]
- id: "refine-d3730e4a4a3e"
  op: "refine"
  args: ["Ref@?(Bool@X)", "Ref@X(Bool@N)"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b0902831f946"
  op: "refine"
  args: ["Unit@? -[X]->@L Unit@X", "Unit@H -[X]->@? Unit@X"]
  result: "Unit@H -[X]->@L Unit@X"
  tags: ["types"]
- id: "refine-a628f217b62f"
  op: "refine"
  args: ["Ref@L(Unit@L -[Y]->@? Bool@X)", "Ref@?(Unit@? -[?]->@Z Bool@?)"]
  result: "Ref@L(Unit@L -[Y]->@Z Bool@X)"
  tags: ["types"]
- id: "refine-0d674cc0a56b"
  op: "refine"
  args: ["Unit@N -[U]->@H Unit@Y -[Z]->@? Unit@?", "Unit@Z -[U]->@? Unit@Y -[Z]->@U Unit@Z"]
  result: null
  tags: ["types", "negative"]
- id: "refine-b756ea368c8f"
  op: "refine"
  args: ["Bool@? -[?]->@Y Bool@Z -[X]->@U Bool@?", "Bool@L -[?]->@Y Bool@? -[X]->@U Bool@Z"]
  result: "Bool@L -[?]->@Y Bool@Z -[X]->@U Bool@Z"
  tags: ["types"]
- id: "interior.subtype-10646d2f59c4"
  op: "interior.subtype"
  args: ["Ref@X(Bool@?)", "Bool@X"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-bb5adc667ab8"
  op: "interior.subtype"
  args: ["Ref@U(Unit@L)", "Ref@U(Unit@H)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-b9ca0092c740"
  op: "interior.subtype"
  args: ["Ref@?(Bool@L)", "Ref@Z(Bool@?)"]
  result: "<Ref@?(Bool@L),Ref@Z(Bool@L)>"
  tags: ["types"]
- id: "interior.subtype-c8ad246b28d2"
  op: "interior.subtype"
  args: ["Ref@?(Ref@?(Unit@Y))", "Ref@X(Ref@N(Unit@Y))"]
  result: "<Ref@?(Ref@N(Unit@Y)),Ref@X(Ref@N(Unit@Y))>"
  tags: ["types"]
- id: "interior.subtype-0e831d1521d0"
  op: "interior.subtype"
  args: ["Ref@?(Ref@?(Bool@U))", "Ref@?(Ref@X(Bool@?))"]
  result: "<Ref@?(Ref@X(Bool@U)),Ref@?(Ref@X(Bool@U))>"
  tags: ["types"]
- id: "merge.subtype-f26529e8c9b0"
  op: "merge.subtype"
  args: ["Ref@U(Bool@?)", "Ref@?(Bool@Y)", "Ref@?(Bool@Y)"]
  result: "<Ref@U(Bool@Y),Ref@?(Bool@Y)>"
  tags: ["types"]
- id: "merge.subtype-6af27a8ad142"
  op: "merge.subtype"
  args: ["Bool@Y -[?]->@H Bool@?", "Bool@Y -[Z]->@? Bool@?", "Bool@N -[?]->@? Bool@H"]
  result: "<Bool@Y -[?]->@H Bool@?,Bool@N -[?]->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-45fd87e2784c"
  op: "merge.subtype"
  args: ["Ref@X(Unit@L) -[?]->@? Ref@?(Unit@?)", "Ref@X(Unit@L) -[?]->@H Ref@X(Unit@Y)", "Ref@N(Unit@L) -[N]->@? Ref@X(Unit@U)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-099a3c7a5107"
  op: "merge.subtype"
  args: ["(Bool@U -[?]->@? Unit@N) -[Y]->@Y Unit@Z", "(Bool@? -[H]->@N Unit@N) -[Y]->@Y Unit@U", "Bool@N -[?]->@H Unit@U"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-66c6272ec519"
  op: "merge.subtype"
  args: ["Ref@?(Unit@?) -[Y]->@H Unit@Z -[?]->@Y Unit@?", "Ref@N(Unit@N) -[?]->@H Unit@N -[X]->@H Unit@Y", "Ref@N(Unit@?) -[N]->@H Unit@N -[?]->@H Unit@Y"]
  result: "<Ref@?(Unit@N) -[Y]->@H Unit@Z -[?]->@Y Unit@?,Ref@N(Unit@N) -[N]->@H Unit@N -[?]->@H Unit@Y>"
  tags: ["types"]
- id: "compose.subtype-902e539f48d8"
  op: "compose.subtype"
  args: ["<Ref@?(Unit@?),Ref@Z(Unit@?)>", "<Ref@Z(Unit@L),Ref@U(Unit@L)>"]
  result: "<Ref@?(Unit@L),Ref@U(Unit@L)>"
  tags: ["types"]
- id: "compose.subtype-da6741ca94aa"
  op: "compose.subtype"
  args: ["<Bool@X,Bool@X>", "<Unit@Z -[U]->@H Bool@?,Unit@N -[U]->@H Bool@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-5d847eefcbb8"
  op: "compose.subtype"
  args: ["<Unit@L -[L]->@H Unit@Z,Unit@L -[L]->@H Unit@U>", "<Unit@L -[Y]->@H Unit@?,Unit@L -[L]->@H Unit@U>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-99a65003d9fe"
  op: "compose.subtype"
  args: ["<Unit@U -[Y]->@? Bool@Z,Unit@U -[Y]->@X Bool@Z>", "<Unit@? -[Y]->@X Bool@?,Unit@X -[N]->@? Bool@Z>"]
  result: "<Unit@U -[Y]->@? Bool@Z,Unit@X -[N]->@? Bool@Z>"
  tags: ["types"]
- id: "compose.subtype-42f9dacdd438"
  op: "compose.subtype"
  args: ["<Bool@? -[?]->@? Unit@?,Bool@N -[?]->@H Unit@X>", "<Bool@N -[L]->@? Unit@X,Bool@N -[L]->@? Unit@U>"]
  result: "<Bool@? -[?]->@? Unit@?,Bool@N -[L]->@H Unit@U>"
  tags: ["types"]
