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
- id: "run-f41bf2fbd557"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := true@? :: Bool@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-a420118c7269"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r in s := true@? :: Bool@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-0ccef639dc08"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let s = r in s := true@L :: Bool@L :: Bool@?; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-8d0d88e380d5"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := false@L :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-9913444e14a3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := false@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-b6225296bc9c"
  op: "run"
  args: ["let r = ref[Bool@?] (false@B :: Bool@?) in let s = r :: Ref@?(Bool@B) in s := true@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rgerr"]
- id: "run-e0935f898750"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-28a7c4aa999f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-71be63b76873"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let s = r :: Ref@?(Bool@L) :: Ref@?(Bool@?) in let x = !s in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-c7c081fb93dd"
  op: "run"
  args: ["(let r = ref[Bool@A] (true@? :: Bool@L :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-c90553ea236b"
  op: "run"
  args: ["(let r = ref[Bool@A] (true@? :: Bool@L :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-e34643c05650"
  op: "run"
  args: ["let r = ref[Bool@B] (true@L :: Bool@?) :: Ref@?(Bool@?) in r := false@L :: Bool@H :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassignerr"]
- id: "run-b079956b2495"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let x = !r in r := true@B :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-fe44ed52b3b2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let x = !r in r := true@B :: Bool@?; x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-ff951dec327f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let x = !r in r := false@L :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-2551d30d3803"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let x = !r in r := false@L :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-1e63a3861083"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let x = !r :: Bool@B in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef"]
- id: "run-ecde8ef8eba3"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in let x = !r :: Bool@B in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-2e6cc8a05e45"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in let x = !r :: Bool@A in !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-e00e706e3b92"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let r = ref[Bool@?] x in r := true@A :: Bool@?; x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-a65a8f77fdbe"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let r = ref[Bool@?] x in r := true@A :: Bool@?; x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-4b02fb54e826"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let r = ref[Bool@?] x in r := false@B :: Bool@?; x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sref", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-84bed6412f92"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@A :: Bool@?; !s) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-c058fbd213e4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@A :: Bool@?; !s) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-d4a40689220f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@? :: Bool@L :: Bool@?; !s) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-1de8d0ed88c0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in let s = ref[Bool@?] (!r) in r := true@? :: Bool@L :: Bool@?; !s) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-19d86919692c"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@B :: Bool@?) in let s = new (false@B :: Bool@?) in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-3a9e09e48631"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@L :: Bool@B :: Bool@?) in let s = new (false@B :: Bool@?) in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-976f838d78de"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@B :: Bool@?) in let s = new (false@L :: Bool@?) in !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef"]
- id: "run-3c7ac9cb721e"
  op: "run"
  args: ["(let new = fun@L [?] (x : Bool@?) => ref[Bool@?] x in let r = new (true@B :: Bool@?) in let s = new (false@L :: Bool@?) in !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sasc", "Sapp", "Sderef", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-7fc97ac4549a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@? :: Bool@H :: Bool@?; get unit@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-6414d6948a38"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@? :: Bool@H :: Bool@?; get unit@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign", "Rgerr"]
- id: "run-57b3b7c4a2b9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let get = fun@L [?] (u : Unit@?) => !r in get unit@L; r := false@? :: Bool@L :: Bool@?; get unit@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sfun", "Sunit", "Sapp", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rderef", "Rprot", "Rassign"]
- id: "run-c8badb0e7f9a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@?); set (false@L :: Bool@B :: Bool@?); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-eac70d5e9ea7"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@?); set (false@L :: Bool@B :: Bool@?); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-96067e520b33"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@B :: Bool@?); set (true@A :: Bool@?); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-92dd79d2ef57"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set (true@L :: Bool@B :: Bool@?); set (true@A :: Bool@?); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-4079d3afbae2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@A :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@H :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-2e2d79f7a7cc"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in let set = fun@L [?] (x : Bool@?) => r := x in set true@L; r := true@L :: Bool@?; set true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-ef98ee28b149"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let unused = r := true@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-50f746d8139b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let unused = r := false@L :: Bool@? in !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-067fb658b29e"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let x = (r := !r ==> (true@L :: Bool@?); true@L) in x && x && !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-716ecf34d767"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let x = (r := !r ==> (true@L :: Bool@?); true@L) in x && x && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-8d2534d52181"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign"]
- id: "run-23d40cb7282c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in let x = (r := !r ==> (false@L :: Bool@?); true@L) in x && x && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rop", "Rassign", "Rgerr"]
- id: "run-6f9440a508c4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := false@B :: Bool@?; true@L) && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-accd78b23960"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (r := false@B :: Bool@?; true@L) && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-a4fa9fd5a847"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in (r := false@B :: Bool@?; true@L) && !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop"]
- id: "run-793115bd8ec4"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in (r := false@B :: Bool@?; true@L) && !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rop", "Rgerr"]
- id: "run-05ed6e582532"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in !r ==> (r := true@L :: Bool@L :: Bool@?; false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-672c408171b2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in !r ==> (r := true@? :: Bool@H :: Bool@?; false@L)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop"]
- id: "run-c5a73970c191"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in !r ==> (r := true@? :: Bool@H :: Bool@?; false@L)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Sop", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rop", "Rgerr"]
- id: "run-508a31942f06"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in false@L && (r := true@? :: Bool@A :: Bool@?; true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-5c04ef51b7d9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in false@L && (r := true@? :: Bool@A :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-257fed3f42b0"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in false@L && (r := true@? :: Bool@A :: Bool@?; true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef"]
- id: "run-77a04510a9a6"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in false@L && (r := true@? :: Bool@A :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sop", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rop", "Rderef", "Rgerr"]
- id: "run-76f192349afd"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-9d77548b02c8"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@?) in (r := false@H :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-8f3d5e88d176"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (r := false@L :: Bool@?; fun@L [?] (x : Bool@?) => x) (!r)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sseq", "Sderef", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-844fe91e0afb"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-157849d8340d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@L :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-e24451e3f648"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-bd311d0b648f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in (r := true@H :: Bool@?; r) := !r; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-c2366d4f666d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then r else r) := (r := true@? :: Bool@B :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-9e3899ab8348"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in (if true@B :: Bool@? then r else r) := (r := true@? :: Bool@B :: Bool@?; true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-595b966069c2"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in (if false@L :: Bool@A :: Bool@? then r else r) := (r := false@A :: Bool@?; true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef"]
- id: "run-3b0e43640b3f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@A :: Bool@?) in (if false@L :: Bool@A :: Bool@? then r else r) := (r := false@A :: Bool@?; true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sseq", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-480fded9ccf1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if false@A :: Bool@? then r := false@L :: Bool@? else unit@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-8efcd135e8f2"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (if false@L :: Bool@? then r := false@L :: Bool@? else unit@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef"]
- id: "run-138f497718c4"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (if false@L :: Bool@? then r := false@L :: Bool@? else unit@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rgerr"]
- id: "run-763d07376d98"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in (if true@H :: Bool@? then unit@L else r := true@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-6795c9f96623"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in (if true@H :: Bool@? then unit@L else r := true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-c07284fca63f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@A :: Bool@? then unit@L else r := true@L); !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-bac1904f35d9"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@A :: Bool@? then unit@L else r := true@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-27621b654264"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@A :: Bool@?) in (if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-97d8261d97dd"
  op: "run"
  args: ["let r = ref[Bool@?] (false@A :: Bool@?) in (if false@L :: Bool@B :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-22505e49c59b"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in (if true@L :: Bool@? then if true@L :: Bool@? then r := true@L else r := false@L else if true@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-bf527c7aa7d3"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@B :: Bool@?) in (if false@? :: Bool@A :: Bool@? then if true@A :: Bool@? then r := true@L else r := false@L else if true@A :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rif-true", "Rupgrade"]
- id: "run-9bb029c441a1"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in (if true@L :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-e40d531a4047"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in (if true@B :: Bool@? then unit@L else unit@L); r := true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sunit", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-f9672efd7d4c"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in (if false@B :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-b6ea86698fca"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in (if false@B :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef"]
- id: "run-3385faa17b79"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in (if false@B :: Bool@? then let x = true@L in r := x else let x = false@L in r := x); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Slet", "Sif", "Sderef", "Sseq", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-92bfaeef1486"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in (if true@L :: Bool@? then r else r) := true@? :: Bool@B :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef"]
- id: "run-0cc5ff571e42"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@B :: Bool@?) in (if true@L :: Bool@? then r else r) := true@? :: Bool@B :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rassign", "Rderef", "Rgerr"]
- id: "run-db19371679a5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@B :: Bool@?) in (if true@L :: Bool@A :: Bool@? then r else r) := true@? :: Bool@L :: Bool@?; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rupgrade"]
- id: "run-80e052e4b467"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@A :: Bool@?) in r :: Ref@H(Bool@?) :: Ref@?(Bool@?) := true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rupgrade"]
- id: "run-2aa548841788"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in r :: Ref@B(Bool@?) :: Ref@?(Bool@?) := true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rupgrade"]
- id: "run-6f0553b3ecf4"
  op: "run"
  args: ["let r = ref[Bool@?] (false@H :: Bool@?) in let s = r :: Ref@?(Bool@A) :: Ref@?(Bool@?) in (if true@? :: Bool@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassignerr"]
- id: "run-c7ba3a45ddb1"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in let s = r :: Ref@?(Bool@H) :: Ref@?(Bool@?) in (if false@H :: Bool@? then s := true@L else s := false@L); !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rupgrade"]
- id: "run-de425a395b16"
  op: "run"
  args: ["let r = ref[Bool@A] true@L in (if false@H :: Bool@? then r := true@L else r := false@L); !r"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rassignerr"]
- id: "run-c0d4e83594eb"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (if true@L :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef"]
- id: "run-17e98a71058e"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L in (if true@L :: Bool@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-true", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-a0919619a488"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in !(if true@? :: Bool@L :: Bool@? then r else r)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-c5b10f0f55b0"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in !(if true@? :: Bool@L :: Bool@? then r else r)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-c53f3954c142"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !(if true@B :: Bool@? then r else r)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef"]
- id: "run-bc1dcf9440ca"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@H :: Bool@?) in !(if true@B :: Bool@? then r else r)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rderef", "Rgerr"]
- id: "run-ef7587084941"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let s = ref[Bool@?] true@L in (if false@B :: Bool@? then s := !r else s := !r); !s"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-60b8ca355300"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let s = ref[Bool@?] true@B in (if false@? :: Bool@B :: Bool@? then s := !r else s := !r); !s) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot"]
- id: "run-4ca4d745dc2f"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let s = ref[Bool@?] true@B in (if false@? :: Bool@B :: Bool@? then s := !r else s := !r); !s) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rderef", "Rassign", "Rprot", "Rgerr"]
- id: "run-81dfa27031a6"
  op: "run"
  args: ["!(if true@L :: Bool@? then ref[Bool@?] (false@L :: Bool@?) else ref[Bool@?] (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-501af7bbd9af"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (false@H :: Bool@?) else ref[Bool@?] (false@? :: Bool@B :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef"]
- id: "run-749db67400c4"
  op: "run"
  args: ["!(if true@H :: Bool@? then ref[Bool@?] (false@H :: Bool@?) else ref[Bool@?] (false@? :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sderef", "Rg", "Rif-true", "Rref", "Rprot", "Rderef", "Rgerr"]
- id: "run-ecb1d6f6cc2c"
  op: "run"
  args: ["(if true@L :: Bool@? then !(ref[Bool@L] true@L) else !(ref[Bool@L] false@L)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-true", "Rref", "Rderef", "Rprot"]
- id: "run-dc2851b9b6cc"
  op: "run"
  args: ["if false@H :: Bool@? then !(ref[Bool@L] true@L) else !(ref[Bool@L] false@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sderef", "Sif", "Rg", "Rif-false", "Rreferr"]
- id: "run-67223c42b1f7"
  op: "run"
  args: ["(let r = if true@? :: Bool@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-c70f326b48bd"
  op: "run"
  args: ["(let r = if true@? :: Bool@L :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := false@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-true", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-5b7c25ae8914"
  op: "run"
  args: ["(let r = if false@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@B :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef"]
- id: "run-d6b46d4fea97"
  op: "run"
  args: ["(let r = if false@A :: Bool@? then ref[Bool@?] true@L else ref[Bool@?] false@L in r := true@L :: Bool@B :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rif-false", "Rref", "Rprot", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-8f1b5ff184b7"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-878bbc57e21a"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@A [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-44f9144bcd51"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@A [?] (x : Bool@?) => r := x in (f :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-04fe496e5484"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@A :: Bool@?) in let f = fun@B [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-b9c96fd4daad"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@A [?] (x : Bool@?) => x in f true@L; r := false@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sfun", "Sapp", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rprot", "Rassign", "Rderef"]
- id: "run-94c6e21126ed"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@A :: Bool@? then f true@L else f false@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-c01612628108"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@A :: Bool@? then f true@L else f false@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-59c574690974"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@L :: Bool@? then f true@L else f false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sif", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-eb3118e293c6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if false@L :: Bool@? then f else f) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rapp", "Rassign", "Rderef"]
- id: "run-1337557b6198"
  op: "run"
  args: ["let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (if true@A :: Bool@? then f else f) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sif", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rprot", "Rapp", "Rupgrade"]
- id: "run-3fe519657a33"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let f = fun@L [L] (x : Bool@?) => r := x in f true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-92e6239c0c0b"
  op: "run"
  args: ["let r = ref[Bool@?] (false@A :: Bool@?) in let f = fun@L [B] (x : Bool@?) => r := x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-b87d4acd2b6f"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-8398669f9ed5"
  op: "run"
  args: ["let r = ref[Bool@?] (true@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[B]->@? Unit@?) true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-abd24ea8d5d6"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[B]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-234ac78d4818"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[B]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef", "Rgerr"]
- id: "run-1b8edd08e63d"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@L :: Bool@?) in let f = fun@L [?] (x : Bool@?) => r := x in (f :: Bool@? -[L]->@? Unit@? :: Bool@? -[?]->@? Unit@?) true@L; !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rassign", "Rprot", "Rderef"]
- id: "run-5d3e34fcbe2a"
  op: "run"
  args: ["(let f = fun@L [L] (x : Bool@?) => x in if true@L :: Bool@? then f true@L else f false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-c7f3bd305d33"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if true@? :: Bool@B :: Bool@? then f true@L else f false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-9015e6c3b7f6"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => x in if true@? :: Bool@B :: Bool@? then f true@L else f false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-a1ff6e0c3967"
  op: "run"
  args: ["let f = (fun@L [A] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if true@B :: Bool@? then f true@L else f false@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rapperr"]
- id: "run-5d72dcffa951"
  op: "run"
  args: ["(let f = (fun@L [B] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@B :: Bool@? then f true@L else f false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot"]
- id: "run-e96093321898"
  op: "run"
  args: ["(let f = (fun@L [B] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@? in if false@B :: Bool@? then f true@L else f false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rapp", "Rprot", "Rgerr"]
- id: "run-5e9cccbc1276"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[L]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@A :: Bool@? then f else f) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapperr"]
- id: "run-8130797825df"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[B]->@? Bool@? :: Bool@? -[?]->@? Bool@? in (if false@A :: Bool@? then f else f) true@L"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rapperr"]
- id: "run-941378f4b62c"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@B :: Bool@? then r := true@L else r := false@L); !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef"]
- id: "run-175d0f5d98a9"
  op: "run"
  args: ["(let f = fun@L [H] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if true@B :: Bool@? then r := true@L else r := false@L); !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-true", "Rassign", "Rderef", "Rgerr"]
- id: "run-34b2a6315475"
  op: "run"
  args: ["(let f = fun@L [A] (x : Bool@?) => ref[Bool@?] x in let r = f true@L in (if false@L :: Bool@? then r := true@L else r := false@L); !r) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sref", "Sfun", "Sb", "Sapp", "Sasc", "Sassign", "Sif", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rapp", "Rref", "Rprot", "Rif-false", "Rassign", "Rderef"]
- id: "run-8e7362e41a67"
  op: "run"
  args: ["let r = ref[Bool@?] (true@A :: Bool@?) in let f = fun@L [B] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-0424184aa03a"
  op: "run"
  args: ["let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in let f = fun@L [A] (x : Bool@?) => (fun@L [?] (y : Bool@?) => r := y) x in f true@L; !r"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sfun", "Sapp", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rupgrade"]
- id: "run-c74bc6a43dec"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-221aceba2640"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in k := (fun@H [?] (x : Bool@?) => x); !k (false@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-d41c63b9a46b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@B :: Bool@?) in k := (fun@B [?] (x : Bool@?) => x); !k (false@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-ef7449d2e279"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => false@L :: Bool@B :: Bool@?) in k := (fun@B [?] (x : Bool@?) => x); !k (false@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sref", "Sx", "Sassign", "Sderef", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-873e50bd50c5"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@? :: Bool@H :: Bool@? then k := !k else k := !k); !k (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rupgrade"]
- id: "run-f58e625943c0"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@L :: Bool@? then k := !k else k := !k); !k (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp"]
- id: "run-fcf40f1c3b8a"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in (if false@L :: Bool@? then k := !k else k := !k); !k (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sb", "Sasc", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rif-false", "Rderef", "Rassign", "Rprot", "Rapp", "Rgerr"]
- id: "run-2097c23d6b12"
  op: "run"
  args: ["let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@L -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapperr"]
- id: "run-f5aa64806f4b"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@? :: Bool@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot"]
- id: "run-14ddaf88b98d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k :: Ref@?(Bool@H -[?]->@? Bool@?) := (fun@L [?] (x : Bool@?) => x); !k (true@? :: Bool@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sasc", "Sassign", "Sderef", "Sb", "Sapp", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rprot", "Rgerr"]
- id: "run-5bbd942c4998"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@? :: Bool@A :: Bool@?); !k (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-33c76a02e159"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@? :: Bool@A :: Bool@?); !k (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0156ac5f191d"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@? :: Bool@B :: Bool@?); !k (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot"]
- id: "run-d33d4e5d8d3e"
  op: "run"
  args: ["(let k = ref[Bool@? -[?]->@? Bool@?] (fun@L [?] (x : Bool@?) => x) in k := (fun@L [?] (x : Bool@?) => if x then !k false@L else true@? :: Bool@B :: Bool@?); !k (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sref", "Sderef", "Sb", "Sapp", "Sasc", "Sif", "Sassign", "Sseq", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rapp", "Rif-true", "Rif-false", "Rprot", "Rgerr"]
- id: "run-ae11aab685a1"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@A :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-0ab2ebab8a31"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@? :: Bool@B :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@A :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-554421f11a1c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@L :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef"]
- id: "run-b49d8c0721b3"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let s = ref[Bool@?] (true@L :: Bool@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in h := s; !h := false@L :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rassign", "Rderef", "Rgerr"]
- id: "run-536a7d09a105"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@? :: Bool@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign"]
- id: "run-7096e225ba29"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@? :: Bool@H :: Bool@? then r else r) in !h := true@L :: Bool@?; !(!h)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rassign", "Rgerr"]
- id: "run-e394dee5b826"
  op: "run"
  args: ["let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in let h = ref[Ref@?(Bool@?)] (if false@A :: Bool@? then r else r) in !h := false@B :: Bool@?; !(!h)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rprot", "Rderef", "Rupgrade"]
- id: "run-566562ccfe3b"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@B))) := false@L :: Bool@L :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-7ec4eadc2879"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@B :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@B))) := false@L :: Bool@L :: Bool@?; !r) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-5380845c9769"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@? :: Bool@H :: Bool@?; !r) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign"]
- id: "run-b1427989cd1d"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in let h = ref[Ref@?(Bool@?)] r in !(h :: Ref@?(Ref@?(Bool@H))) := true@? :: Bool@H :: Bool@?; !r) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sseq", "Slet", "Rg", "Rref", "Rlet", "Rderef", "Rassign", "Rgerr"]
- id: "run-a717a8e85ef3"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@A :: Bool@? then unit@L else unit@L) in !u) :: Unit@A"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-7ec98a4e87e2"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@A :: Bool@? then unit@L else unit@L) in !u) :: Unit@B"]
  result: {type: "Unit@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-a4ae04485b3f"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@? :: Bool@H :: Bool@? then unit@L else unit@B) in !u) :: Unit@H"]
  result: {type: "Unit@H", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef"]
- id: "run-24a03d2667d3"
  op: "run"
  args: ["(let u = ref[Unit@?] (if true@? :: Bool@H :: Bool@? then unit@L else unit@B) in !u) :: Unit@B"]
  result: {type: "Unit@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sunit", "Sif", "Sref", "Sx", "Sderef", "Slet", "Rg", "Rif-true", "Rprot", "Rref", "Rlet", "Rderef", "Rgerr"]
- id: "run-72f8a9afb2b6"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in if true@L :: Bool@A :: Bool@? then r := true@L else r := false@L) :: Unit@A"]
  result: {type: "Unit@A", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot"]
- id: "run-61f45573397c"
  op: "run"
  args: ["(let r = ref[Bool@?] (true@H :: Bool@?) in if true@L :: Bool@A :: Bool@? then r := true@L else r := false@L) :: Unit@B"]
  result: {type: "Unit@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-true", "Rassign", "Rprot", "Rgerr"]
- id: "run-395d85c5148c"
  op: "run"
  args: ["(let r = ref[Bool@?] (false@? :: Bool@L :: Bool@?) in if false@L :: Bool@L :: Bool@? then r := true@L else r := false@L) :: Unit@L"]
  result: {type: "Unit@L", outcome: "unit"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sif", "Slet", "Rg", "Rref", "Rlet", "Rif-false", "Rassign", "Rprot"]
- id: "run-cbdace463cdf"
  op: "run"
  args: ["if true@L :: Bool@? then ref[Bool@L] (false@L :: Bool@?) else ref[Bool@H] (true@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-36f3df082481"
  op: "run"
  args: ["if true@A :: Bool@? then ref[Bool@L] (true@L :: Bool@?) else ref[Bool@H] (false@L :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sif-label"]
- id: "run-ce456d890bd6"
  op: "run"
  args: ["(if false@L :: Bool@H :: Bool@? then ref[Bool@B] true@L else ref[Bool@B] false@L); true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-false", "Rreferr"]
- id: "run-8b0f2ab898ad"
  op: "run"
  args: ["((if true@L :: Bool@? then ref[Bool@L] true@L else ref[Bool@L] false@L); true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sref", "Sif", "Sseq", "Rg", "Rif-true", "Rref", "Rprot", "Rlet"]
- id: "run-225cd2e51ae0"
  op: "run"
  args: ["(let r = ref[Bool@B] true@L :: Ref@?(Bool@?) in r := true@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-5bf90fd1f4fa"
  op: "run"
  args: ["(let r = ref[Bool@H] true@L :: Ref@?(Bool@?) in r := true@L :: Bool@L :: Bool@?; true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sref", "Sasc", "Sx", "Sassign", "Sseq", "Slet", "Rref", "Rg", "Rlet", "Rassign"]
- id: "run-0ced3eddbdf3"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@L)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@B] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-67711e130bab"
  op: "run"
  args: ["((fun@L [?] (s : Ref@?(Bool@B)) => true@L) :: Ref@?(Bool@?) -[?]->@? Bool@?) (ref[Bool@A] true@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sref", "Sapp", "Rg", "Rref", "Rapperr"]
- id: "run-2888904f27c2"
  op: "run"
  args: ["(fun@L [B] (r : Ref@H(Bool@?)) => if false@? :: Bool@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@H(Bool@L) -[B]->@L Unit@L"]
  result: {type: "Ref@H(Bool@L) -[B]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-aca5fc718639"
  op: "run"
  args: ["(fun@L [B] (r : Ref@H(Bool@?)) => if false@? :: Bool@H :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[A]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[A]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-b44d85a99d48"
  op: "run"
  args: ["(fun@L [L] (r : Ref@B(Bool@?)) => if true@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@B(Bool@L) -[L]->@L Unit@L"]
  result: {type: "Ref@B(Bool@L) -[L]->@L Unit@L", outcome: "function"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rg"]
- id: "run-cf7d59d11127"
  op: "run"
  args: ["(fun@L [L] (r : Ref@B(Bool@?)) => if true@L :: Bool@? then r := !r else unit@L) :: Ref@?(Bool@?) -[?]->@? Unit@? :: Ref@?(Bool@?) -[B]->@? Unit@?"]
  result: {type: "Ref@?(Bool@?) -[B]->@? Unit@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Rgerr"]
- id: "run-31a37fa5d7cf"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@A :: Bool@?) in k (false@H :: Bool@?) (true@L :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d65e1a4e756b"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@A :: Bool@?) in k (false@H :: Bool@?) (true@L :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e4344558390d"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@A :: Bool@?) in k (false@L :: Bool@?) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e5ab56abe926"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-175447fad356"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => fun@L [?] (y : Bool@?) => x in let a = k (true@? :: Bool@L :: Bool@?) in let b = k (false@? :: Bool@A :: Bool@?) in a (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-096e050f521d"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@B :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@H :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-10c854703e65"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@B :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@H :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f215c935864e"
  op: "run"
  args: ["(let k = fun@L [?] (x : Bool@?) => let z = x in fun@L [?] (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a887577cb403"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@B :: Bool@?) in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d6084ad3fcb3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@A :: Bool@?) in f (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-1bdf111d2c88"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (false@A :: Bool@?) in f (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0f5c50d53ae1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@A :: Bool@?) in let b = f (false@? :: Bool@A :: Bool@?) in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e59599c1bee5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@A :: Bool@?) in let b = f (false@? :: Bool@A :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-687dfb90dc14"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@B :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-4c5b672d22b6"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let a = f (true@B :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fa281a2d9965"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@B :: Bool@?) in f (f (true@B :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d0b6261c8df1"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (true@B :: Bool@?) in f (f (true@B :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-1ce9d375659a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-5d6d69ee29ea"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-c634b25ad2e3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-39f8b0b46e3a"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-60aa61beda15"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x :: Bool@A in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rgerr"]
- id: "run-21c495017d47"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@A :: Bool@?) in f (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-262675c78328"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@A :: Bool@?) in f (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-cac6a66177be"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9438be6270b3"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x || false@L in let a = f (false@? :: Bool@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-3772631f2bdc"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-2a1585bf1ede"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if x then true@L else false@L in let a = f (false@L :: Bool@B :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-false", "Rprot", "Rif-true"]
- id: "run-2b907eaa89ef"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (false@A :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-82745bf3bfa8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else false@? :: Bool@H :: Bool@? in let a = f (false@A :: Bool@?) in f (false@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f2221c0bfaf5"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => if true@L then x else true@? :: Bool@B :: Bool@? in let a = f (false@? :: Bool@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-e8d5b9dbfce8"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@B :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-3b3a8557172f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@H :: Bool@?) in f (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7690b0500c7c"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => let y = x in y in let a = f (true@? :: Bool@H :: Bool@?) in f (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ef3b0aab4167"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@B in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-92f1c71dfc94"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-0ba1843eb43e"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-5f7ce7b14832"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-9e62ea49d378"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-6504c0d3c881"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (true@A :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-1c3d8c83349e"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (true@A :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-e6cfdfae2b1d"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-c56c9ce4bfc2"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = (true@? :: Bool@L :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-95a4b441002b"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = (true@? :: Bool@L :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-9b2fff0c0314"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop"]
- id: "run-d92d9f9cf1e5"
  op: "run"
  args: ["(let x = false@L :: Bool@B :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rlet", "Rop", "Rgerr"]
- id: "run-8da623e750a6"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@A [?] (z : Bool@?) => x) (false@A :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-6fd0ccd9930d"
  op: "run"
  args: ["(let x = false@? :: Bool@L :: Bool@? in let y = (fun@B [?] (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-f01523105942"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@A) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-95d6d1bebdc2"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L [?] (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-cd1dd07aec76"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot"]
- id: "run-61f5fbcc043b"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d076b31bcef7"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot"]
- id: "run-7cfb50dc71b2"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rlet", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d4ca1d188889"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if true@L :: Bool@? then t true@L else t false@L in t (true@B :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-bd12eb32311e"
  op: "run"
  args: ["(let t = fun@L [?] (x : Bool@?) => true@L in let a = if false@L :: Bool@? then t true@L else t false@L in t (true@L :: Bool@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rlet", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-3c368cecfb18"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@L in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-7df303da921f"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@L in f (false@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-202827ee3dab"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@B -[?]->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-d05f7e218c68"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@A in g (true@? :: Bool@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-dd1d47e6bf76"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@H -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@A in g (true@? :: Bool@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-13f4bf7aaf69"
  op: "run"
  args: ["let f = fun@L [?] (x : Bool@?) => x in let g = f :: Bool@L -[?]->@? Bool@? in let h = f :: Bool@? -[?]->@? Bool@A in g (false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rlet", "Rg", "Rgerr"]
- id: "run-e1c208c820d9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if true@L :: Bool@? then f else f in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-388ab93e5fb9"
  op: "run"
  args: ["(let f = fun@L [?] (x : Bool@?) => x in let g = if false@B :: Bool@? then f else f in f (false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rlet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-7e5efff81812"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-0f9e9f677712"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@B -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (true@L :: Bool@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5dcd671d5654"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@A :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-8ae0663ce8ff"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@H -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-eba7d3765d30"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-d957be2cb5a7"
  op: "run"
  args: ["(let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-5ef7ef40fde3"
  op: "run"
  args: ["let f = (fun@L [?] (x : Bool@?) => x) :: Bool@? -[?]->@? Bool@B :: Bool@? -[?]->@? Bool@? in let a = f false@L in f (false@? :: Bool@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-054ae7f4ef15"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@L :: Bool@B :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a44969ed5b13"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => false@L :: Bool@B :: Bool@?) in call (fun@H [?] (x : Bool@?) => false@? :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-497a4dc8a4f0"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@B [?] (x : Bool@?) => false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-61c1019b1e18"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => true@L :: Bool@?) in call (fun@B [?] (x : Bool@?) => false@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c0a933cbf747"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@A) => x)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a4b158d85bb6"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@A) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-75ca212318a6"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-e2d92fd5115b"
  op: "run"
  args: ["(let call = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L [?] (x : Bool@?) => x) in call (fun@L [?] (x : Bool@H) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4d0aca401bac"
  op: "run"
  args: ["let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@A) => x) (true@B :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-378708d31583"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (false@L :: Bool@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-008a80f4116f"
  op: "run"
  args: ["(let c = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => f :: Bool@? -[?]->@? Bool@? in let a = c (fun@L [?] (x : Bool@?) => x) in c (fun@L [?] (x : Bool@B) => x) (false@L :: Bool@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5d39002144e6"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-04401574ff1a"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-96c7d6801f0c"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?))) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-6f863320ab59"
  op: "run"
  args: ["(let twice = fun@L [?] (f : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => f (f x) in twice (twice (fun@L [?] (x : Bool@?) => x ==> (false@L :: Bool@?))) (false@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-ae485051d8a2"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-15bd7a3c010e"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-53f1b415a2ac"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => fun@L [?] (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L [?] (y : Bool@?) => y)) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rlet", "Rg", "Rapp", "Rprot"]
- id: "run-a1b2436023d3"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@? :: Bool@A :: Bool@?) && g (true@? :: Bool@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-b931e301d6e4"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (true@? :: Bool@A :: Bool@?) && g (true@? :: Bool@H :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-76cf5ce4d510"
  op: "run"
  args: ["(let f = fun@L [?] (g : Bool@? -[?]->@? Bool@?) => g (false@L :: Bool@L :: Bool@?) && g (true@L :: Bool@?) in f (fun@L [?] (x : Bool@?) => f (fun@L [?] (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rlet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-b40753eabc87"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet"]
- id: "run-a28c416d512c"
  op: "run"
  args: ["(let unused = false@L :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-173fc960939e"
  op: "run"
  args: ["let unused = false@L :: Bool@A :: Bool@? :: Bool@L in true@B :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rgerr"]
- id: "run-501334aaeb18"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@B) => false@B :: Bool@?) (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-75bb153e8195"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@B) => false@B :: Bool@?) (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-70f509567892"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => true@A :: Bool@?) (true@? :: Bool@L :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0b442dca4fcc"
  op: "run"
  args: ["(fun@L [?] (unused : Bool@L) => true@A :: Bool@?) (true@? :: Bool@L :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-69ffb5fb62e3"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => false@H :: Bool@? :: Bool@A in true@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-148f7a6c1f29"
  op: "run"
  args: ["(let never = fun@L [?] (x : Bool@?) => true@L :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rlet", "Rg"]
- id: "run-66aec2d022cc"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-2a01511cfec2"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-c1b9b01c34b1"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = let x = false@L :: Bool@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-ab91b4513d5a"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@H :: Bool@? in f x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-64ad178e9f35"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = false@L :: Bool@H :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-3b7c29bffa5c"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-09a2e2601f25"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let f = fun@L [?] (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-fc8526e9b1f4"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@B :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-a139ef04e5dc"
  op: "run"
  args: ["(let x = false@L :: Bool@A :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@? :: Bool@B :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-408f33f1efa8"
  op: "run"
  args: ["(let x = false@L :: Bool@A :: Bool@? in let f = fun@L [?] (x : Bool@?) => x in let y = f (true@? :: Bool@B :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-aaa82e76287b"
  op: "run"
  args: ["(let \"x y\" = true@A :: Bool@? in let x_y = false@H :: Bool@? in \"x y\") :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-064f14a1e6bb"
  op: "run"
  args: ["(let \"x y\" = true@A :: Bool@? in let x_y = false@H :: Bool@? in \"x y\") :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-4b7ed2aa6c4c"
  op: "run"
  args: ["(let \"é\" = false@? :: Bool@L :: Bool@? in let e = true@L :: Bool@? in \"é\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-da4353449ee0"
  op: "run"
  args: ["(fun@L [?] (\"01\" : Bool@?) => fun@L [?] (\"1\" : Bool@?) => \"01\") (true@L :: Bool@?) (false@? :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-926bca8e2356"
  op: "run"
  args: ["(fun@L [?] (toString : Bool@?) => fun@L [?] (hasOwnProperty : Bool@?) => toString) (false@L :: Bool@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6a693ba104b0"
  op: "run"
  args: ["(fun@L [?] (toString : Bool@?) => fun@L [?] (hasOwnProperty : Bool@?) => toString) (false@L :: Bool@H :: Bool@?) (false@L :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-874d729c0fd5"
  op: "run"
  args: ["let null = true@B :: Bool@? in None"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-0de98a049c0b"
  op: "run"
  args: ["let \"01\" = true@L :: Bool@? in \"1\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "typecheck-b9392a3f76ea"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@?)) => r := true@L"]
  result: "Ref@L(Bool@?) -[H]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-2addcb3ec946"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => r := true@L"]
  result: "Ref@L(Bool@B) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-b4387c12e7ae"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@?(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-240f73557f98"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@L(Bool@?)) => r := true@L"]
  result: "Ref@L(Bool@?) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-b177acc25dc1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => r := true@L"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-a5280a77eb59"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@H)) => r := true@L"]
  result: "Ref@B(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-8815d4f6f955"
  op: "typecheck"
  args: ["fun@L [A] (r : Ref@?(Bool@H)) => !r"]
  result: "Ref@?(Bool@H) -[A]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-83084ba3e736"
  op: "typecheck"
  args: ["fun@L [H] (r : Ref@L(Bool@A)) => !r"]
  result: "Ref@L(Bool@A) -[H]->@L Bool@A"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-c5a95dcdd131"
  op: "typecheck"
  args: ["fun@L [B] (r : Ref@H(Bool@B)) => !r"]
  result: "Ref@H(Bool@B) -[B]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-16fac1350aea"
  op: "typecheck"
  args: ["fun@L [?] (r : Ref@?(Bool@L)) => !r"]
  result: "Ref@?(Bool@L) -[?]->@L Bool@?"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-10c4614a3a9b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => !r"]
  result: "Ref@L(Bool@A) -[L]->@L Bool@A"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-20bbe3c3cec4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => !r"]
  result: "Ref@H(Bool@?) -[L]->@L Bool@H"
  tags: ["typing", "Sx", "Sderef", "Sfun"]
- id: "typecheck-20cc2aa02e57"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-ebd3e189e3c9"
  op: "typecheck"
  args: ["fun@L [B] (x : Bool@?) => ref[Bool@L] x"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-19c3442db7c7"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => ref[Bool@?] x"]
  result: "Bool@H -[L]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-8026e4291dd4"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => ref[Bool@H] x"]
  result: "Bool@L -[L]->@L Ref@L(Bool@H)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-6304637e54bc"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@?) => ref[Bool@?] x"]
  result: "Bool@? -[H]->@L Ref@L(Bool@?)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-8282c50cddfa"
  op: "typecheck"
  args: ["fun@L [A] (f : Bool@H -[B]->@? Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-8400a6f5db52"
  op: "typecheck"
  args: ["fun@L [?] (f : Bool@H -[H]->@L Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@L Unit@L) -[?]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-2d61586581c6"
  op: "typecheck"
  args: ["fun@L [H] (f : Bool@H -[L]->@B Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-a6709b984a1a"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@H -[L]->@B Unit@L) => f true@L"]
  result: null
  tags: ["typing", "Sapp-effect"]
- id: "typecheck-ca603b5e6571"
  op: "typecheck"
  args: ["fun@L [B] (f : Bool@H -[H]->@B Unit@L) => f true@L"]
  result: "(Bool@H -[H]->@B Unit@L) -[B]->@L Unit@B"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-a19e901227ba"
  op: "typecheck"
  args: ["fun@L [A] (f : Bool@H -[?]->@A Unit@L) => f true@L"]
  result: "(Bool@H -[?]->@A Unit@L) -[A]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sapp", "Sfun"]
- id: "typecheck-dbc5303c020f"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@?) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-6da02f8cd760"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@A) => if x then ref[Bool@?] true@L else ref[Bool@?] false@L"]
  result: "Bool@A -[?]->@L Ref@A(Bool@?)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-b9c404ae738c"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@B) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-b0369014a46a"
  op: "typecheck"
  args: ["fun@L [?] (x : Bool@?) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: "Bool@? -[?]->@L Ref@?(Bool@B)"
  tags: ["typing", "Sx", "Sb", "Sref", "Sif", "Sfun"]
- id: "typecheck-ad94b189b04b"
  op: "typecheck"
  args: ["fun@L [H] (x : Bool@B) => if x then ref[Bool@B] true@L else ref[Bool@B] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-f2c0e37453fd"
  op: "typecheck"
  args: ["fun@L [A] (x : Bool@A) => if x then ref[Bool@L] true@L else ref[Bool@L] false@L"]
  result: null
  tags: ["typing", "Sref-effect"]
- id: "typecheck-98e98f44454e"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [B] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[B]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-5c0d1bac0382"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [B] (r : Ref@L(Bool@H)) => if x then r := true@L else unit@L"]
  result: "Bool@A -[L]->@L Ref@L(Bool@H) -[B]->@L Unit@A"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-f3d93425b2f1"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [?] (r : Ref@L(Bool@?)) => if x then r := true@L else unit@L"]
  result: "Bool@B -[L]->@L Ref@L(Bool@?) -[?]->@L Unit@B"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-1fb77e2e243f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [L] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@L) -[L]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-5848be054d00"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [B] (r : Ref@L(Bool@L)) => if x then r := true@L else unit@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-d9cdf86e9b9a"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@?) => fun@L [B] (r : Ref@L(Bool@A)) => if x then r := true@L else unit@L"]
  result: "Bool@? -[L]->@L Ref@L(Bool@A) -[B]->@L Unit@?"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sunit", "Sif", "Sfun"]
- id: "typecheck-661280ab2e0f"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [H] (r : Ref@L(Bool@H)) => if x then unit@H else let y = x in r := true@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H) -[H]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-488092fd4311"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@H) => fun@L [?] (r : Ref@L(Bool@H)) => if x then unit@? else let y = x in r := true@L"]
  result: "Bool@H -[L]->@L Ref@L(Bool@H) -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sunit", "Sb", "Sassign", "Slet", "Sif", "Sfun"]
- id: "typecheck-b1d88823d304"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@B) => fun@L [H] (r : Ref@L(Bool@L)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-2d8b110cb668"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@A) => fun@L [A] (r : Ref@L(Bool@B)) => if x then unit@A else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-1240e4332ae9"
  op: "typecheck"
  args: ["fun@L [L] (x : Bool@L) => fun@L [H] (r : Ref@L(Bool@A)) => if x then unit@H else let y = x in r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-c4269bbaa0c5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-5748c7fa3b85"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => r := true@A"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-3a2bc87e1d08"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@A)) => r := true@H"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-2980650cf094"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@H)) => r := true@B"]
  result: "Ref@H(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-755706343376"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@?)) => r := true@L"]
  result: "Ref@?(Bool@?) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sb", "Sassign", "Sfun"]
- id: "typecheck-0d2d64fedbf4"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => r := true@L"]
  result: null
  tags: ["typing", "Sassign-effect"]
- id: "typecheck-de18e9ea0d50"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@A)) => r :: Ref@H(Bool@A)"]
  result: "Ref@A(Bool@A) -[L]->@L Ref@H(Bool@A)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d561b994e8ed"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@H)) => r :: Ref@H(Bool@H)"]
  result: "Ref@B(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e61a15f25e0a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => r :: Ref@H(Bool@?)"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@H(Bool@?)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-5cc44980e72c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@?)) => r :: Ref@H(Bool@L)"]
  result: "Ref@H(Bool@?) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-baf43aeab3a0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => r :: Ref@H(Bool@L)"]
  result: "Ref@B(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f2a81bbcd671"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => r :: Ref@H(Bool@A)"]
  result: "Ref@L(Bool@A) -[L]->@L Ref@H(Bool@A)"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ccbd7d1e85bb"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@L(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3f35a90a1ed5"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => let s : Ref@A(Bool@?) = r in s"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@A(Bool@?)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-8c263555d70c"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@B)) => let s : Ref@B(Bool@B) = r in s"]
  result: "Ref@B(Bool@B) -[L]->@L Ref@B(Bool@B)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9083f8766e2a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => let s : Ref@H(Bool@H) = r in s"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@H(Bool@H)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a0fdbfe0347a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => let s : Ref@?(Bool@L) = r in s"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-122fc2307316"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => let s : Ref@L(Bool@L) = r in s"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-21b57df94ef1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => (fun@L [H] (s : Ref@A(Bool@L)) => s) r"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@A(Bool@L)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-6c1c47066820"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@?)) => (fun@L [H] (s : Ref@B(Bool@?)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-05ca407ba95f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@?)) => (fun@L [H] (s : Ref@B(Bool@?)) => s) r"]
  result: "Ref@L(Bool@?) -[L]->@L Ref@B(Bool@?)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-a181ce49bfd3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@B)) => (fun@L [H] (s : Ref@L(Bool@B)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-eeba075e86cd"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@A)) => (fun@L [H] (s : Ref@L(Bool@A)) => s) r"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-1465289a638a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@H)) => (fun@L [H] (s : Ref@?(Bool@H)) => s) r"]
  result: "Ref@A(Bool@H) -[L]->@L Ref@?(Bool@H)"
  tags: ["typing", "Sx", "Sfun", "Sapp"]
- id: "typecheck-1dd709538f06"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => fun@L [L] (s : Ref@L(Bool@?)) => if true@L then r else s"]
  result: "Ref@L(Bool@B) -[L]->@L Ref@L(Bool@?) -[L]->@L Ref@L(Bool@B)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c89c0181050b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@?)) => fun@L [L] (s : Ref@L(Bool@A)) => if true@L then r else s"]
  result: "Ref@A(Bool@?) -[L]->@L Ref@L(Bool@A) -[L]->@L Ref@A(Bool@A)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7a2a6aafd6fc"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@B)) => fun@L [L] (s : Ref@L(Bool@B)) => if true@L then r else s"]
  result: "Ref@H(Bool@B) -[L]->@L Ref@L(Bool@B) -[L]->@L Ref@H(Bool@B)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fe54ab030604"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@B)) => fun@L [L] (s : Ref@L(Bool@H)) => if true@L then r else s"]
  result: null
  tags: ["typing", "Sif-label"]
- id: "typecheck-cc2ce667935a"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@?(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@?(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b7d6dc48407b"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => fun@L [L] (s : Ref@L(Bool@L)) => if true@L then r else s"]
  result: "Ref@H(Bool@L) -[L]->@L Ref@L(Bool@L) -[L]->@L Ref@H(Bool@L)"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-71facddcf2f0"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => ref[Ref@B(Bool@A)] r := r"]
  result: "Ref@L(Bool@A) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-5f4b5db2e0a1"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@?(Bool@H)) => ref[Ref@L(Bool@H)] r := r"]
  result: "Ref@?(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-c99ae068d0fe"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@B(Bool@L)) => ref[Ref@L(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-0412754716e3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => ref[Ref@?(Bool@H)] r := r"]
  result: "Ref@L(Bool@H) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-34d571f2d94d"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@H(Bool@L)) => ref[Ref@A(Bool@L)] r := r"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-b08df3345898"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => ref[Ref@H(Bool@L)] r := r"]
  result: "Ref@L(Bool@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sref", "Sassign", "Sfun"]
- id: "typecheck-b97de20ccab3"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@A)) => fun@L [L] (h : Ref@L(Ref@?(Bool@A))) => h := r"]
  result: "Ref@L(Bool@A) -[L]->@L Ref@L(Ref@?(Bool@A)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-66ad31f6f807"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => fun@L [L] (h : Ref@L(Ref@B(Bool@B))) => h := r"]
  result: "Ref@L(Bool@B) -[L]->@L Ref@L(Ref@B(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-7684791530ef"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@L)) => fun@L [L] (h : Ref@L(Ref@A(Bool@L))) => h := r"]
  result: "Ref@L(Bool@L) -[L]->@L Ref@L(Ref@A(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-aa41e507a01f"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@H)) => fun@L [L] (h : Ref@L(Ref@L(Bool@H))) => h := r"]
  result: "Ref@L(Bool@H) -[L]->@L Ref@L(Ref@L(Bool@H)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-e17baa240c46"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@A(Bool@L)) => fun@L [L] (h : Ref@L(Ref@?(Bool@L))) => h := r"]
  result: "Ref@A(Bool@L) -[L]->@L Ref@L(Ref@?(Bool@L)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-c1372f5c7bbe"
  op: "typecheck"
  args: ["fun@L [L] (r : Ref@L(Bool@B)) => fun@L [L] (h : Ref@L(Ref@H(Bool@B))) => h := r"]
  result: "Ref@L(Bool@B) -[L]->@L Ref@L(Ref@H(Bool@B)) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-bba6827fe771"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[?]->@H Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[?]->@H Unit@L) -[L]->@L Bool@L -[L]->@H Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fa42afb6d5e2"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@? Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[L]->@L Unit@L) -[L]->@L (Bool@L -[L]->@? Unit@L) -[L]->@L Bool@L -[L]->@? Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5ccb549067c2"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@L) => fun@L [L] (g : Bool@L -[L]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[A]->@L Unit@L) -[L]->@L (Bool@L -[L]->@L Unit@L) -[L]->@L Bool@L -[L]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-475d3613dd42"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@L Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L (Bool@L -[H]->@L Unit@L) -[L]->@L Bool@L -[H]->@L Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e903be3334eb"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (g : Bool@L -[H]->@B Unit@L) => if true@L then f else g"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L (Bool@L -[H]->@B Unit@L) -[L]->@L Bool@L -[?]->@B Unit@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2517aee86162"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@?) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@?) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-31ece3f61f52"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@?) => f :: Bool@L -[A]->@L Unit@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-7802d65fed78"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@?) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[B]->@L Unit@?) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-10aab995c060"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@?) => f :: Bool@L -[A]->@L Unit@H"]
  result: "(Bool@L -[H]->@L Unit@?) -[L]->@L Bool@L -[A]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1c75439b1137"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@A) => f :: Bool@L -[?]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@A) -[L]->@L Bool@L -[?]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ac51903f5eb8"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[A]->@L Unit@?) => f :: Bool@L -[L]->@L Unit@H"]
  result: "(Bool@L -[A]->@L Unit@?) -[L]->@L Bool@L -[L]->@L Unit@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0c9e0f6d57d6"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[L]->@L Unit@L) => ref[Bool@L -[B]->@L Unit@L] f"]
  result: null
  tags: ["typing", "Sref-label"]
- id: "typecheck-d296436623cc"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[B]->@L Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@L Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-0a8c72680503"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[H]->@L Unit@L) => ref[Bool@L -[?]->@H Unit@L] f"]
  result: "(Bool@L -[H]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[?]->@H Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-b0c90e9da57c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[L]->@B Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-7e6751848edf"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => ref[Bool@L -[B]->@B Unit@L] f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[B]->@B Unit@L)"
  tags: ["typing", "Sx", "Sref", "Sfun"]
- id: "typecheck-5f2e92d9b6f9"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[?]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[?]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-6ab1afd24aed"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@L Unit@L)) => k := f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@L Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-fbe71809a4ad"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@B Unit@L)) => k := f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@B Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-4c4b38cf614c"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[L]->@H Unit@L)) => k := f"]
  result: "(Bool@L -[B]->@L Unit@L) -[L]->@L Ref@L(Bool@L -[L]->@H Unit@L) -[L]->@L Unit@L"
  tags: ["typing", "Sx", "Sassign", "Sfun"]
- id: "typecheck-a58f4355cf88"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[A]->@B Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-b18439feb92e"
  op: "typecheck"
  args: ["fun@L [L] (f : Bool@L -[B]->@L Unit@L) => fun@L [L] (k : Ref@L(Bool@L -[H]->@? Unit@L)) => k := f"]
  result: null
  tags: ["typing", "Sassign-label"]
- id: "typecheck-0f4956337223"
  op: "typecheck"
  args: ["unit@B :: Unit@L; true@?; unit@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-88aea586c827"
  op: "typecheck"
  args: ["unit@A :: Unit@L; true@L; unit@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-520eacce1669"
  op: "typecheck"
  args: ["unit@L :: Unit@B; true@L; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-21965f71965e"
  op: "typecheck"
  args: ["unit@L :: Unit@L; true@B; unit@L"]
  result: "Unit@L"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-329f986eebfb"
  op: "typecheck"
  args: ["unit@A :: Unit@A; true@L; unit@A"]
  result: "Unit@A"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-331a9fe8744a"
  op: "typecheck"
  args: ["unit@B :: Unit@?; true@H; unit@B"]
  result: "Unit@B"
  tags: ["typing", "Sunit", "Sasc", "Sb", "Sseq"]
- id: "typecheck-8340dfa7407f"
  op: "typecheck"
  args: ["let x : Bool@B = true@A in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-04d04665bf94"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in x"]
  result: "Bool@L"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-a9eba1b005bf"
  op: "typecheck"
  args: ["let x : Bool@H = true@? in x"]
  result: "Bool@H"
  tags: ["typing", "Sb", "Sx", "Slet"]
- id: "typecheck-7a4f762a2ab5"
  op: "typecheck"
  args: ["let x : Bool@L = true@H in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-476e512ca772"
  op: "typecheck"
  args: ["let x : Bool@L = true@A in x"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-7ac78d0897ae"
  op: "typecheck"
  args: ["true@H true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-56b2990118e4"
  op: "typecheck"
  args: ["true@L true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-9a8ebc7dc970"
  op: "typecheck"
  args: ["true@? true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-961ddebbafbe"
  op: "typecheck"
  args: ["true@A true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-9f29e2b19502"
  op: "typecheck"
  args: ["true@B true@L"]
  result: null
  tags: ["typing", "Sapp-function"]
- id: "typecheck-85071cc63346"
  op: "typecheck"
  args: ["!true@H"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-b5088e4ee70a"
  op: "typecheck"
  args: ["!true@?"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-861f026eaa35"
  op: "typecheck"
  args: ["!true@A"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-1d8e1aaa0bd6"
  op: "typecheck"
  args: ["!true@B"]
  result: null
  tags: ["typing", "Sderef-reference"]
- id: "typecheck-0a0b124b2774"
  op: "typecheck"
  args: ["true@A := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-bd892a685c55"
  op: "typecheck"
  args: ["true@L := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-772cb4d0d97f"
  op: "typecheck"
  args: ["true@? := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-50f70037a7ef"
  op: "typecheck"
  args: ["true@H := true@L"]
  result: null
  tags: ["typing", "Sassign-reference"]
- id: "typecheck-b884f07cccf2"
  op: "typecheck"
  args: ["ref[Bool@L] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-a9ed6a615197"
  op: "typecheck"
  args: ["ref[Bool@A] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-3e321098e7fa"
  op: "typecheck"
  args: ["ref[Bool@H] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-e5fadc9e9fda"
  op: "typecheck"
  args: ["ref[Bool@?] unit@L"]
  result: null
  tags: ["typing", "Sref-shape"]
- id: "typecheck-4bf281e3dea0"
  op: "typecheck"
  args: ["if ref[Bool@H] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-f4e71e55f3bb"
  op: "typecheck"
  args: ["if ref[Bool@L] true@L then unit@L else unit@L"]
  result: null
  tags: ["typing", "Sif-guard"]
- id: "typecheck-d40af2d11778"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6fd7b42e514d"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@L"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-58c1d90bfddf"
  op: "typecheck"
  args: ["if true@L then ref[Bool@A] true@L else true@?"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-670cc00b6654"
  op: "typecheck"
  args: ["if true@L then ref[Bool@B] true@L else true@H"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-e6f1682cce0f"
  op: "typecheck"
  args: ["if true@L then ref[Bool@H] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-deb820312937"
  op: "typecheck"
  args: ["if true@L then ref[Bool@L] true@L else true@A"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-f3715eee22f4"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@H) => x) (ref[Bool@H] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-1bf93851413f"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@?] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-045f300ad1a9"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@B] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-7e6666cc21d0"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@L) => x) (ref[Bool@A] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-64102c27826d"
  op: "typecheck"
  args: ["(fun@L [H] (x : Bool@B) => x) (ref[Bool@A] true@L)"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-ccc3b5b1a3c9"
  op: "typecheck"
  args: ["ref[Bool@?] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-9f565aad692c"
  op: "typecheck"
  args: ["ref[Bool@A] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-e2ffa599bd3b"
  op: "typecheck"
  args: ["ref[Bool@B] true@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-ff975e597171"
  op: "typecheck"
  args: ["ref[Bool@H] true@L :: Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-bff7f93756bd"
  op: "typecheck"
  args: ["unit@L :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fb104ff135e4"
  op: "typecheck"
  args: ["unit@L :: Bool@L"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-14e6b51167cc"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@H in let d = if !b then c else c in (if !c then c := true@L else unit@L); (if !d then d := false@L else unit@L); b := !d; !d) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-a259b7a417b8"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = ref[Bool@H] false@L in let c = ref[Bool@?] false@H in let d = if !b then c else c in (if !c then c := true@L else unit@L); (if !d then d := false@L else unit@L); b := !d; !d) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-bc0ee57509f0"
  op: "run"
  args: ["(let a = false@L in let b = ref[Bool@?] false@L in let c = ref[Bool@?] false@L in let d = fun@L [?] (v : Bool@?) => true@L in (if !c then fun@L [A] (u : Bool@?) => c := !c else fun@L [?] (v : Bool@B) => c := true@L) false@L; (if !c then ref[Bool@?] false@L else c) := false@A; !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sfun", "Sx", "Sderef", "Sassign", "Sif", "Sapp", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rif-true"]
- id: "run-bb62af8b3c93"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = if !b then b else b in (if !b then b else b) := false@L; (if !b then b := false@L else b := false@L); a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-16558940c114"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = ref[Bool@?] false@L in let c = ref[Bool@?] true@L in let d = if !b then b else b in (if !b then b else b) := false@L; (if !b then b := false@L else b := false@L); a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-c4ace663d486"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@L :: Bool@L in let c = ref[Bool@H] false@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (v : Bool@H) => c := true@L) false@L; a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign"]
- id: "run-9136261ccb83"
  op: "run"
  args: ["(let a = false@A :: Bool@? in let b = false@L :: Bool@L in let c = ref[Bool@H] false@L in let d = ref[Bool@?] false@L in (if !c then d := false@L else unit@L); (if b then fun@L [?] (u : Bool@?) => d := false@L else fun@L [?] (v : Bool@H) => c := true@L) false@L; a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sunit", "Sif", "Sfun", "Sapp", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rapp", "Rassign", "Rgerr"]
- id: "run-812689a23728"
  op: "run"
  args: ["(let a = true@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in let d = if !b then c else c in (if !c then unit@L else b := true@L); (if !c then d := false@L else unit@L); (if !d then b else c) := true@L; !d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sunit", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-f18739b6c32c"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = true@B :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@A] true@L in d := false@L; (if !d then d := false@A else unit@L); (if !c then c := false@L else d := true@L); b) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rif-true"]
- id: "run-e5a91b9d410a"
  op: "run"
  args: ["(let a = false@B :: Bool@? in let b = true@B :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@A] true@L in d := false@L; (if !d then d := false@A else unit@L); (if !c then c := false@L else d := true@L); b) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-a69d1be68742"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in c := true@L; (if !b then b := true@L else unit@L); if a then fun@L [?] (w : Bool@?) => c else fun@L [?] (w : Bool@?) => c) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@H -[H]->@H Ref@L(Bool@L)"]
  result: {type: "Bool@H -[H]->@H Ref@L(Bool@L)", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rif-false"]
- id: "run-f541ad092615"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = ref[Bool@?] true@L in let c = ref[Bool@?] true@L in c := true@L; (if !b then b := true@L else unit@L); if a then fun@L [?] (w : Bool@?) => c else fun@L [?] (w : Bool@?) => c) :: Bool@? -[?]->@? Ref@?(Bool@?) :: Bool@? -[?]->@B Ref@?(Bool@?)"]
  result: {type: "Bool@? -[?]->@B Ref@?(Bool@?)", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sderef", "Sunit", "Sif", "Sfun", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-a6956616b404"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@L in (if !b then b else b) := (if a then !c else !c); (if !c then unit@L else c := !c); !b) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rprot", "Rassign", "Rif-false"]
- id: "run-b2657ce293e7"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = true@H :: Bool@? in let c = ref[Bool@?] true@L in let d = ref[Bool@?] true@L in let e = c in d := false@L; (if a then unit@L else d := !e); (if !c then e := false@L else c := false@L); !c) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sunit", "Sderef", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rif-true", "Rprot", "Rderef"]
- id: "run-0b5285dda3e3"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = false@A in let c = ref[Bool@?] true@L in let d = ref[Bool@?] false@L in let e = fun@L [?] (w : Bool@?) => ref[Bool@?] (true@L :: Bool@?) in let f = (c := false@L; c) :: Ref@?(Bool@?) in (if !(e a) then fun@L [?] (w : Bool@?) => c := w else fun@L [?] (v : Bool@?) => ref[Bool@?] false@L := true@L) false@L; !(e (!f))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sfun", "Sx", "Sassign", "Sseq", "Sapp", "Sderef", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rapp", "Rprot", "Rderef", "Rif-true"]
- id: "typecheck-772e2140a57a"
  op: "typecheck"
  args: ["let a = false@A :: Bool@? in let b = ref[Bool@?] true@L in let c = ref[Bool@?] false@H in let d = if !c then c else b in (if a then d else b) := false@L; !(fun@L [B] (u : Bool@?) => u)"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
