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
semantics: "static"
cases:
- id: "run-644f5e595df5"
  op: "run"
  args: ["(fun@L (y : Bool@H) => true@Z :: Bool@H) false@Z"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-5ae525895970"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (true@Z :: Bool@H)) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rasc", "Rstamp"]
- id: "run-884aa054a044"
  op: "run"
  args: ["if true@L then false@H else true@Z :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-9589843dccbc"
  op: "run"
  args: ["if false@L then false@H else true@Z :: Bool@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-a93fc8a0f37b"
  op: "run"
  args: ["true@L && (true@Z :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-abd632f4bd41"
  op: "run"
  args: ["(true@Z :: Bool@H) || (false@U :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-d8fa260242af"
  op: "run"
  args: ["let x : Bool@H = false@L :: Bool@U :: Bool@H in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-34977bd90c8b"
  op: "run"
  args: ["(fun@X (y : Bool@H) => false@L :: Bool@U :: Bool@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sfun", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-996c2243cfb3"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (false@L :: Bool@U :: Bool@H)) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sx", "Sb", "Sasc", "Sapp", "Sfun", "Rapp", "Rasc", "Rstamp"]
- id: "run-a630dd72ccfd"
  op: "run"
  args: ["let x = false@L :: Bool@U :: Bool@H in (fun@L (x : Bool@H) => x) false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-8eade8981e8b"
  op: "run"
  args: ["let x = false@L :: Bool@U :: Bool@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-9e0cc84be0d8"
  op: "run"
  args: ["let x = false@L :: Bool@U :: Bool@H in let f = fun@L (y : Bool@H) => x in let x = true@U :: Bool@H in f true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sx", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-8e2769c58ee6"
  op: "run"
  args: ["if false@L then false@L :: Bool@U :: Bool@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-65e5c3537612"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@H) && (true@Z :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-9657c44ff12b"
  op: "run"
  args: ["(false@N :: Bool@H) && (false@L :: Bool@U :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-ca33be26a42e"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@H) || (true@X :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-46d448053dc3"
  op: "run"
  args: ["(true@X :: Bool@H) || (false@L :: Bool@U :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-a685ee101e9d"
  op: "run"
  args: ["(false@U :: Bool@H) || (false@L :: Bool@U :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-bc224598a313"
  op: "run"
  args: ["(false@L :: Bool@U :: Bool@H) ==> false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-cca7549ffcef"
  op: "run"
  args: ["if false@L :: Bool@U :: Bool@H then true@L else false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-7aaa7dc8d016"
  op: "run"
  args: ["true@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb"]
- id: "run-64cc9aa8bfd2"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) true@Z"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-57cbc9998410"
  op: "run"
  args: ["(fun@L (x : Bool@H) => false@H) true@Z"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-e9631829d4de"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f true@Z) (fun@L (x : Bool@H) => x)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sx", "Sb", "Sapp", "Sfun", "Rapp", "Rstamp"]
- id: "run-935150585f26"
  op: "run"
  args: ["(let x = true@Z in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-691a61e239df"
  op: "run"
  args: ["let x = true@Z in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Slet", "Rapp", "Rstamp"]
- id: "run-b62b3836b8e5"
  op: "run"
  args: ["let x = true@Z in let f = fun@L (y : Bool@H) => x in let x = true@X :: Bool@H in f true@L"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Sfun", "Sasc", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-45393ffa72bb"
  op: "run"
  args: ["if true@L then true@Z else false@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-8e77b0a33319"
  op: "run"
  args: ["true@Z && (false@N :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-4127f42ed8fe"
  op: "run"
  args: ["true@Z || (false@X :: Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-19e2b705e6ad"
  op: "run"
  args: ["true@L ==> true@Z"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-89c1fa373167"
  op: "run"
  args: ["true@Z ==> (false@N :: Bool@H)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-8c7f9ce6b11c"
  op: "run"
  args: ["(false@N :: Bool@H) ==> true@Z"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-63717f4db181"
  op: "run"
  args: ["if true@Z then false@H else false@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-b3f731755a2d"
  op: "run"
  args: ["if true@Z then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-8bb9eace5fa8"
  op: "run"
  args: ["let x = true@Z in x"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-38701296dc5c"
  op: "run"
  args: ["let x = true@H in let x = true@Z in x"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-c7d5223a0a6b"
  op: "run"
  args: ["true@Z && true@L"]
  result: {type: "Bool@Z", outcome: "true"}
  tags: ["probe", "Sb", "Sop", "Rop"]
- id: "run-aafa41187bf5"
  op: "run"
  args: ["if true@Z then true@H else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sif", "Rif-true", "Rstamp"]
- id: "run-271e72d0694e"
  op: "run"
  args: ["fun@L (y : Bool@H) => (fun@H (z : Bool@Z) => false@H) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@H ->@L Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc"]
- id: "run-3928731d1717"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) ((fun@H (z : Bool@H) => z) :: Bool@Z ->@H Bool@H :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-3200d5e9e246"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@Y) => false@H else (fun@H (z : Bool@N) => false@H) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-df2ac44160eb"
  op: "run"
  args: ["let x = fun@H (z : Bool@Y) => false@H in x"]
  result: {type: "Bool@Y ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-e0d5e666492d"
  op: "run"
  args: ["let x = fun@H (z : Bool@Y) => false@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@Y ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-fa88aaf014a6"
  op: "run"
  args: ["let x = fun@H (z : Bool@Y) => false@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => true@Z in f true@L"]
  result: {type: "Bool@Y ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-6dc6bc07e61d"
  op: "run"
  args: ["if true@H then fun@H (z : Bool@Y) => false@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-a82d2b254b12"
  op: "run"
  args: ["(fun@H (z : Bool@Y) => false@H) (true@Z :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-1bd6d5ed2f24"
  op: "run"
  args: ["fun@L (y : Bool@H) => (fun@X (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@H ->@L Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc"]
- id: "run-308f25f46143"
  op: "run"
  args: ["((fun@X (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H) false@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-f185f084e68a"
  op: "run"
  args: ["(fun@L (z : Bool@L) => true@H) :: Bool@L ->@U Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-873f4162e1db"
  op: "run"
  args: ["if true@N then fun@H (z : Bool@L) => false@H else (fun@L (z : Bool@L) => true@H) :: Bool@L ->@U Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-862f19a1a249"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = fun@U (z : Bool@L) => false@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-1ff18962f785"
  op: "run"
  args: ["(let x = fun@U (z : Bool@L) => false@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "Bool@L ->@U Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-f435ffb1fce4"
  op: "run"
  args: ["(fun@U (z : Bool@L) => false@H) true@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-1fd6e832fdee"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (fun@N (z : Bool@L) => true@H)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-380f67d78510"
  op: "run"
  args: ["let x = fun@N (z : Bool@L) => true@H in (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => false@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-0e6e7bd3637c"
  op: "run"
  args: ["if true@L then fun@N (z : Bool@L) => true@H else (fun@H (z : Bool@H) => true@H) :: Bool@N ->@H Bool@H :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-true", "Rstamp"]
- id: "run-433506afe3b0"
  op: "run"
  args: ["if false@L then fun@N (z : Bool@L) => true@H else (fun@H (z : Bool@L) => false@N) :: Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-f3b8b7cc33e9"
  op: "run"
  args: ["if false@L then (fun@H (z : Bool@L) => false@N) :: Bool@L ->@H Bool@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sif", "Rif-false", "Rstamp"]
- id: "run-143588f3c704"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => true@L) :: Bool@L ->@H Bool@X :: Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-f967a3c38cc1"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) ((fun@H (z : Bool@L) => true@L) :: Bool@L ->@H Bool@X :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-a9ff613b90b3"
  op: "run"
  args: ["((fun@H (z : Bool@L) => true@L) :: Bool@L ->@H Bool@X :: Bool@L ->@H Bool@H) (false@L :: Bool@X :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-91362c14c215"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@L) => true@X)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-c547d21269ee"
  op: "run"
  args: ["(fun@L (f : (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) => f (fun@H (z : Bool@L) => true@Z)) (fun@L (x : Bool@L ->@H Bool@H) => x)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-461e0f406238"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@Z"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-false", "Rstamp"]
- id: "run-3c5743049760"
  op: "run"
  args: ["((fun@H (z : Bool@U ->@L Bool@L) => false@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H) (fun@L (z : Bool@H) => true@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-68eb996f22df"
  op: "run"
  args: ["(fun@Y (y : Bool@H) => (fun@H (z : Bool@H ->@L Bool@H) => true@H) :: (Bool@H ->@L Bool@N) ->@H Bool@H :: (Bool@H ->@L Bool@L) ->@H Bool@H) true@L"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-73026481dd87"
  op: "run"
  args: ["((fun@L (x : (Bool@H ->@L Bool@L) ->@H Bool@H) => x) :: ((Bool@H ->@L Bool@L) ->@H Bool@H) ->@H (Bool@H ->@L Bool@L) ->@H Bool@H) ((fun@L (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@U Bool@H :: (Bool@H ->@L Bool@L) ->@H Bool@H)"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sasc", "Sb", "Sapp", "Rasc", "Rapp", "Rstamp"]
- id: "run-8ce0eaa86bfe"
  op: "run"
  args: ["(fun@L (x : (Bool@H ->@L Bool@L) ->@H Bool@H) => x) (fun@U (z : Bool@H ->@L Bool@L) => true@H)"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sx", "Sfun", "Sb", "Sapp", "Rapp", "Rstamp"]
- id: "run-f20b0ac8f0fe"
  op: "run"
  args: ["(fun@U (z : Bool@H ->@L Bool@L) => true@H) (fun@L (z : Bool@H) => false@Y)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sapp-label"]
- id: "run-37f1648f4c77"
  op: "run"
  args: ["(fun@L (y : Bool@H) => fun@H (z : Bool@H ->@L Bool@L) => false@N) false@H"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@N", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-b8846c2bba37"
  op: "run"
  args: ["if true@H then fun@Z (z : Bool@L) => fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sif", "Rif-true", "Rstamp"]
- id: "run-52ce17673062"
  op: "run"
  args: ["let x = fun@N (z : Bool@L) => fun@H (z : Bool@L) => false@H in let x = fun@H (z : Bool@L) => fun@H (z : Bool@N) => true@H in x"]
  result: {type: "Bool@L ->@H Bool@N ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-6b42ff2103d6"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@Z (z : Bool@L) => true@H) :: Bool@L ->@H Bool@L ->@H Bool@H"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Rasc"]
- id: "run-2894825f27ac"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@U (z : Bool@L) => true@H) (false@L :: Bool@N :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-68465e60f1a5"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@U (z : Bool@L) => true@H) (false@Y :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["probe", "Sasc-label"]
- id: "run-326347bc5e79"
  op: "run"
  args: ["let x = (fun@H (z : Bool@L) => fun@H (z : Bool@L) => true@Z) :: Bool@L ->@H Bool@L ->@H Bool@H in x"]
  result: {type: "Bool@L ->@H Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["probe", "Sb", "Sfun", "Sasc", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-6953ffa27de7"
  op: "run"
  args: ["fun@L (y : Bool@H) => if false@L then if false@L then false@L :: Bool@Y :: Bool@H else false@H else false@H"]
  result: {type: "Bool@H ->@L Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sfun"]
- id: "run-fb19782b5ab7"
  op: "run"
  args: ["let x = (fun@Y (y : Bool@H) => let x = fun@N (z : Bool@L) => true@H in let y = fun@L (x : Bool@H) => x in x) true@L in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@Y Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-28025053c1eb"
  op: "run"
  args: ["if false@Z ==> (false@Z :: Bool@H) then fun@H (z : Bool@L) => false@H else fun@N (z : Bool@L) => true@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sfun", "Sif", "Rasc", "Rop", "Rif-true", "Rstamp"]
- id: "run-0293ab3dff1d"
  op: "run"
  args: ["if true@L then true@H else let x : Bool@H = let x = true@Z in x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sx", "Slet", "Sif", "Rif-true", "Rstamp"]
- id: "run-5b8bbf54aba0"
  op: "run"
  args: ["if let x = false@N in let y = fun@L (x : Bool@H) => x in x then false@X :: Bool@H else false@L :: Bool@Y :: Bool@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sx", "Sfun", "Slet", "Sasc", "Sif", "Rapp", "Rstamp", "Rif-false", "Rasc"]
- id: "run-8c232a97e67f"
  op: "run"
  args: ["if (fun@Z (y : Bool@H) => true@U || true@L) true@L then false@H else true@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sop", "Sfun", "Sapp", "Sif", "Rapp", "Rop", "Rstamp", "Rif-true"]
- id: "run-8512c18d2a66"
  op: "run"
  args: ["if (fun@L (f : Bool@H ->@H Bool@H) => f false@U) (fun@L (x : Bool@H) => x) then true@L else false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sx", "Sb", "Sapp", "Sfun", "Sif", "Rapp", "Rstamp", "Rif-false"]
- id: "run-a1da625b6e83"
  op: "run"
  args: ["let x = let x = if false@L then true@H else true@Y in let y = fun@L (x : Bool@H) => x in x in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sif", "Sx", "Sfun", "Slet", "Sapp", "Rif-false", "Rstamp", "Rapp"]
- id: "run-22c2c728faf5"
  op: "run"
  args: ["(false@Z :: Bool@H) ==> false@Z"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Rasc", "Rop"]
- id: "run-0ea874a494e8"
  op: "run"
  args: ["let x = true@H in let x = (if false@N then true@L :: Bool@Y :: Bool@H else false@L :: Bool@X :: Bool@H) && true@L in x"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sif", "Sop", "Sx", "Slet", "Rapp", "Rif-false", "Rasc", "Rstamp", "Rop"]
- id: "run-edf0bbadc845"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = if false@L then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => true@X in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Sx", "Slet", "Rif-false", "Rstamp", "Rapp"]
- id: "run-babf5328c412"
  op: "run"
  args: ["if (fun@L (x : Bool@H) => x) false@X then true@L else false@L"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Sif", "Rapp", "Rstamp", "Rif-false"]
- id: "run-24c04b194bb9"
  op: "run"
  args: ["((fun@L (x : Bool@L ->@H Bool@H) => x) :: (Bool@L ->@H Bool@H) ->@H Bool@L ->@H Bool@H) (if true@L then let x = fun@H (z : Bool@L) => true@H in let x = fun@H (z : Bool@X) => false@H in x else (fun@H (z : Bool@U) => false@H) :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sasc", "Sb", "Slet", "Sif", "Sapp", "Rasc", "Rif-true", "Rapp", "Rstamp"]
- id: "run-0aab739235f8"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@Y) => false@H else if if true@X then true@L else false@L then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@L) => false@H"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sb", "Sfun", "Sif", "Rif-false", "Rif-true", "Rstamp"]
- id: "run-a133e1f0527e"
  op: "run"
  args: ["(fun@L (y : Bool@H) => (fun@L (x : Bool@H) => false@H) (if false@Z then false@L :: Bool@N :: Bool@H else false@H)) true@H"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rapp", "Rif-false", "Rstamp"]
- id: "run-7adb350e737d"
  op: "run"
  args: ["(false@Y :: Bool@H) || (fun@L (x : Bool@H) => false@X) ((fun@H (z : Bool@L) => false@X) true@L)"]
  result: {type: "Bool@H", outcome: "false"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-52958745caa3"
  op: "run"
  args: ["let x = (fun@L (x : Bool@L ->@H Bool@H) => x) (fun@H (z : Bool@X) => false@H) in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["nested", "Sx", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-dd890fdca53a"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => true@H) (if true@H then (fun@H (z : Bool@Z) => true@H) :: Bool@L ->@H Bool@H else (fun@L (z : Bool@L) => false@H) :: Bool@L ->@Z Bool@H :: Bool@L ->@H Bool@H)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sfun", "Sasc", "Sif", "Sapp", "Rif-true", "Rasc", "Rstamp", "Rapp"]
- id: "run-53caf9ffb17c"
  op: "run"
  args: ["let x = let x = (true@X :: Bool@H) ==> (true@X :: Bool@H) in x in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sop", "Sx", "Slet", "Rasc", "Rop", "Rapp", "Rstamp"]
- id: "run-6cf11a572c68"
  op: "run"
  args: ["(if true@X :: Bool@H then fun@H (z : Bool@L) => false@H else (fun@H (z : Bool@L) => z) :: Bool@L ->@H Bool@U :: Bool@L ->@H Bool@H) false@L || true@L"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["nested", "Sb", "Sasc", "Sfun", "Sx", "Sif", "Sapp", "Sop", "Rasc", "Rif-true", "Rstamp", "Rapp", "Rop"]
- id: "run-6b8ff2b5d0b6"
  op: "run"
  args: ["true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-58fd9d4b1c8f"
  op: "run"
  args: ["let x : Bool@H = true@H :: Bool@? :: Bool@L in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-59dfe1410415"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) (true@H :: Bool@? :: Bool@L)"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-a6c707eb9393"
  op: "run"
  args: ["(fun@Y (y : Bool@H) => true@H :: Bool@? :: Bool@L) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-06d881d44b3d"
  op: "run"
  args: ["(let x = true@H :: Bool@? :: Bool@L in fun@L (y : Bool@H) => x) false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-fe12e53ea6ac"
  op: "run"
  args: ["let x = false@H in let x = true@H :: Bool@? :: Bool@L in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-fda2ab3adc28"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in (fun@L (x : Bool@H) => x) true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-b58db157a899"
  op: "run"
  args: ["let x = true@H :: Bool@? :: Bool@L in let f = fun@L (y : Bool@H) => x in let x = false@H in f true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-6fdc18bf6054"
  op: "run"
  args: ["if true@L then true@H else true@H :: Bool@? :: Bool@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-4a550a87adbc"
  op: "run"
  args: ["if false@H then true@H :: Bool@? :: Bool@L else true@L :: Bool@X :: Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-c492bfeebfba"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then false@Y :: Bool@H else false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-70ce1127406a"
  op: "run"
  args: ["if true@H :: Bool@? :: Bool@L then true@L else false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-6d36c7ec2015"
  op: "run"
  args: ["(fun@U (y : Bool@H) => if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H) true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-f4f72a7c9301"
  op: "run"
  args: ["let x = if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H in let y = fun@L (x : Bool@H) => x in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-824824dc3932"
  op: "run"
  args: ["if false@L then fun@H (z : Bool@L) => false@H else if true@H :: Bool@? :: Bool@L then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-d06554722cd5"
  op: "run"
  args: ["(fun@? (z : Bool@L) => true@H) :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-19db979b2d09"
  op: "run"
  args: ["(fun@H (z : Bool@?) => true@H) :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-a1ce5a683061"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@L) => true@H) :: (Bool@H ->@? Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-7ec1ad04981f"
  op: "run"
  args: ["(fun@H (z : Bool@? ->@L Bool@L) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-49875393ad20"
  op: "run"
  args: ["(fun@H (z : Bool@H ->@L Bool@?) => true@H) :: (Bool@H ->@L Bool@L) ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["evaluation", "unknown-label"]
- id: "run-234ab78ad450"
  op: "run"
  args: ["(fun@L (x : Bool@H) => x) (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-d1f4f8f73092"
  op: "run"
  args: ["(fun@L (f : Bool@H ->@H Bool@H) => f (fun@H (z : Bool@L) => false@H)) (fun@L (x : Bool@H) => x)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-71a8c6555f08"
  op: "run"
  args: ["(true@U :: Bool@H) && (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-1ab3859cd139"
  op: "run"
  args: ["(fun@H (z : Bool@L) => false@H) || (true@X :: Bool@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-left"]
- id: "run-76670b7bc053"
  op: "run"
  args: ["(true@X :: Bool@H) || (fun@H (z : Bool@L) => false@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sop-right"]
- id: "run-7880238a0b5a"
  op: "run"
  args: ["if fun@H (z : Bool@L) => false@H then fun@H (z : Bool@L) => true@H else (fun@Z (z : Bool@L) => false@H) :: Bool@L ->@H Bool@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-guard"]
- id: "run-55196d938337"
  op: "run"
  args: ["let x = fun@H (z : Bool@L) => true@H in let x = true@H in x"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Rapp", "Rstamp"]
- id: "run-389156102e1d"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = fun@H (z : Bool@H ->@L Bool@L) => true@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-39d972797570"
  op: "run"
  args: ["(fun@L (x : Bool@L ->@H Bool@H) => false@H) (fun@H (z : Bool@H ->@L Bool@L) => true@H)"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sapp-shape"]
- id: "run-2ad01b52f1d8"
  op: "run"
  args: ["(let x = fun@H (z : Bool@H ->@L Bool@L) => true@H in fun@L (y : Bool@H) => x) false@L"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-617a81cbd483"
  op: "run"
  args: ["let x = fun@H (z : Bool@H ->@L Bool@L) => true@H in let f = fun@L (y : Bool@H) => x in let x = fun@H (z : Bool@L) => false@H in f true@L"]
  result: {type: "(Bool@H ->@L Bool@L) ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sx", "Sapp", "Slet", "Rapp", "Rstamp"]
- id: "run-ca151ff27683"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@H ->@L Bool@L) => true@H else fun@H (z : Bool@L) => false@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-f7ab53c14d0c"
  op: "run"
  args: ["if true@L then fun@H (z : Bool@L) => true@H else fun@H (z : Bool@H ->@L Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-44c39a54fc75"
  op: "run"
  args: ["if true@H then fun@H (z : Bool@L) => false@H else fun@H (z : Bool@H ->@L Bool@L) => true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sif-shape"]
- id: "run-0379d231c32e"
  op: "run"
  args: ["let x : Bool@L ->@H Bool@H = fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H in x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Slet-shape"]
- id: "run-614a079ed882"
  op: "run"
  args: ["(fun@H (z : Bool@L) => fun@H (z : Bool@L) => false@H) false@L"]
  result: {type: "Bool@L ->@H Bool@H", outcome: "function"}
  tags: ["misfit", "Sb", "Sfun", "Sapp", "Rapp", "Rstamp"]
- id: "run-d6e2f3b9c944"
  op: "run"
  args: ["x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-d1360cb1dbb5"
  op: "run"
  args: ["fun@L (y : Bool@H) => x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-43002f5209df"
  op: "run"
  args: ["if true@L then false@H else x"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-442f3a3a5d35"
  op: "run"
  args: ["x || true@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-f1f3e8049d8d"
  op: "run"
  args: ["x || false@L"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-3a92d4256596"
  op: "run"
  args: ["true@L && y"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-b8f442a1b21f"
  op: "run"
  args: ["if y then false@H else true@H"]
  result: {type: null, outcome: "type-error"}
  tags: ["misfit", "Sx-unbound"]
- id: "run-6667b82a33ba"
  op: "run"
  args: ["false@N && true@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "run-a5db7da31ce3"
  op: "run"
  args: ["true@Y || true@Z"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["misfit", "Sb", "Sop", "Rop"]
- id: "typecheck-7dfcfffd277e"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@N Bool@Y) => let y : Bool@L ->@L Bool@U = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-58e2395e359f"
  op: "typecheck"
  args: ["fun@L (x : Bool@N) => x :: Bool@N"]
  result: "Bool@N ->@L Bool@N"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-7d42dd4cc9b7"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@Y Bool@Y) => let y : Bool@N ->@U Bool@Z = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-0842a75a433e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@L Bool@Z) ->@L Bool@N) => fun@L (y : (Bool@Y ->@L Bool@N) ->@L Bool@Z) => if true@Z then x else y"]
  result: "((Bool@L ->@L Bool@Z) ->@L Bool@N) ->@L ((Bool@Y ->@L Bool@N) ->@L Bool@Z) ->@L (Bool@Y ->@L Bool@N) ->@Z Bool@Z"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-74f8064d60a8"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@L Bool@X) => let y : Bool@Y ->@Z Bool@U = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-4e97713f6501"
  op: "typecheck"
  args: ["fun@L (x : Bool@U) => fun@L (y : Bool@U) => x && y"]
  result: "Bool@U ->@L Bool@U ->@L Bool@U"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-bbe98b1525d2"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@U Bool@H) => fun@L (y : Bool@X ->@Z Bool@N) => if true@Y then x else y"]
  result: "(Bool@H ->@U Bool@H) ->@L (Bool@X ->@Z Bool@N) ->@L Bool@X ->@U Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a7d7f0116ea4"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@H Bool@N) ->@H Bool@Y ->@X Bool@Z) => (fun@X (y : Bool@L) => x) true@L"]
  result: "((Bool@L ->@H Bool@N) ->@H Bool@Y ->@X Bool@Z) ->@L (Bool@L ->@H Bool@N) ->@H Bool@Y ->@X Bool@Z"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-af8819ee796b"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Z Bool@Z) => let y : Bool@X ->@N Bool@Z = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-a12ebc8021b4"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@Y ->@Y Bool@H) => y x"]
  result: "Bool@Y ->@L (Bool@Y ->@Y Bool@H) ->@L Bool@H"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-e883a5d74b21"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@H Bool@N) => fun@L (y : Bool@N ->@H Bool@N) => if true@U then x else y"]
  result: "(Bool@X ->@H Bool@N) ->@L (Bool@N ->@H Bool@N) ->@L Bool@N ->@H Bool@N"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-491ed453eb22"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@X Bool@U ->@N Bool@X) => fun@L (y : (Bool@L ->@U Bool@X ->@N Bool@X) ->@U Bool@U) => y x"]
  result: "(Bool@X ->@X Bool@U ->@N Bool@X) ->@L ((Bool@L ->@U Bool@X ->@N Bool@X) ->@U Bool@U) ->@L Bool@U"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-ca4386e12f62"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Z Bool@U) => (fun@U (y : Bool@Y) => x) true@Y"]
  result: "(Bool@H ->@Z Bool@U) ->@L Bool@H ->@U Bool@U"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-26d28bddf6a6"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => let y : Bool@Z = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-b4e537bf4285"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@U) => fun@L (y : Bool@Y ->@H Bool@U) => if true@L then x else y"]
  result: "(Bool@H ->@L Bool@U) ->@L (Bool@Y ->@H Bool@U) ->@L Bool@Y ->@H Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-88e9df39ad26"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@U Bool@L ->@N Bool@U) => (fun@Y (y : Bool@N) => x) true@N"]
  result: "(Bool@N ->@U Bool@L ->@N Bool@U) ->@L Bool@N ->@U Bool@L ->@N Bool@U"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-9aa7de3c5037"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@Y Bool@Y) => fun@L (y : (Bool@Y ->@H Bool@H) ->@H Bool@X) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-2f67e39e2d79"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z) => let y : Bool@Z = x in y"]
  result: "Bool@Z ->@L Bool@Z"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-577d111185c1"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@N Bool@X) => fun@L (y : (Bool@H ->@X Bool@X) ->@X Bool@N) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-a326283f5d69"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Y ->@H Bool@L) ->@Z Bool@U) => fun@L (y : (Bool@U ->@H Bool@L) ->@Z Bool@H) => if true@N then x else y"]
  result: "((Bool@Y ->@H Bool@L) ->@Z Bool@U) ->@L ((Bool@U ->@H Bool@L) ->@Z Bool@H) ->@L (Bool@U ->@H Bool@L) ->@Z Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1ecff27459ab"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@H Bool@H) => fun@L (y : Bool@X ->@H Bool@Z) => if true@Y then x else y"]
  result: "(Bool@U ->@H Bool@H) ->@L (Bool@X ->@H Bool@Z) ->@L Bool@X ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d8f7d6a28fe8"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : Bool@N = x in y"]
  result: "Bool@L ->@L Bool@N"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-3a089ffb2d66"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@Z Bool@X) => fun@L (y : (Bool@N ->@N Bool@U) ->@U Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-751a8b7c922e"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@N Bool@Y ->@Y Bool@Y) => x :: Bool@N ->@N Bool@X ->@U Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-1128a148d0e4"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@X Bool@Z) => let y : Bool@H ->@X Bool@H = x in y"]
  result: "(Bool@H ->@X Bool@Z) ->@L Bool@H ->@X Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-19f99d64f4c2"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => let y : Bool@Y = x in y"]
  result: "Bool@L ->@L Bool@Y"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-930e1e4de006"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@U Bool@L) => fun@L (y : (Bool@N ->@U Bool@N) ->@Z Bool@Z) => y x"]
  result: "(Bool@N ->@U Bool@L) ->@L ((Bool@N ->@U Bool@N) ->@Z Bool@Z) ->@L Bool@Z"
  tags: ["typing", "Sx", "Sapp", "Sfun"]
- id: "typecheck-87e8de98c0c8"
  op: "typecheck"
  args: ["fun@L (x : (Bool@H ->@H Bool@N) ->@X Bool@H) => fun@L (y : (Bool@U ->@L Bool@H) ->@X Bool@H) => if true@U then x else y"]
  result: "((Bool@H ->@H Bool@N) ->@X Bool@H) ->@L ((Bool@U ->@L Bool@H) ->@X Bool@H) ->@L (Bool@H ->@L Bool@N) ->@U Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-863a2b590286"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@N Bool@N) => fun@L (y : (Bool@N ->@Z Bool@L) ->@N Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-21254f5060e1"
  op: "typecheck"
  args: ["fun@L (x : Bool@N) => fun@L (y : Bool@L ->@L Bool@Y) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-22391dc6d647"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@H) => fun@L (y : Bool@Y ->@U Bool@H) => if true@X then x else y"]
  result: "(Bool@H ->@L Bool@H) ->@L (Bool@Y ->@U Bool@H) ->@L Bool@Y ->@U Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b95894cc7eea"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Y ->@H Bool@Z) ->@L Bool@Z ->@Z Bool@Z) => x :: (Bool@Z ->@H Bool@Z) ->@Z Bool@Z ->@Z Bool@Z"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-01ff5869114f"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Z Bool@X) => let y : Bool@X ->@X Bool@X = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-9c6eed4a4b42"
  op: "typecheck"
  args: ["fun@L (x : Bool@U) => fun@L (y : Bool@Y) => x ==> y"]
  result: "Bool@U ->@L Bool@Y ->@L Bool@U"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-0676a88e157a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@H Bool@H) => fun@L (y : (Bool@H ->@U Bool@H) ->@H Bool@X) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-842fecd5ae66"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@X Bool@X) ->@X Bool@U ->@L Bool@Y) => x :: (Bool@L ->@L Bool@X) ->@L Bool@Y ->@L Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-c7edc8bc890a"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@U Bool@N) => (fun@U (y : Bool@N) => x) true@N"]
  result: "(Bool@Y ->@U Bool@N) ->@L Bool@Y ->@U Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-031e937f18c8"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@X) => x && y"]
  result: "Bool@Y ->@L Bool@X ->@L Bool@U"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-21187dd49a60"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@Z Bool@Z) => fun@L (y : Bool@L ->@Z Bool@U) => if true@H then x else y"]
  result: "(Bool@L ->@Z Bool@Z) ->@L (Bool@L ->@Z Bool@U) ->@L Bool@L ->@H Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-6cdc292ee37d"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Z Bool@Z ->@X Bool@H) => fun@L (y : Bool@L ->@U Bool@X ->@X Bool@X) => if true@X then x else y"]
  result: "(Bool@X ->@Z Bool@Z ->@X Bool@H) ->@L (Bool@L ->@U Bool@X ->@X Bool@X) ->@L Bool@L ->@U Bool@N ->@X Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-660197bcd732"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@H Bool@U) => fun@L (y : Bool@Y ->@U Bool@H) => if true@H then x else y"]
  result: "(Bool@Y ->@H Bool@U) ->@L (Bool@Y ->@U Bool@H) ->@L Bool@Y ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-715d6b131ad4"
  op: "typecheck"
  args: ["fun@L (x : Bool@U) => x :: Bool@U ->@U Bool@U"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-2127b9833f61"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Y Bool@L) => let y : Bool@X ->@Y Bool@H = x in y"]
  result: "(Bool@X ->@Y Bool@L) ->@L Bool@X ->@Y Bool@H"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-b097c7494691"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@U Bool@U ->@N Bool@Z) => x :: Bool@N ->@U Bool@N ->@U Bool@U"]
  result: "(Bool@U ->@U Bool@U ->@N Bool@Z) ->@L Bool@N ->@U Bool@N ->@U Bool@U"
  tags: ["typing", "Sx", "Sasc", "Sfun"]
- id: "typecheck-42e7deee0b0e"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Y Bool@N) => fun@L (y : Bool@N ->@Y Bool@H) => if true@Y then x else y"]
  result: "(Bool@X ->@Y Bool@N) ->@L (Bool@N ->@Y Bool@H) ->@L Bool@N ->@Y Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0a5411ccc8c9"
  op: "typecheck"
  args: ["fun@L (x : Bool@X) => fun@L (y : Bool@Z ->@U Bool@H) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-793d51a3c5c4"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@X Bool@U) => fun@L (y : Bool@U ->@X Bool@X) => if true@Z then x else y"]
  result: "(Bool@U ->@X Bool@U) ->@L (Bool@U ->@X Bool@X) ->@L Bool@U ->@U Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-98ee7c9529df"
  op: "typecheck"
  args: ["fun@L (x : (Bool@L ->@U Bool@U) ->@U Bool@U ->@Y Bool@U) => fun@L (y : (Bool@L ->@X Bool@U) ->@U Bool@U ->@U Bool@U) => if true@Y then x else y"]
  result: "((Bool@L ->@U Bool@U) ->@U Bool@U ->@Y Bool@U) ->@L ((Bool@L ->@X Bool@U) ->@U Bool@U ->@U Bool@U) ->@L (Bool@L ->@X Bool@U) ->@U Bool@U ->@U Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-d027c49740bc"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@H Bool@H) => x :: Bool@H ->@H Bool@H"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-c55ab737924c"
  op: "typecheck"
  args: ["fun@L (x : Bool@L) => fun@L (y : Bool@L) => if true@H then x else y"]
  result: "Bool@L ->@L Bool@L ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a352bcd39ef5"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@Y Bool@N) => x :: Bool@X ->@N Bool@N"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-e413eca02eee"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Y ->@H Bool@N) ->@X Bool@Y) => let y : (Bool@Y ->@Y Bool@N) ->@U Bool@N = x in y"]
  result: null
  tags: ["typing", "Slet-label"]
- id: "typecheck-aa9b3a4da633"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@U Bool@Z) => fun@L (y : Bool@N ->@U Bool@Y) => if true@U then x else y"]
  result: "(Bool@Z ->@U Bool@Z) ->@L (Bool@N ->@U Bool@Y) ->@L Bool@N ->@U Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-7f3a9c149b27"
  op: "typecheck"
  args: ["fun@L (x : Bool@X) => fun@L (y : Bool@Z) => if true@H then x else y"]
  result: "Bool@X ->@L Bool@Z ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-303af2cf6a20"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@U Bool@U) => fun@L (y : Bool@L ->@U Bool@U) => if true@L then x else y"]
  result: "(Bool@U ->@U Bool@U) ->@L (Bool@L ->@U Bool@U) ->@L Bool@L ->@U Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-08f360fc176b"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Z ->@Y Bool@H) ->@Z Bool@N ->@H Bool@N) => fun@L (y : ((Bool@Z ->@N Bool@U) ->@H Bool@N ->@Y Bool@N) ->@Y Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-68b1a27ca839"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@Y Bool@L) => x :: Bool@N ->@L Bool@L"]
  result: null
  tags: ["typing", "Sasc-label"]
- id: "typecheck-5c8eb6d7a5ae"
  op: "typecheck"
  args: ["fun@L (x : Bool@H) => let y : Bool@H ->@H Bool@H = x in y"]
  result: null
  tags: ["typing", "Slet-shape"]
- id: "typecheck-fc165c6a8a87"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@N Bool@Y) => (fun@X (y : Bool@N) => x) true@N"]
  result: "(Bool@Z ->@N Bool@Y) ->@L Bool@Z ->@X Bool@Y"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-e35756e89870"
  op: "typecheck"
  args: ["fun@L (x : (Bool@N ->@X Bool@U) ->@Z Bool@N) => fun@L (y : (Bool@Z ->@Z Bool@Z) ->@Z Bool@X) => if true@Z then x else y"]
  result: "((Bool@N ->@X Bool@U) ->@Z Bool@N) ->@L ((Bool@Z ->@Z Bool@Z) ->@Z Bool@X) ->@L (Bool@Z ->@N Bool@Z) ->@Z Bool@X"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1effd6b80d2f"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@Y Bool@U) => fun@L (y : Bool@Y ->@H Bool@U) => if true@X then x else y"]
  result: "(Bool@H ->@Y Bool@U) ->@L (Bool@Y ->@H Bool@U) ->@L Bool@Y ->@H Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-b8b470c9a0fb"
  op: "typecheck"
  args: ["fun@L (x : Bool@U) => fun@L (y : Bool@H) => if true@Y then x else y"]
  result: "Bool@U ->@L Bool@H ->@L Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-2bb8ac3d2446"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@X Bool@H) => fun@L (y : Bool@H ->@N Bool@H) => if true@H then x else y"]
  result: "(Bool@U ->@X Bool@H) ->@L (Bool@H ->@N Bool@H) ->@L Bool@U ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-e07ae8884e73"
  op: "typecheck"
  args: ["fun@L (x : Bool@L ->@Y Bool@L ->@H Bool@L) => fun@L (y : Bool@Z ->@Y Bool@X ->@H Bool@L) => if true@X then x else y"]
  result: "(Bool@L ->@Y Bool@L ->@H Bool@L) ->@L (Bool@Z ->@Y Bool@X ->@H Bool@L) ->@L Bool@L ->@U Bool@L ->@H Bool@L"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-1b013099706b"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@X Bool@Z) => fun@L (y : Bool@N ->@N Bool@N) => if true@U then x else y"]
  result: "(Bool@N ->@X Bool@Z) ->@L (Bool@N ->@N Bool@N) ->@L Bool@N ->@U Bool@Z"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-34b2a22d4f82"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@Y) => if true@Z then x else y"]
  result: "Bool@Y ->@L Bool@Y ->@L Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-34c4489aaa91"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@H Bool@N) => (fun@X (y : Bool@U) => x) true@U"]
  result: "(Bool@Z ->@H Bool@N) ->@L Bool@Z ->@H Bool@N"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-a18208556e42"
  op: "typecheck"
  args: ["fun@L (x : (Bool@N ->@N Bool@X) ->@Z Bool@Y) => fun@L (y : (Bool@X ->@N Bool@N) ->@U Bool@Y) => if true@Z then x else y"]
  result: "((Bool@N ->@N Bool@X) ->@Z Bool@Y) ->@L ((Bool@X ->@N Bool@N) ->@U Bool@Y) ->@L (Bool@X ->@N Bool@N) ->@U Bool@Y"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-f5758d142d21"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y ->@Y Bool@H) => fun@L (y : (Bool@U ->@X Bool@H) ->@Z Bool@L) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-de0b210b4dd1"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@X Bool@X) => x :: Bool@X"]
  result: null
  tags: ["typing", "Sasc-shape"]
- id: "typecheck-da0f3d03efb5"
  op: "typecheck"
  args: ["fun@L (x : Bool@U ->@Y Bool@U) => fun@L (y : Bool@L ->@Y Bool@U) => if true@H then x else y"]
  result: "(Bool@U ->@Y Bool@U) ->@L (Bool@L ->@Y Bool@U) ->@L Bool@L ->@H Bool@U"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-0c88cb9375eb"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@L Bool@X ->@Y Bool@X) => (fun@H (y : Bool@N) => x) true@N"]
  result: "(Bool@H ->@L Bool@X ->@Y Bool@X) ->@L Bool@H ->@H Bool@X ->@Y Bool@X"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-acd49c19ffb4"
  op: "typecheck"
  args: ["fun@L (x : Bool@Z ->@N Bool@H) => fun@L (y : Bool@Z ->@N Bool@Y) => if true@Z then x else y"]
  result: "(Bool@Z ->@N Bool@H) ->@L (Bool@Z ->@N Bool@Y) ->@L Bool@Z ->@Z Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-a84b196af14b"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@L ->@L Bool@U) => y x"]
  result: null
  tags: ["typing", "Sapp-label"]
- id: "typecheck-e857e7ad2a76"
  op: "typecheck"
  args: ["fun@L (x : Bool@X ->@X Bool@L) => (fun@Z (y : Bool@Y) => x) true@Y"]
  result: "(Bool@X ->@X Bool@L) ->@L Bool@X ->@U Bool@L"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-5185067a3955"
  op: "typecheck"
  args: ["fun@L (x : (Bool@U ->@X Bool@U) ->@U Bool@Y) => (fun@H (y : Bool@H) => x) true@H"]
  result: "((Bool@U ->@X Bool@U) ->@U Bool@Y) ->@L (Bool@U ->@X Bool@U) ->@H Bool@Y"
  tags: ["typing", "Sx", "Sfun", "Sb", "Sapp"]
- id: "typecheck-0af3711f8582"
  op: "typecheck"
  args: ["fun@L (x : Bool@H ->@H Bool@N) => fun@L (y : Bool@L ->@X Bool@H) => if true@H then x else y"]
  result: "(Bool@H ->@H Bool@N) ->@L (Bool@L ->@X Bool@H) ->@L Bool@L ->@H Bool@H"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "typecheck-84932be7f209"
  op: "typecheck"
  args: ["fun@L (x : Bool@Y) => fun@L (y : Bool@U) => x || y"]
  result: "Bool@Y ->@L Bool@U ->@L Bool@U"
  tags: ["typing", "Sx", "Sop", "Sfun"]
- id: "typecheck-dae21e503a5d"
  op: "typecheck"
  args: ["fun@L (x : Bool@N ->@N Bool@N) => let y : Bool@N ->@N Bool@U = x in y"]
  result: "(Bool@N ->@N Bool@N) ->@L Bool@N ->@N Bool@U"
  tags: ["typing", "Sx", "Slet", "Sfun"]
- id: "typecheck-7ca2a93d411e"
  op: "typecheck"
  args: ["fun@L (x : (Bool@Y ->@Y Bool@U) ->@Z Bool@Z ->@Y Bool@Y) => fun@L (y : (Bool@X ->@Y Bool@Z) ->@U Bool@L ->@H Bool@L) => if true@L then x else y"]
  result: "((Bool@Y ->@Y Bool@U) ->@Z Bool@Z ->@Y Bool@Y) ->@L ((Bool@X ->@Y Bool@Z) ->@U Bool@L ->@H Bool@L) ->@L (Bool@U ->@Y Bool@Z) ->@U Bool@L ->@H Bool@Y"
  tags: ["typing", "Sb", "Sx", "Sif", "Sfun"]
- id: "run-9bd2297af03a"
  op: "run"
  args: ["let f : Bool@L = true@L in (fun@L (f : Bool@H) => false@N) :: Bool@H ->@U Bool@Z"]
  result: {type: "Bool@H ->@U Bool@Z", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-b1779735c2b0"
  op: "run"
  args: ["fun@Z (f : Bool@X) => (fun@N (y : Bool@U) => false@N) f :: Bool@N"]
  result: {type: "Bool@X ->@Z Bool@N", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sx", "Sapp", "Sasc"]
- id: "run-5c79a1c6b4eb"
  op: "run"
  args: ["(let f : Bool@H = false@H in fun@L (y : Bool@H) => fun@L (x : Bool@H) => false@L) (true@U :: Bool@U)"]
  result: {type: "Bool@H ->@L Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sasc", "Sapp", "Rapp", "Rstamp", "Rasc"]
- id: "run-42932f5366cf"
  op: "run"
  args: ["(let y = true@N in let y = true@U in false@N :: Bool@N) :: Bool@N"]
  result: {type: "Bool@N", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-7fbc5be51426"
  op: "run"
  args: ["(false@N :: Bool@N) && (((fun@N (x : Bool@U) => true@L) :: Bool@Z ->@N Bool@L) false@Z :: Bool@N)"]
  result: {type: "Bool@N", outcome: "false"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-741a24195fa5"
  op: "run"
  args: ["if (fun@N (f : Bool@X) => true@N) true@X then true@L :: Bool@N else true@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sapp", "Sasc", "Sif", "Rapp", "Rstamp", "Rif-true", "Rasc"]
- id: "run-8a377636a9eb"
  op: "run"
  args: ["((fun@X (x : Bool@Y ->@U Bool@Z) => ((if true@X then fun@X (f : Bool@U) => f else fun@L (f : Bool@U) => f) :: Bool@U ->@X Bool@H) true@U) :: (Bool@Y ->@U Bool@Z) ->@H Bool@H) (fun@N (y : Bool@H) => false@Z)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Sapp", "Rasc", "Rapp", "Rif-true", "Rstamp"]
- id: "run-9b3579a793b9"
  op: "run"
  args: ["fun@X (y : Bool@H) => fun@U (x : Bool@L) => let f = x :: Bool@Y in (fun@N (f : Bool@H) => x) false@N || x :: Bool@X"]
  result: {type: "Bool@H ->@X Bool@L ->@U Bool@X", outcome: "function"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Sop", "Slet"]
- id: "run-ffdf0f45e625"
  op: "run"
  args: ["let f = ((fun@N (f : Bool@H) => false@L) :: Bool@H ->@N Bool@L) false@N in let x : Bool@X ->@Z Bool@Z = (fun@N (y : Bool@U) => f) :: Bool@U ->@N Bool@Z in ((fun@Y (x : Bool@U) => true@U) :: Bool@U ->@Y Bool@U) f"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sx", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-78972f41c0a4"
  op: "run"
  args: ["let y : (Bool@N ->@Z Bool@Y) ->@L Bool@U ->@H Bool@X = (fun@L (y : Bool@N ->@H Bool@U) => fun@X (y : Bool@U) => false@L) :: (Bool@N ->@H Bool@Y) ->@L Bool@U ->@X Bool@L in (if true@U && false@X then (fun@N (f : Bool@U) => f) :: Bool@U ->@Y Bool@U else fun@U (f : Bool@U) => f) true@X"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sop", "Sx", "Sif", "Sapp", "Slet", "Rasc", "Rapp", "Rop", "Rif-false", "Rstamp"]
- id: "run-a221d2f6e6b8"
  op: "run"
  args: ["(let f : Bool@Y ->@X Bool@L = fun@X (x : Bool@U) => true@L in let y : Bool@X = true@N in let y = false@N in fun@L (f : Bool@Z ->@Y Bool@H) => fun@L (y : Bool@X ->@U Bool@H) => fun@Z (f : Bool@H) => false@L) (let f = true@N in (fun@N (f : Bool@H) => fun@N (y : Bool@H) => false@N) f :: Bool@H ->@N Bool@N)"]
  result: {type: "(Bool@X ->@U Bool@H) ->@L Bool@H ->@Z Bool@L", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Slet", "Sx", "Sapp", "Sasc", "Rapp", "Rstamp", "Rasc"]
- id: "run-1552949eb286"
  op: "run"
  args: ["(let f : Bool@N = false@N && (false@L :: Bool@L) in if f :: Bool@U then (fun@L (f : (Bool@U ->@N Bool@L) ->@H Bool@N ->@H Bool@H) => false@U) :: ((Bool@U ->@N Bool@L) ->@H Bool@Z ->@H Bool@U) ->@N Bool@U else fun@H (f : (Bool@Y ->@Z Bool@Y) ->@L Bool@L ->@H Bool@U) => true@L) ((fun@L (x : Bool@L ->@U Bool@U) => fun@L (y : Bool@H) => true@N) :: (Bool@L ->@U Bool@U) ->@L Bool@U ->@Y Bool@N)"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sop", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Rasc", "Rop", "Rapp", "Rif-false", "Rstamp"]
- id: "run-fa8da0a717f9"
  op: "run"
  args: ["if false@Z then true@U else false@U"]
  result: {type: "Bool@U", outcome: "false"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-4433d1a7bf26"
  op: "run"
  args: ["let f : Bool@Z = true@N in let y : Bool@X = true@N in false@Z"]
  result: {type: "Bool@Z", outcome: "false"}
  tags: ["random", "Sb", "Slet", "Rapp", "Rstamp"]
- id: "run-b971e12c0aeb"
  op: "run"
  args: ["let f = false@N in (if false@L then fun@L (f : Bool@Z) => f else fun@L (x : Bool@U) => f) :: Bool@Z ->@L Bool@Z"]
  result: {type: "Bool@Z ->@L Bool@Z", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sfun", "Sif", "Sasc", "Slet", "Rapp", "Rif-false", "Rstamp", "Rasc"]
- id: "run-e3eba302d82d"
  op: "run"
  args: ["if false@N :: Bool@U then false@N :: Bool@N else true@Y"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sif", "Rasc", "Rif-false", "Rstamp"]
- id: "run-b128b434f6c4"
  op: "run"
  args: ["false@H ==> ((fun@N (f : Bool@U) => fun@N (x : Bool@U) => false@L) :: Bool@Y ->@X Bool@U ->@N Bool@L) false@L false@U"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sapp", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-d06877305d57"
  op: "run"
  args: ["(let f : Bool@Z = true@Z in fun@H (y : Bool@U) => fun@Y (x : Bool@U) => fun@N (f : Bool@Z) => f) true@L true@U true@N"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Sfun", "Slet", "Sapp", "Rapp", "Rstamp"]
- id: "run-90789939494b"
  op: "run"
  args: ["if false@L then let y = true@N in y else true@N :: Bool@X :: Bool@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["random", "Sb", "Sx", "Slet", "Sasc", "Sif", "Rif-false", "Rasc", "Rstamp"]
- id: "run-5614b95c8d39"
  op: "run"
  args: ["((let y : Bool@Z ->@N Bool@Z = fun@N (y : Bool@Z) => false@N in let y : Bool@X = true@L :: Bool@L in if y then fun@N (x : Bool@H) => true@N else fun@N (x : Bool@H) => false@N) :: Bool@H ->@X Bool@N) false@X"]
  result: {type: "Bool@X", outcome: "true"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Sx", "Sif", "Slet", "Sapp", "Rapp", "Rasc", "Rif-true", "Rstamp"]
- id: "run-d3f83adea0e5"
  op: "run"
  args: ["if let f = false@N in f :: Bool@H then (fun@L (x : Bool@X) => fun@X (x : Bool@H) => true@N) :: Bool@X ->@L Bool@H ->@X Bool@Y :: Bool@N ->@Z Bool@H ->@X Bool@Y else (fun@L (y : Bool@H) => fun@L (x : Bool@U) => false@L) :: Bool@H ->@L Bool@U ->@L Bool@L"]
  result: {type: "Bool@N ->@H Bool@U ->@X Bool@Y", outcome: "function"}
  tags: ["random", "Sb", "Sx", "Sasc", "Slet", "Sfun", "Sif", "Rapp", "Rasc", "Rstamp", "Rif-false"]
- id: "run-5a31d9a2b22d"
  op: "run"
  args: ["(let x = false@L :: Bool@L :: Bool@L in fun@X (f : Bool@Y ->@Y Bool@H) => if x then fun@U (y : Bool@L ->@N Bool@U) => fun@Y (y : Bool@H) => x else fun@Z (x : Bool@N ->@H Bool@U) => fun@L (y : Bool@H) => y) (fun@Y (x : Bool@Y) => x) (fun@N (f : Bool@H) => true@U)"]
  result: {type: "Bool@H ->@U Bool@H", outcome: "function"}
  tags: ["random", "Sb", "Sasc", "Sx", "Sfun", "Sif", "Slet", "Sapp", "Rasc", "Rapp", "Rstamp", "Rif-false"]
- id: "run-5dbdd0191fc7"
  op: "run"
  args: ["if (if true@L then true@U else false@N) :: Bool@U then ((fun@N (x : Bool@H) => fun@N (f : Bool@H) => false@L) :: Bool@H ->@Z Bool@H ->@H Bool@N) false@X else (fun@N (x : Bool@H) => false@L) :: Bool@H ->@Y Bool@N"]
  result: {type: "Bool@H ->@H Bool@N", outcome: "function"}
  tags: ["random", "Sb", "Sif", "Sasc", "Sfun", "Sapp", "Rif-true", "Rstamp", "Rasc", "Rapp"]
- id: "run-72915cc63d71"
  op: "run"
  args: ["(let x = (fun@X (x : Bool@N) => x :: Bool@X) true@N in ((let f = true@L in fun@Y (f : Bool@U) => fun@N (f : Bool@L ->@H Bool@U) => false@L) x :: (Bool@N ->@H Bool@X) ->@Y Bool@L) (fun@U (x : Bool@Y) => false@N)) :: Bool@Y"]
  result: {type: "Bool@Y", outcome: "false"}
  tags: ["random", "Sx", "Sasc", "Sfun", "Sb", "Sapp", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-e06aff6117e4"
  op: "run"
  args: ["if false@H then false@X else true@H"]
  result: {type: "Bool@H", outcome: "true"}
  tags: ["random", "Sb", "Sif", "Rif-false", "Rstamp"]
- id: "run-c4ffecff9d88"
  op: "run"
  args: ["(let x = true@X in true@N :: Bool@N) :: Bool@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Rapp", "Rasc", "Rstamp"]
- id: "run-b3d50cd0d603"
  op: "run"
  args: ["let f : Bool@N = true@N :: Bool@N in (fun@N (x : Bool@Y) => true@N) false@N"]
  result: {type: "Bool@N", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Sfun", "Sapp", "Slet", "Rasc", "Rapp", "Rstamp"]
- id: "run-edef802b5bd6"
  op: "run"
  args: ["(let y : Bool@U = true@N :: Bool@U in true@X :: Bool@X) || false@U"]
  result: {type: "Bool@U", outcome: "true"}
  tags: ["random", "Sb", "Sasc", "Slet", "Sop", "Rasc", "Rapp", "Rstamp", "Rop"]
- id: "run-115ee72cccff"
  op: "run"
  args: ["((let x = true@N in (fun@L (y : Bool@L ->@H Bool@H) => false@L) :: (Bool@L ->@H Bool@H) ->@L Bool@L) :: (Bool@L ->@H Bool@H) ->@L Bool@L) ((fun@N (x : Bool@U) => true@N) :: Bool@Y ->@X Bool@Y)"]
  result: {type: "Bool@L", outcome: "false"}
  tags: ["random", "Sb", "Sfun", "Sasc", "Slet", "Sapp", "Rapp", "Rasc", "Rstamp"]
- id: "run-302f5e1da15a"
  op: "run"
  args: ["(let x = fun@Y (f : Bool@Y) => true@N in (if true@N then fun@N (y : Bool@X) => fun@N (f : Bool@U) => true@N else fun@N (x : Bool@X) => fun@N (f : Bool@U) => true@N) :: Bool@X ->@N Bool@U ->@N Bool@N :: Bool@X ->@N Bool@Z ->@N Bool@N) :: Bool@N ->@Z Bool@Z ->@N Bool@Z"]
  result: {type: "Bool@N ->@Z Bool@Z ->@N Bool@Z", outcome: "function"}
  tags: ["random", "Sb", "Sfun", "Sif", "Sasc", "Slet", "Rapp", "Rif-true", "Rstamp", "Rasc"]
- id: "typecheck-d2f6733b6c18"
  op: "typecheck"
  args: ["false@N :: Bool@X ->@U Bool@Z :: Bool@Y"]
  result: null
  tags: ["ill-typed", "Sasc-shape"]
- id: "typecheck-c08edd305cbe"
  op: "typecheck"
  args: ["(false@Y :: Bool@U ->@N (Bool@N ->@U Bool@U) ->@N Bool@H ->@N Bool@L) false@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-079dd4ecb27b"
  op: "typecheck"
  args: ["(let x : Bool@Y = true@Y in (fun@N (f : Bool@H) => true@N) :: Bool@H ->@N Bool@N) :: Bool@Y ->@N Bool@X :: Bool@Y ->@N Bool@N :: Bool@N ->@N Bool@N"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-21f5623590bb"
  op: "typecheck"
  args: ["if let f : Bool@X = false@X in x :: Bool@N then false@L :: Bool@L :: Bool@N else false@N"]
  result: null
  tags: ["near-miss", "Sx-unbound"]
- id: "typecheck-1500ca6b5560"
  op: "typecheck"
  args: ["true@H :: Bool@L :: Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-8a5e2cd815e2"
  op: "typecheck"
  args: ["(let f : Bool@L = false@X in true@N :: Bool@Z) :: Bool@Z"]
  result: null
  tags: ["near-miss", "Slet-label"]
- id: "typecheck-b19f359eca00"
  op: "typecheck"
  args: ["(fun@N (y : Bool@U) => fun@H (x : Bool@H) => true@Z) :: Bool@U ->@N Bool@L :: Bool@U ->@N Bool@L :: Bool@U ->@N Bool@L :: Bool@U ->@N Bool@L :: Bool@Z ->@X Bool@L"]
  result: null
  tags: ["near-miss", "Sasc-shape"]
- id: "typecheck-e0e3e08dc942"
  op: "typecheck"
  args: ["(if false@N then false@L else true@L) || (false@N :: Bool@L)"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-1759c22cca3b"
  op: "typecheck"
  args: ["(fun@N (f : Bool@H) => fun@N (x : Bool@Y) => true@Z) :: Bool@Z ->@N Bool@Y ->@N Bool@U :: Bool@U ->@Z Bool@Y ->@N Bool@U"]
  result: null
  tags: ["near-miss", "Sasc-label"]
- id: "typecheck-539932233c54"
  op: "typecheck"
  args: ["let f : Bool@N ->@Z Bool@L = (fun@N (f : Bool@L) => false@L) :: Bool@X ->@N Bool@L in (let x = true@L in x) :: Bool@X"]
  result: null
  tags: ["near-miss", "Sasc-label"]
