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
- id: "run-ecc170639907"
  op: "run"
  args: ["false@H :: Bool@? :: Bool@B; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-be0d7379045e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r :: Bool@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-40103cf6d805"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@B :: Bool@?; !(r :: Ref@?(Bool@B) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-ed06bc2041a5"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-abdf7e827160"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if true@H :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rref", "Rprot", "Rassign"]
- id: "run-2c4bcb12e94b"
  op: "run"
  args: ["(let u = if true@L :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-38dcb7639fc5"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@H :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-b5f5dc0fa389"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@? :: Bool@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-bd7b14395b09"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@A :: Bool@?)); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-f2f3b849d1f6"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@A :: Bool@?)); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-bdfe3b834e17"
  op: "run"
  args: ["(let _ = false@L :: Bool@H :: Bool@? in unit@L; _) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-1f15f80e6e0e"
  op: "run"
  args: ["(let _ = false@L :: Bool@H :: Bool@? in unit@L; _) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-88643b978ccf"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in (f :: Bool@? -[A]->@? Bool@?) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c3e7b475fd6d"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => x in (f :: Bool@? -[A]->@? Bool@?) (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ec47064fd830"
  op: "run"
  args: ["(if false@? :: Bool@A :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [B] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapperr"]
- id: "run-e3d39233fecf"
  op: "run"
  args: ["!(ref[Bool@? -[A]->@? Bool@?] (fun@L [A] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-9d430c0df9ad"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (fun@L [L] (x : Bool@H) => r := x) false@H; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-ef33b21cff71"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in let s = r :: Ref@H(Bool@B) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-d3a37adaf371"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in (if true@A then r := false@L else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-b6e18817ef6e"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (fun@B [B] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-ca888e382c21"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (fun@B [B] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-7bc300c516ea"
  op: "run"
  args: ["let r = ref[Bool@A -[?]->@? Bool@L] (fun@L [?] (x : Bool@L) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@H :: Bool@?); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-1bf80897fb18"
  op: "run"
  args: ["(let x = false@A :: Bool@? in (let x = true@B :: Bool@? in unit@L); x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-a30cb94ef309"
  op: "run"
  args: ["(let x = false@A :: Bool@? in (let x = true@B :: Bool@? in unit@L); x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet", "Rgerr"]
- id: "run-07f976b679aa"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (false@L :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-86b777e78125"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (false@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c035fb946fdf"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-83fffde936c0"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1a2d3fdfe279"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-de67f1ad5f8a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d5c99b77651a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-07e6357f5920"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (true@? :: Bool@B :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-db3c08f298c8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (true@? :: Bool@B :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b8e4445f4d2e"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@A in let a = f (true@B :: Bool@?) in f (false@L :: Bool@?)"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-f0467a605ad5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@B :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-42fce7f74d9f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@A :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-02ee0bc82447"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@L :: Bool@? in let a = f (false@A :: Bool@?) in f (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-1b01e9259551"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@L :: Bool@? in let a = f (false@A :: Bool@?) in f (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4ec1bc938c56"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@B :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5aed51353af7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@B :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1adc3c28e49e"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@A in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ac413be22811"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = if true@B :: Bool@? then x else x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-6aab3474c88a"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = if true@B :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ef934f3c50b6"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = x && (true@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-e116e83a456b"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = x && (true@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-9b3c8e0c3ac3"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (false@L :: Bool@A :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-423ca27d8292"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-0abe6e99f954"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-1f844a159f2c"
  op: "run"
  args: ["let x = false@? :: Bool@H :: Bool@? in let y = (fun@L [?] (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-29f860a1edba"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-82a0e4afcbc1"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (true@L :: Bool@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-34eeeedd847c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@A in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-34cbb5b6e0e8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (true@? :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-72c72394f5be"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (true@? :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e68bdba91022"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@? :: Bool@B :: Bool@? then f else f in f (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-08b3423b083e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@? :: Bool@B :: Bool@? then f else f in f (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-9bff6362afe8"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-01adc29abf12"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-f8f935ff9174"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-493c3a6ff289"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c364292d3ecb"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5fd1d5197a16"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-12aa414498c9"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7d9f084d2652"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-010adf917777"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8783c0bf01ed"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@? :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-672e7c79f6f4"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-557ba627a3b0"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e2cb7b959b8c"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@?) && g (false@? :: Bool@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-1aa202ee90e8"
  op: "run"
  args: ["let unused = true@H :: Bool@? :: Bool@B in true@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-b5c3ef3681d7"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@A) => false@L :: Bool@L :: Bool@?) (false@? :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b86eef8ec1f2"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-8e44f17bb486"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-b3be2d1734d2"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-f9cad60e98a7"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@A :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f8463519d869"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@A :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-f749a6bbe359"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@? :: Bool@B :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-15840922e03c"
  op: "run"
  args: ["(let var = true@L :: Bool@L :: Bool@? in let app = true@L :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-b3fbe6333cad"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (false@H :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-81ba5f52031f"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (false@H :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c3c69de739e"
  op: "run"
  args: ["let \"é\" = false@A :: Bool@? in e"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-385fa20e838c"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in x ==> x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-459c22499b7a"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in x ==> x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-daa7b90767c6"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x || x && x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-af38fa4493fe"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x || x && x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-46e900b5798a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-4792d331b944"
  op: "run"
  args: ["(true@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8e449df69142"
  op: "run"
  args: ["(true@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-35bc71cabc4c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@A) => f y) (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d77ad57b9b57"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@A) => f y) (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eac3e8e1d900"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-fc4b114026b6"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@B"]
  result: {type: "Bool@? -[?]->@? Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rgerr"]
- id: "run-f89b3fe889cf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if true@? :: Bool@L :: Bool@? then g else f) (g (false@? :: Bool@A :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-7e5c716cf06c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if true@? :: Bool@L :: Bool@? then g else f) (g (false@? :: Bool@A :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-fe30dbe17dbd"
  op: "run"
  args: ["let x = false@L :: Bool@B :: Bool@? in let y : Bool@L = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-d9c0290fd5ba"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@B = x in y) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-12235b075da7"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@B = x in y) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-292e7a16ac8e"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let x : Bool@? = x && (false@L :: Bool@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-1f8e2a1d2e1d"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let x : Bool@? = x && (false@L :: Bool@L :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-f45a732820bf"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@A :: Bool@?) true@L true@L (true@A :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-d464923419bd"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@A :: Bool@?) true@L true@L (true@A :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ab1bade0f1c6"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@A :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-f6332706c429"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@A :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "typecheck-cd14a7bb317f"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@B(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-8f3479bfac20"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@B)) => r := true@L"]
  result: "Ref@L(Bool@B) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-ceea12690521"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@A(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-e2cb0877f04d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@B)) => !r"]
  result: "Ref@B(Bool@B) -[L]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-9973c4d7c52e"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@B(Bool@L)) => !r"]
  result: "Ref@B(Bool@L) -[A]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-58b97ab8f8bf"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@B)) => !r"]
  result: "Ref@L(Bool@B) -[?]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-bbd7b7fe729c"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@B) => ref[Bool@B] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-5ee1b63f1207"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@?) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-7319b21745ff"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => ref[Bool@A] x"]
  result: "Bool@? -[?]->@L Ref@L(Bool@A)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-4436df58c3fa"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@A Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@A Unit@L) -[L]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-836b987df0cf"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[B]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[B]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-a856c84d6f05"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[B]->@A Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-228ec746bc3e"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-008a815d5999"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@B -[L]->@L Ref@B(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-b1034d5045ab"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@H -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-ef04d571c7ac"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-43645ae60439"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [?] (r : Ref@L(Bool@B)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@B) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-5728f129f6eb"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [?] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@A -[L]->@L Ref@L(Bool@?) -[?]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-b34ced8f024d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@?)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-a7e0c0781dd0"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@A)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@A) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-56943d5709f4"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [L] (r : Ref@L(Bool@?)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@B -[L]->@L Ref@L(Bool@?) -[L]->@L Unit@B"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-a0229faaaad8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => r := true@A"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-c99b113c524a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-da85f8211599"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => r := true@A"]
  result: "Ref@H(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-312a329cf765"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-09f4ea7355d8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@B(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7f8609240d7d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@A)) => r :: Ref@H(Bool@A)"]
  result: "Ref@B(Bool@A) -[L]->@L Ref@H(Bool@A)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c726dfe0d3ee"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => let s : Ref@?(Bool@B) = r in s"]
  result: "Ref@?(Bool@B) -[L]->@L Ref@?(Bool@B)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d6a72d811409"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@A(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@A(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-610868332f21"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => let s : Ref@?(Bool@A) = r in s"]
  result: "Ref@?(Bool@A) -[L]->@L Ref@?(Bool@A)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-8437f73c2423"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => (fun@L [H] (s : Ref@?(Bool@H)) => s) r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-cd6c6e852d0e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => (fun@L [H] (s : Ref@?(Bool@L)) => s) r"]
  result: "Ref@B(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-4a79bc8022f0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => (fun@L [H] (s : Ref@L(Bool@?)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-f5d3f27e3062"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8a136fc02b48"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@B)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-d7b360147b6f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-fa59a8c8a9b2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => ref[Ref@L(Bool@H)] r := r"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-5d2fcf7af5c7"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => ref[Ref@H(Bool@H)] r := r"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-5fe9cff71b66"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => ref[Ref@B(Bool@?)] r := r"]
  result: "Ref@L(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-a6b089167adb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => fun@L [L] (h : Ref@L(Ref@L(Bool@B))) => h := r"]
  result: "Ref@L(Bool@B) -[L]->@L Ref@L(Ref@L(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-7783ef4cb7fa"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => fun@L [L] (h : Ref@L(Ref@A(Bool@B))) => h := r"]
  result: "Ref@A(Bool@B) -[L]->@L Ref@L(Ref@A(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-ab4d35ca7718"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => fun@L [L] (h : Ref@L(Ref@?(Bool@L))) => h := r"]
  result: "Ref@B(Bool@L) -[L]->@L Ref@L(Ref@?(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-81160ccbb402"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@A Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@A Unit@L) -[L]->@L Bool@L -[L]->@A Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fd16d40ce61b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[A]->@A Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[A]->@A Unit@L) -[L]->@L Bool@L -[L]->@A Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2055c680a0ad"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[A]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b14b9c55ccd3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-5dbe124eeafe"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-07a363c86cb6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@A) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@A) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9d2ba9aeb3c0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => ref[Bool@L -[L]->@L Unit@L] f"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-29c2ceacb8ec"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => ref[Bool@L -[?]->@B Unit@L] f"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-d00a4a6d9a16"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[?]->@L Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-c5227fc9c456"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-2845c9cc19b9"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@A Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@A Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-21b9b0201af3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[?]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-872997bfb0a9"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fe12d9017225"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-17801344b781"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[A]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[A]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5799603b797a"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bb8cb3bceb5e"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-824435168db4"
  op: "typecheck"
  args: ["unit@B :: Unit@L; true@L; unit@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-9589f06a13ce"
  op: "typecheck"
  args: ["unit@L :: Unit@H; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-4746a2b30339"
  op: "typecheck"
  args: ["unit@B :: Unit@H; true@?; unit@B"]
  result: "Unit@B"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-ed2af02c564a"
  op: "typecheck"
  args: ["let x : Bool@A = true@? in x"]
  result: "Bool@A"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-4ffe2850378d"
  op: "typecheck"
  args: ["let x : Bool@? = true@? in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-b03f3802a98d"
  op: "typecheck"
  args: ["let x : Bool@H = true@H in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-d8edd0284df5"
  op: "typecheck"
  args: ["true@A true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-5a17675944fa"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-b24c6398c4ca"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-ffb608d8a9dc"
  op: "typecheck"
  args: ["!true@B"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-a1592386f39c"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-b03717ef052c"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-8ae57b791f2f"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-b64aa87677b8"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-fc8cf713e5b7"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-2f5f655e9b14"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-f44e4005660c"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-6a18bcde4488"
  op: "typecheck"
  args: ["ref[Bool@B] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-9aac8bec75d7"
  op: "typecheck"
  args: ["if ref[Bool@?] true@L then unit@L else unit@L"]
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
- id: "typecheck-80bc858efc38"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-1740bfa6fffa"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-2cd0040dcafc"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-d28236b3510b"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-eed3e4919acb"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-a19126d5db7c"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-597dc7357d67"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-8c9b319d731d"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-336ea1beec41"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b2cebd3c7e1c"
  op: "typecheck"
  args: ["unit@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-ce94116e230d"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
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
