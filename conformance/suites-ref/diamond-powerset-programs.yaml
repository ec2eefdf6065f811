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
semantics: "powerset"
language: "ref"
cases:
- id: "run-a6f70e1f46aa"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-59ffbb7489f0"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-411ba1cc4c11"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-03f886690158"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-5ea9ca3985a5"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1d605bf52f60"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ba5bd7fe70d3"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e5f88543521c"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => false@?) :: Bool@H -[?]->@B Bool@L"]
  result: {type: "Bool@H -[?]->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-01af38f3969f"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@B Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-4138d9ff30a9"
  op: "run"
  args: ["(if true@L then (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@A"]
  result: {type: "Bool@? -[?]->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-137081f96c57"
  op: "run"
  args: ["(if true@L then (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => false@?) :: Bool@H -[?]->@L Bool@B"]
  result: {type: "Bool@H -[?]->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-ed824b7f9f0b"
  op: "run"
  args: ["(if false@L then (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-50eda1c05f6d"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@? -[?]->@A Bool@?) => true@? in fun@L [?] (y : Bool@?) => x) false@L :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@? -[?]->@B Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@? -[?]->@B Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rlet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-44f99ea813d1"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@? -[?]->@A Bool@?) => true@? in fun@L [?] (y : Bool@?) => x) false@L :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@L -[?]->@A Bool@H) -[?]->@L Bool@L"]
  result: {type: "(Bool@L -[?]->@A Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-f3bf8861ae93"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@B) => fun@? [?] (z : Bool@?) => false@? in x) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-014afb2eba51"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@B) => fun@? [?] (z : Bool@?) => false@? in x) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@B -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@B -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-86ce69281e4f"
  op: "run"
  args: ["(if true@L then true@? else true@L :: Bool@B :: Bool@?) ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-7d8c1467774a"
  op: "run"
  args: ["(if true@? then if false@L then false@L :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-c7a7c2c39a07"
  op: "run"
  args: ["(if true@? then if false@L then false@L :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-d8caf5d2ae0f"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc"]
- id: "run-3ab25357a4c9"
  op: "run"
  args: ["if true@L then true@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-576fa6caa449"
  op: "run"
  args: ["if fun@? [?] (z : Bool@?) => z then (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-db9c5f6cd855"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => true@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "typecheck-ab864b67edff"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A -[?]->@L Bool@A) => (fun@B [?] (y : Bool@?) => x) true@?"]
  result: "(Bool@A -[?]->@L Bool@A) -[?]->@L Bool@A -[?]->@B Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7a14d09be999"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B) => fun@L [?] (y : Bool@H -[?]->@A Bool@L) => y x"]
  result: "Bool@B -[?]->@L (Bool@H -[?]->@A Bool@L) -[?]->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ddf92aa70055"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@? Bool@H) => x :: Bool@L -[?]->@L Bool@H"]
  result: "(Bool@L -[?]->@? Bool@H) -[?]->@L Bool@L -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-befc1ebcfbd6"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@? -[?]->@B Bool@A) -[?]->@H Bool@B) => fun@L [?] (y : (Bool@H -[?]->@? Bool@L) -[?]->@H Bool@B) => if true@A then x else y"]
  result: "((Bool@? -[?]->@B Bool@A) -[?]->@H Bool@B) -[?]->@L ((Bool@H -[?]->@? Bool@L) -[?]->@H Bool@B) -[?]->@L (Bool@H -[?]->@? Bool@L) -[?]->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-3ded352f0105"
  op: "run"
  args: ["true@A || (false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9e14d9898461"
  op: "run"
  args: ["fun@? [?] (f : Bool@H) => let x : Bool@B = false@? in x :: Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun"]
- id: "run-4812b9cee992"
  op: "run"
  args: ["if true@L then fun@A [?] (x : Bool@A) => false@L else (fun@? [?] (f : Bool@?) => true@?) :: Bool@B -[?]->@L Bool@L"]
  result: {type: "Bool@L -[?]->@A Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "typecheck-5b5774e681a3"
  op: "typecheck"
  args: ["(true@L :: Bool@L) && true@A :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "run-49961e1389ef"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := true@? :: Bool@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-49cb3d7a4acf"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := true@? :: Bool@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-a4484cd022d2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a7d1e7b1f9e3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-1f84fa889391"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@B) :: Ref@?(Bool@?) in let x = !s in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rdereferr"]
- id: "run-53cb9bf64582"
  op: "run"
  args: ["let r = ref[Bool@B] (false@B :: Bool@?) :: Ref@?(Bool@?) in r := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run-e2d26bdaa1d7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let x = !r in r := false@L :: Bool@?; x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-118bc5a370d0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let x = !r in r := false@L :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-627fa0da1f3e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r :: Bool@L in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-6013d494b3d5"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-12608de9fa51"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@L :: Bool@H :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-39aa5289f6a1"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@B :: Bool@?) in let s = new (true@B :: Bool@?) in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-37d5aba492ab"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@B :: Bool@?) in let s = new (true@B :: Bool@?) in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-8875bed3b830"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-2614c6dfa75f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@A :: Bool@?); set (false@A :: Bool@?); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-64dd3063a4dc"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@A :: Bool@?); set (false@A :: Bool@?); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-15c2adbf60ed"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@L :: Bool@H :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-b9740d1580eb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := true@A :: Bool@? in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8f2a0d36b804"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := true@A :: Bool@? in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-31f78e1c681d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = (r := !r ==> (false@B :: Bool@?); true@L) in x && x && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-5194bb6b2cc5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = (r := !r ==> (false@B :: Bool@?); true@L) in x && x && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-c46b6958b756"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := true@A :: Bool@?; true@L) && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-59ff5fbb9f5b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := true@A :: Bool@?; true@L) && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-e5c1086298dd"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r ==> (r := true@? :: Bool@L :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-b94dac1312f0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r ==> (r := true@? :: Bool@L :: Bool@?; false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-d581ec5019f5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in false@L && (r := false@B :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-45b5f44b23e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in false@L && (r := false@B :: Bool@?; true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-e4069fa75301"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (r := false@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-e2c1d209a2d1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := false@? :: Bool@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-24f8eeac8fb8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := false@? :: Bool@H :: Bool@?; r) := !r; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-bfcb8f297a23"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@? :: Bool@L :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-83ad7030e0c7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r := false@L :: Bool@B :: Bool@? else unit@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-d6a2245ec2b1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r := false@L :: Bool@B :: Bool@? else unit@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-4b22e5ec8d7c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@L :: Bool@B :: Bool@? then unit@L else r := true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-9cdcbebd2673"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@L :: Bool@B :: Bool@? then unit@L else r := true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-2d297e70f3b8"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@A :: Bool@?) in (if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-996e5a25504e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@L :: Bool@? then if true@? :: Bool@L :: Bool@? then r := true@L else r := false@L else if true@? :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-9ef0c7973d75"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-6a8c1a13b9e9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-4c81b1d63992"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@L :: Bool@? then r else r) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-093db6a441c4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-85516ccc2691"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if false@B :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassignerr"]
- id: "run-c739303052ee"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (if false@B :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassignerr"]
- id: "run-d68277bb4a49"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !(if true@L :: Bool@L :: Bool@? then r else r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-baf147cc50fc"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in let s = ref[Bool@?] true@B in (if true@? :: Bool@H :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-1ab1b801edfa"
  op: "run"
  args: ["!(if false@L :: Bool@L :: Bool@? then ref[Bool@?] (true@? :: Bool@A :: Bool@?) else ref[Bool@?] (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-3781e58f5a88"
  op: "run"
  args: ["!(if false@L :: Bool@L :: Bool@? then ref[Bool@?] (true@? :: Bool@A :: Bool@?) else ref[Bool@?] (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-84ea4226381b"
  op: "run"
  args: ["if false@B :: Bool@? then !(ref[Bool@A] true@L) else !(ref[Bool@A] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-9ca72a8f83c0"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-3838028bd1ca"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@H :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-c221b0bc340f"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@B [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-bd157ceee0b8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let f = fun@B [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-d565ee1fe493"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@H :: Bool@? then f true@L else f false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rupgrade"]
- id: "run-e1b73f9c9159"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@B :: Bool@? then f else f) true@L; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-5536f63acd22"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@B :: Bool@? then f else f) true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-fcb8779fc729"
  op: "run"
  args: ["let r = ref[Bool@?] (false@A :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-0aa1a2c93363"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[B]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-169f963bd1d4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-7465fe12a479"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in if false@? :: Bool@A :: Bool@? then f true@L else f false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-1d7a9614141c"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in if false@? :: Bool@A :: Bool@? then f true@L else f false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-265f9b8ead48"
  op: "run"
  args: ["let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapperr"]
- id: "run-358724d6ce55"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@A :: Bool@? then f else f) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-89a5ffde2c01"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@A :: Bool@? then f else f) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-00e00c9d26e9"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-1091b0e23f71"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-f41815071599"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-6b1078199e52"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@? :: Bool@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@? :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-621502313673"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@? :: Bool@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@? :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-2c6fb298cda7"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@H :: Bool@? then k := !k else k := !k); !k (true@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-810e1ff96bc9"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@B -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-775bd70566ad"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@B -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-f6dd1a6c4e7b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-d995e7743275"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-84ecc7a08cea"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8995b75184f0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-288dbf751d76"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@L :: Bool@? then r else r) in !h := true@? :: Bool@B :: Bool@?; !(!h)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-b08873e5a04e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@L :: Bool@? then r else r) in !h := true@? :: Bool@B :: Bool@?; !(!h)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-eaee9c995bf4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@L :: Bool@A :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-924156bafa9f"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@A :: Bool@? then unit@L else unit@H) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-f1c693bfbdd2"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@A :: Bool@? then unit@L else unit@H) in !u) :: Unit@B"]
  result: {type: "Unit@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-a0a8897309d2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in if false@A :: Bool@? then r := true@L else r := false@L"]
  result: {type: "Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-a5512d889251"
  op: "run"
  args: ["if false@H :: Bool@? then ref[Bool@A] (true@? :: Bool@H :: Bool@?) else ref[Bool@B] (false@H :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-8e2791e413ac"
  op: "run"
  args: ["((if false@? :: Bool@A :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-3002bf93f517"
  op: "run"
  args: ["let r = ref[Bool@A] true@L :: Ref@?(Bool@?) in r := false@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-516e57695931"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@B)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@B] true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapp", "Rprot"]
- id: "run-7f3697bdbf2b"
  op: "run"
  args: ["(fun@L [A] (r : Ref@B(Bool@?)) => if true@L :: Bool@B :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@B(Bool@L) -[A]->@L Unit@L"]
  result: {type: "Ref@B(Bool@L) -[A]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-be01192c5ab6"
  op: "run"
  args: ["(fun@L [A] (r : Ref@B(Bool@?)) => if true@L :: Bool@B :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[B]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[B]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-e13ecf41baff"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (true@B :: Bool@?) (false@L :: Bool@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-81636eda3ab1"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (true@B :: Bool@?) (false@L :: Bool@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f1a08be57fee"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@B :: Bool@?) in a (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-006d14ed93f5"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@B :: Bool@?) in let b = k (false@? :: Bool@B :: Bool@?) in a (b (false@A :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4787ebc2572a"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@B :: Bool@?) in let b = k (false@? :: Bool@B :: Bool@?) in a (b (false@A :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1364df585fa4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-908de451ff2a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9b9ea5a7dfcf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4408d7c1a32d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@B :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-cdff3fe4db87"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@B :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-cfb3be23a239"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (false@H :: Bool@?) in f (false@? :: Bool@B :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-3be35576dedd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@? :: Bool@L :: Bool@?) in f (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-7c1a2106395f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@? :: Bool@L :: Bool@?) in f (false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b0139f49788a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@A :: Bool@?) in f (true@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-f7664f7380f3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@A :: Bool@?) in f (true@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-d3408a304cb3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (false@L :: Bool@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-fe72c4275d5d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-dc7839efe47c"
  op: "run"
  args: ["let x = false@? :: Bool@A :: Bool@? in let y = x :: Bool@B in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-fbd394afb775"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-6b58f989db4f"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (false@L :: Bool@A :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-ace8fbb173a6"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (false@L :: Bool@A :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-1daec0b80c05"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-3eb510a145f5"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-268eb8b51a3a"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-05f33788a718"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@B) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c60dc3c7a990"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-b048a9256f68"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0473646f7cab"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@A :: Bool@? then t true@L else t false@L in t (true@B :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-76388fa9c242"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0dfd0ad1a535"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@B -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (true@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9601ddafcfb7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@B -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (true@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3749624588f8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@? :: Bool@H :: Bool@? then f else f in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-a26f8f74bc89"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-0b145946c555"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c04463f1a1b4"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@B :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0daac4130f63"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@B :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-140cc2c55b75"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@A) => x)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3e7f38de8c83"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@A) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-200a8e67c046"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b8e4ab8ade95"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-32780a53cf0c"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-16d28be8334e"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-9bc3a0bbfcf4"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-fa8c1b7744bb"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6ecc0e569651"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@? :: Bool@A :: Bool@?) && g (true@L :: Bool@A :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-fc00d62e6781"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@? :: Bool@A :: Bool@?) && g (true@L :: Bool@A :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-25920d912bb3"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@A in false@L :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-b8712ed883c4"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@A in false@L :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-c471efa249a6"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@B) => true@B :: Bool@?) (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-19542e8644ea"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@? :: Bool@B :: Bool@? :: Bool@A in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-37a9b820c313"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@? :: Bool@B :: Bool@? :: Bool@A in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rgerr"]
- id: "run-d572418e683c"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = false@L :: Bool@A :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-0a685925db8d"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@B :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-df09734e4df4"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@B :: Bool@? in f x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-4f975207c537"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@? :: Bool@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f8bdeece6cb5"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@? :: Bool@H :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-4cd8e4628335"
  op: "run"
  args: ["(let \"é\" = false@L :: Bool@? in let e = true@A :: Bool@? in \"é\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-64135ccb620e"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (true@H :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a4cfc9aaab72"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (true@H :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0ffc9663f414"
  op: "run"
  args: ["let hasOwnProperty = true@? :: Bool@L :: Bool@? in toString"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "typecheck-9ba7e5cfd44f"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@A(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-5712e6f2f639"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-f69b644bdb37"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@B(Bool@?)) => r := true@L"]
  result: "Ref@B(Bool@?) -[A]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-2591763a6002"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@A(Bool@L)) => !r"]
  result: "Ref@A(Bool@L) -[B]->@L Bool@A"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-c4b5537e637f"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@L(Bool@?)) => !r"]
  result: "Ref@L(Bool@?) -[B]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-bebafbb8443a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => !r"]
  result: "Ref@?(Bool@B) -[L]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-f73f8f519163"
  op: "typecheck"
  args: ["fun@L [B] (x : Bool@H) => ref[Bool@A] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-34fe684fd406"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@B] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@B)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-b987a7095c65"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@A] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-10785094efa2"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-55a4faf4564a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@B Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@B Unit@L) -[L]->@L Unit@B"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-23ba8bba46b3"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[?]->@? Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@? Unit@L) -[H]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-e4b7f5422c1e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: "Bool@? -[L]->@L Ref@?(Bool@B)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-008a815d5999"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@B -[L]->@L Ref@B(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-0a76025e8422"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-58807b5defb1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [?] (r : Ref@L(Bool@B)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@B) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-df01497503d3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [?] (r : Ref@L(Bool@B)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-7eecdbda4336"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [B] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-e4a4f1718fbb"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [H] (r : Ref@L(Bool@H)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-3e0bcb1bfbe3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [H] (r : Ref@L(Bool@L)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-1b9d01ad46d3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [A] (r : Ref@L(Bool@?)) => if x then unit@A else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[A]->@L Unit@A"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-de0da256f199"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-409d76abe7e0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => r := true@L"]
  result: "Ref@?(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-8e4cb4537d66"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => r := true@H"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-25f6d7e1b5c5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-84f032a375b1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@A(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-fad8a59d1ac8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@A)) => r :: Ref@H(Bool@?)"]
  result: "Ref@A(Bool@A) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-8b356683ee1e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@B)) => let s : Ref@B(Bool@B) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-344abb71a7d4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => let s : Ref@H(Bool@?) = r in s"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-238874a172b7"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => let s : Ref@L(Bool@B) = r in s"]
  result: "Ref@?(Bool@B) -[L]->@L Ref@L(Bool@B)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b2d22e2133a0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => (fun@L [H] (s : Ref@?(Bool@L)) => s) r"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-58b5992c64df"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => (fun@L [H] (s : Ref@?(Bool@L)) => s) r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-4cb196339f05"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@H)) => (fun@L [H] (s : Ref@?(Bool@H)) => s) r"]
  result: "Ref@A(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-67362e33e5c1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-887405514037"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-c2447f4d6ec1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@L(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a93c70bd8479"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-fe248b03040f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@H)) => ref[Ref@B(Bool@H)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-cc0cfa0d32bb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => ref[Ref@H(Bool@?)] r := r"]
  result: "Ref@L(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-cac85897ff15"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@A)) => fun@L [L] (h : Ref@L(Ref@L(Bool@A))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-51ab2ebe0075"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => fun@L [L] (h : Ref@L(Ref@L(Bool@?))) => h := r"]
  result: "Ref@?(Bool@?) -[L]->@L Ref@L(Ref@L(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-5384c46f23ae"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@B(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@B(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f93deb56deb8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[B]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[B]->@H Unit@L) -[L]->@L Bool@L -[B]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1f4f80e0fd2b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[H]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-aa956c15a503"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[A]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[A]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3346fb568ee2"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@B) => f :: Bool@L -[A]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-af276e62b27c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@B) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@B) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-743179e82ba3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@H) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@H) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-540f882d7719"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[H]->@B Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-84b7b6cde455"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => ref[Bool@L -[B]->@L Unit@L] f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-11fdb0d3c030"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[H]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-f759dbd0a1ad"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@? Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@? Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-546618e3fed9"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[A]->@L Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-0f132febc43a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@B Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-824435168db4"
  op: "typecheck"
  args: ["unit@B :: Unit@L; true@L; unit@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-41688fcba0d3"
  op: "typecheck"
  args: ["unit@A :: Unit@B; true@A; unit@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-2d8fb8a43233"
  op: "typecheck"
  args: ["unit@A :: Unit@A; true@L; unit@A"]
  result: "Unit@A"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-f407b04af1c2"
  op: "typecheck"
  args: ["let x : Bool@? = true@A in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-b70b755aebc7"
  op: "typecheck"
  args: ["let x : Bool@L = true@? in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5506ae62ab57"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-4bd473318a3b"
  op: "typecheck"
  args: ["true@B true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-b03717ef052c"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-19be43edca7e"
  op: "typecheck"
  args: ["!true@L"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-ffb608d8a9dc"
  op: "typecheck"
  args: ["!true@B"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-b64aa87677b8"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-423fc9ce1377"
  op: "typecheck"
  args: ["true@B := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-6a18bcde4488"
  op: "typecheck"
  args: ["ref[Bool@B] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-f44e4005660c"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-0bb245fdad22"
  op: "typecheck"
  args: ["if ref[Bool@B] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-d9d2e92776d6"
  op: "typecheck"
  args: ["if ref[Bool@A] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-e2815b5be4bd"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-7cd1f432da2f"
  op: "typecheck"
  args: ["if true@L then ref[Bool@B] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-96b691fc49a2"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@B"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-d38b320647d6"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-b4aac9e016a8"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@B) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-2cd0040dcafc"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-610a72854226"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@A) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-8c9b319d731d"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-3aa5151ef28f"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-67a1bfe3b7bc"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b2cebd3c7e1c"
  op: "typecheck"
  args: ["unit@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-336ea1beec41"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-ebf44fb354cf"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@H in let d = if !b then c else c in (if !c then c := true@L else unit@L); (if !d then d := false@L else unit@L); b := !d; !d) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-f59d92c51cdd"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@H in let d = if !b then c else c in (if !c then c := true@L else unit@L); (if !d then d := false@L else unit@L); b := !d; !d) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-26d3ae96c375"
  op: "run"
  args: ["(let a = false@L in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (v : Bool@?) => true@L in (if !c then fun@L [A] (u : Bool@?) => c := !c else fun@L [?] (v : Bool@B) => c := true@L) false@L; (if !c then ref[Bool@?] false@L else c) := false@A; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sfun", "Sx", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-dce67307b7bd"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = if !b then b else b in (if !b then b else b) := false@L; (if !b then b := false@L else b := false@L); a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-4d358e3b8a32"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = if !b then b else b in (if !b then b else b) := false@L; (if !b then b := false@L else b := false@L); a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-5a29b5277baf"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@L :: Bool@L in let c = ref[Bool@H] false@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (v : Bool@H) => c := true@L) false@L; a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-52e93a5c6484"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@L :: Bool@L in let c = ref[Bool@H] false@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (v : Bool@H) => c := true@L) false@L; a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-3b8933912f85"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if !b then c else c in (if !c then unit@L else b := true@L); (if !c then d := false@L else unit@L); (if !d then b else c) := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sunit", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-b0336b7cead7"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = true@B :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@A] true@L in d := false@L; (if !d then d := false@A else unit@L); (if !c then c := false@L else d := true@L); b) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rif-true"]
- id: "run-ebe636af8632"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = true@B :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@A] true@L in d := false@L; (if !d then d := false@A else unit@L); (if !c then c := false@L else d := true@L); b) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-4e5c8ea35d7c"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in c := true@L; (if !b then b := true@L else unit@L); if a then fun@L [?] (w : Bool@?) => c else fun@L [?] (w : Bool@?) => c) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@H -[H]->@H Ref@L(Bool@L)"]
  result: {type: "Bool@H -[H]->@H Ref@L(Bool@L)", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rif-false"]
- id: "run-06c7ddfda1fb"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in c := true@L; (if !b then b := true@L else unit@L); if a then fun@L [?] (w : Bool@?) => c else fun@L [?] (w : Bool@?) => c) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@? -[?]->@B Ref@?(Bool@?)"]
  result: {type: "Bool@? -[?]->@B Ref@?(Bool@?)", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-b3e7987b6870"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if !b then b else b) := (if a then !c else !c); (if !c then unit@L else c := !c); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-eec43adc8177"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in d := false@L; (if a then unit@L else d := !e); (if !c then e := false@L else c := false@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sderef", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-f9b074186985"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@A in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = fun@L [?] (w : Bool@?) => ref[Bool@?] (true@L :: Bool@?) in let f = (c := false@L; c) :: Ref@?(Bool@?) in (if !(e a) then fun@L [?] (w : Bool@?) => c := w else fun@L [?] (v : Bool@?) => ref[Bool@?] false@L := true@L) false@L; !(e (!f))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sassign", "Sseq", "Sapp", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rapp", "Rprot", "Rderef", "Rif-true"]
- id: "typecheck-afe0ce451063"
  op: "typecheck"
  args: ["let a = false@A :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@H in let d = if !c then c else b in (if a then d else b) := false@L; !(fun@L [B] (u : Bool@?) => u)"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
