format: 1
lattice:
  name: "ladder"
  labels: ["D", "A", "F", "C", "G", "B", "E"]
  covers:
    - ["D", "E"]
    - ["A", "D"]
    - ["F", "B"]
    - ["G", "A"]
    - ["B", "G"]
    - ["E", "C"]
abstraction: "flat"
semantics: "static"
cases:
- id: "run-4632477caa1b"
  op: "run"
  args: ["let x : Bool@C = false@A :: Bool@C in x"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-aa89ea1551dd"
  op: "run"
  args: ["(let x = false@A :: Bool@C in fun@F (y : Bool@C) => x) false@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-64fafd943309"
  op: "run"
  args: ["let x = false@A :: Bool@C in (fun@F (x : Bool@C) => x) true@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-ea3fc0ec3c8c"
  op: "run"
  args: ["let x = false@A :: Bool@C in let f = fun@F (y : Bool@C) => x in let x = true@F :: Bool@D :: Bool@C in f true@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-611786c7b7eb"
  op: "run"
  args: ["if true@F then true@C else false@A :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-ad4a5d400e09"
  op: "run"
  args: ["if false@F then true@C else false@A :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-de7c59839d2e"
  op: "run"
  args: ["(false@A :: Bool@C) || true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-529420037dfb"
  op: "run"
  args: ["(false@A :: Bool@C) || false@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-429c61460d0c"
  op: "run"
  args: ["let x = true@F :: Bool@G :: Bool@C in x"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-d364b02951a8"
  op: "run"
  args: ["((fun@F (x : Bool@C) => x) :: Bool@C ->@C Bool@C) (true@F :: Bool@G :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-25132c48619c"
  op: "run"
  args: ["(fun@F (x : Bool@C) => false@A) (true@F :: Bool@G :: Bool@C)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-ba77c28f2f84"
  op: "run"
  args: ["fun@F (y : Bool@C) => true@F :: Bool@G :: Bool@C"]
  result: {type: "Bool@C ->@F Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun"]
- id: "run-cf4fbf5f28c1"
  op: "run"
  args: ["(fun@F (y : Bool@C) => true@F :: Bool@G :: Bool@C) true@E"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-b2b23f41ab04"
  op: "run"
  args: ["(fun@A (y : Bool@C) => true@F :: Bool@G :: Bool@C) true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-4032e59998bf"
  op: "run"
  args: ["(fun@F (f : Bool@C ->@C Bool@C) => f (true@F :: Bool@G :: Bool@C)) (fun@F (x : Bool@C) => x)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rasc", "Rstamp"]
- id: "run-91b9729feda0"
  op: "run"
  args: ["(let x = true@F :: Bool@G :: Bool@C in fun@F (y : Bool@C) => x) false@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-e590fff5d170"
  op: "run"
  args: ["let x = true@F :: Bool@G :: Bool@C in let y = fun@F (x : Bool@C) => x in x"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-a10c60b54134"
  op: "run"
  args: ["if true@F then true@F :: Bool@G :: Bool@C else true@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-b24134254860"
  op: "run"
  args: ["if false@F then false@B :: Bool@C else true@F :: Bool@G :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-63fc75178d0e"
  op: "run"
  args: ["if false@B then true@C else true@F :: Bool@G :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-ccdc8820fa72"
  op: "run"
  args: ["(true@A :: Bool@C) && (true@F :: Bool@G :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a9393cc00468"
  op: "run"
  args: ["false@F && (true@F :: Bool@G :: Bool@C)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-8097faf3befd"
  op: "run"
  args: ["(true@F :: Bool@G :: Bool@C) || false@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-87997ae3a3d2"
  op: "run"
  args: ["false@F || (true@F :: Bool@G :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-fcd527fa0299"
  op: "run"
  args: ["if true@F :: Bool@G :: Bool@C then false@C else true@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-50c24a9ca6ba"
  op: "run"
  args: ["(fun@F (f : Bool@C ->@C Bool@C) => f false@G) (fun@F (x : Bool@C) => x)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rstamp"]
- id: "run-598f2313e7da"
  op: "run"
  args: ["let x = false@C in let x = false@G in x"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-2364a0dd30eb"
  op: "run"
  args: ["let x = false@G in (fun@F (x : Bool@C) => x) (true@D :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-f2fd13354f25"
  op: "run"
  args: ["false@G || (true@D :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-dafc5d11a843"
  op: "run"
  args: ["if false@G then fun@C (z : Bool@F) => true@B else fun@C (z : Bool@F) => false@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-bc4b91a40892"
  op: "run"
  args: ["(fun@E (y : Bool@C) => false@D) true@F"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-1d666edd21b9"
  op: "run"
  args: ["(let x = false@D in fun@F (y : Bool@C) => x) false@F"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-f857814f3a64"
  op: "run"
  args: ["let x = false@D in let f = fun@F (y : Bool@C) => x in let x = false@G :: Bool@C in f true@F"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-df8291911eda"
  op: "run"
  args: ["if false@F then false@D else false@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-fb770b59ddd9"
  op: "run"
  args: ["false@D || (true@D :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a6601671cf93"
  op: "run"
  args: ["false@D || false@F"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-d5ebd2e65f99"
  op: "run"
  args: ["(true@D :: Bool@C) ==> false@D"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-217f6a1f2b62"
  op: "run"
  args: ["false@F ==> false@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-240a63ccc6de"
  op: "run"
  args: ["if false@D then true@C else true@A"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-bed590c73990"
  op: "run"
  args: ["if false@D then true@F else false@F"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-ffc9077dda7c"
  op: "run"
  args: ["(fun@C (z : Bool@A) => true@C) :: Bool@F ->@C Bool@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-644ac1bf2609"
  op: "run"
  args: ["((fun@F (x : Bool@F ->@C Bool@C) => x) :: (Bool@F ->@C Bool@C) ->@C Bool@F ->@C Bool@C) ((fun@C (z : Bool@C) => false@C) :: Bool@G ->@C Bool@C :: Bool@F ->@C Bool@C)"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-1fcb2dc15939"
  op: "run"
  args: ["if true@F then fun@C (z : Bool@F) => false@C else (fun@C (z : Bool@C) => false@C) :: Bool@G ->@C Bool@C :: Bool@F ->@C Bool@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-0ac578b07793"
  op: "run"
  args: ["((fun@C (z : Bool@C) => false@C) :: Bool@G ->@C Bool@C :: Bool@F ->@C Bool@C) true@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-07017ecfeaca"
  op: "run"
  args: ["((fun@C (z : Bool@C) => false@C) :: Bool@G ->@C Bool@C :: Bool@F ->@C Bool@C) (true@A :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-922fe4794491"
  op: "run"
  args: ["let x = fun@C (z : Bool@B) => false@C in x"]
  result: {type: "Bool@B ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-ba60a8f82158"
  op: "run"
  args: ["if true@C then fun@C (z : Bool@B) => false@C else fun@A (z : Bool@F) => true@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-61a928b4a658"
  op: "run"
  args: ["(fun@C (z : Bool@B) => false@C) false@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-e6622e89446d"
  op: "run"
  args: ["((fun@F (x : Bool@F ->@C Bool@C) => x) :: (Bool@F ->@C Bool@C) ->@C Bool@F ->@C Bool@C) (fun@C (z : Bool@E) => false@C)"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-c98e10da7a68"
  op: "run"
  args: ["let x = fun@C (z : Bool@E) => false@C in let y = fun@F (x : Bool@C) => x in x"]
  result: {type: "Bool@E ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-bb985d5ff72e"
  op: "run"
  args: ["(fun@F (x : Bool@F ->@C Bool@C) => x) ((fun@E (z : Bool@F) => false@C) :: Bool@F ->@C Bool@C)"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-5edc4e80803e"
  op: "run"
  args: ["((fun@F (x : Bool@F ->@C Bool@C) => x) :: (Bool@F ->@C Bool@C) ->@C Bool@F ->@C Bool@C) ((fun@E (z : Bool@F) => false@C) :: Bool@F ->@C Bool@C)"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-c61e4546508d"
  op: "run"
  args: ["if false@C then fun@C (z : Bool@B) => false@C else (fun@E (z : Bool@F) => false@C) :: Bool@F ->@C Bool@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-e054d42863c4"
  op: "run"
  args: ["let x = (fun@F (z : Bool@F) => true@C) :: Bool@F ->@D Bool@C :: Bool@F ->@C Bool@C in let f = fun@F (y : Bool@C) => x in let x = fun@C (z : Bool@F) => false@C in f true@F"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-576f979ad67e"
  op: "run"
  args: ["if true@F then (fun@F (z : Bool@F) => true@C) :: Bool@F ->@D Bool@C :: Bool@F ->@C Bool@C else fun@C (z : Bool@F) => false@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-5c73bfa63dfb"
  op: "run"
  args: ["((fun@F (z : Bool@F) => true@C) :: Bool@F ->@D Bool@C :: Bool@F ->@C Bool@C) (true@D :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-9b2e32cd1c75"
  op: "run"
  args: ["let x = fun@B (z : Bool@F) => true@C in x"]
  result: {type: "Bool@F ->@B Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-cf6d899120f6"
  op: "run"
  args: ["(let x = fun@G (z : Bool@F) => true@C in fun@F (y : Bool@C) => x) false@F"]
  result: {type: "Bool@F ->@G Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-1cf03e5e0edf"
  op: "run"
  args: ["let x = fun@G (z : Bool@F) => true@C in let f = fun@F (y : Bool@C) => x in let x = fun@E (z : Bool@F) => false@C in f true@F"]
  result: {type: "Bool@F ->@G Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-95173e0d5b38"
  op: "run"
  args: ["(fun@G (z : Bool@F) => true@C) true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-a8207382a3c4"
  op: "run"
  args: ["let x = (fun@C (z : Bool@F) => true@A) :: Bool@F ->@C Bool@C in let y = fun@F (x : Bool@C) => x in x"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-52dc897f849f"
  op: "run"
  args: ["if true@G then fun@C (z : Bool@F) => true@C else (fun@C (z : Bool@F) => true@A) :: Bool@F ->@C Bool@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-24c8299cdd42"
  op: "run"
  args: ["((fun@C (z : Bool@F) => true@A) :: Bool@F ->@C Bool@C) true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-c052bfd125e2"
  op: "run"
  args: ["((fun@C (z : Bool@F) => false@F) :: Bool@F ->@C Bool@A :: Bool@F ->@C Bool@C) true@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-359b82a2d7a8"
  op: "run"
  args: ["let x = fun@C (z : Bool@F) => true@C in let x = fun@C (z : Bool@F) => true@E in x"]
  result: {type: "Bool@F ->@C Bool@E", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-ce35dc2baa8d"
  op: "run"
  args: ["(fun@F (x : Bool@F ->@C Bool@C) => false@C) (fun@C (z : Bool@F) => true@A)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-cd9c76ab9558"
  op: "run"
  args: ["(fun@C (z : Bool@E ->@F Bool@F) => false@C) ((fun@F (z : Bool@C) => false@B) :: Bool@C ->@F Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-a9250317c0d0"
  op: "run"
  args: ["(let x = (fun@C (z : Bool@C ->@D Bool@F) => false@C) :: (Bool@C ->@F Bool@F) ->@C Bool@C in fun@F (y : Bool@C) => x) false@F"]
  result: {type: "(Bool@C ->@F Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-ef75111028e9"
  op: "run"
  args: ["let x = fun@C (z : Bool@C ->@F Bool@F) => false@C in let x = fun@C (z : Bool@C ->@A Bool@F) => false@C in x"]
  result: {type: "(Bool@C ->@A Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-e568e39d097e"
  op: "run"
  args: ["((fun@C (z : Bool@C ->@F Bool@C) => true@C) :: (Bool@C ->@F Bool@A) ->@C Bool@C :: (Bool@C ->@F Bool@F) ->@C Bool@C) ((fun@F (z : Bool@C) => false@E) :: Bool@C ->@F Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-441e346b4249"
  op: "run"
  args: ["(let x = (fun@C (z : Bool@C ->@F Bool@F) => false@F) :: (Bool@C ->@F Bool@F) ->@C Bool@B :: (Bool@C ->@F Bool@F) ->@C Bool@C in fun@F (y : Bool@C) => x) false@F"]
  result: {type: "(Bool@C ->@F Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-404ea279ff61"
  op: "run"
  args: ["(fun@F (x : (Bool@C ->@F Bool@F) ->@C Bool@C) => false@A) (fun@C (z : Bool@C ->@F Bool@F) => false@G)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-9d44e7709f09"
  op: "run"
  args: ["if false@F then fun@C (z : Bool@F) => fun@C (z : Bool@F) => true@C else (fun@C (z : Bool@C) => fun@C (z : Bool@F) => false@C) :: Bool@G ->@C Bool@F ->@C Bool@C :: Bool@F ->@C Bool@F ->@C Bool@C"]
  result: {type: "Bool@F ->@C Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-d74d150db059"
  op: "run"
  args: ["fun@F (y : Bool@C) => fun@C (z : Bool@G) => fun@C (z : Bool@F) => true@C"]
  result: {type: "Bool@C ->@F Bool@G ->@C Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-ea19cec1ebec"
  op: "run"
  args: ["if true@C then fun@C (z : Bool@E) => fun@C (z : Bool@F) => false@C else fun@C (z : Bool@F) => fun@C (z : Bool@B) => true@C"]
  result: {type: "Bool@F ->@C Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-6667a1ae6568"
  op: "run"
  args: ["let x : Bool@F ->@C Bool@F ->@C Bool@C = fun@C (z : Bool@F) => fun@C (z : Bool@D) => false@C in x"]
  result: {type: "Bool@F ->@C Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-80e5d04301bc"
  op: "run"
  args: ["let x : Bool@F ->@C Bool@F ->@C Bool@C = fun@C (z : Bool@F) => fun@C (z : Bool@E) => true@C in x"]
  result: {type: "Bool@F ->@C Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-3ba3598ad14b"
  op: "run"
  args: ["(fun@C (z : Bool@F) => fun@C (z : Bool@F) => true@B) (true@A :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-f3b238a0b70c"
  op: "run"
  args: ["(fun@B (z : Bool@F) => false@C) true@D"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sapp-label"]
- id: "run-5518f90ea3b3"
  op: "run"
  args: ["(fun@B (z : Bool@F) => true@C) (false@A :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-53770850c3f7"
  op: "run"
  args: ["if (true@E :: Bool@C) || (false@F :: Bool@G :: Bool@C) then true@F else false@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rasc", "Rop", "Rif-true", "Rstamp"]
- id: "run-c90f30e90acd"
  op: "run"
  args: ["((fun@C (z : Bool@C) => z) :: Bool@E ->@C Bool@C :: Bool@F ->@C Bool@C) (false@A :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-128027034b40"
  op: "run"
  args: ["(fun@F (x : Bool@C) => x) (if true@F then true@F :: Bool@G :: Bool@C else false@E)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rif-true", "Rasc", "Rstamp", "Rapp"]
- id: "run-2398ce2277c1"
  op: "run"
  args: ["if true@F then ((fun@F (x : Bool@F ->@C Bool@C) => x) :: (Bool@F ->@C Bool@C) ->@C Bool@F ->@C Bool@C) (if true@E then (fun@C (z : Bool@F) => false@E) :: Bool@F ->@C Bool@C else fun@C (z : Bool@F) => true@C) else fun@G (z : Bool@F) => true@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Rif-true", "Rasc", "Rstamp", "Rapp"]
- id: "run-038c7f5ca335"
  op: "run"
  args: ["(fun@F (x : Bool@C) => true@C) ((fun@B (y : Bool@C) => (fun@C (z : Bool@B) => true@C) false@F) true@F)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-93d2cf12b819"
  op: "run"
  args: ["(if true@F then fun@A (z : Bool@F) => true@C else fun@C (z : Bool@F) => false@C) (false@B :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-623dd9984134"
  op: "run"
  args: ["((false@F :: Bool@D :: Bool@C) ==> (false@B :: Bool@C)) ==> true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-e96fd51becaa"
  op: "run"
  args: ["((true@D :: Bool@C) ==> (if true@G :: Bool@C then false@G else true@B)) ==> true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rasc", "Rif-true", "Rstamp", "Rop"]
- id: "run-984e565fa379"
  op: "run"
  args: ["(fun@A (y : Bool@C) => (fun@F (x : Bool@C) => false@C) (true@E :: Bool@C) && (false@E :: Bool@C)) true@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rapp", "Rasc", "Rstamp", "Rop"]
- id: "run-974d7621389b"
  op: "run"
  args: ["(fun@F (x : Bool@C) => true@C) (let x : Bool@C = true@B in x)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-3db9e404fd39"
  op: "run"
  args: ["let x = let x = false@C in let x = (fun@F (x : Bool@C) => x) (false@F :: Bool@D :: Bool@C) in x in let y = fun@F (x : Bool@C) => x in x"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-8c284c57ac5b"
  op: "run"
  args: ["(fun@F (y : Bool@C) => (fun@F (f : (Bool@F ->@C Bool@C) ->@C Bool@F ->@C Bool@C) => f ((fun@F (z : Bool@F) => false@C) :: Bool@F ->@B Bool@C :: Bool@F ->@C Bool@C)) (fun@F (x : Bool@F ->@C Bool@C) => x)) false@C false@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-b65c25956e67"
  op: "run"
  args: ["(fun@E (y : Bool@C) => (fun@F (x : Bool@C) => x) ((false@F :: Bool@G :: Bool@C) || false@F)) true@F"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sop", "Sapp", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-d69cc4201ac7"
  op: "run"
  args: ["(fun@F (x : Bool@F ->@C Bool@C) => false@C) (let x = (fun@E (z : Bool@F) => true@C) :: Bool@F ->@C Bool@C in (fun@F (x : Bool@F ->@C Bool@C) => x) (fun@C (z : Bool@F) => true@C)) || (true@B :: Bool@C)"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-ee2e86a60229"
  op: "run"
  args: ["((fun@F (x : Bool@C) => x) :: Bool@C ->@C Bool@C) (if true@F then let x = true@G :: Bool@C in (fun@F (x : Bool@C) => x) false@C else true@C)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Sif", "Rasc", "Rif-true", "Rapp", "Rstamp"]
- id: "run-c0525d9a3bfa"
  op: "run"
  args: ["if false@F then if true@F then fun@C (z : Bool@A) => false@C else fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => false@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-1d5167c1081e"
  op: "run"
  args: ["(true@D ==> (false@D :: Bool@C)) && (false@E :: Bool@C)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-233c02b99805"
  op: "run"
  args: ["if true@F then if false@F then let x = true@B :: Bool@C in (fun@F (x : Bool@C) => x) false@C else false@C else true@D"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Rif-true", "Rif-false", "Rstamp"]
- id: "run-9114c93a7422"
  op: "run"
  args: ["let x : Bool@C = true@C :: Bool@? :: Bool@F in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f1379a1986d2"
  op: "run"
  args: ["(fun@E (y : Bool@C) => true@C :: Bool@? :: Bool@F) true@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-7e1a6d61d0fb"
  op: "run"
  args: ["(fun@F (f : Bool@C ->@C Bool@C) => f (true@C :: Bool@? :: Bool@F)) (fun@F (x : Bool@C) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-62e2f7661560"
  op: "run"
  args: ["let x = true@C :: Bool@? :: Bool@F in (fun@F (x : Bool@C) => x) false@E"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-cec6d4ce9054"
  op: "run"
  args: ["if true@F then false@C else true@C :: Bool@? :: Bool@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-a9ce6cf6fbcf"
  op: "run"
  args: ["if false@F then false@C else true@C :: Bool@? :: Bool@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-efcc18f4ca24"
  op: "run"
  args: ["if true@C then false@C else true@C :: Bool@? :: Bool@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-ae673b8cc1bb"
  op: "run"
  args: ["(true@C :: Bool@? :: Bool@F) && true@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b2c6fa651383"
  op: "run"
  args: ["true@F || (true@C :: Bool@? :: Bool@F)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b36c1370c805"
  op: "run"
  args: ["if true@C :: Bool@? :: Bool@F then true@C else false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f330a37be368"
  op: "run"
  args: ["if true@C :: Bool@? :: Bool@F then fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-3d237fe2718a"
  op: "run"
  args: ["if true@C :: Bool@? :: Bool@F then fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-78fd33e038c4"
  op: "run"
  args: ["(fun@F (x : Bool@F ->@C Bool@C) => true@D :: Bool@C) (if true@C :: Bool@? :: Bool@F then fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => true@C)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4cc6eac740a2"
  op: "run"
  args: ["(fun@F (y : Bool@C) => if true@C :: Bool@? :: Bool@F then fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => true@C) true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-832c591462a6"
  op: "run"
  args: ["(fun@F (f : (Bool@F ->@C Bool@C) ->@C Bool@F ->@C Bool@C) => f (if true@C :: Bool@? :: Bool@F then fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => true@C)) (fun@F (x : Bool@F ->@C Bool@C) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-747365cdb69d"
  op: "run"
  args: ["if true@F then if true@C :: Bool@? :: Bool@F then fun@C (z : Bool@F) => true@C else fun@C (z : Bool@F) => true@C else (fun@C (z : Bool@B) => false@C) :: Bool@F ->@C Bool@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-9b83b99c142d"
  op: "run"
  args: ["(fun@C (z : Bool@C ->@F Bool@F) => true@?) :: (Bool@C ->@F Bool@F) ->@C Bool@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0bc7e162fb25"
  op: "run"
  args: ["(fun@C (z : Bool@F) => fun@C (z : Bool@F) => true@C) :: Bool@F ->@C Bool@? ->@C Bool@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-430c962b4a90"
  op: "run"
  args: ["(fun@C (z : Bool@F) => fun@C (z : Bool@F) => true@C) :: Bool@F ->@C Bool@F ->@C Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-9c5f92c01cb3"
  op: "run"
  args: ["(fun@C (z : Bool@?) => fun@C (z : Bool@F) => true@C) :: Bool@F ->@C Bool@F ->@C Bool@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-c225a566dd5f"
  op: "run"
  args: ["fun@C (z : Bool@F) => true@C"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-297532dc5c44"
  op: "run"
  args: ["((fun@F (x : Bool@C) => x) :: Bool@C ->@C Bool@C) (fun@C (z : Bool@F) => true@C)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-c7c7302a923f"
  op: "run"
  args: ["(fun@F (y : Bool@C) => fun@C (z : Bool@F) => true@C) false@G"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-d23e68ace677"
  op: "run"
  args: ["(true@D :: Bool@C) || (fun@C (z : Bool@F) => true@C)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-7acff517c754"
  op: "run"
  args: ["(false@B :: Bool@C) || (fun@C (z : Bool@F) => true@C)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-a1ca220f2b6c"
  op: "run"
  args: ["let x : Bool@F ->@C Bool@C = false@C in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-6537eb07e1ec"
  op: "run"
  args: ["(fun@F (x : Bool@F ->@C Bool@C) => x) false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-13aff8ce547a"
  op: "run"
  args: ["fun@C (z : Bool@C ->@F Bool@F) => false@C"]
  result: {type: "(Bool@C ->@F Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-b6228420c770"
  op: "run"
  args: ["let x = fun@C (z : Bool@C ->@F Bool@F) => false@C in x"]
  result: {type: "(Bool@C ->@F Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-85f885309baf"
  op: "run"
  args: ["(fun@F (y : Bool@C) => fun@C (z : Bool@C ->@F Bool@F) => false@C) true@C"]
  result: {type: "(Bool@C ->@F Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-7758a7b74ce0"
  op: "run"
  args: ["(fun@A (y : Bool@C) => fun@C (z : Bool@C ->@F Bool@F) => false@C) true@F"]
  result: {type: "(Bool@C ->@F Bool@F) ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-7b1119a81e6d"
  op: "run"
  args: ["let x = fun@C (z : Bool@C ->@F Bool@F) => false@C in (fun@F (x : Bool@F ->@C Bool@C) => x) (fun@C (z : Bool@F) => false@C)"]
  result: {type: "Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-8be34ed77b0e"
  op: "run"
  args: ["let x = fun@C (z : Bool@F) => fun@C (z : Bool@F) => true@C in x"]
  result: {type: "Bool@F ->@C Bool@F ->@C Bool@C", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-ad3c4140c1b1"
  op: "run"
  args: ["(fun@F (x : Bool@C) => x) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-582434b47c18"
  op: "run"
  args: ["(fun@A (y : Bool@C) => x) true@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-fac73df9c8fc"
  op: "run"
  args: ["(fun@F (f : Bool@C ->@C Bool@C) => f x) (fun@F (x : Bool@C) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-12fc2624d73b"
  op: "run"
  args: ["(true@D :: Bool@C) || x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-79d0344617a4"
  op: "run"
  args: ["(true@B :: Bool@C) ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6744fee39371"
  op: "run"
  args: ["if x then false@C else true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a25073038286"
  op: "run"
  args: ["if x then fun@C (z : Bool@F) => false@C else fun@C (z : Bool@F) => false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-0eaa58b6c22c"
  op: "run"
  args: ["(fun@F (x : Bool@C) => x) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-fa27218fecdd"
  op: "run"
  args: ["if false@F then true@F :: Bool@E :: Bool@C else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-cecb6516d778"
  op: "run"
  args: ["if y then true@F else false@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7920cc24f0b3"
  op: "run"
  args: ["true@A && true@B"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-004dc37c5332"
  op: "run"
  args: ["true@G || false@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-9271262c9c5f"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@D Bool@D) => let y : Bool@F ->@D Bool@D = x in y"]
  result: "(Bool@F ->@D Bool@D) ->@F Bool@F ->@D Bool@D"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-30551d07327c"
  op: "typecheck"
  args: ["fun@F (x : Bool@G) => x :: Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-11aa70819af8"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@B Bool@D) => fun@F (y : Bool@G ->@E Bool@G) => if true@E then x else y"]
  result: "(Bool@G ->@B Bool@D) ->@F (Bool@G ->@E Bool@G) ->@F Bool@G ->@E Bool@D"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fd9be64d9cb1"
  op: "typecheck"
  args: ["fun@F (x : (Bool@C ->@A Bool@D) ->@A Bool@D) => fun@F (y : ((Bool@C ->@A Bool@D) ->@D Bool@A) ->@C Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-820b48b116e0"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@G Bool@G) => let y : Bool@F ->@G Bool@G = x in y"]
  result: "(Bool@D ->@G Bool@G) ->@F Bool@F ->@G Bool@G"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b8d2bc079f09"
  op: "typecheck"
  args: ["fun@F (x : Bool@E) => let y : Bool@C = x in y"]
  result: "Bool@E ->@F Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9ee7068493bc"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@C Bool@E) => fun@F (y : (Bool@B ->@C Bool@E) ->@D Bool@A) => y x"]
  result: "(Bool@B ->@C Bool@E) ->@F ((Bool@B ->@C Bool@E) ->@D Bool@A) ->@F Bool@D"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8c3ee926a941"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@D Bool@F) => fun@F (y : ((Bool@B ->@F Bool@F) ->@D Bool@D) ->@B Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-a751c2f91be7"
  op: "typecheck"
  args: ["fun@F (x : (Bool@B ->@B Bool@B) ->@C Bool@A) => x :: Bool@B ->@B Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-09ce11dd082c"
  op: "typecheck"
  args: ["fun@F (x : Bool@G) => let y : Bool@G = x in y"]
  result: "Bool@G ->@F Bool@G"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9323749244be"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@A Bool@F) => fun@F (y : Bool@B ->@E Bool@C) => if true@G then x else y"]
  result: "(Bool@D ->@A Bool@F) ->@F (Bool@B ->@E Bool@C) ->@F Bool@B ->@E Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f29bbd53ce2c"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@B Bool@G ->@F Bool@C) => fun@F (y : Bool@D ->@D Bool@G ->@F Bool@C) => if true@F then x else y"]
  result: "(Bool@F ->@B Bool@G ->@F Bool@C) ->@F (Bool@D ->@D Bool@G ->@F Bool@C) ->@F Bool@F ->@D Bool@G ->@F Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4773bba339b7"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@F Bool@G) => fun@F (y : Bool@D ->@E Bool@C) => if true@C then x else y"]
  result: "(Bool@D ->@F Bool@G) ->@F (Bool@D ->@E Bool@C) ->@F Bool@D ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-975bcae8e10f"
  op: "typecheck"
  args: ["fun@F (x : Bool@A) => fun@F (y : Bool@D) => if true@B then x else y"]
  result: "Bool@A ->@F Bool@D ->@F Bool@D"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-47d6bdbfa402"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@A Bool@F) => fun@F (y : (Bool@F ->@F Bool@B) ->@B Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-f1fc26a82f68"
  op: "typecheck"
  args: ["fun@F (x : (Bool@B ->@F Bool@B) ->@F Bool@B) => fun@F (y : ((Bool@G ->@B Bool@B) ->@G Bool@C) ->@A Bool@G) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-f5c3afad118b"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@D Bool@E) => fun@F (y : Bool@G ->@D Bool@C) => if true@C then x else y"]
  result: "(Bool@F ->@D Bool@E) ->@F (Bool@G ->@D Bool@C) ->@F Bool@F ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-840f90f9a2c7"
  op: "typecheck"
  args: ["fun@F (x : Bool@E) => fun@F (y : Bool@E) => if true@A then x else y"]
  result: "Bool@E ->@F Bool@E ->@F Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7f78f2ef4c6b"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@G Bool@B) => let y : Bool@D ->@D Bool@D = x in y"]
  result: "(Bool@D ->@G Bool@B) ->@F Bool@D ->@D Bool@D"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-6cdceeebefc6"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@E Bool@D) ->@A Bool@E) => (fun@A (y : Bool@A) => x) true@A"]
  result: "((Bool@E ->@E Bool@D) ->@A Bool@E) ->@F (Bool@E ->@E Bool@D) ->@A Bool@E"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e9e856a35163"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@B Bool@C) => fun@F (y : Bool@C ->@C Bool@C) => if true@A then x else y"]
  result: "(Bool@E ->@B Bool@C) ->@F (Bool@C ->@C Bool@C) ->@F Bool@E ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-464fa3f7d2fe"
  op: "typecheck"
  args: ["fun@F (x : Bool@F) => fun@F (y : Bool@F) => if true@A then x else y"]
  result: "Bool@F ->@F Bool@F ->@F Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-93a6016219bf"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@B Bool@D) => (fun@B (y : Bool@A) => x) true@A"]
  result: "(Bool@C ->@B Bool@D) ->@F Bool@C ->@B Bool@D"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-583232531101"
  op: "typecheck"
  args: ["fun@F (x : (Bool@G ->@B Bool@E) ->@B Bool@C) => x :: (Bool@C ->@B Bool@B) ->@G Bool@C"]
  result: "((Bool@G ->@B Bool@E) ->@B Bool@C) ->@F (Bool@C ->@B Bool@B) ->@G Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ab324168f20f"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@G Bool@F) => let y : Bool@E ->@D Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-fe58b73ea211"
  op: "typecheck"
  args: ["fun@F (x : Bool@A) => fun@F (y : Bool@C) => x || y"]
  result: "Bool@A ->@F Bool@C ->@F Bool@C"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-9a4858cbae21"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@E Bool@E) => fun@F (y : Bool@F ->@G Bool@G) => if true@A then x else y"]
  result: "(Bool@E ->@E Bool@E) ->@F (Bool@F ->@G Bool@G) ->@F Bool@F ->@E Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a86e66e03e17"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@C Bool@C ->@G Bool@G) => fun@F (y : (Bool@D ->@E Bool@D ->@D Bool@G) ->@B Bool@E) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-8d9ddaa98e1b"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@A Bool@F) => fun@F (y : Bool@D ->@A Bool@D) => if true@C then x else y"]
  result: "(Bool@D ->@A Bool@F) ->@F (Bool@D ->@A Bool@D) ->@F Bool@D ->@C Bool@D"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-142ac5c578a9"
  op: "typecheck"
  args: ["fun@F (x : Bool@B) => let y : Bool@A = x in y"]
  result: "Bool@B ->@F Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f5065fe5cee5"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@E Bool@G) => fun@F (y : Bool@G ->@G Bool@B) => if true@A then x else y"]
  result: "(Bool@G ->@E Bool@G) ->@F (Bool@G ->@G Bool@B) ->@F Bool@G ->@E Bool@G"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f2da57699dae"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@A Bool@A ->@A Bool@D) => let y : Bool@A ->@E Bool@D ->@C Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-1f9e57691e99"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@G Bool@D) => fun@F (y : Bool@B ->@D Bool@E) => if true@D then x else y"]
  result: "(Bool@B ->@G Bool@D) ->@F (Bool@B ->@D Bool@E) ->@F Bool@B ->@D Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3db2d2dcbe66"
  op: "typecheck"
  args: ["fun@F (x : Bool@E) => x :: Bool@E"]
  result: "Bool@E ->@F Bool@E"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-03692a3c32b4"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@C Bool@C) => fun@F (y : (Bool@E ->@C Bool@C) ->@A Bool@E) => y x"]
  result: "(Bool@E ->@C Bool@C) ->@F ((Bool@E ->@C Bool@C) ->@A Bool@E) ->@F Bool@E"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-631b870cf388"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@F Bool@F ->@F Bool@F) => x :: Bool@F ->@A Bool@F ->@D Bool@C"]
  result: "(Bool@F ->@F Bool@F ->@F Bool@F) ->@F Bool@F ->@A Bool@F ->@D Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4d152d7774c7"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@B Bool@A) => fun@F (y : Bool@B ->@B Bool@A) => if true@A then x else y"]
  result: "(Bool@B ->@B Bool@A) ->@F (Bool@B ->@B Bool@A) ->@F Bool@B ->@A Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b1a392619778"
  op: "typecheck"
  args: ["fun@F (x : Bool@F) => fun@F (y : Bool@B ->@G Bool@D) => y x"]
  result: "Bool@F ->@F (Bool@B ->@G Bool@D) ->@F Bool@D"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-6e27c795a0b6"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@A Bool@D) => x :: Bool@A ->@A Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b9f6273c9fa4"
  op: "typecheck"
  args: ["fun@F (x : (Bool@D ->@D Bool@C) ->@D Bool@E) => let y : (Bool@F ->@A Bool@G) ->@F Bool@D = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-95bbac5dfcc6"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@E Bool@F) => (fun@C (y : Bool@E) => x) true@E"]
  result: "(Bool@B ->@E Bool@F) ->@F Bool@B ->@C Bool@F"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-1fc4e9c97d6e"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => fun@F (y : Bool@C) => if true@A then x else y"]
  result: "Bool@C ->@F Bool@C ->@F Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e42baafc307b"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@A Bool@B) => (fun@B (y : Bool@E) => x) true@E"]
  result: "(Bool@F ->@A Bool@B) ->@F Bool@F ->@A Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-090e2ac8af0f"
  op: "typecheck"
  args: ["fun@F (x : (Bool@G ->@B Bool@B) ->@F Bool@G) => x :: (Bool@E ->@B Bool@B) ->@F Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-2a6bdfa17490"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@G Bool@G) => let y : Bool@D = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-76d8f86cb905"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@D Bool@D) => let y : Bool@B ->@E Bool@E = x in y"]
  result: "(Bool@B ->@D Bool@D) ->@F Bool@B ->@E Bool@E"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-60ecabc51293"
  op: "typecheck"
  args: ["fun@F (x : (Bool@C ->@B Bool@E) ->@E Bool@G ->@A Bool@F) => fun@F (y : (Bool@C ->@B Bool@E) ->@E Bool@G ->@A Bool@F) => if true@C then x else y"]
  result: "((Bool@C ->@B Bool@E) ->@E Bool@G ->@A Bool@F) ->@F ((Bool@C ->@B Bool@E) ->@E Bool@G ->@A Bool@F) ->@F (Bool@C ->@B Bool@E) ->@C Bool@G ->@A Bool@F"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-af2e94369b41"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@C Bool@A) => fun@F (y : Bool@C ->@C Bool@C) => if true@C then x else y"]
  result: "(Bool@F ->@C Bool@A) ->@F (Bool@C ->@C Bool@C) ->@F Bool@F ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a0ed158bbfe4"
  op: "typecheck"
  args: ["fun@F (x : Bool@B) => let y : Bool@B = x in y"]
  result: "Bool@B ->@F Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-4a24760970c0"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@F Bool@E) => x :: Bool@A ->@F Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-15fdf9a163bd"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@G Bool@E) ->@G Bool@B) => let y : (Bool@G ->@A Bool@E) ->@G Bool@D = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-be94d2b262eb"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@D Bool@A ->@A Bool@A) => fun@F (y : Bool@A ->@D Bool@A) => if true@G then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-1feaefa71df5"
  op: "typecheck"
  args: ["fun@F (x : Bool@D) => fun@F (y : Bool@G ->@G Bool@G) => if true@E then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-730b54724581"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@E Bool@D) => fun@F (y : (Bool@C ->@C Bool@D) ->@A Bool@F) => y x"]
  result: "(Bool@C ->@E Bool@D) ->@F ((Bool@C ->@C Bool@D) ->@A Bool@F) ->@F Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1e7b78a8031f"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@D Bool@D ->@F Bool@C) => let y : Bool@C ->@D Bool@C ->@C Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-caf067594218"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@F Bool@F) => let y : Bool@F ->@A Bool@F ->@F Bool@F = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-e14ae8812a53"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => fun@F (y : Bool@C ->@F Bool@D) => y x"]
  result: "Bool@C ->@F (Bool@C ->@F Bool@D) ->@F Bool@D"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-aae63fc3f7f1"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@F Bool@E) => fun@F (y : Bool@G ->@G Bool@E) => if true@B then x else y"]
  result: "(Bool@E ->@F Bool@E) ->@F (Bool@G ->@G Bool@E) ->@F Bool@G ->@G Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b7edf5ff05f7"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@G Bool@A ->@E Bool@E) => let y : Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-2dd0a2a35104"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@D Bool@E ->@E Bool@E) => let y : Bool@D ->@A Bool@E = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-2bdf393b6047"
  op: "typecheck"
  args: ["fun@F (x : Bool@E) => fun@F (y : Bool@F) => if true@D then x else y"]
  result: "Bool@E ->@F Bool@F ->@F Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-616eb2364795"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@C Bool@C) => fun@F (y : Bool@D ->@E Bool@C) => if true@C then x else y"]
  result: "(Bool@D ->@C Bool@C) ->@F (Bool@D ->@E Bool@C) ->@F Bool@D ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7c15996bdd53"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@F Bool@F) ->@F Bool@A ->@F Bool@F) => x :: (Bool@F ->@F Bool@A) ->@E Bool@F ->@D Bool@F"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-3f75c82de804"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@B Bool@B) => x :: Bool@G ->@B Bool@C"]
  result: "(Bool@G ->@B Bool@B) ->@F Bool@G ->@B Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-57ddfdc0cf18"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => fun@F (y : Bool@F) => if true@A then x else y"]
  result: "Bool@C ->@F Bool@F ->@F Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d23db2e16b23"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@F Bool@A ->@A Bool@A) => x :: Bool@F ->@F Bool@C"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-4fbbea53805d"
  op: "typecheck"
  args: ["fun@F (x : (Bool@G ->@F Bool@B) ->@D Bool@E ->@F Bool@B) => (fun@D (y : Bool@C) => x) true@C"]
  result: "((Bool@G ->@F Bool@B) ->@D Bool@E ->@F Bool@B) ->@F (Bool@G ->@F Bool@B) ->@D Bool@E ->@F Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-583444abcb2c"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@G Bool@F) => let y : Bool@E ->@G Bool@E = x in y"]
  result: "(Bool@E ->@G Bool@F) ->@F Bool@E ->@G Bool@E"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-440d92827089"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => let y : Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-0ebb799d037e"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@F Bool@F) => let y : Bool@F ->@E Bool@F = x in y"]
  result: "(Bool@C ->@F Bool@F) ->@F Bool@F ->@E Bool@F"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d8422fca1812"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@B Bool@E ->@G Bool@B) => fun@F (y : Bool@B ->@C Bool@B ->@D Bool@B) => if true@G then x else y"]
  result: "(Bool@C ->@B Bool@E ->@G Bool@B) ->@F (Bool@B ->@C Bool@B ->@D Bool@B) ->@F Bool@B ->@C Bool@B ->@D Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ed37809a8897"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@D Bool@A) => fun@F (y : (Bool@A ->@D Bool@A) ->@D Bool@G) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-c148868d6011"
  op: "typecheck"
  args: ["fun@F (x : Bool@D) => let y : Bool@G = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-bd99b4d7dc46"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@C Bool@C) => fun@F (y : (Bool@F ->@D Bool@C) ->@E Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-aa7e9674d894"
  op: "typecheck"
  args: ["fun@F (x : (Bool@B ->@E Bool@E) ->@E Bool@E) => (fun@A (y : Bool@D) => x) true@D"]
  result: "((Bool@B ->@E Bool@E) ->@E Bool@E) ->@F (Bool@B ->@E Bool@E) ->@E Bool@E"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-90cb3b367935"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@C Bool@C) => fun@F (y : Bool@C ->@B Bool@D) => if true@B then x else y"]
  result: "(Bool@C ->@C Bool@C) ->@F (Bool@C ->@B Bool@D) ->@F Bool@C ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-87f4113fefb0"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@B Bool@B) => fun@F (y : (Bool@D ->@C Bool@B) ->@C Bool@D) => y x"]
  result: "(Bool@D ->@B Bool@B) ->@F ((Bool@D ->@C Bool@B) ->@C Bool@D) ->@F Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-39c9110231f2"
  op: "typecheck"
  args: ["fun@F (x : (Bool@A ->@G Bool@G) ->@G Bool@B ->@E Bool@G) => fun@F (y : (Bool@A ->@G Bool@G) ->@D Bool@G ->@E Bool@E) => if true@D then x else y"]
  result: "((Bool@A ->@G Bool@G) ->@G Bool@B ->@E Bool@G) ->@F ((Bool@A ->@G Bool@G) ->@D Bool@G ->@E Bool@E) ->@F (Bool@A ->@G Bool@G) ->@D Bool@B ->@E Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-726310e6f687"
  op: "run"
  args: ["true@F :: Bool@F :: Bool@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Rasc"]
- id: "run-3b8db09638b1"
  op: "run"
  args: ["(true@B :: Bool@B :: Bool@D) ==> true@E"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-b72b239936c1"
  op: "run"
  args: ["((let x : Bool@A = true@G in fun@B (f : Bool@E) => fun@E (f : Bool@C) => x) :: Bool@E ->@G Bool@D ->@E Bool@D) false@F"]
  result: {type: "Bool@D ->@E Bool@D", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rstamp", "Rasc"]
- id: "run-ed7959114377"
  op: "run"
  args: ["let y : Bool@F = true@F :: Bool@F in let f = y in (fun@B (x : Bool@D) => false@G) :: Bool@D ->@D Bool@G"]
  result: {type: "Bool@D ->@D Bool@G", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-f9df6893ccbe"
  op: "run"
  args: ["fun@F (y : Bool@D) => let y : Bool@G = true@G :: Bool@G in ((fun@A (y : Bool@A) => true@F) :: Bool@G ->@C Bool@F) y"]
  result: {type: "Bool@D ->@F Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet"]
- id: "run-a5d891fa977c"
  op: "run"
  args: ["(false@F :: Bool@E) && (let f = true@F :: Bool@F in false@G :: Bool@A) :: Bool@E"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-e7c911c8dcbe"
  op: "run"
  args: ["(if false@B then (fun@F (x : Bool@B ->@C Bool@C) => true@F) :: (Bool@B ->@C Bool@C) ->@F Bool@A else fun@B (x : Bool@F ->@D Bool@C) => false@A :: Bool@D) (fun@G (y : Bool@D) => y)"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Sapp", "Rif-false", "Rstamp", "Rapp", "Rasc"]
- id: "run-dbcfcec63e73"
  op: "run"
  args: ["if false@B :: Bool@B then let x : Bool@A = false@B in false@G else let f : Bool@D = true@F in false@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sif", "Rasc", "Rif-false", "Rapp", "Rstamp"]
- id: "run-9e90c8ad8e0f"
  op: "run"
  args: ["if false@G then if true@F then true@B else true@G else (fun@G (y : Bool@G) => y :: Bool@G) true@G"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sx", "Sasc", "Sfun", "Sapp", "Rif-false", "Rapp", "Rasc", "Rstamp"]
- id: "run-f4e81e9d9c84"
  op: "run"
  args: ["(let y : Bool@D ->@D Bool@D = (if false@A then fun@D (y : Bool@D) => y else fun@D (y : Bool@D) => false@A) :: Bool@D ->@D Bool@D in ((fun@F (x : Bool@E) => fun@G (f : Bool@C) => false@G) :: Bool@E ->@F Bool@C ->@G Bool@G :: Bool@E ->@F Bool@C ->@G Bool@G) false@F true@E) :: Bool@G"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Slet", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-3b91ed0e9ffd"
  op: "run"
  args: ["let x : Bool@D ->@B Bool@F = if false@F then fun@B (f : Bool@E) => false@F else fun@B (x : Bool@D) => true@F in (if false@A then (fun@B (f : Bool@G ->@C Bool@C) => false@G) :: (Bool@G ->@B Bool@C) ->@B Bool@G else let y : Bool@D = false@D in fun@G (f : Bool@G ->@B Bool@B) => y) x"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sx", "Slet", "Sapp", "Rif-false", "Rstamp", "Rapp"]
- id: "run-e1038cc3f33a"
  op: "run"
  args: ["let x : Bool@D ->@D Bool@C = ((fun@F (f : Bool@A) => fun@D (y : Bool@D) => true@F) :: Bool@A ->@G Bool@D ->@D Bool@F) (true@A :: Bool@A) in (let y : Bool@C = true@B in (fun@B (f : Bool@E) => false@B) :: Bool@F ->@B Bool@B) (false@F || true@F) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-5d98cfb18aca"
  op: "run"
  args: ["fun@A (x : Bool@C) => (fun@A (f : Bool@D) => f) true@D"]
  result: {type: "Bool@C ->@A Bool@D", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp"]
- id: "run-c20eb82ca116"
  op: "run"
  args: ["(let y : Bool@G = true@G in fun@B (y : Bool@E) => false@G) :: Bool@A ->@B Bool@G :: Bool@G ->@A Bool@G"]
  result: {type: "Bool@G ->@A Bool@G", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-478abcd4c881"
  op: "run"
  args: ["(false@F :: Bool@F) && (if true@G then false@G else false@E)"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rasc", "Rif-true", "Rstamp", "Rop"]
- id: "run-bbaaa437e0de"
  op: "run"
  args: ["let y : Bool@A ->@B Bool@E = fun@B (y : Bool@A) => y in ((fun@B (y : Bool@E) => false@F) :: Bool@E ->@A Bool@A) (false@E :: Bool@E)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-dd84588389bf"
  op: "run"
  args: ["(true@F :: Bool@B) ==> (fun@D (x : Bool@C) => false@B :: Bool@B) true@A"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-e488570f9eab"
  op: "run"
  args: ["((fun@B (f : Bool@E) => fun@F (x : Bool@D) => fun@G (x : Bool@C) => fun@B (y : Bool@A) => false@B) :: Bool@E ->@B Bool@D ->@F Bool@C ->@G Bool@A ->@B Bool@B) false@F true@D (false@D :: Bool@D)"]
  result: {type: "Bool@A ->@G Bool@B", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-f7552f02eb1f"
  op: "run"
  args: ["((fun@F (f : Bool@D) => true@F :: Bool@G :: Bool@G) :: Bool@D ->@A Bool@A) (false@A || false@G :: Bool@A)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sop", "Sapp", "Rasc", "Rop", "Rapp", "Rstamp"]
- id: "run-e7940d0f49c3"
  op: "run"
  args: ["(((fun@B (f : Bool@E) => fun@F (x : Bool@B ->@D Bool@D) => false@F) :: Bool@A ->@B (Bool@B ->@D Bool@A) ->@F Bool@F) (true@B :: Bool@G) :: (Bool@B ->@D Bool@A) ->@B Bool@F) (if true@A then fun@F (x : Bool@D) => false@B else fun@D (f : Bool@B) => f)"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Rasc", "Rapp", "Rstamp", "Rif-true"]
- id: "run-a4a7d4962e94"
  op: "run"
  args: ["let f : Bool@E ->@E Bool@G = (fun@G (f : Bool@D) => fun@E (f : Bool@C) => false@B) false@D in let y : Bool@D = true@A :: Bool@D in y ==> (if y then true@A else y)"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sx", "Sif", "Sop", "Slet", "Rapp", "Rstamp", "Rasc", "Rif-true", "Rop"]
- id: "run-5fc0596ee649"
  op: "run"
  args: ["((fun@D (x : Bool@G ->@E Bool@G ->@C Bool@A) => (fun@F (x : Bool@A) => fun@F (x : Bool@D) => false@F) false@F (false@B :: Bool@B)) :: (Bool@E ->@G Bool@G ->@C Bool@A) ->@D Bool@F) (fun@G (x : Bool@E) => fun@E (x : Bool@G) => true@A) || false@F :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-0ebabc09a697"
  op: "run"
  args: ["(let y : Bool@F = let x = false@B in true@F :: Bool@F in let y = y in let y = y in y) ==> (if false@G then false@B else true@G)"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sx", "Sif", "Sop", "Rapp", "Rasc", "Rstamp", "Rif-false", "Rop"]
- id: "run-3aa04999b332"
  op: "run"
  args: ["(if (fun@A (x : Bool@E) => fun@A (y : Bool@E) => x) true@B true@D then (fun@F (f : Bool@F ->@C Bool@B ->@C Bool@D) => true@B) :: (Bool@F ->@C Bool@B ->@E Bool@D) ->@F Bool@B :: (Bool@F ->@D Bool@B ->@B Bool@A) ->@E Bool@B else fun@B (f : Bool@F ->@D Bool@B ->@D Bool@D) => false@A) (let f = false@E in fun@F (x : Bool@F) => fun@B (y : Bool@B) => y)"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Slet", "Rapp", "Rstamp", "Rif-true", "Rasc"]
- id: "run-4055bf51ce83"
  op: "run"
  args: ["let x = true@B in true@F :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-97e45b9b8d8c"
  op: "run"
  args: ["if false@C then true@E else false@B"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-7a46d7436115"
  op: "run"
  args: ["false@G || (if false@G then true@G else false@F)"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sop", "Rif-false", "Rstamp", "Rop"]
- id: "run-898ebb999d16"
  op: "run"
  args: ["let x : Bool@G ->@B Bool@G = (fun@B (f : Bool@E) => fun@B (f : Bool@E) => false@G) false@B in true@B ==> false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sop", "Slet", "Rapp", "Rstamp", "Rop"]
- id: "run-dc901613e52c"
  op: "run"
  args: ["((if false@B then fun@B (f : Bool@C) => true@F else fun@B (x : Bool@C) => false@F) :: Bool@C ->@B Bool@F :: Bool@C ->@B Bool@F) false@G"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-0d5a8e891f64"
  op: "run"
  args: ["((let y : Bool@B = true@B in let f = y in (fun@G (y : Bool@C) => f) :: Bool@C ->@G Bool@B) :: Bool@E ->@G Bool@C) false@E"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "typecheck-a261c98460cf"
  op: "typecheck"
  args: ["((fun@F (y : Bool@E) => fun@B (x : Bool@E) => false@B) :: Bool@E ->@F Bool@E ->@F Bool@B :: Bool@E ->@F Bool@E ->@A Bool@G) (false@G :: Bool@E)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-865931b526f3"
  op: "typecheck"
  args: ["if false@A then (fun@B (y : Bool@D) => fun@B (x : Bool@D) => false@B) :: Bool@D ->@D Bool@D ->@B Bool@B else (fun@B (y : Bool@E) => fun@B (y : Bool@D) => fun@F (x : Bool@C) => true@E) :: Bool@D ->@B Bool@D ->@B Bool@B"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-7ec422ee7f18"
  op: "typecheck"
  args: ["(fun@F (x : Bool@D) => x) :: Bool@F :: Bool@B"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-5c3a3da7e62b"
  op: "typecheck"
  args: ["if true@B then fun@A (y : Bool@C ->@F Bool@A) => true@G else true@G"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-ff69e74ffbb0"
  op: "typecheck"
  args: ["if true@G :: Bool@F ->@B Bool@G then false@E else false@G"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-be77c374037f"
  op: "typecheck"
  args: ["(fun@F (y : Bool@C) => true@F) || (true@B :: Bool@B) :: Bool@B"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-989be5e93315"
  op: "typecheck"
  args: ["(if false@B then fun@E (x : Bool@G) => x else true@E) true@F && (false@G :: Bool@G)"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-c7570a2de97c"
  op: "typecheck"
  args: ["((fun@B (x : Bool@B) => fun@B (y : Bool@G ->@C Bool@G) => false@E) :: Bool@B ->@B (Bool@G ->@E Bool@C) ->@G Bool@E) (false@B :: Bool@B) (fun@E (f : Bool@E) => f)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-6ec8ea0d8131"
  op: "typecheck"
  args: ["let y = fun@B (y : Bool@F ->@D Bool@D) => true@B in ((fun@F (y : Bool@G) => false@F) :: Bool@G ->@F Bool@F :: Bool@C ->@F Bool@F) (true@B :: Bool@G)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-01765aa876d2"
  op: "typecheck"
  args: ["(fun@A (y : Bool@D) => (if true@F then true@B :: Bool@C ->@A Bool@A else false@B :: Bool@B) :: Bool@B) :: Bool@D ->@A Bool@B"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
