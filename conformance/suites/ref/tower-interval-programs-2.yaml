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
- id: "run-fb913cfbd07b"
  op: "run"
  args: ["(false@C :: Bool@? :: Bool@H; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-92dad688199e"
  op: "run"
  args: ["(true@L :: Bool@? :: Bool@A; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-c63558d74aaa"
  op: "run"
  args: ["(false@B :: Bool@? :: Bool@B; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run-efab78192a17"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in !r :: Bool@L; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-c581dc42e8dc"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in !r :: Bool@P; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-fff081723be0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in !r :: Bool@P; true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-75785e81785e"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := false@C :: Bool@?; !(r :: Ref@?(Bool@H) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-43c20c42d632"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in r := true@? :: Bool@A :: Bool@?; !(r :: Ref@?(Bool@C) :: Ref@?(Bool@?)); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rdereferr"]
- id: "run-fc37a9553800"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in r := false@L :: Bool@L :: Bool@?; !(r :: Ref@?(Bool@L) :: Ref@?(Bool@?)); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-fe63cfc900ee"
  op: "run"
  args: ["(let x = false@L :: Bool@? in (if true@? :: Bool@C :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-2d0a012be289"
  op: "run"
  args: ["(let x = true@? :: Bool@P :: Bool@? in (if true@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-ab2df94960c1"
  op: "run"
  args: ["(let x = true@? :: Bool@P :: Bool@? in (if true@L :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot", "Rgerr"]
- id: "run-f7b856b7dc57"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in (if true@L :: Bool@P :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot"]
- id: "run-f5d088a4d3f7"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in (if true@L :: Bool@P :: Bool@? then ref[Bool@?] x else ref[Bool@?] x); x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rif-true", "Rref", "Rprot", "Rgerr"]
- id: "run-4a2c2202e814"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-44d97c653805"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@? :: Bool@H :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-073f4f7df7a2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let k = if false@L :: Bool@? then ref[Bool@? -[?]->@? Bool@?] f else ref[Bool@? -[?]->@? Bool@?] f in k := f; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sref", "Sif", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rif-false", "Rref", "Rprot", "Rassign"]
- id: "run-f590abe44e97"
  op: "run"
  args: ["(let u = if true@C :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-a948a8be279e"
  op: "run"
  args: ["(let u = if true@? :: Bool@Q :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-a7ea2cd2c154"
  op: "run"
  args: ["(let u = if true@L :: Bool@? then ref[Unit@?] unit@L else ref[Unit@?] unit@L in u := unit@L; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sref", "Sif", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign"]
- id: "run-7f9a41a12c26"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@L :: Bool@P :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-b8b306bccf63"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if false@L :: Bool@A :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign"]
- id: "run-b8c4288cacbc"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let h = if true@H :: Bool@? then ref[Ref@?(Bool@?)] r else ref[Ref@?(Bool@?)] r in h := r; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign"]
- id: "run-f45fe2de7e4f"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (true@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-7c27529d1a17"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (false@L :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-2a70de46ae44"
  op: "run"
  args: ["(let new = fun@L [?] (u : Unit@?) => ref[Bool@?] true@L in let r = new unit@L in let s = new unit@L in r := false@L && (false@C :: Bool@?); !s) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sfun", "Sx", "Sunit", "Sapp", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-a688d38dd9cb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (true@L :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-7ca2c8cb6534"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@C :: Bool@?)); !r) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-b3cfed1c793a"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (false@C :: Bool@?)); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-92a029e2d89c"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (true@? :: Bool@P :: Bool@?)); !r) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop"]
- id: "run-85121cf78eaf"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in let s = ref[Bool@?] true@L in let h = ref[Ref@?(Bool@?)] r in !h := (h := s; false@L && (true@? :: Bool@P :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sderef", "Sassign", "Sasc", "Sop", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-09db7e420382"
  op: "run"
  args: ["(let _ = false@? :: Bool@L :: Bool@? in unit@L; _) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-3785e6cbd63b"
  op: "run"
  args: ["(let _ = true@Q :: Bool@? in unit@L; _) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-06b001d4163f"
  op: "run"
  args: ["(let _ = true@Q :: Bool@? in unit@L; _) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-bf7e72ec3847"
  op: "run"
  args: ["(let _ = true@A :: Bool@? in unit@L; _) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run-4049e3a2bc74"
  op: "run"
  args: ["(let _ = true@A :: Bool@? in unit@L; _) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-447d391fb2ee"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in (f :: Bool@? -[H]->@? Bool@?) (true@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-43144c2bbb2a"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in (f :: Bool@? -[H]->@? Bool@?) (true@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ec616f88dc29"
  op: "run"
  args: ["(let f = fun@L [C] (x : Bool@?) => x in (f :: Bool@? -[P]->@? Bool@?) (true@? :: Bool@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1b107e76e82c"
  op: "run"
  args: ["(let f = fun@L [C] (x : Bool@?) => x in (f :: Bool@? -[P]->@? Bool@?) (true@? :: Bool@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cf54446e61e5"
  op: "run"
  args: ["let f = fun@L [L] (x : Bool@?) => x in (f :: Bool@? -[Q]->@? Bool@?) (true@? :: Bool@P :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-6f205addc967"
  op: "run"
  args: ["(if true@? :: Bool@A :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [P] (x : Bool@?) => x) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-c024a9fd53d8"
  op: "run"
  args: ["(if false@P :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [P] (x : Bool@?) => x) true@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-04e83a12a569"
  op: "run"
  args: ["(if false@P :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [P] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-3d529e8bf92f"
  op: "run"
  args: ["(if true@P :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [Q] (x : Bool@?) => x) true@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-3bbb6a8f7571"
  op: "run"
  args: ["(if true@P :: Bool@? then fun@L [B] (x : Bool@?) => x else fun@L [Q] (x : Bool@?) => x) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-3f7509d71fe4"
  op: "run"
  args: ["!(ref[Bool@? -[B]->@? Bool@?] (fun@L [H] (x : Bool@?) => x)) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run-9ba80c29a143"
  op: "run"
  args: ["!(ref[Bool@? -[A]->@? Bool@?] (fun@L [L] (x : Bool@?) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-9a7feedaa294"
  op: "run"
  args: ["!(ref[Bool@? -[P]->@? Bool@?] (fun@L [L] (x : Bool@?) => x)) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-8faaab681edb"
  op: "run"
  args: ["let r = ref[Bool@C] true@L in (fun@L [C] (x : Bool@A) => r := x) false@A; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-f241f1df62c2"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in (fun@L [B] (x : Bool@C) => r := x) false@C; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-b8996e7ea44d"
  op: "run"
  args: ["let r = ref[Bool@C] true@L in (fun@L [C] (x : Bool@B) => r := x) false@B; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-label"]
- id: "run-aebdaaed29a0"
  op: "run"
  args: ["(let r = ref[Bool@Q] true@L in let s = r :: Ref@L(Bool@Q) in s := false@L; !s) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-a3e55a1274be"
  op: "run"
  args: ["(let r = ref[Bool@Q] true@L in let s = r :: Ref@L(Bool@Q) in s := false@L; !s) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rgerr"]
- id: "run-7adc2e29afb3"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in let s = r :: Ref@P(Bool@H) in s := false@L; !s) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-c85815022850"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in let s = r :: Ref@P(Bool@H) in s := false@L; !s) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rgerr"]
- id: "run-9657d1ba8dd0"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in let s = r :: Ref@H(Bool@B) in s := false@L; !s"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-dde3b8870348"
  op: "run"
  args: ["let r = ref[Bool@A] true@L in (if true@H then r := false@L else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-a7a614b06622"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@Q then r := false@L else unit@L); !r) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-51b32c9e856f"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L in (if true@Q then r := false@L else unit@L); !r) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rif-true", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-93a9532a22f3"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in (if true@H then r := false@L else unit@L); !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sassign-effect"]
- id: "run-55f93dc84d58"
  op: "run"
  args: ["let r = ref[Bool@A] true@L in (fun@B [A] (x : Bool@?) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-f7855ca461b2"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (fun@P [B] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef"]
- id: "run-0e426ffafe8c"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (fun@P [B] (x : Bool@?) => r := x) false@L; !r) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Sasc", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-91e389756459"
  op: "run"
  args: ["let r = ref[Bool@B] true@L in (fun@H [B] (x : Bool@?) => r := x) false@L; !r"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-effect"]
- id: "run-b0e820b531a1"
  op: "run"
  args: ["let r = ref[Bool@H -[?]->@? Bool@P] (fun@L [?] (x : Bool@P) => x) in r := (fun@L [?] (x : Bool@?) => true@L :: Bool@?); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-adafcf276915"
  op: "run"
  args: ["let r = ref[Bool@B -[?]->@? Bool@C] (fun@L [?] (x : Bool@C) => x) in r := (fun@L [?] (x : Bool@?) => true@? :: Bool@B :: Bool@?); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-1250f161b760"
  op: "run"
  args: ["let r = ref[Bool@H -[?]->@? Bool@B] (fun@L [?] (x : Bool@B) => x) in r := (fun@L [?] (x : Bool@?) => true@H :: Bool@?); !r true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sref-label"]
- id: "run-0a233d1615c8"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (let x = false@H :: Bool@? in unit@L); x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-a85a9c633a78"
  op: "run"
  args: ["(let x = true@H :: Bool@? in (let x = false@H :: Bool@? in unit@L); x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet", "Rgerr"]
- id: "run-5e1359c2bfe1"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in (let x = true@L :: Bool@P :: Bool@? in unit@L); x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-4ddef893f33e"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in (let x = true@L :: Bool@? in unit@L); x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet"]
- id: "run-70fe765b3335"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in (let x = true@L :: Bool@? in unit@L); x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Slet", "Sx", "Sseq", "Rg", "Rlet", "Rgerr"]
- id: "run-3044a5dbe8b2"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@Q :: Bool@?) in k (true@L :: Bool@?) (false@B :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8bcffd3ad54d"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@? :: Bool@H :: Bool@?) (false@L :: Bool@Q :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1b0c3bcf5e1c"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@? :: Bool@H :: Bool@?) (false@L :: Bool@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e98296df3bd0"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@P :: Bool@?) in k (true@L :: Bool@B :: Bool@?) (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-dda9b38d44f5"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@P :: Bool@?) in k (true@L :: Bool@B :: Bool@?) (true@H :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5a5daa7bb409"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@P :: Bool@?) in let b = k (true@? :: Bool@B :: Bool@?) in a (false@L :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-bd904fae4c7a"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@P :: Bool@?) in let b = k (true@? :: Bool@B :: Bool@?) in a (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fa8696080932"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@B :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c394265d0d76"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@B :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1f23b455ade7"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@L :: Bool@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1b0e80d03da8"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@L :: Bool@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-239db421ddac"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@? :: Bool@Q :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4ea93525c8a2"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@? :: Bool@Q :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-aa6001e0789f"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@Q :: Bool@?) in let b = k (true@? :: Bool@B :: Bool@?) in a (b (true@B :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1214c191567f"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@Q :: Bool@?) in let b = k (true@? :: Bool@B :: Bool@?) in a (b (true@B :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-db9874eee2e7"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (true@L :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-26c02a8d9b11"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c9f9eda5e241"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c8e1a59f290e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@? :: Bool@A :: Bool@?) in f (false@? :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a8b9af06cdc1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@? :: Bool@A :: Bool@?) in f (false@? :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c1608feb51ad"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (false@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-219ac68272b0"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (false@L :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a7ae0766e7f7"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@L :: Bool@L :: Bool@?) in let b = f (true@L :: Bool@C :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c6816a564671"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@C :: Bool@?) in let b = f (false@? :: Bool@A :: Bool@?) in a) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f3f8fd756c4c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@C :: Bool@?) in let b = f (false@? :: Bool@A :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3ef15eb00ee4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@P :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1981252a8451"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@L :: Bool@P :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-35f362ccda0e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-578b2188bdf2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@H :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-83be14fc7fae"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@B :: Bool@?) in f (f (true@? :: Bool@Q :: Bool@?))) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-8aa0662154de"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@B :: Bool@?) in f (f (true@? :: Bool@Q :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-8866efae9397"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@? :: Bool@B :: Bool@?) in f (f (false@? :: Bool@P :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e161767c2615"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@? :: Bool@B :: Bool@?) in f (f (false@? :: Bool@P :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b8c4633e050c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@C in let a = f (true@? :: Bool@P :: Bool@?) in f (true@L :: Bool@C :: Bool@?)) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e39bae93ff53"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@C in let a = f (true@? :: Bool@P :: Bool@?) in f (true@L :: Bool@C :: Bool@?)) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c25b77de2607"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@P in let a = f (true@? :: Bool@C :: Bool@?) in f (true@L :: Bool@?)"]
  result: {type: "Bool@P", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-53816251d039"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@P in let a = f (true@A :: Bool@?) in f (true@P :: Bool@?)"]
  result: {type: "Bool@P", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-fb632ec9cb3b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@B :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-080ecfb4d61f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@B :: Bool@?) in f (false@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b07d3f46d91b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@B :: Bool@?) in f (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0365a4760daf"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@B :: Bool@?) in f (true@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-7083fef2f179"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@A :: Bool@?) in f (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-5ec0943eb2c2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@A :: Bool@?) in f (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-2a2985bca0f1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@C :: Bool@?) in f (false@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-8ea345fc5407"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@C :: Bool@?) in f (false@L :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-51cbb967998a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@? :: Bool@A :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-a1d6f85f010a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-cefdb707869b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@L :: Bool@C :: Bool@? in let a = f (false@A :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-948047f2f96e"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@C :: Bool@? in let a = f (true@? :: Bool@B :: Bool@?) in f (true@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-a2fc9ce0062c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@C :: Bool@? in let a = f (true@? :: Bool@B :: Bool@?) in f (true@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-97ecbc364c72"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (false@L :: Bool@Q :: Bool@?) in f (false@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-184d4f1370e8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (false@L :: Bool@Q :: Bool@?) in f (false@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9b1fe5e52a37"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@?) in f (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f5815e267bf2"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@?) in f (true@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4791334ccc08"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@C :: Bool@?) in f (false@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3e8db3995e2b"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@C :: Bool@?) in f (false@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-79ba9ae2ef02"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-220a023b9842"
  op: "run"
  args: ["let x = true@L :: Bool@A :: Bool@? in let y = x :: Bool@P in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-e5a61ea9912b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@A in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ba06f9b3cf0d"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@C in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-cca689603251"
  op: "run"
  args: ["(let x = true@? :: Bool@C :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-e0b0495e4838"
  op: "run"
  args: ["(let x = true@? :: Bool@C :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1510b56e8e01"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-5c455908c68f"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c82b0e909fc3"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = if false@A :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-5d8a7a4d9b06"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (false@L :: Bool@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-bc56c5aa64e8"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d55ebe9a79d4"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-dd08f5266775"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-7653d52181b2"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d399ed74bb2f"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-c570222d4718"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = (false@Q :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c8e425f3cd86"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = (false@Q :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-2c453ce07173"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = (false@A :: Bool@?) || x in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-b8e2b7d68daa"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y = (false@A :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-9ca0fcf80798"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (true@C :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-76b4c6937bed"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = (fun@C [?] (z : Bool@?) => x) (true@Q :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-1228fb14fd5c"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let y = (fun@C [?] (z : Bool@?) => x) (true@Q :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c3cc397f74c"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let y = (fun@C [?] (z : Bool@?) => x) (true@? :: Bool@B :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-216bfb0a0269"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let y = (fun@C [?] (z : Bool@?) => x) (true@? :: Bool@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-cfdd51dc8a2a"
  op: "run"
  args: ["let x = true@Q :: Bool@? in let y = (fun@L [?] (z : Bool@P) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-a5ba322ceb4e"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let y = (fun@L [?] (z : Bool@C) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-6b1a4c37c382"
  op: "run"
  args: ["let x = false@L :: Bool@Q :: Bool@? in let y = (fun@L [?] (z : Bool@B) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-7e51f2526ab4"
  op: "run"
  args: ["(let x = false@? :: Bool@P :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-8b2628d30ed0"
  op: "run"
  args: ["(let x = false@? :: Bool@P :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0d26bf5f3bf6"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-b52d2249ea0e"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-42556cb607fd"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-7781ebc8b085"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c4c06f576006"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@L :: Bool@? then t true@L else t false@L in t (false@A :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-d9a1bab51ac2"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@L :: Bool@? then t true@L else t false@L in t (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-e9617c5dfa3c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@A -[?]->@? Bool@C in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-319758b61c58"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@A -[?]->@? Bool@L in f (true@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e9f7fc95f8ef"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@A -[?]->@? Bool@L in f (true@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a90656b55972"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@Q -[?]->@? Bool@C in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-027756f7ca79"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@P -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@A in g (false@P :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-8d4a8291e935"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@P -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@A in g (false@P :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b8a5aedcfd05"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@B -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@A in g (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-1b853a918c05"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@P -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@L in g (false@? :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-90e81b4c253a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@C :: Bool@? then f else f in f (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-69d01e6bc5ca"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@C :: Bool@? then f else f in f (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-b7b8ad9a0d14"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-fbfc6fccf2f4"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@L :: Bool@B :: Bool@? then f else f in f (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-525e6306c153"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@L :: Bool@B :: Bool@? then f else f in f (true@A :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-680fd0567912"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@P -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@Q :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rapperr"]
- id: "run-d7fc9f2bfa06"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9658df2daa8c"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5fe34a3f9b71"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f83b88f2c231"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-46249bc01eb4"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@C :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-9477d029d85b"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@C :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-c02857aa2cfd"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@C :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-96754fa038d6"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@H :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@C :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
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
- id: "run-9c54a2150796"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@A :: Bool@?) in call (fun@P [?] (x : Bool@?) => true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-dbbb8697989a"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@A :: Bool@?) in call (fun@P [?] (x : Bool@?) => true@? :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-65b01394a109"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@C :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@C [?] (x : Bool@?) => true@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-69560f391b9c"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@C :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@C [?] (x : Bool@?) => true@P :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d3a0cc3b8976"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@C :: Bool@?) in call (fun@P [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-f246c4562677"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@B :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@? :: Bool@C :: Bool@?) in call (fun@P [?] (x : Bool@?) => true@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2d9c3239d987"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@C :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@P) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-2b5dc7fe55cb"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@A :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@B) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-eda1ddd244fc"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@A :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@B) => x)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-59d2d285641c"
  op: "run"
  args: ["let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@P) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-69b58154bde2"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-b24c3595e5a2"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-dea2d8909613"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@C) => x) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-fca1443b39e7"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@Q) => x) (true@L :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-ee6801548e48"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@Q) => x) (true@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-97931f11674d"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@A :: Bool@?))) (true@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-d8e21c7c6bfe"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@? :: Bool@A :: Bool@?))) (true@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-332aeebffbcf"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-6100033a4abb"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (true@L :: Bool@?))) (false@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6f125b9ec8f4"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?))) (true@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-c75062fcdb19"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?))) (true@L :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-bca9d757f82e"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@? :: Bool@A :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-5185ae6c4328"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@? :: Bool@A :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@H :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2907357e140a"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@B :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-c9a7fe65b3c5"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (true@C :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d9211cb3497d"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-6544bbe58d7e"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (true@P :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-6c50f1346f62"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@L :: Bool@?) && g (true@P :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-66cdf961e850"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@P :: Bool@?) && g (false@? :: Bool@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-9616c8d004ae"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@P :: Bool@?) && g (false@? :: Bool@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-0fdc51b20812"
  op: "run"
  args: ["(let unused = false@L :: Bool@P :: Bool@? :: Bool@Q in true@? :: Bool@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-3fbad6de5888"
  op: "run"
  args: ["(let unused = false@L :: Bool@P :: Bool@? :: Bool@Q in true@? :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-65496c1665f2"
  op: "run"
  args: ["let unused = false@? :: Bool@Q :: Bool@? :: Bool@A in true@L :: Bool@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rgerr"]
- id: "run-da4ee49bcfeb"
  op: "run"
  args: ["(let unused = true@C :: Bool@? :: Bool@H in true@? :: Bool@P :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-2b21fb79e2a9"
  op: "run"
  args: ["(let unused = true@C :: Bool@? :: Bool@H in true@? :: Bool@P :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-38bac03d1ce1"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@P) => true@? :: Bool@A :: Bool@?) (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-e8e9baf95549"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => false@P :: Bool@?) (true@L :: Bool@A :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-82abe898a5ad"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@H) => false@P :: Bool@?) (true@L :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-778d6d0f3c1a"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@Q) => false@A :: Bool@?) (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-52b80bd006af"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@Q) => false@A :: Bool@?) (true@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b16c47e9a124"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@Q :: Bool@? :: Bool@B in true@? :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-9cf713d46d0c"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@Q :: Bool@? :: Bool@B in true@? :: Bool@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-8a590ac90053"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@P :: Bool@? :: Bool@L in true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-7174a918d9dc"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@P :: Bool@? :: Bool@L in true@L :: Bool@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-986926872cf5"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@A :: Bool@? :: Bool@L in true@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-eaed91363c52"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@A :: Bool@? :: Bool@L in true@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rgerr"]
- id: "run-077830b3ddb1"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = false@L :: Bool@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-a9a552f32df2"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-b5f7e816c4b1"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = let x = true@P :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-bbbc957902bc"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = let x = true@P :: Bool@? in x in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-62cac8afddc6"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-2add79220447"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-83fa2aeaf575"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-11001da68a82"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@H :: Bool@? in f x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-e9135fad5f97"
  op: "run"
  args: ["(let x = true@C :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@H :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-23699faa9b53"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@C :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-068f7f570bc4"
  op: "run"
  args: ["(let x = false@C :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@C :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5fc9f462672e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-4d7464b6b626"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-ad32ee2301ad"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-1f685fb0b5fd"
  op: "run"
  args: ["(let __proto__ = true@L :: Bool@? in let constructor = true@A :: Bool@? in __proto__) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ed034fba5efd"
  op: "run"
  args: ["(let None = false@H :: Bool@? in let null = false@A :: Bool@? in None) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ba936e4b5b8d"
  op: "run"
  args: ["(let None = false@H :: Bool@? in let null = false@A :: Bool@? in None) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-1aab56a15ba7"
  op: "run"
  args: ["(let var = true@L :: Bool@? in let app = true@L :: Bool@B :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-546518848e95"
  op: "run"
  args: ["(fun@L [?] (self : Bool@?) => fun@L [?] (this : Bool@?) => self) (true@? :: Bool@C :: Bool@?) (false@L :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-5ccbca3c7674"
  op: "run"
  args: ["(fun@L [?] (self : Bool@?) => fun@L [?] (this : Bool@?) => self) (true@? :: Bool@C :: Bool@?) (false@L :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-50dd02ee7b0a"
  op: "run"
  args: ["(fun@L [?] (x_y : Bool@?) => fun@L [?] (\"x y\" : Bool@?) => x_y) (true@L :: Bool@?) (true@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f14afe1dc0f2"
  op: "run"
  args: ["(fun@L [?] (e : Bool@?) => fun@L [?] (\"é\" : Bool@?) => e) (true@L :: Bool@P :: Bool@?) (false@H :: Bool@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a43e645c6964"
  op: "run"
  args: ["(fun@L [?] (e : Bool@?) => fun@L [?] (\"é\" : Bool@?) => e) (true@L :: Bool@P :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-584ad3180350"
  op: "run"
  args: ["let None = true@L :: Bool@C :: Bool@? in null"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-2150ece980fa"
  op: "run"
  args: ["let None = true@Q :: Bool@? in null"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-aec5d34194f2"
  op: "run"
  args: ["let app = false@C :: Bool@? in var"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-e72475cdc9a5"
  op: "run"
  args: ["(let x = true@B :: Bool@? in x ==> x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-44a6fed4f59f"
  op: "run"
  args: ["(let x = true@B :: Bool@? in x ==> x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-d27fb7e2ce79"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in x ==> x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d43f9e5379ba"
  op: "run"
  args: ["(let x = true@Q :: Bool@? in x ==> x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-442e4d53c539"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in x ==> x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-06ada573375c"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in x ==> x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-84a5b603920d"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-101664113d7c"
  op: "run"
  args: ["(let x = false@A :: Bool@? in x || x && x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c462de1333e2"
  op: "run"
  args: ["(let x = false@A :: Bool@? in x || x && x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-fcda9443d94c"
  op: "run"
  args: ["(let x = true@C :: Bool@? in x || x && x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-e13a019b681b"
  op: "run"
  args: ["(let x = true@C :: Bool@? in x || x && x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-b139789bfab7"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in if x then x else x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-579536318835"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in if x then x else x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-630c94a60e7a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-ce2e166afd4f"
  op: "run"
  args: ["(let x = true@H :: Bool@? in if x then x else x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-a9d4a1f0b1ed"
  op: "run"
  args: ["(let x = true@H :: Bool@? in if x then x else x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-79a3282449c5"
  op: "run"
  args: ["(true@B :: Bool@?) && false@L || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-6a0645b1afc1"
  op: "run"
  args: ["(true@B :: Bool@?) && false@L || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2389e317f3f2"
  op: "run"
  args: ["(true@P :: Bool@?) && false@L || true@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-aa1039af3cf2"
  op: "run"
  args: ["(true@P :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d4d45e93689d"
  op: "run"
  args: ["(true@C :: Bool@?) && false@L || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-993f879f1bc7"
  op: "run"
  args: ["(true@C :: Bool@?) && false@L || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ffb620ab26d3"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@A) => f y) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rgerr"]
- id: "run-283b1be01914"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@B) => f y) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rgerr"]
- id: "run-c8ea52726bcd"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@P) => f y) (true@L :: Bool@L :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d7da7e5aaec6"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in (fun@L [?] (y : Bool@P) => f y) (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-440905528bc5"
  op: "run"
  args: ["(let f = fun@C [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-2ee9107871c4"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@H"]
  result: {type: "Bool@H -[H]->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-a8c8c21ded17"
  op: "run"
  args: ["(let f = fun@H [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@Q"]
  result: {type: "Bool@? -[?]->@? Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rgerr"]
- id: "run-b6e839d87ca7"
  op: "run"
  args: ["(let f = fun@P [?] (x : Bool@?) => x in fun@L [?] (y : Bool@?) => f y) :: Bool@? -[?]->@? Bool@? :: Bool@H -[H]->@L Bool@L"]
  result: {type: "Bool@H -[H]->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-8799dc831559"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@P [?] (y : Bool@?) => f y in (if false@P :: Bool@? then g else f) (g (false@P :: Bool@?))) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-398a96558237"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@P [?] (y : Bool@?) => f y in (if false@P :: Bool@? then g else f) (g (false@P :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-c7ef737d2a6c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if true@? :: Bool@C :: Bool@? then g else f) (g (true@Q :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-908c0fd1d185"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@H [?] (y : Bool@?) => f y in (if true@? :: Bool@C :: Bool@? then g else f) (g (true@Q :: Bool@?))) :: Bool@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-f4e44ac5c095"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@C [?] (y : Bool@?) => f y in (if true@C :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-0dbef9ed73cc"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = fun@C [?] (y : Bool@?) => f y in (if true@C :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-2368f800c542"
  op: "run"
  args: ["let x = false@A :: Bool@? in let y : Bool@P = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-f2f39f3fac49"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y : Bool@C = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-5a694af48bc4"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-353c17a7068b"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y : Bool@B = x in y) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-acebe0229a21"
  op: "run"
  args: ["(let x = true@P :: Bool@? in let y : Bool@B = x in y) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-3bc6ea638d15"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@A = x in y) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-f7c670a9534c"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@A = x in y) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-cbbf6a7dad9e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@P = x in y) :: Bool@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-11a69cc41818"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@P = x in y) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-56f32975e768"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let x : Bool@? = x && (true@Q :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-287e2eb6c740"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let x : Bool@? = x && (true@Q :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-be86c9cd50e9"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let x : Bool@? = x && (true@A :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-ee14f5400712"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let x : Bool@? = x && (true@A :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-900494b565e1"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-a68fa9406b72"
  op: "run"
  args: ["(let x = false@Q :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-0feab3a103eb"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@A :: Bool@?) true@L true@L (true@L :: Bool@L :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-e87489411fd5"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@A :: Bool@?) true@L true@L (true@L :: Bool@L :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-32703c4083e5"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@A :: Bool@?) true@L true@L (false@? :: Bool@L :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-f49adead1fd1"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@A :: Bool@?) true@L true@L (false@? :: Bool@L :: Bool@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-1f8988a30539"
  op: "run"
  args: ["(fun@L [?] (v : Bool@?) => fun@L [?] (w : Bool@?) => fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => fun@L [?] (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@L :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-174b893e4b52"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@A :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-ee16c9dda757"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@A :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-a71d9ff62539"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@? in let f = fun@L [?] (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "typecheck-f888c094c288"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@L)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-8a7124bd6cdb"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@Q(Bool@P)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-405ab3356264"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@P)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-d5889bd887dc"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-5f00bef412c1"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@Q(Bool@?)) => r := true@L"]
  result: "Ref@Q(Bool@?) -[A]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-afe046ca1bde"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => r := true@L"]
  result: "Ref@L(Bool@B) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-56a59f970b09"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r := true@L"]
  result: "Ref@L(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-5e42f5ace11d"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@C(Bool@A)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-ced5e102813c"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@L(Bool@?)) => r := true@L"]
  result: "Ref@L(Bool@?) -[B]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-44c3b1a4fe62"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => !r"]
  result: "Ref@P(Bool@L) -[L]->@L Bool@P"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-3ea3bdcddc34"
  op: "typecheck"
  args: ["fun@L [P] (r : Ref@A(Bool@P)) => !r"]
  result: "Ref@A(Bool@P) -[P]->@L Bool@A"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-e65304080a33"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => !r"]
  result: "Ref@C(Bool@L) -[L]->@L Bool@C"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-95e9848bbdf2"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@L(Bool@Q)) => !r"]
  result: "Ref@L(Bool@Q) -[C]->@L Bool@Q"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-6a3137bb4c05"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[L]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-25d939eff49e"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@L(Bool@L)) => !r"]
  result: "Ref@L(Bool@L) -[C]->@L Bool@L"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-715da34d7e70"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@A(Bool@?)) => !r"]
  result: "Ref@A(Bool@?) -[A]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-2773528e1754"
  op: "typecheck"
  args: ["fun@L [C] (r : Ref@B(Bool@P)) => !r"]
  result: "Ref@B(Bool@P) -[C]->@L Bool@B"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-1128533e83a4"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@Q] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@Q)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-698d811cf5be"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@Q) => ref[Bool@Q] x"]
  result: "Bool@Q -[?]->@L Ref@L(Bool@Q)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-33f6b6ac4e46"
  op: "typecheck"
  args: ["fun@L [P] (x : Bool@B) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-d20fabf010da"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@B) => ref[Bool@Q] x"]
  result: "Bool@B -[?]->@L Ref@L(Bool@Q)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-7b99e8fc5f1f"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@P) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-713c47b8887e"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-7fdafb2874d4"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@P] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-9ac05603dc0a"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@Q) => ref[Bool@Q] x"]
  result: "Bool@Q -[L]->@L Ref@L(Bool@Q)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-b0108506efac"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@C) => ref[Bool@H] x"]
  result: "Bool@C -[Q]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-349e0075a70a"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[H]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@L Unit@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-56b8aacab483"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[B]->@P Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-79346cd61e43"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[A]->@L Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-18082aa8352b"
  op: "typecheck"
  args: ["fun@L [P] (f : Bool@H -[Q]->@B Unit@L) => f true@L"]
  result: "(Bool@H -[Q]->@B Unit@L) -[P]->@L Unit@B"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-3e16e5f7848f"
  op: "typecheck"
  args: ["fun@L [C] (f : Bool@H -[B]->@C Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-296932fd6dda"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@B Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-5b99597b0b70"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[?]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@L Unit@L) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-8b4c79388ef3"
  op: "typecheck"
  args: ["fun@L [A] (f : Bool@H -[H]->@A Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@A Unit@L) -[A]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-db3aff42f292"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[L]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[L]->@L Unit@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-fd012ffe5ee2"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@P) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@P -[?]->@L Ref@P(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-3c6e20d2f51c"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => if x then ref[Bool@C] true@L else ref[Bool@C] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-9c419a97f4d4"
  op: "typecheck"
  args: ["fun@L [P] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-b0ec5553df35"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@Q) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-14f530e29b26"
  op: "typecheck"
  args: ["fun@L [B] (x : Bool@L) => if x then ref[Bool@C] true@L else ref[Bool@C] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-3f6740dae380"
  op: "typecheck"
  args: ["fun@L [B] (x : Bool@L) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-05a650fd1931"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@H) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-760b96cb16a7"
  op: "typecheck"
  args: ["fun@L [Q] (x : Bool@?) => if x then ref[Bool@P] true@L else ref[Bool@P] false@L"]
  result: "Bool@? -[Q]->@L Ref@?(Bool@P)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-28747f066031"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: "Bool@A -[?]->@L Ref@A(Bool@L)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-93634145bf76"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [A] (r : Ref@L(Bool@A)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-1e520944bd31"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [A] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@?) -[A]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-7f2e89d4f099"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [C] (r : Ref@L(Bool@Q)) => if x then r := true@L else unit@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@Q) -[C]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-6456c68b973e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@Q) => fun@L [A] (r : Ref@L(Bool@A)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-8009ae8a7f48"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@?) -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-b1331b13df47"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@C) => fun@L [P] (r : Ref@L(Bool@Q)) => if x then r := true@L else unit@L"]
  result: "Bool@C -[L]->@L Ref@L(Bool@Q) -[P]->@L Unit@C"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-36fb488aa6ca"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@B)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-14dab8e8c217"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@P) => fun@L [B] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-dec17b1ddc7e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [?] (r : Ref@L(Bool@Q)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-042726a4fff1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@P)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@P) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-4000bb62b53f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [L] (r : Ref@L(Bool@H)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H) -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-1ac8811ed70a"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@P) => fun@L [?] (r : Ref@L(Bool@P)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@P -[L]->@L Ref@L(Bool@P) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-ddb7bbe1db33"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@P)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-b9ca5252e04e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [L] (r : Ref@L(Bool@B)) => if x then unit@L else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@B) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-3d8717e7e2ee"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [?] (r : Ref@L(Bool@L)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@L -[L]->@L Ref@L(Bool@L) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-a4bfb9e789d1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [A] (r : Ref@L(Bool@A)) => if x then unit@A else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@A) -[A]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-5751decc8455"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [?] (r : Ref@L(Bool@B)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@A -[L]->@L Ref@L(Bool@B) -[?]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-54463239e5cf"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [B] (r : Ref@L(Bool@L)) => if x then unit@B else let y = x in r := true@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[B]->@L Unit@?"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-32439c6bdb28"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => r := true@?"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-1553ad9be463"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@B)) => r := true@P"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-08e2cd482075"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => r := true@Q"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-efe56cb21689"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@L)) => r := true@?"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-991458cd1b61"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@H)) => r := true@L"]
  result: "Ref@P(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-637faf53091e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => r := true@?"]
  result: "Ref@L(Bool@B) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-8cd6de347c64"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r := true@C"]
  result: "Ref@L(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-1416b4a68375"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r := true@B"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-fd48ac732725"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@H)) => r := true@?"]
  result: "Ref@Q(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-c02f578b6a3a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@?)) => r :: Ref@H(Bool@P)"]
  result: "Ref@B(Bool@?) -[L]->@L Ref@H(Bool@P)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-abc639d423f1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@?)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9d797e3c61f9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@H)) => r :: Ref@H(Bool@B)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-3ae8d639cdc2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@?)) => r :: Ref@H(Bool@?)"]
  result: "Ref@Q(Bool@?) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-6b60778ee41f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@Q)) => r :: Ref@H(Bool@?)"]
  result: "Ref@L(Bool@Q) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e29a23a600a7"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@Q)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-f60dd0f95a33"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => r :: Ref@H(Bool@?)"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2f2417a8cd24"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@C)) => r :: Ref@H(Bool@L)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-bda77f4abd1f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@C)) => r :: Ref@H(Bool@H)"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-d0a8a53a13b3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => let s : Ref@Q(Bool@L) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-c08be1227593"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@C(Bool@H)) => let s : Ref@L(Bool@H) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-1972c646e005"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@C)) => let s : Ref@L(Bool@C) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-f83f55d22a57"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => let s : Ref@B(Bool@H) = r in s"]
  result: "Ref@?(Bool@H) -[L]->@L Ref@B(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9274c38ea852"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => let s : Ref@B(Bool@L) = r in s"]
  result: "Ref@A(Bool@L) -[L]->@L Ref@B(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-bb61b9f48af2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@P)) => let s : Ref@B(Bool@P) = r in s"]
  result: "Ref@?(Bool@P) -[L]->@L Ref@B(Bool@P)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-048bcca626f5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@A)) => let s : Ref@L(Bool@A) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-57816dc1a60c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@Q)) => let s : Ref@?(Bool@Q) = r in s"]
  result: "Ref@B(Bool@Q) -[L]->@L Ref@?(Bool@Q)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-8f4194d1d0dc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => (fun@L [H] (s : Ref@A(Bool@C)) => s) r"]
  result: "Ref@L(Bool@C) -[L]->@L Ref@A(Bool@C)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-f76f8f6426ee"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => (fun@L [H] (s : Ref@B(Bool@L)) => s) r"]
  result: "Ref@P(Bool@L) -[L]->@L Ref@B(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-69f0e808aceb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@Q)) => (fun@L [H] (s : Ref@?(Bool@Q)) => s) r"]
  result: "Ref@H(Bool@Q) -[L]->@L Ref@?(Bool@Q)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-02dae7a3de34"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => (fun@L [H] (s : Ref@L(Bool@L)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-1f07b491c653"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => (fun@L [H] (s : Ref@H(Bool@L)) => s) r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-4b9098c1ab88"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@C)) => (fun@L [H] (s : Ref@Q(Bool@C)) => s) r"]
  result: "Ref@L(Bool@C) -[L]->@L Ref@Q(Bool@C)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-ef895f5337bc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => (fun@L [H] (s : Ref@C(Bool@A)) => s) r"]
  result: "Ref@L(Bool@A) -[L]->@L Ref@C(Bool@A)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-a6783f4517b2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@Q)) => (fun@L [H] (s : Ref@?(Bool@Q)) => s) r"]
  result: "Ref@B(Bool@Q) -[L]->@L Ref@?(Bool@Q)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-1e4b2a47432e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => (fun@L [H] (s : Ref@L(Bool@H)) => s) r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-4d3fc2ff818e"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@?)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@P(Bool@?) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@P(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-02b227681494"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-98ee06bd92fb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => fun@L [L] (s : Ref@L(Bool@Q)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-906d9489ecc6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@P)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-0762c3bb09fd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@P(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@P(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ea57903c6b76"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@C)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@A(Bool@C) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@A(Bool@C)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-235e2bfb49de"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => fun@L [L] (s : Ref@L(Bool@P)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-df55e5e80233"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@Q)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-da132f5fe2b7"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => ref[Ref@L(Bool@B)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-49c699fc2cc8"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: "Ref@?(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-fcf3204eef5d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@?)) => ref[Ref@P(Bool@?)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-93d603cddd87"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-b6a57aa80c9c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@?)) => ref[Ref@?(Bool@?)] r := r"]
  result: "Ref@A(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-4c94c170fe78"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@Q(Bool@L)) => ref[Ref@Q(Bool@L)] r := r"]
  result: "Ref@Q(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-b49d3521f70c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@Q)) => ref[Ref@L(Bool@Q)] r := r"]
  result: "Ref@L(Bool@Q) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-07cdfda3fb64"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@P)) => ref[Ref@A(Bool@P)] r := r"]
  result: "Ref@L(Bool@P) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-12f57897b5d2"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => fun@L [L] (h : Ref@L(Ref@?(Bool@?))) => h := r"]
  result: "Ref@?(Bool@?) -[L]->@L Ref@L(Ref@?(Bool@?)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-117cc7f9f180"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@L)) => fun@L [L] (h : Ref@L(Ref@B(Bool@L))) => h := r"]
  result: "Ref@P(Bool@L) -[L]->@L Ref@L(Ref@B(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-d887aba75bc9"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => fun@L [L] (h : Ref@L(Ref@P(Bool@L))) => h := r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Ref@P(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-23468f92457f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (h : Ref@L(Ref@C(Bool@L))) => h := r"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-c9294b1f8bc6"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => fun@L [L] (h : Ref@L(Ref@P(Bool@A))) => h := r"]
  result: "Ref@?(Bool@A) -[L]->@L Ref@L(Ref@P(Bool@A)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-905f60937fd7"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@L(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@L(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-fbc3b1bc04bd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@C)) => fun@L [L] (h : Ref@L(Ref@?(Bool@C))) => h := r"]
  result: "Ref@?(Bool@C) -[L]->@L Ref@L(Ref@?(Bool@C)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-094a2528f024"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@B)) => fun@L [L] (h : Ref@L(Ref@L(Bool@B))) => h := r"]
  result: "Ref@?(Bool@B) -[L]->@L Ref@L(Ref@L(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-b49a0f2e5a89"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@P(Bool@Q)) => fun@L [L] (h : Ref@L(Ref@B(Bool@Q))) => h := r"]
  result: "Ref@P(Bool@Q) -[L]->@L Ref@L(Ref@B(Bool@Q)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-c86b7c0171d0"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[A]->@A Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[A]->@A Unit@L) -[L]->@L Bool@L -[?]->@A Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a2127b8e12b8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => fun@L [L] (g : Bool@L -[C]->@Q Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[C]->@L Unit@L) -[L]->@L (Bool@L -[C]->@Q Unit@L) -[L]->@L Bool@L -[C]->@Q Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8687b0d25813"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e843dbb21d2f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => fun@L [L] (g : Bool@L -[B]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L (Bool@L -[B]->@L Unit@L) -[L]->@L Bool@L -[B]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9254079895fb"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-58794a7acffd"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[H]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6fd9bbbaa27a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[C]->@C Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[C]->@C Unit@L) -[L]->@L Bool@L -[L]->@C Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bfbd96587214"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[C]->@? Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[C]->@? Unit@L) -[L]->@L Bool@L -[?]->@? Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3dd10d155177"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@Q Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@Q Unit@L) -[L]->@L Bool@L -[L]->@Q Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-57ecf09f551d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@?) => f :: Bool@L -[P]->@L Unit@H"]
  result: "(Bool@L -[B]->@L Unit@?) -[L]->@L Bool@L -[P]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-01dc1131b66d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@A) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@A) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4ec2f89bc55e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@?) => f :: Bool@L -[H]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-f0129180359b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@Q) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@Q) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0abb8fb4d453"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@P) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[B]->@L Unit@P) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c1ea7426e28f"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[P]->@L Unit@L) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1ccc5e63a203"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => f :: Bool@L -[H]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-8327b283f693"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@P) => f :: Bool@L -[C]->@L Unit@H"]
  result: "(Bool@L -[?]->@L Unit@P) -[L]->@L Bool@L -[C]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0bc4c4815fa2"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@B) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[L]->@L Unit@B) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-6449451fa03d"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[P]->@Q Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-21bb91054290"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[L]->@A Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@A Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-554d13f3b2cb"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[L]->@P Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@P Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-834c9168fc1a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[Q]->@L Unit@L) => ref[Bool@L -[P]->@A Unit@L] f"]
  result: "(Bool@L -[Q]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[P]->@A Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-f56be245cf2e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[A]->@C Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-91d36df5f43b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[B]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-fa4c1aced0c4"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[H]->@P Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-be4cd9363d95"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => ref[Bool@L -[P]->@B Unit@L] f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[P]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-d9bfbdf1394b"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => ref[Bool@L -[?]->@? Unit@L] f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@? Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-a61197fc8da6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[?]->@C Unit@L)) => k := f"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@C Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-972295131722"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@C Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@C Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-0fbf2957de64"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[A]->@L Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-8acc72473355"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[B]->@B Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-c22bd8184f7c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[B]->@A Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-59df503bc378"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[P]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[C]->@C Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-ff0accfefe08"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[C]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@Q Unit@L)) => k := f"]
  result: "(Bool@L -[C]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@Q Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-b46a3aa028b1"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-bb111374d99e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@? Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-b3f4dff7720a"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[C]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[C]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8db5619bc7c2"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6f4591b7f951"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-84824df95489"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[A]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[A]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-14812b3269e9"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[B]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[B]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9a422a60c998"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[H]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7943435dfc85"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[P]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[P]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[L]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[L]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5a4919f9f31c"
  op: "typecheck"
  args: ["fun@L [L] (f : Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?) => fun@L [L] (g : Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?) => if true@L then f else g"]
  result: "(Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?) -[L]->@L Unit@? -[?]->@? Unit@? -[Q]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0b58411fbdd1"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d06eef315262"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-86886134701e"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ce33f691bd13"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8feff0da5f68"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[A]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[A]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[B]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-341ed0aa7261"
  op: "typecheck"
  args: ["fun@L [L] (f : (Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) => fun@L [L] (g : (Unit@? -[P]->@? Unit@?) -[?]->@? Unit@?) => if true@L then f else g"]
  result: "((Unit@? -[L]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L ((Unit@? -[P]->@? Unit@?) -[?]->@? Unit@?) -[L]->@L (Unit@? -[P]->@? Unit@?) -[?]->@? Unit@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-cf466c166cb6"
  op: "typecheck"
  args: ["unit@C :: Unit@Q; true@H; unit@C"]
  result: "Unit@C"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-19f6156d5468"
  op: "typecheck"
  args: ["unit@L :: Unit@L; true@?; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-5dac5cf15d66"
  op: "typecheck"
  args: ["unit@L :: Unit@L; true@Q; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-f3bde3f29c01"
  op: "typecheck"
  args: ["unit@B :: Unit@B; true@L; unit@B"]
  result: "Unit@B"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-8cb225c7dbc5"
  op: "typecheck"
  args: ["unit@? :: Unit@P; true@L; unit@?"]
  result: "Unit@?"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-9006395ec811"
  op: "typecheck"
  args: ["unit@Q :: Unit@L; true@L; unit@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-0063d4fb0d71"
  op: "typecheck"
  args: ["unit@P :: Unit@A; true@H; unit@P"]
  result: "Unit@P"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-927a0d6d2929"
  op: "typecheck"
  args: ["unit@L :: Unit@P; true@C; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-ae98f06157e8"
  op: "typecheck"
  args: ["unit@C :: Unit@C; true@B; unit@C"]
  result: "Unit@C"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-9aa12eb1e342"
  op: "typecheck"
  args: ["let x : Bool@P = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-80fdbfade007"
  op: "typecheck"
  args: ["let x : Bool@A = true@L in x"]
  result: "Bool@A"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-8047b5e47112"
  op: "typecheck"
  args: ["let x : Bool@C = true@P in x"]
  result: "Bool@C"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-9d3d45faabe8"
  op: "typecheck"
  args: ["let x : Bool@C = true@L in x"]
  result: "Bool@C"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-2099ba4e5554"
  op: "typecheck"
  args: ["let x : Bool@C = true@B in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-c50eb333b361"
  op: "typecheck"
  args: ["let x : Bool@L = true@P in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-9e8b93d62f44"
  op: "typecheck"
  args: ["let x : Bool@L = true@? in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-f9bfef20117f"
  op: "typecheck"
  args: ["let x : Bool@H = true@A in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-c11a38148663"
  op: "typecheck"
  args: ["let x : Bool@? = true@Q in x"]
  result: "Bool@?"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-5126c744431e"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-bacd1e170f25"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-4358fec8ad8f"
  op: "typecheck"
  args: ["true@C true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-171edd6fcbae"
  op: "typecheck"
  args: ["true@B true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-65f422fd5489"
  op: "typecheck"
  args: ["true@A true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-5750197e9505"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-615745dfee05"
  op: "typecheck"
  args: ["!true@Q"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-a9a5d89c9ab0"
  op: "typecheck"
  args: ["!true@A"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-ec5974188a8c"
  op: "typecheck"
  args: ["!true@L"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-9598997bb848"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-96438d983419"
  op: "typecheck"
  args: ["!true@B"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-917409ccf6c1"
  op: "typecheck"
  args: ["true@A := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-080a43821089"
  op: "typecheck"
  args: ["true@B := true@L"]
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
- id: "typecheck-a34f76303470"
  op: "typecheck"
  args: ["true@C := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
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
- id: "typecheck-9541ab4a2d78"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-90c9a1668e4c"
  op: "typecheck"
  args: ["ref[Bool@A] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-666366d5495a"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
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
- id: "typecheck-768b5143dc80"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-d232ab57bd9d"
  op: "typecheck"
  args: ["if ref[Bool@Q] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-0f5eafa89de4"
  op: "typecheck"
  args: ["if ref[Bool@C] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-9ba692ccbf6c"
  op: "typecheck"
  args: ["if true@L then ref[Bool@P] true@L else true@B"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-61e3109d6ad3"
  op: "typecheck"
  args: ["if true@L then ref[Bool@?] true@L else true@Q"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-5156bd5e77a9"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-7d491e72095f"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@B"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-188effd664fd"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-72c2c555bb7f"
  op: "typecheck"
  args: ["if true@L then ref[Bool@Q] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-e605633d74c1"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-b0dcd02a25f3"
  op: "typecheck"
  args: ["if true@L then ref[Bool@A] true@L else true@P"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-52204d1d97b8"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-20f419185d21"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@C] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-b1e735e67603"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@C) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-26627569ebc4"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@B) => x) (ref[Bool@Q] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-4a30622a25fa"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@Q) => x) (ref[Bool@Q] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-e4f819121704"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@Q] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-4b53b6ada414"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@L] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-ccf38690529c"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@?) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-2e9bc0ec3614"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-5f215dba8fda"
  op: "typecheck"
  args: ["ref[Bool@L] true@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-e51e204905f8"
  op: "typecheck"
  args: ["ref[Bool@H] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-7c7c2854e69b"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-410b45244af5"
  op: "typecheck"
  args: ["ref[Bool@Q] true@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b741b5fd7f85"
  op: "typecheck"
  args: ["ref[Bool@Q] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b65410fe6732"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-f489f5b24be8"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-191b7983b662"
  op: "typecheck"
  args: ["unit@L :: Bool@P"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-78b6f019a502"
  op: "typecheck"
  args: ["unit@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-2d6c4ae97f2b"
  op: "typecheck"
  args: ["unit@L :: Bool@C"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-14e6176ab3aa"
  op: "typecheck"
  args: ["unit@L :: Bool@H"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-1b9958148aa1"
  op: "typecheck"
  args: ["unit@L :: Bool@A"]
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
