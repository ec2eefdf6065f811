format: 1
lattice:
  name: "twins"
  labels: ["a", "A", "b", "B"]
  covers:
    - ["a", "A"]
    - ["a", "b"]
    - ["A", "B"]
    - ["b", "B"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-4b9cf3ebc5ff"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e9b16b64dbf6"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-677816729b4f"
  op: "run"
  args: ["(let x = true@a :: Bool@A :: Bool@? in let y = fun@a (x : Bool@?) => x in x) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-39ea1a004fe9"
  op: "run"
  args: ["(let x = true@a :: Bool@A :: Bool@? in let y = fun@a (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5de5619f28d7"
  op: "run"
  args: ["((fun@a (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@b :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-806bc111e015"
  op: "run"
  args: ["((fun@a (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@b :: Bool@?) :: Bool@b"]
  result: {type: "Bool@b", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a8cb34ed454f"
  op: "run"
  args: ["(fun@b (y : Bool@?) => false@? :: Bool@b :: Bool@?) true@a :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ad81578e22c5"
  op: "run"
  args: ["(fun@b (y : Bool@?) => false@? :: Bool@b :: Bool@?) true@a :: Bool@b"]
  result: {type: "Bool@b", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d6c01fcc2102"
  op: "run"
  args: ["(false@? :: Bool@b :: Bool@?) ==> (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9ef0c23ff9b9"
  op: "run"
  args: ["(false@? :: Bool@b :: Bool@?) ==> (true@A :: Bool@?) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6ef5e1f3b3f6"
  op: "run"
  args: ["(false@? :: Bool@b :: Bool@?) ==> (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-71e0d23c4e41"
  op: "run"
  args: ["(if false@? :: Bool@b :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3680f14f5855"
  op: "run"
  args: ["(if false@? :: Bool@b :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@B ->@b Bool@a"]
  result: {type: "Bool@B ->@b Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-3889d835ba15"
  op: "run"
  args: ["(if false@? then false@b else false@?) :: Bool@a"]
  result: {type: "Bool@a", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-ee3f5c4f3a26"
  op: "run"
  args: ["(if false@b then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@b ->@? Bool@?"]
  result: {type: "Bool@b ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3b77dc460e20"
  op: "run"
  args: ["(if false@b then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-5fc94fa7490d"
  op: "run"
  args: ["(if false@b then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@b Bool@a"]
  result: {type: "Bool@A ->@b Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-71a39eb6bb99"
  op: "run"
  args: ["(if false@a then (fun@a (z : Bool@?) => true@?) :: Bool@? ->@b Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@B ->@a Bool@a"]
  result: {type: "Bool@B ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-c687aad3c7e3"
  op: "run"
  args: ["(fun@a (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@b Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@B ->@a Bool@B ->@a Bool@a"]
  result: {type: "Bool@B ->@a Bool@B ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-b2aafcd80612"
  op: "run"
  args: ["(fun@a (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@b Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e2c4792a7915"
  op: "run"
  args: ["(fun@a (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@b Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@B ->@b Bool@a"]
  result: {type: "Bool@B ->@b Bool@a", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-3d245e19ba04"
  op: "run"
  args: ["(if true@a then (fun@? (z : Bool@?) => z) :: Bool@? ->@b Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-42b2f9e4992c"
  op: "run"
  args: ["(if true@a then (fun@? (z : Bool@?) => z) :: Bool@? ->@b Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@B ->@b Bool@a"]
  result: {type: "Bool@B ->@b Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-dba50e8e8930"
  op: "run"
  args: ["(if true@a then (fun@? (z : Bool@?) => false@a) :: Bool@? ->@? Bool@b :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-3973dbfa1552"
  op: "run"
  args: ["(if true@a then (fun@? (z : Bool@?) => false@a) :: Bool@? ->@? Bool@b :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@B ->@a Bool@b"]
  result: {type: "Bool@B ->@a Bool@b", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-e00f96fcae92"
  op: "run"
  args: ["(if false@a then (fun@? (z : Bool@?) => false@a) :: Bool@? ->@? Bool@b :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@B ->@a Bool@a"]
  result: {type: "Bool@B ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-47e9c2410fa1"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in fun@a (y : Bool@?) => x) false@a :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@b Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@b Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-2d33b9c887c9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in fun@a (y : Bool@?) => x) false@a :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@a ->@A Bool@B) ->@a Bool@a"]
  result: {type: "(Bool@a ->@A Bool@B) ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-4c7208e65e38"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => true@A in (fun@a (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: (Bool@a ->@B Bool@B) ->@a Bool@a"]
  result: {type: "(Bool@a ->@B Bool@B) ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-2c5932efbc08"
  op: "run"
  args: ["(let x = fun@? (z : Bool@b) => fun@? (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@A ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a58fe614eb8e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@b) => fun@? (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@b ->@a Bool@B ->@a Bool@a"]
  result: {type: "Bool@b ->@a Bool@B ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-2d023e40b156"
  op: "run"
  args: ["(if false@a then fun@? (z : Bool@?) => fun@b (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@b ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@b ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-7e1e4596c7f3"
  op: "run"
  args: ["(if false@a then fun@? (z : Bool@?) => fun@b (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@B ->@a Bool@A ->@a Bool@a"]
  result: {type: "Bool@B ->@a Bool@A ->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-d86863c5ef34"
  op: "run"
  args: ["(if true@a then true@? else true@a :: Bool@b :: Bool@?) ==> true@a :: Bool@a"]
  result: {type: "Bool@a", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-cea6e57f8c68"
  op: "run"
  args: ["(if true@? then if false@a then false@a :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-d0fbbf10246b"
  op: "run"
  args: ["(if true@? then if false@a then false@a :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-cd505ae68610"
  op: "run"
  args: ["(fun@b (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@a :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1147014a3c7f"
  op: "run"
  args: ["(fun@b (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@a :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-670ca6da4900"
  op: "run"
  args: ["(fun@b (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@a :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e4243dba3b6f"
  op: "run"
  args: ["(false@b :: Bool@?) ==> (if false@a then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@b :: Bool@? ->@? Bool@?) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-ba4565010af3"
  op: "run"
  args: ["(false@b :: Bool@?) ==> (if false@a then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@b :: Bool@? ->@? Bool@?) true@? :: Bool@b"]
  result: {type: "Bool@b", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop"]
- id: "run-d768c35cbfc4"
  op: "run"
  args: ["let x = if true@B :: Bool@? :: Bool@a then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Slet", "Rgerr"]
- id: "run-347d1c501574"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-1a0906398829"
  op: "run"
  args: ["(fun@a (x : Bool@?) => x) (fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-2deee1aa2a01"
  op: "run"
  args: ["(fun@a (x : Bool@? ->@? Bool@?) => true@a :: Bool@b :: Bool@?) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-c80fbbfd23dd"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in fun@a (y : Bool@?) => x) false@a"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-7f3368609f75"
  op: "run"
  args: ["if x then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-3be53275b65f"
  op: "run"
  args: ["if true@a then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-de28396df117"
  op: "typecheck"
  args: ["fun@a (x : Bool@A ->@a Bool@A) => fun@a (y : Bool@a ->@? Bool@B) => if true@a then x else y"]
  result: "(Bool@A ->@a Bool@A) ->@a (Bool@a ->@? Bool@B) ->@a Bool@a ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fba34badf2c8"
  op: "typecheck"
  args: ["fun@a (x : Bool@b) => fun@a (y : Bool@B) => if true@a then x else y"]
  result: "Bool@b ->@a Bool@B ->@a Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-525ccdbfb032"
  op: "typecheck"
  args: ["fun@a (x : Bool@a ->@? Bool@B) => fun@a (y : (Bool@a ->@a Bool@B) ->@B Bool@b) => y x"]
  result: "(Bool@a ->@? Bool@B) ->@a ((Bool@a ->@a Bool@B) ->@B Bool@b) ->@a Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-b886b5a7a8e2"
  op: "typecheck"
  args: ["fun@a (x : (Bool@? ->@b Bool@A) ->@B Bool@b) => x :: (Bool@B ->@? Bool@a) ->@B Bool@b"]
  result: "((Bool@? ->@b Bool@A) ->@B Bool@b) ->@a (Bool@B ->@? Bool@a) ->@B Bool@b"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-5c6e71b9f51b"
  op: "typecheck"
  args: ["fun@a (x : Bool@b ->@? Bool@A) => fun@a (y : (Bool@a ->@? Bool@?) ->@B Bool@?) => y x"]
  result: "(Bool@b ->@? Bool@A) ->@a ((Bool@a ->@? Bool@?) ->@B Bool@?) ->@a Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-29924738aedc"
  op: "typecheck"
  args: ["fun@a (x : Bool@b) => let y : Bool@b = x in y"]
  result: "Bool@b ->@a Bool@b"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5b6238f0625c"
  op: "typecheck"
  args: ["fun@a (x : Bool@A ->@A Bool@A) => x :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-88b40adf60fb"
  op: "typecheck"
  args: ["fun@a (x : (Bool@? ->@b Bool@b) ->@? Bool@?) => fun@a (y : (Bool@B ->@? Bool@b) ->@? Bool@B) => if true@? then x else y"]
  result: "((Bool@? ->@b Bool@b) ->@? Bool@?) ->@a ((Bool@B ->@? Bool@b) ->@? Bool@B) ->@a (Bool@B ->@? Bool@b) ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-185c8ee25cda"
  op: "run"
  args: ["true@A || (false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-f177b9e6de2b"
  op: "run"
  args: ["fun@? (f : Bool@B) => let x : Bool@b = false@? in x :: Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun"]
- id: "run-1a449182f1d5"
  op: "run"
  args: ["if true@a then fun@A (x : Bool@A) => false@a else (fun@? (f : Bool@?) => true@?) :: Bool@b ->@a Bool@a"]
  result: {type: "Bool@a ->@A Bool@a", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-62b9dfd01825"
  op: "run"
  args: ["let f = true@A in (fun@A (f : Bool@a) => f :: Bool@A) true@?"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f062f577c513"
  op: "run"
  args: ["((fun@a (y : Bool@a ->@? Bool@B) => true@b) :: (Bool@A ->@? Bool@?) ->@a Bool@? :: (Bool@A ->@A Bool@B) ->@a Bool@?) (let x : Bool@A = true@A in fun@a (y : Bool@?) => y) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3a3f461d9860"
  op: "run"
  args: ["((fun@? (x : Bool@a ->@A Bool@B) => true@a ==> false@B) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@a (f : Bool@?) => true@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "typecheck-54d347601619"
  op: "typecheck"
  args: ["(true@a :: Bool@a) && true@A :: Bool@a"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-b7e64a8baf29"
  op: "typecheck"
  args: ["((fun@? (x : Bool@a ->@? Bool@B) => fun@? (f : Bool@B) => true@a) :: (Bool@a ->@B Bool@B) ->@? Bool@B ->@A Bool@a :: (Bool@? ->@A Bool@B) ->@A Bool@B ->@A Bool@A) ((fun@B (f : Bool@?) => fun@B (f : Bool@?) => f) false@B)"]
  result: null
  tags: ["near-miss", "Sapp-label"]
