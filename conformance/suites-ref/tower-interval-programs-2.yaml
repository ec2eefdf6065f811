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
language: "ref"
cases:
- id: "run-610acea431e8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@Q :: Bool@?) in (if true@? :: Bool@Q :: Bool@? then r := true@P :: Bool@? else unit@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-ef6c9f035dab"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in (if true@L :: Bool@? then r := true@P :: Bool@? else unit@L); !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-72009991955e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@C :: Bool@?) in (if true@L :: Bool@? then r := true@P :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-23184bf711cf"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@? :: Bool@L :: Bool@? then r := false@A :: Bool@? else unit@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-cf9d28984c80"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@? :: Bool@L :: Bool@? then r := false@A :: Bool@? else unit@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-57802ae36295"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in (if false@? :: Bool@A :: Bool@? then unit@L else r := true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-36a167048515"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in (if false@? :: Bool@A :: Bool@? then unit@L else r := true@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-a5ed2dc16e7b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in (if false@L :: Bool@Q :: Bool@? then unit@L else r := true@L); !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-58a6969df515"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in (if false@L :: Bool@Q :: Bool@? then unit@L else r := true@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-7bc9d5358cb9"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@Q :: Bool@?) in (if false@A :: Bool@? then unit@L else r := true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-78d1504757fa"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@Q :: Bool@?) in (if false@A :: Bool@? then unit@L else r := true@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-a630995913b0"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in (if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-e53e4f333d9a"
  op: "run"
  args: ["let r = ref[Bool@?] (false@A :: Bool@?) in (if true@Q :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-45682d3751a9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@P :: Bool@?) in (if false@Q :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-8b4a3cc732a2"
  op: "run"
  args: ["let r = ref[Bool@?] (true@P :: Bool@?) in (if true@L :: Bool@? then if false@Q :: Bool@? then r := true@L else r := false@L else if false@Q :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rif-false", "Rupgrade"]
- id: "run-1267ab0b38de"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@P :: Bool@?) in (if false@L :: Bool@? then if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L else if true@? :: Bool@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rupgrade"]
- id: "run-685539e6b71c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@? :: Bool@A :: Bool@? then if true@C :: Bool@? then r := true@L else r := false@L else if true@C :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-1b26509b6370"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@Q :: Bool@?) in (if false@Q :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-7ccec313eb85"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@C :: Bool@?) in (if true@H :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-366185a74bdb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@B :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-2637dfcfadcc"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in (if true@Q :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-7b2833e47335"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@Q :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-f40e6acc956a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in (if true@Q :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-456a6f4c9fad"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if true@C :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-ad17832dedb6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@Q :: Bool@?) in (if false@? :: Bool@A :: Bool@? then r else r) := false@L :: Bool@Q :: Bool@?; !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-f415bec1eef1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@Q :: Bool@?) in (if false@? :: Bool@A :: Bool@? then r else r) := false@L :: Bool@Q :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-6bd0dca83dfd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (if false@L :: Bool@? then r else r) := false@? :: Bool@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-ec53229208ab"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (if false@L :: Bool@? then r else r) := false@? :: Bool@A :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-4e4ffdfe9e31"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@C :: Bool@?) in (if true@L :: Bool@? then r else r) := false@Q :: Bool@?; !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-6299366c3180"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@C :: Bool@?) in (if true@L :: Bool@? then r else r) := false@Q :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-e7babf2ab2be"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@Q :: Bool@?) in r :: Ref@B(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a3c1f108a212"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@Q :: Bool@?) in r :: Ref@B(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-f6104bff6f96"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in r :: Ref@L(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8d5822a49afc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in r :: Ref@A(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-1ea01f72f078"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in r :: Ref@A(Bool@?) :: Ref@?(Bool@?) := true@L; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-6b889cdafd90"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@Q) :: Ref@?(Bool@?) in (if true@C :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-d62fa1ab8d20"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@Q) :: Ref@?(Bool@?) in (if false@A :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-b54cf8f552a8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@B) :: Ref@?(Bool@?) in (if true@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-a4c0aee4027e"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@B) :: Ref@?(Bool@?) in (if true@L :: Bool@? then s := true@L else s := false@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-653140292325"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-9d39ed7e8ef2"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-e2e05b5e1f86"
  op: "run"
  args: ["(let r = ref[Bool@P] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-75f55b37501a"
  op: "run"
  args: ["(let r = ref[Bool@P] true@L in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-aa12f2215e13"
  op: "run"
  args: ["(let r = ref[Bool@Q] true@L in (if true@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-7005aff5dbb0"
  op: "run"
  args: ["(let r = ref[Bool@Q] true@L in (if true@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-7eaa8b28f11d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in !(if true@? :: Bool@C :: Bool@? then r else r)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-260b0e1ff569"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in !(if true@? :: Bool@C :: Bool@? then r else r)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-073ece9fdc38"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@C :: Bool@?) in !(if false@P :: Bool@? then r else r)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-3169b20e634d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@C :: Bool@?) in !(if false@P :: Bool@? then r else r)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-93bb64dc5ab5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in !(if false@L :: Bool@? then r else r)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-ee1e1643ac1a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in !(if false@L :: Bool@? then r else r)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-f0ea5c413063"
  op: "run"
  args: ["let r = ref[Bool@?] (false@Q :: Bool@?) in let s = ref[Bool@?] true@C in (if true@B :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-4e34e21a3606"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] true@P in (if false@? :: Bool@Q :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-89938e8574c7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] true@B in (if false@? :: Bool@B :: Bool@? then s := !r else s := !r); !s) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-29a94258a431"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = ref[Bool@?] true@B in (if false@? :: Bool@B :: Bool@? then s := !r else s := !r); !s) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-0ca59d652683"
  op: "run"
  args: ["!(if false@A :: Bool@? then ref[Bool@?] (true@L :: Bool@?) else ref[Bool@?] (false@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef"]
- id: "run-d07c300b9b1a"
  op: "run"
  args: ["!(if false@A :: Bool@? then ref[Bool@?] (true@L :: Bool@?) else ref[Bool@?] (false@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-false", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-1935d57258b0"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (false@L :: Bool@P :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-1753965e6b80"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (false@L :: Bool@P :: Bool@?) else ref[Bool@?] (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-aa9309b7154b"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (true@B :: Bool@?) else ref[Bool@?] (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-ad201789a0d6"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (true@B :: Bool@?) else ref[Bool@?] (true@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-b878278ae073"
  op: "run"
  args: ["(if false@L :: Bool@C :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot"]
- id: "run-10f8ca890545"
  op: "run"
  args: ["(if false@L :: Bool@C :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-c0017a28a464"
  op: "run"
  args: ["if false@Q :: Bool@? then !(ref[Bool@B] true@L) else !(ref[Bool@B] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-c5069c44c352"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-92c3a7243221"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@H] true@L) else !(ref[Bool@H] false@L)) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-8ad70beb993a"
  op: "run"
  args: ["(let r = if false@? :: Bool@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@? :: Bool@C :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-f159c287dc9f"
  op: "run"
  args: ["(let r = if false@? :: Bool@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@? :: Bool@C :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-8624b29d6012"
  op: "run"
  args: ["(let r = if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-ed3764d106f5"
  op: "run"
  args: ["(let r = if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@L :: Bool@?; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-426d9d031177"
  op: "run"
  args: ["(let r = if false@L :: Bool@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@A :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-f9e7b2262522"
  op: "run"
  args: ["(let r = if false@L :: Bool@H :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@A :: Bool@?; !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-698597c305d1"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@B [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-acae387b3ccc"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@C [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-95bf55460082"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let f = fun@C [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-ddcdb16da9f0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@A [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-1c50e493ea80"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let f = fun@A [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-0e528b21f222"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@H :: Bool@? then f true@L else f false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rupgrade"]
- id: "run-48793eb3c216"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@C :: Bool@? then f true@L else f false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rupgrade"]
- id: "run-eda31a8e4956"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@P :: Bool@? then f true@L else f false@L); !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-8b40c388bcdb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@P :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-cd64060192d9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-6b0325810d0a"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@C :: Bool@? then f else f) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-b22d80ead46e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@P :: Bool@? then f else f) true@L; !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-3cf73d5b6af3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@P :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-078c9172cc0f"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@P :: Bool@?) in let f = fun@L [Q] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-e641aa7f0a77"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in let f = fun@L [H] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-16b8c13376f0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let f = fun@L [Q] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-89e82f1c3bcd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[P]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-a669b5b8fd31"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[P]->@? Unit@?) true@L; !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2641887f0f63"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[P]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-6491e5293228"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[C]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-d2c0a8056bf8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[C]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-f921922f68bb"
  op: "run"
  args: ["let r = ref[Bool@?] (false@C :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[Q]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8179ec1a148d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[H]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-25910cef434c"
  op: "run"
  args: ["(let f = fun@L [Q] (x : Bool@?) => x in if true@Q :: Bool@? then f true@L else f false@L) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-b907351ff1e8"
  op: "run"
  args: ["(let f = fun@L [Q] (x : Bool@?) => x in if true@Q :: Bool@? then f true@L else f false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-b59171ed5028"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => x in if false@? :: Bool@P :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapperr"]
- id: "run-506fec3cc7da"
  op: "run"
  args: ["let f = fun@L [B] (x : Bool@?) => x in if true@C :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapperr"]
- id: "run-5b2720b74ac4"
  op: "run"
  args: ["(let f = (fun@L [P] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@P :: Bool@? then f true@L else f false@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run-edb49e36dbc1"
  op: "run"
  args: ["(let f = (fun@L [P] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@P :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-fe6a84574051"
  op: "run"
  args: ["(let f = (fun@L [B] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run-0043b3f62fcd"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if true@? :: Bool@A :: Bool@? then f else f) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-6735f36793fa"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@L :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapp"]
- id: "run-84d1f94f610c"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[P]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@P :: Bool@? then f else f) true@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapp"]
- id: "run-f8b440492aa7"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[P]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@P :: Bool@? then f else f) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-5bdd07d39bf0"
  op: "run"
  args: ["let f = fun@L [A] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@Q :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rupgrade"]
- id: "run-05ae0842a3de"
  op: "run"
  args: ["(let f = fun@L [B] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@? :: Bool@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-eda538e435c8"
  op: "run"
  args: ["(let f = fun@L [B] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@? :: Bool@A :: Bool@? then r := true@L else r := false@L); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef", "Rgerr"]
- id: "run-11c7cf0d2981"
  op: "run"
  args: ["(let f = fun@L [C] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-a53804c03ad0"
  op: "run"
  args: ["let r = ref[Bool@?] (false@P :: Bool@?) in let f = fun@L [Q] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-e3424627379f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let f = fun@L [A] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-4a2d998125e8"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let f = fun@L [A] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-2ed7f57fe73f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@Q :: Bool@?) in let f = fun@L [L] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2e109c20aeab"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@? :: Bool@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-42763cca2005"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@? :: Bool@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-75fe8dff2c6d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@P :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-d1c5fc5f8a9d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@P :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-031d4b92671b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-1cd864bdc80d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@B :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-03d8410e74ef"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@B [?] (x : Bool@?) => x) in (if true@H :: Bool@? then k := !k else k := !k); !k (false@L :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-5a15e30ead19"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@A [?] (x : Bool@?) => x) in (if true@C :: Bool@? then k := !k else k := !k); !k (false@Q :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rupgrade"]
- id: "run-346f7fe83322"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@Q [?] (x : Bool@?) => x) in (if false@Q :: Bool@? then k := !k else k := !k); !k (true@L :: Bool@C :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-2de68a430029"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@Q [?] (x : Bool@?) => x) in (if false@Q :: Bool@? then k := !k else k := !k); !k (true@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-55173e83f1bd"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@P -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-dd08582dd5aa"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@P -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-e15a60d06c39"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@C -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-17a3e413db8f"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@C -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-ed16fd555fff"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@A -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (false@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapperr"]
- id: "run-9449bad2ef57"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@? :: Bool@C :: Bool@?); !k (false@L :: Bool@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot"]
- id: "run-3dd11322ec5c"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else false@? :: Bool@C :: Bool@?); !k (false@L :: Bool@P :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-eca224e4536d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@A :: Bool@?); !k (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-4fea87520214"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@A :: Bool@?); !k (true@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9ac6de53eae4"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@C :: Bool@?); !k (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-df30ec26e9aa"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@C :: Bool@?); !k (true@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7f4b438c34c9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@? :: Bool@Q :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-47c3c8cbdc3b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let s = ref[Bool@?] (false@L :: Bool@Q :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@? :: Bool@Q :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-a1407d6b2e07"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@Q :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@B :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-ff38805bddcd"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@P :: Bool@?) in let s = ref[Bool@?] (true@Q :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@C :: Bool@?; !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fe8ac0b424ad"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@P :: Bool@?) in let s = ref[Bool@?] (true@Q :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := true@L :: Bool@C :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-adfac6812418"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@L :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-f94cf03ad754"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@A :: Bool@? then r else r) in !h := false@? :: Bool@B :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rupgrade"]
- id: "run-e275634f3c08"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@L :: Bool@? then r else r) in !h := false@? :: Bool@C :: Bool@?; !(!h)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-eab4fccc5bcb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if true@L :: Bool@? then r else r) in !h := false@? :: Bool@C :: Bool@?; !(!h)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-02a595019bba"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-d0fa7e1efd59"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@L :: Bool@?; !r) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-95b3f6ed72d8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@L))) := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-2a141a7a134d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@Q :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@P))) := false@Q :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-890cf889f798"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@A :: Bool@? then unit@L else unit@Q) in !u) :: Unit@Q"]
  result: {type: "Unit@Q", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-fb1b970f6420"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@A :: Bool@? then unit@L else unit@Q) in !u) :: Unit@C"]
  result: {type: "Unit@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-47f2265e825c"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@C :: Bool@? then unit@L else unit@A) in !u) :: Unit@Q"]
  result: {type: "Unit@Q", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-621836d4268a"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@C :: Bool@? then unit@L else unit@A) in !u) :: Unit@C"]
  result: {type: "Unit@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-a6eb95c565ad"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@? then unit@L else unit@A) in !u) :: Unit@A"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-b040b7a837cd"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@L :: Bool@? then unit@L else unit@A) in !u) :: Unit@C"]
  result: {type: "Unit@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-1403cc46db53"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in if false@P :: Bool@? then r := true@L else r := false@L) :: Unit@P"]
  result: {type: "Unit@P", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-4b88c3ac8a35"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in if false@P :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-35d50da8f00f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in if false@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-591c31c7d76c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in if true@L :: Bool@A :: Bool@? then r := true@L else r := false@L) :: Unit@A"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot"]
- id: "run-ade48e83c842"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in if true@L :: Bool@A :: Bool@? then r := true@L else r := false@L) :: Unit@C"]
  result: {type: "Unit@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-feb4ab17daf4"
  op: "run"
  args: ["if true@L :: Bool@H :: Bool@? then ref[Bool@L] (false@? :: Bool@A :: Bool@?) else ref[Bool@B] (false@B :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-6d982981ee52"
  op: "run"
  args: ["if true@H :: Bool@? then ref[Bool@H] (false@L :: Bool@H :: Bool@?) else ref[Bool@C] (true@Q :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-76bb2b4653cc"
  op: "run"
  args: ["if true@C :: Bool@? then ref[Bool@P] (true@Q :: Bool@?) else ref[Bool@B] (true@L :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-223709731d75"
  op: "run"
  args: ["((if false@? :: Bool@P :: Bool@? then ref[Bool@A] true@L else ref[Bool@A] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-a4fbef6bfa42"
  op: "run"
  args: ["(if true@H :: Bool@? then ref[Bool@Q] true@L else ref[Bool@Q] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rreferr"]
- id: "run-c490aca288b6"
  op: "run"
  args: ["((if false@? :: Bool@Q :: Bool@? then ref[Bool@H] true@L else ref[Bool@H] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rref", "Rprot", "Rlet"]
- id: "run-aaa31df745c8"
  op: "run"
  args: ["let r = ref[Bool@P] true@L :: Ref@?(Bool@?) in r := false@? :: Bool@A :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-f40724c4b4fa"
  op: "run"
  args: ["let r = ref[Bool@A] true@L :: Ref@?(Bool@?) in r := true@H :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-0fcf88488a80"
  op: "run"
  args: ["let r = ref[Bool@L] true@L :: Ref@?(Bool@?) in r := true@A :: Bool@?; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassignerr"]
- id: "run-818a3b255fb1"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@A)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@P] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-6404e2ee81be"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@C)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@L] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-24aa2ae1c3df"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@C)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@B] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-a5d1e06432e9"
  op: "run"
  args: ["(fun@L [H] (r : Ref@H(Bool@?)) => if false@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@B) -[H]->@L Unit@L"]
  result: {type: "Ref@H(Bool@B) -[H]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-6d4d17695f14"
  op: "run"
  args: ["(fun@L [L] (r : Ref@B(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@B(Bool@B) -[L]->@L Unit@L"]
  result: {type: "Ref@B(Bool@B) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-c757dbedc75c"
  op: "run"
  args: ["(fun@L [L] (r : Ref@B(Bool@?)) => if true@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[P]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[P]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-950ea7b91473"
  op: "run"
  args: ["(fun@L [B] (r : Ref@P(Bool@?)) => if true@P :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@P(Bool@B) -[B]->@L Unit@L"]
  result: {type: "Ref@P(Bool@B) -[B]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-dd80ede97f86"
  op: "run"
  args: ["(fun@L [B] (r : Ref@P(Bool@?)) => if true@P :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[C]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[C]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-91b558b7619e"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@C :: Bool@?) in k (false@L :: Bool@?) (true@L :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-46aa3f3fc3d6"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@? :: Bool@Q :: Bool@?) (true@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-84321fc01673"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@? :: Bool@Q :: Bool@?) (true@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-45f03d9aa9e9"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@B :: Bool@?) in k (true@B :: Bool@?) (false@Q :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-444ebed28217"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@B :: Bool@?) in k (true@B :: Bool@?) (false@Q :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb2ba828315e"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a5f7401b944c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (false@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0e466a575241"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (true@P :: Bool@?) in a (true@B :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b54bd48631a9"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@B :: Bool@?) in let b = k (true@A :: Bool@?) in a (true@Q :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f6b193a7c1d8"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@B :: Bool@?) in let b = k (true@A :: Bool@?) in a (true@Q :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4a95f467ee15"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@C :: Bool@?) in let b = k (false@L :: Bool@A :: Bool@?) in a (b (false@B :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-fcaec976e5d7"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@C :: Bool@?) in let b = k (false@L :: Bool@A :: Bool@?) in a (b (false@B :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c685eacc677d"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@? :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (true@? :: Bool@P :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-bae0cac87285"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@? :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (true@? :: Bool@P :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-820a067c4c22"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@L :: Bool@?) in let b = k (true@L :: Bool@P :: Bool@?) in a (b (false@P :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-6784bf2ceead"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@? :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7fc8ebf9f170"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@? :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fa0eaef27f6e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@P :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-cf47e729b8b2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@Q :: Bool@?) in f (true@L :: Bool@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9b614c05dbc0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@? :: Bool@Q :: Bool@?) in f (true@L :: Bool@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2faeccce924a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@B :: Bool@?) in let b = f (false@L :: Bool@B :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-85a7c82e40d7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@B :: Bool@?) in let b = f (false@L :: Bool@B :: Bool@?) in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b4caee02890e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@? :: Bool@H :: Bool@?) in let b = f (false@? :: Bool@P :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7f6960812ada"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@? :: Bool@H :: Bool@?) in let b = f (false@? :: Bool@P :: Bool@?) in a) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-91771fa1f0a7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (true@B :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-bff52e99ed41"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@Q :: Bool@?) in f (f (true@C :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-4117985e64ba"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@Q :: Bool@?) in f (f (true@C :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-7e92f0eee75c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (true@? :: Bool@Q :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-aade95355c5a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (true@? :: Bool@Q :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-79feddd9b561"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@A :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6eb65801bac7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@A :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-91e1c0cef0b1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@B in let a = f (false@L :: Bool@P :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-88ab7599c242"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@B in let a = f (false@L :: Bool@P :: Bool@?) in f (true@L :: Bool@A :: Bool@?)) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-336ca0a1e40c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@Q in let a = f (false@L :: Bool@A :: Bool@?) in f (true@L :: Bool@B :: Bool@?)) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-583c729aeb05"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@Q in let a = f (false@L :: Bool@A :: Bool@?) in f (true@L :: Bool@B :: Bool@?)) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c55c172a7202"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-81371ae68ef0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2a915427b071"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-1cd550e9334d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-6136d0658de3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-21ef3e7d8d44"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (false@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-45c6fd300343"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@C :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-7cabc692076a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-f0516aa79223"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@C :: Bool@?) in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-fc22edb2e959"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@P :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-871056cefced"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@C :: Bool@? in let a = f (false@? :: Bool@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-ca61aa4d699b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@Q :: Bool@? in let a = f (true@Q :: Bool@?) in f (false@? :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-0fce4277f266"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@Q :: Bool@? in let a = f (true@Q :: Bool@?) in f (false@? :: Bool@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6a69186ecc8d"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@A :: Bool@? in let a = f (true@A :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-3187b5f19686"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@Q :: Bool@?) in f (true@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-86191b9fc980"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@Q :: Bool@?) in f (true@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2009dc9eadb0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@P :: Bool@?) in f (false@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5bc44281268b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@P :: Bool@?) in f (false@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f38ca4e07067"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@P :: Bool@?) in f (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-25c3ff1fe8ae"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@P :: Bool@?) in f (false@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e52a407d6c51"
  op: "run"
  args: ["(let x = true@? :: Bool@A :: Bool@? in let y = x :: Bool@B in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-afb9328fc085"
  op: "run"
  args: ["(let x = true@? :: Bool@A :: Bool@? in let y = x :: Bool@B in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-fa89cf517ffb"
  op: "run"
  args: ["(let x = false@P :: Bool@? in let y = x :: Bool@B in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-1e4070ab4630"
  op: "run"
  args: ["(let x = false@P :: Bool@? in let y = x :: Bool@B in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-310eeac29c4e"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = x :: Bool@B in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-e10db730edc8"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = x :: Bool@B in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-c8da95322b70"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-779383586abc"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@? in let y = if false@L :: Bool@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-8bfabaf3aec1"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let y = if false@L :: Bool@P :: Bool@? then x else x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-9b32e212fd15"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let y = if false@L :: Bool@P :: Bool@? then x else x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f43163e87a2f"
  op: "run"
  args: ["(let x = false@? :: Bool@C :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-0f6c5c7c7da3"
  op: "run"
  args: ["(let x = false@? :: Bool@C :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-1311011e4467"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x && (true@A :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-5dcb82182f33"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-ca9762bf32e9"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-02d74ddb22a4"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = (false@L :: Bool@L :: Bool@?) || x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c3d6669fb09f"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = (false@L :: Bool@L :: Bool@?) || x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-3979fb89b6b8"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = (false@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-5b353a9a7ada"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (true@L :: Bool@P :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-970e5333028c"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@A [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-bb6f8cba2b15"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@H [?] (z : Bool@?) => x) (false@L :: Bool@A :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-1a27ef9c528f"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-b5c3d4f6f48f"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-ae7fbfba1862"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@? in let y = (fun@L [?] (z : Bool@A) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-a6251d561fd6"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = (fun@L [?] (z : Bool@B) => z) x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-238d37b650b2"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = (fun@L [?] (z : Bool@B) => z) x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c709193bb62b"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = (fun@L [?] (z : Bool@B) => z) x in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-55e73e75b488"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = (fun@L [?] (z : Bool@B) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-87a75fe03f88"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-fca4b53215dc"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-52b3cf989c54"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-303b11494a17"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-4efc826ef7db"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9b415fe9ecc4"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (false@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-72f75730288d"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@P :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-3e2d8ad0d8ca"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@Q :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-e57aa695e2e3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@C -[?]->@? Bool@Q in f (false@L :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-85a087be6e20"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@C -[?]->@? Bool@Q in f (false@L :: Bool@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ce869d1e7463"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3ee37fd67c4a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@B in f (false@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5a7792871d13"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@B in f (false@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-885fe751340c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@A -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@P in g (false@L :: Bool@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-27e32ab383c9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@A -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@P in g (false@L :: Bool@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d083ae7c7ce8"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@C -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@B in g (false@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-9747001c12ad"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@H in g (false@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-4f777f958ff4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@? :: Bool@Q :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-e1c6e4a178aa"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@Q :: Bool@? then f else f in f (true@? :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-5e928d57a9e0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@Q :: Bool@? then f else f in f (true@? :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-52273773c96e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-043df350eca3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-e8f5b75329fa"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-b4449cca4281"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@C :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-ba5517c226e9"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@Q -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-1ee10be6ba16"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@L -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-e80afa664103"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-65600fdd4888"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@C :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-6989aa359417"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-7252e4753b89"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@Q :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-24d9cfe2cb00"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@? :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4b95df3c2446"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@H :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@? :: Bool@A :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f32820b23ddb"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@Q :: Bool@?) in call (fun@P [?] (x : Bool@?) => true@L :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-9826d68b371d"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@Q :: Bool@?) in call (fun@P [?] (x : Bool@?) => true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a1124db5f592"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@? :: Bool@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@? :: Bool@P :: Bool@?) in call (fun@C [?] (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-49d92a3a2fdc"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@? :: Bool@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@? :: Bool@P :: Bool@?) in call (fun@C [?] (x : Bool@?) => false@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8a31a4becf4f"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@? :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@C) => x)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-af666b439f6c"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@? :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@C) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2d9c3239d987"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@C :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@P) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-b6a0e64a9b53"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@Q :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@P) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-16f7e23cd115"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@A) => x) (false@? :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-a9fedcd6b337"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@C) => x) (false@L :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-024dd731f652"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@A) => x) (false@? :: Bool@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-eb692613d0d1"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@A) => x) (false@? :: Bool@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7d5df8ff724e"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@C :: Bool@?))) (false@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-9a44e3f82687"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@C :: Bool@?))) (false@L :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-b0ca599fb49e"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@? :: Bool@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-f09a7ec3f22a"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@? :: Bool@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f4ed4c6abe43"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-97db640dbcd3"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@C :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4a4a5687ec7c"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@L :: Bool@C :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-783984241612"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@C :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@? :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-618c85dbed5e"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@C :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@? :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b0dc1bec5b65"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@L :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-36746c17f8b1"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@L :: Bool@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-20af4bb59079"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@C :: Bool@?) && g (true@L :: Bool@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-c661c73920b8"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@C :: Bool@?) && g (true@L :: Bool@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-3b298a730a42"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@C :: Bool@?) && g (false@L :: Bool@B :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8e3167e3a589"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@C :: Bool@?) && g (false@L :: Bool@B :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-423927245a4b"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@? :: Bool@Q :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-287c921ad1f6"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@? :: Bool@Q :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-e986af8e73fc"
  op: "run"
  args: ["let unused = true@L :: Bool@A :: Bool@? :: Bool@P in true@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rgerr"]
- id: "run-798f5f8fa838"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@A in false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-79d141145c59"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@A in false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-0c709612d6d4"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@C in true@? :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-6be05fe7b28f"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@B) => true@L :: Bool@?) (true@? :: Bool@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rgerr"]
- id: "run-38d979f65978"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@Q) => true@H :: Bool@?) (true@Q :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cfba572d2679"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@Q) => true@H :: Bool@?) (true@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2fdf50a1db89"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@P) => false@A :: Bool@?) (false@? :: Bool@L :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0883aaee2f26"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@P) => false@A :: Bool@?) (false@? :: Bool@L :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-38e319156e47"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@? :: Bool@A in false@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-39d868a9c845"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@P :: Bool@? :: Bool@C in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-4255d487c5dd"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@L :: Bool@? :: Bool@H in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-5cd22b7487d3"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-6903beedfdd6"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-52549bf3a06d"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = false@Q :: Bool@? in x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-4e81c74df781"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = false@Q :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-06cfb9b5f3dd"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = let x = false@A :: Bool@? in x in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-d2d0040f0f79"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = let x = false@A :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-f952f15f7876"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@C :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-cf797f091531"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@Q :: Bool@? in f x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-499ca5b0b157"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@Q :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-82f11c6ca57d"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@? :: Bool@B :: Bool@? in f x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-1ca450b1514d"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@? :: Bool@B :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-9596fd174065"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@? :: Bool@C :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-38172beebcf2"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@? :: Bool@C :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5d4dce978951"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-bffc56ec5678"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@Q :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-60488f119ec6"
  op: "run"
  args: ["(let x = false@L :: Bool@Q :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@Q :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-f149d0192532"
  op: "run"
  args: ["(let \"01\" = false@? :: Bool@P :: Bool@? in let \"1\" = true@A :: Bool@? in \"01\") :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-9434fac4b256"
  op: "run"
  args: ["(let \"01\" = false@? :: Bool@P :: Bool@? in let \"1\" = true@A :: Bool@? in \"01\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-2bd3fdc3e66e"
  op: "run"
  args: ["(let Value = false@Q :: Bool@? in let value = false@L :: Bool@? in Value) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-8d60791d89ce"
  op: "run"
  args: ["(let Value = false@Q :: Bool@? in let value = false@L :: Bool@? in Value) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-1588e5f1c969"
  op: "run"
  args: ["(let var = true@? :: Bool@H :: Bool@? in let app = true@L :: Bool@? in var) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-648a316c6c1c"
  op: "run"
  args: ["(let var = true@? :: Bool@H :: Bool@? in let app = true@L :: Bool@? in var) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-9cc62fe5fc95"
  op: "run"
  args: ["(fun@L [?] (Value : Bool@?) => fun@L [?] (value : Bool@?) => Value) (true@L :: Bool@L :: Bool@?) (false@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-63cb0c5d271c"
  op: "run"
  args: ["(fun@L [?] (app : Bool@?) => fun@L [?] (var : Bool@?) => app) (false@L :: Bool@?) (false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-763b6a0ed548"
  op: "run"
  args: ["(fun@L [?] (constructor : Bool@?) => fun@L [?] (__proto__ : Bool@?) => constructor) (false@L :: Bool@?) (false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cf3f8e0ed864"
  op: "run"
  args: ["let x_y = true@L :: Bool@? in \"x y\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-ade78b5ed258"
  op: "run"
  args: ["let toString = true@Q :: Bool@? in hasOwnProperty"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-e24a0d472aae"
  op: "run"
  args: ["let Value = false@? :: Bool@L :: Bool@? in value"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "typecheck-0c77a9aa0fa8"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@Q(Bool@H)) => r := true@L"]
  result: "Ref@Q(Bool@H) -[C]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-cbd2cea1a457"
  op: "typecheck"
  args: ["fun@L [Q] (r : Ref@H(Bool@A)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-cf95309f6d06"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@H)) => r := true@L"]
  result: "Ref@L(Bool@H) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-ced5e102813c"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@L(Bool@?)) => r := true@L"]
  result: "Ref@L(Bool@?) -[B]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-31483e7f89cc"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@B(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-e1c6b83b5d2d"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-db85b1e7964c"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@P(Bool@A)) => r := true@L"]
  result: "Ref@P(Bool@A) -[A]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-19d8f073e91d"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@C(Bool@?)) => r := true@L"]
  result: "Ref@C(Bool@?) -[C]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-ea40a13b4274"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@Q)) => r := true@L"]
  result: "Ref@L(Bool@Q) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-219228adeef9"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@C(Bool@?)) => !r"]
  result: "Ref@C(Bool@?) -[A]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-7053ba769f68"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[B]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-4ea39204c629"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@B)) => !r"]
  result: "Ref@P(Bool@B) -[L]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-4fa4f87860fb"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@?(Bool@L)) => !r"]
  result: "Ref@?(Bool@L) -[A]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-69b852a37e50"
  op: "typecheck"
  args: ["fun@L [Q] (r : Ref@A(Bool@Q)) => !r"]
  result: "Ref@A(Bool@Q) -[Q]->@L Bool@Q"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-e207d970c20d"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@L(Bool@?)) => !r"]
  result: "Ref@L(Bool@?) -[B]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-b3187ad2c415"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@L(Bool@P)) => !r"]
  result: "Ref@L(Bool@P) -[C]->@L Bool@P"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-6d92557d54c2"
  op: "typecheck"
  args: ["fun@L [P] (r : Ref@P(Bool@B)) => !r"]
  result: "Ref@P(Bool@B) -[P]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-6248268f317a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@?)) => !r"]
  result: "Ref@P(Bool@?) -[L]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-ec2c5cabbaf6"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@Q) => ref[Bool@B] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-3c357fdf098e"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@C) => ref[Bool@A] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-287c327fe005"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-d647abb2b38c"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@?) => ref[Bool@Q] x"]
  result: "Bool@? -[Q]->@L Ref@L(Bool@Q)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-3809d9c9f7cb"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => ref[Bool@C] x"]
  result: "Bool@? -[L]->@L Ref@L(Bool@C)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-0d5bfabf2589"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => ref[Bool@L] x"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-879a62862aa0"
  op: "typecheck"
  args: ["fun@L [C] (x : Bool@C) => ref[Bool@?] x"]
  result: "Bool@C -[C]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-24fe642723e9"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@C) => ref[Bool@B] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-7fdafb2874d4"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@P] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-7464083162fc"
  op: "typecheck"
  args: ["fun@L [P] (f : Bool@H -[B]->@H Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-d5157686f3f2"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[?]->@? Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@? Unit@L) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-cfbeedb5e217"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-54118f3142dc"
  op: "typecheck"
  args: ["fun@L [A] (f : Bool@H -[L]->@H Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-e298591a0d44"
  op: "typecheck"
  args: ["fun@L [A] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-153bf88eb391"
  op: "typecheck"
  args: ["fun@L [P] (f : Bool@H -[?]->@? Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@? Unit@L) -[P]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-8aef4885f913"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[C]->@H Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-6cf4939ec8e6"
  op: "typecheck"
  args: ["fun@L [C] (f : Bool@H -[C]->@C Unit@L) => f true@L"]
  result: "(Bool@H -[C]->@C Unit@L) -[C]->@L Unit@C"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-f8e350a755a5"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-341df9102f50"
  op: "typecheck"
  args: ["fun@L [B] (x : Bool@Q) => if x then ref[Bool@Q] true@L else ref[Bool@Q] false@L"]
  result: "Bool@Q -[B]->@L Ref@Q(Bool@Q)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-b0ec5553df35"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-4e7af7a9f950"
  op: "typecheck"
  args: ["fun@L [P] (x : Bool@?) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@? -[P]->@L Ref@?(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-293d6687cb2e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@C) => if x then ref[Bool@P] true@L else ref[Bool@P] false@L"]
  result: "Bool@C -[?]->@L Ref@C(Bool@P)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-646ff67b5557"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@P) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@P -[A]->@L Ref@P(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-57b86ff83304"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@A) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-dab31a83e123"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@Q) => if x then ref[Bool@Q] true@L else ref[Bool@Q] false@L"]
  result: "Bool@Q -[L]->@L Ref@Q(Bool@Q)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-fbd1ea58cc2a"
  op: "typecheck"
  args: ["fun@L [P] (x : Bool@A) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@A -[P]->@L Ref@A(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-4f9348608495"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [C] (r : Ref@L(Bool@P)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@P) -[C]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f6f57c16081b"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@P) => fun@L [?] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@P -[L]->@L Ref@L(Bool@?) -[?]->@L Unit@P"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-332863ce6103"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [L] (r : Ref@L(Bool@Q)) => if x then r := true@L else unit@L"]
  result: "Bool@A -[L]->@L Ref@L(Bool@Q) -[L]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-1855533b7aaf"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-c1c844a1e832"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [C] (r : Ref@L(Bool@Q)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@Q) -[C]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-5c5063ff8d79"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [C] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-32eb283a3f0c"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [P] (r : Ref@L(Bool@A)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@A) -[P]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-6b28bcb95d38"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [B] (r : Ref@L(Bool@A)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-cba0bd058850"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [?] (r : Ref@L(Bool@P)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@P) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-993afb2b212e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [H] (r : Ref@L(Bool@B)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-9bab6ec03f37"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [A] (r : Ref@L(Bool@?)) => if x then unit@A else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@?) -[A]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-404c240fb64d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@L)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-0b3c69c59ac1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@C)) => if x then unit@L else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-8e39ac86ec2b"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [Q] (r : Ref@L(Bool@H)) => if x then unit@Q else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H) -[Q]->@L Unit@Q"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-6a71141d960d"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@Q) => fun@L [?] (r : Ref@L(Bool@H)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@Q -[L]->@L Ref@L(Bool@H) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-042726a4fff1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@P)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@P) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-fc4f01e1df9c"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [A] (r : Ref@L(Bool@P)) => if x then unit@A else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-0547e933a1a7"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [A] (r : Ref@L(Bool@L)) => if x then unit@A else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[A]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-8873f09ca70f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@?"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-9c724b95cc68"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@P)) => r := true@?"]
  result: "Ref@?(Bool@P) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-396bbf55be64"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@B)) => r := true@?"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-8b72b9e46aac"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => r := true@C"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-ef1f9db817ce"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => r := true@P"]
  result: "Ref@L(Bool@B) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-9ba18bf05ecc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@Q)) => r := true@L"]
  result: "Ref@A(Bool@Q) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-422d33e4d016"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-9bb242aa13b9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@A)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b3d8868cc710"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@Q)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-2161cbc89e01"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@P)) => r :: Ref@H(Bool@?)"]
  result: "Ref@C(Bool@P) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-8f0df6cb35d3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@L)) => r :: Ref@H(Bool@Q)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ee0ea8179d5e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => r :: Ref@H(Bool@?)"]
  result: "Ref@C(Bool@L) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-10ed04e17a6e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@?)) => r :: Ref@H(Bool@A)"]
  result: "Ref@P(Bool@?) -[L]->@L Ref@H(Bool@A)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-90081e877194"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@P)) => r :: Ref@H(Bool@?)"]
  result: "Ref@Q(Bool@P) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2bd31cce9195"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@Q)) => r :: Ref@H(Bool@C)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-098234256ece"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@P)) => r :: Ref@H(Bool@A)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-29a123570333"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => let s : Ref@L(Bool@H) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-239709d73bef"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@P)) => let s : Ref@Q(Bool@P) = r in s"]
  result: "Ref@B(Bool@P) -[L]->@L Ref@Q(Bool@P)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a9ae0f684dc7"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@A)) => let s : Ref@B(Bool@A) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-e095908ea7dc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => let s : Ref@C(Bool@A) = r in s"]
  result: "Ref@?(Bool@A) -[L]->@L Ref@C(Bool@A)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2276d706de6a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => let s : Ref@?(Bool@L) = r in s"]
  result: "Ref@A(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-480c1e2d7bac"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => let s : Ref@A(Bool@?) = r in s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@A(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-6d54649aa939"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => let s : Ref@C(Bool@B) = r in s"]
  result: "Ref@?(Bool@B) -[L]->@L Ref@C(Bool@B)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3398068e7022"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => let s : Ref@Q(Bool@L) = r in s"]
  result: "Ref@A(Bool@L) -[L]->@L Ref@Q(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a693c304caa6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@Q)) => let s : Ref@Q(Bool@Q) = r in s"]
  result: "Ref@Q(Bool@Q) -[L]->@L Ref@Q(Bool@Q)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ef895f5337bc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => (fun@L [H] (s : Ref@C(Bool@A)) => s) r"]
  result: "Ref@L(Bool@A) -[L]->@L Ref@C(Bool@A)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-adf9fc4f2808"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@B)) => (fun@L [H] (s : Ref@P(Bool@B)) => s) r"]
  result: "Ref@P(Bool@B) -[L]->@L Ref@P(Bool@B)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-8f4194d1d0dc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => (fun@L [H] (s : Ref@A(Bool@C)) => s) r"]
  result: "Ref@L(Bool@C) -[L]->@L Ref@A(Bool@C)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-571941ee1d06"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@?)) => (fun@L [H] (s : Ref@B(Bool@?)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-c8b8e810c4fe"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@C)) => (fun@L [H] (s : Ref@B(Bool@C)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-614055ac9265"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@B)) => (fun@L [H] (s : Ref@?(Bool@B)) => s) r"]
  result: "Ref@C(Bool@B) -[L]->@L Ref@?(Bool@B)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-b2bc1d4cd0aa"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => (fun@L [H] (s : Ref@Q(Bool@L)) => s) r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@Q(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-fd0cf1bbfe34"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => (fun@L [H] (s : Ref@P(Bool@A)) => s) r"]
  result: "Ref@?(Bool@A) -[L]->@L Ref@P(Bool@A)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-557baadf4388"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => (fun@L [H] (s : Ref@B(Bool@L)) => s) r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@B(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-0dca18c4804e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bfdba4a5bee1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@A)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: "Ref@B(Bool@A) -[L]->@L Ref@L(Bool@A) -[L]->@L Ref@B(Bool@A)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-19575af91782"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@A(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@A(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9e1272146307"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@Q)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-02b227681494"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-1140af095452"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => fun@L [L] (s : Ref@L(Bool@Q)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-1bd0c96d999c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@?(Bool@B) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@?(Bool@B)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4af60bed425e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@P)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-0762c3bb09fd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@P(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@P(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2984f3fc3c8c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => ref[Ref@P(Bool@C)] r := r"]
  result: "Ref@L(Bool@C) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-49fed66b35af"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => ref[Ref@H(Bool@L)] r := r"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-bfdee4a1b5fc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => ref[Ref@L(Bool@?)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-f7a3a2539002"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@?(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-7100c78107d4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@B)) => ref[Ref@C(Bool@B)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-6a220f1c31fa"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@?)) => ref[Ref@L(Bool@?)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-73787845bf99"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-7d0131e171b3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@Q)) => ref[Ref@H(Bool@Q)] r := r"]
  result: "Ref@H(Bool@Q) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-23ce1dff211f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => fun@L [L] (h : Ref@L(Ref@?(Bool@L))) => h := r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Ref@?(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-2968f078bf29"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (h : Ref@L(Ref@L(Bool@?))) => h := r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Ref@L(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-f01fda716cb9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => fun@L [L] (h : Ref@L(Ref@C(Bool@?))) => h := r"]
  result: "Ref@?(Bool@?) -[L]->@L Ref@L(Ref@C(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-2cb8d82d2694"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => fun@L [L] (h : Ref@L(Ref@?(Bool@?))) => h := r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@L(Ref@?(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-1ab5670d8a48"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@P)) => fun@L [L] (h : Ref@L(Ref@Q(Bool@P))) => h := r"]
  result: "Ref@A(Bool@P) -[L]->@L Ref@L(Ref@Q(Bool@P)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-23468f92457f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (h : Ref@L(Ref@C(Bool@L))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-38527beb6c5f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (h : Ref@L(Ref@L(Bool@L))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-9d3f972bf03d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@A)) => fun@L [L] (h : Ref@L(Ref@P(Bool@A))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-a2f0b71a74d0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (g : Bool@L -[C]->@P Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L (Bool@L -[C]->@P Unit@L) -[L]->@L Bool@L -[P]->@P Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-abaff1085a7a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (g : Bool@L -[Q]->@C Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L (Bool@L -[Q]->@C Unit@L) -[L]->@L Bool@L -[A]->@C Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c66195cc656a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (g : Bool@L -[A]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L (Bool@L -[A]->@H Unit@L) -[L]->@L Bool@L -[A]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ef055005b2ed"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@? Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L (Bool@L -[L]->@? Unit@L) -[L]->@L Bool@L -[L]->@? Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-51b71b680c6f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[B]->@A Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[B]->@A Unit@L) -[L]->@L Bool@L -[?]->@A Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c44b080fe795"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-11dafc5e8c3e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[P]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[P]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-919fb7ebd25f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L (Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-879172b6be45"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@C Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L (Bool@L -[L]->@C Unit@L) -[L]->@L Bool@L -[L]->@C Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-01319a137300"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => f :: Bool@L -[C]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Bool@L -[C]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9021e7e715e9"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@?) => f :: Bool@L -[A]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-dd3d9c39a396"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7a2352dfb24c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@C) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@C) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-aa7f016b224a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@P) => f :: Bool@L -[C]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-dd6c65eb0edf"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@?) => f :: Bool@L -[C]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@?) -[L]->@L Bool@L -[C]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-41f19381f4b5"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@A) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[Q]->@L Unit@A) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7dc0be93417d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@?) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@?) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-367fa63730f1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[?]->@A Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@A Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-e2f89d11314a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => ref[Bool@L -[L]->@? Unit@L] f"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@? Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-c991751e5aa1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => ref[Bool@L -[C]->@B Unit@L] f"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[C]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-f912a62c854b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[H]->@Q Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-18928c181f50"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => ref[Bool@L -[?]->@L Unit@L] f"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-8c2ddb94a1bc"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => ref[Bool@L -[L]->@L Unit@L] f"]
  result: "(Bool@L -[C]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-58eff16ec846"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[L]->@A Unit@L] f"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@A Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-58b6fc720b89"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[?]->@L Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-2bf789fb391b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[B]->@? Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@? Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-68725c4572bb"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[Q]->@Q Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[Q]->@Q Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-26c14db8ecca"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@B Unit@L)) => k := f"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@B Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-4582b07544e3"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[B]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-0cd050fc12db"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[A]->@B Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-07c6bcfd261d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@A Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[H]->@A Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-3b8b3d24451a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[C]->@L Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-028097e6a293"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[Q]->@P Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-02a8174da761"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[B]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-289291c04421"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[B]->@C Unit@L)) => k := f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@C Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-1c5a40a452dd"
  op: "typecheck"
  args: ["unit@A :: Unit@?; true@H; unit@A"]
  result: "Unit@A"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-138ed8f3bbf0"
  op: "typecheck"
  args: ["unit@A :: Unit@Q; true@B; unit@A"]
  result: "Unit@A"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-a13628f3d38f"
  op: "typecheck"
  args: ["unit@? :: Unit@L; true@H; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-4be95223b9eb"
  op: "typecheck"
  args: ["unit@H :: Unit@?; true@L; unit@H"]
  result: "Unit@H"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-abffe92ce968"
  op: "typecheck"
  args: ["unit@? :: Unit@P; true@Q; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-8cb225c7dbc5"
  op: "typecheck"
  args: ["unit@? :: Unit@P; true@L; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-96947d01f91e"
  op: "typecheck"
  args: ["unit@P :: Unit@Q; true@?; unit@P"]
  result: "Unit@P"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-d8252bdc1738"
  op: "typecheck"
  args: ["unit@H :: Unit@Q; true@B; unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ff364a31917c"
  op: "typecheck"
  args: ["let x : Bool@L = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-7f13c551de9b"
  op: "typecheck"
  args: ["let x : Bool@L = true@C in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-09b899f15a76"
  op: "typecheck"
  args: ["let x : Bool@H = true@L in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-fd97f092fbe9"
  op: "typecheck"
  args: ["let x : Bool@A = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-3e83bf9caddd"
  op: "typecheck"
  args: ["let x : Bool@C = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-768c6278d358"
  op: "typecheck"
  args: ["let x : Bool@? = true@L in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-cbe05b73ec22"
  op: "typecheck"
  args: ["let x : Bool@? = true@? in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-9e8b93d62f44"
  op: "typecheck"
  args: ["let x : Bool@L = true@? in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-c11a38148663"
  op: "typecheck"
  args: ["let x : Bool@? = true@Q in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5750197e9505"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-be112a7f24ad"
  op: "typecheck"
  args: ["true@Q true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-65f422fd5489"
  op: "typecheck"
  args: ["true@A true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-5126c744431e"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-2f7557bffb2e"
  op: "typecheck"
  args: ["true@P true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-ec5974188a8c"
  op: "typecheck"
  args: ["!true@L"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-b16957a979c8"
  op: "typecheck"
  args: ["!true@P"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-60225f9afc14"
  op: "typecheck"
  args: ["!true@C"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-615745dfee05"
  op: "typecheck"
  args: ["!true@Q"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-423053bf970f"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-14cd8c6b819b"
  op: "typecheck"
  args: ["true@P := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-f931906e8ead"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-20f05398c9b6"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-080a43821089"
  op: "typecheck"
  args: ["true@B := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-917409ccf6c1"
  op: "typecheck"
  args: ["true@A := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-9541ab4a2d78"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-645e539d8f00"
  op: "typecheck"
  args: ["ref[Bool@P] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-9ea9b7863c58"
  op: "typecheck"
  args: ["ref[Bool@Q] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-9262f3e48e79"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-90c9a1668e4c"
  op: "typecheck"
  args: ["ref[Bool@A] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-f12b523ed15c"
  op: "typecheck"
  args: ["ref[Bool@C] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-768b5143dc80"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-199e26642026"
  op: "typecheck"
  args: ["if ref[Bool@B] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-0a021634d62a"
  op: "typecheck"
  args: ["if ref[Bool@?] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-d232ab57bd9d"
  op: "typecheck"
  args: ["if ref[Bool@Q] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-f3fccdf05d61"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-5d7b77ff1be2"
  op: "typecheck"
  args: ["if ref[Bool@A] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-e91e33d591dc"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@P"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-52204d1d97b8"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-72c2c555bb7f"
  op: "typecheck"
  args: ["if true@L then ref[Bool@Q] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-8427af4efbe8"
  op: "typecheck"
  args: ["if true@L then ref[Bool@C] true@L else true@Q"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-7d970adb659b"
  op: "typecheck"
  args: ["if true@L then ref[Bool@C] true@L else true@B"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-5156bd5e77a9"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-78ca0dcf6dac"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-99836d22b10a"
  op: "typecheck"
  args: ["if true@L then ref[Bool@B] true@L else true@Q"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-4b53b6ada414"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-1be03c336d25"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@A) => x) (ref[Bool@Q] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-d0de071ac67f"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-31b3f2e2155a"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@C) => x) (ref[Bool@C] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-4e0f74684320"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@B) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-9a873396c78f"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@P] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-f87a7d6bbfca"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@P) => x) (ref[Bool@A] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-20f419185d21"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@C] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-8647ed72a66a"
  op: "typecheck"
  args: ["ref[Bool@C] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-d16b429dddd5"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@C"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fc178b75c3aa"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1a92811046e3"
  op: "typecheck"
  args: ["ref[Bool@A] true@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b0c6b648346f"
  op: "typecheck"
  args: ["ref[Bool@C] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-7b4619913d3a"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@Q"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-0b27a61572ee"
  op: "typecheck"
  args: ["ref[Bool@P] true@L :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-78b6f019a502"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1b9958148aa1"
  op: "typecheck"
  args: ["unit@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-f489f5b24be8"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1eed2bb3d7fd"
  op: "typecheck"
  args: ["unit@L :: Bool@Q"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-14e6176ab3aa"
  op: "typecheck"
  args: ["unit@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-c754f2a9f695"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = false@Q :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in (if !c then c := true@L else d := !d); (if !c then c := false@L else c := true@L); (if a then c := true@L else unit@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-af398a0e38d0"
  op: "run"
  args: ["(let a = true@B in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in (if !c then c := false@L else unit@L); (if !b then c else c) := true@L; (if !c then fun@L [?] (u : Bool@?) => b := false@L else fun@L [?] (v : Bool@?) => b := true@Q) false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rapp"]
- id: "run-6a29ae99dc7c"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = fun@L [?] (u : Bool@? -[?]->@? Bool@?) => false@L in (if d (fun@L [?] (u : Bool@?) => u) then c else b) := a; (if !b then b else ref[Bool@?] true@L) := false@Q; let e = c in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sapp", "Sif", "Sassign", "Sderef", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rapp", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-f938999ec26c"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = fun@L [?] (u : Bool@? -[?]->@? Bool@?) => false@L in (if d (fun@L [?] (u : Bool@?) => u) then c else b) := a; (if !b then b else ref[Bool@?] true@L) := false@Q; let e = c in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sapp", "Sif", "Sassign", "Sderef", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rapp", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-6d2096659258"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = ref[Bool@?] false@A in let c = ref[Bool@A] false@L in let d = ref[Bool@?] (!b :: Bool@?) in let e = c in (if !d then e := false@A else unit@L); (if !d then unit@L else c := false@L); !c) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-395736d7425e"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = ref[Bool@?] false@A in let c = ref[Bool@A] false@L in let d = ref[Bool@?] (!b :: Bool@?) in let e = c in (if !d then e := false@A else unit@L); (if !d then unit@L else c := false@L); !c) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-6a914e7a70a4"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@C :: Bool@? in let c = ref[Bool@?] true@A in let d = ref[Bool@H] false@L in (if !c then unit@L else c := false@L); (if !c then unit@L else d := false@L); (if a then fun@L [H] (u : Bool@?) => d := false@P else fun@L [?] (u : Bool@P) => c := false@L) true@L; !d) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-6c309a55a255"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = false@C :: Bool@? in let c = ref[Bool@?] true@A in let d = ref[Bool@H] false@L in (if !c then unit@L else c := false@L); (if !c then unit@L else d := false@L); (if a then fun@L [H] (u : Bool@?) => d := false@P else fun@L [?] (u : Bool@P) => c := false@L) true@L; !d) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-d1c484e7aa78"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@A in let c = ref[Bool@?] false@L in c := true@L; (if !b then b := false@L else b := false@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot"]
- id: "run-065cd2f39cf1"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@H in let d = (b := true@L; fun@L [?] (w : Bool@?) => a) in (if a then c := true@H else c := true@L); b := false@L; a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-false", "Rprot"]
- id: "run-851abba9744b"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@H in let d = (b := true@L; fun@L [?] (w : Bool@?) => a) in (if a then c := true@H else c := true@L); b := false@L; a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-false", "Rprot", "Rgerr"]
- id: "run-021942a19e32"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = b in (if !b then d else c) := true@L; c := false@L; !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-c911673acb24"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@H :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in let e = d in (if !d then e else e) := false@L; (if !d then d := a else unit@L); !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-00f19d1c9880"
  op: "run"
  args: ["(let a = false@C :: Bool@? in let b = ref[Bool@C] false@L in let c = ref[Bool@?] false@L in (if a then b else b) := (if !c then a else a); (if !c then c else b) := false@L; c := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-9c80f394b6ed"
  op: "run"
  args: ["let a = true@C :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@B in let d = fun@L [?] (u : Bool@?) => if !c then !c else !c in (if !c then fun@L [?] (u : Bool@?) => c := !b else fun@H [?] (u : Bool@?) => c := true@L) false@H; c :: Ref@?(Bool@?) := false@L ==> false@L; d (!c)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sfun", "Sassign", "Sapp", "Sop", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rupgrade"]
- id: "run-460d58845f01"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@A in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in let e = fun@L [?] (u : Bool@?) => ref[Bool@?] false@Q := a; a in (if !d then d else d) := e (e b); d := a || !d; !d) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sderef", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rop"]
- id: "run-48280385139a"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@A in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@L in let e = fun@L [?] (u : Bool@?) => ref[Bool@?] false@Q := a; a in (if !d then d else d) := e (e b); d := a || !d; !d) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sderef", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rop", "Rgerr"]
- id: "run-2df449a79908"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if !c then unit@L else c := true@A); (if !c then c := true@L else c := false@L); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-fb3b5cb9400e"
  op: "run"
  args: ["(let a = true@L in let b = true@P :: Bool@? in let c = ref[Bool@C] true@L in let d = ref[Bool@?] true@L in (if a then c else d) := b; d := false@L; b) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rif-true", "Rprot", "Rassign"]
- id: "run-807a0251ef0c"
  op: "run"
  args: ["(let a = true@L in let b = true@P :: Bool@? in let c = ref[Bool@C] true@L in let d = ref[Bool@?] true@L in (if a then c else d) := b; d := false@L; b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-d5a2260124e0"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = true@Q :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if b then unit@L else d := !d); (if !c then c := true@L else unit@L); (if !d then d else d) := false@L; c) :: Ref@?(Bool@?) :: Ref@L(Bool@B)"]
  result: {type: "Ref@L(Bool@B)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-b0263f39ab4b"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = false@A :: Bool@? in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@B in (if !d then unit@L else c := false@L); d := false@L; a) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-cb345aa4373b"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = false@A :: Bool@? in let c = ref[Bool@?] true@H in let d = ref[Bool@?] false@B in (if !d then unit@L else c := false@L); d := false@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-aeba17011caa"
  op: "run"
  args: ["(let a = false@L :: Bool@? in let b = ref[Bool@?] false@Q in let c = ref[Bool@?] false@L in let d = fun@L [?] (w : Bool@?) => b := false@L in let e = fun@L [?] (v : Bool@? -[?]->@? Bool@?) => v (!c) in (if !c then d else d) true@L; (if !c then d (!b) else unit@L); let f = e (fun@C [?] (w : Bool@?) => false@L) in !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sapp", "Sif", "Sunit", "Slet", "Sseq", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-2a7a7b63574a"
  op: "run"
  args: ["(let a = false@Q :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = b in b := true@B; (if !d then unit@L else d := true@L); a) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot"]
- id: "run-cde8dd293b20"
  op: "run"
  args: ["(let a = false@Q :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = b in b := true@B; (if !d then unit@L else d := true@L); a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d08e349ff4e9"
  op: "run"
  args: ["(let a = true@A :: Bool@A in let b = false@P :: Bool@Q in let c = ref[Bool@L] true@L in let d = ref[Bool@L] true@L in let e = c in (if !e then d else d) := true@L; (if !e then c := true@L else d := !d); !e) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-d3eafee961fa"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if a then c else c) := false@L; (if !b then b := !b else unit@L); (if !b then c else c) := true@A; !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rassign", "Rderef", "Rif-false"]
- id: "run-bf2467120eb0"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@H] true@L in let d = fun@Q [?] (w : Bool@?) => if !c then c := false@L else unit@L in (if !b then b else c) := !c; let e = c in (if !c then d else fun@L [?] (w : Bool@Q) => ref[Bool@?] false@L := w) false@Q; !c) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rapp"]
- id: "run-0dfca673ea50"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@H] true@L in let d = fun@Q [?] (w : Bool@?) => if !c then c := false@L else unit@L in (if !b then b else c) := !c; let e = c in (if !c then d else fun@L [?] (w : Bool@Q) => ref[Bool@?] false@L := w) false@Q; !c) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true", "Rapp", "Rgerr"]
- id: "run-2e29077a0b5d"
  op: "run"
  args: ["(let a = true@L in let b = false@P in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = fun@L [?] (u : Bool@? -[?]->@? Bool@?) => u in (if b then c := false@Q else unit@L); let f = c in let g = f :: Ref@?(Bool@?) in !g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sfun", "Sassign", "Sunit", "Sif", "Sasc", "Sderef", "Slet", "Sseq", "Rlet", "Rref", "Rg", "Rif-false", "Rprot", "Rderef"]
- id: "run-b9c39c1867b3"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@C] false@L in let c = ref[Bool@?] false@L in let d = b in (if !b then unit@L else b := true@L); (if !d then d else c) := false@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-faada4aece60"
  op: "run"
  args: ["(let a = false@Q :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in (if !c then b else b) := false@L; (if !b then c := true@L else unit@L); (if !b then b else b) := true@L; !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-dd7b2b0d0b2f"
  op: "run"
  args: ["(let a = false@A in let b = true@C :: Bool@? in let c = ref[Bool@A] true@L in let d = ref[Bool@?] false@L in let e = fun@L [P] (w : Bool@H) => if b then unit@L else d := !d in let f = d in (if !f then unit@L else c := true@P); !f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sderef", "Sassign", "Sif", "Sfun", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-43153fed7ed4"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@B :: Bool@H in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@A in let e = fun@L [?] (v : Bool@C) => if v then ref[Bool@C] true@L := true@L else unit@L in let f = fun@L [?] (w : Bool@?) => true@L in let g = !d in let h = c in (if !h then e else e) true@L; g) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sfun", "Sderef", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rif-true", "Rassign"]
- id: "run-c36c45b88c05"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@B :: Bool@H in let c = ref[Bool@?] false@L in let d = ref[Bool@?] false@A in let e = fun@L [?] (v : Bool@C) => if v then ref[Bool@C] true@L := true@L else unit@L in let f = fun@L [?] (w : Bool@?) => true@L in let g = !d in let h = c in (if !h then e else e) true@L; g) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sfun", "Sderef", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rif-true", "Rassign", "Rgerr"]
- id: "run-860d175c2c4e"
  op: "run"
  args: ["(let a = false@P in let b = ref[Bool@Q] false@P in let c = ref[Bool@?] false@L in let d = fun@L [?] (v : Bool@A) => (if v then c else b) := !c in (if !b then d (!c) else unit@L); (if !c then d else fun@L [?] (u : Bool@?) => d (!c)) true@L; let e = c in ref[Bool@? -[?]->@B Unit@L] d) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@L(Bool@B -[B]->@B Unit@L)"]
  result: {type: "Ref@L(Bool@B -[B]->@B Unit@L)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sfun", "Sapp", "Sunit", "Slet", "Sseq", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-44dce27fdf39"
  op: "run"
  args: ["(let a = false@P in let b = ref[Bool@Q] false@P in let c = ref[Bool@?] false@L in let d = fun@L [?] (v : Bool@A) => (if v then c else b) := !c in (if !b then d (!c) else unit@L); (if !c then d else fun@L [?] (u : Bool@?) => d (!c)) true@L; let e = c in ref[Bool@? -[?]->@B Unit@L] d) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@?(Bool@? -[?]->@? Unit@Q)"]
  result: {type: "Ref@?(Bool@? -[?]->@? Unit@Q)", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sfun", "Sapp", "Sunit", "Slet", "Sseq", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-2be6e7b41b80"
  op: "run"
  args: ["(let a = false@L :: Bool@C in let b = ref[Bool@H] true@L in let c = ref[Bool@?] false@L in let d = b in (if !b then b else c) := false@L; (if a then unit@L else b := true@L); !b) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-f053d854ca66"
  op: "run"
  args: ["(let a = false@L :: Bool@C in let b = ref[Bool@H] true@L in let c = ref[Bool@?] false@L in let d = b in (if !b then b else c) := false@L; (if a then unit@L else b := true@L); !b) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rgerr"]
- id: "run-5493bfd392b5"
  op: "run"
  args: ["(let a = true@Q :: Bool@? in let b = true@L in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in (if !c then c else d) := false@L; (if b then c := true@L else c := false@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rif-true"]
- id: "run-ad5e9b3b0734"
  op: "run"
  args: ["(let a = false@P :: Bool@? in let b = ref[Bool@?] true@B in let c = ref[Bool@?] false@L in (if a then c else b) := false@L; (if a then unit@L else b := true@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sunit", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-de685aa09e65"
  op: "run"
  args: ["(let a = true@P in let b = false@L in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !c then unit@L else c := true@L); (if !c then c else d) := false@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-095878718e48"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@Q :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in (if b then c := true@L else unit@L); (if !d then unit@L else c := true@L); (if a then c := false@L else unit@L); a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true"]
- id: "run-a505c4dfcb3c"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@Q :: Bool@? in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in (if b then c := true@L else unit@L); (if !d then unit@L else c := true@L); (if a then c := false@L else unit@L); a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rderef", "Rif-true", "Rgerr"]
- id: "run-828ac2e2690a"
  op: "run"
  args: ["let a = false@A in let b = ref[Bool@?] true@C in let c = ref[Bool@?] true@L in (if !c then c else b) := false@L; (if a then b else c) := !b; fun@L [?] (u : Bool@L -[?]->@? Bool@?) => if a then true@L else !c"]
  result: {type: "(Bool@L -[?]->@? Bool@?) -[?]->@L Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sseq", "Slet", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rupgrade"]
- id: "run-fd5d0ee66787"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@B in let d = fun@L [H] (v : Bool@?) => b :: Ref@?(Bool@?) := false@L in (if !c then c := true@P else unit@L); (if !b then unit@L else b := !b); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rif-true"]
- id: "run-b89d545354a7"
  op: "run"
  args: ["(let a = true@P :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@B in let d = fun@L [H] (v : Bool@?) => b :: Ref@?(Bool@?) := false@L in (if !c then c := true@P else unit@L); (if !b then unit@L else b := !b); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-096ee2900ee5"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@A :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := true@L else unit@L); (if !d then c else c) := true@L; a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-30c3efb1d6d1"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@A :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in (if !c then d := true@L else unit@L); (if !d then c else c) := true@L; a) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-4aca3b1605ee"
  op: "run"
  args: ["(let a = false@A :: Bool@Q in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !c then b else c) := true@L; (if !c then fun@L [?] (u : Bool@A) => b := false@L else fun@L [A] (v : Bool@Q) => c := false@L) true@L; fun@B [P] (w : Bool@H) => false@L) :: Bool@? -[?]->@? Bool@? :: Bool@H -[P]->@B Bool@L"]
  result: {type: "Bool@H -[P]->@B Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rapp"]
- id: "run-a34e225c14b2"
  op: "run"
  args: ["(let a = false@A :: Bool@Q in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in (if !c then b else c) := true@L; (if !c then fun@L [?] (u : Bool@A) => b := false@L else fun@L [A] (v : Bool@Q) => c := false@L) true@L; fun@B [P] (w : Bool@H) => false@L) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@A Bool@?"]
  result: {type: "Bool@? -[?]->@A Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rapp", "Rgerr"]
- id: "run-9a0cf4e8534e"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in let d = c in (if a then c := true@L else unit@L); (if !b then b := true@L else unit@L); (if !c then d else b) := true@L; a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rassign", "Rprot", "Rderef", "Rif-false"]
- id: "run-2de92a521d2a"
  op: "run"
  args: ["(let a = true@C :: Bool@H in let b = ref[Bool@A] false@L in let c = ref[Bool@C] true@L in (if !c then unit@L else c := true@L); (if !b then unit@L else b := false@L); a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rif-false", "Rassign"]
- id: "run-4c23ea0cd465"
  op: "run"
  args: ["(let a = true@C :: Bool@H in let b = ref[Bool@A] false@L in let c = ref[Bool@C] true@L in (if !c then unit@L else c := true@L); (if !b then unit@L else b := false@L); a) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rgerr"]
- id: "run-d83d1d9ec893"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = false@L in let c = ref[Bool@?] true@L in let d = ref[Bool@B] true@L in let e = c in (if !d then d := !e else unit@L); (if b then d := false@L else unit@L); (if b then c := false@L else unit@L); !d) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-7733c072970b"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = false@L in let c = ref[Bool@?] true@L in let d = ref[Bool@B] true@L in let e = c in (if !d then d := !e else unit@L); (if b then d := false@L else unit@L); (if b then c := false@L else unit@L); !d) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rgerr"]
- id: "run-c45034e66385"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = false@C in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !d then d else c) := false@L; d := true@L; a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-40c4343adaa6"
  op: "run"
  args: ["(let a = true@C :: Bool@? in let b = false@C in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in (if !d then d else c) := false@L; d := true@L; a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rgerr"]
- id: "run-4acde35af5db"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@L] true@L in let c = ref[Bool@L] false@L in let d = ref[Ref@?(Bool@?)] c :: Ref@C(Ref@L(Bool@A)) in let e = ref[Bool@H] (ref[Bool@Q] false@P := !b; false@L) in let f = true@L in e := (if f then a else true@L); !e) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sasc", "Sderef", "Sassign", "Sseq", "Sif", "Slet", "Rlet", "Rref", "Rg", "Rderef", "Rassign", "Rif-true", "Rprot"]
- id: "run-5166fb544528"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@L] true@L in let c = ref[Bool@L] false@L in let d = ref[Ref@?(Bool@?)] c :: Ref@C(Ref@L(Bool@A)) in let e = ref[Bool@H] (ref[Bool@Q] false@P := !b; false@L) in let f = true@L in e := (if f then a else true@L); !e) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sasc", "Sderef", "Sassign", "Sseq", "Sif", "Slet", "Rlet", "Rref", "Rg", "Rderef", "Rassign", "Rif-true", "Rprot", "Rgerr"]
- id: "run-71b617f83007"
  op: "run"
  args: ["(let a = false@Q :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@B] true@B in let d = fun@Q [?] (w : Bool@?) => !c || !c in let e = fun@L [?] (u : Bool@B) => c := a in let f = d in let g = b in !c) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sfun", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run-52d96d1d3f4f"
  op: "run"
  args: ["(let a = false@Q :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@B] true@B in let d = fun@Q [?] (w : Bool@?) => !c || !c in let e = fun@L [?] (u : Bool@B) => c := a in let f = d in let g = b in !c) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sfun", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-ae5ef07e21df"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if !b then unit@L else b := false@L); c := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign"]
- id: "run-88a0d37d7085"
  op: "run"
  args: ["(let a = false@Q in let b = true@L in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = if b then d else c in c := false@L; e := false@L; ref[Bool@? -[?]->@P Bool@?] (if !c then fun@L [?] (u : Bool@?) => u else fun@L [?] (v : Bool@?) => !c)) :: Ref@?(Bool@? -[?]->@? Bool@?) :: Ref@L(Bool@B -[B]->@P Bool@B)"]
  result: {type: "Ref@L(Bool@B -[B]->@P Bool@B)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sfun", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef", "Rif-false"]
- id: "run-3ae974e9f47a"
  op: "run"
  args: ["(let a = false@Q in let b = true@L in let c = ref[Bool@?] false@L in let d = ref[Bool@?] true@L in let e = if b then d else c in c := false@L; e := false@L; ref[Bool@? -[?]->@P Bool@?] (if !c then fun@L [?] (u : Bool@?) => u else fun@L [?] (v : Bool@?) => !c)) :: Ref@?(Bool@? -[?]->@? Bool@?) :: Ref@?(Bool@? -[?]->@Q Bool@?)"]
  result: {type: "Ref@?(Bool@? -[?]->@Q Bool@?)", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sfun", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef", "Rif-false", "Rgerr"]
- id: "run-adcc66806d28"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if !c then fun@P [?] (u : Bool@?) => u else fun@C [?] (w : Bool@?) => !c in let e = (b := true@L; a) in (if e then unit@L else ref[Bool@?] true@B := false@L); (if a then c := true@L else unit@L); d e) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sif", "Sassign", "Sseq", "Sunit", "Sapp", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rapp"]
- id: "run-347b396fdcf7"
  op: "run"
  args: ["(let a = false@H :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if !c then fun@P [?] (u : Bool@?) => u else fun@C [?] (w : Bool@?) => !c in let e = (b := true@L; a) in (if e then unit@L else ref[Bool@?] true@B := false@L); (if a then c := true@L else unit@L); d e) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sif", "Sassign", "Sseq", "Sunit", "Sapp", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false", "Rapp", "Rgerr"]
- id: "run-c9da769f1547"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@B in let c = ref[Bool@?] true@A in let d = ref[Bool@?] true@L in let e = ref[Bool@? -[?]->@? Unit@?] (fun@L [?] (u : Bool@?) => d := true@L) in let f = fun@L [?] (u : Bool@?) => !e true@C in (if !c then fun@L [?] (w : Bool@?) => ref[Bool@?] true@L := true@L else f) true@L; !e (!d); a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sderef", "Sapp", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-8bc0721127c6"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@B in let c = ref[Bool@?] true@L in let d = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (v : Bool@?) => !c) in (if !c then unit@L else c := false@L); (if !d false@L then b else c) := !c; !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rapp", "Rassign"]
- id: "run-1ef1b40963c5"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@Q in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = fun@L [?] (u : Bool@?) => (if !d then d else c) := true@L in let f = fun@L [?] (u : Bool@? -[?]->@? Bool@?) => c := !d; u in let g = d in let h = d in fun@L [?] (u : Bool@?) => g :: Ref@?(Bool@?)) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@H -[H]->@L Ref@L(Bool@B)"]
  result: {type: "Bool@H -[H]->@L Ref@L(Bool@B)", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref"]
- id: "run-25af94c8f1fb"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = c in (if !c then d := true@C else d := true@L); (if !d then c else b) := true@L; fun@L [?] (v : Bool@? -[?]->@? Bool@?) => if !b then v else v) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@? :: (Bool@L -[L]->@H Bool@H) -[H]->@L Bool@H -[H]->@L Bool@L"]
  result: {type: "(Bool@L -[L]->@H Bool@H) -[H]->@L Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sfun", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rassign", "Rprot"]
- id: "run-77df73e9c3ac"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@C in let d = ref[Bool@?] (if !c then !c else true@L) in let e = fun@L [?] (v : Bool@?) => d := false@L in let f = fun@A [?] (v : Bool@? -[?]->@? Bool@?) => v :: Bool@? -[?]->@? Bool@? in let g = !b :: Bool@? in e g; g) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "typecheck-5c75409dcd3c"
  op: "typecheck"
  args: ["let a = false@B :: Bool@B in let b = true@L :: Bool@H in let c = ref[Bool@A] true@L in let d = ref[Bool@?] true@L in c := !c; c := true@L; (if !d then c := true@L else fun@L [?] (u : Bool@?) => u); !d"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-558f9d21b008"
  op: "typecheck"
  args: ["let a = false@B :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in let d = if !c then c else b in (if !d then c := false@L else unit@L); c := true@L; (fun@B [?] (v : Bool@?) => unit@L) := false@L; !b"]
  result: null
  tags: ["near-miss", "Sassign-reference"]
- id: "typecheck-5d4f11e9c827"
  op: "typecheck"
  args: ["let a = true@C in let b = ref[Bool@A] false@L in let c = ref[Bool@?] true@L in (if !c then unit@L else b := false@L); (if !b then b := false@L else unit@L); (if !b then unit@L else fun@L [L] (v : Bool@P) => true@L); !b"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-b0c7089bfba7"
  op: "typecheck"
  args: ["let a = false@Q :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in b := false@L; (if !c then b := false@L else ref[Bool@P] true@L); (if a then b else c) := true@L; !b"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-8ad6c8399340"
  op: "typecheck"
  args: ["let a = false@B in let b = ref[Bool@C] false@L in let c = ref[Bool@?] true@L in let d = b in (if !c then d else b) := true@L; (if !c then d := false@L else unit@L); (if !c then d := false@L else fun@L [L] (u : Bool@?) => unit@L); !b"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-a52d6b9094a1"
  op: "typecheck"
  args: ["let a = true@Q :: Bool@? in let b = false@P :: Bool@? in let c = ref[Bool@B] true@L in let d = ref[Bool@?] true@L in let e = c in (if fun@L [?] (w : Bool@? -[?]->@? Bool@?) => w then e else d) := true@L; c := true@L; fun@L [?] (v : Bool@?) => if b then c else c"]
  result: null
  tags: ["near-miss", "Sif-guard"]
