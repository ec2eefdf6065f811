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
semantics: "powerset"
cases:
- id: "run-d3f2ab86db49"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-74ca11e7135f"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e7efaee05b61"
  op: "run"
  args: ["(false@A :: Bool@?) && (false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-90db5efb5325"
  op: "run"
  args: ["(false@A :: Bool@?) && (false@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0ee0d5346677"
  op: "run"
  args: ["(false@A :: Bool@?) && (false@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-15527ea0dc10"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f3cb250e165e"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-6eb7022e8521"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let x = true@L :: Bool@A :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-70a476a1004f"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let x = true@L :: Bool@A :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f66d37321c57"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-85510ddc6041"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-72814a638c9e"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3aa85d21f97a"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-0eac9d59d491"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4988cd233afa"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cf511c377689"
  op: "run"
  args: ["(fun@B (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ef030d725552"
  op: "run"
  args: ["(fun@B (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-48a3d61de022"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8a8e9678782f"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-5339348cf91b"
  op: "run"
  args: ["(if true@? then false@? :: Bool@B :: Bool@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-619d00016cab"
  op: "run"
  args: ["(if true@? then false@? :: Bool@B :: Bool@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-685b7f6305ea"
  op: "run"
  args: ["true@L && (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-3c48d55bc030"
  op: "run"
  args: ["true@L && (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0a4c05ce7804"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-69fbb05f88fe"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9ce0724f7be5"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-efe3098601d0"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-1553576d6c0d"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-7fa4bc5f2801"
  op: "run"
  args: ["(if false@? then false@B else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-ef09b1874c3e"
  op: "run"
  args: ["(if false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-d3e4efc6e16d"
  op: "run"
  args: ["(if false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-2daab4a7ed4e"
  op: "run"
  args: ["(if false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@B Bool@L"]
  result: {type: "Bool@A ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-355a3928c69d"
  op: "run"
  args: ["(if false@B then true@L else false@L) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-aff9017ddd75"
  op: "run"
  args: ["(if false@B then true@L else false@L) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-15bb7de7b450"
  op: "run"
  args: ["((fun@? (z : Bool@H) => false@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?) false@A"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapperr"]
- id: "run-f6c731e83531"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c541390efd1"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-11bc2ca8c9c1"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-ee529ae267ea"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-c74c928d3b8e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-08403a0fff31"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-143eb5ac4994"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-be1a0d736bd9"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-f07e5d2bc872"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e9fc24255a38"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b5cc7a92f21c"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0415b6c8d2a9"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-77849a2b8c7c"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-29fd3fe784f0"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d4302d7badc8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7c5961113496"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-6224463a4848"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-369ddfb2fa98"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-dd2991afef3d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@B Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@B Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-559875fade78"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@A Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@A Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-33d6d2bd318f"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@? ->@? Bool@?) => z true@? else (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@B) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-dc91f8c3a6f5"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => true@A in (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-6c486a363ced"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => fun@? (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@A ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-73915651620d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => fun@? (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@B ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-b81802824f20"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@B Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@B Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-5d7819618b36"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@A Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-f122e2cfd6ad"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@B (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-34261b27b0a2"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@B (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@A ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c4af2850add4"
  op: "run"
  args: ["(if true@L then true@? else true@L :: Bool@B :: Bool@?) ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-2a277ad8cbce"
  op: "run"
  args: ["(if true@? then if false@L then false@L :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-70893ad865b6"
  op: "run"
  args: ["(if true@? then if false@L then false@L :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-384adbe01108"
  op: "run"
  args: ["(fun@B (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-233879baf81b"
  op: "run"
  args: ["(fun@B (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-32a241b6ef83"
  op: "run"
  args: ["(fun@B (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-1e9b237cc9d4"
  op: "run"
  args: ["(false@B :: Bool@?) ==> (if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-df3416f33a54"
  op: "run"
  args: ["(false@B :: Bool@?) ==> (if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop"]
- id: "run-168107621f06"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else if false@L then fun@B (z : Bool@?) => true@? else if true@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-140a4ced9729"
  op: "run"
  args: ["false@L || (let x = false@L && (false@L :: Bool@A :: Bool@?) in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-d47aca424530"
  op: "run"
  args: ["(let x : Bool@? = true@L || (true@L :: Bool@A :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-b1d20deb122a"
  op: "run"
  args: ["(let x : Bool@? = true@L || (true@L :: Bool@A :: Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-b2a7303fa361"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) && false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-d9e56a5464ad"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) && false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-127bb9f12d39"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) && false@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-191139ef4a64"
  op: "run"
  args: ["if true@L then false@? else true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-0a8105970ad8"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Slet", "Rgerr"]
- id: "run-80893b3c69a6"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-df8146d42d83"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-dce195045f5b"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (fun@? (z : Bool@?) => true@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-5982f4235640"
  op: "run"
  args: ["if true@L then true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-28864e9b0483"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-bde6e273165a"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-aa6db88ad0a4"
  op: "run"
  args: ["if x then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7bc05dba700f"
  op: "run"
  args: ["if x then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5e32629deff0"
  op: "run"
  args: ["fun@L (y : Bool@?) => y"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-8b34287c5cfc"
  op: "run"
  args: ["if true@L then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-faf25d2bda71"
  op: "run"
  args: ["y && (true@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-48c7c1b524da"
  op: "run"
  args: ["true@B && true@A"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-22721f8a13ee"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@L Bool@A) => fun@L (y : Bool@L ->@? Bool@H) => if true@B then x else y"]
  result: "(Bool@A ->@L Bool@A) ->@L (Bool@L ->@? Bool@H) ->@L Bool@L ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f8b78f078e24"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@H) => if true@B then x else y"]
  result: "Bool@B ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-843e2085eefc"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@H) => fun@L (y : Bool@L ->@L Bool@H) => if true@L then x else y"]
  result: "(Bool@L ->@? Bool@H) ->@L (Bool@L ->@L Bool@H) ->@L Bool@L ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c3bcef7a2b09"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@B Bool@A) ->@H Bool@B) => (fun@H (y : Bool@H) => x) true@H"]
  result: "((Bool@? ->@B Bool@A) ->@H Bool@B) ->@L (Bool@? ->@B Bool@A) ->@H Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-735e44cd5562"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@A) => (fun@L (y : Bool@B) => x) true@B"]
  result: "(Bool@B ->@? Bool@A) ->@L Bool@B ->@? Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-bc71d8028752"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => let y : Bool@B = x in y"]
  result: "Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-fb40d673db7b"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => (fun@B (y : Bool@L) => x) true@L"]
  result: "(Bool@A ->@A Bool@A) ->@L Bool@A ->@H Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-b73f9ef90ce9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@B Bool@B) ->@? Bool@?) => fun@L (y : (Bool@H ->@? Bool@B) ->@? Bool@H) => if true@B then x else y"]
  result: "((Bool@? ->@B Bool@B) ->@? Bool@?) ->@L ((Bool@H ->@? Bool@B) ->@? Bool@H) ->@L (Bool@H ->@? Bool@B) ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-cf5e4a8f7613"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@L) ->@? Bool@A) => fun@L (y : (Bool@L ->@? Bool@A) ->@? Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-f0949d8dd4ee"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@H ->@? Bool@H) => y x"]
  result: "Bool@L ->@L (Bool@H ->@? Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-188068a45c97"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@H ->@H Bool@H) => fun@L (y : (Bool@B ->@H Bool@?) ->@B Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-8fbc2024ad0e"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@A ->@H Bool@?) => let y : Bool@L ->@H Bool@? ->@H Bool@H = x in y"]
  result: "(Bool@B ->@L Bool@A ->@H Bool@?) ->@L Bool@L ->@H Bool@? ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a4e4b3730024"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@B) => (fun@B (y : Bool@?) => x) true@?"]
  result: "(Bool@A ->@? Bool@B) ->@L Bool@A ->@? Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-999b0f93fd15"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@? ->@L Bool@A) => y x"]
  result: "Bool@? ->@L (Bool@? ->@L Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-0b8401d5c687"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@B Bool@B) => fun@L (y : (Bool@? ->@B Bool@H) ->@B Bool@H) => y x"]
  result: "(Bool@L ->@B Bool@B) ->@L ((Bool@? ->@B Bool@H) ->@B Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-59ce8721bc03"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@H Bool@H ->@H Bool@?) => (fun@L (y : Bool@B) => x) true@B"]
  result: "(Bool@A ->@H Bool@H ->@H Bool@?) ->@L Bool@A ->@H Bool@H ->@H Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "run-927e8c2dcd49"
  op: "run"
  args: ["true@A || (false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-ffeed4eff5d0"
  op: "run"
  args: ["fun@? (f : Bool@H) => let x : Bool@B = false@? in x :: Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun"]
- id: "run-9bd80f72853a"
  op: "run"
  args: ["if true@L then fun@A (x : Bool@A) => false@L else (fun@? (f : Bool@?) => true@?) :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@L ->@A Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-bf2e477a4332"
  op: "run"
  args: ["let f = true@A in (fun@A (f : Bool@L) => f :: Bool@A) true@?"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1cd4ba8e2a29"
  op: "run"
  args: ["((fun@L (y : Bool@L ->@? Bool@H) => true@B) :: (Bool@A ->@? Bool@?) ->@L Bool@? :: (Bool@A ->@A Bool@H) ->@L Bool@?) (let x : Bool@A = true@A in fun@L (y : Bool@?) => y) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cab572d8f153"
  op: "run"
  args: ["((fun@? (x : Bool@L ->@A Bool@H) => true@L ==> false@H) :: (Bool@? ->@? Bool@?) ->@H Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@L (f : Bool@?) => true@A) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-ad9cdd34edae"
  op: "run"
  args: ["((let y = true@L :: Bool@A in (fun@L (f : Bool@?) => fun@L (f : Bool@A ->@? Bool@H) => fun@? (x : Bool@L) => x) y) :: (Bool@A ->@H Bool@H) ->@L Bool@? ->@L Bool@B :: (Bool@? ->@H Bool@H) ->@L Bool@B ->@? Bool@B) (fun@A (x : Bool@L) => x)"]
  result: {type: "Bool@B ->@? Bool@B", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3b2d7fcab010"
  op: "run"
  args: ["(true@L :: Bool@L :: Bool@A :: Bool@A) && (if false@A then true@L else true@A)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-38c386989d2f"
  op: "run"
  args: ["fun@? (y : Bool@? ->@H Bool@?) => (fun@? (y : Bool@?) => (fun@? (y : Bool@?) => fun@B (f : (Bool@? ->@L Bool@?) ->@H Bool@?) => fun@? (y : Bool@?) => false@B) y) (true@? :: Bool@H) (if true@B then fun@? (x : Bool@? ->@? Bool@?) => false@? else fun@? (y : Bool@? ->@B Bool@?) => false@?)"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@? ->@? Bool@B", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Sif"]
- id: "run-d0920f38a7ad"
  op: "run"
  args: ["(false@L :: Bool@L) || (let f : Bool@? ->@? Bool@A ->@A Bool@? = (fun@B (f : Bool@H) => fun@L (f : Bool@H) => f) :: Bool@B ->@B Bool@? ->@L Bool@? :: Bool@B ->@B Bool@H ->@L Bool@L in (let x = false@L in fun@L (y : Bool@H) => false@H) :: Bool@H ->@L Bool@?) false@B"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sop", "Rg", "Rgerr"]
- id: "run-15eebc7da9a4"
  op: "run"
  args: ["let x : Bool@A = ((fun@? (y : Bool@?) => y) :: Bool@? ->@L Bool@?) true@L :: Bool@L in (let f = false@L in fun@A (f : (Bool@A ->@? Bool@H) ->@? Bool@H ->@A Bool@L) => false@A) ((fun@H (f : Bool@H ->@B Bool@?) => fun@L (x : Bool@H) => true@L) :: (Bool@? ->@? Bool@H) ->@? Bool@H ->@L Bool@L :: (Bool@A ->@H Bool@H) ->@A Bool@H ->@L Bool@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d85d55fba8d9"
  op: "run"
  args: ["((let y : Bool@A = true@L in fun@L (f : Bool@L ->@H Bool@H) => fun@L (x : Bool@L ->@H Bool@H) => fun@L (y : Bool@H) => false@L) :: (Bool@L ->@H Bool@H) ->@L (Bool@L ->@? Bool@H) ->@L Bool@H ->@L Bool@L :: (Bool@L ->@H Bool@H) ->@B (Bool@B ->@H Bool@H) ->@B Bool@A ->@L Bool@L :: (Bool@L ->@H Bool@H) ->@B (Bool@B ->@H Bool@H) ->@? Bool@A ->@L Bool@?) ((fun@H (y : Bool@H) => false@?) :: Bool@H ->@H Bool@A) (((fun@B (y : Bool@A) => fun@L (f : Bool@H) => y) :: Bool@A ->@B Bool@B ->@L Bool@?) (true@H :: Bool@?))"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Sapp", "Sx", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "typecheck-e25f2268b221"
  op: "typecheck"
  args: ["(true@L :: Bool@L) && true@A :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-957fe6211a91"
  op: "typecheck"
  args: ["((fun@? (x : Bool@L ->@? Bool@H) => fun@? (f : Bool@H) => true@L) :: (Bool@L ->@H Bool@H) ->@? Bool@H ->@A Bool@L :: (Bool@? ->@A Bool@H) ->@A Bool@H ->@A Bool@A) ((fun@H (f : Bool@?) => fun@H (f : Bool@?) => f) false@H)"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-ae0f3aeaa1ec"
  op: "typecheck"
  args: ["if fun@? (x : Bool@?) => true@B then (fun@? (f : Bool@B ->@L Bool@H) => false@L) :: (Bool@H ->@? Bool@?) ->@? Bool@? else (fun@A (y : Bool@L ->@? Bool@?) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-9a33047b64d9"
  op: "typecheck"
  args: ["let y : Bool@H = (fun@B (f : Bool@L) => f) false@A in (false@L :: Bool@L) && true@? :: Bool@L"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "run-d9de96c3f605"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (true@L :: Bool@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3e072cb0dfec"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (true@L :: Bool@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6ca42c0a43c5"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-de91498641da"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@? :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@L :: Bool@?))) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f093fca1e154"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@? :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@L :: Bool@?))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d6aea9a498f9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@B :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-59566f3e6ca4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@B :: Bool@?) in f (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-913ee3026799"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@A :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-12ecca091b20"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@A :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4ff978e085b7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-7e553f980f26"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@A in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0a0ca09a4a5b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@A in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bc5c210026d2"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-d80102081eae"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-0cd895faa81c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@B :: Bool@?) in f (true@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true"]
- id: "run-c4b086ac7ec3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@B :: Bool@?) in f (true@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rif-true", "Rgerr"]
- id: "run-031b6a664849"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (false@L :: Bool@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-a5e24ca4df6d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@B :: Bool@?) in f (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b217c083fbc4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@B :: Bool@?) in f (false@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2f4d08524bd7"
  op: "run"
  args: ["let x = true@? :: Bool@B :: Bool@? in let y = x :: Bool@A in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-c979d42d2682"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if true@A :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-1651218ecf1a"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if true@A :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-41d31db8c86f"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (false@B :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-93895f75c2a1"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = (true@A :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-c7e4c2e45786"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = (true@A :: Bool@?) || x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b3e33803aeb3"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@? :: Bool@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ce76e78f6b1d"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@? :: Bool@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-110cc7a76219"
  op: "run"
  args: ["let x = true@L :: Bool@B :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-45fef2a5dc31"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-98bc431aacb6"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-224cd1dec8fd"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@A :: Bool@? then t true@L else t false@L in t (false@? :: Bool@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-7dec60bb72cf"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@B ->@? Bool@A in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0ecb2536d30e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2544931ca4e1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0c467c3c0fdd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-549dd1c1e02a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-742f30b84170"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-3dc141aa2086"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-81e9e3351071"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2a5d7daca2b1"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@B :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-53b960d2b34d"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@B :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => true@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0502b68db906"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@A) => x)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ea8955a0ad5e"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@A) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bb095dc9c3d9"
  op: "run"
  args: ["let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (true@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-ae6deb34ce3c"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@? :: Bool@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-8153e5a57a37"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@? :: Bool@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-807ae5056946"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-943eb4102956"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6fbedaaf7760"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (false@B :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-0eda288772fc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (false@B :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-21d2077a3e79"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@A in true@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b67756d3c1fe"
  op: "run"
  args: ["(fun@L (unused : Bool@B) => true@? :: Bool@H :: Bool@?) (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fc0f68573198"
  op: "run"
  args: ["(fun@L (unused : Bool@B) => true@? :: Bool@H :: Bool@?) (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0008bcfd2e70"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@L :: Bool@? :: Bool@H in true@? :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f181c4b967e1"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@L :: Bool@? :: Bool@H in true@? :: Bool@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c23eb33c7e91"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = true@? :: Bool@A :: Bool@? in x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-344ca82fbca6"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = true@? :: Bool@A :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2a57eaf834d4"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-269a87976ccc"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a1d5ffddbb84"
  op: "run"
  args: ["(let var = false@L :: Bool@L :: Bool@? in let app = true@H :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c22d2e78c7cd"
  op: "run"
  args: ["(fun@L (constructor : Bool@?) => fun@L (__proto__ : Bool@?) => constructor) (true@L :: Bool@A :: Bool@?) (true@H :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-15e6dd8751bd"
  op: "run"
  args: ["(fun@L (constructor : Bool@?) => fun@L (__proto__ : Bool@?) => constructor) (true@L :: Bool@A :: Bool@?) (true@H :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-10afcbf5c1fc"
  op: "run"
  args: ["let toString = true@B :: Bool@? in hasOwnProperty"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-198a3434f036"
  op: "run"
  args: ["(let x = false@A :: Bool@? in x ==> x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-52997975ad09"
  op: "run"
  args: ["(let x = false@A :: Bool@? in x ==> x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-1360d036ad8b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-6c253398d928"
  op: "run"
  args: ["(let x = true@A :: Bool@? in if x then x else x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-655fbd92a4d2"
  op: "run"
  args: ["(let x = true@A :: Bool@? in if x then x else x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9ff85f78e96b"
  op: "run"
  args: ["(false@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-54b1dad624fc"
  op: "run"
  args: ["(false@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2de302c3ffcb"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rgerr"]
- id: "run-ba57c94ec789"
  op: "run"
  args: ["(let f = fun@A (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-19c1758e8b82"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@A :: Bool@? then g else f) (g (false@L :: Bool@B :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-a63b521547c7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@A :: Bool@? then g else f) (g (false@L :: Bool@B :: Bool@?))) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-aabd944033cf"
  op: "run"
  args: ["let x = false@? :: Bool@B :: Bool@? in let y : Bool@L = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-94d3902ec23e"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-078ffe4d4532"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-66e821f43fb4"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-36ef51889fd5"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-5b9038f8f902"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@?) true@L true@L (true@B :: Bool@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-4b7f549e3911"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@?) true@L true@L (true@B :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-0574ca549977"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-55e450e40ed8"
  op: "run"
  args: ["(let a = true@H in let b = true@L :: Bool@? in let c = fun@L (u : Bool@?) => b in let d = b in let e = (if a then b else d) ==> b in let f = d in a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-82ba07e47bc9"
  op: "run"
  args: ["(let a = true@H in let b = true@L :: Bool@? in let c = fun@L (u : Bool@?) => b in let d = b in let e = (if a then b else d) ==> b in let f = d in a) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-e12da8ff383b"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => fun@L (w : Bool@?) => w :: Bool@L in let c = fun@L (v : Bool@? ->@A Bool@?) => v in let d = if c (fun@L (w : Bool@?) => w) a then fun@A (v : Bool@?) => v else fun@A (w : Bool@?) => a in let e = false@H :: Bool@? in let f = if d a then true@L else e in f) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-b95a428ce062"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => fun@L (w : Bool@?) => w :: Bool@L in let c = fun@L (v : Bool@? ->@A Bool@?) => v in let d = if c (fun@L (w : Bool@?) => w) a then fun@A (v : Bool@?) => v else fun@A (w : Bool@?) => a in let e = false@H :: Bool@? in let f = if d a then true@L else e in f) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-5c732e3196ce"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@L :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = c (c (fun@L (w : Bool@?) => w)) in let e = (fun@L (v : Bool@B) => true@L) :: Bool@? ->@? Bool@? in let f = d (b :: Bool@?) in d false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-aa265dce1f2a"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@A (u : Bool@? ->@? Bool@?) => if u a then u else fun@L (w : Bool@?) => a in let c = fun@L (u : Bool@?) => u in let d = fun@L (v : Bool@? ->@? Bool@?) => c :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let e = a in let f = (if e then true@L else e) :: Bool@? in let g = d c :: Bool@? ->@? Bool@? in g f) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c3ca1155970f"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@A (u : Bool@? ->@? Bool@?) => if u a then u else fun@L (w : Bool@?) => a in let c = fun@L (u : Bool@?) => u in let d = fun@L (v : Bool@? ->@? Bool@?) => c :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let e = a in let f = (if e then true@L else e) :: Bool@? in let g = d c :: Bool@? ->@? Bool@? in g f) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7eb05fa513da"
  op: "run"
  args: ["let a = false@H :: Bool@? in let b = fun@L (v : Bool@? ->@H Bool@?) => v in let c = b (if a then fun@L (v : Bool@?) => a else fun@B (w : Bool@B) => w) in let d = b c in let e = c in let f = if b d false@L then a else a in e a"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rprot", "Rapperr"]
- id: "run-5e972450a57f"
  op: "run"
  args: ["(let a = true@A in let b = fun@A (w : Bool@?) => a in let c = b in let d = fun@L (v : Bool@?) => (if c false@L then v else false@L) :: Bool@H in let e = c (a :: Bool@?) in let f = e in e) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-06d08e559331"
  op: "run"
  args: ["(let a = true@A in let b = fun@A (w : Bool@?) => a in let c = b in let d = fun@L (v : Bool@?) => (if c false@L then v else false@L) :: Bool@H in let e = c (a :: Bool@?) in let f = e in e) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4cb55cc83929"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = true@B :: Bool@? in let c = fun@L (v : Bool@?) => v in let d = fun@L (w : Bool@?) => c in let e = true@L :: Bool@? in let f = d (e :: Bool@?) (if d e e then e else a) in let g = (if e then e else e) :: Bool@? in f) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-511cc5f54b6e"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = true@B :: Bool@? in let c = fun@L (v : Bool@?) => v in let d = fun@L (w : Bool@?) => c in let e = true@L :: Bool@? in let f = d (e :: Bool@?) (if d e e then e else a) in let g = (if e then e else e) :: Bool@? in f) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-96b11a4ef1b9"
  op: "run"
  args: ["(let a = false@A :: Bool@A in let b = fun@L (v : Bool@A) => (fun@L (v : Bool@H) => a) :: Bool@A ->@A Bool@H in let c = b in let d = a ==> false@H :: Bool@? in let e = if d then false@L else a in let f = (if d then d else d) && d in f) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rif-true", "Rprot"]
- id: "run-c7dce77d2b5c"
  op: "run"
  args: ["(let a = false@A :: Bool@A in let b = fun@L (v : Bool@A) => (fun@L (v : Bool@H) => a) :: Bool@A ->@A Bool@H in let c = b in let d = a ==> false@H :: Bool@? in let e = if d then false@L else a in let f = (if d then d else d) && d in f) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Slet", "Rg", "Rapp", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-8c83d03014ab"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = fun@L (v : Bool@? ->@? Bool@?) => v a in let c = fun@L (v : Bool@?) => a && a in let d = c (c a) in let e = b c :: Bool@? in let f = b in f (fun@H (u : Bool@?) => u)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-37e7cd55b9fa"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = fun@L (v : Bool@? ->@? Bool@?) => v a in let c = fun@L (v : Bool@?) => a && a in let d = c (c a) in let e = b c :: Bool@? in let f = b in f (fun@H (u : Bool@?) => u)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-b0b05f567f5b"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@A :: Bool@? in let c = (if a then fun@L (u : Bool@?) => b else fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@? in let d = b ==> false@A :: Bool@? in let e = (d :: Bool@?) ==> d in d) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop"]
- id: "run-f24a19226729"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@A :: Bool@? in let c = (if a then fun@L (u : Bool@?) => b else fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@? in let d = b ==> false@A :: Bool@? in let e = (d :: Bool@?) ==> d in d) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "typecheck-cd9822477c0d"
  op: "typecheck"
  args: ["let a = true@B in let b = fun@H (u : Bool@? ->@? Bool@?) => u in let c = fun@L (w : Bool@?) => if a then a else w in let d = if c a then a else a in let e = (fun@L (w : Bool@?) => fun@L (w : Bool@?) => w) ==> d :: Bool@? in let f = b (fun@B (w : Bool@?) => e) in e"]
  result: null
  tags: ["near-miss", "Sop-left"]
