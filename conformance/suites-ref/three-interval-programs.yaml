format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-29e08e876a5b"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5c2b60656ee6"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-01ccca097df9"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-5344a428f22e"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-9c727f723a71"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (true@L :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8d7685288515"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (true@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-2fa91275387c"
  op: "run"
  args: ["(if true@L :: Bool@M :: Bool@? then true@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5e0cc3911165"
  op: "run"
  args: ["(if true@L :: Bool@M :: Bool@? then true@L else false@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-8c57c0a40d8d"
  op: "run"
  args: ["(false@M :: Bool@?) && (true@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b519ade22961"
  op: "run"
  args: ["(false@M :: Bool@?) && (true@? :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3fd9032df2c0"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-38e15184715f"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@M"]
  result: {type: "Bool@H -[?]->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-7ca36733b2f2"
  op: "run"
  args: ["(let x = true@M in let f = fun@L [?] (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-356555b543b0"
  op: "run"
  args: ["(let x = true@M in let f = fun@L [?] (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-33f40b47802a"
  op: "run"
  args: ["true@L ==> true@M :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-b9522cfbe1b9"
  op: "run"
  args: ["true@L ==> true@M :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-be551496d0bc"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-bf895aa85656"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a819ece83900"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3d44ecd39674"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c1fd59628ce3"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@L Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-6368f26a4772"
  op: "run"
  args: ["(if true@? then (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@M Bool@L"]
  result: {type: "Bool@H -[?]->@M Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-61c54c54a490"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-da90ca02a4ec"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-aed24bcc88a3"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-31ace231c4bd"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@H -[?]->@L Bool@M"]
  result: {type: "Bool@H -[?]->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-005e79c2ce3c"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e3e2c39904c6"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f11dd58b8b69"
  op: "run"
  args: ["(fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => true@M :: Bool@?) ((fun@? [?] (z : Bool@M -[?]->@? Bool@?) => z true@M) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-07e14b46ad9e"
  op: "run"
  args: ["(fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => true@M :: Bool@?) ((fun@? [?] (z : Bool@M -[?]->@? Bool@?) => z true@M) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-35fc698831bc"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@M Bool@?) => false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d378589ba1bf"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@L Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-0a45b707d84a"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@M Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@M Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-7cffc893b8e9"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => fun@L [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) true@? :: Bool@? -[?]->@? Bool@? -[?]->@L Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8e76e1bfe156"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => fun@L [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) true@? :: Bool@H -[?]->@L Bool@H -[?]->@M Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@M Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-857fe1f4b502"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L [?] (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rlet", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-ec58b6863b5d"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L [?] (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rlet", "Rapp", "Rprot", "Rg"]
- id: "run-36bcaf239192"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in x else (fun@? [?] (z : Bool@?) => z) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rapp", "Rgerr"]
- id: "run-1ef73ca9175e"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in x else (fun@? [?] (z : Bool@?) => z) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rapp"]
- id: "run-93dd9558d905"
  op: "run"
  args: ["((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) ((fun@? [?] (z : Bool@M) => true@?) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7aad416e1776"
  op: "run"
  args: ["(let x = (fun@L [?] (x : Bool@?) => x) false@M in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-e78eb7804f90"
  op: "run"
  args: ["(let x = (fun@L [?] (x : Bool@?) => x) false@M in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rlet"]
- id: "run-b09ddab69457"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L [?] (y : Bool@?) => x) false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rgerr"]
- id: "run-3913091c16a9"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-91d9a8c8523e"
  op: "run"
  args: ["if false@L then true@L :: Bool@M :: Bool@? else fun@? [?] (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-6ac35c5da2d8"
  op: "run"
  args: ["if fun@? [?] (z : Bool@?) => true@? then (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-efff7205cbf3"
  op: "run"
  args: ["if fun@? [?] (z : Bool@?) => true@? then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-ec9b27441898"
  op: "run"
  args: ["let x = fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@M) => true@?) :: Bool@? -[?]->@? Bool@?)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c781641997a8"
  op: "run"
  args: ["if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => false@? else fun@? [?] (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "typecheck-1545f0dbc94b"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@M Bool@?) => fun@L [?] (y : Bool@L -[?]->@M Bool@?) => if true@? then x else y"]
  result: "(Bool@? -[?]->@M Bool@?) -[?]->@L (Bool@L -[?]->@M Bool@?) -[?]->@L Bool@L -[?]->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-33519fd45833"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M -[?]->@M Bool@M) => (fun@M [?] (y : Bool@M) => x) true@M"]
  result: "(Bool@M -[?]->@M Bool@M) -[?]->@L Bool@M -[?]->@M Bool@M"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8cd863920b69"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@? Bool@L -[?]->@L Bool@L) => (fun@M [?] (y : Bool@M) => x) true@M"]
  result: "(Bool@L -[?]->@? Bool@L -[?]->@L Bool@L) -[?]->@L Bool@L -[?]->@? Bool@L -[?]->@L Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-201e2d603dc5"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M -[?]->@L Bool@L -[?]->@H Bool@H) => fun@L [?] (y : (Bool@? -[?]->@? Bool@L -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@M) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-d37ef2c054f2"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@? Bool@?) => (fun@L [?] (y : Bool@?) => x) true@?"]
  result: "(Bool@H -[?]->@? Bool@?) -[?]->@L Bool@H -[?]->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-c4596b057f5e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H) => fun@L [?] (y : Bool@?) => x || y"]
  result: "Bool@H -[?]->@L Bool@? -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-3334b3cff5b4"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@L Bool@?) => fun@L [?] (y : Bool@L -[?]->@L Bool@H) => if true@M then x else y"]
  result: "(Bool@H -[?]->@L Bool@?) -[?]->@L (Bool@L -[?]->@L Bool@H) -[?]->@L Bool@L -[?]->@M Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bec27b308c78"
  op: "typecheck"
  args: ["fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@H Bool@? -[?]->@L Bool@H) => (fun@M [?] (y : Bool@M) => x) true@M"]
  result: "((Bool@? -[?]->@? Bool@?) -[?]->@H Bool@? -[?]->@L Bool@H) -[?]->@L (Bool@? -[?]->@? Bool@?) -[?]->@H Bool@? -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "run-a043e84e5c8c"
  op: "run"
  args: ["if false@M then true@M else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rprot"]
- id: "run-5f76ce281452"
  op: "run"
  args: ["((fun@H [?] (y : Bool@H) => fun@L [?] (x : Bool@H) => fun@L [?] (f : Bool@M) => true@L) :: Bool@H -[?]->@H Bool@M -[?]->@L Bool@L -[?]->@L Bool@L) (false@H :: Bool@?)"]
  result: {type: "Bool@M -[?]->@H Bool@L -[?]->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-55956fd37c55"
  op: "run"
  args: ["if true@L then false@L else false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-true", "Rprot"]
- id: "run-c86125189c49"
  op: "run"
  args: ["(fun@? [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@L) => fun@L [?] (x : Bool@H) => false@? :: Bool@M) ((fun@? [?] (f : Bool@L -[?]->@? Bool@?) => true@L) :: (Bool@L -[?]->@M Bool@?) -[?]->@? Bool@L)"]
  result: {type: "Bool@H -[?]->@? Bool@M", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f99928fadfcc"
  op: "run"
  args: ["(((fun@M [?] (x : Bool@?) => fun@L [?] (f : Bool@L -[?]->@H Bool@H) => false@H) :: Bool@? -[?]->@M (Bool@L -[?]->@H Bool@M) -[?]->@M Bool@?) true@H :: (Bool@L -[?]->@H Bool@M) -[?]->@M Bool@L) ((fun@L [?] (y : Bool@H) => false@L) :: Bool@H -[?]->@L Bool@L)"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2c521909e148"
  op: "run"
  args: ["(if false@M :: Bool@H then fun@? [?] (f : Bool@?) => f else fun@? [?] (y : Bool@?) => y) (true@? :: Bool@M)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "typecheck-a55244d7bc7e"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@?) => f :: Bool@M -[?]->@M Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-49ff4bbdebac"
  op: "typecheck"
  args: ["true@? && (fun@? [?] (y : Bool@?) => false@?) :: Bool@M"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "run-81f9b1203507"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-21558ebf8982"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := true@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7bc0b3f7bceb"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := true@M :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-14e2d64ceeb0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r in s := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-2debd6e03c93"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r in s := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1bc57a5bd501"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := false@M :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-cf1de3dab4f3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-4c93fda5fd14"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := false@L :: Bool@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0e6b85b1dc22"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := false@L :: Bool@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-e15ba5741582"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = r :: Ref@?(Bool@M) in s := false@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-7c632748304d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rdereferr"]
- id: "run-2308c8d106ac"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-26eddda00f95"
  op: "run"
  args: ["let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rdereferr"]
- id: "run-35cf451053b4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-2ef1e3836e7d"
  op: "run"
  args: ["let r = ref[Bool@L] (false@H :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-0a2d8c07babb"
  op: "run"
  args: ["(let r = ref[Bool@M] (true@? :: Bool@M :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-4207531563da"
  op: "run"
  args: ["(let r = ref[Bool@M] (true@? :: Bool@M :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-b6a7070adda6"
  op: "run"
  args: ["(let r = ref[Bool@H] (true@M :: Bool@?) :: Ref@?(Bool@?) in r := true@L :: Bool@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-eb1be48beb2b"
  op: "run"
  args: ["(let r = ref[Bool@H] (true@M :: Bool@?) :: Ref@?(Bool@?) in r := true@L :: Bool@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-1b6fe52ff2d0"
  op: "run"
  args: ["(let r = ref[Bool@H] (false@M :: Bool@?) :: Ref@?(Bool@?) in r := false@M :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-089a7f18b852"
  op: "run"
  args: ["(let r = ref[Bool@H] (false@M :: Bool@?) :: Ref@?(Bool@?) in r := false@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-4df79378be0d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let x = !r in r := true@M :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-8de38ccfb43f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let x = !r in r := true@M :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-339fbd65b744"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r in r := true@H :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-083b33748fea"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let x = !r in r := false@H :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-17ad55943b68"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let x = !r in r := false@H :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-20fea76b6480"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let x = !r in r := true@M :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-960eb7c16688"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let x = !r :: Bool@H in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-e8c0b5e33d3f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let x = !r :: Bool@H in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-430ad101e453"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let x = !r :: Bool@M in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-1c3808ba71d4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let x = !r :: Bool@M in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-d18a3d9cbd75"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let x = !r :: Bool@M in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-b2bdf9a00221"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r :: Bool@M in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-bacaf641dd1a"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let r = ref[Bool@?] x in r := false@? :: Bool@M :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-932d2cae7140"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let r = ref[Bool@?] x in r := false@? :: Bool@M :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-0e52c440dda4"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@M :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-1dd89b187dd4"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-a9a6b2b989ec"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let r = ref[Bool@?] x in r := true@? :: Bool@L :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-9596c890dfc9"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let r = ref[Bool@?] x in r := true@? :: Bool@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-a172af6dea6f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@M :: Bool@?; !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-07f1899cd07f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@M :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-e160b463f960"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@? :: Bool@M :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-ab777e43d937"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@H :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-4dd3c2af9fdb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@M :: Bool@?; !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-949cb40f02ce"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@M :: Bool@?; !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-603c1bc3e823"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@H :: Bool@?) in let s = new (false@L :: Bool@H :: Bool@?) in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-ebcccc70c279"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@H :: Bool@?) in let s = new (false@L :: Bool@H :: Bool@?) in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-27873657f86b"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@?) in let s = new (true@L :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-f05339c86b01"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@?) in let s = new (true@H :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-a3c0da237293"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@? :: Bool@L :: Bool@?) in let s = new (true@L :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-3dfb5e225db2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@L :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-2a9d25cbc87f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-b5c66f089e92"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@H :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-441334cbf83e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-ff238d261f2b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@H :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-fcb6eb71bc03"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@? :: Bool@M :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-be6f3ee8dc07"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@? :: Bool@M :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-19338acc2afb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@M :: Bool@?); set (true@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-ed97b568d8a2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-d8e1001b30aa"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-bafe6e4eeb01"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@M :: Bool@?); set (false@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-a33c203fa904"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@?); set (false@? :: Bool@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-3ef244740e39"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-a4990fd49833"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-491b9268a2af"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@L :: Bool@M :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-208529ffaf99"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@L :: Bool@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-6228b0fb01c3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let unused = r := false@M :: Bool@? in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8f8665d2bf93"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let unused = r := false@M :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-eda76f56db8b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let unused = r := false@L :: Bool@M :: Bool@? in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-4252db8237b7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let unused = r := false@L :: Bool@M :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-00b9b587c86f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let unused = r := true@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-24466cf4a2b6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let unused = r := false@L :: Bool@H :: Bool@? in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1679a326d503"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let unused = r := false@L :: Bool@H :: Bool@? in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-e336a98dc251"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let x = (r := !r ==> (false@? :: Bool@H :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-2c033f0e7412"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let x = (r := !r ==> (false@? :: Bool@H :: Bool@?); true@L) in x && x && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-1442482bace0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (true@L :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-981b44726e2f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (true@L :: Bool@?); true@L) in x && x && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-38bd1829ec3f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let x = (r := !r ==> (true@H :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-b78f8460ac64"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let x = (r := !r ==> (true@H :: Bool@?); true@L) in x && x && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-27ec667501a9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-45f0c150f0a3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-d4f97fff6a0d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@? :: Bool@M :: Bool@?; true@L) && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-e9fb26aa949e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@? :: Bool@M :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-829f2188a4f9"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@L :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-b6679b98ada3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in (r := true@H :: Bool@?; true@L) && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-7a762811f398"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in (r := true@H :: Bool@?; true@L) && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-d8469c87d576"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in (r := false@L :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-3840d40d43f9"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-19b299bd0d18"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-65baaca19e7a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in !r ==> (r := true@H :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-aaf0ad3e1d57"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in !r ==> (r := true@H :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-88800c63f9ef"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-53efe8a3e38c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in !r ==> (r := true@L :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-badc100df296"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in !r ==> (r := true@M :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-52bcc5534636"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in !r ==> (r := true@M :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-d1f00f138544"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in false@L && (r := false@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-95a35e80fd8a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in false@L && (r := true@? :: Bool@M :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-d4aa1e75ac95"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in false@L && (r := true@? :: Bool@M :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-81c4f62ab314"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in false@L && (r := true@? :: Bool@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-b614d7564a81"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in false@L && (r := false@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-491bfc43595d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in false@L && (r := false@H :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-f6d6b3e7905f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (r := false@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-93212e3dea0a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := false@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-f85d2c5478e8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-0b1e29302c65"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-19290a12e8e2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in (r := true@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-00590fbedffc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := true@L :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-499227294db8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (r := true@L :: Bool@L :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-cee4e56932c6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := true@L :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-708c71565279"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in (r := false@M :: Bool@?; r) := !r; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-d61fb574c6ce"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in (r := false@M :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-a6809028f00d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@L :: Bool@? then r else r) := (r := true@? :: Bool@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-0c0a582d1383"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@? :: Bool@H :: Bool@? then r else r) := (r := false@L :: Bool@?; true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rupgrade"]
- id: "run-952ac64b73b6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if true@L :: Bool@? then r else r) := (r := false@? :: Bool@M :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-6cb8abe4c236"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@? :: Bool@L :: Bool@? then r else r) := (r := true@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-1ae27018ef4e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (if true@L :: Bool@? then r := true@? :: Bool@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-d0ca64aca0d4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (if true@L :: Bool@? then r := true@? :: Bool@H :: Bool@? else unit@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-f911f3908cb8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (if false@L :: Bool@? then r := false@H :: Bool@? else unit@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-fd21ef83145a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (if false@L :: Bool@? then r := false@H :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-4d80962709bd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if false@H :: Bool@? then r := false@L :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-4655664963d8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r := true@? :: Bool@L :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-55a5ad83cb31"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r := true@? :: Bool@L :: Bool@? else unit@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-bbea8b7d7d66"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in (if false@M :: Bool@? then unit@L else r := true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-e0302d06c36f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in (if false@M :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-8a213024830f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@L :: Bool@L :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-19ec2ef52af8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@M :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-9d74ebbf3284"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@M :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-641862f6db37"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-4ae2b16a635e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if true@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-f945df1587bc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if true@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-39f7c9e0bd25"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-3513c8cb75b1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-2e3f7434d9fd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@? then if false@L :: Bool@? then r := true@L else r := false@L else if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-1ef07372ee3f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@? :: Bool@M :: Bool@? then if false@L :: Bool@H :: Bool@? then r := true@L else r := false@L else if false@L :: Bool@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-0f71d48ac6d8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in (if true@L :: Bool@? then if true@H :: Bool@? then r := true@L else r := false@L else if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-63ac86ac8f06"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@L :: Bool@? then if false@H :: Bool@? then r := true@L else r := false@L else if false@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-3250d698ea6d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@L :: Bool@? then if false@H :: Bool@? then r := true@L else r := false@L else if false@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-a412f961dd3a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in (if false@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-517b7e12402e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@? :: Bool@H :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-1e617770097e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@L :: Bool@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-d510483f9c5b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-c6c334f2a35d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in (if false@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-04aa2e85ba54"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-2eb84642e04c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-03593ebc6853"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in (if false@? :: Bool@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-4fd57b2af7c9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-71347e0cb920"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if true@H :: Bool@? then r else r) := true@M :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-ab2a7c1f825b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if false@L :: Bool@? then r else r) := false@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-0c3dfa933327"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then r else r) := false@? :: Bool@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-093bd8f76258"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then r else r) := false@? :: Bool@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-3916aec8ca8e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@L :: Bool@? then r else r) := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-00cb0fd990bb"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-330fbfff8368"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1538608e627c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fee28bba3184"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in r :: Ref@M(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a2c4879e7158"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in r :: Ref@M(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-37712db1b158"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-5d7545640f30"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if true@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassignerr"]
- id: "run-561fdaa7706f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-5b8978a6dce2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-ee8cb22bf713"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in (if true@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-3e77f900ea61"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-f4eeaa964c81"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-732a80577a66"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (if false@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassignerr"]
- id: "run-0f4d82e77586"
  op: "run"
  args: ["(let r = ref[Bool@M] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-da631dc4b26a"
  op: "run"
  args: ["(let r = ref[Bool@M] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-a36a8a52379e"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-69ccf1e6dafd"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-3756e3427d5e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in !(if true@L :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-aa953ec922c6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in !(if true@L :: Bool@? then r else r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-11ae7186bd5a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !(if true@M :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-03a7448068a3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !(if true@M :: Bool@? then r else r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-8ee4306d82e5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !(if false@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-731a008b1f4c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !(if false@H :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-cd182bfe8b2f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in !(if true@? :: Bool@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-ba8df66857b4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in !(if true@? :: Bool@H :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-916a5850f6b1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = ref[Bool@?] true@L in (if true@L :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot"]
- id: "run-7d73b7ecb921"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = ref[Bool@?] true@L in (if true@L :: Bool@? then s := !r else s := !r); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-c49efc0828ac"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = ref[Bool@?] true@H in (if false@M :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-d91b08253d3f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = ref[Bool@?] true@H in (if false@M :: Bool@? then s := !r else s := !r); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-c7d16a8860c4"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] true@L in (if false@? :: Bool@H :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-47e824aad95f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if false@? :: Bool@L :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-e119b781d126"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if false@? :: Bool@L :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-588290e26dcc"
  op: "run"
  args: ["!(if true@? :: Bool@M :: Bool@? then ref[Bool@?] (true@L :: Bool@H :: Bool@?) else ref[Bool@?] (true@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-e925dd2a9518"
  op: "run"
  args: ["!(if true@? :: Bool@M :: Bool@? then ref[Bool@?] (true@L :: Bool@H :: Bool@?) else ref[Bool@?] (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-c1feb361324b"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (false@L :: Bool@M :: Bool@?) else ref[Bool@?] (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-441707845537"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (false@L :: Bool@M :: Bool@?) else ref[Bool@?] (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-6e4adf367003"
  op: "run"
  args: ["!(if false@L :: Bool@M :: Bool@? then ref[Bool@?] (false@M :: Bool@?) else ref[Bool@?] (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-6d0b4ffda964"
  op: "run"
  args: ["!(if false@L :: Bool@M :: Bool@? then ref[Bool@?] (false@M :: Bool@?) else ref[Bool@?] (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-52cacaf11816"
  op: "run"
  args: ["!(if false@L :: Bool@? then ref[Bool@?] (false@L :: Bool@?) else ref[Bool@?] (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-97e9f71554a5"
  op: "run"
  args: ["(if false@? :: Bool@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot"]
- id: "run-e1ba57c38de7"
  op: "run"
  args: ["(if false@? :: Bool@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-4ebb004fecde"
  op: "run"
  args: ["(if true@L :: Bool@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-99b77d2e54ff"
  op: "run"
  args: ["(if true@L :: Bool@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-dbaa0f9b8b1a"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-5b0fc635c230"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-a04b9e281ccb"
  op: "run"
  args: ["(let r = if false@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-8546294b8df0"
  op: "run"
  args: ["(let r = if false@L :: Bool@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-1815cc36e577"
  op: "run"
  args: ["(let r = if false@L :: Bool@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-ce8a7ca8e649"
  op: "run"
  args: ["(let r = if false@? :: Bool@M :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-f4cbea0b6604"
  op: "run"
  args: ["(let r = if false@? :: Bool@M :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-be35207c0090"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-bbd5ee67710c"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-fc19121f4488"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-01ac55fe7749"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@H [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-16525813e328"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-822a7a093213"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-b67160e564c7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-c635d1408afd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-604d3bc5dae7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in let f = fun@M [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-a7ed30243c4f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let f = fun@H [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-d134db6b1558"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-53f87ef580ab"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@H :: Bool@? then f true@L else f false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rupgrade"]
- id: "run-250451ca0263"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@H :: Bool@? then f true@L else f false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-c82a262eecf8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@H :: Bool@? then f true@L else f false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-3363c3d917c9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@M :: Bool@? then f true@L else f false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-fe09e489ccea"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@M :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-80ad6fdc8f52"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-d9b8dc454f50"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f else f) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rupgrade"]
- id: "run-2ecbdbbd4077"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@M :: Bool@? then f else f) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-c34f1c786320"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@M :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-e1c2cd521d5e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-670f358252f0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-3189b24617f4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-d9b929cc3b70"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-ef4cc02ce469"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-e80a79f20c6b"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-ec7d925deba5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-497b4d1bc279"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@?) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-d8e8ac871451"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-67a49a2f5e23"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-71d619670e22"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-caa3266aadd3"
  op: "run"
  args: ["let r = ref[Bool@?] (false@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-654841e42e98"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8d3191ea9af8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-6ba655b876ab"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => x in if false@M :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapperr"]
- id: "run-8986da98ab8b"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => x in if false@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapperr"]
- id: "run-32525a0bb004"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => x in if true@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-522e8790ace8"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if true@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-724669217d05"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@? :: Bool@H :: Bool@? then f true@L else f false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run-3811a037fd0d"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@? :: Bool@H :: Bool@? then f true@L else f false@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-1fbfbca45dfa"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@L :: Bool@H :: Bool@? then f true@L else f false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run-e272381f7ea8"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@L :: Bool@H :: Bool@? then f true@L else f false@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-f2fdfbdcc8cf"
  op: "run"
  args: ["(let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot"]
- id: "run-5686c7bab5e2"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[H]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@? :: Bool@H :: Bool@? then f else f) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-8aa244f1437b"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[H]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@? :: Bool@H :: Bool@? then f else f) true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-c60c6dfe789f"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[M]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@L :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapp"]
- id: "run-eb0800002c4e"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@M :: Bool@? then f else f) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-19b20833ba88"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[M]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@M :: Bool@? then f else f) true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-8105d55448d9"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[M]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@M :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-789e72c65fe0"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-2349af99346f"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-ab20dec5ba02"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-d5f4a37583f1"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef", "Rgerr"]
- id: "run-31907a920870"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-086ef8d05975"
  op: "run"
  args: ["let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rupgrade"]
- id: "run-1a74ae0aa615"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [M] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-60b924c69b04"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [M] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-d7300e6bfc0f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2018c8d0b71b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2dcf769bf8a1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-08b1b211d385"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-15a43ffe49f0"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@M :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-b2bbae24f03a"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@M :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-1c040b1c3292"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@M :: Bool@?) in k := (fun@M [?] (x : Bool@?) => x); !k (true@? :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-835756569c7c"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@M :: Bool@?) in k := (fun@M [?] (x : Bool@?) => x); !k (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-a89dd338103d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@M :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-cfd366169ca2"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@M :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-b8612f33ac23"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@H :: Bool@?) in k := (fun@M [?] (x : Bool@?) => x); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-63c2b90d2367"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@H :: Bool@?) in k := (fun@M [?] (x : Bool@?) => x); !k (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-e0f3c931427f"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if false@H :: Bool@? then k := !k else k := !k); !k (true@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-c93e40e28050"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if true@L :: Bool@? then k := !k else k := !k); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-94ddad8ac102"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if true@L :: Bool@? then k := !k else k := !k); !k (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-5762d8bfc89c"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-a342f3fc5780"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-9c2634f8cce2"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if true@L :: Bool@M :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-b4e04089f56b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if true@L :: Bool@M :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-c3a66ebe7794"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-8b0b8bf885a8"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-945ed6cb2b73"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-924df3ed122e"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-595e52f62535"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-f61f3df5140a"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@M -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-c4f2897e3217"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@M -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-9f35404ac235"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@L :: Bool@M :: Bool@?); !k (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-bcbe6e7a9b29"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@L :: Bool@M :: Bool@?); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b8585ed940ad"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@? :: Bool@H :: Bool@?); !k (false@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-7fc802cbd502"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@? :: Bool@H :: Bool@?); !k (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e9c1b4a02f58"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@M :: Bool@?); !k (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-67bc14c171f2"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@M :: Bool@?); !k (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-fe8ea0ed76e6"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@? :: Bool@M :: Bool@?); !k (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-a022ec3d421c"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@? :: Bool@M :: Bool@?); !k (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-25a76414e592"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@? :: Bool@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-4c96213c8250"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@? :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-1d069491cbad"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-92baf12c86a7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@M :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-82d1903c4809"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@M :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-d6670c001a30"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-02afe6f6b029"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@M :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-f2b96eda409c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-6aee86a10fc1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := true@H :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-ed4f6fccc395"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := true@H :: Bool@?; !(!h)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-50322926b5b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@M :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-03caf592aab7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@M :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-e2df4a6248f2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@H :: Bool@? then r else r) in !h := false@? :: Bool@H :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-4981748faa38"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@H :: Bool@? then r else r) in !h := false@? :: Bool@H :: Bool@?; !(!h)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-d2388a4c0bd0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@M :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@H :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rupgrade"]
- id: "run-e5b46e26c79f"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@? :: Bool@M :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-b1bcf05cf71f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@M))) := false@L :: Bool@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-fa7abe562444"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@? :: Bool@M :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-4b6108397b36"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@? :: Bool@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-98bbb0de3e17"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@M))) := false@? :: Bool@M :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-ab7595607df3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@M))) := false@? :: Bool@M :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-c1290eb75c43"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@L :: Bool@? then unit@L else unit@L) in !u) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-d116297aa496"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@? then unit@L else unit@M) in !u) :: Unit@M"]
  result: {type: "Unit@M", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-394afd83b5de"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@? then unit@L else unit@M) in !u) :: Unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-70a4b6500989"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@H :: Bool@? then unit@L else unit@M) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-fe4f4fbb3765"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@H :: Bool@? then unit@L else unit@M) in !u) :: Unit@M"]
  result: {type: "Unit@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-73b098170ff0"
  op: "run"
  args: ["(let u = ref[Unit@?] (if false@? :: Bool@H :: Bool@? then unit@L else unit@H) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-false", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-542addc1397b"
  op: "run"
  args: ["(let u = ref[Unit@?] (if false@? :: Bool@H :: Bool@? then unit@L else unit@H) in !u) :: Unit@M"]
  result: {type: "Unit@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-false", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-f72425c544a0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in if false@H :: Bool@? then r := true@L else r := false@L"]
  result: {type: "Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-deac23529923"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@M :: Bool@?) in if true@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot"]
- id: "run-eea547924cd0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in if true@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot"]
- id: "run-6a8c28975384"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-d4706fc07903"
  op: "run"
  args: ["(if true@L :: Bool@? then ref[Bool@M] (true@L :: Bool@?) else ref[Bool@M] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@M)"]
  result: {type: "Ref@L(Bool@M)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-7d184b54c9e0"
  op: "run"
  args: ["(if true@L :: Bool@? then ref[Bool@M] (true@L :: Bool@?) else ref[Bool@M] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@?(Bool@H)"]
  result: {type: "Ref@?(Bool@H)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot", "Rgerr"]
- id: "run-89fddfd00122"
  op: "run"
  args: ["if false@L :: Bool@? then ref[Bool@H] (true@L :: Bool@H :: Bool@?) else ref[Bool@L] (true@? :: Bool@H :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-560c139857fe"
  op: "run"
  args: ["(if false@? :: Bool@L :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@L] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@L)"]
  result: {type: "Ref@L(Bool@L)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rref", "Rprot"]
- id: "run-ede8e88eddf0"
  op: "run"
  args: ["(if false@? :: Bool@L :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@L] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@?(Bool@H)"]
  result: {type: "Ref@?(Bool@H)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rref", "Rprot", "Rgerr"]
- id: "run-143db1365242"
  op: "run"
  args: ["if false@L :: Bool@L :: Bool@? then ref[Bool@H] (false@L :: Bool@?) else ref[Bool@M] (false@H :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-198993ad2625"
  op: "run"
  args: ["((if true@L :: Bool@? then ref[Bool@L] true@L else ref[Bool@L] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rlet"]
- id: "run-3330e7a17e2c"
  op: "run"
  args: ["((if true@? :: Bool@M :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rlet"]
- id: "run-59a6199dcb7b"
  op: "run"
  args: ["((if false@H :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-d97f22a64a6c"
  op: "run"
  args: ["(if true@L :: Bool@H :: Bool@? then ref[Bool@L] true@L else ref[Bool@L] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rreferr"]
- id: "run-c6b0eb3d5803"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := false@M :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-9b7f9b950d36"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := false@L :: Bool@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-9b367a933fb2"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := true@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-35cf6fdeaf44"
  op: "run"
  args: ["(let r = ref[Bool@M] true@L :: Ref@?(Bool@?) in r := true@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-423c8172c664"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@M)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@M] true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapp", "Rprot"]
- id: "run-c9545154d52a"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@M)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@H] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-b1afdba61ede"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@H)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-b8f77ed322d2"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@M)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-1c3235c2596b"
  op: "run"
  args: ["(fun@L [M] (r : Ref@M(Bool@?)) => if false@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@M(Bool@L) -[M]->@L Unit@L"]
  result: {type: "Ref@M(Bool@L) -[M]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-78c4b8a7a37a"
  op: "run"
  args: ["(fun@L [M] (r : Ref@M(Bool@?)) => if false@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[H]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[H]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-41cf17fc7f7b"
  op: "run"
  args: ["(fun@L [H] (r : Ref@H(Bool@?)) => if true@? :: Bool@M :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[H]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-33f361898f9b"
  op: "run"
  args: ["(fun@L [L] (r : Ref@L(Bool@?)) => if false@? :: Bool@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@L(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@L(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-c85374fa18a6"
  op: "run"
  args: ["(fun@L [L] (r : Ref@L(Bool@?)) => if false@? :: Bool@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[M]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[M]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-1e7a2fd467e1"
  op: "run"
  args: ["(fun@L [L] (r : Ref@H(Bool@?)) => if true@L :: Bool@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-b2a0f814aa94"
  op: "run"
  args: ["(fun@L [L] (r : Ref@H(Bool@?)) => if true@L :: Bool@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[M]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[M]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-288fdcd84dff"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@L :: Bool@M :: Bool@?) (true@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-319949baa250"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@L :: Bool@M :: Bool@?) (true@L :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d971f2ea805f"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@L :: Bool@L :: Bool@?) (true@L :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a87b49c5fca2"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (true@L :: Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a416def626d6"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@M :: Bool@?) (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-235a9bfd9fb5"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@M :: Bool@?) (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fc162908e655"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@H :: Bool@?) in let b = k (true@? :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-69458a28ee24"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@H :: Bool@?) in let b = k (true@? :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-db0c718654fa"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (false@L :: Bool@H :: Bool@?) in a (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e4d3497cfd06"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (false@L :: Bool@H :: Bool@?) in a (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-79f10c79677a"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (true@H :: Bool@?) in a (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9ebdab2507a9"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (true@H :: Bool@?) in a (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fa5222071e8d"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0be9d9362180"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@M :: Bool@?) in a (b (false@? :: Bool@M :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e90894e9cf7f"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@M :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-07de79e9dcae"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (true@L :: Bool@M :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3fa3a0931534"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (true@? :: Bool@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3a397c9e5ea2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-45d5bca3aad7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3822c7e51a15"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-caeb2f2b51f7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a27f43f167e8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-21c426c54b78"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3491a1a0de77"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@H :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-09e0405b8f16"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@H :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f86336fdfc23"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@L :: Bool@?) in let b = f (true@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e877837b9186"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@H :: Bool@?) in let b = f (true@? :: Bool@M :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-cc4835b7530f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@H :: Bool@?) in let b = f (true@? :: Bool@M :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-42afec841df4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@H :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c7abb35bd668"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@H :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6ed313c0a99e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (true@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9a061d0f2f00"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (false@L :: Bool@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-faaf0a905deb"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (false@L :: Bool@M :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-ba748d52b67a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (false@M :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-16e1af892f69"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@H :: Bool@?) in f (f (false@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-8242e6f99ec1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8c6b78855301"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@L :: Bool@?) in f (f (true@? :: Bool@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-ab1aa3f9b6bf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@M in let a = f (false@L :: Bool@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-53ba3aa56ce9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@M in let a = f (false@L :: Bool@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3157a7f68d0d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-fc41a31793fb"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0ad5956ed757"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@M in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-78d72fef6e4a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@M in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fe987d31b7d9"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@M in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-cf9ec4e1a78b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6e4a501d8a54"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-27a91978d3df"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-85090e17c10b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-71024be18a71"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c8d96b6b239e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@? :: Bool@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-31c900db55dd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@M :: Bool@?) in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-fb108b390936"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-96a5a4d250dd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-7193871a56b3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-f42225dd00a7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-5dedb41ac6aa"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-93b41a3df7f8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@M :: Bool@? in let a = f (false@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-398719bc47dd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@M :: Bool@? in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-43a08bce0204"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@H :: Bool@? in let a = f (false@M :: Bool@?) in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-8ef80d3cdfcc"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@? :: Bool@M :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-9ff4ee009faa"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@? :: Bool@M :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-99f9085bc0ca"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@M :: Bool@?) in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-581eee7c4e1e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-15b4330b7581"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@H :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-898d7d4f5da0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@H :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-be2ae8a82453"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-6a5334a6fae3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ab618e8b1bed"
  op: "run"
  args: ["let x = true@L :: Bool@H :: Bool@? in let y = x :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-3a6280ba5ed8"
  op: "run"
  args: ["let x = false@? :: Bool@M :: Bool@? in let y = x :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-06437e1f4816"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = x :: Bool@H in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-938d013abda5"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-7b8c7c1d5041"
  op: "run"
  args: ["(let x = false@? :: Bool@M :: Bool@? in let y = x :: Bool@H in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-09db358be2e7"
  op: "run"
  args: ["(let x = false@? :: Bool@M :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-bf98b82d6270"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-4e7ffae5375a"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-661fa8271b58"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-5d8c9d230a09"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = if true@? :: Bool@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-84b49a13b065"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@L :: Bool@H :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-44d8a556fcb1"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@L :: Bool@H :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-a177171fa926"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = x && (false@L :: Bool@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-1c57fd8012e8"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = x && (false@L :: Bool@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-3cee4ca141cb"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-cf42c38b658b"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-57703cbedf75"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c6652c63bef0"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (true@L :: Bool@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-15de16f0ed5e"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (false@L :: Bool@H :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-69bbb0c5e546"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (false@L :: Bool@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-696da61e2d7e"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let y = (false@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-b2ebdfd9709d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (true@M :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-78a8411783a7"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (true@M :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-076bd1096862"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-4986623342ed"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-d6e6e5f79778"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (true@L :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-b669fef171e1"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-6f3d010b7c0b"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-89ccc065c3f6"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-dc051ef86440"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-90060a4651d5"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = (fun@L [?] (z : Bool@M) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c3a9e20c317b"
  op: "run"
  args: ["let x = true@M :: Bool@? in let y = (fun@L [?] (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-8860129b2adb"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L [?] (z : Bool@M) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-d245959fb0bd"
  op: "run"
  args: ["(let x = false@? :: Bool@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-1654f45b8bc5"
  op: "run"
  args: ["(let x = false@? :: Bool@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-6a0bbe349d91"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-3568909899f9"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-e3eaa8f437a6"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9d51e9fc03b0"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-07b5b5717cc9"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-71c2f323e286"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-310a68d5396d"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (false@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-e1b977c8fffa"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@? :: Bool@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-bbfbaedec5c0"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@M :: Bool@? then t true@L else t false@L in t (true@? :: Bool@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-e96d5c4b63c1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@M in f (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4eb7bd22e862"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@M in f (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6da8d8fb6d97"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3db8d52b9f26"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@H in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4824387943f5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@H in f (false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ca6f951a85d2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@H in f (false@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a9954071a270"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2a260c683824"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-67885af91864"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-198eb1edc645"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb5400e0da2a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-ab3f8a457987"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-8c15c6c43099"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@? :: Bool@H :: Bool@? then f else f in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-b89c714c3e09"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@? :: Bool@H :: Bool@? then f else f in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-f0060e4da4db"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-f1fe98d94b71"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-5dda8b318a65"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5f38f5ac651d"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-60ca95c18809"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f06e31892f42"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9eb6630905e3"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-222bffcefc48"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-76259d677a6e"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-fd56096cbc29"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-622e4d1c966a"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-fedefec3ec6f"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-ede79b1aefbc"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d015daae7f75"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b5c3b110d616"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@M :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@L :: Bool@M :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-56072b1439d1"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@M :: Bool@?) in call (fun@M [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b88e4a116d04"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@M :: Bool@?) in call (fun@M [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-07960aacafc1"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@M [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-41a3c5472178"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@M [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e273389ed2a5"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ae212671c31a"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9639ed394209"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2cd74d821728"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c62422dc6e36"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@M) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f16983a1987b"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6dc53d297cd7"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-3d924ab9b218"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-fdc9d6a9e3c3"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7f2465179e2c"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d9292517de47"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (true@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7c9fc4619cfb"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f09edd2ec789"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8fd256053c35"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@L) => x) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-68fff2dc34d4"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@M :: Bool@?))) (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-cc90421f5d38"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@M :: Bool@?))) (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-c340220c6a0d"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-bde879ef7a0b"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f8e2f6db46c2"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@M :: Bool@?))) (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-e91b217c9e4f"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@M :: Bool@?))) (true@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-3658af14fbe4"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?))) (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-02879d37358b"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?))) (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-467878d02370"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-6f0536eb9aac"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7ab92d3ff319"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c2f56cb2dd52"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fc41c65509ba"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@? :: Bool@M :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-18aca5383337"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@? :: Bool@M :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c0252df754ab"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a61263cf9e29"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@M :: Bool@?) && g (false@L :: Bool@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-775076461a40"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@M :: Bool@?) && g (false@L :: Bool@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6d77aa2b58e3"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@?) && g (false@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-97cd76027f16"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@?) && g (false@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-95be18e0398a"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@L :: Bool@?) && g (false@? :: Bool@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-759c4a171f07"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@L :: Bool@?) && g (false@? :: Bool@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-27bbc14526b4"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (false@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-b1022be052bd"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (false@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-55752f57074a"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-064e804cff76"
  op: "run"
  args: ["(let unused = true@? :: Bool@M :: Bool@? :: Bool@H in true@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-15c589664ee6"
  op: "run"
  args: ["(let unused = true@? :: Bool@M :: Bool@? :: Bool@H in true@? :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-18f8a50b046f"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in true@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-7f250318562e"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in true@? :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-45367d15f22a"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@M in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-b7ba466e33f4"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@M in true@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-674381d38443"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-61100c58bfc0"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@L :: Bool@H :: Bool@?) (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-93db90e910a6"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@L :: Bool@H :: Bool@?) (false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-acb68f39b9e2"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@M) => true@? :: Bool@M :: Bool@?) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-e8121ab3823e"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => false@H :: Bool@?) (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bcd686838207"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => false@H :: Bool@?) (false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f46a879d8f4a"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@M :: Bool@? :: Bool@L in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-763481b94bad"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@M :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-7fa9a3b1a9fc"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@M :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rgerr"]
- id: "run-c683bc67a944"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@? :: Bool@L :: Bool@? :: Bool@M in true@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-362a9d71baee"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@? :: Bool@L :: Bool@? :: Bool@M in true@L :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-a3c292f4f71d"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@L :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-cdd3fa296d7f"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@L :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rgerr"]
- id: "run-e242ef38a02e"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = let x = true@? :: Bool@L :: Bool@? in x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-31f903e9d3b6"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = let x = true@? :: Bool@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-932fbb954a34"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-8640fc43d2ac"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-1a70934000fb"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ad29633a5b30"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@M :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-07191186d70d"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@H :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-da98c89581b0"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-38a91a84d3c8"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-eea67986d597"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@? :: Bool@M :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-14f12bd78bf2"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@? :: Bool@M :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5aa0516a8ed0"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-657ca4329131"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-8633c122d95f"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@? :: Bool@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-61d831e214ff"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@? :: Bool@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-7992b62b6c57"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f168bb670e4a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9cc13edcf53d"
  op: "run"
  args: ["(let X = true@? :: Bool@L :: Bool@? in let x = false@L :: Bool@? in X) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-1b43b3cae1c7"
  op: "run"
  args: ["(let e = true@H :: Bool@? in let \"é\" = false@L :: Bool@? in e) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-177062113f4d"
  op: "run"
  args: ["(let e = true@H :: Bool@? in let \"é\" = false@L :: Bool@? in e) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-e59fff079fa0"
  op: "run"
  args: ["(let value = false@L :: Bool@L :: Bool@? in let Value = true@L :: Bool@H :: Bool@? in value) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bf840ab7cce0"
  op: "run"
  args: ["(let Value = false@M :: Bool@? in let value = false@L :: Bool@? in Value) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-fcbce2bd3bf7"
  op: "run"
  args: ["(let Value = false@M :: Bool@? in let value = false@L :: Bool@? in Value) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-8d57bbbf55c1"
  op: "run"
  args: ["(fun@L [?] (self : Bool@?) => fun@L [?] (this : Bool@?) => self) (false@M :: Bool@?) (false@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-abcffe9e4475"
  op: "run"
  args: ["(fun@L [?] (self : Bool@?) => fun@L [?] (this : Bool@?) => self) (false@M :: Bool@?) (false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-00283dfcc271"
  op: "run"
  args: ["(fun@L [?] (toString : Bool@?) => fun@L [?] (hasOwnProperty : Bool@?) => toString) (false@? :: Bool@M :: Bool@?) (false@L :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7e0dda82c685"
  op: "run"
  args: ["(fun@L [?] (toString : Bool@?) => fun@L [?] (hasOwnProperty : Bool@?) => toString) (false@? :: Bool@M :: Bool@?) (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c08c1b5496b2"
  op: "run"
  args: ["(fun@L [?] (self : Bool@?) => fun@L [?] (this : Bool@?) => self) (true@L :: Bool@M :: Bool@?) (true@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-75152b1ef1dc"
  op: "run"
  args: ["(fun@L [?] (self : Bool@?) => fun@L [?] (this : Bool@?) => self) (true@L :: Bool@M :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e0330185a291"
  op: "run"
  args: ["(fun@L [?] (\"é\" : Bool@?) => fun@L [?] (e : Bool@?) => \"é\") (false@? :: Bool@H :: Bool@?) (false@? :: Bool@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bcae57095a17"
  op: "run"
  args: ["(fun@L [?] (\"é\" : Bool@?) => fun@L [?] (e : Bool@?) => \"é\") (false@? :: Bool@H :: Bool@?) (false@? :: Bool@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4db6d0152f85"
  op: "run"
  args: ["let x = false@L :: Bool@H :: Bool@? in X"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-47e274c59c6c"
  op: "run"
  args: ["let null = false@H :: Bool@? in None"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-a887d4eccd0f"
  op: "run"
  args: ["let value = false@H :: Bool@? in Value"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-0ef29738ae42"
  op: "run"
  args: ["let this = false@L :: Bool@? in self"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "typecheck-c7aa88d93e53"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-9d2726d65b04"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@M)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-9b1becab9100"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@L(Bool@H)) => r := true@L"]
  result: "Ref@L(Bool@H) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-26caab21a5a8"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@M)) => r := true@L"]
  result: "Ref@L(Bool@M) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-e825f6c8ffb0"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@H(Bool@?)) => r := true@L"]
  result: "Ref@H(Bool@?) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-70a6631de235"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r := true@L"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-7176e986208f"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@H(Bool@M)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-86143f87aaa5"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@H(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-eb390bf3d64b"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@H(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-24cff9ec8786"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@?)) => r := true@L"]
  result: "Ref@M(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-1b13209c524a"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@M(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-3e00dfe624e2"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@H(Bool@M)) => !r"]
  result: "Ref@H(Bool@M) -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-a9ac384fcbac"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => !r"]
  result: "Ref@M(Bool@M) -[L]->@L Bool@M"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-1ca4211df3f4"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@?(Bool@?)) => !r"]
  result: "Ref@?(Bool@?) -[M]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-185f7f647fdd"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@H(Bool@H)) => !r"]
  result: "Ref@H(Bool@H) -[H]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-ffa7faf651a2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => !r"]
  result: "Ref@M(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-169c1d4e7d66"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@M(Bool@?)) => !r"]
  result: "Ref@M(Bool@?) -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-b1e582fe4524"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@?)) => !r"]
  result: "Ref@M(Bool@?) -[L]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-d2f8ad0f94ee"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@H(Bool@L)) => !r"]
  result: "Ref@H(Bool@L) -[M]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-4b95b1ed4b74"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@M)) => !r"]
  result: "Ref@L(Bool@M) -[H]->@L Bool@M"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-7a2e42380f50"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => !r"]
  result: "Ref@L(Bool@M) -[L]->@L Bool@M"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-950daaa5d62c"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M) => ref[Bool@H] x"]
  result: "Bool@M -[?]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-728574cfab06"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-42a5e2b240a1"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@?) => ref[Bool@H] x"]
  result: "Bool@? -[H]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-5553430453ff"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-a621b152a90e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-dd0023076b9e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@M] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-de3ea7a8f96d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@M] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@M)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-dde389313e22"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@L) => ref[Bool@M] x"]
  result: "Bool@L -[M]->@L Ref@L(Bool@M)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-b187cdc757a6"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L) => ref[Bool@?] x"]
  result: "Bool@L -[?]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-e8c6a6f2267c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[H]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-2a4c5f8327ee"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@H] x"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-afa107ff0520"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-0ae74c2b17ba"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-ee1f1c0ba53b"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[M]->@L Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-346e1dc425dc"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[L]->@M Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-5b3901910c3c"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-ea5d0f33e7f6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@M Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-1b4205b8e3a7"
  op: "typecheck"
  args: ["fun@L [M] (f : Bool@H -[M]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[M]->@L Unit@L) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-b4a9fb60316e"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-a918f23a5b92"
  op: "typecheck"
  args: ["fun@L [M] (f : Bool@H -[H]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@L Unit@L) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-a03356511b21"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[?]->@H Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@H Unit@L) -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-541d08d2e375"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[M]->@M Unit@L) => f true@L"]
  result: "(Bool@H -[M]->@M Unit@L) -[L]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-fd2fcec7d70a"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[H]->@H Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@H Unit@L) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-9a4d6ae7abf2"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-4249d8f3726c"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@H) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-c5045874c4cd"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@L -[H]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-fcab7644a15a"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M) => if x then ref[Bool@M] true@L else ref[Bool@M] false@L"]
  result: "Bool@M -[?]->@L Ref@M(Bool@M)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-dec2033a0a8b"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@H) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-c6e8b0b6aa49"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@? -[?]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-fbb67dccc4b7"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@H) => if x then ref[Bool@M] true@L else ref[Bool@M] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-10308e76b705"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@L -[?]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-839100fe76aa"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@M) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@M -[M]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-e323e65dd607"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-213d08932e53"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@L) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@L -[M]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-4caf64b1f7ba"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f11a356dfae2"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@M) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-3d97afc0a350"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [M] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H) -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-2907c5e217ea"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [M] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@H) -[M]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-b2759f24e532"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [?] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-aac2233d5352"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-32b36dd5c351"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [?] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-a25c86bb5729"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [L] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-997a43171218"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [L] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-5ccaad6a9c1b"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [L] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@?) -[L]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-d9bf8e754b48"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [H] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-18ce00c9058b"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-b4e457da4a78"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-49dc36411c0d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@H)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-45ad441de8ac"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [M] (r : Ref@L(Bool@M)) => if x then unit@M else let y = x in r := true@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@M) -[M]->@L Unit@M"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-ebe6dd261d6c"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@H)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-4412bb9cb612"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [M] (r : Ref@L(Bool@M)) => if x then unit@M else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-ff995afc740f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [?] (r : Ref@L(Bool@M)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@M) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-04b13c711eb3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@H)) => if x then unit@M else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[M]->@L Unit@M"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-67944ee4e42a"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-278c3b3424ce"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [?] (r : Ref@L(Bool@L)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-232d59815ec3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@L)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-d03ecff433d9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => r := true@?"]
  result: "Ref@H(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-dbc0e3021b5f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@?"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-6367fe7146fd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@M"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-953032be1e9a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r := true@?"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-d7c13974cda9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-be634d158731"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r := true@H"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-32487202b333"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@L"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-35381730afce"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-9cce3c42b6ac"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r := true@M"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-8234e9ada5f9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => r := true@M"]
  result: "Ref@L(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-e72a6b2d3fbd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => r := true@H"]
  result: "Ref@H(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-daff8f85848a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r :: Ref@H(Bool@M)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-fb6bb569a649"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => r :: Ref@H(Bool@M)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-bdcf39505a38"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r :: Ref@H(Bool@M)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-cf63b58e9b16"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => r :: Ref@H(Bool@?)"]
  result: "Ref@M(Bool@M) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-6ada6efdb823"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-6de2499c0e4b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@?)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-234c7596ec70"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r :: Ref@H(Bool@L)"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a65842e69592"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r :: Ref@H(Bool@L)"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2633b4495093"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ee667e7a136e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@M)) => r :: Ref@H(Bool@M)"]
  result: "Ref@H(Bool@M) -[L]->@L Ref@H(Bool@M)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0e9aebb2ed85"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => let s : Ref@L(Bool@L) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-c38a54ac861a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => let s : Ref@?(Bool@H) = r in s"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9dd1602a997a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => let s : Ref@M(Bool@M) = r in s"]
  result: "Ref@?(Bool@M) -[L]->@L Ref@M(Bool@M)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f4a3d4b8c85e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => let s : Ref@L(Bool@L) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-bedb2c9cc363"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => let s : Ref@L(Bool@M) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-578b3053e65c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => let s : Ref@M(Bool@H) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-93286c32dd0d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => let s : Ref@M(Bool@L) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-b887dd6ab677"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => let s : Ref@M(Bool@H) = r in s"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-450d7983bf02"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => let s : Ref@L(Bool@?) = r in s"]
  result: "Ref@?(Bool@?) -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-84feb66afe70"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => let s : Ref@?(Bool@M) = r in s"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@?(Bool@M)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3a95e404e93f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@?)) => let s : Ref@M(Bool@?) = r in s"]
  result: "Ref@M(Bool@?) -[L]->@L Ref@M(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2b1effbd7039"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => (fun@L [H] (s : Ref@M(Bool@?)) => s) r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@M(Bool@?)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-d1ef0cdf1d6d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => (fun@L [H] (s : Ref@L(Bool@L)) => s) r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-653ef7e2da71"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => (fun@L [H] (s : Ref@H(Bool@H)) => s) r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-9fec354bbd4f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => (fun@L [H] (s : Ref@?(Bool@M)) => s) r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@?(Bool@M)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-c1eedf46937e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => (fun@L [H] (s : Ref@M(Bool@?)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-21e24e91a3d0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => (fun@L [H] (s : Ref@M(Bool@L)) => s) r"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@M(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-b02ff808c78b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => (fun@L [H] (s : Ref@H(Bool@L)) => s) r"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-71868b1a96ab"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => (fun@L [H] (s : Ref@L(Bool@H)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-a71a5af52721"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => (fun@L [H] (s : Ref@M(Bool@M)) => s) r"]
  result: "Ref@?(Bool@M) -[L]->@L Ref@M(Bool@M)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-23da61a51003"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => (fun@L [H] (s : Ref@?(Bool@L)) => s) r"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-0ed084bb9263"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => (fun@L [H] (s : Ref@L(Bool@H)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-29de50da268e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@M)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-4406f9014ad0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-fce4ff4116f8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (s : Ref@L(Bool@M)) => if true@L then r else s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@M) -[L]->@L Ref@L(Bool@M)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b3d70eed96cc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@M(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-be19592b4a49"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-6aec8a083260"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@L(Bool@M)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-de0b72f00d93"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@M(Bool@H) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-79573776d1cf"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@M)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-41bfdf92db13"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-436a00fe8642"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a2e8be4eb499"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => ref[Ref@M(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-b73882ca7e49"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => ref[Ref@L(Bool@M)] r := r"]
  result: "Ref@L(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-c6d7aed68c87"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-9bd68fdbb540"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@M(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-bcbd7734beea"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => ref[Ref@L(Bool@H)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-fd7907171de4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => ref[Ref@L(Bool@?)] r := r"]
  result: "Ref@?(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-23465ba7ba3a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => ref[Ref@M(Bool@H)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-1a9a9a2f4578"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => ref[Ref@H(Bool@?)] r := r"]
  result: "Ref@H(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-04896324e695"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => ref[Ref@M(Bool@M)] r := r"]
  result: "Ref@L(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-762dfd86a959"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => fun@L [L] (h : Ref@L(Ref@M(Bool@H))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-2637a736c23c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => fun@L [L] (h : Ref@L(Ref@L(Bool@H))) => h := r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Ref@L(Bool@H)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-b01d04de526e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => fun@L [L] (h : Ref@L(Ref@M(Bool@?))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-1a86dbc9165e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@M)) => fun@L [L] (h : Ref@L(Ref@L(Bool@M))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-78071c77c82d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => fun@L [L] (h : Ref@L(Ref@L(Bool@H))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-4eba1e194b93"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@H(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@H(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-5ac5b6952db1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (h : Ref@L(Ref@H(Bool@M))) => h := r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Ref@H(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-73983a20cb77"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@L(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@L(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-ceb5e99cfd42"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (h : Ref@L(Ref@M(Bool@M))) => h := r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Ref@M(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-bf1aeae84097"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (h : Ref@L(Ref@L(Bool@?))) => h := r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Ref@L(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-5144d401588b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@?(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@?(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-567bfbd10297"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[M]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9e80a2b9e14d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[M]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a087b758d8de"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[L]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8c9f48a52f99"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@M Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L (Bool@L -[H]->@M Unit@L) -[L]->@L Bool@L -[M]->@M Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-251bcd7958a9"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2a319936922b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-92ea494e486c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5a36cbff9c19"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-29000e027264"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@? Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[M]->@? Unit@L) -[L]->@L Bool@L -[L]->@? Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ec8f0ded8d17"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L (Bool@L -[M]->@H Unit@L) -[L]->@L Bool@L -[M]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f84d8ca59180"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[H]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bda726785e64"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@H) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@H) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2572f66fd1b0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@?) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@?) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-71b8c73c732f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@?) => f :: Bool@L -[M]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-f5b5c809eaba"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@H) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@H) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-73aa246ae188"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@?) => f :: Bool@L -[M]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@?) -[L]->@L Bool@L -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a2e350d51fef"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => f :: Bool@L -[M]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-65bfda598c1e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => f :: Bool@L -[H]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b88c17fe3e18"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@H) => f :: Bool@L -[H]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@H) -[L]->@L Bool@L -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2a8fa42ec137"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => f :: Bool@L -[M]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9fa42da28859"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[?]->@M Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@M Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-d37fc7397de0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[H]->@M Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[H]->@M Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-f6e4e2a9f65e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[L]->@L Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-0b6a8a967a0e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[M]->@H Unit@L] f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-378364765e5a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[?]->@L Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-ff36ad094d99"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@? Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@? Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-c304501478f4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => ref[Bool@L -[M]->@L Unit@L] f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-7924d287be03"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[L]->@L Unit@L] f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-8da7298af51a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[M]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-9b7a1a956a3e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@M Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@M Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-e130ae251e1b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[M]->@M Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@M Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
