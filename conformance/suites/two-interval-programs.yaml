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
- id: "run-3df66ff4233d"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@L :: Bool@H :: Bool@?) (false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-dc00b3f89503"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (true@L :: Bool@?) in k (false@L :: Bool@H :: Bool@?) (false@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-f1979cd177ca"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => fun@L (y : Bool@?) => x in let a = k (false@L :: Bool@?) in let b = k (false@L :: Bool@?) in a (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-c1e4d9ec568c"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-5ad7e29838cd"
  op: "run"
  args: ["(let k = fun@L (x : Bool@?) => let z = x in fun@L (y : Bool@?) => z in let a = k (true@H :: Bool@?) in let b = k (true@H :: Bool@?) in a (b (false@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-af35f017f253"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-fde0427a4c56"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@L :: Bool@?) in f (false@L :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a126aa81ca71"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let a = f (false@? :: Bool@L :: Bool@?) in let b = f (false@? :: Bool@L :: Bool@?) in a) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-d32595cc0095"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x ==> (false@L :: Bool@?) in f (f (true@L :: Bool@?))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-e9898c555303"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-89d2f4512f5d"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x :: Bool@H in let a = f (false@L :: Bool@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-a348b2157c3f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x || false@L in let a = f (false@L :: Bool@?) in f (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rop", "Rprot"]
- id: "run-9f836e1d57dd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false"]
- id: "run-4b654087bc40"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if x then true@L else false@L in let a = f (true@? :: Bool@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rif-false", "Rgerr"]
- id: "run-4ca09ae7fdb5"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@H :: Bool@? in let a = f (false@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot"]
- id: "run-912acd064bdd"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => if true@L then x else true@L :: Bool@H :: Bool@? in let a = f (false@H :: Bool@?) in f (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rg", "Rif-true", "Rprot", "Rgerr"]
- id: "run-bc096e131a06"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot"]
- id: "run-bbf0d3dceb2f"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => let y = x in y in let a = f (false@L :: Bool@?) in f (false@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-92b8794f7f1b"
  op: "run"
  args: ["(let x = false@L :: Bool@? in let y = x :: Bool@H in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-5aec9888b5f9"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = if true@? :: Bool@H :: Bool@? then x else x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-641826a2d5db"
  op: "run"
  args: ["(let x = false@L :: Bool@H :: Bool@? in let y = if true@? :: Bool@H :: Bool@? then x else x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-1c86c54598b8"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@H :: Bool@?) in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-7beb77cf71d1"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = x && (false@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot", "Rgerr"]
- id: "run-e46c6e7462de"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (true@H :: Bool@?) || x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rg", "Rapp", "Rop", "Rprot"]
- id: "run-9d73a774cc22"
  op: "run"
  args: ["(let x = true@L :: Bool@? in let y = (fun@H (z : Bool@?) => x) (true@L :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-c716a14e3b04"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-053b9de6a908"
  op: "run"
  args: ["(let x = false@H :: Bool@? in let y = (fun@L (z : Bool@H) => z) x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-de2fc99d7eff"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot"]
- id: "run-56bf2921714d"
  op: "run"
  args: ["(let x = true@H :: Bool@? in let y = if x then true@L else true@L in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rg", "Rapp", "Rif-true", "Rprot", "Rgerr"]
- id: "run-e6d5a64a20bd"
  op: "run"
  args: ["(let t = fun@L (x : Bool@?) => true@L in let a = if false@L :: Bool@H :: Bool@? then t true@L else t false@L in t (true@H :: Bool@?)) :: Bool@? :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-2a1745ad1229"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = f :: Bool@H ->@? Bool@L in f (false@? :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-3fa785187261"
  op: "run"
  args: ["let f = fun@L (x : Bool@?) => x in let g = f :: Bool@L ->@? Bool@? in let h = f :: Bool@? ->@? Bool@L in g (true@L :: Bool@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rapp", "Rg", "Rgerr"]
- id: "run-f09a7918abb8"
  op: "run"
  args: ["(let f = fun@L (x : Bool@?) => x in let g = if false@? :: Bool@L :: Bool@? then f else f in f (true@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rg", "Rif-false", "Rprot"]
- id: "run-6bd03732b917"
  op: "run"
  args: ["let f = (fun@L (x : Bool@?) => x) :: Bool@L ->@? Bool@? :: Bool@? ->@? Bool@? in let a = f false@L in f (false@H :: Bool@?)"]
  result: {type: "Bool@?", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rapperr"]
- id: "run-d3445dd1607d"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-b1470a13a67d"
  op: "run"
  args: ["(let f = (fun@L (x : Bool@?) => x) :: Bool@? ->@? Bool@H :: Bool@? ->@? Bool@? in let a = f false@L in f (true@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-e16a6f772587"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (true@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => true@L :: Bool@L :: Bool@?) in call (fun@L (x : Bool@?) => false@L :: Bool@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-ac20fbf64897"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-72891c0bfbfe"
  op: "run"
  args: ["(let call = fun@L (f : Bool@? ->@? Bool@?) => f (false@L :: Bool@?) in let a = call (fun@L (x : Bool@?) => x) in call (fun@L (x : Bool@H) => x)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-e901160721f7"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@? :: Bool@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-79271ed96d16"
  op: "run"
  args: ["(let c = fun@L (f : Bool@? ->@? Bool@?) => f :: Bool@? ->@? Bool@? in let a = c (fun@L (x : Bool@?) => x) in c (fun@L (x : Bool@H) => x) (false@? :: Bool@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-9dfb31070a0f"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@H :: Bool@?))) (true@L :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-902a99c32577"
  op: "run"
  args: ["(let twice = fun@L (f : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => f (f x) in twice (twice (fun@L (x : Bool@?) => x ==> (false@H :: Bool@?))) (true@L :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sapp", "Sfun", "Sb", "Sasc", "Sop", "Slet", "Rapp", "Rg", "Rprot", "Rop", "Rgerr"]
- id: "run-d707c0f6b906"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot"]
- id: "run-7f22dc120e04"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => fun@L (x : Bool@?) => let y = g (false@H :: Bool@?) in x in f (f (fun@L (y : Bool@?) => y)) (true@H :: Bool@?)) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rg", "Rprot", "Rgerr"]
- id: "run-bf481095581b"
  op: "run"
  args: ["(let f = fun@L (g : Bool@? ->@? Bool@?) => g (true@L :: Bool@?) && g (true@L :: Bool@L :: Bool@?) in f (fun@L (x : Bool@?) => f (fun@L (y : Bool@?) => x))) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rg", "Rprot", "Rop"]
- id: "run-b2f5679d32c4"
  op: "run"
  args: ["(let unused = false@L :: Bool@H :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-9fff0aca9cbb"
  op: "run"
  args: ["(let unused = false@L :: Bool@H :: Bool@? :: Bool@H in true@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-73fefa6c3b54"
  op: "run"
  args: ["(fun@L (unused : Bool@H) => false@L :: Bool@?) (false@? :: Bool@H :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-31cffcda0bfe"
  op: "run"
  args: ["(let never = fun@L (x : Bool@?) => true@H :: Bool@? :: Bool@L in true@? :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rg", "Rprot"]
- id: "run-eb385149f1bd"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = let x = false@? :: Bool@H :: Bool@? in x in x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-42349c202868"
  op: "run"
  args: ["(let x = true@L :: Bool@H :: Bool@? in let y = let x = false@? :: Bool@H :: Bool@? in x in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-9272e15d19e3"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-840c3fc118e8"
  op: "run"
  args: ["(let x = true@? :: Bool@H :: Bool@? in let f = fun@L (y : Bool@?) => x in let x = false@L :: Bool@? in f x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-4c8c2074e98b"
  op: "run"
  args: ["(let x = true@L :: Bool@L :: Bool@? in let f = fun@L (x : Bool@?) => x in let y = f (true@L :: Bool@H :: Bool@?) in x) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-049a046a22e3"
  op: "run"
  args: ["(let \"é\" = false@H :: Bool@? in let e = false@H :: Bool@? in \"é\") :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot"]
- id: "run-25829fafeccf"
  op: "run"
  args: ["(let \"é\" = false@H :: Bool@? in let e = false@H :: Bool@? in \"é\") :: Bool@L"]
  result: {type: "Bool@L", outcome: "error"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rg", "Rapp", "Rprot", "Rgerr"]
- id: "run-83e76e4fd057"
  op: "run"
  args: ["(fun@L (x_y : Bool@?) => fun@L (\"x y\" : Bool@?) => x_y) (false@L :: Bool@?) (true@L :: Bool@L :: Bool@?) :: Bool@L"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rg", "Rapp", "Rprot"]
- id: "run-34963f8bfa4c"
  op: "run"
  args: ["let toString = false@L :: Bool@? in hasOwnProperty"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
