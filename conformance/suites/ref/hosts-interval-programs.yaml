format: 1
lattice:
  name: "hosts"
  labels: ["__proto__", "null", "constructor", "0", "Unit", "00", "a,b", "😀"]
  covers:
    - ["__proto__", "0"]
    - ["null", "__proto__"]
    - ["null", "constructor"]
    - ["constructor", "00"]
    - ["constructor", "a,b"]
    - ["0", "Unit"]
    - ["Unit", "😀"]
    - ["00", "Unit"]
    - ["a,b", "😀"]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-f43fa29d56d6"
  op: "run"
  args: ["(let a = false@\"00\" in let b = ref[Bool@\"😀\"] true@\"0\" in let c = ref[Bool@?] true@null in let d = if !b then c else c in (if !d then unit@null else c := true@null); (if !d then unit@null else d := true@null); !b) :: Bool@? :: Bool@\"😀\""]
  result: {type: "Bool@\"😀\"", outcome: "true"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sunit", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot"]
- id: "run-515c7c479a9f"
  op: "run"
  args: ["(let a = false@\"00\" in let b = ref[Bool@\"😀\"] true@\"0\" in let c = ref[Bool@?] true@null in let d = if !b then c else c in (if !d then unit@null else c := true@null); (if !d then unit@null else d := true@null); !b) :: Bool@? :: Bool@\"a,b\""]
  result: {type: "Bool@\"a,b\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sif", "Sunit", "Sassign", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-true", "Rprot", "Rgerr"]
- id: "run-5bee99adefcb"
  op: "run"
  args: ["(let a = true@\"Unit\" :: Bool@? in let b = ref[Bool@\"0\"] false@null in let c = ref[Bool@\"a,b\"] true@null in let d = c in b := true@null; c := false@null; a) :: Bool@\"Unit\""]
  result: {type: "Bool@\"Unit\"", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign"]
- id: "run-de4290f5fc2b"
  op: "run"
  args: ["(let a = true@\"Unit\" :: Bool@? in let b = ref[Bool@\"0\"] false@null in let c = ref[Bool@\"a,b\"] true@null in let d = c in b := true@null; c := false@null; a) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rgerr"]
- id: "run-7fe9d2d1e7c4"
  op: "run"
  args: ["(let a = false@\"00\" in let b = true@\"0\" :: Bool@? in let c = ref[Bool@?] true@\"00\" in let d = ref[Bool@?] true@null in let e = if a then d else c in c := true@null; (if !d then c := false@null else e := false@null); b) :: Bool@\"0\""]
  result: {type: "Bool@\"0\"", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rif-false", "Rprot", "Rassign", "Rderef", "Rif-true"]
- id: "run-b106e49b2d4e"
  op: "run"
  args: ["(let a = false@\"00\" in let b = true@\"0\" :: Bool@? in let c = ref[Bool@?] true@\"00\" in let d = ref[Bool@?] true@null in let e = if a then d else c in c := true@null; (if !d then c := false@null else e := false@null); b) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sassign", "Sderef", "Sseq", "Slet", "Rlet", "Rg", "Rref", "Rif-false", "Rprot", "Rassign", "Rderef", "Rif-true", "Rgerr"]
- id: "run-01a623f7a9b8"
  op: "run"
  args: ["(let a = false@\"😀\" :: Bool@? in let b = true@null :: Bool@? in let c = ref[Bool@\"0\"] false@null in let d = ref[Bool@constructor] false@null in let e = fun@constructor [?] (u : Bool@?) => u ==> !d :: Bool@? in (if !d then ref[Bool@?] false@null := false@null else unit@null); let f = a in (if f then d := true@null else unit@null); !c) :: Bool@? :: Bool@\"0\""]
  result: {type: "Bool@\"0\"", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sfun", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot"]
- id: "run-3fadd75571e4"
  op: "run"
  args: ["(let a = false@\"😀\" :: Bool@? in let b = true@null :: Bool@? in let c = ref[Bool@\"0\"] false@null in let d = ref[Bool@constructor] false@null in let e = fun@constructor [?] (u : Bool@?) => u ==> !d :: Bool@? in (if !d then ref[Bool@?] false@null := false@null else unit@null); let f = a in (if f then d := true@null else unit@null); !c) :: Bool@? :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sop", "Sfun", "Sassign", "Sunit", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3b86ff407cb4"
  op: "run"
  args: ["(let a = true@\"Unit\" :: Bool@? in let b = ref[Bool@?] false@null in let c = ref[Bool@?] true@null in (if !b then b := true@null else c := true@null); (if !c then c := false@null else unit@null); a) :: Bool@\"Unit\""]
  result: {type: "Bool@\"Unit\"", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true"]
- id: "run-c875bdaae1ba"
  op: "run"
  args: ["(let a = true@\"Unit\" :: Bool@? in let b = ref[Bool@?] false@null in let c = ref[Bool@?] true@null in (if !b then b := true@null else c := true@null); (if !c then c := false@null else unit@null); a) :: Bool@\"00\""]
  result: {type: "Bool@\"00\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true", "Rgerr"]
- id: "run-d5053dd2cd02"
  op: "run"
  args: ["(let a = true@\"00\" in let b = ref[Bool@?] true@constructor in let c = ref[Bool@?] false@null in (if !c then unit@null else b := false@null); (if !b then unit@null else b := false@null); (if !b then b := true@null else unit@null); ref[Bool@? -[?]->@constructor Unit@?] (fun@null [?] (u : Bool@?) => b := true@null)) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@null(Bool@__proto__ -[__proto__]->@constructor Unit@__proto__)"]
  result: {type: "Ref@null(Bool@__proto__ -[__proto__]->@constructor Unit@__proto__)", outcome: "reference"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-6938efcf6108"
  op: "run"
  args: ["(let a = true@\"00\" in let b = ref[Bool@?] true@constructor in let c = ref[Bool@?] false@null in (if !c then unit@null else b := false@null); (if !b then unit@null else b := false@null); (if !b then b := true@null else unit@null); ref[Bool@? -[?]->@constructor Unit@?] (fun@null [?] (u : Bool@?) => b := true@null)) :: Ref@?(Bool@? -[?]->@? Unit@?) :: Ref@?(Bool@? -[?]->@null Unit@?)"]
  result: {type: "Ref@?(Bool@? -[?]->@null Unit@?)", outcome: "error"}
  tags: ["scenario", "Sb", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sfun", "Sseq", "Slet", "Sasc", "Rlet", "Rref", "Rg", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-e3a60d4ac426"
  op: "run"
  args: ["let a = true@\"😀\" :: Bool@? in let b = false@\"😀\" in let c = ref[Bool@?] false@null in let d = ref[Bool@?] true@null in (if !c then unit@null else d := a); (if !c then unit@null else d := false@null); (if a then c else c) := false@null; a"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rif-true", "Rupgrade"]
- id: "run-3fce9c711c1b"
  op: "run"
  args: ["(let a = true@null :: Bool@? in let b = ref[Bool@?] false@null in let c = ref[Bool@?] true@null in let d = if a then b else b in (if !b then c else b) := false@null; (if !c then unit@null else d := false@null); ref[Ref@\"00\"(Bool@null)] b) :: Ref@?(Ref@?(Bool@?)) :: Ref@null(Ref@\"00\"(Bool@null))"]
  result: {type: "Ref@null(Ref@\"00\"(Bool@null))", outcome: "reference"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rif-false", "Rassign"]
- id: "run-e1d60c1a141f"
  op: "run"
  args: ["(let a = true@null :: Bool@? in let b = ref[Bool@?] false@null in let c = ref[Bool@?] true@null in let d = if a then b else b in (if !b then c else b) := false@null; (if !c then unit@null else d := false@null); ref[Ref@\"00\"(Bool@null)] b) :: Ref@?(Ref@?(Bool@?)) :: Ref@?(Ref@?(Bool@constructor))"]
  result: {type: "Ref@?(Ref@?(Bool@constructor))", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sif", "Sderef", "Sassign", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rif-true", "Rprot", "Rderef", "Rif-false", "Rassign", "Rgerr"]
- id: "typecheck-18fa03869308"
  op: "typecheck"
  args: ["let a = false@\"00\" :: Bool@\"Unit\" in let b = true@null :: Bool@\"a,b\" in let c = ref[Bool@\"0\"] false@null in let d = ref[Bool@?] false@null in let e = fun@\"a,b\" [__proto__] (w : Bool@?) => false@\"00\" :: Bool@? :: Bool@\"Unit\" in let f = !d :: Bool@? in let g = c in let h = (if !g then !(fun@null [?] (v : Bool@?) => unit@null) else b) || f in b"]
  result: null
  tags: ["near-miss", "Sderef-reference"]
