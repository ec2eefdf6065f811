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
semantics: "interval"
cases:
- id: "run-f30dde08c7f1"
  op: "run"
  args: ["(let x : Bool@? = false@A :: Bool@? in x) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-eddebfe649ed"
  op: "run"
  args: ["(let x : Bool@? = false@A :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-cd2aa628dffe"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) (false@A :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1350a25d5f4b"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-67478c548844"
  op: "run"
  args: ["(fun@F (y : Bool@?) => false@A :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-62fc75c09824"
  op: "run"
  args: ["(fun@A (y : Bool@?) => false@A :: Bool@?) true@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-efdc8f3159f6"
  op: "run"
  args: ["(fun@A (y : Bool@?) => false@A :: Bool@?) true@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-0735cdffec8e"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (false@A :: Bool@?)) (fun@F (x : Bool@?) => x) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-c3ff4f483399"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (false@A :: Bool@?)) (fun@F (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-f4b8f03d8694"
  op: "run"
  args: ["(let x = false@A :: Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-661b2bd58c72"
  op: "run"
  args: ["(let x = false@A :: Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1eb8b6923f7e"
  op: "run"
  args: ["(let x = false@? in let x = false@A :: Bool@? in x) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-09096ce05141"
  op: "run"
  args: ["(let x = false@? in let x = false@A :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7f53226832e8"
  op: "run"
  args: ["(let x = false@A :: Bool@? in (fun@F (x : Bool@?) => x) true@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9a11d58493d1"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2f3a4eb9c222"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0a83c810dcf2"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let f = fun@F (y : Bool@?) => x in let x = true@F :: Bool@D :: Bool@? in f true@F) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-437e1652e42a"
  op: "run"
  args: ["(let x = false@A :: Bool@? in let f = fun@F (y : Bool@?) => x in let x = true@F :: Bool@D :: Bool@? in f true@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2bb2b01a4049"
  op: "run"
  args: ["(if true@F then true@? else false@A :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-79664fe83493"
  op: "run"
  args: ["(if false@F then false@A :: Bool@? else true@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-b85846cd1875"
  op: "run"
  args: ["(if false@F then true@? else false@A :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-08faf237f4c1"
  op: "run"
  args: ["(if false@F then true@? else false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-e5f6ab930783"
  op: "run"
  args: ["(if true@? then true@? else false@A :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-e71156cc3d64"
  op: "run"
  args: ["(false@A :: Bool@?) && true@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-eaedefbba380"
  op: "run"
  args: ["(false@A :: Bool@?) && true@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e49f5f400351"
  op: "run"
  args: ["(false@A :: Bool@?) || true@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-de400f4fd0ad"
  op: "run"
  args: ["(false@A :: Bool@?) || true@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-625a7bed05b0"
  op: "run"
  args: ["(false@A :: Bool@?) || false@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c0e0514d6a92"
  op: "run"
  args: ["(false@A :: Bool@?) || false@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-a5c7668729c0"
  op: "run"
  args: ["false@F || (false@A :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-54d4660ddd16"
  op: "run"
  args: ["false@F || (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-25008d1851cc"
  op: "run"
  args: ["(false@A :: Bool@?) ==> true@F :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-10f9cba7e000"
  op: "run"
  args: ["(false@A :: Bool@?) ==> true@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d0f351d4f7f7"
  op: "run"
  args: ["true@F ==> (false@A :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-9f93f10b7fa0"
  op: "run"
  args: ["true@F ==> (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-04d114053ec9"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1060ba4fe815"
  op: "run"
  args: ["(false@A :: Bool@?) ==> (false@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-67e325d0bc7e"
  op: "run"
  args: ["(if false@A :: Bool@? then true@E else true@A) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-a7f2f43d0c76"
  op: "run"
  args: ["(if false@A :: Bool@? then true@E else true@A) :: Bool@E"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-75be1108ae3c"
  op: "run"
  args: ["(if false@A :: Bool@? then true@F else false@F) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-4f4afa30896a"
  op: "run"
  args: ["(if false@A :: Bool@? then true@F else false@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-bd5510f7c053"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9ca905e8242e"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in x) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3935835cc23c"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) (true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6c3fe8efde6b"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-072206736c89"
  op: "run"
  args: ["((fun@F (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-100e6230a4fe"
  op: "run"
  args: ["((fun@F (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ad54ebfa4be6"
  op: "run"
  args: ["(fun@F (x : Bool@?) => false@?) (true@F :: Bool@D :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2c921ee89ad9"
  op: "run"
  args: ["(fun@F (y : Bool@?) => true@F :: Bool@D :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-f323955d4fcc"
  op: "run"
  args: ["(fun@F (y : Bool@?) => true@F :: Bool@D :: Bool@?) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-558c117b958c"
  op: "run"
  args: ["(fun@F (y : Bool@?) => true@F :: Bool@D :: Bool@?) true@? :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-69291888fcd6"
  op: "run"
  args: ["(fun@A (y : Bool@?) => true@F :: Bool@D :: Bool@?) true@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-37bc5a908099"
  op: "run"
  args: ["(fun@A (y : Bool@?) => true@F :: Bool@D :: Bool@?) true@F :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-89080325b7ee"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (true@F :: Bool@D :: Bool@?)) (fun@F (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2f9e8bbed443"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (true@F :: Bool@D :: Bool@?)) (fun@F (x : Bool@?) => x) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-4b8e1f4ba050"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c09226326f60"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-94c819eb9358"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-95c2ece27846"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-29ead975d62e"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in let f = fun@F (y : Bool@?) => x in let x = false@? :: Bool@B :: Bool@? in f true@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1ec6a7ecb72b"
  op: "run"
  args: ["(let x = true@F :: Bool@D :: Bool@? in let f = fun@F (y : Bool@?) => x in let x = false@? :: Bool@B :: Bool@? in f true@F) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-698ba283a566"
  op: "run"
  args: ["(if true@F then true@F :: Bool@D :: Bool@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-4bedad0c61cc"
  op: "run"
  args: ["(if true@F then true@F :: Bool@D :: Bool@? else true@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-79aac7c744b8"
  op: "run"
  args: ["(if false@F then true@F :: Bool@D :: Bool@? else false@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-cc7195078bf7"
  op: "run"
  args: ["(if false@F then false@B :: Bool@? else true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-1b5e86752301"
  op: "run"
  args: ["(if false@F then false@B :: Bool@? else true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-c636e8d071e8"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@? else true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-257b9a9c0d11"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@? else true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-7c6df3b0e67c"
  op: "run"
  args: ["(true@F :: Bool@D :: Bool@?) && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-531f91ae8355"
  op: "run"
  args: ["(true@F :: Bool@D :: Bool@?) && (true@A :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3ecb2ecbfc36"
  op: "run"
  args: ["(true@A :: Bool@?) && (true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-32ad7882a36b"
  op: "run"
  args: ["(true@A :: Bool@?) && (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-e40919682ad0"
  op: "run"
  args: ["false@F && (true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-b0a2e94053cd"
  op: "run"
  args: ["false@F && (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-7a9d5c2cf662"
  op: "run"
  args: ["(true@F :: Bool@D :: Bool@?) || (true@E :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6478cd862760"
  op: "run"
  args: ["(true@F :: Bool@D :: Bool@?) || (true@E :: Bool@?) :: Bool@E"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1bb1e0409ad1"
  op: "run"
  args: ["(true@E :: Bool@?) || (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-db055a24ee30"
  op: "run"
  args: ["(true@E :: Bool@?) || (true@F :: Bool@D :: Bool@?) :: Bool@E"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-042960e1ca7b"
  op: "run"
  args: ["(true@F :: Bool@D :: Bool@?) || false@F :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5f2ca693fcc0"
  op: "run"
  args: ["(true@F :: Bool@D :: Bool@?) || false@F :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3757127ce396"
  op: "run"
  args: ["false@F || (true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2db5b00f5aef"
  op: "run"
  args: ["false@F || (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-ab8365d0921e"
  op: "run"
  args: ["true@F ==> (true@F :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-a9c043db4a90"
  op: "run"
  args: ["true@F ==> (true@F :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-960841a46bd6"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then true@? else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-d8199d936768"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then true@? else false@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-d0fc4d6da8c0"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then false@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-da465fa2d4c7"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then false@? else true@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-d4c633c8ccf5"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ce167c8d62c3"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-7c53cb495cb7"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-3a0507d3d4f3"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-00f30d1324e2"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then true@F else false@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-72b7029ec750"
  op: "run"
  args: ["(if true@F :: Bool@D :: Bool@? then true@F else false@F) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-2bbfdcf4bb37"
  op: "run"
  args: ["false@? :: Bool@B :: Bool@? :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rg", "Rgerr"]
- id: "run-9afd4f627834"
  op: "run"
  args: ["false@? :: Bool@B :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-39c8403b02c4"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-41b0e7d87e55"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-072f6cbdc22b"
  op: "run"
  args: ["(fun@F (y : Bool@?) => false@? :: Bool@B :: Bool@?) (false@G :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5efd9f37a7b3"
  op: "run"
  args: ["(fun@F (y : Bool@?) => false@? :: Bool@B :: Bool@?) (false@G :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bd0d39f519c7"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@F (x : Bool@?) => x) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-7b135f666732"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (false@? :: Bool@B :: Bool@?)) (fun@F (x : Bool@?) => x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-c3022967cece"
  op: "run"
  args: ["(let x = true@D :: Bool@? in let x = false@? :: Bool@B :: Bool@? in x) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4a76bf614840"
  op: "run"
  args: ["(let x = true@D :: Bool@? in let x = false@? :: Bool@B :: Bool@? in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-782dfca8ef9d"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in (fun@F (x : Bool@?) => x) true@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2be342e7fe89"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@F (y : Bool@?) => x in let x = false@? in f true@F) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-269655101612"
  op: "run"
  args: ["(let x = false@? :: Bool@B :: Bool@? in let f = fun@F (y : Bool@?) => x in let x = false@? in f true@F) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2217f2d47ce5"
  op: "run"
  args: ["(if true@F then false@? else false@? :: Bool@B :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-54c8518b5428"
  op: "run"
  args: ["(true@D :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d1c0ee486cad"
  op: "run"
  args: ["(true@D :: Bool@?) && (false@? :: Bool@B :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-1d9d227a6d55"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@F :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-6d8efc7d6e3a"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) && false@F :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-423e12f0dcdb"
  op: "run"
  args: ["false@F && (false@? :: Bool@B :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-287be405f4ad"
  op: "run"
  args: ["false@F && (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-54ff3ed12a0d"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || (true@A :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fe3a5dcf87fc"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) || (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-8f8b55907bb7"
  op: "run"
  args: ["(true@A :: Bool@?) || (false@? :: Bool@B :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8355930fa2ac"
  op: "run"
  args: ["(true@A :: Bool@?) || (false@? :: Bool@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b9a200b4b2b5"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d8f9eaf2fdc3"
  op: "run"
  args: ["(false@? :: Bool@B :: Bool@?) ==> (true@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5b1483d6fdd9"
  op: "run"
  args: ["(false@B :: Bool@?) ==> (false@? :: Bool@B :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-47d765ffc3bd"
  op: "run"
  args: ["(false@B :: Bool@?) ==> (false@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-09bd8a6de3a5"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@F :: Bool@G :: Bool@? else true@? :: Bool@B :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-46c3e118f3fd"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then true@F :: Bool@G :: Bool@? else true@? :: Bool@B :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-2e42791b858e"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) :: Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-9912b7eebcae"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) :: Bool@C ->@B Bool@F"]
  result: {type: "Bool@C ->@B Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-bd98392878f1"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-f485b49c41ef"
  op: "run"
  args: ["(if false@? :: Bool@B :: Bool@? then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@C ->@B Bool@F"]
  result: {type: "Bool@C ->@B Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-4f2a4c53c7b8"
  op: "run"
  args: ["false@A :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Rgerr"]
- id: "run-852c96355763"
  op: "run"
  args: ["false@A :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rg"]
- id: "run-62a0d52e73b3"
  op: "run"
  args: ["(let x = false@A in x) :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2759fcc66aa5"
  op: "run"
  args: ["(let x = false@A in x) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-5cc96652646b"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) false@A :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-322f81ed5789"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) false@A :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-de78e55742fe"
  op: "run"
  args: ["(fun@F (x : Bool@?) => false@?) false@A :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-7631496d73b6"
  op: "run"
  args: ["(fun@F (y : Bool@?) => false@A) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@G"]
  result: {type: "Bool@? ->@? Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-a0991b439fb9"
  op: "run"
  args: ["(fun@F (y : Bool@?) => false@A) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@A"]
  result: {type: "Bool@C ->@F Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-7a5d98ec3142"
  op: "run"
  args: ["(fun@B (y : Bool@?) => false@A) true@F :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-446b50af3b67"
  op: "run"
  args: ["(fun@B (y : Bool@?) => false@A) true@F :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-7d15e0bfebfd"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f false@A) (fun@F (x : Bool@?) => x) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f17beff6bfa5"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f false@A) (fun@F (x : Bool@?) => x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-7bfa0766239f"
  op: "run"
  args: ["(let x = false@A in fun@F (y : Bool@?) => x) false@F :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-6f3f577a4279"
  op: "run"
  args: ["(let x = false@A in fun@F (y : Bool@?) => x) false@F :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-6b385fc90dd6"
  op: "run"
  args: ["(let x = true@? in let x = false@A in x) :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9dbd35a023fc"
  op: "run"
  args: ["(let x = true@? in let x = false@A in x) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-19a696ac84f2"
  op: "run"
  args: ["(let x = false@A in (fun@F (x : Bool@?) => x) true@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-afcf55a2a82e"
  op: "run"
  args: ["(let x = false@A in let y = fun@F (x : Bool@?) => x in x) :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8daf1060b447"
  op: "run"
  args: ["(let x = false@A in let y = fun@F (x : Bool@?) => x in x) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-2974a86042a0"
  op: "run"
  args: ["(let x = false@A in let f = fun@F (y : Bool@?) => x in let x = true@? in f true@F) :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-2d595dd16cd6"
  op: "run"
  args: ["(let x = false@A in let f = fun@F (y : Bool@?) => x in let x = true@? in f true@F) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-1f0af1c680a7"
  op: "run"
  args: ["(if true@F then true@? else false@A) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-4ff022630cc3"
  op: "run"
  args: ["(if false@F then false@A else false@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-9816224b3cda"
  op: "run"
  args: ["(if false@D :: Bool@? then false@A else true@E :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-8016dedcd6b0"
  op: "run"
  args: ["(if false@D :: Bool@? then false@A else true@E :: Bool@?) :: Bool@E"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-f2a2c87c597b"
  op: "run"
  args: ["(if false@D :: Bool@? then false@? :: Bool@A :: Bool@? else false@A) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-b2275e886d46"
  op: "run"
  args: ["(if false@D :: Bool@? then false@? :: Bool@A :: Bool@? else false@A) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-46346bc2fc2a"
  op: "run"
  args: ["false@A && true@F :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-ee666d236b18"
  op: "run"
  args: ["false@A && true@F :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-c75226fcf087"
  op: "run"
  args: ["true@F && false@A :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-ebf9483ec0b5"
  op: "run"
  args: ["true@F && false@A :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-6fe80f5bd7fa"
  op: "run"
  args: ["false@A && (false@G :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-d33a4cee1446"
  op: "run"
  args: ["false@A && (false@G :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-a0e83d67331c"
  op: "run"
  args: ["(false@G :: Bool@?) && false@A :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-67692020ef09"
  op: "run"
  args: ["(false@G :: Bool@?) && false@A :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-cd9481301b09"
  op: "run"
  args: ["false@A || true@F :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-2a2255e106b6"
  op: "run"
  args: ["false@A || true@F :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-f1894b4ca69c"
  op: "run"
  args: ["true@F || false@A :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-1d859a12259e"
  op: "run"
  args: ["true@F || false@A :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-5c820d25a643"
  op: "run"
  args: ["false@A || false@F :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-b80fe21eb97e"
  op: "run"
  args: ["false@A || false@F :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-652f409a6b31"
  op: "run"
  args: ["false@F || false@A :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-6804cffa0335"
  op: "run"
  args: ["false@F || false@A :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-a6b5a0dbe628"
  op: "run"
  args: ["true@F ==> false@A :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-88321bee397e"
  op: "run"
  args: ["true@F ==> false@A :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-b36fbe0ef7f0"
  op: "run"
  args: ["false@A ==> (false@B :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-567dedf3bc30"
  op: "run"
  args: ["false@A ==> (false@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-10d4109c0ec0"
  op: "run"
  args: ["(false@B :: Bool@?) ==> false@A :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0d83e7b85fca"
  op: "run"
  args: ["(false@B :: Bool@?) ==> false@A :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-ad8bc1b4cf85"
  op: "run"
  args: ["(if false@A then false@? else true@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rgerr"]
- id: "run-7ac8fe2ec018"
  op: "run"
  args: ["(if false@A then false@? else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-36b21b3e63d3"
  op: "run"
  args: ["(if false@A then (fun@F (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@?"]
  result: {type: "Bool@? ->@G Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-0547e9097e51"
  op: "run"
  args: ["(if false@A then (fun@F (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@C ->@A Bool@F"]
  result: {type: "Bool@C ->@A Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-ffee4697de09"
  op: "run"
  args: ["(if false@A then true@F else false@F) :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-ce98c00b69c0"
  op: "run"
  args: ["(if false@A then true@F else false@F) :: Bool@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-806c60d1bf43"
  op: "run"
  args: ["(fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? :: Bool@D ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-32531622c8e4"
  op: "run"
  args: ["(fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? :: Bool@A ->@F Bool@F"]
  result: {type: "Bool@A ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-6a7347f9e349"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) (true@F :: Bool@G :: Bool@?) :: Bool@D ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7b9f91872953"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@?) (true@F :: Bool@G :: Bool@?) :: Bool@A ->@F Bool@F"]
  result: {type: "Bool@A ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3104f8542bbf"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in x) :: Bool@D ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f51b818e05b5"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in x) :: Bool@A ->@F Bool@F"]
  result: {type: "Bool@A ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-146a1c6d1dbc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in (fun@F (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => true@?)) :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ad725e9d2024"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F) :: Bool@D ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7db13b49c713"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F) :: Bool@A ->@F Bool@F"]
  result: {type: "Bool@A ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-06fc9ae16143"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@?) :: Bool@D ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-477b15542bae"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@?) :: Bool@A ->@F Bool@F"]
  result: {type: "Bool@A ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-862fcccc4865"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@C) => true@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@G ->@? Bool@?"]
  result: {type: "Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-76924fedc5ef"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? else (fun@? (z : Bool@C) => true@?) :: Bool@B ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@B ->@F Bool@F"]
  result: {type: "Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-9a214bf35a8d"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c14e7461f278"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@G ->@F Bool@F"]
  result: {type: "Bool@G ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-034671756467"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-88a6e5e7066c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@G ->@F Bool@F"]
  result: {type: "Bool@G ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4968826d3abb"
  op: "run"
  args: ["(if true@F then fun@? (z : Bool@B) => true@? else (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@G ->@? Bool@?"]
  result: {type: "Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rgerr"]
- id: "run-ed9941c8a537"
  op: "run"
  args: ["(if true@F then fun@? (z : Bool@B) => true@? else (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@B ->@F Bool@F"]
  result: {type: "Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-523e0b724776"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-dbcd47c24737"
  op: "run"
  args: ["(if false@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) :: Bool@G ->@F Bool@F"]
  result: {type: "Bool@G ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-69a94db98ba8"
  op: "run"
  args: ["((fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) false@? :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b465b2d89691"
  op: "run"
  args: ["((fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?) (false@E :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapperr"]
- id: "run-7e1b1fe4acf6"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@E ->@? Bool@?"]
  result: {type: "Bool@E ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-57c35a6c4bdb"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@D ->@F Bool@F"]
  result: {type: "Bool@D ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Rg"]
- id: "run-427a6f6ce5ad"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@E ->@? Bool@?"]
  result: {type: "Bool@E ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c46b2772216"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@D ->@F Bool@F"]
  result: {type: "Bool@D ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ce6fd9696e3c"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@E ->@? Bool@?"]
  result: {type: "Bool@E ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a68804b452e9"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@D ->@F Bool@F"]
  result: {type: "Bool@D ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-6e3817e3fe67"
  op: "run"
  args: ["(if true@F :: Bool@A :: Bool@? then (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@E ->@? Bool@?"]
  result: {type: "Bool@E ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-37743bf949ca"
  op: "run"
  args: ["(if true@F :: Bool@A :: Bool@? then (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@G Bool@?"]
  result: {type: "Bool@? ->@G Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-df9042344912"
  op: "run"
  args: ["(if true@F :: Bool@A :: Bool@? then (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@D ->@A Bool@F"]
  result: {type: "Bool@D ->@A Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-2b8b923ef7a3"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@?) (true@? :: Bool@D :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-dc309ef5cb48"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@?) (true@? :: Bool@D :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a38ec4c7bb81"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@B) => false@?) :: Bool@G ->@? Bool@?"]
  result: {type: "Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5328ddd94afb"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@B) => false@?) :: Bool@B ->@F Bool@F"]
  result: {type: "Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d30df9fb0727"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => false@? in fun@F (y : Bool@?) => x) false@F :: Bool@? ->@? Bool@? :: Bool@G ->@? Bool@?"]
  result: {type: "Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-76bc09074508"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => false@? in fun@F (y : Bool@?) => x) false@F :: Bool@? ->@? Bool@? :: Bool@B ->@F Bool@F"]
  result: {type: "Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-34c6f8e8b614"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@B) => false@? in x) :: Bool@? ->@? Bool@? :: Bool@G ->@? Bool@?"]
  result: {type: "Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4a297b932374"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = fun@? (z : Bool@B) => false@? in x) :: Bool@? ->@? Bool@? :: Bool@B ->@F Bool@F"]
  result: {type: "Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c24d9e202218"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => false@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@G ->@? Bool@?"]
  result: {type: "Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8b0f8c071253"
  op: "run"
  args: ["(let x = fun@? (z : Bool@B) => false@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@? ->@? Bool@? :: Bool@B ->@F Bool@F"]
  result: {type: "Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-858f6aafbc39"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@D Bool@?"]
  result: {type: "Bool@? ->@D Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-528d560248b5"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@E Bool@F"]
  result: {type: "Bool@C ->@E Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6b60f843fb8c"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@D Bool@?"]
  result: {type: "Bool@? ->@D Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e875eb12d762"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@E Bool@F"]
  result: {type: "Bool@C ->@E Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-476ded79e74e"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => true@? else (fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@D Bool@?"]
  result: {type: "Bool@? ->@D Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-95556d55390e"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => true@? else (fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@E Bool@F"]
  result: {type: "Bool@C ->@E Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-16e093be98bc"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@G) => false@?) :: Bool@? ->@? Bool@? else (fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-b9d6e44d30aa"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@G) => false@?) :: Bool@? ->@? Bool@? else (fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@G ->@F Bool@F"]
  result: {type: "Bool@G ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-317f137d4464"
  op: "run"
  args: ["((fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) true@? :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-305f91fca1a4"
  op: "run"
  args: ["((fun@E (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) true@? :: Bool@E"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1b74f65405bb"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e0e3aed2a078"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5f56d814da61"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-351a99d2d958"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f26503308775"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-62032f27d566"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8cdfac1d2d8b"
  op: "run"
  args: ["(let x = (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@F) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-74e0ffff6200"
  op: "run"
  args: ["(let x = (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@F) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d041cd26a9c1"
  op: "run"
  args: ["(if true@F then (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-673f561e633d"
  op: "run"
  args: ["(if true@F then (fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@A :: Bool@? ->@? Bool@?) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-f7904d85a8a9"
  op: "run"
  args: ["((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d3c0350a819d"
  op: "run"
  args: ["((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-80f099205883"
  op: "run"
  args: ["((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-409b6d559dad"
  op: "run"
  args: ["((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) (false@A :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-438e89c0f277"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-ceae75de1efa"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2ae21eeb3049"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-cb15fe5f3dbb"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-f71bcd6c9cbe"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-bd268e8a1cb3"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@?) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-20a97fa1d3a7"
  op: "run"
  args: ["(let x = fun@G (z : Bool@?) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f84ddcebb31f"
  op: "run"
  args: ["(let x = fun@G (z : Bool@?) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-5ec3bb949e4f"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@G (z : Bool@?) => true@? in x) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6ac74fc17357"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = fun@G (z : Bool@?) => true@? in x) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-66515660fca7"
  op: "run"
  args: ["(fun@E (y : Bool@?) => fun@G (z : Bool@?) => true@?) true@F :: Bool@? ->@? Bool@? :: Bool@? ->@D Bool@?"]
  result: {type: "Bool@? ->@D Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-b2bd729f37c7"
  op: "run"
  args: ["(fun@E (y : Bool@?) => fun@G (z : Bool@?) => true@?) true@F :: Bool@? ->@? Bool@? :: Bool@C ->@E Bool@F"]
  result: {type: "Bool@C ->@E Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-54c18ebe4e14"
  op: "run"
  args: ["(let x = fun@G (z : Bool@?) => true@? in fun@F (y : Bool@?) => x) false@F :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-ac8689b533ed"
  op: "run"
  args: ["(let x = fun@G (z : Bool@?) => true@? in fun@F (y : Bool@?) => x) false@F :: Bool@? ->@? Bool@? :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-0040d791a4dc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in let x = fun@G (z : Bool@?) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9e8df0443076"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@A) => false@?) :: Bool@? ->@? Bool@? in let x = fun@G (z : Bool@?) => true@? in x) :: Bool@? ->@? Bool@? :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2954cecf0906"
  op: "run"
  args: ["(let x = fun@G (z : Bool@?) => true@? in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@B) => false@? in f true@F) :: Bool@? ->@? Bool@? :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e283c904f213"
  op: "run"
  args: ["(let x = fun@G (z : Bool@?) => true@? in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@B) => false@? in f true@F) :: Bool@? ->@? Bool@? :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-e66bc07c92c3"
  op: "run"
  args: ["(if true@? then fun@G (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rgerr"]
- id: "run-b8b27b383ad4"
  op: "run"
  args: ["(if true@? then fun@G (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-8b7b7f070312"
  op: "run"
  args: ["(fun@G (z : Bool@?) => true@?) (false@G :: Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-43d4efe61265"
  op: "run"
  args: ["(fun@G (z : Bool@?) => true@?) (false@G :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2138aa63ae09"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1c791db78c61"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? in x) :: Bool@C ->@F Bool@D"]
  result: {type: "Bool@C ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6ea646c0fe0c"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-d610397d0a25"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) (false@G :: Bool@?) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-29ff83ea6802"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) (false@G :: Bool@?) :: Bool@C ->@F Bool@D"]
  result: {type: "Bool@C ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ab240f662e10"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6f535aee4195"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: Bool@C ->@F Bool@D"]
  result: {type: "Bool@C ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4e66b6c44aca"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-76f0455f2a8b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? in let y = fun@F (x : Bool@?) => x in x) :: Bool@C ->@F Bool@D"]
  result: {type: "Bool@C ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c30915790d49"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-2ba40a85ab9a"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@C ->@F Bool@D"]
  result: {type: "Bool@C ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-b1255be7c992"
  op: "run"
  args: ["(if true@F :: Bool@G :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-2a2a11a2980b"
  op: "run"
  args: ["(if true@F :: Bool@G :: Bool@? then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-efa1231c9e39"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-fb0ec2a90598"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@D) :: Bool@? ->@? Bool@?) false@? :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-11b3b539b508"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@F) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@?) (true@B :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f498c307e6e5"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@F) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@?) (true@B :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bfd478d1a995"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@F) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@?) false@? :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-259b57c42dd7"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@F) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@?) false@? :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-0f3de5e42307"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-b8e6e8ad390f"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-122463e0e585"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-35804efa25c0"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1e32b3c7e281"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@E :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-97942aedd698"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@E :: Bool@? ->@? Bool@? in let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@? in x) :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-fd37fa07724a"
  op: "run"
  args: ["(if true@F then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-4674331c4d69"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-3d0dd7b9ced2"
  op: "run"
  args: ["(if true@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@?) :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-beb90a077466"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b0ab8d95405a"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) false@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4bb4ebc0e788"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rgerr"]
- id: "run-e3cf00e875de"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-bb44498cf4c2"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => true@?) (fun@? (z : Bool@?) => false@G) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-b1b8b51cfb03"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@G)) (fun@F (x : Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4ed7bf34697e"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => false@G)) (fun@F (x : Bool@? ->@? Bool@?) => x) :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-065f69a051ab"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@G in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4ca82175eb89"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@G in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-8f28d3df9866"
  op: "run"
  args: ["(fun@? (z : Bool@E ->@? Bool@?) => z false@E) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@D ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@D ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rgerr"]
- id: "run-2182873e6614"
  op: "run"
  args: ["(fun@? (z : Bool@E ->@? Bool@?) => z false@E) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@E ->@C Bool@C) ->@F Bool@F"]
  result: {type: "(Bool@E ->@C Bool@C) ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg"]
- id: "run-3bbe8c370153"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@G ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2c07727926a9"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@G ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@?) => z) :: Bool@G"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-38b7d3f94a90"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@G ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => true@B) :: Bool@? ->@? Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-1166f0c0ebd1"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@G ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => true@B) :: Bool@? ->@? Bool@?) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-4f087c4e7de2"
  op: "run"
  args: ["((fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@A ->@? Bool@?) => z false@A) :: (Bool@G ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@G ->@? Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f0da29e241d6"
  op: "run"
  args: ["((fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) (fun@? (z : Bool@A ->@? Bool@?) => z false@A) :: (Bool@A ->@C Bool@C) ->@F Bool@F"]
  result: {type: "(Bool@A ->@C Bool@C) ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-463b36ac9bae"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@G Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: (Bool@? ->@A Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@A Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-084739b11758"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@G Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: (Bool@F ->@G Bool@C) ->@F Bool@F"]
  result: {type: "(Bool@F ->@G Bool@C) ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-35cc1cef3a3f"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@D Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@D Bool@?) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-47864a30bdc9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let x = fun@? (z : Bool@? ->@A Bool@?) => true@? in x) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@F ->@A Bool@C) ->@F Bool@F"]
  result: {type: "(Bool@F ->@A Bool@C) ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-3902a1191528"
  op: "run"
  args: ["(if false@? then (fun@? (z : Bool@? ->@? Bool@C) => false@?) :: (Bool@? ->@? Bool@E) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? else fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@F ->@C Bool@C) ->@F Bool@F"]
  result: {type: "(Bool@F ->@C Bool@C) ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-e9954a8e0010"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@C) => false@?) :: (Bool@? ->@? Bool@E) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@?) => true@A) :: Bool@? ->@? Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-75f81091807e"
  op: "run"
  args: ["(let x = (fun@G (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@? ->@? Bool@?) ->@B Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3b78e037e2ef"
  op: "run"
  args: ["(let x = (fun@G (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? in x) :: (Bool@F ->@C Bool@C) ->@G Bool@F"]
  result: {type: "(Bool@F ->@C Bool@C) ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-39883bd10eae"
  op: "run"
  args: ["(fun@E (y : Bool@?) => (fun@G (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@F :: (Bool@? ->@? Bool@?) ->@D Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@D Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-b4531573c06f"
  op: "run"
  args: ["(fun@E (y : Bool@?) => (fun@G (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@F :: (Bool@F ->@C Bool@C) ->@E Bool@F"]
  result: {type: "(Bool@F ->@C Bool@C) ->@E Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-69c77e46ba5d"
  op: "run"
  args: ["(fun@E (y : Bool@?) => (fun@F (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@E Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@F :: (Bool@? ->@? Bool@?) ->@D Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@D Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d4f3b558721a"
  op: "run"
  args: ["(fun@E (y : Bool@?) => (fun@F (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@E Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) true@F :: (Bool@F ->@C Bool@C) ->@E Bool@F"]
  result: {type: "(Bool@F ->@C Bool@C) ->@E Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-042233990a5a"
  op: "run"
  args: ["((fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@D Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@A Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@A Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-08163b7d74cc"
  op: "run"
  args: ["((fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@D Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@F ->@C Bool@C) ->@D Bool@F"]
  result: {type: "(Bool@F ->@C Bool@C) ->@D Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c3b64d61856b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@F) :: (Bool@? ->@? Bool@?) ->@? Bool@D :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: (Bool@? ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2ada51492f84"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => true@F) :: (Bool@? ->@? Bool@?) ->@? Bool@D :: (Bool@? ->@? Bool@?) ->@? Bool@? in fun@F (y : Bool@?) => x) false@F :: (Bool@F ->@C Bool@C) ->@F Bool@D"]
  result: {type: "(Bool@F ->@C Bool@C) ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d362db9fb1db"
  op: "run"
  args: ["(fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => false@?) ((fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@E :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Rg", "Rapp", "Rprot"]
- id: "run-4a7a75878913"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@E :: (Bool@? ->@? Bool@?) ->@? Bool@? in (fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@E) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) :: (Bool@? ->@? Bool@C) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@C) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c8d0e1bab34"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@E :: (Bool@? ->@? Bool@?) ->@? Bool@? in (fun@F (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) ((fun@? (z : Bool@? ->@? Bool@E) => false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?)) :: (Bool@F ->@C Bool@E) ->@F Bool@F"]
  result: {type: "(Bool@F ->@C Bool@E) ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-155da4a2ba86"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@E) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@F (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@C ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-e19d64f2f543"
  op: "run"
  args: ["(if true@F then (fun@? (z : Bool@E) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@? else (fun@F (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@B Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@E ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@E ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-4190a2a28cf5"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@C) => fun@? (z : Bool@?) => true@?) :: Bool@A ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@D ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-15972d54b196"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@C) => fun@? (z : Bool@?) => true@?) :: Bool@A ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@A ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@A ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-3e2f4b487a59"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@D ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-030c32d1efb1"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@D ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2ba07e5a973c"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@G) => fun@? (z : Bool@?) => z)) (fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@A ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-feeefe214512"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f (fun@? (z : Bool@G) => fun@? (z : Bool@?) => z)) (fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@G ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@G ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-2866706a46ab"
  op: "run"
  args: ["(if true@? :: Bool@B :: Bool@? then fun@? (z : Bool@G) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@A ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-6fecc61676b5"
  op: "run"
  args: ["(if true@? :: Bool@B :: Bool@? then fun@? (z : Bool@G) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@F Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@F Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-857b64800884"
  op: "run"
  args: ["(if true@? :: Bool@B :: Bool@? then fun@? (z : Bool@G) => fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => fun@? (z : Bool@C) => true@?) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@G ->@B Bool@C ->@F Bool@F"]
  result: {type: "Bool@G ->@B Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Rg", "Rif-true", "Rprot"]
- id: "run-3533d0f5c8d9"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@D ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-0dc4f76bf41c"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@A ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@C ->@F Bool@A ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@A ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-83adba5e40b5"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = fun@? (z : Bool@?) => fun@? (z : Bool@B) => true@? in x) :: Bool@? ->@? Bool@G ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@G ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a031aa49ae87"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = fun@? (z : Bool@?) => fun@? (z : Bool@B) => true@? in x) :: Bool@C ->@F Bool@B ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@B ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-96e12197c1cd"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@G (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?) (false@B :: Bool@?) :: Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d6712c7dde4b"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@G (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?) (false@B :: Bool@?) :: Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bf29e142ee31"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@F (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@? ->@? Bool@? ->@B Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@B Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-352e018dc0c0"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => fun@F (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?)) (fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@C ->@F Bool@C ->@G Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@G Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-8c63ee8fce20"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@A Bool@? :: Bool@? ->@? Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-21c805fb3076"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-09f0120f4b5e"
  op: "run"
  args: ["((fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => fun@B (z : Bool@?) => z) :: Bool@C ->@F Bool@C ->@B Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@B Bool@F", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-052a908eec2c"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@? ->@? Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-3beaca2e877c"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@? ->@? Bool@? in x) :: Bool@C ->@F Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e1497b726bc7"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? ->@? Bool@?) (true@A :: Bool@?) :: Bool@? ->@? Bool@F"]
  result: {type: "Bool@? ->@? Bool@F", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e134310c7ea5"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@? Bool@B :: Bool@? ->@? Bool@? ->@? Bool@?) (true@A :: Bool@?) :: Bool@C ->@F Bool@B"]
  result: {type: "Bool@C ->@F Bool@B", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7e567d5dce58"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@D in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@? Bool@A"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@A", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-6a79b0037f4e"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@D in x) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@D"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@D", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-8ddaf8e0e505"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@F (y : Bool@?) => fun@B (z : Bool@?) => true@?) false@? in x) :: Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-aa8fea04cb72"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@F (y : Bool@?) => fun@B (z : Bool@?) => true@?) false@? in x) :: Bool@C ->@B Bool@F"]
  result: {type: "Bool@C ->@B Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-10a1d5d33e77"
  op: "run"
  args: ["(false@G :: Bool@?) || (false@B :: Bool@?) || (true@E :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-cb381f6d247a"
  op: "run"
  args: ["(false@G :: Bool@?) || (false@B :: Bool@?) || (true@E :: Bool@?) :: Bool@E"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-3e054d520150"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@G) => fun@? (z : Bool@?) => z else fun@F (y : Bool@?) => (fun@D (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?) :: Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-5ac77f0b4aea"
  op: "run"
  args: ["(if true@F then true@? else if true@? :: Bool@B :: Bool@? then true@? else false@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-f67b3f7cf486"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) false@? && (true@A :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-40da2a6c807a"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@A) false@? && (true@A :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-8e62f84627dc"
  op: "run"
  args: ["(let x = (let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F in (fun@F (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-59db5aecbe36"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@D (y : Bool@?) => (fun@F (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) false@?) true@F) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e29ec9bb2178"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@D (y : Bool@?) => (fun@F (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) false@?) true@F) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@C ->@D Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-bd3a871ce030"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@? ->@? Bool@?) => f (fun@F (y : Bool@?) => (fun@? (z : Bool@C) => false@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@?)) (fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) :: Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-e87b0a965714"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@F (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@B) => false@?)) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rg"]
- id: "run-cc31f85fd742"
  op: "run"
  args: ["(fun@F (y : Bool@?) => let x = if false@F then false@? else true@B :: Bool@? in (fun@F (x : Bool@?) => x) (true@F :: Bool@G :: Bool@?)) false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-4c1840cce85b"
  op: "run"
  args: ["(fun@F (y : Bool@?) => let x = if false@F then false@? else true@B :: Bool@? in (fun@F (x : Bool@?) => x) (true@F :: Bool@G :: Bool@?)) false@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rif-false", "Rg", "Rprot"]
- id: "run-d78aa57a2763"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@F (z : Bool@?) => z) :: Bool@? ->@E Bool@? :: Bool@? ->@? Bool@?) in fun@F (y : Bool@?) => x) false@F :: Bool@? ->@D Bool@?"]
  result: {type: "Bool@? ->@D Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sb", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-2d7e76afc750"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@F (z : Bool@?) => z) :: Bool@? ->@E Bool@? :: Bool@? ->@? Bool@?) in fun@F (y : Bool@?) => x) false@F :: Bool@C ->@E Bool@F"]
  result: {type: "Bool@C ->@E Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sb", "Rg", "Rapp", "Rprot"]
- id: "run-9f865cf0a9f1"
  op: "run"
  args: ["(fun@F (y : Bool@?) => if false@? then fun@? (z : Bool@?) => z else (fun@E (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@?) true@F) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rg"]
- id: "run-2fcde3a4defa"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@C) => true@?) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@? in x) (false@A :: Bool@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d8dcf4c52faa"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@?) => x) (false@? :: Bool@A :: Bool@?) in (fun@F (x : Bool@?) => x) true@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-bef55135c903"
  op: "run"
  args: ["(if false@D :: Bool@? then let x = (fun@? (z : Bool@G) => true@?) :: Bool@? ->@? Bool@? in let y = fun@F (x : Bool@?) => x in x else (fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@?) :: Bool@D ->@? Bool@?"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Slet", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-18b12005209b"
  op: "run"
  args: ["(if false@D :: Bool@? then let x = (fun@? (z : Bool@G) => true@?) :: Bool@? ->@? Bool@? in let y = fun@F (x : Bool@?) => x in x else (fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@?) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Slet", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-def313f39197"
  op: "run"
  args: ["(if false@D :: Bool@? then let x = (fun@? (z : Bool@G) => true@?) :: Bool@? ->@? Bool@? in let y = fun@F (x : Bool@?) => x in x else (fun@? (z : Bool@A) => true@?) :: Bool@? ->@? Bool@?) :: Bool@A ->@D Bool@F"]
  result: {type: "Bool@A ->@D Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Slet", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-c2e8cb7c6026"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F false@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-26113e04f94b"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@G Bool@? :: Bool@? ->@? Bool@? in fun@F (y : Bool@?) => x) false@F false@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1cc5bd9bfd59"
  op: "run"
  args: ["(let x = fun@F (y : Bool@?) => let x = fun@? (z : Bool@?) => false@? in let x = (fun@E (z : Bool@?) => z) :: Bool@? ->@? Bool@? in x in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@? in f true@F) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@C ->@F Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-35a45f10dcc6"
  op: "run"
  args: ["(if true@F then true@F :: Bool@A :: Bool@? else if false@F then if true@? :: Bool@D :: Bool@? then false@? else true@? else false@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-d4af54bf2324"
  op: "run"
  args: ["(if true@F then true@F :: Bool@A :: Bool@? else if false@F then if true@? :: Bool@D :: Bool@? then false@? else true@? else false@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-c97e9540b311"
  op: "run"
  args: ["(let x = if true@F then fun@? (z : Bool@G) => true@? else fun@? (z : Bool@?) => z in fun@F (y : Bool@?) => x) false@F :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sif", "Slet", "Sapp", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-be8cb12191ca"
  op: "run"
  args: ["(let x = if true@F then fun@? (z : Bool@G) => true@? else fun@? (z : Bool@?) => z in fun@F (y : Bool@?) => x) false@F :: Bool@G ->@F Bool@F"]
  result: {type: "Bool@G ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sif", "Slet", "Sapp", "Sasc", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-9215d28a142e"
  op: "run"
  args: ["((fun@F (x : Bool@?) => x) :: Bool@? ->@? Bool@?) ((fun@A (y : Bool@?) => false@D :: Bool@?) true@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bee128eeb4f7"
  op: "run"
  args: ["((fun@F (x : Bool@?) => x) :: Bool@? ->@? Bool@?) ((fun@A (y : Bool@?) => false@D :: Bool@?) true@F) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-30b5cbf5f8bc"
  op: "run"
  args: ["(let x = true@E in let x = false@G in x) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-15655b71e559"
  op: "run"
  args: ["(let x = true@E in let x = false@G in x) :: Bool@? :: Bool@G"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-d4f178984b88"
  op: "run"
  args: ["(if if false@? then ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) false@? else true@D :: Bool@? then true@F else false@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rif-true", "Rgerr"]
- id: "run-7395b2e5dba1"
  op: "run"
  args: ["(if if false@? then ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) false@? else true@D :: Bool@? then true@F else false@F) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rif-true"]
- id: "run-b752b00c1d3f"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@E ->@? Bool@? :: Bool@? ->@? Bool@?) in let y = fun@F (x : Bool@?) => x in x) :: Bool@C ->@? Bool@?"]
  result: {type: "Bool@C ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-a607e05b4c5f"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@E ->@? Bool@? :: Bool@? ->@? Bool@?) in let y = fun@F (x : Bool@?) => x in x) :: Bool@E ->@F Bool@F"]
  result: {type: "Bool@E ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d00139c4c313"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (true@? :: Bool@B :: Bool@?) && true@F) true@F :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-eea4b1d1e186"
  op: "run"
  args: ["(fun@B (y : Bool@?) => (true@? :: Bool@B :: Bool@?) && true@F) true@F :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-d8bb120f89fb"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@? ->@? Bool@?) => true@?) (fun@G (z : Bool@?) => z) in let f = fun@F (y : Bool@?) => x in let x = false@F :: Bool@D :: Bool@? in f true@F) ==> (false@E :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Slet", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-b98a9fb236fc"
  op: "run"
  args: ["(let x = (fun@F (x : Bool@? ->@? Bool@?) => true@?) (fun@G (z : Bool@?) => z) in let f = fun@F (y : Bool@?) => x in let x = false@F :: Bool@D :: Bool@? in f true@F) ==> (false@E :: Bool@?) :: Bool@E"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Slet", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-54fd5663ddd4"
  op: "run"
  args: ["(if true@F then if (fun@F (y : Bool@?) => true@B :: Bool@?) true@? then (fun@? (z : Bool@G) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@A ->@? Bool@?"]
  result: {type: "Bool@A ->@? Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rif-true", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-4343b2761fe2"
  op: "run"
  args: ["(if true@F then if (fun@F (y : Bool@?) => true@B :: Bool@?) true@? then (fun@? (z : Bool@G) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rif-true", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-8047546c5aac"
  op: "run"
  args: ["(if true@F then if (fun@F (y : Bool@?) => true@B :: Bool@?) true@? then (fun@? (z : Bool@G) => false@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => false@?) :: Bool@G ->@B Bool@F"]
  result: {type: "Bool@G ->@B Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Rif-true", "Rapp", "Rg", "Rprot"]
- id: "run-5567108ac96d"
  op: "run"
  args: ["(if (if false@F then false@? else true@? :: Bool@A :: Bool@?) && true@F then true@F else false@F) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-false", "Rg", "Rprot", "Rop", "Rif-true", "Rgerr"]
- id: "run-d48340ae40c9"
  op: "run"
  args: ["(if (if false@F then false@? else true@? :: Bool@A :: Bool@?) && true@F then true@F else false@F) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-false", "Rg", "Rprot", "Rop", "Rif-true"]
- id: "run-9f2bb509d334"
  op: "run"
  args: ["(true@G :: Bool@?) ==> true@F ==> (true@F :: Bool@D :: Bool@?) && (false@E :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8d9de870e26d"
  op: "run"
  args: ["(true@G :: Bool@?) ==> true@F ==> (true@F :: Bool@D :: Bool@?) && (false@E :: Bool@?) :: Bool@E"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d04f8d38b524"
  op: "run"
  args: ["(if false@F then (fun@? (z : Bool@?) => fun@F (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@E Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@F (y : Bool@?) => fun@? (z : Bool@?) => true@B) :: Bool@? ->@? Bool@? ->@? Bool@F"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@F", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rgerr"]
- id: "run-c33d84a354e2"
  op: "run"
  args: ["(if false@F then (fun@? (z : Bool@?) => fun@F (z : Bool@?) => z) :: Bool@? ->@? Bool@? ->@E Bool@? :: Bool@? ->@? Bool@? ->@? Bool@? else fun@F (y : Bool@?) => fun@? (z : Bool@?) => true@B) :: Bool@C ->@F Bool@C ->@F Bool@B"]
  result: {type: "Bool@C ->@F Bool@C ->@F Bool@B", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-a80f0fec719e"
  op: "run"
  args: ["((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) (false@E :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9bb5f06d2334"
  op: "run"
  args: ["((fun@F (z : Bool@?) => true@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?) (false@E :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-53a9af296b8c"
  op: "run"
  args: ["(if true@? :: Bool@D :: Bool@? then (false@? :: Bool@B :: Bool@?) || (false@A :: Bool@?) else true@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot", "Rgerr"]
- id: "run-fe9c1e8fcade"
  op: "run"
  args: ["(if true@? :: Bool@D :: Bool@? then (false@? :: Bool@B :: Bool@?) || (false@A :: Bool@?) else true@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-true", "Rop", "Rprot"]
- id: "run-22e721a3fc3c"
  op: "run"
  args: ["(let x = fun@? (z : Bool@G) => false@? in (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@A (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?)) :: Bool@? ->@G Bool@?"]
  result: {type: "Bool@? ->@G Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e787115aca11"
  op: "run"
  args: ["(let x = fun@? (z : Bool@G) => false@? in (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@A (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?)) :: Bool@C ->@A Bool@F"]
  result: {type: "Bool@C ->@A Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3d8d996fb871"
  op: "run"
  args: ["(let x = true@? in let x = (let x = if false@F then false@? else false@? :: Bool@A :: Bool@? in fun@F (y : Bool@?) => x) false@F in x) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-4eb8104d91e4"
  op: "run"
  args: ["(let x = true@? in let x = (let x = if false@F then false@? else false@? :: Bool@A :: Bool@? in fun@F (y : Bool@?) => x) false@F in x) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rif-false", "Rg", "Rprot"]
- id: "run-92fccd6cb6da"
  op: "run"
  args: ["(if ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) true@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@?) :: Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-376e44d6d8fd"
  op: "run"
  args: ["(if ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) true@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-0063494de284"
  op: "run"
  args: ["(if ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@?) true@? then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => false@G) :: Bool@? ->@? Bool@?) :: Bool@C ->@B Bool@G"]
  result: {type: "Bool@C ->@B Bool@G", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-b86426767f07"
  op: "run"
  args: ["(if true@? then true@? else (false@A :: Bool@?) || (false@F :: Bool@D :: Bool@?)) :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-f87bbf109cdd"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = fun@? (z : Bool@?) => z in let x = let x = fun@? (z : Bool@?) => true@E in let y = fun@F (x : Bool@?) => x in x in x in x) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@D"]
  result: {type: "Bool@? ->@? Bool@D", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e611e0ea62e1"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = fun@? (z : Bool@?) => z in let x = let x = fun@? (z : Bool@?) => true@E in let y = fun@F (x : Bool@?) => x in x in x in x) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@E"]
  result: {type: "Bool@C ->@F Bool@E", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c3a7aa388968"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (true@E :: Bool@?) && true@G) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Rg"]
- id: "run-4861f4fa1985"
  op: "run"
  args: ["(let x = (fun@F (f : Bool@? ->@? Bool@?) => f (true@B :: Bool@?)) (fun@F (x : Bool@?) => x) in let y = fun@F (x : Bool@?) => x in x) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ebc30ebb11e9"
  op: "run"
  args: ["(let x = (fun@F (f : Bool@? ->@? Bool@?) => f (true@B :: Bool@?)) (fun@F (x : Bool@?) => x) in let y = fun@F (x : Bool@?) => x in x) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-41ab2589b940"
  op: "run"
  args: ["(if false@F then fun@? (z : Bool@?) => false@? else if true@F then if false@? then (fun@? (z : Bool@?) => true@F) :: Bool@? ->@? Bool@D :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@G) :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rif-true", "Rprot", "Rg"]
- id: "run-aa7436d2831f"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@? ->@F Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-700fde066f99"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@B (z : Bool@?) => z) :: Bool@? ->@? Bool@?) :: Bool@C ->@B Bool@F"]
  result: {type: "Bool@C ->@B Bool@F", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-922ff3471785"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F in x) :: Bool@? ->@G Bool@?"]
  result: {type: "Bool@? ->@G Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9bb5bc76cee3"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => true@? in let x = let x = (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => false@?) :: Bool@? ->@A Bool@? :: Bool@? ->@? Bool@?) in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F in x) :: Bool@C ->@A Bool@F"]
  result: {type: "Bool@C ->@A Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-80e2d8ca28c7"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) true@? :: Bool@? ->@? Bool@B"]
  result: {type: "Bool@? ->@? Bool@B", outcome: "error"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-36baf9ca96ab"
  op: "run"
  args: ["(fun@F (y : Bool@?) => (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@G :: Bool@? ->@? Bool@?) true@? :: Bool@C ->@F Bool@G"]
  result: {type: "Bool@C ->@F Bool@G", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-894389995654"
  op: "run"
  args: ["(let x = fun@F (y : Bool@?) => true@B in x) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@F"]
  result: {type: "Bool@? ->@? Bool@F", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-897bbd5a710a"
  op: "run"
  args: ["(let x = fun@F (y : Bool@?) => true@B in x) :: Bool@? ->@? Bool@? :: Bool@C ->@F Bool@B"]
  result: {type: "Bool@C ->@F Bool@B", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-5fb147f40c03"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (let x = false@? :: Bool@E :: Bool@? in let y = fun@F (x : Bool@?) => x in x)) (fun@F (x : Bool@?) => x) :: Bool@D"]
  result: {type: "Bool@D", outcome: "error"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f0c331a8d91b"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (let x = false@? :: Bool@E :: Bool@? in let y = fun@F (x : Bool@?) => x in x)) (fun@F (x : Bool@?) => x) :: Bool@E"]
  result: {type: "Bool@E", outcome: "false"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sfun", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-35fdab085f7e"
  op: "run"
  args: ["(if true@B ==> true@F then true@F else false@F) :: Bool@? :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["nested", "Sb", "Sop", "Sif", "Sasc", "Rop", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-0c3bc02bd9a2"
  op: "run"
  args: ["(if true@B ==> true@F then true@F else false@F) :: Bool@? :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["nested", "Sb", "Sop", "Sif", "Sasc", "Rop", "Rg", "Rif-true", "Rprot"]
- id: "run-a6256e6157db"
  op: "run"
  args: ["(false@D :: Bool@?) ==> true@F || (fun@B (z : Bool@?) => z) (true@G :: Bool@?) :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-0366be1cf47c"
  op: "run"
  args: ["(false@D :: Bool@?) ==> true@F || (fun@B (z : Bool@?) => z) (true@G :: Bool@?) :: Bool@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-a24491ac09d4"
  op: "run"
  args: ["(if false@F then let x = let x = (fun@? (z : Bool@?) => false@?) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@? in let x = (fun@B (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? in x in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => true@? in f true@F else fun@? (z : Bool@?) => z) :: Bool@C ->@F Bool@F"]
  result: {type: "Bool@C ->@F Bool@F", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-8b5b1827b9e4"
  op: "run"
  args: ["(if false@? then (true@? :: Bool@E :: Bool@?) && false@F else false@?) :: Bool@F"]
  result: {type: "Bool@F", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-0a0ba2a8623c"
  op: "run"
  args: ["(false@G :: Bool@?) && (if (false@? :: Bool@A :: Bool@?) || (true@G :: Bool@?) then true@? else true@G) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e1229c3617ab"
  op: "run"
  args: ["(false@G :: Bool@?) && (if (false@? :: Bool@A :: Bool@?) || (true@G :: Bool@?) then true@? else true@G) :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-addc8e925a97"
  op: "run"
  args: ["(if false@? then (fun@F (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@?)) (fun@F (x : Bool@? ->@? Bool@?) => x) else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@E :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@D"]
  result: {type: "Bool@? ->@? Bool@D", outcome: "error"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-8f35f357f24c"
  op: "run"
  args: ["(if false@? then (fun@F (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => false@B) :: Bool@? ->@? Bool@?)) (fun@F (x : Bool@? ->@? Bool@?) => x) else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@E :: Bool@? ->@? Bool@?) :: Bool@C ->@F Bool@E"]
  result: {type: "Bool@C ->@F Bool@E", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-d7ba30251fb3"
  op: "run"
  args: ["let x : Bool@? = true@C :: Bool@? :: Bool@F in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Slet", "Rgerr"]
- id: "run-d6fe5aace2a9"
  op: "run"
  args: ["(fun@E (y : Bool@?) => true@C :: Bool@? :: Bool@F) true@F"]
  result: {type: "Bool@E", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rgerr"]
- id: "run-ca8004229ab5"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (true@C :: Bool@? :: Bool@F)) (fun@F (x : Bool@?) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rg", "Rgerr"]
- id: "run-7bd236dbcdae"
  op: "run"
  args: ["let x = true@C :: Bool@? :: Bool@F in (fun@F (x : Bool@?) => x) (false@F :: Bool@E :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rgerr"]
- id: "run-1a582b34e5bd"
  op: "run"
  args: ["if true@F then false@? else true@C :: Bool@? :: Bool@F"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-f12d88d30c10"
  op: "run"
  args: ["if false@F then true@D :: Bool@? else true@C :: Bool@? :: Bool@F"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-false", "Rgerr"]
- id: "run-de36529962a5"
  op: "run"
  args: ["if true@B then false@? else true@C :: Bool@? :: Bool@F"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rif-true", "Rprot"]
- id: "run-c76474732f16"
  op: "run"
  args: ["(true@C :: Bool@? :: Bool@F) && true@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rgerr"]
- id: "run-c5f46d426802"
  op: "run"
  args: ["(true@E :: Bool@?) || (true@C :: Bool@? :: Bool@F)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sop", "Rg", "Rgerr"]
- id: "run-65902bc1aace"
  op: "run"
  args: ["if true@C :: Bool@? :: Bool@F then true@F :: Bool@D :: Bool@? else false@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-df08042c25f1"
  op: "run"
  args: ["if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@G) => false@? else fun@? (z : Bool@B) => false@?"]
  result: {type: "Bool@B ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sif", "Rgerr"]
- id: "run-6994fe5b83c7"
  op: "run"
  args: ["if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rgerr"]
- id: "run-0bc52e2089fb"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => false@?) (if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Sapp", "Rgerr"]
- id: "run-ee8c5104e30b"
  op: "run"
  args: ["(fun@F (y : Bool@?) => if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) false@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rapp", "Rgerr"]
- id: "run-fb4181e00469"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f (if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z)) (fun@F (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sx", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rapp", "Rg", "Rgerr"]
- id: "run-56b91cca36d9"
  op: "run"
  args: ["let x = if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z in (fun@F (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rgerr"]
- id: "run-2b2260068cb0"
  op: "run"
  args: ["let x = if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z in let f = fun@F (y : Bool@?) => x in let x = fun@? (z : Bool@?) => z in f true@F"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Slet", "Rgerr"]
- id: "run-070569705695"
  op: "run"
  args: ["if true@F then if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rif-true", "Rgerr"]
- id: "run-470143d9cf74"
  op: "run"
  args: ["if false@? then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@B Bool@? :: Bool@? ->@? Bool@? else if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-false", "Rgerr"]
- id: "run-c3cd672fd85a"
  op: "run"
  args: ["(if true@C :: Bool@? :: Bool@F then fun@? (z : Bool@?) => false@? else fun@? (z : Bool@?) => z) true@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Rgerr"]
- id: "run-aab169eae366"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z false@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-df9e84214ee6"
  op: "run"
  args: ["(fun@? (z : Bool@?) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-31bb69666bcc"
  op: "run"
  args: ["fun@? (z : Bool@?) => z"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun"]
- id: "run-719021c6b716"
  op: "run"
  args: ["((fun@F (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-9655b8196ba9"
  op: "run"
  args: ["(fun@F (y : Bool@?) => fun@? (z : Bool@?) => z) true@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-7a911c03c0fb"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f (fun@? (z : Bool@?) => z)) (fun@F (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-cfe285559ef9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in fun@F (y : Bool@?) => x) false@F"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-36b07536c2c1"
  op: "run"
  args: ["if false@F then fun@? (z : Bool@?) => z else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-2f7d05608fce"
  op: "run"
  args: ["if false@F then false@F :: Bool@D :: Bool@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-fd45ac574f84"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) && (true@B :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-510942cdb6ed"
  op: "run"
  args: ["true@F || (fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-cf568623c4d1"
  op: "run"
  args: ["(false@G :: Bool@?) || (fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-b4e699da1de5"
  op: "run"
  args: ["(fun@? (z : Bool@?) => z) ==> (true@G :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-a08d6fb46729"
  op: "run"
  args: ["if fun@? (z : Bool@?) => z then false@F :: Bool@D :: Bool@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-6d8a369c35d4"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = true@? in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-da82ce56c8bf"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-83bd2305fc3a"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => false@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-dc9b3762b523"
  op: "run"
  args: ["(fun@F (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f true@?) (fun@F (x : Bool@? ->@? Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-10dfec7f0f75"
  op: "run"
  args: ["fun@? (z : Bool@? ->@? Bool@?) => z true@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun"]
- id: "run-29801936451a"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in x"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-175764ae033c"
  op: "run"
  args: ["(fun@F (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z true@?) false@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rprot"]
- id: "run-e9a1168c405a"
  op: "run"
  args: ["(fun@D (y : Bool@?) => fun@? (z : Bool@? ->@? Bool@?) => z true@?) true@F"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rprot"]
- id: "run-f0dbee5a1785"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in fun@F (y : Bool@?) => x) false@F"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run-ce3eca95b522"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z true@? in (fun@F (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@C) => true@?) :: Bool@D ->@? Bool@? :: Bool@? ->@? Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9030918c1742"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z true@?) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-212aeb5c4f23"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z true@?) (true@G :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-8f139837d551"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-807c5596bb22"
  op: "run"
  args: ["(fun@F (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-3e62786fcedf"
  op: "run"
  args: ["fun@F (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?"]
  result: {type: "Bool@? ->@F Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-332091f7ffde"
  op: "run"
  args: ["(fun@F (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) false@?"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-6861ff6495bf"
  op: "run"
  args: ["let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? in let f = fun@F (y : Bool@?) => x in let x = (fun@? (z : Bool@C) => true@?) :: Bool@G ->@? Bool@? :: Bool@? ->@? Bool@? in f true@F"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-bc006bdcc5b6"
  op: "run"
  args: ["if true@F then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@?) => z) :: Bool@? ->@D Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-68c2d854ebbb"
  op: "run"
  args: ["if false@F then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-db568a54b358"
  op: "run"
  args: ["if true@? then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-2d140ffe6e6b"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f6084b03a350"
  op: "run"
  args: ["fun@F (y : Bool@?) => x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6025dc07ea61"
  op: "run"
  args: ["(fun@A (y : Bool@?) => x) true@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f83cf8f3a04e"
  op: "run"
  args: ["(fun@F (f : Bool@? ->@? Bool@?) => f x) (fun@F (x : Bool@?) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6b364646b247"
  op: "run"
  args: ["(let x = x in fun@F (y : Bool@?) => x) false@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f7376c004089"
  op: "run"
  args: ["let x = x in (fun@F (x : Bool@?) => x) (true@? :: Bool@B :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-1ae93005d909"
  op: "run"
  args: ["let x = x in let y = fun@F (x : Bool@?) => x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9f9cf23aaacd"
  op: "run"
  args: ["if true@F then false@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-69b4c5036d5c"
  op: "run"
  args: ["if false@F then x else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-838f0a5bdceb"
  op: "run"
  args: ["if true@? then false@F :: Bool@B :: Bool@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d579eac953b0"
  op: "run"
  args: ["x && false@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-65575bcaa6f5"
  op: "run"
  args: ["(true@E :: Bool@?) || x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d7e42d98c7ac"
  op: "run"
  args: ["x ==> true@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-18387d03b3e2"
  op: "run"
  args: ["true@F ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-7e7473b1cd6d"
  op: "run"
  args: ["x ==> (false@G :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-2f5422c3d9ba"
  op: "run"
  args: ["(false@G :: Bool@?) ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-59b3f8a5f17f"
  op: "run"
  args: ["if x then false@? else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5c3e583662f2"
  op: "run"
  args: ["if x then fun@? (z : Bool@?) => false@? else (fun@? (z : Bool@?) => false@?) :: Bool@E ->@? Bool@? :: Bool@? ->@? Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4e16b9d77dfd"
  op: "run"
  args: ["(fun@F (x : Bool@?) => x) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f5fbc18da00b"
  op: "run"
  args: ["let x = true@? in let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6e0775662d2d"
  op: "run"
  args: ["if false@F then false@? else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d8dbc6178c5d"
  op: "run"
  args: ["y && true@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-b2ad3833bb74"
  op: "run"
  args: ["true@F && y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5d12e76649b2"
  op: "run"
  args: ["y && (false@B :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-38d87988d4be"
  op: "run"
  args: ["(false@B :: Bool@?) && y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-b3d6047f8777"
  op: "run"
  args: ["y || (false@G :: Bool@?)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a3f00eee8a4f"
  op: "run"
  args: ["if y then true@F else false@F"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-04aad1c38ad3"
  op: "run"
  args: ["true@G && true@D"]
  result: {type: "Bool@D", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-f5642d7236cb"
  op: "run"
  args: ["true@B || false@G"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-0f90575fa3dc"
  op: "run"
  args: ["true@E ==> true@G"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-390e6c3d1380"
  op: "run"
  args: ["true@D ==> false@A"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-b88a6690610f"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@D Bool@D) => fun@F (y : Bool@? ->@D Bool@D) => if true@D then x else y"]
  result: "(Bool@F ->@D Bool@D) ->@F (Bool@? ->@D Bool@D) ->@F Bool@F ->@D Bool@D"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9830e03752b3"
  op: "typecheck"
  args: ["fun@F (x : Bool@G) => fun@F (y : Bool@B ->@F Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-569f9259f996"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@B Bool@D) => fun@F (y : (Bool@? ->@E Bool@?) ->@A Bool@B) => y x"]
  result: "(Bool@G ->@B Bool@D) ->@F ((Bool@? ->@E Bool@?) ->@A Bool@B) ->@F Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-698f37dc4b9d"
  op: "typecheck"
  args: ["fun@F (x : (Bool@C ->@? Bool@D) ->@A Bool@D) => (fun@? (y : Bool@B) => x) true@B"]
  result: "((Bool@C ->@? Bool@D) ->@A Bool@D) ->@F (Bool@C ->@? Bool@D) ->@? Bool@D"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-0525a22aa91d"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@G Bool@G) => x :: Bool@F ->@G Bool@G"]
  result: "(Bool@D ->@G Bool@G) ->@F Bool@F ->@G Bool@G"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-88cbb4105c50"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : Bool@C ->@A Bool@C) => y x"]
  result: "Bool@? ->@F (Bool@C ->@A Bool@C) ->@F Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-1d43041a8044"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@? Bool@E) => fun@F (y : (Bool@B ->@? Bool@E) ->@B Bool@D) => y x"]
  result: "(Bool@B ->@? Bool@E) ->@F ((Bool@B ->@? Bool@E) ->@B Bool@D) ->@F Bool@D"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-dbd5584a375f"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@D Bool@F) => (fun@B (y : Bool@C) => x) true@C"]
  result: "(Bool@E ->@D Bool@F) ->@F Bool@E ->@D Bool@F"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5915ee764848"
  op: "typecheck"
  args: ["fun@F (x : (Bool@? ->@? Bool@?) ->@C Bool@A) => fun@F (y : Bool@? ->@? Bool@A) => if true@E then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-1a1bcefcd016"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => x :: Bool@?"]
  result: "Bool@? ->@F Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c31d0409dc63"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@? Bool@F) => (fun@F (y : Bool@F) => x) true@F"]
  result: "(Bool@D ->@? Bool@F) ->@F Bool@D ->@? Bool@F"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-10102517ab0a"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@B Bool@G ->@F Bool@C) => fun@F (y : Bool@? ->@D Bool@G ->@F Bool@C) => if true@G then x else y"]
  result: "(Bool@F ->@B Bool@G ->@F Bool@C) ->@F (Bool@? ->@D Bool@G ->@F Bool@C) ->@F Bool@F ->@D Bool@G ->@F Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b09c3c9cd18a"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@F Bool@G) => x :: Bool@D ->@? Bool@C"]
  result: "(Bool@D ->@F Bool@G) ->@F Bool@D ->@? Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-66e130252dd5"
  op: "typecheck"
  args: ["fun@F (x : Bool@A) => fun@F (y : Bool@D ->@A Bool@F) => y x"]
  result: "Bool@A ->@F (Bool@D ->@A Bool@F) ->@F Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-a62f5fc8cafc"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@A Bool@?) => let y : Bool@? ->@? Bool@B = x in y"]
  result: "(Bool@E ->@A Bool@?) ->@F Bool@? ->@? Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-bd387ea1dcc5"
  op: "typecheck"
  args: ["fun@F (x : (Bool@B ->@F Bool@B) ->@F Bool@B) => fun@F (y : (Bool@G ->@? Bool@B) ->@G Bool@C) => if true@? then x else y"]
  result: "((Bool@B ->@F Bool@B) ->@F Bool@B) ->@F ((Bool@G ->@? Bool@B) ->@G Bool@C) ->@F (Bool@G ->@F Bool@B) ->@? Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-350ef6527f92"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@D Bool@E) => fun@F (y : Bool@? ->@D Bool@C) => if true@B then x else y"]
  result: "(Bool@F ->@D Bool@E) ->@F (Bool@? ->@D Bool@C) ->@F Bool@F ->@D Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9804af2da537"
  op: "typecheck"
  args: ["fun@F (x : Bool@E) => fun@F (y : Bool@E ->@A Bool@C) => y x"]
  result: "Bool@E ->@F (Bool@E ->@A Bool@C) ->@F Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-b751afe9b940"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@G Bool@B) => (fun@B (y : Bool@G) => x) true@G"]
  result: "(Bool@? ->@G Bool@B) ->@F Bool@? ->@G Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-0af747605667"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@E Bool@D) ->@A Bool@?) => let y : (Bool@? ->@F Bool@?) ->@C Bool@? = x in y"]
  result: "((Bool@E ->@E Bool@D) ->@A Bool@?) ->@F (Bool@? ->@F Bool@?) ->@C Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3d64219b6ba2"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@B Bool@?) => x :: Bool@? ->@? Bool@?"]
  result: "(Bool@E ->@B Bool@?) ->@F Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-e9c5ee693a27"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : Bool@? ->@C Bool@E) => y x"]
  result: "Bool@? ->@F (Bool@? ->@C Bool@E) ->@F Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8f68477bfbe4"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@? Bool@D) => (fun@E (y : Bool@D) => x) true@D"]
  result: "(Bool@C ->@? Bool@D) ->@F Bool@C ->@? Bool@D"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-6a527e137480"
  op: "typecheck"
  args: ["fun@F (x : (Bool@? ->@B Bool@E) ->@B Bool@C) => fun@F (y : (Bool@C ->@B Bool@B) ->@G Bool@C) => if true@E then x else y"]
  result: "((Bool@? ->@B Bool@E) ->@B Bool@C) ->@F ((Bool@C ->@B Bool@B) ->@G Bool@C) ->@F (Bool@C ->@B Bool@B) ->@E Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-26961bbbf38b"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@G Bool@F) => fun@F (y : (Bool@E ->@D Bool@?) ->@B Bool@F) => y x"]
  result: "(Bool@? ->@G Bool@F) ->@F ((Bool@E ->@D Bool@?) ->@B Bool@F) ->@F Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-18e90571476d"
  op: "typecheck"
  args: ["fun@F (x : Bool@A) => x :: Bool@C"]
  result: "Bool@A ->@F Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-47a8fa5c38d7"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@? Bool@?) => (fun@G (y : Bool@?) => x) true@?"]
  result: "(Bool@E ->@? Bool@?) ->@F Bool@E ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-9344bbc61fb9"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@? Bool@? ->@G Bool@G) => fun@F (y : (Bool@D ->@E Bool@D ->@D Bool@G) ->@B Bool@E) => y x"]
  result: "(Bool@? ->@? Bool@? ->@G Bool@G) ->@F ((Bool@D ->@E Bool@D ->@D Bool@G) ->@B Bool@E) ->@F Bool@E"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3fe07622ad6d"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@A Bool@?) => fun@F (y : (Bool@D ->@A Bool@D) ->@C Bool@C) => y x"]
  result: "(Bool@D ->@A Bool@?) ->@F ((Bool@D ->@A Bool@D) ->@C Bool@C) ->@F Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-f239c99857b7"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : Bool@A) => if true@F then x else y"]
  result: "Bool@? ->@F Bool@A ->@F Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-51eea3f63818"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@E Bool@?) => x :: Bool@G ->@? Bool@B"]
  result: "(Bool@? ->@E Bool@?) ->@F Bool@G ->@? Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-f5a3793b3af1"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@? Bool@? ->@? Bool@D) => let y : Bool@A ->@E Bool@D ->@C Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-0f1e4f367299"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@G Bool@?) => x :: Bool@B ->@D Bool@E"]
  result: "(Bool@B ->@G Bool@?) ->@F Bool@B ->@D Bool@E"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2119f896acab"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : Bool@E ->@D Bool@A) => y x"]
  result: "Bool@? ->@F (Bool@E ->@D Bool@A) ->@F Bool@D"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-fda9e9169c21"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@C Bool@?) => fun@F (y : Bool@E ->@C Bool@?) => if true@A then x else y"]
  result: "(Bool@E ->@C Bool@?) ->@F (Bool@E ->@C Bool@?) ->@F Bool@E ->@C Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c60891eb97be"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@? Bool@? ->@? Bool@?) => fun@F (y : Bool@? ->@A Bool@? ->@D Bool@C) => if true@F then x else y"]
  result: "(Bool@? ->@? Bool@? ->@? Bool@?) ->@F (Bool@? ->@A Bool@? ->@D Bool@C) ->@F Bool@? ->@? Bool@? ->@? Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6cad3e923cbd"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@? Bool@A) => x :: Bool@? ->@? Bool@A"]
  result: "(Bool@? ->@? Bool@A) ->@F Bool@? ->@? Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-ab0f479e3671"
  op: "typecheck"
  args: ["fun@F (x : Bool@F) => x :: Bool@B"]
  result: "Bool@F ->@F Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-33f616eaff54"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@? Bool@D) => (fun@D (y : Bool@G) => x) true@G"]
  result: "(Bool@A ->@? Bool@D) ->@F Bool@A ->@? Bool@D"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-4f39b0d7d450"
  op: "typecheck"
  args: ["fun@F (x : (Bool@? ->@? Bool@C) ->@? Bool@E) => (fun@D (y : Bool@B) => x) true@B"]
  result: "((Bool@? ->@? Bool@C) ->@? Bool@E) ->@F (Bool@? ->@? Bool@C) ->@? Bool@E"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-d9f1aeb01f80"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@? Bool@F) => fun@F (y : Bool@? ->@D Bool@G) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-d347f0d7e338"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : Bool@C ->@? Bool@C) => y x"]
  result: "Bool@? ->@F (Bool@C ->@? Bool@C) ->@F Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-5d6dcad561c4"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@A Bool@B) => fun@F (y : (Bool@? ->@A Bool@A) ->@A Bool@E) => y x"]
  result: "(Bool@? ->@A Bool@B) ->@F ((Bool@? ->@A Bool@A) ->@A Bool@E) ->@F Bool@E"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-775fe5a5876c"
  op: "typecheck"
  args: ["fun@F (x : (Bool@G ->@? Bool@?) ->@F Bool@G) => x :: (Bool@E ->@? Bool@B) ->@F Bool@?"]
  result: "((Bool@G ->@? Bool@?) ->@F Bool@G) ->@F (Bool@E ->@? Bool@B) ->@F Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-203f76c03928"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@? Bool@?) => x :: Bool@D"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-f25710761e95"
  op: "typecheck"
  args: ["fun@F (x : Bool@B) => fun@F (y : Bool@?) => if true@A then x else y"]
  result: "Bool@B ->@F Bool@? ->@F Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-af3641e02185"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@? Bool@?) => fun@F (y : (Bool@B ->@E Bool@E) ->@? Bool@D) => y x"]
  result: "(Bool@B ->@? Bool@?) ->@F ((Bool@B ->@E Bool@E) ->@? Bool@D) ->@F Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-b46b4e44e2e0"
  op: "typecheck"
  args: ["fun@F (x : (Bool@C ->@B Bool@?) ->@? Bool@G ->@A Bool@F) => let y : (Bool@C ->@B Bool@E) ->@? Bool@G ->@A Bool@F = x in y"]
  result: "((Bool@C ->@B Bool@?) ->@? Bool@G ->@A Bool@F) ->@F (Bool@C ->@B Bool@E) ->@? Bool@G ->@A Bool@F"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-d66b1e6f677c"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@C Bool@A) => (fun@? (y : Bool@?) => x) true@?"]
  result: "(Bool@F ->@C Bool@A) ->@F Bool@F ->@C Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-de26ab421116"
  op: "typecheck"
  args: ["fun@F (x : Bool@B) => fun@F (y : Bool@B) => x || y"]
  result: "Bool@B ->@F Bool@B ->@F Bool@B"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-1363001cf981"
  op: "typecheck"
  args: ["fun@F (x : Bool@F ->@F Bool@E) => fun@F (y : (Bool@A ->@F Bool@C) ->@G Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-9cc8b5495f78"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@? Bool@E) ->@? Bool@B) => x :: (Bool@? ->@A Bool@E) ->@? Bool@D"]
  result: "((Bool@E ->@? Bool@E) ->@? Bool@B) ->@F (Bool@? ->@A Bool@E) ->@? Bool@D"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-17a3e7935754"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@D Bool@? ->@? Bool@?) => (fun@G (y : Bool@C) => x) true@C"]
  result: "(Bool@A ->@D Bool@? ->@? Bool@?) ->@F Bool@A ->@D Bool@? ->@? Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e61b3283b32e"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : (Bool@G ->@G Bool@G) ->@D Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-04eb8712ba3b"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@E Bool@D) => fun@F (y : Bool@C ->@C Bool@D) => if true@A then x else y"]
  result: "(Bool@C ->@E Bool@D) ->@F (Bool@C ->@C Bool@D) ->@F Bool@C ->@C Bool@D"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-01b67eb10664"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@D Bool@D ->@F Bool@?) => fun@F (y : Bool@? ->@D Bool@? ->@? Bool@?) => if true@G then x else y"]
  result: "(Bool@B ->@D Bool@D ->@F Bool@?) ->@F (Bool@? ->@D Bool@? ->@? Bool@?) ->@F Bool@? ->@D Bool@? ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0680beff2935"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@? Bool@F) => fun@F (y : Bool@? ->@A Bool@? ->@? Bool@?) => if true@G then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-296b2099c11a"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => fun@F (y : Bool@C) => if true@F then x else y"]
  result: "Bool@C ->@F Bool@C ->@F Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2ed78168b7a8"
  op: "typecheck"
  args: ["fun@F (x : Bool@E ->@F Bool@E) => fun@F (y : Bool@? ->@? Bool@E) => if true@E then x else y"]
  result: "(Bool@E ->@F Bool@E) ->@F (Bool@? ->@? Bool@E) ->@F Bool@? ->@? Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8b30def53e17"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@G Bool@? ->@E Bool@E) => let y : Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-9e8b37cec3bc"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@? Bool@E ->@E Bool@E) => let y : Bool@? ->@A Bool@E = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-a7e42bd9769e"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => let y : Bool@F = x in y"]
  result: "Bool@? ->@F Bool@F"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-16a16fed0d72"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@? Bool@C) => fun@F (y : Bool@D ->@E Bool@?) => if true@F then x else y"]
  result: "(Bool@D ->@? Bool@C) ->@F (Bool@D ->@E Bool@?) ->@F Bool@D ->@? Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bd21742b67d3"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@F Bool@?) ->@? Bool@A ->@F Bool@?) => let y : (Bool@? ->@? Bool@A) ->@E Bool@? ->@D Bool@? = x in y"]
  result: "((Bool@E ->@F Bool@?) ->@? Bool@A ->@F Bool@?) ->@F (Bool@? ->@? Bool@A) ->@E Bool@? ->@D Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-ab5388cd79f8"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@B Bool@?) => (fun@C (y : Bool@E) => x) true@E"]
  result: "(Bool@G ->@B Bool@?) ->@F Bool@G ->@C Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-4b21f851c5ee"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => x :: Bool@F"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-23d15b730660"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@F Bool@? ->@? Bool@?) => x :: Bool@F ->@F Bool@C"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-88890b554634"
  op: "typecheck"
  args: ["fun@F (x : (Bool@G ->@F Bool@B) ->@? Bool@E ->@F Bool@B) => fun@F (y : (Bool@G ->@F Bool@B) ->@? Bool@? ->@? Bool@B) => if true@C then x else y"]
  result: "((Bool@G ->@F Bool@B) ->@? Bool@E ->@F Bool@B) ->@F ((Bool@G ->@F Bool@B) ->@? Bool@? ->@? Bool@B) ->@F (Bool@G ->@F Bool@B) ->@C Bool@? ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-878f0fdf8871"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@G Bool@F) => fun@F (y : (Bool@? ->@G Bool@?) ->@E Bool@D) => y x"]
  result: "(Bool@? ->@G Bool@F) ->@F ((Bool@? ->@G Bool@?) ->@E Bool@D) ->@F Bool@E"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-4de99c4e74c4"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => fun@F (y : Bool@A) => x && y"]
  result: "Bool@C ->@F Bool@A ->@F Bool@C"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-9eb70b8fe7d5"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@F Bool@?) => let y : Bool@? ->@E Bool@? = x in y"]
  result: "(Bool@C ->@F Bool@?) ->@F Bool@? ->@E Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-fc0b703e3074"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@? Bool@E ->@G Bool@?) => (fun@C (y : Bool@?) => x) true@?"]
  result: "(Bool@C ->@? Bool@E ->@G Bool@?) ->@F Bool@C ->@C Bool@E ->@G Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ea671f82c070"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@D Bool@A) => fun@F (y : Bool@A ->@D Bool@A) => if true@A then x else y"]
  result: "(Bool@G ->@D Bool@A) ->@F (Bool@A ->@D Bool@A) ->@F Bool@G ->@D Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-202624e63f5b"
  op: "typecheck"
  args: ["fun@F (x : Bool@D) => fun@F (y : Bool@G) => if true@C then x else y"]
  result: "Bool@D ->@F Bool@G ->@F Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0d96c38f83a8"
  op: "typecheck"
  args: ["fun@F (x : Bool@B ->@C Bool@C) => let y : Bool@F ->@? Bool@C = x in y"]
  result: "(Bool@B ->@C Bool@C) ->@F Bool@F ->@? Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f29cbd7ce548"
  op: "typecheck"
  args: ["fun@F (x : (Bool@B ->@E Bool@?) ->@? Bool@E) => fun@F (y : (Bool@G ->@G Bool@?) ->@B Bool@?) => if true@E then x else y"]
  result: "((Bool@B ->@E Bool@?) ->@? Bool@E) ->@F ((Bool@G ->@G Bool@?) ->@B Bool@?) ->@F (Bool@G ->@G Bool@?) ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-80d538bd3309"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@? Bool@?) => let y : Bool@? ->@B Bool@D = x in y"]
  result: "(Bool@? ->@? Bool@?) ->@F Bool@? ->@B Bool@D"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b5ff7bc2bb98"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@B Bool@?) => let y : Bool@D ->@C Bool@? = x in y"]
  result: "(Bool@D ->@B Bool@?) ->@F Bool@D ->@C Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-919b3f3e1e37"
  op: "typecheck"
  args: ["fun@F (x : (Bool@A ->@G Bool@?) ->@? Bool@B ->@E Bool@G) => fun@F (y : (Bool@A ->@G Bool@?) ->@D Bool@? ->@E Bool@E) => if true@G then x else y"]
  result: "((Bool@A ->@G Bool@?) ->@? Bool@B ->@E Bool@G) ->@F ((Bool@A ->@G Bool@?) ->@D Bool@? ->@E Bool@E) ->@F (Bool@A ->@G Bool@?) ->@? Bool@? ->@E Bool@E"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7b5c3b2fe51d"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@E Bool@B) => fun@F (y : Bool@E ->@? Bool@B) => if true@B then x else y"]
  result: "(Bool@? ->@E Bool@B) ->@F (Bool@E ->@? Bool@B) ->@F Bool@? ->@? Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-872d6a44f9f7"
  op: "typecheck"
  args: ["fun@F (x : Bool@F) => let y : Bool@? = x in y"]
  result: "Bool@F ->@F Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-0cbf6f5f225f"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@C Bool@E) => fun@F (y : Bool@B ->@C Bool@C) => if true@G then x else y"]
  result: "(Bool@D ->@C Bool@E) ->@F (Bool@B ->@C Bool@C) ->@F Bool@B ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-acd1261cd91c"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@G Bool@? ->@? Bool@?) => fun@F (y : Bool@B ->@? Bool@F ->@E Bool@G) => if true@? then x else y"]
  result: "(Bool@? ->@G Bool@? ->@? Bool@?) ->@F (Bool@B ->@? Bool@F ->@E Bool@G) ->@F Bool@? ->@? Bool@F ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fa3308b62d54"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@E Bool@?) => fun@F (y : Bool@C ->@? Bool@A) => if true@G then x else y"]
  result: "(Bool@C ->@E Bool@?) ->@F (Bool@C ->@? Bool@A) ->@F Bool@C ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4444dee9877f"
  op: "typecheck"
  args: ["fun@F (x : Bool@D) => let y : Bool@D ->@D Bool@D = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-8ec25ae59ab1"
  op: "typecheck"
  args: ["fun@F (x : Bool@A ->@? Bool@A) => fun@F (y : Bool@A ->@D Bool@A) => if true@? then x else y"]
  result: "(Bool@A ->@? Bool@A) ->@F (Bool@A ->@D Bool@A) ->@F Bool@A ->@? Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-02822f758631"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@? Bool@?) ->@? Bool@?) => fun@F (y : (Bool@? ->@? Bool@G) ->@E Bool@?) => if true@B then x else y"]
  result: "((Bool@E ->@? Bool@?) ->@? Bool@?) ->@F ((Bool@? ->@? Bool@G) ->@E Bool@?) ->@F (Bool@? ->@? Bool@?) ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-42b3aa8290ef"
  op: "typecheck"
  args: ["fun@F (x : (Bool@G ->@G Bool@G) ->@F Bool@B) => fun@F (y : Bool@G ->@A Bool@?) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-d441dd27a6ef"
  op: "typecheck"
  args: ["fun@F (x : Bool@C) => (fun@C (y : Bool@F) => x) true@F"]
  result: "Bool@C ->@F Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-94baaae3d002"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@? Bool@?) => x :: Bool@F ->@C Bool@D"]
  result: "(Bool@C ->@? Bool@?) ->@F Bool@F ->@C Bool@D"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2ef052521240"
  op: "typecheck"
  args: ["fun@F (x : Bool@C ->@B Bool@B ->@F Bool@A) => x :: Bool@B ->@B Bool@? ->@? Bool@A"]
  result: "(Bool@C ->@B Bool@B ->@F Bool@A) ->@F Bool@B ->@B Bool@? ->@? Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-0aa67233c610"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@F Bool@?) => x :: Bool@? ->@F Bool@D"]
  result: "(Bool@G ->@F Bool@?) ->@F Bool@? ->@F Bool@D"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c5d50a5f59e2"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => x :: Bool@G"]
  result: "Bool@? ->@F Bool@G"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-624564e80ae2"
  op: "typecheck"
  args: ["fun@F (x : Bool@G ->@E Bool@F) => let y : Bool@? ->@E Bool@? = x in y"]
  result: "(Bool@G ->@E Bool@F) ->@F Bool@? ->@E Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-57b7862e8f89"
  op: "typecheck"
  args: ["fun@F (x : (Bool@E ->@B Bool@E) ->@F Bool@G) => x :: (Bool@? ->@F Bool@G) ->@? Bool@?"]
  result: "((Bool@E ->@B Bool@E) ->@F Bool@G) ->@F (Bool@? ->@F Bool@G) ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d6f15f61cd6f"
  op: "typecheck"
  args: ["fun@F (x : Bool@? ->@G Bool@E) => fun@F (y : ((Bool@? ->@? Bool@?) ->@G Bool@E) ->@F Bool@?) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-dd994e205408"
  op: "typecheck"
  args: ["fun@F (x : Bool@?) => fun@F (y : Bool@F) => if true@A then x else y"]
  result: "Bool@? ->@F Bool@F ->@F Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0230cc9771b4"
  op: "typecheck"
  args: ["fun@F (x : Bool@D ->@? Bool@?) => fun@F (y : (Bool@A ->@C Bool@C) ->@D Bool@?) => y x"]
  result: "(Bool@D ->@? Bool@?) ->@F ((Bool@A ->@C Bool@C) ->@D Bool@?) ->@F Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c4454bbe4a63"
  op: "typecheck"
  args: ["fun@F (x : (Bool@F ->@A Bool@E) ->@? Bool@?) => fun@F (y : ((Bool@G ->@A Bool@?) ->@C Bool@C) ->@? Bool@F) => y x"]
  result: "((Bool@F ->@A Bool@E) ->@? Bool@?) ->@F (((Bool@G ->@A Bool@?) ->@C Bool@C) ->@? Bool@F) ->@F Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "run-65c4f4f3b70f"
  op: "run"
  args: ["true@B :: Bool@B :: Bool@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Rg"]
- id: "run-280c115a2854"
  op: "run"
  args: ["(fun@B (y : Bool@?) => fun@? (x : Bool@?) => y) false@B false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-e6328626e129"
  op: "run"
  args: ["((let y : Bool@E = false@? in fun@? (y : Bool@?) => fun@? (f : Bool@E) => y) :: Bool@? ->@D Bool@E ->@G Bool@?) true@F"]
  result: {type: "Bool@E ->@D Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-ac6c6518701a"
  op: "run"
  args: ["(fun@? (f : Bool@C) => f) false@? || (true@F :: Bool@F) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-097bd5e8cfdd"
  op: "run"
  args: ["fun@? (f : Bool@?) => let y : Bool@? = false@? :: Bool@B in let y = true@? in (fun@A (x : Bool@A) => true@?) :: Bool@? ->@C Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@C Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet"]
- id: "run-709f4b933cf0"
  op: "run"
  args: ["(((fun@F (x : Bool@?) => fun@G (x : Bool@D) => fun@D (y : Bool@E) => true@?) :: Bool@? ->@G Bool@D ->@G Bool@A ->@? Bool@A) false@G :: Bool@A ->@G Bool@A ->@B Bool@A) true@? false@?"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-67769f4b05f4"
  op: "run"
  args: ["((fun@G (x : Bool@?) => x) :: Bool@C ->@E Bool@B :: Bool@C ->@E Bool@B) (true@E :: Bool@E) && (if true@F then false@? else false@E)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Sop", "Rg", "Rapp", "Rgerr"]
- id: "run-675495179d32"
  op: "run"
  args: ["if false@B :: Bool@B then let x : Bool@A = false@B in false@G else let f : Bool@D = true@F in false@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sif", "Rg", "Rif-false", "Rapp", "Rprot"]
- id: "run-82093f8e468b"
  op: "run"
  args: ["if true@F :: Bool@D then true@D && true@? else (fun@A (y : Bool@E) => y) false@G"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sapp", "Sif", "Rg", "Rif-true", "Rop", "Rprot"]
- id: "run-d858bba8a237"
  op: "run"
  args: ["(let y = (if false@A then fun@D (y : Bool@D) => y else fun@? (y : Bool@D) => y) :: Bool@D ->@D Bool@D in true@G :: Bool@G :: Bool@? :: Bool@B :: Bool@B :: Bool@B :: Bool@?) :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Slet", "Rif-false", "Rprot", "Rg", "Rapp", "Rgerr"]
- id: "run-a148ffd1cf63"
  op: "run"
  args: ["((fun@? (f : Bool@C) => fun@? (y : Bool@G) => true@F) true@D true@B :: Bool@F) && ((fun@B (f : Bool@C) => false@B) :: Bool@C ->@B Bool@G :: Bool@D ->@B Bool@?) true@D :: Bool@B :: Bool@A"]
  result: {type: "Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sop", "Rapp", "Rprot", "Rg", "Rop", "Rgerr"]
- id: "run-44393deefaab"
  op: "run"
  args: ["(if false@B :: Bool@? then true@? || true@B :: Bool@? else if false@? then true@? else false@A) :: Bool@D :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-618ad63361ab"
  op: "run"
  args: ["(fun@D (y : Bool@G ->@G Bool@C) => false@F) :: (Bool@C ->@? Bool@C) ->@? Bool@F :: (Bool@? ->@? Bool@C) ->@? Bool@F :: (Bool@G ->@B Bool@D) ->@E Bool@?"]
  result: {type: "(Bool@G ->@B Bool@D) ->@E Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Rg", "Rgerr"]
- id: "run-1e1356ecaf2b"
  op: "run"
  args: ["let y : Bool@F = false@? :: Bool@F in true@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-39ec7250320b"
  op: "run"
  args: ["if true@G then fun@G (f : Bool@E) => fun@A (y : Bool@C) => true@G else fun@F (y : Bool@E) => fun@A (f : Bool@D) => true@G"]
  result: {type: "Bool@E ->@G Bool@D ->@A Bool@G", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Rif-true", "Rprot"]
- id: "run-9cc2d361a2a9"
  op: "run"
  args: ["if false@B ==> true@? then (fun@? (f : Bool@E) => fun@? (y : Bool@?) => f) :: Bool@E ->@E Bool@A ->@? Bool@? else fun@? (y : Bool@?) => fun@F (f : Bool@A) => true@B"]
  result: {type: "Bool@? ->@? Bool@A ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sop", "Sx", "Sfun", "Sasc", "Sif", "Rop", "Rg", "Rif-true", "Rprot"]
- id: "run-b9f08965fe71"
  op: "run"
  args: ["if let f = true@? in false@C then true@? :: Bool@? else true@F"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Slet", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-980386bcdb0d"
  op: "run"
  args: ["((let x = true@C in if x then fun@? (f : Bool@?) => fun@E (x : Bool@A) => f else fun@? (y : Bool@?) => fun@? (f : Bool@G) => y) :: Bool@G ->@? Bool@? ->@? Bool@G) (true@G :: Bool@G)"]
  result: {type: "Bool@? ->@? Bool@G", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sasc", "Sapp", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-bc8df10bc67b"
  op: "run"
  args: ["((fun@? (y : Bool@?) => let x = y in x) :: Bool@? ->@? Bool@?) (((fun@G (x : Bool@E) => true@G) :: Bool@? ->@A Bool@G) true@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Slet", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-4d3f05f67b17"
  op: "run"
  args: ["(fun@D (f : Bool@? ->@? Bool@C) => ((fun@B (f : Bool@B) => f) :: Bool@B ->@A Bool@?) (false@B :: Bool@B)) (fun@? (x : Bool@G) => (fun@B (f : Bool@B) => x) false@F)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-10dd4bb07dba"
  op: "run"
  args: ["((let x = false@G in fun@? (x : Bool@D ->@A Bool@C) => (fun@F (x : Bool@C) => fun@F (f : Bool@A ->@C Bool@C) => false@G) :: Bool@C ->@F (Bool@D ->@D Bool@C) ->@F Bool@G) ((fun@A (y : Bool@D) => y) :: Bool@D ->@A Bool@D) :: Bool@B ->@? (Bool@? ->@D Bool@C) ->@B Bool@G) (false@? :: Bool@B)"]
  result: {type: "(Bool@? ->@D Bool@C) ->@? Bool@G", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sx", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-c452c453024f"
  op: "run"
  args: ["(fun@? (y : Bool@D ->@E Bool@B ->@C Bool@E) => false@F && (let x = true@F in fun@? (f : Bool@E) => true@?) true@?) (fun@E (y : Bool@E) => fun@F (f : Bool@?) => y) ==> false@C :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sapp", "Sop", "Sx", "Sasc", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-fa38f941a065"
  op: "run"
  args: ["(let f = let x : Bool@B = false@B in x :: Bool@G in (fun@F (f : Bool@E) => fun@B (y : Bool@E) => fun@B (f : Bool@B) => fun@C (f : Bool@?) => f) f :: Bool@A ->@B Bool@B ->@B Bool@E ->@? Bool@A :: Bool@A ->@B Bool@B ->@B Bool@E ->@A Bool@A) (true@F :: Bool@A) :: Bool@? ->@B Bool@E ->@A Bool@A"]
  result: {type: "Bool@? ->@B Bool@E ->@A Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-ebac990ecfc6"
  op: "run"
  args: ["((if (fun@D (x : Bool@E) => false@E) false@? then (fun@? (y : Bool@D) => y) :: Bool@B ->@A Bool@C else fun@D (x : Bool@B) => false@?) ((fun@? (x : Bool@A) => true@B) false@?) :: Bool@?) && false@G :: Bool@G"]
  result: {type: "Bool@G", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Sasc", "Sif", "Sop", "Rapp", "Rprot", "Rg", "Rif-false", "Rop", "Rgerr"]
- id: "run-2fe05fa5c19e"
  op: "run"
  args: ["(false@D :: Bool@D) || true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-42411fe34fc4"
  op: "run"
  args: ["let f = false@? :: Bool@G in (fun@F (x : Bool@C) => f) :: Bool@D ->@F Bool@A"]
  result: {type: "Bool@D ->@F Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d34345f7ec00"
  op: "run"
  args: ["if false@E then fun@A (x : Bool@G) => x else (fun@F (y : Bool@C) => true@F) :: Bool@C ->@D Bool@F"]
  result: {type: "Bool@G ->@E Bool@G", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-a3ddaa59bbb9"
  op: "run"
  args: ["(let f : Bool@G = false@G :: Bool@G in if f then f else false@A) :: Bool@D"]
  result: {type: "Bool@D", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-b91405021810"
  op: "run"
  args: ["if false@F then (fun@? (f : Bool@?) => f) :: Bool@B ->@A Bool@B else (fun@B (x : Bool@C) => fun@A (x : Bool@C) => false@D) true@D"]
  result: {type: "Bool@B ->@A Bool@D", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rprot", "Rg"]
- id: "run-69f419fca2a9"
  op: "run"
  args: ["(let y = false@F :: Bool@? in let x : Bool@D = false@A in (fun@G (x : Bool@B) => fun@G (y : Bool@C) => x) y) :: Bool@E ->@G Bool@C"]
  result: {type: "Bool@E ->@G Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7ccdf8b7ad14"
  op: "run"
  args: ["((let x : Bool@E = true@F in true@F) :: Bool@B) ==> (((fun@? (x : Bool@?) => x) :: Bool@C ->@B Bool@B) false@G :: Bool@B)"]
  result: {type: "Bool@B", outcome: "error"}
  tags: ["random", "Sb", "Slet", "Sasc", "Sx", "Sfun", "Sapp", "Sop", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-e4d91c96abec"
  op: "run"
  args: ["(fun@F (x : Bool@B) => (if false@B then x else x) :: Bool@A) (let f : Bool@A = true@G in true@F :: Bool@B)"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sif", "Sasc", "Sfun", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-9956c15aefc9"
  op: "run"
  args: ["(if false@G then let y : Bool@E = true@E in fun@B (x : Bool@F ->@A Bool@C) => false@B else let y : Bool@B = true@B in fun@? (f : Bool@? ->@D Bool@C) => false@?) (fun@A (x : Bool@?) => x)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sif", "Sx", "Sapp", "Rif-false", "Rapp", "Rprot", "Rg"]
- id: "run-94732bd407c0"
  op: "run"
  args: ["if let x = true@? in ((fun@B (x : Bool@?) => true@A) :: Bool@E ->@B Bool@?) x then false@? || true@? :: Bool@? else true@F"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Sop", "Sif", "Rapp", "Rg", "Rprot", "Rif-true", "Rop"]
- id: "run-d7d773e4a443"
  op: "run"
  args: ["(if false@F then let y : Bool@? = false@? in y :: Bool@? else ((fun@? (y : Bool@?) => y) :: Bool@C ->@B Bool@? :: Bool@? ->@B Bool@?) false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-1e9ad230ab35"
  op: "run"
  args: ["(if false@D then if true@F then false@D else true@A else (if false@F then false@F else true@C) && true@A) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sop", "Sasc", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-887bc27cf88a"
  op: "run"
  args: ["((fun@D (y : Bool@B) => y) :: Bool@? ->@E Bool@A) true@A"]
  result: {type: "Bool@E", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapperr"]
- id: "run-ebb27f4a44b3"
  op: "run"
  args: ["((fun@B (f : Bool@D) => f) :: Bool@F ->@? Bool@?) (true@? :: Bool@F)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-04a0c704f518"
  op: "run"
  args: ["let y : Bool@E = false@? in (if false@B then false@B else true@B) :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Slet", "Rapp", "Rif-false", "Rprot", "Rg"]
- id: "run-2a2ad8463eb2"
  op: "run"
  args: ["(let f : Bool@D = false@B in fun@E (y : Bool@D) => fun@C (f : Bool@C) => fun@G (x : Bool@A) => x) false@D false@C"]
  result: {type: "Bool@A ->@C Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-d4120791c5f4"
  op: "run"
  args: ["(let y : Bool@C ->@? Bool@? = (fun@? (x : Bool@?) => false@E) :: Bool@? ->@? Bool@E in ((fun@? (y : Bool@D) => fun@? (y : Bool@G) => y) :: Bool@? ->@? Bool@? ->@A Bool@G) false@E) :: Bool@? ->@A Bool@?"]
  result: {type: "Bool@? ->@A Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rapperr"]
- id: "run-f0270be8d613"
  op: "run"
  args: ["(let f = true@G in ((fun@F (f : Bool@C) => fun@? (y : Bool@E) => false@B) :: Bool@C ->@F Bool@E ->@B Bool@B) (f :: Bool@A) :: Bool@D ->@G Bool@D) :: Bool@D ->@G Bool@D"]
  result: {type: "Bool@D ->@G Bool@D", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-16d6a9ab35e3"
  op: "run"
  args: ["(if false@D then (fun@A (f : Bool@G ->@A Bool@D) => true@?) :: (Bool@D ->@A Bool@D) ->@A Bool@B else if false@C then fun@E (x : Bool@G ->@A Bool@D) => true@A else fun@E (y : Bool@? ->@? Bool@D) => false@C) (fun@E (x : Bool@B) => x)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-3a66cba2e4da"
  op: "run"
  args: ["(fun@F (f : (Bool@E ->@? Bool@C) ->@D Bool@? ->@D Bool@B) => fun@F (y : Bool@?) => y :: Bool@?) (let f : Bool@? = true@? in fun@F (f : Bool@? ->@E Bool@C) => fun@F (x : Bool@?) => x) (false@F :: Bool@F)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Slet", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-55462a1f173b"
  op: "run"
  args: ["let y : Bool@D ->@A Bool@F = fun@F (y : Bool@D) => false@F in (if false@B then fun@F (f : (Bool@E ->@B Bool@B) ->@E Bool@C) => false@E else fun@A (y : (Bool@C ->@B Bool@A) ->@E Bool@G) => false@?) (let f : Bool@B = true@F in fun@D (f : Bool@E ->@A Bool@A) => true@G)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Slet", "Sapp", "Rapp", "Rif-false", "Rprot", "Rg"]
- id: "run-216aa69e0199"
  op: "run"
  args: ["((let y = false@? in let f : Bool@E = y in fun@F (x : Bool@B ->@? Bool@?) => fun@? (y : Bool@?) => fun@A (y : Bool@?) => y) (if true@? then fun@B (x : Bool@G) => x else fun@F (x : Bool@D) => x) :: Bool@? ->@F Bool@C ->@? Bool@D) (false@E :: Bool@E)"]
  result: {type: "Bool@C ->@? Bool@D", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sif", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-dd80533ba272"
  op: "run"
  args: ["if ((fun@? (y : Bool@?) => y) :: Bool@A ->@C Bool@D) true@B then fun@F (x : Bool@?) => x :: Bool@? :: Bool@G else (fun@G (x : Bool@?) => x) :: Bool@? ->@? Bool@F :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@C Bool@?", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-bd19e6e0f24c"
  op: "run"
  args: ["let x = true@E in ((fun@G (f : Bool@F ->@? Bool@C) => if x then (fun@A (y : Bool@?) => x) :: Bool@B ->@E Bool@C else f :: Bool@? ->@? Bool@?) :: (Bool@? ->@E Bool@E) ->@G Bool@? ->@? Bool@?) (if x then fun@E (y : Bool@?) => y else fun@A (x : Bool@A) => x)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-36e0df856a0f"
  op: "run"
  args: ["((fun@? (x : Bool@?) => x) :: Bool@? ->@? Bool@?) false@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-82c33e69abe1"
  op: "run"
  args: ["(false@? ==> true@?) || true@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Rop", "Rg"]
- id: "run-56dd0aa78f51"
  op: "run"
  args: ["(fun@B (x : Bool@A) => x :: Bool@?) (true@? :: Bool@A)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-5103262269d6"
  op: "run"
  args: ["if true@B then (fun@B (y : Bool@C) => true@?) :: Bool@C ->@E Bool@A else (fun@B (f : Bool@B) => false@F) :: Bool@? ->@A Bool@F"]
  result: {type: "Bool@? ->@E Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-03e00d799e38"
  op: "run"
  args: ["true@G || (fun@B (y : Bool@D) => false@F :: Bool@F) (true@D :: Bool@D)"]
  result: {type: "Bool@G", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-ef0cc6da3e97"
  op: "run"
  args: ["(fun@? (y : Bool@?) => if y then y else y) (true@? ==> false@G)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sif", "Sfun", "Sb", "Sop", "Sapp", "Rop", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-c84ab7f2833d"
  op: "run"
  args: ["(if ((fun@F (x : Bool@C) => true@F) :: Bool@C ->@F Bool@F) false@E then true@B :: Bool@? else false@F) :: Bool@F"]
  result: {type: "Bool@F", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-aaff09c62052"
  op: "run"
  args: ["((fun@F (y : Bool@C) => true@A) :: Bool@C ->@F Bool@E) false@D && (if true@F then true@F else false@F :: Bool@F)"]
  result: {type: "Bool@E", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Sop", "Rg", "Rapp", "Rprot", "Rif-true", "Rop"]
- id: "run-66483147d263"
  op: "run"
  args: ["let f = false@? in if (f :: Bool@A) ==> f then f ==> f else f"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sop", "Sif", "Slet", "Rapp", "Rg", "Rop", "Rif-true", "Rprot"]
- id: "run-904e59e78028"
  op: "run"
  args: ["(fun@? (f : Bool@E) => (f :: Bool@?) && (if f :: Bool@? then true@F :: Bool@D else f)) :: Bool@E ->@D Bool@? :: Bool@? ->@? Bool@F"]
  result: {type: "Bool@? ->@? Bool@F", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sb", "Sif", "Sop", "Sfun", "Rg"]
- id: "run-c053b5a3cc21"
  op: "run"
  args: ["(let f = let f : Bool@? = true@? :: Bool@A in f :: Bool@E :: Bool@? in (fun@E (x : Bool@A) => fun@? (f : Bool@? ->@? Bool@?) => x :: Bool@?) f) :: (Bool@A ->@? Bool@?) ->@? Bool@A"]
  result: {type: "(Bool@A ->@? Bool@?) ->@? Bool@A", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sfun", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9b0054635fdd"
  op: "run"
  args: ["((if true@C :: Bool@? then false@B else false@D) :: Bool@? :: Bool@?) || (if false@F then false@E else true@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sop", "Rg", "Rif-true", "Rprot", "Rif-false", "Rop"]
- id: "run-1b65a192c672"
  op: "run"
  args: ["false@? ==> false@F :: Bool@F"]
  result: {type: "Bool@F", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-27b2823de01e"
  op: "run"
  args: ["(true@? :: Bool@G :: Bool@?) ==> true@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-0b0ef7f1e0c7"
  op: "run"
  args: ["(if false@C then fun@? (y : Bool@A) => true@? else fun@C (x : Bool@A) => x) false@A"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-f310e107f719"
  op: "run"
  args: ["fun@F (x : Bool@?) => if false@? then x else x :: Bool@?"]
  result: {type: "Bool@? ->@F Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Sif", "Sfun"]
- id: "run-3391af48eb2c"
  op: "run"
  args: ["((fun@? (y : Bool@?) => fun@? (f : Bool@F) => f) :: Bool@? ->@A Bool@? ->@? Bool@? :: Bool@E ->@D Bool@C ->@? Bool@G :: Bool@? ->@? Bool@D ->@D Bool@?) (false@? || false@?)"]
  result: {type: "Bool@D ->@? Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sop", "Sapp", "Rgerr"]
- id: "run-0e24a0e17fd4"
  op: "run"
  args: ["true@F || (if true@? then fun@F (y : Bool@C ->@? Bool@B ->@? Bool@B) => false@F else fun@? (x : Bool@A ->@C Bool@? ->@B Bool@?) => false@F) (fun@? (f : Bool@?) => fun@? (x : Bool@A) => false@D)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sapp", "Sop", "Rif-true", "Rprot", "Rg", "Rapperr"]
- id: "run-ba9261696128"
  op: "run"
  args: ["(let x = (fun@? (y : Bool@?) => y) :: Bool@? ->@? Bool@G in ((if true@? then x else fun@? (f : Bool@?) => f) :: Bool@E ->@B Bool@?) false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-c8e6284e2f46"
  op: "run"
  args: ["if (fun@C (y : Bool@B) => y) false@? :: Bool@? then (fun@D (x : Bool@G) => true@?) :: Bool@? ->@D Bool@? :: Bool@A ->@? Bool@E else fun@? (x : Bool@A) => x"]
  result: {type: "Bool@A ->@? Bool@E", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rapp", "Rg", "Rprot", "Rif-false"]
- id: "run-b051d70a7ae6"
  op: "run"
  args: ["(let f : Bool@E = false@F :: Bool@? in ((fun@F (f : Bool@C) => fun@? (f : Bool@?) => f) :: Bool@C ->@F Bool@? ->@D Bool@C) f (true@? :: Bool@?) :: Bool@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4679db7a7201"
  op: "run"
  args: ["fun@D (y : Bool@E) => let y : Bool@B = false@B && (true@B :: Bool@B) in let f = (fun@A (y : Bool@C) => false@B) :: Bool@C ->@? Bool@G in let f = y in (fun@A (y : Bool@?) => false@B) :: Bool@F ->@A Bool@B"]
  result: {type: "Bool@E ->@D Bool@F ->@A Bool@B", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Slet"]
- id: "run-90c4da077ff9"
  op: "run"
  args: ["(fun@E (f : Bool@E) => fun@E (x : Bool@D) => fun@? (y : Bool@? ->@G Bool@F) => fun@? (y : (Bool@E ->@F Bool@?) ->@? Bool@?) => fun@E (y : Bool@G) => x) true@E (true@B :: Bool@D) (if false@F then fun@B (y : Bool@?) => y else fun@? (f : Bool@A) => true@?) ((fun@? (x : Bool@A ->@A Bool@?) => false@?) :: (Bool@E ->@? Bool@F) ->@B Bool@A)"]
  result: {type: "Bool@G ->@? Bool@D", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sif", "Rapp", "Rprot", "Rg", "Rif-false"]
- id: "run-c8b530edf569"
  op: "run"
  args: ["(if (fun@G (f : Bool@C) => true@G) false@A then (fun@G (x : Bool@D) => false@B) :: Bool@D ->@G Bool@B else fun@B (y : Bool@D) => false@F) ((true@F ==> true@F) || false@F :: Bool@F)"]
  result: {type: "Bool@G", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sif", "Sop", "Rapp", "Rprot", "Rg", "Rif-true", "Rop"]
- id: "run-f73d80f6ae6f"
  op: "run"
  args: ["((fun@? (f : Bool@?) => fun@? (f : Bool@?) => f) :: Bool@? ->@C Bool@G ->@F Bool@F) false@A"]
  result: {type: "Bool@G ->@C Bool@F", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2667c5d4959d"
  op: "run"
  args: ["(fun@B (x : Bool@E) => false@B) false@D || false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sop", "Rapp", "Rprot", "Rg", "Rop"]
- id: "run-7f9933644072"
  op: "run"
  args: ["let f : Bool@? = true@? in if f then fun@? (f : Bool@?) => f else fun@? (x : Bool@?) => f"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "typecheck-34dab4e102a3"
  op: "typecheck"
  args: ["(fun@B (f : Bool@G) => f) false@A :: Bool@?"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-d9678e4318ce"
  op: "typecheck"
  args: ["(let y : Bool@D = false@? in fun@? (x : Bool@D) => false@C) (false@F :: Bool@E :: Bool@D)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-863128e20a1b"
  op: "typecheck"
  args: ["(fun@G (f : Bool@?) => ((fun@G (y : Bool@?) => y) :: Bool@F ->@D Bool@A) f :: Bool@B) false@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-d88809c2cf0c"
  op: "typecheck"
  args: ["if false@? then fun@? (f : Bool@?) => f else false@?"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-3181c972e9ea"
  op: "typecheck"
  args: ["(true@? :: Bool@B) || (false@? :: Bool@?) :: Bool@? ->@? Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-ab694ee46cdd"
  op: "typecheck"
  args: ["(let x = (fun@G (y : Bool@E) => true@?) :: Bool@E ->@G Bool@F :: Bool@D ->@A Bool@F in (fun@G (f : Bool@G) => f) true@G) :: Bool@F"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-48f293f01a3f"
  op: "typecheck"
  args: ["(let x : Bool@E = true@A in fun@? (x : Bool@E ->@B Bool@?) => true@?) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-bd81cf2376ac"
  op: "typecheck"
  args: ["(false@? :: Bool@? :: Bool@E) ==> ((fun@C (f : Bool@?) => false@?) :: Bool@F :: Bool@D)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-f05906fca173"
  op: "typecheck"
  args: ["(let f : Bool@D = true@B :: Bool@D in if fun@D (f : Bool@A) => false@F then f else true@C) && false@G"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-2561fb983a79"
  op: "typecheck"
  args: ["(fun@G (y : Bool@D) => (y :: Bool@? :: Bool@?) ==> ((fun@E (f : Bool@?) => y) :: Bool@? ->@E Bool@?) y) :: Bool@C ->@? Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-b897d1637607"
  op: "typecheck"
  args: ["false@G ==> (true@G :: Bool@A ->@D Bool@C)"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-4d5fd2129e33"
  op: "typecheck"
  args: ["(fun@B (y : Bool@?) => if y then fun@B (x : Bool@?) => false@E else fun@A (x : Bool@G) => x) (fun@E (y : Bool@?) => y)"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-09478e700dea"
  op: "typecheck"
  args: ["(let y : Bool@F = false@F :: Bool@F in fun@E (y : Bool@E) => (fun@D (y : Bool@E) => true@F) :: Bool@E ->@D Bool@D) (f :: Bool@B)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-7d9401bbf2d6"
  op: "typecheck"
  args: ["(((fun@F (y : Bool@F) => false@F) :: Bool@? ->@F (Bool@A ->@? Bool@E ->@C Bool@F) ->@? Bool@? ->@? Bool@A) true@C :: (Bool@A ->@G Bool@C ->@? Bool@?) ->@F Bool@E ->@? Bool@? :: (Bool@? ->@? Bool@? ->@C Bool@A) ->@F Bool@E ->@F Bool@F) ((fun@G (y : Bool@E) => fun@A (x : Bool@F) => x) :: Bool@E ->@G Bool@? ->@A Bool@F) :: Bool@? ->@F Bool@B"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-a8e6290b9125"
  op: "typecheck"
  args: ["let f : Bool@F = true@D in f :: Bool@G"]
  result: null
  tags: ["near-miss", "Slet-label"]
- id: "typecheck-6b6596b0081b"
  op: "typecheck"
  args: ["true@B true@F"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-afc65251a674"
  op: "typecheck"
  args: ["let x : Bool@C = true@? in true@B x"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-a31e70113ebb"
  op: "typecheck"
  args: ["(fun@A (x : Bool@?) => fun@B (x : Bool@?) => f) true@A (true@F :: Bool@E)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-51b8ecee4b70"
  op: "typecheck"
  args: ["(fun@B (y : Bool@?) => true@?) (false@B :: Bool@?) false@?"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-75215c2ae9e2"
  op: "typecheck"
  args: ["if fun@E (y : Bool@A) => y then true@D else false@?"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-a1857679ef83"
  op: "typecheck"
  args: ["if true@? :: Bool@? then y else true@A"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-3ee80cec2605"
  op: "typecheck"
  args: ["if f then fun@? (x : Bool@?) => x else (fun@? (y : Bool@?) => y) :: Bool@? ->@D Bool@?"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-b34a89297063"
  op: "typecheck"
  args: ["if (fun@D (f : Bool@D) => f) (fun@? (f : Bool@D) => f) then true@? :: Bool@A else true@G"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-285d27355e31"
  op: "typecheck"
  args: ["(let y : Bool@C = false@G :: Bool@G in (fun@C (f : Bool@A) => false@G) :: Bool@? ->@? Bool@A ->@D Bool@B) (false@B :: Bool@B)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-d0b60ca9b3cc"
  op: "typecheck"
  args: ["if false@C then (fun@? (f : Bool@B) => f) :: Bool@D else true@F :: Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
