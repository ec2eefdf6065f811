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
- id: "run-de4b3ddae3c6"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-0706bf1309a3"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-68ad3b07728f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-778f4161d3ab"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f0927eb5491e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-cc8a06230a3f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-924767edc12b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L); !c); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-36c3c04ce186"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-bc3dcf5b0a4b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-3304b8d7d12e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-795737e56847"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-6f544f1cf884"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-4e96736871b5"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-0cf1c9a23f21"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-5fcacd9e38e0"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-b8383eab51ce"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-2d1499f0281b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-5d975a31a89d"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign", "Rgerr"]
- id: "run-34b182e81299"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign", "Rgerr"]
- id: "run-0ff99af88892"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-d23d1bb3c6e8"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sfun", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-5cbf3b5df5ae"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@L :: Bool@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3c1364791387"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-decdc635c9be"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-133f214b62df"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [A] (u : Bool@?) => if true@B :: Bool@? then (r := false@L; true@L) else false@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-725dec32840c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9ca61d2a7e8d"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-a5482b1bcaae"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [A] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-accc5d829288"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a182c9e2dced"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-1150cbc3e396"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5e85d14b0285"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fa3c186a371c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3eec33c76ef2"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-899e4e671573"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [A] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-9f768d103f9c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0cacd3ebace7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-627a669c418e"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-77c961bb92a3"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-7d88522981d1"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@L && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-16d38c054cf8"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@L && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-5bd394f16549"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-73a45f0251c1"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-e3c700f390ce"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [A] (u : Bool@?) => (true@B :: Bool@?) || (r := false@L; true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rop", "Rprot", "Rderef"]
- id: "run-3f0fef068bb5"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c2f1e12b1fe9"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [A] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-dc73bd8f084a"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-e1e1b16eb811"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot"]
- id: "run-4923aa9bd83b"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in y && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-a7f82b51f2db"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let y = true@L in true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-184821659574"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-b634b9f92fdf"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-8dcad06b6e6d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [B] (u : Bool@?) => (r := false@L; true@L); true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-8fb476a5b822"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet"]
- id: "run-9340a57766ea"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-43d16ce6d5d5"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-2258d300feb3"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-d85a965842c4"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-e0b4a0afbfbc"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-3b18b029302d"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-17535d2ec0ce"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-c44121bc5222"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [B] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-6e10f1f2d4d1"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-75e869c662aa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [A] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rderef", "Rprot"]
- id: "run-2c1ab8d5d24c"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-4e16e9872067"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-2047f9a4ef5d"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2f398eaeaa7c"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-e7a6c70c5e2a"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-1ebb31926009"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-d98d67c74041"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [B] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-06148087a9f4"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-76e2ce2a44d8"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2dddfd195022"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-b60c782b96f7"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ce81f82682b9"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1db50c2a5113"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-0175c28afbae"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@A :: Bool@? then true@L else false@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-912dd216bb58"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => if true@A :: Bool@? then (r := false@L; true@L) else false@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-e3f4abddba6d"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d35610316066"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rassign", "Rderef"]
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
- id: "run-98835cf21229"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-33542852f4e9"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-39c8025e9e5e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9e9b193b5435"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9bad9a456667"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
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
- id: "run-f79d2492f1d5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-aabde15fc352"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6187848b4aff"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-262953a41f8a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-1c90ef782cf2"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-192e27b423bc"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-752c2cee68cf"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-7528ae648ce7"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || (r := false@L; true@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-fb5c0f714ada"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c8e2edcbfdfa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2b20ddc81d1e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rgerr"]
- id: "run-f7de889a60ca"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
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
- id: "run-4ca274143c08"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-8be8f3b53dce"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L; true@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rprot", "Rgerr"]
- id: "run-a988cfb53da1"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => (r := false@L; true@L); true@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-023e4a982737"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet"]
- id: "run-87333b132dc1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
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
- id: "run-6e07943f5f97"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-7ed5c700db08"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rreferr"]
- id: "run-966562cef1ea"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-75b385cf2a8f"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-fd3017f42f8b"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-a14eea97dbae"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-d645c6bd03ef"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-ad26e7b754b3"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot"]
- id: "run-e316544a61fa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rref", "Rlet", "Rg", "Rapp", "Rassign", "Rderef", "Rprot"]
- id: "run-a2cb07468241"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-1f21eb23e1af"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-6c37bcaf5fb8"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-289bf7ebc813"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-77d9c6cade11"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-ede4f90108bc"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rapperr"]
- id: "run-82a46a71e830"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-20d08ff4c984"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-5a1d7dd083a9"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-1e7dba92c08f"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-51648f603198"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L :: Bool@A :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-72291fca8a23"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L :: Bool@A :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-7c9ed2478654"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-f62adc93be3a"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-234cd3b094f4"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-4992e84f694c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@B :: Bool@? then true@L else false@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-58bdd92ee2b9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@A :: Bool@? then (r := false@L; true@L) else false@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rupgrade"]
- id: "run-6759fbba5efb"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rif-false", "Rgerr"]
- id: "run-e85f272f5012"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rif-false", "Rgerr"]
- id: "run-c90803677d26"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if false@A :: Bool@? then false@L else true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sx", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rif-false", "Rassign"]
- id: "run-be612e281800"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-ce8271bc359e"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-a6c7bbc9635b"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-46b361f7ea45"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-441eaf1e702c"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-580346f05621"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-560157bb3fa4"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-b94bdc944106"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-8b8302a5140d"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-4c257cd19934"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-a686999aaa14"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-537bef21586b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-de31b230aac4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-3d3d5e214823"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-0c7048592f53"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-9e74b5e98304"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-d68e52b6c27f"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-034e99f196e9"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-5f47a5033946"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-0fbb4ea9c6e4"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-32aaf3b4ab4c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-c0e911ebe94a"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (true@B :: Bool@?) || true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-ca808066afaa"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || (r := false@L; true@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sfun", "Sif", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rupgrade"]
- id: "run-7c2393aee256"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-01ce712f665a"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-e0c839b9271e"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-8a8e474c7458"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sx", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-808f77a2068c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sref", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-ff0ec65e9b6f"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sfun", "Sref", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-95836371b055"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rop"]
- id: "run-a638604f031b"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-18a2a35cea01"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-e814e1e19107"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-aa0dccfee189"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L; true@A :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-872f84435d42"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L; true@A :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-50bf509a9aa2"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L; true@A :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet"]
- id: "run-abbfd247704c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (r := false@L; true@L); true@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sif", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-d2c45e5e2d47"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-5593e0207816"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sx", "Sderef", "Sapp", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-c19a2445d646"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-74097f0c94de"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-5d673f79544b"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-eeb956553568"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rreferr"]
- id: "run-e09f2b4c2c61"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-7971661e2799"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-f4a1db09c08c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-862d3e04cb7d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rupgrade"]
- id: "run-193dffd372ca"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rassign", "Rgerr"]
- id: "run-570ae5dbe085"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sif", "Sapp", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-81ae1a7b30e7"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rassign", "Rgerr"]
- id: "run-f05ef86b7212"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rassign", "Rgerr"]
- id: "run-9de2af92abb3"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rassign"]
- id: "run-1df9126028f5"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rassign"]
- id: "run-68a6152e5a21"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-200d99748509"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-1df28bf619d9"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sx", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-ad2319254125"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-c18cf69e00ee"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-5d3b1440cfce"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-a67ea4ea24be"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-339647661021"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-a6eebf3bf856"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@A :: Bool@?); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-a47f6ad0cf4a"
  op: "run"
  args: ["((let y = !(ref[Bool@?] true@L) && (true@A :: Bool@?) in true@B :: Bool@?); true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Sseq", "Rref", "Rderef", "Rg", "Rop", "Rlet"]
- id: "run-5df6b26c6b0e"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c8a577ec62e"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@A [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d271da37b815"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@L; true@B :: Bool@?) :: Bool@A :: Bool@?) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rlet", "Rgerr"]
- id: "run-f38157eaec01"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (if let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@H :: Bool@? :: Bool@L; !c then true@A :: Bool@? else false@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-abf8ae3688d4"
  op: "run"
  args: ["let y = let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L); !c in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fb7315f71a95"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7bdb3d38ac3f"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-14bc97458bf6"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-f53d9f01615f"
  op: "run"
  args: ["(let y = if ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rlet", "Rop"]
- id: "run-164eb1c4ce15"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-30966b264f35"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@A :: Bool@? then false@L else true@L && (true@B :: Bool@?)) :: Bool@B :: Bool@?; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sop", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-04387d484ba9"
  op: "run"
  args: ["(if true@A :: Bool@? then let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?) else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-f7a575f9e28d"
  op: "run"
  args: ["(if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-32cd91b3c2c7"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Sx", "Sderef", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-9618df76ce17"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-1151f7d843f8"
  op: "run"
  args: ["if true@B :: Bool@? then !(ref[Bool@A] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Ref@?(Bool@?)) else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-7f66960004b9"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@B :: Bool@? then if true@L then true@A :: Bool@? else false@A :: Bool@? else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-d53f099e1073"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); (true@B :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-b243055976f5"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Sx", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d7ff9ed3d0cd"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(ref[Bool@?] (if true@L then true@A :: Bool@? else false@A :: Bool@?)) && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-false", "Rif-true", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-a3f9bba2edde"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in ((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L; true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sseq", "Sfun", "Sx", "Sif", "Sapp", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-77b7bad67ceb"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then unit@L else unit@L); (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sapp", "Sseq", "Sderef", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rderef", "Rassign"]
- id: "run-7b1517c2c13e"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => ((fun@L [B] (u : Bool@?) => u) true@L :: Bool@A :: Bool@?) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-f223f49cbe22"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [B] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rapperr"]
- id: "run-64145f02ca49"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => if (true@B :: Bool@?) || true@L then true@A :: Bool@? else false@A :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Sfun", "Sx", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-7b49282d3523"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if ((if true@B :: Bool@? then unit@L else unit@L); (fun@L [A] (u : Bool@?) => u) true@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rapperr"]
- id: "run-57e227196418"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(ref[Bool@A] (let y = true@L in y && (true@B :: Bool@?)) :: Ref@?(Bool@?))); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Sderef", "Sassign", "Sseq", "Rref", "Rlet", "Rapp", "Rg", "Rop", "Rgerr"]
- id: "run-3c20b95e2c3c"
  op: "run"
  args: ["(((fun@L [A] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sseq", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rgerr"]
- id: "run-e1a93e560756"
  op: "run"
  args: ["(((fun@L [B] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot"]
- id: "run-60a26904e12e"
  op: "run"
  args: ["!(ref[Bool@?] (true@L; true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-79bee1cdb5e5"
  op: "run"
  args: ["if !(ref[Bool@A] (!(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Ref@?(Bool@?)) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-c8d22953864e"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0c14eae2dfe3"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@B] (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sfun", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rupgrade"]
- id: "run-9b4af1da0134"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (if true@L then true@A :: Bool@? else false@A :: Bool@?); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rapperr"]
- id: "run-c2962494c852"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let y = ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rlet"]
- id: "run-7d0c8e9800c6"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in !(ref[Bool@?] (((fun@L [?] (u : Bool@?) => if false@B :: Bool@? then false@L else true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sfun", "Sapp", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-75df2571b9e3"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => (if true@B :: Bool@? then unit@L else unit@L); (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rapp", "Rapperr"]
- id: "run-6e8780fb1df7"
  op: "run"
  args: ["(let y = let y = let y = true@L in true@A :: Bool@? in y && (true@B :: Bool@?) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-66a2765b23ac"
  op: "run"
  args: ["let y = !(if true@A :: Bool@? then ref[Bool@?] (!(ref[Bool@B] true@L :: Ref@?(Bool@?))) else ref[Bool@?] false@L) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Slet", "Rg", "Rif-true", "Rreferr"]
- id: "run-5ade9451ae65"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rapperr"]
- id: "run-0357645ca91b"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); true@L; true@B :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-0d95b13adc5c"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); let y = ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rop"]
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
- id: "run-3e31eae4d7d3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@A [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rapperr"]
- id: "run-80c8921194c7"
  op: "run"
  args: ["if false@B :: Bool@? then false@L else ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@B] true@L :: Ref@?(Bool@?)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sref", "Sderef", "Sapp", "Sif", "Rg", "Rif-false", "Rref", "Rderef", "Rapperr"]
- id: "run-0914398beb11"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sderef", "Sop", "Sapp", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rderef", "Rop", "Rapperr"]
- id: "run-3383f3de3d3f"
  op: "run"
  args: ["let y = !(ref[Bool@A] (!(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Ref@?(Bool@?)) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Slet", "Rref", "Rg", "Rderef", "Rgerr"]
- id: "run-0c3407fbd7d8"
  op: "run"
  args: ["(if true@A :: Bool@? then ((fun@B [?] (u : Bool@?) => true@L; true@A :: Bool@?) :: Bool@? -[?]->@? Bool@?) true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rlet", "Rprot"]
- id: "run-2273698978da"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-77137b1e3da0"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-b6d9c925858c"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in !(ref[Bool@?] (if true@B :: Bool@? then !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L)) && (true@A :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rop", "Rassign"]
- id: "run-cac75b40d721"
  op: "run"
  args: ["if true@A :: Bool@? then ((fun@L [?] (u : Bool@?) => !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-59b2cc8255b2"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else true@L) else ref[Bool@?] false@L) else fun@L [?] (u : Bool@?) => u) true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sfun", "Sx", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rif-false", "Rderef", "Rassign"]
- id: "run-d50e7d664137"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => if true@A :: Bool@? then let y = true@L in true@B :: Bool@? else false@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rlet", "Rprot"]
- id: "run-6b656fe873cd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (let y = (true@B :: Bool@?) || !(ref[Bool@?] (r := false@L; true@L)) && (true@A :: Bool@?) in true@A :: Bool@?); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-167644e9ea56"
  op: "run"
  args: ["(let y = !(if true@A :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Slet", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rlet", "Rgerr"]
- id: "run-f9f11ce9eaf8"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@B [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-94b515c4a5b2"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Sseq", "Rapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rgerr"]
- id: "run-0c34865183e9"
  op: "run"
  args: ["!(ref[Bool@A] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L); true@B :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Sref", "Sderef", "Rapp", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-4c20760de29a"
  op: "run"
  args: ["!(ref[Bool@B] (if false@A :: Bool@? then false@L else true@L && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Sref", "Sderef", "Rg", "Rif-false", "Rop", "Rprot", "Rgerr"]
- id: "run-34b40180d535"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(ref[Bool@B] true@L :: Ref@?(Bool@?))) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sfun", "Sasc", "Sderef", "Sif", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rreferr"]
- id: "run-244cba18eb76"
  op: "run"
  args: ["(true@B :: Bool@?) || !(if true@A :: Bool@? then ref[Bool@?] (let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-6b2c9d5998c5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@B [?] (u : Bool@?) => if true@A :: Bool@? then (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => r := false@L; true@L else fun@L [?] (u : Bool@?) => u) true@L else false@L) :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sif", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-b27d78d0947a"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rop", "Rprot", "Rref", "Rderef"]
- id: "run-deae6b1e05ec"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) else ref[Bool@?] false@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-acac7b0d1cfa"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (true@H :: Bool@? :: Bool@L) in y && (true@A :: Bool@?)) :: Bool@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rgerr"]
- id: "run-dd4415094707"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => r := false@L; true@L))) && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rop", "Rapperr"]
- id: "run-68713cff3590"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-0349bed9a587"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [A] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-8e1f890e8d80"
  op: "run"
  args: ["if true@A :: Bool@? then !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L else false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-a2864de8a686"
  op: "run"
  args: ["(if false@B :: Bool@? then false@L else let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-dedd85f78b7b"
  op: "run"
  args: ["let y = let y = (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rgerr"]
- id: "run-ad3f482cb7a9"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => if true@B :: Bool@? then ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L else false@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Sref", "Sx", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-1d3974fcfd81"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) else ref[Bool@?] false@L)) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Sfun", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rassign", "Rgerr"]
- id: "run-da5c6940f2c5"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (let c = ref[Bool@?] (true@B :: Bool@?) in c := (true@L; true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sref", "Sseq", "Sassign", "Sderef", "Slet", "Sapp", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-c159668e47a4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@?] (!(ref[Bool@B] true@L :: Ref@?(Bool@?)))) && (true@A :: Bool@?); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-45ab3ae05fea"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sfun", "Sapp", "Sx", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-a0a3e3ea56e9"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else !(ref[Bool@?] (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-false", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-8ade47460388"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := !(ref[Bool@B] (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Ref@?(Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-713fd3863a6d"
  op: "run"
  args: ["if false@A :: Bool@? then false@L else ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L else fun@L [?] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-false", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-5dacb102060e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (((fun@L [?] (u : Bool@?) => ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-c9569d0e7237"
  op: "run"
  args: ["(true@A :: Bool@?) || !(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-a46f621f2519"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-6166d5fbcf63"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (true@A :: Bool@?) || true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sseq", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-a99d989c68e4"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rapp", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rprot", "Rgerr"]
- id: "run-548dc1ecf59a"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => if !(ref[Bool@?] (true@H :: Bool@? :: Bool@L)) && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-84b02503c0ab"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-7a269f4adfb2"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-b3da2ed069ac"
  op: "run"
  args: ["(true@B :: Bool@?) || ((if true@A :: Bool@? then unit@L else unit@L); true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-9d5702875999"
  op: "run"
  args: ["(true@B :: Bool@?) || (if if true@H :: Bool@? :: Bool@L then true@B :: Bool@? else false@B :: Bool@? then true@A :: Bool@? else false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rgerr"]
- id: "run-cc42d9a7fe06"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) ((if false@A :: Bool@? then false@L else (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-f2aac4b40b40"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then unit@L else unit@L); let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Slet", "Sseq", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-0c54881bd082"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) :: Bool@A :: Bool@?; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-089eaf5d645a"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rapperr"]
- id: "run-4454e79870cd"
  op: "run"
  args: ["(let r = ref[Bool@?] true@L in !(ref[Bool@?] (if true@L && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?)) && (true@B :: Bool@?); r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sop", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-b18f03f55802"
  op: "run"
  args: ["((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A :: Bool@?; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-04238c2c1881"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rapp", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-0e572361a028"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => let y = true@L in y && (true@A :: Bool@?)) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sfun", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rlet", "Rop", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-682758205ce1"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); !c) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rref", "Rlet", "Rassign", "Rderef", "Rprot"]
- id: "run-5dc1910ef9e9"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => !(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := (fun@L [B] (u : Bool@?) => u) true@L; !c)) && (true@B :: Bool@?) else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Sif", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rlet", "Rapperr"]
- id: "run-79a3d9e59442"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L && (true@A :: Bool@?)) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rop", "Rgerr"]
- id: "run-4ff54f77cbc5"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-069348ad62c2"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@B :: Bool@?)) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Sfun", "Sapp", "Rg", "Rapp", "Rif-true", "Rref", "Rprot", "Rderef", "Rop"]
- id: "run-b0ff079b2eee"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (!(ref[Bool@B] (if false@A :: Bool@? then false@L else (r := false@L; true@L)) :: Ref@?(Bool@?)); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-1ebf4f594d91"
  op: "run"
  args: ["!(ref[Bool@A] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L))) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Sref", "Sderef", "Rapp", "Rg", "Rgerr"]
- id: "run-0d12a830b02b"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => let y = (fun@L [B] (u : Bool@?) => u) true@L in true@B :: Bool@?) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-ce9f46d9973f"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (true@L && (true@A :: Bool@?)) else ref[Bool@?] false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rapp", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-d6eabe262557"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L :: Bool@B :: Bool@?) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d93194288a4d"
  op: "run"
  args: ["let y = if false@A :: Bool@? then false@L else ((if true@B :: Bool@? then unit@L else unit@L); true@H :: Bool@? :: Bool@L) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rif-false", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-7b8451be2a88"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rref", "Rderef"]
- id: "run-813aeb5d645d"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rapperr"]
- id: "run-66d4d532239c"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rapp", "Rgerr"]
- id: "run-3dbffc082cc4"
  op: "run"
  args: ["!(ref[Bool@B] (let y = !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) in true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rlet", "Rgerr"]
- id: "run-1440914f3ce1"
  op: "run"
  args: ["(if let y = let y = true@L in y && (true@B :: Bool@?) in true@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-790a3a58d173"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => let y = true@L in true@B :: Bool@? else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rlet", "Rgerr"]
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
- id: "run.text-8e0870eb23ad"
  op: "run.text"
  args: ["!(ref[Bool@A] ((fun [A] (u : Unit) => true) unit@B && (false :: Bool :: Bool)))"]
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
- id: "run.text-f56e1a454939"
  op: "run.text"
  args: ["(fun@L (u : Bool) => true ∨ true :: Bool) (true :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run.text-19fb77880f4d"
  op: "run.text"
  args: ["let b = false :: Bool@B :: Bool in let c = ref[Bool@B] b :: Ref Bool in let d = if !c then true else true in !c"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot"]
- id: "run.text-c8d9ffc1b41e"
  op: "run.text"
  args: ["let \"\\\"\" = true :: Bool@B in (\"\\\"\" ==> false@L) || \"\\\"\""]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-9f017886d38c"
  op: "run.text"
  args: ["# one\u000a# two\u000a(#\u000alet w = # if true # then\u000afalse # if true # then\u000ain#\u000afalse :: Bool@B :: Bool # ) \"\u000a@?) ==> # if true # then\u000a(\u000atrue\u000a@B\u0009::\u0009Bool)\u000a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Slet", "Sop", "Rlet", "Rg", "Rop"]
- id: "run.text-7ec19b58f546"
  op: "run.text"
  args: ["false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-38401855c771"
  op: "run.text"
  args: ["(fun@B [B] (v : Bool@?) => false) false@L || ((true@H)) ==> (true :: Bool@L :: (Bool))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sapp", "Sop", "Sasc", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run.text-51b0178474d2"
  op: "run.text"
  args: ["false :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc"]
- id: "run.text-4d37411bff99"
  op: "run.text"
  args: ["false || (true :: Bool) :: Bool"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-82afc2bbfa6b"
  op: "run.text"
  args: ["let \"(\" = false :: Bool :: Bool@? in !(ref[Bool@?] (false@? ==> \"(\") :: Ref Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rderef"]
- id: "run.text-b92bf495d6a2"
  op: "run.text"
  args: ["# one\u000a# two\u000a(fun # if true # then\u000a( # if true # then\u000aw : Bool@?) =>\u000a\u000a  unit@?) false\u000a"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run.text-d24f1d0d48ca"
  op: "run.text"
  args: ["false@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb"]
- id: "run.text-7efcd18f3248"
  op: "run.text"
  args: ["let b = false :: Bool@L :: Bool@? in (if false then b else (((b)))) || false@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rop"]
- id: "run.text-bdc58e4f5a7f"
  op: "run.text"
  args: ["(fun [B] (u : Bool@B) => (fun@B [H] (w : Bool@B) => false@A) (true :: Bool :: Bool)) (true :: Bool :: Bool) || true"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run.text-de44c4a7e7db"
  op: "run.text"
  args: ["let ins = false@L :: Bool@A :: Bool in let BoolX = ins in true@H && true@A"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-637e95831fe4"
  op: "run.text"
  args: ["# one\u000a# two\u000alet b = true :: Bool@\u000d\u000aH\u000a\u000a  ::\u0009Bool@\u000a\u000a  ? in false && b && b && (\u000a\u000a  false # ) \"\u000a::\u000d\u000aBool\u000d\u000a@? # ) \"\u000a)\u000a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-d60852d2cb12"
  op: "run.text"
  args: ["true;true@B&&true"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sseq", "Rlet", "Rop"]
- id: "run.text-311ce6b2ab24"
  op: "run.text"
  args: ["let b = (true :: Bool) :: Bool in !ref[Bool@?] (((b && false)))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rderef"]
- id: "run.text-831ba6ce06a6"
  op: "run.text"
  args: ["true ∧ true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-342d1df12b4d"
  op: "run.text"
  args: ["let b = false :: Bool@L :: Bool in let c = false :: Bool@B :: Bool in c && b ==> c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-95b199e18637"
  op: "run.text"
  args: ["let letX = true :: Bool in false@L && (false :: Bool@A :: Bool); letX"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sx", "Sseq", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-72f272dcb25f"
  op: "run.text"
  args: ["\u000a let c\u000a= false # if true # then\u000a:: Bool@H :: Bool in c && c"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-0fe39904f165"
  op: "run.text"
  args: ["let a=true@B::Bool in true&&a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-dca8b8a63df6"
  op: "run.text"
  args: ["(true) && ((true)) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run.text-56585b99ef40"
  op: "run.text"
  args: ["let a = true@⊥ :: Bool in a || let v = true :: Bool in true@B ∧ a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-a77db2b83a43"
  op: "run.text"
  args: ["let c = ref[Bool@H] (true :: Bool@L :: Bool) :: Ref@A Bool@H :: Ref Bool@H in if !c then true && true else true && true"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rif-true", "Rop", "Rprot"]
- id: "run.text-48b24c2e403d"
  op: "run.text"
  args: ["let in_ = false@B in in_ && (false || (false@B :: Bool@?) :: Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run.text-c75f93097662"
  op: "run.text"
  args: ["(#\u000afalse@L :: Bool\u000a) || (\u000afalse ::\u000a\u000a  Bool :: Bool) # last"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-60b2b75274f1"
  op: "run.text"
  args: ["let v=true::Bool@A::Bool in ref[Bool](true||(false::Bool@B::Bool))"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sref", "Slet", "Rg", "Rlet", "Rop", "Rref"]
- id: "run.text-e646b70053c6"
  op: "run.text"
  args: ["((true :: Bool@? :: Bool) ==> false@A || false) ==> (true :: (Bool@B) :: ((Bool)))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-921e147b769b"
  op: "run.text"
  args: ["true@bot ∨ (true@\"B\" :: Bool :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-e31626041ed8"
  op: "run.text"
  args: ["(false :: Bool@H :: Bool) || (true :: Bool@A :: Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-b50a62bc0d69"
  op: "run.text"
  args: ["let then1 = true@H :: Bool in (false :: Bool) || false@H || then1"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-2851ef23aed6"
  op: "run.text"
  args: ["# one\u000a# two\u000alet c =#\u000afalse :: Bool@? in c || c"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-52991ed596af"
  op: "run.text"
  args: ["let b=false::Bool@?in b||b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-c35db975dd83"
  op: "run.text"
  args: ["(true :: Bool@H :: Bool@? :: Bool@L) || (true :: Bool@L :: (((Bool))))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run.text-df633cd44b24"
  op: "run.text"
  args: ["let a = false :: Bool@A :: Bool in a ∨ a :: Bool@L :: Bool@⊥"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run.text-26e58c99da4a"
  op: "run.text"
  args: ["(false@B :: Bool) || true"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-86244b87a002"
  op: "run.text"
  args: ["let \"\\\\\" = true :: Bool@? in \"\\\\\" ==> (true :: Bool); unit@B"]
  result: {type: "Unit@B", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-faf0c7e79ee0"
  op: "run.text"
  args: ["let b =\u0009false :: # ) \"\u000aBool@? :: Bool@? in b ==> b # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-c41e19d98221"
  op: "run.text"
  args: ["let a=true@H::Bool in let b=true::Bool@L::Bool in(a==>b::Bool)==>b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-13c0faf16636"
  op: "run.text"
  args: ["(true ==> ((false)))"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sop", "Rop"]
- id: "run.text-5ed2fef24fba"
  op: "run.text"
  args: ["let c = false@L :: Bool@\"B\" :: Bool@H in (c; (false :: Bool) ==> c) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sseq", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-8643126935e7"
  op: "run.text"
  args: ["let b = true :: Bool in b ==> (false :: Bool@H :: Bool :: Bool@L); b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sseq", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-734806fb369a"
  op: "run.text"
  args: ["let elseX = true@L :: Bool@? :: Bool in let Bool1 = ref[Bool] elseX :: Ref@? (Bool@?) in let unitX = elseX ==> !Bool1 in !Bool1"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sop", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rop"]
- id: "run.text-79cc074e4e53"
  op: "run.text"
  args: ["# one\u000a# two\u000alet # if true # then\u000ab = false  @L :: Bool in\u000ab ==>#\u000ab"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-0297bbb4c609"
  op: "run.text"
  args: ["let a=false@L::Bool@A::Bool in let b=false::Bool@L::Bool in fun@?[?](w:Unit)=>((true==>b)||a)&&b"]
  result: {type: "Unit@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run.text-e85a894432cc"
  op: "run.text"
  args: ["(((false@B :: Bool)) ==> (false))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-431995eb4029"
  op: "run.text"
  args: ["(false@\"L\" :: Bool@H :: Bool :: Bool@\"L\") ==> (true@L :: Bool@B :: Bool)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run.text-6f2fa6c0dbe9"
  op: "run.text"
  args: ["let b = true :: Bool in ref[Bool@A] (b ==> b) := false :: Bool :: Bool"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Sref", "Sassign", "Slet", "Rg", "Rlet", "Rop", "Rref", "Rassign"]
- id: "run.text-32f9cf4c1360"
  op: "run.text"
  args: ["let BoolX = false@L :: Bool@B :: Bool@B in (let Unit1 : Unit = unit@L :: Unit@H in BoolX) :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Slet", "Rg", "Rlet"]
- id: "run.text-9f638e48f67f"
  op: "run.text"
  args: ["let # if true # then\u000aa = false :: Bool#\u000a@?\u000a:: Bool@?  in ( # if true # then\u000a(fun [A] (v : Bool\u000d\u000a) => v) :: Bool@ # if true # then\u000a? -[\u000d\u000a?]->@? Bool\u0009@?) a :: Bool  @\u000d\u000aB"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-247c6ee0ff56"
  op: "run.text"
  args: ["let a=false@L::Bool::Bool in(ref[Bool]a:=a::Bool::Bool@H)::Unit@?"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-32d5c6951e70"
  op: "run.text"
  args: ["(let a = true :: Bool@H :: Bool in ref[Bool@?] (if a then a :: Bool else ((a :: Bool@?))))"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sref", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rref"]
- id: "run.text-14ddb05b3b05"
  op: "run.text"
  args: ["let a = false@A :: Bool in a ==> ((if true@⊥ then unit else unit@\"L\") :: Unit; a)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sif", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rop"]
- id: "run.text-c0851466bbac"
  op: "run.text"
  args: ["(fun (u : Unit) => true) (unit :: Unit :: Unit@H)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-407c03e322af"
  op: "run.text"
  args: ["let false1 = false@L :: Bool in false1 || (((let Ref_ : Bool = false1 in Ref_) :: Bool) && false1 :: Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run.text-50f1872523df"
  op: "run.text"
  args: ["(\u000d\u000afalse\u0009:: # ) \"\u000aBool) ==>  (true@B\u000a\u000a  :: Bool # if true # then\u000a)\u000a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run.text-4a7a46abcd53"
  op: "run.text"
  args: ["let a=false::Bool@?in(fun(v:Bool@A)=>if a then a else a)::Bool@L-[A]->Bool@?"]
  result: {type: "Bool@L -[A]->@? Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run.text-f7fd73613b95"
  op: "run.text"
  args: ["let a = false :: Bool :: Bool in (a ==> ((a) :: Bool@L)) && false@L :: ((Bool))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-88d5eda12b44"
  op: "run.text"
  args: ["ref[Bool] (true ∨ (true@L :: Bool@B :: Bool :: Bool@H)) := false@bot :: Bool@L :: Bool"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sop", "Sref", "Sassign", "Rg", "Rop", "Rref", "Rassign"]
- id: "run.text-8e2c92135271"
  op: "run.text"
  args: ["let c = ref[Unit@H] unit :: Ref@L Unit@H :: Ref Unit in (c := c := !c) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sasc", "Sx", "Sderef", "Sassign", "Slet", "Rref", "Rg", "Rlet", "Rderef", "Rassign"]
- id: "run.text-f5e8f98c3102"
  op: "run.text"
  args: ["let \"(\" = false@B :: Bool@B :: Bool in \"(\" && let falseX = unit@L in \"(\""]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run.text-b1ca2d7788c6"
  op: "run.text"
  args: ["# one\u000a# two\u000alet c = true@ # ) \"\u000aL ::  Bool in if c then unit else unit\u000a"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run.text-510610677d18"
  op: "run.text"
  args: ["ref[Unit@?]unit:=ref[Unit](unit::Unit@A::Unit)::Ref@H Unit@B::Ref@?Unit@?:=unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sunit", "Sref", "Sasc", "Sassign", "Rref", "Rg", "Rupgrade"]
- id: "run.text-6148e46832c5"
  op: "run.text"
  args: ["(ref[(Unit)] unit := (let u = unit in (u)))"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sx", "Slet", "Sassign", "Rref", "Rlet", "Rg", "Rassign"]
- id: "run.text-eb30d475a125"
  op: "run.text"
  args: ["unit@⊥"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit"]
- id: "run.text-1288e37ac8bd"
  op: "run.text"
  args: ["ref[Unit@B] unit"]
  result: {type: "Ref@L(Unit@B)", outcome: "reference"}
  tags: ["spelling", "Sunit", "Sref", "Rref"]
- id: "run.text-15493613fe40"
  op: "run.text"
  args: ["let \"a \\\"b\\\"\" = ref[Bool@?] (false :: Bool@? :: Bool@?) :: Ref@? Bool@? in let Units = (ref[Unit@H] unit@A; !\"a \\\"b\\\"\") :: Bool in !\"a \\\"b\\\"\""]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-235cc8419006"
  op: "run.text"
  args: ["\u000a unit@L # last"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit"]
- id: "run.text-de5d7de20272"
  op: "run.text"
  args: ["unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit"]
- id: "run.text-547123a5a24a"
  op: "run.text"
  args: ["(((unit@L)))"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit"]
- id: "run.text-e73cca98410c"
  op: "run.text"
  args: ["let c = false@\"L\" :: Bool@B :: Bool@? in if c then unit else unit@\"L\""]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run.text-122e0753e563"
  op: "run.text"
  args: ["!(ref[Bool@A] (let u : Unit@H = unit in true :: Bool@A :: Bool))"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["spelling", "Sunit", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rref", "Rderef"]
- id: "run.text-44c29dab4271"
  op: "run.text"
  args: ["ref[Bool] ((fun@L [L] (Units : Bool@A) => Units) :: Bool@A -[L]->@L Bool@A; true@L :: Bool :: Bool@H)"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sx", "Sfun", "Sasc", "Sb", "Sseq", "Sref", "Rg", "Rlet", "Rref"]
- id: "run.text-81f0fdcca438"
  op: "run.text"
  args: ["fun  (\u000a\u000a  w # ) \"\u000a: # ) \"\u000aBool@?) => w\u000a"]
  result: {type: "Bool@? -[?]->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sx", "Sfun"]
- id: "run.text-bfa37ed7a010"
  op: "run.text"
  args: ["let c=ref[Unit]unit::Ref@?Unit@B::Ref Unit in((fun[?](u:Bool)=>false::Bool)::Bool-[?]->@A Bool::Bool-[?]->@?Bool@?)false;fun@L[?](v:Bool-[?]->Bool)=>c"]
  result: {type: "(Bool@? -[?]->@? Bool@?) -[?]->@L Ref@?(Unit@?)", outcome: "function"}
  tags: ["spelling", "Sunit", "Sref", "Sasc", "Sb", "Sfun", "Sapp", "Sx", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-8c76a7f00169"
  op: "run.text"
  args: ["let c = ref[Bool] (true@L :: Bool) :: Ref@L Bool@H :: Ref@? (Bool) in let d = fun (w : Unit) => ((fun (w : Bool@?) => w) :: Bool -> Bool) false@L in !(((c)))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-69b76e4c8011"
  op: "run.text"
  args: ["(fun@bot [?] (v : Unit) ⇒ fun (w : Ref Bool) => true@?) (ref[Unit] unit@⊥ :: Ref (Unit@?) :: Ref Unit@? := unit)"]
  result: {type: "Ref@?(Bool@?) -[?]->@L Bool@?", outcome: "function"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Sref", "Sasc", "Sassign", "Sapp", "Rref", "Rg", "Rassign", "Rapp", "Rprot"]
- id: "run.text-8fee5fea68fb"
  op: "run.text"
  args: ["ref[(Bool -> Bool@A) -> Unit] (fun@A (w : Bool -[B]-> Bool) => unit) := fun (w : Bool -> Bool@A) => unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sfun", "Sref", "Sassign", "Rref", "Rassign"]
- id: "run.text-cd107b3d99a5"
  op: "run.text"
  args: ["(fun@L [H] (units : Bool) => ((fun [L] (\"a\\\\n\" : Bool) => false@B) :: Bool -[?]->@L Bool@H :: Bool@? ->@? Bool@?) units); true@B :: Bool :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sseq", "Rlet", "Rg"]
- id: "run.text-961937dd2347"
  op: "run.text"
  args: ["# one\u000a# two\u000a(  fun@L [?]\u000a(w : Bool # if true # then\u000a) =>\u0009unit)\u000d\u000a; unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sfun", "Sseq", "Rlet"]
- id: "run.text-966a5c285554"
  op: "run.text"
  args: ["let b=(fun@B(u:Bool)=>false::Bool@A::Bool)::Bool@?-[?]->Bool in ref[Bool@?-[?]->Bool](fun(u:Bool@L)=>b true):=b"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Sref", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-6bd82557f445"
  op: "run.text"
  args: ["ref[Unit@H] let w = fun@L (u : Unit) => false in unit@L"]
  result: {type: "Ref@L(Unit@H)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sfun", "Sunit", "Slet", "Sref", "Rlet", "Rref"]
- id: "run.text-034356bb67fc"
  op: "run.text"
  args: ["(if false :: Bool@⊤ :: Bool@? then λ@bot (u : Unit@?) ⇒ ref[Unit] u else λ [?] (u : Unit@?) => ref[Unit] u) unit@L"]
  result: {type: "Ref@?(Unit@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sfun", "Sif", "Sunit", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp", "Rref"]
- id: "run.text-45bc1a03e623"
  op: "run.text"
  args: ["let c = ref[Bool] (true :: Bool) :: Ref Bool in let d = (fun (v : (Bool -> Bool) -> Unit) => true@B) fun [H] (w : Bool -> Bool) => unit in !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sfun", "Sunit", "Sapp", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rderef"]
- id: "run.text-eef5c84e1e73"
  op: "run.text"
  args: ["(fun@H (\"back\\\\slash\" : Unit) => let if_ = false in ref[Bool] true := (fun (UnitX : Bool) => UnitX) true@A) unit@L"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["spelling", "Sb", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Slet", "Sunit", "Rapp", "Rlet", "Rref", "Rg", "Rprot", "Rassign"]
- id: "run.text-ca047882541e"
  op: "run.text"
  args: ["\u000a let\u0009a#\u000a=\u0009true :: Bool@? in (fun@ # ) \"\u000aL#\u000a(w : Bool@? # if true # then\u000a) => unit@L) a :: # if true # then\u000aUnit"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-3bf4c6038888"
  op: "run.text"
  args: ["(fun[?](u:Unit)=>((fun[L](u:Bool@L)=>false)::Bool@L-[L]->@H Bool@L::Bool->@?Bool::Bool->@L Bool@?)true)unit@H"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sapp", "Sunit", "Rapp", "Rg", "Rgerr"]
- id: "run.text-234b8b72e254"
  op: "run.text"
  args: ["let a = false@L :: (Bool@A) in let u = a in (fun [B] (u : (Bool@?)) => u) (a)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-cc1ecac94c88"
  op: "run.text"
  args: ["let b = (λ (u : Bool) ⇒ u) :: Bool -> Bool@? in (λ@L (v : Bool) ⇒ unit) (b (b (true :: Bool :: Bool@?)))"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sx", "Sfun", "Sasc", "Sunit", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-4321714ae492"
  op: "run.text"
  args: ["let c = true@H :: Bool in (fun [B] (u : Unit@B) => c) unit"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-b1bc74865d3b"
  op: "run.text"
  args: ["let RefX = false :: Bool@? :: Bool@? in (fun@L [?] (\"back\\\\slash\" : Bool) => RefX) (((fun@L [B] (\"a \\\"b\\\"\" : Bool@B) => RefX) :: Bool ->@? Bool@H) false)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-2aed05be3f9d"
  op: "run.text"
  args: ["\u000a let w : # ) \"\u000aBool@#\u000aB = false in ( # if true # then\u000afun@L ( # ) \"\u000au : # if true # then\u000aBool\u000a@H # ) \"\u000a) => unit\u000d\u000a)\u000a(false :: Bool@ # ) \"\u000aH # ) \"\u000a:: Bool@?\u0009:: Bool\u000a\u000a  @L) # last"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sunit", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run.text-3d0ba473c1e4"
  op: "run.text"
  args: ["let a=true@A::Bool::Bool@H in(fun@L[B](w:Unit@?-[H]->@H Unit@A)=>a)(fun[H](w:Unit)=>unit)&&a"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sunit", "Sapp", "Sop", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rop"]
- id: "run.text-24ac234df2a5"
  op: "run.text"
  args: ["(fun@L [L] (v : Bool@H) => false) (true :: (Bool@H) :: ((Bool@?)))"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run.text-fab11be4769c"
  op: "run.text"
  args: ["(λ@\"A\" (u : Bool@?) => u) (true :: Bool@⊤ :: Bool :: Bool@bot)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rgerr"]
- id: "run.text-c018c5502d14"
  op: "run.text"
  args: ["let c = unit :: Unit in (fun [L] (v : Unit) => (fun (u : Unit) => (fun (w : Unit) => c) c) c) c"]
  result: {type: "Unit@?", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-800e0cb49736"
  op: "run.text"
  args: ["let then_ = true@L :: Bool@L :: Bool in (fun (Ref_ : Unit) => if false :: Bool@? then false else then_) unit"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Sunit", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rif-false", "Rprot"]
- id: "run.text-858d475da6f7"
  op: "run.text"
  args: ["let d = ref[Unit] # ) \"\u000aif false then unit # ) \"\u000a@\u000a\u000a  L else unit in  !\u000a\u000a  (ref[Bool] (false@L\u000a:: # ) \"\u000aBool :: # ) \"\u000aBool\u000a)#\u000a:: # ) \"\u000aRef Bool@ # ) \"\u000aH # if true # then\u000a:: Ref\u000a@? Bool#\u000a) # last"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sunit", "Sif", "Sref", "Sasc", "Sderef", "Slet", "Rif-false", "Rprot", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-3f000a2c7ba3"
  op: "run.text"
  args: ["let b=true@L::Bool in fun@L(u:Unit@B)=>b;if false then ref[Unit@?]unit else ref[Unit@?]unit@L"]
  result: {type: "Unit@B -[?]->@L Ref@L(Unit@?)", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sref", "Sif", "Sseq", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run.text-192ede008340"
  op: "run.text"
  args: ["let a = false :: Bool@L :: Bool@? in let b = false :: Bool@? in a || if true then (b) else ((a))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rop"]
- id: "run.text-1fc6f3328502"
  op: "run.text"
  args: ["let b = false :: Bool@⊥ :: Bool in if b then b else b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run.text-9ff3d5106c58"
  op: "run.text"
  args: ["let b = false :: Bool@H :: Bool in if b then true :: Bool@H :: Bool else b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run.text-f0595ddf2253"
  op: "run.text"
  args: ["let fun_ = true :: Bool@L :: Bool@? in (fun (\"a\\\\n\" : Bool) => unit) ((let Ref_ = fun_ in if true@L then unit else unit@?); fun_)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sfun", "Sx", "Sif", "Slet", "Sseq", "Sapp", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run.text-a19ef508cb65"
  op: "run.text"
  args: ["\u000a let # ) \"\u000ab =#\u000atrue@L :: Bool@B ::\u0009Bool@H in false ==> # if true # then\u000a(if b#\u000athen b else false\u000a\u000a  @L ::\u0009Bool@A\u000d\u000a:: Bool  @?\u000d\u000a)\u000a"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rop"]
- id: "run.text-b84eb67fa3ac"
  op: "run.text"
  args: ["let a=false@A::Bool@A::Bool in!((fun@H(w:Unit)=>ref[Bool@?](if true@L then a else false@L::Bool))unit)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sif", "Sref", "Sfun", "Sunit", "Sapp", "Sderef", "Slet", "Rg", "Rlet", "Rapp", "Rif-true", "Rprot", "Rref", "Rderef"]
- id: "run.text-356ffe93addb"
  op: "run.text"
  args: ["(if false then fun (v : Bool) => v else (fun [L] (u : Bool@L) => true@L) :: Bool@L -[L]->@H Bool@L :: Bool -> Bool@? :: (Bool@L) ->@L (Bool@?)) :: Bool -> (Bool@?)"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rgerr"]
- id: "run.text-425e4925247c"
  op: "run.text"
  args: ["let w = λ (w : Bool@?) ⇒ ref[Ref@⊤ Unit] ref[Unit@\"B\"] unit@⊥ := (if false@L then ref[Unit@A] unit else ref[Unit] unit@⊥) in false :: Bool@\"A\" :: Bool"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sunit", "Sref", "Sb", "Sif", "Sassign", "Sfun", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run.text-9d8db39be2c7"
  op: "run.text"
  args: ["let a = true :: Bool@B :: Bool in (fun (w : Bool) => false) (unit; if a then a else a)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sfun", "Sunit", "Sx", "Sif", "Sseq", "Sapp", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rapp"]
- id: "run.text-68f741a4f1fc"
  op: "run.text"
  args: ["let falseX = true :: Bool@? in ref[Bool@?] ((let \"\\\\\\\"\" : Unit@B = unit in falseX); true@L); true"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Slet", "Sseq", "Sref", "Rg", "Rlet", "Rref"]
- id: "run.text-54c24dd844e6"
  op: "run.text"
  args: ["let\u000d\u000au : # if true # then\u000aBool@? = false\u000a@\u0009L#\u000a:: # if true # then\u000aBool@L :: Bool in fun@L\u000d\u000a( # ) \"\u000aw : Bool)\u0009=>#\u000aunit"]
  result: {type: "Bool@? -[?]->@L Unit@L", outcome: "function"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sfun", "Slet", "Rg", "Rlet"]
- id: "run.text-89324b1b4249"
  op: "run.text"
  args: ["let c=ref[Bool](false::Bool)::Ref@H(Bool)::Ref@?(Bool@?)in let d=let u:Bool@L=false@L in unit@L in!c"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sunit", "Slet", "Sx", "Sderef", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-2431c6c465f0"
  op: "run.text"
  args: ["let a = false :: Bool@A in let u = unit@L in ref[Ref Bool] ref[Bool] a := (let u : Bool = (a) in ref[((Bool))] false)"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Sref", "Slet", "Sassign", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-e97fcc8913e2"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool@? in let d = let u : Bool = a in ref[Unit@?] let w : Unit@? = unit in w in !(ref[Bool@\"B\"] a :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Slet", "Sref", "Sderef", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-3b851cb2dae9"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in a ==> (let w : Bool@L = true in false :: Bool :: Bool@B) ==> a; unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sunit", "Sseq", "Rg", "Rlet", "Rop"]
- id: "run.text-5480b07db4cd"
  op: "run.text"
  args: ["let ins = ref[Bool@B] (false :: Bool) :: Ref@L Bool@? in let \"(\" = let Bools : Bool@L = false in !ins in !ins"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-12f703aca632"
  op: "run.text"
  args: ["(fun (u :\u0009Unit\u000a\u000a  @\u0009B) => (let w\u000a= true in w) # if true # then\u000a:: Bool@\u000aB\u0009) (\u000a(\u0009(fun # if true # then\u000a@L (v : Bool\u000a\u000a  @ # if true # then\u000aB\u000a\u000a  ) =>\u0009if false@  L then unit#\u000a@L else\u000d\u000aunit # ) \"\u000a) :: # if true # then\u000aBool -[H\u0009]\u0009->#\u000a@ # if true # then\u000aL\u000d\u000aUnit@B\u000a\u000a  :: Bool -> Unit)  true\u000a) :: # ) \"\u000aBool@B # last"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["spelling", "Sb", "Sx", "Slet", "Sasc", "Sfun", "Sunit", "Sif", "Sapp", "Rg", "Rapp", "Rif-false", "Rprot", "Rlet"]
- id: "run.text-805b6daba43b"
  op: "run.text"
  args: ["let c=true::Bool@A::Bool in(let u=unit in c)&&c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run.text-11a51171e621"
  op: "run.text"
  args: ["let a = true :: Bool@? in (fun@B [?] (u : Bool@?) => let v : Bool@? = let v = ref[Unit@L] unit@L :: Ref@H Unit@L :: Ref@? Unit :: Ref@L Unit@B in true@A in unit@L) a"]
  result: {type: "Unit@B", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sref", "Slet", "Sfun", "Sx", "Sapp", "Rg", "Rlet", "Rapp", "Rreferr"]
- id: "run.text-0dfa489fba5f"
  op: "run.text"
  args: ["let u = unit@L in false@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sunit", "Sb", "Sasc", "Slet", "Rlet"]
- id: "run.text-21bf982c9623"
  op: "run.text"
  args: ["let a = true :: Bool :: Bool in (fun (v : Bool@L) => (fun [H] (v : Unit@A) => let u = true :: Bool@H :: Bool :: Bool@L in a) unit) a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Slet", "Sfun", "Sunit", "Sapp", "Rg", "Rlet", "Rapp", "Rgerr"]
- id: "run.text-cf43676bd9f7"
  op: "run.text"
  args: ["let fun1 = false@H :: Bool :: Bool@? in (fun@L (Ref_ : Bool@H) => unit@A; fun1) fun1; fun1"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sx", "Sseq", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-0d9c95b41302"
  op: "run.text"
  args: ["\u000a let a =\u000a\u000a  true@H ::\u000a\u000a  Bool@\u0009H :: Bool\u0009in (  fun\u000a\u000a  @L [?\u000a] (  v : Bool@?#\u000a) => (\u000d\u000aa; a)\u000a:: Bool) a\u0009:: Bool # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run.text-f3d2bf22a54c"
  op: "run.text"
  args: ["!((fun@L(v:Bool)=>unit)::Bool@H-[H]->@?Unit@?::Bool-[?]->Unit@?;ref[Bool]true@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sunit", "Sfun", "Sasc", "Sb", "Sref", "Sseq", "Sderef", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-6223d299417c"
  op: "run.text"
  args: ["let a = false@L :: Bool@B :: (Bool) in (fun@L [?] (w : Bool) => a) (((if a then a; true@B else (a; true@B))))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sfun", "Sseq", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapp"]
- id: "run.text-128d84473ea2"
  op: "run.text"
  args: ["let a = true@bot :: Bool@\"B\" :: Bool in a; ref[Unit] unit@H; a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sref", "Sseq", "Slet", "Rg", "Rlet", "Rref"]
- id: "run.text-241e8c8a4b55"
  op: "run.text"
  args: ["let a = true :: Bool in ref[Bool] a := (let v : Bool = true in (fun (v : Bool) => a); false) || a"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sfun", "Sseq", "Slet", "Sop", "Sassign", "Rg", "Rlet", "Rref", "Rop", "Rassign"]
- id: "run.text-732469efd6e9"
  op: "run.text"
  args: ["let Unit_ = false@L :: Bool@L :: Bool in (Unit_ || (unit@A; Unit_)) && Unit_"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sunit", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-f509cf4d3840"
  op: "run.text"
  args: ["false\u000a\u000a  :: Bool  @H#\u000a::\u0009Bool@?\u000d\u000a; true@L # last"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run.text-76766d408a0e"
  op: "run.text"
  args: ["let a=true::Bool@A::Bool in a;a"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Slet", "Rg", "Rlet"]
- id: "run.text-60d8a40223d5"
  op: "run.text"
  args: ["((true) :: Bool@B :: (Bool)); false"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sseq", "Rg", "Rlet"]
- id: "run.text-aabbe944e67f"
  op: "run.text"
  args: ["let a = false@\"L\" :: Bool@B :: Bool in a ∨ ((a; a) || a :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sseq", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run.text-848c36ea5f0e"
  op: "run.text"
  args: ["if true then unit; false else (unit; false)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["spelling", "Sb", "Sunit", "Sseq", "Sif", "Rif-true", "Rlet", "Rprot"]
- id: "run.text-47033dcca592"
  op: "run.text"
  args: ["let else_ = true@L :: Bool :: Bool in ref[Bool] else_"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Slet", "Rg", "Rlet", "Rref"]
- id: "run.text-b46d798d36e8"
  op: "run.text"
  args: ["let a = false@\u000aA ::  Bool in !( # ) \"\u000a(fun [L]\u000a\u000a  (u :\u000d\u000aBool)\u000d\u000a=> ref  [Bool] a) (\u0009!(ref[Bool # if true # then\u000a@?] a :: Ref Bool@B :: Ref  Bool)\u0009))\u000a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sfun", "Sderef", "Sapp", "Slet", "Rg", "Rlet", "Rref", "Rdereferr"]
- id: "run.text-b58ed0108484"
  op: "run.text"
  args: ["let b=ref[Bool](false@L::Bool@B::Bool@?)::Ref Bool in let d=(fun(w:Ref@?Unit)=>!b)ref[Unit]unit in!b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot"]
- id: "run.text-83a0e45d90dd"
  op: "run.text"
  args: ["let a = false@L :: Bool@B :: Bool in !ref[Bool@A] (((a)))"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run.text-2a44f1ef00fd"
  op: "run.text"
  args: ["let a = true :: Bool@? :: Bool@⊤ in let b = ref[Bool] false :: Ref@A (Bool) :: Ref@top Bool in let d = ref[Bool@?] a := a in !b"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef"]
- id: "run.text-40ca89cdc6ba"
  op: "run.text"
  args: ["let b = ref[Bool] (true :: Bool :: Bool) :: Ref Bool in let d = ref[Bool -> Bool] fun@H (w : Bool) => !ref[Bool] !b in !b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-18ba4ef94298"
  op: "run.text"
  args: ["let BoolX = false@L :: Bool in let BoolX1 = ref[Bool@?] BoolX :: Ref@B (Bool@L) :: Ref Bool in if !BoolX1 then ref[Bool@?] BoolX else ref[Bool@?] BoolX"]
  result: {type: "Ref@?(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot"]
- id: "run.text-63ba4546d837"
  op: "run.text"
  args: ["let # if true # then\u000ad = ref[Ref@A Unit]\u000a\u000a  (\u0009ref\u0009[Unit@ # ) \"\u000aB] # if true # then\u000a(unit :: Unit) ::#\u000aRef@  ? Unit@B)\u000d\u000ain !(\u000aref # if true # then\u000a[Bool@A] ( # if true # then\u000afalse :: Bool@? ::#\u000aBool) :: # if true # then\u000aRef@? Bool)\u000a"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sunit", "Sasc", "Sref", "Sb", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-bbde4e3d7d58"
  op: "run.text"
  args: ["!ref[Bool@A]true;true::Bool@L::Bool@?;ref[Unit@A]unit;unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sref", "Sderef", "Sasc", "Sunit", "Sseq", "Rref", "Rderef", "Rg", "Rlet"]
- id: "run.text-0e5e1fe3cdc9"
  op: "run.text"
  args: ["let a = false :: Bool@? in let b = ref[Bool@B] a :: Ref Bool :: Ref (Bool) in let d = let u = ref[Bool@L] !b in a in !(((b)))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run.text-094276fdfef9"
  op: "run.text"
  args: ["ref[Bool@?] (false@\"A\" :: Bool@\"H\" :: Bool) :: Ref Bool@?"]
  result: {type: "Ref@?(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Rg", "Rref"]
- id: "run.text-e95a1e7b9df5"
  op: "run.text"
  args: ["!(ref[Ref Bool@H] (ref[Bool@L] false :: Ref@H Bool@L :: Ref Bool :: Ref@L Bool)); unit"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Sunit", "Sseq", "Rref", "Rg", "Rgerr"]
- id: "run.text-4d1712e5b740"
  op: "run.text"
  args: ["let true1 = false :: Bool in (if true1 then !(ref[Bool@L] true1) else !ref[Bool@L] true1) || true1"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rderef", "Rprot", "Rop"]
- id: "run.text-d9cb95256ba7"
  op: "run.text"
  args: ["\u000a let a # ) \"\u000a= false@ # ) \"\u000aH :: # ) \"\u000aBool  @? in ref[Bool@?\u000a] (!(\u000d\u000aref[Bool] (#\u000a!( # ) \"\u000aref\u0009[Bool#\u000a] # if true # then\u000a(!ref[Bool#\u000a] # ) \"\u000aa) :: Ref (\u000d\u000aBool@?)#\u000a))); a)\u000a"]
  result: {type: "Ref@L(Bool@?)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-4389cd451857"
  op: "run.text"
  args: ["ref[Unit@?](!(ref[Unit]unit::Ref Unit)):=unit"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sasc", "Sderef", "Sassign", "Rref", "Rg", "Rderef", "Rassign"]
- id: "run.text-3ec0f4cc19f9"
  op: "run.text"
  args: ["let a = false@L :: Bool@L :: Bool in false || (if a then !ref[Bool] a :: Bool@? else !(ref[Bool] a) :: (((Bool@?))))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sif", "Sop", "Slet", "Rg", "Rlet", "Rif-false", "Rref", "Rderef", "Rprot", "Rop"]
- id: "run.text-f4a1ab29b0d8"
  op: "run.text"
  args: ["!(ref[Bool] (true@\"B\" :: Bool) :: Ref@? Bool)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sderef", "Rg", "Rref", "Rderef"]
- id: "run.text-b5b17bd8c49a"
  op: "run.text"
  args: ["let d = !(ref[Bool@L] false :: Ref@H Bool@L :: Ref Bool :: Ref@L Bool@H) in !(ref[Bool@B] (false :: Bool@B :: Bool) :: Ref Bool)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Slet", "Rref", "Rg", "Rgerr"]
- id: "run.text-730582b851db"
  op: "run.text"
  args: ["let \"back\\\\slash\" = true :: Bool@? in !ref[Bool] \"back\\\\slash\""]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-c728a0eeabc4"
  op: "run.text"
  args: ["\u000a let b\u0009= # ) \"\u000aref[Bool@?] (true@? :: Bool@ # ) \"\u000a?)\u0009:: Ref@ # if true # then\u000aL Bool@L\u000a\u000a  :: # if true # then\u000aRef@? # if true # then\u000aBool\u0009@\u0009? in let d = let v =\u000a!\u000d\u000ab\u000a\u000a  in\u000a!b in !b # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run.text-4dfe52ca5ba4"
  op: "run.text"
  args: ["let b=ref[Bool@H]true@H::Ref Bool::Ref@?Bool in let d=!b||true in!b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sop", "Slet", "Rref", "Rg", "Rlet", "Rderef", "Rop"]
- id: "run.text-727e15518dd3"
  op: "run.text"
  args: ["(let a = false :: Bool :: Bool in ((!ref[Bool@H] (a); a)) :: Bool)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sderef", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef"]
- id: "run.text-98e50e2ec75c"
  op: "run.text"
  args: ["let b = ref[Bool] true :: Ref@\"H\" Bool@bot :: Ref Bool in let d = !b in !b"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Slet", "Rref", "Rg", "Rlet", "Rderef"]
- id: "run.text-9dadb7d6d76f"
  op: "run.text"
  args: ["let b = ref[Bool@H] (true :: Bool) :: Ref Bool in let v : Unit = unit@A in (fun (v : Bool@B) => !b) !b :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sderef", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run.text-3a5ac20405cc"
  op: "run.text"
  args: ["let ref_ = ref[Bool] true@L :: Ref@? (Bool@?) in let \"a\\\\n\" = ref[Unit@?] (ref_ := false@L :: Bool) in !ref_"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rg", "Rlet", "Rassign", "Rderef"]
- id: "run.text-a26020cb4a30"
  op: "run.text"
  args: ["let a\u000a= true :: Bool # if true # then\u000a@L :: Bool@? # if true # then\u000ain\u000alet d = ref # ) \"\u000a[\u000a\u000a  Unit] unit@ # if true # then\u000aA :=#\u000aunit # if true # then\u000a@? in ! # ) \"\u000a( # ) \"\u000aref\u000a[\u000d\u000aBool#\u000a@?\u0009] a # if true # then\u000a::  Ref@L # ) \"\u000a(Bool # if true # then\u000a@B) :: Ref # ) \"\u000a@\u000d\u000aA Bool # if true # then\u000a@\u000a\u000a  ?) # last"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sref", "Sassign", "Sx", "Sderef", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef"]
- id: "run.text-e9e9d231ffc5"
  op: "run.text"
  args: ["let b=ref[Bool](true::Bool@H::Bool)::Ref@H Bool@L::Ref(Bool@?)in let d=b:=false in!b"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run.text-4c7a233581ed"
  op: "run.text"
  args: ["let b = ref[Bool] true@L :: Ref@L ((Bool@B)) :: Ref Bool@? in let d = (!b; b := false@? :: Bool :: Bool@?) in !((b))"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rderef", "Rassign"]
- id: "run.text-11827c4590ef"
  op: "run.text"
  args: ["let a = true :: Bool@top in ref[Unit@L] (ref[Bool@?] a := a)"]
  result: {type: "Ref@L(Unit@L)", outcome: "reference"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run.text-ead688cb585f"
  op: "run.text"
  args: ["true; ref[Unit] unit@H := unit :: Unit@H :: Unit :: Unit@L"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sunit", "Sref", "Sasc", "Sassign", "Sseq", "Rlet", "Rref", "Rg", "Rgerr"]
- id: "run.text-b034a032b0d7"
  op: "run.text"
  args: ["let BoolX = true :: Bool@B :: Bool in ref[Bool@?] BoolX :: Ref@? Bool@A :: Ref (Bool) := BoolX"]
  result: {type: "Unit@L", outcome: "error"}
  tags: ["spelling", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rassignerr"]
- id: "run.text-6d795c5fe43b"
  op: "run.text"
  args: ["let b = ref[\u000aBool # if true # then\u000a] false :: Ref@B Bool  @H :: Ref@? (Bool\u000a\u000a  @\u000d\u000a?#\u000a)  in # if true # then\u000alet d = let # ) \"\u000aw : Bool # ) \"\u000a= !\u000a\u000a  b in ref  [\u000d\u000aUnit # ) \"\u000a] unit  @?  := unit in !\u000d\u000ab"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sx", "Sderef", "Sunit", "Sassign", "Slet", "Rref", "Rg", "Rlet", "Rderef", "Rassign"]
- id: "run.text-012fa3401cc7"
  op: "run.text"
  args: ["let b=ref[Bool@H](false::Bool@A::Bool@H)::Ref@A Bool@?in let d=ref[Unit@H](b:=false):=unit@L in!b"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["spelling", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run.text-eeeb0e3e8e31"
  op: "run.text"
  args: ["ref[Unit@A] unit@L := (((unit)))"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sunit", "Sref", "Sassign", "Rref", "Rassign"]
- id: "run.text-5d7daac3e2b3"
  op: "run.text"
  args: ["let a = false@bot :: Bool in ref[Unit] unit :: Ref@? Unit@? := ref[Bool@?] (if a then false else true@\"L\") :: Ref@⊥ Bool@B :: Ref@? Bool@? := false@⊥"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["spelling", "Sb", "Sasc", "Sunit", "Sref", "Sx", "Sif", "Sassign", "Slet", "Rg", "Rlet", "Rref", "Rif-false", "Rprot", "Rassign"]
- id: "run.text-42156aab242d"
  op: "run.text"
  args: ["(ref[Bool] true := !(ref[Bool@B] (false@B :: Bool) :: Ref@A Bool :: Ref@H Bool)) :: Unit@B"]
  result: {type: "Unit@B", outcome: "unit"}
  tags: ["spelling", "Sb", "Sref", "Sasc", "Sderef", "Sassign", "Rref", "Rg", "Rderef", "Rassign"]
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
- id: "run-c0bd39ff9e65"
  op: "run"
  args: ["let first = true@L in let second = true@L in if if if let v0 = false@L in let v1 = v0 in let v2 = v1 in let v3 = v2 in let v4 = v3 in let v5 = v4 in let v6 = v5 in let v7 = v6 in let v8 = v7 in let v9 = v8 in let v10 = v9 in let v11 = v10 in let v12 = v11 in let v13 = v12 in let v14 = v13 in let v15 = v14 in let v16 = v15 in let v17 = v16 in let v18 = v17 in let v19 = v18 in let v20 = v19 in let v21 = v20 in let v22 = v21 in let v23 = v22 in let v24 = v23 in let v25 = v24 in let v26 = v25 in let v27 = v26 in let v28 = v27 in let v29 = v28 in let v30 = v29 in let v31 = v30 in let v32 = v31 in let v33 = v32 in let v34 = v33 in let v35 = v34 in let v36 = v35 in let v37 = v36 in let v38 = v37 in let v39 = v38 in let v40 = v39 in let v41 = v40 in let v42 = v41 in let v43 = v42 in let v44 = v43 in let v45 = v44 in let v46 = v45 in let v47 = v46 in let v48 = v47 in let v49 = v48 in if v49 then false@L else true@L then let v50 = false@L in let v51 = v50 in let v52 = v51 in let v53 = v52 in let v54 = v53 in let v55 = v54 in let v56 = v55 in let v57 = v56 in let v58 = v57 in let v59 = v58 in let v60 = v59 in let v61 = v60 in let v62 = v61 in let v63 = v62 in let v64 = v63 in let v65 = v64 in let v66 = v65 in let v67 = v66 in let v68 = v67 in let v69 = v68 in let v70 = v69 in let v71 = v70 in let v72 = v71 in let v73 = v72 in let v74 = v73 in let v75 = v74 in let v76 = v75 in let v77 = v76 in let v78 = v77 in let v79 = v78 in let v80 = v79 in let v81 = v80 in let v82 = v81 in let v83 = v82 in let v84 = v83 in let v85 = v84 in let v86 = v85 in let v87 = v86 in let v88 = v87 in let v89 = v88 in let v90 = v89 in let v91 = v90 in let v92 = v91 in let v93 = v92 in let v94 = v93 in let v95 = v94 in let v96 = v95 in let v97 = v96 in let v98 = v97 in let v99 = v98 in if v99 then false@L else true@L else false@L then if let v100 = false@L in let v101 = v100 in let v102 = v101 in let v103 = v102 in let v104 = v103 in let v105 = v104 in let v106 = v105 in let v107 = v106 in let v108 = v107 in let v109 = v108 in let v110 = v109 in let v111 = v110 in let v112 = v111 in let v113 = v112 in let v114 = v113 in let v115 = v114 in let v116 = v115 in let v117 = v116 in let v118 = v117 in let v119 = v118 in let v120 = v119 in let v121 = v120 in let v122 = v121 in let v123 = v122 in let v124 = v123 in let v125 = v124 in let v126 = v125 in let v127 = v126 in let v128 = v127 in let v129 = v128 in let v130 = v129 in let v131 = v130 in let v132 = v131 in let v133 = v132 in let v134 = v133 in let v135 = v134 in let v136 = v135 in let v137 = v136 in let v138 = v137 in let v139 = v138 in let v140 = v139 in let v141 = v140 in let v142 = v141 in let v143 = v142 in let v144 = v143 in let v145 = v144 in let v146 = v145 in let v147 = v146 in let v148 = v147 in let v149 = v148 in if v149 then false@L else true@L then let v150 = false@L in let v151 = v150 in let v152 = v151 in let v153 = v152 in let v154 = v153 in let v155 = v154 in let v156 = v155 in let v157 = v156 in let v158 = v157 in let v159 = v158 in let v160 = v159 in let v161 = v160 in let v162 = v161 in let v163 = v162 in let v164 = v163 in let v165 = v164 in let v166 = v165 in let v167 = v166 in let v168 = v167 in let v169 = v168 in let v170 = v169 in let v171 = v170 in let v172 = v171 in let v173 = v172 in let v174 = v173 in let v175 = v174 in let v176 = v175 in let v177 = v176 in let v178 = v177 in let v179 = v178 in let v180 = v179 in let v181 = v180 in let v182 = v181 in let v183 = v182 in let v184 = v183 in let v185 = v184 in let v186 = v185 in let v187 = v186 in let v188 = v187 in let v189 = v188 in let v190 = v189 in let v191 = v190 in let v192 = v191 in let v193 = v192 in let v194 = v193 in let v195 = v194 in let v196 = v195 in let v197 = v196 in let v198 = v197 in let v199 = v198 in if v199 then false@L else true@L else false@L else false@L then if if let v200 = false@L in let v201 = v200 in let v202 = v201 in let v203 = v202 in let v204 = v203 in let v205 = v204 in let v206 = v205 in let v207 = v206 in let v208 = v207 in let v209 = v208 in let v210 = v209 in let v211 = v210 in let v212 = v211 in let v213 = v212 in let v214 = v213 in let v215 = v214 in let v216 = v215 in let v217 = v216 in let v218 = v217 in let v219 = v218 in let v220 = v219 in let v221 = v220 in let v222 = v221 in let v223 = v222 in let v224 = v223 in let v225 = v224 in let v226 = v225 in let v227 = v226 in let v228 = v227 in let v229 = v228 in let v230 = v229 in let v231 = v230 in let v232 = v231 in let v233 = v232 in let v234 = v233 in let v235 = v234 in let v236 = v235 in let v237 = v236 in let v238 = v237 in let v239 = v238 in let v240 = v239 in let v241 = v240 in let v242 = v241 in let v243 = v242 in let v244 = v243 in let v245 = v244 in let v246 = v245 in let v247 = v246 in let v248 = v247 in let v249 = v248 in if v249 then false@L else true@L then let v250 = false@L in let v251 = v250 in let v252 = v251 in let v253 = v252 in let v254 = v253 in let v255 = v254 in let v256 = v255 in let v257 = v256 in let v258 = v257 in let v259 = v258 in let v260 = v259 in let v261 = v260 in let v262 = v261 in let v263 = v262 in let v264 = v263 in let v265 = v264 in let v266 = v265 in let v267 = v266 in let v268 = v267 in let v269 = v268 in let v270 = v269 in let v271 = v270 in let v272 = v271 in let v273 = v272 in let v274 = v273 in let v275 = v274 in let v276 = v275 in let v277 = v276 in let v278 = v277 in let v279 = v278 in let v280 = v279 in let v281 = v280 in let v282 = v281 in let v283 = v282 in let v284 = v283 in let v285 = v284 in let v286 = v285 in let v287 = v286 in let v288 = v287 in let v289 = v288 in let v290 = v289 in let v291 = v290 in let v292 = v291 in let v293 = v292 in let v294 = v293 in let v295 = v294 in let v296 = v295 in let v297 = v296 in let v298 = v297 in let v299 = v298 in if v299 then false@L else true@L else false@L then if first then second else false@L else false@L else false@L"]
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
