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
semantics: "static"
language: "ref"
cases:
- id: "run-d0708934737b"
  op: "run"
  args: ["let a = false@no :: Bool@\"if\" in (fun@no [\"if\"] (v : Bool@\"if\") => let v : Bool@\"a \\\"b\\\"\" = unit@no in a) a"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Slet-shape"]
- id: "run-da5964cde32f"
  op: "run"
  args: ["ref[Bool@\"a \\\"b\\\"\"] (ref[Unit@top] unit@no)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sref-shape"]
- id: "run-03c1e23e4c24"
  op: "run"
  args: ["let u = ref[Bool@\"a \\\"b\\\"\"] false@no && true@no in u"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sop-left"]
- id: "run-7ebdf611bfeb"
  op: "run"
  args: ["let a = true@no :: Bool@\"é\" in ref[Bool@\"a \\\"b\\\"\"] false@no false@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sapp-function"]
- id: "run-857711f674de"
  op: "run"
  args: ["let c = true@no :: Bool@no :: Bool@top in ref[Bool@\"a \\\"b\\\"\"] (fun@no [top] (w : Bool@no) => unit@no)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sref-shape"]
- id: "run-766df9501f54"
  op: "run"
  args: ["ref[Unit@top] unit@no := true@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sassign-shape"]
- id: "run-a6c1d9e4ba47"
  op: "run"
  args: ["let a = true@no :: Bool@no :: Bool@\"if\" in let b = ref[Unit@no -[\"a \\\"b\\\"\"]->@\"é\" Bool@\"a \\\"b\\\"\"] (fun@no [\"a \\\"b\\\"\"] (w : Unit@\"a \\\"b\\\"\") => a) in a; (let w = !(fun@no [\"a \\\"b\\\"\"] (u : Bool@\"a \\\"b\\\"\") => u) in a) :: Bool@\"a \\\"b\\\"\""]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sderef-reference"]
- id: "run-d9a2da71db7d"
  op: "run"
  args: ["let a = false@no :: Bool@\"a \\\"b\\\"\" :: Bool@\"a \\\"b\\\"\" in (fun@no [\"a \\\"b\\\"\"] (u : Unit@\"a \\\"b\\\"\") => true@no) := (fun@no [top] (v : Bool@no) => (if a then a else true@no) :: Bool@\"a \\\"b\\\"\") false@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sassign-reference"]
- id: "run-d7e5d0c9ac04"
  op: "run"
  args: ["false@top || ref[Unit@\"é\"] unit@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sop-right"]
- id: "run-68dfc442ab42"
  op: "run"
  args: ["let a = true@no :: Bool@\"a \\\"b\\\"\" in let b = ref[Bool@\"a \\\"b\\\"\"] a :: Ref@\"a \\\"b\\\"\"(Bool@\"a \\\"b\\\"\") in b := (fun@no [\"é\"] (w : Bool@\"a \\\"b\\\"\") => w)"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sassign-shape"]
- id: "run-4eab6b31dcec"
  op: "run"
  args: ["let a = false@no :: Bool@\"a \\\"b\\\"\" in ref[Bool@\"a \\\"b\\\"\"] (false@no :: Bool@\"é\") := ref[Unit@\"a \\\"b\\\"\"] unit@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sassign-shape"]
- id: "run-3f45b5e94503"
  op: "run"
  args: ["if true@no :: Bool@top :: Bool@\"a \\\"b\\\"\" then false@no ==> unit@\"é\" else false@no ==> true@no"]
  result: {type: null, outcome: "type-error"}
  tags: ["rule", "Sop-right"]
