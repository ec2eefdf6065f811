format: 1
lattice:
  name: "two"
  labels: ["L", "H"]
  covers:
    - ["L", "H"]
abstraction: "flat"
semantics: "interval"
cases:
- id: "run-2d7e2e3393c4"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-6d00266b6366"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-b7e8d86dd568"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-05d2d8fd3fc0"
  op: "run"
  args: ["(fun@H (y : Bool@?) => false@H :: Bool@?) true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-cacb2f9fe56f"
  op: "run"
  args: ["(fun@H (y : Bool@?) => false@H :: Bool@?) true@L :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9be85d61c7b0"
  op: "run"
  args: ["(if false@L then false@H :: Bool@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-dc354da7fe5c"
  op: "run"
  args: ["(false@H :: Bool@?) || (true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-997d00bccc13"
  op: "run"
  args: ["(false@H :: Bool@?) || (true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-153d3d64c8b8"
  op: "run"
  args: ["(false@H :: Bool@?) || (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-682390c017b5"
  op: "run"
  args: ["(false@H :: Bool@?) || (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c1385b6bda6a"
  op: "run"
  args: ["(false@H :: Bool@?) ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c219c621565d"
  op: "run"
  args: ["(false@H :: Bool@?) ==> true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-c469e24dd5f1"
  op: "run"
  args: ["(if false@H :: Bool@? then true@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-282de1c453a1"
  op: "run"
  args: ["(if false@H :: Bool@? then true@? else false@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-19c6a07449a2"
  op: "run"
  args: ["(if false@H :: Bool@? then true@L else false@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-03d463d8c371"
  op: "run"
  args: ["(if false@H :: Bool@? then true@L else false@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-4786bc569953"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-413bf6df491d"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-45bae799237f"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-c76aea2e91ad"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-861b67ad05b4"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f06f79ab1a05"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@L :: Bool@H :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-60f26f58abf7"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-55d896ce910a"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2cf2e5f2d990"
  op: "run"
  args: ["(let x = true@? in let x = false@L :: Bool@H :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-af8bb4532e58"
  op: "run"
  args: ["(let x = true@? in let x = false@L :: Bool@H :: Bool@? in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3b4383f9b36a"
  op: "run"
  args: ["(if false@L then false@L :: Bool@H :: Bool@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rprot", "Rg"]
- id: "run-71a7d166d671"
  op: "run"
  args: ["(true@H :: Bool@?) && (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-c4b0cd473c76"
  op: "run"
  args: ["(true@H :: Bool@?) && (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-dfd3f9c0c819"
  op: "run"
  args: ["true@L || (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-fe81e75c144a"
  op: "run"
  args: ["true@L || (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-654937218c58"
  op: "run"
  args: ["(false@L :: Bool@H :: Bool@?) ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-1cc0e06e1624"
  op: "run"
  args: ["(false@L :: Bool@H :: Bool@?) ==> true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-d0b45ec87421"
  op: "run"
  args: ["true@L ==> (false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-73057348f4d1"
  op: "run"
  args: ["true@L ==> (false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-94fc07d6fed3"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e7ff66e35379"
  op: "run"
  args: ["(let x = false@? :: Bool@H :: Bool@? in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-26c8fbdd4879"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-be60a5e94e47"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9512e737c611"
  op: "run"
  args: ["(fun@L (x : Bool@?) => false@?) (false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1fc2b799c445"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@? :: Bool@H :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Rg"]
- id: "run-b69c2b583db7"
  op: "run"
  args: ["(let x = false@H in let x = false@? :: Bool@H :: Bool@? in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-07107d7a573c"
  op: "run"
  args: ["(let x = false@H in let x = false@? :: Bool@H :: Bool@? in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-951f5d4519ae"
  op: "run"
  args: ["(if true@L then false@? :: Bool@H :: Bool@? else false@L :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-f49726e7927d"
  op: "run"
  args: ["(if true@L then false@? :: Bool@H :: Bool@? else false@L :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-56ac25c1be7c"
  op: "run"
  args: ["(if true@L then false@H :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-c510e687bf4f"
  op: "run"
  args: ["(if true@L then false@H :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-bffb1d6bfa1f"
  op: "run"
  args: ["(if false@L then false@L :: Bool@L :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot", "Rgerr"]
- id: "run-2cc733060238"
  op: "run"
  args: ["(if false@L then false@L :: Bool@L :: Bool@? else false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-66382d39feb9"
  op: "run"
  args: ["(false@? :: Bool@H :: Bool@?) && (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-0c5f0234e8d4"
  op: "run"
  args: ["(false@? :: Bool@H :: Bool@?) && (true@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-fbaf5be7fd9b"
  op: "run"
  args: ["(true@L :: Bool@?) && (false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-8fd7eb0929d3"
  op: "run"
  args: ["(true@L :: Bool@?) && (false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-b8078a01b4c1"
  op: "run"
  args: ["(true@H :: Bool@?) ==> (false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-5a5cfe5d51da"
  op: "run"
  args: ["(true@H :: Bool@?) ==> (false@? :: Bool@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-49b4457129bc"
  op: "run"
  args: ["(if false@? :: Bool@H :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot", "Rgerr"]
- id: "run-51f1a890d3e6"
  op: "run"
  args: ["(if false@? :: Bool@H :: Bool@? then fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => z) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-3036008c1191"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@H :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-d58fb7c6f901"
  op: "run"
  args: ["(fun@L (x : Bool@?) => x) true@H :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-99aaa7e1da97"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@H :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-7b331e3a195d"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) true@H :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-305d3c70309e"
  op: "run"
  args: ["(fun@H (y : Bool@?) => true@H) true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-a8311b042874"
  op: "run"
  args: ["(fun@H (y : Bool@?) => true@H) true@L :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-4b805a88de37"
  op: "run"
  args: ["(if true@L then false@? else true@H) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-8373a2cb9b14"
  op: "run"
  args: ["(if true@L then false@? else true@H) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-875cad66d0cc"
  op: "run"
  args: ["(if false@L then true@? else true@H) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-f9045a635b9f"
  op: "run"
  args: ["(if false@L then true@? else true@H) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-6958d4b1809c"
  op: "run"
  args: ["true@L && true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg", "Rgerr"]
- id: "run-89c93bc9adab"
  op: "run"
  args: ["true@L && true@H :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Sasc", "Rop", "Rg"]
- id: "run-48800c4f9ace"
  op: "run"
  args: ["(true@L :: Bool@?) ==> true@H :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-7045db2bc11f"
  op: "run"
  args: ["(true@L :: Bool@?) ==> true@H :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-68d269641483"
  op: "run"
  args: ["(if true@H then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-8364ff959f7c"
  op: "run"
  args: ["(if true@H then fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-eea23aa35320"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@H) => true@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-f2a22f92a008"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@?) => true@? else (fun@? (z : Bool@H) => true@?) :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-05d3e09ca7d4"
  op: "run"
  args: ["(fun@? (z : Bool@H) => true@?) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-c7f524a1bbc1"
  op: "run"
  args: ["((fun@? (z : Bool@H) => true@?) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a39be505c8d3"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => true@?) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@? Bool@?"]
  result: {type: "Bool@H ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-a0f167989717"
  op: "run"
  args: ["(if true@L then (fun@? (z : Bool@?) => true@?) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@L ->@L Bool@L"]
  result: {type: "Bool@L ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-adcbc4ef842b"
  op: "run"
  args: ["(fun@? (z : Bool@H) => true@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-ed68c63b1663"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@L) (fun@? (z : Bool@H) => true@?) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-89eec828cb88"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => true@?) ((fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-eb33c906ccd6"
  op: "run"
  args: ["(if true@L then (fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot", "Rgerr"]
- id: "run-01fb6ecd79df"
  op: "run"
  args: ["(if true@L then (fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-79bf294479ae"
  op: "run"
  args: ["((fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b53c473ab89a"
  op: "run"
  args: ["((fun@H (z : Bool@?) => true@?) :: Bool@? ->@? Bool@?) false@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-bde9702dc1d0"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-8204eb04cd2c"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-bf96afda4be7"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-d847149d66a1"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@?) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fbc2cb96f230"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9350d8dd63e0"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => z in let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? in x) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d37eca2358cc"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-aa24b1fc7cc9"
  op: "run"
  args: ["((fun@? (z : Bool@?) => z) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-c9e09b463b51"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@H (z : Bool@?) => z) false@? :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-471df3d846ea"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@H (z : Bool@?) => z) false@? :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-e4334b908ff9"
  op: "run"
  args: ["(let x = fun@H (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-4e753581d3b6"
  op: "run"
  args: ["(let x = fun@H (z : Bool@?) => z in fun@L (y : Bool@?) => x) false@L :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Slet", "Sb", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-8f7460bc8a25"
  op: "run"
  args: ["(if true@L then fun@H (z : Bool@?) => true@? else fun@H (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-8113b68e65af"
  op: "run"
  args: ["(if true@L then fun@H (z : Bool@?) => true@? else fun@H (z : Bool@?) => z) :: Bool@? ->@? Bool@? :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sif", "Sasc", "Rif-true", "Rprot", "Rg"]
- id: "run-53e289094e0c"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9ce411554a5e"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-d96317a851e9"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@?) false@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-9928989f7139"
  op: "run"
  args: ["(let x : Bool@? ->@? Bool@? = (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0ee7c337357c"
  op: "run"
  args: ["((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@?) true@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-72631789b6b9"
  op: "run"
  args: ["(fun@L (x : Bool@? ->@? Bool@?) => x) ((fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-dd0b24cfb448"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@H) (true@L :: Bool@H :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5c42a81a8f76"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@H) (true@L :: Bool@H :: Bool@?) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-33f6013e5825"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@H) true@L :: Bool@? ->@? Bool@? :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg", "Rgerr"]
- id: "run-b0294512256e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => true@H) true@L :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-f1a47d1d4dff"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@H) (false@H :: Bool@?) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e031579b7c42"
  op: "run"
  args: ["(fun@? (z : Bool@?) => true@H) (false@H :: Bool@?) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a34335f1b39f"
  op: "run"
  args: ["(fun@L (y : Bool@?) => (fun@? (z : Bool@? ->@L Bool@?) => true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: Bool@? ->@? (Bool@? ->@? Bool@?) ->@? Bool@? :: Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L"]
  result: {type: "Bool@H ->@L (Bool@L ->@H Bool@H) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-d41b8da672ac"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@? ->@? Bool@L) => false@? else (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@L Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@H) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@H) ->@? Bool@?", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Sif", "Rif-true", "Rprot", "Rg", "Rgerr"]
- id: "run-9f57737b1356"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@? ->@? Bool@L) => false@? else (fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@L Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@L) ->@L Bool@L"]
  result: {type: "(Bool@L ->@H Bool@L) ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Sasc", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-b3d4adca2170"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@H Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@? ->@? Bool@?) ->@L Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@L Bool@?", outcome: "error"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-bf36593301b9"
  op: "run"
  args: ["(let x = (fun@L (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@H Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@? in let y = fun@L (x : Bool@?) => x in x) :: (Bool@L ->@H Bool@H) ->@H Bool@L"]
  result: {type: "(Bool@L ->@H Bool@H) ->@H Bool@L", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3bbfaf085f82"
  op: "run"
  args: ["((fun@? (z : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@L (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-a0e96e88a402"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@? Bool@?) ->@? Bool@H :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-f4b43647049c"
  op: "run"
  args: ["((fun@L (x : (Bool@? ->@? Bool@?) ->@? Bool@?) => x) :: ((Bool@? ->@? Bool@?) ->@? Bool@?) ->@? (Bool@? ->@? Bool@?) ->@? Bool@?) ((fun@? (z : Bool@? ->@? Bool@?) => false@L) :: (Bool@? ->@? Bool@?) ->@? Bool@H :: (Bool@? ->@? Bool@?) ->@? Bool@?) :: (Bool@L ->@H Bool@H) ->@L Bool@H"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-e9697d6a783a"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => true@H else fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@? ->@? Bool@?) ->@? Bool@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Sif", "Sasc", "Rif-false", "Rprot", "Rg", "Rgerr"]
- id: "run-020935b242ef"
  op: "run"
  args: ["(if false@L then fun@? (z : Bool@? ->@? Bool@?) => true@H else fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@? :: (Bool@L ->@H Bool@H) ->@L Bool@H"]
  result: {type: "(Bool@L ->@H Bool@H) ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Sif", "Sasc", "Rif-false", "Rprot", "Rg"]
- id: "run-94d5149c88f2"
  op: "run"
  args: ["(fun@? (z : Bool@H) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rg"]
- id: "run-0154f3bf61bc"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@H) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ba111a2fcc3a"
  op: "run"
  args: ["((fun@? (z : Bool@H) => fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@? ->@? Bool@?) false@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-3e63dca1f120"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? ->@? Bool@? in (fun@L (x : Bool@? ->@? Bool@? ->@? Bool@?) => x) (fun@? (z : Bool@?) => fun@? (z : Bool@?) => z)) :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-bbc352fda5fe"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? ->@? Bool@?) (true@L :: Bool@H :: Bool@?) :: Bool@? ->@? Bool@L"]
  result: {type: "Bool@? ->@? Bool@L", outcome: "error"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-30ee2cb9abdb"
  op: "run"
  args: ["((fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? ->@? Bool@?) (true@L :: Bool@H :: Bool@?) :: Bool@H ->@L Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8726185a95d8"
  op: "run"
  args: ["(if false@L then false@? else ((fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@?) false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rg", "Rapp", "Rprot"]
- id: "run-60956be65491"
  op: "run"
  args: ["(let x = (fun@? (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@? in let x = let x = fun@? (z : Bool@?) => true@? in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in x in x) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ee10dd1e6907"
  op: "run"
  args: ["(if false@L then if false@L && (false@L :: Bool@L :: Bool@?) then (fun@? (z : Bool@?) => false@?) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => z else (fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sx", "Sif", "Rif-false", "Rg", "Rprot"]
- id: "run-9b0af21a0644"
  op: "run"
  args: ["(let x : Bool@? = (fun@L (x : Bool@?) => false@L :: Bool@?) (if false@? :: Bool@H :: Bool@? then true@L :: Bool@H :: Bool@? else false@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Sx", "Slet", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-fdec49bc9580"
  op: "run"
  args: ["(if let x = true@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L then false@? else false@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Rg", "Rapp", "Rprot", "Rif-true", "Rgerr"]
- id: "run-77fb535aafec"
  op: "run"
  args: ["(if let x = true@L :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@? in f true@L then false@? else false@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Sif", "Rg", "Rapp", "Rprot", "Rif-true"]
- id: "run-2f24021e8fea"
  op: "run"
  args: ["(if false@? then let x = if true@? then false@? else true@L :: Bool@? in x else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Slet", "Rif-false", "Rprot", "Rg"]
- id: "run-2efee556825f"
  op: "run"
  args: ["true@L && ((true@? :: Bool@H :: Bool@?) ==> (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop", "Rgerr"]
- id: "run-2b6ff4832f7a"
  op: "run"
  args: ["true@L && ((true@? :: Bool@H :: Bool@?) ==> (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-6cd021948d4d"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) (false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-b4ad65492cf6"
  op: "run"
  args: ["((fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-5aaedc75d028"
  op: "run"
  args: ["(if if (false@H :: Bool@?) ==> (true@? :: Bool@H :: Bool@?) then false@H :: Bool@? else true@? then (fun@? (z : Bool@?) => false@H) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@L) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Sfun", "Rg", "Rop", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-2bb2b8b772e7"
  op: "run"
  args: ["(if if (false@H :: Bool@?) ==> (true@? :: Bool@H :: Bool@?) then false@H :: Bool@? else true@? then (fun@? (z : Bool@?) => false@H) :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => false@L) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Sfun", "Rg", "Rop", "Rif-true", "Rprot", "Rif-false"]
- id: "run-d8cef6e6a8de"
  op: "run"
  args: ["(if false@L then true@L :: Bool@H :: Bool@? else (true@L :: Bool@?) || (false@L :: Bool@L :: Bool@?) ==> (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-false", "Rg", "Rop", "Rprot"]
- id: "run-2a3513c626da"
  op: "run"
  args: ["(fun@H (y : Bool@?) => let x = false@H :: Bool@? in let x = true@H ==> true@L in x) true@L :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Sfun", "Sapp", "Rapp", "Rg", "Rop", "Rprot", "Rgerr"]
- id: "run-aaba964e2d64"
  op: "run"
  args: ["(fun@H (y : Bool@?) => let x = false@H :: Bool@? in let x = true@H ==> true@L in x) true@L :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Sfun", "Sapp", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-364b50b9f8ff"
  op: "run"
  args: ["(if true@L then if true@L then (fun@L (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@? else (fun@L (y : Bool@?) => (fun@L (z : Bool@?) => z) :: Bool@? ->@L Bool@? :: Bool@? ->@? Bool@?) true@? else fun@? (z : Bool@?) => true@?) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-true", "Rg", "Rprot"]
- id: "run-710329ca0961"
  op: "run"
  args: ["true@L ==> (if false@L then true@? else true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sif", "Sop", "Sasc", "Rif-false", "Rprot", "Rg", "Rop"]
- id: "run-f52e7a2cf332"
  op: "run"
  args: ["(let x = ((fun@? (z : Bool@?) => false@H) :: Bool@? ->@? Bool@?) (false@? :: Bool@L :: Bool@?) && (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rop", "Rgerr"]
- id: "run-f65cd5941012"
  op: "run"
  args: ["(let x = ((fun@? (z : Bool@?) => false@H) :: Bool@? ->@? Bool@?) (false@? :: Bool@L :: Bool@?) && (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-875389a535ed"
  op: "run"
  args: ["(if true@L then let x = fun@? (z : Bool@H) => true@? in let y = fun@L (x : Bool@?) => x in x else fun@? (z : Bool@?) => z) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sif", "Sasc", "Rif-true", "Rapp", "Rg", "Rprot"]
- id: "run-1be554246453"
  op: "run"
  args: ["(if true@L then fun@? (z : Bool@?) => false@? else (fun@L (f : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@?) => f ((fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@?)) (fun@L (x : Bool@? ->@? Bool@?) => x)) :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Sif", "Rif-true", "Rprot", "Rg"]
- id: "run-b684c00fd8c2"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if if false@H then true@L else false@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@? ->@? Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@? Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sif", "Sfun", "Sasc", "Rgerr"]
- id: "run-f99c489fa59f"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if if false@H then true@L else false@L then (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@?) :: Bool@? ->@? Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sif", "Sfun", "Sasc", "Rg"]
- id: "run-f46dbc19f563"
  op: "run"
  args: ["(let x = (fun@L (y : Bool@?) => let x = false@H in (fun@L (x : Bool@?) => x) true@?) true@L in (fun@L (x : Bool@?) => x) true@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-c9278fac436c"
  op: "run"
  args: ["(if true@L then if ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) false@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rif-false", "Rgerr"]
- id: "run-4b6d76d44bd4"
  op: "run"
  args: ["(if true@L then if ((fun@? (z : Bool@?) => false@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@?) false@? then (fun@? (z : Bool@?) => z) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? else fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => false@?) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Rif-true", "Rg", "Rapp", "Rprot", "Rif-false"]
- id: "run-173069db02d1"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in x) :: Bool@? ->@L Bool@?"]
  result: {type: "Bool@? ->@L Bool@?", outcome: "error"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-5771c593dbfd"
  op: "run"
  args: ["(let x = fun@? (z : Bool@?) => false@? in let x = (let x = (fun@? (z : Bool@?) => true@?) :: Bool@? ->@H Bool@? :: Bool@? ->@? Bool@? in fun@L (y : Bool@?) => x) false@L in x) :: Bool@H ->@H Bool@L"]
  result: {type: "Bool@H ->@H Bool@L", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-304b291f0f9e"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@? else false@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sif", "Rgerr"]
- id: "run-cc99374d965a"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then (fun@? (z : Bool@H) => true@?) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? else fun@H (z : Bool@?) => true@?"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sfun", "Sif", "Rgerr"]
- id: "run-56f48f55df55"
  op: "run"
  args: ["let x : Bool@? ->@? Bool@? = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@? in x"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Rgerr"]
- id: "run-5f326b40d655"
  op: "run"
  args: ["(fun@L (y : Bool@?) => if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) (false@? :: Bool@H :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rapp", "Rgerr"]
- id: "run-082bd4b8e530"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@? in let f = fun@L (y : Bool@?) => x in let x = fun@? (z : Bool@?) => false@? in f true@L"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rgerr"]
- id: "run-1cb98f440eb1"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@? (z : Bool@?) => z else fun@? (z : Bool@?) => true@?) false@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["evaluation", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rgerr"]
- id: "run-1c347d38014c"
  op: "run"
  args: ["true@? :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["evaluation", "Sb", "Sasc"]
- id: "run-3969569c6bad"
  op: "run"
  args: ["(fun@? (z : Bool@?) => false@?) :: Bool@? ->@? Bool@?"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sb", "Sfun", "Sasc"]
- id: "run-e4f706ada634"
  op: "run"
  args: ["(fun@? (z : Bool@? ->@? Bool@?) => z true@?) :: (Bool@? ->@? Bool@?) ->@? Bool@?"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["evaluation", "Sx", "Sb", "Sapp", "Sfun", "Sasc"]
- id: "run-4f04990826de"
  op: "run"
  args: ["((fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@?) (fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-42c06009a820"
  op: "run"
  args: ["(fun@L (y : Bool@?) => fun@? (z : Bool@?) => z) (true@L :: Bool@?)"]
  result: {type: "Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-af208875bc87"
  op: "run"
  args: ["(fun@H (y : Bool@?) => fun@? (z : Bool@?) => z) true@L"]
  result: {type: "Bool@? ->@H Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot"]
- id: "run-8a9cc1568218"
  op: "run"
  args: ["if false@L then false@? :: Bool@H :: Bool@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-474202bd215e"
  op: "run"
  args: ["(true@L :: Bool@?) ==> (fun@? (z : Bool@?) => z)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-5d4c3663d36e"
  op: "run"
  args: ["(fun@L (y : Bool@?) => false@?) true@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rprot"]
- id: "run-8e8a96089dc9"
  op: "run"
  args: ["(let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in fun@L (y : Bool@?) => x) false@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Slet", "Rapp", "Rprot", "Rg"]
- id: "run-c16eb38e52c1"
  op: "run"
  args: ["let x = fun@? (z : Bool@? ->@? Bool@?) => z false@? in let f = fun@L (y : Bool@?) => x in let x = (fun@? (z : Bool@?) => true@L) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in f true@L"]
  result: {type: "(Bool@? ->@? Bool@?) ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sb", "Sapp", "Sfun", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0a3cb10ce02d"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@? ->@? Bool@?) => z false@? else fun@? (z : Bool@?) => z"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-24c93bc0167c"
  op: "run"
  args: ["fun@L (y : Bool@?) => fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@?"]
  result: {type: "Bool@? ->@L Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-900439a84a67"
  op: "run"
  args: ["let x = (fun@H (z : Bool@?) => z) :: Bool@? ->@? Bool@? in let x = fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? in x"]
  result: {type: "Bool@? ->@? Bool@? ->@? Bool@?", outcome: "function"}
  tags: ["misfit", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ff85a4ac9fb7"
  op: "run"
  args: ["if true@L then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-b5641c63223a"
  op: "run"
  args: ["if true@? then fun@? (z : Bool@?) => fun@? (z : Bool@?) => true@? else fun@? (z : Bool@?) => true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-f6e0e193a1d5"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@?) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-24839aa10f6b"
  op: "run"
  args: ["(fun@L (y : Bool@?) => x) true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-63e980f8b630"
  op: "run"
  args: ["if false@? :: Bool@H :: Bool@? then false@? else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-59e40e7e2cac"
  op: "run"
  args: ["let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4d58d9f111a9"
  op: "run"
  args: ["(fun@L (x : Bool@?) => true@L) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a5364a0cca51"
  op: "run"
  args: ["(fun@L (y : Bool@?) => y) (false@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-7460df4b630e"
  op: "run"
  args: ["if true@L then y else false@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f90f0fe7bf2d"
  op: "run"
  args: ["if false@? then y else true@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e2daa4e431a5"
  op: "run"
  args: ["(true@H :: Bool@?) ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-99ea41f6f666"
  op: "run"
  args: ["if y then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-15cd9a592071"
  op: "run"
  args: ["true@H || false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-81b475e35b2a"
  op: "run"
  args: ["false@L || false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-b4faac58173d"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => let y : Bool@L ->@H Bool@H = x in y"]
  result: "(Bool@H ->@L Bool@L) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-5140ef947853"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@? ->@L Bool@H) => y x"]
  result: "Bool@H ->@L (Bool@? ->@L Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d2afeb301a85"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@H) => fun@L (y : Bool@H ->@? Bool@H) => if true@? then x else y"]
  result: "(Bool@H ->@L Bool@H) ->@L (Bool@H ->@? Bool@H) ->@L Bool@H ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a1c18b8c2148"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@? ->@H Bool@L) => fun@L (y : (Bool@L ->@? Bool@L ->@H Bool@?) ->@L Bool@?) => y x"]
  result: "(Bool@? ->@H Bool@? ->@H Bool@L) ->@L ((Bool@L ->@? Bool@L ->@H Bool@?) ->@L Bool@?) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d1954e4f6f76"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@H) => (fun@H (y : Bool@L) => x) true@L"]
  result: "(Bool@H ->@? Bool@H) ->@L Bool@H ->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-d11d0b063ce2"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@L ->@? Bool@L) => y x"]
  result: "Bool@L ->@L (Bool@L ->@? Bool@L) ->@L Bool@?"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-bceef6dfe786"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L) => fun@L (y : Bool@? ->@H Bool@L) => if true@H then x else y"]
  result: "(Bool@? ->@H Bool@L) ->@L (Bool@? ->@H Bool@L) ->@L Bool@? ->@H Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7660c415b61b"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@H ->@L Bool@?) => fun@L (y : Bool@L ->@H Bool@H ->@? Bool@L) => if true@? then x else y"]
  result: "(Bool@H ->@H Bool@H ->@L Bool@?) ->@L (Bool@L ->@H Bool@H ->@? Bool@L) ->@L Bool@L ->@H Bool@H ->@? Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-384a5f054c8e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => let y : Bool@H ->@? Bool@? = x in y"]
  result: "(Bool@H ->@L Bool@L) ->@L Bool@H ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3bc4957b49c1"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => x :: Bool@?"]
  result: "Bool@L ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-5dde4ffb25a7"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L ->@L Bool@L) => let y : Bool@L ->@? Bool@? = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-87923592d4b2"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@? ->@L Bool@H) => fun@L (y : Bool@L ->@L Bool@H ->@? Bool@H) => if true@? then x else y"]
  result: "(Bool@? ->@? Bool@? ->@L Bool@H) ->@L (Bool@L ->@L Bool@H ->@? Bool@H) ->@L Bool@L ->@? Bool@? ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-24f9eda6d464"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@L) ->@H Bool@H) => fun@L (y : Bool@L ->@H Bool@H) => if true@? then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-ee8ded67ac95"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@H ->@? Bool@H) => y x"]
  result: "Bool@? ->@L (Bool@H ->@? Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-494c2f9f31af"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => fun@L (y : Bool@H ->@H Bool@?) => if true@H then x else y"]
  result: "(Bool@H ->@L Bool@L) ->@L (Bool@H ->@H Bool@?) ->@L Bool@H ->@H Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ebf7cc020745"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@? ->@? Bool@H) => fun@L (y : Bool@? ->@H Bool@L ->@? Bool@H) => if true@H then x else y"]
  result: "(Bool@H ->@H Bool@? ->@? Bool@H) ->@L (Bool@? ->@H Bool@L ->@? Bool@H) ->@L Bool@? ->@H Bool@L ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6cd159f1e875"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@?) => let y : Bool@H ->@H Bool@? = x in y"]
  result: "(Bool@? ->@H Bool@?) ->@L Bool@H ->@H Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3c0bfc93cded"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => let y : Bool@H = x in y"]
  result: "Bool@? ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-e267f80accc3"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@H) => x :: Bool@H ->@L Bool@?"]
  result: "(Bool@? ->@L Bool@H) ->@L Bool@H ->@L Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-48fd60aa1ec7"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@H ->@H Bool@L) => (fun@L (y : Bool@H) => x) true@H"]
  result: "(Bool@L ->@L Bool@H ->@H Bool@L) ->@L Bool@L ->@L Bool@H ->@H Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-543a18fdf416"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@H) => let y : Bool@L ->@H Bool@H = x in y"]
  result: "(Bool@L ->@L Bool@H) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f45d112e8c98"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@?) => if true@? then x else y"]
  result: "Bool@L ->@L Bool@? ->@L Bool@?"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-96f055097f8a"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@L) => let y : Bool@H ->@L Bool@? = x in y"]
  result: "(Bool@? ->@L Bool@L) ->@L Bool@H ->@L Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-654b01fc4868"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@H ->@H Bool@L) => let y : Bool@L ->@H Bool@H ->@? Bool@? = x in y"]
  result: "(Bool@? ->@? Bool@H ->@H Bool@L) ->@L Bool@L ->@H Bool@H ->@? Bool@?"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-bc30529552fa"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@L) => x :: Bool@L ->@H Bool@?"]
  result: "(Bool@? ->@H Bool@L) ->@L Bool@L ->@H Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2397ddf0ffa2"
  op: "typecheck"
  args: ["fun@L (x : Bool@?) => fun@L (y : Bool@H) => if true@L then x else y"]
  result: "Bool@? ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bc72943b2da4"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@? Bool@L) => (fun@? (y : Bool@H) => x) true@H"]
  result: "(Bool@? ->@? Bool@L) ->@L Bool@? ->@? Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ef06ea1e5af0"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@H Bool@H) ->@H Bool@L) => let y : (Bool@H ->@H Bool@L) ->@H Bool@L = x in y"]
  result: "((Bool@H ->@H Bool@H) ->@H Bool@L) ->@L (Bool@H ->@H Bool@L) ->@H Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-658b7b8afb86"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@?) => (fun@L (y : Bool@?) => x) true@?"]
  result: "(Bool@L ->@H Bool@?) ->@L Bool@L ->@H Bool@?"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-91fc5110572f"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@L) => let y : Bool@? ->@? Bool@L = x in y"]
  result: "(Bool@? ->@L Bool@L) ->@L Bool@? ->@? Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c1435c508f41"
  op: "typecheck"
  args: ["fun@L (x : (Bool@? ->@L Bool@H) ->@? Bool@H) => (fun@? (y : Bool@H) => x) true@H"]
  result: "((Bool@? ->@L Bool@H) ->@? Bool@H) ->@L (Bool@? ->@L Bool@H) ->@? Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-0cc84a3c6e7d"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@H Bool@H) => x :: Bool@L ->@H Bool@?"]
  result: "(Bool@? ->@H Bool@H) ->@L Bool@L ->@H Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c33423f2ff44"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@? ->@H Bool@H) => y x"]
  result: "Bool@L ->@L (Bool@? ->@H Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-5674b15630f4"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@L) => (fun@H (y : Bool@L) => x) true@L"]
  result: "(Bool@H ->@L Bool@L) ->@L Bool@H ->@H Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-947b12076d8b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@? Bool@L) ->@? Bool@H) => fun@L (y : (Bool@? ->@? Bool@L) ->@L Bool@H) => if true@L then x else y"]
  result: "((Bool@L ->@? Bool@L) ->@? Bool@H) ->@L ((Bool@? ->@? Bool@L) ->@L Bool@H) ->@L (Bool@? ->@? Bool@L) ->@? Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-be5e32add197"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@? Bool@L) => let y : Bool@H ->@H Bool@H = x in y"]
  result: "(Bool@H ->@? Bool@L) ->@L Bool@H ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a544fa30f44a"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@H) => if true@L then x else y"]
  result: "Bool@H ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-01499d597a76"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@H) => fun@L (y : Bool@? ->@L Bool@? ->@? Bool@?) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-d1cdd03b04b7"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@H Bool@L) ->@H Bool@?) => x :: (Bool@? ->@H Bool@L) ->@? Bool@?"]
  result: "((Bool@H ->@H Bool@L) ->@H Bool@?) ->@L (Bool@? ->@H Bool@L) ->@? Bool@?"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "run-3b3cf9f5f2e4"
  op: "run"
  args: ["(fun@? (y : Bool@H) => y) true@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-4a018709b2d6"
  op: "run"
  args: ["(fun@L (y : Bool@L) => fun@L (x : Bool@H) => y) false@L false@H"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-017694496e34"
  op: "run"
  args: ["(let f : Bool@? = false@H in fun@? (y : Bool@H) => fun@H (x : Bool@H) => fun@H (f : Bool@H) => y) (true@H :: Bool@?)"]
  result: {type: "Bool@H ->@H Bool@H ->@H Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rprot", "Rg"]
- id: "run-c857d027cbe6"
  op: "run"
  args: ["(if false@? :: Bool@L then false@? else false@?) :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-false", "Rprot"]
- id: "run-bf9917ace2f8"
  op: "run"
  args: ["(fun@L (y : Bool@L ->@L Bool@H) => let f : Bool@L = false@L in (fun@H (f : Bool@H) => f) f) (fun@L (f : Bool@?) => f)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c521dc44822a"
  op: "run"
  args: ["((if true@L then fun@? (x : (Bool@? ->@H Bool@L) ->@? Bool@H) => false@L else fun@H (x : (Bool@? ->@? Bool@?) ->@H Bool@H) => false@?) :: ((Bool@H ->@? Bool@L) ->@? Bool@H) ->@? Bool@L) (fun@L (y : Bool@H ->@? Bool@?) => false@H)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rprot", "Rg", "Rapp"]
- id: "run-d88ce30a86cd"
  op: "run"
  args: ["(if false@H :: Bool@? then fun@? (y : Bool@H) => fun@L (x : Bool@L ->@H Bool@H) => fun@? (f : Bool@H) => f else fun@L (y : Bool@H) => fun@L (y : Bool@L ->@H Bool@H) => fun@L (f : Bool@H) => f) ((fun@H (y : Bool@L) => true@L) false@L)"]
  result: {type: "(Bool@L ->@H Bool@H) ->@? Bool@H ->@? Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-0f64f7fc0bf1"
  op: "run"
  args: ["let y = false@? :: Bool@? :: Bool@L in (fun@L (f : Bool@L) => (fun@H (x : Bool@?) => f) f) (y :: Bool@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-55ab65f1fc17"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@? then true@H :: Bool@? :: Bool@L else false@? :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rg", "Rif-true", "Rgerr"]
- id: "run-28102f6e8d62"
  op: "run"
  args: ["((fun@? (x : Bool@?) => (fun@? (f : Bool@H) => false@?) :: Bool@? ->@? Bool@?) true@H :: Bool@? ->@? Bool@? :: Bool@? ->@L Bool@H) (true@? :: Bool@?) && (true@? :: Bool@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-df939f3b612e"
  op: "run"
  args: ["if (if false@L then true@L else true@L) :: Bool@L then ((fun@L (y : Bool@H) => fun@L (x : Bool@H) => x) :: Bool@H ->@L Bool@L ->@L Bool@H) true@L else fun@L (y : Bool@H) => y"]
  result: {type: "Bool@L ->@L Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sx", "Sfun", "Sapp", "Rif-false", "Rprot", "Rg", "Rif-true", "Rapp"]
- id: "run-92e52c301235"
  op: "run"
  args: ["((fun@L (f : Bool@H) => (fun@? (x : Bool@H) => false@?) :: Bool@H ->@L Bool@?) :: Bool@H ->@H Bool@? ->@? Bool@?) (((fun@? (y : Bool@H) => false@H) :: Bool@H ->@? Bool@?) true@?) (((fun@? (y : Bool@H) => y) :: Bool@H ->@H Bool@?) (false@L :: Bool@L))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rg", "Rapp", "Rprot"]
- id: "run-2be831cfe7c0"
  op: "run"
  args: ["((fun@L (y : Bool@H) => y) :: Bool@? ->@L Bool@H) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d4119e4bc5e7"
  op: "run"
  args: ["let y : Bool@H = false@H in false@? :: Bool@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-6b8db828545a"
  op: "run"
  args: ["((fun@L (f : Bool@H) => true@L) :: Bool@H ->@L Bool@L) (false@? :: Bool@H) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-2aa374118459"
  op: "run"
  args: ["(let f : Bool@L = true@L in if true@L then fun@L (x : (Bool@L ->@L Bool@L) ->@H Bool@L ->@H Bool@H) => fun@L (f : Bool@H) => false@H else fun@L (x : (Bool@L ->@L Bool@L) ->@H Bool@H ->@H Bool@?) => fun@H (y : Bool@H) => f) (fun@H (y : Bool@L ->@L Bool@L) => fun@L (y : Bool@H) => true@L)"]
  result: {type: "Bool@H ->@H Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Slet", "Sapp", "Rapp", "Rif-true", "Rprot", "Rg"]
- id: "run-7a4bdc4c718e"
  op: "run"
  args: ["(let y = let x : Bool@? = true@L in x in (fun@? (f : Bool@H) => fun@L (x : Bool@H) => f) y) :: Bool@L ->@L Bool@H"]
  result: {type: "Bool@L ->@L Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Slet", "Sfun", "Sapp", "Sasc", "Rapp", "Rg", "Rprot"]
- id: "run-05b656f2c67b"
  op: "run"
  args: ["(let f : Bool@L = false@L in f :: Bool@? :: Bool@L) || (if false@L then false@L else true@L)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sif", "Sop", "Rapp", "Rg", "Rprot", "Rif-false", "Rop"]
- id: "run-d03b4067be82"
  op: "run"
  args: ["let x = false@? && true@H in (fun@L (f : Bool@L) => (fun@? (x : Bool@?) => fun@L (y : Bool@H) => x) :: Bool@? ->@L Bool@H ->@? Bool@L) true@L :: Bool@H ->@L Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sop", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rop", "Rg", "Rapp", "Rprot"]
- id: "run-e6f29aeebee3"
  op: "run"
  args: ["(if false@L :: Bool@? then (fun@L (y : Bool@? ->@H Bool@H) => true@?) :: (Bool@H ->@H Bool@H) ->@? Bool@L else fun@? (x : Bool@H ->@H Bool@H) => true@L) ((fun@? (f : Bool@?) => true@H) :: Bool@H ->@? Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sif", "Sapp", "Rg", "Rif-false", "Rprot", "Rapp"]
- id: "run-8b3ce39b470f"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@L in (if true@? then fun@? (f : Bool@H) => fun@H (x : (Bool@? ->@? Bool@?) ->@? Bool@? ->@? Bool@L) => f else fun@L (y : Bool@?) => fun@L (y : (Bool@H ->@L Bool@H) ->@H Bool@L ->@H Bool@H) => false@H) false@L (fun@H (y : Bool@H ->@L Bool@H) => f)) :: Bool@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-c566244ad47b"
  op: "run"
  args: ["let y = true@? in (if ((fun@L (y : Bool@H) => y) :: Bool@? ->@L Bool@?) y then (fun@H (x : Bool@L) => y) y else y) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rprot", "Rif-true"]
- id: "run-c16c32d791c4"
  op: "run"
  args: ["(if false@L then fun@L (x : Bool@?) => fun@L (x : Bool@L ->@L Bool@L) => false@L else fun@L (x : Bool@L) => fun@? (y : Bool@L ->@H Bool@?) => x) (let f = true@L in false@L) ((fun@? (f : Bool@H) => fun@L (f : Bool@H) => fun@L (f : Bool@H) => false@L) false@H false@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sif", "Slet", "Sapp", "Rif-false", "Rprot", "Rg", "Rapp"]
- id: "run-0b5fa7a1ebf3"
  op: "run"
  args: ["((if true@? then fun@? (x : Bool@?) => x else fun@H (f : Bool@H) => f) :: Bool@L ->@? Bool@?) true@? || ((if false@? then true@? else false@? :: Bool@H) :: Bool@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Sop", "Rif-true", "Rprot", "Rg", "Rapp", "Rif-false", "Rop"]
- id: "run-b9ea20f300ec"
  op: "run"
  args: ["fun@? (f : Bool@L ->@? Bool@H) => (fun@L (y : Bool@H) => true@?) false@?"]
  result: {type: "(Bool@L ->@? Bool@H) ->@? Bool@?", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sapp"]
- id: "run-4b9259eaf1e2"
  op: "run"
  args: ["(fun@H (y : Bool@L) => y :: Bool@?) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9156a40ef0be"
  op: "run"
  args: ["let y = false@L :: Bool@H in y :: Bool@H :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e29d7514e461"
  op: "run"
  args: ["(let y : Bool@? = false@H in fun@L (f : Bool@L) => y) (if true@L then false@? else true@L)"]
  result: {type: "Bool@?", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sif", "Sapp", "Rapp", "Rprot", "Rg", "Rif-true"]
- id: "run-d7fdd6418fd9"
  op: "run"
  args: ["(fun@L (y : Bool@H) => y ==> y :: Bool@?) (false@? :: Bool@?)"]
  result: {type: "Bool@?", outcome: "true"}
  tags: ["random", "Sx", "Sop", "Sasc", "Sfun", "Sb", "Sapp", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-812866a99cfc"
  op: "run"
  args: ["let x : Bool@L = if true@L then false@? else false@L in if x then x else x"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sx", "Slet", "Rif-true", "Rprot", "Rg", "Rapp", "Rif-false"]
- id: "typecheck-fd4d1d8ead9c"
  op: "typecheck"
  args: ["true@? || (false@H :: Bool@L) :: Bool@?"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-948f89a79484"
  op: "typecheck"
  args: ["(if true@L then fun@L (f : Bool@H) => true@H else fun@? (f : Bool@H) => false@L) :: Bool@H ->@L Bool@L :: Bool@H ->@L Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-79f19fc3d78b"
  op: "typecheck"
  args: ["if false@H :: Bool@H then fun@L (f : Bool@?) => f else true@L :: Bool@L"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-da6ed208b2ff"
  op: "typecheck"
  args: ["(true@H :: Bool@L :: Bool@L) || (true@H ==> true@H)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-44f9a820be19"
  op: "typecheck"
  args: ["let f : Bool@? ->@L Bool@H ->@L Bool@? = (fun@L (f : Bool@?) => fun@H (f : Bool@?) => f) :: Bool@H ->@L Bool@H ->@? Bool@H in let f = true@? in (fun@H (f : Bool@H) => true@L) (fun@L (f : Bool@H) => false@L)"]
  result: null
  tags: ["near-miss", "Sapp-shape"]
- id: "typecheck-7e875815e89b"
  op: "typecheck"
  args: ["false@? (true@H :: Bool@H)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-163685d05bd6"
  op: "typecheck"
  args: ["true@H :: Bool@L :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-08884e0c1e3f"
  op: "typecheck"
  args: ["(fun@L (f : Bool@H) => true@H) :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-5d0031b3564d"
  op: "typecheck"
  args: ["let x = false@? :: Bool@L ->@H Bool@? in (fun@L (y : Bool@L) => x) :: Bool@L ->@? Bool@H"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-a1896468a6c9"
  op: "typecheck"
  args: ["((fun@? (y : Bool@L) => fun@L (y : Bool@?) => fun@L (f : Bool@?) => f) :: Bool@? ->@L Bool@H ->@? Bool@H ->@H Bool@? ->@? Bool@?) true@L false@H"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "run-adfa5f511268"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@L :: Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1ffd54043518"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@H :: Bool@?) in k (true@L :: Bool@?) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d637c56fa142"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in k (true@H :: Bool@?) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e459d8b16a49"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@L :: Bool@?) (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f61f08ed0d25"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@H :: Bool@?) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5745c62c9552"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@L :: Bool@?) (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-bb87080eaa2c"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (true@H :: Bool@?) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-492e946d2c0e"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in k (false@H :: Bool@?) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-422796a4c434"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b8b8f90ba7a7"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (true@L :: Bool@?) in a (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7e3bdd6e1b27"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (false@H :: Bool@?) in a (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d9d51b7f7286"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in let b = k (true@L :: Bool@?) in a (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-03550696711f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f73f1e1f000f"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d09b621b27ec"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (true@H :: Bool@?) in a (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3cc47712b203"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-32dcdd406619"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-ce5bd1b771f6"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b5df173c83f4"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c82f45365598"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-4bf52853094b"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-b887fac70fbd"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (false@L :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-567899a7f755"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (false@L :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@H :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-c65bda4d6601"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-f070d98264e4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-bb302990b0b3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3105edd386a3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-4e3aa963843d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-97406b06ee50"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in let b = f (true@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fe17dc9cf87e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@H :: Bool@?) in let b = f (false@L :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b995138a3d94"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@L :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c5d9e4587178"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (true@H :: Bool@?) in let b = f (false@H :: Bool@?) in a) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8a28c0b84b7d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-e35cf82a0d87"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (true@L :: Bool@?) in f (f (false@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-a4f2b650fa82"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-95c19266fabe"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@H :: Bool@?) in f (f (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-27db1eebd48a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c8c91f2034f6"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (false@H :: Bool@?) in f (true@L :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-0dc8447192ac"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (false@L :: Bool@?) in f (true@H :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-267e2725e63d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3585401fd29b"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x :: Bool@L in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-ddb344230e5d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ebcf626d8de1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-931462ba0be4"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a2ab4f41062f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-c2bbc7938097"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-5e6c8cce5b74"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-22dd0e2b4a74"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-ce6d7db19294"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-12553c86f772"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-0a82efd77a93"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-ddefe576bc02"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-d658e086dd5c"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (true@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-333a08486510"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-b6cd42950605"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@L :: Bool@? in let a = f (true@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-0c0107140130"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@H :: Bool@? in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-78d0f7742155"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@? in let a = f (false@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-b7b9e1ca378e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@H :: Bool@? in let a = f (false@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-f917f7acfa09"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@H :: Bool@? in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-61a5faab1cc8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else false@H :: Bool@? in let a = f (false@H :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-38225baaa36d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-240eada22f5a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-4c3a674dfc92"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@L :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-913b7e640abb"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (true@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-9c461e18d5cf"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-572aea109697"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y = x :: Bool@L in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-de7e5de21acb"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0abdaa670af7"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = x :: Bool@H in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0b82e5d620a0"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if false@L :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-d830ef769c58"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = if true@L :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-a7ca14a11d4d"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = if true@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-8a07edcd57f6"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if false@H :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-9fa35b310dae"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-31da8c2e1e62"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-7ba7b966de9f"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x && (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-1c86c54598b8"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e20f886a336c"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-40583e02f978"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (true@L :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e46c6e7462de"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d1c5a53a684d"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (false@H :: Bool@?) || x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-d459e3d41021"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-64439afc30c1"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5882105b4e04"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-327e5f3d61d1"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-580ba83394df"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@?) => x) (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b9e0523e3334"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f7bc4ed88a21"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@H (z : Bool@?) => x) (false@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5247fd61d54e"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-0e364851a4f9"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-aef113ad7d49"
  op: "run"
  args: ["let x = false@H :: Bool@? in let y = (fun@L (z : Bool@L) => z) x in x"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-ccdbf1c3c7c0"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-159607105d6b"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5a7f8dc3634a"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-false", "Rprot"]
- id: "run-de2fc99d7eff"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-929b404c9c8d"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@L :: Bool@? then t true@L else t false@L in t (false@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-26e17bcd02c8"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@H :: Bool@? then t true@L else t false@L in t (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-e07b425ebbaa"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@L :: Bool@? then t true@L else t false@L in t (true@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-37604589ae90"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if true@H :: Bool@? then t true@L else t false@L in t (false@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-5ab07d8c23ae"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a9720e02b546"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3a7c276e3be1"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b53292f0cf73"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-810c5c84c5e0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-064244a6927f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@H in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5a74d9603b2e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@H in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-bf3ba061ab16"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@H in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-b46bdaa02da7"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-1f0cd3067321"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-4bd10d1e6817"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-60db68753b72"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-a0a0316c73ef"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-141885b66935"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-fbf3d8495547"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d3258abc7a7f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@? in let h = f :: Bool@? ->@? Bool@H in g (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7514be0666f3"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-54836a7b2a5a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-253b78ede98a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@L :: Bool@? then f else f in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-bdd73b0903b9"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if true@H :: Bool@? then f else f in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-419bcc9f486b"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ad0efb95ccae"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-ecbf2d744021"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-601bc2b9f42b"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@H ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-1218f1450675"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a000eb634cdb"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@L :: Bool@? ->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-5ac13ff1da7f"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e23772f4e3b5"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-00c2b4dfac34"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@L (x : Bool@?) => false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0debd4c827f5"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@L (x : Bool@?) => false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-5ac579228066"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@L (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-34c25e7d89e7"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@L (x : Bool@?) => true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f54d49b6e36d"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@H (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f8c977725497"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@H :: Bool@?) in call (fun@L (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-097cc955a3a8"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@L (x : Bool@?) => false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-637cf69a3057"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@H :: Bool@?) in call (fun@H (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c5b0c3f27f44"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@L :: Bool@?) in call (fun@L (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-50aa88aa1ae6"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@H (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-0bd579c1a3b1"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@H (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-354a702257d9"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@L (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-f94a51a4f076"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@H :: Bool@?) in call (fun@H (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ac5e65755b78"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@H (x : Bool@?) => false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3abc8dd03979"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@?) in call (fun@H (x : Bool@?) => false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-cdae144bf281"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => false@H :: Bool@?) in call (fun@H (x : Bool@?) => true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7408c1fc096e"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@L) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-adc0a7b2f911"
  op: "run"
  args: ["let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@L) => x)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-ac20fbf64897"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-faafc74317d7"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@H :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-dcfdc206a11d"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-316fce7022fe"
  op: "run"
  args: ["let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@L) => x) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rapperr"]
- id: "run-f078d25208be"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-87ea37b3008f"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-9deff40c8946"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@L :: Bool@?))) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-cf5c0e3d9ac6"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@H :: Bool@?))) (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-56bf3f56cc9d"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@L :: Bool@?))) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-534642168d2c"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (true@H :: Bool@?))) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-c1f9b7da8fcb"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-98f8a877c6a7"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@L :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-9dee67378876"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-90111ab8ddc3"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-a060de49958b"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (false@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-865726139063"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@L :: Bool@?) && g (true@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-e6c48e4df2bc"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@H :: Bool@?) && g (false@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-9033008bfe77"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (false@H :: Bool@?) && g (true@H :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-f117cafab837"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@L in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e259fd65da50"
  op: "run"
  args: ["let unused = false@H :: Bool@? :: Bool@L in true@L :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-ed0ed33d025b"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-fc27476f294a"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7d06207d04b8"
  op: "run"
  args: ["let unused = true@H :: Bool@? :: Bool@L in true@H :: Bool@?"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rgerr"]
- id: "run-87dd5ad79ba2"
  op: "run"
  args: ["(let unused = false@H :: Bool@? :: Bool@H in false@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-e8e4b764111e"
  op: "run"
  args: ["(let unused = true@L :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-470c0085a04b"
  op: "run"
  args: ["(let unused = false@H :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-dcbb1f290dba"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-157e00d4354d"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@L :: Bool@?) (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-5740bd1ba3e3"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@H :: Bool@?) (false@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-fb10c657a8a0"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-dc2ddd98a20f"
  op: "run"
  args: ["(fun@L (unused : Bool@L) => true@H :: Bool@?) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rgerr"]
- id: "run-c42c568e83cf"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-1e29f054366b"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => true@H :: Bool@?) (true@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-8989aa9f2e7d"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@H :: Bool@?) (true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-6d36f156bbda"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@? :: Bool@L in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7db9ec33fe5d"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@H :: Bool@? :: Bool@L in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-50efa0be38a4"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@? :: Bool@L in false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-202886930370"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@L :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-7968ba1e69d3"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@H :: Bool@? :: Bool@L in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-abd88688d4f5"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@H :: Bool@? :: Bool@H in true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-e98c7ace04f5"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@L :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-37770eb0b940"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => false@H :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-68958cce6801"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@L :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3f773007d2d2"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = let x = false@L :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6bf476cf30ea"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = let x = true@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3bd54164c506"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = let x = false@H :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a91447bcf4d4"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3817c943ec64"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-14c3de3d652a"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-7dea211bc372"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = true@H :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-dc0fde16193f"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-2f3cf7baec1f"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-4bbe18aa803c"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6a0e3f8a15f4"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-6577f2174377"
  op: "run"
  args: ["(let \"é\" = true@L :: Bool@? in let e = false@L :: Bool@? in \"é\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-8a50af88bd00"
  op: "run"
  args: ["(let Value = true@H :: Bool@? in let value = false@L :: Bool@? in Value) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-a73668ca111d"
  op: "run"
  args: ["(let \"1\" = false@L :: Bool@? in let \"01\" = true@H :: Bool@? in \"1\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b403aa6fe6d2"
  op: "run"
  args: ["(let this = true@H :: Bool@? in let self = false@H :: Bool@? in this) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-371b803644da"
  op: "run"
  args: ["(fun@L (null : Bool@?) => fun@L (None : Bool@?) => null) (true@L :: Bool@?) (true@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-56ee353423d1"
  op: "run"
  args: ["(fun@L (__proto__ : Bool@?) => fun@L (constructor : Bool@?) => __proto__) (true@H :: Bool@?) (true@L :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-ce1b8d39f83c"
  op: "run"
  args: ["(fun@L (null : Bool@?) => fun@L (None : Bool@?) => null) (false@L :: Bool@?) (false@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-aa3b1d4e021d"
  op: "run"
  args: ["(fun@L (\"01\" : Bool@?) => fun@L (\"1\" : Bool@?) => \"01\") (false@H :: Bool@?) (false@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-d38855c23d7a"
  op: "run"
  args: ["(let x = true@L :: Bool@? in x ==> x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-a95347ad9a1b"
  op: "run"
  args: ["(let x = true@H :: Bool@? in x ==> x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-e6bdbecc8b45"
  op: "run"
  args: ["(let x = false@L :: Bool@? in x || x && x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-31b86cca675c"
  op: "run"
  args: ["(let x = true@H :: Bool@? in x || x && x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-99709821d79b"
  op: "run"
  args: ["(let x = true@L :: Bool@? in if x then x else x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-2400a5083274"
  op: "run"
  args: ["(let x = true@H :: Bool@? in if x then x else x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-a05761b466a8"
  op: "run"
  args: ["(false@L :: Bool@?) && false@L || true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-5e095b4120e4"
  op: "run"
  args: ["(true@H :: Bool@?) && false@L || true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rg", "Rop"]
- id: "run-f08c38b77d7e"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-60db3e211cc8"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@L) => f y) (true@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rgerr"]
- id: "run-bae30869ae86"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-2721d57734e8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in (fun@L (y : Bool@H) => f y) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-8fe77cfa365f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@L"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-4f37cdbbb1e9"
  op: "run"
  args: ["(let f = fun@H (x : Bool@?) => x in fun@L (y : Bool@?) => f y) :: Bool@? ->@? Bool@? :: Bool@H ->@L Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rprot", "Rg"]
- id: "run-b4353c9e5d1a"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@L (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-a1fb72f8ec9d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@L (y : Bool@?) => f y in (if false@H :: Bool@? then g else f) (g (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-4a5a3054d3b0"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@L (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-2c1ee6bb77b8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if true@L :: Bool@? then g else f) (g (true@L :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-c3e55956438d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@L (y : Bool@?) => f y in (if true@H :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-10bb58047578"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@H :: Bool@? then g else f) (g (true@L :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-e31750d4c379"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@L :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-a42279ffe659"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = fun@H (y : Bool@?) => f y in (if false@H :: Bool@? then g else f) (g (true@H :: Bool@?))) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-8687f20d1244"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-ba7dbe904a63"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y : Bool@L = x in true@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-15632f8e050a"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3a49fd44f1c2"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y : Bool@H = x in true@L) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-17372ac3f8c6"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y : Bool@L = x in y) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-f1fcf93e315b"
  op: "run"
  args: ["let x = true@H :: Bool@? in let y : Bool@L = x in y"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rgerr"]
- id: "run-28a939fa135f"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-3f76bdc90169"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y : Bool@H = x in y) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-831540f42a70"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-00685790efc5"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let x : Bool@? = x && (false@L :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-71d41beb5a5e"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-583763319cac"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let x : Bool@? = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-0c53cb28bdf4"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (true@L :: Bool@?) true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-24a1bbd55b1b"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@?) true@L true@L (false@L :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-f254f57cd8a8"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@L :: Bool@?) true@L true@L (true@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-5c65927d96a8"
  op: "run"
  args: ["(fun@L (v : Bool@?) => fun@L (w : Bool@?) => fun@L (x : Bool@?) => fun@L (y : Bool@?) => fun@L (z : Bool@?) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@?) true@L true@L (false@H :: Bool@?) true@L :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot", "Rop"]
- id: "run-f48bf29bb8fc"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-924d55ad0028"
  op: "run"
  args: ["(let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@H :: Bool@? in let f = fun@L (u : Bool@?) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
