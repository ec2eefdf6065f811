format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-58a982311b57"
  op: "run"
  args: ["(false@H :: Bool@?) || (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5a1c4a1dc224"
  op: "run"
  args: ["(false@H :: Bool@?) || (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d406c98543f0"
  op: "run"
  args: ["(if false@H :: Bool@? then true@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-77c3fe22caa9"
  op: "run"
  args: ["(if false@H :: Bool@? then true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-f8085f51c0c2"
  op: "run"
  args: ["(if false@L then false@L :: Bool@H :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-575c15ede2d3"
  op: "run"
  args: ["true@L || (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cd1c13a2d066"
  op: "run"
  args: ["true@L || (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-029865f241c6"
  op: "run"
  args: ["(let x = false@H in let x = false@? :: Bool@H :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-dac1bdbe8e66"
  op: "run"
  args: ["(let x = false@H in let x = false@? :: Bool@H :: Bool@? in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rlet", "Rg"]
- id: "run-8ab28643f69c"
  op: "run"
  args: ["(if true@L then false@H :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2e2b0fb45657"
  op: "run"
  args: ["(if true@L then false@H :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-a027ea07009e"
  op: "run"
  args: ["(if false@L then false@L :: Bool@L :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-5cb954ed3ad9"
  op: "run"
  args: ["(if false@L then false@L :: Bool@L :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-3f0678a474f1"
  op: "run"
  args: ["(if true@L then false@? else true@H) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-91885d9f746c"
  op: "run"
  args: ["(if true@L then false@? else true@H) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-58117b042eee"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@H) => true@?) :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4391488f5124"
  op: "run"
  args: ["(fun@? [?] (z : Bool@H) => true@?) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-60fca80286c4"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => true@L) (fun@? [?] (z : Bool@H) => true@?) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-339006dc624a"
  op: "run"
  args: ["(if true@L then (fun@H [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@L Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-4312716bfc26"
  op: "run"
  args: ["(if true@L then (fun@H [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z) :: Bool@H -[?]->@H Bool@L"]
  result: {type: "Bool@H -[?]->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-e15694e4ac03"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => fun@H [?] (z : Bool@?) => z) false@? :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@L Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-2d2e887a752e"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => fun@H [?] (z : Bool@?) => z) false@? :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@H Bool@L"]
  result: {type: "Bool@H -[?]->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-5bb80341013b"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in x) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-93195e17da5b"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => (fun@? [?] (z : Bool@? -[?]->@L Bool@?) => true@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) :: Bool@? -[?]->@? (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? :: Bool@H -[?]->@L (Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L (Bool@L -[?]->@H Bool@H) -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-b03fd0a86493"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@?) => false@L) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => z) :: Bool@? -[?]->@L Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b3c2e5bce6d3"
  op: "run"
  args: ["(fun@? [?] (z : Bool@H) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-962ea151faa7"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@H) => fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? in (fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => x) (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z)) :: Bool@H -[?]->@L Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a5d556937367"
  op: "run"
  args: ["(if false@L then false@? else ((fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@L Bool@? :: Bool@? -[?]->@? Bool@?) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-108c72aaceab"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@L Bool@? :: Bool@? -[?]->@? Bool@? in let x = let x = fun@? [?] (z : Bool@?) => true@? in let x = (fun@? [?] (z : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in x in x) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rlet"]
- id: "run-2710e1d3d2b6"
  op: "run"
  args: ["(if false@L then if false@L && (false@L :: Bool@L :: Bool@?) then (fun@? [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@H Bool@? :: Bool@? -[?]->@? Bool@? else fun@? [?] (z : Bool@?) => z else (fun@? [?] (z : Bool@?) => false@L) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-d017e34bf7ca"
  op: "run"
  args: ["(let x : Bool@? = (fun@L [?] (x : Bool@?) => false@L :: Bool@?) (if false@? :: Bool@H :: Bool@? then true@L :: Bool@H :: Bool@? else false@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sx", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rlet"]
- id: "run-d5098d73ee5d"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? [?] (z : Bool@?) => z else fun@? [?] (z : Bool@?) => true@?) (false@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-462645750ec3"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-71eed5b265b3"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => fun@? [?] (z : Bool@?) => z) true@?"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-08eab8ec8fe3"
  op: "run"
  args: ["(fun@? [?] (z : Bool@?) => z) || (false@L :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-7b5c528fc85d"
  op: "run"
  args: ["if fun@? [?] (z : Bool@?) => z then true@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-6b963e0ba55f"
  op: "run"
  args: ["if true@L then fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@? else fun@? [?] (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-3305a174c057"
  op: "run"
  args: ["false@L || y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-022d123dc45a"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@L Bool@L) => fun@L [?] (y : (Bool@L -[?]->@H Bool@H) -[?]->@H Bool@?) => y x"]
  result: "(Bool@H -[?]->@L Bool@L) -[?]->@L ((Bool@L -[?]->@H Bool@H) -[?]->@H Bool@?) -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-2080e5ed805b"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H) => let y : Bool@? = x in y"]
  result: "Bool@H -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d1b7cca968e5"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@L Bool@H) => fun@L [?] (y : (Bool@H -[?]->@? Bool@H) -[?]->@H Bool@L) => y x"]
  result: "(Bool@H -[?]->@L Bool@H) -[?]->@L ((Bool@H -[?]->@? Bool@H) -[?]->@H Bool@L) -[?]->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-44d99e0fa27e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@H Bool@? -[?]->@H Bool@L) => fun@L [?] (y : Bool@L -[?]->@? Bool@L -[?]->@H Bool@?) => if true@? then x else y"]
  result: "(Bool@? -[?]->@H Bool@? -[?]->@H Bool@L) -[?]->@L (Bool@L -[?]->@? Bool@L -[?]->@H Bool@?) -[?]->@L Bool@L -[?]->@H Bool@L -[?]->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-465de1b3ca73"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@? Bool@H) => (fun@L [?] (y : Bool@?) => x) true@?"]
  result: "(Bool@H -[?]->@? Bool@H) -[?]->@L Bool@H -[?]->@? Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1a055283c86c"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L) => let y : Bool@L = x in y"]
  result: "Bool@L -[?]->@L Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-857ad6f07cbd"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@H Bool@L) => fun@L [?] (y : (Bool@? -[?]->@H Bool@L) -[?]->@L Bool@L) => y x"]
  result: "(Bool@? -[?]->@H Bool@L) -[?]->@L ((Bool@? -[?]->@H Bool@L) -[?]->@L Bool@L) -[?]->@L Bool@L"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1809d204833f"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H -[?]->@H Bool@H -[?]->@L Bool@?) => fun@L [?] (y : Bool@L -[?]->@H Bool@H -[?]->@? Bool@L) => if true@L then x else y"]
  result: "(Bool@H -[?]->@H Bool@H -[?]->@L Bool@?) -[?]->@L (Bool@L -[?]->@H Bool@H -[?]->@? Bool@L) -[?]->@L Bool@L -[?]->@H Bool@H -[?]->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-a7e893e032bb"
  op: "run"
  args: ["(fun@? [?] (y : Bool@H) => y) true@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-daa277b73f11"
  op: "run"
  args: ["(fun@L [?] (y : Bool@L) => fun@L [?] (x : Bool@H) => y) false@L false@H"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-94f5e0f310cc"
  op: "run"
  args: ["(let f : Bool@? = false@H in fun@? [?] (y : Bool@H) => fun@H [?] (x : Bool@H) => fun@H [?] (f : Bool@H) => y) (true@H :: Bool@?)"]
  result: {type: "Bool@H -[?]->@H Bool@H -[?]->@H Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4a8d790369c8"
  op: "run"
  args: ["(if false@? :: Bool@L then false@? else false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-f2725f2d3fa6"
  op: "run"
  args: ["(fun@L [?] (y : Bool@L -[?]->@L Bool@H) => let f : Bool@L = false@L in (fun@H [?] (f : Bool@H) => f) f) (fun@L [?] (f : Bool@?) => f)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rlet", "Rg", "Rprot"]
- id: "run-e45feb809e00"
  op: "run"
  args: ["((if true@L then fun@? [?] (x : (Bool@? -[?]->@H Bool@L) -[?]->@? Bool@H) => false@L else fun@H [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@H Bool@H) => false@?) :: ((Bool@H -[?]->@? Bool@L) -[?]->@? Bool@H) -[?]->@? Bool@L) (fun@L [?] (y : Bool@H -[?]->@? Bool@?) => false@H)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "typecheck-69425f68e6c5"
  op: "typecheck"
  args: ["true@? || (false@H :: Bool@L) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-8a07f57e75b1"
  op: "typecheck"
  args: ["(if true@L then fun@L [?] (f : Bool@H) => true@H else fun@? [?] (f : Bool@H) => false@L) :: Bool@H -[?]->@L Bool@L :: Bool@H -[?]->@L Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "run-b2fab7162f4f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-5f070a813cbe"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = r in s := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-bc666852c8eb"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-c3d30dd71f7e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = r in s := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0b7f17060c9a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b8e7c749fae7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-18050024cf51"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := false@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-f7e81c00f96d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-18e3973d1a20"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-b256955e1ba7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-cdd8d369cfef"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-9caaca6259a0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) in s := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-dd5c06618964"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-e522da01d2d9"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rdereferr"]
- id: "run-a9ce7c4981c1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-ee5e286025e7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-e9d9258b52eb"
  op: "run"
  args: ["(let r = ref[Bool@L] (false@L :: Bool@?) :: Ref@?(Bool@?) in r := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fd2e1a8be879"
  op: "run"
  args: ["let r = ref[Bool@L] (false@H :: Bool@?) :: Ref@?(Bool@?) in r := true@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-04b333c98255"
  op: "run"
  args: ["let r = ref[Bool@L] (false@L :: Bool@?) :: Ref@?(Bool@?) in r := false@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run-aa47b1e24778"
  op: "run"
  args: ["(let r = ref[Bool@H] (false@L :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-f23caba01221"
  op: "run"
  args: ["let r = ref[Bool@L] (false@H :: Bool@?) :: Ref@?(Bool@?) in r := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-f3d91aea15dc"
  op: "run"
  args: ["(let r = ref[Bool@H] (false@H :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-026a1c5e242c"
  op: "run"
  args: ["(let r = ref[Bool@H] (true@L :: Bool@?) :: Ref@?(Bool@?) in r := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-c4eb245b5ac1"
  op: "run"
  args: ["(let r = ref[Bool@H] (true@H :: Bool@?) :: Ref@?(Bool@?) in r := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7fe49734965f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let x = !r in r := true@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-960f2fdb0b3e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = !r in r := true@L :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-096d27f14345"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r in r := true@H :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-7942ff2d8d81"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = !r in r := true@H :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-03f9baeaee8e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r :: Bool@L in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-22828f4b379d"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in let x = !r :: Bool@L in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-768c845b0312"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r :: Bool@H in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-e99e7f53a1a8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = !r :: Bool@H in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-ff4f21dc7f5e"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-e74ea2957d1c"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let r = ref[Bool@?] x in r := true@L :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-dcd0a3a2efce"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let r = ref[Bool@?] x in r := false@H :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-70096b12b8c3"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let r = ref[Bool@?] x in r := false@H :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-b7ef843b017e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@L :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-d79f482764b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@L :: Bool@?; !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-68a97086e2e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@H :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-6c795c74eee0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@H :: Bool@?; !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-6c5553d608d6"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@L :: Bool@?) in let s = new (true@L :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-0a7d4eb5b706"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (false@H :: Bool@?) in let s = new (true@L :: Bool@?) in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-ceb67c283364"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@?) in let s = new (true@H :: Bool@?) in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-b1735b868347"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@H :: Bool@?) in let s = new (false@H :: Bool@?) in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-3b74bd439ba1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-75747366e530"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-01b410632be2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-e4568d7b57f3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-5ec01cb38e0b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@?); set (false@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1e82a8ac2dc1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@?); set (true@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-ceb19af996d0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@H :: Bool@?); set (false@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-ce9296c4d42f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@L :: Bool@?); set (true@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-fa79bca6d8cd"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@H :: Bool@?); set (true@L :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5c82a7f81f61"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-24a6b3139d4f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (false@H :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9b4d3842c11e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@H :: Bool@?); set (true@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-ada2e1bfd87c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-103fbfb2e3b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-45381a579ff5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@H :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1e2dd9a46302"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@H :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-faa9cea4bfb6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let unused = r := true@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-e30fbe2c7398"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := false@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-3cae87506783"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let unused = r := false@H :: Bool@? in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-58208bc3aaea"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := false@H :: Bool@? in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fc59a5c1198a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-7f7685e9d270"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let x = (r := !r ==> (true@L :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-3e4fb1355d86"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = (r := !r ==> (true@H :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-2570fcb9f4be"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let x = (r := !r ==> (true@H :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-313d990bc6a3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@L :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-a37bc9d4c0c7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := true@L :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-3e693611e540"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@H :: Bool@?; true@L) && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-4841ba54364b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (r := false@H :: Bool@?; true@L) && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-9fd655b09399"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !r ==> (r := false@L :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-981d2733f2f5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in !r ==> (r := false@L :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-1b10abb86d87"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !r ==> (r := true@H :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-44a4f5bd00de"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in !r ==> (r := false@H :: Bool@?; false@L)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-d4cb7af5d4eb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in false@L && (r := false@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-4e4730092331"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in false@L && (r := true@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-e5cbfc540722"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in false@L && (r := true@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-7994aff190f7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in false@L && (r := true@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-6298f55e4155"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-a7f70ba01144"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := false@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-dfa3a49e7e92"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := false@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-97653f4102cd"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (r := false@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-8e2501822737"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@L :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1b0ee6f9a245"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (r := true@L :: Bool@?; r) := !r; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-703fd494c44e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0282d3c5dfd8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-aa58aeaa7e28"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then r else r) := (r := true@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-5bd071020ff5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then r else r) := (r := false@L :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-a7cf94b417e8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@H :: Bool@? then r else r) := (r := false@L :: Bool@?; true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rupgrade"]
- id: "run-de0e768bceef"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then r else r) := (r := true@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-580d0c9767af"
  op: "run"
  args: ["let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r else r) := (r := true@L :: Bool@?; true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rupgrade"]
- id: "run-16c9124589b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d2e564d878b5"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@H :: Bool@? then r else r) := (r := true@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-cfa1e6f8cec1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-c19e6aa17e18"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@? then r := true@L :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-1d91554b032f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@L :: Bool@? then r := false@L :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-99c0c1abcfeb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if true@H :: Bool@? then r := false@L :: Bool@? else unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-b1b454b800d4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@L :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-ea9b4484218c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r := false@L :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-d0a2012df15d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@L :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-fee8f92c37a5"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if true@H :: Bool@? then r := true@H :: Bool@? else unit@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-2070b670f213"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-ccd157dfc31a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-102a68543ed3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@L :: Bool@? then unit@L else r := true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-ec98438f49d8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if false@H :: Bool@? then unit@L else r := true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-ee733d59825c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then unit@L else r := true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-0af208584140"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-9061d338f378"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-f7d24ed265b3"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-0fc84d5051a0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-31c086a46e04"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@L :: Bool@? then if true@L :: Bool@? then r := true@L else r := false@L else if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-6a5e28fd5659"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@L :: Bool@? then if false@L :: Bool@? then r := true@L else r := false@L else if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-5efa5b0090b8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if true@H :: Bool@? then if false@L :: Bool@? then r := true@L else r := false@L else if false@L :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rupgrade"]
- id: "run-4c58a76e083e"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@? then if true@H :: Bool@? then r := true@L else r := false@L else if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-52017eefc3fa"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then if false@L :: Bool@? then r := true@L else r := false@L else if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-d65e29fcffa6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@L :: Bool@? then if true@H :: Bool@? then r := true@L else r := false@L else if true@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-66979fc396f3"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if true@H :: Bool@? then if false@H :: Bool@? then r := true@L else r := false@L else if false@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rupgrade"]
- id: "run-f2384b08be3a"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@H :: Bool@? then if true@H :: Bool@? then r := true@L else r := false@L else if true@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-49a59b13269c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-590be9be8767"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@L :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-7c26d3822ee6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@H :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-33fce29baf3d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-7c6b019d35f4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if true@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-98484a1a9e48"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@L :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-5095713e5b9b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if true@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-ae97350f61b2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@H :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-e184669a7c8f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if false@L :: Bool@? then r else r) := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-bfccf12d7937"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then r else r) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-399f78f25f3a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if true@H :: Bool@? then r else r) := false@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-d3103fc09b25"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@L :: Bool@? then r else r) := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-180331dc996b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then r else r) := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-3e224b1894db"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then r else r) := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-0b32e8d29eb6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in (if true@H :: Bool@? then r else r) := false@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-e492b7276fd2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then r else r) := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-970308b700bc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-f8524d0a0061"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-ec48ba9a62da"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in r :: Ref@H(Bool@?) :: Ref@?(Bool@?) := true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rupgrade"]
- id: "run-cac59bf6ca81"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in r :: Ref@H(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a0fc767aba04"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-31e42de24358"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-12b99369d6e8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if true@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassignerr"]
- id: "run-fa2675aeca61"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in (if false@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-ff7e0ab117c5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@H :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in (if true@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassignerr"]
- id: "run-276cd2f01585"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in (if true@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-b765ffc36815"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in (if true@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-b4654b4b0dbf"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in (if true@H :: Bool@? then s := true@L else s := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-c30123d8cf05"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-d584ba42c87d"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (if false@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassignerr"]
- id: "run-64f8a2ddc190"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-e2e6727118ef"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-4dc87bee1adf"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !(if false@L :: Bool@? then r else r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-d1cc2b4c44b7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !(if false@L :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-80bb4b664b37"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !(if true@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-ebac65315c1e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !(if true@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-de73224e9cf7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] true@L in (if false@L :: Bool@? then s := !r else s := !r); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-71fa9ce42467"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] true@L in (if false@L :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-76e3ab2e3cbb"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] true@L in (if true@H :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-7c95846d0f45"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] true@H in (if true@L :: Bool@? then s := !r else s := !r); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot"]
- id: "run-3c386d01d0b8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@H :: Bool@?) in let s = ref[Bool@?] true@L in (if true@H :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-7371f7c2ec6a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = ref[Bool@?] true@H in (if false@L :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-515abbb2a3c0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] true@H in (if false@H :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-fddc12ffdd7e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] true@H in (if false@H :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-43ee24c11ead"
  op: "run"
  args: ["!(if false@L :: Bool@? then ref[Bool@?] (true@L :: Bool@?) else ref[Bool@?] (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-c8c9e969c027"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (true@L :: Bool@?) else ref[Bool@?] (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-c3c42bf14bc5"
  op: "run"
  args: ["!(if false@L :: Bool@? then ref[Bool@?] (false@H :: Bool@?) else ref[Bool@?] (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-3793b833dc3c"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (true@L :: Bool@?) else ref[Bool@?] (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-a706b169b56c"
  op: "run"
  args: ["!(if false@H :: Bool@? then ref[Bool@?] (true@H :: Bool@?) else ref[Bool@?] (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-158d8c130d8b"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (true@L :: Bool@?) else ref[Bool@?] (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-fe71e375ccff"
  op: "run"
  args: ["!(if false@L :: Bool@? then ref[Bool@?] (true@H :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-1f4863d8957b"
  op: "run"
  args: ["!(if false@H :: Bool@? then ref[Bool@?] (false@H :: Bool@?) else ref[Bool@?] (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-d9f19c8dd2ca"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@L] true@L) else !(ref[Bool@L] false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-9fe90eacacef"
  op: "run"
  args: ["if false@H :: Bool@? then !(ref[Bool@L] true@L) else !(ref[Bool@L] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-5e73581c9536"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-cd9118278da9"
  op: "run"
  args: ["(if false@H :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot"]
- id: "run-96056422fa2c"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-a2500a5bfcdf"
  op: "run"
  args: ["(let r = if false@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-e9245adab558"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-f5940444cd64"
  op: "run"
  args: ["(let r = if false@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-d6f71bb2a1ef"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-f670f0b944da"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-7ad582772be3"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@H [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8598db36b1c7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@H [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-a700bf857b3f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-0fa96947dd00"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-0db204f3e7ea"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@H [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-aaee7cb1b100"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@H [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-275355486109"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-4576673ff6f1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-e086238feccb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f true@L else f false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rupgrade"]
- id: "run-f45c769f6793"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@H :: Bool@? then f true@L else f false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-3ddfcd0ae1f0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-662b824350c3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-67e4f6aaca7c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@H :: Bool@? then f else f) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-04629ccc1ab4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f else f) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-6f7b529a9fee"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-80a9441afc36"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-88ccee6d5877"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-1cd56ceef85a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-96de8bcfa5bd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-22f00ffa7c0d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-e1752ccd4d6d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8bbbdcfc1305"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@?) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-058c2f2894c0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-54a87e8d40fc"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-23980b002efd"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-38a2322bc046"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2b1c0eef1050"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in if true@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-6ddb9d37f01f"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => x in if true@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapperr"]
- id: "run-52095cea8f15"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-d339a47dec9a"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if true@H :: Bool@? then f true@L else f false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-fb89c5c46385"
  op: "run"
  args: ["(let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run-6a850b1290c0"
  op: "run"
  args: ["let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapperr"]
- id: "run-8b3bc70bc08f"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot"]
- id: "run-58c9f26fbbca"
  op: "run"
  args: ["(let f = (fun@L [H] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@H :: Bool@? then f true@L else f false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run-a7e9ae7ffb58"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@L :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-6577ab24a30d"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@H :: Bool@? then f else f) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-ef69a577146d"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[H]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@L :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-f4c7fbb9143f"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[H]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@H :: Bool@? then f else f) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run-e32a16149b76"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-4db737da7f39"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rupgrade"]
- id: "run-88c137373519"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-5a2fca39dffe"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-f635a8609716"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-41501d111391"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-bb6bf3e275e8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-48a093aa37ce"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-927763aa9803"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in k := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-4f3c2079836a"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in k := (fun@L [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-40c77baa7f6f"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in k := (fun@L [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-fcdcf1400315"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-5373131e5070"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in k := (fun@L [?] (x : Bool@?) => x); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-a054be714275"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-1dfe0ad85044"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-912e6a14ea0d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-07cd9cf32f2d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if true@L :: Bool@? then k := !k else k := !k); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-0792eda1cd15"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@H :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-3ec416c6ca44"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if true@L :: Bool@? then k := !k else k := !k); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-521ef55319bf"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if true@L :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-a74c54ad640f"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@H :: Bool@? then k := !k else k := !k); !k (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-883e590e6c29"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-fee402e0bc30"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if false@L :: Bool@? then k := !k else k := !k); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-e9cd94421da9"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@H [?] (x : Bool@?) => x) in (if false@H :: Bool@? then k := !k else k := !k); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-84c55db83c09"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-efbab0a180f1"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapperr"]
- id: "run-eade1e968aea"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-88167cfadbc9"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-9371c65bbf9b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-89f3db2018a5"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@H :: Bool@?); !k (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-962366f832ad"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@L :: Bool@?); !k (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-358259f3fc54"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@H :: Bool@?); !k (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-d2ef22d1279b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-41a7bf0610b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-bfc4aca33459"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-94426df2f6e2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@H :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fc535d22e7e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-619a0edfe75b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-2fa32129d5dd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@H :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-f3ecf30ed6a4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let s = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0e0d94465dde"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-0ebc503fdb29"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := false@L :: Bool@?; !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-e4e5089a97e2"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rupgrade"]
- id: "run-50feee2884c3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := false@H :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-189112b09d24"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-d7a3c337513d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := false@H :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-7b9279f894d6"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@H :: Bool@? then r else r) in !h := true@H :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rupgrade"]
- id: "run-ceeb20621320"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@H :: Bool@? then r else r) in !h := true@H :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-620322f3c4f9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-30db654a8a87"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := false@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-cd6eb3b5b7a9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-328b0016059a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-98bc67bc4bf2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-03ce2898c4d1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-2811be6b3066"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-e731c6ae6bf7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-29d3bdf170de"
  op: "run"
  args: ["(let u = ref[Unit@?] (if false@L :: Bool@? then unit@L else unit@L) in !u) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-false", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-6e6ad9a52cea"
  op: "run"
  args: ["(let u = ref[Unit@?] (if false@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-false", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-0145fb13f420"
  op: "run"
  args: ["(let u = ref[Unit@?] (if false@L :: Bool@? then unit@L else unit@H) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-false", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-9ec9fb93ee66"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@H) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-7285a678929b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-11470edbf722"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-14daafd36b15"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in if false@H :: Bool@? then r := true@L else r := false@L"]
  result: {type: "Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-6a48347c6e36"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in if false@H :: Bool@? then r := true@L else r := false@L) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-5046ad10cf8f"
  op: "run"
  args: ["(if true@L :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@L] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@L)"]
  result: {type: "Ref@L(Bool@L)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-33988fd528c2"
  op: "run"
  args: ["if false@H :: Bool@? then ref[Bool@L] (true@L :: Bool@?) else ref[Bool@L] (false@L :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-1f684103de44"
  op: "run"
  args: ["(if false@L :: Bool@? then ref[Bool@L] (true@H :: Bool@?) else ref[Bool@L] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@L)"]
  result: {type: "Ref@L(Bool@L)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rref", "Rprot"]
- id: "run-1bee26569ad8"
  op: "run"
  args: ["if false@L :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@L] (false@H :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-2d7e7efa2834"
  op: "run"
  args: ["if false@H :: Bool@? then ref[Bool@L] (false@H :: Bool@?) else ref[Bool@L] (true@L :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-601f2d19d5b7"
  op: "run"
  args: ["if true@H :: Bool@? then ref[Bool@L] (true@L :: Bool@?) else ref[Bool@L] (true@H :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rreferr"]
- id: "run-938cbadb7634"
  op: "run"
  args: ["if false@L :: Bool@? then ref[Bool@L] (false@H :: Bool@?) else ref[Bool@L] (true@H :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-59528932c09b"
  op: "run"
  args: ["(if true@L :: Bool@? then ref[Bool@H] (false@L :: Bool@?) else ref[Bool@H] (false@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@H)"]
  result: {type: "Ref@L(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-1bfad7486a1f"
  op: "run"
  args: ["if false@H :: Bool@? then ref[Bool@L] (true@H :: Bool@?) else ref[Bool@L] (true@H :: Bool@?)"]
  result: {type: "Ref@?(Bool@L)", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-da2fe7d32698"
  op: "run"
  args: ["(if false@H :: Bool@? then ref[Bool@H] (true@L :: Bool@?) else ref[Bool@H] (true@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@H(Bool@H)"]
  result: {type: "Ref@H(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rref", "Rprot"]
- id: "run-5f38bf83e7c0"
  op: "run"
  args: ["(if true@L :: Bool@? then ref[Bool@H] (false@H :: Bool@?) else ref[Bool@H] (true@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@H)"]
  result: {type: "Ref@L(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-47ebf6b5b177"
  op: "run"
  args: ["(if false@L :: Bool@? then ref[Bool@H] (true@L :: Bool@?) else ref[Bool@H] (true@H :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@H)"]
  result: {type: "Ref@L(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-false", "Rref", "Rprot"]
- id: "run-5761706ed38b"
  op: "run"
  args: ["(if true@H :: Bool@? then ref[Bool@H] (false@H :: Bool@?) else ref[Bool@H] (true@L :: Bool@?)) :: Ref@?(Bool@?) :: Ref@H(Bool@H)"]
  result: {type: "Ref@H(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-bed37778c9a0"
  op: "run"
  args: ["(if true@H :: Bool@? then ref[Bool@H] (false@L :: Bool@?) else ref[Bool@H] (false@H :: Bool@?)) :: Ref@?(Bool@?) :: Ref@H(Bool@H)"]
  result: {type: "Ref@H(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-7b2316f3dccd"
  op: "run"
  args: ["(if true@L :: Bool@? then ref[Bool@H] (false@H :: Bool@?) else ref[Bool@H] (false@H :: Bool@?)) :: Ref@?(Bool@?) :: Ref@L(Bool@H)"]
  result: {type: "Ref@L(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-5b3a3fd3b122"
  op: "run"
  args: ["(if true@H :: Bool@? then ref[Bool@H] (false@H :: Bool@?) else ref[Bool@H] (false@H :: Bool@?)) :: Ref@?(Bool@?) :: Ref@H(Bool@H)"]
  result: {type: "Ref@H(Bool@H)", outcome: "reference"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Rg", "Rif-true", "Rref", "Rprot"]
- id: "run-e857094c13a1"
  op: "run"
  args: ["((if true@L :: Bool@? then ref[Bool@L] true@L else ref[Bool@L] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rlet"]
- id: "run-488fff563d3c"
  op: "run"
  args: ["(if false@H :: Bool@? then ref[Bool@L] true@L else ref[Bool@L] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rreferr"]
- id: "run-12b156eea2c9"
  op: "run"
  args: ["((if true@L :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rlet"]
- id: "run-d2cbc91e9f32"
  op: "run"
  args: ["((if false@H :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-0484e3d21c19"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := true@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-7b3329f6e2f4"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := true@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-4b6c7fc7a8ce"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in r := false@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-7b9d1f51e4c8"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in r := false@H :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-778237ea44a4"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@L)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapp", "Rprot"]
- id: "run-b6d07b3bfcf2"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@L)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@H] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-f7eefa748224"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@H)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-ffc39f090519"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@H)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@H] true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapp", "Rprot"]
- id: "run-f4cea1618fd8"
  op: "run"
  args: ["(fun@L [L] (r : Ref@L(Bool@?)) => if true@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@L(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@L(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-1b8e5a330a25"
  op: "run"
  args: ["(fun@L [L] (r : Ref@L(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@L(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@L(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-5c8bedf0b2e5"
  op: "run"
  args: ["(fun@L [H] (r : Ref@L(Bool@?)) => if false@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@L(Bool@L) -[H]->@L Unit@L"]
  result: {type: "Ref@L(Bool@L) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-fd27ed31079e"
  op: "run"
  args: ["(fun@L [L] (r : Ref@H(Bool@?)) => if false@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-6cad5895f502"
  op: "run"
  args: ["(fun@L [H] (r : Ref@L(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@L(Bool@L) -[H]->@L Unit@L"]
  result: {type: "Ref@L(Bool@L) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-d21a916b7197"
  op: "run"
  args: ["(fun@L [L] (r : Ref@H(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-59f06be85024"
  op: "run"
  args: ["(fun@L [H] (r : Ref@H(Bool@?)) => if true@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[H]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-f72c23e4de6b"
  op: "run"
  args: ["(fun@L [H] (r : Ref@H(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[H]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-9957b7e4936a"
  op: "run"
  args: ["(true@L :: Bool@? :: Bool@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-373857053fbe"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-01808f318c78"
  op: "run"
  args: ["(false@L :: Bool@? :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-90fad8c0984d"
  op: "run"
  args: ["(false@H :: Bool@? :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-8ffd6665b45d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r :: Bool@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-895a736e3c13"
  op: "run"
  args: ["let r = ref[Bool@?] (true@H :: Bool@?) in !r :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-c0a7567fc0b2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-789c00e896d8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !r :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-79aca96955a1"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@L :: Bool@?; !(r :: Ref@?(Bool@L) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-04960465cc62"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in r := false@H :: Bool@?; !(r :: Ref@?(Bool@L) :: Ref@?(Bool@?)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rdereferr"]
- id: "run-0a460cb7f9fe"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@L :: Bool@?; !(r :: Ref@?(Bool@H) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-4b82cafd1cfb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := true@H :: Bool@?; !(r :: Ref@?(Bool@H) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-98c98ad50476"
  op: "run"
  args: ["(let x = false@L :: Bool@? in (if true@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-48d5088049cd"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-b9a702fe59f7"
  op: "run"
  args: ["(let x = false@L :: Bool@? in (if true@H :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-bdf25f8d5047"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (if false@H :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-d82ba261cede"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if true@L :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rref", "Rprot", "Rassign"]
- id: "run-70abf8729638"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@H :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-0fcf1f5557de"
  op: "run"
  args: ["(let u = if false@L :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-72898b505fa5"
  op: "run"
  args: ["(let u = if true@H :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-7c89b8a99524"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@L :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-3a0e6aa818b3"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@H :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-1bb02922b33c"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-1f986f4dcf60"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@H :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-f4e042030566"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-8a73ea6b65a2"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@H :: Bool@?)); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-8835a288fb54"
  op: "run"
  args: ["(let _ = false@L :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-f526e1561597"
  op: "run"
  args: ["(let _ = false@H :: Bool@? in unit@L; _) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-f514f3911d92"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9d04fc1ea9bb"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-23658f0952de"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c976b928619d"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3322d6556c9b"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in (f :: Bool@? -[H]->@? Bool@?) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-44543c54b778"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in (f :: Bool@? -[H]->@? Bool@?) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3dccb22177df"
  op: "run"
  args: ["(if true@L :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-13447e1e1415"
  op: "run"
  args: ["(if true@H :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-c1c784912f47"
  op: "run"
  args: ["(if false@L :: Bool@? then fun@L [H] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-d051f6568e9a"
  op: "run"
  args: ["(if true@L :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [H] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-39bb9ab5d2bb"
  op: "run"
  args: ["(if true@H :: Bool@? then fun@L [H] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-dd1cb808d6b2"
  op: "run"
  args: ["(if true@H :: Bool@? then fun@L [L] (x : Bool@?) => x else fun@L [H] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-387c8634d54b"
  op: "run"
  args: ["(if false@L :: Bool@? then fun@L [H] (x : Bool@?) => x else fun@L [H] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-09cf65650b9e"
  op: "run"
  args: ["(if true@H :: Bool@? then fun@L [H] (x : Bool@?) => x else fun@L [H] (x : Bool@?) => x) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-189082b54169"
  op: "run"
  args: ["!(ref[Bool@? -[L]->@? Bool@?] (fun@L [L] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-da222fde3d34"
  op: "run"
  args: ["!(ref[Bool@? -[L]->@? Bool@?] (fun@L [H] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-0e977a380ab9"
  op: "run"
  args: ["!(ref[Bool@? -[H]->@? Bool@?] (fun@L [H] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-9ae17d6f32fe"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (fun@L [L] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-5d5654a6e6d7"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-eb212e6b0257"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@H) => r := x) false@H; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-0d31687a35a1"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in let s = r :: Ref@L(Bool@L) in s := false@L; !s) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-0f53306c3a98"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in let s = r :: Ref@L(Bool@H) in s := false@L; !s) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-9b9b5b6e95dd"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in let s = r :: Ref@H(Bool@H) in s := false@L; !s) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-d9889122eb25"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-0458e1aa512e"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-7e0701081eeb"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@H then r := false@L else unit@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-a41bc0a93068"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (fun@L [L] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-136e9a5a1165"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-8a5f6a600bb9"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@H [H] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-a89804a71562"
  op: "run"
  args: ["(let r = ref[Bool@L -[?]->@? Bool@L] (fun@L [?] (x : Bool@L) => x) in r := (fun@L [?] (x : Bool@?) => false@L :: Bool@?); !r true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-f997c7b4b459"
  op: "run"
  args: ["let r = ref[Bool@L -[?]->@? Bool@L] (fun@L [?] (x : Bool@L) => x) in r := (fun@L [?] (x : Bool@?) => true@H :: Bool@?); !r true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rgerr"]
- id: "run-c5c53ea38d1b"
  op: "run"
  args: ["(let r = ref[Bool@L -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => false@L :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-406db4df0e3a"
  op: "run"
  args: ["(let r = ref[Bool@L -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => true@H :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-ca5b00b769f1"
  op: "run"
  args: ["(let r = ref[Bool@H -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => false@L :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-172ff0e5288c"
  op: "run"
  args: ["(let r = ref[Bool@H -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => true@H :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-877696321ee1"
  op: "run"
  args: ["(let x = false@L :: Bool@? in (let x = true@L :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-fec03021ad79"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (let x = false@L :: Bool@? in unit@L); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-52e0702aeff9"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (let x = true@H :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-a49bce5dd063"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (let x = false@H :: Bool@? in unit@L); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-41185a74177d"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@L :: Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9f3e1b3ec504"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (true@L :: Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f4b5050879a6"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (false@H :: Bool@?) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5981c51e3d47"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@L :: Bool@?) (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7642ac6e2d84"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@H :: Bool@?) (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8db63d644cfc"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (false@L :: Bool@?) (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-28e09be36817"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@H :: Bool@?) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-42751e8fa2bc"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@H :: Bool@?) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-6d7d5bf9e2f0"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1e73fecb9d0a"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-73c88c4fda5a"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@H :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5d4cae7daf85"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-216fa8a13c92"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-521ad1d98339"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9d18f1367cb0"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@H :: Bool@?) in a (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-62944f73d224"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (false@H :: Bool@?) in a (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1d5c50e2db60"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-82310d42bd40"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0c664a76b833"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ea4efc305742"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-aa4320452271"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8158ba052156"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d935e7d1a4c7"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (false@H :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2225b543cfd1"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e70b9fcce3a1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3321e71bfdbf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-df8b9e36804e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-373faf7a14cd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-882258cad393"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-56579e1cde01"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@H :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0f9caff24d03"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (true@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5df9cfc9a5e1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in let b = f (true@H :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-46d4a21c7e63"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-5b55380c3901"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0d554322f3ae"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-c1c24464e01b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (false@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0ef748e04ddc"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5debcacb9918"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-2666455c37c8"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2f78e0435e72"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-186b8a5fde28"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-1b6ac2cf41c0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0d8be39496bf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-28fce28487c2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (false@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-cdf2d475ece2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-733e34da30e7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9bf39bca87a5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-cb7759bb34d8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-c2684c94150a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-eac9b8863377"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-b454b1c06aa8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-28d4c10369d9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-ef1a6a0e0361"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c3ee50bf2992"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (false@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c5f38bd5c49f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-3d5840974cbf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@H :: Bool@? in let a = f (true@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c25f40cef4e1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (false@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-307e02de1e16"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-0e82b1b71fb4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-91531c2e0b7c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-2a53d3e003e8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2dcbc52b816f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d5a8e46bf87f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-eb309acb6ee1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-dc016e7313ba"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-67888219d69f"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y = x :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-5af74db0bd42"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-07f712587e7a"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x :: Bool@H in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-e4914ffa4f56"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-32b478ea324d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-e60760a54715"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-e9ff9d756cfa"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-f57b76bd13f6"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-599f8d8e9ea0"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-e25049002f6f"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-06af39f28ecf"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-526db301e45d"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-36d0084bdd08"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-cd054f480ac6"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-442a2165d4e0"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (false@H :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-e1308c8e3047"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-b660384e7b4d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-07a2c77f6488"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-4c5ca118857b"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-7001c410b786"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-3c374f1dee7b"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f7b57c08f11c"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c7d2a28bfa2c"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-5c92992af269"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@L) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-8cb918569faa"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y = (fun@L [?] (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-a2076094400b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-d70214e4d8d9"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L [?] (z : Bool@H) => z) x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-d4b55bc12fcd"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-4825a6a792bf"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-151d50760077"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-17851ac852dc"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-b69fcaa15d6c"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@L :: Bool@? then t true@L else t false@L in t (false@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-61260e684dfa"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (false@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-2ab7d5422162"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e66ca52eb557"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-501b099ba16f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-99f1325ebf87"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-742600246fd2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@L in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-dbfea26c5514"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3dd5fa0735ab"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@H in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3d7a53675b13"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@H in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ec62ba91dd97"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d33588d87029"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-300b094ec8eb"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ed6dccb87fbe"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-61211118035c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e89379cb0407"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-2d0f171f1796"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-faafb5cefa51"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-70c9070b1ad7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-cd7a60970ed2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-3dad48eb7b57"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-c4e123f8205f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-aa9d79548822"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-fae3844e26b8"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-a5c2e0ad8678"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-b11cd043e00e"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-502c09dc5b4a"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-2f70521b2e66"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@L :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-4e9ea448c790"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-1e67001f026c"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a760bd563142"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3fba2284884e"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7a42ac92d403"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-662ef300459a"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-645e3b18b41b"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-25b602d87079"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-558536a832b9"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9d04da1cb526"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-bef3407555a4"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-bf6c0f63e8b4"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-096349412f4a"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-37e161185734"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-71ca9df24b0f"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1ff408625b11"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ea3ab7c4dfff"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-084110bd66ac"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-646863f34a67"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-cd6252600374"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-a4d285ae9fcc"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9494ac30de6a"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b2d8ce104fa2"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@L) => x) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3fa2e9523493"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@L) => x) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-349cc8f7bd33"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2e1b4603380f"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-72fd94925d74"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?))) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-72bb259c4300"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-5c8d74861f51"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?))) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-55b8bc221b04"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?))) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-84965d29c6ea"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-24cf31de3ede"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-cd7a61378ebc"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4e89c7c124a5"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8fc4567f4b35"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@?) && g (false@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-4d11892cd2b7"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (true@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ebab668ec92a"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@H :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ba756ed83207"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@H :: Bool@?) && g (false@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-eeb13037f737"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-74ef72d541c7"
  op: "run"
  args: ["let unused = true@H :: Bool@? :: Bool@L in false@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-9e56c0aed21b"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-0d06718a15a0"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-f0eda5d2867f"
  op: "run"
  args: ["let unused = true@H :: Bool@? :: Bool@L in false@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-fecf2c932471"
  op: "run"
  args: ["(let unused = true@H :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-b914ee21c8e8"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@H in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-ba12ef1f8eb6"
  op: "run"
  args: ["(let unused = false@H :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-703e52cc5065"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => true@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e386a753d2ff"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => true@L :: Bool@?) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-c417acac6ab1"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => true@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-accdc73f2095"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => false@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c37a562252a0"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => false@H :: Bool@?) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-e2dd0910db40"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@L :: Bool@?) (true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a2a42a30597c"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-83c3cb1dfb8f"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => true@H :: Bool@?) (true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e8c62bdd5785"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@? :: Bool@L in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-ee0d6d87a35f"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@H :: Bool@? :: Bool@L in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-8252b8369cb1"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-a1e898baee5b"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@H in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-7e758e011647"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@H :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-0551233a9be5"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@H :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-5506429f11a6"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-eede585db54b"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@H :: Bool@? :: Bool@H in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-76fe6cda0112"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-8c96a6df134d"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-d34578736cfb"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-298cd384acb4"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = let x = false@H :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-53828fffe017"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-7afe451eec73"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-80e2c6944c86"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-6c3c41388a92"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-97fc956b26fa"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-bf75e2cbb1bd"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-03750d41adbc"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-63634139bff0"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-3661c9317ab1"
  op: "run"
  args: ["(let Value = true@L :: Bool@? in let value = true@L :: Bool@? in Value) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-4151210572cb"
  op: "run"
  args: ["(let \"x y\" = true@H :: Bool@? in let x_y = true@L :: Bool@? in \"x y\") :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-f25e1653a49e"
  op: "run"
  args: ["(let \"x y\" = false@L :: Bool@? in let x_y = false@H :: Bool@? in \"x y\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-5322d76a314f"
  op: "run"
  args: ["(let Value = true@H :: Bool@? in let value = false@H :: Bool@? in Value) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-69cbd0e67cdb"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (true@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-66193b600bab"
  op: "run"
  args: ["(fun@L [?] (__proto__ : Bool@?) => fun@L [?] (constructor : Bool@?) => __proto__) (false@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f2c5e2436ce4"
  op: "run"
  args: ["(fun@L [?] (constructor : Bool@?) => fun@L [?] (__proto__ : Bool@?) => constructor) (true@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f7aeff8e3818"
  op: "run"
  args: ["(fun@L [?] (toString : Bool@?) => fun@L [?] (hasOwnProperty : Bool@?) => toString) (false@H :: Bool@?) (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8764984ee71f"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-4fc926c9c0c4"
  op: "run"
  args: ["(let x = true@H :: Bool@? in x ==> x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-1b68becd9e9c"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-f22ae3aceb62"
  op: "run"
  args: ["(let x = false@H :: Bool@? in x || x && x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-74ac9677132e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-0956d05da0de"
  op: "run"
  args: ["(let x = true@H :: Bool@? in if x then x else x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-b137f5ddddcf"
  op: "run"
  args: ["(false@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d15b4f59f761"
  op: "run"
  args: ["(true@H :: Bool@?) && false@L || true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b797c785dc73"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@L) => f y) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a292c7d5199c"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@L) => f y) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rgerr"]
- id: "run-edb84011f733"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@H) => f y) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-80aef1c8c43e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@H) => f y) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c2468dc4d6bf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-6bee1253c191"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-9f764bf96239"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-193ce945c9f7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if true@H :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-4bdf6afff57d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-a6b9a9df6bd4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@L :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-8fce56ce42bd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@L [?] (y : Bool@?) => f y in (if false@H :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-d39140979f8e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@H :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-1a62cf4e9ff9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (false@H :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-f99ffdb50d0c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if true@H :: Bool@? then g else f) (g (false@H :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-06763ebde94a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-127e78f8daf1"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y : Bool@L = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-b4a081969a28"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-d4de5e83f54f"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-1c4aaabaf196"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in y) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-df73e450bad0"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y : Bool@L = x in y"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-73724a68177a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-9814460b6c07"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-5802f7abab39"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let x : Bool@? = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-5111d8ee3ebb"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-38c1ba146084"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let x : Bool@? = x && (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-0037ea8bdabe"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-2c1c2f0f7960"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@?) true@L true@L (true@L :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-a663775ad97a"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@H :: Bool@?) true@L true@L (true@L :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-63e00835ce89"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (true@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8eb22d1c3de4"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@H :: Bool@?) true@L true@L (false@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-cc763d89e66e"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-c75713770e76"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@H :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-1501756e0230"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-79681328f348"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-a2302d9259a2"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@H :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-588f4e8fb76a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if false@H :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-3ea831d037fe"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); r := !r) else ((if true@L then unit@L else unit@L); r := !r)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-c021b163a620"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@H :: Bool@? then ((if true@L then unit@L else unit@L); r := !r) else ((if true@L then unit@L else unit@L); r := !r)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rderef", "Rupgrade"]
- id: "run-9d3512f7d51c"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if true@L :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign"]
- id: "run-85aaf30477a1"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if true@H :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassignerr"]
- id: "run-f746396c0ea7"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-false", "Rif-true", "Rprot", "Rassign"]
- id: "run-ea50b380f2c5"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if false@H :: Bool@? then ((if true@L then unit@L else unit@L); r := false@L) else ((if true@L then unit@L else unit@L); r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-false", "Rif-true", "Rprot", "Rassign"]
- id: "run-ac21669e7234"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); k := (fun@L [?] (x : Bool@?) => false@L)) else ((if true@L then unit@L else unit@L); k := (fun@L [?] (x : Bool@?) => false@L))); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Sapp", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef", "Rapp"]
- id: "run-75bf7a9d3abb"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if true@H :: Bool@? then ((if true@L then unit@L else unit@L); k := (fun@L [?] (x : Bool@?) => false@L)) else ((if true@L then unit@L else unit@L); k := (fun@L [?] (x : Bool@?) => false@L))); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Sapp", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-98d7498c55b1"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); h := r) else ((if true@L then unit@L else unit@L); h := r)); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-46f72f8a7749"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if true@H :: Bool@? then ((if true@L then unit@L else unit@L); h := r) else ((if true@L then unit@L else unit@L); h := r)); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-4a1a0e459895"
  op: "run"
  args: ["((if true@L :: Bool@? then ((if true@L then unit@L else unit@L); ref[Bool@L] true@L; unit@L) else ((if true@L then unit@L else unit@L); ref[Bool@L] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref"]
- id: "run-2dfe0243f6b8"
  op: "run"
  args: ["(if true@H :: Bool@? then ((if true@L then unit@L else unit@L); ref[Bool@L] true@L; unit@L) else ((if true@L then unit@L else unit@L); ref[Bool@L] true@L; unit@L)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rreferr"]
- id: "run-f19bc751f6bd"
  op: "run"
  args: ["((if true@L :: Bool@? then ((if true@L then unit@L else unit@L); ref[Bool@H] true@L; unit@L) else ((if true@L then unit@L else unit@L); ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref"]
- id: "run-e03024237fb6"
  op: "run"
  args: ["((if true@H :: Bool@? then ((if true@L then unit@L else unit@L); ref[Bool@H] true@L; unit@L) else ((if true@L then unit@L else unit@L); ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref"]
- id: "run-9d3674f6aa55"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (if true@L :: Bool@? then ((if true@L then unit@L else unit@L); f true@L) else ((if true@L then unit@L else unit@L); f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-268601c94bbe"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => unit@L in (if true@H :: Bool@? then ((if true@L then unit@L else unit@L); f true@L) else ((if true@L then unit@L else unit@L); f true@L)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-ac87fe955900"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if false@L :: Bool@? then ((if true@L then unit@L else unit@L); f true@L) else ((if true@L then unit@L else unit@L); f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp"]
- id: "run-481b5949fa6d"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if false@H :: Bool@? then ((if true@L then unit@L else unit@L); f true@L) else ((if true@L then unit@L else unit@L); f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sif", "Sx", "Sapp", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp"]
- id: "run-36e737e56240"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (if false@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-be56dda138ab"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-0f088f43ce71"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rprot", "Rupgrade"]
- id: "run-5095663d0b2c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-b48c8f495114"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if true@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := !r) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := !r)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sderef", "Sassign", "Sseq", "Sif", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-03bbb8241173"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := !r) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := !r)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sderef", "Sassign", "Sseq", "Sif", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rderef", "Rupgrade"]
- id: "run-7da03a977696"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if true@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot", "Rassign"]
- id: "run-90131718188b"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot", "Rassignerr"]
- id: "run-e10944d2fbc4"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if true@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot", "Rassign"]
- id: "run-a3b8948a2e4a"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; r := false@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Slet", "Rref", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot", "Rassign"]
- id: "run-b6d55161d11f"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; k := (fun@L [?] (x : Bool@?) => false@L)) else ((fun@L [?] (u : Unit@?) => u) unit@L; k := (fun@L [?] (x : Bool@?) => false@L))); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-5db20273131b"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; k := (fun@L [?] (x : Bool@?) => false@L)) else ((fun@L [?] (u : Unit@?) => u) unit@L; k := (fun@L [?] (x : Bool@?) => false@L))); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot", "Rupgrade"]
- id: "run-222bf01d7c90"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if true@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; h := r) else ((fun@L [?] (u : Unit@?) => u) unit@L; h := r)); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-eb726113fc11"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if true@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; h := r) else ((fun@L [?] (u : Unit@?) => u) unit@L; h := r)); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rupgrade"]
- id: "run-7f3acacab2b6"
  op: "run"
  args: ["((if true@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@L] true@L; unit@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@L] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sref", "Sseq", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rlet", "Rref"]
- id: "run-bbdceaa176e9"
  op: "run"
  args: ["(if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@L] true@L; unit@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@L] true@L; unit@L)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sref", "Sseq", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rlet", "Rreferr"]
- id: "run-673a142ef269"
  op: "run"
  args: ["((if false@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@H] true@L; unit@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sref", "Sseq", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rlet", "Rref"]
- id: "run-8786d54e6f67"
  op: "run"
  args: ["((if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@H] true@L; unit@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; ref[Bool@H] true@L; unit@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sref", "Sseq", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rlet", "Rref"]
- id: "run-825d3eeba46d"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (if false@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-b3ce28f0fcca"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => unit@L in (if true@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rapperr"]
- id: "run-cabf265b1c24"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if false@L :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-c90520b2678e"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if false@H :: Bool@? then ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L) else ((fun@L [?] (u : Unit@?) => u) unit@L; f true@L)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Sseq", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-0afb7c6f2edb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-83859ebc268b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-0b25c7f30f2a"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@H :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-229be88c36d3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if false@H :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-b4c948228ed1"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if false@L :: Bool@? then let x = true@L in r := !r else let x = true@L in r := !r); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sassign", "Slet", "Sif", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-c26426883681"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@H :: Bool@? then let x = true@L in r := !r else let x = true@L in r := !r); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sassign", "Slet", "Sif", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-1a595ace07aa"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if false@L :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Slet", "Sif", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-513c3dbe0d80"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in (if true@H :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Slet", "Sif", "Sseq", "Rref", "Rg", "Rlet", "Rif-true", "Rassignerr"]
- id: "run-2120253c047b"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if false@L :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Slet", "Sif", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-8c08beb3c3e7"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in (if false@H :: Bool@? then let x = true@L in r := false@L else let x = true@L in r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Slet", "Sif", "Sseq", "Rref", "Rg", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-b65376277b7a"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@L :: Bool@? then let x = true@L in k := (fun@L [?] (x : Bool@?) => false@L) else let x = true@L in k := (fun@L [?] (x : Bool@?) => false@L)); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Slet", "Sif", "Sderef", "Sapp", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef", "Rapp"]
- id: "run-2138784fc4d3"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@H :: Bool@? then let x = true@L in k := (fun@L [?] (x : Bool@?) => false@L) else let x = true@L in k := (fun@L [?] (x : Bool@?) => false@L)); !k true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Slet", "Sif", "Sderef", "Sapp", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rupgrade"]
- id: "run-b3fc4179727b"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if true@L :: Bool@? then let x = true@L in h := r else let x = true@L in h := r); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-2e0bcbf88e54"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in (if true@H :: Bool@? then let x = true@L in h := r else let x = true@L in h := r); !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rupgrade"]
- id: "run-b2cfee0bc6a8"
  op: "run"
  args: ["((if true@L :: Bool@? then let x = true@L in ref[Bool@L] true@L; unit@L else let x = true@L in ref[Bool@L] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rref", "Rprot"]
- id: "run-93e035e4bd02"
  op: "run"
  args: ["(if true@H :: Bool@? then let x = true@L in ref[Bool@L] true@L; unit@L else let x = true@L in ref[Bool@L] true@L; unit@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rreferr"]
- id: "run-54da4995a4a2"
  op: "run"
  args: ["((if true@L :: Bool@? then let x = true@L in ref[Bool@H] true@L; unit@L else let x = true@L in ref[Bool@H] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rref", "Rprot"]
- id: "run-0f59aab83365"
  op: "run"
  args: ["((if true@H :: Bool@? then let x = true@L in ref[Bool@H] true@L; unit@L else let x = true@L in ref[Bool@H] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rlet", "Rref", "Rprot"]
- id: "run-b28798cc97cf"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => unit@L in (if true@L :: Bool@? then let x = true@L in f true@L else let x = true@L in f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Slet", "Sif", "Sseq", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-931fbf1653de"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => unit@L in (if true@H :: Bool@? then let x = true@L in f true@L else let x = true@L in f true@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Slet", "Sif", "Sseq", "Rlet", "Rg", "Rif-true", "Rapperr"]
- id: "run-1a27ec9eec90"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if false@L :: Bool@? then let x = true@L in f true@L else let x = true@L in f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Slet", "Sif", "Sseq", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-a805a63b1246"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => unit@L in (if true@H :: Bool@? then let x = true@L in f true@L else let x = true@L in f true@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sunit", "Sfun", "Sb", "Sasc", "Sx", "Sapp", "Slet", "Sif", "Sseq", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-d703eddb80f8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in ((if false@L :: Bool@? then unit@L else unit@L); r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-160b9ac30efd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in ((if false@L :: Bool@? then unit@L else unit@L); r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-fbc14e493d31"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in ((if true@H :: Bool@? then unit@L else unit@L); r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-c01752ee4cf1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in ((if true@H :: Bool@? then unit@L else unit@L); r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-15a96fd6cacb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((if true@L :: Bool@? then unit@L else unit@L); r := !r); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-e5b1f7bd814b"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((if false@H :: Bool@? then unit@L else unit@L); r := !r); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-382539753a91"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in ((if false@L :: Bool@? then unit@L else unit@L); r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-false", "Rprot", "Rassign"]
- id: "run-9f41b3ad169d"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in ((if true@H :: Bool@? then unit@L else unit@L); r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign"]
- id: "run-1908b23c1b26"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in ((if true@L :: Bool@? then unit@L else unit@L); r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign"]
- id: "run-8e256c49e140"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in ((if true@H :: Bool@? then unit@L else unit@L); r := false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rif-true", "Rprot", "Rassign"]
- id: "run-ed8a623abce0"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in ((if true@L :: Bool@? then unit@L else unit@L); k := (fun@L [?] (x : Bool@?) => false@L)); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Sapp", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef", "Rapp"]
- id: "run-1d1c865739c7"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in ((if true@H :: Bool@? then unit@L else unit@L); k := (fun@L [?] (x : Bool@?) => false@L)); !k true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Sapp", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef", "Rapp"]
- id: "run-f16ac7e738b5"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in ((if false@L :: Bool@? then unit@L else unit@L); h := r); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-93d2d51dcbeb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in ((if true@H :: Bool@? then unit@L else unit@L); h := r); !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sunit", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2402af78e2d8"
  op: "run"
  args: ["(((if false@L :: Bool@? then unit@L else unit@L); ref[Bool@L] true@L; unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sseq", "Rg", "Rif-false", "Rprot", "Rlet", "Rref"]
