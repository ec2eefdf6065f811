format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "flat"
language: "ref"
cases:
- id: "run-4e77806d28e2"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9dcab1b756a5"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-08e31cdc2065"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-acb74b66c8d6"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-2c3ff6036278"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@M"]
  result: {type: "Bool@H -[?]->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-50f975ccc2a5"
  op: "run"
  args: ["(let x = true@M in let f = fun@L [?] (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c348694e8273"
  op: "run"
  args: ["(let x = true@M in let f = fun@L [?] (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e26d2d6fc3e4"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-0e680e8caece"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-908fff24052d"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6d6f4434edb7"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6ab36dc8d32a"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@M Bool@?) => false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-70b4d97cea06"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-7524e697fe7b"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L [?] (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rlet", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-721ce42224e2"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L [?] (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rlet", "Rapp", "Rprot", "Rg"]
- id: "run-91ae86310575"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in x else (fun@? [?] (z : Bool@?) => z) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rapp", "Rgerr"]
- id: "run-8a483611a8f9"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in x else (fun@? [?] (z : Bool@?) => z) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rapp"]
- id: "run-4f3fc4ad074e"
  op: "run"
  args: ["(fun@M [?] (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-623dd8403802"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => false@?) (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-22a16730c4fe"
  op: "run"
  args: ["fun@L [?] (y : Bool@?) => y"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-1c30348a25b9"
  op: "run"
  args: ["if false@? then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-b2eba5568607"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@M Bool@?) => fun@L [?] (y : Bool@L -[?]->@M Bool@?) => if true@H then x else y"]
  result: "(Bool@? -[?]->@M Bool@?) -[?]->@L (Bool@L -[?]->@M Bool@?) -[?]->@L Bool@L -[?]->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ee03d1c05ead"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M -[?]->@M Bool@M) => x :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-ff84beed0028"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@? Bool@L -[?]->@L Bool@L) => fun@L [?] (y : Bool@? -[?]->@H Bool@?) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-eabbc80960da"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M -[?]->@L Bool@L -[?]->@H Bool@H) => (fun@H [?] (y : Bool@L) => x) true@L"]
  result: "(Bool@M -[?]->@L Bool@L -[?]->@H Bool@H) -[?]->@L Bool@M -[?]->@H Bool@L -[?]->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "run-82731a8b10b2"
  op: "run"
  args: ["if false@M then true@M else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rprot"]
- id: "run-ea01c501d773"
  op: "run"
  args: ["((fun@H [?] (y : Bool@H) => fun@L [?] (x : Bool@H) => fun@L [?] (f : Bool@M) => true@L) :: Bool@H -[?]->@H Bool@M -[?]->@L Bool@L -[?]->@L Bool@L) (false@H :: Bool@?)"]
  result: {type: "Bool@M -[?]->@H Bool@L -[?]->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4467666f0400"
  op: "run"
  args: ["if true@L then false@L else false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-true", "Rprot"]
- id: "typecheck-b0bde9295f45"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@?) => f :: Bool@M -[?]->@M Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "run-c43df3877bba"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-6085535a78db"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := true@M :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-dfbd0f8a3d09"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-02f29adaab68"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-1d46b0c19a13"
  op: "run"
  args: ["let r = ref[Bool@L] (true@H :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-b608d34ddf4e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r in r := false@M :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-9361130ce633"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let x = !r :: Bool@L in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-289cbca64d1e"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@L :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-f9f8dfa73b57"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-77066576ec21"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@H :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-3bda5506fce5"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@H :: Bool@?) in let s = new (false@H :: Bool@?) in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-bcab79c63c0f"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@H :: Bool@?) in let s = new (false@H :: Bool@?) in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-8098fa55c822"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-e10f00c3d12a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@H :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-5ff4bde00eb8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@? :: Bool@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-a43bbadf65d1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@? :: Bool@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-c828c56ffe06"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@M :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-b6297519f9eb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := false@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b5ace11ebb21"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-6b141c9a4218"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (r := true@L :: Bool@L :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-58c91cd54442"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in !r ==> (r := false@M :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-58c2ed81400d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in !r ==> (r := false@M :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-e7711a949d5d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in false@L && (r := true@M :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-c80ae75a1d4f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in false@L && (r := true@M :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-135eacb9dff3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-7bcffb48ea97"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-eac178bb863e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a8e372e9e38d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-0fa4bddd6c60"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in (if true@M :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-17ffb74f45bf"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in (if true@M :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-89225697584c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@M :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-9f562df970fe"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@M :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-892586a25a42"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then unit@L else r := true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-2ecba1ee4a27"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-2df612d8b821"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-1240fdf0b420"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@M :: Bool@? then if true@M :: Bool@? then r := true@L else r := false@L else if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-b2d9a0973a1c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@M :: Bool@? then if true@M :: Bool@? then r := true@L else r := false@L else if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-a8aac6bca15d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if false@? :: Bool@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-36ec903114c5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@M :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-9f87b68e1c7b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then r else r) := true@? :: Bool@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-bf055831cb57"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then r else r) := true@? :: Bool@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-5d0505618e5c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-ed15e2716c2f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if true@M :: Bool@? then s := true@L else s := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-a0c1c45b92fd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if true@M :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-fec186d4459b"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-e7ad67b0d28f"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-f3d6ff63e151"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !(if false@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-4b4afca78c99"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !(if false@H :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-63f11b483d95"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] true@L in (if true@M :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot"]
- id: "run-5f9516a57399"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] true@L in (if true@M :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-a80d20810c18"
  op: "run"
  args: ["!(if false@H :: Bool@? then ref[Bool@?] (false@L :: Bool@H :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-73487ea71050"
  op: "run"
  args: ["!(if false@H :: Bool@? then ref[Bool@?] (false@L :: Bool@H :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-97babba75f86"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@M] true@L) else !(ref[Bool@M] false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-d63e1cc11521"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-8c9298f998e3"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-26d9c3d08eb5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let f = fun@M [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-f7b0c26d41b9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let f = fun@M [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-ed9e6b163469"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@M [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-ec57a2712b66"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f true@L else f false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-f8f48f5b67a4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f true@L else f false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-12b5a487ef04"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@H :: Bool@? then f else f) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rupgrade"]
- id: "run-1c387cc369ff"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5505cb9499ae"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9c287ec56a88"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9cfcb2564ff9"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-b91cef5aa0fb"
  op: "run"
  args: ["let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@? :: Bool@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapperr"]
- id: "run-7974c01789f2"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[M]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@H :: Bool@? then f else f) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-f54becaa85a9"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[M]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@H :: Bool@? then f else f) true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-07466e54a0c1"
  op: "run"
  args: ["let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rupgrade"]
- id: "run-e1127331878f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-09bba422add1"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-66b2b2a75724"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e70595596cf"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-4d633cc9b84d"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapperr"]
- id: "run-e1d1ab0da899"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-cd52ece09fc8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-89fd4ede4463"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@? :: Bool@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rupgrade"]
- id: "run-9094792365e8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-43523aca7592"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-f1351c57efdf"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@M"]
  result: {type: "Unit@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-74e76fc2bdc5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-8a5db5c304ae"
  op: "run"
  args: ["if true@L :: Bool@? then ref[Bool@M] (false@? :: Bool@M :: Bool@?) else ref[Bool@L] (true@L :: Bool@L :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-bf27f8ed657a"
  op: "run"
  args: ["(if true@H :: Bool@? then ref[Bool@M] true@L else ref[Bool@M] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rreferr"]
- id: "run-3b677bf912af"
  op: "run"
  args: ["let r = ref[Bool@M] true@L :: Ref@?(Bool@?) in r := true@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-bb677e13d76a"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@M)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-84f445ace521"
  op: "run"
  args: ["(fun@L [L] (r : Ref@M(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@M(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@M(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-d429082dd910"
  op: "run"
  args: ["(fun@L [L] (r : Ref@M(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[M]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[M]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-b4250eb45210"
  op: "run"
  args: ["true@M :: Bool@? :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-d12432ffb453"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in !r :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-762784366e78"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := false@? :: Bool@H :: Bool@?; !(r :: Ref@?(Bool@H) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-715d2c158132"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-948663095a45"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot", "Rgerr"]
- id: "run-647efd335c4b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if true@L :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rref", "Rprot", "Rassign"]
- id: "run-2de7ddedbf95"
  op: "run"
  args: ["(let u = if true@L :: Bool@M :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-6a820c6c06df"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@L :: Bool@L :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-c26fe8d4d859"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@M :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-1381b2da58ff"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-d79a4497d983"
  op: "run"
  args: ["(let _ = false@L :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-b3db19b94b20"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-547d49f4f263"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-726f1696d433"
  op: "run"
  args: ["(if true@L :: Bool@? then fun@L [M] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-c05a13acd4a1"
  op: "run"
  args: ["!(ref[Bool@? -[H]->@? Bool@?] (fun@L [M] (x : Bool@?) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-041c72cdf65f"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-c31b7716faa7"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-ea9e0ededf7d"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in let s = r :: Ref@H(Bool@L) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-5e141ed8fde5"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-5a2b2903c90d"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (fun@H [L] (x : Bool@?) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-7a43243836fe"
  op: "run"
  args: ["(let r = ref[Bool@H -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-6589fdff74a3"
  op: "run"
  args: ["(let r = ref[Bool@H -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?); !r true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-34475e8eb4c2"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (let x = true@? :: Bool@L :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-7142a93e7266"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in k (true@L :: Bool@?) (true@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-84b44aa7bb54"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0ea8d55190b4"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-32993cac1946"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (false@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-677079e2b5af"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-00eae608e786"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4e0084531ba4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@M :: Bool@?) in let b = f (false@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0e9f859bd0d5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a9d4ee349052"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-3075b00a476c"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (false@L :: Bool@?) in f (true@M :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b50c41282c65"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-4f6743dd7def"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-618a35642e9a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c0871113d2c4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (true@M :: Bool@?) in f (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-2ae9a5028a40"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-65700f172bc3"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = x :: Bool@M in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-495e7b0fe6e1"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-aeb1320a244b"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (false@? :: Bool@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-e8d9fb64c8b1"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-e0842f99f556"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@M [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-e812eb13b2c0"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@M [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-fadc8931afe5"
  op: "run"
  args: ["let x = true@? :: Bool@H :: Bool@? in let y = (fun@L [?] (z : Bool@M) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-ac9f5fd86519"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-599d78f85add"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@H :: Bool@? then t true@L else t false@L in t (false@L :: Bool@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-2969fb4c979f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a5c501dd7e10"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-e0bb64116e08"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-e19ebfed550c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-2c2650e6daa3"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9f3c3e83d9dd"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-ee2788b08e77"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-9d36097f0f52"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d182434facb8"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-de2c7111b568"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-fac8c646e12a"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-836c7ad008bc"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-32cf1a675684"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2d62918edb14"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-4383843dd102"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-14a946c2f37d"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (false@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-4a2f072f2228"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-2b66b169cc8e"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@M) => true@M :: Bool@?) (false@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rgerr"]
- id: "run-7113607867c8"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@? :: Bool@M :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-49fdc8afa339"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-d12f8e0ee39a"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9c5d34b87036"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-6ce58b573b3c"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-33f63de6415e"
  op: "run"
  args: ["(let \"x y\" = false@? :: Bool@L :: Bool@? in let x_y = true@L :: Bool@? in \"x y\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-265c321880f1"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (true@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c5947a3d0a15"
  op: "run"
  args: ["let constructor = false@M :: Bool@? in __proto__"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-9ae0fe076263"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c1707a70a4f7"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-02597021aa54"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-be3a4fe1c858"
  op: "run"
  args: ["(false@H :: Bool@?) && false@L || true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4971ee51d7b1"
  op: "run"
  args: ["(false@H :: Bool@?) && false@L || true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-79386965a702"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@L) => f y) (true@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-af2bf65c1e43"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-c89f08d8f4fe"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@M :: Bool@? then g else f) (g (false@M :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-7fba0b6b9197"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@M :: Bool@? then g else f) (g (false@M :: Bool@?))) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-b67a1fefd57a"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-f786bb59ab50"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-f2189f7ffb3d"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-7e0101ad2a71"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let x : Bool@? = x && (true@L :: Bool@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-2774da9c0bba"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let x : Bool@? = x && (true@L :: Bool@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-06f4a9e6c4ed"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (false@L :: Bool@M :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2a4f9b80a6b9"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@M :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "typecheck-cd8b7b9054b3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-0ee3cf2e4f12"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@?(Bool@L)) => r := true@L"]
  result: "Ref@?(Bool@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-7188e696a021"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-f0f658510c28"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[?]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-19e75403365f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => !r"]
  result: "Ref@H(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-a453fb4cb007"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => !r"]
  result: "Ref@L(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-1b3a25ed5ae1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-e82b32f85da6"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-2f59097a02fa"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-3bf97d7255a1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-0c7468ec887f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-2d29f50756fa"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-71b29f867d4b"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-3599d0ceba4c"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@M -[L]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-1153f027ac88"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [?] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@L) -[?]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-95c2d8be96f5"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-184b0f29694f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [M] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@M) -[M]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-05d07d39a3ed"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [?] (r : Ref@L(Bool@?)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@?) -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-93e70144a43f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-2b0f6a045f52"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@L)) => if x then unit@M else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-a4d607d67709"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r := true@M"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-2eacfbdde074"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-2d06b6f52014"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-f4f2cdeca0ff"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-2ceefbd85b18"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-143a8f120a15"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r :: Ref@H(Bool@?)"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-cf9b3487aaaa"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => let s : Ref@L(Bool@M) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-c4762d952196"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@?(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-507b450f4839"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => let s : Ref@?(Bool@H) = r in s"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-404ea72c4fbc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => (fun@L [H] (s : Ref@L(Bool@?)) => s) r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-3a4f89d15afb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => (fun@L [H] (s : Ref@L(Bool@L)) => s) r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-c5855b3e7815"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => (fun@L [H] (s : Ref@H(Bool@L)) => s) r"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-5980610bd2ce"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-036a4c9699e0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-b081c0364176"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-447c704c67cc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-65c81c9c3681"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => ref[Ref@M(Bool@M)] r := r"]
  result: "Ref@M(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-dada1147ff2e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => ref[Ref@H(Bool@H)] r := r"]
  result: "Ref@H(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-07b1b039871b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (h : Ref@L(Ref@?(Bool@M))) => h := r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Ref@?(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-3b247bdac3e0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => fun@L [L] (h : Ref@L(Ref@H(Bool@M))) => h := r"]
  result: "Ref@?(Bool@M) -[L]->@L Ref@L(Ref@H(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-653167ee2fe5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => fun@L [L] (h : Ref@L(Ref@M(Bool@L))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-3c97bf76c176"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d281050497a3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9b9703a729f4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@M Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@M Unit@L) -[L]->@L Bool@L -[L]->@M Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8a73277f4f87"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@H) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@H) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-64115fda95fe"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@H) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@H) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-cd2ec6d5d3d4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@M) => f :: Bool@L -[M]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@M) -[L]->@L Bool@L -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-caadc6148e88"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[?]->@H Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-8ce70ae00230"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[H]->@H Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-9efbbf2a75e1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[M]->@H Unit@L] f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-6ffd9afee218"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f1cf58e95149"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@M Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[H]->@M Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-9c6f2f01de4e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@M Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-d57c9ac44c74"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-dd0621f37ca3"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7c43897988d2"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-549eb535b6e1"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-57a8a8ccabeb"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-495739d4348b"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-435e28072775"
  op: "typecheck"
  args: ["unit@? :: Unit@L; true@L; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-4f98ba1f4794"
  op: "typecheck"
  args: ["unit@H :: Unit@L; true@H; unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-94d416a09767"
  op: "typecheck"
  args: ["unit@H :: Unit@L; true@L; unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ba9765d87c24"
  op: "typecheck"
  args: ["let x : Bool@? = true@L in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-2e3d81e45744"
  op: "typecheck"
  args: ["let x : Bool@M = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-72101c3dc1df"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-a34aca122686"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-7c9b3bc13e1d"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-d91a4a87bd1e"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-041bd56f0774"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-13c6aa47bec9"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-0bac5772d51d"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-7634993c1ed8"
  op: "typecheck"
  args: ["ref[Bool@M] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-e97bf04106c5"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-c9b92e76f94d"
  op: "typecheck"
  args: ["if ref[Bool@M] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-91b08787c45c"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-6569f1bf3705"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-8e03f75de0e2"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-215f4c9e747c"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-f6a14f7975b1"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-2354c98945ed"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-0553ead49b01"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-72323b79bf92"
  op: "typecheck"
  args: ["ref[Bool@M] true@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-e3e92a6bae63"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-0bec1c78aeec"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b6f0693218a5"
  op: "typecheck"
  args: ["unit@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-8cedcd5a96a5"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = ref[Bool@? -[?]->@? Bool@?] (if a then fun@M [?] (w : Bool@?) => a else fun@L [?] (w : Bool@?) => !d) in (if !d then d else d) := true@L; (if !e false@L then e := (fun@L [?] (w : Bool@?) => false@L) else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sderef", "Sif", "Sassign", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rassign", "Rapp"]
- id: "run-cfeb5e8490c3"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot"]
- id: "run-07aa707ee66f"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot", "Rgerr"]
- id: "run-868e99317347"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-092e0ac3a0e9"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-4b3deaaab1d1"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-a347558f7489"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if a then c := false@L else unit@L); (if !d then c := true@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-c4c50e3ef256"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@H] true@L in let d = fun@M [?] (v : Bool@?) => if !c then v else a in (if d (!c) then unit@L else c := false@L); (if !c then c else b) := false@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sapp", "Sunit", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rif-true", "Rprot", "Rassign"]
- id: "run-f5abdf880157"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-ad91fd010dfa"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-cc7a99c486f8"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-d744d26aa878"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-a1e16caf9ac0"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rgerr"]
- id: "run-c359b2d37931"
  op: "run"
  args: ["let a = false@M :: Bool@? in let b = false@M in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = c in (if b then unit@L else c := false@L); !d"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rupgrade"]
- id: "typecheck-e610e6340834"
  op: "typecheck"
  args: ["let a = true@M :: Bool@M in let b = ref[Bool@?] false@M in let c = ref[Bool@M] false@L in (if !b then unit@L else b := true@L); (if !b then b else c) := false@L; (if !(fun@M [?] (w : Ref@?(Bool@?)) => w := false@L) then unit@L else c := false@L); !b"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
