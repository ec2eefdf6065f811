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
language: "ref"
cases:
- id: "run-ec5986cdc1d5"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f7dc12b1dbb7"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-af792e9f84a3"
  op: "run"
  args: ["(let x = true@a :: Bool@A :: Bool@? in let y = fun@a [?] (x : Bool@?) => x in x) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-4b5dcfecd5e6"
  op: "run"
  args: ["(let x = true@a :: Bool@A :: Bool@? in let y = fun@a [?] (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-b1e33f0fe441"
  op: "run"
  args: ["((fun@a [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@b :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-56c6f5d8f8d1"
  op: "run"
  args: ["((fun@a [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@b :: Bool@?) :: Bool@b"]
  result: {type: "Bool@b", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fb0d0fd89d26"
  op: "run"
  args: ["(if false@? :: Bool@b :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-70b4e76e6a0f"
  op: "run"
  args: ["(if false@? :: Bool@b :: Bool@? then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => false@?) :: Bool@B -[?]->@b Bool@a"]
  result: {type: "Bool@B -[?]->@b Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-b2cf0f0d2aa7"
  op: "run"
  args: ["(fun@a [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@b Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@B -[?]->@a Bool@B -[?]->@a Bool@a"]
  result: {type: "Bool@B -[?]->@a Bool@B -[?]->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-73bdcb803eee"
  op: "run"
  args: ["(if true@a then (fun@? [?] (z : Bool@?) => false@a) :: Bool@? -[?]->@? Bool@b :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@A"]
  result: {type: "Bool@? -[?]->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2732664370c4"
  op: "run"
  args: ["(if true@a then (fun@? [?] (z : Bool@?) => false@a) :: Bool@? -[?]->@? Bool@b :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => false@?) :: Bool@B -[?]->@a Bool@b"]
  result: {type: "Bool@B -[?]->@a Bool@b", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-2ab4e4d1c116"
  op: "run"
  args: ["(if false@a then (fun@? [?] (z : Bool@?) => false@a) :: Bool@? -[?]->@? Bool@b :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@B -[?]->@a Bool@a"]
  result: {type: "Bool@B -[?]->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-b7a8797be39a"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@? -[?]->@A Bool@?) => true@? in fun@a [?] (y : Bool@?) => x) false@a :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@? -[?]->@b Bool@?) -[?]->@? Bool@?"]
  result: {type: "(Bool@? -[?]->@b Bool@?) -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rlet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c9a7208133c9"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@? -[?]->@A Bool@?) => true@? in fun@a [?] (y : Bool@?) => x) false@a :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: (Bool@a -[?]->@A Bool@B) -[?]->@a Bool@a"]
  result: {type: "(Bool@a -[?]->@A Bool@B) -[?]->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-634734ecf309"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@b) => fun@? [?] (z : Bool@?) => false@? in x) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@A -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@A -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-7375fde5bb4b"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@b) => fun@? [?] (z : Bool@?) => false@? in x) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@b -[?]->@a Bool@B -[?]->@a Bool@a"]
  result: {type: "Bool@b -[?]->@a Bool@B -[?]->@a Bool@a", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-4176674b59d0"
  op: "run"
  args: ["(if true@a then true@? else true@a :: Bool@b :: Bool@?) ==> true@a :: Bool@a"]
  result: {type: "Bool@a", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-e6ac68b053f3"
  op: "run"
  args: ["(if true@? then if false@a then false@a :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-145fd4ae083a"
  op: "run"
  args: ["(if true@? then if false@a then false@a :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-ced3a30b88f4"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sfun", "Sasc"]
- id: "run-195247f93b2e"
  op: "run"
  args: ["if true@a then true@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-2ec530579289"
  op: "run"
  args: ["if fun@? [?] (z : Bool@?) => z then (fun@? [?] (z : Bool@?) => false@a) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-607e6c116e49"
  op: "run"
  args: ["(fun@a [?] (x : Bool@? -[?]->@? Bool@?) => true@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "typecheck-af9c7a69a069"
  op: "typecheck"
  args: ["fun@a [?] (x : Bool@A -[?]->@a Bool@A) => (fun@b [?] (y : Bool@?) => x) true@?"]
  result: "(Bool@A -[?]->@a Bool@A) -[?]->@a Bool@A -[?]->@b Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e24ef5183185"
  op: "typecheck"
  args: ["fun@a [?] (x : Bool@b) => fun@a [?] (y : Bool@B -[?]->@A Bool@a) => y x"]
  result: "Bool@b -[?]->@a (Bool@B -[?]->@A Bool@a) -[?]->@a Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-597d1c1f5923"
  op: "typecheck"
  args: ["fun@a [?] (x : Bool@a -[?]->@? Bool@B) => x :: Bool@a -[?]->@a Bool@B"]
  result: "(Bool@a -[?]->@? Bool@B) -[?]->@a Bool@a -[?]->@a Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9b8c87a16ecd"
  op: "typecheck"
  args: ["fun@a [?] (x : (Bool@? -[?]->@b Bool@A) -[?]->@B Bool@b) => fun@a [?] (y : (Bool@B -[?]->@? Bool@a) -[?]->@B Bool@b) => if true@A then x else y"]
  result: "((Bool@? -[?]->@b Bool@A) -[?]->@B Bool@b) -[?]->@a ((Bool@B -[?]->@? Bool@a) -[?]->@B Bool@b) -[?]->@a (Bool@B -[?]->@? Bool@a) -[?]->@B Bool@b"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-95647b1f388a"
  op: "run"
  args: ["true@A || (false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-85c025e15ab3"
  op: "run"
  args: ["fun@? [?] (f : Bool@B) => let x : Bool@b = false@? in x :: Bool@?"]
  result: {type: "Bool@B -[?]->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun"]
- id: "run-e1b57e8f2e8c"
  op: "run"
  args: ["if true@a then fun@A [?] (x : Bool@A) => false@a else (fun@? [?] (f : Bool@?) => true@?) :: Bool@b -[?]->@a Bool@a"]
  result: {type: "Bool@a -[?]->@A Bool@a", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "typecheck-25210b134429"
  op: "typecheck"
  args: ["(true@a :: Bool@a) && true@A :: Bool@a"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "run-267f13ba3b38"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@B] false@a in let c = ref[Bool@?] false@B in let d = if !b then c else c in (if !c then c := true@a else unit@a); (if !d then d := false@a else unit@a); b := !d; !d) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-886421a155d5"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@B] false@a in let c = ref[Bool@?] false@B in let d = if !b then c else c in (if !c then c := true@a else unit@a); (if !d then d := false@a else unit@a); b := !d; !d) :: Bool@? :: Bool@b"]
  result: {type: "Bool@b", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-9b762269bf46"
  op: "run"
  args: ["(let a = false@a in let b = ref[Bool@?] false@a in let c = ref[Bool@?] false@a in let d = fun@a [?] (v : Bool@?) => true@a in (if !c then fun@a [A] (u : Bool@?) => c := !c else fun@a [?] (v : Bool@b) => c := true@a) false@a; (if !c then ref[Bool@?] false@a else c) := false@A; !c) :: Bool@a"]
  result: {type: "Bool@a", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sfun", "Sx", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-37dd89ec112a"
  op: "run"
  args: ["(let a = true@b :: Bool@? in let b = ref[Bool@?] false@a in let c = ref[Bool@?] true@a in let d = if !b then b else b in (if !b then b else b) := false@a; (if !b then b := false@a else b := false@a); a) :: Bool@b"]
  result: {type: "Bool@b", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-869813494351"
  op: "run"
  args: ["(let a = true@b :: Bool@? in let b = ref[Bool@?] false@a in let c = ref[Bool@?] true@a in let d = if !b then b else b in (if !b then b else b) := false@a; (if !b then b := false@a else b := false@a); a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
