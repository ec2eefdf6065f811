format: 1
lattice:
  name: "names"
  labels: ["if", "a \"b\"", "top", "no", "é"]
  covers:
    - ["if", "é"]
    - ["top", "a \"b\""]
    - ["no", "if"]
    - ["no", "top"]
    - ["é", "a \"b\""]
abstraction: "flat"
semantics: "interval"
language: "ref"
cases:
- id: "run-0f4404eb18d8"
  op: "run"
  args: ["(fun@no [?] (f : Bool@? -[?]->@? Bool@?) => f (true@no :: Bool@\"é\" :: Bool@?)) (fun@no [?] (x : Bool@?) => x) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6461819287e2"
  op: "run"
  args: ["(fun@no [?] (f : Bool@? -[?]->@? Bool@?) => f (true@no :: Bool@\"é\" :: Bool@?)) (fun@no [?] (x : Bool@?) => x) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1a8bdc3bd646"
  op: "run"
  args: ["(fun@no [?] (f : Bool@? -[?]->@? Bool@?) => f (true@no :: Bool@\"é\" :: Bool@?)) (fun@no [?] (x : Bool@?) => x) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-78153c41c5d1"
  op: "run"
  args: ["(let x = true@no :: Bool@\"é\" :: Bool@? in fun@no [?] (y : Bool@?) => x) false@no :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-714903c39d19"
  op: "run"
  args: ["(let x = true@no :: Bool@\"é\" :: Bool@? in fun@no [?] (y : Bool@?) => x) false@no :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e0c8e20d729"
  op: "run"
  args: ["(let x = true@no :: Bool@\"é\" :: Bool@? in fun@no [?] (y : Bool@?) => x) false@no :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rlet", "Rapp", "Rprot"]
- id: "run-922251867656"
  op: "run"
  args: ["true@no || (true@no :: Bool@\"é\" :: Bool@?) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-faa08b171708"
  op: "run"
  args: ["true@no || (true@no :: Bool@\"é\" :: Bool@?) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4e1ca114f7bc"
  op: "run"
  args: ["true@no || (true@no :: Bool@\"é\" :: Bool@?) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-7292e7db36f7"
  op: "run"
  args: ["(let x = false@\"if\" in let y = fun@no [?] (x : Bool@?) => x in x) :: Bool@? :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rlet", "Rg", "Rgerr"]
- id: "run-92f6541fdfd5"
  op: "run"
  args: ["(let x = false@\"if\" in let y = fun@no [?] (x : Bool@?) => x in x) :: Bool@? :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rlet", "Rg"]
- id: "run-315dbeb00b20"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in x) :: Bool@\"if\" -[?]->@? Bool@?"]
  result: {type: "Bool@\"if\" -[?]->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet", "Rgerr"]
- id: "run-02cdb82ae514"
  op: "run"
  args: ["(let x : Bool@? -[?]->@? Bool@? = (fun@? [?] (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top -[?]->@? Bool@? :: Bool@? -[?]->@? Bool@? in x) :: Bool@top -[?]->@no Bool@no"]
  result: {type: "Bool@top -[?]->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rlet"]
- id: "run-0d7432668afb"
  op: "run"
  args: ["(fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => true@\"é\") :: Bool@? -[?]->@? Bool@?)) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@? -[?]->@? Bool@\"if\""]
  result: {type: "Bool@? -[?]->@? Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7e4f56b3a49d"
  op: "run"
  args: ["(fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => true@\"é\") :: Bool@? -[?]->@? Bool@?)) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@? -[?]->@? Bool@top"]
  result: {type: "Bool@? -[?]->@? Bool@top", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-534566a8d5f4"
  op: "run"
  args: ["(fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => true@\"é\") :: Bool@? -[?]->@? Bool@?)) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"é\""]
  result: {type: "Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"é\"", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-a72dc4eccd6f"
  op: "run"
  args: ["(fun@no [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => false@no) :: Bool@? -[?]->@? Bool@top :: Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"a \\\"b\\\"\" -[?]->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"a \\\"b\\\"\" -[?]->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-cd09be3fd28d"
  op: "run"
  args: ["((fun@? [?] (z : Bool@? -[?]->@? Bool@\"if\") => false@?) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@?) (fun@? [?] (z : Bool@?) => false@?) :: Bool@no"]
  result: {type: "Bool@no", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8bc5b7ec797b"
  op: "run"
  args: ["(fun@no [?] (y : Bool@?) => (fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@no) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@\"é\" :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@?) :: Bool@? -[?]->@? Bool@? -[?]->@? Bool@? -[?]->@? Bool@? :: Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"a \\\"b\\\"\" -[?]->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"a \\\"b\\\"\" -[?]->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-6cf7f4982ba1"
  op: "run"
  args: ["(let x = (false@? :: Bool@\"if\" :: Bool@?) || true@no in fun@no [?] (y : Bool@?) => x) false@no :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rop", "Rlet", "Rapp", "Rprot", "Rgerr"]
- id: "run-8d66ab7a282a"
  op: "run"
  args: ["(let x = (false@? :: Bool@\"if\" :: Bool@?) || true@no in fun@no [?] (y : Bool@?) => x) false@no :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rop", "Rlet", "Rapp", "Rprot"]
- id: "run-807b33b1cfd3"
  op: "run"
  args: ["(fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => false@no) :: Bool@? -[?]->@? Bool@\"é\" :: Bool@? -[?]->@? Bool@?)) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x))) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@? -[?]->@? Bool@\"if\""]
  result: {type: "Bool@? -[?]->@? Bool@\"if\"", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d2a0bef87e65"
  op: "run"
  args: ["(fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => false@no) :: Bool@? -[?]->@? Bool@\"é\" :: Bool@? -[?]->@? Bool@?)) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x))) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@? -[?]->@? Bool@top"]
  result: {type: "Bool@? -[?]->@? Bool@top", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9f8f445aa23c"
  op: "run"
  args: ["(fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@no [?] (f : (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) => f ((fun@? [?] (z : Bool@?) => false@no) :: Bool@? -[?]->@? Bool@\"é\" :: Bool@? -[?]->@? Bool@?)) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x))) (fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"é\""]
  result: {type: "Bool@\"a \\\"b\\\"\" -[?]->@no Bool@\"é\"", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ba71ac8fb6f7"
  op: "run"
  args: ["if true@\"a \\\"b\\\"\" :: Bool@? :: Bool@no then fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => false@?"]
  result: {type: "Bool@? -[?]->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sif", "Rgerr"]
- id: "run-26349ef85124"
  op: "run"
  args: ["((fun@no [?] (x : Bool@? -[?]->@? Bool@?) => x) :: (Bool@? -[?]->@? Bool@?) -[?]->@? Bool@? -[?]->@? Bool@?) false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-029ef7d1cd10"
  op: "run"
  args: ["(let x = fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? in fun@no [?] (y : Bool@?) => x) false@no"]
  result: {type: "Bool@? -[?]->@? Bool@? -[?]->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rlet", "Rapp", "Rg", "Rprot"]
- id: "run-5fbf72be5479"
  op: "run"
  args: ["if false@no then fun@? [?] (z : Bool@?) => fun@? [?] (z : Bool@?) => true@? else fun@? [?] (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "typecheck-67ebfa1b61da"
  op: "typecheck"
  args: ["fun@no [?] (x : Bool@? -[?]->@\"if\" Bool@\"é\") => x :: Bool@no -[?]->@\"if\" Bool@?"]
  result: "(Bool@? -[?]->@\"if\" Bool@\"é\") -[?]->@no Bool@no -[?]->@\"if\" Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a26ce3c7cd94"
  op: "typecheck"
  args: ["fun@no [?] (x : Bool@top) => let y : Bool@? = x in y"]
  result: "Bool@top -[?]->@no Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5b69105fa53a"
  op: "typecheck"
  args: ["fun@no [?] (x : Bool@? -[?]->@\"a \\\"b\\\"\" Bool@\"é\") => fun@no [?] (y : (Bool@\"if\" -[?]->@? Bool@?) -[?]->@\"if\" Bool@\"if\") => y x"]
  result: "(Bool@? -[?]->@\"a \\\"b\\\"\" Bool@\"é\") -[?]->@no ((Bool@\"if\" -[?]->@? Bool@?) -[?]->@\"if\" Bool@\"if\") -[?]->@no Bool@\"if\""
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-230bbf6ef7b6"
  op: "typecheck"
  args: ["fun@no [?] (x : Bool@top -[?]->@\"if\" Bool@\"a \\\"b\\\"\" -[?]->@\"é\" Bool@\"é\") => (fun@\"if\" [?] (y : Bool@\"if\") => x) true@\"if\""]
  result: "(Bool@top -[?]->@\"if\" Bool@\"a \\\"b\\\"\" -[?]->@\"é\" Bool@\"é\") -[?]->@no Bool@top -[?]->@\"if\" Bool@\"a \\\"b\\\"\" -[?]->@\"é\" Bool@\"é\""
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "run-eac045c6b9da"
  op: "run"
  args: ["(fun@? [?] (f : Bool@?) => true@?) true@\"é\" :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-c3adfbc81620"
  op: "run"
  args: ["let x : Bool@\"if\" = true@\"if\" in x && true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sop", "Slet", "Rlet", "Rg", "Rop"]
- id: "run-963b91c797f4"
  op: "run"
  args: ["false@? || ((if true@? then true@\"if\" else false@top) :: Bool@\"a \\\"b\\\"\")"]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-3ef13d8ac583"
  op: "run"
  args: ["(let a = false@\"a \\\"b\\\"\" :: Bool@? in let b = ref[Bool@?] false@\"a \\\"b\\\"\" in let c = ref[Bool@?] false@no in let d = b in (if !c then unit@no else c := true@no); (if !b then b := true@no else unit@no); !b) :: Bool@\"a \\\"b\\\"\""]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot"]
- id: "run-c706b0342dae"
  op: "run"
  args: ["(let a = false@\"a \\\"b\\\"\" :: Bool@? in let b = ref[Bool@?] false@\"a \\\"b\\\"\" in let c = ref[Bool@?] false@no in let d = b in (if !c then unit@no else c := true@no); (if !b then b := true@no else unit@no); !b) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sassign", "Sif", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rassign", "Rprot", "Rgerr"]
- id: "run-8a499fc65003"
  op: "run"
  args: ["(let a = false@top :: Bool@? in let b = ref[Bool@?] true@no in let c = ref[Bool@?] false@no in (if !b then b := a else c := false@no); (if !c then b := false@no else unit@no); !b) :: Bool@top"]
  result: {type: "Bool@top", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false"]
- id: "run-7f7860b1f840"
  op: "run"
  args: ["(let a = false@top :: Bool@? in let b = ref[Bool@?] true@no in let c = ref[Bool@?] false@no in (if !b then b := a else c := false@no); (if !c then b := false@no else unit@no); !b) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sassign", "Sif", "Sunit", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-true", "Rassign", "Rprot", "Rif-false", "Rgerr"]
- id: "run-92cba2b40240"
  op: "run"
  args: ["(let a = true@top :: Bool@top in let b = ref[Bool@\"if\"] false@no in let c = ref[Bool@?] false@no in let d = c in (if !d then b else c) := false@no; (if !b then b else c) := false@no; b := false@no; !b) :: Bool@? :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign"]
- id: "run-4b448f4a1967"
  op: "run"
  args: ["(let a = true@top :: Bool@top in let b = ref[Bool@\"if\"] false@no in let c = ref[Bool@?] false@no in let d = c in (if !d then b else c) := false@no; (if !b then b else c) := false@no; b := false@no; !b) :: Bool@? :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sif", "Sassign", "Sseq", "Slet", "Rg", "Rlet", "Rref", "Rderef", "Rif-false", "Rprot", "Rassign", "Rgerr"]
- id: "run-e15db02ed84c"
  op: "run"
  args: ["ref[Unit@?] unit@no := (fun@no [?] (w : Unit@\"a \\\"b\\\"\") => false@no)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sassign-shape"]
- id: "run-ab387b69b175"
  op: "run"
  args: ["let u : Bool@? -[\"é\"]->@top Bool@\"a \\\"b\\\"\" = ref[Unit@?] unit@? in unit@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Slet-shape"]
- id: "run-b0a45a40788a"
  op: "run"
  args: ["let b = false@no :: Bool@top in ref[Unit@\"é\"] unit@\"é\" || b"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sop-left"]
- id: "run-4545131c6aa4"
  op: "run"
  args: ["let a = false@\"if\" :: Bool@? in let b = ref[Unit@?] unit@no in b (b a) && (b (true@no :: Bool@\"a \\\"b\\\"\" :: Bool@? :: Bool@no) ==> a)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sapp-function"]
- id: "run-1c86a8cbceba"
  op: "run"
  args: ["true@no || unit@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sop-right"]
- id: "run-1f6c455668d3"
  op: "run"
  args: ["ref[Bool@no] true@no :: Ref@\"a \\\"b\\\"\"(Bool@no) :: Ref@?(Bool@?) :: Ref@no(Bool@\"a \\\"b\\\"\") :: Ref@\"é\"(Bool@\"a \\\"b\\\"\") := unit@no; unit@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sassign-shape"]
- id: "run-3939047c71cb"
  op: "run"
  args: ["unit@\"é\" && (false@no || false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sop-left"]
- id: "run-e799f3720ff4"
  op: "run"
  args: ["let b = ref[Ref@?(Bool@?)] (ref[Bool@\"a \\\"b\\\"\"] (true@no :: Bool@?) :: Ref@?(Bool@?)) :: Ref@\"é\"(Ref@\"a \\\"b\\\"\"(Bool@\"if\")) :: Ref@?(Ref@?(Bool@?)) in let d = (fun@no [?] (u : Unit@\"a \\\"b\\\"\") => !(ref[Unit@\"a \\\"b\\\"\"] (!(!b); unit@\"a \\\"b\\\"\")); !(ref[Bool@\"a \\\"b\\\"\"] (if !(!b) then !(!b) else !(!b)) :: Ref@?(Bool@?))) unit@no in !(!b)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["rule", "Sb", "Sasc", "Sref", "Sx", "Sderef", "Sunit", "Sseq", "Sif", "Sfun", "Sapp", "Slet", "Rg", "Rref", "Rlet", "Rapp", "Rdereferr"]
- id: "run-d41f6967ac20"
  op: "run"
  args: ["let a = true@no :: Bool@\"if\" :: Bool@? in let b = ref[Unit@? -[top]->@no Bool@?] (fun@no [top] (v : Unit@?) => a) :: Ref@?(Unit@? -[?]->@? Bool@?) in let c = true@\"if\" :: Bool@\"a \\\"b\\\"\" in let d = ref[Unit@\"if\"] (ref[Bool@\"a \\\"b\\\"\"] a := c) := b := !b in !b (if !b (b := (fun@no [no] (u : Unit@?) => c)) then if !b (b := !b) then if !b (b := !b) then if !b (if !b (if !b unit@no then b := !b else b := !b) then unit@top else b := !b) then unit@no else unit@no else unit@no else unit@no else unit@no)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["rule", "Sb", "Sasc", "Sx", "Sfun", "Sref", "Sassign", "Sderef", "Sapp", "Sunit", "Sif", "Slet", "Rg", "Rlet", "Rref", "Rassign", "Rderef", "Rassignerr"]
- id: "run-cd05b2391d0b"
  op: "run"
  args: ["if false@\"if\" then ref[Bool@\"if\"] false@\"if\" else ref[Bool@\"if\"] ((if false@\"if\" then fun@? [\"if\"] (v : Bool@\"if\") => true@\"if\" else fun@\"if\" [top] (w : Bool@\"if\") => w) false@\"if\")"]
  result: {type: null, outcome: "type-error"}
  tags: ["mutant", "Sapp-effect"]
- id: "run-8deada7239f9"
  op: "run"
  args: ["let b = true@no in (if true@no then b else true@\"if\") :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "true"}
  tags: ["mutant", "Sb", "Sx", "Sif", "Sasc", "Slet", "Rlet", "Rif-true", "Rg", "Rprot"]
- id: "run-612d6d7b739e"
  op: "run"
  args: ["(if false@top then true@\"if\" else true@? :: Bool@top) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["mutant", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-a95b1b4cb44f"
  op: "run"
  args: ["true@? :: Bool@no :: Bool@\"a \\\"b\\\"\" :: Bool@? :: Bool@no"]
  result: {type: "Bool@no", outcome: "error"}
  tags: ["mutant", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-ff322d613b56"
  op: "run"
  args: ["let r = ref[Bool@no] true@no in (r := false@no; false@no) || !r"]
  result: {type: "Bool@no", outcome: "false"}
  tags: ["mutant", "Sb", "Sref", "Sx", "Sassign", "Sseq", "Sderef", "Sop", "Slet", "Rref", "Rlet", "Rg", "Rassign", "Rderef", "Rprot", "Rop"]
