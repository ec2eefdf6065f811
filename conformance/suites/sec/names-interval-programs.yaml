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
cases:
- id: "run-8cf61d680501"
  op: "run"
  args: ["(let x : Bool@? = false@\"é\" :: Bool@? in x) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7468f4794a29"
  op: "run"
  args: ["(let x : Bool@? = false@\"é\" :: Bool@? in x) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c426261d90c3"
  op: "run"
  args: ["(let x : Bool@? = false@\"é\" :: Bool@? in x) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-105186517356"
  op: "run"
  args: ["(fun@no (f : Bool@? ->@? Bool@?) => f (true@no :: Bool@\"é\" :: Bool@?)) (fun@no (x : Bool@?) => x) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-39014ec96889"
  op: "run"
  args: ["(fun@no (f : Bool@? ->@? Bool@?) => f (true@no :: Bool@\"é\" :: Bool@?)) (fun@no (x : Bool@?) => x) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2985106c661f"
  op: "run"
  args: ["(fun@no (f : Bool@? ->@? Bool@?) => f (true@no :: Bool@\"é\" :: Bool@?)) (fun@no (x : Bool@?) => x) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-da98718e4c1f"
  op: "run"
  args: ["(let x = true@no :: Bool@\"é\" :: Bool@? in fun@no (y : Bool@?) => x) false@no :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-08a41eb4ed0a"
  op: "run"
  args: ["(let x = true@no :: Bool@\"é\" :: Bool@? in fun@no (y : Bool@?) => x) false@no :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-44b904e460c6"
  op: "run"
  args: ["(let x = true@no :: Bool@\"é\" :: Bool@? in fun@no (y : Bool@?) => x) false@no :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-286c6a8c0907"
  op: "run"
  args: ["(true@no :: Bool@\"é\" :: Bool@?) && false@no :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-60879e8784f6"
  op: "run"
  args: ["(true@no :: Bool@\"é\" :: Bool@?) && false@no :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3dc61a49b087"
  op: "run"
  args: ["(true@no :: Bool@\"é\" :: Bool@?) && false@no :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4d37aeee537e"
  op: "run"
  args: ["true@no || (true@no :: Bool@\"é\" :: Bool@?) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-362271afb13e"
  op: "run"
  args: ["true@no || (true@no :: Bool@\"é\" :: Bool@?) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-940f55e669f8"
  op: "run"
  args: ["true@no || (true@no :: Bool@\"é\" :: Bool@?) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9e1f9e291ad9"
  op: "run"
  args: ["(if true@no :: Bool@\"é\" :: Bool@? then true@no else false@no) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-fa64b6d375a8"
  op: "run"
  args: ["(if true@no :: Bool@\"é\" :: Bool@? then true@no else false@no) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f71a2810bdb0"
  op: "run"
  args: ["(if true@no :: Bool@\"é\" :: Bool@? then true@no else false@no) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-b59234991525"
  op: "run"
  args: ["(let x = false@? in let x = false@? :: Bool@\"if\" :: Bool@? in x) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-776795239f66"
  op: "run"
  args: ["(let x = false@? in let x = false@? :: Bool@\"if\" :: Bool@? in x) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2f570d3ee590"
  op: "run"
  args: ["true@no || (false@? :: Bool@\"if\" :: Bool@?) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a4da70a39430"
  op: "run"
  args: ["true@no || (false@? :: Bool@\"if\" :: Bool@?) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e7566ca87447"
  op: "run"
  args: ["(true@\"é\" :: Bool@?) ==> (false@? :: Bool@\"if\" :: Bool@?) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-4ca16570d4d0"
  op: "run"
  args: ["(true@\"é\" :: Bool@?) ==> (false@? :: Bool@\"if\" :: Bool@?) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b594290c3356"
  op: "run"
  args: ["(true@\"é\" :: Bool@?) ==> (false@? :: Bool@\"if\" :: Bool@?) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c4e8c9caee69"
  op: "run"
  args: ["(if false@? :: Bool@\"if\" :: Bool@? then true@? else false@no :: Bool@top :: Bool@?) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-823af7962bbb"
  op: "run"
  args: ["(if false@? :: Bool@\"if\" :: Bool@? then true@? else false@no :: Bool@top :: Bool@?) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-5c217c4a8d5d"
  op: "run"
  args: ["(if false@? :: Bool@\"if\" :: Bool@? then true@? else false@no :: Bool@top :: Bool@?) :: Bool@\"a \\\"b\\\"\""]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-ec94bbe6cced"
  op: "run"
  args: ["(let x = false@\"if\" in let y = fun@no (x : Bool@?) => x in x) :: Bool@? :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ddb7fdbfc308"
  op: "run"
  args: ["(let x = false@\"if\" in let y = fun@no (x : Bool@?) => x in x) :: Bool@? :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-559330f5be75"
  op: "run"
  args: ["false@\"if\" && false@no :: Bool@? :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-4cb9ebb48780"
  op: "run"
  args: ["false@\"if\" && false@no :: Bool@? :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-f4b8c0513467"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@\"if\" ->@? Bool@?"]
  result: {type: "Bool@\"if\" ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9767b5dde93b"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@top ->@no Bool@no"]
  result: {type: "Bool@top ->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-42542845d076"
  op: "run"
  args: ["(fun@\"é\" (y : Bool@?) => (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@?) true@no :: Bool@\"if\" ->@? Bool@?"]
  result: {type: "Bool@\"if\" ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ec543290c929"
  op: "run"
  args: ["(fun@\"é\" (y : Bool@?) => (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@?) true@no :: Bool@? ->@\"if\" Bool@?"]
  result: {type: "Bool@? ->@\"if\" Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f66fa2e31d4c"
  op: "run"
  args: ["(fun@\"é\" (y : Bool@?) => (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@?) true@no :: Bool@? ->@top Bool@?"]
  result: {type: "Bool@? ->@top Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a6d075d53b30"
  op: "run"
  args: ["(fun@\"é\" (y : Bool@?) => (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@?) true@no :: Bool@top ->@\"é\" Bool@no"]
  result: {type: "Bool@top ->@\"é\" Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d70fb9abdfbf"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@no (x : Bool@?) => x in x) :: Bool@\"if\" ->@? Bool@?"]
  result: {type: "Bool@\"if\" ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7073dbf50192"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@no (x : Bool@?) => x in x) :: Bool@top ->@no Bool@no"]
  result: {type: "Bool@top ->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a0f0ef9d27d3"
  op: "run"
  args: ["(fun@\"é\" (z : Bool@?) => z) (true@top :: Bool@?) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-db2baabe4d8f"
  op: "run"
  args: ["(fun@\"é\" (z : Bool@?) => z) (true@top :: Bool@?) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-108a98d881bc"
  op: "run"
  args: ["(fun@\"é\" (z : Bool@?) => z) (true@top :: Bool@?) :: Bool@\"a \\\"b\\\"\""]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b3b73168d34d"
  op: "run"
  args: ["(fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@\"é\") :: Bool@? ->@? Bool@?)) (fun@no (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@\"if\""]
  result: {type: "Bool@? ->@? Bool@\"if\"", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1ea0a657a584"
  op: "run"
  args: ["(fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@\"é\") :: Bool@? ->@? Bool@?)) (fun@no (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@top"]
  result: {type: "Bool@? ->@? Bool@top", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f514915451ed"
  op: "run"
  args: ["(fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@\"é\") :: Bool@? ->@? Bool@?)) (fun@no (x : Bool@? ->@? Bool@?) => x) :: Bool@\"a \\\"b\\\"\" ->@no Bool@\"é\""]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@\"é\"", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-d27c1690ffb0"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@\"é\") :: Bool@? ->@? Bool@? in (fun@no (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) :: Bool@\"a \\\"b\\\"\" ->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f736b8747bbb"
  op: "run"
  args: ["(fun@no (y : Bool@?) => (fun@? (z : Bool@?) => false@no) :: Bool@? ->@? Bool@top :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-f71864022bd2"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@no) :: Bool@? ->@? Bool@top :: Bool@? ->@? Bool@?) true@? :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e6d381677d83"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@no) :: Bool@? ->@? Bool@top :: Bool@? ->@? Bool@?) true@? :: Bool@top"]
  result: {type: "Bool@top", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7f3134d40ef9"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@\"if\") => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => false@?) :: Bool@no"]
  result: {type: "Bool@no", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d96c37af284b"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@top :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@\"if\") :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b5b809b854e3"
  op: "run"
  args: ["(fun@no (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@no) :: Bool@? ->@? Bool@? ->@? Bool@\"é\" :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-4b3b4b506142"
  op: "run"
  args: ["(if true@no then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@no) :: Bool@? ->@? Bool@? ->@? Bool@\"é\" :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@no Bool@no", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-48f316ba62f1"
  op: "run"
  args: ["(let x = (false@? :: Bool@\"if\" :: Bool@?) || true@no in fun@no (y : Bool@?) => x) false@no :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-bfc30890a0c8"
  op: "run"
  args: ["(let x = (false@? :: Bool@\"if\" :: Bool@?) || true@no in fun@no (y : Bool@?) => x) false@no :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-a961f7438e66"
  op: "run"
  args: ["(fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@no) :: Bool@? ->@? Bool@\"é\" :: Bool@? ->@? Bool@?)) (fun@no (x : Bool@? ->@? Bool@?) => x))) (fun@no (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@\"if\""]
  result: {type: "Bool@? ->@? Bool@\"if\"", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a1e2f5301caa"
  op: "run"
  args: ["(fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@no) :: Bool@? ->@? Bool@\"é\" :: Bool@? ->@? Bool@?)) (fun@no (x : Bool@? ->@? Bool@?) => x))) (fun@no (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@top"]
  result: {type: "Bool@? ->@? Bool@top", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7148e13255c3"
  op: "run"
  args: ["(fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@no (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@no) :: Bool@? ->@? Bool@\"é\" :: Bool@? ->@? Bool@?)) (fun@no (x : Bool@? ->@? Bool@?) => x))) (fun@no (x : Bool@? ->@? Bool@?) => x) :: Bool@\"a \\\"b\\\"\" ->@no Bool@\"é\""]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@\"é\"", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e71b7daa24e7"
  op: "run"
  args: ["(let x = if if false@\"if\" :: Bool@? then true@no :: Bool@top :: Bool@? else false@top then true@? else true@? in (fun@no (x : Bool@?) => x) true@?) :: Bool@no"]
  result: {type: "Bool@no", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-e5772f67c28e"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => false@\"é\") :: Bool@? ->@? Bool@? in x) true@? in x) :: Bool@\"if\""]
  result: {type: "Bool@\"if\"", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-60d85219b8f4"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => false@\"é\") :: Bool@? ->@? Bool@? in x) true@? in x) :: Bool@top"]
  result: {type: "Bool@top", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-69d34a305404"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => false@\"é\") :: Bool@? ->@? Bool@? in x) true@? in x) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b28ea10b84e5"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@?) => true@? else let x : Bool@? ->@? Bool@? = fun@? (z : Bool@\"é\") => true@? in x) :: Bool@\"a \\\"b\\\"\" ->@no Bool@no"]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@no", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-e44f99a64db7"
  op: "run"
  args: ["false@no && (fun@no (f : Bool@? ->@? Bool@?) => f true@top) (fun@no (x : Bool@?) => x) :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sapp", "Sfun", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-132a1ab8bc71"
  op: "run"
  args: ["false@no && (fun@no (f : Bool@? ->@? Bool@?) => f true@top) (fun@no (x : Bool@?) => x) :: Bool@top"]
  result: {type: "Bool@top", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sapp", "Sfun", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-2b51c322377a"
  op: "run"
  args: ["let x = true@\"a \\\"b\\\"\" :: Bool@? :: Bool@no in let f = fun@no (y : Bool@?) => x in let x = false@\"é\" in f true@no"]
  result: {type: "Bool@no", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rgerr"]
- id: "run-332a1e9dabf2"
  op: "run"
  args: ["if false@no then if true@\"a \\\"b\\\"\" :: Bool@? :: Bool@no then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@top ->@? Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-f4160456fc6f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-c072427959d1"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in fun@no (y : Bool@?) => x) false@no"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run-af63b35b0ae4"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in let y = fun@no (x : Bool@?) => x in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-38c1a4a75cec"
  op: "run"
  args: ["if true@no then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-e6b3de44e5c8"
  op: "run"
  args: ["if true@no then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-c521e1663e8f"
  op: "run"
  args: ["let x = false@? in let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-3f2f7ba9a99c"
  op: "run"
  args: ["if false@no then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f3126994125f"
  op: "run"
  args: ["(fun@no (x : Bool@?) => true@no) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-215cbd96de5a"
  op: "run"
  args: ["false@\"é\" || true@top"]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-730104cc702e"
  op: "typecheck"
  args: ["fun@no (x : Bool@? ->@\"if\" Bool@\"é\") => fun@no (y : (Bool@no ->@\"if\" Bool@?) ->@no Bool@\"é\") => y x"]
  result: "(Bool@? ->@\"if\" Bool@\"é\") ->@no ((Bool@no ->@\"if\" Bool@?) ->@no Bool@\"é\") ->@no Bool@\"é\""
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7f3ad29423e4"
  op: "typecheck"
  args: ["fun@no (x : Bool@top) => fun@no (y : Bool@?) => if true@\"if\" then x else y"]
  result: "Bool@top ->@no Bool@? ->@no Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8afb22a5d425"
  op: "typecheck"
  args: ["fun@no (x : Bool@? ->@\"a \\\"b\\\"\" Bool@\"é\") => x :: Bool@\"if\" ->@? Bool@?"]
  result: "(Bool@? ->@\"a \\\"b\\\"\" Bool@\"é\") ->@no Bool@\"if\" ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-a6a516f951af"
  op: "typecheck"
  args: ["fun@no (x : Bool@top ->@\"if\" Bool@\"a \\\"b\\\"\" ->@\"é\" Bool@\"é\") => let y : Bool@? ->@\"if\" Bool@no ->@\"a \\\"b\\\"\" Bool@? = x in y"]
  result: "(Bool@top ->@\"if\" Bool@\"a \\\"b\\\"\" ->@\"é\" Bool@\"é\") ->@no Bool@? ->@\"if\" Bool@no ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c279a99f8a22"
  op: "typecheck"
  args: ["fun@no (x : Bool@top ->@? Bool@\"a \\\"b\\\"\") => let y : Bool@top ->@\"a \\\"b\\\"\" Bool@? = x in y"]
  result: "(Bool@top ->@? Bool@\"a \\\"b\\\"\") ->@no Bool@top ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d9426ec535c8"
  op: "typecheck"
  args: ["fun@no (x : Bool@no) => fun@no (y : Bool@no) => if true@? then x else y"]
  result: "Bool@no ->@no Bool@no ->@no Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-42dd348f6b18"
  op: "typecheck"
  args: ["fun@no (x : Bool@? ->@\"a \\\"b\\\"\" Bool@\"é\") => x :: Bool@? ->@\"a \\\"b\\\"\" Bool@?"]
  result: "(Bool@? ->@\"a \\\"b\\\"\" Bool@\"é\") ->@no Bool@? ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f65be2159c9f"
  op: "typecheck"
  args: ["fun@no (x : Bool@\"a \\\"b\\\"\" ->@top Bool@no ->@top Bool@?) => x :: Bool@no ->@? Bool@? ->@? Bool@\"a \\\"b\\\"\""]
  result: "(Bool@\"a \\\"b\\\"\" ->@top Bool@no ->@top Bool@?) ->@no Bool@no ->@? Bool@? ->@? Bool@\"a \\\"b\\\"\""
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0b6c3252667e"
  op: "typecheck"
  args: ["fun@no (x : Bool@? ->@\"é\" Bool@?) => (fun@\"a \\\"b\\\"\" (y : Bool@\"é\") => x) true@\"é\""]
  result: "(Bool@? ->@\"é\" Bool@?) ->@no Bool@? ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-324fdbf58e7a"
  op: "typecheck"
  args: ["fun@no (x : Bool@\"a \\\"b\\\"\") => fun@no (y : Bool@\"a \\\"b\\\"\" ->@\"if\" Bool@\"a \\\"b\\\"\") => y x"]
  result: "Bool@\"a \\\"b\\\"\" ->@no (Bool@\"a \\\"b\\\"\" ->@\"if\" Bool@\"a \\\"b\\\"\") ->@no Bool@\"a \\\"b\\\"\""
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-579a5399f532"
  op: "typecheck"
  args: ["fun@no (x : Bool@? ->@\"é\" Bool@?) => fun@no (y : Bool@? ->@? Bool@\"if\") => if true@\"a \\\"b\\\"\" then x else y"]
  result: "(Bool@? ->@\"é\" Bool@?) ->@no (Bool@? ->@? Bool@\"if\") ->@no Bool@? ->@\"a \\\"b\\\"\" Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-621717f68c9a"
  op: "typecheck"
  args: ["fun@no (x : (Bool@\"é\" ->@\"a \\\"b\\\"\" Bool@top) ->@\"if\" Bool@no) => x :: ((Bool@? ->@? Bool@?) ->@? Bool@no) ->@\"a \\\"b\\\"\" Bool@no"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "run-58b7b5e71ee1"
  op: "run"
  args: ["(fun@? (f : Bool@?) => true@?) true@\"é\" :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-c2b57cbcddf2"
  op: "run"
  args: ["let x : Bool@\"if\" = true@\"if\" in x && true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sop", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-2d11a45d7671"
  op: "run"
  args: ["false@? || ((if true@? then true@\"if\" else false@top) :: Bool@\"a \\\"b\\\"\")"]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-0b785e557157"
  op: "run"
  args: ["let y : (Bool@? ->@? Bool@?) ->@\"a \\\"b\\\"\" Bool@? = (fun@? (x : Bool@\"é\" ->@? Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in ((fun@\"a \\\"b\\\"\" (y : Bool@\"é\") => y) :: Bool@? ->@? Bool@?) true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e141291dd349"
  op: "run"
  args: ["if (fun@\"a \\\"b\\\"\" (x : Bool@?) => x) false@\"é\" then false@? :: Bool@top else false@\"é\""]
  result: {type: "Bool@\"a \\\"b\\\"\"", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-02d4f8388441"
  op: "run"
  args: ["if false@no :: Bool@\"é\" :: Bool@? then false@no :: Bool@no else false@no"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-43ab2d5ee143"
  op: "run"
  args: ["fun@no (f : Bool@\"a \\\"b\\\"\") => (let y : Bool@\"é\" = false@no :: Bool@no in (fun@? (y : Bool@\"a \\\"b\\\"\") => fun@\"é\" (y : Bool@\"a \\\"b\\\"\") => true@no) :: Bool@top ->@\"if\" Bool@\"a \\\"b\\\"\" ->@\"é\" Bool@no) ((fun@top (y : Bool@\"if\") => false@top) false@\"if\")"]
  result: {type: "Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\" ->@\"é\" Bool@no", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Sapp"]
- id: "run-f4bed46ea12c"
  op: "run"
  args: ["(let f : Bool@top = true@top :: Bool@? in let f : Bool@\"é\" = true@no :: Bool@no in (fun@? (f : Bool@\"a \\\"b\\\"\") => true@?) f) :: Bool@? :: Bool@\"é\""]
  result: {type: "Bool@\"é\"", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c281d0b701a8"
  op: "run"
  args: ["(((fun@\"if\" (f : Bool@?) => fun@? (f : Bool@\"a \\\"b\\\"\") => false@?) :: Bool@\"if\" ->@? Bool@\"a \\\"b\\\"\" ->@no Bool@\"a \\\"b\\\"\") false@? :: Bool@? ->@no Bool@? :: Bool@\"if\" ->@top Bool@? :: Bool@? ->@? Bool@\"é\") (((fun@\"é\" (f : Bool@\"if\") => false@?) :: Bool@? ->@? Bool@no) false@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "typecheck-89c0696f49a1"
  op: "typecheck"
  args: ["(let x : Bool@\"if\" = false@? :: Bool@no in let x = fun@no (f : Bool@top) => true@? in fun@no (f : Bool@\"é\" ->@\"if\" Bool@no) => x) :: (Bool@\"a \\\"b\\\"\" ->@no Bool@no) ->@? Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-c80b1c3eb2b8"
  op: "typecheck"
  args: ["let x = false@? :: Bool@\"if\" in (if x then fun@? (f : Bool@? ->@\"é\" Bool@?) => x else fun@? (y : Bool@top ->@? Bool@no) => fun@? (f : Bool@?) => f) ((fun@\"a \\\"b\\\"\" (f : Bool@\"é\") => f) :: Bool@? ->@? Bool@?)"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-304e55601b7b"
  op: "typecheck"
  args: ["(if false@no then fun@no (y : Bool@\"if\") => fun@? (f : Bool@?) => f else fun@? (x : Bool@?) => fun@\"a \\\"b\\\"\" (f : Bool@\"a \\\"b\\\"\") => x) true@? :: Bool@? ->@top Bool@no"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "run-312b8340b7e6"
  op: "run"
  args: ["true@? :: Bool@no :: Bool@\"a \\\"b\\\"\" :: Bool@? :: Bool@no"]
  result: {type: "Bool@no", outcome: "error"}
  tags: ["mutant", "Sb", "Sasc", "Rg", "Rgerr"]
