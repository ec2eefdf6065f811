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
- id: "run-570bd926ee6d"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Rapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-f9562733d41d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rif-true", "Rupgrade"]
- id: "run-7d7e22eade99"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sassign", "Sderef", "Sseq", "Slet", "Rapp", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-ad26a869661d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rassign", "Rderef", "Rprot"]
- id: "run-7a7a10c4fa3b"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rapp", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-7fc9464053ec"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rapp", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-5b687be3a1c8"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rapp", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-7a55677ba697"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rapp", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-b7470491b4aa"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rapperr"]
- id: "run-b37abc993f45"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rapperr"]
- id: "run-7f048bf78536"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rapperr"]
- id: "run-0f2a7d85403f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-fec7b43a6244"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Rapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-45b3ccfb62e7"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Rapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-b7f812aa12fb"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sref", "Sif", "Sderef", "Rapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-afed4779b555"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rapp", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-2b3d796ad56f"
  op: "run"
  args: ["(true@L :: Bool@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-16ba6dcfcdf0"
  op: "run"
  args: ["(true@L :: Bool@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e2b82352998e"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-977b03f11182"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-c6fde8689c44"
  op: "run"
  args: ["(if true@A :: Bool@? then true@L else false@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-f04777b58bbb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then (r := false@L; true@L) else false@L) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rop", "Rderef"]
- id: "run-184294d642ac"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-071bfb5ca72e"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-bc6108ff1fbc"
  op: "run"
  args: ["(if false@A :: Bool@? then false@L else true@L) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-956b6ef2b00c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if false@B :: Bool@? then false@L else true@L) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-1902de46561a"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d1fcfdacda42"
  op: "run"
  args: ["((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-2e4c1735a332"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-6d59efca3e0a"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-47a8535fff94"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-7a06bc78b163"
  op: "run"
  args: ["(if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-8cfa041e6a63"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-4a0d2be37859"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-4fa1ba9e0487"
  op: "run"
  args: ["((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-67ac1e9bdf9c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rop", "Rderef"]
- id: "run-a4a69b4b4e69"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a4e73b37e513"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-e889d91a0270"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-6c378a2f84fd"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-765a8f32368b"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-afe2aad4bb73"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Rapp", "Rg", "Rapperr"]
- id: "run-456a0b41e54d"
  op: "run"
  args: ["true@L && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-66f56d37c942"
  op: "run"
  args: ["true@L && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-37bb03715f94"
  op: "run"
  args: ["true@L && (true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4a02e01eebbd"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-213653ab1e84"
  op: "run"
  args: ["((true@B :: Bool@?) || true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-169e716a6fa6"
  op: "run"
  args: ["((true@B :: Bool@?) || true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fe23da7f8641"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((true@A :: Bool@?) || (r := false@L; true@L)) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-ec02e84284fe"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-e06837673c2f"
  op: "run"
  args: ["(if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-274f3cf0f3f7"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if true@L then true@B :: Bool@? else false@B :: Bool@?) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-59e294172221"
  op: "run"
  args: ["(let y = true@L in y && (true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-d287873aa659"
  op: "run"
  args: ["(let y = true@L in y && (true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-070131a5ecae"
  op: "run"
  args: ["(let y = true@L in y && (true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run-41bcae9b3d77"
  op: "run"
  args: ["(let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-1c633c3ab2db"
  op: "run"
  args: ["(let y = true@L in true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-ba9fa179f4f4"
  op: "run"
  args: ["(let y = true@L in true@B :: Bool@?) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-07e89eb0be85"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rgerr"]
- id: "run-f0ec066a2732"
  op: "run"
  args: ["(true@L; true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-5956d70d6029"
  op: "run"
  args: ["(true@L; true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-5b86d7cdb5bb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((r := false@L; true@L); true@A :: Bool@?) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-d3b9df801271"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-61e94fffe646"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rop"]
- id: "run-a5b3334d90ff"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); true@L) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-0b711ed60570"
  op: "run"
  args: ["!(ref[Bool@?] true@L) && (true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-6f72de5e4e83"
  op: "run"
  args: ["!(ref[Bool@?] true@L) && (true@A :: Bool@?) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-cc8e7d97d6be"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-efd278e21568"
  op: "run"
  args: ["!(ref[Bool@A] true@L :: Ref@?(Bool@?)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-cf9794631901"
  op: "run"
  args: ["!(ref[Bool@A] true@L :: Ref@?(Bool@?)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-bfff4287726c"
  op: "run"
  args: ["!(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rgerr"]
- id: "run-156d58e3bf4b"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-d15f92c6eccd"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-174460f4a34c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop"]
- id: "run-521a17bde325"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rop"]
- id: "run-fef13b2521f1"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-91dd7cb4021b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rop"]
- id: "run-298b616836af"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-b50a840e0a1c"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-81c7cb3dfe72"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rop"]
- id: "run-986c6f890077"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-3eacdc8c1c3b"
  op: "run"
  args: ["((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-7447a6817638"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-53b0b3f204ba"
  op: "run"
  args: ["((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-aaa99f8045f6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-7da1e5c0f01a"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-49c6bec53754"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-173c2891bf1d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rop", "Rassign"]
- id: "run-86be476e19d1"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-bebe542205f1"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-ae9a43296f94"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1dd462cb0c8a"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-ed44d4e80402"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-c3f43d74fcdc"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-9c5930f15f02"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@B :: Bool@?) || (if true@A :: Bool@? then (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-b303b1fce934"
  op: "run"
  args: ["(true@A :: Bool@?) || (if false@B :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-876683b6e1df"
  op: "run"
  args: ["(true@A :: Bool@?) || (if false@B :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-475538e75e76"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@A :: Bool@?) || (if false@B :: Bool@? then false@L else true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-e6bfcce61ee9"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8d3bce9fbe28"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-c548be84faf0"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-b3451965256a"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-904da30a9417"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-b4cdc3de7446"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-92ff0e4e483d"
  op: "run"
  args: ["(true@B :: Bool@?) || (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-4e394db79367"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-6cc88e81d016"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-b08265c6a7e5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@A :: Bool@?) || ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rop", "Rderef"]
- id: "run-d0d2486c8040"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-3e31c3a8c274"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-66472fdcb6a7"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-7e1383ab9640"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@A :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-aa8e669d244f"
  op: "run"
  args: ["(true@B :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-b91d6c73e92d"
  op: "run"
  args: ["(true@B :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-e11c598df0e8"
  op: "run"
  args: ["(true@A :: Bool@?) || (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-9f70719d53e0"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9cf00cbfabe5"
  op: "run"
  args: ["(true@B :: Bool@?) || true@L && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-131e20b34527"
  op: "run"
  args: ["(true@A :: Bool@?) || (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-58c8a4cdd5bb"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6204417656a7"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d25b3722e24e"
  op: "run"
  args: ["(true@B :: Bool@?) || ((true@A :: Bool@?) || true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-cca5563f4963"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (true@A :: Bool@?) || ((true@B :: Bool@?) || (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-e94fda8056cd"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-67f7f811db93"
  op: "run"
  args: ["(true@A :: Bool@?) || (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-07bc51ecc596"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@B :: Bool@?) || (if true@L then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sop", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-92d62f3ea3b1"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-0764a484ea8a"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-23253a0128e7"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?))"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-8b115406ad8b"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-01bfd2050042"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-9b64e08d41e5"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@L in true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rlet", "Rop"]
- id: "run-f151f90367c3"
  op: "run"
  args: ["(true@B :: Bool@?) || (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sop", "Rg", "Rgerr"]
- id: "run-cb207f30b32c"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-19f4bbf4ff07"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sop", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-40555efd6054"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@B :: Bool@?) || ((r := false@L; true@L); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-bb7678843171"
  op: "run"
  args: ["(true@A :: Bool@?) || ((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-61a7b103d999"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@B :: Bool@?) || ((if true@A :: Bool@? then unit@L else unit@L); true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sop", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-62fdca7d0a10"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-fb52bf99f758"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-f55bacdb728f"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@?] true@L) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop"]
- id: "run-9936f704048c"
  op: "run"
  args: ["(true@A :: Bool@?) || !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-d693abb31bab"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@A] true@L :: Ref@?(Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9358a301de46"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@A] true@L :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-09a07c1ba454"
  op: "run"
  args: ["(true@B :: Bool@?) || !(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rgerr"]
- id: "run-d3a2d13205d5"
  op: "run"
  args: ["(true@A :: Bool@?) || !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-77223a7ececb"
  op: "run"
  args: ["(true@A :: Bool@?) || !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-fee2fa3df61e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (true@A :: Bool@?) || !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rop"]
- id: "run-faba95e69593"
  op: "run"
  args: ["(true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-f2449ca6f4b6"
  op: "run"
  args: ["(true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-f11e3e32b1e4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@A :: Bool@?) || (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rop"]
- id: "run-7e0a1e7be08f"
  op: "run"
  args: ["(true@A :: Bool@?) || (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-5bcf1602adc4"
  op: "run"
  args: ["(true@A :: Bool@?) || (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-b7c6c17441d8"
  op: "run"
  args: ["(true@B :: Bool@?) || (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rop"]
- id: "run-9ca235ff4ca7"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d951330a2243"
  op: "run"
  args: ["(true@A :: Bool@?) || ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-1646285045db"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-7900efdddee2"
  op: "run"
  args: ["(true@B :: Bool@?) || ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-4d6969768f6c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (true@B :: Bool@?) || ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rop", "Rderef"]
- id: "run-35434832d3b8"
  op: "run"
  args: ["(true@A :: Bool@?) || !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-795a189717a8"
  op: "run"
  args: ["(true@A :: Bool@?) || !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-5eabdf900a57"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (true@B :: Bool@?) || !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rop", "Rassign"]
- id: "run-a6368c990f2a"
  op: "run"
  args: ["(if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-42faea1ed960"
  op: "run"
  args: ["(if true@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0cb8c49fd5d9"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-49fbc7c85567"
  op: "run"
  args: ["(if if true@A :: Bool@? then true@L else false@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-dec595a14149"
  op: "run"
  args: ["(if if true@A :: Bool@? then true@L else false@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-cc01b4929cfd"
  op: "run"
  args: ["(if if true@A :: Bool@? then true@L else false@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-adb217f75e9f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if if true@B :: Bool@? then (r := false@L; true@L) else false@L then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-c96a6d39039b"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-f9a77ad1f3b2"
  op: "run"
  args: ["(if if false@A :: Bool@? then false@L else true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-cafa3fb30e5a"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if if false@B :: Bool@? then false@L else true@L then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-0e849abfe7cd"
  op: "run"
  args: ["(if ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-2e9687685def"
  op: "run"
  args: ["(if ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-40783554c977"
  op: "run"
  args: ["if ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-d91c4f9df473"
  op: "run"
  args: ["(if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-d00c951fcf86"
  op: "run"
  args: ["(if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-253bb591cda1"
  op: "run"
  args: ["(if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-539e63497795"
  op: "run"
  args: ["if (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-3a78cfe6b3c2"
  op: "run"
  args: ["(if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-b736314b65ba"
  op: "run"
  args: ["(if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-9ecdb442c614"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) then true@B :: Bool@? else false@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rif-true", "Rderef"]
- id: "run-ee2cb3be2462"
  op: "run"
  args: ["(if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-0bb0f09f4e4d"
  op: "run"
  args: ["(if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-b02662e9360c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-0d41a1fd5206"
  op: "run"
  args: ["(if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-4328ca7ba014"
  op: "run"
  args: ["(if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-ab761b56c121"
  op: "run"
  args: ["(if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-e68e3abd1bd7"
  op: "run"
  args: ["if (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-76c5ebfb7a38"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e2acbd4271b5"
  op: "run"
  args: ["(if true@L && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ace6b52f7fdd"
  op: "run"
  args: ["if (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rgerr"]
- id: "run-3b109b614261"
  op: "run"
  args: ["(if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c76898c59727"
  op: "run"
  args: ["(if (true@A :: Bool@?) || true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-75c82b280813"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if (true@B :: Bool@?) || (r := false@L; true@L) then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rif-true", "Rprot", "Rderef"]
- id: "run-526cc0f4e843"
  op: "run"
  args: ["(if if true@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-f91f6dcd7acf"
  op: "run"
  args: ["(if if true@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-47fa6461c976"
  op: "run"
  args: ["(if if true@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-c3d431c1beb5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if if true@L then true@A :: Bool@? else false@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rassign", "Rderef"]
- id: "run-5fc279067830"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-312c813ab471"
  op: "run"
  args: ["(if let y = true@L in y && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sif", "Rlet", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e28aef7586ff"
  op: "run"
  args: ["if let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Sif", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rif-true"]
- id: "run-7771f71c81bc"
  op: "run"
  args: ["(if let y = true@L in true@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b0ff3ee750c8"
  op: "run"
  args: ["(if let y = true@L in true@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7b5c05a4bee6"
  op: "run"
  args: ["if let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sif", "Rgerr"]
- id: "run-abcbef332bd6"
  op: "run"
  args: ["(if (true@L; true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-06926c99a189"
  op: "run"
  args: ["(if (true@L; true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rlet", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4e8d484787e1"
  op: "run"
  args: ["(if (true@L; true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sif", "Rlet", "Rg", "Rif-true", "Rprot"]
- id: "run-c5fa6edefcac"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if ((r := false@L; true@L); true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-2a83590175a5"
  op: "run"
  args: ["(if ((if true@B :: Bool@? then unit@L else unit@L); true@L) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-c9b71164a873"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if ((if true@B :: Bool@? then unit@L else unit@L); true@L) then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-aebfe361b1fc"
  op: "run"
  args: ["(if !(ref[Bool@?] true@L) && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rref", "Rderef", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e653bb88475a"
  op: "run"
  args: ["(if !(ref[Bool@?] true@L) && (true@B :: Bool@?) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rref", "Rderef", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1a1a5301a895"
  op: "run"
  args: ["if !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?) then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Sif", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rif-true"]
- id: "run-5109571e00ee"
  op: "run"
  args: ["(if !(ref[Bool@B] true@L :: Ref@?(Bool@?)) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sif", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6578491151dc"
  op: "run"
  args: ["(if !(ref[Bool@B] true@L :: Ref@?(Bool@?)) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sif", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ed22552677c2"
  op: "run"
  args: ["(if !(ref[Bool@B] true@L :: Ref@?(Bool@?)) then true@A :: Bool@? else false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sif", "Rref", "Rg", "Rderef", "Rif-true", "Rprot"]
- id: "run-faafcd3e3e69"
  op: "run"
  args: ["if !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rgerr"]
- id: "run-4fb6136c43fb"
  op: "run"
  args: ["(if !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-80817ab883ec"
  op: "run"
  args: ["(if !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-f1816cb6a96d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) then true@A :: Bool@? else false@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-40ce61ba10c1"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0fd8e300eb12"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rif-true", "Rprot"]
- id: "run-03c2ad2eb1f8"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-203dba7b5ec5"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-586430b3fc78"
  op: "run"
  args: ["(if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-fdbe9f4f9694"
  op: "run"
  args: ["if let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c then true@B :: Bool@? else false@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-82e0a5f9271d"
  op: "run"
  args: ["(if ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-6a1a0628e6dc"
  op: "run"
  args: ["if ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L then true@A :: Bool@? else false@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rg", "Rapp", "Rgerr"]
- id: "run-ef3de7e3f3ac"
  op: "run"
  args: ["(if ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-a1f64d819a2f"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (if ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L then true@B :: Bool@? else false@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rif-true", "Rderef"]
- id: "run-8b995fad6786"
  op: "run"
  args: ["(if !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-39120f72a965"
  op: "run"
  args: ["(if !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-d4e44cd3c6af"
  op: "run"
  args: ["(if !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp"]
- id: "run-d68e9a909850"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (if !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L then true@A :: Bool@? else false@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-52c2bc0e76d9"
  op: "run"
  args: ["(let y = true@L :: Bool@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-5c9e85496b28"
  op: "run"
  args: ["(let y = true@L :: Bool@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-d9b0676cfb5e"
  op: "run"
  args: ["let y = true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-294ec9fb4564"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-37e21b4dc779"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-3829c8dfd393"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = if true@B :: Bool@? then (r := false@L; true@L) else false@L in y && (true@A :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-2107559fbe74"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-ff72b2561947"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-eafae095528b"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rop"]
- id: "run-4fbb7dd3dfa5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if false@B :: Bool@? then false@L else true@L in y && (true@A :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-d186f32a9ebc"
  op: "run"
  args: ["(let y = ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-882512001847"
  op: "run"
  args: ["(let y = ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-c976ca04937b"
  op: "run"
  args: ["let y = ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-150c7143b0ab"
  op: "run"
  args: ["(let y = (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-86a064b48ee5"
  op: "run"
  args: ["(let y = (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-de654d4b399d"
  op: "run"
  args: ["let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-fa3c8bbe362d"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-7aae72f5db48"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-6b14ab6406c8"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-966d377cd345"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) in y && (true@A :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rop", "Rderef"]
- id: "run-879c3b758994"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-aaf86afada9c"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-2ed52887725c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-e1c25f8f3776"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-35fe94a8fd9f"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-3eabc741cd95"
  op: "run"
  args: ["let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-7128b1e42032"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-dfc2c2d7854d"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-b00c9f97909e"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet"]
- id: "run-bf9214536c72"
  op: "run"
  args: ["let y = (true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rgerr"]
- id: "run-a44450936315"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-2bcedddead90"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-8c61ca2e5487"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = (true@B :: Bool@?) || (r := false@L; true@L) in y && (true@A :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-797f38115211"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-c511ab18816e"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sx", "Sop", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-cbb131866054"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in y && (true@A :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-3b88dfd20757"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-b85b5e2c3c74"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-b9ee04ecd1c9"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run-c31255b6324c"
  op: "run"
  args: ["let y = let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-64bcd966cb5e"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-829a25e0c782"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-a76777582a9b"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@? in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sx", "Sop", "Rgerr"]
- id: "run-f47533aac05a"
  op: "run"
  args: ["(let y = (true@L; true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-5d5a57ae8bae"
  op: "run"
  args: ["(let y = (true@L; true@A :: Bool@?) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-417e65ed063e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((r := false@L; true@L); true@A :: Bool@?) in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-9f2ba560635b"
  op: "run"
  args: ["(let y = ((if true@A :: Bool@? then unit@L else unit@L); true@L) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-982152e4e8e4"
  op: "run"
  args: ["(let y = ((if true@A :: Bool@? then unit@L else unit@L); true@L) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rop"]
- id: "run-95e2be0316c0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((if true@A :: Bool@? then unit@L else unit@L); true@L) in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-1c23df45c110"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sx", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-c59ec022f9d8"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@B :: Bool@?) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sx", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-abfb86b2d5bf"
  op: "run"
  args: ["let y = !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rlet"]
- id: "run-07150ff83354"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sx", "Sop", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-5de8e48520ca"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sx", "Sop", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-6d729a50cbd6"
  op: "run"
  args: ["let y = !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) in y && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sx", "Sop", "Slet", "Rgerr"]
- id: "run-d4d06f0aa613"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-b6e93a83b365"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rop", "Rgerr"]
- id: "run-12de61903d18"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in y && (true@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sx", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rop"]
- id: "run-50c9af68bb4b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) in y && (true@B :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rop"]
- id: "run-a7877bcd2f1f"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-e4ed19dafb05"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c in y && (true@A :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rop"]
- id: "run-8ffac998d797"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-561ff545c4db"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-d124ac1f512b"
  op: "run"
  args: ["let y = let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rop"]
- id: "run-7a42c2104fac"
  op: "run"
  args: ["(let y = ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-1c7b6518b7f7"
  op: "run"
  args: ["(let y = ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop"]
- id: "run-f5b304689b51"
  op: "run"
  args: ["let y = ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-29ba429a5fec"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-18a5d8289a81"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in y && (true@A :: Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-9a5961d48850"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-cebc3d36b1e5"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rop", "Rgerr"]
- id: "run-8c21d5f5f17e"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L in y && (true@B :: Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Slet", "Sassign", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rop", "Rassign"]
- id: "run-7a2b6cd0deb4"
  op: "run"
  args: ["(let y = true@L :: Bool@B :: Bool@? in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-db43c13b7c4f"
  op: "run"
  args: ["(let y = true@L :: Bool@B :: Bool@? in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-a328bd15d008"
  op: "run"
  args: ["let y = true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@? in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-cf9ccf32e798"
  op: "run"
  args: ["(let y = if true@A :: Bool@? then true@L else false@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-cdc3d6c8ae5e"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = if true@A :: Bool@? then (r := false@L; true@L) else false@L in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-49a777955669"
  op: "run"
  args: ["(let y = if false@A :: Bool@? then false@L else true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rg", "Rif-false", "Rprot", "Rlet", "Rgerr"]
- id: "run-be81437064fa"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if false@B :: Bool@? then false@L else true@L in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-d5b1b98071b2"
  op: "run"
  args: ["(let y = ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-592d23eb3de2"
  op: "run"
  args: ["(let y = ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-e3f8f23c0264"
  op: "run"
  args: ["let y = ((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Slet", "Rg", "Rapp", "Rapperr"]
- id: "run-e151cf20559c"
  op: "run"
  args: ["(let y = (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-5729bd15baf3"
  op: "run"
  args: ["let y = (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-442140c31714"
  op: "run"
  args: ["(let y = ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-24d19eeb6f28"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L) in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rderef"]
- id: "run-c7c595917360"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-48ff582d03fd"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-7c3f60b96768"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L in true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-9501cfa59b5b"
  op: "run"
  args: ["(let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-e684dbe21a4b"
  op: "run"
  args: ["let y = (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rapperr"]
- id: "run-f19baecac6ca"
  op: "run"
  args: ["(let y = true@L && (true@B :: Bool@?) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-d510911ce329"
  op: "run"
  args: ["let y = (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rgerr"]
- id: "run-4b23e766534c"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-1765a3fbc75e"
  op: "run"
  args: ["(let y = (true@A :: Bool@?) || true@L in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Slet", "Rg", "Rop", "Rlet"]
- id: "run-4551ba2af6fd"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let y = (true@B :: Bool@?) || (r := false@L; true@L) in true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-d983403d98ba"
  op: "run"
  args: ["(let y = if true@L then true@B :: Bool@? else false@B :: Bool@? in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Slet", "Rif-true", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-de0eb4e25f63"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = if true@L then true@A :: Bool@? else false@A :: Bool@? in true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Slet", "Sx", "Sassign", "Sderef", "Sseq", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rassign", "Rderef"]
- id: "run-fff574133e05"
  op: "run"
  args: ["(let y = let y = true@L in y && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-36146d5f9414"
  op: "run"
  args: ["let y = let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-8987d5519df0"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-e87df1558491"
  op: "run"
  args: ["(let y = let y = true@L in true@A :: Bool@? in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rlet", "Rg"]
- id: "run-d25405ebfe48"
  op: "run"
  args: ["let y = let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@? in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-f6bcf3811a03"
  op: "run"
  args: ["(let y = (true@L; true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-2cca9c534c67"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((r := false@L; true@L); true@A :: Bool@?) in true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-7c037bfdf130"
  op: "run"
  args: ["(let y = ((if true@A :: Bool@? then unit@L else unit@L); true@L) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-f7315a127d11"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = ((if true@A :: Bool@? then unit@L else unit@L); true@L) in true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Slet", "Sx", "Sassign", "Sderef", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2ea6700f3df1"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-4574bfafb087"
  op: "run"
  args: ["(let y = !(ref[Bool@?] true@L) && (true@A :: Bool@?) in true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rref", "Rderef", "Rg", "Rop", "Rlet"]
- id: "run-590f2618f9a7"
  op: "run"
  args: ["let y = !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rlet"]
- id: "run-371d0b09014d"
  op: "run"
  args: ["(let y = !(ref[Bool@A] true@L :: Ref@?(Bool@?)) in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Slet", "Rref", "Rg", "Rderef", "Rlet", "Rgerr"]
- id: "run-bc9a130cee64"
  op: "run"
  args: ["let y = !(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)) in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Slet", "Rgerr"]
- id: "run-c3e064eed89f"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L) in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rgerr"]
- id: "run-96cabdab897b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = !(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L) in true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-40f12573231a"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-3539113ea1a7"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0137c004a88d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c in true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-e8ab1bf219ec"
  op: "run"
  args: ["(let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-2c25cfc5039e"
  op: "run"
  args: ["let y = let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-7b4dcfc32f70"
  op: "run"
  args: ["(let y = ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-a9136a1b3ccb"
  op: "run"
  args: ["let y = ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-1f491b955b0d"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-ef634193144d"
  op: "run"
  args: ["(let y = ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-c3a17d9ec7aa"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let y = ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L in true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Slet", "Sderef", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-32431a8b0482"
  op: "run"
  args: ["(let y = !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L in true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-ebd5a9c3321c"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let y = !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L in true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Slet", "Sassign", "Sseq", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-4583147a572d"
  op: "run"
  args: ["(true@L :: Bool@B :: Bool@?; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rg", "Rlet", "Rgerr"]
- id: "run-75ace4a0ab4f"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rgerr"]
- id: "run-7c7c764fe0ce"
  op: "run"
  args: ["((if true@A :: Bool@? then true@L else false@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-c21a160f9037"
  op: "run"
  args: ["((if true@A :: Bool@? then true@L else false@L); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-cac4dd02a1d0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((if true@A :: Bool@? then (r := false@L; true@L) else false@L); true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-ad8daca05aa1"
  op: "run"
  args: ["((if false@A :: Bool@? then false@L else true@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rg", "Rif-false", "Rprot", "Rlet", "Rgerr"]
- id: "run-755d46de7c34"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if false@A :: Bool@? then false@L else true@L); true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-63a56795b339"
  op: "run"
  args: ["(((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-3b1a0dd5cd65"
  op: "run"
  args: ["((fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sseq", "Rg", "Rapp", "Rprot", "Rlet"]
- id: "run-5289962b6c3f"
  op: "run"
  args: ["((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet", "Rgerr"]
- id: "run-0712e260547a"
  op: "run"
  args: ["((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rapp", "Rlet"]
- id: "run-5cf45455e190"
  op: "run"
  args: ["(if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-fe5c4a9ff23d"
  op: "run"
  args: ["(((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-2d2666082107"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rderef"]
- id: "run-635d15f55530"
  op: "run"
  args: ["(((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-00422f7500b6"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-d6e66a354d9b"
  op: "run"
  args: ["((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-ec453482cfe8"
  op: "run"
  args: ["((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rprot", "Rlet"]
- id: "run-3f9fc7b55d66"
  op: "run"
  args: ["(fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Sseq", "Rapp", "Rg", "Rapperr"]
- id: "run-ecd00727c9e8"
  op: "run"
  args: ["(true@L && (true@B :: Bool@?); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-fdc2256f14a3"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rgerr"]
- id: "run-7e2fa8e7dcf8"
  op: "run"
  args: ["((true@B :: Bool@?) || true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sseq", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-fc5e089d5337"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((true@B :: Bool@?) || (r := false@L; true@L); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-e33d387f2b57"
  op: "run"
  args: ["((if true@L then true@A :: Bool@? else false@A :: Bool@?); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rif-true", "Rg", "Rprot", "Rlet", "Rgerr"]
- id: "run-a3f245c4680a"
  op: "run"
  args: ["((if true@L then true@A :: Bool@? else false@A :: Bool@?); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sseq", "Rif-true", "Rg", "Rprot", "Rlet"]
- id: "run-977e77c7e302"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@L then true@A :: Bool@? else false@A :: Bool@?); true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rassign", "Rderef"]
- id: "run-dcffd79dcff7"
  op: "run"
  args: ["((let y = true@L in y && (true@A :: Bool@?)); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sseq", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-621c23e105df"
  op: "run"
  args: ["(let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)); true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Sseq", "Rapp", "Rg", "Rprot", "Rlet", "Rop"]
- id: "run-7039cebb44d2"
  op: "run"
  args: ["((let y = true@L in true@B :: Bool@?); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sseq", "Rlet", "Rg", "Rgerr"]
- id: "run-fd957fc78288"
  op: "run"
  args: ["(let y = true@H :: Bool@? :: Bool@L in true@B :: Bool@?); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sseq", "Rgerr"]
- id: "run-8a46c423c092"
  op: "run"
  args: ["((true@L; true@A :: Bool@?); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rlet", "Rg", "Rgerr"]
- id: "run-381a9f9fa004"
  op: "run"
  args: ["((true@L; true@A :: Bool@?); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Rlet", "Rg"]
- id: "run-f37c97a6e567"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (((r := false@L; true@L); true@B :: Bool@?); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-d711e02091cd"
  op: "run"
  args: ["(((if true@A :: Bool@? then unit@L else unit@L); true@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-f050b6e0baa5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (((if true@A :: Bool@? then unit@L else unit@L); true@L); true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d388f09405c1"
  op: "run"
  args: ["(!(ref[Bool@?] true@L) && (true@A :: Bool@?); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Sseq", "Rref", "Rderef", "Rg", "Rop", "Rlet", "Rgerr"]
- id: "run-335c7847e9de"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Sseq", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rlet"]
- id: "run-43f2f67e3542"
  op: "run"
  args: ["(!(ref[Bool@A] true@L :: Ref@?(Bool@?)); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sseq", "Rref", "Rg", "Rderef", "Rlet", "Rgerr"]
- id: "run-493e48bb2915"
  op: "run"
  args: ["(!(ref[Bool@A] true@L :: Ref@?(Bool@?)); true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sseq", "Rref", "Rg", "Rderef", "Rlet"]
- id: "run-07b0b34b57fb"
  op: "run"
  args: ["!(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)); true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sseq", "Rgerr"]
- id: "run-154e4586e88d"
  op: "run"
  args: ["(!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rlet", "Rgerr"]
- id: "run-be59cbfa730a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (!(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L); true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-50c8870031d0"
  op: "run"
  args: ["((let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-be05016520df"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c); true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-90abf30d5aff"
  op: "run"
  args: ["((let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c); true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-36070e5c4480"
  op: "run"
  args: ["((let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c); true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-afd3d88e4ce4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c); true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-0f9371350f49"
  op: "run"
  args: ["(((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-f88a9b9aa31b"
  op: "run"
  args: ["((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sseq", "Rg", "Rapp", "Rgerr"]
- id: "run-11c372a71d3a"
  op: "run"
  args: ["(((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sseq", "Rg", "Rapp", "Rprot", "Rlet", "Rgerr"]
- id: "run-23b760fd8cd6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-5f92c0f155e7"
  op: "run"
  args: ["(!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet", "Rgerr"]
- id: "run-a6002892bd07"
  op: "run"
  args: ["(!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rlet"]
- id: "run-5056716a6cfb"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-a52a2a76f9dd"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-3b06534cc14a"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-69779c5ed531"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); if true@B :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-f781fc0d6577"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((if true@A :: Bool@? then unit@L else unit@L); if true@B :: Bool@? then (r := false@L; true@L) else false@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-dda180576dd8"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); if false@B :: Bool@? then false@L else true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rif-false", "Rgerr"]
- id: "run-d35721d770bd"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); if false@B :: Bool@? then false@L else true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rif-false"]
- id: "run-ed22f7665bb3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); if false@B :: Bool@? then false@L else true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-9626a8a755c7"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-bf912cc5beae"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); ((fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-988e52089eb1"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-85a1db64d2d3"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-d9e5691d7be1"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-a85b7fd68418"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-97a6630b2d17"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-35c8dd581fa2"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-c78353dc9ab5"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-5a78820705ee"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sapp", "Sfun", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-aa9dd5336968"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sapp", "Sfun", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-3e796e03af90"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); true@L && (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-74bb0b6dbec9"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); true@L && (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop"]
- id: "run-f2c8ad4ec1c7"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-9cdfa1cad748"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); (true@A :: Bool@?) || true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-fc247f6edabb"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if true@A :: Bool@? then unit@L else unit@L); (true@B :: Bool@?) || (r := false@L; true@L)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rop", "Rderef"]
- id: "run-4e4e72141f9d"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-1a68b61b5d40"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); if true@L then true@B :: Bool@? else false@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d94989bffe03"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); let y = true@L in y && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sop", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-7cfabf1b8382"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); let y = true@L in y && (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sop", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rop"]
- id: "run-8c147be255d8"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rop"]
- id: "run-986abccb657c"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); let y = true@L in true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-ff3d232f8d97"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Slet", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-8fbac17e995c"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); true@L; true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-6b23829bda75"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if true@B :: Bool@? then unit@L else unit@L); (r := false@L; true@L); true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2b3a7fe0da9b"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); (if true@B :: Bool@? then unit@L else unit@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet"]
- id: "run-1987d906fb55"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); (if true@B :: Bool@? then unit@L else unit@L); true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sx", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d1f970da1183"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); !(ref[Bool@?] true@L) && (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-04f1b19ed4f1"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); !(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rref", "Rderef", "Rop"]
- id: "run-555ff1a7f103"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); !(ref[Bool@A] true@L :: Ref@?(Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-f5bd10df764a"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rgerr"]
- id: "run-ff1d3c5da747"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-32ab7351d77c"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sderef", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef"]
- id: "run-2e0eb2f36c82"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in ((if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-db79109a53f1"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rassign", "Rderef"]
- id: "run-ecd8f80ee33a"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-36f5f6ad44fa"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rassign", "Rderef", "Rgerr"]
- id: "run-8af5340096f9"
  op: "run"
  args: ["(if true@A :: Bool@? then unit@L else unit@L); let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rapp", "Rassign", "Rderef"]
- id: "run-881c5d7995c6"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-7672ed6d9074"
  op: "run"
  args: ["(if true@B :: Bool@? then unit@L else unit@L); ((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp", "Rgerr"]
- id: "run-60a95dd96857"
  op: "run"
  args: ["((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rapp"]
- id: "run-48af2dd88832"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in ((if true@A :: Bool@? then unit@L else unit@L); ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-47501478a0e7"
  op: "run"
  args: ["((if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sfun", "Sref", "Sx", "Sderef", "Sapp", "Sseq", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rapp", "Rgerr"]
- id: "run-4a8c85753d25"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in ((if true@B :: Bool@? then unit@L else unit@L); !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sfun", "Sx", "Sderef", "Sapp", "Sseq", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-d4ae4311d566"
  op: "run"
  args: ["!(ref[Bool@?] (true@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-6e9e1c77f6b0"
  op: "run"
  args: ["!(ref[Bool@?] (true@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-cba00ddeb4f0"
  op: "run"
  args: ["!(ref[Bool@?] (true@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rref", "Rderef", "Rop"]
- id: "run-b91bd20d2d81"
  op: "run"
  args: ["!(ref[Bool@?] (true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rgerr"]
- id: "run-0d367e9e51ad"
  op: "run"
  args: ["!(ref[Bool@?] (if true@B :: Bool@? then true@L else false@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-d6bc6075f433"
  op: "run"
  args: ["!(ref[Bool@?] (if true@B :: Bool@? then true@L else false@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-4eec11c93fa6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] (if true@B :: Bool@? then (r := false@L; true@L) else false@L)) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-1ee90a94e81f"
  op: "run"
  args: ["!(ref[Bool@?] (if false@A :: Bool@? then false@L else true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-false", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-bd94169c3491"
  op: "run"
  args: ["!(ref[Bool@?] (if false@A :: Bool@? then false@L else true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rg", "Rif-false", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-8e67109659c2"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (if false@B :: Bool@? then false@L else true@L)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-8502e4c19452"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-af1b3fc79ab5"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-d9d75214007d"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-968ca853aaf9"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rapperr"]
- id: "run-927e8918cccd"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9b276b5c5380"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-b14c1d591e61"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-ef1c25f81d8d"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-5c7e36b80c2f"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-66877b9a0ada"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L))) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rderef", "Rop"]
- id: "run-3d6b23b94737"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-ef7f6671ac2f"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-427cace87c93"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-d640d9e07ce1"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-04fc893507af"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-dc5842ace787"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L))) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-5cdb3b5c4174"
  op: "run"
  args: ["!(ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L))) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rapperr"]
- id: "run-bc565fab58f1"
  op: "run"
  args: ["!(ref[Bool@?] (true@L && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-3f137f675c4d"
  op: "run"
  args: ["!(ref[Bool@?] (true@L && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-562517a8eb2d"
  op: "run"
  args: ["!(ref[Bool@?] ((true@H :: Bool@? :: Bool@L) && (true@B :: Bool@?))) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rgerr"]
- id: "run-54f9acd929dc"
  op: "run"
  args: ["!(ref[Bool@?] ((true@A :: Bool@?) || true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-6a69b4f9aa91"
  op: "run"
  args: ["!(ref[Bool@?] ((true@A :: Bool@?) || true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-e3661538ce38"
  op: "run"
  args: ["!(ref[Bool@?] ((true@A :: Bool@?) || true@L)) && (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rref", "Rderef"]
- id: "run-164594a9588c"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@?] ((true@A :: Bool@?) || (r := false@L; true@L))) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-1288d6b35df5"
  op: "run"
  args: ["!(ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rif-true", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-40a5b73f031c"
  op: "run"
  args: ["!(ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Sop", "Rif-true", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-6059cdda0b53"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sop", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-164ff86c5b70"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-62c4edec5b30"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rref", "Rderef", "Rgerr"]
- id: "run-5187b449a8e1"
  op: "run"
  args: ["!(ref[Bool@?] (let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?))) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rref", "Rderef"]
- id: "run-fd964fc0a4f9"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-9187db551c05"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-41a5cf9b5d46"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@L in true@B :: Bool@?)) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop"]
- id: "run-a95e19a74c60"
  op: "run"
  args: ["!(ref[Bool@?] (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Sop", "Rgerr"]
- id: "run-9631f83387c7"
  op: "run"
  args: ["!(ref[Bool@?] (true@L; true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-f2565eb58d45"
  op: "run"
  args: ["!(ref[Bool@?] (true@L; true@A :: Bool@?)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Sop", "Rlet", "Rg", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-fd3b19109d56"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] ((r := false@L; true@L); true@B :: Bool@?)) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-4b72f18b9fbd"
  op: "run"
  args: ["!(ref[Bool@?] ((if true@B :: Bool@? then unit@L else unit@L); true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Sop", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-c5dddf21d79d"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] ((if true@B :: Bool@? then unit@L else unit@L); true@L)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sderef", "Sop", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-dc8b9de27418"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-45dc94fe1468"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-7d7944d8e324"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] true@L) && (true@B :: Bool@?))) && (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop"]
- id: "run-c90e59cb9933"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?))) && (true@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-0eb54e1e5855"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@A] true@L :: Ref@?(Bool@?)))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-94262609d5f8"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@A] true@L :: Ref@?(Bool@?)))) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Sop", "Rref", "Rg", "Rderef", "Rop", "Rgerr"]
- id: "run-fed1a121a025"
  op: "run"
  args: ["!(ref[Bool@?] (!(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)))) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Rgerr"]
- id: "run-e232539c5d44"
  op: "run"
  args: ["!(ref[Bool@?] (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-1029b4ebdf5b"
  op: "run"
  args: ["!(ref[Bool@?] (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L))) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rop", "Rgerr"]
- id: "run-115627bbe771"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L))) && (true@A :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-4b115e6e7ec2"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-d297449c6582"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-b69bd007852e"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rop"]
- id: "run-638f81d80456"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-87b0c52d97d5"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-38dc149b597a"
  op: "run"
  args: ["!(ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Sop", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rop"]
- id: "run-4b7b5697d5a0"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-bb1f91ecb02d"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [A] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-a241d992400b"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-8ece5c8200cf"
  op: "run"
  args: ["!(ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Sop", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-86d5453fa5e9"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@?] (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L)) && (true@B :: Bool@?); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rop"]
- id: "run-efce5e6f0fd3"
  op: "run"
  args: ["!(ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L)) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-cd3ee488c146"
  op: "run"
  args: ["!(ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L)) && (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rop", "Rgerr"]
- id: "run-1bca89d51050"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L)) && (true@A :: Bool@?); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sop", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rop", "Rassign"]
- id: "run-a5bb4233a6ae"
  op: "run"
  args: ["!(ref[Bool@B] (true@L :: Bool@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rg", "Rgerr"]
- id: "run-f5d6fb90c10d"
  op: "run"
  args: ["!(ref[Bool@A] (true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rgerr"]
- id: "run-f3f1dd5885d4"
  op: "run"
  args: ["!(ref[Bool@B] (if true@A :: Bool@? then true@L else false@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-53f2b1385483"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@A] (if true@B :: Bool@? then (r := false@L; true@L) else false@L) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-2e91fe01f459"
  op: "run"
  args: ["!(ref[Bool@B] (if false@A :: Bool@? then false@L else true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f73fb4b5b22b"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (if false@B :: Bool@? then false@L else true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f25b41732b74"
  op: "run"
  args: ["!(ref[Bool@B] (((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-152d9786f317"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@B [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sref", "Sderef", "Rg", "Rapp", "Rapperr"]
- id: "run-cdcac0a2a412"
  op: "run"
  args: ["!(ref[Bool@A] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-f460d69b69d4"
  op: "run"
  args: ["!(ref[Bool@A] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-8fc8b8e3112d"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-723627705ca0"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@A] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rgerr"]
- id: "run-d452cf6c8650"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-72490a76e0f0"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sfun", "Sasc", "Sapp", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eb04464ae183"
  op: "run"
  args: ["!(ref[Bool@B] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sasc", "Sderef", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-acbcc6aa0d9a"
  op: "run"
  args: ["!(ref[Bool@B] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sb", "Sapp", "Sfun", "Sref", "Sasc", "Sderef", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-61c4d96052db"
  op: "run"
  args: ["!(ref[Bool@B] (true@L && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rgerr"]
- id: "run-bea690e3c282"
  op: "run"
  args: ["!(ref[Bool@B] ((true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rgerr"]
- id: "run-c206a8dc2530"
  op: "run"
  args: ["!(ref[Bool@B] ((true@A :: Bool@?) || true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sderef", "Rg", "Rop", "Rgerr"]
- id: "run-32a4cb34257b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@A] ((true@B :: Bool@?) || (r := false@L; true@L)) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rgerr"]
- id: "run-6f78de962541"
  op: "run"
  args: ["!(ref[Bool@A] (if true@L then true@B :: Bool@? else false@B :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-28a8f99115eb"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@B] (if true@L then true@A :: Bool@? else false@A :: Bool@?) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-41ced47b9aac"
  op: "run"
  args: ["!(ref[Bool@A] (let y = true@L in y && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sx", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rlet", "Rg", "Rop", "Rgerr"]
- id: "run-46651d17018d"
  op: "run"
  args: ["!(ref[Bool@B] (let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Slet", "Sref", "Sderef", "Rapp", "Rg", "Rprot", "Rlet", "Rop", "Rgerr"]
- id: "run-6c1e6ee47b5a"
  op: "run"
  args: ["!(ref[Bool@B] (let y = true@L in true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Rlet", "Rgerr"]
- id: "run-f314068b9856"
  op: "run"
  args: ["!(ref[Bool@B] (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sderef", "Rgerr"]
- id: "run-d459a6743b6a"
  op: "run"
  args: ["!(ref[Bool@B] (true@L; true@A :: Bool@?) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sderef", "Rlet", "Rgerr"]
- id: "run-a1d6bd079958"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@A] ((r := false@L; true@L); true@B :: Bool@?) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rgerr"]
- id: "run-501164d97758"
  op: "run"
  args: ["!(ref[Bool@A] ((if true@B :: Bool@? then unit@L else unit@L); true@L) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-0f0309995129"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@B] ((if true@A :: Bool@? then unit@L else unit@L); true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sderef", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-188ca9f244ed"
  op: "run"
  args: ["!(ref[Bool@A] (!(ref[Bool@?] true@L) && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sderef", "Sasc", "Sop", "Rref", "Rderef", "Rg", "Rop", "Rgerr"]
- id: "run-c2a0cf9d8c7c"
  op: "run"
  args: ["!(ref[Bool@A] (!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@B :: Bool@?)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sx", "Sfun", "Sb", "Sapp", "Sref", "Sderef", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rref", "Rderef", "Rop", "Rgerr"]
- id: "run-3db4adac1e70"
  op: "run"
  args: ["!(ref[Bool@A] (!(ref[Bool@B] true@L :: Ref@?(Bool@?))) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sderef", "Rref", "Rg", "Rderef", "Rgerr"]
- id: "run-0fb5cee4b788"
  op: "run"
  args: ["!(ref[Bool@B] (!(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Rgerr"]
- id: "run-41d07e517bb7"
  op: "run"
  args: ["!(ref[Bool@B] (!(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-1555f6ece0bf"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(ref[Bool@A] (!(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-37b1b0aa8311"
  op: "run"
  args: ["!(ref[Bool@A] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-32107fea40e4"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@A] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-a8f722f23c07"
  op: "run"
  args: ["!(ref[Bool@B] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-ca1d0ceaa3d5"
  op: "run"
  args: ["!(ref[Bool@B] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [B] (u : Bool@?) => u) true@L; !c) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-d6cb44bb6652"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [B] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-f601c531500c"
  op: "run"
  args: ["!(ref[Bool@A] (((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rgerr"]
- id: "run-a22ec275f856"
  op: "run"
  args: ["!(ref[Bool@B] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sfun", "Sasc", "Sapp", "Sref", "Sderef", "Rg", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-8d39af1ca95a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(ref[Bool@B] (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) :: Ref@?(Bool@?)); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-a35eb550f121"
  op: "run"
  args: ["!(ref[Bool@B] (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Ref@?(Bool@?))"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-f5652c25a395"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(ref[Bool@B] (!(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) :: Ref@?(Bool@?)); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-4b3115e7ea35"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L :: Bool@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-2d13dbfb7365"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L :: Bool@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-8c14f63b9ebb"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-31bd98758b82"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (if true@A :: Bool@? then true@L else false@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-9ac25bbef580"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (if true@A :: Bool@? then true@L else false@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-91b9b544a044"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] (if true@B :: Bool@? then (r := false@L; true@L) else false@L) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-bbe1ca1d88ce"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rif-false", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-3b4d15e93241"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rif-false", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-217bcc5c3ac7"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if false@B :: Bool@? then false@L else true@L) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rif-false", "Rprot", "Rref", "Rderef"]
- id: "run-43e0fd622071"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] (if false@A :: Bool@? then false@L else true@L) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-8184bc41eb46"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-356f5b6aad20"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@B [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-19d9901e1828"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rapperr"]
- id: "run-e060733a5106"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-5715c1aa6277"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rref", "Rderef", "Rgerr"]
- id: "run-f5d1f87e534b"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-c0f7f012368d"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-e3467c0b73b4"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-945171a5e774"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef"]
- id: "run-2f1049d5a936"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L)) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-1c5f3b81e64d"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-38242c7853ef"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-7c4f31ac5a74"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@A :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sapp", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rderef", "Rassign"]
- id: "run-e65d8f20866c"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-30391ac7cb1b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => true@L)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-5a01b931c176"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapp", "Rapperr"]
- id: "run-575575528fa1"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-51d11e96058b"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-1fcb95f6d6b4"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef"]
- id: "run-bff01f9560ac"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] ((true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-9b24c9ff6332"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((true@B :: Bool@?) || true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-ee87ed57abfb"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((true@B :: Bool@?) || true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sop", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-bff789babcd6"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] ((true@B :: Bool@?) || (r := false@L; true@L)) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rop", "Rprot", "Rderef"]
- id: "run-11e57184ad7c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-cacf771ab21c"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sif", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rref", "Rderef", "Rgerr"]
- id: "run-152a2e8f5794"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@?] (if true@L then true@B :: Bool@? else false@B :: Bool@?) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sif", "Sderef", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-54fdd0ed3972"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-d1bc5aab402a"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rop", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-8042a7da6d69"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rop", "Rref", "Rprot", "Rderef"]
- id: "run-c735450b29da"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let y = (fun@L [B] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-62fdf9002245"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let y = true@L in true@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-c12bb9dd70b4"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let y = true@L in true@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-7c60b42afd49"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Slet", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rgerr"]
- id: "run-58136cc9dbcb"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L; true@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-137a428aa791"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (true@L; true@A :: Bool@?) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sseq", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rlet", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-a9f0e6980eaf"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] ((r := false@L; true@L); true@A :: Bool@?) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-84e53c6750d6"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((if true@B :: Bool@? then unit@L else unit@L); true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef", "Rgerr"]
- id: "run-6efcaa0d350e"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] ((if true@B :: Bool@? then unit@L else unit@L); true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sunit", "Sif", "Sseq", "Sref", "Sderef", "Rg", "Rif-true", "Rprot", "Rlet", "Rref", "Rderef"]
- id: "run-2d552ca2e101"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@B :: Bool@? then ref[Bool@?] ((if true@A :: Bool@? then unit@L else unit@L); true@L) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sunit", "Sif", "Sseq", "Sderef", "Sx", "Sassign", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rassign"]
- id: "run-a41751d81243"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-49a4f6947975"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] true@L) && (true@A :: Bool@?)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rop", "Rprot", "Rgerr"]
- id: "run-fb036c7f7ef8"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@?] ((fun@L [B] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?)) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sref", "Sderef", "Sop", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rref", "Rderef", "Rop"]
- id: "run-25c82fd944bb"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(ref[Bool@B] true@L :: Ref@?(Bool@?))) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rreferr"]
- id: "run-b863e2d20967"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (!(ref[Bool@A] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?))) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-41abc2e83691"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-0c9e1fe66022"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-8a1a6f1561dc"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L)) else ref[Bool@?] false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-93c9b8f79abc"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L)) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rupgrade"]
- id: "run-aa0c1d90322b"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rg", "Rif-true", "Rref", "Rlet", "Rassign", "Rderef", "Rprot", "Rgerr"]
- id: "run-62cfaabae691"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L; !c) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Sif", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rderef", "Rprot"]
- id: "run-44d40c5f7eb3"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-6e6bbd3b12aa"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L; !c) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-f41691a68d3d"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rlet", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-c5d868f75a90"
  op: "run"
  args: ["!(if true@B :: Bool@? then ref[Bool@?] (((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-3946434086c1"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-0b16702c63d6"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sapp", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rapperr"]
- id: "run-2d51deddb305"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in !(if true@B :: Bool@? then ref[Bool@?] (((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L) else ref[Bool@?] false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapperr"]
- id: "run-caadbf26b395"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@?] false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-9e9f5a31070f"
  op: "run"
  args: ["!(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@?] false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sif", "Sderef", "Sapp", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rapp", "Rgerr"]
- id: "run-d2bc1cbbfc19"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in !(if true@A :: Bool@? then ref[Bool@?] (!(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L) else ref[Bool@?] false@L); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sfun", "Sx", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-84ba309b6b2b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L :: Bool@A :: Bool@?; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-f9607158582a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := true@L :: Bool@A :: Bool@?; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b567f4771f29"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := true@H :: Bool@? :: Bool@L :: Bool@A :: Bool@?; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-a48181bc68e1"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@B :: Bool@? then true@L else false@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-47e6cbaf4798"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in c := (if true@A :: Bool@? then (r := false@L; true@L) else false@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-c5be2e8beade"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (if false@A :: Bool@? then false@L else true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-33d97e49f8d9"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := (if false@B :: Bool@? then false@L else true@L); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-2dc8b6330f06"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-66fcf15b0c3a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-74c1ace1315c"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@A [?] (u : Bool@?) => (fun@L [A] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-68b1abd80572"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (if true@A :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-f40915ad4101"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-aaf2422e06a9"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-5321114e7bb4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rapp", "Rprot", "Rderef"]
- id: "run-eb79eb963300"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-04bf375eea8b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-78edc70e7e41"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-c8e504fbe033"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-4ee3e3ae3a59"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rapperr"]
- id: "run-bacab9e14013"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L && (true@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-0eabfc931a41"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-3590fb4e3115"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@B :: Bool@?) || true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-0d965a742a93"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@B :: Bool@?) || true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef"]
- id: "run-4a861b383c54"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@B :: Bool@?) || (r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-8cd8795c333b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (if true@L then true@A :: Bool@? else false@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-4f1a7b1a11eb"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := (if true@L then true@B :: Bool@? else false@B :: Bool@?); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-adfcc080e9ea"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let y = true@L in y && (true@A :: Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-73d96add3ab5"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := (let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@B :: Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rop", "Rassign", "Rderef"]
- id: "run-04b2488a170b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let y = true@L in true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-0d52f76a7e76"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let y = true@L in true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-07fe059c8b85"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-88f15592f108"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (true@L; true@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-fb1ea62d0d8b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((r := false@L; true@L); true@B :: Bool@?); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-fd7f1e30221f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := ((if true@B :: Bool@? then unit@L else unit@L); true@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sunit", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-3668e63ffb37"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in c := ((if true@B :: Bool@? then unit@L else unit@L); true@L); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sunit", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-4927c5d8c60f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-54eadbf062bb"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-384c60eb7d0e"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rderef", "Rop", "Rassign"]
- id: "run-ac4a1d5b31b4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := !(ref[Bool@A] true@L :: Ref@?(Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-64855896b328"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := !(ref[Bool@B] (true@H :: Bool@? :: Bool@L) :: Ref@?(Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-f193827cf5e5"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := !(if true@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-ca894174b72b"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in c := !(if true@A :: Bool@? then ref[Bool@?] (r := false@L; true@L) else ref[Bool@?] false@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-24cac9315671"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b18edd1ffb8a"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := (let c = ref[Bool@?] (true@A :: Bool@?) in c := true@L; !c); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef"]
- id: "run-ff022c845e5f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L; !c); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-b907feedb69e"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (fun@L [A] (u : Bool@?) => u) true@L; !c); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-d07fa5bf0e81"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [A] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-037d325a6f42"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in c := ((fun@L [B] (u : Bool@?) => true@H :: Bool@? :: Bool@L) :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rgerr"]
- id: "run-e5c479e8ff0c"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-afea4e60ebc8"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in c := ((fun@L [?] (u : Bool@?) => r := false@L; true@L) :: Bool@? -[A]->@? Bool@? :: Bool@? -[?]->@? Bool@?) true@L; !c); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sfun", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-1cc8c3845131"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in c := !(if true@B :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign", "Rgerr"]
- id: "run-b801203654b3"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in c := !(if true@A :: Bool@? then ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => true@L) else ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (u : Bool@?) => u)) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sfun", "Sif", "Sderef", "Sapp", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rderef", "Rapp", "Rassign"]
- id: "run-dbe2c5f93ed3"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L :: Bool@B :: Bool@?; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-f9795cef888a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@L :: Bool@B :: Bool@?; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-ab178ccbd8df"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := true@H :: Bool@? :: Bool@L :: Bool@B :: Bool@?; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ce3ef69801cf"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then true@L else false@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-3c67eb9c5a1e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then true@L else false@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-e4ce65f0e735"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then true@L else false@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-2e1179975db4"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then (r := false@L; true@L) else false@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-d4c1d475ca18"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if false@A :: Bool@? then false@L else true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-b03367ecf903"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if false@A :: Bool@? then false@L else true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef", "Rgerr"]
- id: "run-8708df8968ff"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if false@A :: Bool@? then false@L else true@L); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-95715872d383"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-4a41aa7a7936"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@A [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-6df06a9643ee"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@A [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L) :: Bool@? -[?]->@? Bool@?) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rapperr"]
- id: "run-add77e94be17"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-856732f5ad00"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-9ef62e39dd8d"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@L else fun@L [?] (u : Bool@?) => u) true@L; !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-56ba1d2ba596"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@B :: Bool@? then fun@L [?] (u : Bool@?) => true@H :: Bool@? :: Bool@L else fun@L [?] (u : Bool@?) => u) true@L; !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-99d345efba3b"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-c29650163b7c"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (y : Bool@B) => y) :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-4a4ee696bc4d"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((fun@L [?] (y : Bool@A) => y) :: Bool@? -[?]->@? Bool@?) (r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sassign", "Sseq", "Sapp", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rapp", "Rderef"]
- id: "run-1dc1685a9709"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-a0d39f71260e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-ff0d90c59571"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((fun@L [?] (u : Bool@?) => true@L) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@?) true@L; !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-4ffc4f44465e"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-c14c2432fc87"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef", "Rgerr"]
- id: "run-97c94cd37df4"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => true@L); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-e22f6ab187b2"
  op: "run"
  args: ["let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (fun@L [?] (k : Bool@? -[?]->@? Bool@?) => k true@L) (fun@B [?] (u : Bool@?) => (fun@L [B] (u : Bool@?) => u) true@L); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sapp", "Sfun", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-cdee8f6d77a2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L && (true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-fa9859b47643"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := true@L && (true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-9522e5d247d5"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@H :: Bool@? :: Bool@L) && (true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-39fcaeeb74b8"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || true@L; !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-518642ae3e89"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || true@L; !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-e16e9dabdd4a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (true@A :: Bool@?) || (r := false@L; true@L); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rop", "Rderef"]
- id: "run-00cbccf958ed"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@L then true@A :: Bool@? else false@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-130e6d85daf2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@L then true@A :: Bool@? else false@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-0c72d2d27ab2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (if true@L then true@A :: Bool@? else false@A :: Bool@?); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-3a2650d2b868"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (if true@L then true@B :: Bool@? else false@B :: Bool@?); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-15bcf9a0f124"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (let y = true@L in y && (true@B :: Bool@?)); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-0d44670c928c"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (let y = true@L in y && (true@B :: Bool@?)); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rop", "Rassign", "Rderef", "Rgerr"]
- id: "run-834f56dfaa1c"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = (fun@L [A] (u : Bool@?) => u) true@L in y && (true@A :: Bool@?)); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sop", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rop", "Rassign", "Rderef"]
- id: "run-edcd7d75316f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-9745ba797b0a"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@L in true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-01a6e0bd429f"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := (let y = true@H :: Bool@? :: Bool@L in true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Slet", "Sassign", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-def4853b3856"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@L; true@B :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-2ebe8af67d13"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@L; true@B :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-4e12e307dc0f"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := (true@L; true@B :: Bool@?); !c) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-b7bf62415eba"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((r := false@L; true@L); true@B :: Bool@?); !c); !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-bab0ec1c27ac"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := ((if true@A :: Bool@? then unit@L else unit@L); true@L); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sunit", "Sseq", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-d13f490b5129"
  op: "run"
  args: ["let r = ref[Bool@?] true@L in (let c = ref[Bool@?] (true@A :: Bool@?) in (if true@A :: Bool@? then c else c) := ((if true@B :: Bool@? then unit@L else unit@L); true@L); !c); r := false@L; !r"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["frames", "Sb", "Sref", "Sasc", "Sx", "Sif", "Sunit", "Sseq", "Sassign", "Sderef", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-9cafdf146cf0"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-d793571d0ca2"
  op: "run"
  args: ["(let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@?] true@L) && (true@A :: Bool@?); !c) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-64c4373ec692"
  op: "run"
  args: ["let c = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then c else c) := !(ref[Bool@?] ((fun@L [A] (u : Bool@?) => u) true@L)) && (true@A :: Bool@?); !c"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["frames", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sfun", "Sapp", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rderef", "Rop", "Rassign"]
