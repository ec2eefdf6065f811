format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "flat"
cases:
- id: "run-3f6cf0a28063"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-37b3fd311cc6"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2b6b602fae7c"
  op: "run"
  args: ["(if false@L then false@? else false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8b517f6dcccc"
  op: "run"
  args: ["(if false@L then false@? else false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-6db40de47f10"
  op: "run"
  args: ["(if true@? then false@M :: Bool@? else false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-75527dc4ae64"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a054f9a93b68"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-57146094e8fa"
  op: "run"
  args: ["(if false@M :: Bool@? then true@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-78801c3122b4"
  op: "run"
  args: ["(if false@M :: Bool@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@H) => false@?) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-57fbd92d33f4"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@M) (true@L :: Bool@M :: Bool@?) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6afc1086452b"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@M) (true@L :: Bool@M :: Bool@?) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b33b2534580f"
  op: "run"
  args: ["(fun@M (y : Bool@?) => true@L :: Bool@M :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0268fed29c3a"
  op: "run"
  args: ["(fun@M (y : Bool@?) => true@L :: Bool@M :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-bf6be0cfb6b2"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1fd40d45d502"
  op: "run"
  args: ["(if true@L then true@L :: Bool@M :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-61584218d9d6"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (true@L :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fc550b5c8cd3"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (true@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3d006f6a0f7e"
  op: "run"
  args: ["(if true@L :: Bool@M :: Bool@? then true@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-a6200ee07983"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2786384b08c8"
  op: "run"
  args: ["(false@M :: Bool@?) && (true@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-76b2e5be9af4"
  op: "run"
  args: ["(false@M :: Bool@?) ==> (true@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-a3d2bd3b055e"
  op: "run"
  args: ["(if true@? :: Bool@M :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-1504fe8f56c5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@M) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-74596dd513b0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@M) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@M"]
  result: {type: "Bool@H ->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-06ad4853e6b1"
  op: "run"
  args: ["(let x = true@M in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-eb846836ccf1"
  op: "run"
  args: ["(let x = true@M in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-b93f38887b80"
  op: "run"
  args: ["(if false@? then true@? else true@M) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-082b65a710b8"
  op: "run"
  args: ["true@L ==> true@M :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-817906b5aee2"
  op: "run"
  args: ["true@L ==> true@M :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-22cf4806dbaa"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@M) => false@?) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3758e2a2bb13"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@M) => false@?) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@M ->@L Bool@L"]
  result: {type: "Bool@M ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1775aa2dfd6b"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => false@?) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-84bddc888961"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@?) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-aa9e2de0300f"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@?) => false@?) :: Bool@? ->@M Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5064da295f9a"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@M Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-c8aef682e3ba"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@M Bool@? :: Bool@? ->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bffa41be6e1b"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@M Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-eb845bd9d0a2"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@M) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-55cd16ef4ebe"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@M) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@M"]
  result: {type: "Bool@H ->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-cd3e21edabb0"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@M) :: Bool@? ->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fc69e9261566"
  op: "run"
  args: ["(fun@M (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-69f1aed021d1"
  op: "run"
  args: ["(fun@M (y : Bool@?) => fun@? (z : Bool@?) => false@M) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-30ddc5774fd0"
  op: "run"
  args: ["(fun@M (y : Bool@?) => fun@? (z : Bool@?) => false@M) true@L :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@M"]
  result: {type: "Bool@H ->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-447da3d0a009"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@M in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-bc2f6f72e190"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@M in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@M"]
  result: {type: "Bool@H ->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-20fa9e902279"
  op: "run"
  args: ["(if false@? :: Bool@M :: Bool@? then fun@? (z : Bool@?) => false@M else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-716991f9f6e3"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@M :: Bool@?) ((fun@? (z : Bool@M ->@? Bool@?) => z true@M) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c472183c2a13"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@M :: Bool@?) ((fun@? (z : Bool@M ->@? Bool@?) => z true@M) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-04edda81723b"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@M Bool@?) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => false@?) :: Bool@? ->@M Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-09e647fdd8e5"
  op: "run"
  args: ["(let x = fun@M (z : Bool@? ->@? Bool@?) => z false@? in let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@M :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fcf5e74147db"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@M) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-82ae82ad4f10"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@M Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-fed58b38dfcc"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => fun@L (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@M Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e1ce6709dd23"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-b760bc95a0cf"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-6b75b4e38558"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@M) => false@?) :: Bool@? ->@? Bool@? in x else (fun@? (z : Bool@?) => z) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ecdfe287159d"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@M) => false@?) :: Bool@? ->@? Bool@? in x else (fun@? (z : Bool@?) => z) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@M ->@L Bool@L"]
  result: {type: "Bool@M ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-dc96438e0d4b"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@M) => true@?) :: Bool@? ->@? Bool@?) (false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d417583e7ef3"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@?) => x) false@M in let y = fun@L (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-46e63c26e1c2"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@?) => x) false@M in let y = fun@L (x : Bool@?) => x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-d87df42b7329"
  op: "run"
  args: ["(true@M :: Bool@?) || (((false@M :: Bool@?) ==> true@L) ==> false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b6252e8eca5a"
  op: "run"
  args: ["(true@M :: Bool@?) || (((false@M :: Bool@?) ==> true@L) ==> false@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-198106b5234e"
  op: "run"
  args: ["(if false@? then false@? else (fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@M :: Bool@?)) (fun@L (x : Bool@?) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-false", "Rapp", "Rg", "Rprot"]
- id: "run-9b919b7c6538"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => true@M) :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp"]
- id: "run-ba4c61208e2f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@M) => false@? in fun@L (y : Bool@?) => x) false@L false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-477a7afeef47"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (let x : Bool@? ->@? Bool@? = if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@M) => false@?) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Slet", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-aa8345cd09fc"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (let x : Bool@? ->@? Bool@? = if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@M) => false@?) :: Bool@? ->@? Bool@? in x) :: Bool@M ->@L Bool@L"]
  result: {type: "Bool@M ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Slet", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp"]
- id: "run-778c749be883"
  op: "run"
  args: ["(fun@M (y : Bool@?) => true@L :: Bool@M :: Bool@?) true@L ==> (true@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-9fd3cef479e9"
  op: "run"
  args: ["(fun@M (y : Bool@?) => true@L :: Bool@M :: Bool@?) true@L ==> (true@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-cc6e23606939"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rgerr"]
- id: "run-3d61ac6f6b96"
  op: "run"
  args: ["if false@L then true@H :: Bool@? :: Bool@L else false@? :: Bool@M :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-259f7f1f8b33"
  op: "run"
  args: ["if false@L then if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-16da5353f512"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-ad6f9c66ba89"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-08223f7617fc"
  op: "run"
  args: ["(fun@M (y : Bool@?) => fun@? (z : Bool@?) => z) true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-a15ab6c19b40"
  op: "run"
  args: ["if false@L then true@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-7d201af012c4"
  op: "run"
  args: ["if fun@? (z : Bool@?) => z then (fun@? (z : Bool@?) => z) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@?) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-886136cffc05"
  op: "run"
  args: ["if fun@? (z : Bool@?) => z then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-8a855533d07a"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = false@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-203f56a81922"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z true@?) (false@L :: Bool@M :: Bool@?)"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-ebe1a032c329"
  op: "run"
  args: ["(fun@M (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z true@?) true@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rprot"]
- id: "run-e15b1422ebbf"
  op: "run"
  args: ["if false@L then (fun@? (z : Bool@?) => true@?) :: Bool@? ->@M Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-a4f957d4f1e2"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-bb41ef3399cc"
  op: "run"
  args: ["if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@M (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-e607ca07fabb"
  op: "run"
  args: ["(fun@M (y : Bool@?) => y) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ed1395832b43"
  op: "run"
  args: ["y && (true@M :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-51f811bac614"
  op: "run"
  args: ["false@M ==> true@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-58f986dfdfe4"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@M Bool@?) => fun@L (y : Bool@L ->@M Bool@?) => if true@L then x else y"]
  result: "(Bool@? ->@M Bool@?) ->@L (Bool@L ->@M Bool@?) ->@L Bool@L ->@M Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bd9da8e048f3"
  op: "typecheck"
  args: ["fun@L (x : Bool@M ->@M Bool@M) => (fun@H (y : Bool@L) => x) true@L"]
  result: "(Bool@M ->@M Bool@M) ->@L Bool@M ->@H Bool@M"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-f4c57a87ef4b"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@L ->@L Bool@L) => let y : Bool@? ->@H Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-1c07c97636d3"
  op: "typecheck"
  args: ["fun@L (x : Bool@M ->@L Bool@L ->@H Bool@H) => x :: Bool@? ->@? Bool@L ->@? Bool@? ->@? Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-bea3a496a7c0"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@?) => (fun@? (y : Bool@M) => x) true@M"]
  result: "(Bool@H ->@? Bool@?) ->@L Bool@H ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-0958329d3fdd"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@?) => if true@? then x else y"]
  result: "Bool@H ->@L Bool@? ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-04dd1aa32cfe"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@?) => fun@L (y : Bool@L ->@L Bool@H) => if true@L then x else y"]
  result: "(Bool@H ->@L Bool@?) ->@L (Bool@L ->@L Bool@H) ->@L Bool@L ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4e3a46acb4c3"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@? Bool@?) ->@H Bool@? ->@L Bool@H) => let y : (Bool@L ->@? Bool@?) ->@H Bool@L ->@H Bool@? = x in y"]
  result: "((Bool@? ->@? Bool@?) ->@H Bool@? ->@L Bool@H) ->@L (Bool@L ->@? Bool@?) ->@H Bool@L ->@H Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-cbf9ee158c12"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@?) => (fun@M (y : Bool@M) => x) true@M"]
  result: "(Bool@? ->@? Bool@?) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ffc582706967"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@M) => if true@L then x else y"]
  result: "Bool@H ->@L Bool@M ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4cf69c4816a5"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@L) => x :: Bool@? ->@M Bool@?"]
  result: "(Bool@H ->@? Bool@L) ->@L Bool@? ->@M Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-59d9b3d37349"
  op: "typecheck"
  args: ["fun@L (x : Bool@M ->@L Bool@H ->@? Bool@L) => fun@L (y : (Bool@M ->@L Bool@M ->@? Bool@?) ->@? Bool@?) => y x"]
  result: "(Bool@M ->@L Bool@H ->@? Bool@L) ->@L ((Bool@M ->@L Bool@M ->@? Bool@?) ->@? Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8dc8e4b1787c"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@?) => fun@L (y : (Bool@L ->@H Bool@?) ->@M Bool@L) => y x"]
  result: "(Bool@L ->@H Bool@?) ->@L ((Bool@L ->@H Bool@?) ->@M Bool@L) ->@L Bool@M"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-5d4cce5ca8ca"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@L) => if true@? then x else y"]
  result: "Bool@? ->@L Bool@L ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-90a81028616a"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@H) => fun@L (y : Bool@M ->@M Bool@H) => if true@M then x else y"]
  result: "(Bool@H ->@? Bool@H) ->@L (Bool@M ->@M Bool@H) ->@L Bool@M ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9ca74ed572a9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@L Bool@H) ->@M Bool@M ->@? Bool@M) => fun@L (y : (Bool@L ->@L Bool@H) ->@M Bool@? ->@H Bool@?) => if true@L then x else y"]
  result: "((Bool@? ->@L Bool@H) ->@M Bool@M ->@? Bool@M) ->@L ((Bool@L ->@L Bool@H) ->@M Bool@? ->@H Bool@?) ->@L (Bool@? ->@L Bool@H) ->@M Bool@? ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bd8b66b1970b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@M) => fun@L (y : Bool@L ->@M Bool@?) => if true@L then x else y"]
  result: "(Bool@? ->@L Bool@M) ->@L (Bool@L ->@M Bool@?) ->@L Bool@L ->@M Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e016f0b27676"
  op: "typecheck"
  args: ["fun@L (x : Bool@M) => fun@L (y : Bool@?) => x || y"]
  result: "Bool@M ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-d479a193e124"
  op: "typecheck"
  args: ["fun@L (x : Bool@M ->@? Bool@L) => fun@L (y : Bool@M ->@L Bool@L) => if true@M then x else y"]
  result: "(Bool@M ->@? Bool@L) ->@L (Bool@M ->@L Bool@L) ->@L Bool@M ->@? Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-63f1674fb50e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@? ->@L Bool@H) => x :: Bool@L ->@H Bool@? ->@L Bool@H"]
  result: "(Bool@L ->@? Bool@? ->@L Bool@H) ->@L Bool@L ->@H Bool@? ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "run-0ad1eaf32345"
  op: "run"
  args: ["if false@M then true@M else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rprot"]
- id: "run-f4f660c53f29"
  op: "run"
  args: ["((fun@H (y : Bool@H) => fun@L (x : Bool@H) => fun@L (f : Bool@M) => true@L) :: Bool@H ->@H Bool@M ->@L Bool@L ->@L Bool@L) (false@H :: Bool@?)"]
  result: {type: "Bool@M ->@H Bool@L ->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2331baf5f511"
  op: "run"
  args: ["if true@L then false@L else false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-true", "Rprot"]
- id: "run-8ddeff63cb1f"
  op: "run"
  args: ["(fun@? (x : (Bool@? ->@? Bool@?) ->@? Bool@L) => fun@L (x : Bool@H) => false@? :: Bool@M) ((fun@? (f : Bool@L ->@? Bool@?) => true@L) :: (Bool@L ->@M Bool@?) ->@? Bool@L)"]
  result: {type: "Bool@H ->@? Bool@M", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0570905f9d71"
  op: "run"
  args: ["(((fun@M (x : Bool@?) => fun@L (f : Bool@L ->@H Bool@H) => false@H) :: Bool@? ->@M (Bool@L ->@H Bool@M) ->@M Bool@?) true@H :: (Bool@L ->@H Bool@M) ->@M Bool@L) ((fun@L (y : Bool@H) => false@L) :: Bool@H ->@L Bool@L)"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-aff6beec6cc7"
  op: "run"
  args: ["(if false@M :: Bool@H then fun@? (f : Bool@?) => f else fun@? (y : Bool@?) => y) (true@? :: Bool@M)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-f2be5d6ce9d5"
  op: "run"
  args: ["let f : Bool@H = false@L in fun@M (f : Bool@?) => (if true@M :: Bool@M then true@? else f) :: Bool@?"]
  result: {type: "Bool@? ->@M Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rapp", "Rprot"]
- id: "run-4206b69383df"
  op: "run"
  args: ["(if false@? then (fun@? (f : Bool@L ->@? Bool@L ->@H Bool@?) => true@L) :: (Bool@L ->@H Bool@L ->@H Bool@L) ->@L Bool@L else fun@L (x : Bool@H ->@M Bool@L ->@H Bool@M) => true@? :: Bool@L) ((fun@M (y : Bool@H) => fun@? (f : Bool@?) => f) :: Bool@H ->@M Bool@M ->@H Bool@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-4bb239fb55b3"
  op: "run"
  args: ["(fun@? (y : Bool@M) => let y = (fun@L (f : Bool@?) => f) :: Bool@? ->@H Bool@M in y true@? :: Bool@?) (false@? :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-797517c09df1"
  op: "run"
  args: ["if true@L :: Bool@L then (fun@M (f : Bool@M) => f) true@? :: Bool@M else let x : Bool@H = false@H in x :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-2de879595db6"
  op: "run"
  args: ["let y = false@? :: Bool@? in (fun@? (f : Bool@H) => (fun@? (y : Bool@?) => fun@? (f : Bool@?) => fun@? (f : Bool@?) => fun@? (f : Bool@?) => y) y f (f :: Bool@?)) y"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6576452a50ba"
  op: "run"
  args: ["(let y = false@? in (fun@L (y : Bool@H) => fun@M (f : Bool@? ->@H Bool@H) => fun@M (f : Bool@L ->@H Bool@H) => y) :: Bool@M ->@M (Bool@L ->@? Bool@?) ->@M (Bool@? ->@H Bool@H) ->@M Bool@H) true@M (if false@H then fun@? (f : Bool@?) => f else fun@M (f : Bool@?) => f) (let x = true@? in fun@? (x : Bool@M) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-f4febcccf15d"
  op: "run"
  args: ["((fun@L (x : Bool@H) => fun@? (x : Bool@?) => x) :: Bool@H ->@L Bool@H ->@? Bool@L) true@H"]
  result: {type: "Bool@H ->@? Bool@L", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f83209c88177"
  op: "run"
  args: ["(true@L :: Bool@L) && true@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-26dc891540c2"
  op: "run"
  args: ["((fun@L (x : Bool@?) => fun@? (f : Bool@H) => false@L) :: Bool@? ->@? Bool@? ->@? Bool@L :: Bool@H ->@? Bool@H ->@L Bool@? :: Bool@L ->@? Bool@H ->@? Bool@?) false@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "typecheck-79be308fe938"
  op: "typecheck"
  args: ["fun@L (f : Bool@?) => f :: Bool@M ->@M Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-ba4718f6284b"
  op: "typecheck"
  args: ["true@? && (fun@? (y : Bool@?) => false@?) :: Bool@M"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-6a1a7c1f10a7"
  op: "typecheck"
  args: ["(false@? :: Bool@L) || (fun@M (y : Bool@?) => y)"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-c58554b45acd"
  op: "typecheck"
  args: ["false@H (true@L :: Bool@L)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-c141fedf03da"
  op: "typecheck"
  args: ["(let y = true@? in fun@M (y : (Bool@? ->@? Bool@H) ->@H Bool@L ->@? Bool@?) => (fun@? (x : Bool@?) => x) :: Bool@H ->@H Bool@?) (if true@H then fun@? (y : Bool@? ->@L Bool@?) => x else fun@M (x : Bool@? ->@L Bool@H) => x)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "run-f8bff88db1ca"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@M :: Bool@?) in k (true@L :: Bool@L :: Bool@?) (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-4e131004cd1c"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@M :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9f26dfe6e887"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@M :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-2a1aee1a9740"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@M :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2f1fce361426"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-52c8069b581c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (false@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-034590683ec3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@M :: Bool@?) in f (f (false@? :: Bool@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-352d326bd841"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@M :: Bool@?) in f (f (false@? :: Bool@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-de3a3d732fb4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@M :: Bool@?) in f (false@L :: Bool@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c65883c64c84"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@M :: Bool@?) in f (false@L :: Bool@L :: Bool@?)) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f0b18912a8d1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@M :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-9ab22d4ff9bc"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@M :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-03e98d06a53c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-58feb54186f3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-c9f1e0ba6284"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (false@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-1aff3407150b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (false@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2eb47d10a085"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@M :: Bool@?) in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b9a9d896339c"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1433aa30167c"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-c5554887aaba"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c27ddc3cf9b8"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-f0ca67c28367"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (true@L :: Bool@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-db1b0e7b890d"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (true@L :: Bool@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-0d923ef19f04"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (fun@H (z : Bool@?) => x) (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7a974c34b689"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = (fun@H (z : Bool@?) => x) (false@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-20881d71c9cd"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c3e5eb4e8152"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-edfe87db7751"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-5a8904412e6f"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@M :: Bool@? then t true@L else t false@L in t (false@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-169e7fd82273"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@M in f (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-aa5f591be29a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7e51cbc73295"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-84d9006d63fd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@L :: Bool@? then f else f in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-5b163efef52b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@L :: Bool@? then f else f in f (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-38d2aea77082"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-04fb1a50309c"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@M ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-19d48ce1bef6"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@? in let a = f false@L in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5b46f0270994"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@M :: Bool@? ->@? Bool@? in let a = f false@L in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2386d99c705c"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@M :: Bool@?) in call (fun@L (x : Bool@?) => false@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7a3b9a57a0c1"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5b2b7887880b"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fa363d7fa5f6"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@M :: Bool@?))) (true@? :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-e0d74d448dae"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@M :: Bool@?))) (true@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-27a06a84bc76"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@M :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-e8397a1ea0c8"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@M :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8518658bc001"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (false@? :: Bool@M :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-cbbb923f25a4"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@H in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-345266876b0e"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@H in false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cf58263cab17"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@M :: Bool@?) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-346cdeb067ef"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@H :: Bool@? :: Bool@H in false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2febce001149"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@H :: Bool@? :: Bool@H in false@L :: Bool@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a2df451912e5"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7c337f16a066"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e0715dbb6197"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6355881c82d0"
  op: "run"
  args: ["(let \"01\" = true@H :: Bool@? in let \"1\" = true@L :: Bool@? in \"01\") :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ab9e26ce9a32"
  op: "run"
  args: ["(let \"01\" = true@H :: Bool@? in let \"1\" = true@L :: Bool@? in \"01\") :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-77515b2cb88f"
  op: "run"
  args: ["(fun@L (Value : Bool@?) => fun@L (value : Bool@?) => Value) (true@H :: Bool@?) (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0c2c1ed58431"
  op: "run"
  args: ["(fun@L (Value : Bool@?) => fun@L (value : Bool@?) => Value) (true@H :: Bool@?) (false@H :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c0941669a344"
  op: "run"
  args: ["let None = true@L :: Bool@? in null"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-16db954b1e7e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-1b6e34b6d2e7"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-2d773d274afd"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-0e9c3990f563"
  op: "run"
  args: ["(false@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8207f1b37cba"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-a329f5b83064"
  op: "run"
  args: ["(let f = fun@M (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-1becd98a6f3c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if true@? :: Bool@H :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-e0d5f8ee8fd0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@M (y : Bool@?) => f y in (if true@? :: Bool@H :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d553a85aa088"
  op: "run"
  args: ["(let x = true@? :: Bool@L :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-532124b10057"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e13493af995e"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b19d79d13f08"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e27e3a5ba401"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-d4fd56936b94"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@M :: Bool@?) true@L true@L (false@L :: Bool@M :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-c9881962f45f"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@M :: Bool@?) true@L true@L (false@L :: Bool@M :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-84339cc8a7e1"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-464a772c29c5"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@H :: Bool@? in let c = fun@L (u : Bool@?) => fun@L (w : Bool@?) => w :: Bool@? in let d = false@L in let e = false@L in let f = b in d) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-14fa96b3c76f"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = (fun@H (v : Bool@?) => fun@H (w : Bool@L) => b) :: Bool@L ->@? Bool@? ->@? Bool@? in let d = if c false@L true@L then fun@H (w : Bool@? ->@? Bool@H) => w else fun@L (w : Bool@? ->@? Bool@?) => w in let e = d in let f = e (fun@L (v : Bool@?) => a) a :: Bool@? in let g = e (e (fun@L (w : Bool@?) => f)) in let h = if a then b else a in h) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true"]
- id: "run-953881e70c02"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = (fun@H (v : Bool@?) => fun@H (w : Bool@L) => b) :: Bool@L ->@? Bool@? ->@? Bool@? in let d = if c false@L true@L then fun@H (w : Bool@? ->@? Bool@H) => w else fun@L (w : Bool@? ->@? Bool@?) => w in let e = d in let f = e (fun@L (v : Bool@?) => a) a :: Bool@? in let g = e (e (fun@L (w : Bool@?) => f)) in let h = if a then b else a in h) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false", "Rif-true", "Rgerr"]
- id: "run-f2a1b6028446"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@L in let c = fun@H (u : Bool@? ->@L Bool@H) => b ==> b :: Bool@M in let d = c ((fun@L (v : Bool@M) => false@H) :: Bool@? ->@? Bool@H) in let e = true@L in let f = (e ==> true@L) || d in f) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d6d69d52d672"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@L in let c = fun@H (u : Bool@? ->@L Bool@H) => b ==> b :: Bool@M in let d = c ((fun@L (v : Bool@M) => false@H) :: Bool@? ->@? Bool@H) in let e = true@L in let f = (e ==> true@L) || d in f) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-bae885b159e8"
  op: "run"
  args: ["(let a = false@M in let b = fun@L (v : Bool@? ->@? Bool@?) => v (a :: Bool@?) in let c = fun@L (u : Bool@L) => u in let d = fun@H (w : Bool@?) => a in let e = d a || false@L in let f = d true@L in let g = (if f then f else e) :: Bool@H in d f) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rif-false"]
- id: "run-582b861f5f6d"
  op: "run"
  args: ["(let a = false@M in let b = fun@L (v : Bool@? ->@? Bool@?) => v (a :: Bool@?) in let c = fun@L (u : Bool@L) => u in let d = fun@H (w : Bool@?) => a in let e = d a || false@L in let f = d true@L in let g = (if f then f else e) :: Bool@H in d f) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-9cfff568e04c"
  op: "run"
  args: ["let a = true@L :: Bool@? in let b = true@H :: Bool@? in let c = (if b then fun@H (w : Bool@M ->@M Bool@?) => w else fun@L (v : Bool@M ->@? Bool@M) => v) :: (Bool@M ->@? Bool@M) ->@? Bool@? ->@? Bool@? in let d = a in let e = (if c (fun@H (v : Bool@?) => d) b then d else b) || false@L in b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rapperr"]
- id: "run-44855be208a1"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => v in let c = b in let d = c (c (fun@L (v : Bool@?) => a)) in let e = d :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in e a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-289c5bb8d992"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => v in let c = b in let d = c (c (fun@L (v : Bool@?) => a)) in let e = d :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in e a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6d00e898c0ec"
  op: "run"
  args: ["(let a = false@H in let b = false@L in let c = fun@L (v : Bool@?) => fun@L (v : Bool@H) => if v then a else false@L in let d = fun@L (w : Bool@? ->@? Bool@?) => w in let e = c (if b then b else true@M) in let f = if c b a then false@L else b in let g = f in d e true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-1df64378eef3"
  op: "run"
  args: ["(let a = false@H in let b = false@L in let c = fun@L (v : Bool@?) => fun@L (v : Bool@H) => if v then a else false@L in let d = fun@L (w : Bool@? ->@? Bool@?) => w in let e = c (if b then b else true@M) in let f = if c b a then false@L else b in let g = f in d e true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-2c55f693498f"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = fun@L (u : Bool@? ->@? Bool@?) => u in let c = b in let d = c (fun@L (u : Bool@?) => u) a :: Bool@? in let e = d in let f = if b (fun@L (w : Bool@?) => e) d then true@L else e in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-0633187da448"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@L in let c = fun@L (v : Bool@?) => if b then v else false@L in let d = if b then c else c in let e = fun@L (v : Bool@? ->@? Bool@?) => false@H in let f = if d a then b else a in let g = e c in d f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-533533299ec3"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = fun@M (u : Bool@?) => fun@L (v : Bool@?) => u in let d = fun@L (v : Bool@?) => true@L in let e = (if c a false@L then true@L else b) :: Bool@? in let f = d true@L :: Bool@? in let g = false@L in c f) :: Bool@? ->@? Bool@? :: Bool@H ->@M Bool@L"]
  result: {type: "Bool@H ->@M Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-7693168b8ed9"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@L :: Bool@? in let c = fun@M (u : Bool@?) => fun@L (v : Bool@?) => u in let d = fun@L (v : Bool@?) => true@L in let e = (if c a false@L then true@L else b) :: Bool@? in let f = d true@L :: Bool@? in let g = false@L in c f) :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "typecheck-5c71c4b7a1de"
  op: "typecheck"
  args: ["let a = false@H :: Bool@? in let b = fun@H (v : Bool@? ->@? Bool@?) => true@L in let c = fun@L (w : Bool@? ->@? Bool@?) => w in let d = b in let e = b (true@L :: Bool@?) in let f = c :: (Bool@H ->@L Bool@?) ->@H Bool@? ->@? Bool@? in f"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
