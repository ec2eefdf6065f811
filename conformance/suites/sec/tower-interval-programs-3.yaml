format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-45a7f251210c"
  op: "run"
  args: ["(if true@L then if false@L :: Bool@Q :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rif-true", "Rg", "Rif-false", "Rprot"]
- id: "run-532e6e908268"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (y : Bool@?) => (fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@Q :: Bool@?)) (fun@L (x : Bool@?) => x)) true@L) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rg"]
- id: "run-9bb79cfaf16f"
  op: "run"
  args: ["(let x = let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z) in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b2fe6d1a8f0e"
  op: "run"
  args: ["(if false@L then if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-a2b92f9286fc"
  op: "run"
  args: ["(let x = (let x = (false@P :: Bool@?) && true@L in fun@L (y : Bool@?) => x) false@L in fun@L (y : Bool@?) => x) false@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-e5e133815f85"
  op: "run"
  args: ["(let x = (let x = (false@P :: Bool@?) && true@L in fun@L (y : Bool@?) => x) false@L in fun@L (y : Bool@?) => x) false@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-de1812f5e755"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Rgerr"]
- id: "run-c49d9c71986f"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in x"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Slet", "Rgerr"]
- id: "run-a8952908f2f3"
  op: "run"
  args: ["let x : Bool@? = true@H :: Bool@? :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Slet", "Rgerr"]
- id: "run-06aff6950cd3"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rgerr"]
- id: "run-71ff16467496"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rgerr"]
- id: "run-cfba782999f8"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sapp", "Rgerr"]
- id: "run-0bcce1befead"
  op: "run"
  args: ["fun@L (y : Bool@?) => true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@? ->@L Bool@L", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun"]
- id: "run-47d7261ff722"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@?"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-dea112f061a2"
  op: "run"
  args: ["(fun@C (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-0c68b4e58dc7"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@? :: Bool@L)) (fun@L (x : Bool@?) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rgerr"]
- id: "run-0f023181ddc4"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rgerr"]
- id: "run-1d2da2cfd068"
  op: "run"
  args: ["let x = false@Q :: Bool@? in let x = true@H :: Bool@? :: Bool@L in x"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-60399a405484"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in (fun@L (x : Bool@?) => x) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rgerr"]
- id: "run-720fd92dd6d8"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rgerr"]
- id: "run-c8108d5166b8"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rgerr"]
- id: "run-e46b21002aff"
  op: "run"
  args: ["if true@L then true@H :: Bool@? :: Bool@L else true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rgerr"]
- id: "run-74ab4cc10378"
  op: "run"
  args: ["if true@L then true@L :: Bool@P :: Bool@? else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-a3908252f318"
  op: "run"
  args: ["if false@L then true@H :: Bool@? :: Bool@L else true@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-false", "Rprot"]
- id: "run-b3c4a7b0f055"
  op: "run"
  args: ["if false@L then false@? else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-false", "Rgerr"]
- id: "run-3ecb1463838e"
  op: "run"
  args: ["if true@? then true@H :: Bool@? :: Bool@L else true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rgerr"]
- id: "run-3e49cf0bb2eb"
  op: "run"
  args: ["if true@? then false@? else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-1780f0a8fc59"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-5a93b062f409"
  op: "run"
  args: ["(true@A :: Bool@?) && (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-19fe03738c9f"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (false@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-1fe206b5500f"
  op: "run"
  args: ["(false@C :: Bool@?) && (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-3db2456ccb3a"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) || true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-f97259a0ec84"
  op: "run"
  args: ["true@L || (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-57132aebb36a"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) || false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-411469bbca24"
  op: "run"
  args: ["false@L || (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-2ec56c27d7bc"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> (true@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-2e25a55fe016"
  op: "run"
  args: ["(true@C :: Bool@?) ==> (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-85fc65fbd0e3"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-234daaea4ccb"
  op: "run"
  args: ["false@L ==> (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-4df28df98d61"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then false@? else true@B"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-80982624336b"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@? :: Bool@A :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-08e8ac3a44f9"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rgerr"]
- id: "run-e988e88e0f3d"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@A (z : Bool@?) => false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rgerr"]
- id: "run-596c91698df0"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@L else false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-29f7059ecf27"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rgerr"]
- id: "run-d98d7d912da7"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rgerr"]
- id: "run-db94777c1ce8"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rgerr"]
- id: "run-0cc60a2df5fe"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rg", "Rgerr"]
- id: "run-09aefbca43f1"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) (if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rgerr"]
- id: "run-cf3af3d0c5d4"
  op: "run"
  args: ["fun@L (y : Bool@?) => if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif"]
- id: "run-2b38770eab97"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rapp", "Rgerr"]
- id: "run-c719e59eefae"
  op: "run"
  args: ["(fun@B (y : Bool@?) => if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rapp", "Rgerr"]
- id: "run-ade6f73a0209"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rgerr"]
- id: "run-d3a7318ad776"
  op: "run"
  args: ["(let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Rgerr"]
- id: "run-505af0a7e613"
  op: "run"
  args: ["let x = fun@P (z : Bool@?) => false@? in let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Rapp", "Rgerr"]
- id: "run-33fe1577e8ba"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rgerr"]
- id: "run-e14d060f3471"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rgerr"]
- id: "run-c9f9a3615694"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@C (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? in f true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rgerr"]
- id: "run-89b6b764b2a2"
  op: "run"
  args: ["if true@L then if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z else (fun@? (z : Bool@H) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rif-true", "Rgerr"]
- id: "run-df64c1e68cc0"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => z else if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-e023637c1a62"
  op: "run"
  args: ["if false@L then if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => false@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-ee96f8d573aa"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => z else if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rgerr"]
- id: "run-a437b3a0e002"
  op: "run"
  args: ["if false@? :: Bool@P :: Bool@? then if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-3bb36d795051"
  op: "run"
  args: ["if false@? :: Bool@P :: Bool@? then fun@? (z : Bool@C) => false@? else if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-03daac44adca"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) false@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-a87b3a1df366"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) (false@? :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-75fad4988b71"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) (false@P :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-1a365869183a"
  op: "run"
  args: ["false@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc"]
- id: "run-9bf9f6eb4aae"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-378eb0122945"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-54bb85c33336"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-c5b1d6c2010f"
  op: "run"
  args: ["fun@? (z : Bool@?) => false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-989d638e3bed"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => false@? in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f2969396404e"
  op: "run"
  args: ["let x : Bool@? = fun@? (z : Bool@?) => false@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-4778a0c51fd5"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-b75856bc389e"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-e2ce3e916237"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@? :: Bool@A :: Bool@?) (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-3ba990790e27"
  op: "run"
  args: ["fun@L (y : Bool@?) => fun@? (z : Bool@?) => false@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-e564dc61f801"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => false@?) true@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-e6bbba33ebb3"
  op: "run"
  args: ["(fun@B (y : Bool@?) => fun@? (z : Bool@?) => false@?) true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-8de1596ca6fe"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@?)) (fun@L (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-9dd39b769c95"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-f475273ca61b"
  op: "run"
  args: ["let x = true@? in let x = fun@? (z : Bool@?) => false@? in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f466ec054ea7"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => false@? in (fun@L (x : Bool@?) => x) false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a051ce220d29"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => false@? in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-538d0b462974"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => false@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a3a2a5f15598"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => false@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-0cde3c2efe36"
  op: "run"
  args: ["if true@L then true@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-4d2e4579079a"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => false@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-c269d6af0b07"
  op: "run"
  args: ["if false@L then false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-ca8da57ff06c"
  op: "run"
  args: ["if false@? then fun@? (z : Bool@?) => false@? else true@Q :: Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-130c29d3ae0a"
  op: "run"
  args: ["if false@? then true@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-fbc64bc58055"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) && (true@P :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-05e56ccf2f14"
  op: "run"
  args: ["(true@P :: Bool@?) && (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-282ce8002507"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) && (false@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-84017ad062e2"
  op: "run"
  args: ["(false@A :: Bool@?) && (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-3db6742031a7"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) || true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-bf8c48c83c37"
  op: "run"
  args: ["true@L || (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-84acd70ea978"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) || false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-01bf11fd9ae9"
  op: "run"
  args: ["false@L || (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-4ba27137f9bd"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) ==> (true@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-118c1a25b12f"
  op: "run"
  args: ["(true@A :: Bool@?) ==> (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-44517aae7859"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) ==> false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-cfdce5decd8f"
  op: "run"
  args: ["false@L ==> (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-174362908ad0"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then false@L :: Bool@Q :: Bool@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-77750464c87f"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then false@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-f3de0c8f246e"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then (fun@L (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-77c001bbc50b"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-50ffe0fb7751"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-55315016b3b5"
  op: "run"
  args: ["true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb"]
- id: "run-b335f822b080"
  op: "run"
  args: ["let x = true@? in x"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-aa3bea9b4a82"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = true@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-ae5d2cb4d190"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-c0b7ff5521d0"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-3ee14637be84"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-862a17a13b0f"
  op: "run"
  args: ["fun@L (y : Bool@?) => true@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-501cf809ce9b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@?) (true@? :: Bool@P :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-113b26e4fe59"
  op: "run"
  args: ["(fun@A (y : Bool@?) => true@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-420064df42ba"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f true@?) (fun@L (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-290d8c95f37d"
  op: "run"
  args: ["(let x = true@? in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-93355abfac8a"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => true@? in let x = true@? in x"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8581c636a17c"
  op: "run"
  args: ["let x = true@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => true@C) :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2c2a7f1daf84"
  op: "run"
  args: ["let x = true@? in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3760e328a4a8"
  op: "run"
  args: ["let x = true@? in let f = fun@L (y : Bool@?) => x in let x = (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@? in f true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c5b16f1fb015"
  op: "run"
  args: ["if true@L then true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-311eee4b581a"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => false@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-c04b2621d6e7"
  op: "run"
  args: ["if false@L then true@? else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-5b875e7ed79f"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => false@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-d8354d57a3d3"
  op: "run"
  args: ["if false@? then true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-a1d1d97025b7"
  op: "run"
  args: ["if false@? then fun@? (z : Bool@?) => z else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-af4cbb57000b"
  op: "run"
  args: ["true@? false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-00decaa95c5c"
  op: "run"
  args: ["true@? (true@L :: Bool@Q :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-08d8756c38e6"
  op: "run"
  args: ["true@? (true@B :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-1e68b8f20a16"
  op: "run"
  args: ["fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run-834a968442b1"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f236d66716ce"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = fun@? (z : Bool@? ->@? Bool@?) => z false@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-601393428af5"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-3e91237a12fb"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-ada3f0673c8c"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-e23cefde4d9f"
  op: "run"
  args: ["fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: "Bool@? ->@L (Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run-03569ab8b2e1"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z false@?) true@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rprot"]
- id: "run-5cefbc471bed"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z false@?) true@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rprot"]
- id: "run-cf47c976c397"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) (fun@L (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-8f675d84771e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run-12d15e6f2e24"
  op: "run"
  args: ["let x = (fun@? (z : Bool@H) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-962bf39a24d3"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => false@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a5495dfb2737"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-60cf32d1fc93"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-95a5a6609e46"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-e8659aa74917"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-2e2f9a8c700d"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-20232b595a90"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-8805f9b0dcf4"
  op: "run"
  args: ["if true@? then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-e5fcd501d2cf"
  op: "run"
  args: ["if true@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@? ->@? Bool@?) => z false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-b7efc251565a"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-b7095eed4446"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-1cecdb21f606"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) (true@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-d9d3c8ccebff"
  op: "run"
  args: ["fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-3d422ec1a969"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8bee35e3fe39"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-d44b4440e452"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-cb6fbbb18d64"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-c3da786aa368"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@Q :: Bool@?) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-8d7ecc299c64"
  op: "run"
  args: ["fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-ab7b3b47f56d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) (true@B :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2d5529adaef7"
  op: "run"
  args: ["(fun@C (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) true@L"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-2ce86eb479d0"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-c4b91ab57da9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-e7279deabd90"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => false@? in let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1ca0942be9de"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@A) => true@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-81611770ceb9"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c486566caf27"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in f true@L"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c6079be523f6"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-5b59fbafb92a"
  op: "run"
  args: ["if true@L then fun@Q (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-32d2bfd758d7"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-76e91f7468ce"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@A) => true@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-175bb168d542"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-c9549a2fde5f"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-39e1c8e65586"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-5cfeb8238cb4"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) (true@L :: Bool@Q :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-68b30ef60dbb"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) (false@B :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-935f08863333"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-bd94ef0a8062"
  op: "run"
  args: ["let x = x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d4b45afd9d9a"
  op: "run"
  args: ["let x : Bool@? = x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9acc7609803b"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e6409a323217"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-34831025bf00"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-843e2f3940bf"
  op: "run"
  args: ["fun@L (y : Bool@?) => x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7de3962a3381"
  op: "run"
  args: ["(fun@L (y : Bool@?) => x) (false@? :: Bool@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-663e7558e60a"
  op: "run"
  args: ["(fun@B (y : Bool@?) => x) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e3b6168f02c1"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f x) (fun@L (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-801a6f607777"
  op: "run"
  args: ["(let x = x in fun@L (y : Bool@?) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-31375754a317"
  op: "run"
  args: ["let x = false@? in let x = x in x"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-cb7ac50d9140"
  op: "run"
  args: ["let x = x in (fun@L (x : Bool@?) => x) true@B"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-973e2bebfebc"
  op: "run"
  args: ["let x = x in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-247ebd8916fa"
  op: "run"
  args: ["let x = x in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e62678a6a704"
  op: "run"
  args: ["if true@L then x else true@P"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-cb9287583276"
  op: "run"
  args: ["if true@L then false@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-65dadf397012"
  op: "run"
  args: ["if false@L then x else true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-8f36d4d76e4e"
  op: "run"
  args: ["if false@L then false@Q else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a51fa47bcd1c"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@? then x else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-b96cbeed6069"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@? then true@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4c3a9ae898e7"
  op: "run"
  args: ["x && (true@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a19e3f459781"
  op: "run"
  args: ["(true@C :: Bool@?) && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5bb936b9f635"
  op: "run"
  args: ["x && false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-0ac357bf8c94"
  op: "run"
  args: ["false@L && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-591310470f7f"
  op: "run"
  args: ["x || (true@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-af20ba1a0569"
  op: "run"
  args: ["(true@A :: Bool@?) || x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e6684ad367f1"
  op: "run"
  args: ["x || (false@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-3e1c88a3a01e"
  op: "run"
  args: ["(false@C :: Bool@?) || x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-521c13edaf5c"
  op: "run"
  args: ["x ==> true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e0bb2777b665"
  op: "run"
  args: ["true@L ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-bf53371884cf"
  op: "run"
  args: ["x ==> false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-876e2cdbda81"
  op: "run"
  args: ["false@L ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e06d0ee27fc5"
  op: "run"
  args: ["if x then true@A else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-42e97ca737bc"
  op: "run"
  args: ["if x then true@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-320b0d02034c"
  op: "run"
  args: ["if x then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-195ffb31050e"
  op: "run"
  args: ["if x then fun@? (z : Bool@?) => false@Q else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4ef2a9e3882b"
  op: "run"
  args: ["if x then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-1f7b63b1656b"
  op: "run"
  args: ["y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-559744ea76e8"
  op: "run"
  args: ["let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-162120c74c65"
  op: "run"
  args: ["let x : Bool@? = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9d1b3366c85d"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d0a49e68b98a"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-03f998e378e1"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d3d157ac0c71"
  op: "run"
  args: ["fun@L (y : Bool@?) => y"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-e0dcd92d35f8"
  op: "run"
  args: ["(fun@L (y : Bool@?) => y) (false@L :: Bool@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-21e1dc213a2f"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => y) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d3e61df77d30"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f y) (fun@L (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-95d596bcfb3d"
  op: "run"
  args: ["(let x = y in fun@L (y : Bool@?) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-39671266cadb"
  op: "run"
  args: ["let x = false@? in let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-762cce4072aa"
  op: "run"
  args: ["let x = y in (fun@L (x : Bool@?) => x) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4ee6e48b47d6"
  op: "run"
  args: ["let x = y in let y = fun@L (x : Bool@?) => x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-69e3f21c42e1"
  op: "run"
  args: ["let x = y in let f = fun@L (y : Bool@?) => x in let x = true@B in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7af3639d72ee"
  op: "run"
  args: ["if true@L then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-b693da552e6c"
  op: "run"
  args: ["if true@L then true@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-0efec868a007"
  op: "run"
  args: ["if false@L then y else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a60fcddf1675"
  op: "run"
  args: ["if false@L then true@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4e681437cd64"
  op: "run"
  args: ["if false@L :: Bool@C :: Bool@? then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e0a88996b6e5"
  op: "run"
  args: ["if false@L :: Bool@C :: Bool@? then true@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-774a3acf0e7a"
  op: "run"
  args: ["y && (true@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-97facbe86cee"
  op: "run"
  args: ["(true@C :: Bool@?) && y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9c6caddbc259"
  op: "run"
  args: ["y && false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e01e10dddc68"
  op: "run"
  args: ["false@L && y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6a35fcb49b82"
  op: "run"
  args: ["y || true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5d2691859505"
  op: "run"
  args: ["true@L || y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9a37bb558fd0"
  op: "run"
  args: ["y || (false@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-441e2692e2ae"
  op: "run"
  args: ["(false@C :: Bool@?) || y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d8644040fa54"
  op: "run"
  args: ["y ==> true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-41b834421bf6"
  op: "run"
  args: ["true@L ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-c4e59816ee55"
  op: "run"
  args: ["y ==> (false@C :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-969db261100b"
  op: "run"
  args: ["(false@C :: Bool@?) ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9d8d2e6f1d06"
  op: "run"
  args: ["if y then false@? else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-cd4d3926b022"
  op: "run"
  args: ["if y then false@? else true@? :: Bool@A :: Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-0a8b67faef6a"
  op: "run"
  args: ["if y then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6fb81d0f0307"
  op: "run"
  args: ["if y then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-8154e9b89365"
  op: "run"
  args: ["(let x = true@L in x) && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-883eef22e01d"
  op: "run"
  args: ["if let x = true@L in x then x else true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5de4210afd4a"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@L) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-53998e6b7abb"
  op: "run"
  args: ["true@B && true@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-73c9897ac803"
  op: "run"
  args: ["true@Q && false@A"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-677e93ee81e9"
  op: "run"
  args: ["false@C && true@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-a4f0a073f09c"
  op: "run"
  args: ["false@A && false@C"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-8261cfd36b3a"
  op: "run"
  args: ["true@P || true@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-da3dc9c7401d"
  op: "run"
  args: ["true@B || false@A"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-374a596f125e"
  op: "run"
  args: ["false@Q || true@A"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-3b1b589c16c9"
  op: "run"
  args: ["false@Q || false@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-cfbe1d562702"
  op: "run"
  args: ["true@B ==> true@P"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-2156fdbfc0eb"
  op: "run"
  args: ["true@B ==> false@C"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-1122502a5cd6"
  op: "run"
  args: ["false@C ==> true@A"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-d44047d3a54e"
  op: "run"
  args: ["false@A ==> false@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-41d8a48e89b3"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@L) => fun@L (y : Bool@P ->@A Bool@L) => if true@C then x else y"]
  result: "(Bool@A ->@? Bool@L) ->@L (Bool@P ->@A Bool@L) ->@L Bool@P ->@? Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-200a8ddd7f8b"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@L) => x || y"]
  result: "Bool@Q ->@L Bool@L ->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-98cfec80bb08"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@C) => fun@L (y : Bool@? ->@C Bool@C) => if true@L then x else y"]
  result: "(Bool@H ->@L Bool@C) ->@L (Bool@? ->@C Bool@C) ->@L Bool@? ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-152de84e06b5"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@A Bool@C) ->@? Bool@A) => let y : (Bool@H ->@A Bool@C) ->@H Bool@A = x in y"]
  result: "((Bool@H ->@A Bool@C) ->@? Bool@A) ->@L (Bool@H ->@A Bool@C) ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-78062026f659"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@H) => let y : Bool@B ->@? Bool@? = x in y"]
  result: "(Bool@B ->@? Bool@H) ->@L Bool@B ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-616869d0d034"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@?) => if true@H then x else y"]
  result: "Bool@Q ->@L Bool@? ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bcab1c361728"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@L) => fun@L (y : Bool@A ->@P Bool@H) => if true@H then x else y"]
  result: "(Bool@B ->@P Bool@L) ->@L (Bool@A ->@P Bool@H) ->@L Bool@A ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c5d25e32e353"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@L ->@? Bool@?) => x :: Bool@? ->@C Bool@L ->@? Bool@H"]
  result: "(Bool@H ->@C Bool@L ->@? Bool@?) ->@L Bool@? ->@C Bool@L ->@? Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7001bde17144"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@A) => x :: Bool@L ->@Q Bool@A"]
  result: "(Bool@L ->@? Bool@A) ->@L Bool@L ->@Q Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-271d05b4e898"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@?) => if true@Q then x else y"]
  result: "Bool@L ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f376e0c2be23"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@C) => fun@L (y : Bool@? ->@Q Bool@H) => if true@Q then x else y"]
  result: "(Bool@B ->@B Bool@C) ->@L (Bool@? ->@Q Bool@H) ->@L Bool@? ->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-aa2c8c40d8d3"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@L Bool@P) ->@P Bool@L) => fun@L (y : ((Bool@H ->@H Bool@H) ->@? Bool@?) ->@A Bool@?) => if true@A then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-f1f81940c489"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@P) => fun@L (y : (Bool@Q ->@C Bool@P) ->@B Bool@A) => y x"]
  result: "(Bool@H ->@? Bool@P) ->@L ((Bool@Q ->@C Bool@P) ->@B Bool@A) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d98dbd6f8bb4"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@? ->@? Bool@?) => if true@B then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-ff8a404ea13f"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@Q) => fun@L (y : (Bool@C ->@Q Bool@Q) ->@A Bool@A) => y x"]
  result: "(Bool@C ->@Q Bool@Q) ->@L ((Bool@C ->@Q Bool@Q) ->@A Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8c0f40ca4879"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@P Bool@P ->@? Bool@B) => let y : Bool@? ->@? Bool@P ->@? Bool@? = x in y"]
  result: "(Bool@P ->@P Bool@P ->@? Bool@B) ->@L Bool@? ->@? Bool@P ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-e65454ab15ee"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@Q) => fun@L (y : Bool@B ->@H Bool@H) => if true@C then x else y"]
  result: "(Bool@B ->@P Bool@Q) ->@L (Bool@B ->@H Bool@H) ->@L Bool@B ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1d43a76ea4c8"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Q) => x && y"]
  result: "Bool@? ->@L Bool@Q ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-3394a3c06d21"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@L) => (fun@A (y : Bool@L) => x) true@L"]
  result: "(Bool@P ->@? Bool@L) ->@L Bool@P ->@? Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7205b11bb203"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@? ->@P Bool@?) => x :: Bool@? ->@A Bool@? ->@P Bool@?"]
  result: "(Bool@H ->@A Bool@? ->@P Bool@?) ->@L Bool@? ->@A Bool@? ->@P Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-3932d5effc4c"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@B) => fun@L (y : Bool@P ->@H Bool@H) => if true@? then x else y"]
  result: "(Bool@P ->@L Bool@B) ->@L (Bool@P ->@H Bool@H) ->@L Bool@P ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c33d473bcf82"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => (fun@H (y : Bool@L) => x) true@L"]
  result: "(Bool@A ->@A Bool@A) ->@L Bool@A ->@H Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8cee098f15f7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@?) => fun@L (y : (Bool@Q ->@A Bool@H) ->@C Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-09d78ab29725"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@H ->@L Bool@?) => fun@L (y : Bool@A ->@? Bool@? ->@? Bool@?) => if true@Q then x else y"]
  result: "(Bool@? ->@? Bool@H ->@L Bool@?) ->@L (Bool@A ->@? Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2cfa6d2cca3b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@A) => fun@L (y : Bool@P ->@H Bool@?) => if true@A then x else y"]
  result: "(Bool@? ->@? Bool@A) ->@L (Bool@P ->@H Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1182ab4805be"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@B ->@P Bool@?) => y x"]
  result: "Bool@P ->@L (Bool@B ->@P Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f5fe67f451aa"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@?) => fun@L (y : (Bool@B ->@? Bool@B) ->@H Bool@H) => y x"]
  result: "(Bool@B ->@B Bool@?) ->@L ((Bool@B ->@? Bool@B) ->@H Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3ffee45b46bb"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@C Bool@H ->@? Bool@?) => fun@L (y : (Bool@L ->@H Bool@? ->@? Bool@H) ->@? Bool@H) => y x"]
  result: "(Bool@P ->@C Bool@H ->@? Bool@?) ->@L ((Bool@L ->@H Bool@? ->@? Bool@H) ->@? Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-af502425feeb"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@Q) => x :: Bool@L ->@? Bool@Q"]
  result: "(Bool@L ->@? Bool@Q) ->@L Bool@L ->@? Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2a34f3457abb"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : Bool@? ->@? Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-7fefbaaf16ec"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@C) => x :: Bool@C ->@? Bool@?"]
  result: "(Bool@? ->@A Bool@C) ->@L Bool@C ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-fc9d396e0d23"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@P ->@? Bool@?) => let y : Bool@P ->@H Bool@P ->@? Bool@? = x in y"]
  result: "(Bool@B ->@? Bool@P ->@? Bool@?) ->@L Bool@P ->@H Bool@P ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f501014265f1"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@?) => fun@L (y : Bool@Q ->@Q Bool@C) => if true@L then x else y"]
  result: "(Bool@H ->@L Bool@?) ->@L (Bool@Q ->@Q Bool@C) ->@L Bool@Q ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-04fe63464811"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : (Bool@? ->@? Bool@?) ->@C Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-d0efcadfc3e7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@?) => fun@L (y : (Bool@B ->@? Bool@B) ->@H Bool@C) => y x"]
  result: "(Bool@? ->@Q Bool@?) ->@L ((Bool@B ->@? Bool@B) ->@H Bool@C) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-beae2d0b8d7c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@? Bool@Q) ->@B Bool@C ->@P Bool@?) => x :: (Bool@C ->@P Bool@B) ->@B Bool@? ->@P Bool@L"]
  result: "((Bool@C ->@? Bool@Q) ->@B Bool@C ->@P Bool@?) ->@L (Bool@C ->@P Bool@B) ->@B Bool@? ->@P Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e56d7b69a8f7"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@Q Bool@?) => fun@L (y : ((Bool@A ->@A Bool@A) ->@Q Bool@?) ->@? Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-f91d03483f6d"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => x :: Bool@H"]
  result: "Bool@A ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-08c6620a8df1"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@C) => fun@L (y : Bool@H ->@L Bool@Q) => if true@? then x else y"]
  result: "(Bool@C ->@L Bool@C) ->@L (Bool@H ->@L Bool@Q) ->@L Bool@C ->@? Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f350f48eefab"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@P Bool@?) ->@P Bool@A) => let y : (Bool@C ->@P Bool@B) ->@P Bool@A = x in y"]
  result: "((Bool@? ->@P Bool@?) ->@P Bool@A) ->@L (Bool@C ->@P Bool@B) ->@P Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f555984ab8b2"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@P) => (fun@A (y : Bool@C) => x) true@C"]
  result: "(Bool@B ->@L Bool@P) ->@L Bool@B ->@A Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e616cb03c64d"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@?) => if true@B then x else y"]
  result: "Bool@? ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-57436e5671e5"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@A) => fun@L (y : Bool@A ->@? Bool@A) => if true@L then x else y"]
  result: "(Bool@? ->@A Bool@A) ->@L (Bool@A ->@? Bool@A) ->@L Bool@? ->@? Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7e187f6a0011"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@B ->@? Bool@A) => (fun@L (y : Bool@P) => x) true@P"]
  result: "(Bool@? ->@L Bool@B ->@? Bool@A) ->@L Bool@? ->@L Bool@B ->@? Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-230100247d60"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@A) => fun@L (y : Bool@P ->@P Bool@?) => if true@H then x else y"]
  result: "(Bool@P ->@? Bool@A) ->@L (Bool@P ->@P Bool@?) ->@L Bool@P ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c6925cda8dbd"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => fun@L (y : Bool@A) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-9dcb03c656de"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@P Bool@P) => x :: Bool@? ->@P Bool@?"]
  result: "(Bool@A ->@P Bool@P) ->@L Bool@? ->@P Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9365686735f0"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@B ->@H Bool@P) => x :: Bool@L ->@? Bool@? ->@H Bool@B"]
  result: "(Bool@L ->@C Bool@B ->@H Bool@P) ->@L Bool@L ->@? Bool@? ->@H Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-272645894631"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@B Bool@A) => let y : Bool@P ->@? Bool@A = x in y"]
  result: "(Bool@? ->@B Bool@A) ->@L Bool@P ->@? Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b03b21153a1e"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@L) => if true@A then x else y"]
  result: "Bool@Q ->@L Bool@L ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-523fc5bf6061"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@L) => let y : Bool@L ->@H Bool@A = x in y"]
  result: "(Bool@P ->@L Bool@L) ->@L Bool@L ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5a18f212d1e7"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@A Bool@?) ->@Q Bool@?) => (fun@A (y : Bool@A) => x) true@A"]
  result: "((Bool@L ->@A Bool@?) ->@Q Bool@?) ->@L (Bool@L ->@A Bool@?) ->@Q Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5a410bcae7fb"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@A ->@A Bool@A) => fun@L (y : Bool@L ->@C Bool@?) => if true@Q then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-a3afea762171"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => x :: Bool@?"]
  result: "Bool@H ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7e2101572a9d"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@C) => fun@L (y : Bool@Q ->@H Bool@?) => if true@C then x else y"]
  result: "(Bool@? ->@H Bool@C) ->@L (Bool@Q ->@H Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0227b6c7c154"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@A) ->@Q Bool@A) => fun@L (y : ((Bool@? ->@? Bool@?) ->@? Bool@A) ->@? Bool@A) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-20af987acea8"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@H) => fun@L (y : Bool@? ->@? Bool@H) => if true@C then x else y"]
  result: "(Bool@A ->@? Bool@H) ->@L (Bool@? ->@? Bool@H) ->@L Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-75e4dbfacb5c"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => let y : Bool@A ->@A Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-deb702d87fc8"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => fun@L (y : Bool@? ->@H Bool@?) => if true@P then x else y"]
  result: "(Bool@? ->@? Bool@?) ->@L (Bool@? ->@H Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5fb8da72d41f"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@? ->@? Bool@A) => let y : Bool@L ->@L Bool@H ->@A Bool@? = x in y"]
  result: "(Bool@L ->@L Bool@? ->@? Bool@A) ->@L Bool@L ->@L Bool@H ->@A Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a1c3b80ccefa"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@?) => (fun@H (y : Bool@B) => x) true@B"]
  result: "(Bool@C ->@? Bool@?) ->@L Bool@C ->@H Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-88825da1db73"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@A) => if true@C then x else y"]
  result: "Bool@? ->@L Bool@A ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3f3a338db5cf"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@H) => fun@L (y : (Bool@? ->@C Bool@?) ->@Q Bool@?) => y x"]
  result: "(Bool@? ->@C Bool@H) ->@L ((Bool@? ->@C Bool@?) ->@Q Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-14c46f6d7f0d"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@P ->@L Bool@Q) => (fun@Q (y : Bool@C) => x) true@C"]
  result: "(Bool@H ->@Q Bool@P ->@L Bool@Q) ->@L Bool@H ->@Q Bool@P ->@L Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-889ed191865c"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@P) => let y : Bool@? ->@H Bool@A = x in y"]
  result: "(Bool@? ->@? Bool@P) ->@L Bool@? ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-af85b6117d5d"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@A = x in y"]
  result: "Bool@? ->@L Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2d590fec88e7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@H) => fun@L (y : (Bool@P ->@P Bool@H) ->@L Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-131d5601923d"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@? Bool@B) ->@? Bool@B ->@H Bool@L) => x :: (Bool@? ->@? Bool@P) ->@L Bool@B ->@? Bool@L"]
  result: "((Bool@A ->@? Bool@B) ->@? Bool@B ->@H Bool@L) ->@L (Bool@? ->@? Bool@P) ->@L Bool@B ->@? Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-87361683507a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@P Bool@B) => fun@L (y : (Bool@H ->@P Bool@Q) ->@C Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-4302dcd105ac"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => let y : Bool@P = x in y"]
  result: "Bool@P ->@L Bool@P"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-0ef38716b0bc"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@A Bool@Q) => x :: Bool@? ->@Q Bool@Q"]
  result: "(Bool@P ->@A Bool@Q) ->@L Bool@? ->@Q Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-86e5875e707b"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@P ->@A Bool@P) => fun@L (y : (Bool@B ->@? Bool@P ->@B Bool@?) ->@? Bool@P) => y x"]
  result: "(Bool@Q ->@Q Bool@P ->@A Bool@P) ->@L ((Bool@B ->@? Bool@P ->@B Bool@?) ->@? Bool@P) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-58d4dabc6777"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@H Bool@P) => fun@L (y : Bool@? ->@H Bool@P) => if true@B then x else y"]
  result: "(Bool@C ->@H Bool@P) ->@L (Bool@? ->@H Bool@P) ->@L Bool@? ->@H Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9986df5999bb"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => let y : Bool@Q ->@Q Bool@Q = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-a47ba899781f"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@B Bool@C) => let y : Bool@C ->@B Bool@C = x in y"]
  result: "(Bool@? ->@B Bool@C) ->@L Bool@C ->@B Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-8df6bbc4d909"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@? ->@? Bool@B) => x :: Bool@B ->@C Bool@A ->@L Bool@Q"]
  result: "(Bool@? ->@? Bool@? ->@? Bool@B) ->@L Bool@B ->@C Bool@A ->@L Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e516c455ce47"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@A Bool@?) => fun@L (y : Bool@L ->@A Bool@A) => if true@? then x else y"]
  result: "(Bool@Q ->@A Bool@?) ->@L (Bool@L ->@A Bool@A) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-825ad56d3080"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@H) => if true@P then x else y"]
  result: "Bool@Q ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-64c97c7d3731"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@L Bool@?) => fun@L (y : (Bool@P ->@C Bool@H) ->@A Bool@A) => y x"]
  result: "(Bool@Q ->@L Bool@?) ->@L ((Bool@P ->@C Bool@H) ->@A Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f7a66156f74e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@P) ->@? Bool@P ->@Q Bool@Q) => fun@L (y : Bool@P ->@? Bool@P ->@Q Bool@?) => if true@Q then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-3d40b465ced8"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@P) => fun@L (y : Bool@? ->@C Bool@P) => if true@? then x else y"]
  result: "(Bool@? ->@? Bool@P) ->@L (Bool@? ->@C Bool@P) ->@L Bool@? ->@? Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fd365b89df64"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@B ->@? Bool@A) => y x"]
  result: "Bool@A ->@L (Bool@B ->@? Bool@A) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f220fcfdcaf0"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@P) => x :: Bool@? ->@P Bool@?"]
  result: "(Bool@? ->@? Bool@P) ->@L Bool@? ->@P Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-76fd18689e36"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@C Bool@B) ->@H Bool@C ->@? Bool@H) => fun@L (y : ((Bool@? ->@C Bool@C) ->@H Bool@P ->@P Bool@?) ->@P Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-cc742bbbcdeb"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@B) => (fun@C (y : Bool@?) => x) true@?"]
  result: "(Bool@? ->@? Bool@B) ->@L Bool@? ->@? Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7b8d2b115015"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@H = x in y"]
  result: "Bool@? ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-34fc71d02fbd"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@H) => x :: Bool@? ->@? Bool@?"]
  result: "(Bool@? ->@H Bool@H) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4f110d411dd6"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@B Bool@? ->@H Bool@P) => fun@L (y : Bool@L ->@B Bool@A ->@? Bool@P) => if true@P then x else y"]
  result: "(Bool@? ->@B Bool@? ->@H Bool@P) ->@L (Bool@L ->@B Bool@A ->@? Bool@P) ->@L Bool@L ->@B Bool@? ->@H Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f445e0f4103e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@H) => let y : Bool@? ->@L Bool@H = x in y"]
  result: "(Bool@H ->@? Bool@H) ->@L Bool@? ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a6c82cfbe3ce"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@A) => x && y"]
  result: "Bool@A ->@L Bool@A ->@L Bool@A"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-15beaa26f65d"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@P Bool@? ->@? Bool@?) => x :: Bool@L ->@H Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fc73ed3278be"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@B) ->@? Bool@? ->@L Bool@?) => fun@L (y : (Bool@C ->@H Bool@A) ->@H Bool@H ->@? Bool@Q) => if true@? then x else y"]
  result: "((Bool@? ->@? Bool@B) ->@? Bool@? ->@L Bool@?) ->@L ((Bool@C ->@H Bool@A) ->@H Bool@H ->@? Bool@Q) ->@L (Bool@? ->@? Bool@A) ->@H Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ef107a0c732c"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@?) => fun@L (y : Bool@? ->@? Bool@H) => if true@? then x else y"]
  result: "(Bool@C ->@P Bool@?) ->@L (Bool@? ->@? Bool@H) ->@L Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-21c7b580769b"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@H) => if true@A then x else y"]
  result: "Bool@L ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-13ed33275d35"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@?) => fun@L (y : Bool@? ->@A Bool@Q) => if true@B then x else y"]
  result: "(Bool@L ->@? Bool@?) ->@L (Bool@? ->@A Bool@Q) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-edd0c49cdb24"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@H Bool@Q) ->@C Bool@L ->@H Bool@C) => let y : (Bool@? ->@H Bool@A) ->@Q Bool@P ->@? Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-7f917c23968a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@P) => let y : Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-016e1212d2bc"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => let y : Bool@? = x in y"]
  result: "Bool@P ->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5e3327d116c6"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@B) => fun@L (y : Bool@? ->@Q Bool@?) => if true@L then x else y"]
  result: "(Bool@? ->@L Bool@B) ->@L (Bool@? ->@Q Bool@?) ->@L Bool@? ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-29421855781e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@B Bool@?) ->@? Bool@H) => fun@L (y : (Bool@L ->@? Bool@H) ->@L Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-66f99137f1f9"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@P Bool@?) => fun@L (y : Bool@P ->@? Bool@C) => if true@C then x else y"]
  result: "(Bool@P ->@P Bool@?) ->@L (Bool@P ->@? Bool@C) ->@L Bool@P ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6e0f43a4183d"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@C) => x || y"]
  result: "Bool@? ->@L Bool@C ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-c59ff35cb652"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@A) => fun@L (y : Bool@C ->@L Bool@H) => if true@? then x else y"]
  result: "(Bool@C ->@L Bool@A) ->@L (Bool@C ->@L Bool@H) ->@L Bool@C ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-377c963bab65"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@B) ->@? Bool@?) => let y : (Bool@P ->@L Bool@?) ->@? Bool@? = x in y"]
  result: "((Bool@L ->@L Bool@B) ->@? Bool@?) ->@L (Bool@P ->@L Bool@?) ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-09b46f113604"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@C) => fun@L (y : Bool@? ->@H Bool@C) => if true@Q then x else y"]
  result: "(Bool@L ->@L Bool@C) ->@L (Bool@? ->@H Bool@C) ->@L Bool@L ->@H Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ceb6f8b11227"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@?) => x || y"]
  result: "Bool@P ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-58b6d9fba6b6"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@H) => fun@L (y : (Bool@C ->@H Bool@H) ->@L Bool@B) => y x"]
  result: "(Bool@C ->@? Bool@H) ->@L ((Bool@C ->@H Bool@H) ->@L Bool@B) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-043ec4afb451"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@P ->@C Bool@L) => (fun@B (y : Bool@C) => x) true@C"]
  result: "(Bool@? ->@C Bool@P ->@C Bool@L) ->@L Bool@? ->@Q Bool@P ->@C Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8de71988a137"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => let y : Bool@Q ->@? Bool@B = x in y"]
  result: "(Bool@? ->@? Bool@?) ->@L Bool@Q ->@? Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-612aa0fc2b0e"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@Q) => if true@A then x else y"]
  result: "Bool@P ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ce8e0abdfc79"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@P) => x :: Bool@? ->@P Bool@A"]
  result: "(Bool@B ->@P Bool@P) ->@L Bool@? ->@P Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-12ff4065b9bd"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@C Bool@H) ->@? Bool@Q) => fun@L (y : (Bool@? ->@C Bool@P) ->@Q Bool@Q) => if true@H then x else y"]
  result: "((Bool@L ->@C Bool@H) ->@? Bool@Q) ->@L ((Bool@? ->@C Bool@P) ->@Q Bool@Q) ->@L (Bool@? ->@C Bool@P) ->@H Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-38c6a5df3e47"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@C) => fun@L (y : (Bool@? ->@? Bool@?) ->@? Bool@P) => y x"]
  result: "(Bool@B ->@P Bool@C) ->@L ((Bool@? ->@? Bool@?) ->@? Bool@P) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f53012dd5eb0"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@H) => x ==> y"]
  result: "Bool@Q ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-d0fa1211a61e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@L) => (fun@H (y : Bool@A) => x) true@A"]
  result: "(Bool@H ->@A Bool@L) ->@L Bool@H ->@H Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-cece4726e29e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@Q Bool@L) ->@? Bool@?) => (fun@? (y : Bool@Q) => x) true@Q"]
  result: "((Bool@Q ->@Q Bool@L) ->@? Bool@?) ->@L (Bool@Q ->@Q Bool@L) ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1c527d2b9f20"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@Q) => (fun@Q (y : Bool@L) => x) true@L"]
  result: "(Bool@? ->@? Bool@Q) ->@L Bool@? ->@? Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-273c17b1e379"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@B) => x ==> y"]
  result: "Bool@Q ->@L Bool@B ->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-b2c83d87789b"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@?) => fun@L (y : Bool@P ->@? Bool@H) => if true@B then x else y"]
  result: "(Bool@P ->@L Bool@?) ->@L (Bool@P ->@? Bool@H) ->@L Bool@P ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4d8cd1e7cadd"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@C Bool@C) ->@P Bool@C ->@? Bool@Q) => fun@L (y : (Bool@? ->@C Bool@?) ->@? Bool@C ->@? Bool@?) => if true@H then x else y"]
  result: "((Bool@? ->@C Bool@C) ->@P Bool@C ->@? Bool@Q) ->@L ((Bool@? ->@C Bool@?) ->@? Bool@C ->@? Bool@?) ->@L (Bool@? ->@C Bool@?) ->@H Bool@C ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-428300731bef"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@H) => fun@L (y : Bool@P ->@? Bool@H) => if true@Q then x else y"]
  result: "(Bool@? ->@H Bool@H) ->@L (Bool@P ->@? Bool@H) ->@L Bool@? ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9684583779a3"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => x :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-2648cec648f0"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@B) => x :: Bool@? ->@? Bool@B"]
  result: "(Bool@L ->@? Bool@B) ->@L Bool@? ->@? Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1ea37e081fdf"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@? ->@? Bool@B) => (fun@P (y : Bool@B) => x) true@B"]
  result: "(Bool@H ->@C Bool@? ->@? Bool@B) ->@L Bool@H ->@C Bool@? ->@? Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8245626c4a1b"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@?) => fun@L (y : Bool@? ->@A Bool@?) => if true@Q then x else y"]
  result: "(Bool@H ->@A Bool@?) ->@L (Bool@? ->@A Bool@?) ->@L Bool@? ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bf8ead4d24d1"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => x :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b757c111f998"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@P) => fun@L (y : (Bool@A ->@Q Bool@A) ->@L Bool@B) => y x"]
  result: "(Bool@? ->@L Bool@P) ->@L ((Bool@A ->@Q Bool@A) ->@L Bool@B) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-bb6230a54ce7"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : ((Bool@H ->@Q Bool@?) ->@L Bool@A ->@P Bool@?) ->@A Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-bf9826a2a169"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@P) ->@P Bool@B) => (fun@B (y : Bool@L) => x) true@L"]
  result: "((Bool@P ->@P Bool@P) ->@P Bool@B) ->@L (Bool@P ->@P Bool@P) ->@B Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-6d823e06a0f5"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@? ->@Q Bool@Q) => y x"]
  result: "Bool@A ->@L (Bool@? ->@Q Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c9131d772f0f"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@C) => fun@L (y : Bool@? ->@B Bool@C) => if true@Q then x else y"]
  result: "(Bool@C ->@P Bool@C) ->@L (Bool@? ->@B Bool@C) ->@L Bool@? ->@Q Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5a60153c5243"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@C Bool@C ->@? Bool@?) => fun@L (y : Bool@P ->@? Bool@? ->@? Bool@?) => if true@H then x else y"]
  result: "(Bool@P ->@C Bool@C ->@? Bool@?) ->@L (Bool@P ->@? Bool@? ->@? Bool@?) ->@L Bool@P ->@H Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c991786cee51"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@B) => fun@L (y : Bool@P ->@P Bool@P) => if true@A then x else y"]
  result: "(Bool@C ->@L Bool@B) ->@L (Bool@P ->@P Bool@P) ->@L Bool@P ->@A Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bfd4cd2d1ca3"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@Q ->@C Bool@Q) => y x"]
  result: "Bool@C ->@L (Bool@Q ->@C Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1504985a273e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@B) => fun@L (y : Bool@L ->@? Bool@B) => if true@? then x else y"]
  result: "(Bool@L ->@L Bool@B) ->@L (Bool@L ->@? Bool@B) ->@L Bool@L ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-28dd67e77a20"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@? Bool@?) ->@A Bool@? ->@? Bool@?) => x :: (Bool@? ->@? Bool@?) ->@? Bool@P"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-d080967a6d2c"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@P) => (fun@? (y : Bool@C) => x) true@C"]
  result: "(Bool@? ->@? Bool@P) ->@L Bool@? ->@? Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1eb62fbc3243"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@A ->@? Bool@Q) => y x"]
  result: "Bool@P ->@L (Bool@A ->@? Bool@Q) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-fec3757c16f1"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@A) => let y : Bool@? ->@C Bool@? = x in y"]
  result: "(Bool@C ->@? Bool@A) ->@L Bool@? ->@C Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c4fc981e5c06"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@? ->@H Bool@A) => let y : Bool@? ->@H Bool@? ->@H Bool@Q = x in y"]
  result: "(Bool@B ->@L Bool@? ->@H Bool@A) ->@L Bool@? ->@H Bool@? ->@H Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-625d20d8e247"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@P Bool@?) => fun@L (y : Bool@? ->@? Bool@?) => if true@P then x else y"]
  result: "(Bool@L ->@P Bool@?) ->@L (Bool@? ->@? Bool@?) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e640552f990b"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@L ->@A Bool@B) => y x"]
  result: "Bool@L ->@L (Bool@L ->@A Bool@B) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-203bdc020b0a"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@C) => fun@L (y : Bool@? ->@C Bool@?) => if true@L then x else y"]
  result: "(Bool@B ->@L Bool@C) ->@L (Bool@? ->@C Bool@?) ->@L Bool@? ->@C Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-33cf6c792e6b"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@? ->@? Bool@A) => fun@L (y : (Bool@L ->@? Bool@L ->@Q Bool@?) ->@L Bool@L) => y x"]
  result: "(Bool@L ->@L Bool@? ->@? Bool@A) ->@L ((Bool@L ->@? Bool@L ->@Q Bool@?) ->@L Bool@L) ->@L Bool@L"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ae4dafe223a8"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@C) => x :: Bool@? ->@? Bool@C ->@C Bool@C"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b49309d28fc9"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => (fun@A (y : Bool@L) => x) true@L"]
  result: "Bool@P ->@L Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-2395778fdb25"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@A) => let y : Bool@P ->@H Bool@A = x in y"]
  result: "(Bool@? ->@A Bool@A) ->@L Bool@P ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ee8d2ab5a809"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@C Bool@?) ->@? Bool@?) => let y : (Bool@? ->@? Bool@?) ->@P Bool@A = x in y"]
  result: "((Bool@Q ->@C Bool@?) ->@? Bool@?) ->@L (Bool@? ->@? Bool@?) ->@P Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b81ee5052db7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@?) => x :: Bool@? ->@? Bool@C"]
  result: "(Bool@? ->@Q Bool@?) ->@L Bool@? ->@? Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c544fb0f9e8f"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@A) => (fun@P (y : Bool@A) => x) true@A"]
  result: "(Bool@L ->@C Bool@A) ->@L Bool@L ->@C Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-4f02d0cc0a40"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@H ->@? Bool@?) => fun@L (y : Bool@B ->@H Bool@? ->@? Bool@Q) => if true@Q then x else y"]
  result: "(Bool@C ->@Q Bool@H ->@? Bool@?) ->@L (Bool@B ->@H Bool@? ->@? Bool@Q) ->@L Bool@P ->@H Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7b7d424cb212"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@C) => fun@L (y : (Bool@L ->@H Bool@P) ->@C Bool@?) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-4f938327a79b"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@P) => if true@C then x else y"]
  result: "Bool@P ->@L Bool@P ->@L Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fadccabe0f9d"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@A) => (fun@B (y : Bool@?) => x) true@?"]
  result: "(Bool@A ->@? Bool@A) ->@L Bool@A ->@? Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ea6699382409"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@H Bool@?) ->@A Bool@? ->@H Bool@A) => fun@L (y : ((Bool@? ->@? Bool@H) ->@A Bool@B ->@? Bool@Q) ->@C Bool@Q) => y x"]
  result: "((Bool@C ->@H Bool@?) ->@A Bool@? ->@H Bool@A) ->@L (((Bool@? ->@? Bool@H) ->@A Bool@B ->@? Bool@Q) ->@C Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8035b10e4d66"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@B) => let y : Bool@Q ->@? Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-337bb09fb38a"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Q) => x ==> y"]
  result: "Bool@? ->@L Bool@Q ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-91c32af5fc32"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@?) => (fun@P (y : Bool@L) => x) true@L"]
  result: "(Bool@C ->@? Bool@?) ->@L Bool@C ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-981a1d066ada"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@C Bool@?) ->@A Bool@?) => fun@L (y : (Bool@? ->@C Bool@H) ->@? Bool@?) => if true@B then x else y"]
  result: "((Bool@A ->@C Bool@?) ->@A Bool@?) ->@L ((Bool@? ->@C Bool@H) ->@? Bool@?) ->@L (Bool@? ->@C Bool@?) ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1e6e24d6f9f3"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => fun@L (y : Bool@P ->@? Bool@?) => if true@Q then x else y"]
  result: "(Bool@? ->@? Bool@?) ->@L (Bool@P ->@? Bool@?) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a876619f5719"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => let y : Bool@H = x in y"]
  result: "Bool@P ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-75dadca1b190"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@?) => let y : Bool@? ->@A Bool@H = x in y"]
  result: "(Bool@H ->@A Bool@?) ->@L Bool@? ->@A Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-019205a9cf18"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@C Bool@?) ->@? Bool@L) => fun@L (y : (Bool@P ->@C Bool@L) ->@? Bool@L) => if true@P then x else y"]
  result: "((Bool@P ->@C Bool@?) ->@? Bool@L) ->@L ((Bool@P ->@C Bool@L) ->@? Bool@L) ->@L (Bool@P ->@C Bool@L) ->@? Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b5db6dd43451"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@?) => fun@L (y : Bool@? ->@? Bool@?) => if true@B then x else y"]
  result: "(Bool@P ->@? Bool@?) ->@L (Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-73a10e82394f"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : (Bool@H ->@H Bool@H) ->@C Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-7c617c78958a"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@C Bool@Q) => let y : Bool@A ->@C Bool@? = x in y"]
  result: "(Bool@A ->@C Bool@Q) ->@L Bool@A ->@C Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-6e41e62d3a4c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@P Bool@C) ->@P Bool@C) => fun@L (y : (Bool@Q ->@P Bool@C) ->@H Bool@C) => if true@P then x else y"]
  result: "((Bool@C ->@P Bool@C) ->@P Bool@C) ->@L ((Bool@Q ->@P Bool@C) ->@H Bool@C) ->@L (Bool@Q ->@P Bool@C) ->@H Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5683873297cb"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@C) => fun@L (y : Bool@P ->@? Bool@?) => if true@H then x else y"]
  result: "(Bool@? ->@H Bool@C) ->@L (Bool@P ->@? Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8206c100e699"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@? ->@H Bool@?) => y x"]
  result: "Bool@C ->@L (Bool@? ->@H Bool@?) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d4ed09c0d120"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@H Bool@B) => fun@L (y : Bool@? ->@H Bool@?) => if true@C then x else y"]
  result: "(Bool@B ->@H Bool@B) ->@L (Bool@? ->@H Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-42bc42349790"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@L Bool@?) ->@P Bool@?) => fun@L (y : (Bool@A ->@? Bool@L) ->@P Bool@H) => if true@A then x else y"]
  result: "((Bool@C ->@L Bool@?) ->@P Bool@?) ->@L ((Bool@A ->@? Bool@L) ->@P Bool@H) ->@L (Bool@Q ->@L Bool@L) ->@A Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a7a6733dfa53"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@A) => (fun@H (y : Bool@A) => x) true@A"]
  result: "(Bool@H ->@Q Bool@A) ->@L Bool@H ->@H Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-551e94289873"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@? ->@B Bool@Q) => y x"]
  result: "Bool@L ->@L (Bool@? ->@B Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-887292f61090"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@?) => fun@L (y : (Bool@? ->@? Bool@?) ->@A Bool@?) => y x"]
  result: "(Bool@H ->@C Bool@?) ->@L ((Bool@? ->@? Bool@?) ->@A Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1029d1b69bd2"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@H Bool@B) ->@? Bool@L ->@C Bool@Q) => fun@L (y : ((Bool@? ->@? Bool@?) ->@H Bool@? ->@? Bool@Q) ->@Q Bool@H) => y x"]
  result: "((Bool@L ->@H Bool@B) ->@? Bool@L ->@C Bool@Q) ->@L (((Bool@? ->@? Bool@?) ->@H Bool@? ->@? Bool@Q) ->@Q Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-16be1e3d34b9"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@L ->@L Bool@L) => fun@L (y : Bool@P ->@Q Bool@?) => if true@A then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-f9a9dd97271a"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => x :: Bool@A"]
  result: "Bool@L ->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e08c0f983fea"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@?) => let y : Bool@B ->@C Bool@? = x in y"]
  result: "(Bool@? ->@C Bool@?) ->@L Bool@B ->@C Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-bedcb5889e7d"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@C) ->@? Bool@?) => x :: (Bool@? ->@? Bool@C) ->@Q Bool@Q"]
  result: "((Bool@? ->@? Bool@C) ->@? Bool@?) ->@L (Bool@? ->@? Bool@C) ->@Q Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-40887fca6f17"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@P) => fun@L (y : (Bool@P ->@H Bool@P) ->@A Bool@C) => y x"]
  result: "(Bool@P ->@H Bool@P) ->@L ((Bool@P ->@H Bool@P) ->@A Bool@C) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-364bba9c8f89"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@H ->@? Bool@H) => y x"]
  result: "Bool@? ->@L (Bool@H ->@? Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-08083a1f359c"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@L) => (fun@L (y : Bool@H) => x) true@H"]
  result: "(Bool@H ->@A Bool@L) ->@L Bool@H ->@A Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-9d07816213cf"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@L) ->@A Bool@L ->@? Bool@B) => fun@L (y : (Bool@A ->@L Bool@L) ->@A Bool@L ->@H Bool@B) => if true@L then x else y"]
  result: "((Bool@? ->@? Bool@L) ->@A Bool@L ->@? Bool@B) ->@L ((Bool@A ->@L Bool@L) ->@A Bool@L ->@H Bool@B) ->@L (Bool@? ->@L Bool@L) ->@A Bool@L ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fb2430ab50ca"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@B) => fun@L (y : Bool@A ->@? Bool@H) => if true@A then x else y"]
  result: "(Bool@A ->@Q Bool@B) ->@L (Bool@A ->@? Bool@H) ->@L Bool@A ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7655abf912b5"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@?) => x ==> y"]
  result: "Bool@Q ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-6019925f1dd2"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@L) => fun@L (y : (Bool@P ->@? Bool@H) ->@B Bool@C) => y x"]
  result: "(Bool@P ->@H Bool@L) ->@L ((Bool@P ->@? Bool@H) ->@B Bool@C) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-6a8b97b1ff55"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@? Bool@H) ->@B Bool@C ->@? Bool@A) => fun@L (y : ((Bool@? ->@A Bool@?) ->@? Bool@P ->@B Bool@A) ->@H Bool@L) => y x"]
  result: "((Bool@L ->@? Bool@H) ->@B Bool@C ->@? Bool@A) ->@L (((Bool@? ->@A Bool@?) ->@? Bool@P ->@B Bool@A) ->@H Bool@L) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3889817d6893"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@H) => fun@L (y : Bool@? ->@H Bool@?) => if true@P then x else y"]
  result: "(Bool@L ->@H Bool@H) ->@L (Bool@? ->@H Bool@?) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-04905acef9b4"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@B) => if true@B then x else y"]
  result: "Bool@? ->@L Bool@B ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bff407640b2a"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => (fun@A (y : Bool@H) => x) true@H"]
  result: "Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ab44caaf40cf"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@A Bool@A) ->@P Bool@H ->@P Bool@P) => x :: (Bool@B ->@L Bool@?) ->@A Bool@L ->@B Bool@P"]
  result: "((Bool@B ->@A Bool@A) ->@P Bool@H ->@P Bool@P) ->@L (Bool@B ->@L Bool@?) ->@A Bool@L ->@B Bool@P"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1febbb71109b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@Q) => let y : Bool@? ->@? Bool@? = x in y"]
  result: "(Bool@? ->@C Bool@Q) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a50b8c3b0b66"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@?) => if true@Q then x else y"]
  result: "Bool@H ->@L Bool@? ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c1e8f82db558"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@B) => let y : Bool@A ->@C Bool@H = x in y"]
  result: "(Bool@? ->@C Bool@B) ->@L Bool@A ->@C Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3d1b59ce24b4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@Q Bool@A) ->@C Bool@L ->@L Bool@?) => x :: (Bool@? ->@L Bool@?) ->@C Bool@L ->@? Bool@Q"]
  result: "((Bool@A ->@Q Bool@A) ->@C Bool@L ->@L Bool@?) ->@L (Bool@? ->@L Bool@?) ->@C Bool@L ->@? Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-65d618e5ff2f"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@?) => fun@L (y : Bool@H ->@B Bool@H) => if true@L then x else y"]
  result: "(Bool@B ->@B Bool@?) ->@L (Bool@H ->@B Bool@H) ->@L Bool@B ->@B Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-da1e617ab029"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Q ->@B Bool@L) => y x"]
  result: "Bool@? ->@L (Bool@Q ->@B Bool@L) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ed6dd85ac354"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@C) => fun@L (y : Bool@? ->@A Bool@C) => if true@P then x else y"]
  result: "(Bool@B ->@A Bool@C) ->@L (Bool@? ->@A Bool@C) ->@L Bool@? ->@A Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2a5ed1543fd0"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@C Bool@? ->@L Bool@B) => x :: Bool@? ->@C Bool@B ->@Q Bool@B"]
  result: "(Bool@A ->@C Bool@? ->@L Bool@B) ->@L Bool@? ->@C Bool@B ->@Q Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e319e51e9e24"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@B Bool@L) => x :: Bool@L ->@L Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-0782dd571d60"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@?) => if true@? then x else y"]
  result: "Bool@? ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8c9d8886bfa2"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@P) => fun@L (y : (Bool@A ->@L Bool@P) ->@? Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-c7b9de636e24"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@P Bool@L) ->@L Bool@P) => let y : (Bool@B ->@P Bool@?) ->@? Bool@Q = x in y"]
  result: "((Bool@B ->@P Bool@L) ->@L Bool@P) ->@L (Bool@B ->@P Bool@?) ->@? Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-61a4b132443a"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@H) => let y : Bool@A ->@Q Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-f5fb997ae283"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@?) => fun@L (y : Bool@H ->@? Bool@?) => if true@L then x else y"]
  result: "(Bool@? ->@L Bool@?) ->@L (Bool@H ->@? Bool@?) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a0fd031c6b63"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@L Bool@P) ->@P Bool@A) => fun@L (y : ((Bool@H ->@L Bool@?) ->@? Bool@H) ->@H Bool@L) => y x"]
  result: "((Bool@H ->@L Bool@P) ->@P Bool@A) ->@L (((Bool@H ->@L Bool@?) ->@? Bool@H) ->@H Bool@L) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-0a747692fe4b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => fun@L (y : (Bool@H ->@C Bool@Q) ->@L Bool@A) => y x"]
  result: "(Bool@? ->@? Bool@?) ->@L ((Bool@H ->@C Bool@Q) ->@L Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d3fb7ab0a6f2"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@L) => fun@L (y : Bool@? ->@L Bool@?) => if true@H then x else y"]
  result: "(Bool@? ->@L Bool@L) ->@L (Bool@? ->@L Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8995cae375d6"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@? Bool@?) ->@H Bool@A) => fun@L (y : (Bool@? ->@? Bool@B) ->@? Bool@B) => if true@L then x else y"]
  result: "((Bool@B ->@? Bool@?) ->@H Bool@A) ->@L ((Bool@? ->@? Bool@B) ->@? Bool@B) ->@L (Bool@? ->@? Bool@?) ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-34c880df35f6"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@C) => (fun@L (y : Bool@?) => x) true@?"]
  result: "(Bool@H ->@C Bool@C) ->@L Bool@H ->@C Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5d7ffa53d0a0"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@C) => if true@C then x else y"]
  result: "Bool@? ->@L Bool@C ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-572a9019fe6d"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@B) => let y : Bool@Q ->@Q Bool@? = x in y"]
  result: "(Bool@Q ->@Q Bool@B) ->@L Bool@Q ->@Q Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-49665d7f9e2b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@? Bool@P) ->@L Bool@A) => (fun@L (y : Bool@B) => x) true@B"]
  result: "((Bool@P ->@? Bool@P) ->@L Bool@A) ->@L (Bool@P ->@? Bool@P) ->@L Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-43e289dcc61c"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@H) => fun@L (y : (Bool@L ->@P Bool@H) ->@C Bool@Q) => y x"]
  result: "(Bool@? ->@? Bool@H) ->@L ((Bool@L ->@P Bool@H) ->@C Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-b53587a80ed7"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@Q) => if true@Q then x else y"]
  result: "Bool@B ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6bc5ba312aa0"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@Q) => fun@L (y : Bool@B ->@Q Bool@?) => if true@L then x else y"]
  result: "(Bool@B ->@P Bool@Q) ->@L (Bool@B ->@Q Bool@?) ->@L Bool@B ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-caf26d3311f4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@? Bool@C) ->@H Bool@A) => (fun@B (y : Bool@L) => x) true@L"]
  result: "((Bool@Q ->@? Bool@C) ->@H Bool@A) ->@L (Bool@Q ->@? Bool@C) ->@H Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e05c5d055194"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@?) => fun@L (y : (Bool@A ->@A Bool@A) ->@Q Bool@Q) => if true@P then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-491c8f939da0"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@?) => if true@P then x else y"]
  result: "Bool@? ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b48b8fd793b7"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@? Bool@A) => fun@L (y : Bool@Q ->@H Bool@?) => if true@B then x else y"]
  result: "(Bool@Q ->@? Bool@A) ->@L (Bool@Q ->@H Bool@?) ->@L Bool@Q ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-67869240886c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@Q Bool@B) ->@? Bool@C ->@B Bool@A) => fun@L (y : (Bool@B ->@Q Bool@B) ->@B Bool@P ->@? Bool@A) => if true@? then x else y"]
  result: "((Bool@B ->@Q Bool@B) ->@? Bool@C ->@B Bool@A) ->@L ((Bool@B ->@Q Bool@B) ->@B Bool@P ->@? Bool@A) ->@L (Bool@B ->@Q Bool@B) ->@? Bool@P ->@? Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-dbde80a39ec4"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@P Bool@C) => fun@L (y : Bool@? ->@P Bool@?) => if true@H then x else y"]
  result: "(Bool@H ->@P Bool@C) ->@L (Bool@? ->@P Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-cfc931727e6f"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => let y : Bool@C = x in y"]
  result: "Bool@C ->@L Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3b858d819661"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@B) => fun@L (y : Bool@? ->@Q Bool@B) => if true@? then x else y"]
  result: "(Bool@? ->@Q Bool@B) ->@L (Bool@? ->@Q Bool@B) ->@L Bool@? ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8b8e2a2243a6"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@? Bool@A) ->@? Bool@Q ->@L Bool@H) => fun@L (y : ((Bool@H ->@? Bool@?) ->@C Bool@? ->@Q Bool@H) ->@A Bool@Q) => y x"]
  result: "((Bool@H ->@? Bool@A) ->@? Bool@Q ->@L Bool@H) ->@L (((Bool@H ->@? Bool@?) ->@C Bool@? ->@Q Bool@H) ->@A Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-a1d4c69b760b"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@B Bool@?) => (fun@B (y : Bool@A) => x) true@A"]
  result: "(Bool@P ->@B Bool@?) ->@L Bool@P ->@B Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-48ed45b00694"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@H) => if true@? then x else y"]
  result: "Bool@P ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6f7931575de7"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@Q Bool@?) => let y : Bool@? ->@Q Bool@? = x in y"]
  result: "(Bool@L ->@Q Bool@?) ->@L Bool@? ->@Q Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-6479e0406cd6"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@P ->@? Bool@H) => x :: Bool@Q ->@Q Bool@P ->@A Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ae5005a452ff"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@Q Bool@H) => fun@L (y : (Bool@P ->@Q Bool@?) ->@P Bool@C) => y x"]
  result: "(Bool@P ->@Q Bool@H) ->@L ((Bool@P ->@Q Bool@?) ->@P Bool@C) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1246125c57ed"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@Q) => x && y"]
  result: "Bool@L ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-c0d2a37bd86b"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@L) => let y : Bool@L ->@Q Bool@C = x in y"]
  result: "(Bool@L ->@? Bool@L) ->@L Bool@L ->@Q Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-00d7854925bf"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@B ->@H Bool@?) => fun@L (y : ((Bool@B ->@P Bool@P) ->@C (Bool@B ->@B Bool@B) ->@H Bool@?) ->@P Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-efbdd8ce2080"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@B Bool@?) => fun@L (y : Bool@B ->@? Bool@?) => if true@H then x else y"]
  result: "(Bool@L ->@B Bool@?) ->@L (Bool@B ->@? Bool@?) ->@L Bool@L ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ed1acecf6957"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@A"]
  result: "Bool@? ->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4ea7ef034027"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => (fun@L (y : Bool@P) => x) true@P"]
  result: "(Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-60b8d840d179"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@L ->@? Bool@?) => (fun@B (y : Bool@P) => x) true@P"]
  result: "(Bool@P ->@? Bool@L ->@? Bool@?) ->@L Bool@P ->@? Bool@L ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-10c896bf98de"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@L) => let y : Bool@? ->@? Bool@H = x in y"]
  result: "(Bool@H ->@H Bool@L) ->@L Bool@? ->@? Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d46b85f05109"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@Q) => if true@? then x else y"]
  result: "Bool@? ->@L Bool@Q ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-daf51d0b2b4a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@? Bool@H) => x :: Bool@? ->@H Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ad3e07ea8953"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => (fun@P (y : Bool@?) => x) true@?"]
  result: "Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ed9efc961270"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@?) => fun@L (y : Bool@B ->@A Bool@B) => if true@C then x else y"]
  result: "(Bool@B ->@A Bool@?) ->@L (Bool@B ->@A Bool@B) ->@L Bool@B ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f72bff54246e"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@? ->@? Bool@?) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-8517d1acf814"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@P) => x :: Bool@A ->@Q Bool@?"]
  result: "(Bool@A ->@Q Bool@P) ->@L Bool@A ->@Q Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-701eeffa5b63"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@Q ->@Q Bool@B) => fun@L (y : (Bool@P ->@? Bool@Q ->@? Bool@?) ->@B Bool@H) => y x"]
  result: "(Bool@A ->@Q Bool@Q ->@Q Bool@B) ->@L ((Bool@P ->@? Bool@Q ->@? Bool@?) ->@B Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f3fd27064ff2"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@P Bool@H) => fun@L (y : Bool@? ->@? Bool@H) => if true@? then x else y"]
  result: "(Bool@? ->@P Bool@H) ->@L (Bool@? ->@? Bool@H) ->@L Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-45f03739f221"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@? = x in y"]
  result: "Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-df2392850086"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@P) => (fun@A (y : Bool@?) => x) true@?"]
  result: "(Bool@? ->@A Bool@P) ->@L Bool@? ->@A Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-3935442df087"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@H Bool@P) ->@A Bool@P) => fun@L (y : ((Bool@H ->@? Bool@?) ->@Q Bool@?) ->@L Bool@H) => y x"]
  result: "((Bool@Q ->@H Bool@P) ->@A Bool@P) ->@L (((Bool@H ->@? Bool@?) ->@Q Bool@?) ->@L Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f37d31274407"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@Q Bool@?) => (fun@Q (y : Bool@A) => x) true@A"]
  result: "(Bool@L ->@Q Bool@?) ->@L Bool@L ->@Q Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-c5bd092ee6b6"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@P"]
  result: "Bool@? ->@L Bool@P"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-6aae8e94aad4"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@?) => let y : Bool@A ->@Q Bool@C = x in y"]
  result: "(Bool@A ->@? Bool@?) ->@L Bool@A ->@Q Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f15b3eb16814"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@H Bool@Q) ->@? Bool@L ->@? Bool@B) => (fun@A (y : Bool@B) => x) true@B"]
  result: "((Bool@A ->@H Bool@Q) ->@? Bool@L ->@? Bool@B) ->@L (Bool@A ->@H Bool@Q) ->@? Bool@L ->@? Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a9a48ea022af"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@H) => let y : Bool@B ->@B Bool@H = x in y"]
  result: "(Bool@B ->@B Bool@H) ->@L Bool@B ->@B Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9122efa961f5"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@C Bool@P) => fun@L (y : (Bool@A ->@A Bool@A) ->@? Bool@P) => if true@H then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-af7d34e806d2"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@C Bool@B) ->@? Bool@H ->@H Bool@?) => fun@L (y : (Bool@C ->@? Bool@?) ->@Q Bool@? ->@H Bool@?) => if true@? then x else y"]
  result: "((Bool@L ->@C Bool@B) ->@? Bool@H ->@H Bool@?) ->@L ((Bool@C ->@? Bool@?) ->@Q Bool@? ->@H Bool@?) ->@L (Bool@C ->@? Bool@?) ->@? Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6649e102a9fc"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@B) => x :: Bool@L ->@H Bool@B"]
  result: "(Bool@C ->@Q Bool@B) ->@L Bool@L ->@H Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c28b43beba12"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@?"]
  result: "Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d48a43c21b07"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@H) => fun@L (y : Bool@B ->@? Bool@H) => if true@C then x else y"]
  result: "(Bool@? ->@H Bool@H) ->@L (Bool@B ->@? Bool@H) ->@L Bool@? ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8727777dde4c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@H Bool@?) ->@? Bool@?) => fun@L (y : (Bool@B ->@H Bool@A) ->@H Bool@Q) => if true@A then x else y"]
  result: "((Bool@B ->@H Bool@?) ->@? Bool@?) ->@L ((Bool@B ->@H Bool@A) ->@H Bool@Q) ->@L (Bool@B ->@H Bool@?) ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7e9183765fbc"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@A) => fun@L (y : (Bool@P ->@Q Bool@Q) ->@Q Bool@A) => y x"]
  result: "(Bool@P ->@? Bool@A) ->@L ((Bool@P ->@Q Bool@Q) ->@Q Bool@A) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-85257ecf002a"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@?) => x && y"]
  result: "Bool@P ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-62644fb994ed"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@?) => fun@L (y : Bool@H ->@? Bool@A) => if true@A then x else y"]
  result: "(Bool@H ->@Q Bool@?) ->@L (Bool@H ->@? Bool@A) ->@L Bool@H ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-93b1ed3cf00b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@A Bool@?) ->@Q Bool@A) => x :: (Bool@Q ->@A Bool@Q) ->@Q Bool@H"]
  result: "((Bool@? ->@A Bool@?) ->@Q Bool@A) ->@L (Bool@Q ->@A Bool@Q) ->@Q Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7604885e197b"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@C) => fun@L (y : Bool@A ->@Q Bool@C) => if true@A then x else y"]
  result: "(Bool@A ->@Q Bool@C) ->@L (Bool@A ->@Q Bool@C) ->@L Bool@A ->@Q Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-95e9291c2e4d"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@Q) => fun@L (y : Bool@?) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-8fea52205d03"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@P) => (fun@? (y : Bool@?) => x) true@?"]
  result: "(Bool@B ->@B Bool@P) ->@L Bool@B ->@? Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-4c258136a6f7"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@C Bool@B) ->@A Bool@C ->@C Bool@?) => fun@L (y : (Bool@A ->@C Bool@?) ->@A Bool@C ->@B Bool@L) => if true@H then x else y"]
  result: "((Bool@A ->@C Bool@B) ->@A Bool@C ->@C Bool@?) ->@L ((Bool@A ->@C Bool@?) ->@A Bool@C ->@B Bool@L) ->@L (Bool@A ->@C Bool@?) ->@H Bool@C ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f10727b7387a"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@A) => let y : Bool@? ->@? Bool@L = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-cefe990cb4e0"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@B) => (fun@A (y : Bool@B) => x) true@B"]
  result: "(Bool@? ->@A Bool@B) ->@L Bool@? ->@A Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-7cb9ef804034"
  op: "typecheck"
  args: ["fun@L (x : ((Bool@? ->@? Bool@?) ->@Q Bool@P) ->@B Bool@Q) => let y : (Bool@? ->@Q Bool@P) ->@B Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-7a00cbdb44d7"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@?) => let y : Bool@L ->@H Bool@? = x in y"]
  result: "(Bool@H ->@? Bool@?) ->@L Bool@L ->@H Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-81e8dfca8613"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@L) => x ==> y"]
  result: "Bool@L ->@L Bool@L ->@L Bool@L"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-b34e558cd513"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@H) => fun@L (y : Bool@? ->@? Bool@H) => if true@C then x else y"]
  result: "(Bool@? ->@H Bool@H) ->@L (Bool@? ->@? Bool@H) ->@L Bool@? ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6ffdb1c14ed3"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@Q Bool@L) ->@? Bool@C) => x :: (Bool@Q ->@Q Bool@L) ->@? Bool@?"]
  result: "((Bool@P ->@Q Bool@L) ->@? Bool@C) ->@L (Bool@Q ->@Q Bool@L) ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-b806d45ae8ad"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@L) => fun@L (y : (Bool@B ->@A Bool@H) ->@P Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-d926fd0cb31b"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@C) => fun@L (y : Bool@Q) => if true@Q then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-bbb698096f9a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L) => fun@L (y : Bool@B ->@H Bool@L) => if true@? then x else y"]
  result: "(Bool@? ->@H Bool@L) ->@L (Bool@B ->@H Bool@L) ->@L Bool@? ->@H Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1237e7512ef5"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@H ->@A Bool@?) => fun@L (y : Bool@L ->@? Bool@P ->@H Bool@Q) => if true@P then x else y"]
  result: "(Bool@? ->@? Bool@H ->@A Bool@?) ->@L (Bool@L ->@? Bool@P ->@H Bool@Q) ->@L Bool@L ->@? Bool@P ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-94afae2bdc56"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@L) => let y : Bool@H ->@? Bool@L = x in y"]
  result: "(Bool@? ->@C Bool@L) ->@L Bool@H ->@? Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-80b99e846704"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@C ->@A Bool@B) => y x"]
  result: "Bool@? ->@L (Bool@C ->@A Bool@B) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-40f592af075b"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@A Bool@C) => fun@L (y : Bool@Q ->@? Bool@?) => if true@H then x else y"]
  result: "(Bool@Q ->@A Bool@C) ->@L (Bool@Q ->@? Bool@?) ->@L Bool@Q ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-536dac1f68e0"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@?) ->@A Bool@C ->@C Bool@?) => fun@L (y : (Bool@C ->@A Bool@?) ->@? Bool@C ->@C Bool@L) => if true@A then x else y"]
  result: "((Bool@? ->@? Bool@?) ->@A Bool@C ->@C Bool@?) ->@L ((Bool@C ->@A Bool@?) ->@? Bool@C ->@C Bool@L) ->@L (Bool@? ->@? Bool@?) ->@? Bool@C ->@C Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c678edc34b1d"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@C ->@C Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-4417076d10fd"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => let y : Bool@H = x in y"]
  result: "Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-6185e4789482"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@C) => (fun@L (y : Bool@L) => x) true@L"]
  result: "(Bool@? ->@? Bool@C) ->@L Bool@? ->@? Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5029319b1964"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@L Bool@?) ->@? Bool@C ->@? Bool@?) => fun@L (y : (Bool@Q ->@? Bool@C) ->@H Bool@? ->@P Bool@Q) => if true@C then x else y"]
  result: "((Bool@Q ->@L Bool@?) ->@? Bool@C ->@? Bool@?) ->@L ((Bool@Q ->@? Bool@C) ->@H Bool@? ->@P Bool@Q) ->@L (Bool@Q ->@L Bool@?) ->@H Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9b328412a81b"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@A) => x :: Bool@L ->@? Bool@Q"]
  result: "(Bool@L ->@? Bool@A) ->@L Bool@L ->@? Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-be6acd60285a"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => x :: Bool@?"]
  result: "Bool@C ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-522db28b2753"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@L Bool@A) => fun@L (y : Bool@? ->@? Bool@H) => if true@? then x else y"]
  result: "(Bool@A ->@L Bool@A) ->@L (Bool@? ->@? Bool@H) ->@L Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d82e5653bcc2"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@P ->@? Bool@C) => fun@L (y : (Bool@? ->@Q Bool@P ->@A Bool@Q) ->@C Bool@H) => y x"]
  result: "(Bool@? ->@? Bool@P ->@? Bool@C) ->@L ((Bool@? ->@Q Bool@P ->@A Bool@Q) ->@C Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ed59c04adb85"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@L Bool@H) => fun@L (y : (Bool@? ->@? Bool@H) ->@P Bool@C) => y x"]
  result: "(Bool@Q ->@L Bool@H) ->@L ((Bool@? ->@? Bool@H) ->@P Bool@C) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3b8c34aa1fce"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@?) => x ==> y"]
  result: "Bool@B ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-bcd0ec1e8626"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@B) => fun@L (y : Bool@P ->@? Bool@?) => if true@Q then x else y"]
  result: "(Bool@A ->@? Bool@B) ->@L (Bool@P ->@? Bool@?) ->@L Bool@P ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-93693ed02be9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@? Bool@?) ->@H Bool@A ->@A Bool@C) => x :: (Bool@P ->@? Bool@?) ->@H Bool@? ->@? Bool@C"]
  result: "((Bool@P ->@? Bool@?) ->@H Bool@A ->@A Bool@C) ->@L (Bool@P ->@? Bool@?) ->@H Bool@? ->@? Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f0a31bb957e7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@P) => fun@L (y : (Bool@P ->@C Bool@B) ->@Q Bool@H) => y x"]
  result: "(Bool@? ->@? Bool@P) ->@L ((Bool@P ->@C Bool@B) ->@Q Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-dd3f3bd7defe"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => (fun@H (y : Bool@?) => x) true@?"]
  result: "Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-3f11595a31e8"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => fun@L (y : Bool@L ->@Q Bool@H) => if true@P then x else y"]
  result: "(Bool@? ->@? Bool@?) ->@L (Bool@L ->@Q Bool@H) ->@L Bool@L ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0cf6c9a0a493"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@Q ->@Q Bool@A) => x :: Bool@C ->@Q Bool@B ->@Q Bool@A"]
  result: "(Bool@H ->@? Bool@Q ->@Q Bool@A) ->@L Bool@C ->@Q Bool@B ->@Q Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-bad63978b1fd"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@P Bool@H) => fun@L (y : (Bool@? ->@? Bool@?) ->@? Bool@H) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6f2319c8ba06"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => x :: Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-711fc8608d07"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@?) => fun@L (y : Bool@B ->@H Bool@A) => if true@P then x else y"]
  result: "(Bool@L ->@H Bool@?) ->@L (Bool@B ->@H Bool@A) ->@L Bool@L ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-53fc72fdd029"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@L Bool@Q) ->@L Bool@B) => (fun@P (y : Bool@P) => x) true@P"]
  result: "((Bool@B ->@L Bool@Q) ->@L Bool@B) ->@L (Bool@B ->@L Bool@Q) ->@P Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-4f1c1cac7a7d"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@Q ->@Q Bool@Q) => x :: Bool@L ->@A Bool@Q"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1227c812c817"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@H) => fun@L (y : Bool@L ->@A Bool@H) => if true@H then x else y"]
  result: "(Bool@? ->@A Bool@H) ->@L (Bool@L ->@A Bool@H) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fe6517f2197e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@C Bool@P) ->@Q Bool@Q) => fun@L (y : ((Bool@Q ->@C Bool@P) ->@? Bool@Q) ->@H Bool@H) => y x"]
  result: "((Bool@C ->@C Bool@P) ->@Q Bool@Q) ->@L (((Bool@Q ->@C Bool@P) ->@? Bool@Q) ->@H Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-eb458e6fdc8b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L) => fun@L (y : Bool@? ->@? Bool@A) => if true@H then x else y"]
  result: "(Bool@? ->@H Bool@L) ->@L (Bool@? ->@? Bool@A) ->@L Bool@? ->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fc076e62d7d9"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@A) => if true@L then x else y"]
  result: "Bool@? ->@L Bool@A ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-dc703195ec68"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@?) => (fun@H (y : Bool@L) => x) true@L"]
  result: "(Bool@A ->@? Bool@?) ->@L Bool@A ->@H Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-61d99a53c23f"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@Q) ->@L Bool@B ->@? Bool@H) => (fun@Q (y : Bool@Q) => x) true@Q"]
  result: "((Bool@? ->@? Bool@Q) ->@L Bool@B ->@? Bool@H) ->@L (Bool@? ->@? Bool@Q) ->@Q Bool@B ->@? Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-f492c7e8573c"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@C Bool@Q) => x :: Bool@A ->@C Bool@?"]
  result: "(Bool@A ->@C Bool@Q) ->@L Bool@A ->@C Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a03371831784"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@H) => x ==> y"]
  result: "Bool@H ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-6e1e5ecf2412"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => x :: Bool@? ->@H Bool@?"]
  result: "(Bool@? ->@? Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-29d470d9c699"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@? ->@H Bool@B) => (fun@L (y : Bool@A) => x) true@A"]
  result: "(Bool@? ->@Q Bool@? ->@H Bool@B) ->@L Bool@? ->@Q Bool@? ->@H Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1aec7fdf0f7d"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@? Bool@P) => fun@L (y : (Bool@P ->@H Bool@?) ->@C Bool@?) => y x"]
  result: "(Bool@P ->@? Bool@P) ->@L ((Bool@P ->@H Bool@?) ->@C Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-38d9d16fa396"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@C ->@B Bool@B) => y x"]
  result: "Bool@C ->@L (Bool@C ->@B Bool@B) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-aac007763fc7"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@B) => (fun@C (y : Bool@A) => x) true@A"]
  result: "(Bool@B ->@? Bool@B) ->@L Bool@B ->@? Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-b07471a3d10d"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@A Bool@?) ->@? Bool@? ->@Q Bool@H) => x :: (Bool@B ->@A Bool@?) ->@? Bool@P ->@? Bool@H"]
  result: "((Bool@A ->@A Bool@?) ->@? Bool@? ->@Q Bool@H) ->@L (Bool@B ->@A Bool@?) ->@? Bool@P ->@? Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-918a6963cffd"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@B) => fun@L (y : Bool@? ->@Q Bool@Q) => if true@Q then x else y"]
  result: "(Bool@? ->@A Bool@B) ->@L (Bool@? ->@Q Bool@Q) ->@L Bool@? ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fb23813b53c1"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@B) => if true@B then x else y"]
  result: "Bool@Q ->@L Bool@B ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d94f7c93f496"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@P) => let y : Bool@? ->@? Bool@C = x in y"]
  result: "(Bool@C ->@? Bool@P) ->@L Bool@? ->@? Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-65f8548c650d"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@B Bool@? ->@? Bool@?) => x :: Bool@? ->@B Bool@? ->@A Bool@C"]
  result: "(Bool@? ->@B Bool@? ->@? Bool@?) ->@L Bool@? ->@B Bool@? ->@A Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-eab70a35f58b"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@?) => (fun@Q (y : Bool@?) => x) true@?"]
  result: "(Bool@B ->@P Bool@?) ->@L Bool@B ->@Q Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-2d51e5958a73"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@C) => x && y"]
  result: "Bool@? ->@L Bool@C ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-5d487d63903a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@B) => (fun@B (y : Bool@?) => x) true@?"]
  result: "(Bool@? ->@Q Bool@B) ->@L Bool@? ->@Q Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e808637b8720"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@L Bool@L) ->@? Bool@? ->@A Bool@A) => fun@L (y : (Bool@Q ->@L Bool@?) ->@Q Bool@C ->@B Bool@H) => if true@C then x else y"]
  result: "((Bool@Q ->@L Bool@L) ->@? Bool@? ->@A Bool@A) ->@L ((Bool@Q ->@L Bool@?) ->@Q Bool@C ->@B Bool@H) ->@L (Bool@Q ->@L Bool@L) ->@? Bool@? ->@B Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c13deaf6144d"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@L Bool@L) => x :: Bool@A ->@L Bool@A"]
  result: "(Bool@Q ->@L Bool@L) ->@L Bool@A ->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-98dee078fc1a"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => let y : Bool@? ->@A Bool@A = x in y"]
  result: "(Bool@A ->@A Bool@A) ->@L Bool@? ->@A Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2f8157690d21"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@H) ->@? Bool@? ->@? Bool@A) => fun@L (y : (Bool@P ->@A Bool@L) ->@Q Bool@? ->@A Bool@?) => if true@P then x else y"]
  result: "((Bool@? ->@? Bool@H) ->@? Bool@? ->@? Bool@A) ->@L ((Bool@P ->@A Bool@L) ->@Q Bool@? ->@A Bool@?) ->@L (Bool@? ->@? Bool@L) ->@? Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a754042a04be"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@Q) => fun@L (y : Bool@? ->@A Bool@H) => if true@B then x else y"]
  result: "(Bool@C ->@? Bool@Q) ->@L (Bool@? ->@A Bool@H) ->@L Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8643009d7ddb"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@P ->@B Bool@H) => y x"]
  result: "Bool@? ->@L (Bool@P ->@B Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-b61cbb1acf16"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@P Bool@A) => fun@L (y : (Bool@? ->@? Bool@A) ->@L Bool@C) => y x"]
  result: "(Bool@? ->@P Bool@A) ->@L ((Bool@? ->@? Bool@A) ->@L Bool@C) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-6ff687db6b7a"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@H Bool@H) ->@? Bool@H) => fun@L (y : (Bool@C ->@Q Bool@C) ->@? Bool@H) => if true@L then x else y"]
  result: "((Bool@? ->@H Bool@H) ->@? Bool@H) ->@L ((Bool@C ->@Q Bool@C) ->@? Bool@H) ->@L (Bool@? ->@Q Bool@C) ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8b168a2cf82c"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@P Bool@Q) => (fun@P (y : Bool@P) => x) true@P"]
  result: "(Bool@? ->@P Bool@Q) ->@L Bool@? ->@P Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-154138d116a8"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => let y : Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-8af4e8dbf09d"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@B Bool@H) => (fun@B (y : Bool@H) => x) true@H"]
  result: "(Bool@A ->@B Bool@H) ->@L Bool@A ->@B Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-4d3570e8332b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@Q ->@Q Bool@Q) => let y : Bool@? ->@? Bool@? ->@Q Bool@H = x in y"]
  result: "(Bool@? ->@A Bool@Q ->@Q Bool@Q) ->@L Bool@? ->@? Bool@? ->@Q Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-cf4d0aad5f7a"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@A) => x :: Bool@? ->@? Bool@?"]
  result: "(Bool@B ->@? Bool@A) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f14f78f517b7"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@H) => if true@A then x else y"]
  result: "Bool@H ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-de3c754527d1"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@?) => fun@L (y : Bool@? ->@Q Bool@H) => if true@B then x else y"]
  result: "(Bool@B ->@A Bool@?) ->@L (Bool@? ->@Q Bool@H) ->@L Bool@? ->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-87cd9698c658"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@? Bool@B) ->@P Bool@C ->@H Bool@B) => fun@L (y : (Bool@Q ->@A Bool@?) ->@P Bool@P ->@? Bool@B) => if true@P then x else y"]
  result: "((Bool@Q ->@? Bool@B) ->@P Bool@C ->@H Bool@B) ->@L ((Bool@Q ->@A Bool@?) ->@P Bool@P ->@? Bool@B) ->@L (Bool@Q ->@? Bool@?) ->@P Bool@P ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0803ee6c5925"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@A Bool@B) => let y : Bool@P ->@A Bool@Q = x in y"]
  result: "(Bool@P ->@A Bool@B) ->@L Bool@P ->@A Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a77d7daac87e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@? ->@? Bool@?) => fun@L (y : Bool@Q ->@A Bool@?) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-10783cb725b1"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@? Bool@P ->@B Bool@?) => x :: (Bool@C ->@C Bool@C) ->@? Bool@P ->@? Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-8e511ef1d5f9"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@P) => let y : Bool@? ->@? Bool@? = x in y"]
  result: "(Bool@? ->@L Bool@P) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d65c616430fb"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => x :: Bool@A"]
  result: "Bool@A ->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d6a5bc469e9c"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@? Bool@Q) => fun@L (y : (Bool@? ->@? Bool@?) ->@B Bool@H) => y x"]
  result: "(Bool@Q ->@? Bool@Q) ->@L ((Bool@? ->@? Bool@?) ->@B Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-300261adb08c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@? Bool@B) ->@C Bool@?) => (fun@L (y : Bool@A) => x) true@A"]
  result: "((Bool@A ->@? Bool@B) ->@C Bool@?) ->@L (Bool@A ->@? Bool@B) ->@C Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-135bfc1ec35c"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@?) => fun@L (y : ((Bool@? ->@? Bool@?) ->@A Bool@Q) ->@B Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-a7c79b81ea36"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@P) => if true@? then x else y"]
  result: "Bool@L ->@L Bool@P ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c4b5465604ab"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@B) => fun@L (y : Bool@L ->@Q Bool@B) => if true@? then x else y"]
  result: "(Bool@? ->@? Bool@B) ->@L (Bool@L ->@Q Bool@B) ->@L Bool@L ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d71d58e17842"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@H) ->@? Bool@H) => fun@L (y : (Bool@P ->@? Bool@?) ->@? Bool@B) => if true@Q then x else y"]
  result: "((Bool@? ->@? Bool@H) ->@? Bool@H) ->@L ((Bool@P ->@? Bool@?) ->@? Bool@B) ->@L (Bool@? ->@? Bool@?) ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a5b42608f650"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@? Bool@P) => let y : Bool@Q ->@A Bool@C = x in y"]
  result: "(Bool@Q ->@? Bool@P) ->@L Bool@Q ->@A Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3e564db2f832"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => fun@L (y : Bool@H) => if true@B then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-e957327e5d7e"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@C Bool@?) => fun@L (y : Bool@P ->@Q Bool@C) => if true@Q then x else y"]
  result: "(Bool@? ->@C Bool@?) ->@L (Bool@P ->@Q Bool@C) ->@L Bool@? ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9882e8ce947f"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@? ->@? Bool@H) => x :: (Bool@L ->@L Bool@L) ->@Q Bool@L ->@B Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-afc70eab0b38"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@C Bool@B) => fun@L (y : Bool@L ->@C Bool@?) => if true@B then x else y"]
  result: "(Bool@P ->@C Bool@B) ->@L (Bool@L ->@C Bool@?) ->@L Bool@L ->@Q Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e4ca739dead3"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => (fun@B (y : Bool@Q) => x) true@Q"]
  result: "Bool@A ->@L Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1f6eace5ba17"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@H) => x :: Bool@B ->@? Bool@H"]
  result: "(Bool@H ->@? Bool@H) ->@L Bool@B ->@? Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-18e2f5892f1e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@H Bool@H) ->@A Bool@L ->@? Bool@?) => x :: Bool@? ->@B Bool@L ->@L Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-d26d9ee1a9a6"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@A Bool@P) => fun@L (y : Bool@L ->@A Bool@L) => if true@C then x else y"]
  result: "(Bool@? ->@A Bool@P) ->@L (Bool@L ->@A Bool@L) ->@L Bool@L ->@Q Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9a18e3d4a1f7"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@H) => x && y"]
  result: "Bool@? ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-c55219b79734"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@C) => let y : Bool@? ->@B Bool@H = x in y"]
  result: "(Bool@B ->@? Bool@C) ->@L Bool@? ->@B Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ad59d1f27cf2"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@L Bool@?) ->@L Bool@H ->@B Bool@?) => fun@L (y : (Bool@P ->@? Bool@C ->@C Bool@C) ->@? Bool@? ->@? Bool@Q) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-121152ed7ad8"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@L) => fun@L (y : (Bool@P ->@A Bool@?) ->@Q Bool@A) => y x"]
  result: "(Bool@P ->@L Bool@L) ->@L ((Bool@P ->@A Bool@?) ->@Q Bool@A) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8e64acc80224"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@P) => if true@H then x else y"]
  result: "Bool@L ->@L Bool@P ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-28eee1a7dabb"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@C) => fun@L (y : Bool@? ->@? Bool@B) => if true@Q then x else y"]
  result: "(Bool@B ->@A Bool@C) ->@L (Bool@? ->@? Bool@B) ->@L Bool@? ->@? Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4298b51ed3fb"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@? Bool@?) ->@B Bool@P ->@H Bool@H) => fun@L (y : (Bool@P ->@? Bool@A) ->@B Bool@? ->@H Bool@H) => if true@L then x else y"]
  result: "((Bool@H ->@? Bool@?) ->@B Bool@P ->@H Bool@H) ->@L ((Bool@P ->@? Bool@A) ->@B Bool@? ->@H Bool@H) ->@L (Bool@H ->@? Bool@?) ->@B Bool@? ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ecc37f4fcc1a"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@Q) => x :: Bool@C ->@H Bool@H"]
  result: "(Bool@H ->@? Bool@Q) ->@L Bool@C ->@H Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-baf43a2aa810"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@P ->@A Bool@A) => y x"]
  result: "Bool@? ->@L (Bool@P ->@A Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7625dd410fe9"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@B Bool@L) => x :: Bool@H ->@? Bool@L"]
  result: "(Bool@? ->@B Bool@L) ->@L Bool@H ->@? Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0772e3fb6db0"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@? ->@L Bool@B) => let y : Bool@L ->@? Bool@H ->@L Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-ce430b03ed37"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@C) => fun@L (y : (Bool@C ->@Q Bool@C) ->@A Bool@Q) => y x"]
  result: "(Bool@C ->@C Bool@C) ->@L ((Bool@C ->@Q Bool@C) ->@A Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-72d546acee2b"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => fun@L (y : Bool@?) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-bf6eeb3ae3b7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Q Bool@P) => fun@L (y : (Bool@C ->@Q Bool@P) ->@H Bool@P) => y x"]
  result: "(Bool@? ->@Q Bool@P) ->@L ((Bool@C ->@Q Bool@P) ->@H Bool@P) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-eb84c39bda36"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@A Bool@P) ->@? Bool@C ->@A Bool@A) => fun@L (y : (Bool@B ->@L Bool@?) ->@? Bool@C ->@A Bool@A) => if true@C then x else y"]
  result: "((Bool@B ->@A Bool@P) ->@? Bool@C ->@A Bool@A) ->@L ((Bool@B ->@L Bool@?) ->@? Bool@C ->@A Bool@A) ->@L (Bool@B ->@L Bool@?) ->@? Bool@C ->@A Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-77ebb0b0289e"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@L) => fun@L (y : (Bool@Q ->@A Bool@?) ->@H Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-5e1c2f411a14"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@? ->@H Bool@B) => y x"]
  result: "Bool@Q ->@L (Bool@? ->@H Bool@B) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-02c0cd86907e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@B Bool@H) => x :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-e5c9b8360ed3"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@H Bool@C) ->@? Bool@A) => fun@L (y : ((Bool@? ->@? Bool@L) ->@C Bool@A) ->@C Bool@Q) => y x"]
  result: "((Bool@? ->@H Bool@C) ->@? Bool@A) ->@L (((Bool@? ->@? Bool@L) ->@C Bool@A) ->@C Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c84e35147727"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@?) => (fun@L (y : Bool@B) => x) true@B"]
  result: "(Bool@A ->@? Bool@?) ->@L Bool@A ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-17889a781819"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : (Bool@? ->@? Bool@?) ->@A Bool@?) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-c7170b38f09a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L) => fun@L (y : Bool@Q ->@H Bool@?) => if true@H then x else y"]
  result: "(Bool@? ->@H Bool@L) ->@L (Bool@Q ->@H Bool@?) ->@L Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ef3b868324f7"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@P) ->@H Bool@A) => fun@L (y : (Bool@? ->@C Bool@A) ->@H Bool@A) => if true@L then x else y"]
  result: "((Bool@? ->@? Bool@P) ->@H Bool@A) ->@L ((Bool@? ->@C Bool@A) ->@H Bool@A) ->@L (Bool@? ->@? Bool@P) ->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-13009dcf51d8"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@B) => let y : Bool@? ->@Q Bool@B = x in y"]
  result: "(Bool@? ->@? Bool@B) ->@L Bool@? ->@Q Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-123354a33695"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@H) => x || y"]
  result: "Bool@P ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-20a18cc5762e"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@B) => (fun@C (y : Bool@A) => x) true@A"]
  result: "(Bool@P ->@H Bool@B) ->@L Bool@P ->@H Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-975914a6cd3d"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@?) ->@C Bool@B ->@B Bool@A) => let y : (Bool@H ->@C Bool@P ->@P Bool@P) ->@Q Bool@B ->@B Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-758a8ba9c5d1"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@Q) => (fun@H (y : Bool@B) => x) true@B"]
  result: "(Bool@? ->@H Bool@Q) ->@L Bool@? ->@H Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a1c80997389b"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@H) => if true@H then x else y"]
  result: "Bool@Q ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2ee72ea1aa2d"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@L Bool@H) => fun@L (y : (Bool@? ->@? Bool@?) ->@C Bool@B) => y x"]
  result: "(Bool@Q ->@L Bool@H) ->@L ((Bool@? ->@? Bool@?) ->@C Bool@B) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-2c6720f04927"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@? Bool@? ->@H Bool@C) => let y : Bool@P ->@C Bool@P ->@H Bool@? = x in y"]
  result: "(Bool@Q ->@? Bool@? ->@H Bool@C) ->@L Bool@P ->@C Bool@P ->@H Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "run-7374e3b5bcd1"
  op: "run"
  args: ["false@? && (false@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-36015aa64ad9"
  op: "run"
  args: ["(fun@L (x : Bool@P) => x) false@? :: Bool@C :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-00f59ca872ae"
  op: "run"
  args: ["fun@B (f : Bool@?) => (if f then fun@? (y : Bool@?) => true@? else fun@? (y : Bool@?) => y) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@B Bool@? ->@? Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sb", "Sfun", "Sif", "Sasc"]
- id: "run-d1103a57f0e0"
  op: "run"
  args: ["if false@? then (fun@C (f : Bool@Q) => false@C) :: Bool@Q ->@C Bool@Q else (fun@? (x : Bool@Q) => false@?) :: Bool@Q ->@? Bool@P"]
  result: {type: "Bool@Q ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c9dc04e48f2e"
  op: "run"
  args: ["(if (fun@L (y : Bool@P) => false@L) false@? then (fun@? (y : Bool@A ->@P Bool@?) => false@?) :: (Bool@A ->@? Bool@H) ->@L Bool@? else fun@L (y : Bool@? ->@? Bool@H) => true@?) :: (Bool@B ->@? Bool@H) ->@L Bool@Q"]
  result: {type: "(Bool@B ->@? Bool@H) ->@L Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-a55acda18634"
  op: "run"
  args: ["true@H && (false@? :: Bool@A) || (false@? :: Bool@Q :: Bool@H :: Bool@?)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-407ef313bdfc"
  op: "run"
  args: ["(if true@L :: Bool@? then fun@P (x : Bool@B) => true@P else fun@? (f : Bool@B) => false@P) (false@A && false@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp"]
- id: "run-7de85179b166"
  op: "run"
  args: ["fun@P (x : Bool@H) => if ((fun@L (f : Bool@B) => x) :: Bool@B ->@L Bool@?) true@B then (fun@L (f : Bool@Q) => f) false@L else false@B"]
  result: {type: "Bool@H ->@P Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif"]
- id: "run-5154abd5716c"
  op: "run"
  args: ["((fun@H (x : Bool@P) => fun@L (y : Bool@L ->@P Bool@B) => fun@P (y : (Bool@B ->@? Bool@L) ->@C Bool@L) => fun@P (y : Bool@H) => fun@? (f : Bool@Q) => x) :: Bool@? ->@? (Bool@? ->@P Bool@B) ->@L ((Bool@L ->@P Bool@?) ->@? Bool@?) ->@P Bool@H ->@P Bool@? ->@? Bool@P) false@L (fun@? (f : Bool@?) => f :: Bool@P) (let x : Bool@H = true@? in fun@H (f : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@H ->@? Bool@? ->@? Bool@P", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-c8ae57f64699"
  op: "run"
  args: ["(if true@P :: Bool@P then (fun@P (y : Bool@?) => fun@A (y : Bool@?) => y) :: Bool@C ->@P Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@P Bool@? else (fun@P (x : Bool@P) => fun@? (f : Bool@?) => x) :: Bool@? ->@P Bool@? ->@? Bool@? :: Bool@? ->@P Bool@? ->@A Bool@?) :: Bool@? ->@P Bool@B ->@B Bool@? :: Bool@? ->@A Bool@B ->@? Bool@Q"]
  result: {type: "Bool@? ->@A Bool@B ->@? Bool@Q", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-2ad218ba5074"
  op: "run"
  args: ["if (let f = true@? :: Bool@C in false@? :: Bool@P) :: Bool@? then ((fun@H (y : Bool@?) => fun@? (y : Bool@P ->@? Bool@?) => y) :: Bool@? ->@? (Bool@P ->@Q Bool@C) ->@? Bool@? ->@A Bool@?) false@? else fun@C (x : Bool@? ->@? Bool@?) => fun@? (x : Bool@Q) => x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-f581ac2d5c2b"
  op: "run"
  args: ["if (false@? :: Bool@?) || ((fun@? (f : Bool@?) => f) :: Bool@? ->@? Bool@B) true@? then ((fun@P (f : Bool@B) => f) :: Bool@B ->@Q Bool@?) true@? else true@Q"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-true"]
- id: "run-369f065bb067"
  op: "run"
  args: ["false@Q ==> (true@? :: Bool@A)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-840f84415626"
  op: "run"
  args: ["(if true@? then fun@Q (x : Bool@? ->@A Bool@C) => true@? else fun@? (y : Bool@B ->@? Bool@?) => true@Q) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-e537fbeb8ab9"
  op: "run"
  args: ["if false@? :: Bool@P then false@A else true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-2173846dae30"
  op: "run"
  args: ["if true@? then (fun@? (f : Bool@?) => f) :: Bool@H ->@? Bool@H else (fun@? (f : Bool@P) => f) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@? Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-6346e8bd9d12"
  op: "run"
  args: ["((fun@A (y : Bool@Q) => fun@L (y : Bool@P ->@Q Bool@?) => true@A) :: Bool@P ->@B (Bool@P ->@C Bool@A) ->@L Bool@A) (false@P :: Bool@P) ((fun@C (x : Bool@Q) => true@L) :: Bool@Q ->@C Bool@?)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-422c952d169e"
  op: "run"
  args: ["(let f : Bool@H = false@P in if f then f else f) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-bf1fb3b06dad"
  op: "run"
  args: ["(fun@Q (f : Bool@B ->@H Bool@?) => if true@L then true@A else false@?) (fun@Q (y : Bool@B) => let f = true@A in f)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run-b265eace884a"
  op: "run"
  args: ["fun@C (y : Bool@Q) => (let y : Bool@B ->@C Bool@? = fun@? (x : Bool@?) => y in if false@L && false@C then true@C :: Bool@? else true@B) :: Bool@?"]
  result: {type: "Bool@Q ->@C Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sop", "Sasc", "Sif", "Slet"]
- id: "run-ac1051606607"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => (if y then (fun@? (x : Bool@L ->@? Bool@?) => y) :: (Bool@P ->@P Bool@?) ->@B Bool@L else (fun@C (y : Bool@? ->@P Bool@?) => true@?) :: (Bool@C ->@P Bool@?) ->@? Bool@?) ((fun@? (y : Bool@B) => y) :: Bool@? ->@P Bool@?)) :: Bool@H ->@? Bool@B"]
  result: {type: "Bool@H ->@? Bool@B", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp"]
- id: "run-4350a3cc687f"
  op: "run"
  args: ["(fun@B (x : Bool@?) => fun@P (x : Bool@B) => let f = x :: Bool@? in (f :: Bool@?) || (f :: Bool@B)) (false@C :: Bool@?)"]
  result: {type: "Bool@B ->@B Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bc8740e91af3"
  op: "run"
  args: ["((if let f = false@C in false@? then (fun@A (x : (Bool@Q ->@L Bool@L) ->@B Bool@L ->@B Bool@Q) => fun@L (f : Bool@H) => true@B) :: ((Bool@Q ->@L Bool@L) ->@? Bool@L ->@B Bool@Q) ->@A Bool@H ->@L Bool@? else fun@P (f : (Bool@? ->@? Bool@?) ->@H Bool@L ->@H Bool@Q) => fun@L (x : Bool@L) => x) :: ((Bool@C ->@L Bool@L) ->@H Bool@L ->@B Bool@Q) ->@A Bool@? ->@L Bool@P) ((fun@P (y : Bool@P ->@Q Bool@A) => fun@P (y : Bool@C) => y) :: (Bool@C ->@Q Bool@A) ->@P Bool@? ->@A Bool@Q :: (Bool@C ->@B Bool@?) ->@P Bool@L ->@B Bool@Q)"]
  result: {type: "Bool@? ->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Slet", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-daaf07860ae9"
  op: "run"
  args: ["(if true@? :: Bool@? then fun@C (x : Bool@? ->@B Bool@Q) => fun@? (x : Bool@? ->@H Bool@P ->@? Bool@?) => fun@Q (y : Bool@? ->@? Bool@A ->@Q Bool@?) => true@? else fun@? (y : Bool@P ->@? Bool@?) => fun@Q (x : Bool@? ->@? Bool@Q ->@? Bool@Q) => fun@? (y : Bool@? ->@? Bool@? ->@? Bool@?) => true@C) ((fun@C (x : Bool@?) => x) :: Bool@? ->@? Bool@P) ((fun@? (x : Bool@?) => fun@? (y : Bool@?) => false@P) :: Bool@B ->@? Bool@? ->@? Bool@?) ((fun@C (f : Bool@?) => fun@P (y : Bool@?) => y) :: Bool@? ->@Q Bool@H ->@B Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-6630a0cfbe49"
  op: "run"
  args: ["if true@C then fun@? (x : Bool@?) => x else fun@? (y : Bool@?) => y"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-true", "Rprot"]
- id: "run-5b3c7f8a2dbc"
  op: "run"
  args: ["(true@? :: Bool@H) || (false@H :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-814b7af87765"
  op: "run"
  args: ["if false@C :: Bool@? then fun@? (f : Bool@?) => fun@L (f : Bool@H) => f else fun@? (x : Bool@?) => fun@A (y : Bool@H) => true@?"]
  result: {type: "Bool@? ->@? Bool@H ->@A Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-c1e3ec3445f5"
  op: "run"
  args: ["((fun@P (f : Bool@A) => fun@? (x : Bool@Q) => x) :: Bool@? ->@A Bool@Q ->@? Bool@H) false@P (false@L :: Bool@?)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-47958b4f2103"
  op: "run"
  args: ["if true@? :: Bool@C then (fun@? (x : Bool@? ->@P Bool@H) => true@P) :: (Bool@H ->@P Bool@L) ->@? Bool@B else fun@? (y : Bool@H ->@Q Bool@?) => false@?"]
  result: {type: "(Bool@H ->@P Bool@L) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-05cd69675b6d"
  op: "run"
  args: ["if true@Q then (fun@? (x : Bool@?) => fun@? (y : Bool@C) => y) :: Bool@? ->@? Bool@C ->@? Bool@? else fun@C (x : Bool@P) => (fun@P (f : Bool@Q) => x) :: Bool@Q ->@P Bool@A"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-12fc7716181f"
  op: "run"
  args: ["let y : Bool@? ->@? Bool@? = ((fun@? (x : Bool@B) => fun@P (f : Bool@H) => x) :: Bool@? ->@? Bool@P ->@? Bool@?) true@L in if false@? :: Bool@? then fun@H (y : Bool@? ->@? Bool@?) => true@? else fun@? (f : Bool@? ->@? Bool@?) => true@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-f90a4fbd590c"
  op: "run"
  args: ["(if false@C then fun@P (y : Bool@A) => false@? else (fun@P (x : Bool@H) => x) :: Bool@H ->@C Bool@?) (true@A ==> false@A) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Sop", "Sapp", "Rif-false", "Rg", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-e93f3b6aad65"
  op: "run"
  args: ["(fun@C (x : Bool@B ->@? Bool@A) => if true@P then false@? else true@? :: Bool@Q) ((fun@P (y : Bool@B) => false@A) :: Bool@B ->@? Bool@A) && false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-bf7677ba6694"
  op: "run"
  args: ["(if false@A :: Bool@A then false@P :: Bool@P else true@P :: Bool@P) ==> ((if false@? then true@P else true@A) :: Bool@A)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-45874f2ef6df"
  op: "run"
  args: ["if (if true@? then true@Q else false@?) :: Bool@? then false@? && false@B :: Bool@? else false@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-8b27fe4cc802"
  op: "run"
  args: ["let f = let x = true@P :: Bool@P in if true@P then x else x in (let y = f in fun@P (y : Bool@B) => f) ((fun@L (y : Bool@Q) => f) false@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sif", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-3e41c813341c"
  op: "run"
  args: ["let y = false@A in (fun@L (y : Bool@L ->@? Bool@Q) => true@C) :: (Bool@L ->@Q Bool@C) ->@L Bool@?"]
  result: {type: "(Bool@L ->@Q Bool@C) ->@L Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fb2b608c6738"
  op: "run"
  args: ["(fun@P (x : Bool@A) => fun@L (f : Bool@B) => fun@P (f : Bool@B ->@B Bool@P) => x) false@P true@B"]
  result: {type: "(Bool@B ->@B Bool@P) ->@P Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-a695d5b44c20"
  op: "run"
  args: ["let x = true@A in let y : Bool@H = x in false@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-36c7eb4de7a0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@L (x : Bool@L) => fun@L (x : Bool@Q) => y) false@C ((fun@L (f : Bool@?) => f) true@?)"]
  result: {type: "Bool@Q ->@L Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-17cf2cca7c82"
  op: "run"
  args: ["if true@C :: Bool@C then (fun@P (x : Bool@A ->@? Bool@Q) => true@L) :: (Bool@? ->@H Bool@Q) ->@P Bool@P else (fun@P (f : Bool@L ->@C Bool@P) => true@?) :: (Bool@L ->@C Bool@?) ->@P Bool@P"]
  result: {type: "(Bool@? ->@C Bool@?) ->@C Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-26c4d4717ade"
  op: "run"
  args: ["let f : Bool@? ->@A Bool@? = let f : Bool@? = true@? in fun@L (y : Bool@?) => y in ((fun@? (x : Bool@L) => f) :: Bool@? ->@C Bool@H ->@? Bool@Q) (true@? :: Bool@?)"]
  result: {type: "Bool@H ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-0c660e921b0f"
  op: "run"
  args: ["(fun@A (x : Bool@Q) => if true@A then false@L else false@?) ((fun@L (x : Bool@?) => x) true@C)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sx", "Sapp", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-bab13c3c2fea"
  op: "run"
  args: ["if false@C :: Bool@C :: Bool@C :: Bool@H then (fun@? (x : Bool@?) => fun@C (f : Bool@B) => x) false@? else fun@? (x : Bool@?) => false@?"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-b1d212e319e5"
  op: "run"
  args: ["let f = true@L :: Bool@? in let y : Bool@H ->@? Bool@C = fun@? (y : Bool@H) => f in (fun@L (f : Bool@L ->@P Bool@H) => (let f : Bool@L = false@L in f :: Bool@P) :: Bool@P) :: (Bool@B ->@? Bool@H) ->@L Bool@A"]
  result: {type: "(Bool@B ->@? Bool@H) ->@L Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6055b4fa8ca0"
  op: "run"
  args: ["fun@B (f : Bool@? ->@H Bool@B) => (true@P ==> (false@H :: Bool@?) :: Bool@?) || ((if false@P then false@P else true@P) :: Bool@P) :: Bool@P"]
  result: {type: "(Bool@? ->@H Bool@B) ->@B Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sif", "Sfun"]
- id: "run-4be4a86d29eb"
  op: "run"
  args: ["(fun@L (y : Bool@L ->@H Bool@H) => if ((fun@Q (f : Bool@Q) => false@P) :: Bool@Q ->@Q Bool@B) true@L then (fun@P (y : Bool@H) => false@P) :: Bool@H ->@P Bool@P :: Bool@H ->@H Bool@P else fun@P (y : Bool@Q) => false@P) :: (Bool@L ->@H Bool@A) ->@P Bool@B ->@H Bool@P"]
  result: {type: "(Bool@L ->@H Bool@A) ->@P Bool@B ->@H Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif"]
- id: "run-406d726f2a2c"
  op: "run"
  args: ["fun@L (x : Bool@? ->@? Bool@L) => let y : Bool@? = if true@? then false@? else false@? in (fun@? (x : Bool@?) => (if x :: Bool@P then true@? else x) :: Bool@P) true@?"]
  result: {type: "(Bool@? ->@? Bool@L) ->@L Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sasc", "Sfun", "Sapp", "Slet"]
- id: "run-0c1cafd433ff"
  op: "run"
  args: ["false@P :: Bool@P :: Bool@P :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Rg"]
- id: "run-7e99771f1dcb"
  op: "run"
  args: ["(let f : Bool@? = false@A in (fun@P (y : Bool@A ->@? Bool@?) => f) :: (Bool@A ->@P Bool@?) ->@A Bool@P) :: (Bool@A ->@? Bool@B) ->@A Bool@P"]
  result: {type: "(Bool@A ->@? Bool@B) ->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-88e86eac1dad"
  op: "run"
  args: ["let x : Bool@? = false@? :: Bool@? in true@? && x"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-4253ee5cfff0"
  op: "run"
  args: ["if false@B then false@? :: Bool@B else true@L :: Bool@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-62274b341cd1"
  op: "run"
  args: ["(if true@A then fun@Q (f : Bool@B) => f else fun@? (x : Bool@Q) => true@?) (false@L :: Bool@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-fd9018d28153"
  op: "run"
  args: ["((fun@? (x : Bool@?) => fun@? (f : Bool@?) => true@C) :: Bool@? ->@? Bool@? ->@? Bool@?) false@? (if true@C then true@P else true@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-a84760a600dd"
  op: "run"
  args: ["(((fun@? (y : Bool@?) => fun@? (y : Bool@H) => fun@? (f : Bool@? ->@? Bool@?) => true@?) :: Bool@? ->@? Bool@H ->@? (Bool@? ->@? Bool@B) ->@? Bool@?) (false@? :: Bool@?) :: Bool@? ->@? (Bool@? ->@H Bool@A) ->@? Bool@P) (false@? :: Bool@A :: Bool@A)"]
  result: {type: "(Bool@? ->@H Bool@A) ->@? Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-11b7fd685530"
  op: "run"
  args: ["(if false@? then fun@? (f : Bool@L ->@C Bool@?) => false@L else fun@Q (x : Bool@? ->@? Bool@?) => false@C) (let y : Bool@A = true@? in let y : Bool@? = y in fun@? (x : Bool@?) => false@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-29dda9f4e88f"
  op: "run"
  args: ["(if false@? then (fun@? (x : Bool@?) => fun@B (y : Bool@?) => fun@? (y : Bool@?) => x) false@? else fun@Q (y : Bool@B) => if false@L then fun@L (f : Bool@H) => true@P else fun@L (y : Bool@?) => y) :: Bool@B ->@? Bool@H ->@L Bool@P :: Bool@B ->@A Bool@H ->@P Bool@C"]
  result: {type: "Bool@B ->@A Bool@H ->@P Bool@C", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-72e8b4630642"
  op: "run"
  args: ["(let y = false@? in if true@? :: Bool@? then fun@? (y : Bool@?) => fun@? (x : Bool@?) => fun@? (f : Bool@?) => true@? else fun@A (y : Bool@A) => fun@H (x : Bool@L) => fun@? (x : Bool@?) => x) (true@C :: Bool@? :: Bool@A :: Bool@A)"]
  result: {type: "Bool@L ->@H Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Slet", "Sapp", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2d16653dac39"
  op: "run"
  args: ["if true@H then let x = true@? in false@A :: Bool@B else ((fun@P (y : Bool@Q) => false@L) :: Bool@Q ->@B Bool@L) (true@P :: Bool@P)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Sif", "Rif-true", "Rapp", "Rg", "Rprot"]
- id: "run-bd2f39a17bd3"
  op: "run"
  args: ["let x : Bool@Q = let x = false@B in false@? :: Bool@C in (fun@B (x : Bool@?) => fun@L (x : Bool@Q) => fun@? (y : Bool@Q) => y) x x (x || (true@Q :: Bool@Q))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sx", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-c7f3ea0e0d2d"
  op: "run"
  args: ["(true@L :: Bool@L) || false@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0b033c2dfd9f"
  op: "run"
  args: ["if false@? then fun@? (x : Bool@C) => x else fun@? (y : Bool@C) => y"]
  result: {type: "Bool@C ->@? Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-false", "Rprot"]
- id: "run-89f99c700e8f"
  op: "run"
  args: ["(if false@H then false@? else true@Q) ==> (false@H :: Bool@?)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-6c4df9c6e06c"
  op: "run"
  args: ["(fun@L (f : Bool@?) => fun@? (y : Bool@?) => fun@? (x : Bool@?) => y) true@H false@C false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-76ea8142a3d0"
  op: "run"
  args: ["if false@? then false@? :: Bool@B else true@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-d6053b5b73a1"
  op: "run"
  args: ["if true@L :: Bool@Q then true@? :: Bool@? else false@P :: Bool@P"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-eb676b0ffd19"
  op: "run"
  args: ["((fun@A (x : Bool@C) => if false@L then false@L else false@L) :: Bool@C ->@H Bool@L) (true@P :: Bool@P) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-ca4ae3f1022f"
  op: "run"
  args: ["if false@P :: Bool@P :: Bool@C :: Bool@Q then false@B :: Bool@Q :: Bool@? else true@A"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-d9fb48426f18"
  op: "run"
  args: ["((fun@? (y : Bool@? ->@Q Bool@?) => fun@L (y : (Bool@L ->@C Bool@C) ->@? Bool@? ->@? Bool@?) => (fun@C (y : Bool@C ->@C Bool@B) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@L) :: (Bool@B ->@P Bool@C) ->@Q ((Bool@? ->@C Bool@?) ->@Q Bool@P ->@H Bool@H) ->@L (Bool@? ->@? Bool@P) ->@? Bool@A) (((fun@A (y : Bool@H) => fun@P (f : Bool@Q) => y) :: Bool@Q ->@? Bool@B ->@P Bool@?) false@Q) (fun@P (x : Bool@A ->@C Bool@A) => x)"]
  result: {type: "(Bool@? ->@? Bool@P) ->@? Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a3fa458ace34"
  op: "run"
  args: ["(fun@? (x : Bool@H) => let f : Bool@P = true@P :: Bool@P in if f then fun@? (f : Bool@? ->@? Bool@C) => f else fun@? (x : Bool@C ->@? Bool@?) => x) (let x = true@L :: Bool@? in x :: Bool@L)"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-e7fb39148d77"
  op: "run"
  args: ["if true@P :: Bool@C then ((fun@L (x : Bool@B) => x) :: Bool@? ->@L Bool@?) false@H else ((fun@L (y : Bool@?) => y) :: Bool@? ->@L Bool@?) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapperr"]
- id: "run-be897ffb6d18"
  op: "run"
  args: ["(if let y : Bool@C = false@P in true@P :: Bool@A then ((fun@? (x : Bool@?) => fun@? (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? (Bool@? ->@? Bool@C) ->@L Bool@L ->@? Bool@?) true@Q else if true@? then fun@P (x : Bool@? ->@? Bool@?) => x else fun@? (x : Bool@? ->@? Bool@?) => fun@? (y : Bool@B) => y) :: (Bool@? ->@P Bool@?) ->@A Bool@? ->@? Bool@?"]
  result: {type: "(Bool@? ->@P Bool@?) ->@A Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sx", "Sfun", "Sapp", "Sif", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-dcb636304c96"
  op: "run"
  args: ["((fun@L (x : Bool@Q) => fun@C (y : Bool@A) => true@L) :: Bool@C ->@H Bool@? ->@? Bool@Q) true@?"]
  result: {type: "Bool@? ->@H Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8439c9be64bd"
  op: "run"
  args: ["let y = false@P in if y then true@A else false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-1c7ffe92dc35"
  op: "run"
  args: ["(let f : Bool@C = false@P in fun@A (x : Bool@B) => x) (true@P :: Bool@P)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-527e6ddab2b1"
  op: "run"
  args: ["((fun@P (f : Bool@Q) => fun@A (x : Bool@Q) => fun@A (y : Bool@C ->@A Bool@C) => false@B) :: Bool@B ->@? Bool@Q ->@? (Bool@C ->@? Bool@?) ->@A Bool@H) true@B (true@C :: Bool@?)"]
  result: {type: "(Bool@C ->@? Bool@?) ->@? Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7eb1840001b4"
  op: "run"
  args: ["if false@P then true@C :: Bool@C else false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-bf9810edbacc"
  op: "run"
  args: ["(fun@B (f : Bool@P ->@? Bool@C) => let f = false@L in fun@L (f : Bool@A) => f) (((fun@? (x : Bool@H) => fun@P (y : Bool@?) => y) :: Bool@B ->@? Bool@P ->@? Bool@?) true@?)"]
  result: {type: "Bool@A ->@B Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6d07e57f8c39"
  op: "run"
  args: ["if true@C then false@A || false@B else (let x = false@L in x) :: Bool@B"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sx", "Slet", "Sasc", "Sif", "Rif-true", "Rop", "Rg", "Rprot"]
- id: "run-7baf364aa62c"
  op: "run"
  args: ["let f : Bool@? = (let x : Bool@? = false@P in x) :: Bool@? in if false@L :: Bool@P then fun@? (x : Bool@? ->@? Bool@?) => x else fun@? (f : Bool@? ->@C Bool@?) => fun@H (y : Bool@A) => y"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Slet", "Sasc", "Sfun", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-6c150c6ea404"
  op: "run"
  args: ["(let y = true@P :: Bool@P in (fun@A (y : Bool@L ->@? Bool@?) => fun@L (x : Bool@?) => x) :: (Bool@L ->@H Bool@B) ->@A Bool@C ->@L Bool@P) (fun@H (f : Bool@L) => if true@P then f else f) true@C"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sif", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c5a1f2b85f6d"
  op: "run"
  args: ["let x : Bool@A ->@P Bool@? ->@A Bool@? = (fun@P (y : Bool@L) => fun@L (y : Bool@H) => fun@? (y : Bool@A) => y) false@? in (let x = false@P in fun@L (y : Bool@?) => fun@L (y : Bool@L ->@B Bool@P ->@P Bool@?) => false@P) false@? ((fun@B (y : Bool@?) => fun@? (x : Bool@P) => fun@P (f : Bool@P) => true@P) true@L)"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run-28fe828eeaff"
  op: "run"
  args: ["fun@? (y : Bool@L) => (fun@? (x : Bool@L ->@Q Bool@?) => ((fun@A (x : Bool@B) => fun@? (f : Bool@B ->@? Bool@? ->@B Bool@?) => fun@? (y : Bool@?) => y) :: Bool@L ->@? (Bool@? ->@? Bool@? ->@B Bool@A) ->@A Bool@? ->@A Bool@Q) y ((fun@? (f : Bool@?) => fun@P (y : Bool@A) => f) :: Bool@? ->@Q Bool@A ->@A Bool@A)) (if true@? then fun@Q (f : Bool@?) => y else fun@? (f : Bool@?) => y)"]
  result: {type: "Bool@L ->@? Bool@? ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Sif"]
- id: "run-bf37e5a842dd"
  op: "run"
  args: ["((fun@? (f : Bool@?) => fun@P (f : Bool@Q) => fun@? (f : Bool@B ->@B Bool@?) => false@A) false@? :: Bool@C ->@? (Bool@B ->@? Bool@?) ->@? Bool@?) false@? ((fun@L (y : Bool@?) => true@A) :: Bool@? ->@L Bool@A) || ((fun@? (x : Bool@?) => false@P) true@C :: Bool@C) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-5b0a359d19f8"
  op: "run"
  args: ["fun@Q (f : Bool@A) => true@P :: Bool@P :: Bool@C"]
  result: {type: "Bool@A ->@Q Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun"]
- id: "run-df0ee2d56438"
  op: "run"
  args: ["let y : Bool@L = true@L in y && false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-f77e79ef36f4"
  op: "run"
  args: ["fun@L (y : Bool@H) => true@A ==> true@A :: Bool@A :: Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sop", "Sasc", "Sfun"]
- id: "run-5dee3952a7bb"
  op: "run"
  args: ["let f : Bool@Q ->@L Bool@? = (fun@? (f : Bool@Q) => true@A) :: Bool@Q ->@? Bool@? in (f :: Bool@? ->@? Bool@L) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-f8fd2793bd4d"
  op: "run"
  args: ["let y = true@A in (fun@B (f : Bool@Q) => (fun@L (y : Bool@B) => fun@L (x : Bool@Q) => true@C) false@B) y"]
  result: {type: "Bool@Q ->@B Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0cba37bd7b85"
  op: "run"
  args: ["(fun@A (y : Bool@P ->@P Bool@C) => (true@? :: Bool@Q) && true@C) (let f = true@? in fun@P (y : Bool@C) => f)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-a52d11089cf3"
  op: "run"
  args: ["if let f : Bool@? = false@? in f then (fun@L (f : Bool@L) => f) :: Bool@? ->@? Bool@A :: Bool@C ->@? Bool@A else (fun@? (y : Bool@?) => y) :: Bool@Q ->@C Bool@A"]
  result: {type: "Bool@C ->@? Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Slet", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-20b00a832475"
  op: "run"
  args: ["if false@B :: Bool@Q then (fun@? (x : Bool@?) => true@L) true@B else false@P :: Bool@P :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-ec8917cf6020"
  op: "run"
  args: ["if true@P then true@H || true@Q else ((fun@? (x : Bool@B) => x) :: Bool@B ->@Q Bool@?) (true@P :: Bool@?)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-true", "Rop", "Rg", "Rprot"]
- id: "run-457b3f116288"
  op: "run"
  args: ["(((fun@? (x : Bool@B) => fun@C (y : Bool@C) => fun@H (y : Bool@?) => fun@? (y : Bool@?) => x) :: Bool@? ->@? Bool@? ->@C Bool@Q ->@? Bool@? ->@? Bool@?) true@? :: Bool@? ->@? Bool@A ->@L Bool@P ->@H Bool@?) true@? ((fun@P (y : Bool@A) => y) false@?) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-da7aa68c9cdd"
  op: "run"
  args: ["if false@C then if true@? then false@? else true@? else true@? :: Bool@? :: Bool@? :: Bool@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Rif-false", "Rg", "Rprot"]
- id: "run-a2f0a5fcf0b0"
  op: "run"
  args: ["((let f : Bool@L ->@P Bool@B ->@B Bool@A = (fun@L (y : Bool@C) => fun@L (y : Bool@Q) => true@L) :: Bool@C ->@L Bool@B ->@P Bool@L :: Bool@C ->@? Bool@? ->@P Bool@P in ((if true@P then fun@P (y : Bool@Q ->@? Bool@?) => y else fun@P (x : Bool@L ->@H Bool@L) => fun@? (y : Bool@Q) => true@P) :: (Bool@Q ->@H Bool@?) ->@P Bool@A ->@? Bool@P) (fun@H (x : Bool@Q) => x)) :: Bool@A ->@A Bool@P) (true@? :: Bool@P)"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rapperr"]
- id: "run-19506f16099f"
  op: "run"
  args: ["let x = true@P in (fun@H (f : Bool@L ->@Q Bool@Q) => fun@? (y : Bool@Q) => true@?) :: (Bool@L ->@Q Bool@A) ->@? Bool@C ->@? Bool@L"]
  result: {type: "(Bool@L ->@Q Bool@A) ->@? Bool@C ->@? Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2690cf4abc09"
  op: "run"
  args: ["let y = false@? in let f = y in true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-36e0efb1d643"
  op: "run"
  args: ["if true@? then fun@A (y : Bool@C) => false@? else (fun@? (f : Bool@?) => true@P) :: Bool@Q ->@? Bool@P"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-026625d9f98b"
  op: "run"
  args: ["(if false@Q then true@C else true@C) || (if true@B then true@? else true@B)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sop", "Rif-false", "Rprot", "Rg", "Rif-true", "Rop"]
- id: "run-84429be8932a"
  op: "run"
  args: ["fun@? (f : Bool@? ->@P Bool@Q) => (if true@? :: Bool@? then f else fun@? (f : Bool@?) => f) false@?"]
  result: {type: "(Bool@? ->@P Bool@Q) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp"]
- id: "run-9a8514fa6335"
  op: "run"
  args: ["(fun@B (x : Bool@L) => true@P) true@L || (let y = false@? in fun@L (x : Bool@?) => y) true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-71e860318f94"
  op: "run"
  args: ["if false@? :: Bool@? then false@? :: Bool@? :: Bool@? else false@Q ==> true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rop", "Rprot"]
- id: "run-8426a5cef9c9"
  op: "run"
  args: ["if (fun@C (x : Bool@?) => x) true@? then let f : Bool@? = false@L in f else false@P :: Bool@C"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-4becbc27c108"
  op: "run"
  args: ["((fun@? (f : (Bool@A ->@L Bool@?) ->@? Bool@? ->@? Bool@?) => false@L) :: ((Bool@A ->@? Bool@?) ->@? Bool@B ->@C Bool@B) ->@? Bool@A :: ((Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ->@C Bool@? :: ((Bool@? ->@L Bool@?) ->@? Bool@L ->@Q Bool@?) ->@? Bool@? :: ((Bool@P ->@L Bool@?) ->@L Bool@L ->@Q Bool@P) ->@C Bool@? :: ((Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ->@? Bool@?) (let f : Bool@? = false@L :: Bool@? in (fun@? (y : Bool@P ->@? Bool@?) => y) :: (Bool@P ->@? Bool@L) ->@? Bool@P ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rgerr"]
- id: "run-e51c31212427"
  op: "run"
  args: ["let f = (fun@P (f : Bool@?) => false@?) true@A in (if f :: Bool@? then (fun@? (x : Bool@L ->@? Bool@?) => f) :: (Bool@? ->@? Bool@H) ->@? Bool@? else fun@? (y : Bool@L ->@? Bool@?) => f) :: (Bool@L ->@? Bool@H) ->@P Bool@?"]
  result: {type: "(Bool@L ->@? Bool@H) ->@P Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Sasc", "Sif", "Slet", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-4eeefb713314"
  op: "run"
  args: ["((fun@? (x : Bool@?) => fun@? (x : Bool@?) => fun@? (y : Bool@B) => x) :: Bool@C ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@L Bool@Q ->@? Bool@H ->@L Bool@? :: Bool@? ->@L Bool@? ->@? Bool@Q ->@L Bool@?) true@H (true@L :: Bool@? :: Bool@P) (let x : Bool@B = true@? in x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rgerr"]
- id: "run-187f3697775e"
  op: "run"
  args: ["((fun@L (f : Bool@Q) => fun@? (f : Bool@?) => fun@? (f : (Bool@P ->@? Bool@B) ->@P Bool@? ->@L Bool@L) => true@?) :: Bool@? ->@? Bool@A ->@H ((Bool@? ->@L Bool@?) ->@? Bool@P ->@? Bool@L) ->@L Bool@?) true@C true@? ((fun@? (f : Bool@? ->@L Bool@?) => f) :: (Bool@? ->@? Bool@?) ->@L Bool@B ->@C Bool@?) && (if false@C :: Bool@Q then false@C else true@H)"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Sop", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-13e695ad142e"
  op: "run"
  args: ["(if false@P then false@P else true@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-2540bbb4a399"
  op: "run"
  args: ["(if false@B then fun@? (x : Bool@?) => fun@? (f : Bool@?) => false@C else fun@B (x : Bool@?) => fun@? (y : Bool@?) => true@?) :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-cc68353e1dea"
  op: "run"
  args: ["((let y : Bool@C = false@? in fun@? (x : Bool@?) => y) :: Bool@H ->@B Bool@?) true@A"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-5f30217d2619"
  op: "run"
  args: ["let x : Bool@? ->@Q Bool@Q = if true@A then fun@? (f : Bool@?) => f else fun@? (y : Bool@?) => y in x false@?"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-ff19a36e6b59"
  op: "run"
  args: ["(fun@Q (f : Bool@B) => fun@L (f : Bool@?) => f) true@B true@C ==> (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-21babcfe6cde"
  op: "run"
  args: ["(if false@L :: Bool@L then true@L :: Bool@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-a41f06b9c3d9"
  op: "run"
  args: ["(if true@P :: Bool@P then fun@? (y : Bool@?) => fun@P (y : Bool@?) => fun@B (y : Bool@A) => false@P else fun@P (x : Bool@?) => fun@? (f : Bool@?) => fun@B (f : Bool@Q) => x) (false@? :: Bool@?) :: Bool@L ->@P Bool@A ->@? Bool@P"]
  result: {type: "Bool@L ->@P Bool@A ->@? Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-09781d2c8b00"
  op: "run"
  args: ["(let x = false@? in x :: Bool@? :: Bool@P) && (false@B :: Bool@? :: Bool@? :: Bool@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4e6b8c924859"
  op: "run"
  args: ["(let x : Bool@A ->@B Bool@C ->@C Bool@A = (fun@P (x : Bool@?) => fun@P (f : Bool@P) => f) :: Bool@B ->@B Bool@? ->@P Bool@A in if true@C then fun@C (x : Bool@B) => x else fun@L (y : Bool@H) => true@?) (((fun@A (f : Bool@Q) => f) :: Bool@B ->@A Bool@?) false@B)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Slet", "Sapp", "Rgerr"]
- id: "run-c543b5815aaf"
  op: "run"
  args: ["((fun@Q (x : Bool@?) => fun@? (f : Bool@H ->@? Bool@H) => true@C) :: Bool@? ->@Q (Bool@? ->@A Bool@H) ->@? Bool@C) (true@? :: Bool@Q) (fun@L (y : Bool@H) => y) ==> (false@L :: Bool@? :: Bool@P :: Bool@C) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ec59fb58fb6d"
  op: "run"
  args: ["let f = ((fun@H (f : Bool@?) => fun@? (y : Bool@?) => true@?) :: Bool@? ->@? Bool@Q ->@? Bool@?) true@? in (if false@L :: Bool@? then true@? :: Bool@? else false@Q :: Bool@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-4c9c445dfe40"
  op: "run"
  args: ["let y : Bool@C = false@L :: Bool@L in let y = if y then false@Q else false@L in (fun@B (x : Bool@B ->@H Bool@P) => x false@P) ((fun@Q (y : Bool@B) => fun@L (y : Bool@B) => false@L) false@B)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sif", "Sapp", "Sfun", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-707a698a457f"
  op: "run"
  args: ["let x : Bool@B = true@? in true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f388d5c77ea6"
  op: "run"
  args: ["let x = false@P in true@L && x"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-97e92b5da6d7"
  op: "run"
  args: ["let x : Bool@? = true@? :: Bool@Q in (fun@? (y : Bool@?) => y) :: Bool@? ->@L Bool@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6e69b0bb1c5f"
  op: "run"
  args: ["(true@? :: Bool@A) || (let f : Bool@? = false@A in true@C :: Bool@Q)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-6b82091a610f"
  op: "run"
  args: ["(true@C :: Bool@C) || ((fun@L (f : Bool@?) => f) :: Bool@C ->@L Bool@B) (true@A :: Bool@?)"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rgerr"]
- id: "run-9102f166c553"
  op: "run"
  args: ["((fun@? (y : Bool@B) => fun@? (x : Bool@H) => fun@? (f : Bool@H) => fun@? (y : Bool@P) => false@?) :: Bool@? ->@H Bool@H ->@? Bool@? ->@A Bool@? ->@L Bool@?) true@B true@A (true@P :: Bool@P)"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-65ef0bc10765"
  op: "run"
  args: ["if true@Q || (true@L :: Bool@L) then let x : Bool@H = false@Q in x else true@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Slet", "Sif", "Rg", "Rop", "Rif-true", "Rapp", "Rprot"]
- id: "run-775cd1de5dc1"
  op: "run"
  args: ["(((fun@P (f : Bool@H) => fun@B (f : Bool@H) => fun@A (x : Bool@H) => true@L) :: Bool@H ->@A Bool@C ->@B Bool@H ->@B Bool@L) false@C :: Bool@? ->@? Bool@C ->@? Bool@L) (true@B :: Bool@B) (true@C :: Bool@C)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-091a93a2029d"
  op: "run"
  args: ["(if true@? then (fun@L (f : Bool@?) => fun@C (y : Bool@Q) => f) :: Bool@P ->@L Bool@Q ->@? Bool@? else (fun@P (y : Bool@?) => fun@P (f : Bool@P) => y) :: Bool@A ->@P Bool@? ->@P Bool@L) ((if false@P then true@P else false@P) :: Bool@P)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rif-false", "Rapp"]
- id: "run-e9ba60dd22c6"
  op: "run"
  args: ["fun@? (y : Bool@H) => if true@H ==> y :: Bool@? :: Bool@? then fun@? (f : Bool@?) => f :: Bool@P else fun@? (y : Bool@?) => y"]
  result: {type: "Bool@H ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sop", "Sasc", "Sfun", "Sif"]
- id: "run-0925b5cb3660"
  op: "run"
  args: ["(let f : (Bool@? ->@A Bool@H) ->@Q Bool@L = ((fun@? (x : Bool@H) => fun@P (x : Bool@C ->@? Bool@H) => true@L) :: Bool@H ->@C (Bool@C ->@H Bool@?) ->@A Bool@L) false@H in fun@L (x : Bool@L ->@Q Bool@?) => x true@?) (fun@? (y : Bool@?) => if y then y else y)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-837f2952ab8e"
  op: "run"
  args: ["if (fun@? (y : Bool@?) => fun@? (x : Bool@?) => false@?) true@C (true@? :: Bool@?) :: Bool@B then ((fun@? (f : Bool@?) => fun@L (x : Bool@?) => f) :: Bool@? ->@? Bool@C ->@? Bool@?) true@? else fun@P (y : Bool@P) => y"]
  result: {type: "Bool@P ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sx", "Sif", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-a241a3d6a38b"
  op: "run"
  args: ["((fun@B (y : Bool@A) => y) :: Bool@P ->@B Bool@Q) true@P"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-099ced8aadd9"
  op: "run"
  args: ["(let x : Bool@H = true@L in true@A :: Bool@A) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-588323e1482f"
  op: "run"
  args: ["(fun@P (y : Bool@Q) => fun@C (x : Bool@?) => fun@? (x : Bool@?) => x) false@? false@A :: Bool@H ->@? Bool@Q"]
  result: {type: "Bool@H ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-59e1024a0a79"
  op: "run"
  args: ["let f : Bool@? = true@C in f ==> (let x = f in f)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-13c0e79b3c08"
  op: "run"
  args: ["if let x : Bool@B = true@B in false@P then false@Q :: Bool@? else true@P"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Slet", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-241ba45f2f4d"
  op: "run"
  args: ["(let x : Bool@? = false@P :: Bool@B in fun@A (y : Bool@A) => x :: Bool@L) (false@A :: Bool@A)"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f90c9a9eee5e"
  op: "run"
  args: ["(((fun@? (y : Bool@L) => fun@L (y : Bool@? ->@? Bool@L) => true@P) :: Bool@? ->@H (Bool@H ->@? Bool@?) ->@L Bool@P) (false@? :: Bool@?) :: (Bool@? ->@A Bool@?) ->@? Bool@P) ((fun@A (y : Bool@?) => fun@? (f : Bool@B) => y) false@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-61d4c7e8bca3"
  op: "run"
  args: ["(let x : Bool@B ->@H Bool@P ->@C Bool@? = fun@H (x : Bool@H) => fun@P (x : Bool@C) => x in fun@B (f : Bool@Q ->@A Bool@Q ->@Q Bool@L) => ((fun@A (f : Bool@Q) => fun@P (x : Bool@?) => x) :: Bool@Q ->@H Bool@B ->@P Bool@C) false@L) (let x : Bool@Q = true@B in fun@A (x : Bool@Q) => fun@? (f : Bool@?) => f)"]
  result: {type: "Bool@B ->@H Bool@C", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run-34c1e6271cac"
  op: "run"
  args: ["let f = false@L in ((fun@B (f : (Bool@? ->@? Bool@?) ->@Q Bool@Q ->@Q Bool@?) => fun@P (y : Bool@L) => fun@? (x : Bool@Q) => fun@? (f : Bool@?) => f) :: ((Bool@B ->@P Bool@A) ->@? Bool@? ->@B Bool@A) ->@B Bool@? ->@P Bool@Q ->@? Bool@Q ->@P Bool@? :: ((Bool@B ->@P Bool@?) ->@? Bool@L ->@B Bool@A) ->@? Bool@? ->@? Bool@Q ->@H Bool@Q ->@C Bool@?) ((fun@? (x : Bool@? ->@H Bool@Q) => fun@? (f : Bool@?) => true@P) :: (Bool@? ->@H Bool@B) ->@A Bool@H ->@L Bool@P :: (Bool@L ->@H Bool@A) ->@? Bool@H ->@? Bool@A) f :: Bool@? ->@? Bool@C ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@L", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rgerr"]
- id: "run-d560c8964972"
  op: "run"
  args: ["if (fun@? (y : Bool@?) => true@P) true@Q then ((fun@H (y : Bool@Q) => y) :: Bool@Q ->@H Bool@Q) true@L else false@A :: Bool@A :: Bool@A"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-true"]
- id: "run-d766424a4d62"
  op: "run"
  args: ["let f = false@C in (if let x : Bool@? = false@C in x :: Bool@L then (fun@? (x : Bool@Q) => true@P) f else false@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sapp", "Sif", "Rapp", "Rgerr"]
- id: "run-4538ab842234"
  op: "run"
  args: ["(fun@P (x : Bool@H ->@Q Bool@A ->@H Bool@A) => (fun@P (f : Bool@Q) => (let f = f in (fun@A (f : Bool@C) => true@P) :: Bool@C ->@? Bool@P) ((if false@P then true@P else false@?) :: Bool@P) :: Bool@P) :: Bool@Q ->@C Bool@P) (fun@A (y : Bool@H) => fun@Q (y : Bool@Q) => true@P)"]
  result: {type: "Bool@Q ->@C Bool@P", outcome: "function"}
  tags: ["random", "Sx", "Sb", "Sfun", "Sasc", "Slet", "Sif", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-91bd95324942"
  op: "run"
  args: ["((fun@A (x : Bool@Q) => x) :: Bool@A ->@Q Bool@?) false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8650bf6518cd"
  op: "run"
  args: ["(fun@B (f : Bool@?) => fun@B (y : Bool@H) => y) true@? true@Q"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-ae9732598a83"
  op: "run"
  args: ["(true@? :: Bool@?) && false@B ==> true@B"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-2c1bafae921e"
  op: "run"
  args: ["((fun@? (y : Bool@?) => fun@P (y : Bool@A ->@L Bool@?) => y) :: Bool@C ->@L (Bool@A ->@? Bool@A) ->@A Bool@? ->@B Bool@Q) (true@? :: Bool@?) (fun@P (y : Bool@?) => y)"]
  result: {type: "Bool@? ->@B Bool@Q", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-f2be760f6169"
  op: "run"
  args: ["fun@P (x : Bool@?) => if x :: Bool@? then (fun@H (x : Bool@B) => x) :: Bool@? ->@? Bool@Q else fun@C (x : Bool@A) => true@A"]
  result: {type: "Bool@? ->@P Bool@? ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sif"]
- id: "run-84ca27dc77a7"
  op: "run"
  args: ["(if true@? then fun@? (y : Bool@H) => y else fun@? (f : Bool@P) => true@H) (true@? :: Bool@? :: Bool@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-164a3048aae3"
  op: "run"
  args: ["fun@? (y : Bool@?) => (if y :: Bool@? then fun@? (y : Bool@?) => y else fun@Q (y : Bool@A) => y) (false@B :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sif", "Sb", "Sapp"]
- id: "run-2ca082aa02aa"
  op: "run"
  args: ["let x = fun@? (x : Bool@A) => true@? in (fun@H (x : Bool@C ->@Q Bool@? ->@? Bool@?) => ((fun@? (f : Bool@?) => fun@P (y : Bool@? ->@? Bool@B) => fun@? (x : Bool@?) => false@?) :: Bool@P ->@? (Bool@? ->@A Bool@A) ->@P Bool@? ->@? Bool@?) (false@? :: Bool@?)) ((fun@? (f : Bool@?) => x) :: Bool@Q ->@L Bool@A ->@L Bool@?)"]
  result: {type: "(Bool@? ->@A Bool@A) ->@H Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3ddf731b67be"
  op: "run"
  args: ["let y : Bool@? = if true@? then true@? else true@B in ((fun@? (f : Bool@?) => fun@? (x : Bool@?) => false@?) false@? :: Bool@H ->@? Bool@?) (if true@? then y else y)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sapp", "Sasc", "Sx", "Slet", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-82934d47fcb7"
  op: "run"
  args: ["let y = (fun@P (x : Bool@B) => true@P) false@? in if y :: Bool@? then (fun@C (x : Bool@?) => true@?) :: Bool@? ->@C Bool@L else (fun@B (f : Bool@H) => false@?) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Sasc", "Sif", "Slet", "Rapp", "Rprot", "Rg", "Rif-true"]
- id: "run-5c15978cda48"
  op: "run"
  args: ["(let f : Bool@? = true@? in (fun@A (y : Bool@Q) => fun@B (f : Bool@L) => fun@C (x : Bool@B ->@Q Bool@C) => f) :: Bool@? ->@? Bool@? ->@? (Bool@? ->@Q Bool@?) ->@C Bool@C) false@B false@? (fun@? (x : Bool@A) => x :: Bool@B) :: Bool@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-3ec58ba7cdf2"
  op: "run"
  args: ["(fun@L (y : Bool@A) => if y then if y then y else y else if y :: Bool@A then y else y) :: Bool@P ->@? Bool@?"]
  result: {type: "Bool@P ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sif", "Sasc", "Sfun"]
- id: "run-d339822d3bd4"
  op: "run"
  args: ["let y : Bool@P = true@? in (fun@B (f : Bool@Q) => y) :: Bool@L ->@? Bool@?"]
  result: {type: "Bool@L ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-27dfe45dd70c"
  op: "run"
  args: ["((fun@? (y : Bool@?) => y) :: Bool@Q ->@Q Bool@Q) (false@P :: Bool@C)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b1f75ee3648d"
  op: "run"
  args: ["let y : Bool@H = false@Q :: Bool@? in y || y"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-7d79eca188d9"
  op: "run"
  args: ["let f = (fun@? (x : Bool@?) => false@Q) :: Bool@H ->@L Bool@? :: Bool@? ->@? Bool@B in f false@P"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rgerr"]
- id: "run-09202d7a875e"
  op: "run"
  args: ["fun@? (x : Bool@?) => let f : Bool@? = x :: Bool@? in ((fun@H (f : Bool@?) => fun@? (x : Bool@?) => true@?) :: Bool@? ->@? Bool@Q ->@A Bool@?) f"]
  result: {type: "Bool@? ->@? Bool@Q ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sb", "Sfun", "Sapp", "Slet"]
- id: "run-d18e50cc36ca"
  op: "run"
  args: ["if false@? :: Bool@P :: Bool@P then true@B :: Bool@Q else true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-0e77504cfe7d"
  op: "run"
  args: ["((fun@H (x : Bool@H) => (let y : Bool@? = true@P in y :: Bool@Q) :: Bool@Q) :: Bool@? ->@? Bool@?) (true@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ab84c8200345"
  op: "run"
  args: ["fun@H (y : Bool@B) => let y = (fun@L (y : Bool@B) => true@? :: Bool@?) :: Bool@A ->@L Bool@A in ((fun@P (y : Bool@Q) => y) :: Bool@Q ->@P Bool@?) (true@P :: Bool@C)"]
  result: {type: "Bool@B ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet"]
- id: "run-1352ac4a8e9d"
  op: "run"
  args: ["let x : Bool@? = false@? :: Bool@? in (let f = x :: Bool@Q in fun@? (x : Bool@C ->@H Bool@?) => false@A :: Bool@?) ((fun@? (f : Bool@?) => f) :: Bool@? ->@? Bool@B)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-793d0ca7126c"
  op: "run"
  args: ["(let x : Bool@P = false@? :: Bool@P in let x : Bool@P = true@P in x) && ((fun@A (y : Bool@L) => y) false@L && true@A :: Bool@A)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-06a9724ff6fb"
  op: "run"
  args: ["let x = false@? :: Bool@C :: Bool@? in if let f = false@P in x then if x then fun@P (y : Bool@?) => y else fun@Q (f : Bool@B) => f else fun@? (y : Bool@?) => y"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sfun", "Sif", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-874bf48c5b4c"
  op: "run"
  args: ["if ((fun@P (x : Bool@H) => fun@C (f : Bool@?) => f) true@? :: Bool@H ->@C Bool@P) true@B then (if true@A then true@? else false@P) :: Bool@A else false@P"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-7ab9669800aa"
  op: "run"
  args: ["if false@? then fun@? (f : Bool@A) => false@? else fun@? (y : Bool@?) => y"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Rif-false", "Rprot"]
- id: "run-3c89f3521486"
  op: "run"
  args: ["(fun@L (y : Bool@H) => y :: Bool@? :: Bool@B) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun"]
- id: "run-637a06db7720"
  op: "run"
  args: ["(let y = false@A :: Bool@? in (fun@? (y : Bool@?) => fun@? (y : Bool@L) => true@?) :: Bool@A ->@B Bool@? ->@? Bool@C) :: Bool@? ->@? Bool@H ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0d706c1a3536"
  op: "run"
  args: ["let x : Bool@C ->@Q Bool@H = (fun@C (y : Bool@?) => y) :: Bool@? ->@Q Bool@? in (let y : Bool@A = true@L in fun@P (y : Bool@P) => true@C) :: Bool@? ->@Q Bool@Q"]
  result: {type: "Bool@? ->@Q Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-520d6c4eab63"
  op: "run"
  args: ["(fun@A (y : Bool@Q ->@C Bool@?) => (true@? :: Bool@?) ==> false@C) ((fun@C (f : Bool@Q) => false@H) :: Bool@Q ->@? Bool@H)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a1120f9fcbd4"
  op: "run"
  args: ["fun@C (f : Bool@B) => let x : Bool@P ->@C Bool@C = (fun@P (y : Bool@C) => true@L) :: Bool@C ->@P Bool@L :: Bool@C ->@C Bool@C in (false@L :: Bool@C) || f"]
  result: {type: "Bool@B ->@C Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sop", "Slet"]
- id: "run-8e5483b3ec99"
  op: "run"
  args: ["fun@B (x : Bool@?) => if false@L then x :: Bool@P else x :: Bool@? :: Bool@P"]
  result: {type: "Bool@? ->@B Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sif", "Sfun"]
- id: "run-d2cf66d68c54"
  op: "run"
  args: ["(let f : Bool@? = true@A in (fun@? (f : Bool@L ->@Q Bool@?) => true@C) :: (Bool@L ->@? Bool@P) ->@Q Bool@C) ((fun@? (f : Bool@?) => false@P) :: Bool@A ->@H Bool@P) ==> (if true@? then false@H else false@?)"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Sop", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-e38451c540c3"
  op: "run"
  args: ["(fun@? (y : Bool@? ->@? Bool@?) => fun@? (x : Bool@?) => ((fun@? (y : Bool@?) => fun@? (y : Bool@C) => x) :: Bool@Q ->@? Bool@? ->@B Bool@L) (x :: Bool@Q)) ((fun@? (f : Bool@?) => fun@A (y : Bool@?) => false@B) true@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rprot", "Rg"]
- id: "run-626052d8d2c5"
  op: "run"
  args: ["((fun@L (y : Bool@L) => fun@C (x : Bool@C ->@? Bool@Q) => y) :: Bool@? ->@A (Bool@Q ->@Q Bool@Q) ->@? Bool@? :: Bool@L ->@? (Bool@? ->@Q Bool@B) ->@Q Bool@B) (false@L :: Bool@L) (if true@P then fun@C (f : Bool@P) => false@? else (fun@L (x : Bool@?) => x) :: Bool@C ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rapperr"]
- id: "run-d0be60223e50"
  op: "run"
  args: ["(((fun@L (y : Bool@H) => fun@L (f : Bool@C ->@Q Bool@C) => fun@C (y : (Bool@Q ->@P Bool@L) ->@Q Bool@P ->@Q Bool@Q) => true@Q) :: Bool@H ->@P (Bool@? ->@? Bool@P) ->@L ((Bool@B ->@C Bool@L) ->@Q Bool@P ->@Q Bool@Q) ->@? Bool@?) (true@? :: Bool@C) (fun@B (x : Bool@Q) => false@P) :: ((Bool@B ->@Q Bool@L) ->@B Bool@P ->@B Bool@Q) ->@A Bool@L) (((fun@L (f : Bool@Q) => fun@P (x : Bool@Q ->@H Bool@Q) => x) :: Bool@Q ->@L (Bool@? ->@? Bool@B) ->@A Bool@C ->@? Bool@Q) (true@P :: Bool@P))"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-38c235d94df9"
  op: "run"
  args: ["(let f : Bool@? = true@P in if f then (fun@A (f : Bool@?) => fun@? (x : Bool@?) => false@?) :: Bool@? ->@? Bool@L ->@? Bool@A else (fun@Q (x : Bool@?) => fun@? (x : Bool@?) => f) :: Bool@? ->@? Bool@? ->@? Bool@?) (true@? ==> true@? :: Bool@P) :: Bool@? ->@L Bool@Q"]
  result: {type: "Bool@? ->@L Bool@Q", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Sop", "Sapp", "Rapp", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-51f2a7e61239"
  op: "run"
  args: ["(fun@? (y : Bool@?) => y) true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-628afeedc6cb"
  op: "run"
  args: ["fun@Q (x : Bool@?) => if x then x else x"]
  result: {type: "Bool@? ->@Q Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sif", "Sfun"]
- id: "run-c81e0759b31e"
  op: "run"
  args: ["if true@P :: Bool@C then true@L else true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-b7ddefb973aa"
  op: "run"
  args: ["((fun@C (f : Bool@C) => false@?) :: Bool@? ->@? Bool@A) false@? ==> (true@L :: Bool@Q)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-0453a9f2e0c1"
  op: "run"
  args: ["(if true@L :: Bool@L then fun@? (x : (Bool@? ->@? Bool@?) ->@? Bool@B ->@B Bool@?) => false@? else fun@? (f : (Bool@A ->@A Bool@Q) ->@H Bool@B ->@Q Bool@Q) => false@P) ((fun@? (y : Bool@A ->@? Bool@L) => fun@L (y : Bool@H) => y) :: (Bool@H ->@B Bool@?) ->@? Bool@H ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-7cf084f8d503"
  op: "run"
  args: ["((fun@L (y : Bool@?) => fun@L (x : Bool@?) => fun@? (f : Bool@?) => x) :: Bool@? ->@L Bool@H ->@L Bool@Q ->@? Bool@B) true@? (if false@A then true@? else false@P)"]
  result: {type: "Bool@Q ->@? Bool@B", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-786f9e0aff44"
  op: "run"
  args: ["let x = fun@A (y : Bool@B ->@A Bool@H) => false@C :: Bool@C in ((fun@P (y : Bool@Q) => false@L) :: Bool@Q ->@P Bool@L) false@Q :: Bool@P :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-654cde8719ad"
  op: "run"
  args: ["if true@B && (true@? :: Bool@C) then (fun@? (y : Bool@?) => y) false@? else false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rop", "Rif-true", "Rapp", "Rprot"]
- id: "run-00ac0fb6760b"
  op: "run"
  args: ["(let y : Bool@? = true@? in fun@C (y : Bool@?) => false@?) (true@? :: Bool@C) || (let f = false@? :: Bool@A in f :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Sapp", "Sx", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-6a417b1b3cd8"
  op: "run"
  args: ["if (false@? :: Bool@?) ==> false@? :: Bool@P then ((fun@? (f : Bool@?) => f) :: Bool@B ->@? Bool@?) false@P else true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rop", "Rif-true", "Rapp", "Rprot"]
- id: "run-ab20fbeb9177"
  op: "run"
  args: ["((fun@A (x : Bool@C) => ((fun@B (y : Bool@H) => fun@H (f : Bool@?) => f) :: Bool@B ->@? Bool@H ->@? Bool@P) (true@P :: Bool@B)) :: Bool@P ->@Q Bool@H ->@C Bool@Q) (let f : Bool@L = false@L in f) (false@P :: Bool@?)"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a381deabcda3"
  op: "run"
  args: ["((let f = if true@L then false@P else true@? in let x : Bool@? = f in (fun@P (y : Bool@P) => fun@? (x : Bool@P ->@? Bool@B) => y) :: Bool@? ->@P (Bool@P ->@H Bool@B) ->@? Bool@P) :: Bool@P ->@B (Bool@P ->@? Bool@B) ->@B Bool@Q) (let y = false@C in true@P ==> true@?)"]
  result: {type: "(Bool@P ->@? Bool@B) ->@B Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Slet", "Sop", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp", "Rop"]
- id: "run-d4782c75f86b"
  op: "run"
  args: ["true@P || (true@? :: Bool@P)"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-58b1d4ea5a49"
  op: "run"
  args: ["((fun@L (x : Bool@H) => true@L) :: Bool@B ->@? Bool@P) (false@B :: Bool@B)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ccf5404e46ef"
  op: "run"
  args: ["false@L || (false@L :: Bool@L) :: Bool@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e4390453132b"
  op: "run"
  args: ["if true@L :: Bool@? then (fun@? (y : Bool@?) => y) :: Bool@L ->@? Bool@P else fun@P (f : Bool@H) => false@?"]
  result: {type: "Bool@L ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-78f2b607f83c"
  op: "run"
  args: ["if true@H then (fun@P (f : Bool@B) => true@P) :: Bool@B ->@B Bool@P else (fun@H (f : Bool@A) => fun@? (x : Bool@A) => x) false@P"]
  result: {type: "Bool@A ->@H Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-2b3bfe5862fd"
  op: "run"
  args: ["fun@Q (y : Bool@Q) => (fun@? (x : Bool@B) => x :: Bool@Q) (if true@A then true@P else false@A) :: Bool@?"]
  result: {type: "Bool@Q ->@Q Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sif", "Sapp"]
- id: "run-92de9ba6a6e8"
  op: "run"
  args: ["let f = (fun@L (x : Bool@Q) => true@L) :: Bool@Q ->@L Bool@B :: Bool@Q ->@L Bool@B in ((fun@? (y : Bool@H) => true@P) :: Bool@Q ->@P Bool@P) false@B :: Bool@P :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d43c2a559090"
  op: "run"
  args: ["((fun@Q (f : Bool@?) => fun@Q (f : Bool@P) => fun@B (x : Bool@B ->@P Bool@H) => fun@? (y : Bool@?) => y) :: Bool@? ->@Q Bool@? ->@H (Bool@? ->@? Bool@H) ->@? Bool@? ->@? Bool@?) false@? true@C ((fun@B (y : Bool@?) => fun@B (x : Bool@?) => false@?) false@? :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-ead94302538a"
  op: "run"
  args: ["if false@? :: Bool@B :: Bool@Q :: Bool@? then fun@? (x : Bool@?) => false@? :: Bool@? else fun@? (x : Bool@?) => x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-0af5dd0a0fed"
  op: "run"
  args: ["((fun@A (f : Bool@A) => ((fun@L (f : Bool@?) => fun@? (f : Bool@Q) => true@B) :: Bool@H ->@P Bool@Q ->@? Bool@?) f f) :: Bool@? ->@? Bool@C) (false@Q ==> (false@L :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sop", "Rg", "Rop", "Rapperr"]
- id: "run-c4cd7ca341c1"
  op: "run"
  args: ["false@? || true@? || (fun@? (x : Bool@? ->@? Bool@?) => (fun@? (y : Bool@?) => x) false@A (true@? :: Bool@?)) (fun@? (x : Bool@H) => false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sx", "Sfun", "Sapp", "Sasc", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run-1635d5c11f80"
  op: "run"
  args: ["fun@P (x : Bool@C) => ((let x : Bool@A = false@L in (if x then fun@P (f : Bool@H) => fun@P (f : Bool@H) => fun@P (x : Bool@A) => true@L else fun@? (x : Bool@Q) => fun@P (y : Bool@Q) => fun@P (x : Bool@B) => true@L) x) :: Bool@Q ->@A Bool@L ->@P Bool@L) (if false@Q :: Bool@Q then x else x)"]
  result: {type: "Bool@C ->@P Bool@L ->@A Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc"]
- id: "run-f18d963768fd"
  op: "run"
  args: ["((fun@C (y : Bool@C) => fun@? (x : Bool@?) => x) :: Bool@C ->@? Bool@A ->@B Bool@Q) true@?"]
  result: {type: "Bool@A ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-5144d4b3d546"
  op: "run"
  args: ["(let y = true@L in fun@Q (x : Bool@Q) => x) true@A"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-80e32ea37478"
  op: "run"
  args: ["((fun@? (y : Bool@Q) => fun@L (y : Bool@P ->@H Bool@?) => false@?) :: Bool@C ->@L (Bool@C ->@C Bool@?) ->@L Bool@P :: Bool@? ->@L (Bool@C ->@C Bool@B) ->@L Bool@P) (false@? :: Bool@?)"]
  result: {type: "(Bool@C ->@C Bool@B) ->@L Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4a32486f2490"
  op: "run"
  args: ["if false@? then true@? :: Bool@H else false@? :: Bool@Q"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-aeca5757bb3a"
  op: "run"
  args: ["(if true@L then (fun@P (x : Bool@P ->@H Bool@P) => true@P) :: (Bool@? ->@A Bool@?) ->@P Bool@P else (fun@? (x : Bool@? ->@Q Bool@A) => true@P) :: (Bool@C ->@Q Bool@A) ->@? Bool@C) :: (Bool@C ->@A Bool@A) ->@A Bool@C"]
  result: {type: "(Bool@C ->@A Bool@A) ->@A Bool@C", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-17cc28a148e4"
  op: "run"
  args: ["(if true@? then true@? :: Bool@P else false@P :: Bool@B) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-dd64915d5bc8"
  op: "run"
  args: ["((let x : Bool@? = true@? in (fun@P (x : Bool@? ->@? Bool@?) => true@L) :: (Bool@C ->@? Bool@?) ->@P Bool@L) :: (Bool@C ->@B Bool@Q) ->@P Bool@? :: (Bool@? ->@B Bool@Q) ->@P Bool@C) (let f = false@? in fun@P (x : Bool@L) => x)"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sx", "Sapp", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-29b619273245"
  op: "run"
  args: ["let y : (Bool@C ->@L Bool@?) ->@A Bool@P ->@Q Bool@? = fun@A (f : Bool@? ->@L Bool@B) => f in if (fun@Q (x : Bool@Q) => x) false@? then false@? :: Bool@? else true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-13c86001dc40"
  op: "run"
  args: ["(if ((fun@? (f : Bool@?) => f) :: Bool@? ->@A Bool@Q) (true@C :: Bool@H) then false@? :: Bool@A :: Bool@? else true@C) :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rgerr"]
- id: "run-bc4c85afa827"
  op: "run"
  args: ["let f = (let f : Bool@? = true@? in f :: Bool@?) :: Bool@? in (fun@? (y : Bool@?) => y :: Bool@L :: Bool@?) (f :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d9a6f147c178"
  op: "run"
  args: ["((fun@L (x : Bool@C ->@H Bool@?) => (let f = false@P in fun@L (f : Bool@P) => f) (true@L :: Bool@P)) :: (Bool@C ->@H Bool@C) ->@B Bool@B) (((fun@B (x : Bool@?) => fun@L (y : Bool@H) => true@?) :: Bool@A ->@H Bool@Q ->@? Bool@P) (true@A :: Bool@A))"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4a704542a102"
  op: "run"
  args: ["(fun@? (y : Bool@? ->@? Bool@A) => let x = false@? in (fun@? (x : Bool@L) => y) x (x :: Bool@?)) (if true@? then fun@? (y : Bool@?) => y else fun@? (y : Bool@?) => y)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Sasc", "Slet", "Sif", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-db3e778ffe18"
  op: "run"
  args: ["let y = false@H in true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-16310648409f"
  op: "run"
  args: ["let f : Bool@Q = true@? :: Bool@L in true@B :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1fc69599a646"
  op: "run"
  args: ["((if true@? then fun@? (x : Bool@?) => fun@? (x : Bool@? ->@C Bool@A) => false@C else fun@? (y : Bool@?) => fun@? (y : Bool@L ->@? Bool@?) => false@C) :: Bool@Q ->@? (Bool@L ->@C Bool@?) ->@? Bool@?) true@P"]
  result: {type: "(Bool@L ->@C Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-121c9e8a1e2e"
  op: "run"
  args: ["(let y = true@C in true@A :: Bool@A) && (true@? :: Bool@Q)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-e8545f6526c9"
  op: "run"
  args: ["if false@? :: Bool@? :: Bool@? then (fun@H (x : Bool@?) => true@?) :: Bool@C ->@? Bool@Q else fun@Q (y : Bool@Q) => y"]
  result: {type: "Bool@C ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-899710c76185"
  op: "run"
  args: ["let y : (Bool@H ->@L Bool@B) ->@? Bool@Q = fun@C (y : Bool@Q ->@H Bool@B) => false@Q in ((fun@? (x : Bool@H) => false@L) :: Bool@Q ->@A Bool@L :: Bool@Q ->@? Bool@B) (true@P :: Bool@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6f3d3b001edd"
  op: "run"
  args: ["(fun@A (y : Bool@C) => false@P || ((true@? :: Bool@A) && true@A || false@A)) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sfun"]
- id: "run-c0c4f52bf2d0"
  op: "run"
  args: ["(let x : Bool@H = false@? :: Bool@L in (fun@C (y : Bool@L) => y) false@?) || ((fun@L (y : Bool@B) => y) :: Bool@B ->@L Bool@?) true@B"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-1ae43c56e8cb"
  op: "run"
  args: ["let f : Bool@P = (true@P :: Bool@P) && (true@P :: Bool@P) in f && (let y = f in true@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-7a4a808f85ab"
  op: "run"
  args: ["(let y = false@P :: Bool@C in ((fun@P (f : Bool@Q) => true@L) :: Bool@B ->@P Bool@L) true@P :: Bool@C) || (true@P ==> (true@P :: Bool@P))"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-2944f7e280ab"
  op: "run"
  args: ["((if true@A then true@? else false@B) :: Bool@? :: Bool@H) || (if false@? :: Bool@? then false@Q :: Bool@H else true@?)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-true", "Rprot", "Rg", "Rif-false", "Rop"]
- id: "run-e69daf350097"
  op: "run"
  args: ["(let x : Bool@? = if false@L then false@Q else true@? in ((fun@? (x : Bool@?) => x) :: Bool@? ->@? Bool@?) x :: Bool@?) ==> (if false@? then false@H else false@Q)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sop", "Rif-false", "Rprot", "Rg", "Rapp", "Rop"]
- id: "run-53ac7302f8d3"
  op: "run"
  args: ["let x = true@? in (fun@P (x : Bool@A) => true@P) :: Bool@L ->@C Bool@P"]
  result: {type: "Bool@L ->@C Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a907e1494d8b"
  op: "run"
  args: ["((fun@C (y : Bool@Q) => fun@? (f : Bool@L) => y) :: Bool@Q ->@Q Bool@? ->@B Bool@?) (true@A :: Bool@?)"]
  result: {type: "Bool@? ->@Q Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ede34a634b6f"
  op: "run"
  args: ["(fun@P (y : Bool@C) => fun@P (f : Bool@?) => fun@? (f : Bool@Q) => true@P) true@P true@P :: Bool@Q ->@P Bool@P"]
  result: {type: "Bool@Q ->@P Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-cf4e9be1cebe"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (if y then y else y) :: Bool@?) :: Bool@Q ->@? Bool@? :: Bool@Q ->@? Bool@P"]
  result: {type: "Bool@Q ->@? Bool@P", outcome: "function"}
  tags: ["random", "Sx", "Sif", "Sasc", "Sfun", "Rg"]
- id: "run-b389b23855c3"
  op: "run"
  args: ["((true@C :: Bool@?) || false@L) && (false@Q :: Bool@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c80e983646f7"
  op: "run"
  args: ["(fun@? (x : Bool@?) => if false@Q :: Bool@? then x :: Bool@L else false@P) :: Bool@B ->@? Bool@P"]
  result: {type: "Bool@B ->@? Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sif", "Sfun"]
- id: "run-d50187f42789"
  op: "run"
  args: ["if false@P ==> true@P then (fun@L (f : Bool@P) => fun@P (x : Bool@H) => false@A) false@P else fun@P (x : Bool@H) => true@A"]
  result: {type: "Bool@H ->@P Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sapp", "Sif", "Rop", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-7fc65db98675"
  op: "run"
  args: ["(if false@P :: Bool@? then (fun@A (y : Bool@Q) => y) :: Bool@? ->@B Bool@H else fun@? (f : Bool@?) => f) true@? ==> false@?"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop"]
- id: "run-e66ff9d8b54a"
  op: "run"
  args: ["let y = fun@C (x : Bool@?) => x in ((if true@H then fun@? (x : Bool@B) => x else y) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@?) ((fun@B (f : Bool@?) => f) false@H :: Bool@B)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sif", "Sasc", "Sapp", "Slet", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-07d97b601ac2"
  op: "run"
  args: ["(if false@B then if true@H then false@L else true@C else false@C || (true@Q :: Bool@?) :: Bool@C) :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-false", "Rg", "Rop", "Rgerr"]
- id: "run-ca72fd75b502"
  op: "run"
  args: ["(fun@A (x : (Bool@H ->@? Bool@B) ->@? Bool@?) => (if true@? then true@? else true@L) :: Bool@P) (if false@? :: Bool@P then fun@P (x : Bool@Q ->@? Bool@H) => true@B else fun@? (y : Bool@P ->@? Bool@?) => true@?)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sfun", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp", "Rif-true"]
- id: "run-d1567816845d"
  op: "run"
  args: ["let f = (fun@? (x : Bool@P ->@C Bool@Q) => fun@? (f : Bool@?) => f) :: (Bool@P ->@? Bool@Q) ->@? Bool@? ->@P Bool@? in (((fun@L (f : Bool@Q) => let y : Bool@? = true@P in fun@? (f : Bool@A) => y) :: Bool@? ->@L Bool@A ->@? Bool@L) (false@B :: Bool@B) :: Bool@A ->@Q Bool@L) true@P :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0cfa1175e7d9"
  op: "run"
  args: ["false@B :: Bool@B :: Bool@Q :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Rg"]
- id: "run-97ad7f456f28"
  op: "run"
  args: ["((fun@L (x : Bool@?) => fun@? (x : Bool@B) => fun@? (y : Bool@A) => false@?) :: Bool@? ->@L Bool@B ->@P Bool@? ->@P Bool@P) (true@? :: Bool@L)"]
  result: {type: "Bool@B ->@P Bool@? ->@P Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-970b06d0e973"
  op: "run"
  args: ["(if true@H then fun@L (x : Bool@?) => x else fun@A (y : Bool@?) => true@H) (false@? :: Bool@B)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-0d18871ba227"
  op: "run"
  args: ["if (fun@? (y : Bool@?) => true@?) false@? then true@? :: Bool@B else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-true"]
- id: "run-3022fb42d574"
  op: "run"
  args: ["(fun@A (f : Bool@? ->@A Bool@?) => true@? :: Bool@? :: Bool@B :: Bool@B) ((fun@? (y : Bool@P) => y) :: Bool@L ->@L Bool@?)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a9faa1a4772a"
  op: "run"
  args: ["let y = true@P in if true@H :: Bool@H then (fun@L (y : Bool@H) => true@?) :: Bool@H ->@L Bool@? else fun@? (f : Bool@?) => y"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-d865e8c02772"
  op: "run"
  args: ["(fun@Q (f : Bool@C) => f) false@C ==> ((if false@? then false@C else false@A) :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sif", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rif-false", "Rop"]
- id: "run-fba8b24fed84"
  op: "run"
  args: ["((let y : Bool@H = true@C in (fun@C (y : Bool@? ->@Q Bool@Q) => false@L) :: (Bool@P ->@Q Bool@Q) ->@? Bool@L :: (Bool@P ->@Q Bool@Q) ->@P Bool@L) :: (Bool@P ->@Q Bool@Q) ->@A Bool@B) (((fun@L (x : Bool@H) => fun@P (x : Bool@?) => x) :: Bool@H ->@L Bool@B ->@C Bool@C) false@?)"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sx", "Sapp", "Rapp", "Rgerr"]
- id: "run-02d2c2ccdd02"
  op: "run"
  args: ["fun@P (x : Bool@P) => let f : Bool@Q ->@? Bool@C ->@C Bool@B = (fun@L (y : Bool@Q) => fun@P (x : Bool@H) => false@A) :: Bool@Q ->@L Bool@H ->@P Bool@B in (if x then fun@Q (f : Bool@H) => false@L else fun@L (y : Bool@H) => x) (x :: Bool@B)"]
  result: {type: "Bool@P ->@P Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Slet"]
- id: "run-08a23687ba41"
  op: "run"
  args: ["if false@C then ((fun@A (x : Bool@C) => fun@H (x : Bool@Q) => x) :: Bool@? ->@A Bool@? ->@? Bool@?) true@? else (if false@? then fun@B (y : Bool@?) => fun@? (y : Bool@?) => y else fun@? (y : Bool@?) => fun@? (y : Bool@?) => true@?) true@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-15904d2ea781"
  op: "run"
  args: ["(if let f = true@L in f then (fun@Q (y : Bool@Q) => fun@P (y : Bool@H) => fun@? (y : Bool@B) => false@P) :: Bool@Q ->@H Bool@Q ->@B Bool@B ->@P Bool@P else fun@Q (f : Bool@L) => fun@? (x : Bool@H) => fun@C (x : Bool@A) => f) (((fun@C (y : Bool@Q) => false@L) :: Bool@B ->@? Bool@L) false@B)"]
  result: {type: "Bool@Q ->@H Bool@A ->@C Bool@P", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Slet", "Sfun", "Sasc", "Sif", "Sapp", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-92146fc9920a"
  op: "run"
  args: ["(fun@? (f : Bool@C ->@? Bool@?) => (let x : Bool@? = false@? in x ==> (x :: Bool@?)) :: Bool@?) ((fun@? (x : Bool@Q) => fun@H (y : Bool@?) => x) true@C) :: Bool@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-acf2fae997a0"
  op: "run"
  args: ["let f = false@L in f :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-4e9c785475a9"
  op: "run"
  args: ["(if true@? then fun@P (y : Bool@C) => false@P else fun@P (f : Bool@?) => f) true@Q"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Sapp", "Rif-true", "Rprot", "Rg", "Rapperr"]
- id: "run-e689d13b06cc"
  op: "run"
  args: ["let y : Bool@H = false@B :: Bool@H in let x = true@C in fun@P (f : Bool@?) => f"]
  result: {type: "Bool@? ->@P Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-270a9971279a"
  op: "run"
  args: ["(if true@? then true@? else false@A) || (let y : Bool@A = false@L in y)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sx", "Slet", "Sop", "Rif-true", "Rprot", "Rg", "Rapp", "Rop"]
- id: "run-dfd2e98575a6"
  op: "run"
  args: ["((fun@P (f : Bool@H) => fun@P (f : Bool@Q) => fun@A (f : Bool@H) => false@?) true@H :: Bool@Q ->@P Bool@Q ->@? Bool@B) (true@P :: Bool@B) :: Bool@C ->@P Bool@B"]
  result: {type: "Bool@C ->@P Bool@B", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-f928f60bc383"
  op: "run"
  args: ["(fun@B (f : Bool@C ->@B Bool@C) => let y = false@P :: Bool@P in (fun@P (x : Bool@P ->@Q Bool@B) => fun@L (f : Bool@H) => false@A) :: (Bool@A ->@Q Bool@B) ->@Q Bool@Q ->@L Bool@H) ((fun@P (x : Bool@Q) => true@P) :: Bool@Q ->@A Bool@C)"]
  result: {type: "(Bool@A ->@Q Bool@B) ->@Q Bool@Q ->@L Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6a238b37a1a8"
  op: "run"
  args: ["(if (fun@A (f : Bool@?) => f) true@L :: Bool@? then (fun@? (y : Bool@?) => y) :: Bool@Q ->@P Bool@H else fun@? (y : Bool@?) => y) :: Bool@Q ->@A Bool@?"]
  result: {type: "Bool@Q ->@A Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-474f30910ebf"
  op: "run"
  args: ["if false@C :: Bool@? then true@P :: Bool@A :: Bool@Q else false@? :: Bool@P :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-0d0c012514d9"
  op: "run"
  args: ["(let f : (Bool@P ->@? Bool@?) ->@? Bool@? ->@? Bool@? = fun@B (y : Bool@? ->@A Bool@?) => y in (if false@? then false@? :: Bool@? else true@? :: Bool@C) :: Bool@?) :: Bool@P :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-1c32f4f1e1e7"
  op: "run"
  args: ["if ((fun@P (f : Bool@Q) => true@L) :: Bool@C ->@Q Bool@L) (true@P :: Bool@P) then false@P :: Bool@? :: Bool@A :: Bool@A else false@C"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-18f8cf4a6fd6"
  op: "run"
  args: ["(if false@? :: Bool@C :: Bool@H then (fun@Q (x : Bool@? ->@A Bool@H) => fun@P (x : Bool@H) => fun@H (f : Bool@H) => f) :: (Bool@P ->@A Bool@H) ->@Q Bool@H ->@P Bool@H ->@H Bool@? else fun@H (f : Bool@B ->@B Bool@H) => fun@? (y : Bool@H) => fun@H (x : Bool@Q) => true@P) (let y = false@L in (fun@A (x : Bool@Q) => y) :: Bool@B ->@A Bool@P)"]
  result: {type: "Bool@H ->@H Bool@Q ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-9fe1a1c6d722"
  op: "run"
  args: ["(let f : Bool@H = false@C in true@L) && ((let y : Bool@B ->@? Bool@Q = (fun@H (x : Bool@?) => true@B) :: Bool@Q ->@? Bool@B in (false@? :: Bool@L) && (if true@L then true@L else false@L)) || true@L)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Slet", "Sfun", "Sasc", "Sif", "Sop", "Rapp", "Rprot", "Rg", "Rif-true", "Rop"]
- id: "run-c9559c26e256"
  op: "run"
  args: ["(if false@? then fun@? (f : Bool@? ->@L Bool@A) => false@? else fun@? (x : Bool@? ->@? Bool@Q) => false@?) :: (Bool@A ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@A ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-6319fb21c7b3"
  op: "run"
  args: ["if false@? then false@? else true@Q"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rprot"]
- id: "run-69383724df46"
  op: "run"
  args: ["let x = false@? :: Bool@C in false@L :: Bool@B :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7dd96d570227"
  op: "run"
  args: ["if true@H then false@L :: Bool@? else true@L :: Bool@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-500f4142fce2"
  op: "run"
  args: ["((fun@A (y : Bool@?) => y) :: Bool@? ->@? Bool@?) true@? && (true@B :: Bool@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-461aa4de2ca9"
  op: "run"
  args: ["(((fun@L (y : Bool@P) => fun@L (x : Bool@A ->@A Bool@Q) => false@L) :: Bool@L ->@L (Bool@? ->@? Bool@B) ->@L Bool@L) true@? :: (Bool@? ->@Q Bool@B) ->@L Bool@L :: (Bool@L ->@C Bool@?) ->@L Bool@?) (fun@C (f : Bool@Q) => f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e1de2d0581af"
  op: "run"
  args: ["(fun@A (x : Bool@? ->@? Bool@H) => if false@? then fun@? (x : Bool@Q) => x else fun@? (y : Bool@?) => y) ((fun@? (f : Bool@C) => f) :: Bool@P ->@B Bool@Q)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-dbc97b58ba78"
  op: "run"
  args: ["let f = let x : Bool@? = true@? :: Bool@? in (fun@P (x : Bool@C ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in ((fun@? (x : Bool@B) => f) :: Bool@? ->@? (Bool@? ->@P Bool@?) ->@? Bool@?) (true@B :: Bool@Q)"]
  result: {type: "(Bool@? ->@P Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-58401e6a27b4"
  op: "run"
  args: ["fun@? (f : Bool@H) => (if true@L then fun@L (y : Bool@? ->@? Bool@? ->@Q Bool@P) => true@? else fun@? (f : Bool@B ->@Q Bool@? ->@P Bool@Q) => true@L) (((fun@L (y : Bool@?) => fun@B (f : Bool@C) => fun@P (x : Bool@Q) => y) :: Bool@? ->@L Bool@C ->@Q Bool@L ->@? Bool@L) f) :: Bool@L"]
  result: {type: "Bool@H ->@? Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sx", "Sasc", "Sapp"]
- id: "run-515aa3f602f3"
  op: "run"
  args: ["fun@A (f : Bool@? ->@? Bool@Q) => if false@Q :: Bool@? then f true@A else false@? && false@?"]
  result: {type: "(Bool@? ->@? Bool@Q) ->@A Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sapp", "Sop", "Sif", "Sfun"]
- id: "run-a89a0b5518b1"
  op: "run"
  args: ["fun@B (y : Bool@L) => if ((fun@B (f : Bool@?) => y) :: Bool@B ->@? Bool@P) y then if y then y else true@? else true@? :: Bool@A"]
  result: {type: "Bool@L ->@B Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Sif"]
- id: "run-8a4d5b3a4473"
  op: "run"
  args: ["(if true@P then (fun@C (y : Bool@H) => fun@P (y : Bool@L ->@C Bool@Q) => fun@Q (x : Bool@H) => true@L) :: Bool@Q ->@C (Bool@L ->@C Bool@Q) ->@C Bool@Q ->@Q Bool@L else (fun@A (y : Bool@?) => fun@? (y : Bool@L ->@B Bool@?) => fun@P (f : Bool@Q) => false@P) :: Bool@H ->@A (Bool@L ->@B Bool@A) ->@? Bool@Q ->@Q Bool@P) false@Q (if false@? :: Bool@P then fun@? (f : Bool@H) => true@? else fun@L (y : Bool@P) => false@A)"]
  result: {type: "Bool@Q ->@? Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rapp", "Rif-false"]
- id: "run-d6ae835e924c"
  op: "run"
  args: ["(fun@P (y : Bool@P ->@H Bool@B) => fun@? (f : Bool@P) => false@?) :: (Bool@P ->@C Bool@?) ->@? Bool@? ->@P Bool@? :: (Bool@P ->@? Bool@?) ->@L Bool@H ->@P Bool@A :: (Bool@P ->@Q Bool@P) ->@L Bool@H ->@? Bool@A"]
  result: {type: "(Bool@P ->@Q Bool@P) ->@L Bool@H ->@? Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-0019edd3e0a7"
  op: "run"
  args: ["let x : Bool@B = true@? in if false@? then fun@? (y : Bool@?) => x else fun@? (y : Bool@?) => false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Rapp", "Rif-false", "Rprot", "Rg"]
- id: "run-3859b038e4dd"
  op: "run"
  args: ["(let f : Bool@L = true@L in fun@L (x : Bool@Q) => fun@? (f : Bool@? ->@? Bool@H) => f) (false@? :: Bool@P)"]
  result: {type: "(Bool@? ->@? Bool@H) ->@? Bool@? ->@? Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-cb21eca1466e"
  op: "run"
  args: ["false@H && false@? || (if false@? then true@? else true@?)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sif", "Rop", "Rg", "Rif-false", "Rprot"]
- id: "run-d07327df7042"
  op: "run"
  args: ["(let x = false@? in ((fun@? (f : Bool@Q) => fun@? (x : Bool@H) => x) :: Bool@? ->@? Bool@Q ->@? Bool@?) true@?) true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-140634366070"
  op: "run"
  args: ["fun@H (y : Bool@?) => ((fun@P (x : Bool@H) => y :: Bool@L) y :: Bool@C) || y"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sapp", "Sop"]
- id: "run-51cc5a4c108d"
  op: "run"
  args: ["if false@? then if true@? then true@? else false@B else if true@? then true@? else false@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rif-true", "Rprot", "Rg"]
- id: "run-dc937f0ade0a"
  op: "run"
  args: ["if false@? :: Bool@C then let x : Bool@A = false@? in x else true@? :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-cea762ebe119"
  op: "run"
  args: ["(((false@B :: Bool@? :: Bool@B) || false@L :: Bool@H) ==> true@A) || (let x : Bool@A = true@? in x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-aadb1c04b42c"
  op: "run"
  args: ["let y = true@P in (let f : Bool@L = true@L in let f = f in false@L :: Bool@L) && ((fun@B (y : Bool@B) => y) y :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-9fa70851f1b1"
  op: "run"
  args: ["let x : Bool@L = (fun@L (x : Bool@Q) => fun@L (x : Bool@Q) => false@L) true@? false@Q :: Bool@L in if false@H then (fun@P (y : Bool@P) => y) :: Bool@? ->@C Bool@P else (fun@A (x : Bool@H) => true@P) :: Bool@H ->@? Bool@P"]
  result: {type: "Bool@? ->@H Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sx", "Sif", "Slet", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-6d8c5186cbbe"
  op: "run"
  args: ["(fun@C (y : Bool@A) => let y = true@? in if y then true@? else y) ((fun@L (f : Bool@Q) => (fun@A (f : Bool@?) => f) f) (false@L :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sfun", "Sapp", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-536d9048365f"
  op: "run"
  args: ["fun@L (y : Bool@A) => (fun@? (y : Bool@H) => false@L) y"]
  result: {type: "Bool@A ->@L Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sapp"]
- id: "run-4464c0e365b8"
  op: "run"
  args: ["let y = true@B :: Bool@B in true@C :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0ee4829729a2"
  op: "run"
  args: ["((fun@P (x : Bool@?) => x) :: Bool@? ->@C Bool@C :: Bool@? ->@? Bool@? :: Bool@A ->@? Bool@?) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-9875d757fa82"
  op: "run"
  args: ["(if true@C then fun@? (f : Bool@?) => true@C else fun@? (y : Bool@A) => y) (true@? ==> true@A)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Sop", "Sapp", "Rif-true", "Rprot", "Rg", "Rop", "Rapp"]
- id: "run-f35fb014a322"
  op: "run"
  args: ["((fun@H (f : Bool@?) => fun@? (x : Bool@? ->@? Bool@? ->@H Bool@P) => false@Q) :: Bool@Q ->@? (Bool@P ->@? Bool@Q ->@? Bool@?) ->@? Bool@? :: Bool@? ->@A (Bool@P ->@H Bool@Q ->@C Bool@?) ->@? Bool@C) (true@P :: Bool@?) (fun@Q (y : Bool@?) => fun@? (f : Bool@?) => y)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rgerr"]
- id: "run-82e2151bac03"
  op: "run"
  args: ["true@? || (if let x = true@? in x then true@L :: Bool@? else false@A)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Sasc", "Sif", "Sop", "Rapp", "Rg", "Rprot", "Rif-true", "Rop"]
- id: "run-b885ea821c9d"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = (fun@? (y : Bool@H) => y) :: Bool@L ->@? Bool@? in let f : Bool@? = false@H :: Bool@? in let f : Bool@? = f in true@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5d51029ac731"
  op: "run"
  args: ["let y : (Bool@? ->@? Bool@Q) ->@? Bool@C ->@Q Bool@? = (fun@C (x : Bool@L ->@? Bool@?) => fun@? (x : Bool@?) => x) :: (Bool@L ->@? Bool@?) ->@? Bool@? ->@? Bool@L in (if true@? then fun@L (y : Bool@H) => fun@L (x : (Bool@Q ->@? Bool@?) ->@? Bool@? ->@H Bool@?) => fun@? (y : Bool@?) => y else fun@A (f : Bool@?) => fun@A (y : (Bool@? ->@Q Bool@L) ->@? Bool@L ->@H Bool@?) => fun@? (x : Bool@L) => true@?) false@? (fun@? (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@A Bool@A"]
  result: {type: "Bool@? ->@A Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-9b4e45fa4c8b"
  op: "run"
  args: ["let y = fun@? (x : Bool@?) => ((fun@? (x : Bool@?) => x) :: Bool@Q ->@A Bool@?) false@? in (true@? :: Bool@? :: Bool@?) ==> (true@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-32c64507c81b"
  op: "run"
  args: ["fun@? (x : Bool@?) => (let f : Bool@? ->@P Bool@A = ((fun@L (x : Bool@P) => fun@? (y : Bool@?) => x) :: Bool@? ->@P Bool@? ->@P Bool@?) x in let f = x :: Bool@H in let f = x in false@C) :: Bool@Q"]
  result: {type: "Bool@? ->@? Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Slet"]
- id: "run-fcbcb4aeaef6"
  op: "run"
  args: ["if if false@C then false@? else false@? then let y : Bool@A = true@? in true@? :: Bool@P else true@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Slet", "Rif-false", "Rprot", "Rg"]
- id: "run-eb0d16f985e2"
  op: "run"
  args: ["(fun@? (f : Bool@A) => if f :: Bool@A then (let f : Bool@B = false@B in f) :: Bool@? else (let y = f in y) :: Bool@?) :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sb", "Slet", "Sif", "Sfun"]
- id: "typecheck-7181c78a7125"
  op: "typecheck"
  args: ["true@A true@C :: Bool@?"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-c34954e93759"
  op: "typecheck"
  args: ["if false@H then false@P :: Bool@B else let x : Bool@? = false@L in fun@? (f : Bool@?) => f"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-44c3f3a615d4"
  op: "typecheck"
  args: ["(fun@? (x : Bool@Q) => true@B) && false@C"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-bf39fe211511"
  op: "typecheck"
  args: ["let f : Bool@H = true@Q in (fun@? (x : Bool@?) => x) :: (Bool@? ->@Q Bool@Q) ->@? Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-e48a65e2e0dd"
  op: "typecheck"
  args: ["(fun@A (y : Bool@?) => false@L) || (true@? :: Bool@A) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-3037bc960a1e"
  op: "typecheck"
  args: ["(fun@? (f : Bool@H) => fun@P (f : Bool@L) => fun@P (y : Bool@P) => fun@? (x : Bool@?) => f) false@? true@P :: Bool@? ->@C Bool@Q ->@L Bool@?"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-54d0d5eb29f7"
  op: "typecheck"
  args: ["((fun@? (f : Bool@?) => f) true@? :: Bool@?) || (y :: Bool@L)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-061be8e12cf9"
  op: "typecheck"
  args: ["true@? && (false@Q :: Bool@C)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-87d746ae41a4"
  op: "typecheck"
  args: ["let x = (fun@? (f : Bool@?) => f) true@? in if x then fun@? (y : Bool@?) => y else false@?"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-d5d94a8b5a71"
  op: "typecheck"
  args: ["(fun@H (f : Bool@? ->@? Bool@Q) => (let y = true@? in y) :: Bool@C ->@P Bool@L) (((fun@? (y : Bool@?) => fun@? (y : Bool@?) => y) :: Bool@? ->@A Bool@L ->@? Bool@?) true@?)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-54c637fb47a6"
  op: "typecheck"
  args: ["false@Q true@A"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-c5530ec9d56c"
  op: "typecheck"
  args: ["((fun@P (x : Bool@?) => fun@? (y : Bool@?) => fun@B (y : Bool@Q) => false@L) :: Bool@Q ->@P Bool@P ->@P Bool@Q ->@A Bool@L) true@Q true@L :: Bool@B ->@A Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-4c479a8f6d8d"
  op: "typecheck"
  args: ["let y = (fun@? (y : Bool@H) => y) :: Bool@? ->@? Bool@C in let f : Bool@? = true@? in y f"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-3b264c836a21"
  op: "typecheck"
  args: ["let f : Bool@H ->@P Bool@B = ((fun@P (y : Bool@C) => fun@P (x : Bool@B) => true@L) :: Bool@L) false@L in ((fun@A (f : Bool@Q) => false@A) :: Bool@Q ->@A Bool@A) false@L :: Bool@A"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-0da072a42ce4"
  op: "typecheck"
  args: ["let f = false@L in false@? :: Bool@? ->@? Bool@C"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-58f6bac49c21"
  op: "typecheck"
  args: ["(false@? :: Bool@Q :: Bool@P) || true@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-3916a045419b"
  op: "typecheck"
  args: ["if fun@P (x : Bool@H) => true@A then true@L :: Bool@L else false@A :: Bool@Q"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-c7e998fd09b7"
  op: "typecheck"
  args: ["let y = true@L in (if y then true@? else y) :: Bool@P :: Bool@Q ->@C Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-c8bbe8055b5b"
  op: "typecheck"
  args: ["(fun@H (x : Bool@L) => x) :: Bool@? ->@? Bool@? ->@L Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-780420898589"
  op: "typecheck"
  args: ["(fun@L (y : Bool@?) => x :: Bool@?) true@?"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-cd834051e028"
  op: "typecheck"
  args: ["if true@? :: Bool@? then false@P :: Bool@? ->@? Bool@A else false@B"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-cf652eda0e8d"
  op: "typecheck"
  args: ["(let y : Bool@? = false@A :: Bool@? in if y then fun@B (y : Bool@? ->@C Bool@C) => false@B else fun@Q (x : Bool@C ->@C Bool@B) => true@Q) ((fun@B (f : Bool@B) => false@L) :: Bool@? ->@Q Bool@P)"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-dbdbd88602b9"
  op: "typecheck"
  args: ["if false@? ==> true@L :: Bool@C then let f : Bool@L = true@B in fun@? (x : Bool@Q) => f else fun@Q (y : Bool@?) => y"]
  result: null
  tags: ["near-miss", "Slet-label"]
- id: "typecheck-33e1e935c210"
  op: "typecheck"
  args: ["(false@P :: Bool@L ->@Q Bool@B) true@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-7ecddf23d106"
  op: "typecheck"
  args: ["f || (fun@H (f : Bool@P) => f) true@L"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
