format: 1
lattice:
  name: "lantern"
  labels: ["H", "X", "N", "Z", "L", "Y", "U"]
  covers:
    - ["X", "U"]
    - ["N", "X"]
    - ["N", "Z"]
    - ["N", "Y"]
    - ["Z", "U"]
    - ["L", "N"]
    - ["Y", "U"]
    - ["U", "H"]
abstraction: "flat"
semantics: "powerset"
cases:
- id: "run-aa9334aa08b9"
  op: "run"
  args: ["true@L && (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-76ce496bcdf5"
  op: "run"
  args: ["true@L && (true@Z :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6006fc7c69c1"
  op: "run"
  args: ["true@L && (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9a0ebdbc39fe"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b1d66c78bcc7"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@U :: Bool@? in f true@L) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-259f2d246f5f"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@U :: Bool@? in f true@L) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3f9cda14cb7b"
  op: "run"
  args: ["(let x = false@L :: Bool@U :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@U :: Bool@? in f true@L) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-193c11da7d04"
  op: "run"
  args: ["(if false@L then false@L :: Bool@U :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-5949be70f8c2"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (true@Z :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-aaebbb4dcfc2"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (true@Z :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-eb3a577fca08"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@?) && (true@Z :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-4366e4933516"
  op: "run"
  args: ["(false@N :: Bool@?) && (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-caccba7fcb69"
  op: "run"
  args: ["(false@N :: Bool@?) && (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2d1a2d6d5468"
  op: "run"
  args: ["(false@N :: Bool@?) && (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e7d8414dec10"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b6f7c5119ee0"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0b87b4f2298d"
  op: "run"
  args: ["(true@X :: Bool@?) || (false@L :: Bool@U :: Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d95872f0ef34"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@? :: Bool@N :: Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0c38c1b3b456"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@? :: Bool@N :: Bool@?) (false@? :: Bool@Y :: Bool@?) :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-978f5460ed5b"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@Y :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3040f6eef54d"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@Y :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a71341d5b2bd"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@Y :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-67cbde54aa76"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) && (false@N :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0f6364c6c759"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) && (false@N :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-e2c26ec90bc5"
  op: "run"
  args: ["(false@? :: Bool@Y :: Bool@?) && (false@N :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-83abab71102e"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-daef642b019f"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-03025696134c"
  op: "run"
  args: ["false@L ==> (false@? :: Bool@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0102b312995b"
  op: "run"
  args: ["false@U && true@L :: Bool@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-5a5235868151"
  op: "run"
  args: ["false@U && true@L :: Bool@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-9fa546dfe45a"
  op: "run"
  args: ["false@U && true@L :: Bool@? :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-c79c30ae1746"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-25a615e664db"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-07adabd29c43"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@N ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-60f0f4ae9b1e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9e94822bcdd2"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-93a44ae78cc9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@Y) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@? Bool@? :: Bool@Y ->@L Bool@L"]
  result: {type: "Bool@Y ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-edffc7e7314b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a44e96bbe9d8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@Y Bool@?"]
  result: {type: "Bool@? ->@Y Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0af7172dfce6"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@X Bool@L"]
  result: {type: "Bool@H ->@X Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f61521470819"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b2c04d79553e"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2ac4f7345389"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@?) :: Bool@? ->@X Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d5e39b4b37ed"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@Y (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1c1df1f2925b"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@Y (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-51e4905d41ab"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@Y (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-72cb591dca43"
  op: "run"
  args: ["(let x = fun@Y (z : Bool@?) => z in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-8237aeb0a495"
  op: "run"
  args: ["(if false@L then fun@Y (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-0a06b468d494"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3c95268c9e74"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@Z"]
  result: {type: "Bool@? ->@? Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-250e52d64a4a"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@U :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@U"]
  result: {type: "Bool@H ->@L Bool@U", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8eb06bb103d8"
  op: "run"
  args: ["((fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0e1be3267956"
  op: "run"
  args: ["((fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-aaced82b2c2d"
  op: "run"
  args: ["((fun@? (z : Bool@Y ->@? Bool@?) => z false@Y) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@Z Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-84b06dc0fa66"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-11d12db025f5"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9268e6cc9c21"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@N Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@U Bool@? :: Bool@? ->@? Bool@?) :: Bool@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-2eccc61f2573"
  op: "run"
  args: ["(if true@? then fun@N (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@N (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-4d1eb9c3965f"
  op: "run"
  args: ["(if true@? then fun@N (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@N (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@N Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@N Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-e178ee883a1f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) (false@X :: Bool@?) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-54a8744a9b30"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) (false@X :: Bool@?) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-72ae68d61478"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@U (z : Bool@?) => false@?) (false@X :: Bool@?) :: Bool@H ->@U Bool@L"]
  result: {type: "Bool@H ->@U Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9be5e6f10f61"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@Z) => true@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@N) => false@?) :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@X ->@? Bool@?"]
  result: {type: "Bool@X ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c731ec6bfde6"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@Z) => true@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@N) => false@?) :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@Z ->@? Bool@?"]
  result: {type: "Bool@Z ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b33ad04cd904"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (let x = let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@Z) => true@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@N) => false@?) :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@N ->@L Bool@L"]
  result: {type: "Bool@N ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-518d313b71a4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Z in let x = if true@L then fun@Y (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@? in x) :: Bool@? ->@X Bool@?"]
  result: {type: "Bool@? ->@X Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sasc", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-5696285927da"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Z in let x = if true@L then fun@Y (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@? in x) :: Bool@? ->@Z Bool@?"]
  result: {type: "Bool@? ->@Z Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sasc", "Rapp", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-f83fdaf2c1e5"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@Z in let x = if true@L then fun@Y (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@? in x) :: Bool@H ->@Y Bool@L"]
  result: {type: "Bool@H ->@Y Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Sasc", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run-6e2a9fbbeff2"
  op: "run"
  args: ["(fun@N (z : Bool@?) => z) false@? && false@L ==> (true@Y :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-b2b45621a2d6"
  op: "run"
  args: ["(fun@N (z : Bool@?) => z) false@? && false@L ==> (true@Y :: Bool@?) :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-37a41222b404"
  op: "run"
  args: ["(fun@N (z : Bool@?) => z) false@? && false@L ==> (true@Y :: Bool@?) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-496120b73652"
  op: "run"
  args: ["(if false@L then let x = fun@? (z : Bool@?) => z in let x = if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in x else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@X"]
  result: {type: "Bool@? ->@? Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-06a4ea1a35bd"
  op: "run"
  args: ["(if false@L then let x = fun@? (z : Bool@?) => z in let x = if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in x else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@Y"]
  result: {type: "Bool@? ->@? Bool@Y", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-f83777565ab2"
  op: "run"
  args: ["(if false@L then let x = fun@? (z : Bool@?) => z in let x = if true@L then (fun@? (z : Bool@?) => false@?) :: Bool@Z ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in x else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Z :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@Z"]
  result: {type: "Bool@H ->@L Bool@Z", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-false", "Rg", "Rprot"]
- id: "run-c9d55c0d42b8"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) (if false@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@Z) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-9857363b1d8d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@?) => false@Y) :: Bool@? ->@? Bool@? in x) false@Z :: Bool@X"]
  result: {type: "Bool@X", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-705ca13088fe"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@?) => false@Y) :: Bool@? ->@? Bool@? in x) false@Z :: Bool@Z"]
  result: {type: "Bool@Z", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3c9a3958bf4d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@?) => false@Y) :: Bool@? ->@? Bool@? in x) false@Z :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-bf238be72d90"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rgerr"]
- id: "run-442de9c44b3f"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) false@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-a0f53062e538"
  op: "run"
  args: ["false@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc"]
- id: "run-25301ace6c60"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (fun@? (z : Bool@?) => true@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-68ffcd850461"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => true@?)) (fun@L (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-60c35a1abb72"
  op: "run"
  args: ["if true@L then true@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-6427ad017178"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-679207a23a19"
  op: "run"
  args: ["false@L && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ff53881dccf9"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@L :: Bool@X :: Bool@?) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-381ac335b607"
  op: "run"
  args: ["y && true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-86b80c89f7fe"
  op: "run"
  args: ["false@L ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-cf71daa24f5f"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@N Bool@Y) => fun@L (y : (Bool@L ->@? Bool@U) ->@? Bool@Z) => y x"]
  result: "(Bool@U ->@N Bool@Y) ->@L ((Bool@L ->@? Bool@U) ->@? Bool@Z) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d1879247dad9"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@? ->@L Bool@H) => y x"]
  result: "Bool@? ->@L (Bool@? ->@L Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-5fa004db0dc8"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@Y Bool@?) => fun@L (y : Bool@N ->@U Bool@Z) => if true@Y then x else y"]
  result: "(Bool@? ->@Y Bool@?) ->@L (Bool@N ->@U Bool@Z) ->@L Bool@? ->@U Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-78f4309004f4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@?) ->@L Bool@N) => (fun@X (y : Bool@H) => x) true@H"]
  result: "((Bool@L ->@L Bool@?) ->@L Bool@N) ->@L (Bool@L ->@L Bool@?) ->@X Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-0f8b6b15650f"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@?) => fun@L (y : (Bool@Y ->@Z Bool@U) ->@L Bool@H) => y x"]
  result: "(Bool@? ->@L Bool@?) ->@L ((Bool@Y ->@Z Bool@U) ->@L Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3a7091e5d2c6"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@U) => if true@Z then x else y"]
  result: "Bool@? ->@L Bool@U ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8b930333a57b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@U Bool@?) => fun@L (y : Bool@X ->@Z Bool@N) => if true@? then x else y"]
  result: "(Bool@? ->@U Bool@?) ->@L (Bool@X ->@Z Bool@N) ->@L Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4f56d6f0358e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@H Bool@N) ->@H Bool@Y ->@X Bool@Z) => fun@L (y : ((Bool@N ->@Y Bool@U) ->@? Bool@? ->@X Bool@Z) ->@Y Bool@U) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-279e4bebe4b8"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Z Bool@Z) => fun@L (y : Bool@X ->@? Bool@Z) => if true@Z then x else y"]
  result: "(Bool@X ->@Z Bool@Z) ->@L (Bool@X ->@? Bool@Z) ->@L Bool@X ->@? Bool@Z"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3297108de6dd"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => x :: Bool@?"]
  result: "Bool@? ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-52eb2a27ddc8"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@H Bool@N) => x :: Bool@N ->@H Bool@N"]
  result: "(Bool@X ->@H Bool@N) ->@L Bool@N ->@H Bool@N"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-926b9cc7f1a6"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@U ->@N Bool@?) => fun@L (y : (Bool@L ->@U Bool@X ->@N Bool@?) ->@L Bool@X) => y x"]
  result: "(Bool@? ->@? Bool@U ->@N Bool@?) ->@L ((Bool@L ->@U Bool@X ->@N Bool@?) ->@L Bool@X) ->@L Bool@X"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "run-0d98e3b56dba"
  op: "run"
  args: ["((fun@U (y : Bool@N) => fun@? (x : Bool@U) => fun@? (f : Bool@?) => x) :: Bool@? ->@? Bool@? ->@L Bool@? ->@U Bool@?) true@?"]
  result: {type: "Bool@? ->@? Bool@? ->@U Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-758bfa2e825c"
  op: "run"
  args: ["false@X || (false@? :: Bool@?) :: Bool@X"]
  result: {type: "Bool@X", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8e944fe93e07"
  op: "run"
  args: ["(fun@? (y : Bool@?) => true@? && false@X) true@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sapp", "Rapp", "Rop", "Rg", "Rprot"]
- id: "run-b5dbd22f1718"
  op: "run"
  args: ["if true@U then false@? :: Bool@? else true@? :: Bool@Y"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-67c584273535"
  op: "run"
  args: ["(false@N :: Bool@N) ==> (((fun@N (x : Bool@?) => false@L) :: Bool@? ->@N Bool@L) false@Z :: Bool@N)"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-7cc6d5ee9f1e"
  op: "run"
  args: ["(if true@? then fun@? (x : Bool@?) => fun@L (y : Bool@N) => fun@Y (y : Bool@H) => false@Y else fun@? (f : Bool@U) => fun@? (y : Bool@H) => fun@X (x : Bool@?) => x) (false@Y :: Bool@U)"]
  result: {type: "Bool@N ->@? Bool@? ->@U Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-7fd00fe17a87"
  op: "run"
  args: ["(if if false@? then true@? else false@L then false@? :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-0c302d0fe31d"
  op: "run"
  args: ["((if true@? then (fun@L (f : Bool@X) => false@?) :: Bool@? ->@L Bool@N else (fun@? (x : Bool@?) => x) :: Bool@Z ->@? Bool@U) :: Bool@Z ->@? Bool@?) false@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-ac2dd9bdae0c"
  op: "run"
  args: ["let f = (fun@? (x : Bool@?) => fun@N (y : Bool@X) => y) :: Bool@H ->@Y Bool@X ->@N Bool@? :: Bool@H ->@Y Bool@? ->@N Bool@? in (if true@? then true@? else true@U) && (let f = true@Y in f)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Slet", "Sop", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "typecheck-53e30f54075b"
  op: "typecheck"
  args: ["(true@U :: Bool@?) && (y :: Bool@Z)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-1cf5ad29c376"
  op: "typecheck"
  args: ["(fun@X (y : Bool@H) => y) true@? (false@? ==> true@?)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-ab9eb5c60816"
  op: "typecheck"
  args: ["(let y : Bool@X = true@L in false@?) :: Bool@Z ->@Y Bool@X ->@N Bool@Z"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
