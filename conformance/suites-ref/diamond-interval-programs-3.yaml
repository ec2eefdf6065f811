format: 1
lattice:
  name: "diamond"
  labels: ["L", "A", "B", "H"]
  covers:
    - ["L", "A"]
    - ["L", "B"]
    - ["A", "H"]
    - ["B", "H"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-035524541497"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-46325e03a7c7"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L :: Bool@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-1e4925f89c5f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-92eeb0855c25"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@H :: Bool@? :: Bool@L else false@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-e3f4abddba6d"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8d6b62c59832"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else (r := false@L; true@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-false", "Rupgrade"]
- id: "run-9940ee64e11f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0ac63c789021"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-16413da869d1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-33542852f4e9"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5331c5d9c03c"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rif-true", "Rprot", "Rapperr"]
- id: "run-b123b424fc0a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-29a1e2c41c2a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-875c43a4edf1"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b5cb0131509e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-42d2eec5f271"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5a77f98592ab"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e3510b28301f"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-262953a41f8a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-6ec4fdd47a55"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-5f421d4cde35"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-02c15a86fe87"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9e45b103d55e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-fb5c0f714ada"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6509225b20d8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => if (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-2b20ddc81d1e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-33ef06b8f82a"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rassign", "Rderef"]
- id: "run-5aeb9a262295"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-a013b3ee95e0"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot"]
- id: "run-60002877d24f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = (fun@L [A] (u : Bool@?) => u) true@L in true@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Slet", "Rg", "Rapp", "Rapperr"]
- id: "run-5107e86d5f5b"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-8a0b9a970fca"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L; true@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-e942bed38397"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet"]
- id: "run-71d71438e1af"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-266d7f9de66b"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-515896ea1577"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-37e387b00c9a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot"]
- id: "run-a64499578dc7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rop", "Rprot", "Rassign"]
- id: "run-7ed5c700db08"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rreferr"]
- id: "run-70fcd9eb399b"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@A] ((fun@L [B] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sasc", "Sderef", "Rg", "Rapp", "Rprot", "Rreferr"]
- id: "run-f5d2e70ce87e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-92d6b924f3dd"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-fa148de6a653"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L) else ref[Bool@?] false@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-2a68eda380ee"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-86ed66e0f4d9"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot"]
- id: "run-a2bb86a2b249"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := (r := false@L; true@L); !c) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Sfun", "Sapp", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-1c2539548a5f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-3a73c21bd3b1"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-266c27ceaa94"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-289bf7ebc813"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-19a0d1182c56"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-ede4f90108bc"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-6dac1ed165e2"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-5112d6378cf9"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((if true@B :: Bool@? then unit@L else unit@L); (if true@A :: Bool@? then unit@L else unit@L); true@L); !c); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sunit", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-f6947179d8c9"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-0c2acfca0ac8"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sseq", "Sop", "Rg", "Rapp", "Rlet", "Rprot", "Rop", "Rgerr"]
- id: "run-2a0959adc1ec"
  op: "run"
  args: ["let y = true@L && (true@B :: Bool@?) :: Bool@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rgerr"]
- id: "run-6e52bf643b3a"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-c0169094455f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (((fun@L [A] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rapperr"]
- id: "run-12e517b9410e"
  op: "run"
  args: ["(let y = (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-68755e341967"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) :: Bool@A :: Bool@?) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-7709d4f36194"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b631a2504140"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sx", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-93ab8ad1120e"
  op: "run"
  args: ["!(ref[Bool@B] (let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-9010dfd18421"
  op: "run"
  args: ["(true@A :: Bool@?) || !(ref[Bool@B] ((if true@A :: Bool@? then unit@L else unit@L); true@L) :: Ref@?(Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-0d652de72dbd"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); let y = true@L in y && (true@A :: Bool@?)) :: Bool@A :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sop", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-fb69b7fa38ae"
  op: "run"
  args: ["let y = (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A :: Bool@? in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-9b39674924ac"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sref", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sapp", "Rg", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rapperr"]
- id: "run-63f129eae63c"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@B [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sop", "Slet", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rassign", "Rderef"]
- id: "run-44ade3792156"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (r := false@L; true@L) :: Bool@A :: Bool@?; !c in y && (true@A :: Bool@?)); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-2d990cb2b27b"
  op: "run"
  args: ["if let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?); !c then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-e7bee802eae3"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-c055dc462d28"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rapp", "Rif-true", "Rapperr"]
- id: "run-fd9d97e3f5ea"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?)); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-8b403a82418d"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-e144297c31d0"
  op: "run"
  args: ["(true@B :: Bool@?) || (let c = ref[Bool@?] (true@B :: Bool@?) in c := (fun@L [B] (u : Bool@?) => u) true@L; !c) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rop"]
- id: "run-ceefc1c3a672"
  op: "run"
  args: ["!(ref[Bool@B] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-10f441ee908b"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let y = ((if true@B :: Bool@? then unit@L else unit@L); if true@A :: Bool@? then true@L else false@L) in true@A :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Slet", "Sx", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-a32ede478ad0"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-95a3cff0b470"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sseq", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-b522ca902876"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@A [?] (u : Bool@?) => !(ref[Bool@A] (r := false@L; true@L) :: Ref@?(Bool@?)) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-1abe1b209f9d"
  op: "run"
  args: ["(let y = ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-80af46fc6e43"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rif-false", "Rapperr"]
- id: "run-d4ed764200ad"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rderef", "Rassign", "Rprot"]
- id: "run-c8fbd11a8940"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] (true@L && (true@B :: Bool@?))) && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rref", "Rderef", "Rprot", "Rgerr"]
- id: "run-7b82b055ec60"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Sfun", "Sapp", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rop", "Rgerr"]
- id: "run-34843da6fc1f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((if true@B :: Bool@? then unit@L else unit@L); (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@A :: Bool@?; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sunit", "Sfun", "Sapp", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-181ae4cb6c28"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((if true@B :: Bool@? then unit@L else unit@L); true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-f5465ef2aa7b"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = ((if true@B :: Bool@? then unit@L else unit@L); true@L) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-8ba474758bd7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-cae7e624f473"
  op: "run"
  args: ["if ((fun@L [?] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d1c971313de6"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@B] true@L :: Ref@?(Bool@?)))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-2aa92f08e598"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (if true@A :: Bool@? then true@L else false@L) :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-dae796d00107"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f347b674869e"
  op: "run"
  args: ["!(ref[Bool@?] (if true@A :: Bool@? then let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@? else false@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rgerr"]
- id: "run-d1376d3f089c"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (true@L && (true@B :: Bool@?))) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rg", "Rapp", "Rop", "Rapperr"]
- id: "run-49ba5efd367a"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rapperr"]
- id: "run-e3eae4daf982"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@L :: Bool@A :: Bool@?; true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-1882c2688ee1"
  op: "run"
  args: ["(((true@A :: Bool@?) || true@L; true@B :: Bool@?); true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rop", "Rlet"]
- id: "run-848089c04936"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@B] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Ref@?(Bool@?)) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-10fe8237cab2"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B :: Bool@?) && (true@A :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-fe5e07701573"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [B] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sfun", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rderef", "Rassign", "Rgerr"]
- id: "run-64145f02ca49"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if (true@B :: Bool@?) || true@L then true@A :: Bool@? else false@A :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-2fb4d7cd54ee"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if ((fun@L [A] (u : Bool@?) => u) true@L; true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sseq", "Sif", "Rg", "Rapp", "Rapperr"]
- id: "run-9aee6c63dc97"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => !(ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?))) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sasc", "Sop", "Slet", "Sderef", "Sfun", "Sapp", "Sassign", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rop", "Rderef", "Rgerr"]
- id: "run-7278c9c78887"
  op: "run"
  args: ["((let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-fc32b630c987"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-28fedd35d266"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9bb27da977c0"
  op: "run"
  args: ["(if !(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rref", "Rderef", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-b54d5bbd101d"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7504e461b246"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@?] (((fun@L [?] (u : Bool@?) => if (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-f07795fd1ca2"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((true@A :: Bool@?) || true@L); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Sseq", "Rg", "Rop", "Rapperr"]
- id: "run-c2962494c852"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rlet"]
- id: "run-78a39cb70cfb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in !(ref[Bool@?] (((fun@L [A] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-1f811dce3144"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [A] (u : Bool@?) => u) true@L; true@B :: Bool@?); !c) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rapperr"]
- id: "run-9cd57fe29c9a"
  op: "run"
  args: ["(let y = if let y = true@L in true@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Sx", "Sop", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-ce8190e3a17f"
  op: "run"
  args: ["let y = !(ref[Bool@A] (!(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Ref@?(Bool@?)) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-258b0c8cc618"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@B [?] (u : Bool@?) => !(ref[Bool@A] ((fun@L [A] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rapp", "Rapperr"]
- id: "run-0357645ca91b"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-d4ce24ebbf49"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); if ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-838fc6453f02"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((r := false@L; true@L) && (true@B :: Bool@?)) :: Bool@B :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sop", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rapperr"]
- id: "run-d3e9483ded08"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || (true@L; true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-2aaf9ce0085a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@A :: Bool@? then ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((r := false@L; true@L); true@A :: Bool@?) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-11ea15d6560e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(ref[Bool@?] true@L) && (true@B :: Bool@?); !c) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-1f6c8f0f6c0a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@A [?] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => (r := false@L; true@L); true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-b0f8fbe83624"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@?] (true@L && (true@A :: Bool@?))) && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sref", "Sderef", "Sapp", "Rg", "Rop", "Rref", "Rderef", "Rapperr"]
- id: "run-6d0c7b3a87a2"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sunit", "Sif", "Sref", "Sassign", "Sderef", "Sseq", "Slet", "Sapp", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rassign", "Rderef", "Rapp"]
- id: "run-be01cb8f6848"
  op: "run"
  args: ["!(ref[Bool@B] (!(ref[Bool@A] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-121af1f742bc"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((fun@A [?] (u : Bool@?) => let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-47b995d82d4d"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((if true@A :: Bool@? then unit@L else unit@L); true@L); true@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-431657b1edc8"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) && (true@B :: Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rapperr"]
- id: "run-8cb1d3ba9170"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = !(if true@A :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L) else ref[Bool@?] false@L) in y && (true@B :: Bool@?)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-d0b7a9ffe101"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (fun@L [B] (u : Bool@?) => u) true@L :: Bool@B :: Bool@?; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-c950605959ab"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rapperr"]
- id: "run-3023dd5a999e"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-64d270ed5571"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) && (true@B :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sderef", "Sseq", "Sop", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-e25c8201ec5d"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-13c93145062c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@B [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (r := false@L; true@L) && (true@B :: Bool@?))) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-f0588124a30b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@A [?] (u : Bool@?) => true@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rlet", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-4477eab54356"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L; true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rlet", "Rprot", "Rgerr"]
- id: "run-ea732b2207b7"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-96de1d86be51"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?); true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sseq", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-7070ca12e0d4"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? in y && (true@B :: Bool@?)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-6a7653341811"
  op: "run"
  args: ["if true@B :: Bool@? then (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-24487e52978c"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [B] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sapp", "Sfun", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-fabebac96700"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@A] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Ref@?(Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-acac7b0d1cfa"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L) in y && (true@A :: Bool@?)) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rgerr"]
- id: "run-81782533905d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sunit", "Sif", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-daac4ba98e7d"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-c5ae1943b652"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c); !c); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-ad367ac9d839"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-f23832c7d13c"
  op: "run"
  args: ["!(ref[Bool@A] (let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-b9e5b3c9c3a7"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-27a7fee479a0"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((if false@B :: Bool@? then false@L else if false@A :: Bool@? then false@L else true@L); true@A :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-bec42d219a71"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (let y = (true@A :: Bool@?) || ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) in true@B :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rop", "Rderef"]
- id: "run-5206b6910fc8"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in c := !(ref[Bool@?] true@L) && (true@B :: Bool@?); !c); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-390f21647137"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-28cda4d2a0dc"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else ((if true@B :: Bool@? then unit@L else unit@L); !(ref[Bool@A] true@L :: Ref@?(Bool@?)))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-false", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-3d6e6744ccad"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(ref[Bool@?] (!(ref[Bool@A] true@L :: Ref@?(Bool@?)))) && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-a582e87ac9d0"
  op: "run"
  args: ["if true@A :: Bool@? then ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (((fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rapperr"]
- id: "run-e893fd01f704"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [B] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-52237900888d"
  op: "run"
  args: ["(true@A :: Bool@?) || ((if true@B :: Bool@? then unit@L else unit@L); !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-0e4d1ac92072"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); (if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-6166d5fbcf63"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sseq", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-93ecc05e75cf"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rapp", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-ba951319566b"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (true@B :: Bool@?) || !(ref[Bool@?] (true@H :: Bool@? :: Bool@L)) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-4626e2ba73a3"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-80343a5a300a"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-ffa060c760f7"
  op: "run"
  args: ["(true@B :: Bool@?) || ((let y = true@L in true@B :: Bool@?); true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sseq", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-0d2e8b6e7683"
  op: "run"
  args: ["(if if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rgerr"]
- id: "run-ebb15f6a5655"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (if false@A :: Bool@? then false@L else (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rgerr"]
- id: "run-1eb71a686378"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?)); true@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run.text-876ca3e5c2d3"
  op: "run.text"
  args: ["(true || true) && false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-a5ab9994aba0"
  op: "run.text"
  args: ["(false ==> false) && false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-97810d17615f"
  op: "run.text"
  args: ["false && (true ==> true)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-d7ed449f6c69"
  op: "run.text"
  args: ["false@H && (true :: Bool@H :: Bool)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-d142a4ea69f3"
  op: "run.text"
  args: ["!ref[Bool@A] ((fun [A] (u : Unit) => true) unit@B && (false :: Bool :: Bool))"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sapp", "Sasc", "Sop", "Sref", "Sderef", "Rapp", "Rprot", "Rg", "Rop", "Rref", "Rderef"]
- id: "run.text-33b76c7230cc"
  op: "run.text"
  args: ["ref[Bool@H] (false@A && (fun@H (u : Bool@B) => u) false)"]
  result: {type: "Ref@L(Bool@H)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sapp", "Sop", "Sref", "Rapp", "Rg", "Rprot", "Rop", "Rref"]
- id: "run.text-998f1c528371"
  op: "run.text"
  args: ["(if true@B then true@H else false) && ((let v : Bool@H = false in v) :: Bool)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sif", "Sx", "Slet", "Sasc", "Sop", "Rif-true", "Rprot", "Rg", "Rlet", "Rop"]
- id: "run.text-98354c713d5b"
  op: "run.text"
  args: ["false@H && (false; true)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sseq", "Sop", "Rlet", "Rop"]
- id: "run.text-be5154921ba2"
  op: "run.text"
  args: ["!ref[Bool@H] false && false"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sop", "Rref", "Rderef", "Rg", "Rop"]
- id: "run.text-b218738545fb"
  op: "run.text"
  args: ["true || true@B && false"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-d5830125b32f"
  op: "run.text"
  args: ["(if true then true else true) || (true@B ==> false)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-d6e6feb117a3"
  op: "run.text"
  args: ["false@H || (true :: Bool)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-42c52fe4da16"
  op: "run.text"
  args: ["(fun [A] (v : Bool@L) => v) false || if true then false else true@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Sif", "Sop", "Rapp", "Rg", "Rprot", "Rif-true", "Rop"]
- id: "run.text-deb3b80c07ef"
  op: "run.text"
  args: ["true@H || (fun [H] (w : Unit@H) => false) unit"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sapp", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run.text-ffd3d39b6694"
  op: "run.text"
  args: ["false@B || (true; false)"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["spelling", "Sb", "Sseq", "Sop", "Rlet", "Rop"]
- id: "run.text-e5027d831417"
  op: "run.text"
  args: ["!ref[Bool] true || false"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sop", "Rref", "Rderef", "Rg", "Rop"]
- id: "run.text-f376da41d54c"
  op: "run.text"
  args: ["false && true@H ==> false"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop", "Rg"]
- id: "run.text-d10ffdf9b569"
  op: "run.text"
  args: ["let b = false :: Bool@H :: Bool in b ==> b && b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-6bb124d1eac8"
  op: "run.text"
  args: ["let b = false :: Bool@A :: Bool in (b ==> b) ==> b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-dd30f2a25139"
  op: "run.text"
  args: ["(false :: Bool :: Bool) ==> true ==> false"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-a35c8a774a5a"
  op: "run.text"
  args: ["(let w : Bool@B = true in w) ==> (false :: Bool@L)"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Slet", "Sasc", "Sop", "Rlet", "Rg", "Rop"]
- id: "run.text-61d0a313e33e"
  op: "run.text"
  args: ["let v = !ref[Unit -> Bool] fun (v : Unit) => false in v unit@A ==> true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sref", "Sderef", "Sx", "Sunit", "Sapp", "Sop", "Slet", "Rref", "Rderef", "Rg", "Rlet", "Rapp", "Rprot", "Rop"]
- id: "run.text-5f1bce23bc9b"
  op: "run.text"
  args: ["true@H ==> ((fun (u : Bool) => u) :: Bool -> Bool) false"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-766fe38396db"
  op: "run.text"
  args: ["(if true@B then false@? else false) ==> false@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run.text-05d30c42657b"
  op: "run.text"
  args: ["(fun (w : Bool) => w) false ==> (true; false)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Sseq", "Sop", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run.text-c6af32189384"
  op: "run.text"
  args: ["!ref[Bool] false ==> true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sop", "Rref", "Rderef", "Rg", "Rop"]
- id: "run.text-f5282a322718"
  op: "run.text"
  args: ["false@H && false :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run.text-4b5240636617"
  op: "run.text"
  args: ["let b = false :: Bool@H :: Bool in b || (b || b) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run.text-c0aca70b2acd"
  op: "run.text"
  args: ["(true :: Bool) ==> true@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-1383bf947bf1"
  op: "run.text"
  args: ["(fun (w : Bool) => w) :: Bool@L -> Bool"]
  result: {type: "Bool@L -[?]->@? Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun", "Sasc"]
- id: "run.text-8f83f0c44bb9"
  op: "run.text"
  args: ["(fun [B] (v : Bool) => unit) false :: Unit@A"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run.text-6e8ad77fdcfb"
  op: "run.text"
  args: ["(if true@H then !ref[Bool] false else false) :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sif", "Sasc", "Rif-true", "Rref", "Rderef", "Rg", "Rprot"]
- id: "run.text-2b2c36ddb991"
  op: "run.text"
  args: ["ref[Bool] false :: Ref Bool"]
  result: {type: "Ref@?(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Rref"]
- id: "run.text-4e01ae4025a3"
  op: "run.text"
  args: ["!ref[Bool@B] true :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sasc", "Rref", "Rderef", "Rg"]
- id: "run.text-6b1f109d103e"
  op: "run.text"
  args: ["(ref[Unit] unit := unit) :: Unit"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sassign", "Sasc", "Rref", "Rassign"]
- id: "run.text-8cc676f9a341"
  op: "run.text"
  args: ["fun (w : Unit) => false && true"]
  result: {type: "Unit@? -[?]->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sop", "Sfun"]
- id: "run.text-9ba9bd6aa34b"
  op: "run.text"
  args: ["fun (u : Bool) => u || u"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sop", "Sfun"]
- id: "run.text-ddbf068fd0a7"
  op: "run.text"
  args: ["fun (w : Unit@B) => false ==> false"]
  result: {type: "Unit@B -[?]->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sop", "Sfun"]
- id: "run.text-1ce6a8483422"
  op: "run.text"
  args: ["fun (v : Unit@H) => true :: Bool"]
  result: {type: "Unit@H -[?]->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sfun"]
- id: "run.text-6a37785c9e0e"
  op: "run.text"
  args: ["fun@? [H] (v : Bool -[H]-> Unit@H) => v false"]
  result: {type: "(Bool@? -[H]->@? Unit@H) -[H]->@? Unit@H", outcome: "function"}
  tags: ["spelling", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run.text-7be271408103"
  op: "run.text"
  args: ["fun (w : Unit) => false; w"]
  result: {type: "Unit@? -[?]->@L Unit@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sx", "Sseq", "Sfun"]
- id: "run.text-12d071457633"
  op: "run.text"
  args: ["fun (v : Ref@L Unit) => v := unit"]
  result: {type: "Ref@L(Unit@?) -[?]->@L Unit@L", outcome: "function"}
  tags: ["spelling", "Sx", "Sunit", "Sassign", "Sfun"]
- id: "run.text-f20c3b44bb5c"
  op: "run.text"
  args: ["(fun [B] (u : Bool) => unit) (true && true)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sfun", "Sb", "Sop", "Sapp", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run.text-13b9cfd225ef"
  op: "run.text"
  args: ["(fun (w : Bool) => ref[Ref Unit] ref[Unit] unit) (true || false@A)"]
  result: {type: "Ref@L(Ref@?(Unit@?))", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sref", "Sfun", "Sb", "Sop", "Sapp", "Rop", "Rg", "Rapp", "Rref", "Rprot"]
- id: "run.text-69aa374b0172"
  op: "run.text"
  args: ["let b = false@B :: Bool in (fun [B] (u : Bool) => b) (b ==> b)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Slet", "Rg", "Rlet", "Rop", "Rapp", "Rprot"]
- id: "run.text-b94f0c257088"
  op: "run.text"
  args: ["(fun (u : Unit) => true) (unit@H :: Unit)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-c57a3d6e91a8"
  op: "run.text"
  args: ["(fun (v : Bool) => v) true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run.text-c5c814a4f93f"
  op: "run.text"
  args: ["(fun [B] (v : Unit) => fun@H (v : Bool) => true) unit true"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run.text-d930f8121f2f"
  op: "run.text"
  args: ["fun (w : Unit@B -> Unit) => w (w unit)"]
  result: {type: "(Unit@B -[?]->@? Unit@?) -[?]->@L Unit@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sunit", "Sapp", "Sfun"]
- id: "run.text-f8c93bc70b85"
  op: "run.text"
  args: ["(if false then fun (w : Bool) => true else fun (v : Bool) => v) false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sx", "Sif", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run.text-f24b179fe472"
  op: "run.text"
  args: ["(fun@H (u : Bool) => u) (unit; true@B)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sx", "Sfun", "Sunit", "Sb", "Sseq", "Sapp", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run.text-f39e182ad82c"
  op: "run.text"
  args: ["!(ref[Bool ->@B Bool@A] fun [A] (w : Bool@A) => w) false"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["spelling", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Rref", "Rderef", "Rg", "Rapperr"]
- id: "run.text-2ac490c35dba"
  op: "run.text"
  args: ["(fun (v : Unit@L) => false@B) (ref[Bool@B] true :: Ref Bool@B := false :: Bool)"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sref", "Sasc", "Sassign", "Sapp", "Rref", "Rg", "Rassign", "Rapp", "Rprot"]
- id: "run.text-567f01751f8b"
  op: "run.text"
  args: ["if if false then false@A else true@A then true :: Bool@B else false@H && false"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sif", "Sasc", "Sop", "Rif-false", "Rprot", "Rg", "Rif-true"]
- id: "run.text-0704334f7b44"
  op: "run.text"
  args: ["if true then false@H else true || true"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sif", "Rif-true", "Rprot"]
- id: "run.text-8ed0873f20b4"
  op: "run.text"
  args: ["if true@A then true else true@A ==> false"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sif", "Rif-true", "Rprot"]
- id: "run.text-b2aab54e8d1b"
  op: "run.text"
  args: ["if false@H then ref[Bool@H] true@? else ref[Bool@H] false :: Ref@B Bool@H"]
  result: {type: "Ref@H(Bool@H)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sif", "Rif-false", "Rref", "Rg", "Rprot"]
- id: "run.text-4fd4a228fd61"
  op: "run.text"
  args: ["if false then false else (fun (w : Unit) => false) unit"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sapp", "Sif", "Rif-false", "Rapp", "Rprot", "Rg"]
- id: "run.text-d577893e745e"
  op: "run.text"
  args: ["if false then true@? else (true; true)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sseq", "Sif", "Rif-false", "Rlet", "Rprot"]
- id: "run.text-257d4d8a8b85"
  op: "run.text"
  args: ["if false then unit :: Unit else ref[Bool@H] false := true@B"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sunit", "Sasc", "Sref", "Sassign", "Sif", "Rif-false", "Rref", "Rassign", "Rprot"]
- id: "run.text-341a39f173c1"
  op: "run.text"
  args: ["let w = true in w && w"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run.text-308efa99d146"
  op: "run.text"
  args: ["let v = false in v || v"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run.text-27f64142ad41"
  op: "run.text"
  args: ["let v : Bool = false in false ==> v"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run.text-8b1667261451"
  op: "run.text"
  args: ["let a = true :: Bool in (fun (u : Bool) => a) (a :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-6375f25ba3fb"
  op: "run.text"
  args: ["let u : Bool@H = false@H in u; u"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sseq", "Slet", "Rlet", "Rg"]
- id: "run.text-901256512c6b"
  op: "run.text"
  args: ["let a = true :: Bool in ref[Bool] a := a :: Bool"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-acdc93095507"
  op: "run.text"
  args: ["false && true; false ==> false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sseq", "Rop", "Rg", "Rlet"]
- id: "run.text-f17646df856f"
  op: "run.text"
  args: ["let a = true :: Bool@A :: Bool in a; a || a; unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-99d7231ecd2b"
  op: "run.text"
  args: ["ref[Ref@L Unit@H] ref[Unit@H] (true ==> false; unit)"]
  result: {type: "Ref@L(Ref@L(Unit@H))", outcome: "reference"}
  tags: ["spelling", "Sb", "Sop", "Sunit", "Sseq", "Sref", "Rop", "Rg", "Rlet", "Rref"]
- id: "run.text-8d3bd66fef9a"
  op: "run.text"
  args: ["(fun@H (u : Bool@A) => unit); true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sunit", "Sfun", "Sb", "Sseq", "Rlet"]
- id: "run.text-dac5ed2f6535"
  op: "run.text"
  args: ["(fun (v : Bool@A) => true) true; true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sapp", "Sseq", "Rapp", "Rprot", "Rg", "Rlet"]
- id: "run.text-62c516438957"
  op: "run.text"
  args: ["if false then false@H else true@?; unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sif", "Sunit", "Sseq", "Rif-false", "Rprot", "Rg", "Rlet"]
- id: "run.text-b207accc49bf"
  op: "run.text"
  args: ["ref[Bool] true; unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sref", "Sunit", "Sseq", "Rref", "Rlet"]
- id: "run.text-e83da5d55d29"
  op: "run.text"
  args: ["!ref[Unit] unit; unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sderef", "Sseq", "Rref", "Rderef", "Rg", "Rlet"]
- id: "run.text-d28ef2d1a9b8"
  op: "run.text"
  args: ["ref[Unit@L] unit := unit; fun (w : Unit) => true"]
  result: {type: "Unit@? -[?]->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sunit", "Sref", "Sassign", "Sb", "Sfun", "Sseq", "Rref", "Rassign", "Rlet"]
- id: "run.text-375c86ec45e9"
  op: "run.text"
  args: ["ref[Bool] (true && true)"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sop", "Sref", "Rop", "Rg", "Rref"]
- id: "run.text-84a4a81df6ed"
  op: "run.text"
  args: ["ref[Bool] (false || true)"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sop", "Sref", "Rop", "Rg", "Rref"]
- id: "run.text-4e4a2d0936cc"
  op: "run.text"
  args: ["ref[Bool] (false ==> false)"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sop", "Sref", "Rop", "Rg", "Rref"]
- id: "run.text-fb55e0ac091c"
  op: "run.text"
  args: ["ref[Unit@A] (unit :: Unit)"]
  result: {type: "Ref@L(Unit@A)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sasc", "Sref", "Rg", "Rref"]
- id: "run.text-997a7bdf08dd"
  op: "run.text"
  args: ["ref[Unit] ((fun@B [B] (u : Unit) => u) unit)"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sx", "Sfun", "Sunit", "Sapp", "Sref", "Rapp", "Rg", "Rprot", "Rref"]
- id: "run.text-5168103a6f24"
  op: "run.text"
  args: ["ref[Unit@L] (unit; unit)"]
  result: {type: "Ref@L(Unit@L)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sseq", "Sref", "Rlet", "Rref"]
- id: "run.text-962d7cb10adf"
  op: "run.text"
  args: ["ref[Unit@L] (ref[Unit] unit@A := unit)"]
  result: {type: "Ref@L(Unit@L)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sref", "Sassign", "Rref", "Rassign"]
- id: "run.text-84e73da2d988"
  op: "run.text"
  args: ["!(ref[Bool] true :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rderef"]
- id: "run.text-f89716963422"
  op: "run.text"
  args: ["!((fun (u : Ref Bool) => u) ref[Bool] false@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sref", "Sapp", "Sderef", "Rref", "Rapp", "Rg", "Rprot", "Rderef"]
- id: "run.text-1c8cb1e3d2c1"
  op: "run.text"
  args: ["!(true; ref[Unit@L] unit)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sunit", "Sref", "Sseq", "Sderef", "Rlet", "Rref", "Rderef"]
- id: "run.text-19fc63668d96"
  op: "run.text"
  args: ["let a = true :: Bool in ref[Bool@H] a := true && a"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sop", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rop", "Rassign"]
- id: "run.text-6200588f4c08"
  op: "run.text"
  args: ["ref[Bool] (true :: Bool@A :: Bool) := false || false"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sop", "Sassign", "Rg", "Rref", "Rop", "Rassign"]
- id: "run.text-45b1fa1f4d53"
  op: "run.text"
  args: ["ref[Bool] (false :: Bool) := (true :: Bool) ==> true"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sop", "Sassign", "Rg", "Rref", "Rop", "Rassign"]
- id: "run.text-b708774a3b76"
  op: "run.text"
  args: ["ref[Bool] false := true :: Bool"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sassign", "Rref", "Rg", "Rassign"]
- id: "run.text-254af1c78bd4"
  op: "run.text"
  args: ["(fun (u : Bool@H) => ref[Bool] u) false := false@B"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sassign", "Rapp", "Rg", "Rref", "Rprot", "Rassign"]
- id: "run.text-91f409e698b5"
  op: "run.text"
  args: ["ref[Bool ->@H Bool] (fun@A (v : Bool) => v) := (fun (v : Bool) => fun@B (w : Bool) => false) false"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sx", "Sfun", "Sref", "Sb", "Sapp", "Sassign", "Rref", "Rapp", "Rprot", "Rg", "Rassign"]
- id: "run.text-3f3b07429e02"
  op: "run.text"
  args: ["(if true then ref[Unit] unit else ref[Unit] unit) := unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sunit", "Sref", "Sif", "Sassign", "Rif-true", "Rref", "Rprot", "Rg", "Rassign"]
- id: "run.text-6f414fbf0f3f"
  op: "run.text"
  args: ["let a = false :: Bool@A :: Bool in ref[Bool] a := (a; true)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sseq", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-9d0b2c19a7ea"
  op: "run.text"
  args: ["ref[Unit] unit := unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sassign", "Rref", "Rassign"]
- id: "run.text-857652e642fa"
  op: "run.text"
  args: ["!ref[Ref@H Bool] ref[Bool] true@B := false"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sassign", "Rref", "Rderef", "Rg", "Rupgrade"]
- id: "run.text-f5deff2011bb"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in (ref[Unit@A] unit := ref[Bool@H] a := a) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sref", "Sx", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-e6a3606a0c6c"
  op: "run.text"
  args: ["let refX = (fun@L (Ref_ : Bool) => Ref_) :: Bool@L -[?]-> Bool@? :: Bool -> Bool in if refX (false :: Bool@?) then true else true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rif-false"]
- id: "run.text-323f94c74f16"
  op: "run.text"
  args: ["let c =\u0009false\u000a\u000a  :: Bool@ # if true # then\u000aA # if true # then\u000a:: Bool in let w\u000a: Bool#\u000a= true\u000a@L :: # ) \"\u000aBool # ) \"\u000a@L\u000a::\u0009Bool in (fun@  A  [H\u0009] (w :#\u000aBool  ) => true && c#\u000a) c\u000a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rop", "Rprot"]
- id: "run.text-6e4ab12a7f4c"
  op: "run.text"
  args: ["(false::Bool)==>if true::Bool::Bool then true else true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run.text-8f2342d103fd"
  op: "run.text"
  args: ["let b = true :: Bool@A :: Bool in !(((ref[(Bool@?)] (true || b))))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rderef"]
- id: "run.text-636176a6709d"
  op: "run.text"
  args: ["true@bot"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb"]
- id: "run.text-6f3fc1d25db2"
  op: "run.text"
  args: ["true || (false :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-89117821a02b"
  op: "run.text"
  args: ["let false_ = ref[Bool] true :: Ref@L Bool :: Ref Bool in let Units = true@A || !false_ in !false_"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sop", "Slet", "Rref", "Rg", "Rlet", "Rderef", "Rop"]
- id: "run.text-800cac425f4b"
  op: "run.text"
  args: ["\u000a true@\u000aL"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb"]
- id: "run.text-5d75c442fa18"
  op: "run.text"
  args: ["true&&true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-818ae3ba503f"
  op: "run.text"
  args: ["(((true)))"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb"]
- id: "run.text-054719958821"
  op: "run.text"
  args: ["λ@L (u : Bool) ⇒ true || true :: Bool (true :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-3f6389758c1f"
  op: "run.text"
  args: ["(true@B :: Bool :: Bool) ==> (fun (u : Bool) => false) ((true :: Bool) || true)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sop", "Sapp", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run.text-39069e035738"
  op: "run.text"
  args: ["let trueX = false :: Bool@L :: Bool in let unitX : Bool@A = trueX ==> (false; false) in trueX"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-47ad5652c56e"
  op: "run.text"
  args: ["\u000a false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-b36dd36aa04d"
  op: "run.text"
  args: ["let b=true@L::Bool in((if b then false else false)==>(false::Bool::Bool))||b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rop"]
- id: "run.text-6c0c5a5202fb"
  op: "run.text"
  args: ["(((false)))"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-7ec19b58f546"
  op: "run.text"
  args: ["false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-fbef18172897"
  op: "run.text"
  args: ["let falseX = unit :: Unit in ref[Unit] (let lets : Bool@A = false in falseX)"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sasc", "Sb", "Sx", "Slet", "Sref", "Rg", "Rlet", "Rref"]
- id: "run.text-c7c5011df8ad"
  op: "run.text"
  args: ["\u000a if\u000a\u000a  true\u0009:: Bool@?\u000a\u000a  :: # if true # then\u000aBool\u000d\u000athen # if true # then\u000a(false; false) else\u000a(\u000a\u000a  false@L;  false@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sseq", "Sif", "Rg", "Rif-true", "Rlet", "Rprot"]
- id: "run.text-f91a646f5c02"
  op: "run.text"
  args: ["false@A::Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc"]
- id: "run.text-1cb46ce56791"
  op: "run.text"
  args: ["ref[Ref ((Bool))] ref[Bool] (false)"]
  result: {type: "Ref@L(Ref@?(Bool@?))", outcome: "reference"}
  tags: ["spelling", "Sb", "Sref", "Rref"]
- id: "run.text-3a3c3f808ef8"
  op: "run.text"
  args: ["!ref[Bool] false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Rref", "Rderef"]
- id: "run.text-59ea6d2b8add"
  op: "run.text"
  args: ["fun (v : Bool) => false"]
  result: {type: "Bool@? -[?]->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sfun"]
- id: "run.text-9d66d9c623d5"
  op: "run.text"
  args: ["let \"\\\"\" = false :: Bool@? :: Bool in \"\\\"\" && \"\\\"\""]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-2e7fa1e10a7f"
  op: "run.text"
  args: ["\u000a let\u000a\u000a  a\u000a\u000a  =#\u000afalse@L :: Bool # ) \"\u000a@ # if true # then\u000aA :: Bool@? in let\u000aw = a#\u000ain\u000d\u000atrue@  H &&\u000atrue@ # if true # then\u000aA # last"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-7bd95a5f1fd0"
  op: "run.text"
  args: ["false&&true@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-c16136a6a37b"
  op: "run.text"
  args: ["let a = (false@L :: Bool :: Bool@?) in let u = true@L :: Bool@B :: Bool in ((true :: Bool)) || (a) && a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-2fa22f19f3c0"
  op: "run.text"
  args: ["let a = true@L :: Bool@L :: Bool in if a then true@A && true else true@A && true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rop", "Rprot"]
- id: "run.text-0252ca51a0b6"
  op: "run.text"
  args: ["let c = false :: Bool :: Bool in let u : Bool@A = !ref[Bool@A] ((true :: Bool :: Bool@B) && c) in unit"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Sunit", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run.text-fb684b1e6568"
  op: "run.text"
  args: ["let UnitX = true :: Bool@H :: Bool in UnitX && false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-e781ba63b028"
  op: "run.text"
  args: ["# one\u000a# two\u000afalse # ) \"\u000a&& (false ::#\u000aBool # ) \"\u000a)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-bfa3d5ca711f"
  op: "run.text"
  args: ["let a=true::Bool::Bool in ref[Bool@?]a:=a&&a"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sop", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rop", "Rassign"]
- id: "run.text-871581d069d5"
  op: "run.text"
  args: ["(true :: Bool@H :: Bool :: Bool@L) && ((true@L :: ((Bool@A))) :: Bool)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run.text-a3f104372492"
  op: "run.text"
  args: ["let a = false :: Bool@H :: Bool in let c = false :: Bool in c ==> c && a ∨ c :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-447f611a43b9"
  op: "run.text"
  args: ["(false :: Bool) && true"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-8ceacf43c5b5"
  op: "run.text"
  args: ["let RefX = false@L :: Bool@H :: Bool in let \"\\\\\" = true :: Bool in ref[Bool] RefX := \"\\\\\" || (RefX || RefX)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sop", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rop", "Rassign"]
- id: "run.text-f96388b170af"
  op: "run.text"
  args: ["let b # if true # then\u000a= false  @L#\u000a:: Bool in b && (\u0009b || false@L) # last"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-f33a0cda0142"
  op: "run.text"
  args: ["!!ref[Ref@A Bool@B]let w=true in ref[Bool@B](false@B||false@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Sref", "Slet", "Sderef", "Rlet", "Rop", "Rg", "Rref", "Rderef"]
- id: "run.text-cb7b47f2cca7"
  op: "run.text"
  args: ["let b = false :: Bool@? in false || ((false@L)) || (b)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-9bcda0024a59"
  op: "run.text"
  args: ["let c = ref[Bool@⊥] false :: Ref Bool in let d = (false :: Bool@\"A\" :: Bool) || true in !c"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sop", "Sx", "Sderef", "Slet", "Rref", "Rg", "Rlet", "Rop", "Rderef"]
- id: "run.text-eec21abae0ca"
  op: "run.text"
  args: ["let a = false@H :: Bool :: Bool@H in let b = true@A :: Bool@A in true && (true; b || a)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sseq", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-9fd5769bb796"
  op: "run.text"
  args: ["let thens = false :: Bool@? in let Bool1 : Unit = unit@H in thens || thens ==> thens"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-cfe490f10d6a"
  op: "run.text"
  args: ["# one\u000a# two\u000alet # if true # then\u000av\u000a= false\u0009@B\u000d\u000ain  true#\u000a@B\u0009|| # ) \"\u000a(false@  L # if true # then\u000a|| false@L ==> (false#\u000a::\u000a\u000a  Bool@A :: Bool\u000d\u000a)) # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Slet", "Rlet", "Rop", "Rg"]
- id: "run.text-b172ab5a62b0"
  op: "run.text"
  args: ["false@B||false"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-474375f17bfe"
  op: "run.text"
  args: ["let a = false@L :: Bool@B :: Bool@B in let b = false :: Bool :: Bool in if (a) || b; a then (a) else (b)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sseq", "Sif", "Slet", "Rg", "Rlet", "Rop", "Rif-false", "Rprot"]
- id: "run.text-01243c661e76"
  op: "run.text"
  args: ["let a = false@? :: Bool@\"A\" :: Bool in ref[Bool] a := a || false :: Bool@?"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sop", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rop", "Rassign"]
- id: "run.text-b5669033d086"
  op: "run.text"
  args: ["(false :: Bool :: Bool) || true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-7708a7878c9b"
  op: "run.text"
  args: ["let Unit_ = false :: Bool@? in let \"a\\\\n\" = true in let \"\\\\\" : Bool = Unit_ in (true :: Bool) ==> true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-06e429a481d9"
  op: "run.text"
  args: ["let a = false :: Bool in a; (\u000d\u000alet u : Bool#\u000a@\u000a\u000a  ?\u000a= false in # ) \"\u000aa ==> a\u000d\u000a) || a\u000a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sseq", "Rg", "Rlet", "Rop"]
- id: "run.text-b291b21de161"
  op: "run.text"
  args: ["let b=false::Bool::Bool in let u=if b then false==>b else false==>b in unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sif", "Sunit", "Slet", "Rg", "Rlet", "Rif-false", "Rop", "Rprot"]
- id: "run.text-56e77858c113"
  op: "run.text"
  args: ["let a = true@A :: Bool in !ref[Bool] ((((a)) ==> a))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rderef"]
- id: "run.text-2835be7b56db"
  op: "run.text"
  args: ["let b = true@L :: Bool in (fun@⊥ [?] (w : Bool@?) ⇒ b) (let w : Bool@? = (true@\"L\" ==> false@L) ==> b in w)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Slet", "Sapp", "Rg", "Rlet", "Rop", "Rapp", "Rprot"]
- id: "run.text-2746e9d5f586"
  op: "run.text"
  args: ["(false :: Bool@L :: Bool) ==> (false :: Bool :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-2f2f9c626aa7"
  op: "run.text"
  args: ["let \"a\\\\n\" = true :: Bool :: Bool@? in if \"a\\\\n\" then !(ref[Bool] (\"a\\\\n\" ==> true)) else !ref[Bool] (\"a\\\\n\" ==> true@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rop", "Rref", "Rderef", "Rprot"]
- id: "run.text-d6d6ea4c06aa"
  op: "run.text"
  args: ["# one\u000a# two\u000atrue@\u000d\u000aL ==>\u000a\u000a  false # last"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-d07043a97efb"
  op: "run.text"
  args: ["ref[Bool](false@H::Bool):=true@L==>false@H"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sop", "Sassign", "Rg", "Rref", "Rop", "Rassign"]
- id: "run.text-2e1f0938f0b2"
  op: "run.text"
  args: ["let b = false :: ((Bool)) in b ==> (b)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-b24f47d8a8b9"
  op: "run.text"
  args: ["let a = true :: Bool@B :: Bool@? in let c = true :: Bool :: Bool@? in if a then a ==> c else a ==> c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rop", "Rprot"]
- id: "run.text-054d71fe7ef2"
  op: "run.text"
  args: ["let a = false :: Bool :: Bool in (a ==> let w = false :: Bool in a ==> a) && true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-5b7c92df17a1"
  op: "run.text"
  args: ["let \"(\" = false :: Bool@B :: Bool@? in \"(\" || (\"(\" :: Bool@? :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-ace7e0020b18"
  op: "run.text"
  args: ["\u000a !ref[Bool@\u0009?]\u000d\u000a(\u0009(if\u0009false then false@\u000a\u000a  L :: Bool@?  else\u000a\u000a  false\u000a)\u000a:: Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rif-false", "Rprot", "Rg", "Rref", "Rderef"]
- id: "run.text-42906dd9c5fa"
  op: "run.text"
  args: ["if false@L::Bool then unit@H::Unit else unit@H::Unit"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run.text-25ca5db2da99"
  op: "run.text"
  args: ["(true :: ((Bool@L))) || (false@L)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-0f13428d6217"
  op: "run.text"
  args: ["unit@bot :: Unit@B; true@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sunit", "Sasc", "Sb", "Sseq", "Rg", "Rlet"]
- id: "run.text-83d33d40c138"
  op: "run.text"
  args: ["let a = true :: Bool in !(a; ref[Bool] a) :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sseq", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-6b3246413d7e"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = false :: Bool@L :: Bool in (\"a \\\"b\\\"\" :: Bool@H) || \"a \\\"b\\\"\""]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-8a0e7bf6882d"
  op: "run.text"
  args: ["# one\u000a# two\u000alet # if true # then\u000aa = false :: Bool@? in#\u000aa  ||\u000a(a ==>\u000a\u000a  (false@B\u000a:: Bool\u000d\u000a@H ::  Bool :: Bool@H#\u000a)) ==> # if true # then\u000afalse@H # last"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-23e1252bbe6a"
  op: "run.text"
  args: ["let a=false::Bool in true@L||((a::Bool@?)||a)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-ebf512a3cee7"
  op: "run.text"
  args: ["(true :: ((Bool)))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc"]
- id: "run.text-46b2a32f86fd"
  op: "run.text"
  args: ["let a = false@L :: Bool@A in !(ref[Bool@A] ((fun [\"B\"] (v : Unit@top) => a) (unit@L :: Unit@A)))"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rref", "Rderef"]
- id: "run.text-ce1fbcda1c4f"
  op: "run.text"
  args: ["let a = false :: Bool in ref[Bool] (a :: Bool)"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Slet", "Rg", "Rlet", "Rref"]
- id: "run.text-58bb1bf85d69"
  op: "run.text"
  args: ["let Bool_ = true@H :: Bool in let \"(\" = Bool_ in (fun@? (\"back\\\\slash\" : Bool) => fun@A (\"back\\\\slash\" : Bool) => unit) Bool_"]
  result: {type: "Bool@? -[?]->@? Unit@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-1b24bd01ec47"
  op: "run.text"
  args: ["\u000a let\u000d\u000aa # ) \"\u000a= false@L ::\u0009Bool#\u000a@ # ) \"\u000a? :: Bool in # if true # then\u000a(if # if true # then\u000aa # if true # then\u000athen  a; unit#\u000a@\u000a\u000a  L\u000d\u000aelse (a#\u000a;\u000d\u000aunit # if true # then\u000a@\u0009L) # ) \"\u000a) :: Unit@? # last"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sseq", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run.text-4a8ea29f5a7b"
  op: "run.text"
  args: ["ref[Unit]unit@L"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sref", "Rref"]
- id: "run.text-083964a38556"
  op: "run.text"
  args: ["((fun (v : Bool) => (let u : Bool = false :: Bool@H :: Bool in unit); false@L) (((false) :: Bool@?)))"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Slet", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot"]
- id: "run.text-f1cde71e19e3"
  op: "run.text"
  args: ["unit :: Unit"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sasc"]
- id: "run.text-2cc161c8de5a"
  op: "run.text"
  args: ["ref[Unit@H] unit"]
  result: {type: "Ref@L(Unit@H)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sref", "Rref"]
- id: "run.text-79d02a2a7ecb"
  op: "run.text"
  args: ["let Ref1 = unit@L :: Unit@L :: Unit@? in ref[Unit] Ref1 := ((fun [?] (Bools : Unit) => true :: Bool) unit@H; Ref1)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sasc", "Sx", "Sref", "Sb", "Sfun", "Sapp", "Sseq", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rapp", "Rprot", "Rassign"]
- id: "run.text-ed20bbcd0605"
  op: "run.text"
  args: ["unit@L\u000a\u000a  :: Unit # if true # then\u000a@A\u000a"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sasc"]
- id: "run.text-ef65d9d15722"
  op: "run.text"
  args: ["let b=unit@L::Unit@A::Unit@?in let u=ref[Unit@L]unit@L::Ref Unit:=b in unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sunit", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassignerr"]
- id: "run.text-7b346c6606e8"
  op: "run.text"
  args: ["fun [H] (u : Bool@A) => (if true then unit else unit@L) :: Unit@A (((true)))"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["spelling", "Sb", "Sunit", "Sif", "Sasc", "Sfun", "Sapp", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run.text-f20523d27e97"
  op: "run.text"
  args: ["let a = false :: Bool :: Bool in let u = a in (fun [?] (w : Bool@?) => ref[Unit] unit) a"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sref", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rref", "Rprot"]
- id: "run.text-552451e26be0"
  op: "run.text"
  args: ["let v : Unit = unit in true :: Bool :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sunit", "Sb", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run.text-fa8fa7bdbd1c"
  op: "run.text"
  args: ["let Units = true :: Bool@H :: Bool@? in (fun@L [H] (fun_ : Bool) => Units || fun_) Units"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rop", "Rprot"]
- id: "run.text-be08e096166f"
  op: "run.text"
  args: ["# one\u000a# two\u000afun # ) \"\u000a@H\u000a\u000a  [B] # if true # then\u000a(w :  Unit@B -[H]\u000d\u000a->@?\u000aBool  ) => if # if true # then\u000aw\u000aunit\u000athen unit else unit # if true # then\u000a@ # if true # then\u000aH"]
  result: {type: "(Unit@B -[H]->@? Bool@?) -[B]->@H Unit@H", outcome: "function"}
  tags: ["spelling", "Sx", "Sunit", "Sapp", "Sif", "Sfun"]
- id: "run.text-0a870e4348f3"
  op: "run.text"
  args: ["fun[A](v:Bool@L)=>true"]
  result: {type: "Bool@L -[A]->@L Bool@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sfun"]
- id: "run.text-1b62a7a4f9cd"
  op: "run.text"
  args: ["!(ref[Bool@B -[H]->@B Bool@?] fun@L (w : Bool) => ((fun (v : Bool@?) => true@B :: Bool@H :: Bool@?) :: Bool@? -[?]-> Bool) true) false"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sderef", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run.text-4673418267b0"
  op: "run.text"
  args: ["let a = true@\"L\" :: Bool@? :: Bool@\"B\" in fun [\"A\"] (u : Ref@A Unit@\"B\") => if a then true else a"]
  result: {type: "Ref@A(Unit@B) -[A]->@L Bool@B", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run.text-6c58dec5c5bb"
  op: "run.text"
  args: ["ref[Bool] (((fun (w : Unit@B) => true :: Bool) :: Unit -[H]-> Bool) unit)"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sunit", "Sapp", "Sref", "Rg", "Rapp", "Rprot", "Rref"]
- id: "run.text-bfbfe25a8afe"
  op: "run.text"
  args: ["let Units = true :: Bool@B :: Bool in fun [?] (false1 : Bool) => ((fun@L (\"a \\\"b\\\"\" : Bool@?) => true@L) :: Bool -> Bool) Units"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rlet"]
- id: "run.text-a245d9063bcc"
  op: "run.text"
  args: ["# one\u000a# two\u000alet a = false :: Bool@ # ) \"\u000a?\u000a\u000a  in let u\u0009: Bool@  L = # if true # then\u000aa in ref # ) \"\u000a[ # ) \"\u000aRef@\u000d\u000a?\u000d\u000a(Ref (Unit # ) \"\u000a) # if true # then\u000a-> # if true # then\u000aBool)] ref\u000a[Ref # if true # then\u000aUnit\u000a@ # ) \"\u000aL ->@A Bool\u000d\u000a@?] # if true # then\u000afun\u0009[?\u000a] (\u000a\u000a  w :\u0009Ref#\u000a@?\u0009Unit) => # ) \"\u000aa # last"]
  result: {type: "Ref@L(Ref@?(Ref@?(Unit@?) -[?]->@? Bool@?))", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sref", "Slet", "Rg", "Rlet", "Rref"]
- id: "run.text-a52e390667f4"
  op: "run.text"
  args: ["let c=ref[Bool]false::Ref@?(Bool)in let d=fun[?](w:Bool)=>(fun[L](v:Bool@L)=>false)::Bool@L-[L]->@H Bool@L::Bool@?->Bool@?::Bool@A-[H]->@L Bool@L!c in!c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sderef", "Sapp", "Slet", "Rref", "Rg", "Rlet", "Rderef", "Rapp", "Rgerr"]
- id: "run.text-b7c212260606"
  op: "run.text"
  args: ["ref[Bool@L -[H]->@L Bool@A -[L]->@L Bool] (fun [H] (v : Bool@L) => (fun [L] (w : Bool@L) => true) :: Bool@L -[L]->@H Bool@L :: Bool -[?]-> Bool :: Bool@A -[L]->@L (Bool@?))"]
  result: {type: "Ref@L(Bool@L -[H]->@L Bool@A -[L]->@L Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sref", "Rref"]
- id: "run.text-1469d74ac2e9"
  op: "run.text"
  args: ["let b = (λ@L (w : Bool) => w) :: Bool -[\"H\"]→@\"H\" Bool@\"L\" :: Bool →@? Bool in (λ [?] (v : Unit -> Unit) => b (b false@\"L\")); b false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-0a36a6d62db4"
  op: "run.text"
  args: ["(false :: Bool) && let u : Bool@A -[L]->@A Unit@H = fun [L] (v : Bool@A) => unit in false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sfun", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run.text-1e8c73ef2faa"
  op: "run.text"
  args: ["(fun@A [H] (RefX : Bool) => RefX) false"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run.text-09a0a5f0d007"
  op: "run.text"
  args: ["let a # ) \"\u000a=#\u000atrue # ) \"\u000a:: Bool@A :: Bool@?\u0009in let b =\u000a(fun (#\u000au#\u000a: Bool) => u\u000d\u000a)  :: Bool ->@? Bool@\u0009? in b (\u000ab\u000d\u000aa) # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-5d4c0b24da4b"
  op: "run.text"
  args: ["let b=(fun@L(v:Bool)=>true)::Bool->Bool::Bool-[?]->Bool in(fun@L(u:Bool@A-[L]->Bool)=>unit)b"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sunit", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-a7adf024f782"
  op: "run.text"
  args: ["!(((((fun [?] (v : Bool) => ref[Bool] v))) true))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sderef", "Rapp", "Rg", "Rref", "Rprot", "Rderef"]
- id: "run.text-0570d35e51f9"
  op: "run.text"
  args: ["false || ((λ [top] (w : Unit@L) ⇒ w) unit; false) ∨ false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sunit", "Sapp", "Sseq", "Sop", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run.text-8a50cc53ba45"
  op: "run.text"
  args: ["let a = false :: Bool in (fun (v : Bool) => (fun@? (u : Ref Bool@B) => fun (u : Bool) => a) ref[Bool] true a); a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sref", "Sapp", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run.text-27ff55b1b9f1"
  op: "run.text"
  args: ["let BoolX = false :: Bool@B :: Bool in (fun [B] (Bool_ : Bool@H) => ((fun@L (\"\\\\\" : Bool@L) => if false then BoolX else false) :: Bool -[?]-> Bool@?) BoolX) BoolX :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rapperr"]
- id: "run.text-b7378f5c0229"
  op: "run.text"
  args: ["(\u000d\u000afun  (w : Bool) => true # if true # then\u000a) (\u000a\u000a  false@ # ) \"\u000aH :: Bool) # last"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-c82841cecc89"
  op: "run.text"
  args: ["let c=true@B in(fun[B](w:Unit@H)=>c)(unit::Unit@H::Unit::Unit@L)::Bool"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sunit", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run.text-50cd1752a702"
  op: "run.text"
  args: ["(fun@L [?] (v : Bool) => v) (((true)))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run.text-7e9c3618600a"
  op: "run.text"
  args: ["let a = true@\"L\" :: Bool@? in if a then (λ@⊥ (u : Unit) ⇒ u) unit else (λ@L [?] (u : Unit@?) ⇒ u) unit"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapp", "Rprot"]
- id: "run.text-67a73fb7635a"
  op: "run.text"
  args: ["let d = ref[Unit] (ref[Unit] unit := (fun (w : Bool) => unit) false) in !(ref[Bool] false :: Ref Bool@L :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sunit", "Sref", "Sfun", "Sb", "Sapp", "Sassign", "Sasc", "Sderef", "Slet", "Rref", "Rapp", "Rprot", "Rg", "Rassign", "Rlet", "Rderef"]
- id: "run.text-e0b5ecdfef8f"
  op: "run.text"
  args: ["let Unit_ = true@L :: Bool@? in fun (false_ : Bool) => unit :: Unit if true@L :: Bool then Unit_ else Unit_"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run.text-0a5a559c7b73"
  op: "run.text"
  args: ["let b =  true :: Bool in#\u000a(fun  @ # if true # then\u000aL [?\u000d\u000a] (w\u000d\u000a:\u000d\u000aBool) => b # if true # then\u000a) if true then b else b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run.text-9b235787ef4e"
  op: "run.text"
  args: ["if false::Bool@H::Bool::Bool@L then unit else unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sif", "Rg", "Rgerr"]
- id: "run.text-121bbea9f55e"
  op: "run.text"
  args: ["let b = false@L :: Bool@H :: Bool in (unit@L; fun@L (w : Unit@B) => if b then false else b) (((unit)))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Sif", "Sfun", "Sseq", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rif-false", "Rprot"]
- id: "run.text-7eabb0a1be37"
  op: "run.text"
  args: ["if true@\"B\" then false@L else false@\"A\""]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sif", "Rif-true", "Rprot"]
- id: "run.text-0188d094315a"
  op: "run.text"
  args: ["let a = false :: Bool in let b = false :: Bool in b || ((if a then b else a) :: Bool@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rop"]
- id: "run.text-d597553d15de"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = false :: Bool@L :: Bool in ref[Unit@H] unit@L := if \"a \\\"b\\\"\" then unit@L else unit; \"a \\\"b\\\"\""]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rassign"]
- id: "run.text-7813d1ef6547"
  op: "run.text"
  args: ["\u000a let\u000d\u000ab\u0009= false # ) \"\u000a@\u0009L :: Bool  :: Bool in\u000afalse ==> ((true@L\u0009:: Bool@\u000aB\u000d\u000a:: Bool#\u000a)\u000a\u000a  ==> if true\u0009then b else false) || b\u000a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rop"]
- id: "run.text-3ac6c2b03f4b"
  op: "run.text"
  args: ["let b=false::Bool in(let w=false@L::Bool@?in ref[Unit@L-[A]->@L Bool@?]if true then fun[H](w:Unit@B)=>b else fun[A](w:Unit@L)=>false);b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sref", "Slet", "Sseq", "Rg", "Rlet", "Rif-true", "Rprot", "Rref"]
- id: "run.text-2c9ec26ea869"
  op: "run.text"
  args: ["let a = false@L :: Bool@? :: Bool@? in (if false then a else true :: (Bool) ==> (a))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rop"]
- id: "run.text-610cf908a991"
  op: "run.text"
  args: ["let a = false :: Bool in (λ@L [\"A\"] (w : Unit@A) => (if a then a else false@L :: Bool@H); unit) unit@A"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sunit", "Sseq", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rif-false", "Rprot"]
- id: "run.text-7bb2203cb7ad"
  op: "run.text"
  args: ["let a = false :: Bool@B :: Bool in (fun (v : Bool) => if a then a else a) (false :: Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rif-false", "Rprot"]
- id: "run.text-aaa52c9986d0"
  op: "run.text"
  args: ["let Ref_ = false@H :: Bool in ((if Ref_ then let Ref_1 : Bool = true@L in Ref_1 else let Ref_1 : Bool = true in Ref_1) :: Bool) || Ref_"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sif", "Sop", "Rg", "Rlet", "Rif-false", "Rprot", "Rop"]
- id: "run.text-257c8d69f7f7"
  op: "run.text"
  args: ["# one\u000a# two\u000alet a = false ::#\u000aBool # if true # then\u000a@#\u000aA :: Bool\u000d\u000ain (let u : Bool@? = a\u000d\u000ain a\u000a\u000a  ) :: Bool\u000a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run.text-6c26fc5af8e9"
  op: "run.text"
  args: ["let w:Bool@L=true in((fun[A](w:Bool@H)=>unit)::Bool->@B Unit@H::Bool->@?Unit)w"]
  result: {type: "Unit@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sunit", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rlet", "Rg", "Rapperr"]
- id: "run.text-e54ba246db6c"
  op: "run.text"
  args: ["ref[Unit] ((let u = true@L in let v = fun (w : Unit) => w in v); (((unit))))"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Slet", "Sunit", "Sseq", "Sref", "Rlet", "Rg", "Rref"]
- id: "run.text-c7f8aad5bdf4"
  op: "run.text"
  args: ["let u = ref[Bool] (false@⊥ :: Bool) in true@\"L\""]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Slet", "Rg", "Rref", "Rlet"]
- id: "run.text-8c5b76928ada"
  op: "run.text"
  args: ["(false@A :: Bool@A :: Bool) && (fun [B] (u : Bool@L) => let v : Unit@L = unit in false) true"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Slet", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rlet", "Rprot", "Rop"]
- id: "run.text-115fe276fb36"
  op: "run.text"
  args: ["let BoolX = true :: Bool@H :: Bool@? in BoolX || (let \"\\\\\\\"\" : Bool -[?]->@A Unit@B = fun [A] (\"\\\\\\\"\" : Bool@?) => unit in true@L) || BoolX :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sfun", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run.text-775686bed3ba"
  op: "run.text"
  args: ["let  a = false#\u000a:: Bool@\u000d\u000a? # ) \"\u000a:: Bool # if true # then\u000ain let u\u0009:\u0009Bool#\u000a@ # if true # then\u000a?\u000d\u000a-[?]\u000a\u000a  ->@? Bool =  fun\u000a(w # ) \"\u000a: Bool)  => a # ) \"\u000ain\u000aa\u000a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run.text-d268e14aa394"
  op: "run.text"
  args: ["let a=false@B::Bool@?in!ref[Bool](a||let v:Bool=a in true@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sref", "Sderef", "Rg", "Rlet", "Rop", "Rref", "Rderef"]
- id: "run.text-5daf4245a653"
  op: "run.text"
  args: ["let a = (false@?) :: Bool@B :: Bool in (a ==> (let w = a in w); (a))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sseq", "Rg", "Rlet", "Rop"]
- id: "run.text-afd1edc998da"
  op: "run.text"
  args: ["(let u : Bool@? = let v = false@? :: Bool@bot :: Bool in true in false) :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run.text-63d5972f8886"
  op: "run.text"
  args: ["let a = false :: Bool in let u = a in true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run.text-d83c8a214e2e"
  op: "run.text"
  args: ["let inX = false@B :: Bool :: Bool@? in inX; let \"# x\" = inX in inX || (ref[Unit@A] unit@?; inX)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sref", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rref", "Rop"]
- id: "run.text-3c340eb6ca50"
  op: "run.text"
  args: ["\u000a let a\u000a= false ::  Bool # ) \"\u000a@\u000aA in\u000aunit@ # if true # then\u000aH # if true # then\u000a;\u0009a\u000a"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run.text-d3956ea91a6c"
  op: "run.text"
  args: ["(unit@L;false@L::Bool@L::Bool)&&(true::Bool@H::Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sunit", "Sb", "Sasc", "Sseq", "Sop", "Rlet", "Rg", "Rop"]
- id: "run.text-7241ce3c32c7"
  op: "run.text"
  args: ["let c = false :: Bool :: Bool@? in (false@A; true@L; (c)) && ((true@L :: (Bool@B)))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-efc6d16ea644"
  op: "run.text"
  args: ["let a = true :: Bool in ref[Ref@\"A\" Bool] ref[Bool@\"A\"] false@A := ref[Bool@L] (a; a)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sseq", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-b39235c8f9e6"
  op: "run.text"
  args: ["(unit; ref[Bool] (true :: Bool@H :: Bool); unit); unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sb", "Sasc", "Sref", "Sseq", "Rlet", "Rg", "Rref"]
- id: "run.text-b686138b60e8"
  op: "run.text"
  args: ["let Refs = false@L :: Bool@? :: Bool in (Refs; Refs) || false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-288efd68916d"
  op: "run.text"
  args: ["let # if true # then\u000aa\u000a= # ) \"\u000afalse@L # if true # then\u000a:: Bool@H :: Bool@? in a # if true # then\u000a; ref[Bool\u0009] a # last"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sseq", "Slet", "Rg", "Rlet", "Rref"]
- id: "run.text-1f42da60c5d1"
  op: "run.text"
  args: ["ref[Unit@?]((fun[A](w:Bool)=>unit)(unit;false))"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sfun", "Sb", "Sseq", "Sapp", "Sref", "Rlet", "Rapp", "Rprot", "Rg", "Rref"]
- id: "run.text-6ae7a8d66318"
  op: "run.text"
  args: ["let a = true@L :: Bool@? in if a then a || (a; a) else a || ((((a; a))))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Sop", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rop", "Rprot"]
- id: "run.text-4f617aa2ed5a"
  op: "run.text"
  args: ["let a = false :: Bool@? in a; a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run.text-cf54bef043ac"
  op: "run.text"
  args: ["let a = false@H in (fun (v : Unit@L) => (fun [B] (v : Unit@B) => a) (!ref[Bool@H] (a && a); unit)) unit"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sop", "Sref", "Sderef", "Sunit", "Sseq", "Sapp", "Slet", "Rlet", "Rapp", "Rg", "Rop", "Rref", "Rderef", "Rprot"]
- id: "run.text-fd3aecba386b"
  op: "run.text"
  args: ["let \"\\\\\" = false :: Bool in let \"a\\\\n\" = ref[Ref Bool] (ref[Bool@L] false :: Ref@H Bool@L :: Ref (Bool@?) :: Ref@L (Bool@?)) in !(ref[Bool] \"\\\\\" :: Ref@L (Bool@?) :: Ref (Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rgerr"]
- id: "run.text-b2ccf63f6df1"
  op: "run.text"
  args: ["let b\u000a= ref[Bool@?\u000a] (  false :: Bool@ # ) \"\u000aB :: Bool) ::\u000a\u000a  Ref@B\u000d\u000aBool ::\u000d\u000aRef@  ? Bool in let d =\u0009ref[Unit@? # if true # then\u000a] (b := false@?) in !b # last"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run.text-8bee66e4a01d"
  op: "run.text"
  args: ["ref[Ref Unit](ref[Unit@L]unit::Ref@H Unit@L::Ref(Unit)::Ref@L(Unit@?))"]
  result: {type: "Ref@L(Ref@?(Unit@?))", outcome: "error"}
  tags: ["spelling", "Sunit", "Sref", "Sasc", "Rref", "Rg", "Rgerr"]
- id: "run.text-67902b5ad2bb"
  op: "run.text"
  args: ["!((ref[Bool@?] true :: (Ref@? (Bool@B))))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rderef"]
- id: "run.text-78958cdf4f0c"
  op: "run.text"
  args: ["!ref[Bool@L] (true :: Bool@L :: Bool@?)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sderef", "Rg", "Rref", "Rderef"]
- id: "run.text-5cb55eb570ff"
  op: "run.text"
  args: ["let b = ref[Bool] (true :: Bool :: Bool) :: Ref Bool in let d = ref[Bool] ((fun (u : Bool) => false@?) !b) in !b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rapp", "Rprot"]
- id: "run.text-d85a1a7345b5"
  op: "run.text"
  args: ["let in_ = true@B :: Bool@B in !(ref[Bool@H] (if in_ then true@H else in_))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rref", "Rderef"]
- id: "run.text-e08dbd906ad6"
  op: "run.text"
  args: ["ref\u000d\u000a[Unit\u0009] unit  @\u000aL"]
  result: {type: "Ref@L(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sref", "Rref"]
- id: "run.text-e37d8d8a7d0f"
  op: "run.text"
  args: ["let a=false@L::Bool in let d=let v:Ref@?(Bool)=ref[Bool]a in unit in!(ref[Bool]false@A::Ref@?(Bool))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sunit", "Slet", "Sderef", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-8f659524d5b8"
  op: "run.text"
  args: ["!(!(ref[Ref@B Bool] (ref[Bool@L] false@L :: Ref@H Bool@L :: Ref@? Bool :: Ref@L Bool) :: (Ref Ref@B (((Bool@B))))))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rgerr"]
- id: "run.text-4bb30fb629a8"
  op: "run.text"
  args: ["let a = true@\"A\" :: Bool@? in let d = ref[Bool@?] a in !(ref[Bool] a :: Ref@top (Bool@top) :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-dab7d3ac36f1"
  op: "run.text"
  args: ["!!ref[Ref@B Bool] ref[Bool] !(ref[Bool] (false :: Bool@L :: Bool) :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sderef", "Rg", "Rref", "Rderef"]
- id: "run.text-2de3f6a7750e"
  op: "run.text"
  args: ["(fun@B (falses : Unit) => falses) !(ref[Unit@?] unit)"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sx", "Sfun", "Sunit", "Sref", "Sderef", "Sapp", "Rref", "Rderef", "Rg", "Rapp", "Rprot"]
- id: "run.text-b257e85ff10a"
  op: "run.text"
  args: ["let b = ref[Bool\u000a\u000a  ] false@B\u000a:: Ref\u000a@L#\u000a(Bool@ # ) \"\u000aL) :: Ref\u000a\u000a  @? Bool@ # if true # then\u000a?\u000ain !\u0009b # ) \"\u000a&& !(if true@A\u000a:: Bool@? :: Bool\u0009then b  else b)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sif", "Sop", "Slet", "Rref", "Rg", "Rlet", "Rdereferr"]
- id: "run.text-add37bf9025f"
  op: "run.text"
  args: ["let a=true::Bool@?in a&&(fun(v:Bool)=>!(a;ref[Bool]a))a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sseq", "Sderef", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rlet", "Rapp", "Rref", "Rderef", "Rprot", "Rop"]
- id: "run.text-95b5cd995ba3"
  op: "run.text"
  args: ["let d = !((ref[Bool] true@H)) in !((ref[Bool@?] (true :: Bool :: Bool@B) :: Ref@B (Bool@A) :: Ref@? (Bool@?)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sasc", "Slet", "Rref", "Rderef", "Rg", "Rlet", "Rdereferr"]
- id: "run.text-bada5b0affe3"
  op: "run.text"
  args: ["!(ref[Ref@L Bool@L] ref[Bool@L] true :: Ref@top (Ref@L Bool@L) :: Ref Ref@? Bool :: Ref@bot (Ref Bool)) :: Ref@B Bool"]
  result: {type: "Ref@B(Bool@?)", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rgerr"]
- id: "run.text-d20b0bbf10f5"
  op: "run.text"
  args: ["let d = !(ref[Bool@L] false :: Ref@H Bool@L :: Ref Bool :: Ref@L Bool) in !(ref[Bool] (true :: Bool@L :: Bool) :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Slet", "Rref", "Rg", "Rgerr"]
- id: "run.text-a1fdb09b5121"
  op: "run.text"
  args: ["let BoolX = ref[Bool@?] false@L :: Ref@L Bool :: Ref@? Bool in let ref_ = BoolX := (let true1 : Ref Bool = ref[Bool] (!BoolX) in !true1) in !BoolX"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Slet", "Sassign", "Rref", "Rg", "Rlet", "Rderef", "Rassign"]
- id: "run.text-3f894424bab8"
  op: "run.text"
  args: ["# one\u000a# two\u000a( # ) \"\u000afun#\u000a@#\u000aL\u000d\u000a[B\u000d\u000a] (v\u0009: Bool@B) => false@ # if true # then\u000aL\u000a\u000a  )  (  !(ref # if true # then\u000a[Bool@ # ) \"\u000aL] false # if true # then\u000a@L ::\u0009Ref # ) \"\u000a@H (Bool@L) :: Ref@? (Bool # ) \"\u000a@?\u0009) :: Ref # if true # then\u000a@L (Bool\u000a\u000a  @ # if true # then\u000aB)) # if true # then\u000a&&\u0009true\u0009@B)\u000a"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sfun", "Sref", "Sasc", "Sderef", "Sop", "Sapp", "Rref", "Rg", "Rgerr"]
- id: "run.text-7db69821ecfa"
  op: "run.text"
  args: ["let b=ref[Bool](false::Bool@H::Bool)::Ref@B Bool@H::Ref(Bool)in let d=!ref[Unit@?-[L]->@L Bool]fun(v:Unit@L)=>!b in!b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-2480dd10fd18"
  op: "run.text"
  args: ["let a = true@B :: Bool in let b = ref[Bool] a :: Ref@B Bool@H :: Ref Bool@? in ref[Ref Bool@?] b := (!let w = a in ref[Ref@? Bool] ((b)))"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Slet", "Sderef", "Sassign", "Rg", "Rlet", "Rref", "Rderef", "Rassign"]
- id: "run.text-00b8758069c0"
  op: "run.text"
  args: ["let b = ref[Bool] (true :: Bool@L :: Bool) :: Ref@A (Bool@\"A\") :: Ref@? Bool@? in let d = !b || !b in !b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop"]
- id: "run.text-a885e893e5fd"
  op: "run.text"
  args: ["let b = ref[Bool@L] (true :: Bool :: Bool) :: Ref@B Bool in let d = !b in !b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-5f7f70331bef"
  op: "run.text"
  args: ["let \"(\" = false@L :: Bool@L :: Bool@A in let unit_ = ref[Bool@A] \"(\" :: Ref (Bool) in let falseX = unit_ := \"(\" in !unit_"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef"]
- id: "run.text-b53608c2d039"
  op: "run.text"
  args: ["\u000a ref  [Bool@\u000a\u000a  ? -[\u000a?\u000a]-> Bool@?] (fun (u : Bool\u000d\u000a)\u000d\u000a=> false ::\u000a\u000a  Bool@#\u000a?\u000a\u000a  ) :=\u0009fun # if true # then\u000a@\u000aH [?] (u : Bool  @?) => u # last"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Rref", "Rassign"]
- id: "run.text-f454a0cbbfcb"
  op: "run.text"
  args: ["fun(u:Unit@B)=>ref[Unit@?]unit::Ref@?Unit:=ref[Bool@?](false::Bool::Bool@A)::Ref Bool@B::Ref Bool:=false"]
  result: {type: "Unit@B -[?]->@L Unit@L", outcome: "function"}
  tags: ["spelling", "Sunit", "Sref", "Sasc", "Sb", "Sassign", "Sfun"]
- id: "run.text-fe54547f1d9f"
  op: "run.text"
  args: ["let b = (ref[Bool@?] (false :: Bool@? :: Bool@?) :: Ref@H Bool :: Ref Bool@?) in let d = (b := true@L) :: Unit :: Unit in ((!b))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rupgrade"]
- id: "run.text-80eff3ec9a4d"
  op: "run.text"
  args: ["let c = unit@\"B\" :: Unit@⊤ :: Unit in ref[Unit] unit@\"L\" := c"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-e0339e47095d"
  op: "run.text"
  args: ["(fun@H (w : Bool) => ref[Unit] unit := ref[Ref Unit] ref[Unit] unit := ref[Unit] unit) (false :: Bool@B :: Bool)"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sassign", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rref", "Rassign", "Rprot"]
- id: "run.text-3dc70831d86b"
  op: "run.text"
  args: ["let Ref1 = false :: Bool in let \"a \\\"b\\\"\" = ref[Bool@A] (Ref1 ==> Ref1) :: Ref@? Bool in let funs = (\"a \\\"b\\\"\" := Ref1) :: Unit@H in !\"a \\\"b\\\"\""]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sassign", "Sderef", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rassign", "Rderef"]
- id: "run.text-56cc5e63834a"
  op: "run.text"
  args: ["# one\u000a# two\u000alet a # ) \"\u000a= false@L :: Bool\u000ain\u000d\u000alet b = ref\u000a[\u0009Bool@ # ) \"\u000a?\u000a\u000a  ]#\u000a(a || a#\u000a) :: Ref # if true # then\u000a@B Bool#\u000a:: Ref (Bool@L) in b\u000a:=#\u000a!b # last"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Sassign", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run.text-fb78ac0b7123"
  op: "run.text"
  args: ["let a=true::Bool@?in let b=ref[Bool@L]a::Ref Bool in ref[Ref@A(Bool@H)](ref[Bool@H]a):=b;!b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rgerr"]
- id: "run.text-9ea1208bc8a6"
  op: "run.text"
  args: ["ref[Ref Bool@?] ref[Bool] true := (ref[(Bool)] (false))"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sref", "Sassign", "Rref", "Rassign"]
- id: "run.text-22e2dc5364f8"
  op: "run.text"
  args: ["let a = true@L :: Bool@? :: Bool@? in let b = ref[Bool@?] a :: Ref@H Bool@\"B\" :: Ref@? (Bool@?) in let d = b := a in !b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rupgrade"]
- id: "run.text-3f60c3c5f2fe"
  op: "run.text"
  args: ["let b = ref[Bool] false@H :: Ref Bool in let d = b := false in !b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rg", "Rlet", "Rassign", "Rderef"]
- id: "run-16fc73e65b21"
  op: "run"
  args: ["let f0 = fun@L [?] (x : Bool@?) => if x then false@L else true@L in let f1 = fun@L [?] (x : Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@?) => f7 (f7 x) in f0 (f8 true@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["size", "Sx", "Sb", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-893bf86a7b3a"
  op: "run"
  args: ["let f0 = fun@L [?] (x : Bool@?) => if x then false@L else true@L in let f1 = fun@L [?] (x : Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@?) => f7 (f7 x) in f8 (true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["size", "Sx", "Sb", "Sif", "Sfun", "Sapp", "Sasc", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-cbaa8e683fd8"
  op: "run"
  args: ["let f0 = fun@L [?] (x : Bool@?) => if x then false@L else true@L in let f1 = fun@L [?] (x : Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@?) => f7 (f7 x) in let f9 = fun@L [?] (x : Bool@?) => f8 (f8 x) in let f10 = fun@L [?] (x : Bool@?) => f9 (f9 x) in let f11 = fun@L [?] (x : Bool@?) => f10 (f10 x) in let f12 = fun@L [?] (x : Bool@?) => f11 (f11 x) in let f13 = fun@L [?] (x : Bool@?) => f12 (f12 x) in let f14 = fun@L [?] (x : Bool@?) => f13 (f13 x) in let f15 = fun@L [?] (x : Bool@?) => f14 (f14 x) in f0 (f15 true@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["size", "Sx", "Sb", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rif-false"]
- id: "run-7943ad7ae267"
  op: "run"
  args: ["let first = true@L in let second = true@L in if if let v0 = false@L in let v1 = false@L in let v2 = false@L in let v3 = false@L in let v4 = false@L in let v5 = false@L in let v6 = false@L in let v7 = false@L in let v8 = false@L in let v9 = false@L in let v10 = false@L in let v11 = false@L in let v12 = false@L in let v13 = false@L in let v14 = false@L in let v15 = false@L in let v16 = false@L in let v17 = false@L in let v18 = false@L in let v19 = false@L in let v20 = false@L in let v21 = false@L in let v22 = false@L in let v23 = false@L in let v24 = false@L in let v25 = false@L in let v26 = false@L in let v27 = false@L in let v28 = false@L in let v29 = false@L in let v30 = false@L in let v31 = false@L in let v32 = false@L in let v33 = false@L in let v34 = false@L in let v35 = false@L in let v36 = false@L in let v37 = false@L in let v38 = false@L in let v39 = false@L in let v40 = false@L in let v41 = false@L in let v42 = false@L in let v43 = false@L in let v44 = false@L in let v45 = false@L in let v46 = false@L in let v47 = false@L in let v48 = false@L in let v49 = false@L in let v50 = false@L in let v51 = false@L in let v52 = false@L in let v53 = false@L in let v54 = false@L in let v55 = false@L in let v56 = false@L in let v57 = false@L in let v58 = false@L in let v59 = false@L in let v60 = false@L in let v61 = false@L in let v62 = false@L in let v63 = false@L in let v64 = false@L in let v65 = false@L in let v66 = false@L in let v67 = false@L in let v68 = false@L in let v69 = false@L in let v70 = false@L in let v71 = false@L in let v72 = false@L in let v73 = false@L in let v74 = false@L in let v75 = false@L in let v76 = false@L in let v77 = false@L in let v78 = false@L in let v79 = false@L in let v80 = false@L in let v81 = false@L in let v82 = false@L in let v83 = false@L in let v84 = false@L in let v85 = false@L in let v86 = false@L in let v87 = false@L in let v88 = false@L in let v89 = false@L in let v90 = false@L in let v91 = false@L in let v92 = false@L in let v93 = false@L in let v94 = false@L in let v95 = false@L in let v96 = false@L in let v97 = false@L in let v98 = false@L in let v99 = true@L in if v0 then false@L else v99 then let v100 = false@L in let v101 = false@L in let v102 = false@L in let v103 = false@L in let v104 = false@L in let v105 = false@L in let v106 = false@L in let v107 = false@L in let v108 = false@L in let v109 = false@L in let v110 = false@L in let v111 = false@L in let v112 = false@L in let v113 = false@L in let v114 = false@L in let v115 = false@L in let v116 = false@L in let v117 = false@L in let v118 = false@L in let v119 = false@L in let v120 = false@L in let v121 = false@L in let v122 = false@L in let v123 = false@L in let v124 = false@L in let v125 = false@L in let v126 = false@L in let v127 = false@L in let v128 = false@L in let v129 = false@L in let v130 = false@L in let v131 = false@L in let v132 = false@L in let v133 = false@L in let v134 = false@L in let v135 = false@L in let v136 = false@L in let v137 = false@L in let v138 = false@L in let v139 = false@L in let v140 = false@L in let v141 = false@L in let v142 = false@L in let v143 = false@L in let v144 = false@L in let v145 = false@L in let v146 = false@L in let v147 = false@L in let v148 = false@L in let v149 = false@L in let v150 = false@L in let v151 = false@L in let v152 = false@L in let v153 = false@L in let v154 = false@L in let v155 = false@L in let v156 = false@L in let v157 = false@L in let v158 = false@L in let v159 = false@L in let v160 = false@L in let v161 = false@L in let v162 = false@L in let v163 = false@L in let v164 = false@L in let v165 = false@L in let v166 = false@L in let v167 = false@L in let v168 = false@L in let v169 = false@L in let v170 = false@L in let v171 = false@L in let v172 = false@L in let v173 = false@L in let v174 = false@L in let v175 = false@L in let v176 = false@L in let v177 = false@L in let v178 = false@L in let v179 = false@L in let v180 = false@L in let v181 = false@L in let v182 = false@L in let v183 = false@L in let v184 = false@L in let v185 = false@L in let v186 = false@L in let v187 = false@L in let v188 = false@L in let v189 = false@L in let v190 = false@L in let v191 = false@L in let v192 = false@L in let v193 = false@L in let v194 = false@L in let v195 = false@L in let v196 = false@L in let v197 = false@L in let v198 = false@L in let v199 = true@L in if v100 then false@L else v199 else false@L then if let v200 = false@L in let v201 = false@L in let v202 = false@L in let v203 = false@L in let v204 = false@L in let v205 = false@L in let v206 = false@L in let v207 = false@L in let v208 = false@L in let v209 = false@L in let v210 = false@L in let v211 = false@L in let v212 = false@L in let v213 = false@L in let v214 = false@L in let v215 = false@L in let v216 = false@L in let v217 = false@L in let v218 = false@L in let v219 = false@L in let v220 = false@L in let v221 = false@L in let v222 = false@L in let v223 = false@L in let v224 = false@L in let v225 = false@L in let v226 = false@L in let v227 = false@L in let v228 = false@L in let v229 = false@L in let v230 = false@L in let v231 = false@L in let v232 = false@L in let v233 = false@L in let v234 = false@L in let v235 = false@L in let v236 = false@L in let v237 = false@L in let v238 = false@L in let v239 = false@L in let v240 = false@L in let v241 = false@L in let v242 = false@L in let v243 = false@L in let v244 = false@L in let v245 = false@L in let v246 = false@L in let v247 = false@L in let v248 = false@L in let v249 = false@L in let v250 = false@L in let v251 = false@L in let v252 = false@L in let v253 = false@L in let v254 = false@L in let v255 = false@L in let v256 = false@L in let v257 = false@L in let v258 = false@L in let v259 = false@L in let v260 = false@L in let v261 = false@L in let v262 = false@L in let v263 = false@L in let v264 = false@L in let v265 = false@L in let v266 = false@L in let v267 = false@L in let v268 = false@L in let v269 = false@L in let v270 = false@L in let v271 = false@L in let v272 = false@L in let v273 = false@L in let v274 = false@L in let v275 = false@L in let v276 = false@L in let v277 = false@L in let v278 = false@L in let v279 = false@L in let v280 = false@L in let v281 = false@L in let v282 = false@L in let v283 = false@L in let v284 = false@L in let v285 = false@L in let v286 = false@L in let v287 = false@L in let v288 = false@L in let v289 = false@L in let v290 = false@L in let v291 = false@L in let v292 = false@L in let v293 = false@L in let v294 = false@L in let v295 = false@L in let v296 = false@L in let v297 = false@L in let v298 = false@L in let v299 = true@L in if v200 then false@L else v299 then if first then second else false@L else false@L else false@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["size", "Sb", "Sx", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-9b2ae649ae50"
  op: "run"
  args: ["let first = ref[Bool@?] true@L in let f0 = fun@L [?] (x : Bool@?) => !(ref[Bool@?] false@L) in let f1 = fun@L [?] (x : Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@?) => f7 (f7 x) in let f9 = fun@L [?] (x : Bool@?) => f8 (f8 x) in f9 true@L; !first"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["size", "Sb", "Sref", "Sderef", "Sfun", "Sx", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rderef", "Rprot"]
- id: "run-02271fec794f"
  op: "run"
  args: ["let f0 = fun@L [?] (x : Bool@?) => !(ref[Bool@?] false@L) in let f1 = fun@L [?] (x : Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@?) => f7 (f7 x) in let f9 = fun@L [?] (x : Bool@?) => f8 (f8 x) in f9 true@L; let last = ref[Bool@?] true@L in f9 true@L; last := !last; !last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["size", "Sb", "Sref", "Sderef", "Sfun", "Sx", "Sapp", "Sassign", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rderef", "Rprot"]
- id: "run-e977509e9ee8"
  op: "run"
  args: ["let f0 = fun@L [?] (k : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => k x in let f1 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f7 (f7 x) in let f9 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f8 (f8 x) in let f10 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f9 (f9 x) in let f11 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f10 (f10 x) in let f12 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f11 (f11 x) in let f13 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f12 (f12 x) in let f14 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f13 (f13 x) in f14 (fun@L [?] (x : Bool@?) => if x then false@L else true@L) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["long", "Sx", "Sapp", "Sfun", "Sb", "Sif", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a6b4ccdd23ba"
  op: "run"
  args: ["let f0 = fun@L [?] (k : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => k x :: Bool@? in let f1 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f7 (f7 x) in let f9 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f8 (f8 x) in let f10 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f9 (f9 x) in let f11 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f10 (f10 x) in let f12 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f11 (f11 x) in let f13 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f12 (f12 x) in let f14 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f13 (f13 x) in f14 (fun@L [?] (x : Bool@?) => if x then false@L else true@L) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["long", "Sx", "Sapp", "Sasc", "Sfun", "Sb", "Sif", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a2a3b4065bc4"
  op: "run"
  args: ["let f0 = fun@L [?] (k : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => if x then k x else k x in let f1 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f0 (f0 x) in let f2 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f1 (f1 x) in let f3 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f2 (f2 x) in let f4 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f3 (f3 x) in let f5 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f4 (f4 x) in let f6 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f5 (f5 x) in let f7 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f6 (f6 x) in let f8 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f7 (f7 x) in let f9 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f8 (f8 x) in let f10 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f9 (f9 x) in let f11 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f10 (f10 x) in let f12 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f11 (f11 x) in let f13 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f12 (f12 x) in let f14 = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => f13 (f13 x) in f14 (fun@L [?] (x : Bool@?) => if x then false@L else true@L) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["long", "Sx", "Sapp", "Sif", "Sfun", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-2f291eceee85"
  op: "run"
  args: ["if if if if if if if if if let f = fun@L [?] (x : Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?))) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Bool@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Ref@?(Bool@?)))) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Ref@?(Ref@?(Ref@?(Unit@?)))) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Ref@?(Bool@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@? -[?]->@? Bool@?))) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@? -[?]->@? Unit@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Unit@?)) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@? -[?]->@? Bool@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@? -[?]->@? Unit@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Bool@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Ref@?(Bool@?))) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?))) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?))) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if if let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@? -[?]->@? Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@?) -[?]->@? Bool@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@? -[?]->@? Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@? -[?]->@? Unit@?)) => x in true@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@? -[?]->@? Unit@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@? -[?]->@? Bool@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@? -[?]->@? Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@? -[?]->@? Unit@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@? -[?]->@? Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@? -[?]->@? Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@? -[?]->@? Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@?) -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Bool@?) -[?]->@? Unit@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Unit@?) -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Unit@?) -[?]->@? Unit@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if if if let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Bool@?) -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Bool@?) -[?]->@? Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Unit@?) -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Bool@? -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Bool@? -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Bool@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Bool@? -[?]->@? Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Unit@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Unit@? -[?]->@? Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?) -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Unit@? -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Ref@?(Bool@?) -[?]->@? Unit@? -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Bool@? -[?]->@? Unit@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Unit@? -[?]->@? Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?) -[?]->@? Unit@? -[?]->@? Unit@?)) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Bool@?)) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Bool@? -[?]->@? Bool@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Bool@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Unit@? -[?]->@? Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?) -[?]->@? Unit@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Ref@?(Unit@?)) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Bool@? -[?]->@? Ref@?(Bool@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Bool@? -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Bool@? -[?]->@? Bool@?)) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Bool@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?) -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Unit@? -[?]->@? Bool@?)) => x in true@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Unit@? -[?]->@? Unit@?)) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?) -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Unit@? -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?(Unit@?) -[?]->@? Unit@? -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Ref@?(Bool@?)) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?)) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Ref@?(Bool@?)) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if if let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?)) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Ref@?(Unit@?)) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : (Ref@?(Bool@?) -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L then if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?)) -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Ref@?(Bool@?)) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?)) -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Ref@?(Unit@?)) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : (Ref@?(Unit@?) -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?)) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Ref@?(Bool@?)) => x in true@L else false@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Bool@?)) -[?]->@? Ref@?(Unit@?)) => x in true@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Ref@?(Bool@?)) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Ref@?(Unit@?)) -[?]->@? Ref@?(Unit@?)) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Ref@?(Unit@?))) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Bool@? -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : Bool@? -[?]->@? Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?))) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Ref@?((Bool@? -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?))) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Bool@?))) => x in true@L then let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Bool@?) -[?]->@? Ref@?(Unit@?))) => x in true@L else false@L then if let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Bool@?))) => x in true@L then if let f = fun@L [?] (x : Ref@?((Unit@? -[?]->@? Unit@?) -[?]->@? Ref@?(Unit@?))) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L then if if if if if let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Bool@? -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : Unit@? -[?]->@? Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : (Bool@? -[?]->@? Bool@?) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L else false@L else false@L then if if if if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Bool@? -[?]->@? Unit@?) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L else false@L else false@L then if if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L then if if if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Bool@?) -[?]->@? Unit@? -[?]->@? Unit@?) => x in true@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@? -[?]->@? Bool@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@? -[?]->@? Bool@?) -[?]->@? Unit@?) => x in true@L else false@L else false@L else false@L then if if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[?]->@? Bool@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@? -[?]->@? Unit@?) -[?]->@? Unit@?) => x in true@L else false@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Bool@? -[?]->@? Bool@?) => x in true@L then if let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Bool@? -[?]->@? Unit@?) => x in true@L then let f = fun@L [?] (x : (Unit@? -[?]->@? Unit@?) -[?]->@? Unit@? -[?]->@? Bool@?) => x in true@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L else false@L then ((fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@?) false@L else true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["size", "Sx", "Sfun", "Sb", "Slet", "Sif", "Sasc", "Sapp", "Rlet", "Rif-true", "Rprot", "Rg", "Rapp"]
