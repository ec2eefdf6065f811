format: 1
lattice:
  name: "tower"
  labels: ["B", "Q", "L", "C", "H", "A", "P"]
  covers:
    - ["B", "Q"]
    - ["Q", "H"]
    - ["L", "P"]
    - ["C", "Q"]
    - ["A", "B"]
    - ["P", "C"]
    - ["P", "A"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-2b3b9e2d94c6"
  op: "run"
  args: ["(if false@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => true@A else (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e91d1f30e006"
  op: "run"
  args: ["(if false@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => true@A else (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-5d8fda93d9fd"
  op: "run"
  args: ["(if false@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@A) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-847f5a66e885"
  op: "run"
  args: ["(if false@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7627d57c741f"
  op: "run"
  args: ["(if false@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@A) :: Bool@H ->@A Bool@A"]
  result: {type: "Bool@H ->@A Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-0e091eb98d1d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-0e61374510d2"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-43dc9a4e3200"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) true@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rgerr"]
- id: "run-028b31a57dc7"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-af548f74df7d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) (true@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-92d83c02f603"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-19a57c987a28"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@B ->@? Bool@?) => z false@B) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@C ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-d78c6934c0c8"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@B ->@? Bool@?) => z false@B) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@A ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@A ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-c01e876e36a0"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@B ->@? Bool@?) => z false@B) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@B ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@B ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-a2c1a34e7f3d"
  op: "run"
  args: ["((fun@? (z : Bool@B ->@? Bool@?) => z false@B) :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-65696ef83086"
  op: "run"
  args: ["((fun@? (z : Bool@B ->@? Bool@?) => z false@B) :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-19e2ccdcfa24"
  op: "run"
  args: ["((fun@? (z : Bool@B ->@? Bool@?) => z false@B) :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-eda910a9a5b7"
  op: "run"
  args: ["(fun@? (z : Bool@L ->@? Bool@?) => z false@L) :: (Bool@P ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@L ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-5ffc5be4d494"
  op: "run"
  args: ["(fun@? (z : Bool@L ->@? Bool@?) => z false@L) :: (Bool@P ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@P ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@P ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-114a876be456"
  op: "run"
  args: ["((fun@? (z : Bool@L ->@? Bool@?) => z false@L) :: (Bool@P ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-cbe734c58a89"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@B ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@C ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-27591f4b876c"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@B ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@A ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@A ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-14584c709dbe"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@B ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@B ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@B ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-d04aac9c550b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@B ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@C ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-600e3b7bd3e5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@B ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@A ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@A ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ac35078493a1"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@B ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@B ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@B ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-184ef4979dad"
  op: "run"
  args: ["(fun@? (z : Bool@A ->@? Bool@?) => z false@A) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@C ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rgerr"]
- id: "run-35df89060399"
  op: "run"
  args: ["(fun@? (z : Bool@A ->@? Bool@?) => z false@A) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@A ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@A ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-f309bb17cbf0"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A ->@? Bool@?) => z false@A in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in f true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@C ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@C ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6f6ea8b72d2f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A ->@? Bool@?) => z false@A in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in f true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@A ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@A ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-3a909eccc40f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e0b48d6d643f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@C Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@C Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6fc6b8a1f797"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f7f59e854b29"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@C Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@C Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c6aef7466f50"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d679321eac60"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@L ->@C Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@C Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-dbc7e464e04f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eaf96de4b963"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@L ->@C Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@C Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-67657db664a8"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@C Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapperr"]
- id: "run-5a5e1f76cee3"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in let x = (fun@? (z : Bool@? ->@H Bool@?) => false@?) :: (Bool@? ->@Q Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@H Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-78c5c262b2b0"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in let x = (fun@? (z : Bool@? ->@H Bool@?) => false@?) :: (Bool@? ->@Q Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@Q Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@Q Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-648e222f89db"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@C Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@P :: (Bool@? ->@? Bool@?) ->@? Bool@?)) :: (Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a8903bd129de"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@C Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@P :: (Bool@? ->@? Bool@?) ->@? Bool@?)) :: (Bool@L ->@H Bool@H) ->@L Bool@P"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ea772714e60d"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@? ->@? Bool@?) => z true@? else (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@C Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-8e08cda1b309"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@C Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3c785988c467"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@C Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@C Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@C Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-7548a80f2ad4"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@P Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@C Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@C Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-d33ea0488242"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@P Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-c68fa549d959"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@P Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@P Bool@H) ->@L Bool@L"]
  result: {type: "(Bool@L ->@P Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-a70e61cd0946"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@C) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@? ->@? Bool@A) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@A) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4bea2f0294d7"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@C) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@L ->@H Bool@C) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@C) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-dfe506860735"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@B) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@B) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-1b54edeb9b0f"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-a8ef4b087472"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@A) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@A) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-d1e51f872b76"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@B) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@B) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ba701aaadb49"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1e946a13c312"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@H) => true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@L ->@H Bool@A) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@A) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1629bb562cc8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@B) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@B) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-39bf9ff28c0b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3c823195c959"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@H Bool@A) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@A) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-bcf91afa0cef"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@B :: Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7f37b9b47a7e"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@B :: Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3724f2a0c6a4"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => true@B :: Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-305be3432b69"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) false@A :: (Bool@? ->@? Bool@B) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@B) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-32bc71b513e4"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) false@A :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b446ae507bb5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) false@A :: (Bool@L ->@H Bool@A) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@A) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-84d0f1b95317"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@B) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@B) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-240e8f181e63"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-05b8f6a55ab6"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@L ->@H Bool@A) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@A) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-52f41962a99b"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-14deefd2c240"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-b3640dd83536"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb8bf6fd3796"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@A) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-ab66c56ac250"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@P) => false@?) :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a9af34b10895"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@P) => false@?) :: (Bool@? ->@? Bool@A) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@A) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-19602d7db644"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) (fun@? (z : Bool@? ->@? Bool@P) => false@?) :: (Bool@L ->@H Bool@P) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@P) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-3cf0353adfd2"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@P) => false@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "Bool@? ->@? (Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-b23d9a48e0ac"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@P) => false@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@? ->@? (Bool@? ->@? Bool@A) ->@? Bool@?"]
  result: {type: "Bool@? ->@? (Bool@? ->@? Bool@A) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-83f3221bdd2f"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@P) => false@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L (Bool@L ->@H Bool@P) ->@L Bool@L"]
  result: {type: "Bool@H ->@L (Bool@L ->@H Bool@P) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-f034f2a829c4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@P) => false@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8a4678cea2d9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@P) => false@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@A) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@A) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-10ea5967572e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@P) => false@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@P) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@P) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-36a22766926b"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@P) => false@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-cc9c146977bd"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-ba9fdde756b7"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@? :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d471e3864825"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@? :: (Bool@L ->@H Bool@H) ->@A Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-59d83631b9bf"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-997000c6ee52"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@L ->@H Bool@H) ->@A Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-468964f09be3"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@? ->@? Bool@H) => false@?) :: (Bool@? ->@? Bool@B) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-d2181ea18dbc"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@? ->@? Bool@H) => false@?) :: (Bool@? ->@? Bool@B) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@A (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@A Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-07ef38522fdb"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-e43d6918e3ff"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@A Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-caee649f66d5"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@L ->@H Bool@H) ->@B Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sapp", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-511a04763f61"
  op: "run"
  args: ["((fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0788e7c07204"
  op: "run"
  args: ["((fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3a33370e0ce0"
  op: "run"
  args: ["((fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@B Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-5baff637e767"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@B Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2369f1a86129"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@L ->@H Bool@H) ->@C Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@C Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c403ed1e9ea2"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@Q) => true@?) :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a35a4393c06c"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@Q) => true@?) :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-69c1d7fbdb8e"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4238f205b4e8"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-587857679465"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@C Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => true@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-3ef37e061539"
  op: "run"
  args: ["(let x = fun@B (z : Bool@? ->@? Bool@?) => z true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3f4c4bac0a66"
  op: "run"
  args: ["(let x = fun@B (z : Bool@? ->@? Bool@?) => z true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@A Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4e304636a7df"
  op: "run"
  args: ["(let x = fun@B (z : Bool@? ->@? Bool@?) => z true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@B Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-87e51389957f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = fun@B (z : Bool@? ->@? Bool@?) => z true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a4411c1ef435"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = fun@B (z : Bool@? ->@? Bool@?) => z true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@A Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0a503c31c8d5"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = fun@B (z : Bool@? ->@? Bool@?) => z true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@B Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-69d5c2911093"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@B"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-093f6ee5f111"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@C"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-40cf591d55d4"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@B"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eebd52209642"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: (Bool@L ->@H Bool@H) ->@L Bool@C"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-861262148a17"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@Q Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let x = (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@B"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0e1664da03f9"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@Q Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let x = (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@H Bool@H) ->@L Bool@C"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8ff81839c914"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@? Bool@?) ->@? Bool@A :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@B"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-42e89c6ed3b0"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@? Bool@?) ->@? Bool@A :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@C"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-984a13ef39d4"
  op: "run"
  args: ["(if false@B :: Bool@? then (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@H Bool@?) => false@?) :: (Bool@? ->@Q Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@H Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@H Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4837b832df69"
  op: "run"
  args: ["(if false@B :: Bool@? then (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@H Bool@?) => false@?) :: (Bool@? ->@Q Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@C Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-3401a9f6ed6a"
  op: "run"
  args: ["(if false@B :: Bool@? then (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@H Bool@?) => false@?) :: (Bool@? ->@Q Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@A Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8cbbd4b9130f"
  op: "run"
  args: ["(if false@B :: Bool@? then (fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@H Bool@?) => false@?) :: (Bool@? ->@Q Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@Q Bool@H) ->@B Bool@L"]
  result: {type: "(Bool@L ->@Q Bool@H) ->@B Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-9b5cdd9e71fd"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-358be8a73925"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => false@C) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@H) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a689ccadc511"
  op: "run"
  args: ["(let x : (Bool@? ->@? Bool@?) ->@? Bool@? = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5b8c1c07c7ad"
  op: "run"
  args: ["(let x : (Bool@? ->@? Bool@?) ->@? Bool@? = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-52fdc7ae8fdb"
  op: "run"
  args: ["(let x : (Bool@? ->@? Bool@?) ->@? Bool@? = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7f22114679f5"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-659ea96baa5c"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9ac9e73ec278"
  op: "run"
  args: ["(fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f95ee5cb5dfc"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9c1d571c5236"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-35d3fe90189e"
  op: "run"
  args: ["(fun@L (f : ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) => f ((fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?)) (fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-a37a47b49819"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0b554e9fc328"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6bd69b49bfec"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-00927571c792"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-897d12e2617d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f06d62c5526f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-707295c75a34"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in f true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-82d3371631e5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in f true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-35514ecffc7f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in f true@L) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a14e960592fe"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@? ->@? Bool@H) => false@?) :: (Bool@? ->@? Bool@Q) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-77131580d1de"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@? ->@? Bool@H) => false@?) :: (Bool@? ->@? Bool@Q) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-781b2b9a4de2"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@? ->@? Bool@H) => false@?) :: (Bool@? ->@? Bool@Q) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-3f3692f09c71"
  op: "run"
  args: ["(if false@P :: Bool@? then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@L Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4745fbfbf600"
  op: "run"
  args: ["(if false@P :: Bool@? then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@C"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8b5448056930"
  op: "run"
  args: ["(if false@P :: Bool@? then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-e421b14d874e"
  op: "run"
  args: ["(if false@P :: Bool@? then fun@? (z : Bool@? ->@? Bool@?) => z false@? else (fun@? (z : Bool@? ->@? Bool@?) => true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@B :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@P Bool@B"]
  result: {type: "(Bool@L ->@H Bool@H) ->@P Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sapp", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-50d95557ec88"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@P :: (Bool@? ->@? Bool@?) ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in f true@L) :: (Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-40479d8a31a7"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@P :: (Bool@? ->@? Bool@?) ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in f true@L) :: (Bool@L ->@H Bool@H) ->@L Bool@P"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-95a88a4b57ff"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@P :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => false@?) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8f1103ad961d"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@P :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c659dab8cb5a"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => true@P in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-547a6d0039f4"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => true@P in fun@L (y : Bool@?) => x) false@L :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@P"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-be31dabd62b5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5bb4851a3f61"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@A ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cec342470d5d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@P ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-31d48c9f31da"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-70a617c7eb2b"
  op: "run"
  args: ["(if true@L then (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@A Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@A Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-b303d43d87fb"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-10601c841518"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@P) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-198dbb5a5839"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => fun@? (z : Bool@?) => z) :: Bool@Q ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a85516f7777f"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => fun@? (z : Bool@?) => z) :: Bool@Q ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2dcefba1ac9c"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => fun@? (z : Bool@?) => z) :: Bool@Q ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-b4f4b2be72a1"
  op: "run"
  args: ["((fun@? (z : Bool@H) => fun@? (z : Bool@?) => z) :: Bool@Q ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1060a7e4cb6a"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d63cac4e0036"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-31d676cd28a3"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-a70ce7b73fe8"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-ceae6bdf82ca"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@B ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-85edebc467a2"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@L :: Bool@Q :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "run-99b14b788fee"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bcfad9227ff3"
  op: "run"
  args: ["(fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@B ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-ea8b4a57322e"
  op: "run"
  args: ["(fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-23918bea760c"
  op: "run"
  args: ["(fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@A ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-d477b49af84c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@B ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-52e7e263bd40"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rgerr"]
- id: "run-f6b5f7eebebf"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@A ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-074582d65305"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@B ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-9699dbdfba43"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-e1a34f237e83"
  op: "run"
  args: ["(let x = fun@? (z : Bool@A) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@A ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-8cb3f37c128e"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-779c62e1e8c8"
  op: "run"
  args: ["(fun@? (z : Bool@A) => fun@? (z : Bool@?) => z) (true@C :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rgerr"]
- id: "run-9ab675101404"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b15a2b247ab2"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@A Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bf8158815025"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@B Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@B Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-26a29d093f4b"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@B Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@B Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ba3c86fa534c"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e245ae481bd3"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@H ->@Q Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@Q Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-2685a4689abb"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@B (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-587c3576e540"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-328a71fc5749"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-aaa12b7768e7"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@H ->@P Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@P Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-76dd65dd1eb5"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-7ba32913009a"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@L (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@P Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-d054a2367566"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (true@? :: Bool@Q :: Bool@?) :: Bool@? ->@B Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@B Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-31cd21f1030c"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (true@? :: Bool@Q :: Bool@?) :: Bool@H ->@C Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@C Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-29a79479982d"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-5460ede0b70e"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@A Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@A Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-236f60be7d3e"
  op: "run"
  args: ["(let x = fun@B (z : Bool@?) => fun@? (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@B Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@B Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-a86d5bada491"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-59ff37293055"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@C ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ef9b980ca8a9"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@B Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@B Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-74265f24c722"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5da754de15b7"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@H ->@C Bool@C ->@L Bool@L"]
  result: {type: "Bool@H ->@C Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-25b6dd130ada"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => fun@? (z : Bool@B) => false@? in f true@L) :: Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0341edbc089d"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => fun@? (z : Bool@B) => false@? in f true@L) :: Bool@H ->@L Bool@C ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2733047377fe"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-550112ee07f7"
  op: "run"
  args: ["(if false@A :: Bool@? then (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => fun@? (z : Bool@?) => true@?) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7f3ddc76cf4b"
  op: "run"
  args: ["(if false@A :: Bool@? then (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => fun@? (z : Bool@?) => true@?) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0161574c05ce"
  op: "run"
  args: ["(if false@A :: Bool@? then (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@? (z : Bool@H) => fun@? (z : Bool@?) => true@?) :: Bool@B ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@B ->@A Bool@H ->@L Bool@L"]
  result: {type: "Bool@B ->@A Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-0217616a35ae"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) (true@B :: Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0efd7a1f1906"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?) (true@B :: Bool@?) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4f921761b78c"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@H) => false@?) :: Bool@? ->@? Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@C ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-e218b94a8c9f"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@H) => false@?) :: Bool@? ->@? Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@B ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@B ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-0ec469775659"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@H) => false@?) :: Bool@? ->@? Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-70bf8b595126"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@H) => false@?) :: Bool@? ->@? Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7bbb316e1a59"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-0fd8bb940b05"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-86aa84694371"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@A ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-cc09e3bad4eb"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-574d5a18b5a6"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9a2f88d60abe"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) true@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e025e5ed2ecf"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f673a0264d2f"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-645c2555c7b3"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (false@Q :: Bool@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-44e36a7a8565"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => true@?) (fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-7580bdf7ec09"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) (false@? :: Bool@C :: Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@C ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-36c8b95254a6"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) (false@? :: Bool@C :: Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-cd077d5be623"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) (false@? :: Bool@C :: Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@P ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fa5e926e96c4"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) (true@L :: Bool@P :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2846518091c2"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) (true@L :: Bool@P :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b4502e0e033d"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) (true@L :: Bool@P :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8bdfa892c3d2"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) false@? :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-bc83ab829576"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) false@? :: Bool@? ->@? Bool@? :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-15652df0485f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) false@? :: Bool@? ->@? Bool@? :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-433accd0d8f5"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9ad3d86cd0f1"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-0e74c3e05e24"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e45c623fc37"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-866dcf5bc093"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9eb2ce7f5e8d"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c88f51c6c4a5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?)) :: Bool@? ->@? Bool@C ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-267902674dac"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?)) :: Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7adcb3bff3b5"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@?)) :: Bool@H ->@L Bool@P ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ebf018728d00"
  op: "run"
  args: ["(if true@P :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b2b0b9e97bff"
  op: "run"
  args: ["(if true@P :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@P Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@P Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-9479a70b03c8"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@L (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e38954204084"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@L (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1fd9b0025ca3"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c8f81f150416"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7665b22635b2"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@H ->@L Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-0669c17df29a"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (true@P :: Bool@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb55c5263688"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (true@P :: Bool@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5b3eb31e50e6"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) (true@P :: Bool@?) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-71e66d157c27"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7b9132f3eeec"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-e7651768ce68"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-941988c777ab"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => fun@A (z : Bool@?) => z) :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2c4535fbe3cd"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => fun@A (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-08780a678ba2"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => fun@A (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-63f0aac3d58b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-50c95e74ae57"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-664f625e6709"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@L Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6dccbc97b68e"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-07059f90e24b"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@H ->@P Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@P Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ff445611b63a"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2e9a6b1f9385"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-16d009c470c9"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2f4ddefadc8f"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-b87d6cd58ff2"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-01ac12823186"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-6123aab04d2e"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3bbd6e731ba1"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3047e44ef84d"
  op: "run"
  args: ["(fun@A (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-da848a82be66"
  op: "run"
  args: ["(fun@A (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6ae450ee5d2b"
  op: "run"
  args: ["(fun@A (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? ->@? Bool@?) true@L :: Bool@H ->@A Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@A Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ffdc83a8ce7d"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-5ae8c36b26ef"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@A in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c1aa93688cd0"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@A in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-20af8dbb1e47"
  op: "run"
  args: ["(if true@? :: Bool@Q :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@A) :: Bool@? ->@B Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@B Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f55656607153"
  op: "run"
  args: ["(if true@? :: Bool@Q :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@A) :: Bool@? ->@C Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-875686adb11b"
  op: "run"
  args: ["(if true@? :: Bool@Q :: Bool@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@A) :: Bool@H ->@Q Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@Q Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-7a53cc3ce104"
  op: "run"
  args: ["(let x = if true@? :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-7751f28b76fd"
  op: "run"
  args: ["(let x = if true@? :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-71301ebdc60a"
  op: "run"
  args: ["(let x = if false@? then fun@L (y : Bool@?) => true@L :: Bool@A :: Bool@? else fun@? (z : Bool@?) => false@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => true@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?)) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Slet", "Rif-false", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-957fabf7232e"
  op: "run"
  args: ["(let x = if false@? then fun@L (y : Bool@?) => true@L :: Bool@A :: Bool@? else fun@? (z : Bool@?) => false@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => true@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?)) :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Slet", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-462840713b12"
  op: "run"
  args: ["(if true@L then let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x else (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6af14a3fff3e"
  op: "run"
  args: ["(if true@L then let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x else (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6aab0a827d44"
  op: "run"
  args: ["(if true@L then let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x else (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-2811d62d48b9"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (let x = (fun@P (z : Bool@?) => z) :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9c4692f35e61"
  op: "run"
  args: ["(fun@C (y : Bool@?) => if true@L then (let x = (fun@C (z : Bool@?) => z) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L else (fun@C (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rapp", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-500f0b353fd8"
  op: "run"
  args: ["(fun@C (y : Bool@?) => if true@L then (let x = (fun@C (z : Bool@?) => z) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L else (fun@C (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@C Bool@L"]
  result: {type: "Bool@H ->@C Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rapp", "Rif-true", "Rg", "Rprot"]
- id: "run-710c8ee79b44"
  op: "run"
  args: ["((false@L :: Bool@Q :: Bool@?) || (false@Q :: Bool@?)) && true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f9b8481a03e5"
  op: "run"
  args: ["((false@L :: Bool@Q :: Bool@?) || (false@Q :: Bool@?)) && true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2e1b5d0efabe"
  op: "run"
  args: ["((false@L :: Bool@Q :: Bool@?) || (false@Q :: Bool@?)) && true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-9c7038822793"
  op: "run"
  args: ["(let x = if false@? then (fun@L (y : Bool@?) => false@A) (true@? :: Bool@A :: Bool@?) else false@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Sx", "Slet", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-740bbe8a94b4"
  op: "run"
  args: ["(if (if false@P then true@L else false@L) ==> false@L then true@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sif", "Sop", "Sasc", "Rif-false", "Rprot", "Rg", "Rop", "Rif-true", "Rgerr"]
- id: "run-d22bf08298d2"
  op: "run"
  args: ["(if (if false@P then true@L else false@L) ==> false@L then true@? else false@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sif", "Sop", "Sasc", "Rif-false", "Rprot", "Rg", "Rop", "Rif-true"]
- id: "run-d591989016d4"
  op: "run"
  args: ["(false@Q || (true@C :: Bool@?)) && true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-f7665eab9d11"
  op: "run"
  args: ["(false@Q || (true@C :: Bool@?)) && true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6b5d62cf7a75"
  op: "run"
  args: ["(false@Q || (true@C :: Bool@?)) && true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-784380d5eb63"
  op: "run"
  args: ["(let x = (let x = if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-47a9cf755896"
  op: "run"
  args: ["(let x = (let x = if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => false@C) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-false", "Rg", "Rprot", "Rapp"]
- id: "run-5d2e1525daaa"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@Q (y : Bool@?) => fun@? (z : Bool@C) => false@?) true@L)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-18f21ec488e3"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@Q (y : Bool@?) => fun@? (z : Bool@C) => false@?) true@L)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ebbef6401dfc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@Q (y : Bool@?) => fun@? (z : Bool@C) => false@?) true@L)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0644f914883f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@Q (y : Bool@?) => fun@? (z : Bool@C) => false@?) true@L)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@C ->@Q Bool@L"]
  result: {type: "Bool@C ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-81137aa80f52"
  op: "run"
  args: ["(false@P :: Bool@?) || (if if true@L then true@? else false@B then true@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-efb5e7c0940f"
  op: "run"
  args: ["(false@P :: Bool@?) || (if if true@L then true@? else false@B then true@? else false@?) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-02187014f109"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2845c4e5a83b"
  op: "run"
  args: ["(let x = ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) (true@A :: Bool@?) ==> (false@P :: Bool@?) in (fun@L (x : Bool@?) => x) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-8bf863d79ed4"
  op: "run"
  args: ["(let x = ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (let x = (fun@? (z : Bool@?) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1ae35bd53152"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (if true@L then false@? else true@Q) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-ae700dfd0e34"
  op: "run"
  args: ["(if ((true@? :: Bool@B :: Bool@?) ==> true@L) && true@L then true@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e2d1f7bde3a2"
  op: "run"
  args: ["(if ((true@? :: Bool@B :: Bool@?) ==> true@L) && true@L then true@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-f1cff4aefdbd"
  op: "run"
  args: ["(if ((true@? :: Bool@B :: Bool@?) ==> true@L) && true@L then true@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-8e77024f04c6"
  op: "run"
  args: ["(false@A :: Bool@?) && ((true@Q :: Bool@?) && false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6c54448ade8a"
  op: "run"
  args: ["(false@A :: Bool@?) && ((true@Q :: Bool@?) && false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-531488a6ee08"
  op: "run"
  args: ["(false@A :: Bool@?) && ((true@Q :: Bool@?) && false@L) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3e0f03b96ec2"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@Q) => true@?) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L (false@? :: Bool@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d40709370e40"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@?) false@?) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e9f5a90d4864"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@?) false@?) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-1b71d243c2e1"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@?) false@?) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-3bf001132de7"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Rif-false", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b528fde19226"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-d42dfb7f3c97"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x)) true@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e046dd09c957"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x)) true@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-da41a3c2a078"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?))) (fun@L (x : Bool@? ->@? Bool@?) => x)) true@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rapp", "Rg", "Rprot"]
- id: "run-ffea81f13752"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (false@P :: Bool@?) && (let x = false@L :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? :: Bool@C :: Bool@? in f true@L)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-d7658203c6d1"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (false@P :: Bool@?) && (let x = false@L :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? :: Bool@C :: Bool@? in f true@L)) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-4461a8fc59f0"
  op: "run"
  args: ["(fun@P (y : Bool@?) => (false@P :: Bool@?) && (let x = false@L :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? :: Bool@C :: Bool@? in f true@L)) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-71885af32249"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) ((false@B :: Bool@?) || (if true@A :: Bool@? then true@? else true@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-66f0f14fef3f"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) ((false@B :: Bool@?) || (if true@A :: Bool@? then true@? else true@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp", "Rgerr"]
- id: "run-2f5ec1264f0a"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) ((false@B :: Bool@?) || (if true@A :: Bool@? then true@? else true@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sop", "Sapp", "Rg", "Rif-true", "Rprot", "Rop", "Rapp"]
- id: "run-e6a88a0e99ef"
  op: "run"
  args: ["(if false@L then if false@L then (fun@B (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? else fun@C (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-73c0ecd8b458"
  op: "run"
  args: ["(let x = let x = fun@? (z : Bool@A) => false@? in x in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-18aa5871c88e"
  op: "run"
  args: ["(let x = let x = fun@? (z : Bool@A) => false@? in x in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-11933c2c43ae"
  op: "run"
  args: ["(let x = let x = fun@? (z : Bool@A) => false@? in x in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-b7b63503de0f"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) && false@L ==> false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a8d2e49fe36d"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) && false@L ==> false@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-57f30698ee47"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if false@? :: Bool@P :: Bool@? then false@B :: Bool@? else true@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sfun", "Rg"]
- id: "run-c2ff40e1168d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (let x = false@C in (fun@L (x : Bool@?) => x) false@?) ==> false@L) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Sasc", "Rg"]
- id: "run-610ee83f5750"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (let x = ((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@P in (fun@L (x : Bool@?) => x) (true@P :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-7374ef9221e2"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (let x = ((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@P in (fun@L (x : Bool@?) => x) (true@P :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-2d81351dccb8"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (let x = ((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@P in (fun@L (x : Bool@?) => x) (true@P :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-96307f07511b"
  op: "run"
  args: ["(fun@P (y : Bool@?) => let x : Bool@? ->@? Bool@? = (let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in x) true@L :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bec17b234388"
  op: "run"
  args: ["(fun@P (y : Bool@?) => let x : Bool@? ->@? Bool@? = (let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in x) true@L :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6a86213798d3"
  op: "run"
  args: ["(fun@P (y : Bool@?) => let x : Bool@? ->@? Bool@? = (let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in x) true@L :: Bool@H ->@P Bool@P"]
  result: {type: "Bool@H ->@P Bool@P", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-1c6c08561a15"
  op: "run"
  args: ["(false@A :: Bool@?) || (if false@L then (fun@? (z : Bool@?) => true@?) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@A) (true@? :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-baec23631686"
  op: "run"
  args: ["(false@A :: Bool@?) || (if false@L then (fun@? (z : Bool@?) => true@?) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@A) (true@? :: Bool@Q :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop"]
- id: "run-fe076c13c2ad"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (x : Bool@?) => x) false@Q ==> true@L)) (fun@L (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-8bc8997a5785"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (x : Bool@?) => x) false@Q ==> true@L)) (fun@L (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-97b0c475df1e"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (x : Bool@?) => x) false@Q ==> true@L)) (fun@L (x : Bool@?) => x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-62a61faf0dca"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (let x = if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rif-false", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-3f1898bab976"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (let x = if false@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@H ->@L Bool@A"]
  result: {type: "Bool@H ->@L Bool@A", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rif-false", "Rg", "Rprot", "Rapp"]
- id: "run-751aed4a0ade"
  op: "run"
  args: ["(let x = let x = (fun@L (y : Bool@?) => fun@B (z : Bool@?) => z) (false@? :: Bool@B :: Bool@?) in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4ae02ccb7513"
  op: "run"
  args: ["(let x = let x = (fun@L (y : Bool@?) => fun@B (z : Bool@?) => z) (false@? :: Bool@B :: Bool@?) in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0fe7092daaa6"
  op: "run"
  args: ["(let x = let x = (fun@L (y : Bool@?) => fun@B (z : Bool@?) => z) (false@? :: Bool@B :: Bool@?) in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-db5807b4d576"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (let x = false@L || (true@L :: Bool@C :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sop", "Sx", "Slet", "Sapp", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-7f415aa8790b"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((let x = (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L)) (fun@L (x : Bool@? ->@? Bool@?) => x)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-345b83853ff7"
  op: "run"
  args: ["false@L || (false@? :: Bool@C :: Bool@?) || true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-01202c9f6051"
  op: "run"
  args: ["false@L || (false@? :: Bool@C :: Bool@?) || true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-124970bb171a"
  op: "run"
  args: ["(let x = if true@B :: Bool@? then false@? else false@? in (fun@L (x : Bool@?) => x) (true@? :: Bool@C :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-5ae147e2a7ac"
  op: "run"
  args: ["(let x = if true@B :: Bool@? then false@? else false@? in (fun@L (x : Bool@?) => x) (true@? :: Bool@C :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-cd4cdf701d41"
  op: "run"
  args: ["(if let x = true@? in let x = if true@L then false@? :: Bool@A :: Bool@? else true@? in x then false@P else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rapp", "Rif-true", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-bc1dee549574"
  op: "run"
  args: ["(if let x = true@? in let x = if true@L then false@? :: Bool@A :: Bool@? else true@? in x then false@P else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rapp", "Rif-true", "Rg", "Rprot", "Rif-false"]
- id: "run-8fcf863db472"
  op: "run"
  args: ["((fun@Q (z : Bool@?) => z) :: Bool@? ->@? Bool@?) (false@? :: Bool@A :: Bool@?) && false@L || (true@A :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-32db66ce4da1"
  op: "run"
  args: ["((fun@Q (z : Bool@?) => z) :: Bool@? ->@? Bool@?) (false@? :: Bool@A :: Bool@?) && false@L || (true@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-17d7dbcea18f"
  op: "run"
  args: ["((fun@Q (z : Bool@?) => z) :: Bool@? ->@? Bool@?) (false@? :: Bool@A :: Bool@?) && false@L || (true@A :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-7d3508922b69"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (if true@L :: Bool@A :: Bool@? then false@? :: Bool@B :: Bool@? else false@? :: Bool@Q :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-ea71a1217f4d"
  op: "run"
  args: ["true@L || ((true@C :: Bool@?) || true@L) || (false@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-96c985dae5e6"
  op: "run"
  args: ["true@L || ((true@C :: Bool@?) || true@L) || (false@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-965b3a115803"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => false@?) (let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => true@C) :: Bool@? ->@? Bool@? in x)) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c131cbca5dcd"
  op: "run"
  args: ["(let x = let x = (fun@A (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-44aa4590095f"
  op: "run"
  args: ["(let x = let x = (fun@A (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b3b64e666e23"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@B) => true@?) :: Bool@? ->@? Bool@? else let x = if false@? then (fun@? (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-be98a171ae4a"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@B) => true@?) :: Bool@? ->@? Bool@? else let x = if false@? then (fun@? (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Rif-true", "Rg", "Rprot"]
- id: "run-57a441eb3b44"
  op: "run"
  args: ["(let x = false@? in let x = (let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) false@? in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e844a314685d"
  op: "run"
  args: ["(let x = false@? in let x = (let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) false@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c8cedb00177b"
  op: "run"
  args: ["(let x = false@? in let x = (let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in x) false@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-46521eeab1ee"
  op: "run"
  args: ["(let x = (true@P :: Bool@?) || true@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-607d7950c5dc"
  op: "run"
  args: ["(let x = (true@P :: Bool@?) || true@L in let y = fun@L (x : Bool@?) => x in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-b43165faa086"
  op: "run"
  args: ["(false@L :: Bool@A :: Bool@?) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c5ad277f0aa8"
  op: "run"
  args: ["(false@L :: Bool@A :: Bool@?) || false@L :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c72d7d8ca63d"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@Q :: Bool@? then fun@? (z : Bool@?) => false@Q else fun@? (z : Bool@?) => z) true@L false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-100c2bee92c2"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@Q :: Bool@? then fun@? (z : Bool@?) => false@Q else fun@? (z : Bool@?) => z) true@L false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d3a040c29473"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@Q :: Bool@? then fun@? (z : Bool@?) => false@Q else fun@? (z : Bool@?) => z) true@L false@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-b8fa1eab6b16"
  op: "run"
  args: ["(let x = false@L ==> (fun@? (z : Bool@Q) => true@?) (false@P :: Bool@?) in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-85fbd27728ee"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => false@Q)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0ea4ec6e992b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (x : Bool@?) => x) (true@L :: Bool@C :: Bool@?)) (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-25cb3ad84cc5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (x : Bool@?) => x) (true@L :: Bool@C :: Bool@?)) (true@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d99ebfc3f34f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@P (z : Bool@?) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x)) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9b5b243bdf2c"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@P (z : Bool@?) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x)) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-540851fceedf"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@?) => x) false@C in fun@L (y : Bool@?) => x) false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-3a1fa891dd4c"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@?) => x) false@C in fun@L (y : Bool@?) => x) false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-9fe819f380cd"
  op: "run"
  args: ["(if false@Q ==> (false@C :: Bool@?) then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b676ff80f6d2"
  op: "run"
  args: ["(if false@Q ==> (false@C :: Bool@?) then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-cee847c1a800"
  op: "run"
  args: ["(if false@Q ==> (false@C :: Bool@?) then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-d84c2cb480d3"
  op: "run"
  args: ["(if true@? then false@? else if false@C then true@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-a207a8b72b76"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-46fbf4d4a071"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) false@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c23299adecfc"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (if false@L then true@P else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-23afc529702c"
  op: "run"
  args: ["(let x = (let x = false@P in fun@L (y : Bool@?) => x) false@L in (fun@L (x : Bool@?) => x) false@?) && (false@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-886dec6717a0"
  op: "run"
  args: ["(let x = (let x = false@P in fun@L (y : Bool@?) => x) false@L in (fun@L (x : Bool@?) => x) false@?) && (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-643ab19d7f4d"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (if true@L then (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@P) :: Bool@? ->@? Bool@?) else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot", "Rgerr"]
- id: "run-8fbc242687ee"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (if true@L then (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@P) :: Bool@? ->@? Bool@?) else fun@? (z : Bool@?) => false@?) :: Bool@H ->@L Bool@P"]
  result: {type: "Bool@H ->@L Bool@P", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rif-true", "Rapp", "Rprot"]
- id: "run-559640074349"
  op: "run"
  args: ["(if true@L then let x = (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x else fun@? (z : Bool@?) => true@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7014c49ac3da"
  op: "run"
  args: ["(if true@L then let x = (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x else fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4b5967095410"
  op: "run"
  args: ["(if true@L then let x = (fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x else fun@? (z : Bool@?) => true@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-1d94aef6e547"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else (fun@L (y : Bool@?) => (fun@? (z : Bool@H) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@?) true@?) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-84ff2b14a494"
  op: "run"
  args: ["(if false@L then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else (fun@L (y : Bool@?) => (fun@? (z : Bool@H) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@?) true@?) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rg", "Rprot"]
- id: "run-95d43db4d59f"
  op: "run"
  args: ["true@L ==> (if true@L then false@L :: Bool@B :: Bool@? else true@C) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-5ab947032da0"
  op: "run"
  args: ["true@L ==> (if true@L then false@L :: Bool@B :: Bool@? else true@C) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-27492680479f"
  op: "run"
  args: ["true@L ==> (if true@L then false@L :: Bool@B :: Bool@? else true@C) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop"]
- id: "run-21ddd7d22029"
  op: "run"
  args: ["(if true@L then if false@? :: Bool@Q :: Bool@? then true@? :: Bool@Q :: Bool@? else false@B :: Bool@? else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-d78476bffa21"
  op: "run"
  args: ["(if true@L then if false@? :: Bool@Q :: Bool@? then true@? :: Bool@Q :: Bool@? else false@B :: Bool@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8f666c593c16"
  op: "run"
  args: ["(if true@L then if false@? :: Bool@Q :: Bool@? then true@? :: Bool@Q :: Bool@? else false@B :: Bool@? else false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rif-false", "Rprot"]
- id: "run-31ea93be48b0"
  op: "run"
  args: ["false@L || (false@L || (false@L :: Bool@B :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-22e64dc41365"
  op: "run"
  args: ["false@L || (false@L || (false@L :: Bool@B :: Bool@?)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8fafae071536"
  op: "run"
  args: ["false@L || (false@L || (false@L :: Bool@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-a851e4d12244"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (if false@? :: Bool@C :: Bool@? then true@L :: Bool@Q :: Bool@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-bd1c346a0137"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (if false@? :: Bool@C :: Bool@? then true@L :: Bool@Q :: Bool@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop", "Rgerr"]
- id: "run-3c2bcb633dc4"
  op: "run"
  args: ["(true@B :: Bool@?) ==> (if false@? :: Bool@C :: Bool@? then true@L :: Bool@Q :: Bool@? else true@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-false", "Rprot", "Rop"]
- id: "run-1f20ef36f76b"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = fun@L (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-eb09a6366338"
  op: "run"
  args: ["(if true@L then false@L || (false@? :: Bool@B :: Bool@?) else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-846f6002dc8c"
  op: "run"
  args: ["(if true@L then false@L || (false@? :: Bool@B :: Bool@?) else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-166990e9453a"
  op: "run"
  args: ["(if true@L then false@L || (false@? :: Bool@B :: Bool@?) else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rg", "Rop", "Rprot"]
- id: "run-4a4443ec307b"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@?) (if true@P :: Bool@? then (fun@B (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? else (fun@L (z : Bool@?) => true@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-a7611713f648"
  op: "run"
  args: ["(let x = let x = fun@? (z : Bool@?) => z in let x = (fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-64e94da9cd4e"
  op: "run"
  args: ["(let x = (false@L :: Bool@B :: Bool@?) ==> (false@P :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-1e54a6d2e004"
  op: "run"
  args: ["(let x = (false@L :: Bool@B :: Bool@?) ==> (false@P :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-195b00ce1ab5"
  op: "run"
  args: ["(let x = (false@L :: Bool@B :: Bool@?) ==> (false@P :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-585e4b0b7f4b"
  op: "run"
  args: ["false@L && (false@L :: Bool@Q :: Bool@?) || (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a6f680524f4d"
  op: "run"
  args: ["false@L && (false@L :: Bool@Q :: Bool@?) || (true@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6c04c2c53540"
  op: "run"
  args: ["false@L && (false@L :: Bool@Q :: Bool@?) || (true@B :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-485b21cd5762"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (y : Bool@?) => true@A :: Bool@?) (false@L :: Bool@C :: Bool@?))) (fun@L (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b43e9c24560e"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (y : Bool@?) => true@A :: Bool@?) (false@L :: Bool@C :: Bool@?))) (fun@L (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-2bdc5bd3b8c8"
  op: "run"
  args: ["(if false@L then true@? else false@L :: Bool@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-be684603aa39"
  op: "run"
  args: ["(if false@L then true@? else false@L :: Bool@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-f17906ec2126"
  op: "run"
  args: ["true@L ==> (if true@Q :: Bool@? then false@? :: Bool@B :: Bool@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-afcd1035a0bf"
  op: "run"
  args: ["true@L ==> (if true@Q :: Bool@? then false@? :: Bool@B :: Bool@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-7b0ca6108f66"
  op: "run"
  args: ["true@L ==> (if true@Q :: Bool@? then false@? :: Bool@B :: Bool@? else true@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-eb32db088c65"
  op: "run"
  args: ["(let x = let x = (fun@? (z : Bool@?) => z) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-73053c343713"
  op: "run"
  args: ["(let x = let x = (fun@? (z : Bool@?) => z) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@L) :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6fe3a628e11f"
  op: "run"
  args: ["(let x = (fun@Q (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?) true@L in x) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ce7e1b63caa5"
  op: "run"
  args: ["(let x = (fun@Q (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?) true@L in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d264efc1e3a0"
  op: "run"
  args: ["(let x = (fun@Q (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@?) true@L in x) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7952e565b8e4"
  op: "run"
  args: ["(if true@L then true@? else (fun@L (x : Bool@?) => true@?) true@Q) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-27faf37e8937"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@A) true@? ==> (true@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-8669133a7858"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@A) true@? ==> (true@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-7554e7c66176"
  op: "run"
  args: ["(fun@L (y : Bool@?) => true@A) true@? ==> (true@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-7f5a0f749cbd"
  op: "run"
  args: ["(if let x = false@A in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Sasc", "Rapp", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-03b831324bc0"
  op: "run"
  args: ["(if let x = false@A in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Sasc", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-b51bc88c849f"
  op: "run"
  args: ["(let x = let x = let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) in let y = fun@L (x : Bool@?) => x in x in fun@L (y : Bool@?) => x) false@L :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-db0964894178"
  op: "run"
  args: ["(let x = let x = let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) in let y = fun@L (x : Bool@?) => x in x in fun@L (y : Bool@?) => x) false@L :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a1683d388d9f"
  op: "run"
  args: ["(let x = let x = let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) in let y = fun@L (x : Bool@?) => x in x in fun@L (y : Bool@?) => x) false@L :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5f3b6537b92b"
  op: "run"
  args: ["(false@C :: Bool@?) && (if true@B :: Bool@? then true@? else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-094ba5874677"
  op: "run"
  args: ["(false@C :: Bool@?) && (if true@B :: Bool@? then true@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-c939c2ddebfb"
  op: "run"
  args: ["(false@C :: Bool@?) && (if true@B :: Bool@? then true@? else false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-e7d954da5c6f"
  op: "run"
  args: ["(if true@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@P) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-0e5317e2822a"
  op: "run"
  args: ["(fun@B (y : Bool@?) => if true@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-84718e39e8f2"
  op: "run"
  args: ["(fun@B (y : Bool@?) => if true@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9dfb489e9c6b"
  op: "run"
  args: ["(fun@B (y : Bool@?) => if true@L :: Bool@A :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@Q) :: Bool@? ->@? Bool@?) true@L :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-63513c985fab"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x = if true@P then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in x) (true@L :: Bool@B :: Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sasc", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-7b2bf0b59313"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x = if true@P then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z in x) (true@L :: Bool@B :: Bool@?) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sasc", "Sapp", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-2eb376fd66df"
  op: "run"
  args: ["(false@C :: Bool@?) && (false@? :: Bool@P :: Bool@?) ==> (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-bb3e61de5053"
  op: "run"
  args: ["(false@C :: Bool@?) && (false@? :: Bool@P :: Bool@?) ==> (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-54f07634a958"
  op: "run"
  args: ["(let x : Bool@? = if false@L :: Bool@Q :: Bool@? then true@L else false@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-8e5b881838d4"
  op: "run"
  args: ["(let x : Bool@? = if false@L :: Bool@Q :: Bool@? then true@L else false@L in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-7c0dd3735b6c"
  op: "run"
  args: ["(let x : Bool@? = if false@L :: Bool@Q :: Bool@? then true@L else false@L in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-bddb2918ca38"
  op: "run"
  args: ["(if false@? then false@C else (fun@L (f : Bool@? ->@? Bool@?) => f (false@Q :: Bool@?)) (fun@L (x : Bool@?) => x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5bdd28e33b82"
  op: "run"
  args: ["(if false@? then false@C else (fun@L (f : Bool@? ->@? Bool@?) => f (false@Q :: Bool@?)) (fun@L (x : Bool@?) => x)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2b912711f225"
  op: "run"
  args: ["(if false@? then false@C else (fun@L (f : Bool@? ->@? Bool@?) => f (false@Q :: Bool@?)) (fun@L (x : Bool@?) => x)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-false", "Rapp", "Rg", "Rprot"]
- id: "run-da712bd317a7"
  op: "run"
  args: ["(let x = (let x = (fun@Q (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let f = fun@L (y : Bool@?) => x in let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b1aa0fe28e01"
  op: "run"
  args: ["(let x = (let x = (fun@Q (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let f = fun@L (y : Bool@?) => x in let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6babaea70ff2"
  op: "run"
  args: ["(let x = (let x = (fun@Q (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let f = fun@L (y : Bool@?) => x in let x = (fun@L (z : Bool@?) => z) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@? in f true@L) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-807eadbbdd79"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@P || (true@B :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-26fb9ca13f1b"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@P || (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-925860138845"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@P || (true@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-698def323ed9"
  op: "run"
  args: ["(if (true@P :: Bool@?) || (true@Q :: Bool@?) then false@? else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ebfb3427f9e6"
  op: "run"
  args: ["(if (true@P :: Bool@?) || (true@Q :: Bool@?) then false@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1d65f0f5fb86"
  op: "run"
  args: ["(if (true@P :: Bool@?) || (true@Q :: Bool@?) then false@? else false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-f702396af6db"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@B) (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ea3833298c02"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@B) (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f6f40e71648c"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => false@B) (((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?)) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b5a5cd191c84"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (if false@L :: Bool@P :: Bool@? then (fun@? (z : Bool@H) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-842c709a7004"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (if false@L :: Bool@P :: Bool@? then (fun@? (z : Bool@H) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-f64fb96873ec"
  op: "run"
  args: ["(let x = if true@? then (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Slet", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e171e5bc0b3a"
  op: "run"
  args: ["(let x = if true@? then (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Slet", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-2f5fe43588a0"
  op: "run"
  args: ["true@L ==> (fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@C (y : Bool@?) => fun@C (z : Bool@?) => true@?) true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sop", "Sasc", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-c4c6ad6600c0"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x : Bool@? ->@? Bool@? = fun@P (z : Bool@?) => z in x) true@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-edae5820d9c7"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x : Bool@? ->@? Bool@? = fun@P (z : Bool@?) => z in x) true@? :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-dd00e0cc3790"
  op: "run"
  args: ["(if (false@A :: Bool@?) && (fun@L (x : Bool@?) => x) (false@C :: Bool@?) then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-b1f052312eb9"
  op: "run"
  args: ["(if (false@A :: Bool@?) && (fun@L (x : Bool@?) => x) (false@C :: Bool@?) then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-false", "Rgerr"]
- id: "run-8d89c32506ab"
  op: "run"
  args: ["(if (false@A :: Bool@?) && (fun@L (x : Bool@?) => x) (false@C :: Bool@?) then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Sif", "Rg", "Rapp", "Rprot", "Rop", "Rif-false"]
- id: "run-9c8d59ff79a5"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if false@? then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rapp", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-56f892f03ffb"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if false@? then (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rapp", "Rif-false", "Rg", "Rprot"]
- id: "run-afb6f459ab9f"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in x) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2aac94452f1e"
  op: "run"
  args: ["(if true@L then false@? :: Bool@C :: Bool@? else (fun@? (z : Bool@?) => false@Q) false@?) && true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-eeb2c74e5f36"
  op: "run"
  args: ["(if true@L then false@? :: Bool@C :: Bool@? else (fun@? (z : Bool@?) => false@Q) false@?) && true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop"]
- id: "run-af85ff686cfe"
  op: "run"
  args: ["(if false@L then fun@L (y : Bool@?) => false@Q && (true@C :: Bool@?) else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-cf280f59e8c0"
  op: "run"
  args: ["true@L || (if true@L then false@? else false@B) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sif", "Sop", "Sasc", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-d4a8b2d00c71"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@?) in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b158525e7624"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@?) in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ec443f8b10d4"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@?) in x) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-38b813aa0f0d"
  op: "run"
  args: ["false@L ==> (fun@L (x : Bool@?) => true@?) (true@L || (false@? :: Bool@C :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sop", "Sapp", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-8dc1a3cea2bf"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@B (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-94ee6599e850"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@B (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f75ad66bba3a"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@B (z : Bool@?) => z)) (fun@L (x : Bool@? ->@? Bool@?) => x) in x) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-64aa34ec3145"
  op: "run"
  args: ["(if true@? :: Bool@A :: Bool@? then true@L else false@L) && (false@A :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-7cab183a6a3c"
  op: "run"
  args: ["(if true@? :: Bool@A :: Bool@? then true@L else false@L) && (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-df61f79744a3"
  op: "run"
  args: ["true@L ==> (let x : Bool@? = true@A in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-88065b1824b2"
  op: "run"
  args: ["true@L ==> (let x : Bool@? = true@A in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sop", "Sasc", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-6bd4ed9aa6e2"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@C) => false@?) true@L :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8b66f5aa46d3"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@C) => false@?) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-972d52a20340"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@C) => false@?) true@L :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4cf30a8060ba"
  op: "run"
  args: ["(fun@A (y : Bool@?) => if false@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@C) => false@?) true@L :: Bool@C ->@B Bool@L"]
  result: {type: "Bool@C ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-11b1d1063a20"
  op: "run"
  args: ["(true@C :: Bool@?) ==> (if true@L :: Bool@Q :: Bool@? then (false@B :: Bool@?) ==> false@A else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-517aa8d855c7"
  op: "run"
  args: ["(true@C :: Bool@?) ==> (if true@L :: Bool@Q :: Bool@? then (false@B :: Bool@?) ==> false@A else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-084e4fb3d0e1"
  op: "run"
  args: ["(true@C :: Bool@?) ==> (if true@L :: Bool@Q :: Bool@? then (false@B :: Bool@?) ==> false@A else false@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot"]
- id: "run-c1391a4cf0fa"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) ==> (let x = false@? in let x = true@? :: Bool@B :: Bool@? in x)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a82896a255c0"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) ==> (let x = false@? in let x = true@? :: Bool@B :: Bool@? in x)) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f415457bd585"
  op: "run"
  args: ["(false@P :: Bool@?) || ((false@P :: Bool@?) ==> (let x = false@? in let x = true@? :: Bool@B :: Bool@? in x)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-4eda003d8611"
  op: "run"
  args: ["(false@Q :: Bool@?) || true@C || (true@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1c99c9e294ff"
  op: "run"
  args: ["(false@Q :: Bool@?) || true@C || (true@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-db9f5a96f994"
  op: "run"
  args: ["(false@Q :: Bool@?) || true@C || (true@P :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d558887dfcdd"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x = let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in x in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in f true@L) false@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c9e80fb95403"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x = let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in x in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? in f true@L) false@? :: Bool@B ->@L Bool@L"]
  result: {type: "Bool@B ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-81fb51b3fa83"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-00ae718820e9"
  op: "run"
  args: ["(fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x) :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-49888459066b"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if false@L then if false@L then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@Q) => false@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sif", "Sapp", "Sasc", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-9dcd0c5dad47"
  op: "run"
  args: ["(if true@L then if true@L then (fun@? (z : Bool@?) => true@P) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-8e690c55b284"
  op: "run"
  args: ["(if true@L then if true@L then (fun@? (z : Bool@?) => true@P) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@P"]
  result: {type: "Bool@H ->@L Bool@P", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Rif-true", "Rg", "Rprot"]
- id: "run-98573d164a81"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x = let x = (fun@? (z : Bool@H) => false@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in x in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) true@L :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-180d8c688055"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x = let x = (fun@? (z : Bool@H) => false@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in x in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) true@L :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2fa95fc63bc4"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x = let x = (fun@? (z : Bool@H) => false@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in x in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-97f3a71f134b"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x = let x = (fun@? (z : Bool@H) => false@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? in x in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) true@L :: Bool@Q ->@Q Bool@L"]
  result: {type: "Bool@Q ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f2f2d32b72aa"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) (false@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a2d9e7c71013"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) (false@P :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-975d43019335"
  op: "run"
  args: ["false@L ==> (fun@L (x : Bool@?) => true@?) (let x : Bool@? = true@B :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-50ddfbcd3757"
  op: "run"
  args: ["(let x = let x = false@? :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@A :: Bool@? in f true@L in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-69322f2931dd"
  op: "run"
  args: ["(let x = let x = false@? :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@A :: Bool@? in f true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-02d285f0fd2d"
  op: "run"
  args: ["(let x = let x = false@? :: Bool@B :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@A :: Bool@? in f true@L in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b405887bb6d2"
  op: "run"
  args: ["false@L ==> (if false@? :: Bool@B :: Bool@? then (fun@? (z : Bool@?) => true@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-7fc096a40ede"
  op: "run"
  args: ["false@L ==> (if false@? :: Bool@B :: Bool@? then (fun@? (z : Bool@?) => true@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-8b4d9d3d84bd"
  op: "run"
  args: ["false@L ==> (if false@? :: Bool@B :: Bool@? then (fun@? (z : Bool@?) => true@Q) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rg", "Rif-false", "Rprot", "Rapp", "Rop"]
- id: "run-f0117969e1d7"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@B (z : Bool@?) => z) (false@B :: Bool@?)) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg"]
- id: "run-12ff0719a818"
  op: "run"
  args: ["(true@B :: Bool@?) && ((false@Q :: Bool@?) || (fun@L (x : Bool@?) => false@? :: Bool@B :: Bool@?) (false@B :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-fac6c12fd7e6"
  op: "run"
  args: ["(true@B :: Bool@?) && ((false@Q :: Bool@?) || (fun@L (x : Bool@?) => false@? :: Bool@B :: Bool@?) (false@B :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-e235dfe734de"
  op: "run"
  args: ["(true@B :: Bool@?) && ((false@Q :: Bool@?) || (fun@L (x : Bool@?) => false@? :: Bool@B :: Bool@?) (false@B :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-579d478ffe66"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b4c66f7c22ec"
  op: "run"
  args: ["(fun@C (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@A (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-003ac9330928"
  op: "run"
  args: ["(fun@L (y : Bool@?) => ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@?) false@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-dda3efbeb85e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@?) false@?) true@? :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-bb30afc3e196"
  op: "run"
  args: ["(let x = let x = let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x in let y = fun@L (x : Bool@?) => x in x in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-231279f0932d"
  op: "run"
  args: ["(let x = let x = let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x in let y = fun@L (x : Bool@?) => x in x in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-da7cb3b63d59"
  op: "run"
  args: ["(let x = let x = let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@Q :: Bool@? ->@? Bool@? in x in let y = fun@L (x : Bool@?) => x in x in x) :: Bool@H ->@L Bool@Q"]
  result: {type: "Bool@H ->@L Bool@Q", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-573ffd088b11"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (let x : Bool@? = true@Q in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-3f911d3a72d7"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (let x = (fun@P (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-94af4298b97a"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (let x = (fun@P (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7e28610d1888"
  op: "run"
  args: ["(false@C :: Bool@?) && false@L || (false@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fd54f790e9be"
  op: "run"
  args: ["(false@C :: Bool@?) && false@L || (false@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-cdcfac4b27e3"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@H) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-c9206104af9a"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@H) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-76d278618fa9"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@H) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-9c43c5c05b1c"
  op: "run"
  args: ["(let x = fun@L (y : Bool@?) => true@P :: Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-11c0122bbf9f"
  op: "run"
  args: ["(let x = fun@L (y : Bool@?) => true@P :: Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a936977976de"
  op: "run"
  args: ["(let x = fun@L (y : Bool@?) => true@P :: Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?)) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-cd0991f9eba5"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) ((let x = false@L && false@B in fun@L (y : Bool@?) => x) false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sop", "Slet", "Sapp", "Sasc", "Rop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a9eda92f10f8"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) ((let x = false@L && false@B in fun@L (y : Bool@?) => x) false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sop", "Slet", "Sapp", "Sasc", "Rop", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-959d6a5e3e96"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) ((let x = false@L && false@B in fun@L (y : Bool@?) => x) false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sop", "Slet", "Sapp", "Sasc", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run-329b10dcadfa"
  op: "run"
  args: ["(if if false@L then false@A else false@L :: Bool@A :: Bool@? then true@L else false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-da40dcfd0831"
  op: "run"
  args: ["(if if false@L then false@A else false@L :: Bool@A :: Bool@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-408e7295320f"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if let x = true@C :: Bool@? in let y = fun@L (x : Bool@?) => x in x then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Sif", "Sapp", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-6555ff54ab18"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) (if let x = true@C :: Bool@? in let y = fun@L (x : Bool@?) => x in x then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@H ->@C Bool@L"]
  result: {type: "Bool@H ->@C Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Sif", "Sapp", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-f67829fd8e19"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (x : Bool@?) => false@C :: Bool@?) (false@C :: Bool@?))) (fun@L (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5a37df6a93a9"
  op: "run"
  args: ["(fun@L (f : Bool@? ->@? Bool@?) => f ((fun@L (x : Bool@?) => false@C :: Bool@?) (false@C :: Bool@?))) (fun@L (x : Bool@?) => x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-24e0c77e829e"
  op: "run"
  args: ["(fun@A (y : Bool@?) => let x = fun@? (z : Bool@A) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) true@L :: Bool@? ->@? Bool@? :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-32fa54aeb28f"
  op: "run"
  args: ["(fun@A (y : Bool@?) => let x = fun@? (z : Bool@A) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) true@L :: Bool@? ->@? Bool@? :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9dbaedf4adf8"
  op: "run"
  args: ["(fun@A (y : Bool@?) => let x = fun@? (z : Bool@A) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ad9e71b12132"
  op: "run"
  args: ["(fun@A (y : Bool@?) => let x = fun@? (z : Bool@A) => false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => false@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in f true@L) true@L :: Bool@? ->@? Bool@? :: Bool@A ->@A Bool@L"]
  result: {type: "Bool@A ->@A Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a42b0988a282"
  op: "run"
  args: ["(true@A :: Bool@?) && (if true@L then false@Q else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-8ced86b5154a"
  op: "run"
  args: ["(true@A :: Bool@?) && (if true@L then false@Q else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop", "Rgerr"]
- id: "run-19007e8a9240"
  op: "run"
  args: ["(true@A :: Bool@?) && (if true@L then false@Q else true@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rop"]
- id: "run-59a475e1bcb3"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (if false@? then true@? else if true@L then false@? :: Bool@B :: Bool@? else false@Q) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rif-false", "Rif-true", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-583c0d867e73"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (if false@? then true@? else if true@L then false@? :: Bool@B :: Bool@? else false@Q) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rif-false", "Rif-true", "Rg", "Rprot", "Rapp", "Rgerr"]
- id: "run-4d2789507ef1"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (if false@? then true@? else if true@L then false@? :: Bool@B :: Bool@? else false@Q) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Rif-false", "Rif-true", "Rg", "Rprot", "Rapp"]
- id: "run-ab9c99d41b40"
  op: "run"
  args: ["(if (fun@L (y : Bool@?) => false@L :: Bool@Q :: Bool@?) false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rapp", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-db783cb2643b"
  op: "run"
  args: ["(if (fun@L (y : Bool@?) => false@L :: Bool@Q :: Bool@?) false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rapp", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-d1b0d55dec7f"
  op: "run"
  args: ["(if (fun@L (y : Bool@?) => false@L :: Bool@Q :: Bool@?) false@B then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sx", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-ea6dc688aa86"
  op: "run"
  args: ["(if true@L then if true@L then fun@? (z : Bool@?) => false@? else fun@A (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-59cbb73d83c4"
  op: "run"
  args: ["(let x = if false@L :: Bool@P :: Bool@? then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-0572724359c4"
  op: "run"
  args: ["(let x = if false@L :: Bool@P :: Bool@? then (fun@L (z : Bool@?) => true@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sx", "Sapp", "Slet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-64e3ed99f7b7"
  op: "run"
  args: ["(let x : Bool@? = let x = (true@A :: Bool@?) || (true@? :: Bool@A :: Bool@?) in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-bcf7569579dd"
  op: "run"
  args: ["(let x : Bool@? = let x = (true@A :: Bool@?) || (true@? :: Bool@A :: Bool@?) in let f = fun@L (y : Bool@?) => x in let x = false@? in f true@L in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-89eeb4041501"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@C) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x)) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9b81ddadcea4"
  op: "run"
  args: ["((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@C) => true@?)) (fun@L (x : Bool@? ->@? Bool@?) => x)) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-79550f0b0554"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@B (z : Bool@?) => true@? in f true@L) (true@? :: Bool@C :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-6ac1b093bbee"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@? :: Bool@B :: Bool@?) (if true@L :: Bool@P :: Bool@? then true@? else false@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-920240db00c4"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@? :: Bool@B :: Bool@?) (if true@L :: Bool@P :: Bool@? then true@? else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp", "Rgerr"]
- id: "run-e8cf9df03461"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@? :: Bool@B :: Bool@?) (if true@L :: Bool@P :: Bool@? then true@? else false@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rg", "Rif-true", "Rprot", "Rapp"]
- id: "run-1cd759f16cd3"
  op: "run"
  args: ["(if ((fun@L (z : Bool@?) => z) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) false@? then true@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-e6852f78c15e"
  op: "run"
  args: ["(if ((fun@L (z : Bool@?) => z) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) false@? then true@L else false@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-9eeddbc04b15"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = fun@A (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => true@C) :: Bool@? ->@? Bool@? in f true@L in x) :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a1a4ef3ec836"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = fun@A (z : Bool@?) => z in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => true@C) :: Bool@? ->@? Bool@? in f true@L in x) :: Bool@? ->@? Bool@? :: Bool@H ->@A Bool@L"]
  result: {type: "Bool@H ->@A Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3a2297bd3103"
  op: "run"
  args: ["(if (fun@L (y : Bool@?) => false@L :: Bool@B :: Bool@?) false@? then true@L else false@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rapp", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-57b8f3600cb1"
  op: "run"
  args: ["(if (fun@L (y : Bool@?) => false@L :: Bool@B :: Bool@?) false@? then true@L else false@L) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rapp", "Rg", "Rprot", "Rif-false", "Rgerr"]
- id: "run-a52d3cb8b526"
  op: "run"
  args: ["(if (fun@L (y : Bool@?) => false@L :: Bool@B :: Bool@?) false@? then true@L else false@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-c9d601b4ad01"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-22a37370a40e"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e0e8650ac661"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c13ee1cf783d"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (x : Bool@?) => x) (true@? :: Bool@Q :: Bool@?)) true@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-0c97f8bb7744"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (x : Bool@?) => x) (true@? :: Bool@Q :: Bool@?)) true@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bf8e0a03e08e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (x : Bool@?) => x) (true@? :: Bool@Q :: Bool@?)) true@? :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e0ccc7eac443"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@L (y : Bool@?) => ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@C Bool@? :: Bool@? ->@? Bool@?)) false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Sb", "Rg"]
- id: "run-80ef3269283e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@Q :: Bool@?) false@? && true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-fa9ec87dd5d2"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@Q :: Bool@?) false@? && true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-22b5a02a7ab9"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@Q :: Bool@?) false@? && true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-a98fd944fe3f"
  op: "run"
  args: ["(if if true@L then true@? else (fun@L (f : Bool@? ->@? Bool@?) => f (false@P :: Bool@?)) (fun@L (x : Bool@?) => x) then false@B :: Bool@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-66edcdbca9d7"
  op: "run"
  args: ["(if if true@L then true@? else (fun@L (f : Bool@? ->@? Bool@?) => f (false@P :: Bool@?)) (fun@L (x : Bool@?) => x) then false@B :: Bool@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-50d717737e7d"
  op: "run"
  args: ["(if if true@L then true@? else (fun@L (f : Bool@? ->@? Bool@?) => f (false@P :: Bool@?)) (fun@L (x : Bool@?) => x) then false@B :: Bool@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sasc", "Sapp", "Sfun", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-08698190d8ee"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a0f0fa48b4ec"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (true@Q :: Bool@?) && (false@C :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-05fdd660f6a3"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x : Bool@? = false@B in x) true@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-def6b65de974"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x : Bool@? = false@B in x) true@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a17c42be4790"
  op: "run"
  args: ["(fun@Q (y : Bool@?) => let x : Bool@? = false@B in x) true@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-77e3f59d305c"
  op: "run"
  args: ["(let x = true@? in let x = (if false@P :: Bool@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) true@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-bde18f98d6cd"
  op: "run"
  args: ["(let x = true@? in let x = (if false@P :: Bool@? then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => false@?) :: Bool@A ->@? Bool@? :: Bool@? ->@? Bool@?) true@? in x) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sx", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-e69a4950129a"
  op: "run"
  args: ["(let x = (true@Q :: Bool@?) && (true@P :: Bool@?) in let f = fun@L (y : Bool@?) => x in let x = true@C in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-3b0755738066"
  op: "run"
  args: ["(let x = (true@Q :: Bool@?) && (true@P :: Bool@?) in let f = fun@L (y : Bool@?) => x in let x = true@C in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp", "Rprot", "Rgerr"]
- id: "run-2247961b88ab"
  op: "run"
  args: ["(let x = (true@Q :: Bool@?) && (true@P :: Bool@?) in let f = fun@L (y : Bool@?) => x in let x = true@C in f true@L) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rop", "Rapp", "Rprot"]
- id: "run-355c4621327f"
  op: "run"
  args: ["(if if true@L then if false@L then false@? else true@Q :: Bool@? else true@? then false@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8ebc2fe05ba4"
  op: "run"
  args: ["(if if true@L then if false@L then false@? else true@Q :: Bool@? else true@? then false@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-a569c1332785"
  op: "run"
  args: ["(if if true@L then if false@L then false@? else true@Q :: Bool@? else true@? then false@? else true@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rif-false", "Rg", "Rprot"]
- id: "run-fc0352978cf9"
  op: "run"
  args: ["(let x = ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@? in let f = fun@L (y : Bool@?) => x in let x = false@A in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-59c2b6cd989c"
  op: "run"
  args: ["(let x = ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (z : Bool@?) => false@?) :: Bool@? ->@P Bool@? :: Bool@? ->@? Bool@?) true@? in let f = fun@L (y : Bool@?) => x in let x = false@A in f true@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-56cde975d0fa"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => true@?) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@? in x) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9b56ea929d5f"
  op: "run"
  args: ["(let x = (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@?) (false@L :: Bool@B :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4278efe487f9"
  op: "run"
  args: ["(let x = (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@?) (false@L :: Bool@B :: Bool@?) in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@C"]
  result: {type: "Bool@H ->@L Bool@C", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ff2e565b3b08"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (y : Bool@?) => if false@B then fun@? (z : Bool@?) => z else fun@C (z : Bool@?) => z) true@A in x) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-062363c802d8"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (y : Bool@?) => if false@B then fun@? (z : Bool@?) => z else fun@C (z : Bool@?) => z) true@A in x) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-866c9cbd0789"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@L (y : Bool@?) => if false@B then fun@? (z : Bool@?) => z else fun@C (z : Bool@?) => z) true@A in x) :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Sasc", "Rapp", "Rif-false", "Rprot", "Rg"]
- id: "run-c681eb61e9d0"
  op: "run"
  args: ["(if false@L then ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@C) false@?) else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@B ->@? Bool@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-2b6691bd9049"
  op: "run"
  args: ["(if false@L then ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@C) false@?) else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-180988b35acc"
  op: "run"
  args: ["(if false@L then ((fun@L (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@C) false@?) else (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@L Bool@L"]
  result: {type: "Bool@A ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-9c00cede916f"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@Q :: Bool@?) ((fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@?) => true@P) :: Bool@? ->@? Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c16705b6d18a"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@Q :: Bool@?) ((fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@?) => true@P) :: Bool@? ->@? Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a8dc8ee7ed19"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@Q :: Bool@?) ((fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@? (z : Bool@?) => true@P) :: Bool@? ->@? Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e0704418c490"
  op: "run"
  args: ["(if true@B then false@? else true@P :: Bool@?) && (true@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-4b7c93772035"
  op: "run"
  args: ["(if true@B then false@? else true@P :: Bool@?) && (true@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-ae0a86a4426e"
  op: "run"
  args: ["(if true@B then false@? else true@P :: Bool@?) && (true@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rprot", "Rg", "Rop"]
- id: "run-3879f0553053"
  op: "run"
  args: ["(fun@A (y : Bool@?) => (let x = fun@Q (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-730b732bc012"
  op: "run"
  args: ["(fun@A (y : Bool@?) => (let x = fun@Q (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-2f3e66cc37d8"
  op: "run"
  args: ["(fun@A (y : Bool@?) => (let x = fun@Q (z : Bool@?) => false@? in fun@L (y : Bool@?) => x) false@L) true@L :: Bool@? ->@? Bool@? :: Bool@H ->@Q Bool@L"]
  result: {type: "Bool@H ->@Q Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-ae8f801ee169"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if true@L then false@? else if true@? then true@? else false@L :: Bool@B :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sfun", "Rg"]
- id: "run-76e03e268da0"
  op: "run"
  args: ["(let x = if false@P :: Bool@? then true@L else false@L in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rif-false", "Rprot", "Rapp", "Rgerr"]
- id: "run-c5a1cf22a49b"
  op: "run"
  args: ["(let x = if false@P :: Bool@? then true@L else false@L in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-2b4507d5b066"
  op: "run"
  args: ["(if true@? then if true@L then true@L :: Bool@B :: Bool@? else true@? else true@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a4604e170dcd"
  op: "run"
  args: ["(if true@? then if true@L then true@L :: Bool@B :: Bool@? else true@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-dc3a2f714b15"
  op: "run"
  args: ["(if true@? then if true@L then true@L :: Bool@B :: Bool@? else true@? else true@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-e41aa71a22f2"
  op: "run"
  args: ["(let x = if true@L then fun@P (z : Bool@?) => z else fun@? (z : Bool@?) => z in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-a45a1941de8f"
  op: "run"
  args: ["(let x = if true@L then fun@P (z : Bool@?) => z else fun@? (z : Bool@?) => z in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@P Bool@L"]
  result: {type: "Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-36f10be561cb"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@C) => false@?) false@B :: Bool@? ->@? Bool@? :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-e839de6d24dc"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@C) => false@?) false@B :: Bool@? ->@? Bool@? :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-08d0ec75b721"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@? ->@? Bool@?) => x) (let x : Bool@? ->@? Bool@? = fun@? (z : Bool@?) => true@B in x) in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@C"]
  result: {type: "Bool@? ->@? Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c23864017555"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@? ->@? Bool@?) => x) (let x : Bool@? ->@? Bool@? = fun@? (z : Bool@?) => true@B in x) in let y = fun@L (x : Bool@?) => x in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-01f3a9dfe689"
  op: "run"
  args: ["(let x = (fun@L (x : Bool@? ->@? Bool@?) => x) (let x : Bool@? ->@? Bool@? = fun@? (z : Bool@?) => true@B in x) in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Slet", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-5a4b23e2919a"
  op: "run"
  args: ["(fun@L (y : Bool@?) => let x = (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@B) => true@?) in let f = fun@L (y : Bool@?) => x in let x = (fun@Q (z : Bool@?) => z) :: Bool@? ->@? Bool@? in f true@L) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Slet", "Rg"]
- id: "run-513aaa4d9b76"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@L (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) true@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ef22b0c7faa0"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@L (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) true@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a2b2f9419992"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => false@? else (fun@L (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) true@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rg", "Rprot"]
- id: "run-1473806ad79c"
  op: "run"
  args: ["(true@P :: Bool@?) ==> (true@Q :: Bool@?) ==> (true@? :: Bool@P :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-159a78b886d9"
  op: "run"
  args: ["(true@P :: Bool@?) ==> (true@Q :: Bool@?) ==> (true@? :: Bool@P :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-591da7d10394"
  op: "run"
  args: ["(true@P :: Bool@?) ==> (true@Q :: Bool@?) ==> (true@? :: Bool@P :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8c6931e5912b"
  op: "run"
  args: ["(false@P :: Bool@?) ==> (let x = false@C :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-51fcaab33620"
  op: "run"
  args: ["(false@P :: Bool@?) ==> (let x = false@C :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-5f880a4aa194"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@Q :: Bool@? in f true@L) || false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-5de510ac51dc"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@Q :: Bool@? in f true@L) || false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-fb4018ca510c"
  op: "run"
  args: ["(let x = true@? :: Bool@Q :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@Q :: Bool@? in f true@L) || false@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-9e099cccefeb"
  op: "run"
  args: ["(if true@L then true@P :: Bool@? else (true@A :: Bool@?) || (false@L :: Bool@B :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a564e8201374"
  op: "run"
  args: ["(if true@L then true@P :: Bool@? else (true@A :: Bool@?) || (false@L :: Bool@B :: Bool@?)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-669dbf4a994d"
  op: "run"
  args: ["(false@B :: Bool@?) || (let x = (fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@? (z : Bool@?) => z) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-8f7887b02c7e"
  op: "run"
  args: ["(false@B :: Bool@?) || (let x = (fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@? (z : Bool@?) => z) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-24a58568c1d6"
  op: "run"
  args: ["(false@B :: Bool@?) || (let x = (fun@L (x : Bool@? ->@? Bool@?) => false@?) ((fun@? (z : Bool@?) => z) :: Bool@P ->@? Bool@? :: Bool@? ->@? Bool@?) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Slet", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-356acf545c93"
  op: "run"
  args: ["(if false@? then let x = if false@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@C :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Slet", "Rif-false", "Rprot", "Rg"]
- id: "run-b67f11a25d2e"
  op: "run"
  args: ["(if if true@? :: Bool@P :: Bool@? then true@B else false@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1f1ebe7ea22a"
  op: "run"
  args: ["(if if true@? :: Bool@P :: Bool@? then true@B else false@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-9859b8c58179"
  op: "run"
  args: ["(if if true@? :: Bool@P :: Bool@? then true@B else false@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) :: Bool@H ->@B Bool@L"]
  result: {type: "Bool@H ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Rg", "Rif-true", "Rprot"]
- id: "run-a136888c90a6"
  op: "run"
  args: ["(true@C :: Bool@?) || (if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop", "Rgerr"]
- id: "run-7132d45307ba"
  op: "run"
  args: ["(true@C :: Bool@?) || (if true@L then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@P :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) false@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Rg", "Rif-true", "Rprot", "Rapp", "Rop"]
- id: "run-6373e110fb02"
  op: "run"
  args: ["(if false@B then false@? else (let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? in x) (false@Q :: Bool@?)) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9cbdb5c3b650"
  op: "run"
  args: ["(if false@B then false@? else (let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? in x) (false@Q :: Bool@?)) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1cff58cff069"
  op: "run"
  args: ["(if false@B then false@? else (let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@Q Bool@? :: Bool@? ->@? Bool@? in x) (false@Q :: Bool@?)) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-526208b73164"
  op: "run"
  args: ["(let x = (fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@Q :: Bool@?)) (fun@L (x : Bool@?) => x) in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-97c573bc4d6c"
  op: "run"
  args: ["(let x = (fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@Q :: Bool@?)) (fun@L (x : Bool@?) => x) in x) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-140b9b39b434"
  op: "run"
  args: ["(let x = (fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@Q :: Bool@?)) (fun@L (x : Bool@?) => x) in x) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9c6c3a979fd1"
  op: "run"
  args: ["(if true@L then let x = (fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@? in x else fun@? (z : Bool@?) => z) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-18287a0b46ae"
  op: "run"
  args: ["(if true@L then let x = (fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@? in x else fun@? (z : Bool@?) => z) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-79a4689423f9"
  op: "run"
  args: ["(if true@L then let x = (fun@? (z : Bool@P) => true@?) :: Bool@? ->@? Bool@? in x else fun@? (z : Bool@?) => z) :: Bool@P ->@L Bool@L"]
  result: {type: "Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-true", "Rg", "Rapp", "Rprot"]
- id: "run-962659173be5"
  op: "run"
  args: ["(if false@? then (true@A :: Bool@?) || (let x = true@P :: Bool@? in (fun@L (x : Bool@?) => x) true@?) else true@L :: Bool@Q :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-22a2bafb5af1"
  op: "run"
  args: ["(if false@? then (true@A :: Bool@?) || (let x = true@P :: Bool@? in (fun@L (x : Bool@?) => x) true@?) else true@L :: Bool@Q :: Bool@?) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-3d11d6495bc3"
  op: "run"
  args: ["(if false@? then (true@A :: Bool@?) || (let x = true@P :: Bool@? in (fun@L (x : Bool@?) => x) true@?) else true@L :: Bool@Q :: Bool@?) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sop", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-6611c679b48f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in x in let y = fun@L (x : Bool@?) => x in x in x) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-007aa4cd61aa"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in x in let y = fun@L (x : Bool@?) => x in x in x) :: Bool@C ->@L Bool@L"]
  result: {type: "Bool@C ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-52c5aff97538"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => z else let x = (fun@? (z : Bool@?) => z) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-5cee000bdc50"
  op: "run"
  args: ["true@L ==> (if true@? then false@? :: Bool@A :: Bool@? else true@B) :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-460235800e46"
  op: "run"
  args: ["true@L ==> (if true@? then false@? :: Bool@A :: Bool@? else true@B) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-true", "Rg", "Rprot", "Rop"]
- id: "run-bc284b73fdb1"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => x) (let x = (fun@? (z : Bool@?) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L)) true@L :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f6622861ed4f"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => x) (let x = (fun@? (z : Bool@?) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L)) true@L :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f000cf60e239"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => x) (let x = (fun@? (z : Bool@?) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L)) true@L :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b08352cfca66"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (fun@L (x : Bool@? ->@? Bool@?) => x) (let x = (fun@? (z : Bool@?) => false@?) :: Bool@C ->@? Bool@? :: Bool@? ->@? Bool@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@L)) true@L :: Bool@C ->@B Bool@L"]
  result: {type: "Bool@C ->@B Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b9be77feef7e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@L (y : Bool@?) => fun@? (z : Bool@P) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@C ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-1a1fa90d84db"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@L (y : Bool@?) => fun@? (z : Bool@P) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@A ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-b0fb916c722b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@L (y : Bool@?) => fun@? (z : Bool@P) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@P ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@P ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-4902a973c812"
  op: "run"
  args: ["(let x = if true@L then fun@? (z : Bool@?) => z else (fun@? (z : Bool@Q) => false@?) :: Bool@? ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Slet", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-cb419298187a"
  op: "run"
  args: ["(let x = let x : Bool@? ->@? Bool@? = (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) in x in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b37438b6ec1e"
  op: "run"
  args: ["(let x = let x : Bool@? ->@? Bool@? = (fun@L (y : Bool@?) => (fun@? (z : Bool@?) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@?) (false@Q :: Bool@?) in x in fun@L (y : Bool@?) => x) false@L :: Bool@Q ->@L Bool@L"]
  result: {type: "Bool@Q ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-febda0a5ee26"
  op: "run"
  args: ["(let x = (fun@L (y : Bool@?) => true@A) true@? in fun@L (y : Bool@?) => x) false@L :: Bool@? :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-e00356b5d520"
  op: "run"
  args: ["(let x = (fun@L (y : Bool@?) => true@A) true@? in fun@L (y : Bool@?) => x) false@L :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-d9db86cab4f9"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@Q && false@L :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-14b67f6fedf7"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@Q && false@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-a5c8da149e5d"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@Q && false@L :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-582c7563845f"
  op: "run"
  args: ["(if true@L then if false@L :: Bool@Q :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rif-true", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-fbceed51b7d0"
  op: "run"
  args: ["(if true@L then if false@L :: Bool@Q :: Bool@? then (fun@? (z : Bool@H) => true@?) :: Bool@Q ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rif-true", "Rg", "Rif-false", "Rprot", "Rgerr"]
