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
- id: "run-3d8a95fef377"
  op: "run"
  args: ["true@M :: Bool@? :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-706ce89e1a7c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in !r :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-4199eb88f7cb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := false@? :: Bool@H :: Bool@?; !(r :: Ref@?(Bool@H) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-860f9382e802"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot"]
- id: "run-2b2f7d0ed3c0"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (if false@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rprot", "Rgerr"]
- id: "run-25f910516fff"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if true@L :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-true", "Rref", "Rprot", "Rassign"]
- id: "run-9fcf52f07794"
  op: "run"
  args: ["(let u = if true@L :: Bool@M :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-2ce76871cea2"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@L :: Bool@L :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-498c2990e424"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@M :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-c0c004c54506"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-aa5b7e2bd631"
  op: "run"
  args: ["(let _ = false@L :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-1414a2d01109"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c1b333d38f6c"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[L]->@? Bool@?) (false@L :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4bdfd68e8250"
  op: "run"
  args: ["(if true@L :: Bool@? then fun@L [M] (x : Bool@?) => x else fun@L [L] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-8f6939997b0e"
  op: "run"
  args: ["!(ref[Bool@? -[H]->@? Bool@?] (fun@L [M] (x : Bool@?) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-db61f61705fb"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-96bb421ded56"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (fun@L [H] (x : Bool@L) => r := x) false@L; !r) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-c9dc8a47c41b"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in let s = r :: Ref@H(Bool@L) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-ff7a91631f16"
  op: "run"
  args: ["(let r = ref[Bool@L] true@L in (if true@L then r := false@L else unit@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-4a1659bd18b3"
  op: "run"
  args: ["let r = ref[Bool@L] true@L in (fun@H [L] (x : Bool@?) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-2c78ff6c0630"
  op: "run"
  args: ["(let r = ref[Bool@H -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?); !r true@L) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-1d16aacac5c1"
  op: "run"
  args: ["(let r = ref[Bool@H -[?]->@? Bool@H] (fun@L [?] (x : Bool@H) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?); !r true@L) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-9a82352d1be8"
  op: "run"
  args: ["(let x = true@L :: Bool@? in (let x = true@? :: Bool@L :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-3fe3fc3dcd65"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in k (true@L :: Bool@?) (true@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3ed7be6d778c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ed6d90018a51"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@M :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e8ccbf90e9b0"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (false@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-bd44ec3f7f90"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-55298f528001"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-79ff58bbf90d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@M :: Bool@?) in let b = f (false@M :: Bool@?) in a) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9d59007dd4cd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@M :: Bool@?) in let b = f (false@M :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bb757e2dd89f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-b6fafb60b965"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c3cdfe703d1e"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@L in let a = f (false@L :: Bool@?) in f (true@M :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b8c98c4987b5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-583b153db2d9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-a21c532afb73"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-7bf464c6fa4d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@L :: Bool@?) in f (true@? :: Bool@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ec4c679b3ed9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (true@M :: Bool@?) in f (true@? :: Bool@M :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-cc84725118b9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (true@M :: Bool@?) in f (true@? :: Bool@M :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c40c49fd1077"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (false@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f0e0583e632f"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = x :: Bool@M in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-786083fac2fc"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-8c3abdd61017"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (false@? :: Bool@M :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-2f42bd7a4111"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-82fb4f6b15b9"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-616b83b21c67"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@M [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-311459ad51c2"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@M [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-240e755f2e19"
  op: "run"
  args: ["let x = true@? :: Bool@H :: Bool@? in let y = (fun@L [?] (z : Bool@M) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-4658fa45ec69"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-48a35cab85a4"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@H :: Bool@? then t true@L else t false@L in t (false@L :: Bool@M :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-24db5b0f04f9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-39cb30211a79"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-b7e9f1623091"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-9cfe116181ab"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-47900e1f0125"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-6f161b98ca2b"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@M -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-17f9e24310bd"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@M :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-55bfcfff0afe"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-14dcc1c9e85c"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@M :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@L :: Bool@?) in call (fun@L [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-86430a32c388"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@M) => x)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4a18d743e136"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@M) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-791dbec5970d"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ce07479adfcc"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@H) => x) (false@H :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-dd5a9a2a00e4"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@L :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-de1d94eb59ba"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@L :: Bool@L :: Bool@?)) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f861a5182e9a"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5292ca05ec42"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (false@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-9d4dafd1ae10"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-edeeaf3f1a81"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@M) => true@M :: Bool@?) (false@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rgerr"]
- id: "run-adcacd40a1b6"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@? :: Bool@M :: Bool@? :: Bool@L in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-60f830e68b22"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-1b0cc9619c9a"
  op: "run"
  args: ["(let x = false@L :: Bool@M :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-9f2cf16c092b"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-c98017a352bc"
  op: "run"
  args: ["(let x = true@M :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-553e272f437f"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-e0d0d67284ed"
  op: "run"
  args: ["(let \"x y\" = false@? :: Bool@L :: Bool@? in let x_y = true@L :: Bool@? in \"x y\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bf496dfeec83"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (true@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f504d32f239d"
  op: "run"
  args: ["let constructor = false@M :: Bool@? in __proto__"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-82f8456e5c26"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-f0e1e4ad4f77"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in x || x && x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c20bbdc94da6"
  op: "run"
  args: ["(let x = true@L :: Bool@M :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-cfd3e7882bb7"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-27d96e9031b0"
  op: "run"
  args: ["(false@H :: Bool@?) && false@L || true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4d09447176aa"
  op: "run"
  args: ["(false@H :: Bool@?) && false@L || true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3743bab630a5"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@L) => f y) (true@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-c1cdb2f4d764"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-5577e9902841"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@M :: Bool@? then g else f) (g (false@M :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-590cf3ec12e1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if false@L :: Bool@M :: Bool@? then g else f) (g (false@M :: Bool@?))) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-c1001d325be8"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-4ae37af889bd"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-eb154a0b7ba0"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-d2a7280c122d"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let x : Bool@? = x && (true@L :: Bool@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-857014117bd8"
  op: "run"
  args: ["(let x = true@? :: Bool@M :: Bool@? in let x : Bool@? = x && (true@L :: Bool@H :: Bool@?) in x) :: Bool@M"]
  result: {type: "Bool@M", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-6099bc163bc0"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (false@L :: Bool@M :: Bool@?) true@L :: Bool@M"]
  result: {type: "Bool@M", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-89f891fdf53a"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (false@L :: Bool@M :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ab665aab5d3a"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@M :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@M"]
  result: {type: "Bool@M", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a674382d047e"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@M :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "typecheck-8a936dbed2ae"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-e95a7f3bf4d8"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@?(Bool@L)) => r := true@L"]
  result: "Ref@?(Bool@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-1f42c8199f4c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-13a0a622dfe0"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[?]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-d1cc80a88f5f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => !r"]
  result: "Ref@H(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-40997c83c396"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => !r"]
  result: "Ref@L(Bool@H) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-ca280c9eab98"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-dfe3c6c243e2"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@L) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-e90155a00810"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-37026994d15f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[H]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-6eb81ba961c0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-85964b63801e"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-6bc30dd239a5"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-caffc3ecaa46"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => if x then ref[Bool@H] true@L else ref[Bool@H] false@L"]
  result: "Bool@M -[L]->@L Ref@M(Bool@H)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-aa2c32e6976f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@M) => fun@L [?] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@M -[L]->@L Ref@L(Bool@L) -[?]->@L Unit@M"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-a2189184a9c8"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-95cb65e60727"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [M] (r : Ref@L(Bool@M)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@M) -[M]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-fcbc73d31451"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [?] (r : Ref@L(Bool@?)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@?) -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-39569920656e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-4bb44b44e6f6"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [M] (r : Ref@L(Bool@L)) => if x then unit@M else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-3eb81cdfd2dd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@H)) => r := true@M"]
  result: "Ref@M(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-acbca2349d4a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-7adf3976a524"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-22b956ae1d46"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-d67c1dad7317"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-585de169455f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => r :: Ref@H(Bool@?)"]
  result: "Ref@M(Bool@L) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-6b84bf320f9d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => let s : Ref@L(Bool@M) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-4d4298f9f0f9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@?(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f2715cb5f23e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => let s : Ref@?(Bool@H) = r in s"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b8e70d0305c4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => (fun@L [H] (s : Ref@L(Bool@?)) => s) r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-afac5c764cda"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => (fun@L [H] (s : Ref@L(Bool@L)) => s) r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-83a7b3788eda"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => (fun@L [H] (s : Ref@H(Bool@L)) => s) r"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-52729d7da232"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-44d299f6852f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@L)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-2697f676cad6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f1058058c0a5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-d6a722c1f833"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@M(Bool@M)) => ref[Ref@M(Bool@M)] r := r"]
  result: "Ref@M(Bool@M) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-9285f55a70b0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => ref[Ref@H(Bool@H)] r := r"]
  result: "Ref@H(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-41526f7a9dce"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@M)) => fun@L [L] (h : Ref@L(Ref@?(Bool@M))) => h := r"]
  result: "Ref@L(Bool@M) -[L]->@L Ref@L(Ref@?(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f2f038afa73a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@M)) => fun@L [L] (h : Ref@L(Ref@H(Bool@M))) => h := r"]
  result: "Ref@?(Bool@M) -[L]->@L Ref@L(Ref@H(Bool@M)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-18c1667dc0cb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => fun@L [L] (h : Ref@L(Ref@M(Bool@L))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-ea11c75871c4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-675a400aa884"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a9a0ee6a088a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@M Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@M Unit@L) -[L]->@L Bool@L -[L]->@M Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9e71269f6599"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@H) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@H) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2729f48142fa"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@H) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@H) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-50e2e9089e40"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@M) => f :: Bool@L -[M]->@L Unit@H"]
  result: "(Bool@L -[M]->@L Unit@M) -[L]->@L Bool@L -[M]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-27b9fa676ef3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[?]->@H Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-c52ca983442e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[H]->@H Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-20de1388e954"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[M]->@L Unit@L) => ref[Bool@L -[M]->@H Unit@L] f"]
  result: "(Bool@L -[M]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[M]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-2a07f28586c0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-8b610955d6e1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@M Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[H]->@M Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-3b9654493e52"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@M Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-48ad614f3e3f"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a11dba259801"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ae312934a2d3"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-cb58d3e38445"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6d49d8eb0455"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-29868a1c8ddd"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[H]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9cc0d616e76e"
  op: "typecheck"
  args: ["unit@? :: Unit@L; true@L; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-a2af7033f8fc"
  op: "typecheck"
  args: ["unit@H :: Unit@L; true@H; unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-fbb39ed2642c"
  op: "typecheck"
  args: ["unit@H :: Unit@L; true@L; unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-7741374c44bb"
  op: "typecheck"
  args: ["let x : Bool@? = true@L in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-978569356294"
  op: "typecheck"
  args: ["let x : Bool@M = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-cb32fdd83454"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-47ba8e3035ab"
  op: "typecheck"
  args: ["true@? true@L"]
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
- id: "typecheck-efe5a761b898"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-2ca82cd9da22"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-c30130378ade"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-8f713a70dad0"
  op: "typecheck"
  args: ["ref[Bool@M] unit@L"]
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
- id: "typecheck-79ab4e546d8d"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-36cb1fa83dae"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-593404c01208"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-5b20bb0d8cb4"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-f66134615937"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-08f410100a0a"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-8eb4d0610472"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1fb8034446a1"
  op: "typecheck"
  args: ["ref[Bool@M] true@L :: Bool@M"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-83f29fee4802"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-cfea3b4dd8df"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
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
