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
semantics: "paper"
cases:
- id: "run-0ac61bf9e94b"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-9a43c77b1673"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-d9f2c210adc2"
  op: "run"
  args: ["(false@A :: Bool@?) && (false@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d2039f43a509"
  op: "run"
  args: ["(false@A :: Bool@?) && (false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-344c1d9e8c96"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rgerr"]
- id: "run-0b3a24b9f2d0"
  op: "run"
  args: ["(if false@A :: Bool@? then true@A :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false"]
- id: "run-0f3dca0e6ef1"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let x = true@L :: Bool@A :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-ebb691d7531b"
  op: "run"
  args: ["(let x = true@L :: Bool@A :: Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp"]
- id: "run-884e1dfe0d02"
  op: "run"
  args: ["(if false@L then true@? else true@L :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-a9b083d96a88"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7945629e4520"
  op: "run"
  args: ["(true@B :: Bool@?) || (true@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9c04004d1880"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp"]
- id: "run-9c79aafa7ca6"
  op: "run"
  args: ["(fun@B (y : Bool@?) => false@? :: Bool@B :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg"]
- id: "run-1c2a8bb39844"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@L (x : Bool@?) => x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg"]
- id: "run-fc0cf1744d3d"
  op: "run"
  args: ["(if true@? then false@? :: Bool@B :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-9f7a4363bb8a"
  op: "run"
  args: ["true@L && (false@? :: Bool@B :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-f63f1198be07"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-487eb21f303c"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (false@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5ab3d60aaccb"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false"]
- id: "run-c77e7a4944ee"
  op: "run"
  args: ["(if false@? then false@B else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rg"]
- id: "run-0cda4615e7ef"
  op: "run"
  args: ["true@L && false@B :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-04dae6d3da4d"
  op: "run"
  args: ["true@L && false@B :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-74e66f4f4a6e"
  op: "run"
  args: ["false@L && false@B :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-8830bcd0d5d3"
  op: "run"
  args: ["false@L && false@B :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-01a6d54c4bcb"
  op: "run"
  args: ["(if false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rgerr"]
- id: "run-021763c617e8"
  op: "run"
  args: ["(if false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-0c7d0d946af9"
  op: "run"
  args: ["(if false@B then true@L else false@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rg"]
- id: "run-435055a4c5e3"
  op: "run"
  args: ["((fun@? (z : Bool@H) => false@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?) false@A :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-3b25cf5c9eda"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-c4ad46c7e687"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp"]
- id: "run-d9d74879fbef"
  op: "run"
  args: ["(if false@? then (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-cb178ec1fa55"
  op: "run"
  args: ["(if false@L then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-0c47991424af"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-49fb206dd787"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg"]
- id: "run-1881359da63a"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-01e197317403"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-93dff8374e23"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp"]
- id: "run-85306a447c81"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) (true@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-4ec35364a877"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp"]
- id: "run-e21f08368e2a"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-9595df0e24b2"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rg"]
- id: "run-a42f8f82c27e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) false@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg"]
- id: "run-eba70babb78d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@H Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-4f532744fde5"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@A Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@A Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rg"]
- id: "run-7e332083d050"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@? ->@? Bool@?) => z true@? else (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@B) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-f0b8b1b84c2d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => true@A in (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@?) => z false@?)) :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg"]
- id: "run-6d31a4a45e30"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => fun@? (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rgerr"]
- id: "run-ac9c8650a1f7"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => fun@? (z : Bool@?) => false@? in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@A ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg"]
- id: "run-6e271820e471"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@L (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-462bf99b81bd"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@B (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg"]
- id: "run-d8d4de160c4e"
  op: "run"
  args: ["(if true@L then true@? else true@L :: Bool@B :: Bool@?) ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rop"]
- id: "run-22814eae19e1"
  op: "run"
  args: ["(if true@? then if false@L then false@L :: Bool@A :: Bool@? else true@? else true@? :: Bool@A :: Bool@?) ==> (false@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rif-false", "Rg", "Rop"]
- id: "run-dc8571564c18"
  op: "run"
  args: ["(fun@B (y : Bool@?) => ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) true@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg"]
- id: "run-35c6cd42389f"
  op: "run"
  args: ["(false@B :: Bool@?) ==> (if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rapp", "Rop"]
- id: "run-0e765e274699"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else if false@L then fun@B (z : Bool@?) => true@? else if true@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg"]
- id: "run-37143848d929"
  op: "run"
  args: ["false@L || (let x = false@L && (false@L :: Bool@A :: Bool@?) in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp"]
- id: "run-5e8ab21da137"
  op: "run"
  args: ["(let x : Bool@? = true@L || (true@L :: Bool@A :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rg", "Rop", "Rapp"]
- id: "run-e41c41e9ddeb"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) && false@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-d7126b2a3823"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) && false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rop"]
- id: "run-cfbf26632cb0"
  op: "run"
  args: ["(let x = if true@? then (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-true", "Rg", "Rapp", "Rgerr"]
- id: "run-d66985aebdc6"
  op: "run"
  args: ["(let x = if true@? then (fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-true", "Rg", "Rapp"]
- id: "run-5291ebad3b8b"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@L :: Bool@A :: Bool@?) ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-179b9fb395d3"
  op: "run"
  args: ["(false@B :: Bool@?) && (false@L :: Bool@A :: Bool@?) ==> true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-01f9254a99d2"
  op: "run"
  args: ["(false@A :: Bool@?) || (true@H :: Bool@? :: Bool@L)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-cd0250c2ccb0"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-cb93f330a345"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-ea7a37e9dec1"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (fun@? (z : Bool@?) => false@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-98e6c78f1a23"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@?)) (fun@L (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-6d91d7c4b944"
  op: "run"
  args: ["if true@L then false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-3bca236d37de"
  op: "run"
  args: ["if fun@? (z : Bool@?) => false@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@B) => false@?) :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-b54119ffa1fb"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = true@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-0693ada563c6"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-3393f63c440c"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@? ->@? Bool@?) => z true@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-8b516c6b1b55"
  op: "run"
  args: ["let x = false@A in let x = x in x"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rapp", "Rg"]
- id: "run-2e6f23f6b22e"
  op: "run"
  args: ["let x = x in let f = fun@L (y : Bool@?) => x in let x = false@B in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ecba2e4d5de0"
  op: "run"
  args: ["if x then fun@? (z : Bool@A) => false@? else fun@? (z : Bool@?) => false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d8b573770c0a"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@L :: Bool@A :: Bool@?) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-80ff95dfc5f9"
  op: "run"
  args: ["y ==> (false@A :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-1bb96514003d"
  op: "run"
  args: ["if y then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "typecheck-4a268c2056fc"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@L Bool@A) => let y : Bool@L ->@? Bool@H = x in y"]
  result: "(Bool@A ->@L Bool@A) ->@L Bool@L ->@? Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-dab0f7032398"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@H) => x && y"]
  result: "Bool@B ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-0c96f177e624"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@H) => fun@L (y : Bool@L ->@L Bool@H) => if true@? then x else y"]
  result: "(Bool@L ->@? Bool@H) ->@L (Bool@L ->@L Bool@H) ->@L Bool@L ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8d89e964aa1d"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@B Bool@A) ->@H Bool@B) => x :: (Bool@H ->@? Bool@L) ->@H Bool@B"]
  result: "((Bool@? ->@B Bool@A) ->@H Bool@B) ->@L (Bool@H ->@? Bool@L) ->@H Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7986a868e493"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@? Bool@A) => fun@L (y : Bool@L ->@? Bool@?) => if true@B then x else y"]
  result: "(Bool@B ->@? Bool@A) ->@L (Bool@L ->@? Bool@?) ->@L Bool@L ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b980a8cf3cf4"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@B) => x || y"]
  result: "Bool@B ->@L Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-e656304e79fa"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => fun@L (y : Bool@A) => if true@B then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-cd39bb587478"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@B Bool@B) ->@? Bool@?) => (fun@B (y : Bool@B) => x) true@B"]
  result: "((Bool@? ->@B Bool@B) ->@? Bool@?) ->@L (Bool@? ->@B Bool@B) ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-82f6f24e5e9e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@L) ->@? Bool@A) => fun@L (y : Bool@L ->@? Bool@A) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-feec08112fdc"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : Bool@H = x in y"]
  result: "Bool@L ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-66fdee8e589d"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@H ->@H Bool@H) => x :: Bool@B ->@H Bool@?"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-b640e9589c68"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@A ->@H Bool@?) => fun@L (y : (Bool@L ->@H Bool@? ->@H Bool@H) ->@B Bool@?) => y x"]
  result: "(Bool@B ->@L Bool@A ->@H Bool@?) ->@L ((Bool@L ->@H Bool@? ->@H Bool@H) ->@B Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7b0d4f9ca9f2"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@? Bool@B) => fun@L (y : Bool@H ->@L Bool@?) => if true@A then x else y"]
  result: "(Bool@A ->@? Bool@B) ->@L (Bool@H ->@L Bool@?) ->@L Bool@A ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-08d8809a4070"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@?) => if true@L then x else y"]
  result: "Bool@? ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-68050dbdad2e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@B Bool@B) => fun@L (y : Bool@? ->@B Bool@H) => if true@H then x else y"]
  result: "(Bool@L ->@B Bool@B) ->@L (Bool@? ->@B Bool@H) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8a52f9196541"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@H Bool@H ->@H Bool@?) => fun@L (y : Bool@A ->@? Bool@A ->@? Bool@?) => if true@H then x else y"]
  result: "(Bool@A ->@H Bool@H ->@H Bool@?) ->@L (Bool@A ->@? Bool@A ->@? Bool@?) ->@L Bool@A ->@H Bool@A ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f3979bb68717"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@B ->@B Bool@B) => fun@L (y : (Bool@? ->@? Bool@B) ->@A Bool@?) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-dc8d6da3ad80"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@L) => x && y"]
  result: "Bool@A ->@L Bool@L ->@L Bool@A"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-3120d7d6e95b"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@B) => fun@L (y : Bool@H) => if true@A then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6882b68cacc6"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@B Bool@?) ->@B Bool@H) => x :: (Bool@A ->@? Bool@L) ->@B Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "run-909c7252a5ec"
  op: "run"
  args: ["true@A || (false@A :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-f690c7ceee49"
  op: "run"
  args: ["fun@? (f : Bool@H) => let x : Bool@B = false@? in x :: Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun"]
- id: "run-73f3c18e74e4"
  op: "run"
  args: ["if true@L then fun@A (x : Bool@A) => false@L else (fun@? (f : Bool@?) => true@?) :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@L ->@A Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true"]
- id: "run-e3a17647abbf"
  op: "run"
  args: ["let f = true@A in (fun@A (f : Bool@L) => f :: Bool@A) true@?"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sfun", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-1ebe98ec3353"
  op: "run"
  args: ["((fun@L (y : Bool@L ->@? Bool@H) => true@B) :: (Bool@A ->@? Bool@?) ->@L Bool@? :: (Bool@A ->@A Bool@H) ->@L Bool@?) (let x : Bool@A = true@A in fun@L (y : Bool@?) => y) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp"]
- id: "run-f496d839d189"
  op: "run"
  args: ["((fun@? (x : Bool@L ->@A Bool@H) => true@L ==> false@H) :: (Bool@? ->@? Bool@?) ->@H Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@L (f : Bool@?) => true@A) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rop"]
- id: "run-65ba812b2c33"
  op: "run"
  args: ["((let y = true@L :: Bool@A in (fun@L (f : Bool@?) => fun@L (f : Bool@A ->@? Bool@H) => fun@? (x : Bool@L) => x) y) :: (Bool@A ->@H Bool@H) ->@L Bool@? ->@L Bool@B :: (Bool@? ->@H Bool@H) ->@L Bool@B ->@? Bool@B) (fun@A (x : Bool@L) => x)"]
  result: {type: "Bool@B ->@? Bool@B", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-0eafec66b06f"
  op: "run"
  args: ["(true@L :: Bool@L :: Bool@A :: Bool@A) && (if false@A then true@L else true@A)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rop"]
- id: "run-1afdee2a4158"
  op: "run"
  args: ["fun@? (y : Bool@? ->@H Bool@?) => (fun@? (y : Bool@?) => (fun@? (y : Bool@?) => fun@B (f : (Bool@? ->@L Bool@?) ->@H Bool@?) => fun@? (y : Bool@?) => false@B) y) (true@? :: Bool@H) (if true@B then fun@? (x : Bool@? ->@? Bool@?) => false@? else fun@? (y : Bool@? ->@B Bool@?) => false@?)"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@? ->@? Bool@B", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Sif"]
- id: "run-0856b199f882"
  op: "run"
  args: ["(false@L :: Bool@L) || (let f : Bool@? ->@? Bool@A ->@A Bool@? = (fun@B (f : Bool@H) => fun@L (f : Bool@H) => f) :: Bool@B ->@B Bool@? ->@L Bool@? :: Bool@B ->@B Bool@H ->@L Bool@L in (let x = false@L in fun@L (y : Bool@H) => false@H) :: Bool@H ->@L Bool@?) false@B"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sop", "Rg", "Rgerr"]
- id: "run-1ad239a078c8"
  op: "run"
  args: ["let x : Bool@A = ((fun@? (y : Bool@?) => y) :: Bool@? ->@L Bool@?) true@L :: Bool@L in (let f = false@L in fun@A (f : (Bool@A ->@? Bool@H) ->@? Bool@H ->@A Bool@L) => false@A) ((fun@H (f : Bool@H ->@B Bool@?) => fun@L (x : Bool@H) => true@L) :: (Bool@? ->@? Bool@H) ->@? Bool@H ->@L Bool@L :: (Bool@A ->@H Bool@H) ->@A Bool@H ->@L Bool@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-19324eb5b60d"
  op: "run"
  args: ["((let y : Bool@A = true@L in fun@L (f : Bool@L ->@H Bool@H) => fun@L (x : Bool@L ->@H Bool@H) => fun@L (y : Bool@H) => false@L) :: (Bool@L ->@H Bool@H) ->@L (Bool@L ->@? Bool@H) ->@L Bool@H ->@L Bool@L :: (Bool@L ->@H Bool@H) ->@B (Bool@B ->@H Bool@H) ->@B Bool@A ->@L Bool@L :: (Bool@L ->@H Bool@H) ->@B (Bool@B ->@H Bool@H) ->@? Bool@A ->@L Bool@?) ((fun@H (y : Bool@H) => false@?) :: Bool@H ->@H Bool@A) (((fun@B (y : Bool@A) => fun@L (f : Bool@H) => y) :: Bool@A ->@B Bool@B ->@L Bool@?) (true@H :: Bool@?))"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Sapp", "Sx", "Rapp", "Rg", "Rgerr"]
- id: "run-c3e9213c626b"
  op: "run"
  args: ["fun@A (x : Bool@H) => x && x"]
  result: {type: "Bool@H ->@A Bool@H", outcome: "function"}
  tags: ["random", "Sx", "Sop", "Sfun"]
- id: "run-b095ac69ce53"
  op: "run"
  args: ["(let x : Bool@L = false@? in x :: Bool@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Rapp", "Rg"]
- id: "run-1f52f7edf921"
  op: "run"
  args: ["fun@L (x : Bool@L) => if true@L then false@L else x"]
  result: {type: "Bool@L ->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9ea8dad63ad9"
  op: "typecheck"
  args: ["(true@L :: Bool@L) && true@A :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-580bd74407c0"
  op: "typecheck"
  args: ["((fun@? (x : Bool@L ->@? Bool@H) => fun@? (f : Bool@H) => true@L) :: (Bool@L ->@H Bool@H) ->@? Bool@H ->@A Bool@L :: (Bool@? ->@A Bool@H) ->@A Bool@H ->@A Bool@A) ((fun@H (f : Bool@?) => fun@H (f : Bool@?) => f) false@H)"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-4b93e9607a77"
  op: "typecheck"
  args: ["if fun@? (x : Bool@?) => true@B then (fun@? (f : Bool@B ->@L Bool@H) => false@L) :: (Bool@H ->@? Bool@?) ->@? Bool@? else (fun@A (y : Bool@L ->@? Bool@?) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-82d8e5d44db6"
  op: "typecheck"
  args: ["let y : Bool@H = (fun@B (f : Bool@L) => f) false@A in (false@L :: Bool@L) && true@? :: Bool@L"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-6de16aa0e609"
  op: "typecheck"
  args: ["(let x : Bool@B = let x = true@L in x in (fun@H (f : Bool@A) => x ==> x) :: Bool@A ->@? Bool@B) :: Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "run-50e4a0029846"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@? :: Bool@A :: Bool@?) (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-727573637afc"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@L :: Bool@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-12e85091e898"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@? :: Bool@A :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg"]
- id: "run-3cd0b925a531"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@B :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-d30864475031"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@B :: Bool@?) in f (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-dc6324d2bb3f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@A :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-b41abfd15ae3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop"]
- id: "run-1e06b970ba86"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@A in let a = f (true@? :: Bool@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-1ed2952d06e7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop"]
- id: "run-2d63c7ca111a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rgerr"]
- id: "run-1c99e1239489"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (false@B :: Bool@?) in f (true@B :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rif-true"]
- id: "run-75058c3352f9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (false@L :: Bool@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true"]
- id: "run-c16324ce531c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@B :: Bool@?) in f (false@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg"]
- id: "run-8c148672d298"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@B :: Bool@?) in f (false@A :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rgerr"]
- id: "run-5797aaaeb804"
  op: "run"
  args: ["(let x = true@? :: Bool@B :: Bool@? in let y = x :: Bool@A in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-e6e50fbbc6e1"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if true@A :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true"]
- id: "run-1b431be9a54b"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if true@A :: Bool@? then x else x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-1263063599d6"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (false@B :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop"]
- id: "run-459ef9fbdd7a"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = (true@A :: Bool@?) || x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop"]
- id: "run-3ba6b248cb6f"
  op: "run"
  args: ["(let x = true@A :: Bool@? in let y = (true@A :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-1bbd99a3c06a"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@? :: Bool@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-51824b452df0"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@? :: Bool@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-e9da8b9f88a5"
  op: "run"
  args: ["(let x = true@L :: Bool@B :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-6c0b299e98cb"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true"]
- id: "run-feaa20ce1b67"
  op: "run"
  args: ["(let x = true@B :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-9b0316776ccc"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@A :: Bool@? then t true@L else t false@L in t (false@? :: Bool@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true"]
- id: "run-47209784e7ce"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@B ->@? Bool@A in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-0e180162283b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg"]
- id: "run-a2e95b1cef0a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-c55d0b421f1b"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@L :: Bool@H :: Bool@? then f else f in f (true@L :: Bool@B :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true"]
- id: "run-4a39ccebd7b6"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-9e2ef3d6f5c4"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-b2eead4c327a"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-23ac8e6b0c87"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@B :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg"]
- id: "run-97598e6331c1"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@B :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => true@L :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-a4ebbad7106e"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@A) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg"]
- id: "run-957367066070"
  op: "run"
  args: ["let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (true@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rapperr"]
- id: "run-39b321d3045f"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@? :: Bool@A :: Bool@?))) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rop"]
- id: "run-cf7ed11bbeb1"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg"]
- id: "run-ddc3bd03097d"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@A :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@A :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rgerr"]
- id: "run-03d71c0d16bf"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (false@B :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rop"]
- id: "run-8b5ff238aa5d"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@H :: Bool@?) && g (false@B :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rop", "Rgerr"]
- id: "run-181411a2b893"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@A in true@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp"]
- id: "run-951534eacc45"
  op: "run"
  args: ["(fun@L (unused : Bool@B) => true@? :: Bool@H :: Bool@?) (true@B :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp"]
- id: "run-061bd985a517"
  op: "run"
  args: ["(fun@L (unused : Bool@B) => true@? :: Bool@H :: Bool@?) (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-67e81efcff90"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@L :: Bool@? :: Bool@H in true@? :: Bool@A :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg"]
- id: "run-236d349ded51"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = true@? :: Bool@A :: Bool@? in x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-bc80404f96ab"
  op: "run"
  args: ["(let x = false@B :: Bool@? in let y = let x = true@? :: Bool@A :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-480405beede7"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-4346e9336de6"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-6fef6884ef29"
  op: "run"
  args: ["(let var = false@L :: Bool@L :: Bool@? in let app = true@H :: Bool@? in var) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-5e2097e694b5"
  op: "run"
  args: ["(fun@L (constructor : Bool@?) => fun@L (__proto__ : Bool@?) => constructor) (true@L :: Bool@A :: Bool@?) (true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp"]
- id: "run-24ea929d70a7"
  op: "run"
  args: ["let toString = true@B :: Bool@? in hasOwnProperty"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-8740e0da66b5"
  op: "run"
  args: ["(let x = false@A :: Bool@? in x ==> x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop"]
- id: "run-a0d8622acd54"
  op: "run"
  args: ["(let x = false@A :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-24ae7c551cdd"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop"]
- id: "run-4fe658c0e071"
  op: "run"
  args: ["(let x = true@A :: Bool@? in if x then x else x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true"]
- id: "run-a02ca33ae7bc"
  op: "run"
  args: ["(let x = true@A :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-010cdad1e7f7"
  op: "run"
  args: ["(false@? :: Bool@A :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d3aceae78b13"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rgerr"]
- id: "run-f630f84af32f"
  op: "run"
  args: ["(let f = fun@A (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg"]
- id: "run-deb458f7bae5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@A :: Bool@? then g else f) (g (false@L :: Bool@B :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false"]
- id: "run-a6cd9fbf47b7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@A :: Bool@? then g else f) (g (false@L :: Bool@B :: Bool@?))) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rgerr"]
- id: "run-12d0b56545a0"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-b054547f9dc2"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp"]
- id: "run-af30101f6a94"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-c6421b695b4e"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop"]
- id: "run-19e184c24e44"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (true@L :: Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-f0e3cfe5eb21"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@?) true@L true@L (true@B :: Bool@?) true@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rop"]
- id: "run-1455239f64e9"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@?) true@L true@L (true@B :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-9b262f4313a2"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@L :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop"]
- id: "run-644a984b80d6"
  op: "run"
  args: ["(let a = true@H in let b = true@L :: Bool@? in let c = fun@L (u : Bool@?) => b in let d = b in let e = (if a then b else d) ==> b in let f = d in a) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rop"]
- id: "run-c8a901e4343b"
  op: "run"
  args: ["(let a = true@H in let b = true@L :: Bool@? in let c = fun@L (u : Bool@?) => b in let d = b in let e = (if a then b else d) ==> b in let f = d in a) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rapp", "Rg", "Rif-true", "Rop", "Rgerr"]
- id: "run-523f448ef304"
  op: "run"
  args: ["(let a = true@L :: Bool@? in let b = fun@L (v : Bool@? ->@? Bool@?) => fun@L (w : Bool@?) => w :: Bool@L in let c = fun@L (v : Bool@? ->@A Bool@?) => v in let d = if c (fun@L (w : Bool@?) => w) a then fun@A (v : Bool@?) => v else fun@A (w : Bool@?) => a in let e = false@H :: Bool@? in let f = if d a then true@L else e in f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-true"]
- id: "run-d74c8065da7e"
  op: "run"
  args: ["(let a = true@H :: Bool@? in let b = true@L :: Bool@? in let c = fun@L (v : Bool@? ->@? Bool@?) => v in let d = c (c (fun@L (w : Bool@?) => w)) in let e = (fun@L (v : Bool@B) => true@L) :: Bool@? ->@? Bool@? in let f = d (b :: Bool@?) in d false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp"]
- id: "run-f05d5b65dffe"
  op: "run"
  args: ["(let a = true@A :: Bool@? in let b = fun@A (u : Bool@? ->@? Bool@?) => if u a then u else fun@L (w : Bool@?) => a in let c = fun@L (u : Bool@?) => u in let d = fun@L (v : Bool@? ->@? Bool@?) => c :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? in let e = a in let f = (if e then true@L else e) :: Bool@? in let g = d c :: Bool@? ->@? Bool@? in g f) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Slet", "Rg", "Rapp", "Rif-true"]
- id: "run-0a2e1613b63a"
  op: "run"
  args: ["let a = false@H :: Bool@? in let b = fun@L (v : Bool@? ->@H Bool@?) => v in let c = b (if a then fun@L (v : Bool@?) => a else fun@B (w : Bool@B) => w) in let d = b c in let e = c in let f = if b d false@L then a else a in e a"]
  result: {type: "Bool@H", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-false", "Rapperr"]
- id: "run-152cc5971c71"
  op: "run"
  args: ["(let a = true@A in let b = fun@A (w : Bool@?) => a in let c = b in let d = fun@L (v : Bool@?) => (if c false@L then v else false@L) :: Bool@H in let e = c (a :: Bool@?) in let f = e in e) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg"]
- id: "run-e2001b2d42ea"
  op: "run"
  args: ["(let a = true@A in let b = fun@A (w : Bool@?) => a in let c = b in let d = fun@L (v : Bool@?) => (if c false@L then v else false@L) :: Bool@H in let e = c (a :: Bool@?) in let f = e in e) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sx", "Sfun", "Sapp", "Sif", "Sasc", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-3132adddf4aa"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = true@B :: Bool@? in let c = fun@L (v : Bool@?) => v in let d = fun@L (w : Bool@?) => c in let e = true@L :: Bool@? in let f = d (e :: Bool@?) (if d e e then e else a) in let g = (if e then e else e) :: Bool@? in f) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-true"]
- id: "run-09863915b3fc"
  op: "run"
  args: ["(let a = false@H :: Bool@H in let b = true@B :: Bool@? in let c = fun@L (v : Bool@?) => v in let d = fun@L (w : Bool@?) => c in let e = true@L :: Bool@? in let f = d (e :: Bool@?) (if d e e then e else a) in let g = (if e then e else e) :: Bool@? in f) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rgerr"]
- id: "run-eacf7f270b8b"
  op: "run"
  args: ["(let a = false@A :: Bool@A in let b = fun@L (v : Bool@A) => (fun@L (v : Bool@H) => a) :: Bool@A ->@A Bool@H in let c = b in let d = a ==> false@H :: Bool@? in let e = if d then false@L else a in let f = c (false@L || e) in e) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rop", "Rif-true"]
- id: "run-3a1999db61eb"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = fun@L (v : Bool@? ->@? Bool@?) => v a in let c = fun@L (v : Bool@?) => a && a in let d = c (c a) in let e = b c :: Bool@? in let f = b in f (fun@H (u : Bool@?) => u)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop"]
- id: "run-96edc0c69db1"
  op: "run"
  args: ["(let a = true@H :: Bool@H in let b = fun@L (v : Bool@? ->@? Bool@?) => v a in let c = fun@L (v : Bool@?) => a && a in let d = c (c a) in let e = b c :: Bool@? in let f = b in f (fun@H (u : Bool@?) => u)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rgerr"]
- id: "run-8ce330c70da8"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@A :: Bool@? in let c = (if a then fun@L (u : Bool@?) => b else fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@? in let d = b ==> false@A :: Bool@? in let e = (d :: Bool@?) ==> d in d) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rop"]
- id: "run-1893f974dc9b"
  op: "run"
  args: ["(let a = true@B :: Bool@? in let b = false@A :: Bool@? in let c = (if a then fun@L (u : Bool@?) => b else fun@L (v : Bool@?) => v) :: Bool@? ->@? Bool@? in let d = b ==> false@A :: Bool@? in let e = (d :: Bool@?) ==> d in d) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sop", "Slet", "Rg", "Rapp", "Rif-true", "Rop", "Rgerr"]
- id: "typecheck-78b90902877f"
  op: "typecheck"
  args: ["let a = true@B in let b = fun@H (u : Bool@? ->@? Bool@?) => u in let c = fun@L (w : Bool@?) => if a then a else w in let d = if c a then a else a in let e = (fun@L (w : Bool@?) => fun@L (w : Bool@?) => w) ==> d :: Bool@? in let f = b (fun@B (w : Bool@?) => e) in e"]
  result: null
  tags: ["near-miss", "Sop-left"]
