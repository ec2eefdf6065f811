format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "paper"
cases:
- id: "run-b465e54871ed"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-08c558b47f17"
  op: "run"
  args: ["(false@H :: Bool@?) || (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4f5b11007a0d"
  op: "run"
  args: ["(false@H :: Bool@?) || (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-62d4054f4cec"
  op: "run"
  args: ["(if false@H :: Bool@? then true@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false"]
- id: "run-11462e7a9ec8"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-f525849b79bd"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp"]
- id: "run-4bd73566a777"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-1bbb1209381b"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-7acc52d54937"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp"]
- id: "run-60c478fdc974"
  op: "run"
  args: ["(if false@L then false@L :: Bool@H :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-380e1358723c"
  op: "run"
  args: ["(true@H :: Bool@?) && (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-77be445f5c58"
  op: "run"
  args: ["(true@H :: Bool@?) && (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-21030522039b"
  op: "run"
  args: ["true@L || (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4550f062e6f2"
  op: "run"
  args: ["true@L || (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3ec48a59a417"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@H :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-40af4991a896"
  op: "run"
  args: ["(let x = false@H in let x = false@? :: Bool@H :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-929e3118c6c1"
  op: "run"
  args: ["(let x = false@H in let x = false@? :: Bool@H :: Bool@? in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg"]
- id: "run-fbe8e8daf402"
  op: "run"
  args: ["(if true@L then false@H :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rgerr"]
- id: "run-6ffbad33ee2e"
  op: "run"
  args: ["(if true@L then false@H :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-457ef1de7914"
  op: "run"
  args: ["(if false@L then false@L :: Bool@L :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rgerr"]
- id: "run-977ab25d0a4e"
  op: "run"
  args: ["(if false@L then false@L :: Bool@L :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-3d0cd359ad6b"
  op: "run"
  args: ["(false@? :: Bool@H :: Bool@?) && (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5f8a2bb2e109"
  op: "run"
  args: ["(false@? :: Bool@H :: Bool@?) && (true@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-26241390f644"
  op: "run"
  args: ["(if true@L then false@? else true@H) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rg", "Rgerr"]
- id: "run-f334a9147c47"
  op: "run"
  args: ["(if true@L then false@? else true@H) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rg"]
- id: "run-eeb6a1ba8a21"
  op: "run"
  args: ["(if true@H then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rgerr"]
- id: "run-1ead3c56ed5a"
  op: "run"
  args: ["(if true@H then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-4f8177ae8590"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-31f043ed2304"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@H) => true@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-f70bf0c0b3db"
  op: "run"
  args: ["(fun@? (z : Bool@H) => true@?) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-9257ee268611"
  op: "run"
  args: ["(fun@? (z : Bool@H) => true@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-b34ec818b217"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@L) (fun@? (z : Bool@H) => true@?) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg"]
- id: "run-330e738b9bf0"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-af346a14d00e"
  op: "run"
  args: ["(if true@L then (fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rgerr"]
- id: "run-6ab83d26919c"
  op: "run"
  args: ["(if true@L then (fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg"]
- id: "run-6d07f5d7c042"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@H (z : Bool@?) => z) false@? :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-6103f868c402"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@H (z : Bool@?) => z) false@? :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg"]
- id: "run-138b7d528369"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-6b7be73d77ad"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-2e3cdded3d51"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@H) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-2e93211f8608"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@H) true@L :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg"]
- id: "run-dc30391036fc"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@L Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-72d0c04db2a9"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@H Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@L Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-df679f1a5f4d"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@H Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@L ->@H Bool@H) ->@H Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp"]
- id: "run-7efe2a3f5c9f"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp"]
- id: "run-51a5d4cfc793"
  op: "run"
  args: ["(fun@? (z : Bool@H) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-bfbda91b509c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-0cf3e64104bf"
  op: "run"
  args: ["(if false@L then false@? else ((fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@?) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rapp"]
- id: "run-98f1fc84def5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@? in let x = let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in x in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp"]
- id: "run-f3f65d554a8f"
  op: "run"
  args: ["(if false@L then if false@L && (false@L :: Bool@L :: Bool@?) then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Rif-false", "Rg"]
- id: "run-65cd7be451f3"
  op: "run"
  args: ["(let x : Bool@? = (fun@L (x : Bool@?) => false@L :: Bool@?) (if false@? :: Bool@H :: Bool@? then true@L :: Bool@H :: Bool@? else false@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sx", "Slet", "Rg", "Rif-false", "Rapp"]
- id: "run-40740532837e"
  op: "run"
  args: ["(if let x = true@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L then false@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Rg", "Rapp", "Rif-true"]
- id: "run-7190e189bd6c"
  op: "run"
  args: ["(if false@? then let x = if true@? then false@? else true@L :: Bool@? in x else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rif-false", "Rg"]
- id: "run-c88be8c137b6"
  op: "run"
  args: ["true@L && ((true@? :: Bool@H :: Bool@?) ==> (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-01d59c2b2f44"
  op: "run"
  args: ["true@L && ((true@? :: Bool@H :: Bool@?) ==> (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-82b63a4091ec"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) (false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-f8859df65a93"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-8d0bd973bc3a"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) (true@L :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-069227afc8ee"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) (false@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-b43aa57fea45"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-834dd3e08f57"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@?) false@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp"]
- id: "run-56f320a81131"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg"]
- id: "run-fc8e36b8e5bc"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-24277a103523"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Slet", "Rapp", "Rg"]
- id: "run-0d3de5f23fcd"
  op: "run"
  args: ["if false@H then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-ab2b0eb665d9"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@L :: Bool@?) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-641f2835135c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => x) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-1f31316e4539"
  op: "run"
  args: ["if true@L then y else true@H :: Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-fc25114339fa"
  op: "run"
  args: ["true@L ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4133bbeb92fd"
  op: "run"
  args: ["if y then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-76d1ec3e3aa1"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => fun@L (y : (Bool@L ->@H Bool@H) ->@? Bool@L) => y x"]
  result: "(Bool@H ->@L Bool@L) ->@L ((Bool@L ->@H Bool@H) ->@? Bool@L) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3d85827a1ca7"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@? ->@? Bool@?) => y x"]
  result: "Bool@H ->@L (Bool@? ->@? Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-65a03f16d03e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@H) => fun@L (y : (Bool@H ->@? Bool@H) ->@L Bool@H) => y x"]
  result: "(Bool@H ->@L Bool@H) ->@L ((Bool@H ->@? Bool@H) ->@L Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d184521c1b71"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@? ->@H Bool@L) => x :: Bool@L ->@? Bool@L ->@H Bool@?"]
  result: "(Bool@? ->@H Bool@? ->@H Bool@L) ->@L Bool@L ->@? Bool@L ->@H Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-924f07f48aee"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@H) => fun@L (y : Bool@H ->@H Bool@H) => if true@L then x else y"]
  result: "(Bool@H ->@? Bool@H) ->@L (Bool@H ->@H Bool@H) ->@L Bool@H ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ed4d7549d604"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@L) => if true@H then x else y"]
  result: "Bool@L ->@L Bool@L ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f30c01eae422"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L) => fun@L (y : (Bool@? ->@H Bool@L) ->@L Bool@L) => y x"]
  result: "(Bool@? ->@H Bool@L) ->@L ((Bool@? ->@H Bool@L) ->@L Bool@L) ->@L Bool@L"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8104de103d4e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@H ->@L Bool@?) => let y : Bool@L ->@H Bool@H ->@? Bool@L = x in y"]
  result: "(Bool@H ->@H Bool@H ->@L Bool@?) ->@L Bool@L ->@H Bool@H ->@? Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-1958990adb28"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => let y : Bool@H ->@? Bool@? = x in y"]
  result: "(Bool@H ->@L Bool@L) ->@L Bool@H ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-80d99825c7a4"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@? ->@? Bool@?) => y x"]
  result: "Bool@L ->@L (Bool@? ->@? Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-a426ddb84bbc"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L ->@L Bool@L) => fun@L (y : Bool@L ->@? Bool@?) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-9e9dc201f767"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@? ->@L Bool@H) => let y : Bool@L ->@L Bool@H ->@? Bool@H = x in y"]
  result: "(Bool@? ->@? Bool@? ->@L Bool@H) ->@L Bool@L ->@L Bool@H ->@? Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-18a2a133b75e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@L) ->@H Bool@H) => fun@L (y : Bool@L ->@H Bool@H) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-a9c7e8eab43d"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@H"]
  result: "Bool@? ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d8cdf3fc5f3d"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => fun@L (y : Bool@H ->@H Bool@?) => if true@L then x else y"]
  result: "(Bool@H ->@L Bool@L) ->@L (Bool@H ->@H Bool@?) ->@L Bool@H ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c354081bdeec"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@? ->@? Bool@H) => fun@L (y : Bool@? ->@H Bool@L ->@? Bool@H) => if true@? then x else y"]
  result: "(Bool@H ->@H Bool@? ->@? Bool@H) ->@L (Bool@? ->@H Bool@L ->@? Bool@H) ->@L Bool@? ->@H Bool@L ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-1a874db241a4"
  op: "run"
  args: ["(fun@? (y : Bool@H) => y) true@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg"]
- id: "run-f6e8d59cd38e"
  op: "run"
  args: ["(fun@L (y : Bool@L) => fun@L (x : Bool@H) => y) false@L false@H"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg"]
- id: "run-34afa05f89a0"
  op: "run"
  args: ["(let f : Bool@? = false@H in fun@? (y : Bool@H) => fun@H (x : Bool@H) => fun@H (f : Bool@H) => y) (true@H :: Bool@?)"]
  result: {type: "Bool@H ->@H Bool@H ->@H Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rg"]
- id: "run-574edffeae11"
  op: "run"
  args: ["(if false@? :: Bool@L then false@? else false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false"]
- id: "run-56117769348c"
  op: "run"
  args: ["(fun@L (y : Bool@L ->@L Bool@H) => let f : Bool@L = false@L in (fun@H (f : Bool@H) => f) f) (fun@L (f : Bool@?) => f)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-1f12fd1b9e78"
  op: "run"
  args: ["((if true@L then fun@? (x : (Bool@? ->@H Bool@L) ->@? Bool@H) => false@L else fun@H (x : (Bool@? ->@? Bool@?) ->@H Bool@H) => false@?) :: ((Bool@H ->@? Bool@L) ->@? Bool@H) ->@? Bool@L) (fun@L (y : Bool@H ->@? Bool@?) => false@H)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rg", "Rapp"]
- id: "run-a6c2a827a01a"
  op: "run"
  args: ["(if false@H :: Bool@? then fun@? (y : Bool@H) => fun@L (x : Bool@L ->@H Bool@H) => fun@? (f : Bool@H) => f else fun@L (y : Bool@H) => fun@L (y : Bool@L ->@H Bool@H) => fun@L (f : Bool@H) => f) ((fun@H (y : Bool@L) => true@L) false@L)"]
  result: {type: "(Bool@L ->@H Bool@H) ->@? Bool@H ->@? Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rapp"]
- id: "run-c3603dd4fc2c"
  op: "run"
  args: ["let y = false@? :: Bool@? :: Bool@L in (fun@L (f : Bool@L) => (fun@H (x : Bool@?) => f) f) (y :: Bool@L)"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-9c1d862683df"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@? then true@H :: Bool@? :: Bool@L else false@? :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-f8585a9e819d"
  op: "run"
  args: ["((fun@? (x : Bool@?) => (fun@? (f : Bool@H) => false@?) :: Bool@? ->@? Bool@?) true@H :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@H) (true@? :: Bool@?) && (true@? :: Bool@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rapp", "Rg", "Rop"]
- id: "run-c2833a9158c8"
  op: "run"
  args: ["if (if false@L then true@L else true@L) :: Bool@L then ((fun@L (y : Bool@H) => fun@L (x : Bool@H) => x) :: Bool@H ->@L Bool@L ->@L Bool@H) true@L else fun@L (y : Bool@H) => y"]
  result: {type: "Bool@L ->@L Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sx", "Sfun", "Sapp", "Rif-false", "Rg", "Rif-true", "Rapp"]
- id: "run-77b969602857"
  op: "run"
  args: ["((fun@L (f : Bool@H) => (fun@? (x : Bool@H) => false@?) :: Bool@H ->@L Bool@?) :: Bool@H ->@H Bool@? ->@? Bool@?) (((fun@? (y : Bool@H) => false@H) :: Bool@H ->@? Bool@?) true@?) (((fun@? (y : Bool@H) => y) :: Bool@H ->@H Bool@?) (false@L :: Bool@L))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp"]
- id: "typecheck-abc1118a243a"
  op: "typecheck"
  args: ["true@? || (false@H :: Bool@L) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-9effdfd7e9f7"
  op: "typecheck"
  args: ["(if true@L then fun@L (f : Bool@H) => true@H else fun@? (f : Bool@H) => false@L) :: Bool@H ->@L Bool@L :: Bool@H ->@L Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-c89840ecd04b"
  op: "typecheck"
  args: ["if false@H :: Bool@H then fun@L (f : Bool@?) => f else true@L :: Bool@L"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-d00cd2dfa65d"
  op: "typecheck"
  args: ["(true@H :: Bool@L :: Bool@L) || (true@H ==> true@H)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
