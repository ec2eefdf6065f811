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
- id: "run-f41bf2fbd557"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := true@? :: Bool@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a420118c7269"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := true@? :: Bool@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-76b26c0d4cad"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-4cc9782b3abe"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-8b8b5c908997"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@B) :: Ref@?(Bool@?) in let x = !s in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rdereferr"]
- id: "run-e7bb873511c4"
  op: "run"
  args: ["let r = ref[Bool@B] (false@B :: Bool@?) :: Ref@?(Bool@?) in r := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run-c98cf6583c49"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let x = !r in r := false@L :: Bool@?; x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-66097346e8eb"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let x = !r in r := false@L :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-1f5dbca43859"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r :: Bool@L in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-d8c09198136c"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-a0e7ebcf1594"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@L :: Bool@H :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-f0218c1e33bc"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@B :: Bool@?) in let s = new (true@B :: Bool@?) in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-e9728462f018"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@B :: Bool@?) in let s = new (true@B :: Bool@?) in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-1f7ecc072098"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-0c85f0a8a0c5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@A :: Bool@?); set (false@A :: Bool@?); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-eed0665990fd"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@A :: Bool@?); set (false@A :: Bool@?); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-6b617c013a90"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@L :: Bool@H :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-114f9d230519"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := true@A :: Bool@? in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8b24a0a001d3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := true@A :: Bool@? in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-bca3ca2f31b2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = (r := !r ==> (false@B :: Bool@?); true@L) in x && x && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-8f5405f88c0c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = (r := !r ==> (false@B :: Bool@?); true@L) in x && x && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-e181adaa99ae"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := true@A :: Bool@?; true@L) && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-d57c48aeb686"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := true@A :: Bool@?; true@L) && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-be1fcb958b64"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r ==> (r := true@? :: Bool@L :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-161ddb74709c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r ==> (r := true@? :: Bool@L :: Bool@?; false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-0cf56a126574"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in false@L && (r := false@B :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-6e2f25b6c685"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in false@L && (r := false@B :: Bool@?; true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-f4fbe79f3b3a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (r := false@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-d36c8a18eac1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := false@? :: Bool@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7b884d2c018e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := false@? :: Bool@H :: Bool@?; r) := !r; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-76b7f8463c43"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@? :: Bool@L :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-bcd3ef589160"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r := false@L :: Bool@B :: Bool@? else unit@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-af095b4e7fe1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r := false@L :: Bool@B :: Bool@? else unit@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-8ca8534bc4ba"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@L :: Bool@B :: Bool@? then unit@L else r := true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-ce1babecda7d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@L :: Bool@B :: Bool@? then unit@L else r := true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-973f64d00bea"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@A :: Bool@?) in (if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-5cf1af20358e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@L :: Bool@? then if true@? :: Bool@L :: Bool@? then r := true@L else r := false@L else if true@? :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-6af2104c5a63"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-99611d682ee9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-584b402c664d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@L :: Bool@? then r else r) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2a6b29b81d6d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b5f58f53da10"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if false@B :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassignerr"]
- id: "run-aca50e6d9f23"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (if false@B :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassignerr"]
- id: "run-d70f53fffc29"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !(if true@L :: Bool@L :: Bool@? then r else r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-19f8ed9cad8e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in let s = ref[Bool@?] true@B in (if true@? :: Bool@H :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-82ff01566b81"
  op: "run"
  args: ["!(if false@L :: Bool@L :: Bool@? then ref[Bool@?] (true@? :: Bool@A :: Bool@?) else ref[Bool@?] (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-22efbb6eecce"
  op: "run"
  args: ["!(if false@L :: Bool@L :: Bool@? then ref[Bool@?] (true@? :: Bool@A :: Bool@?) else ref[Bool@?] (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2254cd51995b"
  op: "run"
  args: ["if false@B :: Bool@? then !(ref[Bool@A] true@L) else !(ref[Bool@A] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-ba3429954b3f"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-360664daea7f"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@H :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-9f467717e8a4"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@B [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-5ec47080b8f4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let f = fun@B [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-7e67d9783143"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@H :: Bool@? then f true@L else f false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rupgrade"]
- id: "run-8815055c6a47"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@B :: Bool@? then f else f) true@L; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-5be88d2d67ea"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@B :: Bool@? then f else f) true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-9a90f177b7fa"
  op: "run"
  args: ["let r = ref[Bool@?] (false@A :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-e8d1fb8a5583"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[B]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-0981f2465760"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8d08f2ff96b1"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in if false@? :: Bool@A :: Bool@? then f true@L else f false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-684955861c6f"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in if false@? :: Bool@A :: Bool@? then f true@L else f false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-16a83011dfc4"
  op: "run"
  args: ["let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapperr"]
- id: "run-ef7a853b062d"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@A :: Bool@? then f else f) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-0d6a8634b810"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@A :: Bool@? then f else f) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-873a082e5cb3"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-9090a958bf35"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-44566f804107"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-8ceec15c3dd5"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@? :: Bool@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@? :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-fd85a95c5339"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@? :: Bool@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@? :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-e47b89f1b462"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@H :: Bool@? then k := !k else k := !k); !k (true@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-e299b60a694f"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@B -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-827f99ab38ec"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@B -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-12f38820a616"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-14623ecca78c"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-2dd24ce77ced"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8d2d61b5a299"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-8537be9ddfac"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@L :: Bool@? then r else r) in !h := true@? :: Bool@B :: Bool@?; !(!h)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-5728617a6729"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@L :: Bool@? then r else r) in !h := true@? :: Bool@B :: Bool@?; !(!h)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-98fbcc3b26ee"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@L :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-a364e19c7f7d"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@A :: Bool@? then unit@L else unit@H) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-ec45185a7cb1"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@A :: Bool@? then unit@L else unit@H) in !u) :: Unit@B"]
  result: {type: "Unit@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-c11c5c3fe31d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in if false@A :: Bool@? then r := true@L else r := false@L"]
  result: {type: "Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-f48de0a7e02b"
  op: "run"
  args: ["if false@H :: Bool@? then ref[Bool@A] (true@? :: Bool@H :: Bool@?) else ref[Bool@B] (false@H :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-145b49f0088d"
  op: "run"
  args: ["((if false@? :: Bool@A :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-45ae089f2413"
  op: "run"
  args: ["let r = ref[Bool@A] true@L :: Ref@?(Bool@?) in r := false@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-d30617962b06"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@B)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@B] true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapp", "Rprot"]
- id: "run-ea062840efd6"
  op: "run"
  args: ["(fun@L [A] (r : Ref@B(Bool@?)) => if true@L :: Bool@B :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@B(Bool@L) -[A]->@L Unit@L"]
  result: {type: "Ref@B(Bool@L) -[A]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-6829a36593d2"
  op: "run"
  args: ["(fun@L [A] (r : Ref@B(Bool@?)) => if true@L :: Bool@B :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[B]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[B]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-290abd4f4168"
  op: "run"
  args: ["false@H :: Bool@? :: Bool@B; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-4572d892ce71"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r :: Bool@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-1055a9187816"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@B :: Bool@?; !(r :: Ref@?(Bool@B) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-5f397c90170f"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-87763d0444f6"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if true@H :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rref", "Rprot", "Rassign"]
- id: "run-9f95673dfa7d"
  op: "run"
  args: ["(let u = if true@L :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-1f8a1d50d4ac"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@H :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-6dbb8c68e089"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@? :: Bool@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-f74df62c045c"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@A :: Bool@?)); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-64cee74114a1"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@A :: Bool@?)); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-9347e74bff59"
  op: "run"
  args: ["(let _ = false@L :: Bool@H :: Bool@? in unit@L; _) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-c7a20570a58c"
  op: "run"
  args: ["(let _ = false@L :: Bool@H :: Bool@? in unit@L; _) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-59125378b4d5"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in (f :: Bool@? -[A]->@? Bool@?) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3f5f5feb56e6"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in (f :: Bool@? -[A]->@? Bool@?) (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ab7b636ddad5"
  op: "run"
  args: ["(if false@? :: Bool@A :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [B] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-2063666907df"
  op: "run"
  args: ["!(ref[Bool@? -[A]->@? Bool@?] (fun@L [A] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-f51e3f4e4bc3"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (fun@L [L] (x : Bool@H) => r := x) false@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-7d5feaf5fb76"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in let s = r :: Ref@H(Bool@B) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-34c2fdf6a590"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in (if true@A then r := false@L else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-24c3f197ebd0"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (fun@B [B] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-9af583a75baf"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (fun@B [B] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-bda599e2e4bc"
  op: "run"
  args: ["let r = ref[Bool@A -[?]->@? Bool@L] (fun@L [?] (x : Bool@L) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@H :: Bool@?); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-7203437df3e7"
  op: "run"
  args: ["(let x = false@A :: Bool@? in (let x = true@B :: Bool@? in unit@L); x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-772846103cb2"
  op: "run"
  args: ["(let x = false@A :: Bool@? in (let x = true@B :: Bool@? in unit@L); x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet", "Rgerr"]
- id: "run-065309e9ebe7"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (false@L :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8f0addc4759e"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (false@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6fb3f3574b11"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8bf1a4f0fd50"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-39464214a3bf"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0497d3f97bbb"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f4ab0a01a92b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1ac0771475d0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (true@? :: Bool@B :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-de98e9eff66b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (true@? :: Bool@B :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-5e7c4fccf25c"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@A in let a = f (true@B :: Bool@?) in f (false@L :: Bool@?)"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-f87749f0ab8b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@B :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6644071291dd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@A :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-0e0e1a90c83d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@L :: Bool@? in let a = f (false@A :: Bool@?) in f (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-6a5bf2c4b6f6"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@L :: Bool@? in let a = f (false@A :: Bool@?) in f (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0f798290ff78"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@B :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-769fdc097866"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@B :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b5b5a459ba85"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@A in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-32b6292eb07f"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = if true@B :: Bool@? then x else x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-34c876c54e9c"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = if true@B :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-af342c1f10d4"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = x && (true@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-a932e7d8b7a9"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = x && (true@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-f0d514a5a28e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (false@L :: Bool@A :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d4750e5c8957"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-2efd62ed64de"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-306a078c7bc9"
  op: "run"
  args: ["let x = false@? :: Bool@H :: Bool@? in let y = (fun@L [?] (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-90755522a416"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-a51caa099e34"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (true@L :: Bool@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-50cf321f5cb7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@A in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d30aa553fa35"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (true@? :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d9b48b7aa0c1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (true@? :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4f3d165c821e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@? :: Bool@B :: Bool@? then f else f in f (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-22dae4a841ab"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@? :: Bool@B :: Bool@? then f else f in f (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-dabe62032656"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c8f6b2ffd2ef"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-9ecf054509b1"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-2cd4828f8a41"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-02a2481b37c0"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f26eaa33b796"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-e674c2575474"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7a682b879baf"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ddec1d9cf8c4"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-921cd1783f7b"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@? :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d4397f2d9a19"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-36366b8d5c7d"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fc9c3fa82ace"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@?) && g (false@? :: Bool@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-b0cb27b311e7"
  op: "run"
  args: ["let unused = true@H :: Bool@? :: Bool@B in true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-c5a6555a7671"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@A) => false@L :: Bool@L :: Bool@?) (false@? :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cb806471bf9e"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-947cd634a97e"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bf9e6caa1183"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-4f79c798d636"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@A :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-7b5af0b3878e"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@A :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-126ef67d35b3"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@? :: Bool@B :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-ec78b0f4cc5c"
  op: "run"
  args: ["(let var = true@L :: Bool@L :: Bool@? in let app = true@L :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-1feb06f188f9"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (false@H :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ce66caaa5954"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (false@H :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-763255b4d47e"
  op: "run"
  args: ["let \"é\" = false@A :: Bool@? in e"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-babb2d9b1b7d"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in x ==> x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-812b776ab75d"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in x ==> x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-5baccd6645fa"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x || x && x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-a2fb07f12859"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x || x && x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-4f683c2f5dbd"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-e853de0d9990"
  op: "run"
  args: ["(true@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5ce3c8625c57"
  op: "run"
  args: ["(true@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5b305f152dd1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@A) => f y) (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d4185326c033"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@A) => f y) (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6064ab938ddf"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-654c372d8e02"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rgerr"]
- id: "run-272d1ddfabf7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if true@? :: Bool@L :: Bool@? then g else f) (g (false@? :: Bool@A :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-e93bf7fc7058"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if true@? :: Bool@L :: Bool@? then g else f) (g (false@? :: Bool@A :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-47638d20175e"
  op: "run"
  args: ["let x = false@L :: Bool@B :: Bool@? in let y : Bool@L = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-3d903c5874f4"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@B = x in y) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-2b4388cdbd39"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@B = x in y) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-ed18ac040ddf"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let x : Bool@? = x && (false@L :: Bool@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-1f7cb2d66a12"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let x : Bool@? = x && (false@L :: Bool@L :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-bcb48d22f392"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@A :: Bool@?) true@L true@L (true@A :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-95445e4d1f13"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@A :: Bool@?) true@L true@L (true@A :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-c228dd25dc7b"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@A :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-66e9dc6c6ff3"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@A :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "typecheck-f6809d5cf6d1"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@B(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-4edb51fbd567"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@B)) => r := true@L"]
  result: "Ref@L(Bool@B) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-8155ea2dd647"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@A(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-b772e5b0758f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@B)) => !r"]
  result: "Ref@B(Bool@B) -[L]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-e069fa21682a"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@B(Bool@L)) => !r"]
  result: "Ref@B(Bool@L) -[A]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-e4a834ba22a7"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@B)) => !r"]
  result: "Ref@L(Bool@B) -[?]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-084a0f127ceb"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@B) => ref[Bool@B] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-005cfd83ec86"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@?) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-4c1cd25b48d9"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => ref[Bool@A] x"]
  result: "Bool@? -[?]->@L Ref@L(Bool@A)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-0bd3281b233d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@A Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@A Unit@L) -[L]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-b47ab24cbd29"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[B]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[B]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-7b1cea2c1f7d"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[B]->@A Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-3930254e0f32"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-b5478a225819"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@B -[L]->@L Ref@B(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-3682826621cd"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@H -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-71b61cf1efeb"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-ce0882d3f8b1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [?] (r : Ref@L(Bool@B)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@B) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f393b4f1c25e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [?] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@A -[L]->@L Ref@L(Bool@?) -[?]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-e0bfe2979675"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@?)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-006562d590f0"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@A)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@A) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-cde788ac8dae"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [L] (r : Ref@L(Bool@?)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@B -[L]->@L Ref@L(Bool@?) -[L]->@L Unit@B"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-5748c7fa3b85"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => r := true@A"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-3a2bc87e1d08"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-12ec4cc44d61"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => r := true@A"]
  result: "Ref@H(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-9eccbf952b3b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-31fbbfc87beb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@B(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-fb5632bcc05e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@A)) => r :: Ref@H(Bool@A)"]
  result: "Ref@B(Bool@A) -[L]->@L Ref@H(Bool@A)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-47779c372189"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => let s : Ref@?(Bool@B) = r in s"]
  result: "Ref@?(Bool@B) -[L]->@L Ref@?(Bool@B)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-4763c19b89dd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@A(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@A(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a1681ad4dad3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => let s : Ref@?(Bool@A) = r in s"]
  result: "Ref@?(Bool@A) -[L]->@L Ref@?(Bool@A)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-fc53315f9de9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => (fun@L [H] (s : Ref@?(Bool@H)) => s) r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-c6bb73c4005e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => (fun@L [H] (s : Ref@?(Bool@L)) => s) r"]
  result: "Ref@B(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-08ba34540c90"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => (fun@L [H] (s : Ref@L(Bool@?)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-564eece0bb78"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-103eaddca421"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@B)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-1f2ee8397459"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-5f4b5db2e0a1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => ref[Ref@L(Bool@H)] r := r"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-c7bc8ed4578a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => ref[Ref@H(Bool@H)] r := r"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-f267776f85d4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => ref[Ref@B(Bool@?)] r := r"]
  result: "Ref@L(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-032e1064061d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => fun@L [L] (h : Ref@L(Ref@L(Bool@B))) => h := r"]
  result: "Ref@L(Bool@B) -[L]->@L Ref@L(Ref@L(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-2676bff26690"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => fun@L [L] (h : Ref@L(Ref@A(Bool@B))) => h := r"]
  result: "Ref@A(Bool@B) -[L]->@L Ref@L(Ref@A(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-fa0285c4654e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => fun@L [L] (h : Ref@L(Ref@?(Bool@L))) => h := r"]
  result: "Ref@B(Bool@L) -[L]->@L Ref@L(Ref@?(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-622654a80fd5"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@A Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@A Unit@L) -[L]->@L Bool@L -[L]->@A Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3f1bffd55966"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[A]->@A Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[A]->@A Unit@L) -[L]->@L Bool@L -[L]->@A Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a68d8eace7f5"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[A]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-dcef42514f74"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-13357029e235"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a6ac1303c7bc"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@A) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@A) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-984829c965a6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => ref[Bool@L -[L]->@L Unit@L] f"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-5cf82f06c972"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => ref[Bool@L -[?]->@B Unit@L] f"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-e2c265709127"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[?]->@L Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-de40ab2b4847"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-dfbc6b369856"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@A Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@A Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-c1061f6d4c41"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[?]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-b3a223bd8d07"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-926f86bf88da"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-260f967f0d17"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[A]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[A]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-75cb3d06b2d2"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f2a3f952d3a1"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f46cd2b4f68f"
  op: "typecheck"
  args: ["unit@B :: Unit@L; true@L; unit@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-380050e2820f"
  op: "typecheck"
  args: ["unit@L :: Unit@H; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-9b0fc3e47215"
  op: "typecheck"
  args: ["unit@B :: Unit@H; true@?; unit@B"]
  result: "Unit@B"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-07448d630ab3"
  op: "typecheck"
  args: ["let x : Bool@A = true@? in x"]
  result: "Bool@A"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-da19efe569d2"
  op: "typecheck"
  args: ["let x : Bool@? = true@? in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-59ddc5feedbc"
  op: "typecheck"
  args: ["let x : Bool@H = true@H in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-961ddebbafbe"
  op: "typecheck"
  args: ["true@A true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-56b2990118e4"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-7ac78d0897ae"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-1d8e1aaa0bd6"
  op: "typecheck"
  args: ["!true@B"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-b5088e4ee70a"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-85071cc63346"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-50f70037a7ef"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-bd892a685c55"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-772cb4d0d97f"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-3e321098e7fa"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-e5fadc9e9fda"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-9a8236ac2f79"
  op: "typecheck"
  args: ["ref[Bool@B] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-7776d7b85020"
  op: "typecheck"
  args: ["if ref[Bool@?] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-a7c1e69543b5"
  op: "typecheck"
  args: ["if ref[Bool@A] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-f4e71e55f3bb"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-edd4a277597e"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-a59f9202b2b1"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-045f300ad1a9"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-faf67b3b06bc"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-88dd8422c702"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-ca350d427273"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-02933e5970e4"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-4c87eb65a30a"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fbb060fd833f"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-67a4f17ac8fe"
  op: "typecheck"
  args: ["unit@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fb104ff135e4"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-14e6b51167cc"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@H in let d = if !b then c else c in (if !c then c := true@L else unit@L); (if !d then d := false@L else unit@L); b := !d; !d) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-a259b7a417b8"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@H in let d = if !b then c else c in (if !c then c := true@L else unit@L); (if !d then d := false@L else unit@L); b := !d; !d) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-bc0ee57509f0"
  op: "run"
  args: ["(let a = false@L in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (v : Bool@?) => true@L in (if !c then fun@L [A] (u : Bool@?) => c := !c else fun@L [?] (v : Bool@B) => c := true@L) false@L; (if !c then ref[Bool@?] false@L else c) := false@A; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sfun", "Sx", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-bb62af8b3c93"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = if !b then b else b in (if !b then b else b) := false@L; (if !b then b := false@L else b := false@L); a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-16558940c114"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = if !b then b else b in (if !b then b else b) := false@L; (if !b then b := false@L else b := false@L); a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-c4ace663d486"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@L :: Bool@L in let c = ref[Bool@H] false@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (v : Bool@H) => c := true@L) false@L; a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-9136261ccb83"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@L :: Bool@L in let c = ref[Bool@H] false@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (v : Bool@H) => c := true@L) false@L; a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-812689a23728"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if !b then c else c in (if !c then unit@L else b := true@L); (if !c then d := false@L else unit@L); (if !d then b else c) := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sunit", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-f18739b6c32c"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = true@B :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@A] true@L in d := false@L; (if !d then d := false@A else unit@L); (if !c then c := false@L else d := true@L); b) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rif-true"]
- id: "run-e5a91b9d410a"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = true@B :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@A] true@L in d := false@L; (if !d then d := false@A else unit@L); (if !c then c := false@L else d := true@L); b) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-a69d1be68742"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in c := true@L; (if !b then b := true@L else unit@L); if a then fun@L [?] (w : Bool@?) => c else fun@L [?] (w : Bool@?) => c) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@H -[H]->@H Ref@L(Bool@L)"]
  result: {type: "Bool@H -[H]->@H Ref@L(Bool@L)", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rif-false"]
- id: "run-f541ad092615"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in c := true@L; (if !b then b := true@L else unit@L); if a then fun@L [?] (w : Bool@?) => c else fun@L [?] (w : Bool@?) => c) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@? -[?]->@B Ref@?(Bool@?)"]
  result: {type: "Bool@? -[?]->@B Ref@?(Bool@?)", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-a6956616b404"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if !b then b else b) := (if a then !c else !c); (if !c then unit@L else c := !c); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-b2657ce293e7"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in d := false@L; (if a then unit@L else d := !e); (if !c then e := false@L else c := false@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sderef", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-0b5285dda3e3"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@A in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = fun@L [?] (w : Bool@?) => ref[Bool@?] (true@L :: Bool@?) in let f = (c := false@L; c) :: Ref@?(Bool@?) in (if !(e a) then fun@L [?] (w : Bool@?) => c := w else fun@L [?] (v : Bool@?) => ref[Bool@?] false@L := true@L) false@L; !(e (!f))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sassign", "Sseq", "Sapp", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rapp", "Rprot", "Rderef", "Rif-true"]
- id: "typecheck-772e2140a57a"
  op: "typecheck"
  args: ["let a = false@A :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@H in let d = if !c then c else b in (if a then d else b) := false@L; !(fun@L [B] (u : Bool@?) => u)"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
- id: "run-7ffd5a55b7f7"
  op: "run"
  args: ["true@L :: Bool@A :: Bool@? :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-387714adb3cf"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Rgerr"]
- id: "run-c534833c9dd2"
  op: "run"
  args: ["(if true@B :: Bool@? then true@L else false@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-334b6652a728"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then (r := false@L; true@L) else false@L) :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-8d8b500ca308"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-ae92cecf7888"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@B :: Bool@? then false@L else true@L) :: Bool@A :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-641543ed8859"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a29d3b47bc4d"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-7024fc76a26b"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-5ea69c4c3ac8"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-6e6d8d4d5b53"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-09fb202bac7d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) :: Bool@B :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rgerr"]
- id: "run-705dee01b2db"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e6e3fcd53ea0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-df38b7b3c5fe"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-15a1cf5ee96c"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rapperr"]
- id: "run-c191ae48ec49"
  op: "run"
  args: ["true@L && (true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3f04cffa646c"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-f630ffcf413a"
  op: "run"
  args: ["(true@A :: Bool@?) || true@L :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7021ea478fcb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@A :: Bool@?) || (r := false@L; true@L) :: Bool@B :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rgerr"]
- id: "run-652d4ed59ee1"
  op: "run"
  args: ["(if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-6262beff18c9"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-429da1e444e0"
  op: "run"
  args: ["(let y = true@L in y && (true@B :: Bool@?)) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-ceb298fcec4d"
  op: "run"
  args: ["(let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-f3f22d667eb0"
  op: "run"
  args: ["(let y = true@L in true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rlet", "Rgerr"]
- id: "run-0c058441f159"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-efb76729136c"
  op: "run"
  args: ["(true@L; true@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rlet", "Rgerr"]
- id: "run-aa33a4a26166"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((r := false@L; true@L); true@B :: Bool@?) :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rgerr"]
- id: "run-f5d69f1bc216"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@A :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-19de58bf317b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@A :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d18931c9fdd8"
  op: "run"
  args: ["!(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-ef1badfc57ec"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-1d158978adc9"
  op: "run"
  args: ["!(ref[Bool@B] true@L :: Ref@?(Bool@?)) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rderef", "Rgerr"]
- id: "run-4629e3614c0f"
  op: "run"
  args: ["!(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rgerr"]
- id: "run-59806d119a32"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-a67b77815fdd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-f70977af488a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@B :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-15bb4f3d7760"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@B :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-f42bf45a2043"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@B :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-194b92a97af9"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-518976abcbc1"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-30506f2c6cbd"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4ddcf2ea2d79"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-cfa1f3ffe743"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a00206584694"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e4dd206e36ee"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-92e61f00092a"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-a306b29776c4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-1ceecb1cde33"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L :: Bool@B :: Bool@? else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-148fcd0aab51"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L :: Bool@B :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5f1d19d98851"
  op: "run"
  args: ["if true@A :: Bool@? then true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-09c1c5df41dc"
  op: "run"
  args: ["(if true@A :: Bool@? then if true@B :: Bool@? then true@L else false@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b4a78ffc54aa"
  op: "run"
  args: ["(if true@A :: Bool@? then if true@B :: Bool@? then true@L else false@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a7e1000e7c9d"
  op: "run"
  args: ["(if true@A :: Bool@? then if true@B :: Bool@? then true@L else false@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-cfb9443bffc0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@B :: Bool@? then if true@A :: Bool@? then (r := false@L; true@L) else false@L else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-2ec12e4b3571"
  op: "run"
  args: ["(if true@B :: Bool@? then if false@A :: Bool@? then false@L else true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7352a1a4b369"
  op: "run"
  args: ["(if true@B :: Bool@? then if false@A :: Bool@? then false@L else true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-20f9e618bc40"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then if false@B :: Bool@? then false@L else true@L else false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-4ed5a78e1125"
  op: "run"
  args: ["(if true@B :: Bool@? then ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-5aac54019e92"
  op: "run"
  args: ["(if true@B :: Bool@? then ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-19e008d441e0"
  op: "run"
  args: ["if true@A :: Bool@? then ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rapperr"]
- id: "run-cb59add88def"
  op: "run"
  args: ["(if true@A :: Bool@? then (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-cfeb39e11d4c"
  op: "run"
  args: ["(if true@A :: Bool@? then (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-a1835de33f95"
  op: "run"
  args: ["(if true@A :: Bool@? then (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-e493df6ff38d"
  op: "run"
  args: ["if true@A :: Bool@? then (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-c19c2bd43a16"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-e7879d35935e"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-fa4ec11544a2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@B :: Bool@? then ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-d81feb92a16d"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-34743d3da582"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-f8211a691a05"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L else false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-f9317a8fbd7a"
  op: "run"
  args: ["(if true@B :: Bool@? then (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e82c8d0f5a6"
  op: "run"
  args: ["(if true@B :: Bool@? then (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-dc13ecd6cffd"
  op: "run"
  args: ["(if true@B :: Bool@? then (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-9e793e15eee0"
  op: "run"
  args: ["if true@B :: Bool@? then (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rapp", "Rapperr"]
- id: "run-2a66cfe13773"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L && (true@B :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-b4081f4af654"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L && (true@B :: Bool@?) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-37e5b0ee9ad2"
  op: "run"
  args: ["if true@B :: Bool@? then (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-d6daccea7f88"
  op: "run"
  args: ["(if true@A :: Bool@? then (true@B :: Bool@?) || true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-16452a4060d8"
  op: "run"
  args: ["(if true@A :: Bool@? then (true@B :: Bool@?) || true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-66607112816b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@B :: Bool@? then (true@A :: Bool@?) || (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-0dbdfc304e5f"
  op: "run"
  args: ["(if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-517ee5a34c1c"
  op: "run"
  args: ["(if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-cfa6e5d8b091"
  op: "run"
  args: ["(if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-50af073cb2d3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-e6ae306056b9"
  op: "run"
  args: ["(if true@A :: Bool@? then let y = true@L in y && (true@B :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-7e73f43b0762"
  op: "run"
  args: ["(if true@A :: Bool@? then let y = true@L in y && (true@B :: Bool@?) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-b9e626d5fe6c"
  op: "run"
  args: ["if true@B :: Bool@? then let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rapperr"]
- id: "run-6067d75ba53f"
  op: "run"
  args: ["(if true@A :: Bool@? then let y = true@L in true@B :: Bool@? else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rprot", "Rgerr"]
- id: "run-e1b659549764"
  op: "run"
  args: ["(if true@A :: Bool@? then let y = true@L in true@B :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rprot", "Rgerr"]
- id: "run-d908814a0d51"
  op: "run"
  args: ["if true@B :: Bool@? then let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-0327f0ad9a12"
  op: "run"
  args: ["(if true@A :: Bool@? then (true@L; true@B :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rg", "Rif-true", "Rlet", "Rprot", "Rgerr"]
- id: "run-a3ab0b6632ac"
  op: "run"
  args: ["(if true@A :: Bool@? then (true@L; true@B :: Bool@?) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rg", "Rif-true", "Rlet", "Rprot", "Rgerr"]
- id: "run-060115d9bc64"
  op: "run"
  args: ["(if true@A :: Bool@? then (true@L; true@B :: Bool@?) else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rg", "Rif-true", "Rlet", "Rprot"]
- id: "run-7964fbfbb78c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@B :: Bool@? then ((r := false@L; true@L); true@A :: Bool@?) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-e8e77c7ce5f9"
  op: "run"
  args: ["(if true@A :: Bool@? then ((if true@B :: Bool@? then unit@L else unit@L); true@L) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-4071359419bc"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@B :: Bool@? then ((if true@A :: Bool@? then unit@L else unit@L); true@L) else false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-79486059c82b"
  op: "run"
  args: ["(if true@B :: Bool@? then !(ref[Bool@?] true@L) && (true@A :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-a3bafbd89190"
  op: "run"
  args: ["(if true@B :: Bool@? then !(ref[Bool@?] true@L) && (true@A :: Bool@?) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-cd4aea5d4744"
  op: "run"
  args: ["if true@B :: Bool@? then !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?) else false@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-36b089b64166"
  op: "run"
  args: ["if true@A :: Bool@? then !(ref[Bool@B] true@L :: Ref@?(Bool@?)) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rreferr"]
- id: "run-05b5f807a677"
  op: "run"
  args: ["if true@B :: Bool@? then !(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-85461f1abbad"
  op: "run"
  args: ["(if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-e673773c3f15"
  op: "run"
  args: ["(if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-195f7673b4db"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-9ffe5adbbc83"
  op: "run"
  args: ["(if true@B :: Bool@? then let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-5c281b141995"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c else false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rderef", "Rprot"]
- id: "run-a9461b2d3cf1"
  op: "run"
  args: ["(if true@B :: Bool@? then let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-c5ae26210613"
  op: "run"
  args: ["(if true@B :: Bool@? then let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-b9b29b705764"
  op: "run"
  args: ["(if true@B :: Bool@? then let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef"]
- id: "run-ebbd788c32ff"
  op: "run"
  args: ["if true@B :: Bool@? then let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c else false@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-af043ef93f27"
  op: "run"
  args: ["if true@B :: Bool@? then ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapperr"]
- id: "run-ae471f936b12"
  op: "run"
  args: ["if true@A :: Bool@? then ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapperr"]
- id: "run-693589dcf433"
  op: "run"
  args: ["if true@B :: Bool@? then ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapperr"]
- id: "run-a08d4cb53daf"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@B :: Bool@? then ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapperr"]
- id: "run-9df90220853e"
  op: "run"
  args: ["(if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-37e8cbafd9f1"
  op: "run"
  args: ["(if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-75c9d727eaf4"
  op: "run"
  args: ["(if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-1058724f8fae"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-a71ea67b6ff2"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9077025892ad"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-593a84bc44c1"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-777575338d73"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else if true@A :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-99e820e88811"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else if true@A :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f6b0b152cc47"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if false@B :: Bool@? then false@L else if true@A :: Bool@? then (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rupgrade"]
- id: "run-abf2c826aace"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c47e4fd296b6"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-08c4676fc783"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-19c71b5f2c71"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@A :: Bool@? then false@L else if false@B :: Bool@? then false@L else true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-a1aee4aeb288"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-1101a2e690d7"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-8ce63dd994d1"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rapperr"]
- id: "run-67fea46a693a"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-4e310f048f52"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-23cea64dd930"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-f91b7efa379e"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-f88b44541086"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-37cd19efa952"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-6960af015316"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if false@A :: Bool@? then false@L else ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rapp", "Rprot", "Rderef"]
- id: "run-1d8dcc2e5d59"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-1b68aab8fd89"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-c1ed8261a885"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@A :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-4df12b01c0c1"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-73747cccadd7"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-b2fe8af3d9db"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rapp", "Rapperr"]
- id: "run-427f91ef679e"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-b4944f851644"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-0ef9a151785a"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else true@L && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot"]
- id: "run-ffa3feed407c"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-33c44d95dd55"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else (true@B :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-209853027e09"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else (true@B :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-9328acb93fee"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if false@A :: Bool@? then false@L else (true@B :: Bool@?) || (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rop", "Rprot", "Rderef"]
- id: "run-63ef809f1fa4"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-551602847695"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d15a875149e2"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@B :: Bool@? then false@L else if true@L then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-c9e963c376c6"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-10da0ac65efb"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-4e6cf46d22d0"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rlet", "Rop", "Rprot"]
- id: "run-dd2d2d286a39"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sif", "Rg", "Rif-false", "Rapperr"]
- id: "run-f0f01ed04d4d"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rlet", "Rprot", "Rgerr"]
- id: "run-bd9720afa309"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let y = true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rlet", "Rprot", "Rgerr"]
- id: "run-e9c65339a019"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-aaf33dd28ab3"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else (true@L; true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rg", "Rif-false", "Rlet", "Rprot", "Rgerr"]
- id: "run-4d6b7bf96bc2"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else (true@L; true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rg", "Rif-false", "Rlet", "Rprot", "Rgerr"]
- id: "run-45751d78759c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if false@A :: Bool@? then false@L else ((r := false@L; true@L); true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-da233d30822c"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((if true@B :: Bool@? then unit@L else unit@L); true@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-false", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-faa54fee0650"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((if true@B :: Bool@? then unit@L else unit@L); true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-false", "Rif-true", "Rprot", "Rlet"]
- id: "run-00063e630524"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@A :: Bool@? then false@L else ((if true@B :: Bool@? then unit@L else unit@L); true@L)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-341ead48adc3"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-8c3b9d2201da"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-f9c4ca87e61c"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-b2ec5fb51fa8"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else !(ref[Bool@A] true@L :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-32613924fedb"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-f11a661a60f2"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-514e6c74de7e"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2038a4b29848"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-342f4d11cd61"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if false@A :: Bool@? then false@L else !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rupgrade"]
- id: "run-537e6d59a89a"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rif-false", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-08f4b19c9c1c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@B :: Bool@? then false@L else let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rderef", "Rprot"]
- id: "run-5d1a136472fc"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-73aec00613a8"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-5ab3c51647ae"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-49315539015c"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapperr"]
- id: "run-0077423d0e22"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapperr"]
- id: "run-7b865368c05f"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapperr"]
- id: "run-84c2e8e609dd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if false@A :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapperr"]
- id: "run-fcd64008b932"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-false", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-286e424390c4"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-false", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-7fb693796db0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@B :: Bool@? then false@L else !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-3752fff3f425"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e6cb249197f7"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-138cf2b75277"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4e29c0219cab"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-310e321bc5ca"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ce657952665a"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0fcd0e4be256"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@A [?] (u : Bool@?) => if true@B :: Bool@? then (r := false@L; true@L) else false@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-9a2bcda2bfe2"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-955460337772"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c0a2541fe7cc"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@A [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-9fd7ab02777c"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-565ed5c75e7a"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0a1c5f622af3"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-22192109533b"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-b0bdf7b13f2e"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f98e7b6d5f4e"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-79bfddaf5526"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-754551e0b3d0"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3e994ff3106a"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c4cfa55e6dd9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@A [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-5534ab378d7d"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7218d97ff7e5"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0a7d0b537ab0"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fb9218f81d2d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-1f214d3a398e"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b6c0aa52619e"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-acc2d990c33b"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-1cbdb0d462eb"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-877b703e6bc8"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b15885e1a1e4"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-02ac6d5c70a7"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-897b2e0dc5b7"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-7a2ad5c22797"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-28344246075d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@A [?] (u : Bool@?) => (true@B :: Bool@?) || (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rop", "Rprot", "Rderef"]
- id: "run-f3f449d4b409"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5c5f9c7ed02b"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-550289bed10f"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@B [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-a5fb1053c3fa"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-ad23e9dc27ea"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-f96442711edf"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-2b1501bf8bb6"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-79c24664d86f"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-377b292840f6"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot"]
- id: "run-d452b6c04b6b"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-c74b1ffdd6c4"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-22a938be7942"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-10cb79492425"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@B [?] (u : Bool@?) => (r := false@L; true@L); true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-442252f69be4"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-6cb19876137f"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@B [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-373d66780d52"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-5cb968e2a3ba"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-f02a062b8a10"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot"]
- id: "run-0653ebf2ba0c"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-d989204ba1f2"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rreferr"]
- id: "run-de520c67a58f"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-67601a89bb1d"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-67d7c873f1d6"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-90ee66e768e3"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-8e02f5c1865f"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-07511dadd0c5"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot"]
- id: "run-d618386bc30e"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rderef", "Rprot"]
- id: "run-cad0183512fd"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-b446cd543a0c"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-58438483cab8"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-392cbe86e8dc"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-40c5f855fec4"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-8b36c7d63974"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-d8cee9f97725"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@A [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-bd82007762c5"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-ef5ccba41d6c"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-8bfe0920d31d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-78fc524972d6"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L :: Bool@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-5f2e04795ec0"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L :: Bool@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-e463a58ff541"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-f84597538915"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-a082ad069b90"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-871b9ce8ce1f"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-7eacd78094dc"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@B :: Bool@? then (r := false@L; true@L) else false@L else fun@L [?] (u : Bool@?) => u) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-86d352f02207"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rgerr"]
- id: "run-0b337a96458c"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rgerr"]
- id: "run-e45449a8c94c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rassign", "Rderef"]
- id: "run-c845837226bb"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-002ef45140a9"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-19ebe23cee45"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-ac445f72641a"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-8c8436515ed6"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-fc394213217e"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-32259a58fdb5"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-e55a06f6c803"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-79df6aced0bb"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-017cc4cb4c9b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) else fun@L [?] (u : Bool@?) => u) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-20823d1771cc"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-fd45bac77e2b"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-27f9f966f431"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-e33ff7de5281"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-4de324500957"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-9b1b1c38caf4"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-74237967959b"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-c3ce604b08c0"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L && (true@B :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-db2339f41583"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L && (true@B :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-d3ee359883ff"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-53bfa6a015a9"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-f2db9db33d59"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-54a1f729780f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || (r := false@L; true@L) else fun@L [?] (u : Bool@?) => u) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sif", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rop", "Rderef"]
- id: "run-50c5d8b3f2e4"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-48eb6d2890ae"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-6db85c6b4a29"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-065485639b4d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-c884706775bf"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-491a21137400"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-515fa6a3a321"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop"]
- id: "run-9dfae7d7c280"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-c0ab31e9f8c0"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-70d12da1f35f"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-9a6c66cb371a"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L; true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-41e56330866d"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L; true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-6f84c8101330"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L; true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet"]
- id: "run-d9d5f1d2c773"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (r := false@L; true@L); true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sif", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-d2e1f80e1a3c"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-713e7213d60b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sx", "Sapp", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-2fa25e0df91b"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-3292d3bf7e43"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-4527ffdbd72f"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-74254403ffb1"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?)) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rreferr"]
- id: "run-586059e74f48"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-2ffd53e9a579"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-2a7be0cd0a77"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-cd323e897ca2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) else fun@L [?] (u : Bool@?) => u) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-3f6234a902f4"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-c5c16b086cd5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sif", "Sapp", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-7a26169f40da"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-a611c791cb08"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-407cf1857c73"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a3f937aeaaa0"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rlet", "Rapperr"]
- id: "run-b4fa3d801c12"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-06a499c037e3"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-76dfb8512f73"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-ffb462f37836"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-3884a9d60056"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-d63db5dc7892"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-0769fb2df5d9"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef"]
- id: "run-6ddfd00a8bcc"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rderef", "Rassign"]
- id: "run-722154df3381"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "run-59e37c2cc8bc"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rgerr"]
- id: "run-5be3a1e59325"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (if true@A :: Bool@? then true@L else false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-ffba037af4ac"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (if true@B :: Bool@? then (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sif", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rapperr"]
- id: "run-b312f9c2ed96"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (if false@A :: Bool@? then false@L else true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-d4bf859a9144"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (if false@B :: Bool@? then false@L else true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-1d78d3487ba2"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-7d18d99b00d8"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-2bf82873cb77"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-a079be8393d5"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-1f2dd0053537"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-79fa66e169da"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rapperr"]
- id: "run-cce8bcc9f6ff"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-3a9f0cb98fe0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-9c084c1ba130"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-9c2b158e9a8d"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-5c9d53db49aa"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@L && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rop", "Rapperr"]
- id: "run-bcd6654b411e"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rgerr"]
- id: "run-e7b7c00f76b7"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((true@A :: Bool@?) || true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rop", "Rapperr"]
- id: "run-298449b71ae0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((true@B :: Bool@?) || (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sop", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rapperr"]
- id: "run-634416e624f5"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (if true@L then true@A :: Bool@? else false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-673558500b09"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (if true@L then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-bbe0eb645225"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (let y = true@L in y && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Slet", "Sapp", "Rg", "Rlet", "Rop", "Rapperr"]
- id: "run-d29edce0f660"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rapperr"]
- id: "run-c08322852dfc"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (let y = true@L in true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Sapp", "Rg", "Rlet", "Rapperr"]
- id: "run-16a4fe875861"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Sapp", "Rg", "Rgerr"]
- id: "run-c1831f413e03"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@L; true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sseq", "Sapp", "Rg", "Rlet", "Rapperr"]
- id: "run-4ff77da14ccd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((r := false@L; true@L); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapperr"]
- id: "run-4a66fa414cb1"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sunit", "Sif", "Sseq", "Sapp", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-db14f8ab6c5e"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sunit", "Sif", "Sseq", "Sapp", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-a8a5bd697e50"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((if true@B :: Bool@? then unit@L else unit@L); true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sunit", "Sif", "Sseq", "Sapp", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-15d1a218230b"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@?] true@L) && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sderef", "Sop", "Sapp", "Rg", "Rref", "Rderef", "Rop", "Rapperr"]
- id: "run-cf91d6145416"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rapperr"]
- id: "run-f09608a625ad"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@A] true@L :: Ref@?(Bool@?)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sderef", "Sapp", "Rg", "Rref", "Rderef", "Rapperr"]
- id: "run-40b3f2211b97"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sderef", "Sapp", "Rg", "Rgerr"]
- id: "run-f970166d648f"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapperr"]
- id: "run-73e28caaeca5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (!(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sif", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rapperr"]
- id: "run-fdf734ad8b59"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sassign", "Sderef", "Sseq", "Slet", "Sapp", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-ec6e4dee2f7b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Sapp", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-db8d857d82a2"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sapp", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rapperr"]
- id: "run-84631df131db"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rapperr"]
- id: "run-255f53d5a1f8"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-43b34b1d07b7"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ef74bfd6bda8"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-f1327518e5c0"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-acb2e2b0b506"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-1d86fd6c8c8e"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-53fcb7b981b1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-234e61536fa0"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-24bb36df4024"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-5c7c751cdff8"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-936e17998368"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => if true@A :: Bool@? then (r := false@L; true@L) else false@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-89720a132ee8"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-5fabdf2e12e3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8caceff0b168"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8bb38247d2ab"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ef6f4d2fbda5"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fadf6975fd24"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-77a17251730c"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a8b11e8ca604"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rgerr"]
- id: "run-fd088f6f1f01"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-31e05079fa02"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-47cfb16b3bb0"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-11247f560e8b"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-cc36dbf872a5"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-8eb69c5ca909"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-e8b460d235ef"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-1f7fad862908"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rop", "Rgerr"]
- id: "run-f2dfe72f1bb6"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-105af3cd524b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fe48204bf520"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-d9652369a05f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-70c712be8a0b"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rgerr"]
- id: "run-063de4691605"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-99ef1e9d8f06"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rgerr"]
- id: "run-d5e766aa8f3f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => (r := false@L; true@L); true@A :: Bool@?) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rgerr"]
- id: "run-c4f47cff684c"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-be65be242a80"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-f0538dec6bdd"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-c1bd98471094"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-41c8b2f1b43d"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-2001cfd3d1d0"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-74497428ff80"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-aadb0464be51"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-632063afad93"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-cda87df5a1b4"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot"]
- id: "run-262f883f2fc9"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rderef", "Rprot"]
- id: "run-615a284bcbd7"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-2c57466c42d1"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-b84d7554b352"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c397533def5e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-f38499c40450"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-07d04dcfdc9a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bb06bb32446d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-0fcb6b753aab"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-46527dfc2495"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-25652d0c1d3e"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-40d54b65889f"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-23a9b966eabf"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-cf7deb6b9acc"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5393b2773455"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e66d3a8fe105"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-08068939e68c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if true@B :: Bool@? then (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-ddbe0fcf5f48"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-36c9022df402"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-1b1a93f6f7a1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-253c2a8bbd7e"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-995473f0e7ed"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ddb25ef735f8"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rapperr"]
- id: "run-0ae16548e767"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-757a4e9023a7"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9b519ca6db37"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-54ef2f76caf4"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ac84b70d5fc9"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8998c76f4995"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0f85f43cdef9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-8591f911c096"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-431982edd915"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d4e3b3e1e23a"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rprot", "Rassign", "Rderef"]
- id: "run-42d24fb395be"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e0f6cde34a9e"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bd47cccef0c8"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-1a3a1af13687"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rg", "Rapperr"]
- id: "run-5c82b7e89195"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-82c16fed9352"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-4716e81b61d2"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rgerr"]
- id: "run-c16c73de986f"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-507cf342f663"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-110a66918668"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rop", "Rprot", "Rderef"]
- id: "run-e3fc7546767a"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d2c69b2be483"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4cf87a50394b"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-b1733d0a93c9"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-61696a384a7e"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-ad8731164c35"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-5c1c7727a097"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rapperr"]
- id: "run-c358e0cf5e58"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-737858af3991"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-97eca2dc5d2f"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-18c6d80e32f8"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-91fbbb2a7d17"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-7ed8e594c7cf"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rlet", "Rprot"]
- id: "run-f64c877ab2b1"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (r := false@L; true@L); true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-fa7c34d367de"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sunit", "Sif", "Sseq", "Rapp", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-dd854fc4d5d8"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sunit", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-a97b14227e78"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-a09e55a97b3e"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-3325a6aa0de7"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-3ee70bf6337e"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sasc", "Sderef", "Rapp", "Rg", "Rreferr"]
- id: "run-e8e2633e0911"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sderef", "Rapp", "Rg", "Rgerr"]
- id: "run-0601935df9cd"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Rapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
