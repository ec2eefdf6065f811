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
- id: "run-a4a69b4b4e69"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a4e73b37e513"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-e889d91a0270"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-27d5cae99961"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-7ea71a6adb1d"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-80272ea9c47b"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-434c97688b10"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-80c45560a2fd"
  op: "run"
  args: ["true@L && (true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-169d6facdcd3"
  op: "run"
  args: ["true@L && (true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4a02e01eebbd"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-5790ffebfbee"
  op: "run"
  args: ["((true@A :: Bool@?) || true@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f4b83fae80a3"
  op: "run"
  args: ["((true@A :: Bool@?) || true@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4fb4cf47afbd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((true@B :: Bool@?) || (r := false@L; true@L)) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-ec02e84284fe"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-e06837673c2f"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-e20a1b9a31da"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop"]
- id: "run-33fb67303e65"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@L then true@A :: Bool@? else false@A :: Bool@?) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-cfb795e083cc"
  op: "run"
  args: ["(let y = true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-dc158cc964cc"
  op: "run"
  args: ["(let y = true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-64b03f37938b"
  op: "run"
  args: ["(let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-3b8195b87780"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-70ca0ecc1bf2"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-6e1626551122"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rgerr"]
- id: "run-f0ec066a2732"
  op: "run"
  args: ["(true@L; true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-5956d70d6029"
  op: "run"
  args: ["(true@L; true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-f3305257b347"
  op: "run"
  args: ["(true@L; true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rlet", "Rg", "Rop"]
- id: "run-e4ad1a0d6a20"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((r := false@L; true@L); true@B :: Bool@?) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-d3b9df801271"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-a5b3334d90ff"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); true@L) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-849f5c7e7778"
  op: "run"
  args: ["!(ref[Bool@?] true@L) && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-1e2383a7fa31"
  op: "run"
  args: ["!(ref[Bool@?] true@L) && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-16f893a43c41"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-9f70875169fa"
  op: "run"
  args: ["!(ref[Bool@B] true@L :: Ref@?(Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-ec5a3190333a"
  op: "run"
  args: ["!(ref[Bool@B] true@L :: Ref@?(Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-5407c196137d"
  op: "run"
  args: ["!(ref[Bool@B] true@L :: Ref@?(Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop"]
- id: "run-bfff4287726c"
  op: "run"
  args: ["!(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rgerr"]
- id: "run-ae9a8348ae40"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-f196ff64dce5"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-521a17bde325"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rop"]
- id: "run-fef13b2521f1"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-49d72c41eaea"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rop"]
- id: "run-298b616836af"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-b50a840e0a1c"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-3182f22a5085"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-6dd71807a3dc"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rop"]
- id: "run-71bdd450dcdd"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-7447a6817638"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-53b0b3f204ba"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-aaa99f8045f6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-86be476e19d1"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-bebe542205f1"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ae9a43296f94"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9e1e9b2a47fe"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [A] (u : Bool@?) => u) true@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ed44d4e80402"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-c3f43d74fcdc"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-59f91d832a39"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rgerr"]
- id: "run-b72486aaafc5"
  op: "run"
  args: ["(true@B :: Bool@?) || (if false@A :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-f3cf758f97ce"
  op: "run"
  args: ["(true@B :: Bool@?) || (if false@A :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-78e29b838704"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@A :: Bool@?) || (if false@B :: Bool@? then false@L else (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rop", "Rderef"]
- id: "run-e6bfcce61ee9"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8d3bce9fbe28"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-c548be84faf0"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2363f64369b3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@A :: Bool@?) || ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-4df7b5d1c7f9"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-b70dd97fcf66"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-92ed53384187"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-4e394db79367"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6cc88e81d016"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ce1b5391a71f"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rgerr"]
- id: "run-d0d2486c8040"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-3e31c3a8c274"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-66472fdcb6a7"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-cbe1561bfb42"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@B :: Bool@?) || ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rop", "Rderef"]
- id: "run-4d15b0048389"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6acd295f0e01"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-5b623d1d6941"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-9f70719d53e0"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9cf00cbfabe5"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-00c68d435e5a"
  op: "run"
  args: ["(true@B :: Bool@?) || (fun@L [B] (u : Bool@?) => u) true@L && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-58c8a4cdd5bb"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6204417656a7"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d25b3722e24e"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-58ac5f6736cf"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-e94fda8056cd"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-67f7f811db93"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-c889d2bd475f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (true@A :: Bool@?) || (if (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-true", "Rprot", "Rop", "Rderef"]
- id: "run-92d62f3ea3b1"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-0764a484ea8a"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-3a7740ab66b5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rop", "Rassign", "Rderef"]
- id: "run-8b115406ad8b"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-01bfd2050042"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-9b64e08d41e5"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run-0a73657a305f"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = (fun@L [B] (u : Bool@?) => u) true@L in true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-662c01821237"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-2f5a10829fff"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@L; true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-d01a247ab9df"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L; true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rg", "Rgerr"]
- id: "run-bb7678843171"
  op: "run"
  args: ["(true@A :: Bool@?) || ((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-4d54b327f396"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@A :: Bool@?) || ((if true@B :: Bool@? then unit@L else unit@L); r := false@L; true@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rop", "Rderef"]
- id: "run-62fdca7d0a10"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-fb52bf99f758"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-f55bacdb728f"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop"]
- id: "run-8062078a62b4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@A :: Bool@?) || !(ref[Bool@?] true@L) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rop", "Rassign"]
- id: "run-d693abb31bab"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@A] true@L :: Ref@?(Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9358a301de46"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@A] true@L :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-7552fb3dee1a"
  op: "run"
  args: ["(true@A :: Bool@?) || !(ref[Bool@B] ((fun@L [A] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-45eb35715c83"
  op: "run"
  args: ["(true@B :: Bool@?) || !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-f6eb9645591a"
  op: "run"
  args: ["(true@B :: Bool@?) || !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-a20139f16d05"
  op: "run"
  args: ["(true@A :: Bool@?) || !(if true@B :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rgerr"]
- id: "run-d1ea2e0b7871"
  op: "run"
  args: ["(true@A :: Bool@?) || (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-99b33a236664"
  op: "run"
  args: ["(true@A :: Bool@?) || (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-c6a6342752b4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in c := (r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-93c6b2df82a0"
  op: "run"
  args: ["(true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-332c4cfebbf4"
  op: "run"
  args: ["(true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-4d7aca9774d1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-9ca235ff4ca7"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-19fb88bcb777"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-1646285045db"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-7900efdddee2"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-a57f571c1735"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-a6368c990f2a"
  op: "run"
  args: ["(if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-42faea1ed960"
  op: "run"
  args: ["(if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-54bca8224c13"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-91add79df2fb"
  op: "run"
  args: ["(if if true@B :: Bool@? then true@L else false@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7af09b212df3"
  op: "run"
  args: ["(if if true@B :: Bool@? then true@L else false@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3d426d57798b"
  op: "run"
  args: ["if if true@A :: Bool@? then (fun@L [B] (u : Bool@?) => u) true@L else false@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapperr"]
- id: "run-c96a6d39039b"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-f9a77ad1f3b2"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-0dfecf6d449b"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-7a7cd308df1a"
  op: "run"
  args: ["if if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-0e849abfe7cd"
  op: "run"
  args: ["(if ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-2e9687685def"
  op: "run"
  args: ["(if ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-94a1c9eea77a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if ((fun@A [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-d91c4f9df473"
  op: "run"
  args: ["(if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d00c951fcf86"
  op: "run"
  args: ["(if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d8423e1d7f13"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-3a78cfe6b3c2"
  op: "run"
  args: ["(if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-b736314b65ba"
  op: "run"
  args: ["(if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-5d829fc1db5e"
  op: "run"
  args: ["(if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-3f1480b541c1"
  op: "run"
  args: ["if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((fun@L [A] (u : Bool@?) => u) true@L) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-ee2cb3be2462"
  op: "run"
  args: ["(if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-0bb0f09f4e4d"
  op: "run"
  args: ["(if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-465a54de7ede"
  op: "run"
  args: ["if ((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rgerr"]
- id: "run-0d41a1fd5206"
  op: "run"
  args: ["(if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-4328ca7ba014"
  op: "run"
  args: ["(if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-b26a51879928"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => r := false@L; true@L) then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-76c5ebfb7a38"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e2acbd4271b5"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a97362a4e940"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-e09228ec4ce0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sop", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-3b109b614261"
  op: "run"
  args: ["(if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c76898c59727"
  op: "run"
  args: ["(if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5c636df87b30"
  op: "run"
  args: ["if (true@A :: Bool@?) || (fun@L [A] (u : Bool@?) => u) true@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-true"]
- id: "run-b0630e68c384"
  op: "run"
  args: ["(if if true@L then true@B :: Bool@? else false@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-1cb263807366"
  op: "run"
  args: ["(if if true@L then true@B :: Bool@? else false@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-3fadddf9a2a4"
  op: "run"
  args: ["if if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-5fc279067830"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-312c813ab471"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7adf5f8fc801"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-5afc7e7b203c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if let y = (r := false@L; true@L) in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sif", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rif-true", "Rprot", "Rderef"]
- id: "run-a74b6c9c5075"
  op: "run"
  args: ["(if let y = true@L in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-91a94e9b526e"
  op: "run"
  args: ["(if let y = true@L in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-01004c145ba5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if let y = true@L in true@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Slet", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-fc0a6bbdb8b7"
  op: "run"
  args: ["(if (true@L; true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ce4ed7748326"
  op: "run"
  args: ["(if (true@L; true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9fe595c95a18"
  op: "run"
  args: ["if ((fun@L [A] (u : Bool@?) => u) true@L; true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sseq", "Sif", "Rapp", "Rg", "Rprot", "Rlet", "Rif-true"]
- id: "run-ab6431834933"
  op: "run"
  args: ["(if ((if true@A :: Bool@? then unit@L else unit@L); true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-7101c08cb74d"
  op: "run"
  args: ["(if ((if true@A :: Bool@? then unit@L else unit@L); true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-d916e5833460"
  op: "run"
  args: ["if ((if true@B :: Bool@? then unit@L else unit@L); true@H :: Bool@? :: Bool@L) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-ae67f15aabe7"
  op: "run"
  args: ["(if !(ref[Bool@?] true@L) && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rref", "Rderef", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-60f7e60418e9"
  op: "run"
  args: ["(if !(ref[Bool@?] true@L) && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rref", "Rderef", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-14598d384ae5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if !(ref[Bool@?] (r := false@L; true@L)) && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rif-true", "Rprot"]
- id: "run-5109571e00ee"
  op: "run"
  args: ["(if !(ref[Bool@B] true@L :: Ref@?(Bool@?)) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sif", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6578491151dc"
  op: "run"
  args: ["(if !(ref[Bool@B] true@L :: Ref@?(Bool@?)) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sif", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-082ee3429d96"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if !(ref[Bool@A] true@L :: Ref@?(Bool@?)) then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-6adf5ba56009"
  op: "run"
  args: ["(if !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-4029a85eb97f"
  op: "run"
  args: ["(if !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-22786a4c106f"
  op: "run"
  args: ["(if !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-ebfd35d17019"
  op: "run"
  args: ["if !(if true@A :: Bool@? then ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-40ce61ba10c1"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6af72d729e26"
  op: "run"
  args: ["if let c = ref[Bool@?] (true@A :: Bool@?) in c := true@H :: Bool@? :: Bool@L; !c then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-03c2ad2eb1f8"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-203dba7b5ec5"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-5a387183e6e7"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (r := false@L; true@L); !c then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-7d2f7761a281"
  op: "run"
  args: ["(if ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-d4641b102bbc"
  op: "run"
  args: ["(if ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-dd3848cc344c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-ef3de7e3f3ac"
  op: "run"
  args: ["(if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-c879224b199f"
  op: "run"
  args: ["if ((fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-6ca4160e30d8"
  op: "run"
  args: ["(let y = true@L :: Bool@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-402d5ea3efe8"
  op: "run"
  args: ["(let y = true@L :: Bool@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-c5b9459fd399"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = (r := false@L; true@L) :: Bool@B :: Bool@? in y && (true@A :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-d19ea117df41"
  op: "run"
  args: ["(let y = if true@B :: Bool@? then true@L else false@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-e71d6b8fa377"
  op: "run"
  args: ["(let y = if true@B :: Bool@? then true@L else false@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-5b07ba1c38d2"
  op: "run"
  args: ["(let y = if true@B :: Bool@? then true@L else false@L in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop"]
- id: "run-8430898a892b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if true@B :: Bool@? then true@L else false@L in y && (true@A :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-2107559fbe74"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-ff72b2561947"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-e57c1dea83af"
  op: "run"
  args: ["let y = if false@B :: Bool@? then false@L else (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sop", "Slet", "Rg", "Rif-false", "Rapperr"]
- id: "run-0e1f735feef7"
  op: "run"
  args: ["(let y = ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-2a89daea8090"
  op: "run"
  args: ["(let y = ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-d95afffead6b"
  op: "run"
  args: ["let y = ((fun@A [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-b87f03738580"
  op: "run"
  args: ["(let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-63086a9499f0"
  op: "run"
  args: ["(let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-27a7ad283eb1"
  op: "run"
  args: ["(let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop"]
- id: "run-fcbccf89435a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => r := false@L; true@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-fa3c8bbe362d"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-7aae72f5db48"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-f5ce6bd599da"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sapp", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-41a57714e714"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-f65104f0415d"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-29d78baa3629"
  op: "run"
  args: ["let y = ((fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-91d38999db41"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-796f61a6e4e6"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-19963ce449e0"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-ecbc5b671973"
  op: "run"
  args: ["let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-dae7b39035bc"
  op: "run"
  args: ["(let y = true@L && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-7c09f41a142b"
  op: "run"
  args: ["(let y = true@L && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-36d378957532"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = (r := false@L; true@L) && (true@A :: Bool@?) in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-8cdb69db7dde"
  op: "run"
  args: ["(let y = (true@B :: Bool@?) || true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-cb2706c6b0e6"
  op: "run"
  args: ["(let y = (true@B :: Bool@?) || true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-9a03d9e7817e"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = (true@A :: Bool@?) || true@L in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sop", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rop", "Rassign", "Rderef"]
- id: "run-797f38115211"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-c511ab18816e"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-4f3949edb567"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-d9764c73bd51"
  op: "run"
  args: ["let y = if (fun@L [A] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@? in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rif-true", "Rlet", "Rop"]
- id: "run-b78ba82015ac"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-9cf26d195f56"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-a2395ad67246"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-1813190a35b1"
  op: "run"
  args: ["(let y = let y = true@L in true@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-6b829947637b"
  op: "run"
  args: ["(let y = let y = true@L in true@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-466b098940d4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = let y = (r := false@L; true@L) in true@A :: Bool@? in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Slet", "Sop", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-2a7dafaaa128"
  op: "run"
  args: ["(let y = (true@L; true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-7e6842a32cb9"
  op: "run"
  args: ["(let y = (true@L; true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-25deea3005ad"
  op: "run"
  args: ["(let y = (true@L; true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run-b8146dd47c81"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = (true@L; true@A :: Bool@?) in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sseq", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rop", "Rassign", "Rderef"]
- id: "run-77d6ef52dc8f"
  op: "run"
  args: ["(let y = ((if true@B :: Bool@? then unit@L else unit@L); true@L) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-48e7cea7ac27"
  op: "run"
  args: ["let y = ((if true@A :: Bool@? then unit@L else unit@L); (fun@L [A] (u : Bool@?) => u) true@L) in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rop"]
- id: "run-1c23df45c110"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sx", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-c59ec022f9d8"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sx", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-967fe0e0594f"
  op: "run"
  args: ["let y = !(ref[Bool@?] (true@H :: Bool@? :: Bool@L)) && (true@B :: Bool@?) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sx", "Slet", "Rgerr"]
- id: "run-07150ff83354"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sx", "Sop", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-5de8e48520ca"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sx", "Sop", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-f8bbdada3cd6"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sx", "Sop", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rop"]
- id: "run-b9b1d1ed2516"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = !(ref[Bool@A] (r := false@L; true@L) :: Ref@?(Bool@?)) in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-d4d06f0aa613"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-b6e93a83b365"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-e56322498aaf"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sop", "Slet", "Sassign", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-13977d30c65f"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-708c245c338b"
  op: "run"
  args: ["let y = let c = ref[Bool@?] (true@A :: Bool@?) in c := (fun@L [B] (u : Bool@?) => u) true@L; !c in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-8ffac998d797"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-561ff545c4db"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-fdeab06bb8ca"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-23d4ef16b431"
  op: "run"
  args: ["let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@H :: Bool@? :: Bool@L; !c in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3837aa50e905"
  op: "run"
  args: ["(let y = ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-78e5dc503e75"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = ((fun@L [A] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-29ba429a5fec"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-e48465e292b7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-d33dcccf7993"
  op: "run"
  args: ["(let y = true@L :: Bool@A :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-604393cf7c15"
  op: "run"
  args: ["(let y = true@L :: Bool@A :: Bool@? in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-adcc6a858d7d"
  op: "run"
  args: ["let y = true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-cf9ccf32e798"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-cdc3d6c8ae5e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = if true@A :: Bool@? then (r := false@L; true@L) else false@L in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-49a777955669"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rgerr"]
- id: "run-be81437064fa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if false@B :: Bool@? then false@L else true@L in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-5f4e882c0b02"
  op: "run"
  args: ["(let y = ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-a41e3f7ff195"
  op: "run"
  args: ["(let y = ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-e3f8f23c0264"
  op: "run"
  args: ["let y = ((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Slet", "Rg", "Rapp", "Rapperr"]
- id: "run-e151cf20559c"
  op: "run"
  args: ["(let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-8bd037447fb0"
  op: "run"
  args: ["let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-8faeb9410e89"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-24d19eeb6f28"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rderef"]
- id: "run-de291def2819"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-f0b18f408c26"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-a63529c31928"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-6d65e93321a0"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-e684dbe21a4b"
  op: "run"
  args: ["let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rapperr"]
- id: "run-efce42bb4c14"
  op: "run"
  args: ["(let y = true@L && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-0e486c5de3b9"
  op: "run"
  args: ["let y = (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rgerr"]
- id: "run-c49b7eb657d9"
  op: "run"
  args: ["(let y = (true@B :: Bool@?) || true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-e5ab2e10f778"
  op: "run"
  args: ["(let y = (true@B :: Bool@?) || true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rlet"]
- id: "run-4551ba2af6fd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = (true@B :: Bool@?) || (r := false@L; true@L) in true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-552ab684eb1a"
  op: "run"
  args: ["(let y = if true@L then true@A :: Bool@? else false@A :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-be376f9c011c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rassign", "Rderef"]
- id: "run-69457ab9d2ec"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@B :: Bool@?) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-36146d5f9414"
  op: "run"
  args: ["let y = let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-8987d5519df0"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-e87df1558491"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run-240d3ea5e379"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-ecf387e40ebd"
  op: "run"
  args: ["(let y = (true@L; true@B :: Bool@?) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-118f9d94df60"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = ((r := false@L; true@L); true@A :: Bool@?) in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7c037bfdf130"
  op: "run"
  args: ["(let y = ((if true@A :: Bool@? then unit@L else unit@L); true@L) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-2754293bd81f"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((if true@B :: Bool@? then unit@L else unit@L); true@L) in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Slet", "Sx", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2ea6700f3df1"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-4574bfafb087"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet"]
- id: "run-c0ecdcbbfdc6"
  op: "run"
  args: ["let y = !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rlet"]
- id: "run-371d0b09014d"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rgerr"]
- id: "run-bc9a130cee64"
  op: "run"
  args: ["let y = !(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Slet", "Rgerr"]
- id: "run-9361c515a806"
  op: "run"
  args: ["(let y = !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rgerr"]
- id: "run-1bbabd5ea0ae"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) in true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-0126fb37670b"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-bbce29b32455"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0137c004a88d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-7f7216dd1e54"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-8f6a33d4df4e"
  op: "run"
  args: ["let y = let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-7b4dcfc32f70"
  op: "run"
  args: ["(let y = ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-a9136a1b3ccb"
  op: "run"
  args: ["let y = ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-f3e01fcf823e"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-b2d55a2506a4"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-e2dd590c43a7"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-f8fec01b89ac"
  op: "run"
  args: ["(true@L :: Bool@A :: Bool@?; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rg", "Rlet", "Rgerr"]
- id: "run-b37aa8235de0"
  op: "run"
  args: ["(fun@L [A] (u : Bool@?) => u) true@L :: Bool@A :: Bool@?; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sseq", "Rapp", "Rg", "Rprot", "Rlet"]
- id: "run-3c9477024760"
  op: "run"
  args: ["((if true@B :: Bool@? then true@L else false@L); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-cfa05c6832e2"
  op: "run"
  args: ["(if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L); true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-true", "Rgerr"]
- id: "run-ad8daca05aa1"
  op: "run"
  args: ["((if false@A :: Bool@? then false@L else true@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-false", "Rprot", "Rlet", "Rgerr"]
- id: "run-497129aaa831"
  op: "run"
  args: ["((if false@A :: Bool@? then false@L else true@L); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-false", "Rprot", "Rlet"]
- id: "run-b80b525994e8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if false@A :: Bool@? then false@L else (r := false@L; true@L)); true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-de4482eab025"
  op: "run"
  args: ["(((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-311418ce7a3c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-5289962b6c3f"
  op: "run"
  args: ["((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-aebdde5104aa"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-4de3b4ccff23"
  op: "run"
  args: ["(((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-4350fdb6b24a"
  op: "run"
  args: ["(((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-e99684f00bb2"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sseq", "Rg", "Rgerr"]
- id: "run-635d15f55530"
  op: "run"
  args: ["(((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-9b2bce070d5e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-a4ec77a281f3"
  op: "run"
  args: ["((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-6fa50629dcf4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rprot", "Rassign", "Rderef"]
- id: "run-ecd00727c9e8"
  op: "run"
  args: ["(true@L && (true@B :: Bool@?); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-08de6ef83aa8"
  op: "run"
  args: ["(true@L && (true@B :: Bool@?); true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rop", "Rlet"]
- id: "run-6d1156984b47"
  op: "run"
  args: ["(fun@L [A] (u : Bool@?) => u) true@L && (true@B :: Bool@?); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Sseq", "Rapp", "Rg", "Rprot", "Rop", "Rlet"]
- id: "run-7e2fa8e7dcf8"
  op: "run"
  args: ["((true@B :: Bool@?) || true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-09e8b4edeb6f"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rgerr"]
- id: "run-9afef9775480"
  op: "run"
  args: ["((if true@L then true@B :: Bool@? else false@B :: Bool@?); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rif-true", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-a0eec8b308a6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-dcffd79dcff7"
  op: "run"
  args: ["((let y = true@L in y && (true@A :: Bool@?)); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sseq", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-f94fb08d46a3"
  op: "run"
  args: ["((let y = true@L in y && (true@A :: Bool@?)); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sseq", "Rlet", "Rg", "Rop"]
- id: "run-c4d75e8719d7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((let y = true@L in y && (true@B :: Bool@?)); true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sasc", "Sop", "Slet", "Sseq", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rop", "Rassign", "Rderef"]
- id: "run-0c86f8ec097b"
  op: "run"
  args: ["((let y = true@L in true@A :: Bool@?); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rgerr"]
- id: "run-bc6bc91e1096"
  op: "run"
  args: ["(let y = (fun@L [A] (u : Bool@?) => u) true@L in true@A :: Bool@?); true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rapp", "Rg", "Rprot", "Rlet"]
- id: "run-8a46c423c092"
  op: "run"
  args: ["((true@L; true@A :: Bool@?); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rlet", "Rg", "Rgerr"]
- id: "run-67aa2be34f5f"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L; true@A :: Bool@?); true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-d711e02091cd"
  op: "run"
  args: ["(((if true@A :: Bool@? then unit@L else unit@L); true@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-e089f86a6cd9"
  op: "run"
  args: ["(((if true@A :: Bool@? then unit@L else unit@L); true@L); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-db3345c8489e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (((if true@B :: Bool@? then unit@L else unit@L); r := false@L; true@L); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d388f09405c1"
  op: "run"
  args: ["(!(ref[Bool@?] true@L) && (true@A :: Bool@?); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sseq", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-3c31a8ec49de"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (!(ref[Bool@?] true@L) && (true@A :: Bool@?); true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sseq", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rderef", "Rg", "Rop", "Rassign"]
- id: "run-43f2f67e3542"
  op: "run"
  args: ["(!(ref[Bool@A] true@L :: Ref@?(Bool@?)); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sseq", "Rref", "Rg", "Rderef", "Rlet", "Rgerr"]
- id: "run-a4a10bb7275b"
  op: "run"
  args: ["!(ref[Bool@B] ((fun@L [A] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?)); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sasc", "Sderef", "Sseq", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rlet"]
- id: "run-1945c8376d6d"
  op: "run"
  args: ["(!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rgerr"]
- id: "run-e2028b5c2688"
  op: "run"
  args: ["(!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet"]
- id: "run-8c96a3855399"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L) else ref[Bool@?] false@L); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sseq", "Rg", "Rif-true", "Rgerr"]
- id: "run-50c8870031d0"
  op: "run"
  args: ["((let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-ad9df6fae99d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((let c = ref[Bool@?] (true@A :: Bool@?) in c := (r := false@L; true@L); !c); true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-90abf30d5aff"
  op: "run"
  args: ["((let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-7069f09e75dc"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c); true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-03048eca2484"
  op: "run"
  args: ["(((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-c1aa08fb9fd0"
  op: "run"
  args: ["(((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-bcb97c55951d"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sseq", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-4902468e96c1"
  op: "run"
  args: ["(((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-f22ffdcc492f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sseq", "Rg", "Rapp", "Rgerr"]
- id: "run-a52a2a76f9dd"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-5afaf00abf76"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@B :: Bool@? then unit@L else unit@L); true@L :: Bool@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-1c7287213747"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); if true@A :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-cb6967d0fe67"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); if true@A :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-5ebd73484a06"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); if true@B :: Bool@? then (fun@L [B] (u : Bool@?) => u) true@L else false@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-dda180576dd8"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); if false@B :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rif-false", "Rgerr"]
- id: "run-3ddf15deebe3"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); if false@A :: Bool@? then false@L else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rif-false", "Rgerr"]
- id: "run-9626a8a755c7"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-8b19bce0812a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if true@B :: Bool@? then unit@L else unit@L); ((fun@A [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-119d3afa7220"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-8f013da5bc14"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-7730c57e70c2"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@B :: Bool@? then unit@L else unit@L); (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sapp", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-d9e5691d7be1"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-db6cc62fc7ba"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((fun@L [A] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-1534699ea7e6"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-67c345ac7de0"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-0501af1d9e15"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sapp", "Sfun", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-35cea673e696"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sapp", "Sfun", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-92bd276632dc"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if true@B :: Bool@? then unit@L else unit@L); (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-3e796e03af90"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); true@L && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-b0c18686130c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); true@L && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-9cdfa1cad748"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-1f937fc6d6af"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); (true@A :: Bool@?) || (fun@L [B] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rop"]
- id: "run-c84cefff357d"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-0c68afbc690d"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-60650060af85"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); if true@H :: Bool@? :: Bool@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-6e75588d27c2"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); let y = true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sop", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-e3feae51eadd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if true@A :: Bool@? then unit@L else unit@L); let y = (r := false@L; true@L) in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rop", "Rderef"]
- id: "run-947bf22778a9"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); let y = true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-cf43d2a63dde"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@B :: Bool@? then unit@L else unit@L); let y = true@L in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Slet", "Sseq", "Sx", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-8fbac17e995c"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-5bc1c7d14a34"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-168b89bb1381"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); (fun@L [B] (u : Bool@?) => u) true@L; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-2b3a7fe0da9b"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-653ec9623dd8"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); (if true@B :: Bool@? then unit@L else unit@L); true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-e82d7a5d848e"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-c1fb7e226ed2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@?] (r := false@L; true@L)) && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-15bd1acf3080"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-3396c43761bc"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef"]
- id: "run-2dadedae7775"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@B] true@L :: Ref@?(Bool@?))); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sderef", "Sseq", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-ff1d3c5da747"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-ded6e89064d5"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); !(if true@B :: Bool@? then ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rref", "Rderef"]
- id: "run-db79109a53f1"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rassign", "Rderef"]
- id: "run-417a73a952ac"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@A :: Bool@?) in c := true@H :: Bool@? :: Bool@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rgerr"]
- id: "run-36f5f6ad44fa"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rassign", "Rderef", "Rgerr"]
- id: "run-f1bbf67f3bbe"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rassign", "Rderef"]
- id: "run-86921013f2b1"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-63fb53e71484"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-d9dfa7dd9e09"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-8e8ef4892f70"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-3af13af82d67"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-d4ae4311d566"
  op: "run"
  args: ["!(ref[Bool@?] (true@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-6e9e1c77f6b0"
  op: "run"
  args: ["!(ref[Bool@?] (true@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-cba00ddeb4f0"
  op: "run"
  args: ["!(ref[Bool@?] (true@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop"]
- id: "run-e9a8fdc71a56"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] ((r := false@L; true@L) :: Bool@B :: Bool@?)) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-0d367e9e51ad"
  op: "run"
  args: ["!(ref[Bool@?] (if true@B :: Bool@? then true@L else false@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-d6bc6075f433"
  op: "run"
  args: ["!(ref[Bool@?] (if true@B :: Bool@? then true@L else false@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-807888aae601"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (if true@A :: Bool@? then true@L else false@L)) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-afc1e7cf2b58"
  op: "run"
  args: ["!(ref[Bool@?] (if false@B :: Bool@? then false@L else true@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-false", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-da096c2dd613"
  op: "run"
  args: ["!(ref[Bool@?] (if false@B :: Bool@? then false@L else true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-false", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-a1fd8d7047ba"
  op: "run"
  args: ["!(ref[Bool@?] (if false@B :: Bool@? then false@L else (fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-false", "Rapperr"]
- id: "run-7f6adc8aff97"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-e7c799fc7318"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-d9ec57eba049"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-6886abf97c57"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-927e8918cccd"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9b276b5c5380"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-e274e73b5b12"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@?] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => r := false@L; true@L else fun@L [?] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sif", "Sapp", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rop"]
- id: "run-3464855ee37d"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-1b343e077aa4"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-58039f346d0d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sapp", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-3d6b23b94737"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-ef7f6671ac2f"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-427cace87c93"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-e043e7389ded"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-412683d2c7c7"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-a62fff364771"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-f6ecfb42f582"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L))) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sderef", "Sop", "Rapp", "Rg", "Rgerr"]
- id: "run-220fbead588f"
  op: "run"
  args: ["!(ref[Bool@?] (true@L && (true@A :: Bool@?))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-d93b5db81ae8"
  op: "run"
  args: ["!(ref[Bool@?] (true@L && (true@A :: Bool@?))) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-9d5b623cc83c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] ((r := false@L; true@L) && (true@A :: Bool@?))) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-820211451db7"
  op: "run"
  args: ["!(ref[Bool@?] ((true@B :: Bool@?) || true@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-e11c7d2bebc6"
  op: "run"
  args: ["!(ref[Bool@?] ((true@B :: Bool@?) || true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-44e44c25e518"
  op: "run"
  args: ["!(ref[Bool@?] ((true@B :: Bool@?) || true@L)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef"]
- id: "run-91e7c3424766"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] ((true@B :: Bool@?) || true@L)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sop", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rop", "Rderef", "Rassign"]
- id: "run-1288d6b35df5"
  op: "run"
  args: ["!(ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rif-true", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-40a5b73f031c"
  op: "run"
  args: ["!(ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rif-true", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-8ef23a1c1f1a"
  op: "run"
  args: ["!(ref[Bool@?] (if (fun@L [B] (u : Bool@?) => u) true@L then true@B :: Bool@? else false@B :: Bool@?)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rapp", "Rg", "Rprot", "Rif-true", "Rref", "Rderef", "Rop"]
- id: "run-adaf30241bf5"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in y && (true@A :: Bool@?))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-41d406013149"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in y && (true@A :: Bool@?))) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-26dfe648d7ad"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?))) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sref", "Sderef", "Rgerr"]
- id: "run-fd964fc0a4f9"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9187db551c05"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-41a5cf9b5d46"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop"]
- id: "run-b8233ee7db6c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@?] (let y = (r := false@L; true@L) in true@A :: Bool@?)) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Slet", "Sderef", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-9631f83387c7"
  op: "run"
  args: ["!(ref[Bool@?] (true@L; true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-f2565eb58d45"
  op: "run"
  args: ["!(ref[Bool@?] (true@L; true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-35ecdd23a0f2"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (true@L; true@B :: Bool@?)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sseq", "Sderef", "Sop", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rop", "Rassign"]
- id: "run-4b72f18b9fbd"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@B :: Bool@? then unit@L else unit@L); true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-68d7f28a519e"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@B :: Bool@? then unit@L else unit@L); (fun@L [B] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rref", "Rderef", "Rop"]
- id: "run-dc8b9de27418"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-45dc94fe1468"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-7d7944d8e324"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop"]
- id: "run-e8b9a9ead38e"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] (true@H :: Bool@? :: Bool@L)) && (true@A :: Bool@?))) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rgerr"]
- id: "run-e9e5f58c0ee4"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@B] true@L :: Ref@?(Bool@?)))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-1f8809e4a9fc"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@B] true@L :: Ref@?(Bool@?)))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-9429e920bb19"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] (!(ref[Bool@B] (r := false@L; true@L) :: Ref@?(Bool@?)))) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-5f27cf312247"
  op: "run"
  args: ["!(ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-99ee54f2baca"
  op: "run"
  args: ["!(ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-4b25bc4b6fd7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-4b115e6e7ec2"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-d297449c6582"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-fcc12e94d38a"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := (fun@L [B] (u : Bool@?) => u) true@L; !c)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-638f81d80456"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-87b0c52d97d5"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-0562a6fa6d65"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@H :: Bool@? :: Bool@L; !c)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b11a80c27b1d"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-a0448426c8c0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] (((fun@L [A] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rop"]
- id: "run-a241d992400b"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-8ece5c8200cf"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-70e9b476a7b2"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-76d2edb1c967"
  op: "run"
  args: ["!(ref[Bool@A] (true@L :: Bool@B :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rg", "Rgerr"]
- id: "run-bc52c05347cc"
  op: "run"
  args: ["!(ref[Bool@B] (true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rgerr"]
- id: "run-f3f1dd5885d4"
  op: "run"
  args: ["!(ref[Bool@B] (if true@A :: Bool@? then true@L else false@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-53f2b1385483"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@A] (if true@B :: Bool@? then (r := false@L; true@L) else false@L) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-7aa554083a87"
  op: "run"
  args: ["!(ref[Bool@A] (if false@B :: Bool@? then false@L else true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f73fb4b5b22b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (if false@B :: Bool@? then false@L else true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f25b41732b74"
  op: "run"
  args: ["!(ref[Bool@B] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3948af5d67cc"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-02df169d5048"
  op: "run"
  args: ["!(ref[Bool@B] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-c31c40d8a297"
  op: "run"
  args: ["!(ref[Bool@B] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-8fc8b8e3112d"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-723627705ca0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@A] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rgerr"]
- id: "run-d452cf6c8650"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-72490a76e0f0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fc61a44c97b1"
  op: "run"
  args: ["!(ref[Bool@A] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sasc", "Sderef", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-acbcc6aa0d9a"
  op: "run"
  args: ["!(ref[Bool@B] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sasc", "Sderef", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-61c4d96052db"
  op: "run"
  args: ["!(ref[Bool@B] (true@L && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rgerr"]
- id: "run-bea690e3c282"
  op: "run"
  args: ["!(ref[Bool@B] ((true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rgerr"]
- id: "run-f74789b8ff10"
  op: "run"
  args: ["!(ref[Bool@A] ((true@B :: Bool@?) || true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rgerr"]
- id: "run-2cfa3e9ef467"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@B] ((true@A :: Bool@?) || (r := false@L; true@L)) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rgerr"]
- id: "run-6f78de962541"
  op: "run"
  args: ["!(ref[Bool@A] (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2280e8e1bbf1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-01b0ae5ef5db"
  op: "run"
  args: ["!(ref[Bool@B] (let y = true@L in y && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-51747076dc2b"
  op: "run"
  args: ["!(ref[Bool@A] (let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-6c1e6ee47b5a"
  op: "run"
  args: ["!(ref[Bool@B] (let y = true@L in true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Rlet", "Rgerr"]
- id: "run-f314068b9856"
  op: "run"
  args: ["!(ref[Bool@B] (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Rgerr"]
- id: "run-d459a6743b6a"
  op: "run"
  args: ["!(ref[Bool@B] (true@L; true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Rlet", "Rgerr"]
- id: "run-a1d6bd079958"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@A] ((r := false@L; true@L); true@B :: Bool@?) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rgerr"]
- id: "run-501164d97758"
  op: "run"
  args: ["!(ref[Bool@A] ((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-b7f3127c7326"
  op: "run"
  args: ["!(ref[Bool@A] ((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Ref@?(Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef"]
- id: "run-0f0309995129"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@B] ((if true@A :: Bool@? then unit@L else unit@L); true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sderef", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-188ca9f244ed"
  op: "run"
  args: ["!(ref[Bool@A] (!(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-9432b7c424f5"
  op: "run"
  args: ["!(ref[Bool@B] (!(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-3db4adac1e70"
  op: "run"
  args: ["!(ref[Bool@A] (!(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rderef", "Rgerr"]
- id: "run-0fb5cee4b788"
  op: "run"
  args: ["!(ref[Bool@B] (!(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rgerr"]
- id: "run-9f51c1b9fa5f"
  op: "run"
  args: ["!(ref[Bool@A] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-7b6a0ef0703a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@B] (!(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-37b1b0aa8311"
  op: "run"
  args: ["!(ref[Bool@A] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-32107fea40e4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-14dd4707ed73"
  op: "run"
  args: ["!(ref[Bool@A] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-bfe8585ffd93"
  op: "run"
  args: ["!(ref[Bool@A] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-d6cb44bb6652"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-19a232328fc3"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rref", "Rderef"]
- id: "run-f601c531500c"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rgerr"]
- id: "run-f619a3c3a428"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-f7f2fbf573e1"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@B] (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-4b3115e7ea35"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L :: Bool@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2d13dbfb7365"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L :: Bool@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-3032a0ff087f"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L :: Bool@A :: Bool@?) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef"]
- id: "run-31bd98758b82"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (if true@A :: Bool@? then true@L else false@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-9ac25bbef580"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (if true@A :: Bool@? then true@L else false@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-566668b36ce9"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (if true@A :: Bool@? then true@L else false@L) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef"]
- id: "run-f7ece51a9952"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (if true@A :: Bool@? then true@H :: Bool@? :: Bool@L else false@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-bbe1ca1d88ce"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rif-false", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-3b4d15e93241"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rif-false", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-e689985b24d2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else (r := false@L; true@L)) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rupgrade"]
- id: "run-e615e8fd5bc2"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-aec8d403c489"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-0d3fc45b17d8"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@?] (((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-dc363c1850d1"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-d18155f426c9"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-ca045f308908"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef"]
- id: "run-94ae8954b3b0"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-f30f4be54724"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-6f3bd6872a90"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-9d13cf87c99f"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-1c5f3b81e64d"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-38242c7853ef"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-525ecb1e95a4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rupgrade"]
- id: "run-e65d8f20866c"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-30391ac7cb1b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-30893ba904e2"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef"]
- id: "run-6c70038f50a7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-fdeec7a5bcdc"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (true@L && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-7bd913362c97"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (true@L && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-f8fe45bd0119"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L && (true@B :: Bool@?)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-a36f0119d2f0"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((true@A :: Bool@?) || true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-0921e466caea"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((true@A :: Bool@?) || true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-4aa0e623fdc0"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-11e57184ad7c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-cacf771ab21c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-2dfd0f6ba42d"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef"]
- id: "run-2276d123c86d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] (if (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-54fdd0ed3972"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-d1bc5aab402a"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2c302edf7a53"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] (let y = true@L in y && (true@A :: Bool@?)) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sop", "Slet", "Sif", "Sderef", "Sassign", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rop", "Rprot", "Rderef", "Rassign"]
- id: "run-62fdf9002245"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let y = true@L in true@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-c12bb9dd70b4"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let y = true@L in true@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-cbddeb01f5bb"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = (fun@L [A] (u : Bool@?) => u) true@L in true@B :: Bool@?) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rlet", "Rref", "Rderef"]
- id: "run-311d0d9e6ccc"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (true@L; true@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-d71e01d39524"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (true@L; true@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-1eed3724b288"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (true@L; true@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef"]
- id: "run-4819fc054e8e"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L; true@A :: Bool@?) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-2a5e6ede3f64"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then unit@L else unit@L); true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-045087767462"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then unit@L else unit@L); r := false@L; true@L) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-a41751d81243"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-49a4f6947975"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-dbdd760d2f9b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rop", "Rprot", "Rassign"]
- id: "run-3b87d4d2776d"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@A] true@L :: Ref@?(Bool@?))) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rreferr"]
- id: "run-e58aba8f8c6b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@A] ((fun@L [B] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rreferr"]
- id: "run-41abc2e83691"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-0c9e1fe66022"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-6ef202a37913"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L) else ref[Bool@?] false@L)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-762914bc7b1b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-aeca1f479cf5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in c := (r := false@L; true@L); !c) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Sif", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-44d40c5f7eb3"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-6e6bbd3b12aa"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-301d68a751a0"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef"]
- id: "run-5d7295741a67"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-198411303738"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-897757697268"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-0b16702c63d6"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-d630afb3062e"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-84ba309b6b2b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L :: Bool@A :: Bool@?; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-f9607158582a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L :: Bool@A :: Bool@?; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a08464132c03"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L :: Bool@A :: Bool@?; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-9b73d402f6bf"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (if true@A :: Bool@? then true@L else false@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-8f8f984acb02"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (if true@A :: Bool@? then (fun@L [B] (u : Bool@?) => u) true@L else false@L); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapperr"]
- id: "run-b893238062f9"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (if false@B :: Bool@? then false@L else true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-6169d6447b2c"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := (if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rgerr"]
- id: "run-13e793e03377"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-e5f0d8801b9c"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-19cd3ed5d2dd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@B [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-08877ac13010"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-08d1bcc28a97"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-27c680e2cc23"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-fde92a25711f"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((fun@L [B] (u : Bool@?) => u) true@L); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-79959395e169"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-02797b059630"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-fd8f119431de"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rgerr"]
- id: "run-c8e504fbe033"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-0fb3b76a6878"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in c := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-729c8c82fcec"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L && (true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-e5c956cdd055"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L && (true@A :: Bool@?); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rop", "Rassign", "Rderef"]
- id: "run-3590fb4e3115"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@B :: Bool@?) || true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-0d965a742a93"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@B :: Bool@?) || true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef"]
- id: "run-bc014d6e5648"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (true@A :: Bool@?) || (fun@L [B] (u : Bool@?) => u) true@L; !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-1e1829d6f084"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@L then true@B :: Bool@? else false@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-c739aea2f9cf"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-3c1c3b7f2746"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (let y = true@L in y && (true@B :: Bool@?)); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-c45277eeb637"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in c := (let y = (r := false@L; true@L) in y && (true@B :: Bool@?)); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-04b2488a170b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let y = true@L in true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-0d52f76a7e76"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let y = true@L in true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-9d3a42ed02fd"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := (let y = true@L in true@B :: Bool@?); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-623061727786"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (true@L; true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-1daeeb8ecd18"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [A] (u : Bool@?) => u) true@L; true@B :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-fd7f1e30221f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((if true@B :: Bool@? then unit@L else unit@L); true@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-1a06f0c49f81"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := ((if true@A :: Bool@? then unit@L else unit@L); true@H :: Bool@? :: Bool@L); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-61bc8566f432"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := !(ref[Bool@?] true@L) && (true@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-6a0854dff7a4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := !(ref[Bool@?] true@L) && (true@B :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-7d50ef8be2eb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in c := !(ref[Bool@?] (r := false@L; true@L)) && (true@B :: Bool@?); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-ac4a1d5b31b4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-5a8db59ad5e6"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign"]
- id: "run-6d7f99d60cc3"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-68b909caeef8"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := !(if true@A :: Bool@? then ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-24cac9315671"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-e88094260c62"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@H :: Bool@? :: Bool@L; !c); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-85a8a99f2005"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-07b2cb3a2d66"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (r := false@L; true@L); !c); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d07fa5bf0e81"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-94deff59e155"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-d3d098b790f1"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-8c300791f1be"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-dbe2c5f93ed3"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L :: Bool@B :: Bool@?; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-f9795cef888a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L :: Bool@B :: Bool@?; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-68ed166e8903"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (r := false@L; true@L) :: Bool@B :: Bool@?; !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-ce3ef69801cf"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then true@L else false@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-3c67eb9c5a1e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then true@L else false@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-bdc69f91f338"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@A :: Bool@? then true@L else false@L); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-57d0bbd69000"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if false@B :: Bool@? then false@L else true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-e88ee7e1a88e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if false@B :: Bool@? then false@L else true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-720bd78fd0f4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if false@B :: Bool@? then false@L else true@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-de69cb510e2b"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if false@A :: Bool@? then false@L else (fun@L [B] (u : Bool@?) => u) true@L); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rif-false", "Rapperr"]
- id: "run-75ab6d252574"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-5d5c6c9ed213"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-b88084359d80"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@B [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-bc81eb11fca8"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-2b91e289531b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-7439b1d70a20"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => r := false@L; true@L else fun@L [?] (u : Bool@?) => u) true@L; !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-c83e7c37a45e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-b6833998d197"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-c212ece08969"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-00208fdc59dd"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-8b66ea6cb289"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-96e831803b65"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-1825283c92f2"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-4ffc4f44465e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-c14c2432fc87"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-8527d86bd271"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-6e4d45990053"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L && (true@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-bd9033d342ec"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L && (true@B :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-d29ce8a97ea8"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L && (true@B :: Bool@?); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-cc284f6a6942"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (r := false@L; true@L) && (true@B :: Bool@?); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rop", "Rderef"]
- id: "run-39fcaeeb74b8"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-518642ae3e89"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-0460d72f81d0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-00cbccf958ed"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@L then true@A :: Bool@? else false@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-130e6d85daf2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@L then true@A :: Bool@? else false@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-feff6a961f60"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if (fun@L [A] (u : Bool@?) => u) true@L then true@B :: Bool@? else false@B :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-0404adf62f81"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in y && (true@A :: Bool@?)); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-04faf49a9e0a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in y && (true@A :: Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-baf09cea7254"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in y && (true@A :: Bool@?)); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-63108cc2b91e"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-edcd7d75316f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-9745ba797b0a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-51df6b04d40a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = (r := false@L; true@L) in true@A :: Bool@?); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-def4853b3856"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@L; true@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-2ebe8af67d13"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@L; true@B :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-a99b1538e2b6"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@L; true@B :: Bool@?); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-bab0ec1c27ac"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((if true@A :: Bool@? then unit@L else unit@L); true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sunit", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-f67b4620ec49"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((if true@A :: Bool@? then unit@L else unit@L); true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sunit", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-7c63048a504c"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((if true@B :: Bool@? then unit@L else unit@L); (fun@L [B] (u : Bool@?) => u) true@L); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sunit", "Sfun", "Sapp", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-9cafdf146cf0"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-d793571d0ca2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-071bb17e810e"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@?] (true@H :: Bool@? :: Bool@L)) && (true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f728c01b3313"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(ref[Bool@B] true@L :: Ref@?(Bool@?)); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-db068e1c9f06"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(ref[Bool@B] true@L :: Ref@?(Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-41f0259cb01a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@A] (r := false@L; true@L) :: Ref@?(Bool@?)); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-ef990b64a716"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-c924790f372e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-7c70a44d7aa2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-df8df871ab3a"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-e328aaf2230f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-3dd83244175e"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (let c = ref[Bool@?] (true@B :: Bool@?) in c := (fun@L [B] (u : Bool@?) => u) true@L; !c); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-3304b8d7d12e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-795737e56847"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-1aabe24dac90"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@H :: Bool@? :: Bool@L; !c); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4dda2ee0b17d"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-d7dc2c736a1e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-a3e3ce585efc"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [A] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-b8383eab51ce"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-11bda6ec5169"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-b1b8a837d1f0"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3c1364791387"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a9ad8ca921a5"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-71c7edf4000b"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-133f214b62df"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [A] (u : Bool@?) => if true@B :: Bool@? then (r := false@L; true@L) else false@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-725dec32840c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a5482b1bcaae"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [A] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-423a9acf1b51"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a182c9e2dced"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-1150cbc3e396"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7b5d9bd2f7ea"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-4458e4377f9f"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c8bbea3cda27"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-40457e31e1fd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [A] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9f768d103f9c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0cacd3ebace7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-627a669c418e"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fce23abdda11"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-db0fc25c980a"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-7d88522981d1"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@L && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-5bd394f16549"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-73a45f0251c1"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-8de78faca3d9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [A] (u : Bool@?) => (true@B :: Bool@?) || (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8e37984b9d24"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b1defda0bb06"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-bcd005b795b3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-332e0d5698b6"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-279366d7dab7"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in y && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a7f82b51f2db"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-8a1c90f9ea2c"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-242f8b8a15f7"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-76abecf700f5"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot"]
- id: "run-8dcad06b6e6d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [B] (u : Bool@?) => (r := false@L; true@L); true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-c5ffc20b82ae"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet"]
- id: "run-e1012b5f92f3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [A] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-1009f259b368"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-4167a6eb4f5a"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-a3f93daf0d9d"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-f370511fdb68"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-de07e7c06609"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2a3281aa6771"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-e293d71de189"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-75e869c662aa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [A] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rderef", "Rprot"]
- id: "run-2c1ab8d5d24c"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-4e16e9872067"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-7aa5c8932e2b"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-6ef8068a564c"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2f398eaeaa7c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-18351ddf920f"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-1ebb31926009"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-650bdbc5d78b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [A] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-bf79ba5adced"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
