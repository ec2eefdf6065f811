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
- id: "run-20be3e5c5424"
  op: "run"
  args: ["(((if false@H :: Bool@? then unit@L else unit@L); ref[Bool@L] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-false", "Rprot", "Rlet", "Rref"]
- id: "run-91f81f7b0b07"
  op: "run"
  args: ["(((if true@L :: Bool@? then unit@L else unit@L); ref[Bool@H] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref"]
- id: "run-62cbc9870f4b"
  op: "run"
  args: ["(((if true@H :: Bool@? then unit@L else unit@L); ref[Bool@H] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref"]
- id: "run-395bb1efb53e"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in ((if false@L :: Bool@? then unit@L else unit@L); f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-9c8baf30f78a"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in ((if false@H :: Bool@? then unit@L else unit@L); f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-0070ff173338"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in ((if true@L :: Bool@? then unit@L else unit@L); f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-aad5f41d0ac9"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in ((if false@H :: Bool@? then unit@L else unit@L); f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-4d8da6e38b0d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-17286f021977"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-a7b939b4e5f2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-db968080a351"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-5a6e2a318605"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := !r in make unit@L unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Sasc", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-8fe90a11bace"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := !r in make unit@L unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Sasc", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-0372ad3f1836"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rprot", "Rassign"]
- id: "run-6631f336068b"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rprot", "Rassign"]
- id: "run-9e10515ef625"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rprot", "Rassign"]
- id: "run-f127e9ab7b2a"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => r := false@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rprot", "Rassign"]
- id: "run-1afc2c0ce2a6"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L) in make unit@L unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Sasc", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-3d4dfbd0990f"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L) in make unit@L unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Sasc", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-8295ef3d8d02"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => h := r in make unit@L unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Sasc", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-d609c64bc9a2"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => h := r in make unit@L unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Sasc", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-b11af560f8be"
  op: "run"
  args: ["((let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => ref[Bool@L] true@L; unit@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rref"]
- id: "run-73f7eaea7cb4"
  op: "run"
  args: ["((let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => ref[Bool@H] true@L; unit@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rref"]
- id: "run-c96c496ab8d6"
  op: "run"
  args: ["((let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => ref[Bool@L] true@L; unit@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rref"]
- id: "run-124c972b500e"
  op: "run"
  args: ["((let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => ref[Bool@H] true@L; unit@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rref"]
- id: "run-f5bff8885e88"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => f true@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Slet", "Sseq", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f086f549c80f"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let make = fun@L [L] (u : Unit@?) => fun@L [?] (v : Unit@?) => f true@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Slet", "Sseq", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0d1293c9c381"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => f true@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Slet", "Sseq", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8111f64ccfad"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let make = fun@L [H] (u : Unit@?) => fun@L [?] (v : Unit@?) => f true@L in make unit@L unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Slet", "Sseq", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-afb645ec3650"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let run = fun@L [L] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5c6b91f0ebcc"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (let run = fun@L [L] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9405e1bd0ba6"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (let run = fun@L [H] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-504aaa247fde"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let run = fun@L [H] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-af09cf031eea"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let run = fun@L [L] (u : Unit@?) => r := !r in (run :: Unit@? -[?]->@? Unit@?) unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rassign", "Rprot"]
- id: "run-7300f8d351d4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let run = fun@L [H] (u : Unit@?) => r := !r in (run :: Unit@? -[?]->@? Unit@?) unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rupgrade"]
- id: "run-465d7f820bef"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = fun@L [L] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassign", "Rprot"]
- id: "run-8667a7247b03"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = fun@L [L] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassign", "Rprot"]
- id: "run-d0da8a5f93c3"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = fun@L [H] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassignerr"]
- id: "run-db238c3975d7"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = fun@L [H] (u : Unit@?) => r := false@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassign", "Rprot"]
- id: "run-c29fa287e0ba"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = fun@L [L] (u : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L) in (run :: Unit@? -[?]->@? Unit@?) unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-e85fe5604c43"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = fun@L [H] (u : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L) in (run :: Unit@? -[?]->@? Unit@?) unit@L); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rupgrade"]
- id: "run-0bac4b672fa4"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = fun@L [L] (u : Unit@?) => h := r in (run :: Unit@? -[?]->@? Unit@?) unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-7132547c9972"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = fun@L [H] (u : Unit@?) => h := r in (run :: Unit@? -[?]->@? Unit@?) unit@L); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rupgrade"]
- id: "run-8531b3eefd62"
  op: "run"
  args: ["((let run = fun@L [L] (u : Unit@?) => ref[Bool@L] true@L; unit@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot"]
- id: "run-fb9d5d2abd5d"
  op: "run"
  args: ["((let run = fun@L [L] (u : Unit@?) => ref[Bool@H] true@L; unit@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot"]
- id: "run-1981b1879211"
  op: "run"
  args: ["((let run = fun@L [H] (u : Unit@?) => ref[Bool@H] true@L; unit@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot"]
- id: "run-127704e93eae"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let run = fun@L [L] (u : Unit@?) => f true@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1c6ceb36ec88"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = fun@L [L] (u : Unit@?) => f true@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-557c48da3557"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = fun@L [H] (u : Unit@?) => f true@L in (run :: Unit@? -[?]->@? Unit@?) unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1ef2fac54703"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-85346e16cfb3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-545edcdbd0ab"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-5abed3f617af"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-35d981206ff7"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let run = (fun@L [?] (u : Unit@?) => r := !r) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rassign", "Rprot"]
- id: "run-3f2826ffd2aa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let run = (fun@L [?] (u : Unit@?) => r := !r) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rupgrade"]
- id: "run-55593b415d06"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassign", "Rprot"]
- id: "run-38915bb1bb4c"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassign", "Rprot"]
- id: "run-e9657d92d7b3"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassignerr"]
- id: "run-854b45baaced"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = (fun@L [?] (u : Unit@?) => r := false@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rapp", "Rassign", "Rprot"]
- id: "run-fefc206344a5"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = (fun@L [?] (u : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L)) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1041eaae1488"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = (fun@L [?] (u : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L)) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rupgrade"]
- id: "run-63be961a365b"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = (fun@L [?] (u : Unit@?) => h := r) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-6d2bb8d547b3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = (fun@L [?] (u : Unit@?) => h := r) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rupgrade"]
- id: "run-1d88c1f5dea2"
  op: "run"
  args: ["((let run = (fun@L [?] (u : Unit@?) => ref[Bool@L] true@L; unit@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rref", "Rprot"]
- id: "run-7609b34a22bf"
  op: "run"
  args: ["((let run = (fun@L [?] (u : Unit@?) => ref[Bool@H] true@L; unit@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rref", "Rprot"]
- id: "run-3ef932fd7154"
  op: "run"
  args: ["(let run = (fun@L [?] (u : Unit@?) => ref[Bool@L] true@L; unit@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rreferr"]
- id: "run-a0481baa8b4a"
  op: "run"
  args: ["((let run = (fun@L [?] (u : Unit@?) => ref[Bool@H] true@L; unit@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rref", "Rprot"]
- id: "run-24528396b6c4"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let run = (fun@L [?] (u : Unit@?) => f true@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-311c7cfcfc2a"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = (fun@L [?] (u : Unit@?) => f true@L) :: Unit@? -[L]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-16802516d36f"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => unit@L in (let run = (fun@L [?] (u : Unit@?) => f true@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rapperr"]
- id: "run-3e96b1980acd"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = (fun@L [?] (u : Unit@?) => f true@L) :: Unit@? -[H]->@? Unit@? :: Unit@? -[?]->@? Unit@? in run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-26049c94ef18"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (false@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rderef"]
- id: "run-ed69f3e65653"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (true@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-89d281ef5ce6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (false@H :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rupgrade"]
- id: "run-2c5cb7ae34b9"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (true@H :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot", "Rupgrade"]
- id: "run-0ec668d2468d"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let run = fun@L [?] (g : Bool@?) => if g then r := !r else r := !r in run true@L; run (false@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sfun", "Sapp", "Sasc", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rderef", "Rassign", "Rprot", "Rif-false"]
- id: "run-53a7bd13d132"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let run = fun@L [?] (g : Bool@?) => if g then r := !r else r := !r in run true@L; run (true@H :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sfun", "Sapp", "Sasc", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rderef", "Rassign", "Rprot", "Rupgrade"]
- id: "run-05c362a2ff8b"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (true@L :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot"]
- id: "run-a70630e126a2"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (false@H :: Bool@?)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rassignerr"]
- id: "run-b1ec995b4647"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (true@L :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot"]
- id: "run-4104a27fc651"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (g : Bool@?) => if g then r := false@L else r := false@L in run true@L; run (true@H :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot"]
- id: "run-2ec86051756b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = fun@L [?] (g : Bool@?) => if g then k := (fun@L [?] (x : Bool@?) => false@L) else k := (fun@L [?] (x : Bool@?) => false@L) in run true@L; run (false@L :: Bool@?)); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sif", "Sapp", "Sasc", "Sseq", "Slet", "Sderef", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rderef"]
- id: "run-e3cfca629186"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = fun@L [?] (g : Bool@?) => if g then k := (fun@L [?] (x : Bool@?) => false@L) else k := (fun@L [?] (x : Bool@?) => false@L) in run true@L; run (false@H :: Bool@?)); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sif", "Sapp", "Sasc", "Sseq", "Slet", "Sderef", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rupgrade"]
- id: "run-c03845bf1c07"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = fun@L [?] (g : Bool@?) => if g then h := r else h := r in run true@L; run (true@L :: Bool@?)); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sasc", "Sseq", "Slet", "Sderef", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-9139a3725a16"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = fun@L [?] (g : Bool@?) => if g then h := r else h := r in run true@L; run (true@H :: Bool@?)); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sif", "Sfun", "Sapp", "Sasc", "Sseq", "Slet", "Sderef", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rassign", "Rprot", "Rupgrade"]
- id: "run-47bae5a50c47"
  op: "run"
  args: ["((let run = fun@L [?] (g : Bool@?) => if g then (ref[Bool@L] true@L; unit@L) else (ref[Bool@L] true@L; unit@L) in run true@L; run (false@L :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sref", "Sunit", "Sseq", "Sif", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rif-false"]
- id: "run-70c61b1a0c49"
  op: "run"
  args: ["(let run = fun@L [?] (g : Bool@?) => if g then (ref[Bool@L] true@L; unit@L) else (ref[Bool@L] true@L; unit@L) in run true@L; run (false@H :: Bool@?)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sref", "Sunit", "Sseq", "Sif", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rif-false", "Rreferr"]
- id: "run-e6d56e240428"
  op: "run"
  args: ["((let run = fun@L [?] (g : Bool@?) => if g then (ref[Bool@H] true@L; unit@L) else (ref[Bool@H] true@L; unit@L) in run true@L; run (false@L :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sref", "Sunit", "Sseq", "Sif", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rif-false"]
- id: "run-c52e4fce0c79"
  op: "run"
  args: ["((let run = fun@L [?] (g : Bool@?) => if g then (ref[Bool@H] true@L; unit@L) else (ref[Bool@H] true@L; unit@L) in run true@L; run (true@H :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sref", "Sunit", "Sseq", "Sif", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rref", "Rprot"]
- id: "run-4742ac4b6b5c"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let run = fun@L [?] (g : Bool@?) => if g then f true@L else f true@L in run true@L; run (true@L :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sif", "Sasc", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-683c8fab7edf"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => unit@L in (let run = fun@L [?] (g : Bool@?) => if g then f true@L else f true@L in run true@L; run (false@H :: Bool@?)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sif", "Sasc", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false", "Rapperr"]
- id: "run-23658700c2d3"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = fun@L [?] (g : Bool@?) => if g then f true@L else f true@L in run true@L; run (true@L :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sif", "Sasc", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-30068a6e14eb"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = fun@L [?] (g : Bool@?) => if g then f true@L else f true@L in run true@L; run (true@H :: Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sif", "Sasc", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-f86a6be2d3c3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if true@L :: Bool@? then run unit@L else run unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-dc9c6bfa2cdf"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if true@L :: Bool@? then run unit@L else run unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2f1376f4fbd8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if false@H :: Bool@? then run unit@L else run unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rupgrade"]
- id: "run-a278a1b75bac"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if false@H :: Bool@? then run unit@L else run unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-be793f0e85be"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let run = fun@L [?] (u : Unit@?) => r := !r in if true@L :: Bool@? then run unit@L else run unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Sif", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rderef", "Rassign", "Rprot"]
- id: "run-cb009991d797"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let run = fun@L [?] (u : Unit@?) => r := !r in if false@H :: Bool@? then run unit@L else run unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Sif", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rapp", "Rderef", "Rupgrade"]
- id: "run-5efd10f3970f"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if false@L :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot"]
- id: "run-34629208f001"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if false@H :: Bool@? then run unit@L else run unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rapp", "Rassignerr"]
- id: "run-35c638d7cb96"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if true@L :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot"]
- id: "run-086d498588f5"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let run = fun@L [?] (u : Unit@?) => r := false@L in if false@H :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot"]
- id: "run-a15a06345830"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = fun@L [?] (u : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L) in if true@L :: Bool@? then run unit@L else run unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-fc9c990249c5"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let run = fun@L [?] (u : Unit@?) => k := (fun@L [?] (x : Bool@?) => false@L) in if true@H :: Bool@? then run unit@L else run unit@L); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rupgrade"]
- id: "run-a2bed36bf9a4"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = fun@L [?] (u : Unit@?) => h := r in if true@L :: Bool@? then run unit@L else run unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-0a8ed3c1a503"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let run = fun@L [?] (u : Unit@?) => h := r in if true@H :: Bool@? then run unit@L else run unit@L); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sasc", "Sunit", "Sapp", "Sif", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rupgrade"]
- id: "run-d59b453e17d8"
  op: "run"
  args: ["((let run = fun@L [?] (u : Unit@?) => ref[Bool@L] true@L; unit@L in if true@L :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rref", "Rprot"]
- id: "run-5633db38567c"
  op: "run"
  args: ["(let run = fun@L [?] (u : Unit@?) => ref[Bool@L] true@L; unit@L in if false@H :: Bool@? then run unit@L else run unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rreferr"]
- id: "run-cc0dfd4afbce"
  op: "run"
  args: ["((let run = fun@L [?] (u : Unit@?) => ref[Bool@H] true@L; unit@L in if false@L :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rref", "Rprot"]
- id: "run-51d0e0604cf9"
  op: "run"
  args: ["((let run = fun@L [?] (u : Unit@?) => ref[Bool@H] true@L; unit@L in if true@H :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rref", "Rprot"]
- id: "run-9ead3d93b11b"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let run = fun@L [?] (u : Unit@?) => f true@L in if false@L :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Sseq", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-e2d6759ee412"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => unit@L in (let run = fun@L [?] (u : Unit@?) => f true@L in if false@H :: Bool@? then run unit@L else run unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Sseq", "Rlet", "Rg", "Rif-false", "Rapp", "Rapperr"]
- id: "run-1d2dd8cde120"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = fun@L [?] (u : Unit@?) => f true@L in if false@L :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Sseq", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-3204edb8f447"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let run = fun@L [?] (u : Unit@?) => f true@L in if true@H :: Bool@? then run unit@L else run unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Sseq", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-cd9603e81f8b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if true@L :: Bool@? then id else id) (r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-18f2eb8808a4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-5b80a7885694"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-abb3a0c432a1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-630c42c60be1"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (r := !r)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sderef", "Sassign", "Sapp", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rderef", "Rassign", "Rapp"]
- id: "run-8e20efee6ec0"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (r := !r)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sderef", "Sassign", "Sapp", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rderef", "Rassign", "Rapp"]
- id: "run-35184976b1c3"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if true@L :: Bool@? then id else id) (r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign", "Rapp"]
- id: "run-b7fd8703cc04"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rprot", "Rassign", "Rapp"]
- id: "run-3b2a21ad3306"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rprot", "Rassign", "Rapp"]
- id: "run-8cd575ab488b"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let id = fun@L [?] (u : Unit@?) => u in (if true@H :: Bool@? then id else id) (r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sif", "Sassign", "Sapp", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign", "Rapp"]
- id: "run-0ed21975c630"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (k := (fun@L [?] (x : Bool@?) => false@L))); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-fb68b0396803"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (k := (fun@L [?] (x : Bool@?) => false@L))); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-a997d30036ec"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (h := r)); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-9264e3437c3d"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let id = fun@L [?] (u : Unit@?) => u in (if true@H :: Bool@? then id else id) (h := r)); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sassign", "Sapp", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-edb7fe34596f"
  op: "run"
  args: ["((let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (ref[Bool@L] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sref", "Sunit", "Sseq", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rref", "Rapp"]
- id: "run-96b68d95dc23"
  op: "run"
  args: ["((let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (ref[Bool@L] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sref", "Sunit", "Sseq", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rref", "Rapp"]
- id: "run-7c3545cb18f2"
  op: "run"
  args: ["((let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sref", "Sunit", "Sseq", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rref", "Rapp"]
- id: "run-090fff42c5cd"
  op: "run"
  args: ["((let id = fun@L [?] (u : Unit@?) => u in (if true@H :: Bool@? then id else id) (ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sref", "Sunit", "Sseq", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rref", "Rapp"]
- id: "run-514605e142c7"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let id = fun@L [?] (u : Unit@?) => u in (if false@L :: Bool@? then id else id) (f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Sseq", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-869df08b95c3"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let id = fun@L [?] (u : Unit@?) => u in (if false@H :: Bool@? then id else id) (f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Sseq", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-2412c0a586ea"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let id = fun@L [?] (u : Unit@?) => u in (if true@L :: Bool@? then id else id) (f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Sseq", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-477a6d70754a"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let id = fun@L [?] (u : Unit@?) => u in (if true@H :: Bool@? then id else id) (f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Sseq", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-851f491e1e77"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-026c8e34c089"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-48f6b970bfeb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (let u = ref[Unit@H] unit@L in (if true@H :: Bool@? then u else u) := r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-40f724f5c79b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (let u = ref[Unit@H] unit@L in (if true@H :: Bool@? then u else u) := r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-5bd760c8e75b"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := r := !r); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sasc", "Sx", "Sif", "Sderef", "Sassign", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-b3a1220cc126"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := r := !r); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sasc", "Sx", "Sif", "Sderef", "Sassign", "Slet", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-f0eb1b36a202"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign"]
- id: "run-172b7160ac5b"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rprot", "Rassign"]
- id: "run-8c02255fd590"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign"]
- id: "run-fe9a8bda71f4"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sx", "Sif", "Sassign", "Slet", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rprot", "Rassign"]
- id: "run-2b5445d65786"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := k := (fun@L [?] (x : Bool@?) => false@L)); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sunit", "Sb", "Sasc", "Sif", "Sassign", "Slet", "Sderef", "Sapp", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef", "Rapp"]
- id: "run-74f85140eca0"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := k := (fun@L [?] (x : Bool@?) => false@L)); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sunit", "Sb", "Sasc", "Sif", "Sassign", "Slet", "Sderef", "Sapp", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef", "Rapp"]
- id: "run-f638c2cd9dce"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let u = ref[Unit@H] unit@L in (if false@L :: Bool@? then u else u) := h := r); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sunit", "Sasc", "Sif", "Sassign", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-fdd582681bae"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := h := r); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sunit", "Sasc", "Sif", "Sassign", "Slet", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-a6bc3c0ace71"
  op: "run"
  args: ["((let u = ref[Unit@H] unit@L in (if false@L :: Bool@? then u else u) := (ref[Bool@L] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-2f2a7b25e7a3"
  op: "run"
  args: ["((let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := (ref[Bool@L] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-6f056ad4a333"
  op: "run"
  args: ["((let u = ref[Unit@H] unit@L in (if true@L :: Bool@? then u else u) := (ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign"]
- id: "run-10ef7e13d54e"
  op: "run"
  args: ["((let u = ref[Unit@H] unit@L in (if true@H :: Bool@? then u else u) := (ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign"]
- id: "run-0b6427b3e980"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let u = ref[Unit@H] unit@L in (if false@L :: Bool@? then u else u) := f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sapp", "Sassign", "Slet", "Sseq", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-31b82810f4b1"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (let u = ref[Unit@H] unit@L in (if false@H :: Bool@? then u else u) := f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sapp", "Sassign", "Slet", "Sseq", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-a2ae2464cf45"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let u = ref[Unit@H] unit@L in (if false@L :: Bool@? then u else u) := f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sapp", "Sassign", "Slet", "Sseq", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-975a54641bd4"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (let u = ref[Unit@H] unit@L in (if true@H :: Bool@? then u else u) := f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sref", "Sb", "Sasc", "Sx", "Sif", "Sapp", "Sassign", "Slet", "Sseq", "Rlet", "Rref", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-e7174152b23f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if (r := false@L; true@L :: Bool@?) then unit@L else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-43e6a7482427"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if (r := false@L; false@L :: Bool@?) then unit@L else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-false", "Rprot", "Rderef"]
- id: "run-5f556bfacfe8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if (r := false@L; false@H :: Bool@?) then unit@L else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-false", "Rprot", "Rderef"]
- id: "run-dd01d8aada79"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if (r := false@L; true@H :: Bool@?) then unit@L else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-31ec8ef083a2"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if (r := !r; false@L :: Bool@?) then unit@L else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sseq", "Sunit", "Sif", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rif-false", "Rprot"]
- id: "run-7004f9c809ea"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if (r := !r; true@H :: Bool@?) then unit@L else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sseq", "Sunit", "Sif", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rif-true", "Rprot"]
- id: "run-52031419fe66"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if (r := false@L; true@L :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rassign", "Rif-true", "Rprot"]
- id: "run-9bdff555dc92"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if (r := false@L; false@H :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rassign", "Rif-false", "Rprot"]
- id: "run-13dda3a40f7b"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if (r := false@L; true@L :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rassign", "Rif-true", "Rprot"]
- id: "run-2aca131eaa71"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if (r := false@L; true@H :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Sunit", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rassign", "Rif-true", "Rprot"]
- id: "run-09c399e1703d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if (k := (fun@L [?] (x : Bool@?) => false@L); false@L :: Bool@?) then unit@L else unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sseq", "Sunit", "Sif", "Sderef", "Sapp", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rif-false", "Rprot", "Rderef", "Rapp"]
- id: "run-aa1dbf6e6370"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if (k := (fun@L [?] (x : Bool@?) => false@L); false@H :: Bool@?) then unit@L else unit@L); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sassign", "Sasc", "Sseq", "Sunit", "Sif", "Sderef", "Sapp", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rif-false", "Rprot", "Rderef", "Rapp"]
- id: "run-279ee9b6443a"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if (h := r; true@L :: Bool@?) then unit@L else unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sasc", "Sseq", "Sunit", "Sif", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-692a965fa963"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if (h := r; true@H :: Bool@?) then unit@L else unit@L); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sasc", "Sseq", "Sunit", "Sif", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-e726ea7355cb"
  op: "run"
  args: ["((if ((ref[Bool@L] true@L; unit@L); true@L :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sasc", "Sif", "Rref", "Rlet", "Rg", "Rif-true", "Rprot"]
- id: "run-be0a35d46b76"
  op: "run"
  args: ["((if ((ref[Bool@L] true@L; unit@L); true@H :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sasc", "Sif", "Rref", "Rlet", "Rg", "Rif-true", "Rprot"]
- id: "run-0b94cd152c37"
  op: "run"
  args: ["((if ((ref[Bool@H] true@L; unit@L); false@L :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sasc", "Sif", "Rref", "Rlet", "Rg", "Rif-false", "Rprot"]
- id: "run-3c3f87dc7c7d"
  op: "run"
  args: ["((if ((ref[Bool@H] true@L; unit@L); false@H :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sunit", "Sseq", "Sasc", "Sif", "Rref", "Rlet", "Rg", "Rif-false", "Rprot"]
- id: "run-86f0e968d565"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (if (f true@L; true@L :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-b99686f6b74e"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (if (f true@L; true@H :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-3648f756f73d"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if (f true@L; false@L :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-2ae29e99f94d"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if (f true@L; false@H :: Bool@?) then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sx", "Sb", "Sapp", "Sasc", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-ebcc6b77c147"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if b then d := true@L else unit@L); (if !c then c else c) := (if !c then !d else a); (if !c then d := true@L else c := false@H); b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rassign"]
- id: "run-77e5b6760444"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = ref[Bool@? -[?]->@? Unit@?] (fun@L [?] (w : Bool@?) => c := false@L) in let f = fun@L [?] (u : Bool@?) => if u then fun@L [?] (w : Bool@?) => u else fun@L [?] (w : Bool@?) => !d in let g = ref[Bool@?] (!d) in (if f (!d) b then d else c) := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rif-false", "Rprot", "Rassign"]
- id: "run-df5e24dbfdee"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = (fun@H [?] (w : Bool@?) => c := false@L) :: Bool@? -[?]->@? Unit@? :: Bool@? -[?]->@? Unit@? in (if !c then unit@L else ref[Bool@?] true@L := !b); (if !c then unit@L else b := true@L); let e = ref[Bool@?] a in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-c6a8f61ada0f"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = (fun@H [?] (w : Bool@?) => c := false@L) :: Bool@? -[?]->@? Unit@? :: Bool@? -[?]->@? Unit@? in (if !c then unit@L else ref[Bool@?] true@L := !b); (if !c then unit@L else b := true@L); let e = ref[Bool@?] a in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-8f1d57f263d3"
  op: "run"
  args: ["(let a = true@L in let b = true@L :: Bool@? in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = c in (if !c then e := true@L else c := b); (if !e then c := true@L else unit@L); d := false@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-b6875ff044ce"
  op: "run"
  args: ["(let a = true@L in let b = true@L :: Bool@? in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = c in (if !c then e := true@L else c := b); (if !e then c := true@L else unit@L); d := false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-5dd66b422a28"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@H in (if !c then d else d) := false@L; (if !c then d else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-71e1b86f1044"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !d then d else d) := true@L; (if !c then fun@L [?] (u : Bool@?) => d := true@L else fun@L [?] (w : Bool@?) => d := true@L) true@L; (if !c then d else c) := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rapp"]
- id: "run-1808eb271381"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then b else b) := true@L; (if !c then c else c) := !b; fun@H [?] (v : Ref@?(Bool@?)) => (if !v then v else c) := false@H) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[H]->@H Unit@L"]
  result: {type: "Ref@H(Bool@L) -[H]->@H Unit@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot"]
- id: "run-f9c30e48c1a9"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then b else b) := true@L; (if !c then c else c) := !b; fun@H [?] (v : Ref@?(Bool@?)) => (if !v then v else c) := false@H) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[?]->@L Unit@?"]
  result: {type: "Ref@?(Bool@?) -[?]->@L Unit@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a39fd78ed823"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@L] false@L in let e = d in (if !e then unit@L else c := !d); (if !e then e else e) := false@L; (if a then unit@L else c := true@L); b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-ba90034e779b"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := false@L; (if !c then d := true@L else c := true@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-23c148507c6f"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if a then fun@L [?] (v : Bool@?) => c := !c else fun@L [?] (w : Bool@?) => d := b) false@L; (if a then unit@L else d := false@L); (if !d then d := false@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-40c827063c2f"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@H] true@L in let d = ref[Bool@?] true@L in (if !d then fun@L [?] (u : Bool@?) => c := false@L else fun@L [?] (u : Bool@H) => c := true@L) true@L; c := true@L; b) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-d8f090132b2a"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@H] true@L in let d = ref[Bool@?] true@L in (if !d then fun@L [?] (u : Bool@?) => c := false@L else fun@L [?] (u : Bool@H) => c := true@L) true@L; c := true@L; b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-d1e4b7874d35"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = if b then c else d in (if !e then c else d) := true@L; (if !d then e else d) := false@L; b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-cef3e61dfab8"
  op: "run"
  args: ["(let a = true@L in let b = false@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@H] true@L in let e = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (v : Bool@?) => false@L) in let f = (!c :: Bool@?) && true@L in (if !e (!e f) then e else e) := (if f then !e else fun@H [?] (u : Bool@?) => !e false@L); f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sderef", "Sop", "Sapp", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rapp", "Rprot", "Rif-false", "Rif-true", "Rassign"]
- id: "run-92147127e248"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in b := a; (if !c then unit@L else c := false@L); !b) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot"]
- id: "run-11573c4f12df"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in b := a; (if !c then unit@L else c := false@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b887a7cbe03f"
  op: "run"
  args: ["(let a = false@H in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := true@L else c := false@L); c := b; (if a then d := true@L else c := true@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-f88c4c6d41ba"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@L] true@L in let d = ref[Bool@?] true@L in (if a then unit@L else c := false@L); (if a then c else c) := false@L; (if !c then d else c) := (if !c then b else a); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-6b197862a76a"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = (fun@L [?] (w : Bool@?) => b := !c) :: Bool@? -[?]->@? Unit@? in d (!c); let e = fun@L [?] (v : Bool@?) => ref[Bool@?] true@L :: Ref@?(Bool@?) := !c in !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sapp", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rassign", "Rprot"]
- id: "run-37ebd36a2044"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if !b then unit@L else b := false@L); (if !c then b := false@L else c := a); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-ab44a292102a"
  op: "run"
  args: ["(let a = false@L in let b = false@L in let c = ref[Bool@?] true@H in let d = ref[Bool@L] false@L in (if b then c := true@L else unit@L); (if b then unit@L else d := false@L); (if !c then unit@L else d := true@L); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef", "Rif-true"]
- id: "run-2f7d8bb22c24"
  op: "run"
  args: ["(let a = true@L in let b = true@L :: Bool@L in let c = ref[Bool@?] false@L in let d = ref[Bool@H] true@L in (if !c then c else d) := false@L; c := false@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "typecheck-2d22f75ef4b8"
  op: "typecheck"
  args: ["let a = false@H in let b = ref[Bool@L] false@L in let c = ref[Bool@?] true@L in (if !c then b else c) := false@H; (if !c then unit@L else c := true@L); !c"]
  result: null
  tags: ["near-miss", "Sassign-label"]
