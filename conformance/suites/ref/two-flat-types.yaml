format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "subtype-47cef902c14b"
  op: "subtype"
  args: ["Bool@L", "Bool@H"]
  result: true
  tags: ["types"]
- id: "subtype-1fdb23b89f94"
  op: "subtype"
  args: ["Ref@?(Unit@L)", "Ref@?(Unit@H)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-e5a681bcd1c6"
  op: "subtype"
  args: ["Bool@?", "Ref@H(Ref@?(Bool@?))"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4ea95c927e20"
  op: "subtype"
  args: ["Ref@H(Ref@L(Unit@L))", "Ref@H(Ref@L(Unit@L))"]
  result: true
  tags: ["types"]
- id: "subtype-30d9ccbd559b"
  op: "subtype"
  args: ["Unit@H -[L]->@H Unit@H", "Unit@L -[H]->@H Unit@?"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-4d1eb91ff742"
  op: "subtype"
  args: ["Unit@H -[?]->@H Bool@?", "Unit@L -[L]->@? Bool@L"]
  result: true
  tags: ["types"]
- id: "subtype-dd8c197901b9"
  op: "subtype"
  args: ["Bool@? -[L]->@? Unit@L", "Bool@H -[L]->@L Unit@L"]
  result: true
  tags: ["types"]
- id: "subtype-d258dba54973"
  op: "subtype"
  args: ["Ref@L(Bool@L -[H]->@H Unit@L)", "Ref@H(Bool@L -[H]->@H Unit@H)"]
  result: false
  tags: ["types", "negative"]
- id: "subtype-131d8aa6ec25"
  op: "subtype"
  args: ["Unit@L -[H]->@? Ref@?(Bool@L)", "Unit@L -[?]->@H Ref@H(Bool@?)"]
  result: true
  tags: ["types"]
- id: "subtype-378d9a00c073"
  op: "subtype"
  args: ["Bool@L -[H]->@? Ref@?(Bool@H)", "Bool@? -[?]->@? Ref@H(Bool@?)"]
  result: true
  tags: ["types"]
- id: "subtype_join-7d4de775c6dc"
  op: "subtype_join"
  args: ["Ref@L(Unit@L)", "Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-f8d77da7cb99"
  op: "subtype_join"
  args: ["Ref@L(Unit@H)", "Ref@L(Bool@H)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-ff9ee4657d9e"
  op: "subtype_join"
  args: ["Ref@L(Ref@?(Unit@H))", "Ref@?(Ref@?(Unit@?))"]
  result: "Ref@?(Ref@?(Unit@H))"
  tags: ["types"]
- id: "subtype_join-e4a48fff9cb9"
  op: "subtype_join"
  args: ["Ref@H(Ref@H(Bool@?))", "Ref@H(Ref@?(Bool@H))"]
  result: "Ref@H(Ref@H(Bool@H))"
  tags: ["types"]
- id: "subtype_join-93505e1c7faf"
  op: "subtype_join"
  args: ["Unit@L -[L]->@? Bool@L", "Unit@? -[?]->@? Bool@H"]
  result: "Unit@L -[L]->@? Bool@H"
  tags: ["types"]
- id: "subtype_join-9a093ffe4799"
  op: "subtype_join"
  args: ["Unit@L -[?]->@H Bool@?", "Unit@? -[?]->@H Bool@?"]
  result: "Unit@L -[?]->@H Bool@?"
  tags: ["types"]
- id: "subtype_join-c1d5a88d3dc2"
  op: "subtype_join"
  args: ["Bool@H", "Bool@L -[L]->@H Bool@L -[L]->@L Bool@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-e6e64ae647f8"
  op: "subtype_join"
  args: ["Bool@H -[?]->@? Bool@L", "Bool@L -[L]->@L Unit@H"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_join-af39df972f44"
  op: "subtype_join"
  args: ["Unit@? -[?]->@L Bool@L", "Unit@L -[H]->@? Bool@L"]
  result: "Unit@L -[?]->@? Bool@L"
  tags: ["types"]
- id: "subtype_join-438b7e40d183"
  op: "subtype_join"
  args: ["Bool@H -[L]->@L Ref@H(Unit@?)", "Bool@H -[?]->@H Ref@L(Unit@L)"]
  result: "Bool@H -[L]->@H Ref@H(Unit@L)"
  tags: ["types"]
- id: "subtype_meet-1e50f40bc050"
  op: "subtype_meet"
  args: ["Ref@L(Bool@L)", "Ref@L(Bool@H)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-4055d353238a"
  op: "subtype_meet"
  args: ["Ref@L(Unit@?)", "Ref@?(Unit@H)"]
  result: "Ref@L(Unit@H)"
  tags: ["types"]
- id: "subtype_meet-005d350512c9"
  op: "subtype_meet"
  args: ["Bool@L", "Unit@? -[L]->@? Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-030e8d7751b5"
  op: "subtype_meet"
  args: ["Ref@L(Ref@?(Unit@L))", "Ref@?(Ref@L(Unit@L))"]
  result: "Ref@L(Ref@L(Unit@L))"
  tags: ["types"]
- id: "subtype_meet-b398ecf96904"
  op: "subtype_meet"
  args: ["Ref@?(Ref@?(Bool@L))", "Ref@?(Ref@H(Bool@?))"]
  result: "Ref@?(Ref@H(Bool@L))"
  tags: ["types"]
- id: "subtype_meet-ac8fe911041d"
  op: "subtype_meet"
  args: ["Unit@H -[L]->@H Bool@?", "Unit@L -[L]->@H Bool@?"]
  result: "Unit@H -[L]->@H Bool@?"
  tags: ["types"]
- id: "subtype_meet-4ec47e834762"
  op: "subtype_meet"
  args: ["Ref@L(Unit@L -[?]->@H Bool@?)", "Ref@H(Unit@L -[H]->@H Bool@?)"]
  result: "Ref@L(Unit@L -[H]->@H Bool@?)"
  tags: ["types"]
- id: "subtype_meet-c40cca94a1ca"
  op: "subtype_meet"
  args: ["Ref@H(Bool@H) -[H]->@H Bool@L", "Ref@H(Bool@L) -[?]->@H Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-a63eb7a6fe8e"
  op: "subtype_meet"
  args: ["Ref@L((Unit@? -[?]->@? Unit@?) -[H]->@L Unit@H)", "Ref@?(Unit@? -[H]->@L Unit@?)"]
  result: null
  tags: ["types", "negative"]
- id: "subtype_meet-701d0fdcb916"
  op: "subtype_meet"
  args: ["Unit@? -[H]->@L Unit@? -[H]->@? Unit@?", "Unit@? -[?]->@H Unit@L -[L]->@H Unit@L"]
  result: "Unit@? -[H]->@L Unit@? -[H]->@? Unit@L"
  tags: ["types"]
- id: "stamp-ff518afc4039"
  op: "stamp"
  args: ["Unit@L", "L"]
  result: "Unit@L"
  tags: ["types"]
- id: "stamp-4baf7b69be10"
  op: "stamp"
  args: ["Ref@L(Unit@L)", "H"]
  result: "Ref@H(Unit@L)"
  tags: ["types"]
- id: "stamp-5a5569a152b8"
  op: "stamp"
  args: ["Ref@?(Unit@L)", "H"]
  result: "Ref@H(Unit@L)"
  tags: ["types"]
- id: "stamp-0eb02fa04b52"
  op: "stamp"
  args: ["Ref@?(Unit@?)", "H"]
  result: "Ref@H(Unit@?)"
  tags: ["types"]
- id: "stamp-e79760b44799"
  op: "stamp"
  args: ["Bool@L -[H]->@L Bool@?", "?"]
  result: "Bool@L -[H]->@? Bool@?"
  tags: ["types"]
- id: "stamp-ddd6160f60ba"
  op: "stamp"
  args: ["Unit@H -[L]->@L Unit@?", "?"]
  result: "Unit@H -[L]->@? Unit@?"
  tags: ["types"]
- id: "stamp-bbd9796cd068"
  op: "stamp"
  args: ["Ref@L(Unit@L -[L]->@H Bool@H)", "H"]
  result: "Ref@H(Unit@L -[L]->@H Bool@H)"
  tags: ["types"]
- id: "stamp-8231920e0764"
  op: "stamp"
  args: ["Ref@?(Bool@L -[L]->@H Bool@L)", "H"]
  result: "Ref@H(Bool@L -[L]->@H Bool@L)"
  tags: ["types"]
- id: "stamp-0fd144f13e06"
  op: "stamp"
  args: ["Bool@? -[L]->@? Bool@H -[H]->@H Unit@L", "H"]
  result: "Bool@? -[L]->@H Bool@H -[H]->@H Unit@L"
  tags: ["types"]
- id: "stamp-4e6d2a1e89ed"
  op: "stamp"
  args: ["(Unit@? -[?]->@L Unit@L) -[?]->@? Bool@L", "H"]
  result: "(Unit@? -[?]->@L Unit@L) -[?]->@H Bool@L"
  tags: ["types"]
- id: "precise-c6faf449f56e"
  op: "precise"
  args: ["Unit@L", "Unit@L"]
  result: true
  tags: ["types"]
- id: "precise-b43c760204d8"
  op: "precise"
  args: ["Bool@H", "Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-ed63aa796dc3"
  op: "precise"
  args: ["Ref@H(Bool@?)", "Ref@?(Bool@?)"]
  result: true
  tags: ["types"]
- id: "precise-0a5502be89b7"
  op: "precise"
  args: ["Ref@?(Unit@?)", "Ref@L(Unit@?)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-62860222ae53"
  op: "precise"
  args: ["Ref@?(Ref@L(Unit@L))", "Ref@H(Unit@L)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-0b9fc70180c1"
  op: "precise"
  args: ["Ref@?(Bool@L -[L]->@L Bool@L)", "Ref@?(Bool@L)"]
  result: false
  tags: ["types", "negative"]
- id: "precise-6f8f48724ec9"
  op: "precise"
  args: ["Bool@H -[L]->@H Bool@?", "Bool@H -[L]->@? Bool@?"]
  result: true
  tags: ["types"]
- id: "precise-cf6f51cdd694"
  op: "precise"
  args: ["Bool@H -[H]->@L Ref@H(Bool@H)", "Bool@? -[H]->@L Ref@?(Bool@H)"]
  result: true
  tags: ["types"]
- id: "precise-f0ac65330975"
  op: "precise"
  args: ["Ref@L(Unit@L) -[H]->@L Unit@H -[H]->@L Unit@H", "Ref@L(Unit@?) -[H]->@L Unit@H -[?]->@L Unit@?"]
  result: true
  tags: ["types"]
- id: "precise-18f4c136b4d4"
  op: "precise"
  args: ["(Bool@H -[?]->@H Unit@L) -[H]->@H Bool@? -[L]->@? Bool@?", "(Bool@H -[H]->@H Unit@?) -[H]->@? Bool@H -[L]->@? Bool@L"]
  result: false
  tags: ["types", "negative"]
- id: "refine-90a171ed0f8a"
  op: "refine"
  args: ["Ref@L(Unit@?)", "Ref@?(Unit@H)"]
  result: "Ref@L(Unit@H)"
  tags: ["types"]
- id: "refine-bc04fabd9d8b"
  op: "refine"
  args: ["Ref@H(Ref@L(Unit@H))", "Ref@L(Ref@L(Unit@?))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-13f912484fee"
  op: "refine"
  args: ["Bool@L -[L]->@H Unit@H", "Bool@L -[?]->@H Unit@H"]
  result: "Bool@L -[L]->@H Unit@H"
  tags: ["types"]
- id: "refine-3d2e5cec7c90"
  op: "refine"
  args: ["Bool@L -[?]->@H Unit@?", "Bool@L -[H]->@? Unit@H"]
  result: "Bool@L -[H]->@H Unit@H"
  tags: ["types"]
- id: "refine-2f745314fef1"
  op: "refine"
  args: ["Unit@H -[H]->@L Unit@H", "Unit@H -[H]->@H Unit@H"]
  result: null
  tags: ["types", "negative"]
- id: "refine-668df84ea3a6"
  op: "refine"
  args: ["Unit@? -[L]->@H Unit@H", "Unit@L -[L]->@H Unit@?"]
  result: "Unit@L -[L]->@H Unit@H"
  tags: ["types"]
- id: "refine-cffaef1a0d6a"
  op: "refine"
  args: ["Ref@H(Ref@?(Unit@L -[?]->@L Unit@?))", "Ref@?(Ref@H(Unit@?))"]
  result: null
  tags: ["types", "negative"]
- id: "refine-2a2e26d978d1"
  op: "refine"
  args: ["Ref@H(Unit@? -[L]->@? Bool@?)", "Ref@?(Unit@? -[L]->@H Bool@H)"]
  result: "Ref@H(Unit@? -[L]->@H Bool@H)"
  tags: ["types"]
- id: "refine-5a16d2f6c909"
  op: "refine"
  args: ["Ref@?(Bool@? -[H]->@? Unit@?)", "Ref@H(Bool@H -[?]->@H Unit@H)"]
  result: "Ref@H(Bool@H -[H]->@H Unit@H)"
  tags: ["types"]
- id: "refine-984eb0a74854"
  op: "refine"
  args: ["Bool@? -[?]->@H Unit@?", "Bool@H -[H]->@H Unit@? -[?]->@? Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-76e5c73b3f3d"
  op: "interior.subtype"
  args: ["Ref@L(Bool@L)", "Ref@H(Bool@L)"]
  result: "<Ref@L(Bool@L),Ref@H(Bool@L)>"
  tags: ["types"]
- id: "interior.subtype-8f20a15df61b"
  op: "interior.subtype"
  args: ["Ref@H(Bool@?)", "Ref@L(Bool@?)"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-f96acb788fc6"
  op: "interior.subtype"
  args: ["Ref@?(Ref@L(Unit@H))", "Ref@H(Ref@L(Unit@?))"]
  result: "<Ref@?(Ref@L(Unit@H)),Ref@H(Ref@L(Unit@H))>"
  tags: ["types"]
- id: "interior.subtype-de425c2bec85"
  op: "interior.subtype"
  args: ["Bool@L -[H]->@L Unit@?", "Bool@? -[H]->@H Unit@L"]
  result: "<Bool@L -[H]->@L Unit@L,Bool@L -[H]->@H Unit@L>"
  tags: ["types"]
- id: "interior.subtype-c3ab83f8fdb0"
  op: "interior.subtype"
  args: ["Bool@L -[H]->@? Bool@L", "Bool@L -[H]->@L Bool@?"]
  result: "<Bool@L -[H]->@L Bool@L,Bool@L -[H]->@L Bool@?>"
  tags: ["types"]
- id: "interior.subtype-7c1aa3c8805e"
  op: "interior.subtype"
  args: ["Bool@L -[?]->@L Unit@?", "Bool@H -[L]->@L Unit@H"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-4d281317ad12"
  op: "interior.subtype"
  args: ["Bool@H -[H]->@H Bool@L", "Bool@? -[H]->@L Bool@L"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-5ded2fbed70a"
  op: "interior.subtype"
  args: ["Ref@L(Unit@L) -[H]->@L Unit@H", "Unit@? -[H]->@L Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "interior.subtype-805b11b66371"
  op: "interior.subtype"
  args: ["Ref@H(Unit@H -[L]->@? Unit@L)", "Ref@H(Unit@H -[?]->@L Unit@?)"]
  result: "<Ref@H(Unit@H -[L]->@L Unit@L),Ref@H(Unit@H -[L]->@L Unit@L)>"
  tags: ["types"]
- id: "interior.subtype-1b5fb1159ccc"
  op: "interior.subtype"
  args: ["Ref@?(Unit@?) -[L]->@H Bool@H -[?]->@L Unit@L", "Ref@L(Unit@?) -[L]->@? Bool@L -[L]->@L Unit@L"]
  result: "<Ref@?(Unit@?) -[L]->@H Bool@H -[?]->@L Unit@L,Ref@L(Unit@?) -[L]->@H Bool@L -[L]->@L Unit@L>"
  tags: ["types"]
- id: "merge.subtype-8a6327219c0c"
  op: "merge.subtype"
  args: ["Unit@H", "Unit@L", "Unit@?"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-27c4ccdfe730"
  op: "merge.subtype"
  args: ["Ref@H(Bool@L)", "Ref@H(Bool@L)", "Ref@?(Bool@H)"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-e3a17d943569"
  op: "merge.subtype"
  args: ["Ref@H(Bool@L)", "Ref@H(Bool@?)", "Ref@H(Bool@L)"]
  result: "<Ref@H(Bool@L),Ref@H(Bool@L)>"
  tags: ["types"]
- id: "merge.subtype-86554766d642"
  op: "merge.subtype"
  args: ["Bool@L", "Ref@L(Ref@H(Bool@H))", "Ref@L(Ref@H(Bool@H))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-0dd06bac15ce"
  op: "merge.subtype"
  args: ["Bool@?", "Ref@?(Ref@H(Bool@?))", "Ref@L(Ref@H(Bool@?))"]
  result: null
  tags: ["types", "negative"]
- id: "merge.subtype-eee962a4af68"
  op: "merge.subtype"
  args: ["Ref@?(Ref@L(Bool@L))", "Ref@H(Ref@?(Bool@L))", "Ref@?(Ref@L(Bool@L))"]
  result: "<Ref@?(Ref@L(Bool@L)),Ref@H(Ref@L(Bool@L))>"
  tags: ["types"]
- id: "merge.subtype-dc77611b09b2"
  op: "merge.subtype"
  args: ["Unit@H -[L]->@L Bool@L", "Unit@L -[L]->@H Bool@L", "Unit@L -[L]->@? Bool@H"]
  result: "<Unit@H -[L]->@L Bool@L,Unit@L -[L]->@H Bool@H>"
  tags: ["types"]
- id: "merge.subtype-25bca81ddb44"
  op: "merge.subtype"
  args: ["Bool@H -[H]->@? Unit@L", "Bool@H -[L]->@L Unit@?", "Bool@? -[?]->@H Unit@?"]
  result: "<Bool@H -[H]->@L Unit@L,Bool@? -[L]->@H Unit@?>"
  tags: ["types"]
- id: "merge.subtype-786e8db969ad"
  op: "merge.subtype"
  args: ["Bool@? -[L]->@? Ref@L(Unit@H)", "Bool@H -[L]->@L Ref@?(Unit@H)", "Bool@? -[L]->@H Ref@H(Unit@?)"]
  result: "<Bool@H -[L]->@L Ref@L(Unit@H),Bool@? -[L]->@H Ref@H(Unit@H)>"
  tags: ["types"]
- id: "merge.subtype-69b556f255d6"
  op: "merge.subtype"
  args: ["Ref@L(Unit@?) -[H]->@L Ref@L(Bool@L)", "Ref@L(Unit@H) -[?]->@H Ref@L(Bool@L)", "Ref@L(Unit@?) -[L]->@? Ref@H(Bool@L)"]
  result: "<Ref@L(Unit@H) -[H]->@L Ref@L(Bool@L),Ref@L(Unit@H) -[L]->@H Ref@H(Bool@L)>"
  tags: ["types"]
- id: "compose.subtype-c27d2b627faf"
  op: "compose.subtype"
  args: ["<Unit@L,Unit@H>", "<Unit@L,Unit@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-11d743e1c641"
  op: "compose.subtype"
  args: ["<Ref@?(Unit@L),Ref@?(Unit@L)>", "<Ref@?(Unit@?),Ref@H(Unit@?)>"]
  result: "<Ref@?(Unit@L),Ref@H(Unit@L)>"
  tags: ["types"]
- id: "compose.subtype-7bf063c0ac25"
  op: "compose.subtype"
  args: ["<Bool@L -[L]->@L Bool@?,Bool@L -[L]->@L Bool@H>", "<Bool@L -[L]->@L Bool@L,Bool@L -[L]->@L Bool@?>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-def670d4da17"
  op: "compose.subtype"
  args: ["<Bool@H -[L]->@L Unit@H,Bool@H -[L]->@L Unit@H>", "<Bool@H -[L]->@L Unit@L,Bool@H -[L]->@? Unit@L>"]
  result: null
  tags: ["types", "negative"]
- id: "compose.subtype-5d5525d5875f"
  op: "compose.subtype"
  args: ["<Unit@H -[?]->@? Unit@L,Unit@? -[L]->@? Unit@H>", "<Unit@H -[?]->@L Unit@?,Unit@H -[L]->@H Unit@H>"]
  result: "<Unit@H -[?]->@L Unit@L,Unit@H -[L]->@H Unit@H>"
  tags: ["types"]
- id: "compose.subtype-4f9ad1e36b51"
  op: "compose.subtype"
  args: ["<Bool@? -[L]->@? Bool@L,Bool@L -[L]->@? Bool@H>", "<Bool@? -[L]->@? Bool@H,Bool@L -[L]->@H Bool@H>"]
  result: "<Bool@? -[L]->@? Bool@L,Bool@L -[L]->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-c3468bf52f44"
  op: "compose.subtype"
  args: ["<Bool@? -[H]->@H Bool@?,Bool@? -[L]->@H Bool@H>", "<Bool@H -[?]->@? Bool@H,Bool@? -[L]->@H Bool@H>"]
  result: "<Bool@H -[H]->@H Bool@?,Bool@? -[L]->@H Bool@H>"
  tags: ["types"]
- id: "compose.subtype-bae1cd36719f"
  op: "compose.subtype"
  args: ["<Bool@? -[?]->@? Bool@H,Bool@L -[?]->@? Bool@H>", "<Bool@L -[?]->@L Bool@?,Bool@L -[L]->@? Bool@H>"]
  result: "<Bool@? -[?]->@L Bool@H,Bool@L -[L]->@? Bool@H>"
  tags: ["types"]
- id: "compose.subtype-e6d7d8267cb4"
  op: "compose.subtype"
  args: ["<Ref@L(Unit@H -[?]->@L Unit@H),Ref@?(Unit@H -[?]->@L Unit@H)>", "<Ref@L(Unit@H -[L]->@? Unit@H),Ref@?(Unit@H -[L]->@? Unit@H)>"]
  result: "<Ref@L(Unit@H -[L]->@L Unit@H),Ref@?(Unit@H -[L]->@L Unit@H)>"
  tags: ["types"]
- id: "compose.subtype-18ffc852e56c"
  op: "compose.subtype"
  args: ["<Unit@? -[?]->@H Ref@H(Unit@?),Unit@L -[L]->@H Ref@H(Unit@?)>", "<Unit@H -[?]->@H Ref@?(Unit@H),Unit@? -[L]->@H Ref@H(Unit@H)>"]
  result: null
  tags: ["types", "negative"]
