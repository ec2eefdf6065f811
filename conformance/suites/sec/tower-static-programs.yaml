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
semantics: "static"
cases:
- id: "run-1caa19eb4198"
  op: "run"
  args: ["false@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Rasc"]
- id: "run-21fa05507ccf"
  op: "run"
  args: ["let x = false@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-51810d74dc11"
  op: "run"
  args: ["let x : Bool@H = false@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-7c5d39f9c1d9"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-8d73ed15387f"
  op: "run"
  args: ["(fun@L (x : Bool@H) => false@H) (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-d752016b8c84"
  op: "run"
  args: ["fun@L (y : Bool@H) => false@C :: Bool@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun"]
- id: "run-9a44bc15b633"
  op: "run"
  args: ["(fun@L (y : Bool@H) => false@C :: Bool@H) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-518b074f19b1"
  op: "run"
  args: ["(fun@C (y : Bool@H) => false@C :: Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-68ac113d78bc"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (false@C :: Bool@H)) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rasc", "Rstamp"]
- id: "run-aa4f9f14bd7a"
  op: "run"
  args: ["(let x = false@C :: Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-e1877f74e34b"
  op: "run"
  args: ["let x = true@H in let x = false@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-d11bd06a44d6"
  op: "run"
  args: ["let x = false@C :: Bool@H in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-cd3887787465"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-69e522e4b61c"
  op: "run"
  args: ["let x = false@C :: Bool@H in let f = fun@L (y : Bool@H) => x in let x = true@A in f true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-99bd4a68fa02"
  op: "run"
  args: ["if true@L then false@C :: Bool@H else false@Q"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-5b2f22062e19"
  op: "run"
  args: ["if false@L then false@C :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-4bdaf0e7d4fe"
  op: "run"
  args: ["if false@L then false@B :: Bool@H else false@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-f5b9ae0c08bf"
  op: "run"
  args: ["if false@H then false@C :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-1f68aefe8d1b"
  op: "run"
  args: ["if false@H then true@H else false@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-e76213f43d1c"
  op: "run"
  args: ["(false@C :: Bool@H) && (true@Q :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-df11602760eb"
  op: "run"
  args: ["(true@Q :: Bool@H) && (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-5b187748957c"
  op: "run"
  args: ["(false@C :: Bool@H) && (false@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-562c0e6edf17"
  op: "run"
  args: ["(false@B :: Bool@H) && (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-f5d71f665b52"
  op: "run"
  args: ["(false@C :: Bool@H) || (true@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-fae294562cc2"
  op: "run"
  args: ["(true@B :: Bool@H) || (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-145e25204a6d"
  op: "run"
  args: ["(false@C :: Bool@H) || false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-b672bcee51f4"
  op: "run"
  args: ["false@L || (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-ced9d7ac4b68"
  op: "run"
  args: ["(false@C :: Bool@H) ==> true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-530dd2f5d93f"
  op: "run"
  args: ["true@L ==> (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-6c95fd2919c9"
  op: "run"
  args: ["(false@C :: Bool@H) ==> (false@A :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-6e9faef96894"
  op: "run"
  args: ["(false@A :: Bool@H) ==> (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a6f57e7720f4"
  op: "run"
  args: ["if false@C :: Bool@H then false@A else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-27fa66393d5a"
  op: "run"
  args: ["if false@C :: Bool@H then false@P else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-31ca77d82e14"
  op: "run"
  args: ["if false@C :: Bool@H then fun@H (z : Bool@L) => false@P else fun@H (z : Bool@L) => false@A"]
  result: {type: "Bool@L ->@H Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-b98ee76580b8"
  op: "run"
  args: ["if false@C :: Bool@H then true@L else false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-6118dc62a2ef"
  op: "run"
  args: ["true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Rasc"]
- id: "run-cbd00bca16b0"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-da29b2a75191"
  op: "run"
  args: ["let x : Bool@H = true@L :: Bool@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-0f1b4891f025"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-4e108ab722a3"
  op: "run"
  args: ["((fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@H) (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-45283779619a"
  op: "run"
  args: ["(fun@L (x : Bool@H) => false@H) (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-ebe58c159e2a"
  op: "run"
  args: ["(fun@L (y : Bool@H) => true@L :: Bool@C :: Bool@H) false@A"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-ca47ca5f2710"
  op: "run"
  args: ["(fun@Q (y : Bool@H) => true@L :: Bool@C :: Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-a5d0a1aee4bb"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (true@L :: Bool@C :: Bool@H)) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rasc", "Rstamp"]
- id: "run-3b9ed34a66aa"
  op: "run"
  args: ["(let x = true@L :: Bool@C :: Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-892afbb36bbe"
  op: "run"
  args: ["let x = false@H in let x = true@L :: Bool@C :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-38513cd66395"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@H in (fun@L (x : Bool@H) => x) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-a32f8ef2f4d0"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-3c072cd74172"
  op: "run"
  args: ["let x = true@L :: Bool@C :: Bool@H in let f = fun@L (y : Bool@H) => x in let x = false@C in f true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-88590815727e"
  op: "run"
  args: ["if true@L then true@L :: Bool@C :: Bool@H else true@L :: Bool@B :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-c49b1639e4a0"
  op: "run"
  args: ["if true@L then false@H else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-572211348044"
  op: "run"
  args: ["if false@L then true@L :: Bool@C :: Bool@H else true@C"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-f44bc9a0b55d"
  op: "run"
  args: ["if false@L then true@H else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-70b8ea507736"
  op: "run"
  args: ["if true@H then true@L :: Bool@C :: Bool@H else false@A"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-c6044860f6ef"
  op: "run"
  args: ["if true@H then false@L :: Bool@C :: Bool@H else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-29dc3d808d29"
  op: "run"
  args: ["(true@L :: Bool@C :: Bool@H) && (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-5399ad32862c"
  op: "run"
  args: ["(true@P :: Bool@H) && (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-28cda1d9dde2"
  op: "run"
  args: ["(true@L :: Bool@C :: Bool@H) && false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-d4169f176a18"
  op: "run"
  args: ["false@L && (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-00ef927ca3a9"
  op: "run"
  args: ["(true@L :: Bool@C :: Bool@H) || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a57f982d350c"
  op: "run"
  args: ["(true@L :: Bool@C :: Bool@H) || false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-c019e03d28bf"
  op: "run"
  args: ["false@L || (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-88365794f03a"
  op: "run"
  args: ["(true@L :: Bool@C :: Bool@H) ==> true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-337e77e3be6f"
  op: "run"
  args: ["true@L ==> (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-14025616deb5"
  op: "run"
  args: ["false@L ==> (true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-cfa541be2664"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then true@H else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-3cd8a7bd42e1"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then false@H else false@L :: Bool@P :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-c10c57b6c57f"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then fun@H (z : Bool@L) => true@H else (fun@H (z : Bool@H) => z) :: Bool@C ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-08076684ab10"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-06a910569e6a"
  op: "run"
  args: ["if true@L :: Bool@C :: Bool@H then true@L else false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-777c6eaa17fd"
  op: "run"
  args: ["let x = false@B in x"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-ea0a9b6549a4"
  op: "run"
  args: ["let x : Bool@H = false@B in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-090dcdf76e9a"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-80b72f49da21"
  op: "run"
  args: ["((fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@H) false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-5804e69b1609"
  op: "run"
  args: ["(fun@L (x : Bool@H) => false@C) false@B"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-178a9a7465f0"
  op: "run"
  args: ["fun@L (y : Bool@H) => false@B"]
  result: {type: "Bool@H ->@L Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-db6b8df81cbf"
  op: "run"
  args: ["(fun@L (y : Bool@H) => false@B) false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-c672f5ff0b7e"
  op: "run"
  args: ["(fun@P (y : Bool@H) => false@B) true@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-d70cf373d593"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f false@B) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rstamp"]
- id: "run-85db4536062d"
  op: "run"
  args: ["let x = false@H in let x = false@B in x"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-ac4da93b707e"
  op: "run"
  args: ["let x = false@B in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-b93a3f882617"
  op: "run"
  args: ["let x = false@B in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Rapp", "Rstamp"]
- id: "run-1e791b92fc27"
  op: "run"
  args: ["let x = false@B in let f = fun@L (y : Bool@H) => x in let x = false@H in f true@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-2f5047e214a1"
  op: "run"
  args: ["if true@L then false@B else true@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-cf86351ff831"
  op: "run"
  args: ["if true@L then true@H else false@B"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-e327bc4d54ae"
  op: "run"
  args: ["if false@L then false@B else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-cb72bad8f592"
  op: "run"
  args: ["if false@L then true@Q else false@B"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-3f9ee9339fdf"
  op: "run"
  args: ["if false@H then false@B else true@B"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-57b03c2a37c9"
  op: "run"
  args: ["if false@H then true@H else false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-df38124ffc2e"
  op: "run"
  args: ["false@B && (true@A :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-dc4c51e5a426"
  op: "run"
  args: ["(true@A :: Bool@H) && false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-121ec8c09b46"
  op: "run"
  args: ["false@B && false@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-bb327aeb223a"
  op: "run"
  args: ["false@L && false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-2e486e6195f2"
  op: "run"
  args: ["false@B || true@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-1ec357838d57"
  op: "run"
  args: ["true@L || false@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-9f7f0d200463"
  op: "run"
  args: ["false@B || false@L"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-22c5ed4e85b4"
  op: "run"
  args: ["false@L || false@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-a2195bfa9b65"
  op: "run"
  args: ["false@B ==> (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-d238fed7aa9e"
  op: "run"
  args: ["(true@P :: Bool@H) ==> false@B"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-da0997d7d616"
  op: "run"
  args: ["false@B ==> false@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-51dd9640a5fa"
  op: "run"
  args: ["false@L ==> false@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-8f78a16d6ff1"
  op: "run"
  args: ["if false@B then false@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-bbd0f8d7f69b"
  op: "run"
  args: ["if false@B then false@H else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-4f36139baf2e"
  op: "run"
  args: ["if false@B then (fun@H (z : Bool@B) => false@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-d6ba5837274b"
  op: "run"
  args: ["if false@B then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-63a9f47ca949"
  op: "run"
  args: ["true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb"]
- id: "run-09efdd220499"
  op: "run"
  args: ["let x = true@P in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-e4f5b2ec826a"
  op: "run"
  args: ["let x : Bool@H = true@P in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-197b324bea3e"
  op: "run"
  args: ["((fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@H) true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-da8ddcb54b96"
  op: "run"
  args: ["(fun@L (x : Bool@H) => false@H) true@P"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-75446b542c26"
  op: "run"
  args: ["fun@L (y : Bool@H) => true@P"]
  result: {type: "Bool@H ->@L Bool@P", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-85029abcb0c5"
  op: "run"
  args: ["(fun@L (y : Bool@H) => true@P) false@H"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-eb52a471d167"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f true@P) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rstamp"]
- id: "run-b4795778c5ce"
  op: "run"
  args: ["(let x = true@P in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-7ed849078532"
  op: "run"
  args: ["let x = false@P in let x = true@P in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-df20c4547f28"
  op: "run"
  args: ["let x = true@P in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-fc0254ec771e"
  op: "run"
  args: ["let x = true@P in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Rapp", "Rstamp"]
- id: "run-e8f4830f2b4c"
  op: "run"
  args: ["let x = true@P in let f = fun@L (y : Bool@H) => x in let x = true@H in f true@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-29edcd967d42"
  op: "run"
  args: ["if true@L then true@P else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-b52ca160a03b"
  op: "run"
  args: ["if true@L then true@C :: Bool@H else true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-1160c4549fe2"
  op: "run"
  args: ["if false@L then true@P else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-139790efe74a"
  op: "run"
  args: ["if false@L then true@H else true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-0e025562c60d"
  op: "run"
  args: ["if false@H then true@P else false@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-dafd409cc5c7"
  op: "run"
  args: ["if false@H then false@H else true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-3925352c95ca"
  op: "run"
  args: ["true@P && true@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-62559e77b013"
  op: "run"
  args: ["true@L && true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-a9bada9dd123"
  op: "run"
  args: ["true@P && (false@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-b2ca74a920df"
  op: "run"
  args: ["(false@P :: Bool@H) && true@P"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-e829a2d51763"
  op: "run"
  args: ["true@P || (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-2c6e8d17c5aa"
  op: "run"
  args: ["(true@P :: Bool@H) || true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-6a061ac9160d"
  op: "run"
  args: ["true@P || (false@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-4672994473b1"
  op: "run"
  args: ["(false@P :: Bool@H) || true@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-e60af409501d"
  op: "run"
  args: ["true@P ==> true@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-294eb1ef0706"
  op: "run"
  args: ["true@L ==> true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-b0857cc02523"
  op: "run"
  args: ["true@P ==> (false@Q :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-b4acbd9fa932"
  op: "run"
  args: ["if true@P then true@H else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-0725bb485ac3"
  op: "run"
  args: ["if true@P then true@H else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-93b6d3168051"
  op: "run"
  args: ["if true@P then fun@H (z : Bool@L) => false@C else fun@H (z : Bool@L) => false@P"]
  result: {type: "Bool@L ->@H Bool@C", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-7a1f96a881d7"
  op: "run"
  args: ["if true@P then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-de9ac7650d99"
  op: "run"
  args: ["if true@P then true@L else false@L"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-7166ece05019"
  op: "run"
  args: ["(fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-c2322a693d60"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H) (false@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-ecb7800e212f"
  op: "run"
  args: ["(let x = (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-954749497f93"
  op: "run"
  args: ["let x = (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => false@C in f true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-5b8aff6cc734"
  op: "run"
  args: ["if true@L then (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@B) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-2cc492b5030a"
  op: "run"
  args: ["if false@L then (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@C) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-53d4eb6b7454"
  op: "run"
  args: ["if false@H then fun@H (z : Bool@L) => true@H else (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-0964b3911ebd"
  op: "run"
  args: ["((fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-8cca6f08c30b"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) ((fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-3cddc4837986"
  op: "run"
  args: ["fun@L (y : Bool@H) => (fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@H ->@L Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc"]
- id: "run-95c894cf05b0"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f ((fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-b646dfe3aa64"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => false@H in let x = (fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-974ed5f7db8e"
  op: "run"
  args: ["let x = (fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-320e2652ab48"
  op: "run"
  args: ["let x = (fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => true@H in f true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-9c0ce0033bf4"
  op: "run"
  args: ["if true@L then (fun@H (z : Bool@B) => false@H) :: Bool@L ->@H Bool@H else (fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-2d7ef738c8e7"
  op: "run"
  args: ["((fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H) true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-a42619e37228"
  op: "run"
  args: ["((fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H) (false@L :: Bool@B :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-cb87f8e4ec7b"
  op: "run"
  args: ["((fun@H (z : Bool@H) => true@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H) (false@P :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-14fc9b032875"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (fun@H (z : Bool@Q) => true@H)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-065e1fb67978"
  op: "run"
  args: ["let x = fun@H (z : Bool@Q) => true@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@Q ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-07ce1e0bc27a"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@Q) => true@H else fun@H (z : Bool@L) => false@C"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-09c8f034c643"
  op: "run"
  args: ["if false@A then (fun@H (z : Bool@P) => false@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@Q) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-7ff759d9b246"
  op: "run"
  args: ["let x = fun@H (z : Bool@P) => true@H in x"]
  result: {type: "Bool@P ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-7090a89387f3"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = fun@H (z : Bool@P) => true@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-107048bb2f7b"
  op: "run"
  args: ["(let x = fun@H (z : Bool@P) => true@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@P ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-d2fc7fd3da2b"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@Q :: Bool@L ->@H Bool@H in let x = fun@H (z : Bool@P) => true@H in x"]
  result: {type: "Bool@P ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-a20a4db4c556"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@P) => true@H else fun@H (z : Bool@C) => false@H"]
  result: {type: "Bool@P ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-4839c4d670df"
  op: "run"
  args: ["if true@L then (fun@L (z : Bool@L) => false@H) :: Bool@L ->@C Bool@H :: Bool@L ->@H Bool@H else fun@H (z : Bool@P) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-4c07398da034"
  op: "run"
  args: ["if true@H then fun@H (z : Bool@L) => false@A else fun@H (z : Bool@P) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-4db29790788a"
  op: "run"
  args: ["(fun@H (z : Bool@P) => true@H) false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-f41048859d39"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) ((fun@P (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-6c0aa1178641"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => true@H) ((fun@P (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-756b1fdb00f3"
  op: "run"
  args: ["(fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-5d3e7996d6c1"
  op: "run"
  args: ["let x = (fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-1883c377687f"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) ((fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-c9b93b8a6f35"
  op: "run"
  args: ["(fun@Q (y : Bool@H) => (fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-75e92afe5070"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f ((fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-6aa74ed492d5"
  op: "run"
  args: ["let x = (fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => false@H in f true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-1c0387a3bc90"
  op: "run"
  args: ["if true@L then (fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-e6657ac35384"
  op: "run"
  args: ["if false@L then (fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-fa8ee407fc7b"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => false@H else (fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-8c8b8cca397d"
  op: "run"
  args: ["((fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-f604108de93c"
  op: "run"
  args: ["((fun@L (z : Bool@L) => false@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H) (true@Q :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-5d68fb7ad4a2"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => false@H) (fun@C (z : Bool@L) => false@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-9163415e1b34"
  op: "run"
  args: ["(fun@A (y : Bool@H) => fun@C (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@L ->@Q Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-dad2777c21e1"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => true@H in let x = fun@C (z : Bool@L) => false@H in x"]
  result: {type: "Bool@L ->@C Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-9ff551998c7b"
  op: "run"
  args: ["let x = fun@C (z : Bool@L) => false@H in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => false@B)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-9f24941ee6e5"
  op: "run"
  args: ["let x = fun@C (z : Bool@L) => false@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@C Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-29483fbed7ee"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => false@H else fun@C (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-c896b6aad9da"
  op: "run"
  args: ["(fun@C (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-05463b287e48"
  op: "run"
  args: ["(fun@C (z : Bool@L) => false@H) (false@A :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-ae2192f5a1f1"
  op: "run"
  args: ["fun@P (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@P Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-be7852b4287e"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = fun@P (z : Bool@L) => false@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-1d78efc8aabe"
  op: "run"
  args: ["let x = fun@P (z : Bool@L) => false@H in let f = fun@L (y : Bool@H) => x in let x = (fun@H (z : Bool@L) => false@B) :: Bool@L ->@H Bool@H in f true@L"]
  result: {type: "Bool@L ->@P Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-33b6c14d64f9"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@C) => true@H else fun@P (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-d1ea747e2788"
  op: "run"
  args: ["if false@L then fun@P (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-105b711b4b50"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => false@H else fun@P (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-967cb86dab27"
  op: "run"
  args: ["if false@H then (fun@L (z : Bool@L) => true@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H else fun@P (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-508ed54be1d2"
  op: "run"
  args: ["(fun@P (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-85a0518cf614"
  op: "run"
  args: ["(fun@P (z : Bool@L) => false@H) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-352f258d361a"
  op: "run"
  args: ["(fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-3cb72fe0fe43"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = (fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-56fefcc7fd3d"
  op: "run"
  args: ["(fun@P (y : Bool@H) => (fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-e890c24fd721"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => false@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-897194f668b5"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-922a408b8a7f"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => false@C in f true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-927388aa95b0"
  op: "run"
  args: ["if true@L then (fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-f9640a85e3e9"
  op: "run"
  args: ["((fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H) false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-bc9719a97e05"
  op: "run"
  args: ["((fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-46680710a284"
  op: "run"
  args: ["((fun@H (z : Bool@L) => false@A) :: Bool@L ->@H Bool@H) (true@B :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-d80166b8b69e"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-c362ba78522e"
  op: "run"
  args: ["fun@L (y : Bool@H) => (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@H ->@L Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc"]
- id: "run-2e11a67f65df"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H) true@B"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-da6cffd73186"
  op: "run"
  args: ["(let x = (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-61bddcc952bb"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-43e5e64a1d1d"
  op: "run"
  args: ["if true@L then (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-e9fc1820d95c"
  op: "run"
  args: ["if false@L then (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-867a308dc194"
  op: "run"
  args: ["((fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-f393aeb017fc"
  op: "run"
  args: ["fun@H (z : Bool@L) => true@B"]
  result: {type: "Bool@L ->@H Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-f569e9366c7b"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => true@B)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-5626b3558af3"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => false@H in let x = fun@H (z : Bool@L) => true@B in x"]
  result: {type: "Bool@L ->@H Bool@B", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-4fa062ed9f3a"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => true@B else fun@A (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-d2739f43bc1a"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@B"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-bd028df5333c"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@Q) => true@H else fun@H (z : Bool@L) => true@B"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-6d04471a6dbd"
  op: "run"
  args: ["if false@L :: Bool@A :: Bool@H then fun@H (z : Bool@L) => true@B else (fun@H (z : Bool@H) => z) :: Bool@A ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-7cf341c32169"
  op: "run"
  args: ["(fun@H (z : Bool@L) => true@B) false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-08fd257ca86a"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => true@A)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-192a31477551"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => true@A in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@C) => true@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-07a817b641fd"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => true@A in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@H Bool@A", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-15596a513160"
  op: "run"
  args: ["if false@A :: Bool@H then fun@H (z : Bool@Q) => false@H else fun@H (z : Bool@L) => true@A"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-65ccca202d28"
  op: "run"
  args: ["(fun@H (z : Bool@L) => true@A) true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-413dd98e46fb"
  op: "run"
  args: ["(fun@H (z : Bool@L ->@L Bool@L) => true@H) :: (Bool@A ->@L Bool@L) ->@H Bool@H :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-f863ff2b8730"
  op: "run"
  args: ["((fun@H (z : Bool@L ->@L Bool@L) => true@H) :: (Bool@A ->@L Bool@L) ->@H Bool@H :: (Bool@H ->@L Bool@L) ->@H Bool@H) ((fun@L (z : Bool@A) => true@L) :: Bool@H ->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-15460dc024c1"
  op: "run"
  args: ["let x = fun@H (z : Bool@C ->@L Bool@L) => true@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@H ->@L Bool@L) => true@H in f true@L"]
  result: {type: "(Bool@C ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-c9e885559724"
  op: "run"
  args: ["((fun@L (x : (Bool@H ->@L Bool@L) ->@H Bool@H) => x) :: ((Bool@H ->@L Bool@L) ->@H Bool@H) ->@H (Bool@H ->@L Bool@L) ->@H Bool@H) ((fun@H (z : Bool@H ->@C Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H)"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-b8cd4baf47c6"
  op: "run"
  args: ["let x = (fun@H (z : Bool@H ->@C Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-6c9bb094d12b"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@H ->@L Bool@L) => true@H else fun@H (z : Bool@H ->@A Bool@L) => true@H"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-6d77db88343a"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@Q) => false@H) (fun@L (z : Bool@H) => false@C)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-3267ff3a5e74"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@Q) => false@H) (fun@L (z : Bool@H) => false@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-ff40c8b44c1f"
  op: "run"
  args: ["let x = fun@H (z : Bool@H ->@L Bool@B) => true@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "(Bool@H ->@L Bool@B) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-2472e79e31ca"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@B) => true@H) ((fun@L (z : Bool@H) => false@L) :: Bool@H ->@P Bool@L :: Bool@H ->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-ab2326f8e38b"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (fun@B (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H) true@P"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-703c66edaeb8"
  op: "run"
  args: ["(fun@L (f : ((Bool@H ->@L Bool@L) ->@H Bool@H) ->@H (Bool@H ->@L Bool@L) ->@H Bool@H) => f ((fun@B (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H)) (fun@L (x : (Bool@H ->@L Bool@L) ->@H Bool@H) => x)"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-bae550e35c18"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@H ->@L Bool@L) => true@B else (fun@B (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-ec5999239ed8"
  op: "run"
  args: ["(fun@B (z : Bool@H ->@L Bool@L) => true@H) ((fun@L (z : Bool@A) => true@L) :: Bool@H ->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-3e205fde0eba"
  op: "run"
  args: ["let x = fun@C (z : Bool@H ->@L Bool@L) => false@H in x"]
  result: {type: "(Bool@H ->@L Bool@L) ->@C Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-4027a9c1330d"
  op: "run"
  args: ["let x = fun@H (z : Bool@H ->@L Bool@L) => true@H in let x = fun@C (z : Bool@H ->@L Bool@L) => false@H in x"]
  result: {type: "(Bool@H ->@L Bool@L) ->@C Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-1b6505222fe9"
  op: "run"
  args: ["if false@H then (fun@H (z : Bool@H ->@L Bool@L) => true@Q) :: (Bool@H ->@L Bool@L) ->@H Bool@H else (fun@H (z : Bool@H ->@L Bool@H) => false@H) :: (Bool@H ->@L Bool@P) ->@H Bool@H :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-aaf174c5868e"
  op: "run"
  args: ["((fun@H (z : Bool@H ->@L Bool@L) => true@Q) :: (Bool@H ->@L Bool@L) ->@H Bool@H) ((fun@L (z : Bool@P) => false@L) :: Bool@H ->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-99d089523741"
  op: "run"
  args: ["(fun@L (f : ((Bool@H ->@L Bool@L) ->@H Bool@H) ->@H (Bool@H ->@L Bool@L) ->@H Bool@H) => f ((fun@H (z : Bool@H ->@L Bool@L) => true@L) :: (Bool@H ->@L Bool@L) ->@H Bool@P :: (Bool@H ->@L Bool@L) ->@H Bool@H)) (fun@L (x : (Bool@H ->@L Bool@L) ->@H Bool@H) => x)"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-5831907ff6f8"
  op: "run"
  args: ["let x = fun@H (z : Bool@H ->@L Bool@L) => true@H in let x = (fun@H (z : Bool@H ->@L Bool@L) => true@L) :: (Bool@H ->@L Bool@L) ->@H Bool@P :: (Bool@H ->@L Bool@L) ->@H Bool@H in x"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-62052cc7fa15"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => false@P) ((fun@L (z : Bool@H) => false@L) :: Bool@H ->@Q Bool@L :: Bool@H ->@L Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-dc7a17c5ce1f"
  op: "run"
  args: ["let x = (fun@H (z : Bool@B) => fun@H (z : Bool@L) => false@H) :: Bool@L ->@H Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-244db3c75b59"
  op: "run"
  args: ["((fun@H (z : Bool@H) => fun@H (z : Bool@L) => false@H) :: Bool@B ->@H Bool@L ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-41465c208ae9"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H else fun@H (z : Bool@B) => fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-535f49c56752"
  op: "run"
  args: ["(fun@H (z : Bool@B) => fun@H (z : Bool@L) => true@H) (false@Q :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-6213ee76e37e"
  op: "run"
  args: ["(fun@H (z : Bool@B) => fun@H (z : Bool@L) => true@H) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-502ae68e3f4a"
  op: "run"
  args: ["fun@H (z : Bool@Q) => fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@Q ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun"]
- id: "run-520577db0aa2"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (fun@L (z : Bool@L) => fun@H (z : Bool@L) => true@H) :: Bool@L ->@Q Bool@L ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H) false@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-2aa1dfe2cc29"
  op: "run"
  args: ["if true@H then fun@H (z : Bool@L) => fun@H (z : Bool@Q) => false@H else (fun@L (z : Bool@L) => fun@H (z : Bool@L) => true@H) :: Bool@L ->@Q Bool@L ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-cb152aa144bf"
  op: "run"
  args: ["if true@H then (fun@H (z : Bool@L) => fun@H (z : Bool@C) => true@H) :: Bool@L ->@H Bool@L ->@H Bool@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-502b64effc65"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H else (fun@H (z : Bool@L) => fun@H (z : Bool@H) => z) :: Bool@L ->@H Bool@Q ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-8c53df4af485"
  op: "run"
  args: ["((fun@H (z : Bool@L) => fun@H (z : Bool@H) => z) :: Bool@L ->@H Bool@Q ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-46052e65dbcd"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@C) => false@H) true@L"]
  result: {type: "Bool@C ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-7afbc9237885"
  op: "run"
  args: ["(let x = (fun@H (z : Bool@L) => fun@Q (z : Bool@L) => false@H) :: Bool@L ->@H Bool@L ->@H Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-93f26f858319"
  op: "run"
  args: ["let x = (fun@H (z : Bool@H) => fun@H (z : Bool@L) => false@H) :: Bool@Q ->@H Bool@L ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H in let x = (fun@H (z : Bool@L) => fun@Q (z : Bool@L) => false@H) :: Bool@L ->@H Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-0a8af4e4139f"
  op: "run"
  args: ["if false@H then (fun@H (z : Bool@L) => fun@H (z : Bool@H) => z) :: Bool@L ->@H Bool@P ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H else (fun@H (z : Bool@L) => fun@Q (z : Bool@L) => false@H) :: Bool@L ->@H Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-82c9af1d12cb"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@B (z : Bool@L) => true@H) (true@A :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-4c42bf5e4ac8"
  op: "run"
  args: ["(fun@P (y : Bool@H) => (fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@C) :: Bool@L ->@H Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-cf36897bf8f1"
  op: "run"
  args: ["if true@L then (fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@C) :: Bool@L ->@H Bool@L ->@H Bool@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-6ef21f7a9f63"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@L ->@H Bool@H) (fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@C)"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-80de43070e87"
  op: "run"
  args: ["if true@L :: Bool@A :: Bool@H then (fun@L (z : Bool@L) => fun@H (z : Bool@L) => false@H) :: Bool@L ->@B Bool@L ->@H Bool@H :: Bool@L ->@H Bool@L ->@H Bool@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@C"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-f56497cef8ce"
  op: "run"
  args: ["if true@H then (fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@B) :: Bool@L ->@H Bool@L ->@H Bool@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@Q"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-948952d3670f"
  op: "run"
  args: ["if false@L then if false@H then (fun@L (z : Bool@L) => true@H) :: Bool@L ->@P Bool@H :: Bool@L ->@H Bool@H else (fun@L (z : Bool@L) => false@H) :: Bool@L ->@C Bool@H :: Bool@L ->@H Bool@H else fun@H (z : Bool@Q) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-8d25e750f985"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) ((fun@Q (y : Bool@H) => fun@C (z : Bool@L) => false@H) true@L)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-c32ea031d72b"
  op: "run"
  args: ["true@L && (false@L ==> (fun@H (z : Bool@P) => false@H) false@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sop", "Rapp", "Rstamp", "Rop"]
- id: "run-ac69789b1340"
  op: "run"
  args: ["true@L && ((false@B :: Bool@H) && true@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-bcb3613eb040"
  op: "run"
  args: ["fun@L (y : Bool@H) => (false@Q :: Bool@H) ==> (let x = false@A :: Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sop"]
- id: "run-d2b9c7887a80"
  op: "run"
  args: ["(if true@L then fun@H (z : Bool@L) => false@H else (fun@H (z : Bool@L) => false@C) :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rif-true", "Rstamp", "Rapp"]
- id: "run-926b7b166d7e"
  op: "run"
  args: ["if true@L then (true@C :: Bool@H) ==> (fun@L (x : Bool@L ->@H Bool@H) => false@H) ((fun@H (z : Bool@L) => true@Q) :: Bool@L ->@H Bool@H) else true@P"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rif-true", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-9f3788b0611c"
  op: "run"
  args: ["(true@A :: Bool@H) || (if false@B :: Bool@H then true@L else false@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rasc", "Rif-false", "Rstamp", "Rop"]
- id: "run-15806808f67a"
  op: "run"
  args: ["fun@L (y : Bool@H) => (false@C :: Bool@H) || (false@B :: Bool@H)"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun"]
- id: "run-be87271692ef"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => false@H) (if false@L && (true@L :: Bool@C :: Bool@H) then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sop", "Sif", "Sapp", "Rasc", "Rop", "Rif-false", "Rstamp", "Rapp"]
- id: "run-e9618556c581"
  op: "run"
  args: ["(fun@Q (y : Bool@H) => fun@P (z : Bool@L) => true@H) true@L (false@C :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-4a5aaf7dbac2"
  op: "run"
  args: ["if true@L then true@H else if if true@B then true@L :: Bool@Q :: Bool@H else true@A :: Bool@H then false@P else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-62f0f3655337"
  op: "run"
  args: ["(let x = let x = (fun@L (z : Bool@L) => true@H) :: Bool@L ->@A Bool@H :: Bool@L ->@H Bool@H in x in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-3e3b3897249f"
  op: "run"
  args: ["if (fun@L (f : Bool@H ->@H Bool@H) => f (false@Q :: Bool@H)) (fun@L (x : Bool@H) => x) then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Sif", "Rapp", "Rasc", "Rstamp", "Rif-false"]
- id: "run-b0b3d79c070c"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => false@H else (let x = (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@Q :: Bool@L ->@H Bool@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sapp", "Sif", "Rif-true", "Rstamp"]
- id: "run-fb05976f2c05"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => true@H else (fun@B (y : Bool@H) => (fun@L (z : Bool@L) => false@H) :: Bool@L ->@Q Bool@H :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rapp", "Rasc", "Rstamp"]
- id: "run-5333b164902a"
  op: "run"
  args: ["let x = (fun@B (y : Bool@H) => fun@H (z : Bool@B) => true@H) true@L in x"]
  result: {type: "Bool@B ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sapp", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-f57eb1817333"
  op: "run"
  args: ["let x = false@H in let x = false@P ==> false@L in x"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["nested", "Sb", "Sop", "Sx", "Slet", "Rapp", "Rop", "Rstamp"]
- id: "run-9fcc771db0cb"
  op: "run"
  args: ["if true@H then true@L :: Bool@Q :: Bool@H else (let x : Bool@H = true@B in x) ==> (false@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Slet", "Sop", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-ab810eba0d2f"
  op: "run"
  args: ["if false@L then true@H else true@L :: Bool@B :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-b9c61b184d8b"
  op: "run"
  args: ["(true@Q :: Bool@H) && (fun@L (x : Bool@L ->@H Bool@H) => true@A) ((fun@H (z : Bool@P) => true@H) :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-9bb0d107f748"
  op: "run"
  args: ["(let x : Bool@L ->@H Bool@H = let x = fun@H (z : Bool@L) => false@B in let f = fun@L (y : Bool@H) => x in let x = (fun@H (z : Bool@H) => false@H) :: Bool@Q ->@H Bool@H :: Bool@L ->@H Bool@H in f true@L in x) true@P"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sapp-label"]
- id: "run-d9b3e90bfcd5"
  op: "run"
  args: ["(true@Q :: Bool@H) ==> (if true@L then if false@L :: Bool@C :: Bool@H then true@H else false@C else true@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rasc", "Rif-true", "Rif-false", "Rstamp", "Rop"]
- id: "run-84a33bc43909"
  op: "run"
  args: ["(if false@L then true@H else true@C :: Bool@H) && (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Rif-false", "Rasc", "Rstamp", "Rop"]
- id: "run-964d04af9fa5"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (fun@C (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H) false@A (true@P :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-75706a3372c3"
  op: "run"
  args: ["if if false@L then true@H else false@L :: Bool@B :: Bool@H then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@Q"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sfun", "Rif-false", "Rasc", "Rstamp"]
- id: "run-a4f01165b57b"
  op: "run"
  args: ["false@L && (if false@L then true@H else (fun@L (x : Bool@L ->@H Bool@H) => true@L :: Bool@P :: Bool@H) ((fun@H (z : Bool@L) => false@C) :: Bool@L ->@H Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sif", "Sop", "Rif-false", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-ba414b7464c3"
  op: "run"
  args: ["let x = fun@L (y : Bool@H) => true@B in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => false@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-0eff4a6a2f1c"
  op: "run"
  args: ["if true@L then false@H else let x = true@A in let x = (let x = true@C in fun@L (y : Bool@H) => x) false@L in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Sif", "Rif-true", "Rstamp"]
- id: "run-3eeec4bdeaa6"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (false@A :: Bool@H) ==> false@P) false@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-03ceb34e4550"
  op: "run"
  args: ["if true@L then true@H else if false@L then false@L :: Bool@C :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-d14163ec3e5c"
  op: "run"
  args: ["(false@B :: Bool@H) && (fun@L (x : Bool@L ->@H Bool@H) => false@H) (fun@L (y : Bool@H) => true@L :: Bool@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-0e95acc2d4ae"
  op: "run"
  args: ["if false@L then (let x = false@L :: Bool@P :: Bool@H in fun@L (y : Bool@H) => x) false@L else true@L :: Bool@C :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-784ac0445c6f"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => true@H else let x = let x = fun@H (z : Bool@L) => true@H in let x = (fun@C (z : Bool@L) => false@H) :: Bool@L ->@H Bool@H in x in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sif", "Rif-false", "Rapp", "Rasc", "Rstamp"]
- id: "run-b3429d386597"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) ((fun@L (x : Bool@H) => x) true@C && true@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sop", "Rapp", "Rstamp", "Rop"]
- id: "run-fa17ad57d214"
  op: "run"
  args: ["if true@H then false@H else if false@L ==> (true@A :: Bool@H) then false@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rif-true", "Rstamp"]
- id: "run-beae58e2d051"
  op: "run"
  args: ["(fun@L (y : Bool@H) => let x = if true@L then false@H else true@L :: Bool@B :: Bool@H in let f = fun@L (y : Bool@H) => x in let x = true@P in f true@L) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rif-true", "Rstamp"]
- id: "run-31f544853768"
  op: "run"
  args: ["(let x = ((fun@H (z : Bool@L) => true@C) :: Bool@L ->@H Bool@H) false@L in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-4e9e64fbdf4f"
  op: "run"
  args: ["if (fun@L (x : Bool@H) => false@H) (true@A :: Bool@H) then fun@H (z : Bool@L) => false@B else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rasc", "Rapp", "Rstamp", "Rif-false"]
- id: "run-9195ec16e24a"
  op: "run"
  args: ["let x = (fun@L (y : Bool@H) => (fun@L (z : Bool@L) => true@H) :: Bool@L ->@C Bool@H :: Bool@L ->@H Bool@H) true@H in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => true@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-af610a44484a"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (fun@L (y : Bool@H) => (false@B :: Bool@H) ==> (true@L :: Bool@P :: Bool@H))) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-fdb5acc18cbd"
  op: "run"
  args: ["(false@Q :: Bool@H) && ((false@A :: Bool@H) ==> (false@L :: Bool@A :: Bool@H)) || (false@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-23c734bd8d33"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => true@H else let x : Bool@L ->@H Bool@H = if true@L then (fun@H (z : Bool@P) => true@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => true@Q in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rif-false", "Rif-true", "Rasc", "Rstamp", "Rapp"]
- id: "run-1463fdb41570"
  op: "run"
  args: ["(let x = if false@L then fun@H (z : Bool@L) => false@H else (fun@H (z : Bool@L) => false@P) :: Bool@L ->@H Bool@H in let y = fun@L (x : Bool@H) => x in x) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Sapp", "Rif-false", "Rasc", "Rstamp", "Rapp"]
- id: "run-f26ad204b5d2"
  op: "run"
  args: ["let x = false@C in let x = if false@H then false@H else true@A in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sif", "Sx", "Slet", "Rapp", "Rif-false", "Rstamp"]
- id: "run-8eeceb2f9d42"
  op: "run"
  args: ["fun@L (y : Bool@H) => (fun@L (x : Bool@H) => x) ((false@L :: Bool@C :: Bool@H) || true@L)"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sasc", "Sop", "Sapp"]
- id: "run-46335d2680c1"
  op: "run"
  args: ["if (false@L :: Bool@Q :: Bool@H) || false@L then true@H else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sif", "Rasc", "Rop", "Rif-false", "Rstamp"]
- id: "run-d18a949ca034"
  op: "run"
  args: ["if true@L then (fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (let x = (fun@H (z : Bool@H) => true@H) :: Bool@C ->@H Bool@H :: Bool@L ->@H Bool@H in let f = fun@L (y : Bool@H) => x in let x = (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@P :: Bool@L ->@H Bool@H in f true@L)) (fun@L (x : Bool@L ->@H Bool@H) => x) else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Sif", "Rif-true", "Rapp", "Rasc", "Rstamp"]
- id: "run-ee984240dbcd"
  op: "run"
  args: ["let x = (true@L :: Bool@B :: Bool@H) && true@L in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rasc", "Rop", "Rapp", "Rstamp"]
- id: "run-133168797245"
  op: "run"
  args: ["(true@A :: Bool@H) || (false@L :: Bool@A :: Bool@H) || (true@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-42f9b279ad64"
  op: "run"
  args: ["let x = (fun@L (x : Bool@H) => true@H) ((false@C :: Bool@H) ==> (false@L :: Bool@B :: Bool@H)) in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sop", "Sapp", "Sx", "Slet", "Rasc", "Rop", "Rapp", "Rstamp"]
- id: "run-098d773c4cf0"
  op: "run"
  args: ["let x = if false@L then fun@H (z : Bool@Q) => true@H else fun@C (z : Bool@L) => true@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Rif-false", "Rstamp", "Rapp"]
- id: "run-641db40643c4"
  op: "run"
  args: ["let x = let x = fun@H (z : Bool@L) => false@H in let x = fun@H (z : Bool@L) => false@A in x in x"]
  result: {type: "Bool@L ->@H Bool@A", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-8ac76d559d2d"
  op: "run"
  args: ["fun@L (y : Bool@H) => let x = let x : Bool@L ->@H Bool@H = fun@H (z : Bool@L) => true@Q in x in x"]
  result: {type: "Bool@H ->@L Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet"]
- id: "run-d5ba2c04c9a5"
  op: "run"
  args: ["if true@C then if if false@L then true@L :: Bool@C :: Bool@H else false@Q then false@H else true@H else false@C"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Rif-true", "Rif-false", "Rstamp"]
- id: "run-47ac9aaef4e5"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f ((true@B :: Bool@H) && (if true@L then false@P else false@B))) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sx", "Sb", "Sasc", "Sif", "Sop", "Sapp", "Sfun", "Rapp", "Rasc", "Rif-true", "Rstamp", "Rop"]
- id: "run-ee849fbb163b"
  op: "run"
  args: ["if false@L then ((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) ((fun@Q (y : Bool@H) => fun@H (z : Bool@L) => false@A) true@L) else (fun@P (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-fa952f8bfae7"
  op: "run"
  args: ["fun@L (y : Bool@H) => (false@C :: Bool@H) || (false@C :: Bool@H)"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun"]
- id: "run-e0588ea06aeb"
  op: "run"
  args: ["(if true@P then (fun@A (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H) (false@B :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["nested", "Sasc-label"]
- id: "run-2ce1b9e82f63"
  op: "run"
  args: ["((fun@H (z : Bool@L) => true@Q) :: Bool@L ->@H Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-5b81941ba629"
  op: "run"
  args: ["let x = (false@B :: Bool@H) || (if false@H then false@C else false@H) in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Sx", "Sfun", "Slet", "Rasc", "Rif-false", "Rstamp", "Rop", "Rapp"]
- id: "run-aad432dbed8a"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) (if false@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@A) => true@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Sif", "Sapp", "Rasc", "Rif-false", "Rstamp", "Rapp"]
- id: "run-a388bd45609e"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@L ->@H Bool@H) => x) (let x = fun@L (y : Bool@H) => fun@H (z : Bool@L) => false@P in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H in f true@L)"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-cf93fe3ec3e3"
  op: "run"
  args: ["(false@B :: Bool@H) || true@L || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-f3aa3ab225e6"
  op: "run"
  args: ["if false@L then let x = if true@L then fun@H (z : Bool@L) => true@H else fun@B (z : Bool@L) => true@H in let y = fun@L (x : Bool@H) => x in x else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Rif-false", "Rstamp"]
- id: "run-00b2789804e2"
  op: "run"
  args: ["(let x = (let x = false@A :: Bool@H in fun@L (y : Bool@H) => x) false@L in x) ==> true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-156848d04eec"
  op: "run"
  args: ["let x = if true@L then if false@H then fun@H (z : Bool@L) => false@H else (fun@L (z : Bool@L) => true@H) :: Bool@L ->@A Bool@H :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rif-true", "Rif-false", "Rasc", "Rstamp", "Rapp"]
- id: "run-5fc169c10fad"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => false@H in let x = let x = (fun@P (z : Bool@L) => false@H) :: Bool@L ->@H Bool@H in let x = if false@L then fun@H (z : Bool@L) => true@H else (fun@H (z : Bool@H) => false@H) :: Bool@B ->@H Bool@H :: Bool@L ->@H Bool@H in x in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rapp", "Rasc", "Rif-false", "Rstamp"]
- id: "run-682c92fe6c52"
  op: "run"
  args: ["let x = if true@L then fun@H (z : Bool@L) => true@H else (fun@H (z : Bool@B) => false@H) :: Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sx", "Slet", "Rif-true", "Rstamp", "Rapp"]
- id: "run-1e7ead56d0b0"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => true@H else (let x = fun@H (z : Bool@C) => false@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Sif", "Rif-true", "Rstamp"]
- id: "run-055831fa91da"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b1000d3a870d"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-ed306841a0d4"
  op: "run"
  args: ["let x : Bool@H = true@H :: Bool@? :: Bool@L in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-bd861ea1d5fb"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-ef44158c50b2"
  op: "run"
  args: ["fun@L (y : Bool@H) => true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-3df15efca40a"
  op: "run"
  args: ["(fun@L (y : Bool@H) => true@H :: Bool@? :: Bool@L) (false@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-749e95b68eac"
  op: "run"
  args: ["(fun@B (y : Bool@H) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-3612e2854f78"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (true@H :: Bool@? :: Bool@L)) (fun@L (x : Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e20ae44a73c5"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L (y : Bool@H) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-18f3cdabe4d6"
  op: "run"
  args: ["let x = false@P in let x = true@H :: Bool@? :: Bool@L in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-791818657604"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let f = fun@L (y : Bool@H) => x in let x = true@H in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e76a04c0175c"
  op: "run"
  args: ["if true@L then true@H :: Bool@? :: Bool@L else true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e66d34fabdc0"
  op: "run"
  args: ["if true@L then false@H else true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-6d80cf61ab99"
  op: "run"
  args: ["if false@L then true@H :: Bool@? :: Bool@L else false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0477e5579c71"
  op: "run"
  args: ["if false@L then false@H else true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-d0895f2fd402"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && (true@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-9b1c7df613dc"
  op: "run"
  args: ["(true@Q :: Bool@H) && (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b09004fccab8"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) && false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-8c7af00d557f"
  op: "run"
  args: ["(true@Q :: Bool@H) || (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4012b2dd5204"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) || (false@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0d597898f32f"
  op: "run"
  args: ["(false@Q :: Bool@H) || (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-2201ce6a3530"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> (true@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-02954907e64d"
  op: "run"
  args: ["(true@C :: Bool@H) ==> (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e97a233c02c1"
  op: "run"
  args: ["(true@H :: Bool@? :: Bool@L) ==> (false@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-9f9035a66f90"
  op: "run"
  args: ["(false@C :: Bool@H) ==> (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-aeb77e29a639"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@P :: Bool@H else true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-629c8cf4c576"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then false@H else false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-dfefd7851fc9"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => true@H else (fun@H (z : Bool@H) => z) :: Bool@A ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-1fe1ab1df073"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-785b0f5b82a5"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-312af6723915"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0b47d7602236"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-ff6e3b42367d"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) (if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-77699ed98a07"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) (if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-957ae82da497"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => false@H) (if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-95a83f4aab23"
  op: "run"
  args: ["fun@L (y : Bool@H) => if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-77d6d5343dae"
  op: "run"
  args: ["(fun@L (y : Bool@H) => if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H) false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-8359e25f59c5"
  op: "run"
  args: ["(fun@A (y : Bool@H) => if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-7dd4b5070cbf"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b21bd3451254"
  op: "run"
  args: ["(let x = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-bebc4ad71bfb"
  op: "run"
  args: ["let x = (fun@H (z : Bool@P) => true@H) :: Bool@L ->@H Bool@H in let x = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4ea1acc1da4e"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => true@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-bf55e9543a6e"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in let f = fun@L (y : Bool@H) => x in let x = (fun@H (z : Bool@L) => true@P) :: Bool@L ->@H Bool@H in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-51525d0c4914"
  op: "run"
  args: ["if true@L then if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e3e936ad0ade"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => true@H else if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-99f1090a586b"
  op: "run"
  args: ["if false@L then if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@A"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-1d727179c149"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => false@H else if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-3dff1672bec3"
  op: "run"
  args: ["if false@L :: Bool@Q :: Bool@H then if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H else (fun@H (z : Bool@H) => z) :: Bool@C ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0d989e4d4c0d"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H) true@P"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-5b761945f627"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H) (false@L :: Bool@P :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-2d7202f50913"
  op: "run"
  args: ["(if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H) (true@B :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-422e881049ea"
  op: "run"
  args: ["true@H :: Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-d2791f838fe9"
  op: "run"
  args: ["(fun@H (z : Bool@L) => true@H) :: Bool@L ->@H Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f2abd7fa882c"
  op: "run"
  args: ["(fun@? (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0eb814cf6639"
  op: "run"
  args: ["(fun@H (z : Bool@?) => true@H) :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-44fca5361395"
  op: "run"
  args: ["(fun@H (z : Bool@L) => true@?) :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0aaa677931f2"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@? ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-95ca1b94ec62"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@? Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-ed6de95da0a9"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@?) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b1941755e3a4"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@? Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4cd832cb2b37"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-038617e38832"
  op: "run"
  args: ["(fun@? (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4c24cc321c13"
  op: "run"
  args: ["(fun@H (z : Bool@? ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-25365824405e"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@? Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4a367fcc9fd7"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@?) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b681d24247fb"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@?) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f55823656c92"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H) :: Bool@L ->@H Bool@? ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f4c3b252c5c1"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H) :: Bool@L ->@H Bool@L ->@? Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-e40b51741aa9"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H) :: Bool@L ->@H Bool@L ->@H Bool@?"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-0eb8b9b3159b"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@?) :: Bool@L ->@H Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-9052b9d246bd"
  op: "run"
  args: ["fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-b15ebf09b3e4"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-85b93119a276"
  op: "run"
  args: ["((fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@H) (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-bbf43512880c"
  op: "run"
  args: ["(fun@L (x : Bool@H) => false@P :: Bool@H) (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-3fc575acaa85"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (fun@H (z : Bool@L) => false@H)) (fun@L (x : Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-ec1920df8892"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => false@H in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-5b341c74e196"
  op: "run"
  args: ["if true@L then true@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-1a941d1c92fb"
  op: "run"
  args: ["if false@L then true@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-9a460e582631"
  op: "run"
  args: ["if true@H then true@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-867664164936"
  op: "run"
  args: ["(fun@H (z : Bool@L) => false@H) && (true@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-b644dc678f71"
  op: "run"
  args: ["(true@A :: Bool@H) && (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-24efcdc02082"
  op: "run"
  args: ["(fun@H (z : Bool@L) => false@H) && false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-3aa912e16560"
  op: "run"
  args: ["(true@C :: Bool@H) ==> (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-112dfb80dcf4"
  op: "run"
  args: ["(false@B :: Bool@H) ==> (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-2d6e37ecc085"
  op: "run"
  args: ["if fun@H (z : Bool@L) => false@H then fun@B (z : Bool@L) => false@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-8b20a448b248"
  op: "run"
  args: ["if fun@H (z : Bool@L) => false@H then (fun@H (z : Bool@L) => false@C) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-cc81bbd6e73d"
  op: "run"
  args: ["false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb"]
- id: "run-06e16aca70d2"
  op: "run"
  args: ["let x = false@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-cf11c3f9455a"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = false@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-dc1ab0e4dbb2"
  op: "run"
  args: ["(fun@L (y : Bool@H) => false@H) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-c2405f292f30"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f false@H) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-1739abafe3fa"
  op: "run"
  args: ["(let x = false@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-41e5ea7fdd78"
  op: "run"
  args: ["let x = false@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb", "Sx", "Sfun", "Slet", "Rapp", "Rstamp"]
- id: "run-e1598f425628"
  op: "run"
  args: ["if true@L then false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-eccdfad2dd9f"
  op: "run"
  args: ["if false@L then false@H else fun@H (z : Bool@L) => true@B"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-dcf325d79663"
  op: "run"
  args: ["if true@H then fun@H (z : Bool@L) => true@H else false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-cfa502c3764e"
  op: "run"
  args: ["false@H true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-cbc54b9afb83"
  op: "run"
  args: ["false@H false@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-function"]
- id: "run-5c74d82adde2"
  op: "run"
  args: ["fun@H (z : Bool@H ->@L Bool@L) => false@H"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun"]
- id: "run-b3c93b9eff5f"
  op: "run"
  args: ["(let x = fun@H (z : Bool@H ->@L Bool@L) => false@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-5f0466d51c53"
  op: "run"
  args: ["let x = fun@H (z : Bool@H ->@L Bool@L) => false@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-a9a74c39784d"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@H ->@L Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-81de1262d0aa"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@H ->@L Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-a5a1937dd3a7"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => false@H) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-324be9b7f0de"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-f70dd2497c60"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-396763f98f40"
  op: "run"
  args: ["(fun@L (y : Bool@H) => fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H) true@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-e15d30748bc3"
  op: "run"
  args: ["(fun@B (y : Bool@H) => fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H) true@L"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-9e07093a2537"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-6dda185c7bc1"
  op: "run"
  args: ["(let x = fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-2da03fb0b8be"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H in (fun@L (x : Bool@L ->@H Bool@H) => x) ((fun@H (z : Bool@L) => true@L) :: Bool@L ->@H Bool@C :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-43e3f14d29cb"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H in let f = fun@L (y : Bool@H) => x in let x = (fun@H (z : Bool@H) => true@H) :: Bool@C ->@H Bool@H :: Bool@L ->@H Bool@H in f true@L"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-a28d1f054b8f"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-e0545bcc28a6"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H else fun@H (z : Bool@P) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-7d799ef2f9ac"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-7ad05c919c3c"
  op: "run"
  args: ["if true@B then fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-1ab311bd32e6"
  op: "run"
  args: ["if true@B then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-7e424bcd27ba"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-0cff2f55a817"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@H) true@C"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-label"]
- id: "run-05d06dbe1924"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-73f43641dd27"
  op: "run"
  args: ["let x = x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a8cfd1b4f77f"
  op: "run"
  args: ["(fun@L (x : Bool@H) => true@H) x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ab9b1ca32546"
  op: "run"
  args: ["(fun@L (y : Bool@H) => x) true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-50f4b64cfff0"
  op: "run"
  args: ["let x = false@L :: Bool@P :: Bool@H in let x = x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["misfit", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-d887fa5d252c"
  op: "run"
  args: ["let x = x in (fun@L (x : Bool@H) => x) (true@L :: Bool@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4692aab8ce4b"
  op: "run"
  args: ["if true@L then false@H else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-90d204775ea1"
  op: "run"
  args: ["if false@L then true@H else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-71974dd42d00"
  op: "run"
  args: ["if false@L :: Bool@P :: Bool@H then x else true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f2054f4993c7"
  op: "run"
  args: ["true@L && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-22505cdcd8c4"
  op: "run"
  args: ["x || (true@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6d662dc41607"
  op: "run"
  args: ["(true@B :: Bool@H) ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a57c28079b21"
  op: "run"
  args: ["x ==> false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-5e9ac22926c2"
  op: "run"
  args: ["false@L ==> x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6182f8993111"
  op: "run"
  args: ["if x then false@H else true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-8255be76dfb8"
  op: "run"
  args: ["if x then (fun@C (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ebd40aafe397"
  op: "run"
  args: ["if x then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f0e9945aa6a6"
  op: "run"
  args: ["let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-3ba28fa5f8df"
  op: "run"
  args: ["((fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@H) y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-0391210d4b44"
  op: "run"
  args: ["(fun@A (y : Bool@H) => y) true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-be44dad4da5e"
  op: "run"
  args: ["(let x = y in fun@L (y : Bool@H) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-cb80ba0204f6"
  op: "run"
  args: ["let x = false@H in let x = y in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f2f6f6b213f4"
  op: "run"
  args: ["let x = y in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-8e98b8273e0c"
  op: "run"
  args: ["if true@L then y else false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-8b3fd697ce16"
  op: "run"
  args: ["if false@L then false@H else y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-97141285ea39"
  op: "run"
  args: ["y && (false@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-c1cde01efc74"
  op: "run"
  args: ["false@L || y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d83c16f47ee4"
  op: "run"
  args: ["(true@Q :: Bool@H) ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-e2997f16b721"
  op: "run"
  args: ["false@L ==> y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-a1f4cbacc2f9"
  op: "run"
  args: ["if y then true@H else false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-9f94a1211143"
  op: "run"
  args: ["if y then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-1c03a4e936e5"
  op: "run"
  args: ["if y then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-ac5f61dfd72e"
  op: "run"
  args: ["(let x = true@L in x) && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-544a3d544001"
  op: "run"
  args: ["if let x = true@L in x then x else true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-4e3cda384329"
  op: "run"
  args: ["true@B && false@A"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-c69ebfb46c0d"
  op: "run"
  args: ["false@C && true@B"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-f60202900829"
  op: "run"
  args: ["true@B || true@A"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-a525f02bef41"
  op: "run"
  args: ["false@B || true@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-79cd4bce23bf"
  op: "run"
  args: ["false@A ==> true@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-9be11a956b6b"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@L Bool@L) => let y : Bool@P ->@A Bool@L = x in y"]
  result: "(Bool@A ->@L Bool@L) ->@L Bool@P ->@A Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-dd5e973e8c4e"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@L) => if true@B then x else y"]
  result: "Bool@Q ->@L Bool@L ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5e815d2efd8c"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@C) => x :: Bool@A ->@C Bool@C"]
  result: "(Bool@H ->@L Bool@C) ->@L Bool@A ->@C Bool@C"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2932f5d7b228"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@A Bool@C) ->@C Bool@A) => fun@L (y : (Bool@H ->@A Bool@C) ->@H Bool@A) => if true@H then x else y"]
  result: "((Bool@H ->@A Bool@C) ->@C Bool@A) ->@L ((Bool@H ->@A Bool@C) ->@H Bool@A) ->@L (Bool@H ->@A Bool@C) ->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-77774a236a0e"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@H) => fun@L (y : (Bool@B ->@B Bool@B) ->@P Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-320803b97c4f"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@Q ->@Q Bool@L) => y x"]
  result: "Bool@Q ->@L (Bool@Q ->@Q Bool@L) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-cba40692346b"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@L) => (fun@Q (y : Bool@B) => x) true@B"]
  result: "(Bool@B ->@P Bool@L) ->@L Bool@B ->@Q Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-b143a3135460"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@L ->@L Bool@L) => let y : Bool@L ->@C Bool@L ->@L Bool@H = x in y"]
  result: "(Bool@H ->@C Bool@L ->@L Bool@L) ->@L Bool@L ->@C Bool@L ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-a96f903b4734"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@P Bool@A) => fun@L (y : (Bool@L ->@Q Bool@A) ->@C Bool@P) => y x"]
  result: "(Bool@L ->@P Bool@A) ->@L ((Bool@L ->@Q Bool@A) ->@C Bool@P) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-a2fe19349a35"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@A) => x ==> y"]
  result: "Bool@L ->@L Bool@A ->@L Bool@A"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-288bc62c1001"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@C) => fun@L (y : Bool@C ->@Q Bool@H) => if true@Q then x else y"]
  result: "(Bool@B ->@B Bool@C) ->@L (Bool@C ->@Q Bool@H) ->@L Bool@P ->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-21c4461b49fa"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@L Bool@P) ->@P Bool@L) => fun@L (y : (((Bool@H ->@H Bool@H) ->@B Bool@B) ->@A Bool@B) ->@H Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-c191590dd178"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@P) => let y : Bool@Q ->@C Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-be468856f2b6"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : (Bool@H ->@H Bool@H) ->@H Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-c582b25ad9a0"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@Q) => let y : Bool@C ->@Q Bool@Q = x in y"]
  result: "(Bool@C ->@Q Bool@Q) ->@L Bool@C ->@Q Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-490596058ad4"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@P Bool@P ->@P Bool@B) => fun@L (y : Bool@P ->@P Bool@P ->@P Bool@P) => if true@B then x else y"]
  result: "(Bool@P ->@P Bool@P ->@P Bool@B) ->@L (Bool@P ->@P Bool@P ->@P Bool@P) ->@L Bool@P ->@B Bool@P ->@P Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-477b34c7a923"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@Q) => let y : Bool@B ->@H Bool@H = x in y"]
  result: "(Bool@B ->@P Bool@Q) ->@L Bool@B ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c554b269549a"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => x :: Bool@Q"]
  result: "Bool@C ->@L Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-2bc10d872e8f"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@B Bool@L) => x :: Bool@B ->@H Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-4d653a9ca128"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@Q ->@P Bool@Q) => fun@L (y : (Bool@Q ->@A Bool@Q ->@P Bool@Q) ->@Q Bool@L) => y x"]
  result: "(Bool@H ->@A Bool@Q ->@P Bool@Q) ->@L ((Bool@Q ->@A Bool@Q ->@P Bool@Q) ->@Q Bool@L) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8cf1749a6d92"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@B) => let y : Bool@P ->@H Bool@H = x in y"]
  result: "(Bool@P ->@L Bool@B) ->@L Bool@P ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-17c89238591b"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => fun@L (y : Bool@Q ->@L Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-244900f0a659"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@P) => fun@L (y : Bool@Q ->@A Bool@H) => if true@C then x else y"]
  result: "(Bool@P ->@H Bool@P) ->@L (Bool@Q ->@A Bool@H) ->@L Bool@P ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d631f78d3ab9"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@H ->@L Bool@A) => let y : Bool@A ->@A Bool@A ->@A Bool@A = x in y"]
  result: "(Bool@A ->@A Bool@H ->@L Bool@A) ->@L Bool@A ->@A Bool@A ->@A Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c5107698dc9d"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@A) => x :: Bool@P ->@H Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-a14269e1d158"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => let y : Bool@B = x in y"]
  result: "Bool@P ->@L Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-576fff869f63"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@Q) => fun@L (y : Bool@B ->@Q Bool@B) => if true@P then x else y"]
  result: "(Bool@B ->@B Bool@Q) ->@L (Bool@B ->@Q Bool@B) ->@L Bool@B ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4e4981d877cf"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@C Bool@H ->@H Bool@H) => fun@L (y : Bool@L ->@H Bool@H ->@H Bool@H) => if true@L then x else y"]
  result: "(Bool@P ->@C Bool@H ->@H Bool@H) ->@L (Bool@L ->@H Bool@H ->@H Bool@H) ->@L Bool@L ->@H Bool@H ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-10a9ed8ee345"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@Q) => fun@L (y : (Bool@L ->@L Bool@Q) ->@C Bool@L) => y x"]
  result: "(Bool@L ->@L Bool@Q) ->@L ((Bool@L ->@L Bool@Q) ->@C Bool@L) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-79404219c438"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : Bool@P ->@P Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-0317046974c8"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@C) => (fun@P (y : Bool@C) => x) true@C"]
  result: "(Bool@A ->@A Bool@C) ->@L Bool@A ->@A Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5727ad91d973"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@C Bool@P ->@C Bool@C) => fun@L (y : Bool@P ->@H Bool@P ->@C Bool@C) => if true@Q then x else y"]
  result: "(Bool@B ->@C Bool@P ->@C Bool@C) ->@L (Bool@P ->@H Bool@P ->@C Bool@C) ->@L Bool@P ->@H Bool@P ->@C Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-213aa65e6feb"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@B) => fun@L (y : (Bool@Q ->@Q Bool@C) ->@Q Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-14d513cb3000"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@Q ->@Q Bool@Q) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-d4e2915eee84"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@H) => fun@L (y : Bool@B ->@H Bool@B) => if true@B then x else y"]
  result: "(Bool@H ->@Q Bool@H) ->@L (Bool@B ->@H Bool@B) ->@L Bool@B ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-246cf8d9a6a9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@L Bool@Q) ->@B Bool@C ->@P Bool@L) => let y : (Bool@C ->@P Bool@B) ->@B Bool@L ->@P Bool@L = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-f9e75220bb0e"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@Q Bool@P) => let y : (Bool@A ->@A Bool@A) ->@Q Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-64836e8e45b5"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@H ->@P Bool@L) => y x"]
  result: "Bool@A ->@L (Bool@H ->@P Bool@L) ->@L Bool@P"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-0662f41c74a9"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@C) => x :: Bool@H ->@L Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-b8ee6c61c8b0"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@P Bool@B) ->@P Bool@A) => fun@L (y : (Bool@C ->@P Bool@B) ->@P Bool@A) => if true@C then x else y"]
  result: "((Bool@B ->@P Bool@B) ->@P Bool@A) ->@L ((Bool@C ->@P Bool@B) ->@P Bool@A) ->@L (Bool@Q ->@P Bool@B) ->@C Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-956d102970e6"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@P) => let y : Bool@P ->@C Bool@Q = x in y"]
  result: "(Bool@B ->@L Bool@P) ->@L Bool@P ->@C Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-31b3d4666166"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => x :: Bool@H"]
  result: "Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d54ddee385b1"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@A Bool@A) => (fun@H (y : Bool@Q) => x) true@Q"]
  result: "(Bool@L ->@A Bool@A) ->@L Bool@L ->@H Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-dcfd7bcb88d3"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@B ->@P Bool@A) => fun@L (y : Bool@P ->@A Bool@B ->@P Bool@A) => if true@H then x else y"]
  result: "(Bool@P ->@L Bool@B ->@P Bool@A) ->@L (Bool@P ->@A Bool@B ->@P Bool@A) ->@L Bool@P ->@H Bool@B ->@P Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-28b62abc1900"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@A Bool@A) => fun@L (y : Bool@P ->@P Bool@A) => if true@H then x else y"]
  result: "(Bool@P ->@A Bool@A) ->@L (Bool@P ->@P Bool@A) ->@L Bool@P ->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-921acd271330"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@C) => fun@L (y : Bool@A) => if true@H then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-544cd8ee7b26"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@P Bool@P) => (fun@C (y : Bool@L) => x) true@L"]
  result: "(Bool@A ->@P Bool@P) ->@L Bool@A ->@C Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-afd0edc71d54"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@B ->@H Bool@P) => (fun@A (y : Bool@B) => x) true@B"]
  result: "(Bool@L ->@C Bool@B ->@H Bool@P) ->@L Bool@L ->@Q Bool@B ->@H Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-f59f4ce3470c"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@B Bool@A) => let y : Bool@P ->@H Bool@A = x in y"]
  result: "(Bool@H ->@B Bool@A) ->@L Bool@P ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b9e43d3dcf12"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@L) => if true@L then x else y"]
  result: "Bool@Q ->@L Bool@L ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-966185fd2cc9"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@L) => fun@L (y : Bool@L ->@H Bool@A) => if true@C then x else y"]
  result: "(Bool@P ->@L Bool@L) ->@L (Bool@L ->@H Bool@A) ->@L Bool@L ->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c90014c16021"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@A Bool@A) ->@Q Bool@A) => fun@L (y : ((Bool@A ->@P Bool@P) ->@H Bool@A) ->@Q Bool@H) => y x"]
  result: "((Bool@L ->@A Bool@A) ->@Q Bool@A) ->@L (((Bool@A ->@P Bool@P) ->@H Bool@A) ->@Q Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-d21356857104"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@A ->@A Bool@A) => fun@L (y : Bool@L ->@C Bool@C) => if true@Q then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-20b206f7e546"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => let y : Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-75ec402e11bf"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@H Bool@C) => (fun@P (y : Bool@L) => x) true@L"]
  result: "(Bool@Q ->@H Bool@C) ->@L Bool@Q ->@H Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-b1eb67e76b73"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@A) ->@Q Bool@A) => (fun@L (y : Bool@A) => x) true@A"]
  result: "((Bool@P ->@P Bool@A) ->@Q Bool@A) ->@L (Bool@P ->@P Bool@A) ->@Q Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a2daeb94e70e"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@L Bool@H) => let y : Bool@L ->@L Bool@H = x in y"]
  result: "(Bool@A ->@L Bool@H) ->@L Bool@L ->@L Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-95cbfd670536"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@A ->@A Bool@A) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-6d2434830fad"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => fun@L (y : (Bool@A ->@H Bool@A) ->@P Bool@L) => y x"]
  result: "(Bool@A ->@A Bool@A) ->@L ((Bool@A ->@H Bool@A) ->@P Bool@L) ->@L Bool@P"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-516ae78a971d"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@C ->@C Bool@A) => fun@L (y : Bool@L ->@L Bool@H ->@A Bool@C) => if true@H then x else y"]
  result: "(Bool@L ->@L Bool@C ->@C Bool@A) ->@L (Bool@L ->@L Bool@H ->@A Bool@C) ->@L Bool@L ->@H Bool@C ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-911d8e297a24"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@B Bool@B) => fun@L (y : Bool@P ->@B Bool@Q) => if true@H then x else y"]
  result: "(Bool@C ->@B Bool@B) ->@L (Bool@P ->@B Bool@Q) ->@L Bool@P ->@H Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6b867fe5b8be"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@A ->@C Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-c8e6a937b061"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@H) => (fun@B (y : Bool@H) => x) true@H"]
  result: "(Bool@H ->@C Bool@H) ->@L Bool@H ->@Q Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-efdd9ba764d5"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@P ->@L Bool@Q) => let y : Bool@P ->@H Bool@P ->@L Bool@Q = x in y"]
  result: "(Bool@H ->@Q Bool@P ->@L Bool@Q) ->@L Bool@P ->@H Bool@P ->@L Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-88413996d8be"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@P Bool@P) => let y : Bool@P ->@H Bool@A = x in y"]
  result: "(Bool@P ->@P Bool@P) ->@L Bool@P ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-21a0e4aa2185"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@A) => if true@A then x else y"]
  result: "Bool@A ->@L Bool@A ->@L Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-462ca22b06dd"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@H) => let y : Bool@P ->@P Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-d7bb2b2778fe"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@B Bool@B) ->@B Bool@B ->@H Bool@L) => x :: (Bool@B ->@B Bool@P) ->@L Bool@B ->@B Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-9e0a1059e7dd"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@P Bool@B) => let y : Bool@H ->@P Bool@Q = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-7b2d4f187144"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@P) => x && y"]
  result: "Bool@P ->@L Bool@P ->@L Bool@P"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-6156c09c7eeb"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@A Bool@Q) => let y : Bool@L ->@Q Bool@Q = x in y"]
  result: "(Bool@P ->@A Bool@Q) ->@L Bool@L ->@Q Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f1557a720fad"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@P ->@A Bool@P) => (fun@Q (y : Bool@A) => x) true@A"]
  result: "(Bool@Q ->@Q Bool@P ->@A Bool@P) ->@L Bool@Q ->@Q Bool@P ->@A Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-cd65447f81b4"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@H Bool@P) => fun@L (y : Bool@A ->@H Bool@P) => if true@B then x else y"]
  result: "(Bool@C ->@H Bool@P) ->@L (Bool@A ->@H Bool@P) ->@L Bool@P ->@H Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-415d80a0c954"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => x :: Bool@Q ->@Q Bool@Q"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-34f1c63f7e75"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@C) => (fun@H (y : Bool@Q) => x) true@Q"]
  result: "(Bool@B ->@B Bool@C) ->@L Bool@B ->@H Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a3521ea13a53"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@Q ->@Q Bool@B) => let y : Bool@B ->@C Bool@A ->@L Bool@Q = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-af914f0083b7"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@A Bool@H) => x :: Bool@L ->@A Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-6a28281a25da"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@H) => if true@A then x else y"]
  result: "Bool@Q ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-37a1bf049d1f"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@L Bool@P) => fun@L (y : (Bool@P ->@C Bool@H) ->@H Bool@L) => y x"]
  result: "(Bool@Q ->@L Bool@P) ->@L ((Bool@P ->@C Bool@H) ->@H Bool@L) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-75cae7a93536"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@P) ->@A Bool@P ->@Q Bool@Q) => let y : Bool@P ->@A Bool@P ->@Q Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-b2b1ae0f7250"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@P) => fun@L (y : (Bool@C ->@C Bool@P) ->@P Bool@A) => y x"]
  result: "(Bool@C ->@C Bool@P) ->@L ((Bool@C ->@C Bool@P) ->@P Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-3fa9b60df14d"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@B ->@Q Bool@C) => y x"]
  result: "Bool@A ->@L (Bool@B ->@Q Bool@C) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8a7717f98be5"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@P) => fun@L (y : (Bool@Q ->@P Bool@Q) ->@A Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-ad118f549e1b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@C Bool@B) ->@H Bool@C ->@H Bool@H) => fun@L (y : (Bool@H ->@C Bool@C) ->@H Bool@P ->@P Bool@H) => if true@Q then x else y"]
  result: "((Bool@H ->@C Bool@B) ->@H Bool@C ->@H Bool@H) ->@L ((Bool@H ->@C Bool@C) ->@H Bool@P ->@P Bool@H) ->@L (Bool@H ->@C Bool@P) ->@H Bool@P ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ee4e8ed3e244"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@B) => fun@L (y : (Bool@L ->@P Bool@H) ->@B Bool@A) => y x"]
  result: "(Bool@L ->@L Bool@B) ->@L ((Bool@L ->@P Bool@H) ->@B Bool@A) ->@L Bool@B"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-81a4369e3406"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@H) => if true@B then x else y"]
  result: "Bool@P ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bfc53b16580e"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@H Bool@H) => fun@L (y : (Bool@A ->@A Bool@A) ->@P Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-3472488b4f44"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@B Bool@C ->@H Bool@P) => x :: Bool@L ->@B Bool@A ->@C Bool@P"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-e9fa1887d42b"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@B Bool@H) => fun@L (y : (Bool@B ->@L Bool@H) ->@Q Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-bdd1fbcec432"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => let y : Bool@A = x in y"]
  result: "Bool@A ->@L Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-36223d2f8985"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@P Bool@H ->@H Bool@H) => fun@L (y : (Bool@L ->@H Bool@A) ->@A Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-84590351e974"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@B) ->@L Bool@L ->@L Bool@L) => fun@L (y : ((Bool@C ->@H Bool@A) ->@H Bool@H ->@L Bool@Q) ->@C Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-cfd83d243545"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@P) => fun@L (y : Bool@P ->@P Bool@H) => if true@C then x else y"]
  result: "(Bool@C ->@P Bool@P) ->@L (Bool@P ->@P Bool@H) ->@L Bool@P ->@C Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-79a9a8637168"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@H ->@Q Bool@H) => y x"]
  result: "Bool@L ->@L (Bool@H ->@Q Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-7fd5fe8bc870"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@C) => fun@L (y : Bool@C ->@A Bool@Q) => if true@C then x else y"]
  result: "(Bool@L ->@C Bool@C) ->@L (Bool@C ->@A Bool@Q) ->@L Bool@L ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-68a3c0555bfe"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@H Bool@Q) ->@C Bool@L ->@H Bool@C) => fun@L (y : (Bool@B ->@H Bool@A) ->@Q Bool@P ->@B Bool@C) => if true@H then x else y"]
  result: "((Bool@B ->@H Bool@Q) ->@C Bool@L ->@H Bool@C) ->@L ((Bool@B ->@H Bool@A) ->@Q Bool@P ->@B Bool@C) ->@L (Bool@B ->@H Bool@A) ->@H Bool@L ->@H Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4c4b73997203"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@A Bool@P) => x :: Bool@Q"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-fe0c41f5009d"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => x :: Bool@H"]
  result: "Bool@P ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-dff86e57526e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@B) => x :: Bool@L ->@Q Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-8d25483237c2"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@B Bool@P) ->@P Bool@H) => fun@L (y : (Bool@L ->@P Bool@H) ->@C Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-3c5b42c32c62"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@P Bool@A) => x :: Bool@P ->@A Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-24af90732fb4"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@C) => x ==> y"]
  result: "Bool@C ->@L Bool@C ->@L Bool@C"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-ee6251e421f2"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@A) => x :: Bool@C ->@L Bool@H"]
  result: "(Bool@C ->@L Bool@A) ->@L Bool@C ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-3777376c07f6"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@B) ->@Q Bool@Q) => fun@L (y : (Bool@P ->@L Bool@Q) ->@Q Bool@Q) => if true@C then x else y"]
  result: "((Bool@L ->@L Bool@B) ->@Q Bool@Q) ->@L ((Bool@P ->@L Bool@Q) ->@Q Bool@Q) ->@L (Bool@P ->@L Bool@B) ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4f455c31ebde"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@C) => let y : Bool@H ->@H Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-1176bc605ef4"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@L ->@L Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-d43374ebd363"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@H) => let y : Bool@C ->@H Bool@H = x in y"]
  result: "(Bool@C ->@P Bool@H) ->@L Bool@C ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-970d165b7ffc"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@C Bool@P ->@C Bool@L) => fun@L (y : (Bool@A ->@A Bool@P ->@C Bool@A) ->@A Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-3402dbccb077"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@C) => x :: Bool@Q ->@C Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-65e177d1457c"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@Q ->@P Bool@A) => y x"]
  result: "Bool@P ->@L (Bool@Q ->@P Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-9c803cb98f32"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@P) => (fun@P (y : Bool@Q) => x) true@Q"]
  result: "(Bool@B ->@P Bool@P) ->@L Bool@B ->@P Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-741ce6bc797a"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@C Bool@H) ->@H Bool@Q) => fun@L (y : (Bool@H ->@C Bool@P) ->@Q Bool@Q) => if true@L then x else y"]
  result: "((Bool@L ->@C Bool@H) ->@H Bool@Q) ->@L ((Bool@H ->@C Bool@P) ->@Q Bool@Q) ->@L (Bool@H ->@C Bool@P) ->@H Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-566eec8662c9"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@C) => let y : Bool@L ->@L Bool@L = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-7cf66cdbe35e"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => x :: Bool@H"]
  result: "Bool@Q ->@L Bool@H"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-27ea13a1c9d9"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@L) => fun@L (y : Bool@H ->@A Bool@A) => if true@C then x else y"]
  result: "(Bool@H ->@A Bool@L) ->@L (Bool@H ->@A Bool@A) ->@L Bool@H ->@Q Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-26cf2000b4a2"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@Q Bool@L) ->@C Bool@C) => (fun@A (y : Bool@L) => x) true@L"]
  result: "((Bool@Q ->@Q Bool@L) ->@C Bool@C) ->@L (Bool@Q ->@Q Bool@L) ->@Q Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-cc8cb2c29812"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@Q) => (fun@C (y : Bool@Q) => x) true@Q"]
  result: "(Bool@B ->@B Bool@Q) ->@L Bool@B ->@Q Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e589674e7104"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => let y : Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-f2f7f2e34ca6"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@L Bool@H) => let y : Bool@P ->@H Bool@H = x in y"]
  result: "(Bool@P ->@L Bool@H) ->@L Bool@P ->@H Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-18aa6c579192"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@C Bool@C) ->@P Bool@C ->@L Bool@Q) => fun@L (y : (Bool@L ->@C Bool@L) ->@L Bool@C ->@L Bool@L) => if true@C then x else y"]
  result: "((Bool@L ->@C Bool@C) ->@P Bool@C ->@L Bool@Q) ->@L ((Bool@L ->@C Bool@L) ->@L Bool@C ->@L Bool@L) ->@L (Bool@L ->@C Bool@L) ->@C Bool@C ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0fb95ae6e8d3"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@H) => x :: Bool@P ->@P Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-15aebc967ded"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => let y : Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-6c929047179f"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@B) => fun@L (y : Bool@C ->@C Bool@B) => if true@P then x else y"]
  result: "(Bool@L ->@C Bool@B) ->@L (Bool@C ->@C Bool@B) ->@L Bool@L ->@C Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-c9c25da03c6e"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@B ->@B Bool@B) => fun@L (y : (Bool@B ->@C Bool@B ->@Q Bool@B) ->@C Bool@C) => y x"]
  result: "(Bool@H ->@C Bool@B ->@B Bool@B) ->@L ((Bool@B ->@C Bool@B ->@Q Bool@B) ->@C Bool@C) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-6cb370f794fd"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@Q) => fun@L (y : (Bool@Q ->@A Bool@Q) ->@C Bool@Q) => y x"]
  result: "(Bool@H ->@A Bool@Q) ->@L ((Bool@Q ->@A Bool@Q) ->@C Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c2e842455a7d"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@H) => (fun@B (y : Bool@A) => x) true@A"]
  result: "(Bool@H ->@H Bool@H) ->@L Bool@H ->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-97767f0ea012"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@P) => let y : Bool@A ->@Q Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-cc6a50beb5d5"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : (Bool@H ->@Q Bool@P) ->@L Bool@A ->@P Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-41b533b3ef92"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@P) ->@P Bool@B) => (fun@Q (y : Bool@Q) => x) true@Q"]
  result: "((Bool@P ->@P Bool@P) ->@P Bool@B) ->@L (Bool@P ->@P Bool@P) ->@Q Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-caaa65e7de7f"
  op: "typecheck"
  args: ["fun@L (x : Bool@A) => fun@L (y : Bool@C) => x || y"]
  result: "Bool@A ->@L Bool@C ->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-c2f2711b17cd"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@C) => (fun@Q (y : Bool@L) => x) true@L"]
  result: "(Bool@C ->@P Bool@C) ->@L Bool@C ->@Q Bool@C"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-fe616246b318"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@C Bool@C ->@Q Bool@Q) => fun@L (y : Bool@P ->@Q Bool@Q ->@Q Bool@Q) => if true@B then x else y"]
  result: "(Bool@P ->@C Bool@C ->@Q Bool@Q) ->@L (Bool@P ->@Q Bool@Q ->@Q Bool@Q) ->@L Bool@P ->@Q Bool@C ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-71f9ab1b76fb"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@B) => fun@L (y : (Bool@P ->@P Bool@P) ->@P Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-892e3b589dd4"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@Q) => if true@Q then x else y"]
  result: "Bool@C ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-9637189f9956"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@B) => fun@L (y : Bool@L ->@P Bool@B) => if true@H then x else y"]
  result: "(Bool@L ->@L Bool@B) ->@L (Bool@L ->@P Bool@B) ->@L Bool@L ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-544354788930"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@A Bool@A) ->@A Bool@A ->@A Bool@A) => fun@L (y : (Bool@A ->@A Bool@A) ->@A Bool@P) => if true@C then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-7b79b32991d8"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@P) => fun@L (y : (Bool@P ->@H Bool@A) ->@P Bool@A) => y x"]
  result: "(Bool@C ->@C Bool@P) ->@L ((Bool@P ->@H Bool@A) ->@P Bool@A) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-dfcc0a0e71b5"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => x :: Bool@A"]
  result: "Bool@P ->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-1d5c68c3f9f0"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@A) => (fun@B (y : Bool@P) => x) true@P"]
  result: "(Bool@C ->@Q Bool@A) ->@L Bool@C ->@Q Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-cb0c1a55fc10"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@H ->@H Bool@A) => x :: Bool@H ->@H Bool@H ->@H Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-55d9a7cb403d"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@P Bool@L) => fun@L (y : Bool@L ->@L Bool@L) => if true@A then x else y"]
  result: "(Bool@L ->@P Bool@L) ->@L (Bool@L ->@L Bool@L) ->@L Bool@L ->@A Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-bb1423d8025c"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => x :: Bool@L"]
  result: "Bool@L ->@L Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-3b903b0ded69"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@L Bool@C) => let y : Bool@A ->@C Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-5b63a8a65b64"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@C ->@C Bool@A) => x :: Bool@L ->@C Bool@L ->@Q Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-acd3013c5191"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@B Bool@C) => let y : Bool@B ->@B Bool@C ->@C Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-66e441f455cd"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => x :: Bool@Q ->@Q Bool@Q"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-f39d03a5bba5"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@A) => let y : Bool@P ->@H Bool@A = x in y"]
  result: "(Bool@H ->@A Bool@A) ->@L Bool@P ->@H Bool@A"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b488964334c6"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@C Bool@L) ->@L Bool@L) => let y : (Bool@L ->@L Bool@L) ->@P Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-ce89151c09db"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@Q Bool@P) => x :: Bool@P ->@P Bool@C"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-4bbe6c365e6c"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@A) => let y : Bool@L ->@C Bool@H = x in y"]
  result: "(Bool@L ->@C Bool@A) ->@L Bool@L ->@C Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-9195781679b0"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@H ->@B Bool@B) => fun@L (y : Bool@B ->@H Bool@B ->@B Bool@Q) => if true@H then x else y"]
  result: "(Bool@C ->@Q Bool@H ->@B Bool@B) ->@L (Bool@B ->@H Bool@B ->@B Bool@Q) ->@L Bool@P ->@H Bool@B ->@B Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8d35af545c7e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@C) => fun@L (y : Bool@L ->@H Bool@P) => if true@C then x else y"]
  result: "(Bool@L ->@H Bool@C) ->@L (Bool@L ->@H Bool@P) ->@L Bool@L ->@H Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-932b3884de6a"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => x :: Bool@P"]
  result: "Bool@P ->@L Bool@P"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-eeabd7b0fc37"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@L Bool@A) => (fun@P (y : Bool@Q) => x) true@Q"]
  result: "(Bool@A ->@L Bool@A) ->@L Bool@A ->@P Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-fda0355f7e3f"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@H Bool@P) ->@A Bool@P ->@H Bool@A) => x :: (Bool@P ->@P Bool@H) ->@A Bool@B ->@P Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-295d3c1c72ec"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@A Bool@B) => let y : Bool@Q ->@A Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-09398ebf6215"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@Q) => if true@H then x else y"]
  result: "Bool@C ->@L Bool@Q ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-29b16a9d246a"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@B Bool@B) => (fun@H (y : Bool@Q) => x) true@Q"]
  result: "(Bool@C ->@B Bool@B) ->@L Bool@C ->@H Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-292b72928f51"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@C Bool@Q) ->@A Bool@Q) => x :: (Bool@Q ->@C Bool@H) ->@Q Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-7dc32f960146"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@H) => (fun@B (y : Bool@Q) => x) true@Q"]
  result: "(Bool@H ->@H Bool@H) ->@L Bool@H ->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-fc9acf4d064b"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@H) => x && y"]
  result: "Bool@P ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-d2f120900ab6"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@P) => let y : Bool@P ->@A Bool@H = x in y"]
  result: "(Bool@H ->@A Bool@P) ->@L Bool@P ->@A Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-0429d69a04fe"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@C Bool@A) ->@A Bool@L) => fun@L (y : ((Bool@P ->@C Bool@L) ->@A Bool@L) ->@C Bool@C) => y x"]
  result: "((Bool@P ->@C Bool@A) ->@A Bool@L) ->@L (((Bool@P ->@C Bool@L) ->@A Bool@L) ->@C Bool@C) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-20bccb249c39"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@C Bool@C) => fun@L (y : (Bool@C ->@C Bool@C) ->@A Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-299a6ca5374a"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : (Bool@H ->@H Bool@H) ->@C Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-shape"]
- id: "typecheck-cbbf592c653e"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@C Bool@Q) => fun@L (y : (Bool@A ->@C Bool@Q) ->@Q Bool@P) => y x"]
  result: "(Bool@A ->@C Bool@Q) ->@L ((Bool@A ->@C Bool@Q) ->@Q Bool@P) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-b712d9824106"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@P Bool@C) ->@P Bool@C) => let y : (Bool@Q ->@P Bool@C) ->@H Bool@C = x in y"]
  result: "((Bool@C ->@P Bool@C) ->@P Bool@C) ->@L (Bool@Q ->@P Bool@C) ->@H Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-2bfad8a9d178"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@C) => x :: Bool@P ->@L Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-6d64e92b23af"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => let y : Bool@P = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-3de46b869249"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@H Bool@B) => let y : Bool@A ->@H Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-c9588a01c6a9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@C ->@L Bool@C) ->@P Bool@C) => fun@L (y : (Bool@A ->@C Bool@L) ->@P Bool@H) => if true@H then x else y"]
  result: "((Bool@C ->@L Bool@C) ->@P Bool@C) ->@L ((Bool@A ->@C Bool@L) ->@P Bool@H) ->@L (Bool@Q ->@L Bool@L) ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d6f849ee2a97"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@A) => fun@L (y : (Bool@H ->@L Bool@A) ->@A Bool@B) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-1d25483544e8"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@Q) => if true@B then x else y"]
  result: "Bool@L ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d4c881627829"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@H) => (fun@L (y : Bool@H) => x) true@H"]
  result: "(Bool@H ->@C Bool@H) ->@L Bool@H ->@C Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-2a84bc5c31ae"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@H Bool@B) ->@L Bool@L ->@C Bool@Q) => fun@L (y : ((Bool@L ->@L Bool@L) ->@H Bool@L ->@L Bool@Q) ->@A Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-060dbdb6f9e1"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@L ->@L Bool@L) => (fun@B (y : Bool@H) => x) true@H"]
  result: "(Bool@C ->@P Bool@L ->@L Bool@L) ->@L Bool@C ->@B Bool@L ->@L Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-c105a9d61343"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => x :: Bool@A"]
  result: "Bool@L ->@L Bool@A"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-4e5e4683ed5d"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@C) => let y : Bool@B ->@C Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-16f80911bce4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@B Bool@C) ->@B Bool@B) => fun@L (y : (Bool@B ->@B Bool@C) ->@Q Bool@Q) => if true@H then x else y"]
  result: "((Bool@B ->@B Bool@C) ->@B Bool@B) ->@L ((Bool@B ->@B Bool@C) ->@Q Bool@Q) ->@L (Bool@B ->@B Bool@C) ->@H Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2b42d856b24c"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@P) => let y : Bool@P ->@H Bool@P = x in y"]
  result: "(Bool@P ->@H Bool@P) ->@L Bool@P ->@H Bool@P"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-47969e5eecce"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => fun@L (y : Bool@H) => if true@B then x else y"]
  result: "Bool@H ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b9022b723503"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@A Bool@L) => fun@L (y : Bool@H ->@A Bool@L) => if true@L then x else y"]
  result: "(Bool@H ->@A Bool@L) ->@L (Bool@H ->@A Bool@L) ->@L Bool@H ->@A Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2749ab67f23c"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@P Bool@L) ->@A Bool@L ->@P Bool@B) => fun@L (y : (Bool@A ->@L Bool@L) ->@A Bool@L ->@H Bool@B) => if true@L then x else y"]
  result: "((Bool@P ->@P Bool@L) ->@A Bool@L ->@P Bool@B) ->@L ((Bool@A ->@L Bool@L) ->@A Bool@L ->@H Bool@B) ->@L (Bool@A ->@L Bool@L) ->@A Bool@L ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ed0c9d4dcacb"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@B) => fun@L (y : Bool@A ->@A Bool@H) => if true@Q then x else y"]
  result: "(Bool@A ->@Q Bool@B) ->@L (Bool@A ->@A Bool@H) ->@L Bool@A ->@Q Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-33b4a1fa307e"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@C ->@P Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-c947c180abac"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@H Bool@L) => fun@L (y : Bool@P ->@B Bool@H) => if true@P then x else y"]
  result: "(Bool@P ->@H Bool@L) ->@L (Bool@P ->@B Bool@H) ->@L Bool@P ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-8bf8dbe10e8b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@Q Bool@H) ->@B Bool@C ->@Q Bool@A) => fun@L (y : (Bool@Q ->@A Bool@Q) ->@Q Bool@P ->@B Bool@A) => if true@L then x else y"]
  result: "((Bool@L ->@Q Bool@H) ->@B Bool@C ->@Q Bool@A) ->@L ((Bool@Q ->@A Bool@Q) ->@Q Bool@P ->@B Bool@A) ->@L (Bool@Q ->@A Bool@Q) ->@Q Bool@P ->@Q Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-ad5b76561aec"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@H Bool@H) => (fun@A (y : Bool@H) => x) true@H"]
  result: "(Bool@L ->@H Bool@H) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-3743bf38fc44"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@B) => x && y"]
  result: "Bool@L ->@L Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-090db023b265"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => x :: Bool@P ->@B Bool@P"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-c3e68e692576"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@A Bool@A) ->@P Bool@H ->@P Bool@P) => fun@L (y : (Bool@B ->@L Bool@A) ->@A Bool@L ->@B Bool@P) => if true@Q then x else y"]
  result: "((Bool@B ->@A Bool@A) ->@P Bool@H ->@P Bool@P) ->@L ((Bool@B ->@L Bool@A) ->@A Bool@L ->@B Bool@P) ->@L (Bool@B ->@L Bool@A) ->@Q Bool@L ->@B Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0e4fa2a0e1f7"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@C Bool@Q) => fun@L (y : (Bool@C ->@C Bool@C) ->@H Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-2bc065adb255"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@C Bool@B) => let y : Bool@A ->@C Bool@H = x in y"]
  result: "(Bool@Q ->@C Bool@B) ->@L Bool@A ->@C Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-f576f80e3ee4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@Q Bool@A) ->@C Bool@L ->@L Bool@H) => x :: (Bool@H ->@L Bool@H) ->@C Bool@L ->@H Bool@Q"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-2f848fa771d6"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@L) => fun@L (y : (Bool@H ->@B Bool@H) ->@Q Bool@C) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-73c8f501d905"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => x :: Bool@Q"]
  result: "Bool@P ->@L Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-b49dd6517d50"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@C) => let y : Bool@A ->@A Bool@C = x in y"]
  result: "(Bool@B ->@A Bool@C) ->@L Bool@A ->@A Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-7742c10362a3"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@C Bool@C ->@L Bool@B) => fun@L (y : (Bool@C ->@C Bool@B ->@Q Bool@B) ->@A Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-4d985e9877a2"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@L) => fun@L (y : Bool@L ->@L Bool@A) => if true@B then x else y"]
  result: "(Bool@B ->@B Bool@L) ->@L (Bool@L ->@L Bool@A) ->@L Bool@L ->@B Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b7ae464d4480"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => x :: Bool@Q"]
  result: "Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-47e4a2099a02"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@P) => fun@L (y : Bool@A ->@L Bool@P) => if true@B then x else y"]
  result: "(Bool@Q ->@Q Bool@P) ->@L (Bool@A ->@L Bool@P) ->@L Bool@A ->@Q Bool@P"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-acb18dcfb49d"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@P Bool@L) ->@L Bool@P) => x :: (Bool@B ->@P Bool@L) ->@L Bool@Q"]
  result: "((Bool@B ->@P Bool@L) ->@L Bool@P) ->@L (Bool@B ->@P Bool@L) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-9d2fe7412d13"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@H) => fun@L (y : (Bool@A ->@Q Bool@H) ->@C Bool@Q) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-d777aa62b98f"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => x :: Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-ca8bc8532111"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@L Bool@C) => let y : Bool@H ->@C Bool@C = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-0fbab153502b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@L Bool@P) ->@P Bool@A) => (fun@P (y : Bool@A) => x) true@A"]
  result: "((Bool@H ->@L Bool@P) ->@P Bool@A) ->@L (Bool@H ->@L Bool@P) ->@P Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-84f89d61a9b5"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@Q) => (fun@L (y : Bool@C) => x) true@C"]
  result: "(Bool@Q ->@Q Bool@Q) ->@L Bool@Q ->@Q Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-43030517c587"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q) => fun@L (y : Bool@H ->@B Bool@C) => y x"]
  result: "Bool@Q ->@L (Bool@H ->@B Bool@C) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-786545d8a544"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@L) => x :: Bool@L ->@L Bool@L"]
  result: "(Bool@L ->@L Bool@L) ->@L Bool@L ->@L Bool@L"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-d72d3297a2f9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@P Bool@P) ->@H Bool@A) => let y : (Bool@P ->@P Bool@B) ->@P Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-37017b8b36a2"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@C) => let y : Bool@A ->@A Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-92a5a78b7648"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => let y : Bool@C = x in y"]
  result: "Bool@C ->@L Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-8b4163f59edf"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@B) => fun@L (y : (Bool@Q ->@Q Bool@B) ->@L Bool@L) => y x"]
  result: "(Bool@Q ->@Q Bool@B) ->@L ((Bool@Q ->@Q Bool@B) ->@L Bool@L) ->@L Bool@L"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ed37de4ffa7f"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@Q Bool@P) ->@L Bool@A) => fun@L (y : ((Bool@Q ->@Q Bool@P) ->@B Bool@A) ->@L Bool@Q) => y x"]
  result: "((Bool@P ->@Q Bool@P) ->@L Bool@A) ->@L (((Bool@Q ->@Q Bool@P) ->@B Bool@A) ->@L Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-e2ed25d0efb2"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@H) => x :: Bool@L ->@P Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-93b7505e9049"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@Q) => x || y"]
  result: "Bool@B ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-be782d349e93"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@P Bool@Q) => fun@L (y : Bool@B ->@Q Bool@P) => if true@L then x else y"]
  result: "(Bool@B ->@P Bool@Q) ->@L (Bool@B ->@Q Bool@P) ->@L Bool@B ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-3235119f01a7"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@A Bool@C) ->@H Bool@A) => let y : (Bool@Q ->@A Bool@A) ->@A Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-5b22da398976"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@C) => fun@L (y : (Bool@A ->@A Bool@A) ->@Q Bool@Q) => if true@Q then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-25f9e2d34ab0"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => let y : Bool@B = x in y"]
  result: "Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-cf02f0a63cb6"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@A) => fun@L (y : Bool@Q ->@H Bool@Q) => if true@L then x else y"]
  result: "(Bool@Q ->@Q Bool@A) ->@L (Bool@Q ->@H Bool@Q) ->@L Bool@Q ->@H Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5382c6ddfde9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@Q Bool@B) ->@H Bool@C ->@B Bool@A) => (fun@Q (y : Bool@P) => x) true@P"]
  result: "((Bool@B ->@Q Bool@B) ->@H Bool@C ->@B Bool@A) ->@L (Bool@B ->@Q Bool@B) ->@H Bool@C ->@B Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-6eb3388119d8"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@P Bool@C) => fun@L (y : Bool@L ->@P Bool@L) => if true@L then x else y"]
  result: "(Bool@H ->@P Bool@C) ->@L (Bool@L ->@P Bool@L) ->@L Bool@L ->@P Bool@C"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-350945ec84a9"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@C) => if true@A then x else y"]
  result: "Bool@C ->@L Bool@C ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1aa1c0414153"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@B) => x :: Bool@A ->@Q Bool@B"]
  result: "(Bool@A ->@Q Bool@B) ->@L Bool@A ->@Q Bool@B"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-c8a62380bf38"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@C Bool@A) ->@C Bool@Q ->@L Bool@H) => x :: (Bool@H ->@C Bool@C) ->@C Bool@C ->@Q Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-e0d134a2a206"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@B Bool@B) => let y : Bool@P ->@B Bool@B ->@B Bool@B = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-61e63ec1e0a7"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@Q Bool@H) => fun@L (y : Bool@H ->@Q Bool@H) => if true@H then x else y"]
  result: "(Bool@L ->@Q Bool@H) ->@L (Bool@H ->@Q Bool@H) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-72e3b6aca713"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@P ->@L Bool@H) => fun@L (y : (Bool@Q ->@Q Bool@P ->@A Bool@A) ->@L Bool@P) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-955b9b65163c"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@Q Bool@H) => x :: Bool@P ->@Q Bool@P"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-528c29de03ad"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@Q) => if true@C then x else y"]
  result: "Bool@L ->@L Bool@Q ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-4947c8c3324a"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@C Bool@L) => fun@L (y : (Bool@L ->@Q Bool@C) ->@C Bool@B) => y x"]
  result: "(Bool@L ->@C Bool@L) ->@L ((Bool@L ->@Q Bool@C) ->@C Bool@B) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ff8f6425cf5b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@B Bool@B) ->@B Bool@B ->@H Bool@B) => (fun@P (y : Bool@B) => x) true@B"]
  result: "((Bool@B ->@B Bool@B) ->@B Bool@B ->@H Bool@B) ->@L (Bool@B ->@B Bool@B) ->@B Bool@B ->@H Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-97ac9ce9bfff"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@B Bool@Q) => let y : Bool@B ->@Q Bool@Q = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-b4f6cbac5c28"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@L) => x :: Bool@Q ->@L Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-d75991639bae"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@P Bool@L ->@P Bool@P) => x :: Bool@P ->@H Bool@P ->@H Bool@P"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-8487fdca7c65"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@L) => let y : Bool@A ->@A Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-32e610d8b063"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => let y : Bool@Q = x in y"]
  result: "Bool@C ->@L Bool@Q"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-55944ac12d26"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@B Bool@H) => fun@L (y : (Bool@B ->@H Bool@C) ->@Q Bool@A) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-33b99df1ae93"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : (Bool@A ->@Q Bool@Q) ->@H Bool@Q) => if true@L then x else y"]
  result: null
  tags: ["typing", "Sif-shape"]
- id: "typecheck-53552e5134a8"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@A Bool@H) => x :: Bool@B ->@A Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-f74592367137"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => (fun@A (y : Bool@Q) => x) true@Q"]
  result: "Bool@L ->@L Bool@A"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-c43a437e215b"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@P) => (fun@Q (y : Bool@B) => x) true@B"]
  result: "(Bool@A ->@Q Bool@P) ->@L Bool@A ->@Q Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8d0b351426f5"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@Q ->@Q Bool@B) => let y : Bool@P ->@A Bool@Q ->@A Bool@A = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-16188adb3fa1"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@P Bool@H) => (fun@H (y : Bool@L) => x) true@L"]
  result: "(Bool@C ->@P Bool@H) ->@L Bool@C ->@H Bool@H"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-8be4ebf55ff1"
  op: "typecheck"
  args: ["fun@L (x : Bool@B) => fun@L (y : Bool@B) => x && y"]
  result: "Bool@B ->@L Bool@B ->@L Bool@B"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-c0b44f08ad58"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@A Bool@P) => fun@L (y : Bool@L ->@A Bool@B) => if true@L then x else y"]
  result: "(Bool@Q ->@A Bool@P) ->@L (Bool@L ->@A Bool@B) ->@L Bool@L ->@A Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7d38c01aa5ab"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Q ->@H Bool@P) ->@A Bool@P) => (fun@C (y : Bool@B) => x) true@B"]
  result: "((Bool@Q ->@H Bool@P) ->@A Bool@P) ->@L (Bool@Q ->@H Bool@P) ->@Q Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-2b90043fcac1"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@Q Bool@L) => fun@L (y : Bool@L ->@L Bool@A) => if true@L then x else y"]
  result: "(Bool@L ->@Q Bool@L) ->@L (Bool@L ->@L Bool@A) ->@L Bool@L ->@Q Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6bd1c265c900"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@A Bool@A) => fun@L (y : Bool@A ->@Q Bool@C) => if true@Q then x else y"]
  result: "(Bool@A ->@A Bool@A) ->@L (Bool@A ->@Q Bool@C) ->@L Bool@A ->@Q Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0aa07666e9ff"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@H Bool@Q) ->@C Bool@L ->@C Bool@B) => fun@L (y : (Bool@Q ->@A Bool@A) ->@C Bool@A ->@H Bool@B) => if true@A then x else y"]
  result: "((Bool@A ->@H Bool@Q) ->@C Bool@L ->@C Bool@B) ->@L ((Bool@Q ->@A Bool@A) ->@C Bool@A ->@H Bool@B) ->@L (Bool@Q ->@A Bool@A) ->@Q Bool@L ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-eb8887350aa3"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@H) => let y : Bool@B ->@B Bool@H = x in y"]
  result: "(Bool@B ->@B Bool@H) ->@L Bool@B ->@B Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b65e0d232efb"
  op: "typecheck"
  args: ["fun@L (x : Bool@C) => fun@L (y : Bool@C) => if true@Q then x else y"]
  result: "Bool@C ->@L Bool@C ->@L Bool@Q"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b193bd237086"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@C Bool@P) => x :: (Bool@A ->@A Bool@A) ->@H Bool@P"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-0d3cbc92faee"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@C Bool@B) ->@L Bool@H ->@H Bool@L) => fun@L (y : ((Bool@C ->@L Bool@L) ->@Q Bool@L ->@H Bool@L) ->@Q Bool@H) => y x"]
  result: "((Bool@L ->@C Bool@B) ->@L Bool@H ->@H Bool@L) ->@L (((Bool@C ->@L Bool@L) ->@Q Bool@L ->@H Bool@L) ->@Q Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-61ffb349b2c2"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@Q Bool@B) => fun@L (y : Bool@L ->@H Bool@B) => if true@A then x else y"]
  result: "(Bool@C ->@Q Bool@B) ->@L (Bool@L ->@H Bool@B) ->@L Bool@L ->@H Bool@B"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-fc69e560d189"
  op: "typecheck"
  args: ["fun@L (x : Bool@C ->@H Bool@H) => fun@L (y : (Bool@B ->@C Bool@H) ->@L Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-1c0a5c5bd5d2"
  op: "typecheck"
  args: ["fun@L (x : (Bool@B ->@H Bool@B) ->@B Bool@B) => (fun@B (y : Bool@Q) => x) true@Q"]
  result: "((Bool@B ->@H Bool@B) ->@B Bool@B) ->@L (Bool@B ->@H Bool@B) ->@B Bool@B"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-ce23d4a489e0"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@Q Bool@A) => fun@L (y : (Bool@P ->@Q Bool@Q) ->@C Bool@A) => y x"]
  result: "(Bool@P ->@Q Bool@A) ->@L ((Bool@P ->@Q Bool@Q) ->@C Bool@A) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-17de1d4391c8"
  op: "typecheck"
  args: ["fun@L (x : Bool@P) => fun@L (y : Bool@H ->@L Bool@C) => y x"]
  result: "Bool@P ->@L (Bool@H ->@L Bool@C) ->@L Bool@C"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-8dc8aff56cfa"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Q Bool@L) => x :: Bool@H ->@L Bool@A"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-68b4ccc7b590"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@A Bool@P) ->@Q Bool@A) => let y : (Bool@Q ->@A Bool@Q) ->@Q Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-1ffa3b50eaa5"
  op: "typecheck"
  args: ["fun@L (x : Bool@A ->@Q Bool@C) => let y : Bool@A ->@Q Bool@C = x in y"]
  result: "(Bool@A ->@Q Bool@C) ->@L Bool@A ->@Q Bool@C"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-668ba32ed6e5"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@Q Bool@Q) => (fun@Q (y : Bool@H) => x) true@H"]
  result: "(Bool@Q ->@Q Bool@Q) ->@L Bool@Q ->@Q Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-eae944521856"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@B Bool@P) => (fun@A (y : Bool@P) => x) true@P"]
  result: "(Bool@B ->@B Bool@P) ->@L Bool@B ->@B Bool@P"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e98fcd410f29"
  op: "typecheck"
  args: ["fun@L (x : (Bool@A ->@C Bool@B) ->@A Bool@C ->@C Bool@Q) => (fun@B (y : Bool@P) => x) true@P"]
  result: "((Bool@A ->@C Bool@B) ->@A Bool@C ->@C Bool@Q) ->@L (Bool@A ->@C Bool@B) ->@B Bool@C ->@C Bool@Q"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-473d1b93b42d"
  op: "typecheck"
  args: ["fun@L (x : Bool@B ->@H Bool@A) => fun@L (y : Bool@H ->@H Bool@L) => if true@A then x else y"]
  result: "(Bool@B ->@H Bool@A) ->@L (Bool@H ->@H Bool@L) ->@L Bool@B ->@H Bool@A"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d464ca787e99"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@L ->@A Bool@L) => y x"]
  result: "Bool@L ->@L (Bool@L ->@A Bool@L) ->@L Bool@A"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-c3270730652c"
  op: "typecheck"
  args: ["fun@L (x : Bool@P ->@A Bool@B) => x :: Bool@P ->@P Bool@B"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-7a2497458744"
  op: "typecheck"
  args: ["fun@L (x : ((Bool@A ->@A Bool@A) ->@Q Bool@P) ->@B Bool@Q) => x :: (Bool@A ->@Q Bool@P) ->@B Bool@A"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-dd5a959e690b"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@C Bool@C) => fun@L (y : (Bool@L ->@H Bool@C) ->@L Bool@Q) => y x"]
  result: "(Bool@H ->@C Bool@C) ->@L ((Bool@L ->@H Bool@C) ->@L Bool@Q) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-16f94c5aa9eb"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : Bool@L = x in y"]
  result: "Bool@L ->@L Bool@L"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-c53af45bbb16"
  op: "typecheck"
  args: ["fun@L (x : Bool@Q ->@H Bool@H) => fun@L (y : Bool@Q ->@Q Bool@H) => if true@B then x else y"]
  result: "(Bool@Q ->@H Bool@H) ->@L (Bool@Q ->@Q Bool@H) ->@L Bool@Q ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-5e834dcecfb9"
  op: "typecheck"
  args: ["fun@L (x : (Bool@P ->@Q Bool@L) ->@H Bool@C) => fun@L (y : ((Bool@Q ->@Q Bool@L) ->@H Bool@H) ->@Q Bool@C) => y x"]
  result: "((Bool@P ->@Q Bool@L) ->@H Bool@C) ->@L (((Bool@Q ->@Q Bool@L) ->@H Bool@H) ->@Q Bool@C) ->@L Bool@Q"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "run-38283dcf9ada"
  op: "run"
  args: ["((fun@L (f : Bool@H) => fun@L (y : Bool@Q) => fun@A (f : Bool@H) => true@P) :: Bool@Q ->@B Bool@Q ->@B Bool@H ->@A Bool@P) true@P"]
  result: {type: "Bool@Q ->@B Bool@H ->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-9aaefc7e5ba4"
  op: "run"
  args: ["if false@L then fun@Q (f : Bool@Q) => f else fun@Q (y : Bool@C) => y"]
  result: {type: "Bool@C ->@Q Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-5aaf51164ca0"
  op: "run"
  args: ["let x : Bool@H = false@H in if x then fun@P (x : Bool@H) => fun@L (x : Bool@B) => true@A else fun@Q (y : Bool@H) => fun@L (x : Bool@B) => false@A"]
  result: {type: "Bool@H ->@H Bool@B ->@L Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Rapp", "Rif-false", "Rstamp"]
- id: "run-22f76f19de70"
  op: "run"
  args: ["if true@B then false@B :: Bool@B else false@Q :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-true", "Rasc", "Rstamp"]
- id: "run-fb110e376a49"
  op: "run"
  args: ["(let x = true@L :: Bool@L in (fun@L (y : Bool@H) => x) :: Bool@H ->@L Bool@P :: Bool@Q ->@H Bool@P) false@P"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-3642aedce853"
  op: "run"
  args: ["let x : Bool@C ->@H Bool@L = fun@L (f : Bool@Q) => false@L in (let x : Bool@H = true@A in (fun@L (f : Bool@Q) => false@L) true@P) :: Bool@L :: Bool@C"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Slet", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-7d47bea54fe2"
  op: "run"
  args: ["(let y : Bool@B ->@L Bool@L = fun@L (x : Bool@Q) => false@L in (if false@L :: Bool@L then false@B else false@C) :: Bool@Q) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rapp", "Rasc", "Rif-false", "Rstamp"]
- id: "run-d44ef4616068"
  op: "run"
  args: ["((let f = false@A in fun@L (x : Bool@H) => fun@P (y : (Bool@H ->@L Bool@A) ->@Q Bool@H) => false@P) :: Bool@H ->@L ((Bool@H ->@L Bool@A) ->@Q Bool@H) ->@P Bool@C :: Bool@B ->@L ((Bool@H ->@P Bool@A) ->@P Bool@P) ->@C Bool@C) ((fun@A (f : Bool@C) => true@B) true@C) (fun@P (y : Bool@H ->@P Bool@Q) => true@P)"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rstamp", "Rasc"]
- id: "run-c7a440a5465d"
  op: "run"
  args: ["(if false@P then false@Q else false@B) && (if false@L :: Bool@L then false@P :: Bool@C else true@L)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-false", "Rstamp", "Rasc", "Rop"]
- id: "run-67e22ea5123b"
  op: "run"
  args: ["true@A ==> (let f : Bool@P = true@P in let f = f in (fun@A (x : Bool@Q) => false@P) :: Bool@Q ->@A Bool@H) (((fun@L (x : Bool@Q) => x) :: Bool@Q ->@L Bool@Q) true@B)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sop", "Rapp", "Rasc", "Rstamp", "Rop"]
- id: "run-3a5b3027fa2b"
  op: "run"
  args: ["((if false@L then fun@L (f : Bool@Q) => fun@L (f : Bool@P ->@C Bool@B ->@C Bool@L) => fun@L (y : Bool@H) => fun@L (y : Bool@Q) => false@L else fun@L (x : Bool@Q) => fun@L (y : Bool@L ->@Q Bool@B ->@C Bool@C) => fun@L (y : Bool@C) => fun@A (x : Bool@C) => true@A) true@P (fun@C (f : Bool@H) => (fun@L (f : Bool@H) => true@L) :: Bool@Q ->@L Bool@L) :: Bool@C ->@L Bool@C ->@B Bool@A) (let x = false@P in false@P)"]
  result: {type: "Bool@C ->@B Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sapp", "Sasc", "Slet", "Rif-false", "Rstamp", "Rapp", "Rasc"]
- id: "run-213c532539c5"
  op: "run"
  args: ["let f : Bool@P = if true@L then true@P else false@P in let f : Bool@Q ->@L Bool@Q = let f = f in (fun@L (x : Bool@Q) => x) :: Bool@Q ->@L Bool@Q in let y = true@P in (fun@L (y : Bool@Q) => fun@P (y : Bool@H) => true@L) :: Bool@Q ->@L Bool@H ->@P Bool@L"]
  result: {type: "Bool@Q ->@L Bool@H ->@P Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Slet", "Rif-true", "Rstamp", "Rapp", "Rasc"]
- id: "run-6e2cf74f4714"
  op: "run"
  args: ["false@L ==> true@L :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sasc", "Rop", "Rasc"]
- id: "run-f1717eeb0dc0"
  op: "run"
  args: ["if false@B then fun@B (y : Bool@A ->@H Bool@Q) => fun@Q (y : Bool@Q) => y else fun@Q (x : Bool@A ->@H Bool@C) => fun@H (x : Bool@Q) => x"]
  result: {type: "(Bool@A ->@H Bool@C) ->@Q Bool@Q ->@H Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-69ec22d3f11c"
  op: "run"
  args: ["(fun@B (f : Bool@Q) => f) true@Q || (false@P :: Bool@P)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sasc", "Sop", "Rapp", "Rstamp", "Rasc", "Rop"]
- id: "run-749e36f8713f"
  op: "run"
  args: ["(((fun@P (y : Bool@Q) => fun@L (x : Bool@L ->@H Bool@H) => true@P) :: Bool@Q ->@P (Bool@L ->@H Bool@H) ->@P Bool@P) false@Q :: (Bool@L ->@H Bool@Q) ->@P Bool@P) (fun@C (x : Bool@P) => x)"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Rasc", "Rapp", "Rstamp"]
- id: "run-6a4121d17140"
  op: "run"
  args: ["if false@Q then false@L :: Bool@L else false@L :: Bool@L"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-8870e06ccbca"
  op: "run"
  args: ["(if false@L then fun@H (x : Bool@P ->@P Bool@H) => false@L else fun@C (f : Bool@B ->@A Bool@H) => true@Q) ((fun@L (f : Bool@Q) => true@B) :: Bool@Q ->@L Bool@B)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-bd73dc943bb3"
  op: "run"
  args: ["(fun@Q (f : Bool@B ->@H Bool@Q) => if true@L then false@L else false@L) ((fun@H (x : Bool@B) => fun@P (f : Bool@Q) => true@P) false@B :: Bool@Q ->@H Bool@P)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sapp", "Sasc", "Rapp", "Rstamp", "Rasc", "Rif-true"]
- id: "run-dab57cd8149c"
  op: "run"
  args: ["let y = (fun@P (f : Bool@Q) => false@L) :: Bool@Q ->@P Bool@P :: Bool@Q ->@P Bool@P :: Bool@Q ->@P Bool@P in if false@A then false@A else false@B :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp"]
- id: "run-937af66f1bc5"
  op: "run"
  args: ["(fun@P (f : Bool@C) => fun@L (y : Bool@L ->@P Bool@H) => fun@P (y : Bool@C) => fun@P (f : Bool@H) => y) false@P ((fun@P (f : Bool@Q) => fun@P (f : Bool@Q) => true@H) true@Q) (if false@P then true@C else true@P) :: Bool@H ->@P Bool@Q"]
  result: {type: "Bool@H ->@P Bool@Q", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sb", "Sapp", "Sif", "Sasc", "Rapp", "Rstamp", "Rif-false", "Rasc"]
- id: "run-6cfcdaae1fd4"
  op: "run"
  args: ["(fun@B (x : Bool@P) => let f = x in let y = x in fun@B (x : Bool@C) => let f : Bool@H = y in y :: Bool@B) (false@P :: Bool@P)"]
  result: {type: "Bool@C ->@B Bool@B", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Slet", "Sfun", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-3ca811ded63b"
  op: "run"
  args: ["(let y = false@P in y) ==> (if false@L :: Bool@Q then let x : Bool@L = false@L in x else let f = false@A in f)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Sasc", "Sif", "Sop", "Rapp", "Rstamp", "Rasc", "Rif-false", "Rop"]
- id: "run-639831e190f7"
  op: "run"
  args: ["(fun@A (x : Bool@H) => let x : Bool@B ->@P Bool@C = (fun@P (y : Bool@B) => true@P) :: Bool@B ->@P Bool@P in ((fun@L (x : Bool@H) => fun@B (x : Bool@L ->@A Bool@L ->@Q Bool@Q) => false@C) :: Bool@H ->@L (Bool@L ->@A Bool@L ->@Q Bool@Q) ->@Q Bool@C) true@L) (true@P || false@L) ((fun@A (y : Bool@C) => fun@P (f : Bool@B) => f) :: Bool@P ->@A Bool@B ->@C Bool@B)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Sop", "Sx", "Rop", "Rapp", "Rasc", "Rstamp"]
- id: "run-27192aa1b841"
  op: "run"
  args: ["let y : Bool@B = false@L in (fun@L (y : Bool@Q) => false@L) :: Bool@Q ->@L Bool@P"]
  result: {type: "Bool@Q ->@L Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-a705e743d9c1"
  op: "run"
  args: ["let x : Bool@P = true@P :: Bool@P in x :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-2c7b2c827151"
  op: "run"
  args: ["(if true@L then fun@P (y : Bool@B) => fun@C (f : Bool@H) => false@P else fun@C (x : Bool@A) => fun@C (f : Bool@Q) => true@C) (false@P :: Bool@A)"]
  result: {type: "Bool@Q ->@C Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rstamp", "Rasc", "Rapp"]
- id: "run-c5595d580f49"
  op: "run"
  args: ["((fun@P (f : Bool@H) => fun@P (x : Bool@Q) => false@P) true@H :: Bool@Q ->@P Bool@P) false@L :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-d29d0ea54d6f"
  op: "run"
  args: ["if true@Q || true@B then false@P :: Bool@B else true@P"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sop", "Sasc", "Sif", "Rop", "Rif-true", "Rasc", "Rstamp"]
- id: "run-38dca16b4262"
  op: "run"
  args: ["(let x : Bool@H = true@C in if x then x else true@L) || (true@P || true@B)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sop", "Rapp", "Rif-true", "Rstamp", "Rop"]
- id: "run-1e71babd102e"
  op: "run"
  args: ["(((if false@P then fun@P (y : Bool@L ->@Q Bool@H) => fun@C (y : Bool@L ->@H Bool@Q) => fun@L (y : Bool@B ->@B Bool@A) => false@L else fun@P (f : Bool@L ->@Q Bool@H) => fun@P (x : Bool@L ->@B Bool@Q) => fun@L (f : Bool@P ->@Q Bool@B) => false@L) :: (Bool@L ->@Q Bool@H) ->@P (Bool@L ->@B Bool@Q) ->@C (Bool@B ->@B Bool@A) ->@L Bool@L :: (Bool@L ->@C Bool@H) ->@B (Bool@P ->@B Bool@Q) ->@C (Bool@B ->@B Bool@A) ->@L Bool@L) (fun@C (y : Bool@L) => y) :: (Bool@P ->@B Bool@Q) ->@Q (Bool@B ->@B Bool@A) ->@A Bool@L) (fun@P (y : Bool@H) => false@Q)"]
  result: {type: "(Bool@B ->@B Bool@A) ->@Q Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sx", "Sapp", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-e6b2ebfcc358"
  op: "run"
  args: ["(if false@Q then false@C else false@A :: Bool@Q) ==> ((fun@Q (f : Bool@H) => true@Q) false@L :: Bool@Q)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sfun", "Sapp", "Sop", "Rif-false", "Rasc", "Rstamp", "Rapp", "Rop"]
- id: "run-87b878adee18"
  op: "run"
  args: ["(((fun@P (f : Bool@H) => false@P) :: Bool@Q ->@P Bool@P) false@Q :: Bool@P :: Bool@P) || ((let f = true@L in f) :: Bool@Q) :: Bool@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-89319878f371"
  op: "run"
  args: ["let x = (fun@A (x : Bool@H) => false@P) :: Bool@H ->@A Bool@P in (fun@L (f : Bool@B ->@Q Bool@L ->@B Bool@Q) => false@L || (true@L :: Bool@L) :: Bool@L) ((fun@Q (x : Bool@Q) => fun@L (y : Bool@C) => true@B) :: Bool@B ->@Q Bool@P ->@L Bool@B) :: Bool@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sop", "Sapp", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-126a1d7ab777"
  op: "run"
  args: ["if if true@P then false@Q else false@C then if false@H then fun@Q (y : Bool@C) => y else fun@A (y : Bool@A) => y else fun@P (y : Bool@B) => y :: Bool@Q"]
  result: {type: "Bool@P ->@H Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Rif-true", "Rstamp", "Rif-false"]
- id: "run-c49a50a4586b"
  op: "run"
  args: ["(let f : Bool@A = false@A in if f then f else false@Q) || (if true@A then fun@B (f : Bool@C) => f else fun@L (x : Bool@C) => x) (false@L :: Bool@L :: Bool@L)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sx", "Sif", "Slet", "Sfun", "Sasc", "Sapp", "Sop", "Rapp", "Rif-false", "Rstamp", "Rif-true", "Rasc", "Rop"]
- id: "run-1f64d746085a"
  op: "run"
  args: ["if false@B then false@A else false@P"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-5b89e64157b5"
  op: "run"
  args: ["(fun@Q (y : Bool@A) => false@L :: Bool@L) true@P"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-cbd96d2170c9"
  op: "run"
  args: ["(false@B :: Bool@Q) && (let y = true@C in y)"]
  result: {type: "Bool@Q", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-bf3b4f94b03f"
  op: "run"
  args: ["if false@B :: Bool@B then false@P :: Bool@P else true@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-7c363e1c5a93"
  op: "run"
  args: ["(let f = false@C in (fun@L (x : Bool@H) => true@L) :: Bool@Q ->@L Bool@L) ((fun@B (x : Bool@Q) => x) true@Q)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sx", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-1642a4920dd8"
  op: "run"
  args: ["let f : (Bool@B ->@A Bool@Q) ->@Q Bool@H ->@C Bool@C = fun@B (y : Bool@B ->@B Bool@Q) => fun@C (y : Bool@H) => true@P in let y = true@P :: Bool@A in if y then fun@L (f : Bool@A) => y else fun@P (x : Bool@H) => x"]
  result: {type: "Bool@A ->@A Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Rapp", "Rasc", "Rif-true", "Rstamp"]
- id: "run-f705a479f942"
  op: "run"
  args: ["fun@Q (x : Bool@A) => if x :: Bool@A then true@P :: Bool@P else x :: Bool@A"]
  result: {type: "Bool@A ->@Q Bool@A", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sb", "Sif", "Sfun"]
- id: "run-a0aca8721707"
  op: "run"
  args: ["(let y : Bool@C = true@C in if y then fun@C (y : Bool@B) => fun@Q (y : Bool@Q ->@H Bool@Q) => fun@B (y : Bool@A ->@B Bool@Q) => fun@A (y : Bool@Q) => true@A else fun@Q (x : Bool@H) => fun@L (x : Bool@C ->@Q Bool@H) => fun@P (f : Bool@A ->@A Bool@B) => fun@L (f : Bool@C) => true@A) false@P ((fun@P (y : Bool@Q) => false@L) :: Bool@Q ->@P Bool@A :: Bool@Q ->@P Bool@A)"]
  result: {type: "(Bool@A ->@A Bool@B) ->@Q Bool@C ->@A Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Sasc", "Rapp", "Rif-true", "Rstamp", "Rasc"]
- id: "run-bfffb22279df"
  op: "run"
  args: ["true@A ==> (((fun@L (y : Bool@H) => fun@L (x : Bool@A ->@Q Bool@Q) => fun@L (x : Bool@L ->@H Bool@H) => false@P) :: Bool@C ->@L (Bool@A ->@B Bool@Q) ->@L (Bool@L ->@H Bool@H) ->@L Bool@A) false@P ((fun@P (x : Bool@Q) => true@L) :: Bool@B ->@B Bool@L) :: (Bool@L ->@H Bool@H) ->@L Bool@A) (fun@Q (y : Bool@A) => y)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-c9366ac18351"
  op: "run"
  args: ["let x = false@P :: Bool@P :: Bool@P :: Bool@P :: Bool@P in x || (let y = false@L in y :: Bool@P) :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sx", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-8450dbb9fa20"
  op: "run"
  args: ["if ((fun@L (f : Bool@Q) => false@P) :: Bool@Q ->@L Bool@P :: Bool@Q ->@L Bool@P) (false@A :: Bool@A) then if true@L then true@L else true@P else true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sif", "Rasc", "Rapp", "Rstamp", "Rif-false"]
- id: "run-19d1cb96357c"
  op: "run"
  args: ["(let f = (fun@P (f : Bool@Q) => true@P) :: Bool@Q ->@B Bool@P :: Bool@Q ->@B Bool@Q in (fun@C (f : Bool@L ->@H Bool@B) => (if false@P then false@P :: Bool@P else false@P :: Bool@P) :: Bool@P) :: (Bool@L ->@H Bool@B) ->@C Bool@C) :: (Bool@L ->@C Bool@B) ->@C Bool@Q"]
  result: {type: "(Bool@L ->@C Bool@B) ->@C Bool@Q", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-c116a2bdb89a"
  op: "run"
  args: ["(if false@B then false@A else false@B) :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sasc", "Rif-false", "Rstamp", "Rasc"]
- id: "run-2c135420d630"
  op: "run"
  args: ["((fun@P (f : Bool@C) => true@P) :: Bool@P ->@P Bool@P :: Bool@P ->@B Bool@A) false@L"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-15b2226a1e3a"
  op: "run"
  args: ["((if true@P then fun@B (f : Bool@A) => fun@Q (y : Bool@P ->@Q Bool@H) => false@P else fun@B (f : Bool@B) => fun@H (f : Bool@L ->@H Bool@H) => false@P) :: Bool@L ->@B (Bool@P ->@Q Bool@H) ->@H Bool@P) true@L"]
  result: {type: "(Bool@P ->@Q Bool@H) ->@H Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Rif-true", "Rstamp", "Rasc", "Rapp"]
- id: "run-e4f25ae8858e"
  op: "run"
  args: ["(let x : Bool@H = false@C in (fun@P (f : Bool@H) => false@P) x) :: Bool@P :: Bool@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-823bc9c33057"
  op: "run"
  args: ["((fun@A (y : Bool@H) => true@L) :: Bool@A ->@A Bool@A) true@A || (false@P :: Bool@P) :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-ab0651ba8320"
  op: "run"
  args: ["fun@B (x : Bool@Q) => ((fun@L (f : Bool@H) => fun@L (f : Bool@B) => fun@P (f : Bool@L ->@Q Bool@L ->@H Bool@Q) => fun@P (y : Bool@B) => y) :: Bool@H ->@L Bool@L ->@L (Bool@C ->@Q Bool@L ->@H Bool@Q) ->@P Bool@B ->@P Bool@B) x true@L (fun@L (x : Bool@C) => fun@P (f : Bool@C) => x)"]
  result: {type: "Bool@Q ->@B Bool@B ->@P Bool@B", outcome: "function"}
  tags: ["random", "Sx", "Sfun", "Sasc", "Sapp", "Sb"]
- id: "run-1186df65f7f4"
  op: "run"
  args: ["((fun@L (y : Bool@H) => (fun@L (x : Bool@Q) => fun@P (f : Bool@L ->@H Bool@H) => fun@P (x : Bool@Q) => false@A) :: Bool@Q ->@L (Bool@L ->@H Bool@H) ->@P Bool@B ->@P Bool@A :: Bool@Q ->@L (Bool@L ->@B Bool@H) ->@P Bool@B ->@P Bool@A) (true@P :: Bool@P) :: Bool@C ->@L (Bool@L ->@A Bool@H) ->@P Bool@B ->@P Bool@A) false@C"]
  result: {type: "(Bool@L ->@A Bool@H) ->@P Bool@B ->@P Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-d5dd693ad9c7"
  op: "run"
  args: ["if true@P :: Bool@P then if true@P then fun@P (f : Bool@Q) => true@C else fun@A (x : Bool@C) => x else if true@P then fun@P (f : Bool@Q) => true@C else fun@P (f : Bool@Q) => false@P"]
  result: {type: "Bool@C ->@A Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-df5768f9dd6c"
  op: "run"
  args: ["(let f = (fun@P (y : Bool@Q) => fun@P (f : Bool@B) => fun@A (x : Bool@H) => false@P) false@Q :: Bool@B ->@P Bool@Q ->@A Bool@P in (true@L :: Bool@P) && (if false@P then true@P else true@P)) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sif", "Sop", "Slet", "Rapp", "Rstamp", "Rasc", "Rif-false", "Rop"]
- id: "run-bc0e6e6ef62b"
  op: "run"
  args: ["(let y = false@C :: Bool@C in (fun@L (y : Bool@H) => (fun@P (x : Bool@A) => false@L :: Bool@L) (true@A :: Bool@A)) :: Bool@H ->@L Bool@P :: Bool@H ->@L Bool@P) :: Bool@H ->@H Bool@A"]
  result: {type: "Bool@H ->@H Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-a0d02bf9c5de"
  op: "run"
  args: ["if true@B then let x : Bool@H = false@A in false@P :: Bool@B else let f = false@P :: Bool@B in f :: Bool@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sx", "Sif", "Rif-true", "Rapp", "Rasc", "Rstamp"]
- id: "run-fef03a3b3138"
  op: "run"
  args: ["let x : Bool@Q = let x = false@B in true@P :: Bool@C in (fun@H (x : Bool@A ->@Q Bool@Q) => if false@L then true@A :: Bool@B else true@P :: Bool@H) (fun@C (x : Bool@A) => false@Q)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sif", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp", "Rif-false"]
- id: "run-71686ea479f6"
  op: "run"
  args: ["(false@C :: Bool@C) ==> false@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-51d439a532f1"
  op: "run"
  args: ["(fun@C (y : Bool@Q) => (fun@P (f : Bool@B ->@Q Bool@A) => false@L) :: (Bool@B ->@A Bool@A) ->@A Bool@P) true@B"]
  result: {type: "(Bool@B ->@A Bool@A) ->@Q Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-18061a4a6423"
  op: "run"
  args: ["if false@H then false@A else false@P :: Bool@Q"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-42f6feddaf30"
  op: "run"
  args: ["(let x = true@C in fun@L (y : Bool@H) => if false@P then true@A else true@P) :: Bool@H ->@A Bool@A"]
  result: {type: "Bool@H ->@A Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sfun", "Slet", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-9f1975fd2016"
  op: "run"
  args: ["(let f = true@P in ((fun@P (y : Bool@H) => f) :: Bool@H ->@P Bool@P :: Bool@Q ->@P Bool@P) f) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-101865b107a6"
  op: "run"
  args: ["let y : Bool@H = true@L || true@B in ((fun@P (y : Bool@H) => true@P) :: Bool@H ->@P Bool@P) y :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sop", "Sfun", "Sasc", "Sx", "Sapp", "Slet", "Rop", "Rapp", "Rasc", "Rstamp"]
- id: "run-ea46c10cf681"
  op: "run"
  args: ["let x : Bool@H = ((fun@P (f : Bool@Q) => true@L) :: Bool@C ->@H Bool@L) false@P in (let x : Bool@Q = false@C in fun@P (f : Bool@Q) => false@C) true@L"]
  result: {type: "Bool@C", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-df3cba860928"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@B Bool@Q) => (let x : Bool@C = false@P in true@P :: Bool@P) :: Bool@A) :: (Bool@L ->@B Bool@Q) ->@L Bool@A :: (Bool@L ->@B Bool@Q) ->@C Bool@A) ((fun@L (x : Bool@Q) => false@B) :: Bool@Q ->@L Bool@Q)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sfun", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-ddcd25c82485"
  op: "run"
  args: ["(let f = fun@A (f : Bool@Q) => false@P in (fun@P (f : Bool@Q ->@C Bool@H) => let f = true@P in true@B :: Bool@B) ((fun@P (y : Bool@Q) => false@P) :: Bool@Q ->@P Bool@P)) :: Bool@B :: Bool@B"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-1a5d5060020e"
  op: "run"
  args: ["(if false@P then fun@P (y : Bool@L ->@C Bool@C) => fun@A (y : Bool@P ->@Q Bool@Q) => fun@A (f : Bool@P ->@C Bool@H) => fun@A (f : Bool@H) => true@P else fun@P (y : Bool@L ->@C Bool@C) => fun@A (f : Bool@P ->@P Bool@Q) => fun@P (y : Bool@A ->@B Bool@Q) => fun@A (y : Bool@H) => true@L) ((fun@P (x : Bool@A) => true@P) :: Bool@A ->@P Bool@P) ((fun@P (y : Bool@H) => false@L) :: Bool@Q ->@P Bool@L) (fun@P (y : Bool@Q) => y) :: Bool@H ->@A Bool@P"]
  result: {type: "Bool@H ->@A Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sapp", "Sx", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-dde555381a6c"
  op: "run"
  args: ["if true@P :: Bool@P then ((fun@P (x : Bool@H) => false@P) :: Bool@B ->@P Bool@A) true@A else (true@B :: Bool@B) || true@B"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Sif", "Rasc", "Rif-true", "Rapp", "Rstamp"]
- id: "run-a916e1dec657"
  op: "run"
  args: ["let x = (if false@L then fun@L (x : Bool@P ->@Q Bool@Q) => fun@P (f : Bool@H) => true@L else fun@L (y : Bool@L ->@Q Bool@B) => fun@P (f : Bool@H) => false@L) :: (Bool@P ->@Q Bool@P) ->@L Bool@H ->@P Bool@L in fun@Q (y : Bool@P ->@Q Bool@C) => (fun@L (x : Bool@Q) => (fun@P (y : Bool@H) => false@P) x :: Bool@P :: Bool@P) :: Bool@Q ->@L Bool@P :: Bool@B ->@L Bool@P :: Bool@P ->@L Bool@P"]
  result: {type: "(Bool@P ->@Q Bool@C) ->@Q Bool@P ->@L Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Sx", "Sapp", "Slet", "Rif-false", "Rstamp", "Rasc", "Rapp"]
- id: "run-b45a7729c116"
  op: "run"
  args: ["(fun@L (y : Bool@H) => true@A) true@B :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-3bb00805d5ed"
  op: "run"
  args: ["(if false@B then fun@B (f : Bool@Q) => fun@L (f : Bool@C) => f else fun@B (f : Bool@Q) => fun@P (y : Bool@B) => false@C) true@Q"]
  result: {type: "Bool@P ->@B Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sapp", "Rif-false", "Rstamp", "Rapp"]
- id: "run-6a8784a28c12"
  op: "run"
  args: ["(if false@H then false@B else false@L) || (true@Q :: Bool@Q)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sop", "Rif-false", "Rstamp", "Rasc", "Rop"]
- id: "run-68876e5c67b2"
  op: "run"
  args: ["if false@P :: Bool@C then true@A :: Bool@Q else true@L"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-8eb66f46e58a"
  op: "run"
  args: ["((false@P :: Bool@P) || (false@P :: Bool@A)) && (true@A :: Bool@A)"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-acea9baa8dcb"
  op: "run"
  args: ["((fun@L (x : Bool@A) => fun@B (y : Bool@Q) => true@H) :: Bool@A ->@L Bool@Q ->@B Bool@H) true@P (let y : Bool@H = false@Q in false@L :: Bool@L)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-59d3f67e3bee"
  op: "run"
  args: ["(if false@P then false@A else true@P) && ((fun@L (y : Bool@C) => fun@P (x : Bool@Q) => true@P) :: Bool@C ->@P Bool@B ->@A Bool@P) true@P true@B"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Sop", "Rif-false", "Rstamp", "Rasc", "Rapp", "Rop"]
- id: "run-c968e32808aa"
  op: "run"
  args: ["let y : Bool@P ->@B Bool@P = fun@L (f : Bool@Q) => false@L in (let f = true@L in (fun@P (x : Bool@H) => f) :: Bool@H ->@P Bool@P) (true@B :: Bool@B :: Bool@B) :: Bool@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sasc", "Slet", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-8079ad8c048f"
  op: "run"
  args: ["(if true@A then true@H else false@L) && (let y = false@P in (fun@L (f : Bool@Q) => y) :: Bool@Q ->@L Bool@A) (true@C :: Bool@C :: Bool@C)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Sx", "Sfun", "Sasc", "Slet", "Sapp", "Sop", "Rif-true", "Rstamp", "Rapp", "Rasc", "Rop"]
- id: "run-b757c983c047"
  op: "run"
  args: ["let f = (fun@L (y : Bool@H) => true@L) :: Bool@Q ->@A Bool@L :: Bool@Q ->@A Bool@A in false@Q || (let y = fun@P (x : Bool@Q) => false@L :: Bool@C in let y = true@L in y)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-8723d075ed1b"
  op: "run"
  args: ["((((fun@P (y : (Bool@H ->@L Bool@L) ->@Q Bool@L ->@H Bool@H) => fun@L (f : Bool@H) => fun@L (y : (Bool@Q ->@L Bool@L) ->@H Bool@H) => fun@L (f : Bool@H) => true@L) :: ((Bool@H ->@L Bool@L) ->@Q Bool@L ->@H Bool@Q) ->@P Bool@H ->@L ((Bool@Q ->@L Bool@L) ->@H Bool@H) ->@L Bool@H ->@L Bool@L :: ((Bool@H ->@A Bool@L) ->@Q Bool@L ->@H Bool@Q) ->@P Bool@H ->@L ((Bool@Q ->@L Bool@L) ->@H Bool@H) ->@P Bool@H ->@L Bool@P :: ((Bool@H ->@A Bool@L) ->@Q Bool@L ->@A Bool@B) ->@P Bool@H ->@P ((Bool@Q ->@L Bool@L) ->@H Bool@H) ->@P Bool@H ->@L Bool@C) ((fun@C (y : Bool@P ->@B Bool@H) => fun@P (f : Bool@B) => true@P) :: (Bool@P ->@A Bool@H) ->@Q Bool@P ->@A Bool@P) :: Bool@A ->@P ((Bool@Q ->@L Bool@L) ->@H Bool@H) ->@P Bool@H ->@L Bool@C) (true@L :: Bool@L) :: ((Bool@Q ->@L Bool@L) ->@H Bool@H) ->@B Bool@H ->@L Bool@C) (fun@C (x : Bool@C ->@C Bool@A) => false@H)"]
  result: {type: "Bool@H ->@B Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-3aab8cef15ff"
  op: "run"
  args: ["((let f = false@L :: Bool@L in (fun@P (x : Bool@P ->@Q Bool@B) => false@L) :: (Bool@P ->@Q Bool@B) ->@C Bool@L) :: (Bool@P ->@C Bool@P) ->@C Bool@L) ((fun@L (x : Bool@H) => false@L) :: Bool@H ->@C Bool@P) ==> (if true@C then false@P else true@P) :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Sapp", "Sif", "Sop", "Rasc", "Rapp", "Rstamp", "Rif-true", "Rop"]
- id: "run-900dfe5d924d"
  op: "run"
  args: ["(false@L :: Bool@L) ==> true@L"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-51bb6093a55f"
  op: "run"
  args: ["let y : Bool@L = true@L in y ==> true@P"]
  result: {type: "Bool@P", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sop", "Slet", "Rapp", "Rop", "Rstamp"]
- id: "run-da98a421fb99"
  op: "run"
  args: ["let y = false@C :: Bool@C in (fun@C (x : Bool@B) => x) true@B"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-ebb9705795ee"
  op: "run"
  args: ["(fun@Q (x : Bool@C ->@B Bool@Q) => true@P :: Bool@C :: Bool@C :: Bool@C) (fun@P (x : Bool@C) => x)"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sx", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-4542912de33c"
  op: "run"
  args: ["if false@L :: Bool@Q then false@L :: Bool@Q else true@Q"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-53637230e6cd"
  op: "run"
  args: ["((fun@P (y : Bool@H) => fun@P (x : Bool@L ->@C Bool@H) => false@P) :: Bool@H ->@A (Bool@L ->@P Bool@Q) ->@P Bool@B) (true@P :: Bool@P) ((fun@L (x : Bool@Q) => true@L) :: Bool@Q ->@L Bool@L :: Bool@Q ->@L Bool@L)"]
  result: {type: "Bool@B", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-f46279eb2895"
  op: "run"
  args: ["fun@A (x : Bool@Q) => if false@P then false@P :: Bool@C else (fun@P (f : Bool@A) => true@C) true@P"]
  result: {type: "Bool@Q ->@A Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sif"]
- id: "run-2516603f3643"
  op: "run"
  args: ["if false@B :: Bool@Q then (fun@Q (x : Bool@A) => x) true@A else true@P :: Bool@P :: Bool@P"]
  result: {type: "Bool@Q", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-4e4802b6e01b"
  op: "run"
  args: ["(((fun@P (x : Bool@P ->@A Bool@H) => true@P :: Bool@P) :: (Bool@P ->@A Bool@A) ->@P Bool@P) (fun@A (f : Bool@A) => true@L :: Bool@L :: Bool@L) :: Bool@P) ==> false@P"]
  result: {type: "Bool@P", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-76d6ece1b01f"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (let f : Bool@A = false@P :: Bool@A in fun@P (y : Bool@Q) => false@P :: Bool@P) (true@C :: Bool@Q) :: Bool@P :: Bool@P) :: Bool@H ->@L Bool@P"]
  result: {type: "Bool@H ->@L Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Slet", "Sapp", "Rasc"]
- id: "run-2dfc07be2a8a"
  op: "run"
  args: ["(if false@Q then if true@H then fun@L (f : Bool@Q) => fun@L (y : Bool@Q) => false@L else fun@B (f : Bool@Q) => fun@L (x : Bool@Q) => false@P else fun@A (y : Bool@Q) => if false@P then fun@P (x : Bool@Q) => true@P else fun@C (y : Bool@Q) => true@P) :: Bool@Q ->@H Bool@Q ->@C Bool@P"]
  result: {type: "Bool@Q ->@H Bool@Q ->@C Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Rif-false", "Rstamp", "Rasc"]
- id: "run-301290636231"
  op: "run"
  args: ["(let f = (fun@P (y : Bool@Q) => fun@L (y : Bool@Q) => true@P) :: Bool@C ->@P Bool@Q ->@P Bool@A in if false@L then fun@P (y : Bool@B) => true@P else fun@P (x : Bool@Q) => true@L) (false@P :: Bool@P :: Bool@B) :: Bool@P :: Bool@A"]
  result: {type: "Bool@A", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Slet", "Sapp", "Rasc", "Rapp", "Rif-false", "Rstamp"]
- id: "run-40b93a621c34"
  op: "run"
  args: ["let y : Bool@B = true@B in true@P :: Bool@C"]
  result: {type: "Bool@C", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-3e0509f821d4"
  op: "run"
  args: ["(fun@P (x : Bool@P ->@B Bool@P) => (fun@P (x : Bool@Q) => true@P) :: Bool@Q ->@P Bool@P) :: (Bool@P ->@B Bool@P) ->@P Bool@Q ->@P Bool@P :: (Bool@B ->@B Bool@P) ->@P Bool@Q ->@P Bool@P"]
  result: {type: "(Bool@B ->@B Bool@P) ->@P Bool@Q ->@P Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-73c6763d1690"
  op: "run"
  args: ["if true@Q then fun@A (y : Bool@C) => false@P else (fun@P (y : Bool@P) => true@L) :: Bool@P ->@P Bool@L"]
  result: {type: "Bool@P ->@Q Bool@P", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-62d4324958d7"
  op: "run"
  args: ["if true@A :: Bool@B then true@L :: Bool@L else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rasc", "Rif-true", "Rstamp"]
- id: "run-cd54855c4837"
  op: "run"
  args: ["(fun@P (y : Bool@L ->@P Bool@Q) => if false@B then fun@P (x : Bool@Q) => false@C else fun@L (f : Bool@Q) => false@C) (fun@P (x : Bool@A) => true@L)"]
  result: {type: "Bool@Q ->@B Bool@C", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sapp", "Rapp", "Rif-false", "Rstamp"]
- id: "run-03efdc8a4894"
  op: "run"
  args: ["(let x = true@L in (fun@P (x : Bool@A) => x) :: Bool@A ->@P Bool@B) (true@P && true@P :: Bool@P)"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sasc", "Slet", "Sop", "Sapp", "Rapp", "Rasc", "Rstamp", "Rop"]
- id: "run-8abdec58c8cc"
  op: "run"
  args: ["fun@H (x : Bool@C ->@H Bool@B) => if true@L :: Bool@L then false@L :: Bool@L else true@L :: Bool@L"]
  result: {type: "(Bool@C ->@H Bool@B) ->@H Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sif", "Sfun"]
- id: "run-45ce6662b461"
  op: "run"
  args: ["if false@A then (fun@A (y : Bool@C) => true@L) false@P else let x = false@P in x :: Bool@A"]
  result: {type: "Bool@A", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sx", "Sasc", "Slet", "Sif", "Rif-false", "Rapp", "Rasc", "Rstamp"]
- id: "run-00989cba23b5"
  op: "run"
  args: ["if ((fun@L (y : Bool@H) => true@P) :: Bool@H ->@L Bool@P) false@Q then fun@P (y : Bool@A) => y :: Bool@A else (fun@P (y : Bool@Q) => true@P) :: Bool@B ->@P Bool@P"]
  result: {type: "Bool@A ->@P Bool@A", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Sif", "Rasc", "Rapp", "Rstamp", "Rif-true"]
- id: "typecheck-6259c62b371b"
  op: "typecheck"
  args: ["(fun@P (x : Bool@H) => false@B) && true@P"]
  result: null
  tags: ["near-miss", "Sop-left"]
- id: "typecheck-7f45c539bb6c"
  op: "typecheck"
  args: ["(fun@L (x : Bool@P ->@Q Bool@H) => (fun@L (f : Bool@Q) => fun@L (y : Bool@A) => false@A) :: Bool@Q ->@L Bool@L) ((fun@Q (x : Bool@A) => fun@Q (y : Bool@B) => x) true@A)"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-e09e75e8aff8"
  op: "typecheck"
  args: ["((let x = false@B in false@P :: Bool@L) :: Bool@P) && (false@P :: Bool@P)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-de06fee1c66b"
  op: "typecheck"
  args: ["if false@H then false@P :: Bool@B else let x = true@P in fun@L (x : Bool@A) => x"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-32ee7ea66156"
  op: "typecheck"
  args: ["false@L || (x :: Bool@P) :: Bool@A"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-14836d94b53d"
  op: "typecheck"
  args: ["(let f = false@P in if true@L then fun@L (y : Bool@L ->@H Bool@Q) => false@L else fun@L (f : Bool@L ->@Q Bool@Q) => x) :: (Bool@L ->@Q Bool@A) ->@L Bool@L"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-cbfa18773c22"
  op: "typecheck"
  args: ["let f = (fun@L (f : Bool@A) => true@A) :: Bool@Q ->@L Bool@A in (false@A :: Bool@Q) ==> (false@A :: Bool@A)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-b8744ca1d9e8"
  op: "typecheck"
  args: ["(true@A :: Bool@L :: Bool@L) && ((false@P :: Bool@P) || (false@P :: Bool@H))"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-0489ec618fc2"
  op: "typecheck"
  args: ["fun@C (y : Bool@L ->@B Bool@L) => (let x : Bool@H = false@C in ((fun@L (f : Bool@Q) => fun@L (f : Bool@C) => false@L) :: Bool@Q ->@L Bool@C ->@L Bool@L) true@Q) (x :: Bool@C)"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-1f473222718f"
  op: "typecheck"
  args: ["x ==> true@Q"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-706ba8336d1e"
  op: "typecheck"
  args: ["(let x = false@B in (fun@P (y : Bool@Q) => fun@P (y : Bool@A) => false@P) x) true@C"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-98cfcadb5239"
  op: "typecheck"
  args: ["(fun@Q (f : Bool@Q) => if false@B :: Bool@P then fun@L (f : Bool@C ->@Q Bool@Q) => false@A else fun@P (y : Bool@B ->@Q Bool@Q) => false@P) true@C"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-32b967b630b4"
  op: "typecheck"
  args: ["if false@Q then fun@B (x : Bool@Q) => x else false@Q"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-2a94aec8685a"
  op: "typecheck"
  args: ["let f : Bool@H ->@P Bool@B = ((fun@P (y : Bool@B) => fun@L (x : Bool@H) => false@P) :: Bool@A ->@Q Bool@C) false@A in true@A && (false@L :: Bool@Q :: Bool@Q)"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-3201ace35985"
  op: "typecheck"
  args: ["(let f : Bool@C = false@P :: Bool@C in let f : Bool@A = fun@B (f : Bool@H) => false@P in f) :: Bool@Q"]
  result: null
  tags: ["near-miss", "Slet-shape"]
- id: "typecheck-15b0e02ca4e4"
  op: "typecheck"
  args: ["(fun@H (f : Bool@B) => let y = f in y) false@H ==> true@H"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-5d3899d4a3a0"
  op: "typecheck"
  args: ["let x : Bool@H = false@P in ((fun@L (x : Bool@Q) => false@L) :: Bool@Q ->@A Bool@L) true@Q :: Bool@H :: Bool@A :: Bool@A"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-dd4de3cd86df"
  op: "typecheck"
  args: ["(fun@A (x : Bool@Q) => false@H) :: Bool@B ->@A Bool@L :: Bool@B ->@A Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-fca4da147c4c"
  op: "typecheck"
  args: ["fun@A (f : Bool@H) => (fun@L (y : Bool@P) => false@C) :: Bool@Q ->@L Bool@C :: Bool@Q ->@L Bool@C :: Bool@Q ->@P Bool@C"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-ce1a1b23d16d"
  op: "typecheck"
  args: ["(true@P ==> (true@P :: Bool@C ->@P Bool@P)) && true@P"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-b4077e582033"
  op: "typecheck"
  args: ["(if false@L :: Bool@L then fun@L (x : (Bool@H ->@B Bool@B) ->@H Bool@Q) => true@L else fun@L (f : (Bool@P ->@Q Bool@L) ->@Q Bool@B) => fun@L (x : Bool@H) => false@P) (fun@P (y : Bool@P ->@Q Bool@Q) => false@B)"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "typecheck-5f63de3f2b86"
  op: "typecheck"
  args: ["(let y = true@L in (fun@B (y : Bool@H) => fun@P (f : Bool@Q) => false@C) :: Bool@P) false@B (true@Q :: Bool@Q)"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-fe8a9083d4d4"
  op: "typecheck"
  args: ["if if true@P then true@C else false@A then (fun@L (x : Bool@P) => x) true@C else false@Q"]
  result: null
  tags: ["near-miss", "Sapp-label"]
- id: "typecheck-15ebe056dc35"
  op: "typecheck"
  args: ["false@L ==> f :: Bool@B :: Bool@B"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-40d77a667ca1"
  op: "typecheck"
  args: ["(if true@C then fun@C (x : Bool@H) => x else fun@P (x : Bool@H) => x) (true@C :: Bool@B)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-5441acce2f1e"
  op: "typecheck"
  args: ["fun@A (y : Bool@H) => ((fun@L (x : Bool@Q) => false@L) false@B :: Bool@L) || (fun@L (x : Bool@H) => true@B) :: Bool@L"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-c9d0cb9f5d61"
  op: "typecheck"
  args: ["false@P :: Bool@P :: Bool@L ->@H Bool@B"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-1bfe78cff5d0"
  op: "typecheck"
  args: ["let y = (fun@A (y : Bool@Q) => y) :: Bool@P in false@P :: Bool@P :: Bool@P"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-16d8d2a6bdfa"
  op: "typecheck"
  args: ["fun@Q (x : Bool@C) => let x = x in true@L || (fun@B (f : Bool@H) => false@A) :: Bool@L"]
  result: null
  tags: ["near-miss", "Sop-right"]
- id: "typecheck-02eddb660b52"
  op: "typecheck"
  args: ["false@P true@P (fun@P (y : Bool@B) => y) :: Bool@A"]
  result: null
  tags: ["ill-typed", "Sapp-function"]
- id: "typecheck-a7bc07a2ef76"
  op: "typecheck"
  args: ["(fun@P (x : Bool@H) => (fun@L (f : Bool@Q) => fun@L (f : Bool@H) => false@Q) :: Bool@Q ->@L Bool@H ->@P Bool@P :: Bool@Q ->@L Bool@H ->@C Bool@C) true@B false@Q"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-33514eb843d5"
  op: "typecheck"
  args: ["true@L ((fun@P (f : Bool@H) => true@P) :: Bool@H ->@P Bool@P :: Bool@Q ->@B Bool@P)"]
  result: null
  tags: ["near-miss", "Sapp-function"]
- id: "typecheck-a78a65bb2df8"
  op: "typecheck"
  args: ["fun@P (y : Bool@C) => fun@B (y : Bool@Q) => if fun@L (f : Bool@P) => true@L then false@C :: Bool@C else y"]
  result: null
  tags: ["near-miss", "Sif-guard"]
- id: "typecheck-a65d1480e2b6"
  op: "typecheck"
  args: ["true@L :: Bool@C :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-963d8af82fdd"
  op: "typecheck"
  args: ["if false@L then true@P else fun@L (f : Bool@B ->@H Bool@H) => true@L"]
  result: null
  tags: ["near-miss", "Sif-shape"]
- id: "run-05b1e2bbd142"
  op: "run"
  args: ["let k = fun@L (x : Bool@H) => fun@L (y : Bool@H) => x in let a = k (false@L :: Bool@H) in k (false@L :: Bool@L :: Bool@H) (true@H :: Bool@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-322def526619"
  op: "run"
  args: ["let k = fun@L (x : Bool@H) => fun@L (y : Bool@H) => x in let a = k (true@H :: Bool@H) in k (false@H :: Bool@B :: Bool@H) (true@L :: Bool@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-f7a7397e3fd8"
  op: "run"
  args: ["let k = fun@L (x : Bool@H) => fun@L (y : Bool@H) => x in let a = k (false@B :: Bool@H) in let b = k (true@L :: Bool@H) in a (false@H :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-565944d1d873"
  op: "run"
  args: ["let k = fun@L (x : Bool@H) => fun@L (y : Bool@H) => x in let a = k (false@L :: Bool@B :: Bool@H) in let b = k (true@B :: Bool@H) in a (false@H :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-56e94aeb07c8"
  op: "run"
  args: ["let k = fun@L (x : Bool@H) => let z = x in fun@L (y : Bool@H) => z in let a = k (true@L :: Bool@Q :: Bool@H) in let b = k (false@H :: Bool@A :: Bool@H) in a (b (false@P :: Bool@H))"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-9a924f35b9e3"
  op: "run"
  args: ["let k = fun@L (x : Bool@H) => let z = x in fun@L (y : Bool@H) => z in let a = k (false@Q :: Bool@H) in let b = k (false@L :: Bool@H) in a (b (false@H :: Bool@H :: Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Slet", "Sb", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-ce2282e55910"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let a = f (true@L :: Bool@H) in f (false@L :: Bool@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-c4e6f85d18a9"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let a = f (true@H :: Bool@H) in f (false@Q :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-171bacb6b0c4"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let a = f (true@L :: Bool@H) in let b = f (true@H :: Bool@P :: Bool@H) in a"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ecea936386be"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let a = f (true@C :: Bool@H) in let b = f (true@H :: Bool@A :: Bool@H) in a"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-20a5d883809f"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x ==> (false@L :: Bool@H) in f (f (true@P :: Bool@H))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-e15dffdf687f"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x ==> (false@A :: Bool@H) in f (f (true@H :: Bool@H))"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-fec112cd506e"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x :: Bool@C in let a = f (true@L :: Bool@H) in f (false@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-3cb9430f383e"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x :: Bool@H in let a = f (false@L :: Bool@H) in f (false@Q :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-6dd3e9e18953"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x || false@L in let a = f (false@H :: Bool@C :: Bool@H) in f (false@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-40f59c213f87"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x || false@L in let a = f (true@Q :: Bool@H) in f (true@A :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sop", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-ab816ff51070"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => if x then true@L else false@L in let a = f (false@L :: Bool@H) in f (true@L :: Bool@A :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rif-false", "Rstamp", "Rif-true"]
- id: "run-f7af6d466796"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => if x then true@L else false@L in let a = f (false@L :: Bool@Q :: Bool@H) in f (false@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sif", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rif-false", "Rstamp"]
- id: "run-c6bd39065d11"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => if true@L then x else true@H :: Bool@H in let a = f (true@B :: Bool@H) in f (true@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sx", "Sasc", "Sif", "Sfun", "Sapp", "Slet", "Rapp", "Rasc", "Rif-true", "Rstamp"]
- id: "run-25af96d724a9"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => if true@L then x else false@H :: Bool@C :: Bool@H in let a = f (true@H :: Bool@A :: Bool@H) in f (false@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-f71d1c48fc0b"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => let y = x in y in let a = f (false@L :: Bool@H) in f (true@L :: Bool@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Slet", "Sfun", "Sb", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-b3aae26988ea"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => let y = x in y in let a = f (false@H :: Bool@P :: Bool@H) in f (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-cb84159cad20"
  op: "run"
  args: ["let x = true@C :: Bool@H in let y = x :: Bool@Q in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-34ddf40469cf"
  op: "run"
  args: ["let x = true@L :: Bool@H in let y = x :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-f5780616141e"
  op: "run"
  args: ["let x = false@L :: Bool@C :: Bool@H in let y = if true@L :: Bool@H then x else x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-7e90c4084197"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y = if false@L :: Bool@H then x else x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp"]
- id: "run-035ada2b2481"
  op: "run"
  args: ["let x = true@L :: Bool@H in let y = x && (false@L :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-dacb980e0eef"
  op: "run"
  args: ["let x = false@C :: Bool@H in let y = x && (true@H :: Bool@P :: Bool@H) in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e0add36c63d7"
  op: "run"
  args: ["let x = true@P :: Bool@H in let y = (false@B :: Bool@H) || x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-a7505c8aa2c4"
  op: "run"
  args: ["let x = true@L :: Bool@L :: Bool@H in let y = (true@H :: Bool@P :: Bool@H) || x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-bef871a09d73"
  op: "run"
  args: ["let x = false@Q :: Bool@H in let y = (fun@Q (z : Bool@H) => x) (false@L :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-866fe21af341"
  op: "run"
  args: ["let x = false@L :: Bool@H in let y = (fun@H (z : Bool@H) => x) (true@P :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-6efc9a534c7e"
  op: "run"
  args: ["let x = false@P :: Bool@H in let y = (fun@L (z : Bool@P) => z) x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-cc400940e4f5"
  op: "run"
  args: ["let x = false@L :: Bool@H in let y = (fun@L (z : Bool@A) => z) x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-674b686021a6"
  op: "run"
  args: ["let x = true@P :: Bool@H in let y = if x then true@L else true@L in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-bb1e9c427b0a"
  op: "run"
  args: ["let x = true@L :: Bool@H in let y = if x then true@L else true@L in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-46ee00086681"
  op: "run"
  args: ["let t = fun@L (x : Bool@H) => true@L in let a = if false@H :: Bool@H then t true@L else t false@L in t (false@L :: Bool@H)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rasc", "Rif-false", "Rstamp"]
- id: "run-52356a107927"
  op: "run"
  args: ["let t = fun@L (x : Bool@H) => true@L in let a = if true@L :: Bool@H then t true@L else t false@L in t (true@C :: Bool@H)"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["reuse", "Sb", "Sfun", "Sasc", "Sx", "Sapp", "Sif", "Slet", "Rapp", "Rasc", "Rif-true", "Rstamp"]
- id: "run-3dd1a1c8a053"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = f :: Bool@C ->@H Bool@L in f (false@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e529c080d692"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = f :: Bool@H ->@H Bool@A in f (false@H :: Bool@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-cb77feaa606c"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = f :: Bool@Q ->@H Bool@H in let h = f :: Bool@H ->@H Bool@H in g (true@P :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-8c2dd18ef204"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = f :: Bool@B ->@H Bool@H in let h = f :: Bool@H ->@H Bool@Q in g (true@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-80eb65f44333"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = if true@L :: Bool@A :: Bool@H then f else f in f (true@P :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sif", "Sapp", "Slet", "Rapp", "Rasc", "Rif-true", "Rstamp"]
- id: "run-5bb502b2c8de"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = if true@H :: Bool@B :: Bool@H then f else f in f (true@L :: Bool@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-60478ff6968a"
  op: "run"
  args: ["let f = (fun@L (x : Bool@H) => x) :: Bool@Q ->@H Bool@H :: Bool@H ->@H Bool@H in let a = f false@L in f (true@A :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-e94494a7095c"
  op: "run"
  args: ["let f = (fun@L (x : Bool@H) => x) :: Bool@B ->@H Bool@H :: Bool@H ->@H Bool@H in let a = f false@L in f (false@H :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-25d738bedc9d"
  op: "run"
  args: ["let f = (fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@P :: Bool@H ->@H Bool@H in let a = f false@L in f (true@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-63b42ea5893c"
  op: "run"
  args: ["let f = (fun@L (x : Bool@H) => x) :: Bool@H ->@H Bool@P :: Bool@H ->@H Bool@H in let a = f false@L in f (false@H :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-dd51e6ec9f58"
  op: "run"
  args: ["let call = fun@L (f : Bool@H ->@H Bool@H) => f (true@H :: Bool@H) in let a = call (fun@L (x : Bool@H) => false@H :: Bool@Q :: Bool@H) in call (fun@P (x : Bool@H) => false@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-a26e0fbdcd00"
  op: "run"
  args: ["let call = fun@L (f : Bool@H ->@H Bool@H) => f (true@H :: Bool@Q :: Bool@H) in let a = call (fun@L (x : Bool@H) => false@C :: Bool@H) in call (fun@B (x : Bool@H) => false@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ef83c88497e8"
  op: "run"
  args: ["let call = fun@L (f : Bool@H ->@H Bool@H) => f (true@L :: Bool@H) in let a = call (fun@L (x : Bool@H) => x) in call (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-995ba1e12b67"
  op: "run"
  args: ["let call = fun@L (f : Bool@H ->@H Bool@H) => f (false@A :: Bool@H) in let a = call (fun@L (x : Bool@H) => x) in call (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-c31e3560721f"
  op: "run"
  args: ["let c = fun@L (f : Bool@H ->@H Bool@H) => f :: Bool@H ->@H Bool@H in let a = c (fun@L (x : Bool@H) => x) in c (fun@L (x : Bool@H) => x) (false@C :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sasc", "Sfun", "Sapp", "Sb", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-27f351cba396"
  op: "run"
  args: ["let c = fun@L (f : Bool@H ->@H Bool@H) => f :: Bool@H ->@H Bool@H in let a = c (fun@L (x : Bool@H) => x) in c (fun@L (x : Bool@B) => x) (false@H :: Bool@C :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-33a57f217edf"
  op: "run"
  args: ["let twice = fun@L (f : Bool@H ->@H Bool@H) => fun@L (x : Bool@H) => f (f x) in twice (twice (fun@L (x : Bool@H) => x ==> (false@H :: Bool@B :: Bool@H))) (false@H :: Bool@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-b577680fa74f"
  op: "run"
  args: ["let twice = fun@L (f : Bool@H ->@H Bool@H) => fun@L (x : Bool@H) => f (f x) in twice (twice (fun@L (x : Bool@H) => x ==> (false@L :: Bool@B :: Bool@H))) (false@H :: Bool@B :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-b1199fb40604"
  op: "run"
  args: ["let f = fun@L (g : Bool@H ->@H Bool@H) => fun@L (x : Bool@H) => let y = g (true@H :: Bool@H :: Bool@H) in x in f (f (fun@L (y : Bool@H) => y)) (true@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rstamp", "Rasc"]
- id: "run-36cc11d3aa6d"
  op: "run"
  args: ["let f = fun@L (g : Bool@H ->@H Bool@H) => fun@L (x : Bool@H) => let y = g (false@C :: Bool@H) in x in f (f (fun@L (y : Bool@H) => y)) (true@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Slet", "Sfun", "Rapp", "Rstamp", "Rasc"]
- id: "run-9fb456ccc009"
  op: "run"
  args: ["let f = fun@L (g : Bool@H ->@H Bool@H) => g (true@A :: Bool@H) && g (false@L :: Bool@H) in f (fun@L (x : Bool@H) => f (fun@L (y : Bool@H) => x))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rasc", "Rstamp", "Rop"]
- id: "run-f3ffef951ab7"
  op: "run"
  args: ["let f = fun@L (g : Bool@H ->@H Bool@H) => g (false@B :: Bool@H) && g (false@H :: Bool@H) in f (fun@L (x : Bool@H) => f (fun@L (y : Bool@H) => x))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sb", "Sasc", "Sapp", "Sop", "Sfun", "Slet", "Rapp", "Rasc", "Rstamp", "Rop"]
- id: "run-545e9880c555"
  op: "run"
  args: ["let unused = true@Q :: Bool@H :: Bool@P in true@H :: Bool@Q :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-10bfe5c072ec"
  op: "run"
  args: ["let unused = false@C :: Bool@H :: Bool@B in true@L :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-c63ded8ada9a"
  op: "run"
  args: ["(fun@L (unused : Bool@P) => true@H :: Bool@L :: Bool@H) (true@H :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2a7611dde4ad"
  op: "run"
  args: ["(fun@L (unused : Bool@A) => false@H :: Bool@A :: Bool@H) (false@L :: Bool@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-cd432d3e86fc"
  op: "run"
  args: ["let never = fun@L (x : Bool@H) => false@L :: Bool@H :: Bool@H :: Bool@H in false@L :: Bool@Q :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sfun", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-30198b477167"
  op: "run"
  args: ["let never = fun@L (x : Bool@H) => true@L :: Bool@Q :: Bool@H :: Bool@C in false@A :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-b1127d31c10c"
  op: "run"
  args: ["let x = false@L :: Bool@Q :: Bool@H in let y = let x = true@H :: Bool@H :: Bool@H in x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-25042eb3f55f"
  op: "run"
  args: ["let x = false@A :: Bool@H in let y = let x = true@Q :: Bool@H in x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-a5d3ea0fe920"
  op: "run"
  args: ["let x = true@L :: Bool@P :: Bool@H in let f = fun@L (y : Bool@H) => x in let x = false@Q :: Bool@H in f x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-e1e047033e30"
  op: "run"
  args: ["let x = true@P :: Bool@H in let f = fun@L (y : Bool@H) => x in let x = true@L :: Bool@H in f x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-ec0a0d5cf236"
  op: "run"
  args: ["let x = false@L :: Bool@P :: Bool@H in let f = fun@L (x : Bool@H) => x in let y = f (false@L :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-31ad95fe4212"
  op: "run"
  args: ["let x = true@B :: Bool@H in let f = fun@L (x : Bool@H) => x in let y = f (true@H :: Bool@A :: Bool@H) in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-2a6d281d4f38"
  op: "run"
  args: ["let hasOwnProperty = true@Q :: Bool@H in let toString = false@Q :: Bool@H in hasOwnProperty"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-8a704a29d886"
  op: "run"
  args: ["let var = false@L :: Bool@C :: Bool@H in let app = true@H :: Bool@H in var"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-584ae62b9dac"
  op: "run"
  args: ["(fun@L (X : Bool@H) => fun@L (x : Bool@H) => X) (false@L :: Bool@H) (false@B :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-28fc045cfe9e"
  op: "run"
  args: ["(fun@L (app : Bool@H) => fun@L (var : Bool@H) => app) (false@H :: Bool@B :: Bool@H) (true@Q :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-ee25d6de17b9"
  op: "run"
  args: ["let x_y = true@H :: Bool@H in \"x y\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-2e93dc05c7b7"
  op: "run"
  args: ["let \"01\" = false@L :: Bool@H in \"1\""]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sx-unbound"]
- id: "run-9829288362b9"
  op: "run"
  args: ["let x = true@L :: Bool@Q :: Bool@H in x ==> x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-d95d9fb2c272"
  op: "run"
  args: ["let x = true@B :: Bool@H in x ==> x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-8f619c7eacc6"
  op: "run"
  args: ["let x = false@L :: Bool@C :: Bool@H in x || x && x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-45d4ce6fa121"
  op: "run"
  args: ["let x = true@H :: Bool@Q :: Bool@H in x || x && x"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-3812755aaa3c"
  op: "run"
  args: ["let x = false@A :: Bool@H in if x then x else x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp"]
- id: "run-c4509e00d3db"
  op: "run"
  args: ["let x = true@B :: Bool@H in if x then x else x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-de252d58ca3b"
  op: "run"
  args: ["(true@L :: Bool@A :: Bool@H) && false@L || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-19d3e4c85948"
  op: "run"
  args: ["(false@L :: Bool@H) && false@L || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-963ab1aa0fe2"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in (fun@L (y : Bool@B) => f y) (false@L :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sapp-label"]
- id: "run-c3bb6091b7c3"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in (fun@L (y : Bool@H) => f y) (false@L :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-5dbc6cfbb062"
  op: "run"
  args: ["let f = fun@P (x : Bool@H) => x in fun@L (y : Bool@H) => f y"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-9fb8c2b958f9"
  op: "run"
  args: ["let f = fun@Q (x : Bool@H) => x in fun@L (y : Bool@H) => f y"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-8a28541e879a"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = fun@B (y : Bool@H) => f y in (if false@A :: Bool@H then g else f) (g (true@H :: Bool@C :: Bool@H))"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-fb9918c8863a"
  op: "run"
  args: ["let f = fun@L (x : Bool@H) => x in let g = fun@H (y : Bool@H) => f y in (if false@L :: Bool@C :: Bool@H then g else f) (g (false@P :: Bool@H))"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sfun", "Sapp", "Sb", "Sasc", "Sif", "Slet", "Rapp", "Rasc", "Rif-false", "Rstamp"]
- id: "run-8d087e360b1e"
  op: "run"
  args: ["let x = true@H :: Bool@B :: Bool@H in let y : Bool@A = x in true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Sasc-label"]
- id: "run-69bc6ad79beb"
  op: "run"
  args: ["let x = false@Q :: Bool@H in let y : Bool@C = x in true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Slet-label"]
- id: "run-d631508a28ce"
  op: "run"
  args: ["let x = false@L :: Bool@H in let y : Bool@P = x in y"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Slet-label"]
- id: "run-ddea3ef41af5"
  op: "run"
  args: ["let x = true@L :: Bool@H in let y : Bool@B = x in y"]
  result: {type: null, outcome: "type-error"}
  tags: ["reuse", "Slet-label"]
- id: "run-008b561a57d0"
  op: "run"
  args: ["let x = false@A :: Bool@H in let x : Bool@H = x && (true@L :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-c545787319e5"
  op: "run"
  args: ["let x = true@L :: Bool@H in let x : Bool@H = x && (false@L :: Bool@P :: Bool@H) in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Slet", "Rasc", "Rapp", "Rop", "Rstamp"]
- id: "run-a10ca3962d94"
  op: "run"
  args: ["(fun@L (v : Bool@H) => fun@L (w : Bool@H) => fun@L (x : Bool@H) => fun@L (y : Bool@H) => fun@L (z : Bool@H) => z ==> y ==> x ==> w ==> v) (true@H :: Bool@H) true@L true@L (true@B :: Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-c5af8bbb1531"
  op: "run"
  args: ["(fun@L (v : Bool@H) => fun@L (w : Bool@H) => fun@L (x : Bool@H) => fun@L (y : Bool@H) => fun@L (z : Bool@H) => z ==> y ==> x ==> w ==> v) (false@L :: Bool@C :: Bool@H) true@L true@L (true@P :: Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sx", "Sop", "Sfun", "Sb", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-a5b23d28ca07"
  op: "run"
  args: ["let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = false@Q :: Bool@H in let f = fun@L (u : Bool@H) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "run-c6a347469acc"
  op: "run"
  args: ["let v0 = true@L in let v1 = true@L in let v2 = true@L in let v3 = true@L in let v4 = true@L in let v5 = true@L in let v6 = true@L in let v7 = true@L in let v8 = true@L in let v9 = true@L in let v10 = true@L in let v11 = true@L in let v12 = true@L in let v13 = true@L in let v14 = true@L in let v15 = true@L in let v16 = true@L :: Bool@H in let f = fun@L (u : Bool@H) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["reuse", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Slet", "Rapp", "Rasc", "Rop", "Rstamp"]
- id: "typecheck-86225c7ba0f6"
  op: "typecheck"
  args: ["true@?"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-47e8a373e5cd"
  op: "typecheck"
  args: ["fun@? (x : Bool@L ->@L Bool@L) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-faaac8e7c381"
  op: "typecheck"
  args: ["fun@L (x : Bool@? ->@L Bool@L) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-916dd13e1932"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@? Bool@L) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-e3bcc3a2d99e"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@?) => true@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-90bf5cd39f92"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@L Bool@L) => true@?"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-a7b57e66bae1"
  op: "typecheck"
  args: ["let x : Bool@? = true@L in true@L :: Bool@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-06c94bb4bb29"
  op: "typecheck"
  args: ["let x : Bool@L = true@? in true@L :: Bool@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-981346939ade"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in true@? :: Bool@L"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "typecheck-b91f2003e91d"
  op: "typecheck"
  args: ["let x : Bool@L = true@L in true@L :: Bool@?"]
  result: null
  tags: ["typing", "unknown-label"]
- id: "run-1fabac35fdee"
  op: "run"
  args: ["let a = true@P :: Bool@H in let b = fun@L (u : Bool@H) => fun@L (u : Bool@L) => u in let c = fun@P (v : Bool@H) => if b a false@L then true@Q else false@L in let d = if a then c else c in let e = b in let f = a in let g = c f in fun@L (v : Bool@H ->@P Bool@Q) => v a"]
  result: {type: "(Bool@H ->@P Bool@Q) ->@L Bool@Q", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp", "Rif-false"]
- id: "run-fc08f1198eb5"
  op: "run"
  args: ["let a = true@A :: Bool@H in let b = fun@L (u : Bool@H ->@P Bool@H) => if u a then u else u in let c = fun@L (w : Bool@H) => if w then w else a in let d = a in let e = false@L in let f = if d then d else e in e"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sapp", "Sif", "Sfun", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-dada27b30e1a"
  op: "run"
  args: ["let a = false@C :: Bool@C in let b = true@Q in let c = fun@Q (v : Bool@H) => v in let d = a in let e = if c d then false@L else d in fun@P (u : Bool@H ->@H Bool@H) => u b"]
  result: {type: "(Bool@H ->@H Bool@H) ->@P Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rstamp", "Rif-false"]
- id: "run-a6af35d38675"
  op: "run"
  args: ["let a = false@Q :: Bool@H in let b = fun@A (w : Bool@H) => w in let c = b (a ==> a) in let d = a in let e = if d then false@A else a in d"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sop", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rop", "Rstamp", "Rif-false"]
- id: "run-51118bd97de5"
  op: "run"
  args: ["let a = true@A :: Bool@H in let b = fun@L (u : Bool@H) => if a then fun@L (w : Bool@H) => u else fun@L (u : Bool@H) => a in let c = fun@L (w : Bool@H) => a in let d = if c a then a else a in let e = b d a :: Bool@H in b d e"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp", "Rif-true"]
- id: "run-4777f686f0fd"
  op: "run"
  args: ["let a = true@B in let b = true@H :: Bool@H in let c = fun@L (v : Bool@H) => b && a :: Bool@H in let d = if c true@L then fun@A (u : Bool@H ->@H Bool@H) => fun@L (u : Bool@H) => u else fun@L (v : Bool@H ->@H Bool@H) => v in let e = if c a then c else c in let f = if e b then a else b in let g = f in b"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Sif", "Slet", "Rapp", "Rasc", "Rop", "Rstamp", "Rif-true"]
- id: "run-251803771a28"
  op: "run"
  args: ["let a = false@L :: Bool@L in let b = true@A :: Bool@H in let c = fun@L (w : Bool@B ->@H Bool@H) => b && a in let d = b in let e = if c (fun@L (u : Bool@B) => d) then d else d in let f = if a then e else true@L in e"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rop", "Rstamp", "Rif-false"]
- id: "run-4dde7da0d95e"
  op: "run"
  args: ["let a = true@B :: Bool@B in let b = fun@L (w : Bool@C) => true@L ==> w in let c = b in let d = if a then true@L else a in let e = if a then d else a in d"]
  result: {type: "Bool@B", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sop", "Sfun", "Sif", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-533c99a648aa"
  op: "run"
  args: ["let a = true@H :: Bool@H in let b = true@P :: Bool@H in let c = if b then fun@L (w : Bool@H ->@A Bool@H) => b else fun@L (v : Bool@H ->@H Bool@H) => b in let d = fun@H (v : Bool@Q) => c (fun@L (v : Bool@H) => b) && b in let e = true@L in let f = e in f"]
  result: {type: "Bool@L", outcome: "true"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Sapp", "Sop", "Slet", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-60ecba3c8150"
  op: "run"
  args: ["let a = false@C :: Bool@H in let b = fun@A (v : Bool@B) => a in let c = a in let d = true@L in let e = d in fun@L (u : Bool@A) => if b true@L then b else fun@H (w : Bool@H) => true@L"]
  result: {type: "Bool@A ->@L Bool@B ->@H Bool@H", outcome: "function"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Sif", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-aa8a93327459"
  op: "run"
  args: ["let a = false@L :: Bool@H in let b = fun@L (u : Bool@C ->@H Bool@A) => if a then u else u in let c = a in let d = if c then c else c in d"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["scenario", "Sb", "Sasc", "Sx", "Sif", "Sfun", "Slet", "Rasc", "Rapp", "Rif-false", "Rstamp"]
