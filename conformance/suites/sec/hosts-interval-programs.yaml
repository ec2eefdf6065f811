format: 1
lattice:
  name: "hosts"
  labels: ["__proto__", "null", "constructor", "0", "Unit", "00", "a,b", "😀"]
  covers:
    - ["__proto__", "0"]
    - ["null", "__proto__"]
    - ["null", "constructor"]
    - ["constructor", "00"]
    - ["constructor", "a,b"]
    - ["0", "Unit"]
    - ["Unit", "😀"]
    - ["00", "Unit"]
    - ["a,b", "😀"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-9f9b5284b81b"
  op: "run"
  args: ["(fun@\"00\" (y : Bool@?) => true@__proto__ :: Bool@?) true@null :: Bool@\"0\""]
  result: {type: "Bool@\"0\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9818ec02ead2"
  op: "run"
  args: ["(fun@\"00\" (y : Bool@?) => true@__proto__ :: Bool@?) true@null :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a32853a1849f"
  op: "run"
  args: ["(fun@\"00\" (y : Bool@?) => true@__proto__ :: Bool@?) true@null :: Bool@Unit"]
  result: {type: "Bool@Unit", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9d90942715f3"
  op: "run"
  args: ["(if true@__proto__ :: Bool@? then true@null else false@null) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-944dd9035e8e"
  op: "run"
  args: ["(if true@__proto__ :: Bool@? then true@null else false@null) :: Bool@\"a,b\""]
  result: {type: "Bool@\"a,b\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f8707b4a3106"
  op: "run"
  args: ["(if true@__proto__ :: Bool@? then true@null else false@null) :: Bool@__proto__"]
  result: {type: "Bool@__proto__", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-3a8e9380e7d1"
  op: "run"
  args: ["(fun@null (x : Bool@?) => x) (false@? :: Bool@\"0\" :: Bool@?) :: Bool@__proto__"]
  result: {type: "Bool@__proto__", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a65e9d3908f3"
  op: "run"
  args: ["(fun@null (x : Bool@?) => x) (false@? :: Bool@\"0\" :: Bool@?) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-12cb395ba5c0"
  op: "run"
  args: ["(fun@null (x : Bool@?) => x) (false@? :: Bool@\"0\" :: Bool@?) :: Bool@\"0\""]
  result: {type: "Bool@\"0\"", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c6cfbbd6183d"
  op: "run"
  args: ["(if false@? :: Bool@\"0\" :: Bool@? then false@\"a,b\" :: Bool@? else true@\"0\" :: Bool@?) :: Bool@__proto__"]
  result: {type: "Bool@__proto__", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-06f07b4daa33"
  op: "run"
  args: ["(if false@? :: Bool@\"0\" :: Bool@? then false@\"a,b\" :: Bool@? else true@\"0\" :: Bool@?) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c3fa9c58c5b5"
  op: "run"
  args: ["(if false@? :: Bool@\"0\" :: Bool@? then false@\"a,b\" :: Bool@? else true@\"0\" :: Bool@?) :: Bool@\"0\""]
  result: {type: "Bool@\"0\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-589e331afe0a"
  op: "run"
  args: ["(if true@null then (fun@__proto__ (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@?) :: Bool@constructor ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@\"00\" Bool@?"]
  result: {type: "Bool@? ->@\"00\" Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-09fe4f076a94"
  op: "run"
  args: ["(if true@null then (fun@__proto__ (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@?) :: Bool@constructor ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@\"a,b\" Bool@?"]
  result: {type: "Bool@? ->@\"a,b\" Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-aa9b32f90419"
  op: "run"
  args: ["(if true@null then (fun@__proto__ (z : Bool@?) => z) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => true@?) :: Bool@constructor ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@\"😀\" ->@__proto__ Bool@null"]
  result: {type: "Bool@\"😀\" ->@__proto__ Bool@null", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-9d239457d74e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@null) :: Bool@? ->@? Bool@\"00\" :: Bool@? ->@? Bool@? in (fun@null (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) :: Bool@\"😀\" ->@null Bool@null"]
  result: {type: "Bool@\"😀\" ->@null Bool@null", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-67d4b7492536"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Unit :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@\"0\""]
  result: {type: "Bool@? ->@? Bool@\"0\"", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-cc1e32819956"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Unit :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@\"00\""]
  result: {type: "Bool@? ->@? Bool@\"00\"", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-afef2fa8e66f"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Unit :: Bool@? ->@? Bool@?) :: Bool@\"😀\" ->@null Bool@Unit"]
  result: {type: "Bool@\"😀\" ->@null Bool@Unit", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-02764f7e3518"
  op: "run"
  args: ["((fun@? (z : Bool@null ->@? Bool@?) => z false@null) :: (Bool@\"a,b\" ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@null (z : Bool@?) => false@?) :: Bool@? ->@\"a,b\" Bool@? :: Bool@? ->@? Bool@?) :: Bool@Unit"]
  result: {type: "Bool@Unit", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9fe7fd517b92"
  op: "run"
  args: ["((fun@? (z : Bool@null ->@? Bool@?) => z false@null) :: (Bool@\"a,b\" ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@null (z : Bool@?) => false@?) :: Bool@? ->@\"a,b\" Bool@? :: Bool@? ->@? Bool@?) :: Bool@\"a,b\""]
  result: {type: "Bool@\"a,b\"", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-e91c7441dd2e"
  op: "run"
  args: ["(fun@null (x : Bool@? ->@? Bool@? ->@? Bool@?) => false@?) ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@\"a,b\" ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@null"]
  result: {type: "Bool@null", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3a6d91830d75"
  op: "run"
  args: ["(fun@null (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (((fun@null (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@null) :: Bool@? ->@? Bool@__proto__ :: Bool@? ->@? Bool@?))) (fun@null (x : Bool@? ->@? Bool@?) => x) false@constructor :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6307dea1c647"
  op: "run"
  args: ["(fun@null (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (((fun@null (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@null) :: Bool@? ->@? Bool@__proto__ :: Bool@? ->@? Bool@?))) (fun@null (x : Bool@? ->@? Bool@?) => x) false@constructor :: Bool@\"a,b\""]
  result: {type: "Bool@\"a,b\"", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f5933a74c0ba"
  op: "run"
  args: ["(fun@null (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (((fun@null (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@null) :: Bool@? ->@? Bool@__proto__ :: Bool@? ->@? Bool@?))) (fun@null (x : Bool@? ->@? Bool@?) => x) false@constructor :: Bool@__proto__"]
  result: {type: "Bool@__proto__", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9b8b8c3bd1d1"
  op: "run"
  args: ["(fun@null (y : Bool@?) => true@null :: Bool@\"00\" :: Bool@?) (true@? :: Bool@\"00\" :: Bool@?) :: Bool@\"0\""]
  result: {type: "Bool@\"0\"", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f0fa7ab67672"
  op: "run"
  args: ["(fun@null (y : Bool@?) => true@null :: Bool@\"00\" :: Bool@?) (true@? :: Bool@\"00\" :: Bool@?) :: Bool@\"a,b\""]
  result: {type: "Bool@\"a,b\"", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2625c28647fe"
  op: "run"
  args: ["(fun@null (y : Bool@?) => true@null :: Bool@\"00\" :: Bool@?) (true@? :: Bool@\"00\" :: Bool@?) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-22d42716d988"
  op: "run"
  args: ["if true@\"😀\" :: Bool@? :: Bool@null then fun@? (z : Bool@\"0\") => false@? else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rgerr"]
- id: "run-b445108133eb"
  op: "run"
  args: ["if true@null then false@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-94f42d1f4f50"
  op: "run"
  args: ["fun@null (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z true@?"]
  result: {type: "Bool@? ->@null (Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run-868d1b97adef"
  op: "run"
  args: ["if false@? then false@null :: Bool@Unit :: Bool@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-86f5bc637a7c"
  op: "typecheck"
  args: ["fun@null (x : Bool@Unit ->@\"a,b\" Bool@__proto__) => let y : Bool@Unit ->@\"😀\" Bool@? = x in y"]
  result: "(Bool@Unit ->@\"a,b\" Bool@__proto__) ->@null Bool@Unit ->@\"😀\" Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c971b4714c2f"
  op: "typecheck"
  args: ["fun@null (x : Bool@Unit) => fun@null (y : Bool@?) => if true@\"😀\" then x else y"]
  result: "Bool@Unit ->@null Bool@? ->@null Bool@\"😀\""
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-60cb7fe4d769"
  op: "typecheck"
  args: ["fun@null (x : Bool@? ->@\"0\" Bool@?) => fun@null (y : Bool@\"00\" ->@Unit Bool@Unit) => if true@\"00\" then x else y"]
  result: "(Bool@? ->@\"0\" Bool@?) ->@null (Bool@\"00\" ->@Unit Bool@Unit) ->@null Bool@? ->@Unit Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7eb48da9addb"
  op: "typecheck"
  args: ["fun@null (x : Bool@? ->@? Bool@? ->@null Bool@?) => fun@null (y : Bool@? ->@? Bool@constructor ->@\"a,b\" Bool@constructor) => if true@null then x else y"]
  result: "(Bool@? ->@? Bool@? ->@null Bool@?) ->@null (Bool@? ->@? Bool@constructor ->@\"a,b\" Bool@constructor) ->@null Bool@? ->@? Bool@? ->@\"a,b\" Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-c1d2fb532918"
  op: "run"
  args: ["let f = true@__proto__ in false@? :: Bool@constructor"]
  result: {type: "Bool@constructor", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a34451f002e3"
  op: "run"
  args: ["let x : Bool@? = true@? in if x then fun@\"0\" (x : Bool@Unit) => fun@constructor (f : Bool@?) => x else fun@? (f : Bool@null) => fun@null (x : Bool@?) => true@?"]
  result: {type: "Bool@null ->@? Bool@? ->@constructor Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-070740678f53"
  op: "run"
  args: ["(if true@? then false@? else false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "typecheck-f9f0a99d53c7"
  op: "typecheck"
  args: ["false@constructor ==> (false@? :: Bool@__proto__) :: Bool@? ->@constructor Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
