format: 1
lattice:
  name: "three"
  labels: ["L", "M", "H"]
  covers:
    - ["L", "M"]
    - ["M", "H"]
abstraction: "flat"
semantics: "unchecked"
language: "ref"
cases:
- id: "run-3342ed2cd250"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a88feda18542"
  op: "run"
  args: ["(true@M :: Bool@?) ==> (false@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-84554b16e72a"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-9febd186bf8f"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in let y = fun@L [?] (x : Bool@?) => x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run-05928f423686"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@L"]
  result: {type: "Bool@? -[?]->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-3eb70029cfe8"
  op: "run"
  args: ["(fun@L [?] (y : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@? :: Bool@H -[?]->@L Bool@M"]
  result: {type: "Bool@H -[?]->@L Bool@M", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-e318e7dda64a"
  op: "run"
  args: ["(let x = true@M in let f = fun@L [?] (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-73629d1823af"
  op: "run"
  args: ["(let x = true@M in let f = fun@L [?] (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8a2c23360528"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-6c014a103f7d"
  op: "run"
  args: ["(let x = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = fun@? [?] (z : Bool@?) => true@? in f true@L) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-fd5b4774a898"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4a7ecf4e4fec"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x) ((fun@? [?] (z : Bool@H) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-02c5c7e70563"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2bcaabcbdebf"
  op: "run"
  args: ["((fun@? [?] (z : Bool@?) => true@M) :: Bool@? -[?]->@? Bool@?) (false@? :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fd7b2ead57a3"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@M Bool@?) => false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) ((fun@L [?] (z : Bool@?) => false@?) :: Bool@? -[?]->@M Bool@? :: Bool@? -[?]->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e451fdd5fbe2"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@L Bool@? -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@L Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-c7b51fcbbffc"
  op: "run"
  args: ["(if false@L then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z else (fun@L [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => z) :: Bool@? -[?]->@M Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@H -[?]->@M Bool@H -[?]->@L Bool@L"]
  result: {type: "Bool@H -[?]->@M Bool@H -[?]->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c16d2a121986"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L [?] (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rlet", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-4aba6639367e"
  op: "run"
  args: ["(let x = true@? in let x = (fun@L [?] (y : Bool@?) => false@M) true@? in x) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rlet", "Rapp", "Rprot", "Rg"]
- id: "run-4c39bf05c67d"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in x else (fun@? [?] (z : Bool@?) => z) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rapp", "Rgerr"]
- id: "run-baace73c39e5"
  op: "run"
  args: ["(let x = if true@L then let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@M) => false@?) :: Bool@? -[?]->@? Bool@? in x else (fun@? [?] (z : Bool@?) => z) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = (fun@? [?] (z : Bool@?) => false@?) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in f true@L) :: Bool@M -[?]->@L Bool@L"]
  result: {type: "Bool@M -[?]->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Sapp", "Rif-true", "Rg", "Rlet", "Rprot", "Rapp"]
- id: "run-2b69cbaa4071"
  op: "run"
  args: ["(fun@M [?] (y : Bool@?) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-0b248c9c1ed3"
  op: "run"
  args: ["(fun@L [?] (x : Bool@? -[?]->@? Bool@?) => false@?) (fun@? [?] (z : Bool@? -[?]->@? Bool@?) => z true@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-751799fd0c76"
  op: "run"
  args: ["fun@L [?] (y : Bool@?) => y"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-190472e35c51"
  op: "run"
  args: ["if false@? then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-2bed479c8848"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@? -[?]->@M Bool@?) => fun@L [?] (y : Bool@L -[?]->@M Bool@?) => if true@H then x else y"]
  result: "(Bool@? -[?]->@M Bool@?) -[?]->@L (Bool@L -[?]->@M Bool@?) -[?]->@L Bool@L -[?]->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-55f6a4c843a8"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M -[?]->@M Bool@M) => x :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-027f40a453eb"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@L -[?]->@? Bool@L -[?]->@L Bool@L) => fun@L [?] (y : Bool@? -[?]->@H Bool@?) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6d16c25c53ee"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@M -[?]->@L Bool@L -[?]->@H Bool@H) => (fun@H [?] (y : Bool@L) => x) true@L"]
  result: "(Bool@M -[?]->@L Bool@L -[?]->@H Bool@H) -[?]->@L Bool@M -[?]->@H Bool@L -[?]->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "run-be9fd331d129"
  op: "run"
  args: ["if false@M then true@M else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rprot"]
- id: "run-312d7c11b392"
  op: "run"
  args: ["((fun@H [?] (y : Bool@H) => fun@L [?] (x : Bool@H) => fun@L [?] (f : Bool@M) => true@L) :: Bool@H -[?]->@H Bool@M -[?]->@L Bool@L -[?]->@L Bool@L) (false@H :: Bool@?)"]
  result: {type: "Bool@M -[?]->@H Bool@L -[?]->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8e7c2dd962af"
  op: "run"
  args: ["if true@L then false@L else false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-true", "Rprot"]
- id: "typecheck-02b69790ddc3"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@?) => f :: Bool@M -[?]->@M Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "run-322426ca081e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-5797f55e4921"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let s = r :: Ref@?(Bool@L) in s := true@M :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-7e45d205023b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-5faa44164491"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-651fd73e9b4a"
  op: "run"
  args: ["let r = ref[Bool@L] (true@H :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rgerr"]
- id: "run-0044eecab911"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let x = !r in r := false@M :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-704d5bdf2e15"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let x = !r :: Bool@L in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-27df005d058f"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@L :: Bool@?; x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-04e25c4cffbd"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let r = ref[Bool@?] x in r := false@L :: Bool@L :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-818fbaecaaf4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@H :: Bool@?; !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-63d55cd83954"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let s = ref[Bool@?] (!r) in r := false@H :: Bool@?; !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-f8ae6154d8c5"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@H :: Bool@?) in let s = new (false@H :: Bool@?) in !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-493637a52a5d"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@H :: Bool@?) in let s = new (false@H :: Bool@?) in !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-5d6f99b9e51d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-80e0c5e7e6d2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@L :: Bool@H :: Bool@?; get unit@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-4fd151598042"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@? :: Bool@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-3d6ad027b36c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@? :: Bool@L :: Bool@?); set (false@H :: Bool@?); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-f55b5d04e305"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := false@M :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-e55a9f2dbf4f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let unused = r := false@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-d8aabf52ce61"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-f49ea31e2d80"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@M :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-3943cf451ab2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (r := true@L :: Bool@L :: Bool@?; true@L) && !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-7f52a549d147"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in !r ==> (r := false@M :: Bool@?; false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-ebf1ffbba651"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in !r ==> (r := false@M :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-36b9adb58367"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in false@L && (r := true@M :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-9f772d7018db"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in false@L && (r := true@M :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-20c3d1b069c3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-809346a506d2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := true@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-71709bb7e22c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-75dcbf2b33f2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@M :: Bool@?) in (r := false@H :: Bool@?; r) := !r; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-e08cd2f64821"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in (if true@M :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-1ba9ef649cf9"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in (if true@M :: Bool@? then r else r) := (r := false@H :: Bool@?; true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-7ffef8de5911"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@M :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-7f747ac68377"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in (if true@M :: Bool@? then r := true@H :: Bool@? else unit@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-f238f6413373"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then unit@L else r := true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-936ff358d9ac"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@H :: Bool@? then unit@L else r := true@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-b2dfad599663"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-8bb1af46503f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-ee9facd6b6eb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@M :: Bool@? then if true@M :: Bool@? then r := true@L else r := false@L else if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-0d94c828d443"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@M :: Bool@? then if true@M :: Bool@? then r := true@L else r := false@L else if true@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-e33b3f0d7dca"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in (if false@? :: Bool@M :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-719c542d8875"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@M :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-90c72289edb5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in (if false@L :: Bool@M :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-0ef70421b44b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then r else r) := true@? :: Bool@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-6878f09ac19e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@L :: Bool@? then r else r) := true@? :: Bool@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-fe3c0a6726e0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a61f64bb247a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if true@M :: Bool@? then s := true@L else s := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-f74cc6389541"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@M :: Bool@?) in let s = r :: Ref@?(Bool@M) :: Ref@?(Bool@?) in (if true@M :: Bool@? then s := true@L else s := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-6e84e646ee68"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-b4381f9507d4"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if false@? :: Bool@M :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-4a6550524226"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !(if false@H :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-cbb093b52f1d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !(if false@H :: Bool@? then r else r)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-a6510dcbcb90"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] true@L in (if true@M :: Bool@? then s := !r else s := !r); !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot"]
- id: "run-e4e2366906cd"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] true@L in (if true@M :: Bool@? then s := !r else s := !r); !s) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-527cd031ec1f"
  op: "run"
  args: ["!(if false@H :: Bool@? then ref[Bool@?] (false@L :: Bool@H :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-6d1dde3cb458"
  op: "run"
  args: ["!(if false@H :: Bool@? then ref[Bool@?] (false@L :: Bool@H :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-64693bcfa287"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@M] true@L) else !(ref[Bool@M] false@L)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-1d18911fbbf2"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@M] true@L) else !(ref[Bool@M] false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-8a59e5342d7b"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-1a674bb5d2e4"
  op: "run"
  args: ["(let r = if true@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@H :: Bool@?; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-4fa87305e07b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let f = fun@M [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-1f9429b7e417"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let f = fun@M [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-289fd81934df"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@M [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-6fef60ce9793"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f true@L else f false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-86ca8b925385"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@H :: Bool@? then f true@L else f false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-394966af4de5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@H :: Bool@? then f else f) true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-a944c595f89b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@H :: Bool@? then f else f) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-359a6b49344f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-89e23625826c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@M :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-d93e0fb64c89"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-269017b6b845"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[M]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-3c377651971b"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if false@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-d403709c7e9e"
  op: "run"
  args: ["let f = (fun@L [L] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@? :: Bool@H :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapperr"]
- id: "run-2f68b244821a"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[M]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@H :: Bool@? then f else f) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-ac79fe2e909a"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-e8d10324c976"
  op: "run"
  args: ["(let f = fun@L [M] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef", "Rgerr"]
- id: "run-76cba85d953f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-9254a041d0dc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [H] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-019e4b4166c4"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-3b395e946a3f"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-09ba8da9e1bd"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-9063892ed282"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@M [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-a09b3be6f32e"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@M :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapperr"]
- id: "run-ead1fa541faf"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@L :: Bool@?); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-a5632be08e0d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7e4d7bfd7126"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@? :: Bool@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-6484047a7452"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@? :: Bool@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-8c9614d09127"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-2f6cabd7d4a0"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-9b9546ed51cb"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@H :: Bool@? then unit@L else unit@L) in !u) :: Unit@M"]
  result: {type: "Unit@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-42aaf7449054"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-1de060474fa2"
  op: "run"
  args: ["if true@L :: Bool@? then ref[Bool@M] (false@? :: Bool@M :: Bool@?) else ref[Bool@L] (true@L :: Bool@L :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-48ab1bfed7f4"
  op: "run"
  args: ["(if true@H :: Bool@? then ref[Bool@M] true@L else ref[Bool@M] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rreferr"]
- id: "run-84974b75ff15"
  op: "run"
  args: ["let r = ref[Bool@M] true@L :: Ref@?(Bool@?) in r := true@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-86a51ca61499"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@M)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-619540cee662"
  op: "run"
  args: ["(fun@L [L] (r : Ref@M(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@M(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@M(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-bea874d8b9eb"
  op: "run"
  args: ["(fun@L [L] (r : Ref@M(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[M]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[M]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-39bac691e44c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@M :: Bool@?) in k (true@H :: Bool@?) (false@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-47ce1d68578c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@M :: Bool@?) in k (true@H :: Bool@?) (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-236972bb0b7c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0939dfef353f"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1445b28129ea"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@M :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-0099a99abc3c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@? :: Bool@H :: Bool@?) in let b = k (true@M :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-05cd70f48cc3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-86548754cd89"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (true@? :: Bool@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9ab8db350109"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (true@L :: Bool@M :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-5aad8ff4fb8b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (true@L :: Bool@M :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b258a56127e9"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@M in let a = f (false@L :: Bool@L :: Bool@?) in f (false@H :: Bool@?)"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-efffd22f0ea5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@M :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-46da5ff76f40"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-df11888889c2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@H :: Bool@? in let a = f (false@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-94ec69f20487"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@L :: Bool@H :: Bool@? in let a = f (false@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8c52fbcdfce0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e3d45b0e4132"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@M in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-9dc4647aab7f"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = if true@L :: Bool@L :: Bool@? then x else x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-3b4be526e426"
  op: "run"
  args: ["(let x = false@M :: Bool@? in let y = if true@L :: Bool@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1aceddfc4c27"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-7e35a13b46e4"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-dfcf44affa89"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (false@M :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c7e067dc6065"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (false@M :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-e52409dc68b1"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-d81e2574bd20"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-32586f338c13"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L [?] (z : Bool@L) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-7840308cc2c8"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-9549bd3e1b9b"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (true@? :: Bool@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-7e4508eea6b5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8280fd5b4269"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d74857811389"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5d828f403edb"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@M -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (false@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a4abe3cf1c91"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-8864369ff183"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-af7962c20da5"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-277dbac1c95d"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c36505798e6f"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@M :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-4d3b5c28586e"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-f215b5719a12"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@M [?] (x : Bool@?) => false@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-17dfb4a48996"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@M [?] (x : Bool@?) => false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-871b6d4bb04e"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@L) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-91297933f23a"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c74360e877ce"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7dc1719ee153"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@L :: Bool@?))) (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8ca6f1ade687"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@L :: Bool@?))) (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8d401a9abb6c"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@? :: Bool@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-78d771ea1bc4"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@? :: Bool@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3650457cdf8f"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@M :: Bool@?) && g (false@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-25a653385124"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@M :: Bool@?) && g (false@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f4f1d8f4c36e"
  op: "run"
  args: ["(let unused = false@L :: Bool@L :: Bool@? :: Bool@M in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-afdb01414ca3"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => false@L :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-611ca2fd2394"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@M in false@? :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-d9781b664d94"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@M in false@? :: Bool@M :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-5149f4011d44"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-2b058584414a"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-3893ab01a139"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a21ec4fbfd4d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-cdbae22234a7"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@M :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-2400bcd4dbec"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@M :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-188ac3d2a70c"
  op: "run"
  args: ["(let hasOwnProperty = false@L :: Bool@? in let toString = false@? :: Bool@H :: Bool@? in hasOwnProperty) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-88c41526b4ce"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => fun@L [?] (X : Bool@?) => x) (false@H :: Bool@?) (false@L :: Bool@M :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b4f5f9b8f9a1"
  op: "run"
  args: ["(fun@L [?] (x : Bool@?) => fun@L [?] (X : Bool@?) => x) (false@H :: Bool@?) (false@L :: Bool@M :: Bool@?) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cabacc7e4b66"
  op: "run"
  args: ["let self = true@L :: Bool@? in this"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "typecheck-47586e14dede"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@M(Bool@?)) => r := true@L"]
  result: "Ref@M(Bool@?) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-2471f5c4b2d0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r := true@L"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-9ab28f128f96"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@L"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-85338bef7fc3"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@?(Bool@L)) => !r"]
  result: "Ref@?(Bool@L) -[H]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-40997c83c396"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => !r"]
  result: "Ref@L(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-b2b4ee846804"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => !r"]
  result: "Ref@H(Bool@?) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-700c365f52d4"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[H]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-4a9375f9a545"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@M] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@M)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-be0cd043106d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@L] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-766105fa00ac"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[M]->@H Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-d09b6d6d91ba"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@? Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@? Unit@L) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-658e738968fd"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[H]->@M Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@M Unit@L) -[?]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-a2546e2e259a"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-21b3a72e7fea"
  op: "typecheck"
  args: ["fun@L [M] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-268f5ef39984"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@?) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-67ccfec232d4"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-32bece443347"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [H] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-cb5a313af73f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-77a8c060f8e6"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@?)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-4bb44b44e6f6"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@L)) => if x then unit@M else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-fa6234a0aa37"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [?] (r : Ref@L(Bool@L)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@L) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-724591906acd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => r := true@M"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-acbca2349d4a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-78c5dcc2a1ed"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-227318b7582c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r :: Ref@H(Bool@?)"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-19a5a527e2b9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => r :: Ref@H(Bool@M)"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@H(Bool@M)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4e3d873590cd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-5624d7fb9dd2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@L(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-4d16120a14e2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => let s : Ref@?(Bool@H) = r in s"]
  result: "Ref@M(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ee77853b7db0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => let s : Ref@M(Bool@M) = r in s"]
  result: "Ref@M(Bool@M) -[L]->@L Ref@M(Bool@M)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f06d22742126"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@?)) => (fun@L [H] (s : Ref@H(Bool@?)) => s) r"]
  result: "Ref@M(Bool@?) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-2202ce5f74a0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => (fun@L [H] (s : Ref@L(Bool@?)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-ad19a766feab"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => (fun@L [H] (s : Ref@L(Bool@M)) => s) r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Bool@M)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-1a474c386bcd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-4eedb5de073a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6b09494a5f86"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0f196fec0362"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@M(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-947a468abdf0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@H(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-d363135ddb67"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => ref[Ref@M(Bool@H)] r := r"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-34721e53d1d6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (h : Ref@L(Ref@H(Bool@?))) => h := r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Ref@H(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-14ac1edbaf6f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => fun@L [L] (h : Ref@L(Ref@H(Bool@?))) => h := r"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@L(Ref@H(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-8adea147abe9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => fun@L [L] (h : Ref@L(Ref@?(Bool@H))) => h := r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Ref@?(Bool@H)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-6072f04a8787"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7415b575dc6b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (g : Bool@L -[M]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L (Bool@L -[M]->@H Unit@L) -[L]->@L Bool@L -[M]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-66ff89d0d52d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-51f8354b214d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => f :: Bool@L -[M]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-426582f00d30"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@H) => f :: Bool@L -[M]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@H) -[L]->@L Bool@L -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a1f03ec05e63"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@?) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@?) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-99bd31117386"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[M]->@? Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-4f5fd5a51731"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[?]->@H Unit@L] f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-ce987e558eac"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@H Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-2739f2fa1bd3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@L Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-b968ffd4e70b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[M]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-6c9b517b551c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[M]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-2654362bc372"
  op: "typecheck"
  args: ["unit@L :: Unit@L; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-2a30412ae567"
  op: "typecheck"
  args: ["unit@L :: Unit@M; true@M; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-6a37775838c3"
  op: "typecheck"
  args: ["unit@? :: Unit@?; true@M; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-18ea9544b2c7"
  op: "typecheck"
  args: ["let x : Bool@H = true@L in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-e033eb46659a"
  op: "typecheck"
  args: ["let x : Bool@M = true@M in x"]
  result: "Bool@M"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-b35e05cc5398"
  op: "typecheck"
  args: ["let x : Bool@? = true@H in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-6b588897099b"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-cb32fdd83454"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-bf4eba99d5ae"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-64fb37c69b06"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-2ca82cd9da22"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-efe5a761b898"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-e5e859555f86"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-76544710ab3f"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-ec0c57346a16"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-81661a4cf8cc"
  op: "typecheck"
  args: ["if ref[Bool@M] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-41f089f7003f"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-5b20bb0d8cb4"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-940318a5ae7b"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-bd5a1d5ce1f0"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@M"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-14187416acb2"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@M) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-3ff04cbc74c5"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@M] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-5f5a58e5a4b2"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-dbe69b3ee143"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fde9f45f1d2c"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1b49d8310745"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-92409583087d"
  op: "typecheck"
  args: ["unit@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-d2e0be89fd27"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@L :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = ref[Bool@? -[?]->@? Bool@?] (if a then fun@M [?] (w : Bool@?) => a else fun@L [?] (w : Bool@?) => !d) in (if !d then d else d) := true@L; (if !e false@L then e := (fun@L [?] (w : Bool@?) => false@L) else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sderef", "Sif", "Sassign", "Sapp", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rassign", "Rapp"]
- id: "run-8d3b0ecdc2ef"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot"]
- id: "run-d29924f0f9d4"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => a in let e = ref[Bool@? -[?]->@? Unit@?] (fun@M [?] (v : Bool@?) => b := false@L) in let f = ref[Ref@?(Bool@?)] (b := !b; b) in let g = if a then c else c in (if a then unit@L else e := !e); let h = g in !g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sderef", "Sseq", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rassign", "Rif-true", "Rprot", "Rgerr"]
- id: "run-de44462feeeb"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-7d14f096cc5a"
  op: "run"
  args: ["(let a = false@L in let b = true@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in let e = fun@L [L] (u : Bool@M) => c := !d; a in let f = ref[Bool@L -[?]->@? Bool@M] (d := true@L; e) in let g = e (!f (!c)) :: Bool@? in let h = f in !f g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rref", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-bbafef73d12a"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-b7290eda9e52"
  op: "run"
  args: ["(let a = false@M in let b = false@H :: Bool@H in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@L in let e = d in (if !d then e := !e else unit@L); c := false@L; (if !d then unit@L else c := a); a) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-9b9499433de7"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if a then c := false@L else unit@L); (if !d then c := true@L else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-cba681bea152"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@H] true@L in let d = fun@M [?] (v : Bool@?) => if !c then v else a in (if d (!c) then unit@L else c := false@L); (if !c then c else b) := false@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sapp", "Sunit", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rapp", "Rif-true", "Rprot", "Rassign"]
- id: "run-d2f10608231c"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-3ea6dde8cf14"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@M] false@L in let c = ref[Bool@?] false@L in (if !c then c := !b else c := false@L); (if !c then b else c) := false@L; a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-40f60a7460cb"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-52626b0b4e99"
  op: "run"
  args: ["(let a = true@L :: Bool@L in let b = true@L in let c = ref[Bool@M] true@L in let d = ref[Bool@L] false@L in (if b then c := false@L else c := false@L); d := false@L; (if !d then c := true@L else d := true@L); !c) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false", "Rgerr"]
- id: "run-4c8bc79ef8dd"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-9ba364cbd61e"
  op: "run"
  args: ["(let a = false@M in let b = true@L :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if !d then c else c) := true@L; (if !c then c := true@H else unit@L); !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rgerr"]
- id: "run-54b86ed8f303"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@M in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = c in (if b then unit@L else c := false@L); (if b then d := false@L else unit@L); b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rassign", "Rprot"]
- id: "run-c2cdaf3e2c7e"
  op: "run"
  args: ["(let a = false@M :: Bool@? in let b = false@M in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = c in (if b then unit@L else c := false@L); (if b then d := false@L else unit@L); b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-a9cb606209b9"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !b then c := false@L else unit@L); (if !c then b := !b else b := false@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-7ff03b699c67"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d else d) := true@L; (if !d then d := true@L else c := a); b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-73ac77c8f60b"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@M in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d else d) := true@L; (if !d then d := true@L else c := a); b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-0499f241ca24"
  op: "run"
  args: ["(let a = true@L :: Bool@H in let b = true@M :: Bool@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in (if !c then c else d) := !d; (if !c then c else c) := true@L; b) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-ada994178089"
  op: "run"
  args: ["(let a = true@L :: Bool@H in let b = true@M :: Bool@M in let c = ref[Bool@?] false@L in let d = ref[Bool@L] false@L in (if !c then c else d) := !d; (if !c then c else c) := true@L; b) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-98eb02c0b7c4"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (w : Bool@M) => b := false@H) true@L; (if a then d else d) := true@L; fun@L [H] (u : Bool@?) => fun@L [H] (v : Bool@M) => false@L) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@M -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@M -[H]->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-9cf0778869d8"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (w : Bool@M) => b := false@H) true@L; (if a then d else d) := true@L; fun@L [H] (u : Bool@?) => fun@L [H] (v : Bool@M) => false@L) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@H -[?]->@? Bool@?"]
  result: {type: "Bool@? -[?]->@? Bool@H -[?]->@? Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true", "Rgerr"]
- id: "run-75fae4f7cc94"
  op: "run"
  args: ["(let a = true@M :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if !d then e := false@L else c := false@L); (if !e then c := !c else unit@L); (if b then e else d) := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-9923be47b6a7"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if a then fun@L [?] (v : Bool@?) => c := false@L else fun@L [?] (u : Bool@?) => d := false@L) false@L; (if b then c := false@L else c := true@L); b) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-5abc80d3b320"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = true@M :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = d in (if a then fun@L [?] (v : Bool@?) => c := false@L else fun@L [?] (u : Bool@?) => d := false@L) false@L; (if b then c := false@L else c := true@L); b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true", "Rgerr"]
- id: "run-afad2da705fd"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = fun@L [?] (u : Bool@?) => (if u then b else b) := false@L in let e = ref[Bool@? -[?]->@? Unit@?] d in (if !b then e := d else unit@L); let f = ref[Bool@?] (!c || !b) in !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sfun", "Sderef", "Sunit", "Sop", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rop"]
- id: "run-9a576a4ed37a"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in (if a then fun@L [?] (u : Bool@?) => b := true@L else fun@L [H] (w : Bool@?) => c := true@L) true@M; c := false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-212f65f3784d"
  op: "run"
  args: ["(let a = false@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = c in (if !c then c else b) := false@L; (if !b then b := false@L else unit@L); (if !c then c := true@L else unit@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-d9acd7078fa5"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@H in let d = if !c then b else b in (if !c then c else c) := false@L; (if !c then unit@L else c := false@L); (if !d then d else b) := true@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-f0d898ce8d5e"
  op: "run"
  args: ["(let a = true@L :: Bool@M in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@H in let d = if !c then b else b in (if !c then c else c) := false@L; (if !c then unit@L else c := false@L); (if !d then d else b) := true@L; !c) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rgerr"]
- id: "typecheck-2474690fc7d2"
  op: "typecheck"
  args: ["let a = true@M :: Bool@M in let b = ref[Bool@?] false@M in let c = ref[Bool@M] false@L in (if !b then unit@L else b := true@L); (if !b then b else c) := false@L; (if !(fun@M [?] (w : Ref@?(Bool@?)) => w := false@L) then unit@L else c := false@L); !b"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
- id: "typecheck-7a69e2d48b85"
  op: "typecheck"
  args: ["let a = true@M in let b = false@M :: Bool@L in let c = ref[Bool@?] false@L in let d = ref[Bool@H] true@L in (if b then c else d) := (if !c then !c else !d); (if a then fun@L [?] (v : Bool@?) => c := !d else fun@M [?] (v : Bool@?) => c := true@L) false@L; b"]
  result: null
  tags: ["near-miss", "Sasc-label"]
