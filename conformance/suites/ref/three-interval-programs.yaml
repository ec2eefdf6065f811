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
- id: "run-79fb471a1363"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7a484cfb091f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := true@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-94348ddbf44b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-6ef9979917cc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-ba5e382062e4"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rdereferr"]
- id: "run-03ce263f3faf"
  op: "run"
  args: ["(let r = ref[Bool@H] (false@M :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8550a9117cb6"
  op: "run"
  args: ["(let r = ref[Bool@H] (false@M :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-d8c21cda9748"
  op: "run"
  args: ["let r = ref[Bool@M] (false@L :: Bool@M :: Bool@?) :: Ref@?(Bool@?) in r := false@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run-591182edbfaa"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let x = !r in r := false@H :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-16caab3beef8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let x = !r in r := false@H :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-3b786f3de895"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r in r := false@L :: Bool@H :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-c1a07ebd1ab3"
  op: "run"
  args: ["let r = ref[Bool@?] (false@M :: Bool@?) in let x = !r :: Bool@L in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-4e29edead756"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r :: Bool@H in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-34e009a46429"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-a4d61233491b"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-73b0c19ecf3d"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-61f030b801bf"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-9c76d6013e9a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@L :: Bool@L :: Bool@?; !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-4e655a7aa5d9"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@L :: Bool@L :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-228dc1147d6e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@M :: Bool@?; !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-c5ed70155ce7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@M :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-50d10478971b"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@M :: Bool@?) in let s = new (true@M :: Bool@?) in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-1ac192289c41"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@M :: Bool@?) in let s = new (true@M :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-dde9563f9e9e"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@L :: Bool@?) in let s = new (true@H :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-6a6b182b8e27"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-cabd4608d509"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@H :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-ecfe0325c651"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@M :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-f64b18b47111"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := true@M :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-7daea2099e75"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@M :: Bool@?); set (true@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-c16c042dc571"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@M :: Bool@?); set (true@H :: Bool@?); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-4ab4ad1b7197"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@H :: Bool@?); set (false@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5ef05d1956ab"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@M :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-d7f5dc1a0530"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@M :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-3f63b78ea4db"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let unused = r := false@? :: Bool@M :: Bool@? in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fef15d9fbef3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let unused = r := false@? :: Bool@M :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-ba16eeb54cad"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let unused = r := false@L :: Bool@M :: Bool@? in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-56d5e95f34d2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let unused = r := false@L :: Bool@M :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-05f6a94aae92"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-ccd181120205"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let x = (r := !r ==> (true@? :: Bool@L :: Bool@?); true@L) in x && x && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-d5126f6a44b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let x = (r := !r ==> (true@? :: Bool@L :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-0142f1b636e4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (r := true@M :: Bool@?; true@L) && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-9c49e24ebb48"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (r := true@M :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-86305d04f103"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := false@? :: Bool@M :: Bool@?; true@L) && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-04660253bd55"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := false@? :: Bool@M :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-1415389ec743"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r ==> (r := false@H :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-87821cd4b672"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r ==> (r := true@M :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-4e4ab5a9acc2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r ==> (r := true@M :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-8d568b01dc63"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in false@L && (r := false@L :: Bool@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-f2d5850b2ecb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in false@L && (r := false@L :: Bool@H :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-c652b6043fb7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in false@L && (r := true@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-10cb5372502f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-7862f81142a7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-d966c63432c8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in (r := true@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-cee4e56932c6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := true@L :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7c46d56df18e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1ce235594dde"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-c8560111772d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then r else r) := (r := true@L :: Bool@?; true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rupgrade"]
- id: "run-54f1206388dd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@? :: Bool@M :: Bool@? then r else r) := (r := true@L :: Bool@?; true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rupgrade"]
- id: "run-fbcbcf73ddd6"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in (if false@L :: Bool@M :: Bool@? then r := true@L :: Bool@? else unit@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-3f030bf17146"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in (if false@L :: Bool@M :: Bool@? then r := true@L :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-74c357318eca"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@? then r := false@H :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-60d19dee702f"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@M :: Bool@? then unit@L else r := true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-724875b48d7d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in (if true@L :: Bool@? then unit@L else r := true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-e9fed6460281"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in (if true@L :: Bool@? then unit@L else r := true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-647aefd38d61"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-cdabe612c7b2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@H :: Bool@?) in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-544bf035266d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in (if true@L :: Bool@M :: Bool@? then if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L else if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rupgrade"]
- id: "run-ef37d86a10c6"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@L :: Bool@? then if false@? :: Bool@H :: Bool@? then r := true@L else r := false@L else if false@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-c9c3897b8925"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-87a50704860c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (if false@L :: Bool@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-73af0dcc7a11"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-0252b702c48d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-9ad66cba56dd"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in (if false@? :: Bool@H :: Bool@? then r else r) := true@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rupgrade"]
- id: "run-4579dcbdfb1a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then r else r) := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-330fbfff8368"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-dcd834ddccdb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-beea30c707fd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if false@? :: Bool@M :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-13e63db6fe3b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-b305af8f4afb"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-4229c5a88019"
  op: "run"
  args: ["let r = ref[Bool@M] true@L in (if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassignerr"]
- id: "run-68772a4e8ecb"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-fadfb3ef926c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in !(if true@L :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-1d3f0cc66181"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in !(if true@L :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-9dd7dd62cc01"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in !(if true@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-4853c180cb4c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in !(if true@H :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-3b54d44f1e7f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if true@L :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot"]
- id: "run-8f5ffb362182"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if true@L :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-728da20aa3b4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if true@M :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot"]
- id: "run-5a2184978c49"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let s = ref[Bool@?] true@H in (if true@M :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-fd3821f7101c"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (false@L :: Bool@?) else ref[Bool@?] (false@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-a9541111cc6b"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (false@L :: Bool@?) else ref[Bool@?] (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-0312183acff8"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (true@? :: Bool@M :: Bool@?) else ref[Bool@?] (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-26221420dc9b"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (true@? :: Bool@M :: Bool@?) else ref[Bool@?] (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-34cdd582237d"
  op: "run"
  args: ["(if true@L :: Bool@M :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-793c4fd2a08d"
  op: "run"
  args: ["(if true@L :: Bool@M :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-72b011ff8d69"
  op: "run"
  args: ["(if false@L :: Bool@L :: Bool@? then !(ref[Bool@M] true@L) else !(ref[Bool@M] false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot"]
- id: "run-57dc6b57fb06"
  op: "run"
  args: ["(if false@L :: Bool@L :: Bool@? then !(ref[Bool@M] true@L) else !(ref[Bool@M] false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-fffc0766629a"
  op: "run"
  args: ["(let r = if true@M :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-35355b6c8795"
  op: "run"
  args: ["(let r = if true@M :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-a04b9e281ccb"
  op: "run"
  args: ["(let r = if false@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-7c8a31857937"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-022fd839a3aa"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1884547fb60b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@M [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-7f8d5fcb9ce3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let f = fun@M [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-907302f66eb8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-cc32e38777b8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@M :: Bool@? then f true@L else f false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-f22f9ae52722"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@M :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-cc1a99b1e783"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-81456858fe1a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@? :: Bool@H :: Bool@? then f else f) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rupgrade"]
- id: "run-218343f7a68d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-c6c53829d953"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [M] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-cceeb456c2f2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-c2f59d589882"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@?) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-116ac72f6c54"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-c4ec68d2d3ef"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-6e0986a69db9"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-585f81bea0ea"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-beda315acadb"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if true@? :: Bool@M :: Bool@? then f true@L else f false@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-7aef7c28824d"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if true@? :: Bool@M :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-50faf5effe6d"
  op: "run"
  args: ["let f = fun@L [M] (x : Bool@?) => x in if true@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapperr"]
- id: "run-f2fdfbdcc8cf"
  op: "run"
  args: ["(let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot"]
- id: "run-2afa26888806"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot"]
- id: "run-deb9d22ea1ca"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@L :: Bool@L :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-0f3392a4e195"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[H]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@M :: Bool@? then f else f) true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-5b545483ebed"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[H]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@M :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-345d753df078"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@? :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-2d6c26a10d8b"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@L :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-29e80e6fa38c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1b2f6d743334"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [M] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-4d2e2ab37677"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@? :: Bool@M :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-09a36985a5d5"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@? :: Bool@M :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-bdb5afdfe819"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in k := (fun@M [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-5b5ad28e014b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in k := (fun@M [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-9d0f0094a7ad"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if true@? :: Bool@H :: Bool@? then k := !k else k := !k); !k (false@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-2417c93ab708"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if false@L :: Bool@? then k := !k else k := !k); !k (false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-5e52b8df3d0d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if false@L :: Bool@? then k := !k else k := !k); !k (false@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-0e43f7e052bd"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-c7e30809cb62"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-ac5dbc1d8643"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-be1993837f09"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@? :: Bool@H :: Bool@?); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-d089786bcc49"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@? :: Bool@H :: Bool@?); !k (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-fc88347d6f8c"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@L :: Bool@H :: Bool@?); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-a956322d3af1"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@L :: Bool@H :: Bool@?); !k (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-82fb5e5bb795"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let s = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a88154553b56"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@? :: Bool@M :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0933470c53b3"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@H :: Bool@? then r else r) in !h := true@M :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rupgrade"]
- id: "run-e6e92d0f49d7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := false@L :: Bool@L :: Bool@?; !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-410df4fb0b4a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-db1c0189d3f4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := false@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-2d5baae9edb7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-7861fc52c129"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@? then unit@L else unit@L) in !u) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-6224fceaa93a"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-e11caceb6a7c"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@M"]
  result: {type: "Unit@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-5eb20279b1e7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-611fb9fa686a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in if true@M :: Bool@? then r := true@L else r := false@L) :: Unit@M"]
  result: {type: "Unit@M", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot"]
- id: "run-a28f53f701d2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in if true@M :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-c27c5e8d76d1"
  op: "run"
  args: ["if true@? :: Bool@M :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@L] (true@L :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rreferr"]
- id: "run-8056928f4bff"
  op: "run"
  args: ["if false@L :: Bool@M :: Bool@? then ref[Bool@L] (true@H :: Bool@?) else ref[Bool@L] (false@L :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-cd04760c472e"
  op: "run"
  args: ["((if true@M :: Bool@? then ref[Bool@M] true@L else ref[Bool@M] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rlet"]
- id: "run-df906d2db952"
  op: "run"
  args: ["((if false@L :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-fb82905e7106"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in r := true@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-3fedb8de5d76"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := false@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-f4299ec65f58"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@L)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@M] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-5ea4f3d1f5e0"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@L)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@H] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-01c37906882f"
  op: "run"
  args: ["(fun@L [M] (r : Ref@M(Bool@?)) => if true@L :: Bool@M :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@M(Bool@L) -[M]->@L Unit@L"]
  result: {type: "Ref@M(Bool@L) -[M]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-c0cf21ecadd7"
  op: "run"
  args: ["(fun@L [M] (r : Ref@M(Bool@?)) => if true@L :: Bool@M :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[H]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[H]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-0d81a949d80d"
  op: "run"
  args: ["(fun@L [L] (r : Ref@L(Bool@?)) => if true@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@L(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@L(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-0f6404a11cb2"
  op: "run"
  args: ["(fun@L [L] (r : Ref@L(Bool@?)) => if true@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[M]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[M]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-1bd300eb5196"
  op: "run"
  args: ["false@H :: Bool@? :: Bool@M; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-f148a789a7ab"
  op: "run"
  args: ["true@? :: Bool@H :: Bool@? :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rgerr"]
- id: "run-55b6eafc338b"
  op: "run"
  args: ["let r = ref[Bool@?] (false@M :: Bool@?) in !r :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-cddc502f0708"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in !r :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-fe21b22b7e09"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := false@L :: Bool@?; !(r :: Ref@?(Bool@L) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-1b136311c4fe"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@L :: Bool@H :: Bool@?; !(r :: Ref@?(Bool@H) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-1efe549587f4"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in (if true@L :: Bool@H :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-c91d266d37de"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in (if true@L :: Bool@H :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot", "Rgerr"]
- id: "run-0ffbc141b9b9"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (if false@L :: Bool@M :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-044b90f064ad"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@L :: Bool@M :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-666c3e5de9fe"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@L :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-3f9a220c4a54"
  op: "run"
  args: ["(let u = if false@? :: Bool@L :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-fa806002e67e"
  op: "run"
  args: ["(let u = if true@L :: Bool@L :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-cb4b6068a29f"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if true@L :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign"]
- id: "run-97d6f170164d"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (false@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-ec105d58ae77"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (false@L :: Bool@H :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-2993e4b3bb1d"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@? :: Bool@M :: Bool@?)); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-7064383066db"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@? :: Bool@M :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-bb1b3b16d621"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (true@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-2700c8772355"
  op: "run"
  args: ["(let _ = true@? :: Bool@M :: Bool@? in unit@L; _) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-f7cc2cc0a96b"
  op: "run"
  args: ["(let _ = true@? :: Bool@M :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-32702d9be26e"
  op: "run"
  args: ["(let _ = true@L :: Bool@L :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-24eceb11c07d"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5c1a3849115a"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-894689f00d75"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d868047f7fdc"
  op: "run"
  args: ["(if true@H :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [M] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-7dc38c80cb5d"
  op: "run"
  args: ["(if true@? :: Bool@L :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [H] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-cc2005830a8e"
  op: "run"
  args: ["!(ref[Bool@? -[H]->@? Bool@?] (fun@L [M] (x : Bool@?) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-75c82a0e3153"
  op: "run"
  args: ["!(ref[Bool@? -[H]->@? Bool@?] (fun@L [H] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-93ffae8b1186"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (fun@L [L] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-116b5ae3e589"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@M) => r := x) false@M; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-f91301b86103"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@M) => r := x) false@M; !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-1fa4c28b9260"
  op: "run"
  args: ["let r = ref[Bool@M] true@L in let s = r :: Ref@H(Bool@M) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-08fc1df2054c"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in let s = r :: Ref@H(Bool@H) in s := false@L; !s) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-a177011153b3"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in let s = r :: Ref@H(Bool@H) in s := false@L; !s) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rgerr"]
- id: "run-c968317601cc"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-abd83b7619f9"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-1d0410507ed2"
  op: "run"
  args: ["let r = ref[Bool@M] true@L in (if true@H then r := false@L else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-b723d3ae7356"
  op: "run"
  args: ["let r = ref[Bool@M] true@L in (fun@H [M] (x : Bool@?) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-7700e8e9c899"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-6a88d49c4aa9"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-329d18a65413"
  op: "run"
  args: ["let r = ref[Bool@M -[?]->@? Bool@L] (fun@L [?] (x : Bool@L) => x) in r := (fun@L [?] (x : Bool@?) => false@L :: Bool@M :: Bool@?); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-bd156a0e0a62"
  op: "run"
  args: ["(let r = ref[Bool@L -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => false@H :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-c7682bed3526"
  op: "run"
  args: ["(let r = ref[Bool@L -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => false@H :: Bool@?); !r true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-0c4054f44599"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (let x = true@L :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-d36dccddf815"
  op: "run"
  args: ["(let x = false@L :: Bool@? in (let x = true@? :: Bool@H :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-66e22bd4bac7"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (false@L :: Bool@?) (true@L :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c525e5013cdb"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (false@L :: Bool@?) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-acf95ae59422"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-6463a61b6cef"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-383247dab9c1"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@M :: Bool@?) in let b = k (false@? :: Bool@H :: Bool@?) in a (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d425f65a289b"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@M :: Bool@?) in let b = k (false@? :: Bool@H :: Bool@?) in a (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c6eef0d74712"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@? :: Bool@H :: Bool@?) in let b = k (true@M :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1fd0b3d34b4f"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@? :: Bool@H :: Bool@?) in let b = k (true@M :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0ea821c37b93"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@M :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (false@? :: Bool@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7bbed46f1da1"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@M :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (false@? :: Bool@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-35165fd19fd5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-472278e4ebe2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b0ffeb28e212"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-aafbb55c54fd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-51a24368cf18"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@M :: Bool@?) in let b = f (false@? :: Bool@L :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d261058b6564"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@M :: Bool@?) in let b = f (false@? :: Bool@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-21ba7b710794"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@H :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-204d3491a1bf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@H :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-073b0fdbfe07"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@M :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8ab3d6cfba67"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@M :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-31c9b465da2b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-00ff67204274"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@? :: Bool@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a21cf5692cf0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@? :: Bool@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-844c25e808c0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@H :: Bool@?) in f (false@? :: Bool@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-16d3a02624db"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@H :: Bool@?) in f (false@? :: Bool@L :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0170a102b8a3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0a8d99f65c90"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-46a26b4fa165"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@H :: Bool@?) in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-b796fc9ee315"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@H :: Bool@?) in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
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
- id: "run-0aad81766ec7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@? :: Bool@L :: Bool@? in let a = f (true@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-14d94deed40b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@? :: Bool@L :: Bool@? in let a = f (true@M :: Bool@?) in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-890868077233"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (true@M :: Bool@?) in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-ccd680b35cea"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@M :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b10e55e8dd1a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@M :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-81965b6b4a66"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@M :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d42677db1d66"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@M :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ad4cf60a1ba2"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-f8feb85e3ffc"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y = x :: Bool@M in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-02ef040a5755"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@L :: Bool@H :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-c07fc488718f"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@L :: Bool@H :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e6e82921e783"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if false@M :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-939bad2f12db"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@L :: Bool@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-3e3e2122160f"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@L :: Bool@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-105fd4e2c784"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = x && (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-f1ff66a34c5b"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = x && (false@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-391adad11a63"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (false@M :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-165ea33ce453"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (false@M :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-0d918bdbb062"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = (true@? :: Bool@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d159e52f17cd"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = (true@? :: Bool@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-f4de668b8d18"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-d3550a1cc799"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c1ecfe84d8b6"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = (fun@M [?] (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-1a4eaa2608fc"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = (fun@M [?] (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-ab8e0be68ea7"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y = (fun@L [?] (z : Bool@M) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-8860129b2adb"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L [?] (z : Bool@M) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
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
- id: "run-b1e9fe8e7ccc"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-924004ce420a"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-55d4c145e9aa"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@? :: Bool@H :: Bool@? then t true@L else t false@L in t (true@L :: Bool@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-e3f49cb4e354"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-def996c5e7cc"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@M in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8149c6ff8b64"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@L in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3d07ec537ef2"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@M in g (true@L :: Bool@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-4237c87ecdaf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5d7ce0658caa"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d7236b396fda"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@M :: Bool@? then f else f in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-34348e98c2ce"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@M :: Bool@? then f else f in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-cecd9c9837ca"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@? :: Bool@M :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-f35c2ecd25a1"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c85676c3ff91"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-2ae933ddf3e6"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-2d17e411d55e"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c8e5afd27118"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-7e3523440ecd"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-edd3bfac6e18"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-aa66bcc10d10"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@M :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-18a404f8f1a1"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@M :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d6da7335d4a3"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in call (fun@M [?] (x : Bool@?) => false@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b67d0ed2a4c3"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in call (fun@M [?] (x : Bool@?) => false@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ca0940992d7b"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@? :: Bool@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@M) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-0afaf963c8e2"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b6edbe7dd0c8"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@L) => x) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-0795d1024b58"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@M) => x) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-1e5fd3644390"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?))) (true@? :: Bool@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-23f098e7b74f"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?))) (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-59cd83b47622"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@L :: Bool@?))) (false@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ef6277445a96"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@L :: Bool@?))) (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8a69bc24bc57"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@M :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f62460e2420d"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-31708ea974c8"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@M :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8b8c1fa1f563"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@M :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8416cfde2b16"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-a7137e1652c8"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-158bf601a181"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-6c9897f959c5"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-60360d96b09b"
  op: "run"
  args: ["(let unused = false@? :: Bool@M :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-c2be630deada"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@M) => true@L :: Bool@?) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-cc2169e71a49"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => false@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-384a1d317d0b"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@M in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-bdea18de48f7"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@? :: Bool@H in true@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-34b0f51fc2bc"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@? :: Bool@H in true@L :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-6facf94efdd6"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-fb3102b5bc39"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bf686b3e008e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f46e42c517bf"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a3076225c011"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-6179d4fb393c"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9282a7dc7859"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-8e772a2d60f5"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@? :: Bool@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-99329d49e35a"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@? :: Bool@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-fcdf6b35d469"
  op: "run"
  args: ["(let __proto__ = true@L :: Bool@? in let constructor = false@M :: Bool@? in __proto__) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-18fa93bca002"
  op: "run"
  args: ["(let Value = false@L :: Bool@? in let value = false@L :: Bool@H :: Bool@? in Value) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-59f9eed96e4e"
  op: "run"
  args: ["(fun@L [?] (Value : Bool@?) => fun@L [?] (value : Bool@?) => Value) (true@M :: Bool@?) (true@L :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-077cf6bcb159"
  op: "run"
  args: ["(fun@L [?] (Value : Bool@?) => fun@L [?] (value : Bool@?) => Value) (true@M :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-00fbf9c0547d"
  op: "run"
  args: ["(fun@L [?] (value : Bool@?) => fun@L [?] (Value : Bool@?) => value) (false@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0cebe3480c09"
  op: "run"
  args: ["let x_y = false@L :: Bool@L :: Bool@? in \"x y\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-1619f47d3e03"
  op: "run"
  args: ["let \"x y\" = true@L :: Bool@? in x_y"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-17a0d2491b16"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-be259ebc8531"
  op: "run"
  args: ["(let x = true@M :: Bool@? in x ==> x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-60335155a57d"
  op: "run"
  args: ["(let x = true@M :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-8dc99a35290f"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-9dbc08127081"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in x || x && x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-b34c209bb61d"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-bb11f6b6d1cc"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in if x then x else x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-20c740467ea0"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in if x then x else x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-415476b8b1de"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-0666757ea37d"
  op: "run"
  args: ["(false@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b6dc1bbb7267"
  op: "run"
  args: ["(true@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e0f7d6173fe1"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@M) => f y) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rgerr"]
- id: "run-a910cca3e2f2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@M) => f y) (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a958ab0db971"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@M) => f y) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-377357c5afda"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-495d53e99995"
  op: "run"
  args: ["(let f = fun@M [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-fbec2dbf46b8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if false@M :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-6292bef03760"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if false@M :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-db42ef290e69"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-8e175bc3e278"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ae1bfc3ab1f8"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bb4ae311e042"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-e078c7650795"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-b7763e00aaf8"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in y) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bf58c719b1a8"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@? :: Bool@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-8757b7db1652"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@? :: Bool@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-a9215857e2cb"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-02dd420492df"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-a992880c0696"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@M :: Bool@?) true@L true@L (false@M :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-dfc170a5d06f"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@M :: Bool@?) true@L true@L (false@M :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d85f5eb89ee0"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@H :: Bool@?) true@L true@L (true@M :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-9b135b9d3e0c"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@H :: Bool@?) true@L true@L (true@M :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a93708775f12"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@L :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-30b51c050e33"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@H :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9d1a95035685"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@H :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "typecheck-9e7a319e67d8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-909c3d41f353"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@?(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-32487202b333"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@L"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-e8b80d1d9972"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => r := true@L"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-0d93c3bcf1aa"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@M(Bool@H)) => r := true@L"]
  result: "Ref@M(Bool@H) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-407a2168eff0"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@M(Bool@M)) => r := true@L"]
  result: "Ref@M(Bool@M) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-c50c10f5bb64"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@?(Bool@L)) => !r"]
  result: "Ref@?(Bool@L) -[H]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-a2bccf8b7988"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[H]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-0a0c5d4aabb5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => !r"]
  result: "Ref@L(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-0a9c41422389"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@M(Bool@L)) => !r"]
  result: "Ref@M(Bool@L) -[M]->@L Bool@M"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-849c5f88f238"
  op: "typecheck"
  args: ["fun@L [M] (r : Ref@L(Bool@H)) => !r"]
  result: "Ref@L(Bool@H) -[M]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-aca556a3b256"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@?(Bool@?)) => !r"]
  result: "Ref@?(Bool@?) -[H]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-e1d23788c5a7"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-c2eaa9835572"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@?] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-ec4f77785efb"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => ref[Bool@L] x"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-6137b17f0bf5"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[M]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-148f855c3554"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@?) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-340f3dfbc9ce"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => ref[Bool@?] x"]
  result: "Bool@M -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-fd2fcec7d70a"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[H]->@H Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@H Unit@L) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-8c75bdb3b2d8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[M]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[M]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-ea5d0f33e7f6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@M Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-7b9bdb32a4ae"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[?]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-fb1716f428a5"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-b4a9fb60316e"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-fcab7644a15a"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M) => if x then ref[Bool@M] true@L else ref[Bool@M] false@L"]
  result: "Bool@M -[?]->@L Ref@M(Bool@M)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-9cf46084fd25"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@? -[?]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-97df5add5216"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@M) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-3efea9189b3c"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@M) => if x then ref[Bool@M] true@L else ref[Bool@M] false@L"]
  result: "Bool@M -[M]->@L Ref@M(Bool@M)"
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
- id: "typecheck-d9bf8e754b48"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [H] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-2d34170d3650"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [?] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@M) -[?]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-287eeba4b822"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@?) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-2de969245fe0"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@M) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f11a356dfae2"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@M) -[M]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-5ee295a19a3a"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-655d683e3443"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-49dc36411c0d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@H)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-04b13c711eb3"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@H)) => if x then unit@M else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[M]->@L Unit@M"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-ebe6dd261d6c"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@H)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-ea8b82563f21"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [H] (r : Ref@L(Bool@L)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-e72a6b2d3fbd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => r := true@H"]
  result: "Ref@H(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-c7aa88d93e53"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-40baa698cfd6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@?"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-953032be1e9a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r := true@?"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-5f037f82531d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => r := true@L"]
  result: "Ref@L(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-ec90849b9d23"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r := true@L"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-b3a72ce248e5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@M)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@M)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0fad354e2d3f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => r :: Ref@H(Bool@M)"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@H(Bool@M)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-68096dc5117c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-cf63b58e9b16"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => r :: Ref@H(Bool@?)"]
  result: "Ref@M(Bool@M) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-daff8f85848a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r :: Ref@H(Bool@M)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-bdcf39505a38"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r :: Ref@H(Bool@M)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-91752a61e568"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => let s : Ref@H(Bool@M) = r in s"]
  result: "Ref@?(Bool@M) -[L]->@L Ref@H(Bool@M)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-aacc6a0c02be"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => let s : Ref@L(Bool@H) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-83416d94abbd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => let s : Ref@?(Bool@?) = r in s"]
  result: "Ref@?(Bool@?) -[L]->@L Ref@?(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-df010bb0577c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => let s : Ref@L(Bool@H) = r in s"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-632bab8c6c4b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => let s : Ref@M(Bool@L) = r in s"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@M(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-93efef23bcb8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => let s : Ref@M(Bool@?) = r in s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@M(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-71868b1a96ab"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => (fun@L [H] (s : Ref@L(Bool@H)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-34f09491a4f6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => (fun@L [H] (s : Ref@L(Bool@?)) => s) r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-1d5bc8e9c86d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => (fun@L [H] (s : Ref@?(Bool@L)) => s) r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-21e24e91a3d0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => (fun@L [H] (s : Ref@M(Bool@L)) => s) r"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@M(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-f97d54da3c54"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => (fun@L [H] (s : Ref@M(Bool@H)) => s) r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-2f99449b3f8f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => (fun@L [H] (s : Ref@L(Bool@H)) => s) r"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-c5dd996b7eff"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-d74bf638f152"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@L(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-eedc79e546f6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => fun@L [L] (s : Ref@L(Bool@M)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-de0b72f00d93"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@M(Bool@H) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2094550a60e6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => fun@L [L] (s : Ref@L(Bool@M)) => if true@L then r else s"]
  result: "Ref@?(Bool@M) -[L]->@L Ref@L(Bool@M) -[L]->@L Ref@?(Bool@M)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0de8ea411195"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => ref[Ref@H(Bool@M)] r := r"]
  result: "Ref@?(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-bf9dec90af9e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => ref[Ref@?(Bool@L)] r := r"]
  result: "Ref@H(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-43ee226fb585"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@H(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-4e8d77b6410f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@?)) => ref[Ref@M(Bool@?)] r := r"]
  result: "Ref@M(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-f0f393563be9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => ref[Ref@M(Bool@?)] r := r"]
  result: "Ref@L(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-158168f06a1a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@M)) => ref[Ref@H(Bool@M)] r := r"]
  result: "Ref@H(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-b145a04ce606"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => fun@L [L] (h : Ref@L(Ref@?(Bool@H))) => h := r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Ref@?(Bool@H)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-953ae1a402c4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (h : Ref@L(Ref@L(Bool@M))) => h := r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Ref@L(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-57d53ac76b05"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => fun@L [L] (h : Ref@L(Ref@H(Bool@L))) => h := r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Ref@H(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-5144d401588b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@?(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@?(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-07cb9b9952e2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@M(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@M(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-66a29f0748e3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[L]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8cf91da9c496"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[M]->@H Unit@L) -[L]->@L Bool@L -[?]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-10ee6529e2f6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@? Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[H]->@? Unit@L) -[L]->@L Bool@L -[L]->@? Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0d2541b65838"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@M Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[M]->@M Unit@L) -[L]->@L Bool@L -[L]->@M Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c38796feea7e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@M Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L (Bool@L -[?]->@M Unit@L) -[L]->@L Bool@L -[?]->@M Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5a36cbff9c19"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-652f5ababdcf"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@?) => f :: Bool@L -[H]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@?) -[L]->@L Bool@L -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ab461d3e2f08"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@?) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@?) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-034f4c2155e9"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0c697d4d4402"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@?) => f :: Bool@L -[H]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-9c73282c15d7"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f6e4e2a9f65e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[L]->@L Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-9b11ad3ae59b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[H]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-a1d70b9fbec7"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[L]->@? Unit@L] f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@? Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-50155be1d1d1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@H Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-8da7298af51a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[M]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-82bc34f311a6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[H]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-5c6fdf18d97d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[M]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-cf8f28374563"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-569d4950f2cb"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-01d67eda0c09"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-ef95e09299cc"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@? Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@? Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-19e1f6f8f7f5"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[?]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f60708013bf2"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[M]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[M]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-95395680b8cc"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-369a821c66b9"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[M]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[M]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[M]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a5b05615edce"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b4664fb3a35c"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[M]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[M]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4ecf55cc2d11"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-083dea5c9e4a"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-356eb8f2ce82"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ded586248cba"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c26650e282cf"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[M]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[M]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[M]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b470a7c7a90b"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b8fdf1617cf7"
  op: "typecheck"
  args: ["unit@L :: Unit@M; true@?; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-507d6a7c4805"
  op: "typecheck"
  args: ["unit@M :: Unit@L; true@?; unit@M"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-15663fcc971e"
  op: "typecheck"
  args: ["unit@L :: Unit@L; true@H; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-3a6805ea9e8e"
  op: "typecheck"
  args: ["unit@? :: Unit@L; true@L; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-4f2bf18fa262"
  op: "typecheck"
  args: ["let x : Bool@? = true@? in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-593c5509545a"
  op: "typecheck"
  args: ["let x : Bool@H = true@L in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-b577403c180d"
  op: "typecheck"
  args: ["let x : Bool@M = true@M in x"]
  result: "Bool@M"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-efe088cd7e93"
  op: "typecheck"
  args: ["let x : Bool@H = true@? in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-bd16bfde0e5f"
  op: "typecheck"
  args: ["let x : Bool@? = true@H in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5a68ad1bca47"
  op: "typecheck"
  args: ["let x : Bool@L = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-5cc6b52b4673"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-1b6728dac7a5"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-cb7506289ddf"
  op: "typecheck"
  args: ["true@M true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-0e9ae4565375"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-a2d23cd592c1"
  op: "typecheck"
  args: ["!true@L"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-5a3b951866be"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-034ce5bebccd"
  op: "typecheck"
  args: ["!true@M"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-24e71d181e22"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-8317dccb2d25"
  op: "typecheck"
  args: ["true@M := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-e43f5cb6761c"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-6db8c9070ebe"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-c148297f64cf"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-e867548aa25d"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-a8ea20c351c3"
  op: "typecheck"
  args: ["ref[Bool@M] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-e2c71f5f22d7"
  op: "typecheck"
  args: ["if ref[Bool@M] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-b63a5539e401"
  op: "typecheck"
  args: ["if ref[Bool@?] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-c9c1872c89e4"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-1c715f4dffa9"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-445df6b56383"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@M"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-e14a6f047bff"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-c7879076b7e0"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@M"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-ddfdaf3fb104"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-5c1562466d54"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-afcd913a2b1f"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-0497817f45b4"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-822659f6f444"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@M] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-f20adf156edc"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@M) => x) (ref[Bool@H] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-1e742b0ae3c5"
  op: "typecheck"
  args: ["ref[Bool@M] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-e768f961fd82"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1262e21d2d40"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-8702938bf05d"
  op: "typecheck"
  args: ["ref[Bool@H] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-4611989d33d6"
  op: "typecheck"
  args: ["ref[Bool@M] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-8901875c274e"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-5d9e5c12796d"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-408e4d77034d"
  op: "typecheck"
  args: ["unit@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-81882dfd1af3"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = ref[Bool@? -[?]->@? Bool@?] (if a then fun@M [?] (w : Bool@?) => a else fun@L [?] (w : Bool@?) => !d) in (if !d then d else d) := true@L; (if !e false@L then e := (fun@L [?] (w : Bool@?) => false@L) else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sderef", "Sif", "Sassign", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rassign", "Rapp"]
- id: "run-0754711985a4"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot"]
- id: "run-387925f4976b"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot", "Rgerr"]
- id: "run-735bcc3c01e2"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-42ded0769a42"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-aa13b7a41f60"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-d0f0085c58b4"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-ffa496ae7ba0"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !d then c := true@L else unit@L); (if !d then unit@L else d := true@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-0ff853b40938"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@H] true@L in let d = fun@M [?] (v : Bool@?) => if !c then v else a in (if d (!c) then unit@L else c := false@L); (if !c then c else b) := false@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sapp", "Sunit", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rif-true", "Rprot", "Rassign"]
- id: "run-9940bce743c6"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-7fe21684af97"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-7eb3b1145179"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-07205e46173c"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rgerr"]
- id: "run-5fc5eea4b29d"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-0be29929bbf9"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rgerr"]
- id: "run-1ffdfd1bc9e5"
  op: "run"
  args: ["let a = false@M :: Bool@? in let b = false@M in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = c in (if b then unit@L else c := false@L); !d"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rupgrade"]
- id: "run-4dfdc6e21a89"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !b then c := false@L else unit@L); (if !c then b := !b else b := false@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-284437a45e31"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d else d) := true@L; (if !d then d := true@L else c := a); b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-2de7c1e27fb7"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d else d) := true@L; (if !d then d := true@L else c := a); b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-da816c8737d2"
  op: "run"
  args: ["(let a = true@L :: Bool@H in let b = true@M :: Bool@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in (if !c then c else d) := !d; (if !c then c else c) := true@L; b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-41d7e6d04908"
  op: "run"
  args: ["(let a = true@L :: Bool@H in let b = true@M :: Bool@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in (if !c then c else d) := !d; (if !c then c else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-e049721be646"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (w : Bool@M) => b := false@H) true@L; (if !d then d else b) := true@M; !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-c2c1359ae387"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (w : Bool@M) => b := false@H) true@L; (if !d then d else b) := true@M; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true", "Rgerr"]
- id: "run-c361a6478c41"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if !d then e := false@L else c := false@L); (if !e then c := !c else unit@L); c := true@H; a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-2f6a3d4a94c8"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if !d then e := false@L else c := false@L); (if !e then c := !c else unit@L); c := true@H; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-687ac59398c1"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if b then unit@L else c := true@L); (if !d then e else c) := true@L; if !e then fun@L [?] (w : Bool@?) => fun@L [?] (u : Bool@?) => u else fun@L [?] (w : Bool@?) => fun@L [?] (u : Bool@?) => w) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sderef", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rif-false", "Rassign"]
- id: "run-e29830319df5"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = fun@L [?] (u : Bool@?) => (if u then b else b) := false@L in let e = ref[Bool@? -[?]->@? Unit@?] d in (if !b then e := d else unit@L); let f = ref[Bool@?] (!c || !b) in !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sderef", "Sunit", "Sop", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rop"]
- id: "run-7b279461dc59"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then c := true@L else c := false@L); if !b then ref[Bool@? -[?]->@? Unit@?] (fun@L [L] (u : Bool@?) => c := true@L) else ref[Bool@? -[?]->@H Unit@L] (fun@L [?] (w : Bool@?) => b := true@L)) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@L(Bool@L -[L]->@H Unit@L)"]
  result: {type: "Ref@L(Bool@L -[L]->@H Unit@L)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot"]
- id: "run-7d52514aac75"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in c := false@L; (if !c then c := true@L else c := false@L); if !b then ref[Bool@? -[?]->@? Unit@?] (fun@L [L] (u : Bool@?) => c := true@L) else ref[Bool@? -[?]->@H Unit@L] (fun@L [?] (w : Bool@?) => b := true@L)) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@?(Bool@? -[?]->@? Unit@H)"]
  result: {type: "Ref@?(Bool@? -[?]->@? Unit@H)", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8a3dd2febe77"
  op: "run"
  args: ["(let a = false@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !c then c else b) := false@L; (if !b then b := false@L else unit@L); (if !c then c := true@L else unit@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-f84f23bc772a"
  op: "run"
  args: ["let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@H in let d = if !c then b else b in (if !c then c else c) := false@L; (if !c then unit@L else c := false@L); (if !d then d else b) := true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rupgrade"]
- id: "run-8553b539ae09"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in let e = c in (if a then d := false@L else unit@L); d := (if !c then !d else !c); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-b291a4480b3f"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in (if a then c := false@L else unit@L); (if b then d := false@L else unit@L); c := true@M; b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rif-true", "Rassign"]
- id: "run-19d4d5569a21"
  op: "run"
  args: ["(let a = false@L :: Bool@L in let b = false@H in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); d := (if b then b else !c); (if a then d else c) := true@L; !d) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-c127422483d1"
  op: "run"
  args: ["(let a = false@L :: Bool@L in let b = false@H in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); d := (if b then b else !c); (if a then d else c) := true@L; !d) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-cc9ee71b2fd3"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@L] true@L in let c = ref[Bool@?] true@L in let d = c in (if !d then unit@L else d := true@L); b := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-45dfa0f9588e"
  op: "run"
  args: ["(let a = true@M in let b = ref[Bool@H] false@M in let c = ref[Bool@?] true@M in (if !b then b else b) := false@M; (if !c then unit@L else c := false@L); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true"]
- id: "run-5d1e27ad49bd"
  op: "run"
  args: ["(let a = true@M in let b = ref[Bool@H] false@M in let c = ref[Bool@?] true@M in (if !b then b else b) := false@M; (if !c then unit@L else c := false@L); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rgerr"]
- id: "run-1462fa810f37"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); (if !c then unit@L else d := true@L); (if a then d := !c else c := true@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-d5286377eace"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] false@H in let d = ref[Bool@?] false@L in let e = d in (if b then c := true@L else unit@L); (if !e then d := true@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef"]
- id: "run-509495972100"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = false@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !d then unit@L else d := true@L); (if !d then fun@L [?] (w : Bool@?) => c := true@L else fun@L [?] (w : Bool@?) => d := true@L) false@L; ref[Ref@?(Bool@?)] c) :: Ref@?(Ref@?(Bool@?)) :: Ref@L(Ref@L(Bool@L))"]
  result: {type: "Ref@L(Ref@L(Bool@L))", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-946bae962f82"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = if b then d else c in (if a then fun@L [?] (w : Bool@?) => d := true@L else fun@L [?] (u : Bool@?) => e := true@L) false@L; (if !c then c := !e else unit@L); !e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sapp", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-c4d213ef7441"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = if b then d else c in (if a then fun@L [?] (w : Bool@?) => d := true@L else fun@L [?] (u : Bool@?) => e := true@L) false@L; (if !c then c := !e else unit@L); !e) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sapp", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-5c395016e5d4"
  op: "run"
  args: ["let a = true@H :: Bool@? in let b = true@H in let c = ref[Bool@L] true@L in let d = ref[Bool@?] true@L in (if a then c else d) := true@L; !c"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rassignerr"]
- id: "run-a6724f084128"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = c in (if a then e else c) := false@L; (if !e then e := true@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rassign", "Rderef", "Rif-false"]
- id: "run-dda6561be246"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = b in (if !c then b := true@L else unit@L); (if !d then d else c) := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-1f2e34a98b1c"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@H in let e = fun@L [?] (w : Bool@?) => (if b then false@H else w) || true@L in (if a then unit@L else d := true@L); (if !c then unit@L else d := false@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sfun", "Sunit", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rif-false", "Rassign"]
- id: "run-6a9847d6a9a3"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@L :: Bool@H in let c = ref[Bool@M] false@L in let d = ref[Bool@?] true@M in let e = fun@L [?] (v : Bool@?) => if v then true@L else !d in (if a then d := false@L else d := !c); (if !c then unit@L else c := !d); e b) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sassign", "Sunit", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rapp"]
- id: "run-b4f12e93d7dc"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@L :: Bool@H in let c = ref[Bool@M] false@L in let d = ref[Bool@?] true@M in let e = fun@L [?] (v : Bool@?) => if v then true@L else !d in (if a then d := false@L else d := !c); (if !c then unit@L else c := !d); e b) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sassign", "Sunit", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rapp", "Rgerr"]
- id: "run-65497d03f940"
  op: "run"
  args: ["(let a = false@L :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !b then b := a else unit@L); (if !c then b else c) := (if !c then !c else false@L); (if !c then b := false@L else c := true@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-bee0140a7236"
  op: "run"
  args: ["let a = true@L :: Bool@M in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if a then c else b in (if !c then b else c) := false@L; (if a then b := false@L else b := false@L); a"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rassign", "Rupgrade"]
- id: "run-2b6aa55cd987"
  op: "run"
  args: ["(let a = false@H in let b = false@L :: Bool@H in let c = ref[Bool@H] true@L in let d = ref[Bool@?] false@L in let e = (fun@M [?] (w : Bool@?) => d := false@L) :: Bool@? -[?]->@? Unit@? in (if !d then c else c) := (if a then !c else !c); let f = (c := true@L; d) in a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-2f7b5058d243"
  op: "run"
  args: ["(let a = false@H in let b = false@L :: Bool@H in let c = ref[Bool@H] true@L in let d = ref[Bool@?] false@L in let e = (fun@M [?] (w : Bool@?) => d := false@L) :: Bool@? -[?]->@? Unit@? in (if !d then c else c) := (if a then !c else !c); let f = (c := true@L; d) in a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-8ab06fcd9f17"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@L] true@L in let c = ref[Bool@?] false@L in let d = if !b then b else b in (if !b then d := true@L else unit@L); (if !b then fun@L [?] (w : Bool@?) => b := true@L else fun@L [?] (w : Bool@?) => c := true@L) true@L; b := true@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rapp"]
- id: "run-81c1fc9b65f7"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@L in let d = fun@L [L] (v : Bool@?) => (if !c then ref[Bool@M] false@L else ref[Bool@?] true@L) := true@L in let e = if !b then c else c in d (!c); a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-fc29d2887cc6"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@L in let d = fun@L [L] (v : Bool@?) => (if !c then ref[Bool@M] false@L else ref[Bool@?] true@L) := true@L in let e = if !b then c else c in d (!c); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-a1b16f10d525"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = ref[Bool@M] false@M in let c = ref[Bool@H] true@L in let d = fun@L [L] (v : Bool@?) => if !b then ref[Bool@M] false@L := false@M else unit@L in let e = ref[Ref@?(Bool@?)] c in let f = ref[Ref@M(Bool@H)] c in let g = ref[Bool@?] a :: Ref@?(Bool@H) in d true@L; f) :: Ref@?(Ref@?(Bool@?)) :: Ref@L(Ref@M(Bool@H))"]
  result: {type: "Ref@L(Ref@M(Bool@H))", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rapp", "Rderef", "Rif-false", "Rprot"]
- id: "run-07851a80f275"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = ref[Bool@M] false@M in let c = ref[Bool@H] true@L in let d = fun@L [L] (v : Bool@?) => if !b then ref[Bool@M] false@L := false@M else unit@L in let e = ref[Ref@?(Bool@?)] c in let f = ref[Ref@M(Bool@H)] c in let g = ref[Bool@?] a :: Ref@?(Bool@H) in d true@L; f) :: Ref@?(Ref@?(Bool@?)) :: Ref@?(Ref@?(Bool@M))"]
  result: {type: "Ref@?(Ref@?(Bool@M))", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rapp", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9bc7b9c942da"
  op: "run"
  args: ["(let a = true@L in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if !c then c else b) := !c; (if !b then c else c) := true@L; (if a then b else c) := false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-82c4c378276e"
  op: "run"
  args: ["(let a = false@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if a then b := false@M else unit@L); (if !b then unit@L else b := true@L); (if !b then unit@L else c := false@L); a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rderef", "Rif-true"]
- id: "run-5d66a3fef472"
  op: "run"
  args: ["(let a = false@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if a then b := false@M else unit@L); (if !b then unit@L else b := true@L); (if !b then unit@L else c := false@L); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rgerr"]
- id: "run-aabb5f6400d4"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@L] true@L in let c = ref[Bool@M] false@L in let d = ref[Bool@?] a in let e = fun@L [L] (u : Bool@L) => c := false@L in let f = fun@L [L] (w : Bool@? -[H]->@? Bool@?) => ref[Bool@?] true@L := false@H; a in let g = ref[Bool@?] false@L in let h = if !g then !d else !b in let i = !c in h) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot"]
- id: "run-d6e10e175759"
  op: "run"
  args: ["(let a = true@L in let b = ref[Bool@H] true@L in let c = ref[Bool@L] false@L in (if !c then unit@L else c := true@L); (if a then c := false@L else b := true@L); (if !c then fun@L [?] (v : Bool@H) => b := v else fun@M [M] (v : Bool@M) => b := false@L) true@L; !c) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true", "Rapp"]
- id: "run-67591cb6fcef"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@M in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@H) => (if !b then b else ref[Bool@?] false@M) := (if w then w else false@M) in (if a then d (!b) else unit@L); b := (if !c then false@L else !c); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rderef", "Rapp", "Rprot", "Rassign", "Rif-false"]
- id: "run-7ab693bc1b69"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] false@H in let d = ref[Bool@?] true@L in let e = fun@L [?] (v : Bool@?) => d := !d in let f = ref[Bool@? -[?]->@? Unit@?] e in let g = a in c := b; (if g then unit@L else c := true@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-d6743d2d24bb"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if !c then b else b) := false@L; (if !c then b := false@L else unit@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-6cd765b0df36"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in (if !d then unit@L else e := true@L); (if !c then d := true@L else unit@L); b) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-6aee179156b5"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in (if !d then unit@L else e := true@L); (if !c then d := true@L else unit@L); b) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-1ec17e12782c"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@H in let e = ref[Bool@? -[?]->@? Unit@?] (fun@H [?] (v : Bool@?) => c := v) in let f = if !c then d else c in let g = a ==> false@L in g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rop"]
- id: "run-dc0510861200"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := true@L; (if !d then c else c) := true@L; b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-20a483cb769b"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then c else c) := true@L; (if !d then c else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "typecheck-7069b37dea64"
  op: "typecheck"
  args: ["let a = true@M :: Bool@M in let b = ref[Bool@?] false@M in let c = ref[Bool@M] false@L in (if !b then unit@L else b := true@L); (if !b then b else c) := false@L; (if !(fun@M [?] (w : Ref@?(Bool@?)) => w := false@L) then unit@L else c := false@L); !b"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
- id: "typecheck-3b54e548487e"
  op: "typecheck"
  args: ["let a = true@M :: Bool@H in let b = true@L in let c = ref[Bool@?] (fun@L [?] (u : Ref@?(Bool@?)) => u := true@L) in let d = ref[Bool@?] false@L in let e = fun@L [?] (v : Bool@L) => if b then unit@L else ref[Bool@?] false@L := false@L in e (!d); (if !c then unit@L else c := true@L); !c"]
  result: null
  tags: ["near-miss", "Sref-shape"]
- id: "typecheck-7f65ee32ae97"
  op: "typecheck"
  args: ["let a = ref[Bool@? -[L]->@? Unit@H] (fun@L [?] (u : Bool@?) => unit@L) :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@L] false@L in let e = fun@H [M] (w : Bool@? -[L]->@? Bool@M) => w in let f = ref[Bool@?] true@L :: Ref@?(Bool@?) :: Ref@?(Bool@M) in (if !c then unit@L else d := false@L); let g = false@L in a"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-0938afdc242f"
  op: "typecheck"
  args: ["let a = false@H in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@L] false@L in (if !c then unit@L else d := true@L); (if !c then c else d) := false@H; !c"]
  result: null
  tags: ["near-miss", "Sassign-label"]
- id: "typecheck-5d73b4a4a266"
  op: "typecheck"
  args: ["let a = false@H :: Bool@M in let b = ref[Bool@?] true@M in let c = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); c := false@L; !c"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-cdf4779d6925"
  op: "typecheck"
  args: ["let a = true@H :: Bool@? in let b = ref[Bool@?] true@H in let c = ref[Bool@?] true@M in let d = fun@M [?] (v : Bool@M) => b := true@L || true@L :: Bool@? in d (!c); (if a then unit@L else (fun@H [?] (v : Bool@?) => v) (!c)); d false@L; !c"]
  result: null
  tags: ["near-miss", "Sif-shape"]
